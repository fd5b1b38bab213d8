namespace Liaison.Algebra;

/// <summary>The names that an expression may use, under any of their spellings.</summary>
internal sealed class Vocabulary
{
    public static readonly Vocabulary Empty = new([], []);

    /// <summary>Takes any word as a name.</summary>
    public static readonly Vocabulary Open = new([], []) { IsOpen = true };

    private readonly Dictionary<string, Name> names = [];
    private readonly HashSet<string> variables;

    /// <summary>An earlier name wins over a later one with the same spelling.</summary>
    public Vocabulary(IEnumerable<Symbol> letters, IEnumerable<string> vectors)
    {
        var all = letters.ToList();
        variables = [.. all.Where(letter => letter.IsVariable).Select(letter => letter.Name)];
        foreach (var name in all.Select(letter => new Name(letter.Name)).Concat(vectors.Select(vector => new Name(vector, isVector: true))))
        {
            names.TryAdd(Spelling.Key(name.Text), name);
        }

        names.TryAdd("pi", new Name("pi"));
    }

    public bool IsOpen { get; private init; }

    public IEnumerable<string> Spellings => names.Values.Select(name => name.Text);

    public Name? Find(string word) => names.GetValueOrDefault(Spelling.Key(word));

    public bool IsVariable(Name name) => IsOpen || variables.Contains(name.Text);
}

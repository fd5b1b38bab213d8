namespace Liaison.Algebra;

/// <summary>Reads what a text names at a place, such as <c>AB</c> or <c>V(B,2/0)</c>, and says where that ends; null when it names nothing.</summary>
/// <param name="isProduct">The word there could also be read as known letters run together.</param>
internal delegate (Expr Part, int End)? PartReader(string text, int at, bool isProduct);

/// <summary>The names that an expression may use, under any of their spellings.</summary>
internal sealed record Vocabulary
{
    public static readonly Vocabulary Empty = new([], []);

    /// <summary>Takes any word as a name.</summary>
    public static readonly Vocabulary Open = new([], []) { IsOpen = true };

    private readonly HashSet<string> variables;

    /// <summary>An earlier name wins over a later one with the same spelling.</summary>
    public Vocabulary(IEnumerable<Symbol> letters, IEnumerable<string> vectors)
    {
        var all = letters.ToList();
        variables = [.. all.Where(letter => letter.IsVariable).Select(letter => letter.Name)];
        foreach (var name in all.Select(letter => new Name(letter.Name)).Concat(vectors.Select(vector => new Name(vector, isVector: true))))
        {
            Names.TryAdd(Spelling.Key(name.Text), name);
        }

        Names.TryAdd("pi", new Name("pi"));
    }

    public bool IsOpen { get; private init; }

    /// <summary>False where the h of <c>2 h</c> is more likely a misspelt letter than an hour.</summary>
    public bool HasOneLetterUnits { get; init; } = true;

    /// <summary>For expressions that may name results.</summary>
    public PartReader? ReadPart { get; init; }

    /// <summary>Gives the vector that has some components, or null; where this is null, brackets hold no list.</summary>
    public Func<IReadOnlyList<Expr>, Expr?>? Column { get; init; }

    public IEnumerable<string> Spellings => Names.Values.Select(name => name.Text);

    private Dictionary<string, Name> Names { get; init; } = [];

    private Dictionary<string, Name>? LooseNames { get; init; }

    public Name? Find(string word) => Names.GetValueOrDefault(Spelling.Key(word)) ?? LooseNames?.GetValueOrDefault(Spelling.LooseKey(word));

    /// <summary>Takes <c>varphi</c> and <c>ℓ</c> too, where no name is spelt so.</summary>
    public Vocabulary Lenient() =>
        this with
        {
            LooseNames = Names
                .Values.Select(name => (Key: Spelling.LooseKey(Spelling.Respelt(name.Text)), Name: name))
                .DistinctBy(entry => entry.Key)
                .ToDictionary(),
        };

    public bool IsVariable(Name name) => IsOpen || variables.Contains(name.Text);

    public bool TakesUnit(string word) => word is "°" or "deg" or "rad" || (!IsOpen && (HasOneLetterUnits || word is not [not '%']));

    /// <summary>With one more spelling, which wins over any other.</summary>
    public Vocabulary With(string spelling, Name name) => this with { Names = new(Names) { [Spelling.Key(spelling)] = name } };

    /// <summary>Its unit vectors and π alone, so that m, g and N are units whatever the file calls its constants.</summary>
    public Vocabulary WithoutLetters() =>
        this with
        {
            Names = Names.Where(entry => entry.Value.IsVector || entry.Value.IsPi).ToDictionary(),
            LooseNames = null,
            ReadPart = null,
            HasOneLetterUnits = true,
        };
}

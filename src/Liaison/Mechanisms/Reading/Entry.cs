using Liaison.Algebra;

namespace Liaison.Mechanisms;

/// <summary>A part of a YAML file, with its line: a text, a list, or pairs of keys and values.</summary>
internal sealed record Entry(
    Place Place,
    string? Text = null,
    IReadOnlyList<Entry>? Items = null,
    IReadOnlyList<(Entry Key, Entry Value)>? Pairs = null
)
{
    /// <summary>On a whole file: its folder, against which the files that it names are found.</summary>
    public string? Folder { get; init; }

    /// <summary>On a whole file: its text, from which another process can read it again.</summary>
    public string? Document { get; init; }

    /// <summary>On an item of a list in brackets: what stands between it and the item before.</summary>
    public Comma After { get; init; }

    public bool IsEmpty => Text is "";

    public string AsText() => Text is { Length: > 0 } ? Text : throw Place.Refuse(IsEmpty ? "value-missing" : "expected-text");

    /// <summary>Reads the text, and gives this line to any refusal.</summary>
    public T Read<T>(Func<string, T> read) => Place.Locate(() => read(AsText()));

    /// <summary>The items; a lone value counts as a list of one. <c>[0,5 m, 1,5 m]</c> has two.</summary>
    public IReadOnlyList<Entry> AsList() =>
        Items switch
        {
            null when IsEmpty => [],
            null => [this],
            _ => DecimalCommas.Rejoin(Items),
        };

    /// <summary>The items of a list of names, which may also be written <c>A, B</c> without its brackets.</summary>
    public IReadOnlyList<Entry> AsNames() =>
        Text is null
            ? Items ?? [this]
            :
            [
                .. Text.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    .Select(name => new Entry(Place, name)),
            ];

    /// <summary>The pairs; a list gives its names with no values, or its items' own pairs.</summary>
    public IReadOnlyList<(Entry Key, Entry Value)> AsPairs()
    {
        var pairs = Pairs
            ?? (IsEmpty ? [] : Items?.SelectMany(item => item.Pairs ?? [(item, new Entry(item.Place, ""))]).ToList())
            ?? throw Place.Refuse("expected-pairs", Text!);
        var seen = new HashSet<string>();
        return pairs.FirstOrDefault(pair => !seen.Add(pair.Key.AsText())).Key is { } repeated
            ? throw repeated.Place.Refuse("repeated-key", repeated.AsText())
            : pairs;
    }

    /// <summary>The pairs, whose keys must be among those given, whatever their case and accents.</summary>
    public Fields AsFields(params string[] keys)
    {
        var found = new Dictionary<string, Entry>();
        foreach (var (key, value) in Items is null ? AsPairs() : throw Place.Refuse("expected-pairs", "[…]"))
        {
            var name = FrenchKeys.Among(key.AsText(), keys);
            if (!keys.Contains(name))
            {
                throw key.Place.Refuse("unknown-key", key.AsText(), NearestKey(name, keys));
            }

            if (!found.TryAdd(name, value))
            {
                throw key.Place.Refuse("repeated-key", key.AsText());
            }
        }

        return new(found, Place);
    }

    /// <summary>The value of one key, without checking the others.</summary>
    public Entry? Peek(string key) => Pairs?.FirstOrDefault(pair => pair.Key.IsKey(key)).Value is { IsEmpty: false } value ? value : null;

    /// <summary>True when this is that key, in either language.</summary>
    public bool IsKey(string key) => FrenchKeys.Among(AsText(), key) == key;

    public bool AsBoolean() =>
        Typography.Folded(AsText()) switch
        {
            "true" or "yes" or "vrai" or "oui" => true,
            "false" or "no" or "faux" or "non" => false,
            _ => throw Place.Refuse("expected-boolean", AsText()),
        };

    private static Phrase NearestKey(string wrong, string[] keys) =>
        Suggestion.Nearest(wrong, keys) is null && Suggestion.Nearest(wrong, FrenchKeys.For(keys)) is { } french
            ? new("did-you-mean", french)
            : Suggestion.For(wrong, keys);
}

/// <summary>The keys of one part of a file. A key with an empty value counts as absent.</summary>
internal sealed class Fields(Dictionary<string, Entry> values, Place place)
{
    public Place Place => place;

    public Entry? this[string key] => values.GetValueOrDefault(key) is { IsEmpty: false } value ? value : null;

    public Entry Required(string key) => this[key] ?? throw place.Refuse("key-missing", key);

    public IReadOnlyList<Entry> List(string key) => this[key]?.AsList() ?? [];

    public IReadOnlyList<Entry> Names(string key) => this[key]?.AsNames() ?? [];

    public IReadOnlyList<(Entry Key, Entry Value)> Pairs(string key) => this[key]?.AsPairs() ?? [];
}

using Liaison.Algebra;

namespace Liaison.Mechanisms;

/// <summary>Reads the letters that a file declares.</summary>
internal sealed class ParameterReader
{
    private const int LongestName = 40;

    private readonly HashSet<string> taken = ["pi"];

    public List<Parameter> Constants(Fields file, IReadOnlyDictionary<string, double>? overrides) =>
        [
            .. file.Pairs("constants")
                .Select(
                    (pair, i) =>
                    {
                        var name = Declare(pair.Key);
                        var value = pair.Value.IsEmpty ? null : pair.Value.Read(Quantity.Parse);
                        value =
                            overrides is not null && overrides.TryGetValue(name, out var other)
                                ? new(other, value?.Unit ?? Unit.None)
                                : value;
                        var sign =
                            value is { Unit.IsAngle: true } ? 0
                            : value?.Value < 0 ? -1
                            : 1;

                        // Masses, forces and g lead a product: m g L, F R.
                        var leads = value is not null && (value.Unit.Dimension.Mass != 0 || value.Unit.Dimension.Time != 0);
                        var symbol = Symbol.Constant(
                            name,
                            sign,
                            !leads ? i
                                : value!.Unit.Dimension.Mass != 0 ? i - 2000
                                : i - 1000
                        );
                        return new Parameter(
                            symbol,
                            value?.Value ?? double.NaN,
                            value?.Unit ?? Unit.None,
                            value is not null,
                            pair.Key.Place
                        );
                    }
                ),
        ];

    public List<Parameter> Variables(Fields file) =>
        [
            .. file.Pairs("variables")
                .Select(
                    (pair, i) =>
                    {
                        var symbol = Symbol.Variable(Declare(pair.Key), PrintOrder.Variables + i);
                        var value = pair.Value.IsEmpty
                            ? throw pair.Key.Place.Refuse("start-missing", symbol)
                            : pair.Value.Read(Quantity.Parse);
                        return value.Unit.Dimension == Dimension.None || value.Unit.Dimension == Dimension.OfLength
                            ? new Parameter(symbol, value.Value, value.Unit, true, pair.Key.Place)
                            : throw pair.Key.Place.Refuse("variable-unit", symbol, value.Unit.Symbol);
                    }
                ),
        ];

    public List<Symbol> Unknowns(Fields file) =>
        [.. file.Names("unknowns").Select((entry, i) => Symbol.Constant(Declare(entry), rank: PrintOrder.FileUnknowns + i))];

    public static List<Parameter> Among(IReadOnlyList<Parameter> variables, IEnumerable<Entry> names)
    {
        var chosen = new List<Parameter>();
        foreach (var entry in names)
        {
            var name = entry.AsText();
            var variable = variables.FirstOrDefault(variable => Spelling.Key(variable.Name) == Spelling.Key(name))
                ?? throw entry.Place.Refuse("unknown-variable", name, Suggestion.For(name, variables.Select(variable => variable.Name)));
            chosen.Add(chosen.Contains(variable) ? throw entry.Place.Refuse("repeated-key", name) : variable);
        }

        return chosen;
    }

    /// <summary>A name for a letter or a unit vector: a letter, then letters, digits or underscores.</summary>
    public static string ReadName(Entry entry) =>
        entry.AsText() is { Length: <= LongestName } name
        && char.IsLetter(name[0])
        && name.All(sign => char.IsLetterOrDigit(sign) || sign is '_' or (>= '₀' and <= '₉'))
            ? name
            : throw entry.Place.Refuse("bad-name", entry.AsText(), LongestName);

    private string Declare(Entry entry)
    {
        var name = ReadName(entry);
        if (Functions.Names.Contains(name) || Spelling.Key(name) == "pi")
        {
            throw entry.Place.Refuse("reserved-name", name);
        }

        return taken.Add(Spelling.Key(name)) ? name : throw entry.Place.Refuse("declared-twice", name);
    }
}

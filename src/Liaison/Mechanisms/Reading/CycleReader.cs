using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>Reads <c>cycle</c>: a machine's speed, its irregularity, and its load diagrams.</summary>
internal sealed class CycleReader
{
    private const int MostTurns = 16;
    private const int MostPieces = 100;

    private readonly Mechanism mechanism;
    private readonly Scope scope;
    private readonly int? turns;

    private CycleReader(Mechanism mechanism, int? turns) =>
        (this.mechanism, this.turns, scope) = (
            mechanism,
            turns,
            new(mechanism.Constants.Concat(mechanism.Variables).Select(parameter => parameter.Symbol), [])
        );

    public static void Read(Entry? entry, Mechanism mechanism)
    {
        if (entry?.AsFields("speed", "irregularity", "turns", "loads") is not { } fields)
        {
            return;
        }

        var input = mechanism.Inputs is [{ IsAngle: true } only] ? only : throw entry.Place.Refuse("machine.needs-crank");
        var turns = fields["turns"]
            ?.Read(text =>
                Quantity.Parse(text) is { Unit.Symbol: "", Value: >= 1 and <= MostTurns and var count } && double.IsInteger(count)
                    ? (int)count
                    : throw new LiaisonException("machine.bad-turns", text, MostTurns)
            );
        var reader = new CycleReader(mechanism, turns);
        var (speed, irregularity) = (
            reader.Constant(fields["speed"], input.Unit.PerSecond(1)),
            reader.Constant(fields["irregularity"], Unit.None)
        );
        if (reader.Number(speed) == 0 || reader.Number(irregularity) is <= 0 or >= 2)
        {
            throw reader.Number(speed) == 0
                ? fields["speed"]!.Place.Refuse("machine.zero-speed")
                : fields["irregularity"]!.Place.Refuse("machine.bad-irregularity");
        }

        var loads = fields
            .Pairs("loads")
            .SelectMany(load => reader.Diagram(load.Key, load.Value))
            .ToLookup(piece => piece.Letter, piece => piece.Piece);
        mechanism.OperatingCycle = new(speed, irregularity, turns, loads);
    }

    private static Scalar Exactly(double value) => value.Equals(0) ? 0 : Scalar.Of(Fractions.Fraction.FromDoubleRounded(value));

    private IEnumerable<(Symbol Letter, LoadPiece Piece)> Diagram(Entry key, Entry value)
    {
        var inActions = mechanism
            .Actions.SelectMany(action => action.Force.Symbols.Concat(action.Moment.Symbols))
            .Where(letter => !letter.IsVariable)
            .Except(mechanism.Unknowns)
            .Except(mechanism.Points.Legs.SelectMany(leg => leg.Vector.Symbols))
            .ToList();
        var letter =
            mechanism.TryFindLetter(key.AsText()) is { } found && inActions.Contains(found)
                ? found
                : throw key.Place.Refuse(
                    "machine.not-a-load",
                    key.AsText(),
                    Suggestion.For(key.AsText(), inActions.Select(constant => constant.Name))
                );
        return value.AsList() is { Count: > 0 and <= MostPieces } pieces
            ? pieces.Select(piece => (letter, Piece(piece, mechanism.ParameterOf(letter).Unit)))
            : throw key.Place.Refuse("machine.piece-count", MostPieces);
    }

    private static int Direction(Entry? way) =>
        way is null
            ? 0
            : Typography.Folded(way.AsText()) switch
            {
                "rising" or "increasing" or "croissant" or "croissante" => 1,
                "falling" or "decreasing" or "decroissant" or "decroissante" => -1,
                _ => throw way.Place.Refuse("machine.bad-while", way.AsText()),
            };

    private LoadPiece Piece(Entry entry, Unit unit)
    {
        var fields = entry.AsFields("against", "of", "while", "from", "to", "value", "table", "columns", "times", "at-least", "at-most");
        var against = fields["against"] is { } named ? Abscissa(named) : LoadPiece.Stroke;
        var variable = against.IsVariable ? against : Followed(fields["of"]);
        var direction = Direction(fields["while"]);
        if (
            (fields["table"] is null) == (fields["value"] is null)
            || (fields["table"] is null && (fields["times"] ?? fields["columns"]) is not null)
        )
        {
            throw entry.Place.Refuse("machine.value-or-table");
        }

        var (across, end) = Extent(against);
        var rows = fields["table"] is { } table ? Rows(table, fields.Names("columns"), against) : null;
        var from = Constant(fields["from"], across) ?? (rows is null ? null : Exactly(rows[0].At.Value));
        var to = Constant(fields["to"], across) ?? (rows is null ? null : Exactly(rows[^1].At.Value));
        Array.ForEach([from, to], bound => CheckWithin(against, Number(bound), entry.Place));
        if ((Number(from) ?? (end is null ? null : 0)) >= (Number(to) ?? end))
        {
            throw entry.Place.Refuse("machine.empty-piece");
        }

        var value = (fields["value"] ?? fields["times"]) is { } formula ? Amount(formula, unit, scope.With(LoadPiece.Abscissas)) : 1;
        var ofRows = fields["times"] is null ? unit : Unit.None;
        return new(against, variable, direction, value, entry.Place)
        {
            // A bound at an end of the diagram bounds nothing.
            From = end is not null && from is { IsZero: true } ? null : from,
            To = to is { Symbols: [] } && Number(to) >= end * (1 - Tolerance.Typed) ? null : to,
            Table = rows is null ? null : new(rows.Select(row => (row.At.Value, Checked(row.Value, ofRows, row.Place)))),
            AtLeast = Constant(fields["at-least"], unit),
            AtMost = Constant(fields["at-most"], unit),
        };
    }

    private Symbol Abscissa(Entry named) =>
        Typography.Folded(named.AsText()) switch
        {
            "stroke" or "course" => LoadPiece.Stroke,
            "angle" => LoadPiece.Angle,
            _ when mechanism.TryFindLetter(named.AsText()) is { IsVariable: true, Order: 0 } letter => mechanism.IsInput(letter)
                ? LoadPiece.Angle
                : letter,
            _ => throw named.Place.Refuse("machine.bad-against", named.AsText()),
        };

    /// <summary>The variable whose stroke and direction a piece follows: by default the first output.</summary>
    private Symbol Followed(Entry? named) =>
        named?.Read(mechanism.FindVariable).Variable.Symbol ?? mechanism.Outputs.Concat(mechanism.Inputs).First().Symbol;

    /// <summary>The unit of a diagram's abscissa, and where it ends. A variable has no end.</summary>
    private (Unit Unit, double? End) Extent(Symbol against) =>
        against switch
        {
            { IsVariable: true } => (mechanism.ParameterOf(against).Unit, null),
            _ when against.Equals(LoadPiece.Angle) => (Unit.Radian, Math.Tau * (turns ?? 1)),
            _ => (Unit.None, 1),
        };

    private void CheckWithin(Symbol against, double? at, Place place)
    {
        if (Extent(against).End is { } end && (at < 0 || at > end * (1 + Tolerance.Typed)))
        {
            throw place.Refuse(
                against.Equals(LoadPiece.Angle)
                    ? new Phrase("machine.beyond-cycle", at.Value, 360 * (turns ?? 1))
                    : new("machine.beyond-stroke", at.Value)
            );
        }
    }

    private List<TableRow> Rows(Entry table, IReadOnlyList<Entry> columns, Symbol against)
    {
        var rows = TableReader.Read(table, columns, mechanism.Source.Folder);
        var doubts = rows.Where(row => row.Doubt is not null).Select(row => new Doubt(row.Place.Say(row.Doubt!)));
        mechanism.Doubts = [.. mechanism.Doubts, .. doubts.Take(1)];
        rows.ForEach(row => CheckWithin(against, Checked(row.At, Extent(against).Unit, row.Place), row.Place));
        return rows;
    }

    private static double Checked(Quantity written, Unit expected, Place place) =>
        written.Fitting(expected) is var value && value.Unit.Symbol.Length == 0
        || (value.Unit.Dimension == expected.Dimension && (value.Unit.IsAngle == expected.IsAngle))
            ? value.Value
            : throw place.Refuse(
                expected.Symbol.Length == 0 ? new Phrase("machine.no-unit", value) : new("machine.wrong-unit", value, expected.Symbol)
            );

    /// <summary>A number with its unit, or else a formula.</summary>
    private static Scalar Amount(Entry entry, Unit unit, Scope letters) =>
        entry.Read(text =>
        {
            var words = text.TrimStart("+-−0123456789.,' \u00a0\u202f".ToCharArray());
            return
                words.Length == 0
                || (words.Length < text.Length && letters.Vocabulary.Find(words) is null && Unit.TryParse(words) is not null)
                ? Exactly(Checked(Quantity.Parse(text), unit, entry.Place))
                : letters.ReadScalar(text);
        });

    private Scalar? Constant(Entry? entry, Unit unit) =>
        entry switch
        {
            null => null,
            _ when Amount(entry, unit, scope) is { IsConstant: true } value => value,
            _ => throw entry.Place.Refuse("machine.not-constant", entry.AsText()),
        };

    private double? Number(Scalar? constant) =>
        constant is not null && constant.Symbols.All(letter => mechanism.ParameterOf(letter).IsGiven)
            ? constant.Evaluate(letter => mechanism.ParameterOf(letter).Value)
            : null;
}

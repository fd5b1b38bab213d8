using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>Reads <c>cycle</c>: a machine's speed, its irregularity, and its load diagrams.</summary>
internal sealed class CycleReader
{
    // The end of a diagram may be typed rounded: 6.2832 is a turn.
    private const double TypedDigits = 1e-4;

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

    private LoadPiece Piece(Entry entry, Unit unit)
    {
        var fields = entry.AsFields("against", "of", "while", "from", "to", "value", "table", "columns", "times", "at-least", "at-most");
        Symbol Variable(Entry name) => name.Read(mechanism.FindVariable).Variable.Symbol;
        var against = fields["against"] is not { } named
            ? LoadPiece.Stroke
            : Typography.Folded(named.AsText()) switch
            {
                "stroke" or "course" => LoadPiece.Stroke,
                "angle" => LoadPiece.Angle,
                _ when mechanism.TryFindLetter(named.AsText()) is { IsVariable: true, Order: 0 } letter => mechanism.IsInput(letter)
                    ? LoadPiece.Angle
                    : letter,
                _ => throw named.Place.Refuse("machine.bad-against", named.AsText()),
            };
        var variable =
            against.IsVariable ? against
            : fields["of"] is { } of ? Variable(of)
            : mechanism.Outputs.Concat(mechanism.Inputs).First().Symbol;
        var direction = fields["while"] is not { } way
            ? 0
            : Typography.Folded(way.AsText()) switch
            {
                "rising" or "increasing" or "croissant" or "croissante" => 1,
                "falling" or "decreasing" or "decroissant" or "decroissante" => -1,
                _ => throw way.Place.Refuse("machine.bad-while", way.AsText()),
            };
        if (
            (fields["table"] is null) == (fields["value"] is null)
            || (fields["table"] is null && (fields["times"] ?? fields["columns"]) is not null)
        )
        {
            throw entry.Place.Refuse("machine.value-or-table");
        }

        var across =
            against.IsVariable ? mechanism.ParameterOf(against).Unit
            : against.Equals(LoadPiece.Angle) ? Unit.Radian
            : Unit.None;
        var end =
            against.IsVariable ? (double?)null
            : against.Equals(LoadPiece.Angle) ? Math.Tau * (turns ?? 1)
            : 1;
        void CheckWithin(double? at, Place place) =>
            _ =
                end is not null && (at < 0 || at > end * (1 + TypedDigits))
                    ? throw place.Refuse(
                        against.Equals(LoadPiece.Angle)
                            ? new Phrase("machine.beyond-cycle", at.Value, 360 * (turns ?? 1))
                            : new("machine.beyond-stroke", at.Value)
                    )
                    : 0;

        var rows = fields["table"] is { } table ? TableReader.Read(table, fields.Names("columns"), mechanism.Source.Folder) : null;
        mechanism.Doubts =
        [
            .. mechanism.Doubts,
            .. (rows ?? []).Where(row => row.Doubt is not null).Take(1).Select(row => new Doubt(row.Place.Say(row.Doubt!))),
        ];
        rows?.ForEach(row => CheckWithin(Checked(row.At, across, row.Place), row.Place));
        var from = Constant(fields["from"], across) ?? (rows is null ? null : Exactly(rows[0].At.Value));
        var to = Constant(fields["to"], across) ?? (rows is null ? null : Exactly(rows[^1].At.Value));
        Array.ForEach([from, to], bound => CheckWithin(Number(bound), entry.Place));
        if ((Number(from) ?? (end is null ? null : 0)) >= (Number(to) ?? end))
        {
            throw entry.Place.Refuse("machine.empty-piece");
        }

        var value = (fields["value"] ?? fields["times"]) is { } formula ? Amount(formula, unit, scope.With(LoadPiece.Abscissas)) : 1;
        return new(against, variable, direction, value, entry.Place)
        {
            // A bound at an end of the diagram bounds nothing.
            From = end is not null && from is { IsZero: true } ? null : from,
            To = to is { Symbols: [] } && Number(to) >= end * (1 - TypedDigits) ? null : to,
            Table = rows is null
                ? null
                : new(rows.Select(row => (row.At.Value, Checked(row.Value, fields["times"] is null ? unit : Unit.None, row.Place)))),
            AtLeast = Constant(fields["at-least"], unit),
            AtMost = Constant(fields["at-most"], unit),
        };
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
        entry is null ? null
        : Amount(entry, unit, scope) is { IsConstant: true } value ? value
        : throw entry.Place.Refuse("machine.not-constant", entry.AsText());

    private double? Number(Scalar? constant) =>
        constant is not null && constant.Symbols.All(letter => mechanism.ParameterOf(letter).IsGiven)
            ? constant.Evaluate(letter => mechanism.ParameterOf(letter).Value)
            : null;
}

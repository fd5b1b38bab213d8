using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>Reads the name of a column, and fills it.</summary>
/// <param name="ask">Answers a name that is none of those read here.</param>
internal sealed partial class ColumnReader(Machine machine, Grid grid, Func<string, Answer> ask)
{
    /// <summary>Why some cells are blank.</summary>
    public List<Phrase> Notes { get; } = [];

    private Mechanism Mechanism => machine.Mechanism;

    private Energy Energy => field ??= new(machine);

    /// <summary>
    /// A machine's reactions are found group by group, with its diagrams and its friction. Any other's are asked of statics.
    /// </summary>
    private bool IsMachine => Mechanism.OperatingCycle != OperatingCycle.None;

    public IEnumerable<Column> Read(string typed)
    {
        var name = string.Concat(typed.Select(Typography.Plain)).Trim();
        var call = Call().Match(name.Replace("→", "->", StringComparison.Ordinal));
        string[] parts = [.. call.Groups["part"].Captures.Select(part => part.Value.Trim())];
        return OfLetter(name)
            ?? OfAnalogue(name)
            ?? OfWord(name)
            ?? (call.Success ? OfCall(name, call.Groups["head"].Value, parts) : null)
            ?? OfQuestion(name);
    }

    [GeneratedRegex(@"^(?<head>[\p{L}-]+)\s*\((?<part>[^,;/()>]+)(?:(?:[,;/]|->)(?<part>[^,;/()>]+)){0,2}\)$")]
    private static partial Regex Call();

    [GeneratedRegex(@"^d(?<twice>\^?2)?(?<above>[^/]+)/d(?<below>.+?)(?(twice)\^?2)$")]
    private static partial Regex Analogue();

    private Column[]? OfLetter(string name) =>
        Mechanism.TryFindLetter(name) switch
        {
            { IsVariable: true, Order: <= 2 } letter =>
            [
                One(name, letter, Mechanism.ParameterOf(letter).Unit.PerSecond(letter.Order), at =>
                    Rate(at, letter.Order) * at.Poses.Value(letter)
                ),
            ],
            { } letter when Mechanism.OperatingCycle.Loads.Contains(letter) =>
            [
                One(name, letter, Mechanism.ParameterOf(letter).Unit, at => at.Diagrams.Of(letter)!.Value),
            ],
            { } letter when Mechanism.Unknowns.Contains(letter) && IsMachine =>
            [
                Force(One(name, letter, Mechanism.UnitOf(letter), at => at.Balance().Values[letter])),
            ],
            _ => null,
        };

    private Column[]? OfAnalogue(string name)
    {
        var match = Analogue().Match(name);
        if (
            !match.Success
            || Mechanism.TryFindLetter(match.Groups["above"].Value) is not { IsVariable: true, Order: 0 } letter
            || !machine.Input.Symbol.Equals(Mechanism.TryFindLetter(match.Groups["below"].Value))
        )
        {
            return null;
        }

        var rate = letter.Derived(match.Groups["twice"].Success ? 2 : 1);
        return
        [
            One(name, Analogues.Of(rate, machine.Input), Analogues.UnitOf(Mechanism.ParameterOf(letter), machine.Input, rate.Order), at =>
                at.Poses.Value(rate)
            ),
        ];
    }

    private Column[]? OfWord(string name)
    {
        var (word, effort) = (Typography.Folded(name), machine.Input.IsAngle ? Units.NewtonMetre : Units.Newton);
        var title = new Phrase("machine.column-" + word);
        Column Along(Unit unit, double[] values) =>
            new(name, title, unit, [.. Enumerable.Range(0, grid.Count).Select(i => Energy.Between(values, grid[i]))]);
        Column Angle(Group dyad) =>
            One($"{name}({string.Join(',', dyad.Bodies)})", dyad, Unit.Degree, at =>
                SweptNumber.Call((sine, _) => Math.Asin(sine), TransmissionAngles.Sine(dyad, at.Poses))
            );
        return word switch
        {
            "moment" => [Force(One(name, title, effort, at => at.BalancingMoment + (at.Sense * SweptNumber.Sum(at.Losses()))))],
            "frictionless-moment" => [One(name, title, effort, at => at.BalancingMoment)],
            "load-moment" => [One(name, title, effort, at => at.LoadMoment)],
            "weight-moment" => [One(name, title, effort, at => at.WeightMoment)],
            "inertia-moment" => [One(name, title, effort, at => at.InertiaMoment)],
            "friction-power" => [Force(One(name, title, Units.Watt, at => SweptNumber.Abs(Rate(at, 1)) * SweptNumber.Sum(at.Losses())))],
            "inertia" => [One(name, title, machine.Input.IsAngle ? Units.KilogramSquareMetre : Unit.Parse("kg"), at => at.ReducedInertia)],
            "energy" => [Along(Units.Joule, Energy.Gained)],
            "speed" => [Along(Units.RadianPerSecond, Energy.Speeds(Energy.Wittenbauer(machine).Flywheel).Speeds)],
            "transmission-angle" => [.. TransmissionAngles.Dyads(Mechanism).Select(Angle)],
            _ => null,
        };
    }

    private Column[]? OfCall(string name, string head, string[] parts)
    {
        string Point() => Mechanism.Points.Find(parts[0]);
        Body Body(Index i) => Mechanism.FindBody(parts[i]);
        List<Joint> Joints() =>
            Mechanism.Joints.Where(joint => joint.Joins(Body(^2)) && joint.Other(Body(^2)) == Body(^1)).ToList() is [_, ..] found
                ? found
                : throw new LiaisonException("machine.not-joined", Body(^2).Name, Body(^1).Name);
        IEnumerable<Load> Between(SweptMachine at) => Joints().SelectMany(joint => at.Balance().On(Body(^1), joint));
        var order =
            head == "position" ? 0
            : head == "V" ? 1
            : 2;
        Column[] Motion(object subject, Func<SweptPose, SweptVector> of) =>
            Two(name, subject, Mechanism.LengthUnit.PerSecond(order), at => Rate(at, order) * of(at.Poses));
        return Plane.Find(Mechanism) is null
            ? null
            : (head, parts.Length) switch
            {
                ("position" or "V" or "Gamma", 1) => Motion(name, poses => poses.Point(Point(), order)),
                ("V" or "Gamma", 3) when parts[2] == Mechanism.Ground.Name => Motion(
                    order == 1 ? Notations.Velocity(Point(), parts[1], parts[2]) : Notations.Acceleration(Point(), parts[1], parts[2]),
                    poses => poses.Point(Point(), Body(1), order)
                ),
                ("F", 2) when IsMachine =>
                [
                    .. Two(name, name, Units.Newton, at => SweptVector.Sum(Between(at).Select(load => load.Force))).Select(Force),
                ],
                ("M", 3) when IsMachine =>
                [
                    Force(
                        One(name, name, Units.NewtonMetre, at =>
                            SweptNumber.Sum(Between(at).Select(load => load.MomentAbout(Point(), at.Poses)))
                        )
                    ),
                ],
                ("friction-power", 2) =>
                [
                    Force(
                        One(name, name, Units.Watt, at =>
                            SweptNumber.Abs(Rate(at, 1))
                            * SweptNumber.Sum(
                                Joints().Intersect(SweptMachine.JointsWithLosses(Mechanism)).Select(joint => at.Balance().Loss(joint))
                            )
                        )
                    ),
                ],
                _ => null,
            };
    }

    /// <summary>Any other question, pose by pose by the general solver.</summary>
    private Column[] OfQuestion(string name)
    {
        var answer = ask(name);
        Mechanism.RequireValues(answer.Needs);
        var speed = answer.Unit.Dimension is { Time: < 0, Mass: 0 } ? machine.Speed : machine.GivenSpeed ?? 0;
        object? At(int i)
        {
            try
            {
                return answer.IsUndetermined ? null : answer.ValueAt?.Invoke(machine.Sweeper.General.At(grid[i], speed)).Untyped;
            }
            catch (LiaisonException refusal)
            {
                Notes.Add(refusal.Cause);
                return null;
            }
        }

        var (values, subject) = (Enumerable.Range(0, grid.Count).Select(At).ToList(), answer.Subject ?? (object)name);
        return values.Find(value => value is not null) switch
        {
            double => [new(name, subject, answer.Unit, [.. values.Select(value => value as double? ?? double.NaN)])],
            Vector3 =>
            [
                .. ((Vector3[])[Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ]).Select(
                    (axis, i) =>
                        Component(
                            new(name, subject, answer.Unit, [.. values.Select(value => (value as Vector3?)?.Dot(axis) ?? double.NaN)]),
                            i
                        )
                ),
            ],
            _ => throw new LiaisonException("machine.not-a-column", name),
        };
    }

    private SweptNumber Rate(SweptMachine at, int order) =>
        order == 0 || machine.GivenSpeed is not null
            ? at.Rate(order)
            : throw new LiaisonException("machine.no-speed", machine.Input.Symbol.Rate);

    private Column One(string name, object subject, Unit unit, Func<SweptMachine, SweptNumber> of) =>
        new(name, subject, unit, machine.Sweeper.Columns(new("column " + name, at => [of(at)]), grid)[0]);

    private Column[] Two(string name, object subject, Unit unit, Func<SweptMachine, SweptVector> of)
    {
        var (across, up) = Plane.Of(Mechanism).Axes;
        var values = machine.Sweeper.Columns(new("column " + name, at => [of(at).X, of(at).Y]), grid);
        return [Component(new(name, subject, unit, values[0]), across), Component(new(name, subject, unit, values[1]), up)];
    }

    private Column Component(Column vector, int axis) =>
        vector with
        {
            Name = $"{vector.Name}.{"xyz"[axis]}",
            Subject = vector.Subject is IFormula formula
                ? new Infix(Infix.Dot, formula.ToExpr(), Mechanism.Ground.Basis.Direction(axis).ToExpr())
                : $"{vector.Name}.{"xyz"[axis]}",
        };

    /// <summary>Notes the first pose at which a force has no value.</summary>
    private Column Force(Column column)
    {
        if (Array.FindIndex(column.Values, value => !double.IsFinite(value)) is >= 0 and var blank)
        {
            Notes.Add(machine.Failure(grid[blank]).Cause);
        }

        return column;
    }
}

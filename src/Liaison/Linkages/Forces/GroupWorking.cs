using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Liaison.Linkages;

/// <summary>An unknown of a group, by the efforts that one unit of it makes.</summary>
internal sealed record Component(Expr Letter, Unit Unit, IReadOnlyList<EffortValue> Units);

/// <summary>
/// A group's reactions at one pose, as they are found by hand: an outer pin's is split along its link and square to it, and each
/// equation is chosen so that it holds as few new unknowns as it can.
/// </summary>
internal sealed class GroupWorking(Group group, LinkageLoading linkage, Pose pose, Plane plane)
{
    private Vector3 Normal => pose.Value(plane.Normal);

    private Vector3[] Axes => [pose.Value(plane.Ground[plane.Axes.Across]), pose.Value(plane.Ground[plane.Axes.Up])];

    /// <summary>A component of the action of one body on another.</summary>
    private static Notation Letter(string name, Body from, Body on, string above) =>
        new(
            $"{name}{above}(#0->#1)",
            name + (above.Length > 0 ? $"^{above}" : "") + @"_{#0\to #1}",
            Notations.Label(from.Name),
            Notations.Label(on.Name)
        );

    /// <param name="loads">All that is known so far. What this group's unknowns turn out to be is added to it.</param>
    public IEnumerable<Step> Solve(List<EffortValue> loads, IEnumerable<Component> efforts)
    {
        List<Component> open = [.. group.Pairs.Where(pair => pair.Joint is not null).SelectMany(Components), .. efforts];
        var reason = new Phrase(
            group.Bodies.Count > 1 ? "machine.isolate-group" : "machine.isolate-link",
            StructureSteps.Names(group.Bodies),
            open.ConvertAll(unknown => unknown.Letter)
        );
        yield return new(reason.Then(group.Outer.Any(pair => LinkLine(pair) is not null) ? new("machine.normal-tangential") : null));
        while (open.Count > 0)
        {
            List<Component> HeldBy(Choice choice) =>
                open.FindAll(unknown => choice.Rows.Any(row => Math.Abs(row(unknown.Units)) > Tolerance.Solved));
            DenseMatrix Matrix(Choice choice) =>
                DenseMatrix.OfRows(choice.Rows.Select(row => HeldBy(choice).Select(unknown => row(unknown.Units))));
            bool Solves(Choice choice) =>
                HeldBy(choice).Count == choice.Rows.Length && Math.Abs(Matrix(choice).Determinant()) > Tolerance.Solved;
            var chosen = Choices().FirstOrDefault(Solves) ?? AllTogether();
            var (held, known) = (HeldBy(chosen), Array.ConvertAll(chosen.Rows, row => row(loads)));
            var values = Matrix(chosen).QR().Solve(-new DenseVector(known));
            var equations = chosen.Rows.Select(
                (row, i) =>
                    Expr.Equal(
                        Expr.Add([
                            .. held.Select(unknown => Rounded(row(unknown.Units), null, Tolerance.Solved) * unknown.Letter),
                            Rounded(known[i], null),
                        ]),
                        (Expr)0
                    )
            );
            var results = held.Select((unknown, i) => Expr.Equal(unknown.Letter, Rounded(values[i], unknown.Unit))).ToList();
            var arrow = results.Count > 1 ? "#0\n⇒\n#1" : "#0  ⇒  #1";
            var (given, found) = (Notations.System([.. equations]), Notations.System(results));
            yield return results.Count > 2 || given.ToString() == found.ToString()
                ? new Step(chosen.Reason, found)
                : new(chosen.Reason, new Notation(arrow, @"#0 \quad\Rightarrow\quad #1", Binding.Relation, given, found));
            loads.AddRange(held.SelectMany((unknown, i) => unknown.Units.Select(unit => values[i] * unit)));
            open.RemoveAll(held.Contains);
        }
    }

    private static Expr Rounded(double value, Unit? unit, double noise = ReactionSteps.NoEffort) =>
        Math.Abs(value) <= noise ? 0 : Expr.Approximately(value, unit);

    /// <summary>For a dyad's outer pin, the direction of its link: toward the inner pin, or along the inner guide.</summary>
    private Vector3? LinkLine(Pair pair)
    {
        if (
            pair is not { Kind: PairKind.Pin, Joint.At: { } at }
            || group.Inner.ToList() is not [{ IsLower: true, Joint: { } inner } middle]
        )
        {
            return null;
        }

        var line = middle.Kind == PairKind.Guide ? Along(inner) : pose.Position(inner.At!) - pose.Position(at);
        return line.Length > Tolerance.Solved ? line.Unit : null;
    }

    private Vector3 Along(Joint guide) => pose.Value(guide.Motions(plane.Normal)[0].Moment).Unit;

    private IEnumerable<Component> Components(Pair pair)
    {
        var (from, on) = group.Bodies.Contains(pair.Second) ? (pair.First, pair.Second) : (pair.Second, pair.First);
        Component Of(string name, string above, Vector3 force, Vector3 moment)
        {
            var reaction = linkage.ReactionOf(pair.Joint!);
            var value = new EffortValue(reaction, reaction.SignOn([on]) * Screw3.At(reaction.PlaceAt(pose), force, moment));
            return new(Letter(name, from, on, above), force == default ? Units.NewtonMetre : Units.Newton, [value]);
        }

        var shares = linkage.PerfectSharesOf(pair.Joint!).ToList();
        Component[] forces = shares.FindAll(share => !share.IsCouple) switch
        {
            _ when LinkLine(pair) is { } line => [Of("R", "n", line, default), Of("R", "t", Normal.Cross(line), default)],
            [] => [],
            [var only] => [Of("N", "", pose.Value(only.Unit.Resultant).Unit, default)],
            _ => [Of("X", "", Axes[0], default), Of("Y", "", Axes[1], default)],
        };
        return shares.Exists(share => share.IsCouple) ? [.. forces, Of("M", "", default, Normal)] : forces;
    }

    /// <summary>The equations in the order in which a solver by hand tries them.</summary>
    private IEnumerable<Choice> Choices()
    {
        IEnumerable<string?> Pins(IEnumerable<Pair> pairs) =>
            pairs.Where(pair => pair is { Kind: PairKind.Pin, Joint: not null }).Select(pair => pair.Joint!.At);
        IEnumerable<Pair> Own(Body body) => group.Pairs.Where(pair => pair.Joins(body) && pair.Joint is not null);
        IEnumerable<Choice> OnGuides(IEnumerable<Pair> pairs, string reason, Func<Joint, Vector3> direction) =>
            from body in @group.Bodies
            from guide in pairs.Intersect(Own(body))
            where guide.Kind == PairKind.Guide
            select new Choice(new(reason, body.Name, StructureSteps.Describe(guide)), [Resultant([body], direction(guide.Joint!))]);
        return
        [
            .. group.Bodies.SelectMany(body => Pins(group.Inner.Intersect(Own(body))).Select(pin => Moments([body], pin))),
            Forces(group.Bodies),
            .. group.Bodies.Select(body => Forces([body])),
            .. OnGuides(group.Inner, "machine.forces-along", Along),
            .. Pins(group.Outer).Select(pin => Moments(group.Bodies, pin)),
            .. OnGuides(group.Outer, "machine.forces-along", Along),
            .. OnGuides(group.Pairs, "machine.forces-square", guide => Normal.Cross(Along(guide))),
            .. group.Bodies.SelectMany(body => Own(body).Select(pair => Moments([body], linkage.ReactionOf(pair.Joint!).At))),
        ];
    }

    private Choice AllTogether() =>
        new(
            new("machine.all-together"),
            [
                .. group.Bodies.SelectMany(body =>
                    Forces([body]).Rows.Concat(Moments([body], body.Points.FirstOrDefault(pose.CanPlace)).Rows)
                ),
            ]
        );

    private Choice Moments(IReadOnlyList<Body> bodies, string? point) =>
        new(
            new("machine.moments", StructureSteps.Names(bodies), Notations.Point(point ?? pose.Mechanism.Origin ?? "O")),
            [loads => loads.Sum(load => load.On(bodies).MomentAt(point is null ? default : pose.Position(point)).Dot(Normal))]
        );

    private Choice Forces(IReadOnlyList<Body> bodies) =>
        new(
            new(
                "machine.forces",
                StructureSteps.Names(bodies),
                plane.Ground.Direction(plane.Axes.Across),
                plane.Ground.Direction(plane.Axes.Up)
            ),
            Array.ConvertAll(Axes, axis => Resultant(bodies, axis))
        );

    private static Func<IEnumerable<EffortValue>, double> Resultant(IReadOnlyList<Body> bodies, Vector3 along) =>
        loads => loads.Sum(load => load.On(bodies).Resultant.Dot(along));

    /// <summary>One or two equations, each as what some loads add to it.</summary>
    private sealed record Choice(Phrase Reason, Func<IEnumerable<EffortValue>, double>[] Rows);
}

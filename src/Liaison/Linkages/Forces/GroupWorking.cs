using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Liaison.Linkages;

/// <summary>An unknown of a group, by the loads that one unit of it puts on the bodies.</summary>
internal sealed record Component(Expr Letter, Unit Unit, IReadOnlyList<Push> Pushes);

/// <summary>
/// A group's reactions at one pose, as they are found by hand: an outer pin's is split along its link and square to it, and each
/// equation is chosen so that it holds as few new unknowns as it can.
/// </summary>
internal sealed class GroupWorking(Group group, Pose pose, Plane plane)
{
    private const double Negligible = 1e-9;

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
    public IEnumerable<Step> Solve(List<Push> loads, IEnumerable<Component> efforts)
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
                open.FindAll(unknown => choice.Rows.Any(row => Math.Abs(row(unknown.Pushes)) > Negligible));
            DenseMatrix Matrix(Choice choice) =>
                DenseMatrix.OfRows(choice.Rows.Select(row => HeldBy(choice).Select(unknown => row(unknown.Pushes))));
            bool Solves(Choice choice) => HeldBy(choice).Count == choice.Rows.Length && Math.Abs(Matrix(choice).Determinant()) > Negligible;
            var chosen = Choices().FirstOrDefault(Solves) ?? AllTogether();
            var (held, known) = (HeldBy(chosen), Array.ConvertAll(chosen.Rows, row => row(loads)));
            var values = Matrix(chosen).QR().Solve(-new DenseVector(known));
            var equations = chosen.Rows.Select(
                (row, i) =>
                    Expr.Equal(
                        Expr.Add([
                            .. held.Select(unknown => Rounded(row(unknown.Pushes), null, Negligible) * unknown.Letter),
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
            loads.AddRange(held.SelectMany((unknown, i) => unknown.Pushes.Select(push => values[i] * push)));
            open.RemoveAll(held.Contains);
        }
    }

    private static Expr Rounded(double value, Unit? unit, double noise = 1e-7) =>
        Math.Abs(value) <= noise ? 0 : Expr.Approximately(value, unit);

    /// <summary>For a dyad's outer pin, the direction of its link: toward the inner pin, or along the inner guide.</summary>
    private Vector3? LinkLine(Pair pair)
    {
        if (pair is not { Kind: "R", Joint.At: { } at } || group.Inner.ToList() is not [{ IsLower: true, Joint: { } inner } middle])
        {
            return null;
        }

        var line = middle.Kind == "T" ? Along(inner) : pose.Position(inner.At!) - pose.Position(at);
        return line.Length > Negligible ? line.Unit : null;
    }

    private Vector3 Along(Joint guide) => pose.Value(guide.Motions(plane.Normal)[0].Moment).Unit;

    private IEnumerable<Component> Components(Pair pair)
    {
        var (from, on) = group.Bodies.Contains(pair.Second) ? (pair.First, pair.Second) : (pair.Second, pair.First);
        Component Of(string name, string above, Vector3 force, Vector3 moment)
        {
            var push = new Push(on, Kinetostatics.PointOf(pair.Joint!), force, moment);
            var unit = force == default ? Units.NewtonMetre : Units.Newton;
            return new(Letter(name, from, on, above), unit, [push, (-1 * push) with { Body = from }]);
        }

        var wrenches = pair.Joint!.Efforts(plane.Normal).ConvertAll(wrench => pose.Value(wrench.Resultant).Unit);
        Component[] forces =
            LinkLine(pair) is { } line ? [Of("R", "n", line, default), Of("R", "t", Normal.Cross(line), default)]
            : wrenches.FindAll(force => force != default) is [var only] ? [Of("N", "", only, default)]
            : pair.Kind == "TT" ? []
            : [Of("X", "", Axes[0], default), Of("Y", "", Axes[1], default)];
        return wrenches.Contains(default) ? [.. forces, Of("M", "", default, Normal)] : forces;
    }

    /// <summary>The equations in the order in which a solver by hand tries them.</summary>
    private IEnumerable<Choice> Choices()
    {
        IEnumerable<string?> Pins(IEnumerable<Pair> pairs) =>
            pairs.Where(pair => pair is { Kind: "R", Joint: not null }).Select(pair => pair.Joint!.At);
        IEnumerable<Pair> Own(Body body) => group.Pairs.Where(pair => pair.Joins(body) && pair.Joint is not null);
        IEnumerable<Choice> OnGuides(IEnumerable<Pair> pairs, string reason, Func<Joint, Vector3> direction) =>
            from body in @group.Bodies
            from guide in pairs.Intersect(Own(body))
            where guide.Kind == "T"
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
            .. group.Bodies.SelectMany(body => Own(body).Select(pair => Moments([body], Kinetostatics.PointOf(pair.Joint!)))),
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
            [loads => loads.Where(load => bodies.Contains(load.Body)).Sum(load => load.MomentAbout(point, pose).Dot(Normal))]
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

    private static Func<IEnumerable<Push>, double> Resultant(IReadOnlyList<Body> bodies, Vector3 along) =>
        loads => loads.Where(load => bodies.Contains(load.Body)).Sum(load => load.Force.Dot(along));

    /// <summary>One or two equations, each as what some loads add to it.</summary>
    private sealed record Choice(Phrase Reason, Func<IEnumerable<Push>, double>[] Rows);
}

using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>
/// Reduces the joints between two bodies to one, in letters. Twists add in series and are equal in parallel; wrenches do the opposite.
/// What is neither is solved as a whole: by the closure of its loops, or by the equilibrium of its inner bodies.
/// </summary>
internal sealed class Reduction(
    JointGeometry geometry,
    IReadOnlyList<Joint> joints,
    Body first,
    Body second,
    bool byWrenches,
    string point,
    Basis basis
)
{
    /// <summary>The mark of the equivalent joint's torsor.</summary>
    public const string Whole = "eq";

    private int groups;

    public List<Step> Steps { get; } = [];

    private string Method => byWrenches ? "wrench" : "twist";

    /// <summary>Writes its steps, and gives the twists that are left.</summary>
    public TorsorSpan Run()
    {
        var branches = joints.Select(BranchOf).ToList();
        Steps.Add(new(new("equivalent-write-" + Method, Notations.Point(point)), [.. joints.Zip(branches, Written)]));
        while (branches.Count > 1)
        {
            var (group, merge) =
                InParallel(branches) is { } bundle ? (bundle, Parallel)
                : InSeries(branches) is { } chain ? (chain, Series)
                : (branches, (Func<List<Branch>, string?, Branch>)Bridged);
            var mark = group.Count == branches.Count ? Whole : ((char)('a' + groups++)).ToString();
            var index = branches.FindIndex(branch => group.Exists(branch.Is));
            branches = [.. branches.Where(branch => !group.Exists(branch.Is))];
            branches.Insert(index, merge(group, mark));
        }

        var whole = branches[0].From(first);
        var span = SpanOf(whole);
        Steps.Add(
            new(
                new("equivalent-independent", span.Dimension),
                Expr.Equal(JointWords.Torsor(first, second, byWrenches, Whole), span.Columns(byWrenches))
            )
        );
        if (byWrenches)
        {
            span = span.Reciprocal();
            Steps.Add(new(new("equivalent-reciprocal"), Expr.Equal(JointWords.Torsor(first, second, false, Whole), span.Columns(false))));
        }

        return span;
    }

    private static List<Branch>? InParallel(List<Branch> branches) =>
        branches
            .Select(one => branches.FindAll(other => other.Joins(one.First) && other.Joins(one.Second)))
            .FirstOrDefault(same => same.Count > 1);

    /// <summary>The longest run of branches through bodies that hold nothing else, each turned to follow the last.</summary>
    private List<Branch>? InSeries(List<Branch> branches)
    {
        bool IsInner(Body body) => body != first && body != second && branches.Count(branch => branch.Joins(body)) == 2;
        var starts = branches
            .SelectMany(branch => (Branch[])[branch, branch.From(branch.Second)])
            .Where(branch => !IsInner(branch.First) && IsInner(branch.Second));
        List<Branch> chain = [.. starts.OrderBy(branch => branch.First != first).ThenBy(branch => branch.First == second).Take(1)];
        while (chain is [.., var last] && IsInner(last.Second))
        {
            chain.Add(branches.First(branch => !branch.Is(last) && branch.Joins(last.Second)).From(last.Second));
        }

        return chain.Count > 0 ? chain : null;
    }

    private Branch BranchOf(Joint joint)
    {
        var unknowns = JointUnknown.Of(geometry, joint, byWrenches, basis, point);
        var torsor = Screw.Sum(unknowns.Select(unknown => geometry.Moved(unknown.Term, unknown.At, point)));
        var mark = JointUnknown.Mark(geometry.Mechanism, joint);
        return new(joint.First, joint.Second, mark, JointWords.Components(torsor, basis), unknowns.ConvertAll(unknown => unknown.Letter));
    }

    private Expr Written(Joint joint, Branch branch)
    {
        var (own, at) = (JointUnknown.Of(geometry, joint, byWrenches, basis, point), geometry.PointOf(joint) ?? point);
        var there = new Branch(
            joint.First,
            joint.Second,
            null,
            JointWords.Components(Screw.Sum(own.Select(unknown => unknown.Term)), basis),
            branch.Unknowns
        );
        return Expr.Equal(NameOf(branch), Columns(there, at), Columns(branch, point));
    }

    private Branch Series(List<Branch> chain, string? mark) =>
        Merge(chain, chain[0].First, chain[^1].Second, mark, adds: !byWrenches, new("equivalent-series-" + Method, Route(chain)));

    private Branch Parallel(List<Branch> bundle, string? mark)
    {
        var start =
            bundle[0].Joins(first) ? first
            : bundle[0].First == second ? bundle[0].Second
            : bundle[0].First;
        var turned = bundle.ConvertAll(branch => branch.From(start));
        return Merge(
            turned,
            start,
            turned[0].Second,
            mark,
            adds: byWrenches,
            new("equivalent-parallel-" + Method, start.Name, turned[0].Second.Name)
        );
    }

    private static string Route(List<Branch> chain) =>
        string.Join('–', chain.Select(branch => branch.First.Name).Append(chain[^1].Second.Name));

    private Branch Merge(List<Branch> parts, Body start, Body end, string? mark, bool adds, Phrase reason)
    {
        var merged = Total(parts, start, end, mark);
        if (adds)
        {
            var sum = Expr.Add((byWrenches ? parts : Enumerable.Reverse(parts)).Select(NameOf));
            return Report(merged, reason, Expr.Equal(NameOf(merged), sum), Expr.Equal(NameOf(merged), Columns(merged, point)));
        }

        var sides = parts.Skip(1).SelectMany(other => parts[0].Components.Zip(other.Components));
        var statement = Expr.Equal([NameOf(merged), .. parts.Select(NameOf)]);
        return Constrain(merged with { Components = parts[0].Components }, sides, parts[0].Unknowns, reason, [statement]);
    }

    private Branch Bridged(List<Branch> branches, string? mark)
    {
        var graph = new Graph([.. branches.Select(branch => (branch.First.Name, branch.Second.Name))]);
        List<Branch> Along(IEnumerable<Crossing> way) =>
            [
                .. way.Select(crossing =>
                    branches[crossing.Edge].From(crossing.IsForward ? branches[crossing.Edge].First : branches[crossing.Edge].Second)
                ),
            ];
        List<Branch> Onto(Body body) =>
            [
                .. branches
                    .Where(branch => branch.Joins(body))
                    .Select(branch => branch.From(branch.First == body ? branch.Second : branch.First)),
            ];

        var inner = branches.SelectMany(branch => (Body[])[branch.First, branch.Second]).Distinct().Except([first, second]);
        var sums = byWrenches ? inner.Select(Onto).ToList() : graph.Cycles().ConvertAll(Along);
        var wanted = byWrenches ? Onto(second) : Along(graph.Path(first.Name, second.Name)!);
        var merged = Total(wanted, first, second, mark) with { Unknowns = [.. branches.SelectMany(branch => branch.Unknowns)] };
        Expr[] statements =
        [
            Expr.Equal(NameOf(merged), Expr.Add(wanted.Select(NameOf))),
            .. sums.Select(sum => Expr.Equal(Expr.Add(sum.Select(NameOf)), JointWords.ZeroTorsor)),
        ];
        var sides = sums.SelectMany(sum => Total(sum, first, second, null).Components).Select(component => (component, (Scalar)0));
        return Constrain(merged, sides, [], new("equivalent-whole-" + Method), statements);
    }

    private static Branch Total(List<Branch> parts, Body start, Body end, string? mark) =>
        new(
            start,
            end,
            mark,
            [.. Enumerable.Range(0, 6).Select(i => Scalar.Sum(parts.Select(part => part.Components[i])))],
            [.. parts.SelectMany(part => part.Unknowns)]
        );

    private Branch Constrain(
        Branch branch,
        IEnumerable<(Scalar Left, Scalar Right)> sides,
        List<Symbol> keep,
        Phrase reason,
        Expr[] statements
    )
    {
        var equations = sides.Where(side => !side.Left.IsZero || !side.Right.IsZero).ToList();
        var system = new LinearSystem(
            equations.Select(side => side.Left - side.Right),
            branch.Unknowns,
            value => geometry.Vanishes(JointWork.Bounded(value)),
            keep
        );
        Expr Collected(Scalar side) => JointUnknown.Collected(side, branch.Unknowns);
        var lines = equations.ConvertAll(side =>
            side.Left.IsZero ? Expr.Equal(Collected(side.Right), (Expr)0) : Expr.Equal(Collected(side.Left), Collected(side.Right))
        );
        Steps.Add(new(reason, [.. statements, .. lines.Count > 0 ? [Notations.System(lines)] : (Expr[])[]]));
        var solved = branch with { Components = Array.ConvertAll(branch.Components, system.Resolve), Unknowns = [.. system.Free] };
        return Report(solved, new("equivalent-solved"), Expr.Equal(NameOf(solved), Columns(solved, point)));
    }

    /// <summary>Writes a branch down, and names it on the way when it is only a part of the whole.</summary>
    private Branch Report(Branch branch, Phrase reason, params IFormula[] lines)
    {
        if (branch.Mark != Whole)
        {
            var twists = byWrenches ? SpanOf(branch).Reciprocal() : SpanOf(branch);
            var part = new EquivalentJoint(geometry, joints, twists.InNumbers, twists);
            reason = reason.Then(part.Type is null || !part.IsNamed ? null : new("equivalent-so-far", part.Designation));
        }

        Steps.Add(new(reason, lines));
        return branch;
    }

    private TorsorSpan SpanOf(Branch branch) => new(geometry, point, basis, branch.Components, branch.Unknowns);

    private Expr Columns(Branch branch, string at) =>
        JointWords.Columns(branch.Components.Select(component => JointUnknown.Collected(component, branch.Unknowns)), at, basis);

    private Expr NameOf(Branch branch) =>
        branch.IsReversed
            ? -JointWords.Torsor(branch.Second, branch.First, byWrenches, branch.Mark)
            : JointWords.Torsor(branch.First, branch.Second, byWrenches, branch.Mark);

    /// <summary>A joint, or several already reduced to one.</summary>
    private sealed record Branch(Body First, Body Second, string? Mark, Scalar[] Components, List<Symbol> Unknowns, bool IsReversed = false)
    {
        public bool Joins(Body body) => First == body || Second == body;

        /// <summary>True of the same branch, whichever way it is turned.</summary>
        public bool Is(Branch other) => ReferenceEquals(Unknowns, other.Unknowns);

        public Branch From(Body start) =>
            start == First ? this : new(Second, First, Mark, Array.ConvertAll(Components, part => -part), Unknowns, !IsReversed);
    }
}

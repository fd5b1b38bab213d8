using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>Equations that are solved together, for as many unknowns; most often one.</summary>
/// <param name="IsRemainder">The rest of the full system, which may hold more unknowns than it determines.</param>
internal sealed record EquationBlock(
    IReadOnlyList<CandidateTheorem> Equations,
    IReadOnlyList<int> Unknowns,
    int Order,
    bool IsRemainder = false
)
{
    public double Cost => Equations.Sum(equation => equation.Cost) + (1.5 * (Equations.Count - 1)) + (IsRemainder ? 3 : 0);
}

/// <summary>What is sought, as a vector in the unknowns. A sought unknown is carried along the ground's first axis.</summary>
/// <param name="Isolated">The set whose vector theorem gives it; null when it is read off its own components.</param>
internal sealed record Goal(IReadOnlyList<Body>? Isolated, Dictionary<Symbol, Vector> Shares, Func<Vector> Given);

/// <summary>The isolations and equations that lead to a result, in order.</summary>
internal sealed record IsolationPlan(Loading Loading, IReadOnlyList<TwoForceMember> Members, IReadOnlyList<EquationBlock> Blocks, Goal Goal)
{
    public double Cost => Blocks.Sum(block => block.Cost) + (Goal.Isolated is { } set ? 1.3 + (0.08 * set.Count) : 0);

    public IEnumerable<Theorem> Theorems => Blocks.SelectMany(block => block.Equations).Select(equation => equation.Theorem);

    public bool IsTriangular => Blocks.All(block => block is { Equations.Count: 1, IsRemainder: false });
}

/// <summary>
/// Finds the fewest equations that give what is sought, working on numbers. Only the equations that it keeps are written in letters.
/// </summary>
internal sealed class IsolationPlanner
{
    public const int MostBodies = 24;

    private const int LargestBlock = 4;

    private readonly Loading loading;
    private readonly List<TwoForceMember> members;
    private readonly List<IReadOnlyList<Body>> sets;
    private readonly List<CandidateTheorem> candidates;
    private readonly SoughtEffort sought;
    private readonly Pose pose;

    private IsolationPlanner(Loading whole, SoughtEffort sought, Pose pose)
    {
        (this.sought, this.pose, sets) = (sought, pose, CandidateTheorems.Sets(whole));
        (loading, members) = TwoForceMember.Reduce(whole, sets, pose, sought.Unknown);
        candidates = CandidateTheorems.Theorems(loading, sets, pose);
    }

    /// <summary>The best plan, with a pin's components in the table's basis or else along the links, as normal and tangential.</summary>
    /// <param name="prepare">Applied to each loading that is tried.</param>
    public static IsolationPlan? Best(Loading loading, SoughtEffort sought, Pose pose, Func<Loading, Loading> prepare)
    {
        var mechanism = loading.Mechanism;
        var best = mechanism.Bodies.Count > MostBodies ? null : new IsolationPlanner(prepare(loading), sought, pose).Find();
        bool IsLink(Body body) => body.Basis.Ground.PathTo(body.Basis).Count > 0 && mechanism.Joints.Count(joint => joint.Joins(body)) == 2;

        // A joint's own unknown would mean something else in another basis.
        var mayTurn = sought is not SoughtUnknown || mechanism.Unknowns.Contains(sought.Unknown);
        foreach (var prefersFirst in (bool[])[false, true])
        {
            Basis? BasisOf(Joint joint) =>
                joint.Friction is not null
                    ? null
                    : Array.Find<Body>(prefersFirst ? [joint.First, joint.Second] : [joint.Second, joint.First], IsLink)?.Basis;
            if (mayTurn && best is { IsTriangular: false })
            {
                var other = new IsolationPlanner(prepare(Loading.Of(mechanism, BasisOf)), sought, pose).Find();
                best = other?.Cost < best.Cost ? other : best;
            }
        }

        return best;
    }

    /// <summary>The first rows that are independent over some columns.</summary>
    private static List<CandidateTheorem> Independent(IEnumerable<CandidateTheorem> rows, List<int> columns)
    {
        var (kept, span) = (new List<CandidateTheorem>(), Subspace.Of(columns.Count, []));
        foreach (var row in rows.TakeWhile(_ => kept.Count < columns.Count))
        {
            if (span.Widened([.. columns.Select(column => row.Coefficients[column])]) is { } wider)
            {
                kept.Add(row);
                span = wider;
            }
        }

        return kept;
    }

    private IsolationPlan? Find()
    {
        const int MostAttempts = 30;
        var goals = Goals().ToList();
        var checkedInLetters = new HashSet<CandidateTheorem>();
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            var plan = Search(goals);
            var equations = plan?.Blocks.SelectMany(block => block.Equations).Where(checkedInLetters.Add) ?? [];
            if (equations.ToList().FindAll(HidesAnUnknown).Count == 0)
            {
                return plan;
            }
        }

        return null;
    }

    private bool HidesAnUnknown(CandidateTheorem candidate)
    {
        var hidden = Scalar
            .Sum(candidate.Theorem.Terms(loading, withGiven: false).Select(entry => entry.Term))
            .Symbols.Where(loading.Columns.ContainsKey)
            .Select(unknown => loading.Columns[unknown])
            .Except(candidate.Support)
            .ToList();
        candidate.Support.AddRange(hidden);
        return hidden.Count > 0;
    }

    private IEnumerable<Goal> Goals()
    {
        var mechanism = loading.Mechanism;
        if (sought.Unknown is { } unknown && loading.Columns.ContainsKey(unknown))
        {
            return [new(null, new() { [unknown] = mechanism.Ground.Basis.X }, () => Vector.Zero)];
        }

        var (whole, parts) = ((SoughtSum)sought, new Dictionary<Effort, (Symbol Unknown, Vector Part)[]>());
        (Symbol Unknown, Vector Part)[] PartsOf(Effort effort) =>
            parts.TryGetValue(effort, out var known)
                ? known
                : parts[effort] = [.. effort.Shares.Select(share => (share.Unknown, whole.PartOf(effort, share.Unit, mechanism)))];
        Goal Sum(IReadOnlyList<Body>? set, List<(Effort Effort, int Sign)> efforts)
        {
            var shares =
                from entry in efforts
                from part in PartsOf(entry.Effort)
                group entry.Sign * part.Part by part.Unknown into same
                let sum = Vector.Sum(same)
                where sum.Parts.Count > 0
                select (same.Key, sum);
            return new(set, shares.ToDictionary(), () =>
                Vector.Sum(efforts.Select(entry => entry.Sign * whole.PartOf(entry.Effort, entry.Effort.Given, mechanism)))
            );
        }

        // On a set that it acts on, what is sought balances all the other actions.
        var own = whole.Efforts(loading);
        Goal ByTheorem(IReadOnlyList<Body> set) =>
            Sum(
                set,
                loading
                    .On(set)
                    .FindAll(entry => !own.Exists(other => other.Effort == entry.Effort))
                    .ConvertAll(entry => (entry.Effort, -whole.SignOn(set) * entry.Sign))
            );
        return [Sum(null, own), .. sets.Where(set => whole.SignOn(set) != 0).Take(16).Select(ByTheorem)];
    }

    /// <summary>
    /// Dijkstra's search, over unknowns: the next one settled is that whose equation, with all those it leans on, costs least.
    /// </summary>
    private IsolationPlan? Search(List<Goal> goals)
    {
        var settledBy = new Dictionary<int, HashSet<EquationBlock>>();
        HashSet<EquationBlock> Behind(IEnumerable<int> columns) =>
            [.. columns.Where(settledBy.ContainsKey).SelectMany(column => settledBy[column])];
        IEnumerable<int> Needs(Goal goal) => goal.Shares.Keys.Select(unknown => loading.Columns[unknown]);
        IsolationPlan PlanOf(Goal goal, IEnumerable<EquationBlock> blocks) =>
            new(loading, members, [.. blocks.OrderBy(block => block.Order)], goal);
        IsolationPlan? Reached() =>
            goals
                .Where(goal => Needs(goal).All(settledBy.ContainsKey))
                .Select(goal => PlanOf(goal, Behind(Needs(goal))))
                .MinBy(plan => plan.Cost);
        HashSet<EquationBlock> With(EquationBlock block) => [.. Behind(block.Equations.SelectMany(equation => equation.Support)), block];

        while (true)
        {
            var open = candidates
                .Select(row => (Row: row, Open: row.Support.FindAll(column => !settledBy.ContainsKey(column))))
                .Where(entry => entry.Open.Count > 0)
                .ToList();
            var next = Enumerable
                .Range(1, Reached() is null ? LargestBlock : 1)
                .Select(size => Blocks(open, size, settledBy.Count).Select(With).MinBy(way => way.Sum(block => block.Cost)))
                .FirstOrDefault(way => way is not null);
            if (next is null || next.Sum(block => block.Cost) > Reached()?.Cost)
            {
                return Reached()
                    ?? (
                        Remainder(open, goals[0], settledBy) is { } rest
                            ? PlanOf(goals[0], With(rest).Union(Behind(Needs(goals[0]))))
                            : null
                    );
            }

            foreach (var column in next.MaxBy(block => block.Order)!.Unknowns)
            {
                settledBy[column] = next;
            }
        }
    }

    /// <summary>The ways to settle so many unknowns at once.</summary>
    private static IEnumerable<EquationBlock> Blocks(List<(CandidateTheorem Row, List<int> Open)> open, int size, int order)
    {
        const int MostTried = 60;
        var sized = open.Where(entry => entry.Open.Count == size);
        if (size == 1)
        {
            return sized
                .Where(entry => entry.Row.Coefficients[entry.Open[0]] != 0)
                .Select(entry => new EquationBlock([entry.Row], entry.Open, order));
        }

        return from columns in sized.Select(entry => entry.Open).DistinctBy(columns => string.Join(',', columns.Order())).Take(MostTried)
               let rows = Independent(open.Where(entry => entry.Open.TrueForAll(columns.Contains)).Select(entry => entry.Row), columns)
               where rows.Count == size
               select new EquationBlock(rows, columns, order);
    }

    /// <summary>The equations of single bodies that a goal is a combination of.</summary>
    private EquationBlock? Remainder(
        List<(CandidateTheorem Row, List<int> Open)> open,
        Goal goal,
        Dictionary<int, HashSet<EquationBlock>> settledBy
    )
    {
        var columns = Enumerable.Range(0, loading.Unknowns.Count).Where(column => !settledBy.ContainsKey(column)).ToList();
        var single = open.Where(entry => entry.Row.Theorem.Bodies.Count == 1).OrderBy(entry => entry.Open.Count);
        var rows = Independent(single.Select(entry => entry.Row), columns);
        double Weight(int column, int axis) =>
            goal.Shares.TryGetValue(loading.Unknowns[column], out var share) ? Math.Round(pose.Value(share)[axis], 13) : 0;
        var mixes = Enumerable
            .Range(0, 3)
            .Select(axis => new LinearSolutions(
                columns.ConvertAll(column => rows.Select(row => row.Coefficients[column]).Append(Weight(column, axis)).ToArray()),
                rows.Count
            ))
            .ToList();
        var used = rows.Where((_, i) => mixes.Exists(mix => Math.Abs(mix.Values[i]) > Tolerance.Solved * mix.Values.Max(Math.Abs)))
            .ToList();
        var unknowns = used.SelectMany(row => row.Support)
            .Union(goal.Shares.Keys.Select(unknown => loading.Columns[unknown]))
            .Intersect(columns);
        return mixes.TrueForAll(mix => mix.Exist) ? new(used, [.. unknowns], settledBy.Count, IsRemainder: true) : null;
    }
}

using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>A plan carried out in letters, with the reason for each step.</summary>
internal sealed class IsolationSteps
{
    /// <summary>Past this many terms an intermediate result keeps its name.</summary>
    private const int MostTerms = 40;

    private const int MostWork = 6000;
    private const int LongestShown = 70;
    private const int LongestImplication = 34;
    private const int LongestFormula = 1500;

    private readonly IsolationPlan plan;
    private readonly SoughtEffort sought;
    private readonly List<Step> steps = [];
    private readonly Dictionary<Symbol, Scalar> values = [];
    private readonly Dictionary<string, Expr> written = [];
    private readonly Dictionary<Symbol, Expr> stated = [];
    private readonly OrderedDictionary<Symbol, Scalar> closure = [];
    private readonly HashSet<Symbol> replaced = [];

    /// <summary>The plan alone, when its equations are too long to write.</summary>
    private IsolationSteps(IsolationPlan plan, SoughtEffort sought)
    {
        (this.plan, this.sought) = (plan, sought);
        steps =
        [
            .. plan.Members.Select(member => member.ToStep()),
            .. plan.Theorems.Select(theorem => new Step(theorem.Description)),
            .. plan.Goal.Isolated is null ? (Step[])[] : [new(WholeTheorem)],
            new(new("statics-too-long")),
        ];
    }

    /// <param name="closure">Values that the closure gives to some variables, to put into each result.</param>
    private IsolationSteps(IsolationPlan plan, SoughtEffort sought, Pose pose, OrderedDictionary<Symbol, Scalar> closure)
    {
        (this.plan, this.sought, this.closure) = (plan, sought, closure);
        steps.AddRange(MembersUsed().Select(member => member.ToStep()));
        var goal = plan.Goal.Given() + Vector.Sum(plan.Goal.Shares.Select(share => Scalar.Of(share.Key) * share.Value));
        var resolved = goal.Map(Closed);
        foreach (var block in plan.Blocks)
        {
            if (Solve(block, pose) is var system && block.IsRemainder)
            {
                // The goal does not depend on the unknowns that are left free.
                resolved = goal.Map(amount => system.Resolve(Closed(amount)).Substitute(letter => system.Free.Contains(letter) ? 0 : null));
            }
        }

        Conclude(goal, resolved);
        var laws = closure.Where(law => replaced.Contains(law.Key)).Select(law => Expr.Equal(law.Key, law.Value)).ToList();
        steps.InsertRange(0, laws.Count == 0 ? [] : [new(new("statics-closure"), laws)]);
    }

    public IReadOnlyList<Step> Steps => steps;

    /// <summary>Null when it is too long to be of use.</summary>
    public Expr? Literal { get; private set; }

    public IFormula? Exact { get; private set; }

    public IsolationPlan Plan => plan;

    private Loading Loading => plan.Loading;

    private Phrase WholeTheorem =>
        sought is SoughtSum { Point: { } point }
            ? new("statics-whole-moment", Theorem.Named(plan.Goal.Isolated!), Notations.Point(point))
            : new(sought.IsScalar ? "statics-whole-along" : "statics-whole-resultant", Theorem.Named(plan.Goal.Isolated!));

    /// <summary>True when what is sought is one of the letters of the equations.</summary>
    private bool SolvesForIt => sought.Unknown is { } unknown && Loading.Columns.ContainsKey(unknown);

    /// <summary>Null when the mechanism is too large for a search.</summary>
    public static IsolationSteps? TryFind(Loading loading, SoughtEffort sought, Pose pose, Func<Loading, Loading> prepare)
    {
        IsolationPlan? plan = null;
        try
        {
            plan = IsolationPlanner.Best(loading, sought, pose, prepare);
            return plan is null ? null : new IsolationSteps(plan, sought, pose, []).ShortenedByClosure(pose);
        }
        catch (TooLargeException)
        {
            return plan is null || plan.Blocks.Any(block => block.IsRemainder) ? null : new(plan, sought);
        }
    }

    /// <summary>An equation, and why it is that one: the unknowns that it keeps out.</summary>
    public static Phrase Reason(Theorem theorem, IEnumerable<(Effort Effort, int Sign, Scalar Term)> terms) =>
        theorem.Description.Then(
            terms.Where(entry => entry.Term.IsZero && entry.Effort.Shares.Count > 0).Select(entry => entry.Effort.Description).ToList()
                is [_, ..] avoided
                ? new("statics-avoids", avoided)
                : null
        );

    /// <summary>Tells a coefficient that the closure makes zero, and so is no pivot.</summary>
    public static Func<Scalar, bool> Vanishing(Loading loading, Pose pose) =>
        value => !value.Symbols.Any(loading.Columns.ContainsKey) && pose.Vanishes(value);

    /// <summary>The list of the external actions on a set (BAME), with what each brings to an equation.</summary>
    public static Step Inventory(IEnumerable<(Effort Effort, int Sign, IFormula Term)> terms) =>
        new(new("statics-inventory"))
        {
            Table =
            [
                FullSystem.Headings("action", "wrench", "term"),
                .. terms.Select(entry =>
                    (object[])[entry.Effort.NameOf(entry.Sign), (entry.Sign * entry.Effort.Screw).AsVectors(entry.Effort.At), entry.Term]
                ),
            ],
        };

    /// <summary>One of two unknowns as a quotient of determinants, which keeps each coefficient whole.</summary>
    private static Expr Cramer(List<Scalar> equations, List<Symbol> unknowns, Symbol unknown)
    {
        var other = unknowns.First(letter => !letter.Equals(unknown));
        var (own, others) = (
            equations.ConvertAll(equation => equation.Partial(unknown)),
            equations.ConvertAll(equation => equation.Partial(other))
        );
        var rests = equations.ConvertAll(equation => equation.Substitute(letter => unknowns.Contains(letter) ? 0 : null));
        static Expr Determinant(List<Scalar> a, List<Scalar> b) => (a[0].ToExpr() * b[1].ToExpr()) - (a[1].ToExpr() * b[0].ToExpr());
        return Determinant(others, rests) / Determinant(own, others);
    }

    /// <summary>An equation and what it gives, on one line if they fit.</summary>
    private static List<Expr> Solved(Expr equation, Expr result) =>
        equation.Size + result.Size < LongestImplication ? [EffortNotations.Implies(equation, result)] : [equation, result];

    /// <summary>The same plan with the lengths that the closure gives put in, if letters then cancel; else this route.</summary>
    private IsolationSteps ShortenedByClosure(Pose pose)
    {
        var (mechanism, tied) = (Loading.Mechanism, Loading.Mechanism.Motion.Constraints.Letters);
        var lengths = mechanism.Variables.Where(variable => !variable.IsAngle && tied.Contains(variable.Symbol));
        if (!lengths.Any(length => Literal?.Names.Any(name => name.Text == length.Name) != false))
        {
            return this;
        }

        // It may be too long that way, or divide by something that the closure makes zero.
        var other = Attempt.Of(() => new IsolationSteps(plan, sought, pose, ClosedLengths.Of(mechanism)));
        return other?.Literal?.Size < (Literal?.Size ?? LongestFormula) ? other : this;
    }

    private Scalar Closed(Scalar value)
    {
        replaced.UnionWith(value.Symbols.Where(closure.ContainsKey));
        return value.Substitute(closure.GetValueOrDefault);
    }

    private LinearSystem Solve(EquationBlock block, Pose pose)
    {
        var unknowns = block.Unknowns.Select(column => Loading.Unknowns[column]).ToList();
        var rows = block.Equations.Select(equation => (equation.Theorem, Terms: equation.Theorem.Terms(Loading))).ToList();
        var equations = rows.ConvertAll(row => Closed(Scalar.Sum(row.Terms.Select(entry => entry.Term))));
        var work = equations.Aggregate(1.0, (product, equation) => product * unknowns.Sum(unknown => equation.Partial(unknown).TermCount));
        if (work > MostWork || equations.Exists(equation => equation.TermCount > 4 * MostTerms))
        {
            throw new TooLargeException();
        }

        var system = new LinearSystem(equations, unknowns, Vanishing(Loading, pose));
        var results = block.IsRemainder
            ? []
            : unknowns.ConvertAll(unknown =>
                Record(unknown, system[unknown], equations.Count == 2 ? Cramer(equations, unknowns, unknown) : null)
            );
        if (block.IsRemainder)
        {
            steps.Add(new(new("statics-full-system")));
        }

        foreach (var (theorem, terms) in rows)
        {
            var reason = Reason(theorem, terms).Then(rows.Count == 1 && !block.IsRemainder ? new("statics-leaves", unknowns[0]) : null);
            var line = EffortNotations.Balance(terms.Select(entry => entry.Term));
            var isSolvedHere =
                rows.Count == 1 && !block.IsRemainder && !unknowns[0].Equals(sought.Unknown) && line.ToString() != results[0].ToString();
            var shown = isSolvedHere ? Solved(line, results[0]) : [line];
            steps.Add(
                new(reason, shown) { Details = [Inventory(terms.Select(entry => (entry.Effort, entry.Sign, (IFormula)entry.Term)))] }
            );
        }

        if (rows.Count > 1 && !block.IsRemainder)
        {
            steps.Add(new(new("statics-together", rows.Count, unknowns), results));
        }

        return system;
    }

    /// <summary>Keeps an unknown's value, and gives the line that states it.</summary>
    /// <param name="unexpanded">Another way to write it, taken if it is shorter.</param>
    private Expr Record(Symbol unknown, Scalar local, Expr? unexpanded)
    {
        var isShorter = unexpanded is not null && (local.TermCount > MostTerms || unexpanded.Size < local.ToExpr().Size);
        var (exact, shown) = isShorter ? (null, Nested(unexpanded!)) : Expand(local);
        var brief = isShorter ? unexpanded! : local.ToExpr();
        written[unknown.Name] = shown;
        if (exact is not null)
        {
            values[unknown] = exact;
        }

        return Expr.Equal(unknown, stated[unknown] = shown.Size <= brief.Size + 12 ? shown : brief);
    }

    private Expr Nested(Expr formula) => formula.Replace(part => part is Name name ? written.GetValueOrDefault(name.Text) : null);

    /// <summary>With the earlier results put in: the normal form while it is small, and the shorter way of writing it.</summary>
    private (Scalar? Exact, Expr Shown) Expand(Scalar local)
    {
        local = ShortestForm.Of(local, Loading.Mechanism);
        var nested = Nested(local);
        var earlier = local.Symbols.Where(Loading.Columns.ContainsKey).ToList();
        if (
            !earlier.TrueForAll(values.ContainsKey)
            || local.TermCount * earlier.Select(letter => values[letter].TermCount).DefaultIfEmpty(1).Max() > 8 * MostTerms
        )
        {
            return (null, nested);
        }

        var exact = local.Substitute(values.GetValueOrDefault);
        exact = earlier.Count > 0 ? ShortestForm.Of(exact, Loading.Mechanism) : exact;
        return exact.TermCount > MostTerms ? (null, nested) : (exact, exact.ToExpr().Size <= nested.Size + 2 ? exact : nested);
    }

    /// <summary>The two-force members whose force stands in an equation, or in what is sought.</summary>
    private IEnumerable<TwoForceMember> MembersUsed()
    {
        var efforts = plan.Theorems.SelectMany(theorem => Loading.On(theorem.Bodies)).Concat((sought as SoughtSum)?.Efforts(Loading) ?? []);
        var used = efforts
            .SelectMany(entry => entry.Effort.Shares)
            .Select(share => share.Unknown)
            .Concat(plan.Blocks.SelectMany(block => block.Unknowns).Select(column => Loading.Unknowns[column]))
            .Concat(plan.Goal.Shares.Keys)
            .ToHashSet();
        return plan.Members.Where(member => used.Contains(member.Force));
    }

    /// <summary>A scalar is taken off the axis that carries it.</summary>
    private IFormula Stated(Vector carried) => sought.IsScalar ? carried.Dot(Loading.Mechanism.Ground.Basis.X) : carried;

    /// <summary>What is sought, in the unknowns that the equations gave.</summary>
    private Step GoalStep(SoughtSum sum, Vector goal)
    {
        var line = Expr.Equal(sum.Subject, Stated(goal));
        if (plan.Goal.Isolated is not { } set)
        {
            return new(new(sum is SoughtAction { Applied: not null } ? "statics-components-of-load" : "statics-components"), line);
        }

        var terms = Loading
            .On(set)
            .Select(entry =>
                (entry.Effort, entry.Sign, Stated(entry.Sign * sum.PartOf(entry.Effort, entry.Effort.Screw, Loading.Mechanism)))
            );
        return new(WholeTheorem, line) { Details = [Inventory(terms)] };
    }

    private void Conclude(Vector goal, Vector resolved)
    {
        steps.AddRange(SolvesForIt ? [] : [GoalStep((SoughtSum)sought, goal)]);
        var parts = resolved.Parts.Select(part => (part.Direction, Value: Expand(part.Amount))).ToList();
        var shown = (sought.IsScalar, parts) switch
        {
            (true, []) => 0,
            (true, _) => parts[0].Value.Shown,
            (_, []) => Notations.ZeroVector,
            _ => Expr.Add(parts.Select(part => part.Value.Shown * part.Direction.ToExpr())),
        };
        if (parts.TrueForAll(part => part.Value.Exact is not null))
        {
            var vector = Vector.Sum(parts.Select(part => Vector.Along(part.Direction, part.Value.Exact!)));
            Exact = sought.IsScalar ? Stated(vector) : ShortestForm.Of(vector, Loading.Mechanism);
            shown = ((Expr[])[Exact is Vector whole ? ShortestForm.Written(whole) : Exact.ToExpr(), shown]).MinBy(form => form.Size)!;
        }

        Literal = shown.Size <= LongestFormula ? shown : null;
        var named = (SolvesForIt ? stated.GetValueOrDefault(sought.Unknown!) : null) ?? Stated(resolved).ToExpr();
        var keepsNames = shown.Size > Math.Max(LongestShown, named.Size);
        steps.Add(
            Step.Result(new(keepsNames ? "statics-named" : "statics-result"), Expr.Equal(sought.Subject, keepsNames ? named : shown))
        );
    }
}

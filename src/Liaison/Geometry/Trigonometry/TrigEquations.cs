using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>Solves equations in the cosine and sine of one unknown.</summary>
internal sealed partial class TrigEquations
{
    private const int MostPerTurn = 48;

    private readonly List<Step> steps = [];
    private readonly List<Chord> chords = [];
    private readonly Dictionary<Atom, Scalar> phases = [];
    private readonly Queue<string> freeLetters;
    private readonly Func<Expr, Scalar> read;
    private readonly Name name;
    private readonly Symbol unknown;
    private readonly Name counter;

    private TrigEquations(Expr whole, string? wanted)
    {
        var inAngles = Calls(whole).SelectMany(call => call.Names).Where(letter => !letter.IsPi).DistinctBy(letter => letter.Text).ToList();
        name = inAngles.Find(letter =>
            wanted is null ? inAngles.Count == 1 || letter.Text == "x" : Spelling.Key(letter.Text) == Spelling.Key(wanted.Trim())
        ) ?? throw (inAngles.Count == 0 ? new LiaisonException("trig-no-unknown", whole) : new("trig-which-unknown", inAngles));
        read = Trig.Reader(whole);
        unknown = (Symbol)read(name).AsAtom!;
        freeLetters = new(((string[])["phi", "alpha", "beta", "gamma"]).Except(whole.Names.Select(used => Spelling.Key(used.Text))));
        counter = new(((string[])["k", "n", "m"]).FirstOrDefault(letter => whole.Names.All(used => used.Text != letter), "k0"));
    }

    public static TrigSolutions Solve(List<(Expr Left, Expr Right)> equations, string? wanted)
    {
        var whole = Notations.System([.. equations.Select(equation => new Relation([equation.Left, equation.Right], "="))]);
        var solver = new TrigEquations(whole, wanted);
        var families = equations is [var (left, right)]
            ? solver.SameWave(left, right) ?? solver.Polynomial(left, right)
            : solver.Together(equations);
        var hasLetters = whole.Names.Any(letter => !letter.IsPi && letter.Text != solver.name.Text);
        var onCircle = hasLetters || families is null ? [] : solver.OnCircle(families, equations);
        solver.Conclude(families, onCircle, hasLetters);
        return new(
            new("trig-solve-title", equations.ConvertAll(equation => new Relation([equation.Left, equation.Right], "="))),
            solver.name,
            solver.steps
        )
        {
            OnCircle = onCircle,
            Chords = solver.chords,
            HasLetters = hasLetters,
        };
    }

    private static IEnumerable<Call> Calls(Expr formula) =>
        formula is Call { Function: "sin" or "cos" or "tan" or "cot" } call ? [call] : formula.Children.SelectMany(Calls);

    private static double Number(Scalar value) => value.Evaluate(_ => double.NaN);

    /// <summary>With a letter for each phase that has no short value.</summary>
    private Expr Shown(Scalar angle) => angle.Replace(phases.GetValueOrDefault);

    private Expr Written(SolutionFamily family) =>
        (family.IsExact ? Shown(family.First) : Expr.Approximately(Number(family.First)))
        + (family.Period / Scalar.Pi).ToExpr() switch
        {
            Quotient turns => turns.Children[0] * counter * Scalar.Pi / turns.Children[1],
            var turns => turns * counter * Scalar.Pi,
        };

    private Expr Either(Scalar angle, List<SolutionFamily> families) =>
        families
            .Select(family => (Expr)new Relation([Shown(angle), Written(family)], family.IsExact ? "=" : "≈"))
            .Aggregate((a, b) => Notations.Joined("or", a, b));

    /// <summary>From the solutions for an angle such as 2x + π/3 to those for x.</summary>
    private List<SolutionFamily> ForUnknown(Scalar angle, List<SolutionFamily> families)
    {
        var slope = angle.Partial(unknown);
        var offset = angle - (slope * Scalar.Of(unknown));
        return slope.Holds(unknown) || offset.Holds(unknown)
            ? throw new LiaisonException("trig-not-solved", name)
            : families.ConvertAll(family =>
                family with
                {
                    First = (family.First - offset) / slope,
                    Period = family.Period / (slope.Sign < 0 ? -slope : slope),
                }
            );
    }

    /// <summary>cos u = cos v, sin u = sin v, tan u = tan v, and cos u = sin v.</summary>
    private List<SolutionFamily>? SameWave(Expr left, Expr right)
    {
        if (
            (left, right) is not (Call { Children: [var first] } one, Call { Children: [var second] } other)
            || (one.Function, other.Function) is not (("cos" or "sin", "cos" or "sin") or ("tan", "tan"))
        )
        {
            return null;
        }

        var (u, v) = (read(first), one.Function == other.Function ? read(second) : (Scalar.Pi / 2) - read(second));
        List<Scalar> equal = one.Function switch
        {
            "cos" => [v, -v],
            "sin" => [v, Scalar.Pi - v],
            _ => [v],
        };
        if (equal.Exists(value => !(u - value).Holds(unknown)))
        {
            return null;
        }

        var period = one.Function == "tan" ? Scalar.Pi : 2 * Scalar.Pi;
        steps.AddRange(one.Function == other.Function ? [] : [new(new("trig-complement"), Expr.Equal(left, new Call(one.Function, v)))]);
        steps.Add(new(new("trig-same-" + one.Function), Either(u, equal.ConvertAll(value => new SolutionFamily(value, period)))));
        return [.. equal.SelectMany(value => ForUnknown(u - value, [new(0, period)]))];
    }

    /// <summary>The solutions that a turn holds, without those where a tangent or a quotient has no value.</summary>
    private List<(Expr Written, double Value)> OnCircle(List<SolutionFamily> families, List<(Expr Left, Expr Right)> equations)
    {
        var found = new List<(Expr Written, double Value)>();
        foreach (var family in families)
        {
            var (first, period) = (Number(family.First), Number(family.Period));
            if (!(Math.Tau / period <= MostPerTurn && Math.Abs(first / period) < 1e6))
            {
                throw new LiaisonException("trig-too-many", MostPerTurn);
            }

            for (
                var k = (int)Math.Floor(((-Math.PI - first) / period) + Tolerance.Solved) + 1;
                first + (k * period) <= Math.PI + Tolerance.Solved;
                k++
            )
            {
                var value = first + (k * period);
                if (
                    !found.Exists(other => Math.Abs(other.Value - value) < Tolerance.Rank)
                    && equations.TrueForAll(equation => HasValue(equation.Left - equation.Right, value))
                )
                {
                    var exact = family.First + (k * family.Period);
                    found.Add((family.IsExact && !exact.Atoms.Any(phases.ContainsKey) ? exact : Expr.Approximately(value), value));
                }
            }
        }

        return [.. found.OrderBy(solution => solution.Value)];
    }

    private static bool HasValue(Expr formula, double at) =>
        Math.Abs(formula.Evaluate(_ => at)) < 1e12 && formula.Children.All(part => HasValue(part, at));

    /// <param name="families">Null when every angle is a solution.</param>
    private void Conclude(List<SolutionFamily>? families, List<(Expr Written, double Value)> onCircle, bool hasLetters)
    {
        if (families is null or [])
        {
            steps.Add(Step.Result(new(families is null ? "trig-every-angle" : "trig-no-solution")));
            return;
        }

        var distinct = families
            .OrderBy(family => Number(family.Period))
            .Aggregate(new List<SolutionFamily>(), (kept, family) => kept.Exists(other => other.Holds(family)) ? kept : [.. kept, family]);
        var result = Either(Scalar.Of(unknown), distinct);
        if (steps[^1].Lines is [.., var last] && last.ToString() == result.ToString())
        {
            steps[^1] = steps[^1] with { Lines = [.. steps[^1].Lines.SkipLast(1)] };
        }

        steps.Add(Step.Result(new Phrase("trig-all-solutions", counter).Then(mayHavePoles ? new("trig-but-poles") : null), result));
        if (!hasLetters)
        {
            steps.Add(
                new(new("trig-on-circle", onCircle.Count))
                {
                    Table =
                        onCircle.Count == 0
                            ? []
                            :
                            [
                                [name, .. onCircle.Select(solution => solution.Written)],
                                [new Phrase("trig-degrees"), .. onCircle.Select(solution => Trig.Degrees(solution.Value))],
                            ],
                }
            );
        }
    }

    /// <summary>An angle, and all those a whole number of periods from it.</summary>
    private sealed record SolutionFamily(Scalar First, Scalar Period, bool IsExact = true)
    {
        public bool Holds(SolutionFamily other) =>
            (other.Period / Period).AsRational is { Denominator.IsOne: true }
            && ((other.First - First) / Period).AsRational is { Denominator.IsOne: true };
    }
}

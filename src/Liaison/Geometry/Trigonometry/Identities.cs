using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>The addition formulas, applied one round at a time.</summary>
internal static class Identities
{
    private const int MostRounds = 6;
    private const int LongestLine = 150;

    /// <summary>One round: each sum of angles is cut in two, and each tangent of one becomes a quotient.</summary>
    public static Expr Opened(Expr formula) =>
        formula.Replace(part =>
        {
            if (part is not Call { Function: "sin" or "cos" or "tan", Children: [var angle] } call || Halves(angle) is not var (a, rest))
            {
                return null;
            }

            var (b, sign) = rest is Negation negation ? (negation.Operand, -1) : (rest, 1);
            return call.Function switch
            {
                "cos" => (Cos(a) * Cos(b)) - (sign * Sin(a) * Sin(b)),
                "sin" => (Sin(a) * Cos(b)) + (sign * Cos(a) * Sin(b)),
                _ => Sin(angle) / Cos(angle),
            };
        });

    public static List<Step> Expand(Expr formula)
    {
        var (steps, now) = (new List<Step>(), formula);
        for (
            var next = Opened(now);
            next != now && steps.Count < MostRounds && next.Size <= LongestLine;
            (now, next) = (next, Opened(next))
        )
        {
            steps.Add(new(new(steps.Count == 0 ? "trig-addition" : "trig-addition-again"), Expr.Equal(formula, next)));
        }

        var expanded = TermByTerm(Trig.Reader(formula)(formula));
        return steps.Count > 0 && expanded.Size == now.Size
            ? [.. steps[..^1], steps[^1] with { IsResult = true }]
            : [.. steps, Step.Result(new("trig-reduce"), Expr.Equal(formula, expanded))];
    }

    public static List<Step> Prove(Expr left, Expr right)
    {
        var read = Trig.Reader(new Relation([left, right], "="));
        var (a, b) = (read(left), read(right));
        Step[] Side(string key, Expr side, Scalar value) =>
            TermByTerm(value).ToString() == side.ToString()
                ? []
                : [new(new(key), Expr.Equal(side, TermByTerm(value))) { Details = Expand(side)[..^1] }];
        List<Step> steps = [.. Side("trig-left-side", left, a), .. Side("trig-right-side", right, b)];
        if (a == b)
        {
            return [.. steps, Step.Result(new("trig-is-identity"), new Relation([left, right], "="))];
        }

        // Roots and inverse functions have no single normal form, so a difference in letters proves nothing: a witness does.
        var letters = a.Symbols.Union(b.Symbols).ToList();
        double[] trials = [30, 60, 45, 120, 20, -50, 200, 75, -140];
        foreach (var shift in Enumerable.Range(0, trials.Length))
        {
            double ValueOf(Symbol letter) => double.DegreesToRadians(trials[(shift + letters.IndexOf(letter)) % trials.Length]);
            var (x, y) = (a.Evaluate(ValueOf), b.Evaluate(ValueOf));
            if (Math.Abs(x) + Math.Abs(y) < 1e9 && Math.Abs(x - y) > Tolerance.Same)
            {
                var where = letters.ConvertAll(letter => Expr.Equal(letter, Trig.Degrees(ValueOf(letter))));
                var reason = where.Count == 0 ? new Phrase("trig-differs") : new("trig-differs-at", where);
                var unequal = new Relation([Expr.Approximately(Math.Round(x, 12)), Expr.Approximately(Math.Round(y, 12))], "≠");
                return [.. steps, Step.Result(reason, unequal)];
            }
        }

        return [.. steps, new(new("trig-undecided"))];
    }

    private static Call Cos(Expr angle) => new("cos", angle);

    private static Call Sin(Expr angle) => new("sin", angle);

    private static (Expr, Expr)? Halves(Expr angle) =>
        angle switch
        {
            Sum => (Expr.Add(angle.Children.SkipLast(1)), angle.Children[^1]),
            Product { Children: [Number { Value.Denominator.IsOne: true } times, Name unit] } when times.Value >= 2 && times.Value <= 8 => (
                new Number(times.Value - 1) * unit,
                unit
            ),
            _ => null,
        };

    /// <summary>The normal form as it stands, without folding its angles together again.</summary>
    private static Expr TermByTerm(Scalar value)
    {
        static Expr Of(Term term) =>
            term
                .Monomial.Powers.OrderBy(power => Layout.AmongFactors(Polynomial.Of(power.Atom)))
                .Aggregate(Scalar.Of(term.Coefficient).ToExpr(), (product, power) =>
                    product * Scalar.Of(power.Atom).ToExpr().Pow(power.Exponent)
                );
        static Expr Written(Polynomial sum) => Blackboard.PositiveFirst(Expr.Add(sum.Terms.Select(Of)));
        return Written(value.Numerator)
            / value.Denominator.Aggregate((Expr)1, (product, factor) => product * Written(factor.Base).Pow(factor.Exponent));
    }
}

using Fractions;
using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>The cosine, sine or tangent of a number, by the symmetries of the circle.</summary>
internal static class ExactValue
{
    public static IEnumerable<Step> Steps(Call call, Scalar angle)
    {
        var function = call.Function;
        if (function == "tan" && Scalar.Cos(angle).IsZero)
        {
            throw new LiaisonException("trig-no-tangent", call);
        }

        var (value, steps) = (Functions.Apply(function, angle), new List<Step>());
        var about = Expr.Approximately(value.Evaluate(_ => 0));
        if ((angle / Scalar.Pi).AsRational is not { } halfTurns)
        {
            return [Step.Result(new("trig-in-radians", Trig.Degrees(angle.Evaluate(_ => 0))), new Relation([call, about], "≈"))];
        }

        Expr At(Fraction multiple) => new Call(function, Scalar.Of(multiple) * Scalar.Pi);
        Expr now = call;
        void Move(string why, Expr next)
        {
            steps.AddRange(now.ToString() == next.ToString() ? [] : [new(new(why), Expr.Equal(now, next))]);
            now = next;
        }

        if (call.Children[0].Names.All(name => !name.IsPi))
        {
            Move("trig-to-radians", At(halfTurns));
        }

        var near = WithinATurn(halfTurns);
        now = At(halfTurns);
        Move("trig-whole-turns", At(near));
        var sign = near.IsNegative && function != "cos" ? -1 : 1;
        Move("trig-mirror-x", sign * At(near = near.Abs()));
        if (near > new Fraction(1, 2))
        {
            Move("trig-mirror-y", (sign *= function == "sin" ? 1 : -1) * At(near = 1 - near));
        }

        if (near.Denominator == 12)
        {
            var split = new Call(function, AsSum(near));
            steps.Add(new(new("trig-split-angle"), Expr.Equal(now, sign * (Expr)split, sign * Identities.Opened(split))));
        }

        return
        [
            .. steps,
            (near * 12).Denominator.IsOne
                ? Step.Result(new("trig-from-table"), Expr.Equal(call, value))
                : Step.Result(new("trig-not-in-table"), new Relation([call, about], "≈")),
        ];
    }

    /// <summary>The same angle in ]−π, π], in half turns.</summary>
    private static Fraction WithinATurn(Fraction halfTurns) =>
        (halfTurns % 2) switch
        {
            var over when over > 1 => over - 2,
            var under when under <= -1 => under + 2,
            var within => within,
        };

    /// <summary>π/12 or 5π/12, from two angles of the table.</summary>
    private static Expr AsSum(Fraction halfTurns) =>
        halfTurns.Numerator.IsOne ? (Expr)(Scalar.Pi / 3) + -(Expr)(Scalar.Pi / 4) : (Expr)(Scalar.Pi / 4) + (Expr)(Scalar.Pi / 6);
}

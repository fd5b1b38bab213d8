using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Questions;

/// <summary>The value of a formula, scalar or vector, in floating point. Nothing is ever expanded, so no answer can take long.</summary>
/// <param name="Components">A scalar stands in the first.</param>
/// <param name="Bulk">The size of the terms that were added to make it, against which its rounding is measured.</param>
internal readonly record struct Amount(Vector3 Components, bool IsVector, double Bulk)
{
    public double Scalar => Components.X;

    public double Size => Components.Length;

    public bool IsFinite => double.IsFinite(Size);

    public AnswerValue AsValue => IsVector ? Components : Scalar;

    public static implicit operator Amount(double value) => new(new(value, 0, 0), false, Math.Abs(value));

    public static implicit operator Amount(Vector3 value) => new(value, true, value.Length);

    public static Amount operator +(Amount a, Amount b) => new(a.Components + b.Components, a.IsVector || b.IsVector, a.Bulk + b.Bulk);

    public static Amount operator -(Amount a) => a with { Components = -a.Components };

    public static Amount operator -(Amount a, Amount b) => a + -b;

    /// <summary>Between vectors, the dot product.</summary>
    public static Amount operator *(Amount a, Amount b) =>
        (a.IsVector, b.IsVector) switch
        {
            (true, true) => new(new(a.Components.Dot(b.Components), 0, 0), false, a.Bulk * b.Bulk),
            (true, false) => new(a.Components * b.Scalar, true, a.Bulk * b.Bulk),
            (false, true) => b * a,
            _ => new(new(a.Scalar * b.Scalar, 0, 0), false, a.Bulk * b.Bulk),
        };

    /// <summary>Not a number for a value that no formula can hold, such as a word.</summary>
    public static Amount Of(AnswerValue? value) =>
        value switch
        {
            VectorValue(var vector) => vector,
            RealValue(var number) => number,
            CountValue(var count) => count,
            _ => double.NaN,
        };

    /// <summary>Between vectors, <c>*</c> is the dot product and <c>^</c> the cross product.</summary>
    /// <param name="known">The value of a name, or of any other part that has one of its own; else null.</param>
    public static Amount Of(Expr formula, Func<Expr, Amount?> known)
    {
        if (known(formula) is { } given)
        {
            return given;
        }

        var parts = new Amount[formula.Children.Count];
        for (var i = 0; i < parts.Length; i++)
        {
            parts[i] = Of(formula.Children[i], known);
        }

        return (formula, parts) switch
        {
            (Number number, _) => number.Value.ToDouble(),
            (Name { IsPi: true }, _) => Math.PI,
            (Measure measure, [var amount]) => amount * measure.Unit.Factor,
            (Sum, _) when Array.Exists(parts, part => part.IsVector) && Array.Exists(parts, part => !part.IsVector && part.Bulk > 0) =>
                throw new LiaisonException("scalar-plus-vector", formula),
            (Sum, _) => parts.Aggregate((sum, term) => sum + term),
            (Negation, [var operand]) => -operand,
            (Infix { Sign: Infix.Cross } or Power, [{ IsVector: true } a, { IsVector: true } b]) => new(
                a.Components.Cross(b.Components),
                true,
                a.Bulk * b.Bulk
            ),
            (Product or Infix, _) => parts.Aggregate((product, factor) => product * factor),
            (Quotient, [var above, { IsVector: false } below]) => above * (1 / below.Scalar),
            (Power, [{ IsVector: true } vector, { Scalar: 2 }]) => vector * vector,
            (Power, [{ IsVector: false } value, { IsVector: false } exponent]) => Math.Pow(value.Scalar, exponent.Scalar),
            (Call { Function: "abs" }, [var value]) => value.Size,
            (Call { Function: "sin" or "cos" } call, [{ IsVector: false } x]) => new(
                new(Functions.Apply(call.Function, x.Scalar, 0), 0, 0),
                false,
                1
            ),
            (Call call, [{ IsVector: false } x]) => Functions.Apply(call.Function, x.Scalar, 0),
            (Call call, [{ IsVector: false } y, { IsVector: false } x]) => Functions.Apply(call.Function, y.Scalar, x.Scalar),
            _ => throw new LiaisonException("vector-misused", formula),
        };
    }
}

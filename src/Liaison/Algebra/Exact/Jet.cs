using System.Numerics;

namespace Liaison.Algebra;

/// <summary>A value with its first two derivatives along some path: differentiation in numbers, at no cost in letters.</summary>
internal readonly record struct Jet(double Value, double First, double Second)
    : IAdditionOperators<Jet, Jet, Jet>, IMultiplyOperators<Jet, Jet, Jet>, IMultiplyOperators<Jet, double, Jet>
{
    public static implicit operator Jet(double constant) => new(constant, 0, 0);

    public static Jet operator +(Jet a, Jet b) => new(a.Value + b.Value, a.First + b.First, a.Second + b.Second);

    /// <summary>Leibniz's rule.</summary>
    public static Jet operator *(Jet a, Jet b) =>
        new(
            a.Value * b.Value,
            (a.First * b.Value) + (a.Value * b.First),
            (a.Second * b.Value) + (2 * a.First * b.First) + (a.Value * b.Second)
        );

    public static Jet operator *(Jet a, double factor) => new(a.Value * factor, a.First * factor, a.Second * factor);

    public static Jet operator /(Jet a, Jet b) => a * b.Pow(-1);

    /// <summary>A function of one or two arguments, as <see cref="Atom.Apply"/> gives its value.</summary>
    public static Jet Of(Atom call, Jet u, Jet v)
    {
        var (x, value) = (u.Value, call.Apply(u.Value, v.Value));
        return call switch
        {
            Wave wave => u.Chain(value, wave.IsSine ? Math.Cos(x) : -Math.Sin(x), -value),
            Root => u.Chain(value, 0.5 / value, -0.25 / (x * value)),
            Opaque { Function: "asin" } => u.Chain(value, 1 / Math.Sqrt(1 - (x * x)), x / Math.Pow(1 - (x * x), 1.5)),
            Opaque { Function: "acos" } => u.Chain(value, -1 / Math.Sqrt(1 - (x * x)), -x / Math.Pow(1 - (x * x), 1.5)),
            Opaque { Function: "atan" } => u.Chain(value, 1 / (1 + (x * x)), -2 * x / Math.Pow(1 + (x * x), 2)),

            // The angle turned from the present direction has a tangent that starts at zero, where atan has slope 1 and no curvature.
            Opaque { Function: "atan2" } => (((u * v.Value) + (v * -x)) / ((v * v.Value) + (u * x))).Chain(value, 1, 0),
            Opaque { Function: "abs" } => u.Chain(value, Functions.Apply("sign", x, 0), 0),
            Opaque { Function: "sign" } => value,
            Opaque { Function: "exp" } => u.Chain(value, value, value),
            Opaque { Function: "ln" } => u.Log(),
            _ => v.IsConstant ? u.Pow(v.Value) : (v * u.Log()).Chain(value, value, value),
        };
    }

    private bool IsConstant => First == 0 && Second == 0;

    private Jet Log() => Chain(Math.Log(Value), 1 / Value, -1 / (Value * Value));

    private Jet Pow(double n) => Chain(Math.Pow(Value, n), n * Math.Pow(Value, n - 1), n * (n - 1) * Math.Pow(Value, n - 2));

    /// <summary>The chain rule, given f, f′ and f″ here. Of a constant it is a constant, even where f′ is infinite.</summary>
    private Jet Chain(double value, double slope, double curvature) =>
        IsConstant ? value : new Jet(value, slope * First, (curvature * First * First) + (slope * Second));
}

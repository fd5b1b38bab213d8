namespace Liaison.Linkages;

/// <summary>A number at every pose of a sweep. Arithmetic on it computes nothing: it is recorded in a <see cref="Circuit"/>.</summary>
/// <param name="Factor">The sign that the node takes, so that a negation is free; with no node, the value itself.</param>
internal readonly record struct Wire(Node? Node, double Factor)
{
    public bool IsZero => Node is null && Factor == 0;

    public bool IsUnit => Node is null && Math.Abs(Factor) == 1;

    private double Sign => Factor < 0 ? -1 : 1;

    private Wire Unsigned => new(Node, Math.Abs(Factor));

    public static implicit operator Wire(double value) => new(null, value);

    public static Wire operator -(Wire a) => new(a.Node, -a.Factor);

    public static Wire operator +(Wire a, Wire b) =>
        a.IsZero ? b
        : b.IsZero ? a
        : a.Node is not null && a == -b ? 0
        : a.Sign == b.Sign ? Of(Operation.Add, a.Unsigned, b.Unsigned).Times(a.Sign)
        : a.Node?.Number < b.Node?.Number ? b + a
        : Of(Operation.Subtract, a.Unsigned, b.Unsigned).Times(a.Sign);

    public static Wire operator -(Wire a, Wire b) => a + -b;

    public static Wire operator *(Wire a, Wire b) =>
        a.IsZero || b.IsZero
            ? 0
            : (
                a.IsUnit ? b.Unsigned
                : b.IsUnit ? a.Unsigned
                : Of(Operation.Multiply, a.Unsigned, b.Unsigned)
            ).Times(a.Sign * b.Sign);

    /// <summary>A division is slow, and several often share a divisor: so it is a product by the reciprocal.</summary>
    public static Wire operator /(Wire a, Wire b) => a * Of(Operation.Divide, 1, b.Unsigned).Times(b.Sign);

    public static Wire Sum(IEnumerable<Wire> terms) => terms.Aggregate(default(Wire), (sum, term) => sum + term);

    public static Wire Sqrt(Wire a) => Of(Operation.Root, a);

    public static Wire Abs(Wire a) => Of(Operation.Size, a.Unsigned);

    public static Wire Min(Wire a, Wire b) => Of(Operation.Least, a, b);

    public static Wire Max(Wire a, Wire b) => -Min(-a, -b);

    /// <summary>1 where it is positive or zero, else 0.</summary>
    public static Wire Step(Wire a) => Of(Operation.Step, a);

    /// <summary>The value where the condition is positive, else 0.</summary>
    public static Wire Where(Wire condition, Wire value) =>
        condition.Node is null || value.IsZero
            ? (condition.Factor > 0 ? value : 0)
            : Of(Operation.Where, condition, value.Unsigned).Times(value.Sign);

    public static Wire Cos(Wire a) => Of(Operation.Cosine, a.Unsigned);

    public static Wire Sin(Wire a) => Of(Operation.Sine, a.Unsigned).Times(a.Sign);

    public static Wire Call(Func<double, double, double> function, Wire a, Wire b = default) => Of(Operation.Call, [a, b], function);

    private static Wire Of(Operation operation, params Wire[] operands) => Of(operation, operands, null);

    private static Wire Of(Operation operation, Wire[] operands, object? detail) =>
        (operands[0].Node ?? operands[^1].Node)?.Circuit is { } circuit
            ? new Wire(circuit.Record(operation, Array.ConvertAll(operands, circuit.NodeOf), detail), 1)
            : Node.Apply(operation, operands[0].Factor, operands[^1].Factor, detail);

    private Wire Times(double sign) => new(Node, sign * Factor);
}

/// <summary>A vector of the plane, at every pose of a sweep. A unit one also stands for the turn that takes x to it.</summary>
internal readonly record struct Flat(Wire X, Wire Y)
{
    public static readonly Flat UnitX = new(1, 0);

    /// <summary>Turned by a quarter turn: z ∧ this.</summary>
    public Flat Left => new(-Y, X);

    /// <summary>The opposite turn.</summary>
    public Flat Mirrored => new(X, -Y);

    public Wire Square => Dot(this);

    public Wire Length => X.IsZero || Y.IsZero ? Wire.Abs(X + Y) : Wire.Sqrt(Square);

    public static Flat operator +(Flat a, Flat b) => new(a.X + b.X, a.Y + b.Y);

    public static Flat operator -(Flat a) => new(-a.X, -a.Y);

    public static Flat operator -(Flat a, Flat b) => a + -b;

    public static Flat operator *(Wire factor, Flat a) => new(factor * a.X, factor * a.Y);

    public static Flat operator /(Flat a, Wire divisor) => 1 / divisor * a;

    public static Flat Sum(IEnumerable<Flat> terms) => terms.Aggregate(default(Flat), (sum, term) => sum + term);

    public Wire Dot(Flat other) => (X * other.X) + (Y * other.Y);

    public Wire Cross(Flat other) => (X * other.Y) - (Y * other.X);

    /// <summary>The product of the two as complex numbers.</summary>
    public Flat Turned(Flat by) => (by.X * this) + (by.Y * Left);
}

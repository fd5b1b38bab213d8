namespace Liaison.Linkages;

/// <summary>A number at every pose of a sweep. Arithmetic on it computes nothing: it is recorded in a <see cref="Circuit"/>.</summary>
/// <param name="Factor">The sign that the node takes, so that a negation is free; with no node, the value itself.</param>
internal readonly record struct SweptNumber(Node? Node, double Factor)
{
    public bool IsZero => Node is null && Factor == 0;

    public bool IsUnit => Node is null && Math.Abs(Factor) == 1;

    private double Sign => Factor < 0 ? -1 : 1;

    private SweptNumber Unsigned => new(Node, Math.Abs(Factor));

    public static implicit operator SweptNumber(double value) => new(null, value);

    public static SweptNumber operator -(SweptNumber a) => new(a.Node, -a.Factor);

    public static SweptNumber operator +(SweptNumber a, SweptNumber b) =>
        (a, b) switch
        {
            ({ IsZero: true }, _) => b,
            (_, { IsZero: true }) => a,
            ({ Node: not null }, _) when a == -b => 0,
            _ when a.Sign == b.Sign => Of(Operation.Add, a.Unsigned, b.Unsigned).Times(a.Sign),

            // One order for a − b and b − a, so that they share a node.
            _ when a.Node?.Number < b.Node?.Number => b + a,
            _ => Of(Operation.Subtract, a.Unsigned, b.Unsigned).Times(a.Sign),
        };

    public static SweptNumber operator -(SweptNumber a, SweptNumber b) => a + -b;

    public static SweptNumber operator *(SweptNumber a, SweptNumber b) =>
        a.IsZero || b.IsZero
            ? 0
            : (
                a.IsUnit ? b.Unsigned
                : b.IsUnit ? a.Unsigned
                : Of(Operation.Multiply, a.Unsigned, b.Unsigned)
            ).Times(a.Sign * b.Sign);

    /// <summary>A division is slow, and several often share a divisor: so it is a product by the reciprocal.</summary>
    public static SweptNumber operator /(SweptNumber a, SweptNumber b) => a * Of(Operation.Divide, 1, b.Unsigned).Times(b.Sign);

    public static SweptNumber Sum(IEnumerable<SweptNumber> terms) => terms.Aggregate(default(SweptNumber), (sum, term) => sum + term);

    public static SweptNumber Sqrt(SweptNumber a) => Of(Operation.Root, a);

    public static SweptNumber Abs(SweptNumber a) => Of(Operation.Size, a.Unsigned);

    public static SweptNumber Min(SweptNumber a, SweptNumber b) => Of(Operation.Least, a, b);

    public static SweptNumber Max(SweptNumber a, SweptNumber b) => -Min(-a, -b);

    /// <summary>1 where it is positive or zero, else 0.</summary>
    public static SweptNumber Step(SweptNumber a) => Of(Operation.Step, a);

    /// <summary>The value where the condition is positive, else 0.</summary>
    public static SweptNumber Where(SweptNumber condition, SweptNumber value)
    {
        if (condition.Node is null || value.IsZero)
        {
            return condition.Factor > 0 ? value : 0;
        }

        return Of(Operation.Where, condition, value.Unsigned).Times(value.Sign);
    }

    public static SweptNumber Cos(SweptNumber a) => Of(Operation.Cosine, a.Unsigned);

    public static SweptNumber Sin(SweptNumber a) => Of(Operation.Sine, a.Unsigned).Times(a.Sign);

    public static SweptNumber Call(Func<double, double, double> function, SweptNumber a, SweptNumber b = default) =>
        Of(Operation.Call, [a, b], function);

    private static SweptNumber Of(Operation operation, params SweptNumber[] operands) => Of(operation, operands, null);

    private static SweptNumber Of(Operation operation, SweptNumber[] operands, object? detail) =>
        (operands[0].Node ?? operands[^1].Node)?.Circuit is { } circuit
            ? new SweptNumber(circuit.Record(operation, Array.ConvertAll(operands, circuit.NodeOf), detail), 1)
            : Node.Apply(operation, operands[0].Factor, operands[^1].Factor, detail);

    private SweptNumber Times(double sign) => new(Node, sign * Factor);
}

/// <summary>A vector of the plane, at every pose of a sweep. A unit one also stands for the turn that takes x to it.</summary>
internal readonly record struct SweptVector(SweptNumber X, SweptNumber Y)
{
    public static readonly SweptVector UnitX = new(1, 0);

    /// <summary>Turned by a quarter turn: z ∧ this.</summary>
    public SweptVector Left => new(-Y, X);

    /// <summary>The opposite turn.</summary>
    public SweptVector Mirrored => new(X, -Y);

    public SweptNumber Square => Dot(this);

    public SweptNumber Length => X.IsZero || Y.IsZero ? SweptNumber.Abs(X + Y) : SweptNumber.Sqrt(Square);

    public static SweptVector operator +(SweptVector a, SweptVector b) => new(a.X + b.X, a.Y + b.Y);

    public static SweptVector operator -(SweptVector a) => new(-a.X, -a.Y);

    public static SweptVector operator -(SweptVector a, SweptVector b) => a + -b;

    public static SweptVector operator *(SweptNumber factor, SweptVector a) => new(factor * a.X, factor * a.Y);

    public static SweptVector operator /(SweptVector a, SweptNumber divisor) => 1 / divisor * a;

    public static SweptVector Sum(IEnumerable<SweptVector> terms) => terms.Aggregate(default(SweptVector), (sum, term) => sum + term);

    public SweptNumber Dot(SweptVector other) => (X * other.X) + (Y * other.Y);

    public SweptNumber Cross(SweptVector other) => (X * other.Y) - (Y * other.X);

    /// <summary>The product of the two as complex numbers.</summary>
    public SweptVector Turned(SweptVector by) => (by.X * this) + (by.Y * Left);
}

using System.Collections.Concurrent;
using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>
/// A mechanism at one instant, in numbers: SI, in the ground's basis, seen from the ground. Rates are worked out when first
/// needed, and are refused at a dead point.
/// </summary>
internal sealed class Pose(Mechanism mechanism, Configuration state, double[]? inputRates, double[]? inputAccelerations)
{
    private readonly ConcurrentDictionary<Basis, Vector3[]> axes = new();
    private readonly ConcurrentDictionary<(string, int), Vector3> points = new();
    private (double[] Rates, double[] Accelerations)? rates;

    public Mechanism Mechanism => mechanism;

    public Configuration State => state;

    /// <summary>Remarks on the way here, such as a change point passed.</summary>
    public IEnumerable<Phrase> Notes =>
        state
            .ChangePoints.Select(inputs => new Phrase(
                "change-point-passed",
                mechanism
                    .Inputs.Select(
                        (input, i) => new Phrase("equals", input, Sweep.Rounded(input, inputs[i], mechanism.Motion.ScaleOf(input)))
                    )
                    .ToList()
            ))
            .Concat(state.IsDeadPoint ? [new Phrase("at-dead-point")] : []);

    /// <summary>A constant, a variable, or a variable's first or second rate.</summary>
    public double this[Symbol letter] =>
        letter switch
        {
            { IsVariable: false } => mechanism.Constants[mechanism.IndexOf(letter)].Value,
            { Order: 0 } => state.Values[mechanism.IndexOf(letter)],
            _ when mechanism.IsInput(letter) => (
                letter.Order == 1 ? inputRates
                : letter.Order == 2 ? inputAccelerations
                : null
            )?[mechanism.Motion.IndexOf(mechanism.ParameterOf(letter))]
                ?? 0,
            { Order: 1 } => (rates ??= FindRates()).Rates[mechanism.IndexOf(letter)],
            { Order: 2 } => (rates ??= FindRates()).Accelerations[mechanism.IndexOf(letter)],
            _ => throw new LiaisonException("rate-too-high", letter),
        };

    /// <summary>The same position, with other rates for the inputs.</summary>
    public Pose Moving(double[] newRates, double[]? accelerations = null) => new(mechanism, state, newRates, accelerations);

    /// <summary>The same position, with one input moving at a steady unit rate and the others at rest.</summary>
    public Pose DrivenBy(Parameter input) => Moving([.. mechanism.Inputs.Select(other => other.Name == input.Name ? 1.0 : 0)]);

    public double Value(Scalar scalar) => scalar.Evaluate(letter => this[letter]);

    /// <summary>The value of a scalar formula as it is written.</summary>
    public double Value(Expr formula) => formula.Evaluate(name => this[mechanism.Scope.LetterOf(name)]);

    public Vector3 Value(Vector vector) => Sum(vector.Parts.Select(part => Value(part.Amount) * Axis(part.Direction)));

    /// <summary>True when a scalar is zero here but for rounding.</summary>
    public bool Vanishes(Scalar scalar) => scalar.Vanishes(letter => this[letter]);

    public Vector3 Axis(Direction direction) => Axes(direction.Basis)[direction.Axis];

    public Vector3[] Axes(Basis basis) => axes.GetOrAdd(basis, _ =>
        {
            Vector3[] own = basis.Placing is { } placing ? [.. Axes(placing.From)] : [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
            if (basis.Placing is { Axis: { } axis } turn)
            {
                var ((sin, cos), u, v) = (Math.SinCos(Value(turn.Angle)), (axis + 1) % 3, (axis + 2) % 3);
                (own[u], own[v]) = ((cos * own[u]) + (sin * own[v]), (cos * own[v]) - (sin * own[u]));
            }

            return own;
        });

    /// <summary>Ω(basis/ground).</summary>
    public Vector3 Spin(Basis basis) =>
        basis.Placing is not { } turn
            ? default
            : Spin(turn.From) + (turn.Axis is { } axis ? Value(turn.Angle.Derivative()) * Axes(basis)[axis] : default);

    /// <summary>The time derivative of Ω(basis/ground).</summary>
    public Vector3 SpinRate(Basis basis) =>
        basis.Placing is not { } turn
            ? default
            : SpinRate(turn.From) + (turn.Axis is { } axis ? Rate(turn.Angle.Derivative() * turn.From[axis]) : default);

    /// <summary>The time derivative of a vector.</summary>
    public Vector3 Rate(Vector vector) =>
        Sum(
            vector.Parts.Select(part =>
                (Value(part.Amount.Derivative()) * Axis(part.Direction))
                + (Value(part.Amount) * Spin(part.Direction.Basis).Cross(Axis(part.Direction)))
            )
        );

    public Vector3 SecondRate(Vector vector) =>
        Sum(
            vector.Parts.Select(part =>
            {
                var (unit, spin, amount) = (Axis(part.Direction), Spin(part.Direction.Basis), part.Amount);
                return (Value(amount.Derivative().Derivative()) * unit)
                    + (2 * Value(amount.Derivative()) * spin.Cross(unit))
                    + (Value(amount) * (SpinRate(part.Direction.Basis).Cross(unit) + spin.Cross(spin.Cross(unit))));
            })
        );

    /// <summary>True when vectors lead from the origin to this point.</summary>
    public bool CanPlace(string point) => mechanism.Placings.ContainsKey(point);

    public bool CanPlace(Body body) => body.IsGround || body.Points.Any(CanPlace);

    /// <summary>From the mechanism's origin.</summary>
    public Vector3 Position(string point) => Follow(point, 0);

    /// <summary>Of the geometric point, which may move in every body.</summary>
    public Vector3 Velocity(string point) => Follow(point, 1);

    public Vector3 Acceleration(string point) => Follow(point, 2);

    /// <summary>Of the point of a body that is at this point now.</summary>
    public Vector3 Velocity(string point, Body body) => Velocity(Position(point), body);

    public Vector3 Acceleration(string point, Body body) => Acceleration(Position(point), body);

    public Vector3 Velocity(Vector3 place, Body body) =>
        body.IsGround ? default : Velocity(OwnPoint(body)) + Spin(body.Basis).Cross(place - Position(OwnPoint(body)));

    public Vector3 Acceleration(Vector3 place, Body body)
    {
        if (body.IsGround)
        {
            return default;
        }

        var (arm, spin) = (place - Position(OwnPoint(body)), Spin(body.Basis));
        return Acceleration(OwnPoint(body)) + SpinRate(body.Basis).Cross(arm) + spin.Cross(spin.Cross(arm));
    }

    /// <summary>Of a wrench, in the motion of one body seen from another, or from the ground.</summary>
    public double Power(Screw3 wrench, Body body, Body? seenFrom = null)
    {
        // A couple needs no velocity, and so no point of the body.
        var twist = new Screw3(Spin(body.Basis), wrench.Resultant == default ? default : Velocity(Vector3.Zero, body));
        return wrench.Comoment(twist) - (seenFrom is null ? 0 : Power(wrench, seenFrom));
    }

    /// <summary>A wrench's size as a force: its moment is divided by the size of the mechanism.</summary>
    public double SizeOf(Screw3 wrench) => wrench.Resultant.Length + (wrench.Moment.Length / mechanism.Motion.Size);

    private static Vector3 Sum(IEnumerable<Vector3> vectors) => vectors.Aggregate(default(Vector3), (sum, vector) => sum + vector);

    private string OwnPoint(Body body) => body.Points.FirstOrDefault(CanPlace) ?? throw body.Place.Refuse("body-has-no-point", body.Name);

    private Vector3 Follow(string point, int order)
    {
        Vector3 Of(Vector vector) =>
            order switch
            {
                0 => Value(vector),
                1 => Rate(vector),
                _ => SecondRate(vector),
            };
        return points.GetOrAdd((point, order), _ =>
            mechanism.PlacingOf(point) is { } leg ? Follow(leg.From, order) + Of(leg.Vector) : default
        );
    }

    private (double[], double[]) FindRates()
    {
        var (count, still) = (state.Values.Length, new double[mechanism.Inputs.Count]);
        var (first, second) = (inputRates ?? still, inputAccelerations ?? still);
        if (first.Concat(second).All(rate => rate == 0))
        {
            return (new double[count], new double[count]);
        }

        var around = (state.Neighbours ?? [(1, state.Values)])
            .Select(near => (near.Weight, Found: mechanism.Motion.System.Rates(near.Values, first, second)))
            .ToList();
        double[] Mean(Func<(double[] Rates, double[] Accelerations), double[]> of) =>
            [.. Enumerable.Range(0, count).Select(i => around.Sum(near => near.Weight * of(near.Found)[i]))];
        var (found, accelerations) = (Mean(near => near.Rates), Mean(near => near.Accelerations));
        return state.IsDeadPoint || !found.Concat(accelerations).All(double.IsFinite)
            ? throw new LiaisonException("rates-at-dead-point", mechanism.Inputs)
            : (found, accelerations);
    }
}

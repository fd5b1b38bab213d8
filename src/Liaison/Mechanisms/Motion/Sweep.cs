using Liaison.Algebra;
using MathNet.Numerics.RootFinding;

namespace Liaison.Mechanisms;

/// <summary>The poses of a mechanism as one input moves and the others are held. Values of the input are in SI.</summary>
internal sealed class Sweep
{
    private const double LongestShown = 3;
    private const int MostChangePoints = 8;

    private readonly MotionPath path;
    private readonly double origin;
    private readonly int index;

    public Sweep(Mechanism mechanism, Parameter input)
    {
        (Mechanism, Input, index) = (mechanism, input, mechanism.Motion.IndexOf(input));
        (path, origin) = mechanism.Motion.Along(index, () => mechanism.Pose.State.Values);
    }

    public Mechanism Mechanism { get; }

    public Parameter Input { get; }

    /// <summary>The least value in reach, infinite when there is none, and what stops the motion there.</summary>
    public (double Value, Limit Limit) Lower => End(-1);

    public (double Value, Limit Limit) Upper => End(1);

    /// <summary>The travel of a turning input after which the geometry repeats; null when it does not.</summary>
    public double? Period => path.Period;

    /// <summary>What a plot or an animation covers: one cycle, or the reachable range without its infinite parts.</summary>
    public (double From, double To) Shown
    {
        get
        {
            if (Period is { } period)
            {
                var first = Math.Tau * Math.Truncate(Mechanism.Motion.StartOf(Input) / Math.Tau);
                return (first, first + period);
            }

            double Toward(int way) =>
                End(way) switch
                {
                    (var value, Limit.DeadPoint) => value,
                    (_, Limit.Asymptote) => origin + path.Within(way, LongestShown),
                    _ => origin + (way * Mechanism.Motion.ScaleOf(Input) * (Input.IsAngle ? Math.PI : 0.5)),
                };
            return (Toward(-1), Toward(1));
        }
    }

    /// <summary>The input's values at the change points within what is shown.</summary>
    public List<double> ChangePoints
    {
        get
        {
            var ((from, to), margin) = (Shown, Period is null ? 0 : 10 * Tolerance.Located);
            return path.ChangePoints(from - origin - margin, to - origin - margin).ConvertAll(t => origin + t);
        }
    }

    /// <summary>Those of one cycle; without a cycle, the nearest to the start, shown or not.</summary>
    public List<double> AllChangePoints =>
        Period is null && Stations() is [var first, .., var last]
            ?
            [
                .. path.ChangePoints(first[Input.Symbol] - origin, last[Input.Symbol] - origin)
                    .Select(t => origin + t)
                    .Union(ChangePoints)
                    .OrderBy(value => Math.Abs(value - origin))
                    .Take(MostChangePoints)
                    .Order(),
            ]
            : ChangePoints;

    /// <summary>A value in the input's unit, without the last digits that locating a singular pose leaves uncertain.</summary>
    public static Quantity Rounded(Parameter input, double value, double scale) =>
        input.Show(Math.Abs(value) < Tolerance.Located * scale ? 0 : value);

    public Quantity Rounded(double value) => Rounded(Input, value, Mechanism.Motion.ScaleOf(Input));

    /// <summary>The pose at a value, with the input at this rate and acceleration and the other inputs at rest.</summary>
    public Pose At(double value, double rate = 0, double acceleration = 0) =>
        TryAt(value, rate, acceleration)
        ?? throw new LiaisonException(
            "out-of-reach",
            Expr.Equal(Input, Input.Show(value)),
            Input,
            Rounded(Lower.Value),
            Rounded(Upper.Value)
        );

    public Pose? TryAt(double value, double rate = 0, double acceleration = 0)
    {
        double[] Only(double amount) => [.. Mechanism.Inputs.Select((_, i) => i == index ? amount : 0)];
        return path.At(value - origin) is { } position ? new(Mechanism, position, Only(rate), Only(acceleration)) : null;
    }

    /// <summary>Poses all along the motion, in order. They cost nothing, since they are those by which it is followed.</summary>
    public List<Pose> Stations() => path.Stations().ConvertAll(position => new Pose(Mechanism, position, null, null));

    /// <summary>Values over what is shown, ends included. They crowd toward a dead point, where the other variables move fast.</summary>
    public double[] Values(int count)
    {
        var (from, to) = Shown;
        var crowds = Lower.Limit == Limit.DeadPoint || Upper.Limit == Limit.DeadPoint;
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => i / (count - 1.0))
                .Select(u => from + ((to - from) * (crowds ? (1 - Math.Cos(Math.PI * u)) / 2 : u))),
        ];
    }

    /// <summary>Values strictly inside what is shown, at no remarkable angle.</summary>
    public double[] InnerValues(int count)
    {
        var (from, to) = Shown;
        return [.. Enumerable.Range(0, count).Select(i => from + ((to - from) * (i + 0.4142) / count))];
    }

    /// <summary>The input's values at which a variable stops and turns back: the ends of its stroke.</summary>
    public List<double> Reversals(Symbol variable)
    {
        const int Samples = 180;
        double Slope(double value) => At(value, rate: 1)[variable.Rate];
        var values = InnerValues(Samples);
        values = Period is { } period ? [.. values, values[0] + period] : values;
        var slopes = Array.ConvertAll(values, Slope);
        var noise = Tolerance.Solved * Mechanism.Motion.Size;
        return
        [
            .. Enumerable
                .Range(1, values.Length - 1)
                .Where(i => slopes[i - 1] * slopes[i] < 0 && Math.Abs(slopes[i] - slopes[i - 1]) > noise)
                .Select(i => Brent.FindRoot(Slope, values[i - 1], values[i], Tolerance.Solved))
                .Select(value => Period is { } cycle && value > Shown.To - Tolerance.Rank ? value - cycle : value)
                .Order(),
        ];
    }

    private (double Value, Limit Limit) End(int way) => path.End(way) is var (t, limit) ? (origin + t, limit) : default;
}

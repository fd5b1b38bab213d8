using MathNet.Numerics.RootFinding;

namespace Liaison.Linkages;

/// <summary>
/// A machine without friction under a constant driving moment: the energy that it has gained since the start of the cycle, and its
/// reduced inertia. By the energy theorem, ½ (J + flywheel) ω² is that energy plus a constant.
/// </summary>
internal sealed class Energy
{
    private static readonly SweepRequest Terms = new("energy", at =>
        [at.Power(at.Actions()) + at.Power(at.Weights()), at.ReducedInertia()]
    );

    private readonly double speed;

    public Energy(Machine machine)
    {
        (Cells, speed) = (machine.Cells, Math.Abs(machine.Speed));
        (Gained, Inertia) = (new double[Cells.Count], new double[Cells.Count]);
        var tally = new Tally(machine);
        foreach (var block in machine.OverCells(Terms))
        {
            for (var i = 0; i < block.Count; i++)
            {
                (Gained[block.First + i], Inertia[block.First + i]) = (tally.Next(block[0][i]), block[1][i]);
            }
        }
    }

    public Grid Cells { get; }

    public double[] Gained { get; }

    public double[] Inertia { get; }

    /// <summary>
    /// Wittenbauer's construction: the two tangents to the energy-inertia loop whose slopes are ½ ω² at the extreme speeds.
    /// </summary>
    public static Tangents Wittenbauer(Machine machine)
    {
        var (mean, irregularity, tally) = (Math.Abs(machine.Speed), machine.Irregularity, new Tally(machine));
        var (steep, shallow) = (Math.Pow(mean * (1 + (irregularity / 2)), 2) / 2, Math.Pow(mean * (1 - (irregularity / 2)), 2) / 2);
        var (above, below) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (var block in machine.OverCells(Terms))
        {
            ReadOnlySpan<double> moments = block[0],
                inertias = block[1];
            for (var i = 0; i < moments.Length; i++)
            {
                var gained = tally.Next(moments[i]);
                above = double.MaxNative(above, gained - (steep * inertias[i]));
                below = double.MinNative(below, gained - (shallow * inertias[i]));
            }
        }

        return new(steep, above, shallow, below);
    }

    /// <summary>
    /// The speed at each cell, when its extremes have the machine's speed as their mean. With too little inertia no motion has:
    /// the machine would stop first. The motion is then the slowest that goes round.
    /// </summary>
    public (double[] Speeds, bool Stalls) Speeds(double flywheel)
    {
        if (Inertia.Min() + flywheel <= Tolerance.Solved * Inertia.Max())
        {
            throw new LiaisonException("machine.no-inertia");
        }

        var (least, most) = (Gained.Min(), (Inertia.Max() + flywheel) * speed * speed);
        double[] With(double reserve) =>
            [.. Gained.Select((gained, i) => Math.Sqrt(2 * (gained - least + reserve) / (Inertia[i] + flywheel)))];
        static double Middle(double[] speeds) => (speeds.Max() + speeds.Min()) / 2;
        double Excess(double reserve) => Middle(With(reserve)) - speed;
        return Excess(0) >= 0
            ? (With(0), true)
            : (With(Brent.FindRoot(Excess, 0, most, 10 * Tolerance.Rounding * Math.Max(most, speed), 200)), false);
    }

    /// <summary>A value of the cells at any value of the input, by straight lines round the cycle.</summary>
    public double Between(double[] values, double at)
    {
        var (place, count) = ((at - Cells.From) / Cells.Step, Cells.Count);
        var before = (int)(((Math.Floor(place) % count) + count) % count);
        return double.Lerp(values[before], values[(before + 1) % count], place - Math.Floor(place));
    }

    /// <summary>Adds up the work of the excess moment, to the middle of each cell.</summary>
    private struct Tally(Machine machine)
    {
        private readonly double driving = machine.SteadyMoment;
        private readonly double step = machine.Cells.Step;
        private double total;

        public double Next(double moment)
        {
            var work = (driving + moment) * step;
            total += work;
            return total - (work / 2);
        }
    }
}

/// <summary>Two lines, energy = slope × inertia + height. They meet at the inertia −flywheel.</summary>
internal sealed record Tangents(double SteepSlope, double SteepHeight, double ShallowSlope, double ShallowHeight)
{
    /// <summary>Zero when the machine's own inertia is enough.</summary>
    public double Flywheel => Math.Max(0, (SteepHeight - ShallowHeight) / (SteepSlope - ShallowSlope));
}

using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>The least and the greatest value of a variable, and the input's values there.</summary>
internal sealed record Travel(double Lowest, double AtLowest, double Highest, double AtHighest)
{
    public double Stroke => Highest - Lowest;

    /// <summary>Over one period of an input that turns; null for a variable that drifts from one period to the next.</summary>
    public static Travel? Round(Sweeper sweeper, Symbol variable, double period, int poses)
    {
        var request = new SweepRequest("travel " + variable.Name, at =>
            Enumerable.Range(0, 3).Select(order => at.Poses.Value(variable.Derived(order)))
        );
        var (grid, drift) = (Grid.Cells(period, poses), 0.0);
        Sample low = new(0, double.PositiveInfinity, 0, 0),
            high = new(0, double.NegativeInfinity, 0, 0);
        foreach (var block in sweeper.Run(request, grid))
        {
            Sample At(int i) => new(grid[block.First + i], block[0][i], block[1][i], block[2][i]);
            var (least, most) = block.Bounds(0);
            low = least < low.Value ? At(block[0].IndexOf(least)) : low;
            high = most > high.Value ? At(block[0].IndexOf(most)) : high;
            drift += block.Sum(1) * grid.Step;
        }

        (low, high) = (low.Peak(grid.Step), high.Peak(grid.Step));
        double Within(double at) => at < Tolerance.Same * period || at > (1 - Tolerance.Same) * period ? 0 : at;
        return Math.Abs(drift) <= ((high.Value - low.Value) / 2) + Tolerance.Rounding
            ? new(low.Value, Within(low.At), high.Value, Within(high.At))
            : null;
    }

    /// <summary>Between the two dead points of an input that cannot turn fully; null when its range has no end.</summary>
    public static Travel? ToAndFro(Sweep sweep, Symbol variable)
    {
        if (sweep.Lower.Limit != Limit.DeadPoint || sweep.Upper.Limit != Limit.DeadPoint)
        {
            return null;
        }

        var stops = sweep
            .Reversals(variable)
            .Append(sweep.Lower.Value)
            .Append(sweep.Upper.Value)
            .Select(at => (Value: sweep.At(at)[variable], At: at))
            .Order()
            .ToList();
        return new(stops[0].Value, stops[0].At, stops[^1].Value, stops[^1].At);
    }

    /// <summary>The input's travel in the slower stroke, and in the quicker.</summary>
    public (double Slow, double Quick) Arcs(double period) =>
        Math.Abs(AtHighest - AtLowest) is var one && 2 * one > period ? (one, period - one) : (period - one, one);

    private readonly record struct Sample(double At, double Value, double Slope, double Bend)
    {
        /// <summary>The top of the parabola through it, when that is within a step.</summary>
        public Sample Peak(double step) =>
            Math.Abs(Slope) < step * Math.Abs(Bend) ? new(At - (Slope / Bend), Value - (Slope * Slope / Bend / 2), 0, Bend) : this;
    }
}

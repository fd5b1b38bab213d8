using System.Numerics;
using System.Runtime.InteropServices;

namespace Liaison.Linkages;

/// <summary>Evenly spaced values of an input.</summary>
internal readonly record struct Grid(double From, double Step, int Count)
{
    public double this[int index] => From + (index * Step);

    /// <summary>Both ends included.</summary>
    public static Grid Between(double from, double to, int steps) => new(from, (to - from) / Math.Max(steps, 1), steps + 1);

    /// <summary>The middles of equal cells, for means.</summary>
    public static Grid Cells(double length, int count) => new(length / count / 2, length / count, count);
}

/// <summary>A request's results at some consecutive poses of a grid. They last until the next block is run.</summary>
internal readonly struct PoseBlock(Runner runner, int first, int count)
{
    /// <summary>The place in the grid of its first pose.</summary>
    public int First => first;

    public int Count => count;

    public int Results => runner.Program.Results.Length;

    public ReadOnlySpan<double> this[int result] => runner.Register(runner.Program.Results[result])[..count];

    public double Sum(int result)
    {
        var values = this[result];
        var lanes = Vector<double>.Zero;
        for (; values.Length >= Vector<double>.Count; values = values[Vector<double>.Count..])
        {
            lanes += new Vector<double>(values);
        }

        var sum = Vector.Sum(lanes);
        foreach (var value in values)
        {
            sum += value;
        }

        return sum;
    }

    /// <summary>The least and the greatest value of a result.</summary>
    public (double Least, double Most) Bounds(int result)
    {
        // The lanes past the block's end repeat its last pose.
        var values = MemoryMarshal.Cast<double, Vector<double>>(runner.Register(runner.Program.Results[result]));
        var (low, high) = (values[0], values[0]);
        foreach (var lanes in values)
        {
            (low, high) = (Vector.MinNative(low, lanes), Vector.MaxNative(high, lanes));
        }

        var (least, most) = (low[0], high[0]);
        for (var i = 1; i < Vector<double>.Count; i++)
        {
            (least, most) = (Math.Min(least, low[i]), Math.Max(most, high[i]));
        }

        return (least, most);
    }
}

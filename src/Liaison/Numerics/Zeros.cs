namespace Liaison.Numerics;

/// <summary>Finds the zeros of a function that is known on a grid, those that hide between two points of one sign included.</summary>
internal static class Zeros
{
    // Each search ends within a millionth of its cell.
    private const int Halvings = 20;
    private const int GoldenSteps = 29;

    // A function that reaches zero between two points of the grid is well below its larger neighbour at the nearer one.
    private const double ShallowestDip = 0.8;

    // A dip that goes this low, against its edge, is taken to touch zero.
    private const double Touching = 1e-4;

    /// <summary>The stretches of the grid that may hold a zero, as indices: a change of sign, or a dip toward zero.</summary>
    public static IEnumerable<(int From, int To)> Brackets(double[] values)
    {
        for (var i = 1; i < values.Length; i++)
        {
            if (values[i - 1] * values[i] < 0)
            {
                yield return (i - 1, i);
            }
            else if (i + 1 < values.Length && IsDip(values[i - 1], values[i], values[i + 1]))
            {
                yield return (i - 1, i + 1);
            }
        }
    }

    /// <summary>
    /// The changes of sign within a bracket. A zero that is only touched cannot be placed closely enough to be told from another at the
    /// same spot, so the bracket's ends stand for it.
    /// </summary>
    public static double[] Within(Func<double, double> function, double from, double to)
    {
        var edge = function(from);
        if (edge * function(to) < 0)
        {
            return [Bisection(function, from, to)];
        }

        var lowest = GoldenSection(value => function(value) / edge, from, to);
        return (function(lowest) / edge) switch
        {
            < 0 => [Bisection(function, from, lowest), Bisection(function, lowest, to)],
            < Touching => [from, to],
            _ => [],
        };
    }

    private static bool IsDip(double before, double value, double after) =>
        value * after >= 0
        && Math.Abs(value) <= Math.Min(Math.Abs(before), Math.Abs(after))
        && Math.Abs(value) < ShallowestDip * Math.Max(Math.Abs(before), Math.Abs(after));

    // Unlike Brent's method, it also settles on a pole or a jump.
    private static double Bisection(Func<double, double> function, double from, double to)
    {
        var edge = function(from);
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (from + to) / 2;
            (from, to) = function(middle) * edge > 0 ? (middle, to) : (from, middle);
        }

        return (from + to) / 2;
    }

    /// <summary>Where a function is least, or the first place found where it is negative.</summary>
    private static double GoldenSection(Func<double, double> function, double from, double to)
    {
        var share = (3 - Math.Sqrt(5)) / 2;
        var best = double.Lerp(from, to, share);
        var least = function(best);
        for (var i = 0; i < GoldenSteps && least > 0; i++)
        {
            (from, to) = Math.Abs(best - from) > Math.Abs(to - best) ? (to, from) : (from, to);
            var next = double.Lerp(best, to, share);
            var value = function(next);
            (from, best, to, least) = value < least ? (best, next, to, value) : (from, best, next, least);
        }

        return best;
    }
}

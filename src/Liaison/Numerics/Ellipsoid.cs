namespace Liaison.Numerics;

/// <summary>The ellipsoid method: the least value of a function over a convex set, each step cutting away the worse half.</summary>
internal static class Ellipsoid
{
    /// <summary>The best point found within a ball round the origin; null when no point is allowed.</summary>
    /// <param name="look">At a point: the value, or null if it is not allowed; and a direction in which things only get worse.</param>
    public static double[]? Minimise(int size, double radius, Func<double[], (double? Value, double[] Worse)> look)
    {
        var (centre, best, least) = (new double[size], (double[]?)null, double.PositiveInfinity);
        var axes = Enumerable.Range(0, size).Select(i => Enumerable.Range(0, size).Select(j => i == j ? radius : 0).ToArray()).ToArray();
        var along = size / (size + 1.0);
        var across = size > 1 ? size / Math.Sqrt((size * size) - 1.0) : along;
        for (var step = 0; step <= 64 * size * (size + 1); step++)
        {
            var (value, worse) = centre.Dot(centre) > radius * radius ? (null, centre) : look(centre);
            if (value < least)
            {
                (least, best) = (value.Value, [.. centre]);
            }

            var cut = new double[size];
            for (var i = 0; i < size; i++)
            {
                for (var j = 0; j < size; j++)
                {
                    cut[j] += axes[i][j] * worse[i];
                }
            }

            if (!(cut.Norm() is var length && length > Tolerance.Precision / 10 * radius * worse.Norm()))
            {
                break;
            }

            for (var i = 0; i < size; i++)
            {
                var move = axes[i].Dot(cut) / length;
                centre[i] -= move / (size + 1);
                for (var j = 0; j < size; j++)
                {
                    axes[i][j] = (across * axes[i][j]) + ((along - across) * move * cut[j] / length);
                }
            }
        }

        return best;
    }
}

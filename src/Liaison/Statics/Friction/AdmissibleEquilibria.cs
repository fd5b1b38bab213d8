using Liaison.Algebra;
using Liaison.Mechanisms;
using MathNet.Numerics.LinearAlgebra;

namespace Liaison.Statics;

/// <summary>
/// A mechanism at rest, with friction. The equations leave a family of equilibria; those that keep every reaction inside its cone
/// form a convex set, once it is known which side of each guide and pin is pressed. This searches that set, in numbers.
/// </summary>
internal sealed class AdmissibleEquilibria
{
    // Pressed sides are unit vectors, found again from each solution until they move by less than this.
    private const double LeastTurn = 1e-5;

    private const int MostFreedoms = 14;
    private const int MostGuides = 5;
    private const double Reach = 1e4;

    private readonly Loading loading;
    private readonly double[] ratios;
    private readonly double[][] sharings;
    private readonly int[][] normals;
    private readonly int[][] tangents;

    public AdmissibleEquilibria(Loading loading, Pose pose)
    {
        (this.loading, Stuck) = (loading, new(loading, pose));
        ratios = [.. loading.Cones.Select(cone => pose.Value(cone.Ratio))];
        int[] Columns(IEnumerable<Share> shares) => [.. shares.Select(share => loading.Columns[share.Unknown])];
        (normals, tangents) = (
            [.. loading.Cones.Select(cone => Columns(cone.Normals))],
            [.. loading.Cones.Select(cone => Columns(cone.Tangents))]
        );
        Load = loading.Efforts.Select(effort => pose.SizeOf(effort.GivenValue(pose))).DefaultIfEmpty(0).Max();
        Load = Load > 0 ? Load : 1;

        // Only the freedoms that a cone or an unknown feels are searched.
        var felt = normals
            .Concat(tangents)
            .SelectMany(columns => columns)
            .Union(loading.Mechanism.Unknowns.Select(unknown => loading.Columns[unknown]))
            .ToList();
        var free = Stuck.Solutions.Free;
        var svd =
            free.Count == 0 || felt.Count == 0
                ? null
                : Matrix<double>.Build.Dense(felt.Count, free.Count, (i, k) => free[k][felt[i]] * Stuck.Solutions.Scales[felt[i]]).Svd();
        sharings =
        [
            .. Enumerable
                .Range(0, svd?.S.Count(value => value > Tolerance.Rank / 10) ?? 0)
                .Select(k =>
                    Enumerable
                        .Range(0, loading.Unknowns.Count)
                        .Select(j => free.Select((vector, i) => vector[j] * svd!.VT[k, i]).Sum() * Load / svd!.S[k])
                        .ToArray()
                ),
        ];
        if (
            sharings.Length > MostFreedoms
            || normals.Where((columns, i) => columns.Length == 1 && !loading.Cones[i].IsOneSided).Count() > MostGuides
        )
        {
            throw new LiaisonException("friction-too-many", MostFreedoms, MostGuides);
        }
    }

    /// <summary>The equations with every friction as one more unknown.</summary>
    public Equilibrium Stuck { get; }

    /// <summary>The size of the given loads, as a force.</summary>
    public double Load { get; }

    /// <summary>How many ways there are of sharing the loads between the contacts.</summary>
    public int Freedoms => sharings.Length;

    /// <summary>The least part of the friction that equilibrium needs; not a number when a contact would have to pull.</summary>
    public double Needed => Easiest() is { } found ? Used(found) : double.NaN;

    /// <summary>The least (−1) or the greatest (1) value of an unknown; not a number when there is none.</summary>
    public double Limit(Symbol unknown, int way) =>
        Extreme(unknown, way) is { } found && !IsUnbounded(unknown, found) ? found[loading.Columns[unknown]] : double.NaN;

    /// <summary>What part of a cone's friction a solution uses: above 1, it slips.</summary>
    public double Used(int cone, double[] values) =>
        Size(tangents[cone], values) is var rubbing && rubbing <= Noise(cone) ? 0 : rubbing / (ratios[cone] * Size(normals[cone], values));

    /// <summary>The greatest part that any cone uses.</summary>
    public double Used(double[] values) => Enumerable.Range(0, ratios.Length).Select(cone => Used(cone, values)).DefaultIfEmpty(0).Max();

    /// <summary>The equilibrium that needs the least friction; null when there is none in which every contact pushes.</summary>
    public double[]? Easiest() => Best(Used, (values, pressed) =>
        {
            var needs = ratios
                .Select(
                    (ratio, cone) =>
                        (Size(tangents[cone], values) - (Noise(cone) / 100))
                        / (ratio * (Pressure(cone, values, pressed) + (2 * Tolerance.Solved * Load)))
                )
                .ToList();
            var worst = Enumerable
                .Range(0, needs.Count)
                .Where(cone => tangents[cone].Length > 0)
                .DefaultIfEmpty(-1)
                .MaxBy(cone => cone < 0 ? 0 : needs[cone]);
            return worst < 0 || needs[worst] <= 0
                ? (0, new double[values.Length])
                : (needs[worst], Excess(worst, values, pressed, needs[worst]));
        });

    /// <summary>The equilibrium within the cones in which an unknown is least (−1) or greatest (1); null when there is none.</summary>
    public double[]? Extreme(Symbol unknown, int way)
    {
        var column = loading.Columns[unknown];
        var worse = loading.Unknowns.Select((_, j) => j == column ? -way : 0.0).ToArray();
        return Best(
            values => -way * values[column],
            (values, pressed) =>
            {
                for (var cone = 0; cone < ratios.Length; cone++)
                {
                    if (Size(tangents[cone], values) - (ratios[cone] * Pressure(cone, values, pressed)) > Noise(cone) / 100)
                    {
                        return (null, Excess(cone, values, pressed, 1));
                    }
                }

                return (-way * values[column], worse);
            }
        );
    }

    /// <summary>True when the search stopped only because it went as far as it may.</summary>
    public bool IsUnbounded(Symbol unknown, double[] values) =>
        Math.Abs(values[loading.Columns[unknown]]) * Stuck.Solutions.Scales[loading.Columns[unknown]] > Reach / 30 * Load;

    private static double Size(int[] columns, double[] values)
    {
        var sum = 0.0;
        foreach (var column in columns)
        {
            sum += values[column] * values[column];
        }

        return Math.Sqrt(sum);
    }

    private double Noise(int cone) =>
        Tolerance.Rank * Load * (loading.Cones[cone].IsRollingResistance ? Stuck.Pose.Mechanism.Motion.Size : 1);

    /// <summary>The normal force, along the side that is taken to be pressed.</summary>
    private double Pressure(int cone, double[] values, double[][] pressed)
    {
        var sum = 0.0;
        for (var k = 0; k < normals[cone].Length; k++)
        {
            sum += values[normals[cone][k]] * pressed[cone][k];
        }

        return sum;
    }

    /// <summary>The gradient of |T| − scale × f × N; with an infinite scale, of −N.</summary>
    private double[] Excess(int cone, double[] values, double[][] pressed, double scale)
    {
        var (gradient, rubbing) = (new double[values.Length], Size(tangents[cone], values));
        foreach (var column in rubbing > 0 && double.IsFinite(scale) ? tangents[cone] : [])
        {
            gradient[column] = values[column] / rubbing;
        }

        foreach (var (k, column) in normals[cone].Index())
        {
            gradient[column] = -pressed[cone][k] * (double.IsFinite(scale) ? scale * ratios[cone] : 1);
        }

        return gradient;
    }

    /// <summary>
    /// Tries both sides of each guide. The side of a pin follows its reaction, from that without friction, until it settles.
    /// </summary>
    private double[]? Best(Func<double[], double> cost, Func<double[], double[][], (double? Value, double[] Worse)> look)
    {
        var smooth = Stuck.With(
            tangents.SelectMany(columns => columns).Select(column => ((Symbol, double)[])[(loading.Unknowns[column], 1)])
        );
        var guides = Enumerable
            .Range(0, ratios.Length)
            .Where(cone => normals[cone].Length == 1 && !loading.Cones[cone].IsOneSided)
            .ToList();
        double[]? Settled(int sides)
        {
            double[][] Pressed(double[] values) =>
                [
                    .. normals.Select(
                        (columns, cone) =>
                            columns.Length > 1
                                ? Array.ConvertAll(columns, column => values[column]).Normalised()
                                : [guides.IndexOf(cone) is >= 0 and var guide && ((sides >> guide) & 1) == 1 ? -1 : 1]
                    ),
                ];
            var (pressed, found) = (Pressed((smooth.Exists ? smooth : Stuck).Solutions.Values), (double[]?)null);
            for (var round = 0; round < 12 && Search(pressed, look) is { } values; round++)
            {
                var before = pressed;
                (found, pressed) = (values, Pressed(values));
                if (
                    before.Zip(pressed).All(pair => pair.First.Zip(pair.Second).All(part => Math.Abs(part.First - part.Second) < LeastTurn))
                )
                {
                    break;
                }
            }

            return found;
        }

        return !Stuck.Exists ? null : Enumerable.Range(0, 1 << guides.Count).Select(Settled).OfType<double[]>().MinBy(cost);
    }

    private double[]? Search(double[][] pressed, Func<double[], double[][], (double? Value, double[] Worse)> look)
    {
        double[] ValuesAt(double[] point)
        {
            var values = (double[])Stuck.Solutions.Values.Clone();
            for (var k = 0; k < sharings.Length; k++)
            {
                for (var j = 0; j < values.Length; j++)
                {
                    values[j] += point[k] * sharings[k][j];
                }
            }

            return values;
        }

        return Ellipsoid.Minimise(sharings.Length, Reach, point =>
            {
                var values = ValuesAt(point);
                var pulling = Enumerable
                    .Range(0, ratios.Length)
                    .FirstOrDefault(cone => Pressure(cone, values, pressed) < -Tolerance.Solved * Load, -1);
                var (value, worse) =
                    pulling >= 0 ? (null, Excess(pulling, values, pressed, double.PositiveInfinity)) : look(values, pressed);
                return (value, Array.ConvertAll(sharings, way => way.Dot(worse)));
            }) is { } best ? ValuesAt(best) : null;
    }
}

using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Liaison.Mechanisms;

/// <summary>Finds assembled poses from rough values.</summary>
internal sealed class Assembler(ClosureSystem system)
{
    private const double SurelyNearest = 0.25;
    private const int Attempts = 24;

    // About half a radian, so as not to leap to another assembly. Linear equations have no other, and may be hundreds of turns away.
    private const double CautiousStep = 0.5;

    /// <summary>
    /// Levenberg–Marquardt, damped by the residual so that it stays near its start and bears a singular Jacobian.
    /// The step is in the Jacobian's own scale.
    /// </summary>
    public static double[] Minimise(
        double[] start,
        Func<double[], double[]> residuals,
        Func<double[], Matrix<double>?> jacobian,
        Func<double[], Vector<double>, double[]> step,
        double longestStep = CautiousStep
    )
    {
        var (values, misfit, damping) = (start, new DenseVector(residuals(start)), 0.1);
        for (var i = 0; i < 200 && misfit.L2Norm() > Tolerance.Precision && damping < 1e8 && jacobian(values) is { } slopes; i++)
        {
            var normal = slopes.TransposeThisAndMultiply(slopes);
            normal += DenseMatrix.CreateIdentity(normal.RowCount) * ((damping * misfit.L2Norm()) + Tolerance.Precision);
            var move = normal.LU().Solve(-slopes.TransposeThisAndMultiply(misfit));
            var tried = step(values, move * Math.Min(1, longestStep / move.InfinityNorm()));
            var left = new DenseVector(residuals(tried));
            if (left.L2Norm() < misfit.L2Norm())
            {
                (values, misfit, damping) = (tried, left, damping / 3);
            }
            else
            {
                damping = misfit.L2Norm() < 100 * Tolerance.Precision ? double.PositiveInfinity : damping * 8;
            }
        }

        return values;
    }

    public bool IsClosed(double[] values) => Array.TrueForAll(system.Residuals(values), residual => Math.Abs(residual) < Tolerance.Closed);

    /// <summary>As near to closed as moving some of the variables can bring it.</summary>
    public double[] Relax(double[] start, int[] free) =>
        Minimise(
            start,
            system.Residuals,
            values => system.Jacobian(values, free),
            (values, move) =>
            {
                var moved = (double[])values.Clone();
                foreach (var (i, variable) in free.Index())
                {
                    moved[variable] += move[i] * system.Scales[variable];
                }

                return moved;
            },
            Array.TrueForAll(free, i => system.Constraints.IsLinear[i]) ? double.PositiveInfinity : CautiousStep
        );

    /// <summary>The assembled pose nearest to rough values, with the inputs exactly at theirs; null when there is none.</summary>
    public double[]? Nearest(double[] rough)
    {
        var direct = Relax(rough, system.Followers);
        return IsClosed(direct) && Distance(direct, rough) < SurelyNearest ? direct : All(rough).MinBy(found => Distance(found, rough));
    }

    /// <summary>The distinct assemblies that a seeded search finds at these inputs, with their angles nearest to these values.</summary>
    public List<double[]> All(double[] near)
    {
        var (found, random) = (new List<double[]>(), new Random(1));
        for (var attempt = 0; attempt < (system.Followers.Length == 0 ? 1 : Attempts); attempt++)
        {
            var pose = Unwound(Relax(Scattered(near, system.Followers, Math.Min(Math.PI, attempt * 0.4), random), system.Followers), near);
            if (IsClosed(pose) && found.TrueForAll(other => Distance(other, pose) > Tolerance.Located))
            {
                found.Add(pose);
            }
        }

        return found;
    }

    public double[] Scattered(double[] values, int[] moved, double spread, Random random) =>
        [.. values.Select((value, i) => moved.Contains(i) ? value + (spread * system.Scales[i] * ((2 * random.NextDouble()) - 1)) : value)];

    public double Distance(double[] a, double[] b) =>
        a.Select((value, i) => Math.Abs(value - b[i]) / system.Scales[i]).DefaultIfEmpty(0).Max();

    /// <summary>Takes whole turns off each angle, unless a relation counts them.</summary>
    private double[] Unwound(double[] pose, double[] near)
    {
        foreach (var i in system.Followers.Where(i => system.IsAngle(i) && Math.Abs(pose[i] - near[i]) > Math.PI))
        {
            var unwound = (double[])pose.Clone();
            unwound[i] = near[i] + Math.IEEERemainder(pose[i] - near[i], Math.Tau);
            pose = IsClosed(unwound) ? unwound : pose;
        }

        return pose;
    }
}

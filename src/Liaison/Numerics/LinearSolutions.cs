using MathNet.Numerics.LinearAlgebra;

namespace Liaison.Numerics;

/// <summary>All the solutions of A x + b = 0, in numbers: one of them, and what may be added to it.</summary>
internal sealed class LinearSolutions
{
    private const double Tolerance = 1e-9;

    /// <param name="rows">The coefficients of each equation, then its constant term.</param>
    public LinearSolutions(IReadOnlyList<double[]> rows, int count)
    {
        Scales =
        [
            .. Enumerable.Range(0, count).Select(j => Math.Sqrt(rows.Sum(row => row[j] * row[j])) is > 1e-13 and var norm ? norm : 1),
        ];
        if (!rows.All(row => row.All(double.IsFinite)))
        {
            throw new LiaisonException("not-finite");
        }

        var (height, width) = (Math.Max(1, rows.Count), Math.Max(1, count));
        var matrix = Matrix<double>.Build.Dense(height, width, (i, j) => i < rows.Count && j < count ? rows[i][j] / Scales[j] : 0);
        var right = Vector<double>.Build.Dense(height, i => i < rows.Count ? -rows[i][count] : 0);
        Vector<double> found;
        if (height == width && matrix.LU() is var lu && lu.U.Diagonal().AbsoluteMinimum() > 1e-4)
        {
            (found, Free) = (lu.Solve(right), []);
        }
        else
        {
            var svd = matrix.Svd();
            var rank = svd.S.Count(value => value > Tolerance);
            var along = svd.U.TransposeThisAndMultiply(right);
            found = svd.VT.TransposeThisAndMultiply(Vector<double>.Build.Dense(width, i => i < rank ? along[i] / svd.S[i] : 0));
            Free = [.. Enumerable.Range(rank, count - rank).Select(i => Unscaled(svd.VT.Row(i), 1e-10))];
        }

        var residual = (matrix * found) - right;
        Exist = residual.L2Norm() <= 1e-8 * right.L2Norm();
        (Residual, Values) = (residual.ToArray(), Unscaled(found, 1e-13 * found.AbsoluteMaximum()));
    }

    /// <summary>The length of each column. They are scaled to 1, so that ranks do not depend on units.</summary>
    public double[] Scales { get; }

    /// <summary>The least one; when none exists, what comes nearest.</summary>
    public double[] Values { get; }

    /// <summary>A basis of the solutions of A x = 0.</summary>
    public IReadOnlyList<double[]> Free { get; }

    public bool Exist { get; }

    public double[] Residual { get; }

    public int Rank => Values.Length - Free.Count;

    /// <summary>True when a combination of the unknowns is the same in all the solutions.</summary>
    public bool Fix(double[] weights, double size) =>
        Free.All(free => Math.Abs(free.Select((value, j) => value * weights[j]).Sum()) <= 1e-8 * size);

    public bool Fix(int column) => Free.All(free => Math.Abs(free[column] * Scales[column]) <= 1e-8);

    private double[] Unscaled(Vector<double> scaled, double noise) =>
        [.. Scales.Select((scale, j) => Math.Abs(scaled[j]) <= noise ? 0 : scaled[j] / scale)];
}

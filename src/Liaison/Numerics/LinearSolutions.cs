using MathNet.Numerics.LinearAlgebra.Double;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace Liaison.Numerics;

/// <summary>All the solutions of A x + b = 0, in numbers: one of them, and what may be added to it.</summary>
internal sealed class LinearSolutions
{
    // The rank is cut at Tolerance.Solved, so what follows from it is known a little less well.
    private const double Inconsistent = 10 * Tolerance.Solved;

    // A column, or an unknown beside the largest, that is this small is only the rounding of a zero.
    private const double Nothing = Tolerance.Rounding / 10;

    /// <param name="rows">The coefficients of each equation, then its constant term.</param>
    public LinearSolutions(IReadOnlyList<double[]> rows, int count)
    {
        if (!rows.All(row => row.All(double.IsFinite)))
        {
            throw new LiaisonException("not-finite");
        }

        Scales =
        [
            .. Enumerable.Range(0, count).Select(j => Math.Sqrt(rows.Sum(row => row[j] * row[j])) is > Nothing and var norm ? norm : 1),
        ];
        double[][] scaled = [.. rows.Select(row => Scales.Select((scale, j) => row[j] / scale).ToArray())];
        double[] right = [.. rows.Select(row => -row[count])];

        // The least solution is a combination of the rows.
        var span = Subspace.Of(count, scaled, Tolerance.Solved);
        var found = span.Combine(
            span.Dimension == 0 ? [] : LeastSquares(Array.ConvertAll(scaled, row => span.Basis.Select(row.Dot).ToArray()), right)
        );
        Values = Unscaled(found, Nothing * found.Select(Math.Abs).DefaultIfEmpty().Max());
        Free = [.. span.Complement.Basis.Select(free => Unscaled(free, Tolerance.Solved / 10))];
        Residual = [.. scaled.Select((row, i) => row.Dot(found) - right[i])];
        Exist = Residual.Norm() <= Inconsistent * right.Norm();
    }

    /// <summary>The length of each column. They are scaled to 1, so that ranks do not depend on units.</summary>
    public double[] Scales { get; }

    /// <summary>The least one; when none exists, what comes nearest.</summary>
    public double[] Values { get; }

    /// <summary>A basis of the solutions of A x = 0.</summary>
    public IReadOnlyList<double[]> Free { get; }

    public bool Exist { get; }

    public double[] Residual { get; }

    /// <summary>For independent columns. It solves by least squares when there are more rows.</summary>
    public static ISolver<double> Factor(Matrix matrix) => matrix.RowCount == matrix.ColumnCount ? matrix.LU() : matrix.QR();

    /// <summary>True when a combination of the unknowns is the same in all the solutions.</summary>
    public bool Fix(double[] weights, double size) => Free.All(free => Math.Abs(free.Dot(weights)) <= Inconsistent * size);

    public bool Fix(int column) => Free.All(free => Math.Abs(free[column] * Scales[column]) <= Inconsistent);

    private static double[] LeastSquares(double[][] rows, double[] right) =>
        Factor(DenseMatrix.OfRowArrays(rows)).Solve(new DenseVector(right)).ToArray();

    private double[] Unscaled(double[] scaled, double noise) =>
        [.. Scales.Select((scale, j) => Math.Abs(scaled[j]) <= noise ? 0 : scaled[j] / scale)];
}

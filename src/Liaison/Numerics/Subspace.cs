namespace Liaison.Numerics;

/// <summary>
/// A subspace of Rⁿ, by an orthonormal basis. Every numeric rank is the dimension of one. The vectors that span it must be scaled so that
/// 1 is large.
/// </summary>
internal sealed class Subspace
{
    // A remainder this short has lost enough digits to be no longer square to the basis.
    private const double Cancelled = 1e-3;

    private readonly int ambient;
    private readonly double tolerance;

    private Subspace(int ambient, double tolerance, List<double[]> basis) =>
        (this.ambient, this.tolerance, Basis) = (ambient, tolerance, basis);

    public IReadOnlyList<double[]> Basis { get; }

    public int Dimension => Basis.Count;

    /// <summary>All that is orthogonal to it: the solutions, when it is spanned by the rows of a system.</summary>
    public Subspace Complement => field ??= FindComplement();

    public static Subspace Of(int ambient, IEnumerable<double[]> vectors, double tolerance = Tolerance.Rank) =>
        new Subspace(ambient, tolerance, []).Plus(vectors);

    /// <summary>Gram–Schmidt, the longest remainder first. MathNet reveals a rank only by an SVD, which is slower and cannot grow.</summary>
    public Subspace Plus(IEnumerable<double[]> vectors)
    {
        var grown = Basis.ToList();
        var wider = new Subspace(ambient, tolerance, grown);
        var (rests, lengths) = (vectors.Select(Remainder).ToList(), new List<double>());
        lengths.AddRange(rests.Select(rest => rest.Norm()));
        while (grown.Count < ambient && lengths.Count > 0 && lengths.Max() is var longest && longest > tolerance)
        {
            var next = lengths.IndexOf(longest);
            var unit = (longest < Cancelled ? wider.Remainder(rests[next]) : rests[next]).Normalised();
            grown.Add(unit);
            rests.RemoveAt(next);
            lengths.RemoveAt(next);
            for (var i = 0; i < rests.Count; i++)
            {
                if (lengths[i] > tolerance && rests[i].Dot(unit) is not 0 and var along)
                {
                    rests[i].Add(-along, unit);
                    lengths[i] = rests[i].Norm();
                }
            }
        }

        return wider;
    }

    /// <summary>The subspace with one more direction; null when it holds that one already.</summary>
    public Subspace? Widened(double[] direction) =>
        Plus([direction.Normalised()]) is var wider && wider.Dimension > Dimension ? wider : null;

    /// <summary>What is left of a vector once its projection is taken away.</summary>
    public double[] Remainder(double[] vector)
    {
        var rest = (double[])vector.Clone();
        foreach (var unit in Basis)
        {
            rest.Add(-rest.Dot(unit), unit);
        }

        return rest;
    }

    /// <summary>The vector that has these components in its basis.</summary>
    public double[] Combine(double[] components)
    {
        var sum = new double[ambient];
        for (var i = 0; i < Dimension; i++)
        {
            sum.Add(components[i], Basis[i]);
        }

        return sum;
    }

    public bool Contains(double[] vector) => Remainder(vector).Norm() <= Tolerance.Same * vector.Norm();

    public Subspace Meet(Subspace other) => Complement.Plus(other.Complement.Basis).Complement;

    /// <summary>Its image under a linear map into a space of this dimension.</summary>
    public Subspace Map(int dimension, Func<double[], double[]> map) => Of(dimension, Basis.Select(map), tolerance);

    /// <summary>Its basis in reduced echelon form, by Gauss's method: each vector is 1 at its pivot, where the others are 0.</summary>
    public List<(int Pivot, double[] Vector)> Echelon()
    {
        var (left, found) = (Basis.Select(vector => (double[])vector.Clone()).ToList(), new List<(int Pivot, double[] Vector)>());
        foreach (var index in Enumerable.Range(0, ambient))
        {
            if (left.MaxBy(vector => Math.Abs(vector[index])) is { } largest && Math.Abs(largest[index]) > Tolerance.Same)
            {
                left.Remove(largest);
                var unit = largest.Scaled(1 / largest[index]);
                left.ForEach(vector => vector.Add(-vector[index], unit));
                found.ForEach(earlier => earlier.Vector.Add(-earlier.Vector[index], unit));
                found.Add((index, unit));
            }
        }

        return found;
    }

    private Subspace FindComplement()
    {
        var whole = new List<double[]>(Basis);
        var covered = new double[ambient];
        for (var counted = 0; whole.Count < ambient;)
        {
            for (; counted < whole.Count; counted++)
            {
                covered.Add(1, Array.ConvertAll(whole[counted], part => part * part));
            }

            var axis = ArrayVectors.Axis(ambient, Array.IndexOf(covered, covered.Min()));
            whole.Add(new Subspace(ambient, tolerance, whole).Remainder(axis).Normalised());
        }

        return new(ambient, tolerance, whole[Dimension..]);
    }
}

using System.Numerics;

namespace Liaison.Numerics;

/// <summary>
/// A subspace of Rⁿ, by an orthonormal basis. The vectors that span it must be scaled so that 1 is large and 1e-7 is noise.
/// </summary>
internal sealed class Subspace
{
    public const double Tolerance = 1e-7;

    /// <summary>Just above the noise of a rank: what is smaller, in a vector of length 1, is zero.</summary>
    public const double Noise = 10 * Tolerance;

    private readonly int ambient;

    private Subspace(int ambient, List<double[]> basis) => (this.ambient, Basis) = (ambient, basis);

    public IReadOnlyList<double[]> Basis { get; }

    public int Dimension => Basis.Count;

    /// <summary>All that is orthogonal to it: the solutions, when it is spanned by the rows of a system.</summary>
    public Subspace Complement => field ??= FindComplement();

    public static Subspace Of(int ambient, IEnumerable<double[]> vectors) => new Subspace(ambient, []).Plus(vectors);

    public static double Dot(double[] a, double[] b)
    {
        var (sums, i) = (Vector<double>.Zero, 0);
        for (; i + Vector<double>.Count <= a.Length; i += Vector<double>.Count)
        {
            sums += new Vector<double>(a, i) * new Vector<double>(b, i);
        }

        var sum = Vector.Sum(sums);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    public static double Length(double[] vector) => Math.Sqrt(Dot(vector, vector));

    public static double[] Scaled(double[] vector, double factor) => Array.ConvertAll(vector, part => part * factor);

    public static double[] Normalised(double[] vector) => Length(vector) is > 0 and var length ? Scaled(vector, 1 / length) : vector;

    public static double[] Axis(int length, int index) => [.. Enumerable.Range(0, length).Select(i => i == index ? 1.0 : 0)];

    /// <summary>Components that no simple relation ties, so that the vector lies in no subspace but by chance.</summary>
    public static double[] Unrelated(int length) => [.. Enumerable.Range(0, length).Select(i => 0.3 + (Math.Sqrt(2 + (5.1 * i)) % 1))];

    /// <summary>Adds a multiple of one vector to another, in place.</summary>
    public static void AddTo(double[] target, double factor, double[] vector)
    {
        var i = factor == 0 ? target.Length : 0;
        for (; i + Vector<double>.Count <= target.Length; i += Vector<double>.Count)
        {
            (new Vector<double>(target, i) + (factor * new Vector<double>(vector, i))).CopyTo(target, i);
        }

        for (; i < target.Length; i++)
        {
            target[i] += factor * vector[i];
        }
    }

    /// <summary>
    /// One step of Gauss's method: takes out the vector that is largest at an index, and clears that index in the others.
    /// </summary>
    public static double[]? Eliminate(List<double[]> vectors, int index)
    {
        if (vectors.MaxBy(vector => Math.Abs(vector[index])) is not { } pivot || Math.Abs(pivot[index]) <= Noise)
        {
            return null;
        }

        vectors.Remove(pivot);
        vectors.ForEach(vector => AddTo(vector, -vector[index] / pivot[index], pivot));
        return pivot;
    }

    /// <summary>Gram–Schmidt, the longest remainder first, which reveals the rank at a small part of the cost of an SVD.</summary>
    public Subspace Plus(IEnumerable<double[]> vectors)
    {
        var basis = Basis.ToList();
        var rests = vectors.Select(Remainder).Select(rest => (Vector: rest, Length: Length(rest))).ToList();
        while (rests.RemoveAll(rest => rest.Length <= Tolerance) >= 0 && rests.Count > 0)
        {
            var unit = Normalised(rests.MaxBy(rest => rest.Length).Vector);
            basis.Add(unit);
            for (var i = 0; i < rests.Count; i++)
            {
                if (Dot(rests[i].Vector, unit) is not 0 and var along)
                {
                    AddTo(rests[i].Vector, -along, unit);
                    rests[i] = (rests[i].Vector, Length(rests[i].Vector));
                }
            }
        }

        return new(ambient, basis);
    }

    /// <summary>What is left of a vector once its projection is taken away.</summary>
    public double[] Remainder(double[] vector)
    {
        var rest = (double[])vector.Clone();
        foreach (var unit in Basis)
        {
            AddTo(rest, -Dot(rest, unit), unit);
        }

        return rest;
    }

    /// <summary>The vector that has these components in its basis.</summary>
    public double[] Combine(double[] components)
    {
        var sum = new double[ambient];
        foreach (var (component, unit) in components.Zip(Basis))
        {
            AddTo(sum, component, unit);
        }

        return sum;
    }

    public bool Contains(double[] vector) => Length(Remainder(vector)) <= Noise * Length(vector);

    public Subspace Meet(Subspace other) => Complement.Plus(other.Complement.Basis).Complement;

    /// <summary>Its image under a linear map into a space of this dimension.</summary>
    public Subspace Map(int dimension, Func<double[], double[]> map) => Of(dimension, Basis.Select(map));

    private Subspace FindComplement()
    {
        var whole = new List<double[]>(Basis);
        var covered = new double[ambient];
        for (var counted = 0; whole.Count < ambient; )
        {
            for (; counted < whole.Count; counted++)
            {
                AddTo(covered, 1, Array.ConvertAll(whole[counted], part => part * part));
            }

            var axis = Axis(ambient, Array.IndexOf(covered, covered.Min()));
            whole.Add(Normalised(new Subspace(ambient, whole).Remainder(axis)));
        }

        return new(ambient, whole[Dimension..]);
    }
}

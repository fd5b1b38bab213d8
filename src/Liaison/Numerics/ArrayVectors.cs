using System.Numerics;

namespace Liaison.Numerics;

/// <summary>Arrays as vectors of Rⁿ.</summary>
internal static class ArrayVectors
{
    public static double[] Axis(int length, int index) => [.. Enumerable.Range(0, length).Select(i => i == index ? 1.0 : 0)];

    /// <summary>Components that no simple relation ties, so that the vector lies in no subspace but by chance.</summary>
    public static double[] Unrelated(int length) => [.. Enumerable.Range(0, length).Select(i => 0.3 + (Math.Sqrt(2 + (5.1 * i)) % 1))];

    public static double Dot(this double[] a, double[] b)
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

    public static double Norm(this double[] vector) => Math.Sqrt(vector.Dot(vector));

    public static double[] Scaled(this double[] vector, double factor) => Array.ConvertAll(vector, part => part * factor);

    /// <summary>The same direction with length 1. The zero vector stays zero.</summary>
    public static double[] Normalised(this double[] vector) =>
        vector.Norm() is > 0 and var length ? Array.ConvertAll(vector, part => part / length) : vector;

    /// <summary>Adds a multiple of another vector, in place.</summary>
    public static void Add(this double[] target, double factor, double[] vector)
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
}

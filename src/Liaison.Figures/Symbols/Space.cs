using Liaison.Geometry;

namespace Liaison.Figures.Symbols;

/// <summary>The little geometry that laying out needs.</summary>
internal static class Space
{
    public static Vector3 Mean(this IEnumerable<Vector3> points)
    {
        var (sum, count) = points.Aggregate((Sum: Vector3.Zero, Count: 0), (total, point) => (total.Sum + point, total.Count + 1));
        return sum / Math.Max(1, count);
    }

    /// <summary>What is left of a vector without its part along a unit direction.</summary>
    public static Vector3 Without(this Vector3 vector, Vector3 direction) => vector - vector.Dot(direction) * direction;

    public static bool IsNear(this Vector3 a, Vector3 b, double within = 0.5) => (a - b).Length < within;

    public static bool IsAlong(this Vector3 a, Vector3 b) => Math.Abs(a.Unit.Dot(b.Unit)) > 0.999;

    /// <summary>The point of a segment that is nearest to another.</summary>
    public static Vector3 Foot(this Vector3 point, Vector3 from, Vector3 to) =>
        (to - from).Dot(to - from) is > 1e-12 and var square
            ? from + Math.Clamp((point - from).Dot(to - from) / square, 0, 1) * (to - from)
            : from;

    /// <summary>The first of each group of points that stand together.</summary>
    public static List<Vector3> Apart(this IEnumerable<Vector3> points, double within = 0.5)
    {
        var kept = new List<Vector3>();
        foreach (var point in points.Where(point => !kept.Exists(other => other.IsNear(point, within))))
            kept.Add(point);
        return kept;
    }

    /// <summary>The first of the cheapest. Costs are rounded, so that a tie is not settled by the last digit of a sine.</summary>
    public static T Cheapest<T>(this IEnumerable<T> choices, Func<T, double> cost) =>
        choices.MinBy(choice => Math.Round(cost(choice) + 1e-7, 4))!;

    /// <summary>At most <paramref name="count"/> items, evenly spread from the first to the last.</summary>
    public static List<T> Spread<T>(this IReadOnlyList<T> items, int count) =>
        items.Count <= count ? [.. items] : [.. Enumerable.Range(0, count).Select(index => items[index * (items.Count - 1) / (count - 1)])];
}

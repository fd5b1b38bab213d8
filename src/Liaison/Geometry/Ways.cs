namespace Liaison.Geometry;

/// <summary>The several ways between two vertices that a closed chain offers.</summary>
internal static class Ways
{
    private const int MostWays = 6;

    /// <summary>The cheapest path, then the cheapest that avoids each of its edges in turn. Empty when there is none.</summary>
    public static IEnumerable<List<Crossing>> Paths(this Graph graph, string from, string to, Func<int, double> cost) =>
        graph.Path(from, to, cost) is not { } best
            ? []
            : best.Select(avoided => graph.Path(from, to, edge => edge == avoided.Edge ? double.PositiveInfinity : cost(edge)))
                .OfType<List<Crossing>>()
                .Prepend(best)
                .DistinctBy(way => string.Join(',', way.Select(crossing => crossing.Edge)))
                .Take(MostWays);

    /// <summary>The ways to write Chasles's relation between two points.</summary>
    public static IEnumerable<List<Leg>> Paths(this PointGraph points, string from, string to, Func<Leg, double> cost) =>
        points.Graph.Paths(from, to, edge => 0.1 + cost(points.Legs[edge])).Select(way => way.ConvertAll(points.LegOf));
}

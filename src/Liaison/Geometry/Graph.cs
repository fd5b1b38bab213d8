using System.Collections;

namespace Liaison.Geometry;

/// <summary>An edge of a graph, by its index, taken forward or backward.</summary>
internal readonly record struct Crossing(int Edge, bool IsForward);

/// <summary>Paths and cycles of a graph whose vertices are names: points joined by vectors, bases by turns, bodies by joints.</summary>
internal sealed class Graph(IReadOnlyList<(string From, string To)> edges)
{
    private const int MostPaths = 6;

    private readonly ILookup<string, Crossing> leaving = edges
        .SelectMany((edge, i) => (KeyValuePair<string, Crossing>[])[new(edge.From, new(i, true)), new(edge.To, new(i, false))])
        .ToLookup(entry => entry.Key, entry => entry.Value);

    public string Start(Crossing crossing) => crossing.IsForward ? edges[crossing.Edge].From : edges[crossing.Edge].To;

    public string End(Crossing crossing) => crossing.IsForward ? edges[crossing.Edge].To : edges[crossing.Edge].From;

    /// <summary>For each vertex that can be reached, the last crossing of the cheapest way to it; null for the start.</summary>
    /// <param name="cost">An edge's cost, 1 by default; infinite to forbid it.</param>
    public Dictionary<string, Crossing?> Tree(string from, Func<int, double>? cost = null, string? until = null)
    {
        var reached = new Dictionary<string, Crossing?>();
        var queue = new PriorityQueue<(string Vertex, Crossing? By), (double Cost, int Order)>([((from, null), (0, 0))]);
        for (var order = 1; queue.TryDequeue(out var next, out var so) && (until is null || !reached.ContainsKey(until));)
        {
            foreach (var crossing in reached.TryAdd(next.Vertex, next.By) ? leaving[next.Vertex] : [])
            {
                if (so.Cost + (cost?.Invoke(crossing.Edge) ?? 1) is var total && double.IsFinite(total))
                {
                    queue.Enqueue((End(crossing), crossing), (total, order++));
                }
            }
        }

        return reached;
    }

    /// <summary>The cheapest path, or null when there is none.</summary>
    public List<Crossing>? Path(string from, string to, Func<int, double>? cost = null)
    {
        var tree = Tree(from, cost, to);
        if (!tree.TryGetValue(to, out var last))
        {
            return null;
        }

        var path = new List<Crossing>();
        for (; last is { } crossing; last = tree[Start(crossing)])
        {
            path.Add(crossing);
        }

        path.Reverse();
        return path;
    }

    /// <summary>The cheapest path, then the cheapest that avoids each of its edges in turn. Empty when there is none.</summary>
    public IEnumerable<List<Crossing>> Paths(string from, string to, Func<int, double> cost) =>
        Path(from, to, cost) is not { } best
            ? []
            : best.Select(avoided => Path(from, to, edge => edge == avoided.Edge ? double.PositiveInfinity : cost(edge)))
                .OfType<List<Crossing>>()
                .Prepend(best)
                .DistinctBy(path => string.Join(',', path.Select(crossing => crossing.Edge)))
                .Take(MostPaths);

    /// <summary>A full set of independent cycles, the short ones first unless a rule says which to take next.</summary>
    /// <param name="next">Given the candidates and the cycles taken so far, the candidate to take.</param>
    public List<List<Crossing>> Cycles(Func<List<List<Crossing>>, List<List<Crossing>>, List<Crossing>>? next = null)
    {
        // The shortest cycle through each edge may not span them all; those closed by the edges in order do.
        var candidates = Enumerable
            .Range(0, edges.Count)
            .SelectMany(i => (List<Crossing>?[])[Through(i, other => other != i), Through(i, other => other < i)])
            .OfType<List<Crossing>>()
            .DistinctBy(cycle => string.Join(',', cycle.Select(crossing => crossing.Edge).Order()))
            .OrderBy(cycle => cycle.Count)
            .ToList();
        var rests = candidates.ToDictionary(
            cycle => cycle,
            cycle => new BitArray([.. edges.Select((_, i) => cycle.Exists(crossing => crossing.Edge == i))])
        );
        var taken = new List<List<Crossing>>();
        while (candidates.Count > 0)
        {
            taken.Add(next?.Invoke(candidates, taken) ?? candidates[0]);
            var rest = new BitArray(rests[taken[^1]]);
            var pivot = Enumerable.Range(0, edges.Count).First(i => rest[i]);
            candidates.RemoveAll(cycle => rests[cycle][pivot] && !rests[cycle].Xor(rest).HasAnySet());
        }

        return taken;
    }

    /// <summary>The same cycle, read from one of its vertices.</summary>
    public List<Crossing> From(List<Crossing> cycle, string vertex)
    {
        var at = cycle.FindIndex(crossing => Start(crossing) == vertex);
        return [.. cycle[at..], .. cycle[..at]];
    }

    private List<Crossing>? Through(int edge, Func<int, bool> allowed) =>
        Path(edges[edge].To, edges[edge].From, other => allowed(other) ? 1 : double.PositiveInfinity) is { } back
            ? [new(edge, true), .. back]
            : null;
}

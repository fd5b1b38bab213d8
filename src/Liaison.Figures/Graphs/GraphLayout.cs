using System.Numerics;

namespace Liaison.Figures.Graphs;

/// <summary>
/// Places a graph's nodes about one unit from their neighbours, by stress majorisation: a loop becomes a regular polygon, a chain a line.
/// Of several seeded starts, the one with the fewest crossings is kept.
/// </summary>
internal static class GraphLayout
{
    public static Complex[] Of(int count, IEnumerable<(int A, int B)> links)
    {
        var edges = links
            .Where(link => link.A != link.B)
            .Select(link => (A: Math.Min(link.A, link.B), B: Math.Max(link.A, link.B)))
            .Distinct()
            .ToList();
        if (Chain(count, edges) is { } chain)
            return chain;
        var wanted = Distances(count, edges);
        var random = new Random(1);
        var (best, least) = (Array.Empty<Complex>(), double.MaxValue);
        for (var start = 0; start < Math.Clamp(3000 / (count * count + 1), 1, 40); start++)
        {
            var nodes = Enumerable
                .Range(0, count)
                .Select(node =>
                    start == 0
                        ? Complex.FromPolarCoordinates(count / 6.0, -Math.Tau * node / count)
                        : new(random.NextDouble(), random.NextDouble())
                )
                .ToArray();
            var cost = Relax(nodes, wanted) + 3 * Faults(nodes, edges);
            if (cost < least - 0.01)
                (best, least) = (nodes, cost);
        }
        return Upright(best, edges);
    }

    /// <summary>An open chain from the ground goes to and fro in rows, so that it fits a page.</summary>
    private static Complex[]? Chain(int count, List<(int A, int B)> edges)
    {
        var (nodes, order, perRow) = (new Complex[count], new List<int> { 0 }, count > 5 ? 4 : 5);
        while (
            edges
                .Where(edge => edge.A == order[^1] || edge.B == order[^1])
                .Select(edge => edge.A + edge.B - order[^1])
                .Except(order)
                .ToList()
                is [var next]
        )
        {
            var (row, column) = Math.DivRem(order.Count, perRow);
            nodes[next] = new(row % 2 == 0 ? column : perRow - 1 - column, row);
            order.Add(next);
        }
        return order.Count == count ? nodes : null;
    }

    private static double[,] Distances(int count, List<(int A, int B)> edges)
    {
        var neighbours = edges.Concat(edges.Select(edge => (A: edge.B, B: edge.A))).ToLookup(edge => edge.A, edge => edge.B);
        var wanted = new double[count, count];
        for (var from = 0; from < count; from++)
        {
            var hops = new Dictionary<int, int> { [from] = 0 };
            for (var queue = new Queue<int>([from]); queue.TryDequeue(out var node);)
            {
                foreach (var next in neighbours[node].Where(next => hops.TryAdd(next, hops[node] + 1)))
                    queue.Enqueue(next);
            }
            // Drawing far nodes together keeps a large graph compact.
            for (var to = 0; to < count; to++)
                wanted[from, to] = Math.Pow(hops.GetValueOrDefault(to, 2), count > 5 ? 0.8 : 1);
        }
        return wanted;
    }

    private static double Relax(Complex[] nodes, double[,] wanted)
    {
        var stress = 0.0;
        for (var round = 0; round < 300 && nodes.Length > 1; round++)
        {
            stress = 0;
            for (var node = 0; node < nodes.Length; node++)
            {
                var (sum, total) = (Complex.Zero, 0.0);
                for (var other = 0; other < nodes.Length; other++)
                {
                    if (other == node)
                        continue;
                    var (gap, distance) = (nodes[node] - nodes[other], wanted[node, other]);
                    var (weight, length) = (1 / (distance * distance), Math.Max(gap.Magnitude, 1e-9));
                    (sum, total) = (sum + weight * (nodes[other] + gap * (distance / length)), total + weight);
                    stress += weight * (length - distance) * (length - distance);
                }
                nodes[node] = sum / total;
            }
        }
        return stress;
    }

    private static int Faults(Complex[] nodes, List<(int A, int B)> edges) =>
        edges.Sum(edge =>
        {
            Complex Seen(int node) => (nodes[node] - nodes[edge.A]) / (nodes[edge.B] - nodes[edge.A]);
            var others = edges
                .Where(other => new[] { edge.A, edge.B, other.A, other.B }.Distinct().Count() == 4)
                .Select(other => (P: Seen(other.A), Q: Seen(other.B)));
            return others.Count(o =>
                    o.P.Imaginary * o.Q.Imaginary < 0 && (o.P + (o.Q - o.P) * o.P.Imaginary / (o.P - o.Q).Imaginary).Real is > 0 and < 1
                )
                + 3
                    * Enumerable
                        .Range(0, nodes.Length)
                        .Count(node => Seen(node) is { Real: > 0.05 and < 0.95, Imaginary: > -0.2 and < 0.2 });
        });

    /// <summary>
    /// Turns the drawing so that it is wide, its edges level where they can be, the ground low on the left and body 1 above.
    /// </summary>
    private static Complex[] Upright(Complex[] nodes, List<(int A, int B)> edges)
    {
        if (edges.Count == 0)
            return nodes;
        var poses =
            from edge in edges.Append((A: 0, B: nodes.Length - 1))
            from quarter in new[] { Complex.One, -Complex.One, Complex.ImaginaryOne, -Complex.ImaginaryOne }
            from mirrored in new List<bool> { false, true }
            let turn = quarter * Complex.FromPolarCoordinates(1, -(nodes[edge.B] - nodes[edge.A]).Phase)
            select nodes.Select(node => (node - nodes[0]) * turn).Select(node => mirrored ? Complex.Conjugate(node) : node).ToArray();
        var upright = poses.MinBy(pose =>
        {
            var box = Box.Of(pose);
            var slanted = edges.Count(edge =>
                pose[edge.A] - pose[edge.B] is var step && Math.Min(Math.Abs(step.Real), Math.Abs(step.Imaginary)) > 0.02
            );
            return Math.Round(2 * box.Height + 0.3 * slanted - 0.3 * box.Left - 0.3 * box.Bottom - 0.1 * pose[1].Imaginary, 2);
        })!;
        // What is nearly level or upright is made exactly so.
        return [.. upright.Select(node => new Complex(Snapped(node, point => point.Real), Snapped(node, point => point.Imaginary)))];

        double Snapped(Complex node, Func<Complex, double> coordinate) =>
            upright.Select(coordinate).First(other => Math.Abs(other - coordinate(node)) < 0.12);
    }
}

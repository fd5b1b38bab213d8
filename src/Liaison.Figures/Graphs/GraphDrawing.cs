using Liaison.Figures.Symbols;
using Liaison.Geometry;

namespace Liaison.Figures.Graphs;

/// <summary>A body: its number, and the name that it may have.</summary>
internal sealed record GraphNode(string Id, string? Name, Pen Pen);

/// <summary>A joint, or an action between two bodies. With no <paramref name="From"/>, an action from outside.</summary>
internal sealed record GraphEdge(int? From, int To, Caption Caption, Pen Pen);

/// <summary>A joint graph as plain data, which its user may recolour or add to before it is drawn. Node 0 is the ground.</summary>
internal sealed record GraphDrawing(string Description, IReadOnlyList<GraphNode> Nodes, IReadOnlyList<GraphEdge> Edges)
{
    private const double Radius = 15;

    /// <summary>Draws over the graph, in pixels, given the centres of the nodes.</summary>
    public Action<Canvas, IReadOnlyList<Vector3>>? Overlay { get; init; }

    public Figure Draw()
    {
        var bundles = Edges
            .Where(edge => edge.From is not null)
            .GroupBy(edge => (A: Math.Min(edge.From!.Value, edge.To), B: Math.Max(edge.From!.Value, edge.To)))
            .ToList();
        var unit = GraphLayout.Of(Nodes.Count, bundles.Select(bundle => bundle.Key));
        // Captions inside a loop, or between parallel joints, need more room than those round a single loop.
        var isCrowded = bundles.Count > Nodes.Count || (Nodes.Count < 5 && bundles.Exists(bundle => bundle.Count() > 1));
        var widest = Edges.Select(edge => edge.Caption.Width).DefaultIfEmpty().Max();
        var (across, up) = (Math.Clamp(widest + (isCrowded ? 100 : 62), 130, 290), isCrowded ? 150 : 115);
        var spread =
            (bundles.Count > Nodes.Count || (bundles.Count, Nodes.Count) is (3, 3)) && bundles.Exists(bundle => bundle.Count() > 1)
                ? 1.3
                : 1;
        Vector3[] centres =
        [
            .. unit.Select(node => new Vector3(Math.Round(node.Real * across * spread), Math.Round(node.Imaginary * up * spread), 0)),
        ];
        return new Drawing(Description) { Scale = 1 }.Still(canvas =>
        {
            var taken = Nodes.Select(_ => new List<Vector3>()).ToArray();
            foreach (var bundle in bundles)
            {
                var (a, b) = bundle.Key;
                foreach (var (rank, edge) in bundle.Index())
                {
                    var apex = DrawEdge(
                        canvas,
                        edge,
                        centres[a],
                        centres[b],
                        (bundle.Count() - 1) / 2.0 - rank,
                        centres.Mean(),
                        bundle.Count() > 2
                    );
                    taken[a].Add((apex - centres[a]).Unit);
                    taken[b].Add((apex - centres[b]).Unit);
                }
            }
            foreach (var (index, node) in Nodes.Index())
                DrawNode(canvas, index, node, centres[index], taken[index]);
            Overlay?.Invoke(canvas, centres);
        });
    }

    private static Vector3 DrawEdge(Canvas canvas, GraphEdge edge, Vector3 a, Vector3 b, double rank, Vector3 middle, bool hasInnerCaptions)
    {
        var side = canvas.View.Across(b - a);
        var room = hasInnerCaptions ? 20 + Math.Abs(side.X) * edge.Caption.Width + Math.Abs(side.Y) * edge.Caption.Height : 44;
        var bow = rank * room * side;
        var (p, q) = (a + (b - a) / 4 + 4 * bow / 3, b + (a - b) / 4 + 4 * bow / 3);
        canvas.Path("MC", [a, p, q, b], edge.Pen);
        var apex = (a + b) / 2 + bow;
        var outward = (rank == 0 ? (apex - middle).Dot(side) + 0.01 * side.Y : rank) < 0 ? -side : side;
        canvas.Label(rank == 0 ? [(apex, outward), (apex, -outward), .. canvas.Beside(a, b)] : [(apex, outward)], edge.Caption, edge.Pen);
        return apex;
    }

    private void DrawNode(Canvas canvas, int index, GraphNode node, Vector3 centre, List<Vector3> taken)
    {
        var caption = Caption.Bold(node.Id) with { Size = 16 };
        var radius = Math.Max(Radius, caption.Width / 2 + 6);
        if (index == 0)
        {
            var down = Free(4, -Math.PI / 2);
            var (foot, edge) = (centre + (radius + 9) * down, 14 * canvas.View.Across(down));
            canvas.Line(centre, foot, node.Pen with { Width = 1.4 });
            canvas.Ground(foot - edge, foot + edge, node.Pen with { Width = 1.4 });
        }
        foreach (var load in Edges.Where(edge => edge.From is null && edge.To == index))
        {
            var way = Free(16, Math.PI / 2);
            canvas.Arrow(centre + (radius + 44) * way, centre + (radius + 2) * way, load.Pen);
            canvas.Label(centre + (radius + 44) * way, load.Caption, load.Pen, way);
        }
        canvas.Circle(centre, radius, node.Pen, Fill.Paper);
        canvas.Text(centre, caption, node.Pen);
        if (node.Name is { Length: > 0 } name)
        {
            var ways = Enumerable.Range(0, 4).Select(_ => Free(8, Math.PI / 2)).ToList();
            canvas.Label(ways.Select(way => (centre + radius * way, way)), new([new(name, Italic: true)], 14), node.Pen);
        }

        // The heading, among so many round the node, that is farthest from those in use.
        Vector3 Free(int headings, double first)
        {
            var way = Enumerable
                .Range(0, headings)
                .Select(step => canvas.View.Heading(first + Math.Tau * step / headings))
                .Cheapest(heading => taken.Select(heading.Dot).Append(headings == 4 ? 0.6 : -0.3).Max());
            taken.Add(way);
            return way;
        }
    }
}

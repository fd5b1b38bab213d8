using Liaison.Figures.Diagrams;
using Liaison.Figures.Graphs;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Figures;

/// <summary>The figures of statics.</summary>
public static class StaticsFigures
{
    /// <summary>The kinematic diagram with the file's actions and the weights drawn on it.</summary>
    public static Figure LoadDiagram(this Mechanism mechanism) =>
        new Sketch(mechanism)
        {
            Description = new Phrase("figure-loads", mechanism.Name).ToString(),
            Overlay = (canvas, pose) => new EffortArrows(canvas, pose, mechanism.Bodies).DrawLoads(),
        }
            .Outlined()
            .Still()
            .MadeFrom(mechanism, "loads");

    /// <summary>
    /// The free-body diagram: the set alone, and an arrow for each load and each unknown, in the colour of the body that exerts it.
    /// </summary>
    public static Figure Diagram(this Isolation isolation) =>
        FreeBody(isolation, (canvas, pose) =>
            {
                var arrows = new EffortArrows(canvas, pose, isolation.Bodies);
                isolation.Actions.ForEach(entry => arrows.Draw(entry.Effort, entry.Sign));
            })
            .Still()
            .MadeFrom(isolation.Mechanism, "free-body", isolation.Bodies.Select(body => body.Name));

    /// <summary>The graph with the set picked out. What crosses its edge is external; the rest is faded.</summary>
    public static Figure Graph(this Isolation isolation)
    {
        var (whole, inside) = (
            JointGraph.Of(isolation.Mechanism, withActions: true),
            isolation.Bodies.Select(body => (int?)body.Index).ToHashSet()
        );
        return (
            whole with
            {
                Description = new Phrase("figure-isolation-graph", Theorem.Named(isolation.Bodies)).ToString(),
                Edges =
                [
                    .. whole.Edges.Select(edge =>
                        inside.Contains(edge.From) != inside.Contains(edge.To) ? edge : edge with { Pen = edge.Pen with { Opacity = 0.4 } }
                    ),
                ],
                Overlay = (canvas, centres) =>
                {
                    var links = whole
                        .Edges.Where(edge => inside.Contains(edge.From) && inside.Contains(edge.To))
                        .Select(edge => (edge.From!.Value, edge.To))
                        .Concat(inside.Select(node => (node!.Value, node.Value)))
                        .ToList();
                    canvas.IsBackdrop = true;
                    canvas.Path(
                        string.Concat(links.Select(_ => "ML")),
                        links.SelectMany(link => (Vector3[])[centres[link.Item1], centres[link.Item2] + (0.2 * Vector3.UnitX)]),
                        Pen.Orange with
                        {
                            Width = 54,
                            Opacity = 0.2,
                        }
                    );
                    foreach (var node in inside)
                    {
                        canvas.Include(centres[node!.Value] + new Vector3(27, 27, 0));
                        canvas.Include(centres[node.Value] - new Vector3(27, 27, 0));
                    }
                },
            }
        ).Draw();
    }

    /// <summary>Graphical statics, to scale, for a body under two or three forces.</summary>
    /// <param name="knownFrom">The body whose force an earlier isolation gave. By default it starts from a given load.</param>
    public static GraphicalStatics Graphically(this Isolation isolation, string? knownFrom = null) =>
        new(isolation, new(isolation, knownFrom is null ? null : isolation.Mechanism.FindBody(knownFrom)));

    /// <summary>An effort over the whole motion, with the dead points: the poses where an output stops and turns back.</summary>
    public static Chart PlotEffort(this Mechanism mechanism, params string[] questions)
    {
        var sweep = mechanism.Sweep();
        var stops = mechanism.Outputs.Take(1).SelectMany(output => sweep.Reversals(output.Symbol));
        return mechanism
            .Plot(questions.Length > 0 ? questions : [.. mechanism.Unknowns.Select(unknown => unknown.Name)])
            .With([.. stops.Select(value => ChartMark.Vertical(value / sweep.Input.Unit.Factor, Wording.Of("plot-dead-point")))])
            .MadeFrom(mechanism, "effort", questions);
    }

    /// <summary>Each contact's cone of friction, with the reaction that equilibrium asks of it.</summary>
    /// <param name="limit"><c>min(P)</c> or <c>max(P)</c>, to draw that limit. By default, the equilibrium that needs the least
    /// friction.</param>
    public static Figure Cones(this Mechanism mechanism, string? limit = null) =>
        FrictionCones.Draw(mechanism, limit).MadeFrom(mechanism, "cones", limit);

    /// <summary>The shape, with its centroid.</summary>
    public static Figure Diagram(this Shape shape) => RegionDrawing.Of(shape.Mechanism, shape.Patches, withCentroid: true);

    /// <summary>The load as small arrows, and its resultant on the central axis.</summary>
    public static Figure Diagram(this SpreadLoad load) => RegionDrawing.Of(load);

    /// <summary>The resultant and the moment at the wrench's point, and its central axis.</summary>
    public static Figure Diagram(this Wrench wrench) =>
        new Sketch(wrench.Mechanism)
        {
            Description = Wording.Of("figure-wrench"),
            Overlay = (canvas, pose) => new EffortArrows(canvas, pose, wrench.Mechanism.Bodies).DrawWrench(wrench),
        }.Bare.Still();

    internal static Sketch FreeBody(Isolation isolation, Action<Canvas, Pose> overlay) =>
        new Sketch(isolation.Mechanism)
        {
            Description = new Phrase(
                "figure-free-body",
                Theorem.Named(isolation.Bodies),
                isolation.Actions.ConvertAll(entry => entry.Effort.Description)
            ).ToString(),
            PenOf = body => isolation.Bodies.Contains(body) ? Pen.Body(body.Index) : Pen.Body(body.Index).Hidden,
            Viewpoint = isolation.Mechanism.Plane is null ? Viewpoint.Perspective : Viewpoint.Automatic,
            Overlay = overlay,
        }.Bare.Outlined();
}

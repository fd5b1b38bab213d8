using Liaison.Figures.Symbols;
using Liaison.Geometry;

namespace Liaison.Figures.Diagrams;

/// <summary>
/// The bars that make one solid of a body's half-symbols and points; or a plate, if it has only pins, and points out of their line.
/// </summary>
internal sealed record Skeleton(int Body, IReadOnlyList<Vector3[]> Bars, IReadOnlyList<Vector3> Plate, double Cost) : Shape(Body)
{
    public override (Vector3, Vector3)[] Strokes => [.. Bars.Append([.. Plate, .. Plate.Take(1)]).SelectMany(bar => bar.Zip(bar.Skip(1)))];

    /// <param name="fitted">The body's joints that have a fitting so far. The centres of the others count as plain points.</param>
    public static Skeleton Of(Scene scene, int body, IReadOnlyList<(SceneJoint Joint, Fitting Fitting)> fitted)
    {
        // Each piece of the ground carries its own hatching instead.
        if (body == 0)
            return new(0, [], [], 0);
        var fittings = fitted.Select(entry => entry.Fitting).ToList();
        var shapes = fittings.SelectMany(fitting => fitting.Shapes).ToList();
        // The two bearings of a Cardan's fork are joined to each other before anything else.
        var fork = fittings
            .Select(fitting => fitting.Shapes.Where(shape => shape is Sleeve && shape.Body == body).ToList())
            .FirstOrDefault(sleeves => sleeves.Count == 2, []);
        var own = fork.Union(shapes.Where(shape => shape.Body == body)).ToList();
        var centres = fitted
            .Select(entry => entry.Joint)
            .Where(joint => joint.Normal == default)
            .Select(joint => joint.Centre)
            .OfType<Vector3>()
            .Concat(own.OfType<Sleeve>().Select(sleeve => sleeve.Centre))
            .Concat(
                fittings
                    .Where(fitting => fitting.Shapes.Any(shape => shape.Body == body && shape is Ball or Wedge or Weld))
                    .Select(fitting => fitting.Centre)
            )
            .ToList();
        var points = scene
            .Bodies[body]
            .Points.Where(point => !centres.Exists(centre => centre.IsNear(point)) && !own.Exists(shape => shape.Carries(point)))
            .ToList();
        List<Port[]> ends =
        [
            .. own.Select(shape => shape.Ports).Where(ports => ports.Length > 0),
            .. points.Select(point => new Port[] { new(point) }),
        ];
        if (ends.Count == 0)
            return new(body, [], [], 0);
        // A body that is only a pin gets an arm, or it would not be seen.
        if (ends is [[{ IsFree: true } pin]] && own.TrueForAll(shape => shape is Ring or Hub))
            return new(
                body,
                [
                    [pin.At, pin.At + 44 * scene.Sides(body, default)[1]],
                ],
                [],
                0
            );
        if (
            own.Count > 1
            && own.TrueForAll(shape => shape is Ring or Hub)
            && scene.IsFlat
            && Hull(scene.View, [.. ends.Select(ports => ports[0].At)]) is { Count: > 2 } plate
        )
        {
            return new(body, [], plate, 0);
        }

        var router = new Router(scene.View, [.. shapes.SelectMany(shape => shape.Blobs)]);
        var (bars, cost) = (new List<Vector3[]>(), 0.0);
        // Prim's tree, where a new bar may also branch from an earlier one. Lone points come last, so that they hang from the main bars.
        var marked = ends.TakeLast(points.Count).Where(end => !ends.Exists(other => Router.Touches(other, end))).ToList();
        var waiting = ends.Skip(1).Select(end => (End: end, Best: router.Join(ends[0], end))).ToList();
        while (waiting.Count > 0)
        {
            var next =
                fork.Count > 0 && bars.Count == 0
                    ? waiting[0]
                    : waiting.Cheapest(entry => entry.Best.Cost + (marked.Contains(entry.End) ? 1e4 : 0));
            bars.Add(next.Best.Bar);
            cost += next.Best.Cost;
            waiting =
            [
                .. waiting
                    .Where(entry => entry.End != next.End)
                    .Select(entry =>
                        (
                            entry.End,
                            new[] { entry.Best, router.Join(next.End, entry.End) }
                                .Concat(router.Branches(next.Best.Bar, entry.End))
                                .Cheapest(route => route.Cost)
                        )
                    ),
            ];
        }
        var skeleton = new Skeleton(body, [.. bars.Where(bar => bar.Length > 1)], [], cost);
        var strokes = own.Append(skeleton).SelectMany(shape => shape.Strokes).ToList();
        var astray = scene
            .Bodies[body]
            .Spine.Count(middle => !strokes.Exists(stroke => middle.Foot(stroke.From, stroke.To).IsNear(middle, 9)));
        return skeleton with { Cost = cost + Dislike.BarOffItsVector * astray };
    }

    public override void Draw(Stage stage)
    {
        if (Plate.Count > 0)
        {
            var brush = stage.Brush(Body, Plate[0], Layer.Bar);
            stage.Canvas.Polygon(Plate.Select(brush.World), brush.Pen, Fill.Tint);
        }
        var eye = stage.Shifts[Body].Inverse.Turn(stage.Canvas.View.TowardReader);
        foreach (var bar in Bars)
            stage.Brush(Body, bar.Cheapest(eye.Dot), Layer.Bar).Bar(bar);
    }

    /// <summary>The convex hull on the page, without the corners that hardly stand out.</summary>
    private static List<Vector3> Hull(View view, List<Vector3> points)
    {
        var sorted = points.Apart().OrderBy(point => Math.Round(point.Dot(view.Right), 3)).ThenBy(point => point.Dot(view.Up)).ToList();
        return [.. Chain(sorted), .. Chain(Enumerable.Reverse(sorted))];

        IEnumerable<Vector3> Chain(IEnumerable<Vector3> run)
        {
            var chain = new List<Vector3>();
            foreach (var point in run)
            {
                while (chain is [.., var a, var b] && (b - a).Cross((point - a).Unit).Dot(view.TowardReader) < 1)
                    chain.RemoveAt(chain.Count - 1);
                chain.Add(point);
            }
            return chain.SkipLast(1);
        }
    }
}

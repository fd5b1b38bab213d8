using Liaison.Figures.Symbols;
using Liaison.Geometry;

namespace Liaison.Figures.Diagrams;

/// <summary>The bars that make one solid of a body's half-symbols and points; or a plate, if it has three pins out of line.</summary>
internal sealed record Skeleton(int Body, IReadOnlyList<Vector3[]> Bars, IReadOnlyList<Vector3> Plate, double Cost) : Shape(Body)
{
    private const double PerPixel = 0.12;

    public override (Vector3, Vector3)[] Strokes =>
        [.. Bars.Append([.. Plate, .. Plate.Take(1)]).SelectMany(bar => bar.Zip(bar.Skip(1)))];

    public static Skeleton Of(Scene scene, int body, IReadOnlyList<Fitting> fittings)
    {
        // Each piece of the ground carries its own hatching instead.
        if (body == 0)
            return new(0, [], [], 0);
        var shapes = fittings.SelectMany(fitting => fitting.Shapes).ToList();
        var taken = scene.Joints.Where(joint => joint.Joins(body)).Select(joint => joint.Centre).OfType<Vector3>()
            .Concat(fittings.Select(fitting => fitting.Centre)).ToList();
        var points = scene.Bodies[body].Points.Where(point => !taken.Exists(centre => centre.IsNear(point)));
        List<Port[]> ends = [.. shapes.Where(shape => shape.Body == body).Select(shape => shape.Ports).Where(ports => ports.Length > 0),
            .. points.Select(point => new Port[] { new(point) })];
        if (ends.Count == 0)
            return new(body, [], [], 0);
        // A body that is only a pin gets an arm, or it would not be seen.
        if (ends is [[{ IsFree: true } pin]] && shapes.Where(shape => shape.Body == body).All(shape => shape is Ring or Hub))
            return new(body, [[pin.At, pin.At + 44 * scene.Sides(body, default)[1]]], [], 0);
        if (scene.IsFlat && ends.TrueForAll(ports => ports[0].IsFree) && !shapes.Exists(shape => shape is Wheel or Profile && shape.Body == body)
            && Hull(scene.View, [.. ends.Select(ports => ports[0].At)]) is { Count: > 2 } plate)
        {
            return new(body, [], plate, 0);
        }

        var router = new Router(scene.View, [.. shapes.SelectMany(shape => shape.Blobs)]);
        var (bars, cost) = (new List<Vector3[]>(), 0.0);
        var waiting = ends.Skip(1).Select(end => (End: end, Best: router.Join(ends[0], end))).ToList();
        while (waiting.Count > 0)
        {
            var next = waiting.Cheapest(entry => entry.Best.Cost);
            bars.Add(next.Best.Bar);
            cost += next.Best.Cost;
            waiting = [.. waiting.Where(entry => entry.End != next.End)
                .Select(entry => (entry.End, new[] { entry.Best, router.Join(next.End, entry.End) }.Cheapest(route => route.Cost)))];
        }
        return new(body, [.. bars.Where(bar => bar.Length > 1)], [], cost);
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

    /// <summary>Joins two ports as a draughtsman would: straight between pins, by square elbows from a stem or a shaft, round the symbols.</summary>
    private sealed class Router(View view, Blob[] blobs)
    {
        public (Vector3[] Bar, double Cost) Join(Port[] first, Port[] second) => Touches(first, second) || Touches(second, first)
            ? ([], 0)
            : (from a in first from b in second from bar in Routes(a, b) select (bar, Cost(a, b, bar))).Cheapest(route => route.Item2);

        private static bool Touches(Port[] shaft, Port[] other) =>
            shaft.Length == 2 && other.Any(port => port.At.Foot(shaft[0].At, shaft[1].At).IsNear(port.At));

        private static Vector3[] Frame(Port port) => port.IsFree ? [] : port.Along == default ? [port.Exit] : [port.Exit, port.Along, port.Exit.Cross(port.Along)];

        private static IEnumerable<Vector3[]> Routes(Port a, Port b)
        {
            yield return [.. new[] { a.At, b.At }.Apart()];
            Vector3[] ways = [.. Frame(a), .. Frame(b)];
            foreach (var first in ways.Apart(0.01).Append(default))
            {
                var corner = a.At + (b.At - a.At).Dot(first) * first;
                if (first != default && corner.IsNear(a.At))
                    continue;
                foreach (var last in ways.Append(default))
                    yield return [.. new[] { a.At, corner, b.At - (b.At - corner).Dot(last) * last, b.At }.Apart()];
            }
        }

        private double Cost(Port a, Port b, Vector3[] bar)
        {
            if (bar.Length < 2)
                return 0;
            Vector3[] ways = [.. Frame(a), .. Frame(b)];
            var cost = 5.0 * (bar.Length - 2) + Leaving(a, bar[1] - bar[0]) + Leaving(b, bar[^2] - bar[^1]);
            foreach (var (from, to) in bar.Zip(bar.Skip(1)))
            {
                cost += PerPixel * (to - from).Length + (ways.Length == 0 || ways.Any(way => way.IsAlong(to - from)) ? 0 : 14);
                foreach (var blob in blobs.Where(blob => !(a.IsFree && blob.Centre.IsNear(a.At, 12) || b.IsFree && blob.Centre.IsNear(b.At, 12))))
                {
                    var centre = blob.Centre.Without(view.TowardReader);
                    var nearest = centre.Foot(from.Without(view.TowardReader), to.Without(view.TowardReader));
                    cost += ways.Length > 0 && nearest.IsNear(centre, blob.Radius) ? 10 : 0;
                }
            }
            return cost;

            static double Leaving(Port port, Vector3 way) => port.IsFree ? 0 : port.Exit.Dot(way.Unit) switch { > 0.999 => 0, > -0.01 => 4, _ => 30 };
        }
    }
}

using Liaison.Figures.Symbols;
using Liaison.Geometry;

namespace Liaison.Figures.Diagrams;

/// <summary>
/// Joins two ports as a draughtsman would: straight between pins, by square elbows from a stem or a shaft, round the symbols.
/// </summary>
internal sealed class Router(View view, Blob[] blobs)
{
    private const double PerPixel = 0.12;
    private const double PerBend = 5;

    private readonly Vector3 eye = view.TowardReader;

    /// <summary>Whether a port lies on a shaft.</summary>
    public static bool Touches(Port[] shaft, Port[] other) =>
        shaft.Length == 2 && other.Any(port => port.At.Foot(shaft[0].At, shaft[1].At).IsNear(port.At));

    public (Vector3[] Bar, double Cost) Join(Port[] first, Port[] second)
    {
        (Vector3[] Bar, double Cost) best = ([], Touches(first, second) || Touches(second, first) ? 0 : double.MaxValue);
        foreach (var (a, b) in first.SelectMany(a => second.Select(b => (a, b))))
        {
            var ways = Frame(a).Concat(Frame(b)).Apart(0.01);
            var least = PerPixel * (b.At - a.At).Length;
            foreach (var bar in Routes(a.At, b.At, ways).TakeWhile(_ => least < best.Cost))
            {
                if (least + PerBend * (bar.Length - 2) < best.Cost && Cost(a, b, ways, bar) is var cost && cost < best.Cost - 1e-6)
                    best = (bar, cost);
            }
        }
        return best;
    }

    /// <summary>The ways to reach a port from the nearest place on each stretch of a bar.</summary>
    public IEnumerable<(Vector3[] Bar, double Cost)> Branches(Vector3[] bar, Port[] end) =>
        from stretch in bar.Zip(bar.Skip(1))
        from port in end
        let foot = port.At.Foot(stretch.First, stretch.Second)
        where foot.IsNear(port.At) || !(foot.IsNear(stretch.First, 16) || foot.IsNear(stretch.Second, 16))
        select Join([new(foot)], [port]);

    private static Vector3[] Frame(Port port) =>
        port.IsFree ? []
        : port.Along == default ? [port.Exit]
        : [port.Exit, port.Along, port.Exit.Cross(port.Along)];

    /// <summary>Straight, then with an elbow, then with two.</summary>
    private static IEnumerable<Vector3[]> Routes(Vector3 from, Vector3 to, List<Vector3> ways)
    {
        yield return from.IsNear(to) ? [from] : [from, to];
        var steps = ways.Select(way => (to - from).Dot(way) * way).Where(step => step.Length > 0.5 && !step.IsNear(to - from)).ToList();
        foreach (var step in steps)
        {
            yield return [from, from + step, to];
            yield return [from, to - step, to];
        }
        foreach (var corner in steps.Select(step => from + step))
        {
            foreach (
                var next in ways.Select(way => to - (to - corner).Dot(way) * way).Where(next => !next.IsNear(corner) && !next.IsNear(to))
            )
                yield return [from, corner, next, to];
        }
    }

    private static bool IsCrank(Port port, Port other, Vector3 way) =>
        port.IsRound && (other.IsRound || other.IsFree) && Math.Abs(port.Exit.Dot(way.Unit)) < 0.01;

    private static double Leaving(Port port, Vector3 way) =>
        port.IsFree
            ? 0
            : port.Exit.Dot(way.Unit) switch
            {
                > 0.999 => 0,
                > -0.01 => 4,
                _ => 30,
            };

    private double Cost(Port a, Port b, List<Vector3> ways, Vector3[] bar)
    {
        if (bar.Length < 2 || ways.Count == 0)
            return PerPixel * (bar[^1] - bar[0]).Length;
        var cost = PerBend * (bar.Length - 2) + Leaving(a, bar[1] - bar[0]) + Leaving(b, bar[^2] - bar[^1]);
        for (var index = 1; index < bar.Length; index++)
        {
            var (step, from, to) = (bar[index] - bar[index - 1], bar[index - 1].Without(eye), bar[index].Without(eye));
            cost +=
                PerPixel * step.Length
                + (ways.Exists(way => way.IsAlong(step)) || (bar.Length == 2 && (IsCrank(a, b, step) || IsCrank(b, a, step))) ? 0 : 14);
            foreach (var blob in blobs)
            {
                var centre = blob.Centre.Without(eye);
                var isOwn = (a.IsFree && blob.Centre.IsNear(a.At, 12)) || (b.IsFree && blob.Centre.IsNear(b.At, 12));
                cost += !isOwn && centre.Foot(from, to).IsNear(centre, blob.Radius) ? 10 : 0;
            }
        }
        return cost;
    }
}

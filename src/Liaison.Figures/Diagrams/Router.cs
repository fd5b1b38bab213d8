using Liaison.Figures.Symbols;
using Liaison.Geometry;

namespace Liaison.Figures.Diagrams;

/// <summary>Joins two ports as a draughtsman would: straight between pins, by square elbows from a stem or a shaft, round the symbols.</summary>
internal sealed class Router(View view, Blob[] blobs)
{
    private const double PerPixel = 0.12;

    public (Vector3[] Bar, double Cost) Join(Port[] first, Port[] second) => Touches(first, second) || Touches(second, first)
        ? ([], 0)
        : (from a in first from b in second from bar in Routes(a, b) select (bar, Cost(a, b, bar))).Cheapest(route => route.Item2);

    /// <summary>The ways to reach a port from the nearest place on each stretch of a bar.</summary>
    public IEnumerable<(Vector3[] Bar, double Cost)> Branches(Vector3[] bar, Port[] end) =>
        from stretch in bar.Zip(bar.Skip(1))
        from port in end
        let foot = port.At.Foot(stretch.First, stretch.Second)
        where foot.IsNear(port.At) || !(foot.IsNear(stretch.First, 16) || foot.IsNear(stretch.Second, 16))
        select Join([new(foot)], [port]);

    /// <summary>Whether a port lies on a shaft.</summary>
    public static bool Touches(Port[] shaft, Port[] other) =>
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
            cost += PerPixel * (to - from).Length + (ways.Length == 0 || ways.Any(way => way.IsAlong(to - from)) || IsCrank(a, to - from) || IsCrank(b, to - from) ? 0 : 14);
            foreach (var blob in blobs.Where(blob => !(a.IsFree && blob.Centre.IsNear(a.At, 12) || b.IsFree && blob.Centre.IsNear(b.At, 12))))
            {
                var centre = blob.Centre.Without(view.TowardReader);
                var nearest = centre.Foot(from.Without(view.TowardReader), to.Without(view.TowardReader));
                cost += ways.Length > 0 && nearest.IsNear(centre, blob.Radius) ? 10 : 0;
            }
        }
        return cost;

        static bool IsCrank(Port port, Vector3 way) => port.IsRound && Math.Abs(port.Exit.Dot(way.Unit)) < 0.01;
        static double Leaving(Port port, Vector3 way) => port.IsFree ? 0 : port.Exit.Dot(way.Unit) switch { > 0.999 => 0, > -0.01 => 4, _ => 30 };
    }
}

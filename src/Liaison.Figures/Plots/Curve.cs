namespace Liaison.Figures;

public enum CurveStyle
{
    Solid,
    Dashed,
    Dotted,
    Points,

    /// <summary>The area down to zero is shaded; on a plane chart, the area that the curve encloses.</summary>
    Filled,
}

/// <summary>Points joined in order; a NaN leaves a gap. Curves of one name share a colour and one entry of the legend.</summary>
public sealed record Curve(string Name, IReadOnlyList<double> X, IReadOnlyList<double> Y)
{
    public CurveStyle Style { get; init; }

    /// <summary>As <c>#rrggbb</c>; by default the next of the palette.</summary>
    public string? Colour { get; init; }

    /// <summary>The third coordinate, in a <see cref="Chart.Scene"/>.</summary>
    public IReadOnlyList<double>? Z { get; init; }

    /// <summary>The graph of a function.</summary>
    public static Curve Of(string name, Func<double, double> function, double from, double to, int steps = 180) =>
        Of(name, x => (x, function(x)), from, to, steps);

    /// <summary>A parametric curve.</summary>
    public static Curve Of(string name, Func<double, (double X, double Y)> point, double from, double to, int steps = 180) =>
        Through(name, Spread(from, to, steps).Select(point));

    /// <summary>A parametric curve in space.</summary>
    public static Curve Of(string name, Func<double, (double X, double Y, double Z)> point, double from, double to, int steps = 180) =>
        Through(name, Spread(from, to, steps).Select(point));

    public static Curve Through(string name, params IEnumerable<(double X, double Y)> points)
    {
        var all = points.ToArray();
        return new(name, [.. all.Select(point => point.X)], [.. all.Select(point => point.Y)]);
    }

    public static Curve Through(string name, params IEnumerable<(double X, double Y, double Z)> points)
    {
        var all = points.ToArray();
        return Through(name, all.Select(point => (point.X, point.Y))) with { Z = [.. all.Select(point => point.Z)] };
    }

    private static IEnumerable<double> Spread(double from, double to, int steps) =>
        Enumerable.Range(0, steps + 1).Select(step => from + (to - from) * step / steps);
}

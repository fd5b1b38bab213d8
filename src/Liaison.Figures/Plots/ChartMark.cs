namespace Liaison.Figures;

internal enum MarkKind
{
    Point,
    Vertical,
    Horizontal,
    Band,
}

/// <summary>What a chart points out: a dead point, a limit, a mean, a phase of the cycle.</summary>
public sealed class ChartMark
{
    private ChartMark(MarkKind kind, string label, double x = double.NaN, double y = double.NaN) =>
        (Kind, Label, X, Y) = (kind, label, x, y);

    internal MarkKind Kind { get; }

    internal string Label { get; }

    internal double X { get; }

    internal double Y { get; }

    internal double Z { get; private init; }

    /// <summary>Where a band ends.</summary>
    internal double End { get; private init; }

    public static ChartMark Point(double x, double y, string label = "") => new(MarkKind.Point, label, x, y);

    public static ChartMark Point(double x, double y, double z, string label = "") => new(MarkKind.Point, label, x, y) { Z = z };

    public static ChartMark Vertical(double x, string label = "") => new(MarkKind.Vertical, label, x);

    public static ChartMark Horizontal(double y, string label = "") => new(MarkKind.Horizontal, label, y: y);

    /// <summary>Shades a span of the horizontal axis.</summary>
    public static ChartMark Band(double from, double to, string label = "") => new(MarkKind.Band, label, from) { End = to };
}

using Liaison.Figures.Plots;

namespace Liaison.Figures;

/// <summary>A plot of plain data: a static drawing everywhere, and interactive where the host has Plotly.</summary>
public sealed class Chart : Figure
{
    private Chart(ChartData data)
        : base(StaticPlot.Draw(data), data.Describe()) => Data = data;

    private Chart(ChartData data, Figure twin)
        : base(twin.Svg, twin.Description) => Data = data;

    internal ChartData Data { get; }

    public static Chart Lines(string title, ChartAxis x, ChartAxis y, params IReadOnlyList<Curve> curves) =>
        Lines(title, x, new ChartPanel(y, curves));

    /// <summary>Panels one above the other, on one horizontal axis.</summary>
    public static Chart Lines(string title, ChartAxis x, params IReadOnlyList<ChartPanel> panels) =>
        Of(new(ChartKind.Lines, title, x, panels));

    /// <summary>Curves in a plane, with one scale on both axes: trajectories, profiles.</summary>
    public static Chart Plane(string title, ChartAxis x, ChartAxis y, params IReadOnlyList<Curve> curves) =>
        Of(new(ChartKind.Plane, title, x, [new(y, curves)]));

    /// <summary>For curves and marks, X is the angle in degrees and Y the radius.</summary>
    public static Chart Polar(string title, ChartAxis radius, params IReadOnlyList<Curve> curves) =>
        Of(new(ChartKind.Polar, title, new("", "°") { Min = 0, Max = 360 }, [new(radius with { Min = radius.Min ?? 0 }, curves)]));

    /// <summary>
    /// A heat map of <c>values[i, j]</c> at <c>(xs[i], ys[j])</c>, both increasing; a NaN is left blank. Curves are drawn over it.
    /// </summary>
    public static Chart Map(
        string title,
        ChartAxis x,
        IReadOnlyList<double> xs,
        ChartAxis y,
        IReadOnlyList<double> ys,
        ChartAxis value,
        double[,] values,
        params IReadOnlyList<Curve> curves
    ) => Of(new(ChartKind.Map, title, x, [new(y, curves)]) { Z = value, Grid = new([.. xs], [.. ys], (double[,])values.Clone()) });

    /// <summary>Curves in space, at one scale with z upwards. The interactive chart can be turned.</summary>
    public static Chart Scene(string title, string unit, params IReadOnlyList<Curve> curves) =>
        Of(new(ChartKind.Scene, title, new("x", unit), [new(new("y", unit), curves)]) { Z = new("z", unit) });

    /// <summary>This chart with more marks on its first panel.</summary>
    public Chart With(params IReadOnlyList<ChartMark> marks) => WithFirst(panel => panel with { Marks = [.. panel.Marks, .. marks] });

    /// <summary>This chart with more curves on its first panel.</summary>
    public Chart With(params IReadOnlyList<Curve> curves) => WithFirst(panel => panel with { Curves = [.. panel.Curves, .. curves] });

    /// <summary>This chart with another drawing as its static twin.</summary>
    internal Chart WithTwin(Figure twin) => new(Data, twin);

    private Chart WithFirst(Func<ChartPanel, ChartPanel> change)
    {
        var given = Data.Given!;
        return (Chart)Of(given with { Panels = [change(given.Panels[0]), .. given.Panels.Skip(1)] }).WithRecipes(Recipes);
    }

    private static Chart Of(ChartData data) => new(data.Settle());
}

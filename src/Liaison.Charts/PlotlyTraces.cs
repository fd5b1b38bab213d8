using Liaison.Figures;
using Liaison.Figures.Plots;
using Plotly.NET;
using Plot = Plotly.NET.CSharp.Chart;

namespace Liaison.Charts;

/// <summary>A chart's curves, marked points and heat map as Plotly traces.</summary>
internal static class PlotlyTraces
{
    public static IEnumerable<Trace> Of(ChartData data)
    {
        if (data is { Grid: { } grid, Z: { } value })
        {
            yield return Heat(data, grid, value);
        }

        var named = new HashSet<string> { "" };
        foreach (var (index, panel) in data.Panels.Index())
        {
            foreach (var curve in panel.Curves)
            {
                var trace = Trace(data, index, curve, curve.Style is CurveStyle.Points ? StyleParam.Mode.Markers : StyleParam.Mode.Lines);
                var dash = curve.Style switch
                {
                    CurveStyle.Dashed => "dash",
                    CurveStyle.Dotted => "dot",
                    _ => "solid",
                };
                trace.SetProperty(
                    "line",
                    new
                    {
                        color = curve.Colour,
                        width = data.Kind is ChartKind.Scene ? 4 : 2.2,
                        dash,
                    }
                );
                trace.SetProperty("showlegend", named.Add(curve.Name));
                trace.SetProperty("legendgroup", ChartText.ToPlotly(curve.Name));
                if (curve.Style is CurveStyle.Filled && data.Kind is not ChartKind.Scene)
                {
                    trace.SetProperty("fill", data.Kind is ChartKind.Lines ? "tozeroy" : "toself");
                    trace.SetProperty("fillcolor", curve.Colour + "38");
                }

                yield return trace;
            }

            if (panel.Marks.Where(mark => mark.Kind is MarkKind.Point).ToArray() is [_, ..] points)
            {
                yield return Points(data, index, points);
            }
        }
    }

    private static Trace Points(ChartData data, int panel, ChartMark[] points)
    {
        var curve = Curve.Through("", points.Select(point => (point.X, point.Y, point.Z))) with { Colour = ChartData.Grey };
        var trace = Trace(data, panel, curve, StyleParam.Mode.Markers_Text);
        trace.SetProperty("text", points.Select(point => ChartText.ToPlotly(point.Label)));
        trace.SetProperty("textposition", points.Select(point => Side(data, data.Panels[panel].Axis, point)));
        trace.SetProperty("showlegend", false);
        trace.SetProperty("cliponaxis", false);
        if (data.Kind is ChartKind.Map)
        {
            trace.SetProperty("textfont", new { color = ChartData.MapInk });
        }

        return trace;
    }

    /// <summary>Outwards from the middle height, where an extremum has room, and inwards from the sides.</summary>
    private static string Side(ChartData data, ChartAxis y, ChartMark point) =>
        data.Kind is ChartKind.Polar or ChartKind.Scene
            ? "top center"
            : (point.Y < (y.Low + y.High) / 2 ? "bottom " : "top ")
                + ((point.X - data.X.Low) / (data.X.High - data.X.Low)) switch
                {
                    < 0.12 => "right",
                    > 0.88 => "left",
                    _ => "center",
                };

    private static Trace Trace(ChartData data, int panel, Curve curve, StyleParam.Mode mode)
    {
        double[] x = Rounded(curve.X, data.X),
            y = Rounded(curve.Y, data.Panels[panel].Axis);
        var name = ChartText.ToPlotly(curve.Name);
        var trace = Only(
            data.Kind switch
            {
                ChartKind.Polar => Plot.ScatterPolar<double, double, string>(y, x, mode, Name: name, UseDefaults: false),
                ChartKind.Scene => Plot.Scatter3D<double, double, double, string>(
                    x,
                    y,
                    Rounded(curve.Z!, data.Z!),
                    mode,
                    name,
                    UseDefaults: false
                ),
                _ => Plot.Scatter<double, double, string>(x, y, mode, Name: name, UseDefaults: false),
            }
        );
        trace.SetProperty("marker", new { color = curve.Colour, size = data.Kind is ChartKind.Scene ? 3 : 7 });
        if (panel > 0)
        {
            trace.SetProperty("yaxis", $"y{panel + 1}");
        }

        return trace;
    }

    private static Trace Heat(ChartData data, ValueGrid grid, ChartAxis value)
    {
        var rows = grid.Y.Select((_, row) => Rounded(grid.X.Select((_, column) => grid.Values[column, row]), value));
        var trace = Only(
            Plot.Heatmap<double, double, double, string>(
                rows,
                X: Rounded(grid.X, data.X),
                Y: Rounded(grid.Y, data.Panels[0].Axis),
                Name: "",
                UseDefaults: false
            )
        );
        trace.SetProperty(
            "colorscale",
            ChartData.Ramp.Select((colour, index) => new object[] { Math.Round(index / (ChartData.Ramp.Count - 1.0), 3), colour })
        );
        trace.SetProperty("zmin", value.Round(value.Low));
        trace.SetProperty("zmax", value.Round(value.High));
        trace.SetProperty("hoverongaps", false);
        trace.SetProperty(
            "colorbar",
            new
            {
                title = new { text = ChartText.ToPlotly(value.Caption), side = "right" },
                thickness = 14,
                outlinewidth = 0,
            }
        );
        return trace;
    }

    private static Trace Only(GenericChart chart) => GenericChart.getTraces(chart).Single();

    private static double[] Rounded(IEnumerable<double> values, ChartAxis axis) => [.. values.Select(axis.Round)];
}

using Liaison.Figures;
using Liaison.Figures.Plots;
using Plotly.NET;
using Fields = System.Collections.Generic.Dictionary<string, object>;

namespace Liaison.Charts;

/// <summary>A chart's axes, rules and bands. Plotly cannot follow the host's theme, so the paper is clear and the ink a mid grey.</summary>
internal static class PlotlyLayout
{
    private const string Ink = ChartData.Grey;
    private const string Clear = "rgba(0,0,0,0)";
    private const string Faint = "rgba(128,136,147,0.25)";

    public static Layout Of(ChartData data)
    {
        var layout = new Layout();
        foreach (var (key, value) in Common(data).Concat(Axes(data)))
        {
            layout.SetProperty(key, value);
        }

        return layout;
    }

    private static Fields Common(ChartData data)
    {
        var subtitle = data.Kind is ChartKind.Polar ? data.Panels[0].Axis.Caption : "";
        var heading = new[] { data.Title, subtitle }.Where(text => text.Length > 0).Select(ChartText.ToPlotly).ToArray();
        var side = data.Kind is ChartKind.Polar ? 36 : 16;
        return new()
        {
            ["title"] = new { text = string.Join(" · ", heading), font = new { size = 15 } },
            ["height"] = data.Height + 40,
            ["margin"] = new
            {
                l = side,
                r = side,
                b = side,
                t = side + (heading.Length == 0 ? 10 : 32),
            },
            ["font"] = new
            {
                family = "Helvetica,Arial,sans-serif",
                size = 13,
                color = Ink,
            },
            ["paper_bgcolor"] = Clear,
            ["plot_bgcolor"] = Clear,
            ["modebar"] = new
            {
                bgcolor = Clear,
                color = Ink,
                activecolor = Ink,
            },
            ["separators"] = Wording.Language is Language.French ? ",\u202f" : ".\u202f",
            ["showlegend"] = data.HasLegend,
            ["legend"] = new
            {
                orientation = "h",
                x = 0.5,
                xanchor = "center",
                y = 0,
                yref = "container",
                yanchor = "bottom",
            },
        };
    }

    private static Fields Axes(ChartData data)
    {
        var first = data.Panels[0].Axis;
        switch (data.Kind)
        {
            case ChartKind.Polar:
                var angles = new
                {
                    gridcolor = Faint,
                    linecolor = Faint,
                    dtick = 30,
                };
                return new()
                {
                    ["polar"] = new
                    {
                        bgcolor = Clear,
                        angularaxis = angles,
                        radialaxis = Axis(first with { Title = "", Unit = "" }),
                    },
                };
            case ChartKind.Scene:
                ChartAxis[] axes = [data.X, first, data.Z!];
                var (width, height) = SceneView.Extent(axes);
                // Plotly's orthographic camera sees two units of height; the rest is for the labels.
                var scale = Math.Min(2.3 / width, 1.65 / height);
                var shares = axes.Select(axis => Math.Round(scale * (axis.High - axis.Low), 4)).ToArray();
                Fields Edge(int index) =>
                    new(Axis(axes[index]))
                    {
                        ["nticks"] = 2 + (int)(3 * shares[index]),
                        ["tickangle"] = 0,
                        ["tickfont"] = new { size = 10 },
                    };
                var eye = new
                {
                    x = Math.Round(2 * SceneView.Eye.X, 2),
                    y = Math.Round(2 * SceneView.Eye.Y, 2),
                    z = Math.Round(2 * SceneView.Eye.Z, 2),
                };
                return new()
                {
                    ["scene"] = new
                    {
                        xaxis = Edge(0),
                        yaxis = Edge(1),
                        zaxis = Edge(2),
                        aspectratio = new
                        {
                            x = shares[0],
                            y = shares[1],
                            z = shares[2],
                        },
                        camera = new { eye, projection = new { type = "orthographic" } },
                    },
                };
            default:
                return Cartesian(data);
        }
    }

    private static Fields Cartesian(ChartData data)
    {
        static string Suffix(int panel) => panel == 0 ? "" : $"{panel + 1}";
        var fields = new Fields
        {
            ["xaxis"] = new Fields(Axis(data.X)) { ["anchor"] = "y" + Suffix(data.Panels.Count - 1) },
            ["hovermode"] = data.Kind is ChartKind.Lines ? "x" : "closest",
            ["shapes"] = data.Panels.SelectMany(
                (panel, index) =>
                    panel
                        .Marks.Where(mark => mark.Kind is not MarkKind.Point)
                        .Select(mark => Shape(mark, data.X, panel.Axis, "y" + Suffix(index)))
            ),
        };
        foreach (var (index, panel) in data.Panels.Index())
        {
            var axis = Axis(panel.Axis);
            axis["domain"] = new[] { data.Place(index).Bottom, data.Place(index).Top };
            if (data.Kind is ChartKind.Plane)
            {
                axis["scaleanchor"] = "x";
            }

            fields["yaxis" + Suffix(index)] = axis;
        }

        return fields;
    }

    private static Fields Axis(ChartAxis axis)
    {
        var fields = new Fields
        {
            ["title"] = new { text = ChartText.ToPlotly(axis.Caption), standoff = 8 },
            ["range"] = new[] { axis.Round(axis.Low), axis.Round(axis.High) },
            ["gridcolor"] = Faint,
            ["zerolinecolor"] = Faint,
            ["linecolor"] = Ink,
            ["automargin"] = true,
            ["exponentformat"] = "none",
        };
        if (axis.Step is { } step)
        {
            fields["dtick"] = step;
        }

        return fields;
    }

    private static object Shape(ChartMark mark, ChartAxis x, ChartAxis y, string panel)
    {
        var (isBand, isLevel) = (mark.Kind is MarkKind.Band, mark.Kind is MarkKind.Horizontal);
        var isOnTheRight = isLevel || mark.X > (x.Low + 3 * x.High) / 4;
        return new
        {
            type = isBand ? "rect" : "line",
            xref = isLevel ? "x domain" : "x",
            x0 = isLevel ? 0 : x.Round(mark.X),
            x1 = isLevel ? 1 : x.Round(isBand ? mark.End : mark.X),
            yref = isLevel ? panel : panel + " domain",
            y0 = isLevel ? y.Round(mark.Y) : 0,
            y1 = isLevel ? y.Round(mark.Y) : 1,
            line = new
            {
                color = Ink,
                width = isBand ? 0 : 1,
                dash = "dash",
            },
            fillcolor = "rgba(128,136,147,0.15)",
            label = new
            {
                text = ChartText.ToPlotly(mark.Label),
                textposition = isBand ? "top center" : "end",
                textangle = 0,
                xanchor = isBand ? "center"
                : isOnTheRight ? "right"
                : "left",
                yanchor = isLevel ? "bottom" : "top",
            },
        };
    }
}

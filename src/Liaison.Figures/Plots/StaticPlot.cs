using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using OxyAxis = OxyPlot.Axes.Axis;

namespace Liaison.Figures.Plots;

/// <summary>Lays a chart out with OxyPlot.</summary>
internal static class StaticPlot
{
    /// <summary>The theme's text colour, at an opacity.</summary>
    public static OxyColor Ink(byte opacity) => OxyColor.FromAColor(opacity, OxyColors.Black);

    public static string Draw(ChartData data)
    {
        var model = Model(data.Kind is ChartKind.Scene ? SceneView.Flatten(data) : data, hasAxes: data.Kind is not ChartKind.Scene);
        var surface = new PlotSurface(keepsTextLevel: data.Kind is ChartKind.Polar);
        ((IPlotModel)model).Update(true);
        ((IPlotModel)model).Render(surface, new(0, 0, ChartData.Width, data.Height));
        return model.GetLastPlotException() is { } failure
            ? throw new InvalidOperationException(failure.Message, failure)
            : surface.Finish(ChartData.Width, data.Height, data.Describe());
    }

    private static PlotModel Model(ChartData data, bool hasAxes)
    {
        var isPolar = data.Kind is ChartKind.Polar;
        var model = new PlotModel
        {
            Title = PlotSurface.Shield(data.Title),
            Subtitle = isPolar ? PlotSurface.Shield(data.Panels[0].Axis.Caption) : null,
            TitleFontSize = Math.Min(15, 0.9 * ChartData.Width / ChartText.Width(data.Title, 1)),
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            ClipTitle = false,
            SubtitleFontSize = PlotSurface.FontSize,
            DefaultFontSize = PlotSurface.FontSize,
            PlotAreaBorderThickness = new(0),
            Padding = new(6, 6, 14, 6),
            PlotType = data.Kind switch
            {
                ChartKind.Polar => PlotType.Polar,
                ChartKind.Plane => PlotType.Cartesian,
                _ => PlotType.XY,
            },
        };
        model.Axes.Add(
            isPolar ? Angles("y0") : Graduated(new LinearAxis { Position = AxisPosition.Bottom, IsAxisVisible = hasAxes }, data.X)
        );
        var named = new HashSet<string> { "" };
        foreach (var (index, panel) in data.Panels.Index())
        {
            var (key, (bottom, top)) = ($"y{index}", data.Place(index));
            model.Axes.Add(
                isPolar
                    ? Radii(panel.Axis)
                    : Graduated(
                        new LinearAxis
                        {
                            Key = key,
                            StartPosition = bottom,
                            EndPosition = top,
                            IsAxisVisible = hasAxes,
                        },
                        panel.Axis
                    )
            );
            model.Annotations.Add(new MarkLayer(panel, data.Kind) { YAxisKey = key });
            foreach (var curve in panel.Curves)
            {
                var series = Series(curve, data.Kind);
                series.YAxisKey = key;
                series.Title = data.HasLegend && named.Add(curve.Name) ? PlotSurface.Shield(curve.Name) : null;
                model.Series.Add(series);
                if (curve.Style is CurveStyle.Filled && !isPolar)
                {
                    model.Annotations.Add(Shade(curve, data.Kind, key));
                }
            }
        }

        if (data is { Grid: { } grid, Z: { } value })
        {
            model.Annotations.Add(new HeatLayer(grid, value) { YAxisKey = "y0", Layer = AnnotationLayer.BelowSeries });
            model.Axes.Add(ColourBar(value));
        }

        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendSymbolLength = 24,
                LegendMargin = 0,
                LegendPadding = 4,
                LegendItemSpacing = 16,
            }
        );
        return model;
    }

    private static OxyAxis Graduated(OxyAxis drawn, ChartAxis axis)
    {
        (drawn.Title, drawn.Minimum, drawn.Maximum) = (PlotSurface.Shield(axis.Caption), axis.Low, axis.High);
        (drawn.MajorStep, drawn.IntervalLength) = (axis.Step ?? double.NaN, drawn.IsHorizontal() ? 60 : 36);
        (drawn.MajorGridlineStyle, drawn.MajorGridlineColor) = (LineStyle.Solid, Ink(34));
        (drawn.AxislineStyle, drawn.AxislineColor, drawn.TicklineColor) = (LineStyle.Solid, Ink(150), Ink(150));
        (drawn.MajorTickSize, drawn.MinorTickSize, drawn.AxisTitleDistance, drawn.ClipTitle) = (4, 0, 8, false);
        drawn.LabelFormatter = value => ChartText.Number(axis.Round(value));
        return drawn;
    }

    /// <summary>To OxyPlot, the angle is the second coordinate.</summary>
    private static AngleAxis Angles(string key) =>
        new()
        {
            Key = key,
            Minimum = 0,
            Maximum = 360,
            MajorStep = 30,
            MinorGridlineStyle = LineStyle.None,
            MajorGridlineColor = Ink(34),
            LabelFormatter = value => ChartText.Number(value) + "°",
        };

    private static OxyAxis Radii(ChartAxis axis) =>
        Graduated(new MagnitudeAxis { MinorGridlineStyle = LineStyle.None, Angle = 0 }, axis with { Title = "", Unit = "" });

    private static OxyAxis ColourBar(ChartAxis value)
    {
        var bar = Graduated(
            new LinearColorAxis { Position = AxisPosition.Right, Palette = new(ChartData.Ramp.Select(OxyColor.Parse)) },
            value
        );
        (bar.MajorGridlineStyle, bar.AxislineStyle, bar.AxisDistance, bar.MajorTickSize) = (LineStyle.None, LineStyle.None, 10, 16);
        return bar;
    }

    private static LineSeries Series(Curve curve, ChartKind kind)
    {
        var colour = OxyColor.Parse(curve.Colour);
        var series = new LineSeries
        {
            Color = colour,
            MinimumSegmentLength = 0.5,
            LineStyle = curve.Style is CurveStyle.Points ? LineStyle.None : LineStyle.Solid,
            Dashes = curve.Style switch
            {
                CurveStyle.Dashed => [3.5, 2.5],
                CurveStyle.Dotted => [1, 1.5],
                _ => null,
            },
            MarkerType = curve.Style is CurveStyle.Points ? MarkerType.Circle : MarkerType.None,
            MarkerFill = colour,
        };
        series.Points.AddRange(curve.X.Zip(curve.Y, (x, y) => !double.IsFinite(x + y) ? DataPoint.Undefined
                : kind is ChartKind.Polar ? new(y, x)
                : new(x, y)));
        return series;
    }

    private static PolygonAnnotation Shade(Curve curve, ChartKind kind, string key)
    {
        var shade = new PolygonAnnotation
        {
            YAxisKey = key,
            Fill = OxyColor.FromAColor(56, OxyColor.Parse(curve.Colour)),
            StrokeThickness = 0,
            Layer = AnnotationLayer.BelowSeries,
        };
        var points = curve.X.Zip(curve.Y, (x, y) => new DataPoint(x, y)).ToArray();
        bool IsDrawn(int index) => index >= 0 && index < points.Length && double.IsFinite(points[index].X + points[index].Y);
        foreach (var (index, point) in points.Index().Where(item => IsDrawn(item.Index)))
        {
            DataPoint[] Foot(int neighbour) => kind is ChartKind.Lines && !IsDrawn(neighbour) ? [new(point.X, 0)] : [];
            shade.Points.AddRange([.. Foot(index - 1), point, .. Foot(index + 1)]);
        }

        return shade;
    }
}

namespace Liaison.Figures.Plots;

/// <summary>A scene as seen from where its interactive twin starts.</summary>
internal static class SceneView
{
    private const double Azimuth = 0.55;
    private const double Elevation = 0.42;

    public static (double X, double Y, double Z) Eye { get; } =
        (Math.Cos(Elevation) * Math.Cos(Azimuth), Math.Cos(Elevation) * Math.Sin(Azimuth), Math.Sin(Elevation));

    /// <summary>The size on the page of the box that three axes span.</summary>
    public static (double Width, double Height) Extent(ChartAxis[] axes)
    {
        var (x, y, z) = (axes[0].High - axes[0].Low, axes[1].High - axes[1].Low, axes[2].High - axes[2].Low);
        return (Project((-x, y, z)).X, Project((-x, -y, z)).Y);
    }

    public static ChartData Flatten(ChartData scene)
    {
        var panel = scene.Panels[0];
        ChartAxis[] axes = [scene.X, panel.Axis, scene.Z!];
        var arm = axes.Max(axis => axis.High - axis.Low) / 4;
        var (x, y, z) = (axes[0].Low, axes[1].Low, axes[2].Low);
        // The triad stands at the origin when that is in view, and at a corner otherwise.
        var corner = axes.All(axis => axis.Low <= arm && axis.High >= -arm) ? (X: 0, Y: 0, Z: 0) : (X: x, Y: y, Z: z);
        var tips = new[] { corner with { X = corner.X + arm }, corner with { Y = corner.Y + arm }, corner with { Z = corner.Z + arm } };
        var triad = tips.Select(tip =>
            Curve.Through("", Project(corner), Project(tip)) with
            {
                Colour = ChartData.Grey,
                Style = CurveStyle.Dotted,
            }
        );
        var curves = panel.Curves.Select(curve =>
            Curve.Through(curve.Name, curve.X.Zip(curve.Y, curve.Z!).Select(Project)) with
            {
                Colour = curve.Colour,
                Style = curve.Style,
            }
        );
        var marks = panel
            .Marks.Select(mark => (At: Project((mark.X, mark.Y, mark.Z)), mark.Label))
            .Concat(tips.Zip(axes, (tip, axis) => (At: Project(tip), Label: axis.Title)))
            .Select(mark => ChartMark.Point(mark.At.X, mark.At.Y, mark.Label));
        var flat = new ChartPanel(new(""), [.. triad, .. curves]) { Marks = [.. marks] };
        return new ChartData(ChartKind.Plane, scene.Title, new(""), [flat]).Settle();
    }

    private static (double X, double Y) Project((double X, double Y, double Z) point) =>
        (
            point.Y * Math.Cos(Azimuth) - point.X * Math.Sin(Azimuth),
            point.Z * Math.Cos(Elevation) - (point.X * Math.Cos(Azimuth) + point.Y * Math.Sin(Azimuth)) * Math.Sin(Elevation)
        );
}

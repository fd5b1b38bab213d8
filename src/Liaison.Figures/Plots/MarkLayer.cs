using OxyPlot;
using OxyPlot.Annotations;

namespace Liaison.Figures.Plots;

/// <summary>Draws a panel's marks, each label where it covers least of the curves and of the labels before it.</summary>
internal sealed class MarkLayer(ChartPanel panel, ChartKind kind) : Annotation
{
    private const double Size = 12;

    private static readonly (int X, int Y)[] Sides = [(0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1), (1, 0), (-1, 0)];

    private readonly bool isPolar = kind is ChartKind.Polar;
    private readonly OxyColor colour = kind is ChartKind.Map ? OxyColor.Parse(ChartData.MapInk) : OxyColors.Black;

    public override OxyRect GetClippingRect() => PlotModel.PlotBounds;

    public override void Render(IRenderContext rc)
    {
        var area = isPolar
            ? PlotModel.PlotArea
            : new(
                new ScreenPoint(XAxis!.ScreenMin.X, YAxis!.Transform(YAxis.ActualMaximum)),
                new ScreenPoint(XAxis.ScreenMax.X, YAxis.Transform(YAxis.ActualMinimum))
            );
        var ink = panel.Curves.SelectMany(Trace).Where(point => area.Contains(point)).ToList();
        var taken = new List<OxyRect>();
        foreach (var mark in panel.Marks.OrderBy(mark => mark.Kind))
        {
            var size = rc.MeasureText(mark.Label, fontSize: Size);
            var places = Draw(rc, mark, area).Select(place => Box(place.At, place.Side, size)).ToArray();
            if (mark.Label.Length > 0 && places.Length > 0)
            {
                var box = places.MinBy(box =>
                    ink.Count(point => box.Contains(point))
                    + 200 * taken.Count(other => Overlap(box, other))
                    + (area.Contains(box.TopLeft) && area.Contains(box.BottomRight) ? 0 : 100)
                );
                taken.Add(box);
                rc.DrawText(box.Center, mark.Label, colour, null, Size, 400, 0, HorizontalAlignment.Center, VerticalAlignment.Middle);
            }
        }
    }

    private static bool Overlap(OxyRect a, OxyRect b) => a.Left < b.Right && b.Left < a.Right && a.Top < b.Bottom && b.Top < a.Bottom;

    private static OxyRect Box(ScreenPoint at, (int X, int Y) side, OxySize size) =>
        new(
            at.X + side.X * (size.Width / 2 + 6) - size.Width / 2,
            at.Y + side.Y * (size.Height / 2 + 4) - size.Height / 2,
            size.Width,
            size.Height
        );

    private ScreenPoint At(double x, double y) => Transform(isPolar ? new(y, x) : new(x, y));

    private IEnumerable<ScreenPoint> Trace(Curve curve)
    {
        var points = curve.X.Zip(curve.Y, At).ToArray();
        return points
            .Zip(points.Skip(1))
            .SelectMany(pair =>
            {
                var count = pair.First.DistanceTo(pair.Second) is >= 0 and var gap ? (int)Math.Min(gap / 4, 200) + 1 : 1;
                return Enumerable.Range(0, count).Select(step => pair.First + (pair.Second - pair.First) * ((double)step / count));
            });
    }

    /// <summary>Draws the mark itself, and returns the places that its label may take, best first.</summary>
    private IEnumerable<(ScreenPoint At, (int X, int Y) Side)> Draw(IRenderContext rc, ChartMark mark, OxyRect area)
    {
        const EdgeRenderingMode Edges = EdgeRenderingMode.Automatic;
        double x = Math.Clamp(XAxis!.Transform(mark.X), area.Left, area.Right),
            y = YAxis!.Transform(mark.Y);
        void Rule(ScreenPoint from, ScreenPoint to) => rc.DrawLine([from, to], OxyColor.FromAColor(170, colour), 1, Edges, [5, 4]);
        switch (mark.Kind)
        {
            case MarkKind.Point when area.Inflate(1, 1).Contains(At(mark.X, mark.Y)):
                rc.DrawCircle(At(mark.X, mark.Y), 3.5, colour, OxyColors.Undefined, 0, Edges);
                return Sides.Select(side => (At(mark.X, mark.Y), side));
            case MarkKind.Vertical when !isPolar && Math.Abs(x - XAxis.Transform(mark.X)) < 1:
                Rule(new(x, area.Top), new(x, area.Bottom));
                return from end in new[] { (area.Top, 1), (area.Bottom, -1), (area.Top + 18, 1), (area.Center.Y, 0) }
                       from side in new[] { 1, -1 }
                       select (new ScreenPoint(x, end.Item1), (side, end.Item2));
            case MarkKind.Horizontal when !isPolar && y >= area.Top && y <= area.Bottom:
                Rule(new(area.Left, y), new(area.Right, y));
                return from end in new[] { (area.Right, -1), (area.Left, 1), (area.Center.X, 0) }
                       from side in new[] { -1, 1 }
                       select (new ScreenPoint(end.Item1, y), (end.Item2, side));
            case MarkKind.Band when !isPolar:
                var right = Math.Clamp(XAxis.Transform(mark.End), area.Left, area.Right);
                var band = new OxyRect(new ScreenPoint(x, area.Top), new ScreenPoint(right, area.Bottom));
                rc.DrawRectangle(band, StaticPlot.Ink(22), OxyColors.Undefined, 0, Edges);
                return [(new(band.Center.X, band.Top), (0, 1)), (new(band.Center.X, band.Bottom), (0, -1)), (band.Center, (0, 0))];
            default:
                return [];
        }
    }
}

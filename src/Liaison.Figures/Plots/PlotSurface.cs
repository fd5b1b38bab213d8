using System.Text;
using OxyPlot;

namespace Liaison.Figures.Plots;

/// <summary>
/// What OxyPlot draws on. Its own SVG exporter has fixed colours and ids that clash in a page; this one turns black into the
/// theme's ink, and joins neighbouring shapes of one style into one path.
/// </summary>
internal sealed class PlotSurface(bool keepsTextLevel) : ClippingRenderContext
{
    public const double FontSize = 13;

    private readonly StringBuilder svg = new();
    private readonly StringBuilder path = new();
    private readonly HashSet<(ScreenPoint, string)> written = [];
    private string pathStyle = "";
    private OxyRect? wantedClip;
    private OxyRect? openClip;

    /// <summary>Hides a text's subscripts from OxyPlot, which would typeset them piece by piece.</summary>
    public static string Shield(string text) => text.Replace('{', '\ue000');

    public string Finish(int width, int height, string description)
    {
        wantedClip = null;
        Flush();
        Reclip();
        var style = $"font-family=\"Helvetica,Arial,sans-serif\" font-size=\"{N(FontSize)}\" fill=\"currentColor\" stroke-linecap=\"butt\"";
        return Svg.Document(new(0, -height, width, 0), description, $"<g {style}>{svg}</g>");
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    ) => Add(Polyline(points), Style(OxyColors.Undefined, stroke, thickness, dashArray));

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    ) => Add(Polyline(points) + "z", Style(fill, stroke, thickness, dashArray));

    public override void DrawRectangle(
        OxyRect rectangle,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode
    ) =>
        Add(
            $"M{N(rectangle.Left)} {N(rectangle.Top)}H{N(rectangle.Right)}V{N(rectangle.Bottom)}H{N(rectangle.Left)}z",
            Style(fill, stroke, thickness, null) + " shape-rendering=\"crispEdges\""
        );

    public override void DrawEllipse(OxyRect extents, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        var arc = $"a{N(extents.Width / 2)} {N(extents.Height / 2)} 0 1 0 ";
        var across = N(2 * Math.Round(extents.Width / 2, 1));
        Add($"M{N(extents.Left)} {N(extents.Center.Y)}{arc}{across} 0{arc}-{across} 0", Style(fill, stroke, thickness, null));
    }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string? fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize
    )
    {
        // OxyPlot draws the labels of a polar plot twice.
        if (string.IsNullOrEmpty(text) || !written.Add((p, text)))
        {
            return;
        }

        Flush();
        Reclip();
        if (keepsTextLevel && rotation != 0)
        {
            p +=
                new ScreenVector(Math.Cos(double.DegreesToRadians(rotation)), Math.Sin(double.DegreesToRadians(rotation)))
                * (-10 * (int)horizontalAlignment);
            (rotation, horizontalAlignment) = (0, HorizontalAlignment.Center);
        }

        var baseline =
            p.Y
            + fontSize
                * verticalAlignment switch
                {
                    VerticalAlignment.Top => 0.9,
                    VerticalAlignment.Middle => 0.35,
                    _ => -0.25,
                };
        string[] attributes =
        [
            $"x=\"{N(p.X)}\" y=\"{N(baseline)}\"",
            horizontalAlignment switch
            {
                HorizontalAlignment.Center => " text-anchor=\"middle\"",
                HorizontalAlignment.Right => " text-anchor=\"end\"",
                _ => "",
            },
            fontSize == FontSize ? "" : $" font-size=\"{N(fontSize)}\"",
            fontWeight > FontWeights.Normal ? " font-weight=\"600\"" : "",
            rotation == 0 ? "" : $" transform=\"rotate({N(rotation)} {N(p.X)} {N(p.Y)})\"",
            fill == OxyColors.Black ? "" : Paint("fill", fill),
        ];
        svg.Append("<text ").AppendJoin("", attributes).Append('>').Append(ChartText.ToSvg(text.Replace('\ue000', '{'))).Append("</text>");
    }

    public override OxySize MeasureText(string text, string? fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(ChartText.Width(text.Replace('\ue000', '{'), fontSize), 1.15 * fontSize);

    protected override void SetClip(OxyRect clippingRectangle) => wantedClip = clippingRectangle;

    protected override void ResetClip() => wantedClip = null;

    private static string N(double value) => Svg.Number(value);

    /// <summary>Leaves out the points that lie on the way, to a tenth of a pixel.</summary>
    private static string Polyline(IList<ScreenPoint> points)
    {
        var kept = new List<string>();
        for (int index = 0, last = 0; index < points.Count; index++)
        {
            if (index == 0 || index == points.Count - 1 || !IsStraight(points, last, index + 1))
            {
                kept.Add($"{N(Math.Clamp(points[index].X, -1e6, 1e6))} {N(Math.Clamp(points[index].Y, -1e6, 1e6))}");
                last = index;
            }
        }

        return kept.Count < 2 ? "" : "M" + string.Join(' ', kept);
    }

    private static bool IsStraight(IList<ScreenPoint> points, int from, int to) =>
        to - from < 64
        && Enumerable
            .Range(from, to - from)
            .All(index => ScreenPointHelper.FindPointOnLine(points[index], points[from], points[to]).DistanceTo(points[index]) < 0.1);

    private static string Paint(string part, OxyColor colour) =>
        colour.IsInvisible()
            ? $" {part}=\"none\""
            : $" {part}=\"{(colour is { R: 0, G: 0, B: 0 } ? "currentColor" : $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}")}\""
                + (colour.A == 255 ? "" : $" {part}-opacity=\"{Svg.Number(colour.A / 255.0, 2)}\"");

    private static string Style(OxyColor fill, OxyColor stroke, double thickness, double[]? dashes) =>
        Paint("fill", fill)
        + (
            stroke.IsInvisible() || thickness == 0
                ? ""
                : Paint("stroke", stroke)
                    + (thickness == 1 ? "" : $" stroke-width=\"{N(thickness)}\"")
                    + (dashes is null or [] ? "" : $" stroke-dasharray=\"{string.Join(' ', dashes.Select(dash => N(dash * thickness)))}\"")
        );

    private void Add(string outline, string style)
    {
        var isInvisible = style.StartsWith(" fill=\"none\"", StringComparison.Ordinal) && !style.Contains("stroke");
        if (isInvisible || !outline.StartsWith('M'))
        {
            return;
        }

        if (style != pathStyle || !Equals(wantedClip, openClip))
        {
            Flush();
            Reclip();
            pathStyle = style;
        }

        path.Append(outline);
    }

    private void Flush()
    {
        if (path.Length > 0)
        {
            svg.Append("<path d=\"").Append(path).Append('"').Append(pathStyle).Append("/>");
            path.Clear();
        }
    }

    /// <summary>A nested viewport clips without needing an id.</summary>
    private void Reclip()
    {
        if (Equals(wantedClip, openClip))
        {
            return;
        }

        svg.Append(openClip is null ? "" : "</svg>");
        if ((openClip = wantedClip) is { } clip)
        {
            string x = N(clip.Left),
                y = N(clip.Top),
                width = N(clip.Width),
                height = N(clip.Height);
            svg.Append("<svg ")
                .AppendJoin(' ', $"x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"", $"viewBox=\"{x} {y} {width} {height}\">");
        }
    }
}

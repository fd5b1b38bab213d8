using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;

namespace Liaison.Figures;

/// <summary>Several figures as one. Animations of equal length stay in step.</summary>
internal static partial class Panels
{
    public static Figure Row(params IReadOnlyList<Figure> figures) => Grid(figures.Count, figures);

    /// <summary>Row after row, each figure centred in its cell.</summary>
    public static Figure Grid(int columns, IReadOnlyList<Figure> figures, string? description = null, double gap = 14)
    {
        var rows = figures
            .Select(figure => (figure.Svg, Root: RootOf(figure.Svg)))
            .Select(cell => (cell.Svg, cell.Root, Size: SizeOf(cell.Root)))
            .Chunk(Math.Max(1, columns))
            .ToList();
        var widths = Enumerable
            .Range(0, Math.Min(columns, figures.Count))
            .Select(column => rows.Max(row => column < row.Length ? row[column].Size.Real : 0))
            .ToList();
        var (content, top) = (new StringBuilder(), 0.0);
        foreach (var row in rows)
        {
            var (left, height) = (0.0, row.Max(cell => cell.Size.Imaginary));
            foreach (var ((svg, root, size), width) in row.Zip(widths))
            {
                var corner = new Complex(Math.Round(left + (width - size.Real) / 2), -Math.Round(top + (height - size.Imaginary) / 2));
                content.Append(Inlined(svg, root, corner));
                left += width + gap;
            }
            top += height + gap;
        }
        description ??= string.Join(" ", figures.Select(figure => figure.Description).Where(text => text.Length > 0).Distinct());
        var box = new Box(0, -Math.Max(1, top - gap), Math.Max(1, widths.Sum(width => width + gap) - gap), 0);
        return new(Svg.Document(box, description, content.ToString()), description);
    }

    /// <summary>A figure with a line of text under it.</summary>
    public static Figure Titled(this Figure figure, Caption title) => Grid(1, [figure, Words(title)], figure.Description, gap: -6);

    /// <summary>Lines of text alone, centred, as for the heading of a column.</summary>
    public static Figure Words(params Caption[] lines) =>
        new Drawing("") { Scale = 1 }.Still(canvas =>
        {
            foreach (var (index, line) in lines.Index())
                canvas.Text(new(0, -19 * index, 0), line);
        });

    /// <summary>The attributes of the svg element. They are our own, and a browser is spared an XML parser.</summary>
    private static Dictionary<string, string> RootOf(string svg) =>
        Attribute().Matches(svg[..EndOfRoot(svg)]).ToDictionary(found => found.Groups[1].Value, found => found.Groups[2].Value);

    private static int EndOfRoot(string svg) => svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1;

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Complex SizeOf(Dictionary<string, string> root) => new(Number(root["width"]), Number(root["height"]));

    [GeneratedRegex(" ([\\w:-]+)=\"([^\"]*)\"")]
    private static partial Regex Attribute();

    // A nested svg element would keep a clock of its own, which a page's pause button does not reach.
    private static string Inlined(string svg, Dictionary<string, string> root, Complex corner)
    {
        var box = Array.ConvertAll(root["viewBox"].Split(' '), Number);
        var zoom = SizeOf(root).Real / box[2];
        var inherited = root.Where(attribute => attribute.Key.Split('-')[0] is "font" or "fill" or "stroke");
        var content = svg[EndOfRoot(svg)..svg.LastIndexOf("</svg>", StringComparison.Ordinal)];
        return $"<g transform=\"translate({Svg.Pair(corner - zoom * new Complex(box[0], -box[1]))}){(zoom == 1 ? "" : $" scale({Svg.Number(zoom, 3)})")}\""
            + string.Concat(inherited.Select(attribute => $" {attribute.Key}=\"{attribute.Value}\""))
            + $">{content}</g>";
    }
}

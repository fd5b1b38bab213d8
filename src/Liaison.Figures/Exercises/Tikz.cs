using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Liaison.Figures;

/// <summary>One of our figures as a TikZ picture, so that a handout is one file that pdflatex compiles. An animation gives its first frame.</summary>
internal static partial class Tikz
{
    public const string Preamble = @"\usepackage{tikz}\usetikzlibrary{svg.path}";

    private const double PointsAPixel = 0.6;

    public static string Of(Figure figure)
    {
        var root = XElement.Parse(figure.Svg, LoadOptions.PreserveWhitespace);
        return $"\\begin{{tikzpicture}}[x=1pt,y=1pt,line cap=round,line join=round,cm={{{Write(PointsAPixel)},0,0,{Write(-PointsAPixel)},(0,0)}}]\n"
            + $"{string.Concat(root.Elements().Select(Element))}\\end{{tikzpicture}}";
    }

    private static string Element(XElement element)
    {
        string At(string name) => Write(Size(element.Attribute(name)?.Value));
        var drawn = element.Name.LocalName switch
        {
            _ when Inherited(element, "visibility") == "hidden" || Inherited(element, "display") == "none" => "",
            "g" => string.Concat(element.Elements().Select(Element)),
            "path" => Path(element, $"svg {{{PathData(element.Attribute("d")!.Value)}}}"),
            "circle" => Path(element, $"({At("cx")},{At("cy")}) circle[radius={At("r")}]"),
            "rect" => Path(
                element,
                $"[rounded corners={Write(0.95 * PointsAPixel * Size(element.Attribute("rx")?.Value))}] ({At("x")},{At("y")}) rectangle +({At("width")},{At("height")})"
            ),
            "text" =>
                $"\\node[inner sep=0,anchor=base west,text={Colour(Inherited(element, "fill"))}] at ({At("x")},{At("y")}) {{{string.Concat(element.Nodes().Select(Span))}}};\n",
            _ => "",
        };
        var moves = Transform().Matches(element.Attribute("transform")?.Value ?? "").Select(Move).ToList();
        return moves.Count == 0 || drawn.Length == 0 ? drawn : $"\\begin{{scope}}[{string.Join(',', moves)}]\n{drawn}\\end{{scope}}\n";
    }

    /// <summary>SVG takes a path's first move as absolute even when it is written m, and TikZ does not.</summary>
    private static string PathData(string data) =>
        PathSign().Replace(FirstMove().Replace(data, move => $"M{move.Groups[1].Value}{(move.Groups[2].Success ? "l" : "")}"), " $0");

    private static string Path(XElement element, string shape)
    {
        var opacity = element
            .AncestorsAndSelf()
            .Aggregate(1.0, (product, owner) => product * Size(owner.Attribute("opacity")?.Value ?? "1"));
        string[] style =
        [
            $"draw={Colour(Inherited(element, "stroke"))},fill={Colour(Inherited(element, "fill"))}",
            $"line width={Write(PointsAPixel * Size(Inherited(element, "stroke-width") ?? "1"))}",
            $"draw opacity={Write(opacity)},fill opacity={Write(opacity * Size(Inherited(element, "fill-opacity") ?? "1"))}",
            .. Inherited(element, "stroke-dasharray") is { } dashes
                ?
                [
                    "dash pattern="
                        + string.Join(
                            ' ',
                            Sizes(dashes).Select((length, i) => $"{(i % 2 == 0 ? "on" : "off")} {Write(PointsAPixel * length)}pt")
                        ),
                ]
                : (string[])[],
        ];
        return $"\\path[{string.Join(',', style)}] {shape};\n";
    }

    /// <summary>Each stretch keeps the width that placed the arrows and the dots over it, whatever the document's font.</summary>
    private static string Span(XNode node)
    {
        var (owner, text) = node is XElement span ? (span, span.Value) : (node.Parent!, (node as XText)?.Value ?? "");
        var (size, run) = (
            Size(Inherited(owner, "font-size") ?? "16"),
            new Run(text, Inherited(owner, "font-style") == "italic", Bold: Inherited(owner, "font-weight") == "bold")
        );
        var lowered = node.NodesBeforeSelf().Append(node).OfType<XElement>().Sum(earlier => Size(earlier.Attribute("dy")?.Value));
        var words =
            $@"\scalebox{{{Write(PointsAPixel * size / 12)}}}{{{(run.Italic ? @"\itshape " : "")}{(run.Bold ? @"\bfseries " : "")}{Escape.LatexText(text)}}}";
        return $@"\raisebox{{{Write(-PointsAPixel * lowered)}pt}}{{\makebox[{Write(PointsAPixel * Typeface.Width(run, size))}pt]{{{words}}}}}";
    }

    private static string Move(Match move) =>
        (move.Groups[1].Value, Sizes(move.Groups[2].Value).ConvertAll(Write)) switch
        {
            ("translate", var by) => $"shift={{({by[0]},{by.ElementAtOrDefault(1) ?? "0"})}}",
            ("scale", var by) => $"xscale={by[0]},yscale={by[^1]}",
            ("rotate", [var angle, var x, var y]) => $"rotate around={{{angle}:({x},{y})}}",
            ("rotate", var by) => $"rotate={by[0]}",
            (_, var by) => $"cm={{{by[0]},{by[1]},{by[2]},{by[3]},({by[4]},{by[5]})}}",
        };

    private static string Colour(string? colour) =>
        colour switch
        {
            null or "none" => "none",
            ['#', _, _, _, _, _, _] when Convert.FromHexString(colour[1..]) is [var red, var green, var blue] =>
                $"{{rgb,255:red,{red};green,{green};blue,{blue}}}",
            "#fff" => "white",
            _ => "black",
        };

    private static string? Inherited(XElement element, string name) => element.AncestorsAndSelf().Attributes(name).FirstOrDefault()?.Value;

    private static List<double> Sizes(string text) =>
        [.. Numeral().Matches(text).Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))];

    private static double Size(string? text) => Sizes(text ?? "").FirstOrDefault();

    private static string Write(double value) => Svg.Number(value, 3);

    [GeneratedRegex(@"-?[0-9]*\.?[0-9]+")]
    private static partial Regex Numeral();

    [GeneratedRegex(@"(translate|scale|rotate|matrix)\(([^)]*)\)")]
    private static partial Regex Transform();

    [GeneratedRegex(@"^m((?>[ ,]*-?[0-9]*\.?[0-9]+){2})(?=[ ,]*([-.0-9])|)")]
    private static partial Regex FirstMove();

    [GeneratedRegex("[A-Za-z-]")]
    private static partial Regex PathSign();
}

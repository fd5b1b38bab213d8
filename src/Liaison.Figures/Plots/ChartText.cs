using System.Globalization;
using System.Text.RegularExpressions;

namespace Liaison.Figures.Plots;

/// <summary>A chart's texts, whose only markup is <c>_{…}</c>.</summary>
internal static partial class ChartText
{
    public static string Plain(string text) => Subscript().Replace(text, "$1");

    public static string ToSvg(string text) =>
        Subscript().Replace(Svg.Escape(text), "<tspan dy=\"3\" font-size=\"75%\">$1</tspan><tspan dy=\"-3\">\u200b</tspan>");

    /// <summary>Plotly reads a subset of HTML, and hands text between dollars to MathJax.</summary>
    public static string ToPlotly(string text) =>
        Subscript().Replace(Svg.Escape(text).Replace("&quot;", "&#34;").Replace("$", "&#36;"), "<sub>$1</sub>");

    public static string Number(double value) => Wording.Number(value, 8).Replace('-', '−');

    /// <summary>No font is at hand, so widths are those of a usual sans-serif.</summary>
    public static double Width(string text, double size) =>
        size
        * Plain(text)
            .Sum(letter =>
                letter switch
                {
                    _ when char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark => 0,
                    ' ' or '.' or ',' or 'i' or 'l' or 'j' or 't' or 'f' or 'r' or '(' or ')' or '/' => 0.35,
                    'm' or 'w' or 'M' or 'W' => 0.9,
                    _ => char.IsUpper(letter) ? 0.7 : 0.6,
                }
            );

    [GeneratedRegex(@"_\{([^{}]*)\}")]
    private static partial Regex Subscript();
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace Liaison.Pages;

/// <summary>Takes the TeX out of a text before Markdown can misread it, and puts it back as elements for KaTeX.</summary>
internal sealed partial class Formulas
{
    private readonly List<(string Tex, bool IsDisplay)> taken = [];

    public string Hide(string markdown) =>
        Span()
            .Replace(markdown.Replace('\ue001', '\ufffd'), match =>
            {
                if (match.Groups["tex"] is not { Success: true } tex)
                {
                    return match.Value;
                }

                taken.Add((QuoteMark().Replace(tex.Value, "\n").Trim(), match.Value.StartsWith("$$", StringComparison.Ordinal)));
                return $"\ue001{taken.Count - 1}\ue001";
            });

    public string AsHtml(string html) => Token().Replace(html, token => Html.Tex(At(token).Tex, At(token).IsDisplay));

    /// <summary>Only the letters of short formulas are kept: enough to read a heading or a search result.</summary>
    public string AsText(string text) => Token().Replace(text, token => At(token) is ({ Length: < 40 } tex, false) ? Letters(tex) : "…");

    private static string Letters(string tex) =>
        Markup()
            .Replace(tex, part => part.Groups["name"].Value switch
                {
                    "sin" or "cos" or "tan" => part.Groups["name"].Value + " ",
                    "wedge" => "∧",
                    "cdot" => "·",
                    { Length: > 1 } name when Algebra.Spelling.Of(name) is { GreekName: not null, Subscript: "" } greek => greek.Stem,
                    _ => "",
                });

    private (string Tex, bool IsDisplay) At(Match token) => taken[int.Parse(token.Groups[1].Value, CultureInfo.InvariantCulture)];

    // Code and escaped characters are matched too, so that a dollar in them opens nothing.
    [GeneratedRegex(@"(?<ticks>`+)[\s\S]+?\k<ticks>|\\[\s\S]|\$\$(?<tex>[\s\S]+?)\$\$|\$(?<tex>(?:[^$\\\n]|\\.|\n(?!\n))+)\$")]
    private static partial Regex Span();

    [GeneratedRegex(@"\n[ \t]*(> ?)+")]
    private static partial Regex QuoteMark();

    [GeneratedRegex("\ue001([0-9]+)\ue001")]
    private static partial Regex Token();

    [GeneratedRegex(@"\\(?<name>[A-Za-z]+|.)|[{}_]")]
    private static partial Regex Markup();
}

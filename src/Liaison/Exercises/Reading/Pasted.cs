using System.Text;
using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>
/// Undoes what other programs do to a formula on its way here: C#'s escapes, Word's equations, the names of code libraries.
/// </summary>
internal static partial class Pasted
{
    public static Transcript Plain(string typed) =>
        Transcript
            .Of(WithBackslashes(typed))
            .Replace(FancySign(), match => FancyLetters.Plain(Rune.GetRuneAt(match.Value, 0)))
            .Replace(Decoration(), " ")
            .Replace(GroupedName(), "${name}${mark}")
            .Replace(WordSign(), match => match.Value.Trim() switch
                {
                    "〖" => "(",
                    "〗" => ")",
                    "@" => ";",
                    "&" => ",",
                    "^'" or "˙" => "'",
                    "¨" => "''",
                    "\u0307" or "\u0308" => match.Value.Trim(),
                    _ => "",
                })
            .Replace(BracketedIndex(), match => match.Groups["index"].Success ? match.Result("_${index} ") : "")
            .Replace(QuotedUnit(), "$1")
            .Replace(ElementWise(), "");

    /// <summary>Between C#'s plain quotes, the <c>\t</c> of <c>\theta</c> has become a tab.</summary>
    private static string WithBackslashes(string typed) =>
        typed.Length > Parser.LongestText
            ? typed
            : Escaped().Replace(typed, match => $@"\{"abefrtv"["\a\b\e\f\r\t\v".IndexOf(match.Value[0], StringComparison.Ordinal)]}");

    [GeneratedRegex(@"[\a\b\e\f\v](?=[a-z])|\t(?=an|heta|imes|ext|frac|au\b|o\b|orseur)|\r(?=ight|ho|m\b|[vV]ert|adian)")]
    private static partial Regex Escaped();

    // A word processor's equation is copied as mathematical italics.
    [GeneratedRegex(@"\uD835[\uDC00-\uDFFF]|[ℎⅅ-ⅉ\uFF01-\uFF5E]")]
    private static partial Regex FancySign();

    [GeneratedRegex(@"\b(?:[Mm]ath|np|numpy|sp|sympy)\.|\bvect?(?= *\()|`|(?<=[)\]]) *\^\(?T\)?$|(?<=\b(?:PI|Pi|pi))\(\)")]
    private static partial Regex Decoration();

    // 〖sin〗^2, and a name that is bracketed to carry a dot or an arrow: (θ_1 ) ̇.
    [GeneratedRegex(
        @"〖 *(?<name>\p{L}[\p{L}\p{N}_]*) *〗(?= *[\^_²])|\( *(?<name>\p{L}[\p{L}\p{N}_]*) *\) *(?<mark>[\u0307\u0308\u20d7\u20d1])"
    )]
    private static partial Regex GroupedName();

    [GeneratedRegex(@"[〖〗■█├┤˙¨]|(?<=[■█].*)[@&]|\^'| *[\u0307\u0308\u20d7\u20d1]|(?<= )[\u0302\u0305]")]
    private static partial Regex WordSign();

    // x_(0) is x_0, and V_(B∈2/0) is V(B∈2/0).
    [GeneratedRegex(@"(?<=[\p{L}\p{M}])_(?:\( *(?<index>[\p{L}\p{N}]+) *\)|(?=\([^()]*[/→>]))")]
    private static partial Regex BracketedIndex();

    [GeneratedRegex(@"(?<=[0-9) ])""([\p{L} ./]+)""")]
    private static partial Regex QuotedUnit();

    [GeneratedRegex(@"\.(?=[*/^])")]
    private static partial Regex ElementWise();
}

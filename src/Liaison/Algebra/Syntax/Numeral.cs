using System.Text.RegularExpressions;

namespace Liaison.Algebra;

/// <summary>A number as any country writes it: <c>0,5</c>, <c>1 500</c>, <c>1,500.25</c>, <c>1.500,25</c>, <c>2e-3</c>.</summary>
/// <param name="Digits">The same number with a point, and with its thousands unmarked.</param>
internal sealed partial record Numeral(string Text, string Digits, char? DecimalMark, char? ThousandsMark)
{
    // The point in 2.10^3 multiplies.
    private const string Point = @"\.(?!10[\^⁰¹²³⁴-⁹⁻])";
    private const string Lead = "[1-9][0-9]{0,2}";
    private const string Part = "(?<part>[0-9]+)";
    private const string Exponent = "(?<exponent>[eE][-+]?[0-9]{1,3}(?![0-9]))?";

    /// <summary>Alone, <c>1,500</c> and <c>1.500</c> are one and a half, but their writer may have meant fifteen hundred.</summary>
    public bool MayBeThousands => ThreeDecimals().IsMatch(Text);

    /// <summary>The numeral that starts at a place; its text is empty when none does.</summary>
    /// <param name="commaSeparates">True among the arguments of a function, where a comma is no part of a number.</param>
    public static Numeral At(string text, int start, bool commaSeparates = false)
    {
        var match = (commaSeparates ? WithoutCommas() : AnyNumeral()).Match(text, start);
        char? Mark(string name) => match.Groups[name].Success ? match.Groups[name].Value[0] : null;
        var whole = string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit));
        var part = match.Groups["part"].Success ? "." + match.Groups["part"].Value : "";
        return whole.Length + part.Length == 0
            ? new("", "", null, null)
            : new(match.Value, whole + part + match.Groups["exponent"].Value, Mark("mark"), Mark("group"));
    }

    /// <summary>A remark on each <c>1,500</c> of a text, which says how it is read.</summary>
    public static IEnumerable<Phrase> Doubts(string text) =>
        from start in Start().Matches(text)
        let numeral = At(text, start.Index)
        where numeral is { MayBeThousands: true, DecimalMark: ',' }
        select numeral.Doubt;

    public Phrase Doubt => new("decimal-comma", Text, Digits.TrimEnd('0').TrimEnd('.'), Digits.Replace(".", "", StringComparison.Ordinal));

    [GeneratedRegex(
        @"\G(?:"
            + $@"(?<whole>{Lead}(?:(?<group>,)[0-9]{{3}})+)(?<mark>{Point}){Part}"
            + $@"|(?<whole>{Lead}(?:(?<group>\.)[0-9]{{3}})+)(?<mark>,){Part}"
            + $@"|(?<whole>{Lead}(?<group>[,.])[0-9]{{3}}(?:\k<group>[0-9]{{3}})+)(?![0-9])"
            + $@"|(?<whole>{Lead}(?:(?<group>[ '])[0-9]{{3}})+(?![0-9])|[0-9]*)(?:(?<mark>,|{Point}){Part})?"
            + $"){Exponent}"
    )]
    private static partial Regex AnyNumeral();

    [GeneratedRegex($@"\G(?<whole>[0-9]*)(?:(?<mark>{Point}){Part})?{Exponent}")]
    private static partial Regex WithoutCommas();

    [GeneratedRegex($"^{Lead}[.,][0-9]{{3}}$")]
    private static partial Regex ThreeDecimals();

    [GeneratedRegex(@"(?<![\p{L}0-9_.,]|[0-9] )[1-9]")]
    private static partial Regex Start();
}

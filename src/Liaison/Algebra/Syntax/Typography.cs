using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Liaison.Algebra;

/// <summary>The signs that word processors and French keyboards put in place of plain ones.</summary>
internal static partial class Typography
{
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    public const string Subscripts = "₀₁₂₃₄₅₆₇₈₉";

    /// <summary>One sign for one sign, so that places in the text do not move.</summary>
    public static char Plain(char sign) =>
        sign switch
        {
            '−' or '–' or '—' or '‐' or '‑' => '-',
            '’' or '‘' or '′' or '´' => '\'',
            '”' or '“' or '″' => '"',
            '·' or '⋅' or '∙' or '•' or '∗' => '*',
            '÷' or '∕' or '⁄' => '/',
            'º' or '˚' => '°',
            '\u200b' or '\ufeff' or (>= '\u2061' and <= '\u2064') => ' ',
            _ => char.IsWhiteSpace(sign) ? ' ' : sign,
        };

    /// <summary>Plain signs, and <c>^2</c> for a raised 2.</summary>
    public static string Plain(string text)
    {
        var plain = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            var raised = Superscripts.IndexOf(text[i], StringComparison.Ordinal);
            if (raised >= 0 && (i == 0 || !Superscripts.Contains(text[i - 1], StringComparison.Ordinal)))
            {
                plain.Append('^');
            }

            plain.Append(raised < 0 ? Plain(text[i]) : "0123456789-"[raised]);
        }

        return plain.ToString();
    }

    /// <summary>A unit's symbol with its exponents raised: m/s² for m/s2.</summary>
    public static string Raised(string symbol) =>
        Exponent()
            .Replace(symbol, match => string.Concat(match.Groups[1].Value.Select(sign => Superscripts[sign == '-' ? 10 : sign - '0'])));

    /// <summary>A key or a type as it is compared: no case, no accents, and one kind of separator.</summary>
    public static string Folded(string word)
    {
        var letters = word.Trim().Select(Plain).Select(sign => sign is ' ' or '_' ? '-' : char.ToLowerInvariant(sign));

        // What is no character at all cannot be normalised.
        var folded = string.Concat(
            string.Concat(letters).EnumerateRunes().Select(rune => rune.Value == 0xFFFE ? Rune.ReplacementChar : rune)
        );
        return Ascii.IsValid(folded)
            ? folded
            : string.Concat(
                folded.Normalize(NormalizationForm.FormD).Where(sign => char.GetUnicodeCategory(sign) != UnicodeCategory.NonSpacingMark)
            );
    }

    [GeneratedRegex(@"\^?\(?(-?[0-9])\)?")]
    private static partial Regex Exponent();
}

using System.Text;

namespace Liaison.Exercises;

/// <summary>Unicode's compatibility forms of the signs that answers are pasted with. A browser's .NET has no such normalisation.</summary>
internal static class FancyLetters
{
    private const string Latin = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private const string Greek = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";

    /// <summary>The mathematical alphabets are each a run of the same letters, in one style after another.</summary>
    public static string Plain(Rune sign) =>
        (
            sign.Value switch
            {
                'ℎ' => 'h',
                >= 'ⅅ' and <= 'ⅉ' => "Ddeij"[sign.Value - 'ⅅ'],
                >= '！' and <= '～' => (char)(sign.Value - '！' + '!'),
                < 0x1D6A4 => Latin[(sign.Value - 0x1D400) % Latin.Length],
                < 0x1D6A8 => "ıȷ"[sign.Value % 2],
                < 0x1D7CA => Greek[(sign.Value - 0x1D6A8) % Greek.Length],
                < 0x1D7CE => "Ϝϝ"[sign.Value % 2],
                _ => (char)('0' + ((sign.Value - 0x1D7CE) % 10)),
            }
        ).ToString();

    public static string Fraction(char sign) =>
        "1/4 1/2 3/4 1/3 2/3 1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8".Split(' ')["¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞".IndexOf(sign, StringComparison.Ordinal)];
}

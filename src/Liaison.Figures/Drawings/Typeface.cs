namespace Liaison.Figures;

/// <summary>Times, or a twin with its widths, is on every system: so a label's box is known without a renderer.</summary>
internal static class Typeface
{
    public const string Family = "'Times New Roman','Liberation Serif',Tinos,Times,serif";

    public const double SubscriptSize = 0.72;

    // Advances in hundredths of an em, from the space to the tilde, then from alpha to omega.
    private static readonly byte[] Roman =
    [
        25, 33, 41, 50, 50, 83, 78, 18, 33, 33, 50, 56, 25, 33, 25, 28, 50, 50, 50, 50, 50, 50, 50, 50,
        50, 50, 28, 28, 56, 56, 56, 44, 92, 72, 67, 67, 72, 61, 56, 72, 72, 33, 39, 72, 61, 89, 72, 72,
        56, 72, 67, 56, 61, 72, 72, 94, 72, 72, 61, 33, 28, 33, 47, 50, 33, 44, 50, 44, 50, 44, 33, 50,
        50, 28, 28, 50, 28, 78, 50, 50, 50, 50, 33, 39, 28, 50, 50, 72, 50, 50, 44, 48, 20, 48, 54,
    ];

    private static readonly byte[] Italic =
    [
        25, 33, 42, 50, 50, 83, 78, 21, 33, 33, 50, 67, 25, 33, 25, 28, 50, 50, 50, 50, 50, 50, 50, 50,
        50, 50, 33, 33, 67, 67, 67, 50, 92, 61, 61, 67, 72, 61, 61, 72, 72, 33, 44, 67, 56, 83, 67, 72,
        61, 72, 61, 50, 56, 72, 61, 83, 61, 56, 56, 39, 28, 39, 42, 50, 33, 50, 50, 44, 50, 44, 28, 50,
        50, 28, 28, 44, 28, 72, 50, 50, 50, 50, 39, 39, 28, 50, 44, 67, 44, 44, 39, 40, 27, 40, 54,
    ];

    private static readonly byte[] Greek =
    [
        52, 50, 39, 46, 39, 40, 50, 49, 28, 48, 43, 50, 44, 43, 50, 50, 48, 41, 49, 36, 46, 55, 44, 62,
        71,
    ];

    public static double Width(Run run, double size) =>
        run.Text.Sum(letter => Advance(letter, run.Italic))
        / 100.0
        * size
        * (
            run.Subscript ? SubscriptSize
            : run.Bold ? 1.07
            : 1
        );

    /// <summary>Whether an accent must clear more than the height of an x.</summary>
    public static bool IsTall(Run run) => run.Text.Any(letter => !"acegmnopqrsuvwxyzαγεηικμνπρστφχψω".Contains(letter));

    private static int Advance(char letter, bool italic) =>
        letter switch
        {
            >= ' ' and <= '~' => (italic ? Italic : Roman)[letter - ' '],
            >= 'α' and <= 'ω' => Greek[letter - 'α'],
            >= 'Α' and <= 'Ω' or >= 'À' and <= 'Ý' => 70,
            '\u2009' or '′' => 21,
            '²' or '³' or '°' or '·' => 33,
            '−' or '√' or '∧' => 56,
            >= 'à' and <= 'ÿ' => 46,
            < '\u2000' => 55,
            _ => 100,
        };
}

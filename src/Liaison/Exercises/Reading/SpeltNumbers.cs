using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>Numbers in words, English or French.</summary>
internal static partial class SpeltNumbers
{
    private static readonly (string Words, int First, int Step)[] NumberWords =
    [
        ("zero one two three four five six seven eight nine", 0, 1),
        ("ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen", 10, 1),
        ("aucun un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize", 0, 1),
        ("aucune une", 0, 1),
        ("none single", 0, 1),
        ("twenty thirty forty fifty sixty seventy eighty ninety", 20, 10),
        ("vingt trente quarante cinquante soixante", 20, 10),
    ];

    private static readonly Dictionary<string, int> Spelt = NumberWords
        .SelectMany(row => row.Words.Split(' ').Select((word, i) => (Word: word, Number: row.First + (i * row.Step))))
        .DistinctBy(entry => entry.Word)
        .ToDictionary();

    /// <summary>The number that a folded word names, if it names one.</summary>
    public static int? Of(string word) => Spelt.TryGetValue(word, out var number) ? number : null;

    /// <summary>The numbers among some folded words, in digits or spelt out: <c>twenty two</c> is one number.</summary>
    public static List<int> Among(IEnumerable<string> words)
    {
        var (numbers, open) = (new List<int>(), false);
        foreach (var word in words.Where(word => word != "et"))
        {
            var spelt = Of(word);
            if (open && (numbers[^1], spelt) is (4, 20) or ( >= 20, > 0 and < 20) or (10, >= 7 and <= 9))
            {
                numbers[^1] = spelt == 20 ? 80 : numbers[^1] + spelt!.Value;
            }
            else if ((spelt ?? (int.TryParse(word, out var digits) ? digits : null)) is { } number)
            {
                numbers.Add(number);
            }

            open = spelt is not null;
        }

        return numbers;
    }

    /// <summary>A text that is a fraction or opens on a number, "un tiers" or "four metres", with digits for it.</summary>
    public static Transcript InDigits(Transcript text) =>
        text.Replace(SpeltFraction(), FractionInDigits).Replace(FirstWord(), WholeInDigits);

    private static string WholeInDigits(Match spelt) =>
        AnswerWords.Words(spelt.Value) is var words
        && words.TrueForAll(word => word == "et" || Of(word) is not null)
        && Among(words) is [var number]
            ? $"{number}"
            : spelt.Value;

    private static string FractionInDigits(Match fraction)
    {
        var above = fraction.Groups["above"].Value is "" or "a" or "la" or "le" ? 1 : Of(Typography.Folded(fraction.Groups["above"].Value));
        var below = ((string[])["half", "third", "quarter"]).Index().First(part => fraction.Groups[part.Item].Success).Index + 2;
        return above is null ? fraction.Value : $"{above}/{below}";
    }

    [GeneratedRegex(
        @"^(?:(?<above>\p{L}+)[ -])?(?:(?<half>half|moitié|demie?)|(?<third>thirds?|tiers)|(?<quarter>quarters?|quarts?))(?: (?:of an?|de"
            + @"|du) \p{L}{3,})?$",
        AnswerWords.AnyCase
    )]
    private static partial Regex SpeltFraction();

    [GeneratedRegex(@"^[\p{L}-]{3,}")]
    private static partial Regex FirstWord();
}

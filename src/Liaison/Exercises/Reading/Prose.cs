using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>The words that students put round an answer, in English and in French.</summary>
internal static partial class Prose
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly string[][] NumberWords =
    [
        "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty".Split(' '),
        "aucun un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize".Split(' '),
        "aucune une".Split(' '),
        "none single".Split(' '),
    ];

    /// <summary>Its words and numbers, without case or accents.</summary>
    public static List<string> Words(string text) => [.. Word().Matches(text).Select(match => Typography.Folded(match.Value))];

    /// <summary>The number that a folded word names, if it names one.</summary>
    public static int? NumberOf(string word) =>
        NumberWords.Select(words => (int?)Array.IndexOf(words, word)).FirstOrDefault(number => number >= 0);

    /// <summary>The answer without the reason that follows it: <c>0, because it does not slip</c>.</summary>
    public static Transcript WithoutReason(Transcript text) => text.Replace(Reason(), "").Trim();

    /// <summary>The answer without its lead-in, <c>The speed is</c>, and without a last remark, <c>(compression)</c>.</summary>
    public static Transcript Bare(Transcript text) => text.Replace(LeadIn(), "").Replace(Remark(), "").Trim();

    /// <summary>It says what the result is not. "Not standard" and "not determined" say what it is.</summary>
    public static bool Denies(Transcript text) => Denial().IsMatch(text.Replace(Remark(), "").Text);

    /// <summary>It leaves room for another answer: "at least 2", "yes or no".</summary>
    public static bool Hedges(Transcript text) => Hedge().IsMatch(text.Text);

    /// <summary>The units that a question's words ask for: "in kilometres", "en tr/min", "how many turns".</summary>
    public static IEnumerable<Unit> UnitsAskedBy(string text) =>
        from match in UnitWanted().Matches(text)
        let words = match.Groups["word"].Captures.Select(word => word.Value).ToList()
        let unit = Enumerable.Range(0, words.Count).Select(less => Unit.TryParse(string.Join(' ', words[..^less]).TrimEnd('.'))).FirstOrDefault(found => found is not null)
        where unit is { Symbol.Length: > 0 }
        select unit;

    /// <summary>1 when a question's words ask for a greatest value, −1 for a least one; else null.</summary>
    public static int? BoundAskedBy(string text) =>
        (Greatest().IsMatch(text), Least().IsMatch(text)) switch
        {
            (true, false) => 1,
            (false, true) => -1,
            _ => null,
        };

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}']+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=\S)[ ,;:]*[ (]\b(?:because|since|car|parce qu\w*|puisqu\w*)\b[^\n]*$", AnyCase)]
    private static partial Regex Reason();

    [GeneratedRegex(
        @"^(?:[^=\n]{0,80}?\b(?:is|are|equals|get|find|gives|est|sont|vaut|valent|fait|trouve|obtient|donne|on a)\b"
            + @"(?: +(?:donc|alors|then|thus|de|d'|about|environ|equal to|[ée]gale? à)(?:\b|(?<=')))*[ :]*"
            + @"|[\p{L}' ]{3,40}:(?!=) *|(?:so|then|hence|thus|donc|d'où|soit|alors)\b[ ,]*)",
        AnyCase
    )]
    private static partial Regex LeadIn();

    [GeneratedRegex(
        @"(?<=\S)(?: +\((?=[^()]*\p{L}{4})[\p{L}' ,’-]+\)|[ ,]+(?:donc|so|hence|vers|towards?|upwards?|downwards?|environ|approx\w*)\b[\p{L}' ]*)$",
        AnyCase
    )]
    private static partial Regex Remark();

    [GeneratedRegex(
        @"≠|(?:\b(?:not|cannot|never|neither|non|ni|sauf|except|anything but)\b|n't\b|\bn'\w+ pas\b|\bne \w+ pas\b|^pas\b(?! *=)|\bpas une?\b)"
            + @"(?![ -]+(?:a |an |une? |be |être |une liaison )?(?:standard|usuel|normalis|d[ée]termin|hyperstati|de solution))",
        AnyCase
    )]
    private static partial Regex Denial();

    [GeneratedRegex(@"[<>≤≥±?]|\b(?:or|ou|least|most|than|moins|plus|minus|maybe|perhaps|peut-être|idea|know|sais|between|entre)\b", AnyCase)]
    private static partial Regex Hedge();

    [GeneratedRegex(@"\b(?:in|en|many|numbers? of|combien de|nombres? de)(?: +(?<word>[\p{L}°%][\p{L}0-9²³/.·^-]*)){1,4}", AnyCase)]
    private static partial Regex UnitWanted();

    [GeneratedRegex(@"\b(?:greatest|largest|highest|maxim\w+|at most|plus grande?)\b", AnyCase)]
    private static partial Regex Greatest();

    [GeneratedRegex(@"\b(?:least|smallest|lowest|minim\w+|plus petite?)\b", AnyCase)]
    private static partial Regex Least();
}

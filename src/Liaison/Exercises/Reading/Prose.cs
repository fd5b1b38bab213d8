using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>The words that students put round an answer, in English and in French.</summary>
internal static partial class Prose
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly (string Words, int First, int Step)[] NumberWords =
    [
        ("zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen", 0, 1),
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

    /// <summary>Its words and numbers, without case or accents.</summary>
    public static List<string> Words(string text) => [.. Word().Matches(text).Select(match => Typography.Folded(match.Value))];

    /// <summary>The number that a folded word names, if it names one.</summary>
    public static int? NumberOf(string word) => Spelt.TryGetValue(word, out var number) ? number : null;

    /// <summary>The numbers among some folded words, in digits or spelt out: <c>twenty two</c> is one number.</summary>
    public static List<int> Numbers(IEnumerable<string> words)
    {
        var (numbers, open) = (new List<int>(), false);
        foreach (var word in words.Where(word => word != "et"))
        {
            var spelt = NumberOf(word);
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

    /// <summary>The answer without the reason that follows it: <c>0, because it does not slip</c>.</summary>
    public static Transcript WithoutReason(Transcript text) => text.Replace(Reason(), "").Trim();

    /// <summary>The answer without its lead-in, <c>The speed is</c>, and without a last remark, <c>(compression)</c>.</summary>
    /// <param name="question">Any of its words may follow the answer: <c>3.5 m above the road</c>.</param>
    public static Transcript Bare(Transcript text, string question = "")
    {
        string Echo(Match words) => Words(question).Count > 0 && string.Join(' ', Words(question)).Contains(string.Join(' ', Words(words.Value)), StringComparison.Ordinal) && !Hedge().IsMatch(words.Value) ? "" : words.Value;
        string Digits(Match words) => Words(words.Value).TrueForAll(word => word == "et" || NumberOf(word) is not null) && Numbers(Words(words.Value)) is [var number] ? $"{number}" : words.Value;
        return WithoutLeadIn(text.Replace(Reasoning(), ""))
            .Replace(SpeltFraction(), InDigits)
            .Replace(FirstWord(), Digits)
            .Replace(WordsBeforeANumber(), Dropped)
            .Replace(Conversion(), "")
            .Replace(LastWords(), Echo)
            .Replace(Remark(), Dropped)
            .Trim();
    }

    public static Transcript WithoutLeadIn(Transcript text) => text.Replace(LeadIn(), Dropped).Trim();

    /// <summary>A line of words alone, such as "Isolate the rod".</summary>
    public static bool IsSentence(Transcript line) => !line.Text.Contains('=', StringComparison.Ordinal) && TwoWords().IsMatch(line.Text);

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

    /// <summary>The units in which a text gives its own values.</summary>
    public static IEnumerable<Unit> UnitsOfValuesIn(string text) =>
        UnitOfAValue().Matches(text).Select(match => Unit.TryParse(match.Value.TrimEnd('.'))).OfType<Unit>();

    /// <summary>1 when a question's words ask for a greatest value, −1 for a least one; else null.</summary>
    public static int? BoundAskedBy(string text) =>
        (Greatest().IsMatch(text), Least().IsMatch(text)) switch
        {
            (true, false) => 1,
            (false, true) => -1,
            _ => null,
        };

    /// <summary>Nothing, in place of some words; unless they bear on the value beside them.</summary>
    private static string Dropped(Match words) => Hedge().IsMatch(words.Value) || Negation().IsMatch(words.Value) || Operation().IsMatch(words.Value) ? words.Value : "";

    private static string InDigits(Match fraction)
    {
        var above = fraction.Groups["above"].Value is "" or "a" or "la" or "le" ? 1 : NumberOf(Typography.Folded(fraction.Groups["above"].Value));
        var below = ((string[])["half", "third", "quarter"]).Index().First(part => fraction.Groups[part.Item].Success).Index + 2;
        return above is null ? fraction.Value : $"{above}/{below}";
    }

    [GeneratedRegex(@"^(?:(?<above>\p{L}+)[ -])?(?:(?<half>half|moitié|demie?)|(?<third>thirds?|tiers)|(?<quarter>quarters?|quarts?))(?: (?:of an?|de|du) \p{L}{3,})?$", AnyCase)]
    private static partial Regex SpeltFraction();

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}']+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=\S)[ ,;:]*[ (]\b(?:because|since|car|parce qu\w*|puisqu\w*)\b[^\n]*$|(?<=^[-+]?[0-9][^=:\n]*) : (?=[\p{L}']{3,} \p{L})[^=\n]*$", AnyCase)]
    private static partial Regex Reason();

    [GeneratedRegex(
        @"^(?:(?![-+0-9])[^=\n]{0,80}?\b(?:is|are|equals|get|find|gives|est|sont|vaut|valent|fait|trouve|obtient|donne|on a|faut|needs?|requires?|must have)\b"
            + @"(?: +(?:donc|alors|then|thus|de|d'|about|environ|equal to|[ée]gale? à)(?:\b|(?<=')))*[ :]*"
            + @"|[\p{L}' ]{3,40}:(?!=) *|(?:so|then|hence|thus|donc|d'où|soit|alors)\b[ ,]*)",
        AnyCase
    )]
    private static partial Regex LeadIn();

    [GeneratedRegex(@"^[^=\n]+[, ] *(?:so|donc|hence|thus|d'où) +(?=[-+]?[0-9])", AnyCase)]
    private static partial Regex Reasoning();

    [GeneratedRegex(@"^[\p{L}-]{3,}")]
    private static partial Regex FirstWord();

    [GeneratedRegex(@"(?<=[0-9)] *\S*) +\p{L}{4,}(?: [\p{L}']+)*$")]
    private static partial Regex LastWords();

    [GeneratedRegex(@"^\p{L}[\p{L}' ,]{3,80} (?=[-+]?[0-9])")]
    private static partial Regex WordsBeforeANumber();

    [GeneratedRegex(@"(?<=\S) +\((?:soit|about|environ|i\.e\.|≈|~|=)[^()]*\)$", AnyCase)]
    private static partial Regex Conversion();

    [GeneratedRegex(
        @"(?<=\S)(?: +\((?=[^()]*\p{L}{4})[\p{L}' ,’-]+\)"
            + @"|[ ,]+(?:donc|so|hence|vers|towards?|upwards?|downwards?|(?:en|in) (?:compression|traction|tension)|environ|approx\w*|along|selon|suivant|sur|on|at|au|à)\b[\p{L}' ]*)$",
        AnyCase
    )]
    private static partial Regex Remark();

    [GeneratedRegex(@"\b(?:not|never|pas|jamais)\b|n't\b", AnyCase)]
    private static partial Regex Negation();

    // Words that do something to the value beside them.
    [GeneratedRegex(
        @"\b(?:half|moitié|twice|double|triple|third|tiers|quart\w*|times|fois|root|racine|square[ds]?|carré|cubed?|inverse|oppos\w+|negative|négati\w+"
            + @"|over|under|above|below|dessous|dessus|up to|jusqu'à|sin\w*|cos\w*|tan\w*|log|thousands?|mill\w+|hundreds?|cents?)\b",
        AnyCase
    )]
    private static partial Regex Operation();

    [GeneratedRegex(@"^\p{L}[\p{Ll}']+ [\p{L}\p{N}' ]*\p{Ll}{3}")]
    private static partial Regex TwoWords();

    [GeneratedRegex(
        @"≠|(?:\b(?:not|cannot|never|neither|non|ni|sauf|except|anything but)\b|n't\b|\bn'\w+ pas\b|\bne (?!sais)\w+ pas\b|^pas\b(?! *=)|\bpas une?\b)"
            + @"(?![ -]+(?:a |an |une? |be |être |une liaison )?(?:standard|usuel|normalis|d[ée]termin|hyperstati|de solution|know|idea))",
        AnyCase
    )]
    private static partial Regex Denial();

    [GeneratedRegex(@"[<>≤≥±?]|\b(?:or|ou|least|most|than|moins|plus|minus|maybe|perhaps|peut-être|idea|know|sais|between|entre|per|par|each|chaque)\b", AnyCase)]
    private static partial Regex Hedge();

    [GeneratedRegex(@"\b(?:in|en|many|numbers? of|combien de|nombres? de)(?: +(?<word>[\p{L}°%][\p{L}0-9²³/.·^-]*)){1,4}", AnyCase)]
    private static partial Regex UnitWanted();

    [GeneratedRegex(@"(?<=[0-9)] +)\p{L}[\p{L}0-9²³/.·^-]*")]
    private static partial Regex UnitOfAValue();

    [GeneratedRegex(@"\b(?:greatest|largest|highest|maxim\w+|at most|plus grande?)\b", AnyCase)]
    private static partial Regex Greatest();

    [GeneratedRegex(@"\b(?:least|smallest|lowest|minim\w+|plus petite?)\b", AnyCase)]
    private static partial Regex Least();
}

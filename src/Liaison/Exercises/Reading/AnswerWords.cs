using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>The words that students put round an answer, in English and in French.</summary>
internal static partial class AnswerWords
{
    public const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Its words and numbers, without case or accents.</summary>
    public static List<string> Words(string text) => [.. Word().Matches(text).Select(match => Typography.Folded(match.Value))];

    /// <summary>The answer without the reason that follows it: <c>0, because it does not slip</c>.</summary>
    public static Transcript WithoutReason(Transcript text) => text.Replace(Reason(), "").Trim();

    /// <summary>The answer without its lead-in, <c>The speed is</c>, and without a last remark, <c>(compression)</c>.</summary>
    /// <param name="question">Any of its words may follow the answer: <c>3.5 m above the road</c>.</param>
    public static Transcript Bare(Transcript text, string question)
    {
        string Echo(Match words) =>
            string.Join(' ', Words(question)).Contains(string.Join(' ', Words(words.Value)), StringComparison.Ordinal)
            && !Hedge().IsMatch(words.Value)
                ? ""
                : words.Value;
        return SpeltNumbers
            .InDigits(WithoutLeadIn(text.Replace(Reasoning(), "")))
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

    /// <summary>Nothing, in place of some words; unless they bear on the value beside them.</summary>
    private static string Dropped(Match words) =>
        Hedge().IsMatch(words.Value) || Negation().IsMatch(words.Value) || Operation().IsMatch(words.Value) ? words.Value : "";

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}']+")]
    private static partial Regex Word();

    [GeneratedRegex(
        @"(?<=\S)[ ,;:]*[ (]\b(?:because|since|car|parce qu\w*|puisqu\w*)\b[^\n]*$"
            + @"|(?<=^[-+]?[0-9][^=:\n]*) : (?=[\p{L}']{3,} \p{L})[^=\n]*$",
        AnyCase
    )]
    private static partial Regex Reason();

    [GeneratedRegex(
        @"^(?:(?![-+0-9])[^=\n]{0,80}?\b(?:is|are|equals|get|find|gives|est|sont|vaut|valent|fait|trouve|obtient|donne|on a|faut|needs?"
            + @"|requires?|must have)\b"
            + @"(?: +(?:donc|alors|then|thus|de|d'|about|environ|equal to|[ée]gale? à)(?:\b|(?<=')))*[ :]*"
            + @"|[\p{L}' ]{3,40}:(?!=) *|(?:so|then|hence|thus|donc|d'où|soit|alors)\b[ ,]*)",
        AnyCase
    )]
    private static partial Regex LeadIn();

    [GeneratedRegex(@"^[^=\n]+[, ] *(?:so|donc|hence|thus|d'où) +(?=[-+]?[0-9])", AnyCase)]
    private static partial Regex Reasoning();

    [GeneratedRegex(@"(?<=[0-9)] *\S{0,20}) +\p{L}{4,}(?: [\p{L}']+)*$")]
    private static partial Regex LastWords();

    [GeneratedRegex(@"^\p{L}[\p{L}' ,]{3,80} (?=[-+]?[0-9])")]
    private static partial Regex WordsBeforeANumber();

    [GeneratedRegex(@"(?<=\S) +\((?:soit|about|environ|i\.e\.|≈|~|=)[^()]*\)$", AnyCase)]
    private static partial Regex Conversion();

    [GeneratedRegex(
        @"(?<=\S)(?: +\((?=[^()]*\p{L}{4})[\p{L}' ,’-]+\)"
            + @"|[ ,]+(?:donc|so|hence|vers|towards?|upwards?|downwards?|(?:en|in) (?:compression|traction|tension)|environ|approx\w*"
            + @"|along|selon|suivant|sur|on|at|au|à)\b[\p{L}' ]*)$",
        AnyCase
    )]
    private static partial Regex Remark();

    [GeneratedRegex(@"\b(?:not|never|pas|jamais)\b|n't\b", AnyCase)]
    private static partial Regex Negation();

    // Words that do something to the value beside them.
    [GeneratedRegex(
        @"\b(?:half|moitié|twice|double|triple|third|tiers|quart\w*|times|fois|root|racine|square[ds]?|carré|cubed?|inverse|oppos\w+"
            + @"|negative|négati\w+"
            + @"|over|under|above|below|dessous|dessus|up to|jusqu'à|sin\w*|cos\w*|tan\w*|log|thousands?|mill\w+|hundreds?|cents?)\b",
        AnyCase
    )]
    private static partial Regex Operation();

    [GeneratedRegex(@"^\p{L}[\p{Ll}']+ [\p{L}\p{N}' ]*\p{Ll}{3}")]
    private static partial Regex TwoWords();

    [GeneratedRegex(
        @"≠|(?:\b(?:not|cannot|never|neither|non|ni|sauf|except|anything but)\b|n't\b|\bn'\w+ pas\b|\bne (?!sais)\w+ pas\b|^pas\b(?! *=)"
            + @"|\bpas une?\b)"
            + @"(?![ -]+(?:a |an |une? |be |être |une liaison )?(?:standard|usuel|normalis|d[ée]termin|hyperstati|de solution|know|idea))",
        AnyCase
    )]
    private static partial Regex Denial();

    [GeneratedRegex(
        @"[<>≤≥±?]|\b(?:or|ou|least|most|than|moins|plus|minus|maybe|perhaps|peut-être|idea|know|sais|between|entre|per|par|each|chaque)\b",
        AnyCase
    )]
    private static partial Regex Hedge();
}

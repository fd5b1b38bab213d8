using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>Marks the answers that are no formula: a word, or a list of words.</summary>
internal static partial class WordMarker
{
    private static readonly string[] Introductions =
        "the body bodies part parts force moment component composante le la les solide solides piece pieces".Split(' ');

    public static Verdict MarkYesOrNo(bool holds, Transcript text) =>
        (
            AnswerWords.Hedges(text) || Words(text) is ["yes" or "no" or "oui" or "non", "yes" or "no" or "oui" or "non"]
                ? null
                : Words(text).FirstOrDefault()
        ) switch
        {
            "yes" or "y" or "true" or "oui" or "vrai" => Judged(holds, new Phrase("check-yes")),
            "no" or "n" or "false" or "non" or "faux" => Judged(!holds, new Phrase("check-no")),
            _ => Verdict.Unreadable(new("check-yes-or-no")),
        };

    public static Verdict MarkWord(string word, Transcript text) => MarkList([word], text);

    /// <summary>Words in the order given.</summary>
    public static Verdict MarkList(List<string> expected, Transcript text) =>
        MarkList([.. expected.SelectMany(word => Words(Transcript.Of(word)))], Words(LineByLine.Sides(text)[^1]));

    public static Verdict MarkList(List<string> expected, List<string> typed) =>
        !typed.SequenceEqual(expected) && typed.Order().SequenceEqual(expected.Order())
            ? Verdict.Wrong(typed, "order", new("check-order"))
            : Judged(typed.SequenceEqual(expected), typed);

    /// <summary>Names in any order, such as those of some bodies. A body may be named in words too.</summary>
    public static Verdict MarkNames(IReadOnlyList<string> expected, Mechanism mechanism, Transcript text)
    {
        var known = expected.DistinctBy(Typography.Folded).ToDictionary(Typography.Folded);
        var side = LineByLine.Sides(text.Replace(Parenthesis(), ""))[^1].Text;
        foreach (var body in mechanism.Bodies.Where(body => body.Title is not null).OrderByDescending(body => body.Title!.Length))
        {
            var isOwnName =
                mechanism.Bodies.Count(other => other.Title == body.Title) == 1 && !known.ContainsKey(Typography.Folded(body.Title!));
            side = isOwnName
                ? Regex.Replace(
                    side,
                    $@"\b{Regex.Escape(body.Title!)}\b",
                    _ => $" {body.Name} ",
                    RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
                )
                : side;
        }

        // Where bodies have numbers, a word before one only describes it: "le tirant 2".
        var areNumbered =
            !AnswerWords.Hedges(text)
            && mechanism.Bodies.Select(body => body.Name).Concat(expected).All(name => name.All(char.IsAsciiDigit));
        var typed = Words(Transcript.Of(areNumbered ? Description().Replace(side, "") : side))
            .Where(word => known.ContainsKey(word) || !Introductions.Contains(word))
            .Select(word => known.GetValueOrDefault(word) ?? (word is ['s', >= '0' and <= '9', ..] ? word[1..] : word))
            .Distinct()
            .ToList();
        return typed.Count == 0 ? Verdict.Unreadable(new("check-choose-among", "1, 2, 3")) : MarkSet(expected, typed);
    }

    public static Verdict MarkSet(IReadOnlyList<string> expected, List<string> typed) =>
        typed.Except(expected).Any() ? Judged(false, typed)
        : expected.Except(typed).Any() ? Verdict.Wrong(typed, "incomplete", new("check-incomplete"))
        : Verdict.Right(typed);

    public static bool SaysUndetermined(Transcript text) => Undetermined().IsMatch(Typography.Folded(text.Text));

    public static Verdict MarkUndetermined(bool isUndetermined, AnswerReader reader, Transcript text) =>
        !SaysUndetermined(text) ? Verdict.Wrong(reader.ReadEither(LineByLine.Sides(text)[^1]), "undetermined", new("check-is-undetermined"))
        : isUndetermined ? Verdict.Right(new Phrase("check-undetermined"))
        : Verdict.Wrong(new Phrase("check-undetermined"), null, new("check-is-determined"));

    private static Verdict Judged(bool isRight, object read) => isRight ? Verdict.Right(read) : Verdict.Wrong(read, null, Phrase.Empty);

    private static List<string> Words(Transcript text) =>
        AnswerWords.Words(text.Text).FindAll(word => word is not ("and" or "et" or "then" or "puis"));

    [GeneratedRegex(@"(?<=\w) +\([^()]*(?:=|\p{Ll}{4})[^()]*\)")]
    private static partial Regex Parenthesis();

    [GeneratedRegex(@"\b(?!(?:with|avec|and|but|sur|from|near|after|before)\b)\p{L}{3,} +(?=[0-9])")]
    private static partial Regex Description();

    [GeneratedRegex(
        @"(?<!(?:not|non|pas)-)\b(?:[ui]ndetermin|hyperstati(?:c|que)\b)|(?:not|n't|non|pas|impossible)-(?:be-|etre-|a-|to-|de-)?determin"
    )]
    private static partial Regex Undetermined();
}

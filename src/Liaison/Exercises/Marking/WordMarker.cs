using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>Marks the answers that are no formula: a count, a word, a list of words.</summary>
internal static partial class WordMarker
{
    public static Verdict MarkCount(Question question, int count, AnswerReader reader, Transcript text)
    {
        var side = LineByLine.Sides(text)[^1].Replace(Counted(), "");
        var typed = question.WithoutIdleUnit(reader.ReadEither(side));
        var value = reader.Value(typed, reader.Mechanism.Pose);
        return typed.HasLetters() || typed.HasUnit() || value.IsVector || !(Math.Abs(value.Scalar - Math.Round(value.Scalar)) < 1e-9)
                ? Verdict.Wrong(typed, null, new("check-whole-number"))
            : Math.Round(value.Scalar) == count ? Verdict.Right(typed)
            : Math.Round(value.Scalar) == -count ? Verdict.Wrong(typed, "sign", new("check-sign"))
            : Verdict.Wrong(typed, null, new("check-count-again"));
    }

    public static Verdict MarkYesOrNo(bool holds, Transcript text) =>
        Words(text).FirstOrDefault() switch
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

    /// <summary>Names in any order: the letters of a choice, or some bodies.</summary>
    /// <param name="offered">All that may be named; null when anything may.</param>
    public static Verdict MarkSet(IReadOnlyList<string> expected, IReadOnlyList<string>? offered, Transcript text)
    {
        var known = (offered ?? expected).DistinctBy(Typography.Folded).ToDictionary(Typography.Folded);
        var typed = Words(LineByLine.Sides(text)[^1]).Distinct().Select(word => known.GetValueOrDefault(word, word)).ToList();
        if (typed.Count == 0 || (offered is not null && typed.Except(offered).Any()))
        {
            return Verdict.Unreadable(new("check-choose-among", offered ?? (object)"1, 2, 3"));
        }

        return typed.Except(expected).Any() ? Judged(false, typed)
            : expected.Except(typed).Any() ? Verdict.Wrong(typed, "incomplete", new("check-incomplete"))
            : Verdict.Right(typed);
    }

    public static bool SaysUndetermined(Transcript text) => Undetermined().IsMatch(Typography.Folded(text.Text));

    public static Verdict MarkUndetermined(bool isUndetermined, AnswerReader reader, Transcript text) =>
        !SaysUndetermined(text) ? Verdict.Wrong(reader.ReadEither(LineByLine.Sides(text)[^1]), "undetermined", new("check-is-undetermined"))
        : isUndetermined ? Verdict.Right(new Phrase("check-undetermined"))
        : Verdict.Wrong(new Phrase("check-undetermined"), null, new("check-is-determined"));

    private static Verdict Judged(bool isRight, object read) => isRight ? Verdict.Right(read) : Verdict.Wrong(read, null, Phrase.Empty);

    private static List<string> Words(Transcript text) =>
        [
            .. Word()
                .Matches(text.Text)
                .Select(match => Typography.Folded(match.Value))
                .Where(word => word is not ("and" or "et" or "then" or "puis")),
        ];

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}']+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\b(?:[ui]ndetermin|hyperstati(?:c|que)\b)")]
    private static partial Regex Undetermined();

    [GeneratedRegex(
        @"(?<=[0-9]) +(?i:teeth|dents?|loops?|boucles?|cycles?|mobilit\w+|freedoms?|degr\w+ (?:of|de) \w+|ddl|dof|unknowns?|inconnues?|[ée]quations?)$"
    )]
    private static partial Regex Counted();
}

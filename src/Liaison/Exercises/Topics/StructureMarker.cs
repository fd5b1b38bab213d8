using System.Text.RegularExpressions;
using Liaison.Linkages;

namespace Liaison.Exercises;

/// <summary>Marks a list of Assur groups. A dyad reads from either end, and its slides may be written T or P.</summary>
internal sealed partial class StructureMarker : IExerciseTopic
{
    public Verdict? Mark(Answer expected, string typed)
    {
        if (expected.Details is not AssurGroups || expected.ValueHere is not WordList(var kinds))
        {
            return null;
        }

        static string Usual(string name) =>
            name.ToUpperInvariant().Replace('P', 'T') is var kind && kind is [>= 'R' and <= 'T', var middle, var last] && kind[0] > last
                ? $"{last}{middle}{kind[0]}"
            : name is [>= '2' and <= '9'] ? Linkages.Group.Numeral(name[0] - '0')
            : kind;
        static int Times(Match group) =>
            group.Groups["times"] is { Success: true } times && SpeltNumbers.Among(AnswerWords.Words(times.Value)) is [var count]
                ? count
                : 1;
        var named = GroupName()
            .Matches(typed)
            .SelectMany(match => Enumerable.Repeat(Usual(match.Groups["name"].Value), Times(match)))
            .ToList();
        if (AnswerWords.Hedges(Algebra.Transcript.Of(Arrow().Replace(typed, " "))))
        {
            return Verdict.Unreadable(new("check-groups"));
        }

        // In a structural formula, I is the driver and II only announces a dyad.
        named.RemoveAll(name => name == "I" || (name == "II" && named.Exists(other => other[0] is 'R' or 'T')));
        if (named.Count > 0)
        {
            return WordMarker.MarkList([.. kinds], named);
        }

        if (typed.Trim().ToUpperInvariant() is not ("NONE" or "AUCUN" or "I"))
        {
            return Verdict.Unreadable(new("check-groups"));
        }

        return kinds.Count > 0 ? Verdict.Wrong(typed, null, Phrase.Empty) : Verdict.Right(typed);
    }

    [GeneratedRegex(
        @"(?:\b(?<times>two|three|four|deux|trois|quatre|(?<![-,(0-9] ?|classe? )[2-4]) *(?:[x×*] *|(?:dyade?s|groupe?s) +"
            + @"|(?=[RTP]{3} +(?:dyade?s|groupe?s))))?(?<name>(?<![\p{L}-[xX]])(?:[RTP]{3}|I{1,3}|IV|VI{0,3})\b|(?<=\bclasse? )[2-9]\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex GroupName();

    [GeneratedRegex("[-=]?>|<-|\\bplus\\b")]
    private static partial Regex Arrow();
}

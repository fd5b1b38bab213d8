using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>What the words of a question say of its answer: in which unit, and whether it is a greatest or a least value.</summary>
internal static partial class QuestionWords
{
    /// <summary>The units that a question's words ask for: "in kilometres", "en tr/min", "how many turns".</summary>
    public static IEnumerable<Unit> UnitsAskedBy(string text) =>
        from match in UnitWanted().Matches(text)
        let words = match.Groups["word"].Captures.Select(word => word.Value).ToList()
        let unit = Enumerable
            .Range(0, words.Count)
            .Select(less => Unit.TryParse(string.Join(' ', words[..^less]).TrimEnd('.')))
            .FirstOrDefault(found => found is not null)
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

    [GeneratedRegex(
        @"\b(?:in|en|many|numbers? of|combien de|nombres? de)(?: +(?<word>[\p{L}°%][\p{L}0-9²³/.·^-]*)){1,4}",
        AnswerWords.AnyCase
    )]
    private static partial Regex UnitWanted();

    [GeneratedRegex(@"(?<=[0-9)] +)\p{L}[\p{L}0-9²³/.·^-]*")]
    private static partial Regex UnitOfAValue();

    [GeneratedRegex(@"\b(?:greatest|largest|highest|maxim\w+|at most|plus grande?)\b", AnswerWords.AnyCase)]
    private static partial Regex Greatest();

    [GeneratedRegex(@"\b(?:least|smallest|lowest|minim\w+|plus petite?)\b", AnswerWords.AnyCase)]
    private static partial Regex Least();
}

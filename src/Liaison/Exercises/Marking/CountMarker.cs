using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>Marks a whole number, in digits or in words: <c>h = 3</c>, <c>two loops</c>, <c>hyperstatique de degré 3</c>.</summary>
internal sealed partial class CountMarker(Question question, AnswerReader reader)
{
    private const string Hyperstatism = "h";

    private string? Letter => question.Expected.Subject?.ToString();

    public Verdict Mark(int count, Transcript text)
    {
        var side = LineByLine.Sides(OwnClause(text))[^1];
        var isWorded = Prose.Words(side.Text).Exists(word => Prose.NumberOf(word) is not null);
        if ((isWorded ? null : Attempt.Of(() => reader.ReadEither(side))) is not { } typed)
        {
            return MarkWords(count, side);
        }

        // An author's 1 may be a simplified formula, and an author's 12 a number of newtons.
        if (question.IsBareNumber && (typed.HasLetters() || typed.HasUnit()))
        {
            var exactly = question with { Tolerance = Evidence.Rounding };
            return new FormulaMarker(exactly, reader).MarkValue(side);
        }

        var value = reader.Value(typed, reader.Mechanism.Pose);
        return typed.HasLetters() || typed.HasUnit() || value.IsVector || !(Math.Abs(value.Scalar - Math.Round(value.Scalar)) < 1e-9)
            ? Verdict.Wrong(typed, null, new("check-whole-number"))
            : Judged(typed, Math.Round(value.Scalar), count);
    }

    [GeneratedRegex(@"[;,]\s+|\s+(?:et|and|donc|so)\s+")]
    private static partial Regex Clause();

    [GeneratedRegex(@"^(?:[\p{L}\p{M}'’ ,:()_]|(?<=\p{L})-(?=\p{L})|(?<![\p{L}0-9_.,])[0-9]{1,6}(?![.,]?[0-9]))*$")]
    private static partial Regex OnlyWordsAndWholeNumbers();

    [GeneratedRegex(@"\b(?:(?<none>iso|(?:not|non|pas)[ -]hyper)|hyper)stati|statically (?:(?<none>)|in)determinate", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Staticity();

    private static Verdict Judged(object read, double value, int count) =>
        value == count ? Verdict.Right(read)
        : value == -count ? Verdict.Wrong(read, "sign", new("check-sign"))
        : Verdict.Wrong(read, null, new("check-count-again"));

    /// <summary>Of <c>m = 1, h = 0</c>, the part that is about what is asked.</summary>
    private Transcript OwnClause(Transcript text) =>
        text.Split(Clause()).Find(clause => LineByLine.Sides(clause) is [var label, _, ..] && Letter is not null && Spelling.Key(label.Text) == Spelling.Key(Letter))
        ?? text;

    private Verdict MarkWords(int count, Transcript text)
    {
        var (words, staticity) = (Prose.Words(text.Text), Staticity().Match(text.Text));
        var numbers = words
            .Where(word => word is not ("un" or "une" or "single"))
            .Select(word => int.TryParse(word, out var digits) ? digits : Prose.NumberOf(word))
            .Concat(staticity.Groups["none"].Success ? [0] : [])
            .OfType<int>()
            .Distinct()
            .ToList();

        // "Un" is a number only where there is no other, and not in "un mécanisme hyperstatique".
        var hasOne = staticity.Success ? words is [.., "un"] or ["une", "fois", ..] : words.Exists(word => Prose.NumberOf(word) == 1);
        numbers.AddRange(numbers.Count == 0 && hasOne ? [1] : []);
        if (numbers is not [var number] || !OnlyWordsAndWholeNumbers().IsMatch(text.Text) || Prose.Hedges(text))
        {
            return Verdict.Unreadable(new("check-whole-number"));
        }

        return staticity.Success && Letter is not (null or Hyperstatism)
            ? Verdict.Wrong(Expr.Equal(new Name(Hyperstatism), (Expr)number), "other-variable", new("check-other-count"))
            : Judged((Expr)number, number, count);
    }
}

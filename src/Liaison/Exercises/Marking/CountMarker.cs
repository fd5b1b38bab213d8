using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>Marks a whole number, in digits or in words: <c>h = 3</c>, <c>two loops</c>, <c>hyperstatique de degré 3</c>.</summary>
internal sealed partial class CountMarker(Question question, AnswerReader reader)
{
    private const string Hyperstatism = "h";

    // The course's letters for its counts. One of them is no name for another.
    private static readonly string[] Counts = ["m", Hyperstatism, "gamma", "Ic", "Is", "Ec", "Es", "rc", "rs", "mi"];

    private string? Letter => question.Expected.Subject?.ToString();

    public Verdict Mark(int count, Transcript text)
    {
        // The least count that will do may be given as a bound.
        text = text.Replace(Bound(), bound =>
            (bound.Groups["least"].Success ? -1 : 1) == QuestionWords.BoundAskedBy(question.Words) ? " = " : bound.Value
        );
        var sides = LineByLine.Sides(OwnClause(text.Replace(Breakdown(), "")));
        var verdict = MarkSide(count, sides[^1]);
        if (verdict.IsCorrect && Letter is not null && Counts.Intersect([Spelling.Key(Letter), Spelling.Key(sides[0].Text)]).Count() > 1)
        {
            return Verdict.Wrong(text.Text, "other-variable", new("check-other-name", sides[0].Text, Letter!));
        }

        // The sums that lead to it must be right too.
        var sums = sides
            .SkipLast(1)
            .Select(reader.TryReadNumber)
            .OfType<Expr>()
            .Where(sum => !sum.HasUnit() && sum.Parts().Exists(part => part is Number));
        return
            verdict.IsCorrect
            && sums.FirstOrDefault(sum => Math.Abs(reader.Value(sum, reader.Mechanism.Pose).Scalar - count) > Tolerance.Solved) is { } wrong
            ? Verdict.Wrong(new Relation([wrong, count], "="), null, new("check-count-again"))
            : verdict;
    }

    private Verdict MarkSide(int count, Transcript side)
    {
        var isWorded = AnswerWords.Words(side.Text).Exists(word => SpeltNumbers.Of(word) is not null);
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
        return
            typed.HasLetters()
            || typed.HasUnit()
            || value.IsVector
            || !(Math.Abs(value.Scalar - Math.Round(value.Scalar)) < Tolerance.Solved)
            ? Verdict.Wrong(typed, null, new("check-whole-number"))
            : Judged(typed, Math.Round(value.Scalar), count);
    }

    [GeneratedRegex(@"[;,]\s+|\n(?!\s*=)|[⇒⇔]|=>|\s+(?:et|and|donc|so|d'où|hence|avec|with)\s+")]
    private static partial Regex Clause();

    // 4 (two turns and two slides).
    [GeneratedRegex(@"(?<=(?:^|=) *[0-9]+(?: \p{L}[\p{L} ]*)?) *(?:\((?! *(?:or|ou)\b)[^()]*\p{L}[^()]*\)|:.*\p{L}.*)$")]
    private static partial Regex Breakdown();

    [GeneratedRegex(@"(?<least>≥|\b(?i:at least|au moins)\b)|≤|\b(?i:at most|au plus)\b")]
    private static partial Regex Bound();

    [GeneratedRegex(@"^(?:[\p{L}\p{M}'’ ,:()_]|(?<=\p{L})-(?=\p{L})|(?<![\p{L}0-9_.,])[0-9]{1,6}(?![.,]?[0-9]))*$")]
    private static partial Regex OnlyWordsAndWholeNumbers();

    [GeneratedRegex(
        @"\b(?:(?<none>iso|(?:not|non|pas)[ -]hyper)|hyper)stati|statically (?:(?<none>)|in)determinate",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Staticity();

    private static Verdict Judged(object read, double value, int count) =>
        value == count ? Verdict.Right(read)
        : value == -count ? Verdict.Wrong(read, "sign", new("check-sign"))
        : Verdict.Wrong(read, null, new("check-count-again"));

    /// <summary>Of <c>m = 1, h = 0</c>, the part that is about what is asked.</summary>
    private Transcript OwnClause(Transcript text)
    {
        var clauses = text.Split(Clause());
        bool IsOwn(Transcript clause) =>
            LineByLine.Sides(clause) is [var label, _, ..] && Letter is not null && Spelling.Key(label.Text) == Spelling.Key(Letter);
        var hasEquality = text.Text.Contains('=', StringComparison.Ordinal);
        return clauses.FindLast(IsOwn) ?? clauses.FindLast(clause => hasEquality && clause.Text.Any(char.IsAsciiDigit)) ?? text;
    }

    private Verdict MarkWords(int count, Transcript text)
    {
        var (words, staticity) = (AnswerWords.Words(text.Text), Staticity().Match(text.Text));
        bool IsArticle(string word, int i) => word is "un" or "une" or "single" && (i == 0 || words[i - 1] != "et");
        var numbers = SpeltNumbers
            .Among(words.Where((word, i) => !IsArticle(word, i)))
            .Concat(staticity.Groups["none"].Success ? [0] : [])
            .Distinct()
            .ToList();

        // "Un" is a number only where there is no other, and not in "un mécanisme hyperstatique".
        var hasOne = staticity.Success ? words is [.., "un"] or ["une", "fois", ..] : words.Exists(word => SpeltNumbers.Of(word) == 1);
        numbers.AddRange(numbers.Count == 0 && hasOne ? [1] : []);
        if (numbers is not [var number] || !OnlyWordsAndWholeNumbers().IsMatch(text.Text) || AnswerWords.Hedges(text))
        {
            return Verdict.Unreadable(new("check-whole-number"));
        }

        return staticity.Success && Letter is not (null or Hyperstatism)
            ? Verdict.Wrong(
                Expr.Equal(new Name(Hyperstatism), (Expr)number),
                "other-variable",
                new("check-other-name", Hyperstatism, Letter)
            )
            : Judged((Expr)number, number, count);
    }
}

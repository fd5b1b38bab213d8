using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>Marks all the solutions of an equation, given in any order.</summary>
internal sealed partial class SolutionsMarker(Question question, AnswerReader reader)
{
    private const int MostSolutions = 24;

    /// <summary>The items of <c>{π/3, −π/3}</c>, <c>x = ±π/3 + 2kπ</c> or <c>30° or 150°</c>; none for <c>∅</c>.</summary>
    public static List<Transcript> Items(Transcript text)
    {
        // The equations that lead to the solutions are no solutions: cos θ = 1/2, so θ = ±π/3.
        text = Handwriting.WithoutTurns(text).Replace(Deduction(), "").Replace(SetLabel(), "").Trim();
        text = text.Text is ['{' or '[' or '(', ..] && text.Closing(0) == text.Text.Length - 1 ? text[1..^1].Trim() : text;
        var items =
            text.IsBlank || Nothing().IsMatch(text.Text)
                ? []
                : text.Split(Separator()).SelectMany(item => LineByLine.Alternatives(LineByLine.Sides(item)[^1])).ToList();
        return items.Count <= MostSolutions ? items : throw new LiaisonException("check-too-many-lines", MostSolutions);
    }

    public Verdict Mark(Transcript text) =>
        Interval().IsMatch(text.Text) && question.Expected.Details is not Statics.FrictionLimit
            ? Verdict.Wrong(text.Text, "extra-solution", new("check-no-interval"))
            : Mark(Items(text));

    public Verdict Mark(List<Transcript> items)
    {
        double[] Solutions(Pose pose) => [.. ((NumberList)question.Expected.ValueAt!(pose)).Numbers];
        var markers = Solutions(question.Mechanism.Pose)
            .Select(
                (_, i) =>
                    new FormulaMarker(
                        question.ForPart(
                            pose => Solutions(pose) is var all && i < all.Length ? all[i] : double.NaN,
                            Written(i),
                            question.Unit
                        ),
                        reader
                    )
            )
            .ToList();
        var verdicts = items.ConvertAll(item => markers.ConvertAll(marker => marker.MarkValue(item)));
        var read = items.Count == 0 ? (object)"∅" : items.ConvertAll(reader.ReadEither);
        if (verdicts.FindIndex(row => !row.Exists(verdict => verdict.IsCorrect)) is >= 0 and var stray)
        {
            var nearest = verdicts[stray].Find(verdict => verdict.IsTrue || verdict.Diagnosis is "units" or "dimension");
            return nearest is not null
                ? nearest with
                {
                    Reading = new("verbatim", read),
                }
                : Verdict.Wrong(read, "extra-solution", new("check-no-solution", reader.ReadEither(items[stray])));
        }

        return Enumerable.Range(0, markers.Count).All(i => verdicts.Exists(row => row[i].IsCorrect))
            ? Verdict.Right(read)
            : Verdict.Wrong(read, "missing-solution", new(items.Count == 0 ? "check-has-solution" : "check-missing-solution"));
    }

    private Expr? Written(int solution) => question.Formula is Notation all ? all.Children.ElementAtOrDefault(solution) : null;

    [GeneratedRegex(@"^[^={\[]*[=∈] *(?=[{\[∅])|^\p{L}[\p{L}\p{N}_]* *, *(?=[{\[])")]
    private static partial Regex SetLabel();

    [GeneratedRegex(@"^\p{L}[\p{L}\p{N}_]* *[∈,] *[\[\]]")]
    private static partial Regex Interval();

    [GeneratedRegex(@"(?s)^.*(?:[⇒⇔]|=>|\b(?:donc|d'où|so|hence|thus|therefore)\b)|^(?:[^=\n]*(?:sin|cos|tan)[^=\n]*=[^\n]*\n)+")]
    private static partial Regex Deduction();

    [GeneratedRegex(@"^(?:∅|(?i:none|no solutions?|aucune(?: solution)?|pas de solution|emptyset|varnothing))$")]
    private static partial Regex Nothing();

    [GeneratedRegex(@"[;,]?\s*\b(?:or|and|ou|et)\b|[;\n]|(?<![0-9]),|,(?![0-9])")]
    private static partial Regex Separator();
}

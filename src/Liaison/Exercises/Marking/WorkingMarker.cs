using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>Marks an answer with what goes with it: the lines that lead to it, and what its letters stand for.</summary>
/// <param name="markLast">Marks the answer proper.</param>
internal sealed class WorkingMarker(Question question, AnswerReader reader, Func<Transcript, Verdict> markLast)
{
    private LineByLine Calculation => field ??= new(reader, Trials.Of(question.Mechanism, question.Assumed));

    /// <summary>
    /// An author's question may suppose what the model does not, as that a wheel rolls: a line that fails may be right there.
    /// </summary>
    private bool KnowsTheHypotheses => question.Expected.Subject is not null || question.Text is null;

    public Verdict Mark(Transcript whole)
    {
        var (text, asides) = Asides.Split(whole, reader);
        var lines = text.Text.Contains('=', StringComparison.Ordinal) ? LineByLine.Lines(text) : [];
        if (lines.Count < 2)
        {
            return MarkWith(asides, lines is [var only] && text.Text.Contains('\n', StringComparison.Ordinal) ? only : text);
        }

        var last = lines.FindLastIndex(line => !AnswerWords.IsSentence(line));
        var faults = Calculation.Faults(lines[..last]).ToList();
        if (faults.Find(fault => fault.Verdict.Outcome == Outcome.Incorrect && KnowsTheHypotheses) is (var line, { } wrong))
        {
            return LineByLine.Placed(line, wrong);
        }

        var verdict = Checking.Guarded(() => MarkWith(asides, lines[last]));
        return (faults, verdict.IsTrue) switch
        {
            ([], true) => verdict with { Reason = new Phrase("check-all-lines").Then(verdict.Reason) },
            (_, true) => verdict with
            {
                Reason = verdict.Reason.Then(new("check-lines-unchecked", faults.ConvertAll(fault => fault.Line + 1))),
            },
            ([var first, ..], _) when first.Verdict.Outcome == Outcome.Unreadable => LineByLine.Placed(first.Line, first.Verdict),
            _ => LineByLine.Placed(last, verdict),
        };
    }

    private Verdict MarkWith(List<List<Transcript>> asides, Transcript answer)
    {
        var facts = Asides.Define(asides, reader);
        if (facts.Select(sides => Calculation.CheckSides(sides)).FirstOrDefault(fact => !fact.IsCorrect && KnowsTheHypotheses) is { } wrong)
        {
            return wrong;
        }

        facts.ForEach(PutIn);
        return markLast(answer);
    }

    /// <summary>A law may keep another variable, if it goes on to give that one's law: <c>…, with φ = −asin(…)</c>.</summary>
    private void PutIn(List<Transcript> fact)
    {
        if (
            question.IsPositionLaw
            && fact is [var left, .., var right]
            && reader.Read(left) is Name { Order: 0 } name
            && reader.LetterOf(name) is { IsVariable: true } letter
            && !question.Mechanism.IsInput(letter)
            && !letter.Equals(question.Letter)
        )
        {
            reader.Define(name.Text, reader.ReadEither(right));
        }
    }
}

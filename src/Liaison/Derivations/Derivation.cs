namespace Liaison.Derivations;

/// <summary>The steps that a solver took, each with its reason.</summary>
public class Derivation : IReadable
{
    private IReadOnlyList<Phrase> notes = [];

    internal Derivation(Phrase title, IEnumerable<Step> steps) => (Title, Steps) = (title, [.. steps]);

    public int StepCount => Steps.Count;

    /// <summary>The last result alone, without the steps.</summary>
    public Derivation Result =>
        new(
            Phrase.Empty,
            Steps
                .Where(step => step.IsResult)
                .TakeLast(1)
                .Select(step =>
                    step with
                    {
                        Reason = step.Lines.Count == 0 ? step.Reason : Phrase.Empty,
                        Lines = [.. step.Lines.TakeLast(1)],
                        Details = [],
                    }
                )
        );

    internal Phrase Title { get; }

    internal IReadOnlyList<Step> Steps { get; private set; }

    /// <summary>Remarks shown after the steps, each once.</summary>
    internal IReadOnlyList<Phrase> Notes
    {
        get => [.. notes.Concat(Warnings).DistinctBy(note => note.ToString())];
        init => notes = value;
    }

    /// <summary>Remarks on the data, which hold whatever is derived from them.</summary>
    private protected virtual IEnumerable<Phrase> Warnings => [];

    internal bool IsFolded { get; private init; }

    /// <summary>The first steps only, to let a class find the next.</summary>
    public Derivation UpTo(int step) =>
        step >= 1
            ? new(Title, Steps.Take(step)) { IsFolded = IsFolded, Notes = step >= StepCount ? Notes : [] }
            : throw new LiaisonException("no-such-step", step, StepCount);

    /// <summary>The reasons and the results only; a click on a step unfolds its lines.</summary>
    public Derivation Folded() => new(Title, Steps) { IsFolded = true, Notes = Notes };

    public string ToMarkdown() => MarkdownWriter.Write(this);

    public override string ToString() => PlainWriter.Write(this);

    /// <summary>A copy of the same type that makes further remarks.</summary>
    private protected Derivation WithNotes(IEnumerable<Phrase> more)
    {
        var copy = (Derivation)MemberwiseClone();
        copy.notes = [.. notes, .. more];
        return copy;
    }

    /// <summary>A copy of the same type, with other steps.</summary>
    private protected Derivation WithSteps(IReadOnlyList<Step> steps)
    {
        var copy = (Derivation)MemberwiseClone();
        copy.Steps = steps;
        return copy;
    }
}

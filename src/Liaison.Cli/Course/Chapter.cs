using Liaison.Notebooks;

namespace Liaison.Cli.Course;

/// <summary>One output of a cell, in each of its MIME types.</summary>
internal sealed record Output(IReadOnlyDictionary<string, string> Data)
{
    /// <summary>Not MIME types: the keys of what a cell printed, and of why it failed.</summary>
    public const string Printed = "stdout",
        Failure = "error";

    public Output(string type, string text)
        : this(new Dictionary<string, string> { [type] = text }) { }

    /// <summary>What was shown, while the run that made it is still in this process. It is never stored.</summary>
    public object? Value { get; init; }

    private bool ShowsNothing => Data.Values.All(text => text is "" or Formats.Nothing) || KernelScript.Is(this[Formats.Html] ?? "");

    public string? this[string type] => Data.GetValueOrDefault(type);

    /// <summary>Without the outputs that show nothing, and with what was printed piece by piece joined.</summary>
    public static List<Output> Tidy(IEnumerable<Output> outputs)
    {
        var kept = new List<Output>();
        foreach (var output in outputs.Where(output => !output.ShowsNothing))
        {
            if (output[Printed] is { } more && kept.LastOrDefault()?[Printed] is { } printed)
            {
                kept[^1] = new(Printed, printed + more);
            }
            else
            {
                kept.Add(output);
            }
        }

        return kept;
    }
}

internal sealed record Cell(bool IsCode, string Source)
{
    public string? Id { get; init; }

    public IReadOnlyList<Output> Outputs { get; init; } = [];

    /// <summary>How long the cell has just taken to run. It is never stored.</summary>
    public TimeSpan Time { get; init; }

    public string? Failure => Outputs.Select(output => output[Output.Failure]).FirstOrDefault(text => text is not null);

    /// <summary>Tells a reader which cell is meant.</summary>
    public string FirstLine => Source.TrimStart().Split('\n')[0] is var line && line.Length > 60 ? line[..59] + "…" : line;
}

/// <summary>A notebook, named as its file is.</summary>
internal sealed record Chapter(string Name, IReadOnlyList<Cell> Cells)
{
    public IEnumerable<string> Failures =>
        Cells
            .Index()
            .Where(item => item.Item.Failure is not null)
            .Select(item => Say("course.cell-failed", Name, item.Index + 1, item.Item.FirstLine, item.Item.Failure!));
}

namespace Liaison.Derivations;

/// <summary>A derivation as Markdown with LaTeX. Each step starts a paragraph with its number in bold.</summary>
internal static class MarkdownWriter
{
    public static string Write(Derivation derivation)
    {
        var blocks = new List<string>();
        if (!derivation.Title.IsEmpty)
        {
            blocks.Add($"#### {derivation.Title.ToMarkdown()}");
        }

        foreach (var (i, step) in derivation.Steps.Index())
        {
            blocks.Add((derivation.Steps.Count > 1 ? $"**{i + 1}.** " : "") + step.Reason.ToMarkdown());
            var body = Body(step).ToList();
            blocks.AddRange(derivation.IsFolded && !step.IsResult && body.Count > 0 ? Fold("show-step", body) : body);
        }

        blocks.AddRange(derivation.Notes.Select(note => "> " + new Phrase("note", note).ToMarkdown()));
        return string.Join("\n\n", blocks.Where(block => block.Length > 0)) + "\n";
    }

    public static string Table(IReadOnlyList<IReadOnlyList<object>> rows)
    {
        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
        var lines = rows.Select(row => Row(row.Select(cell => new Phrase("verbatim", cell).ToMarkdown()))).ToList();
        lines.Insert(1, Row(rows[0].Select(_ => "---")));
        return string.Join('\n', lines);
    }

    private static IEnumerable<string> Body(Step step)
    {
        string[] table = step.Table.Count > 0 ? [Table(step.Table)] : [];
        var details =
            step.Details.Count > 0
                ? Fold("show-details", step.Details.SelectMany(detail => Body(detail).Prepend(detail.Reason.ToMarkdown())))
                : [];
        var lines = step.Lines.Select((line, i) => $"$$\n{LineBreaker.Display(line, step.IsResult && i == step.Lines.Count - 1)}\n$$");
        return [.. table, .. details, .. lines];
    }

    private static IEnumerable<string> Fold(string summary, IEnumerable<string> blocks) =>
        [$"<details><summary>{Wording.Of(summary)}</summary>", .. blocks, "</details>"];
}

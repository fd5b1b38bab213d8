using System.Text;

namespace Liaison.Derivations;

/// <summary>A derivation for a terminal.</summary>
internal static class PlainWriter
{
    public static string Write(Derivation derivation)
    {
        var numbered = derivation.Steps.Count > 1;
        string[] blocks =
        [
            derivation.Title.ToString(),
            .. derivation.Steps.Select((step, i) => Write(step, numbered ? $"{i + 1}. " : "", "")),
            .. derivation.Notes.Select(note => new Phrase("note", note).ToString()),
        ];
        return string.Join("\n\n", blocks.Where(block => block.Length > 0));
    }

    private static string Write(Step step, string bullet, string indent)
    {
        var text = new StringBuilder(indent + bullet + step.Reason);
        var cells = step.Table.Select(row => row.Select(cell => new Phrase("verbatim", cell).ToString()).ToArray()).ToList();
        foreach (var row in cells)
        {
            var padded = row.Select((cell, i) => cell.PadRight(cells.Max(other => other.ElementAtOrDefault(i)?.Length ?? 0)));
            text.Append('\n').Append(indent).Append("     ").Append(string.Join("   ", padded).TrimEnd());
        }

        foreach (var detail in step.Details)
        {
            text.Append('\n').Append(Write(detail, "- ", indent + "   "));
        }

        foreach (var line in step.Lines.SelectMany(line => line.ToText(Wording.Language).Split('\n')))
        {
            text.Append('\n').Append(indent).Append("     ").Append(line);
        }

        return text.ToString().TrimStart('\n');
    }
}

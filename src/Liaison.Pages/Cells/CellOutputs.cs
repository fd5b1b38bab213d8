using System.Collections;
using System.Runtime.CompilerServices;
using System.Text;
using Liaison.Exercises;
using Liaison.Figures;

namespace Liaison.Pages;

/// <summary>Collects, in order, what a cell shows and what it prints.</summary>
internal sealed class CellOutputs(Prose prose, KeptCharts charts) : TextWriter
{
    public const int MostOutputs = 200;
    public const int MostPrinted = 100_000;
    private const int MostItems = 20;
    private readonly List<string> shown = [];
    private readonly StringBuilder printed = new();

    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value)
    {
        _ = printed.Length < MostPrinted ? printed.Append(value) : throw Refuse("cell.too-much", MostOutputs, MostPrinted);
    }

    /// <summary>A string is Markdown here, as it is not when it is the cell's last value.</summary>
    public void Show(IEnumerable<object?> values)
    {
        foreach (var value in values.OfType<object>())
        {
            if (value is string markdown)
            {
                Add(OutputHtml.Worked(markdown, prose));
            }
            else
            {
                ShowValue(value);
            }
        }
    }

    public void ShowValue(object value)
    {
        if (value is not Exercise && Showing.Parts(value) is { } parts)
        {
            Show(parts);
            return;
        }

        Add(
            value switch
            {
                Exercise exercise => new ExerciseHtml(exercise, prose).Write(),
                Figure figure => OutputHtml.Figure(figure.Svg, charts.Keep(figure), Sliders.Of(figure, prose.Folder)),
                _ when Showing.Markdown(value) is { } markdown => OutputHtml.Worked(markdown, prose),
                _ => OutputHtml.Printed(Plain(value)),
            }
        );
    }

    public string ToHtml()
    {
        EndPrinting();
        return string.Join('\n', shown);
    }

    private static string Plain(object? value) =>
        value switch
        {
            null => "<null>",
            double number => Showing.Number(number),
            string text => text,
            ITuple tuple => $"( {string.Join(", ", Enumerable.Range(0, tuple.Length).Select(i => Plain(tuple[i])))} )",
            IEnumerable items =>
                $"[ {string.Join(", ", items.Cast<object?>().Take(MostItems + 1).Select((item, i) => i < MostItems ? Plain(item) : "…"))} ]",
            _ => value.ToString() ?? "",
        };

    private void Add(string html)
    {
        EndPrinting();
        shown.Add(shown.Count < MostOutputs ? html : throw Refuse("cell.too-much", MostOutputs, MostPrinted));
    }

    private void EndPrinting()
    {
        if (printed.Length > 0)
        {
            shown.Add(OutputHtml.Printed(printed.ToString()));
            printed.Clear();
        }
    }
}

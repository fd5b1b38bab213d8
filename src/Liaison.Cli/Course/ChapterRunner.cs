using System.Diagnostics;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace Liaison.Cli.Course;

/// <summary>Runs chapters through .NET Interactive in this process: a new kernel each, on code that is already compiled.</summary>
internal static class ChapterRunner
{
    /// <summary>The chapter with new outputs. Its cells see <paramref name="folder"/> as the current one.</summary>
    public static Chapter Run(Chapter chapter, string folder, Action? onCell = null)
    {
        var (before, language) = (Environment.CurrentDirectory, Wording.Language);
        Environment.CurrentDirectory = folder;
        try
        {
            // The chapter will call this too. Called now, it warms the library on another core while the kernel starts.
            Notebooks.Notebook.Setup();
            using var kernel = new CompositeKernel { new CSharpKernel().UseKernelHelpers() }.UseImportMagicCommand();
            kernel.DefaultKernelName = "csharp";
            var cells = new List<Cell>();
            foreach (var cell in chapter.Cells)
            {
                cells.Add(cell.IsCode ? Run(kernel, cell) : cell);
                onCell?.Invoke();
            }

            return chapter with
            {
                Cells = cells,
            };
        }
        finally
        {
            Environment.CurrentDirectory = before;
            if (Wording.Language != language)
            {
                Wording.Language = language;
            }
        }
    }

    /// <summary>Without the empty outputs, and with what was printed piece by piece joined.</summary>
    public static List<Output> Tidy(IEnumerable<Output> outputs)
    {
        var kept = new List<Output>();
        foreach (var output in outputs.Where(output => output.Data.Values.Any(text => text.Length > 0)))
        {
            if (output[Output.Printed] is { } more && kept.LastOrDefault()?[Output.Printed] is { } printed)
            {
                kept[^1] = new(Output.Printed, printed + more);
            }
            else
            {
                kept.Add(output);
            }
        }

        return kept;
    }

    private static Cell Run(Kernel kernel, Cell cell)
    {
        var start = Stopwatch.GetTimestamp();
        var result = kernel.SendAsync(new SubmitCode(cell.Source)).GetAwaiter().GetResult();
        return cell with { Outputs = Tidy(result.Events.Select(AsOutput).OfType<Output>()), Time = Stopwatch.GetElapsedTime(start) };
    }

    private static Output? AsOutput(KernelEvent happening) =>
        happening switch
        {
            CommandFailed failed => new(Output.Failure, failed.Exception is LiaisonException refusal ? refusal.Message : failed.Message),
            StandardOutputValueProduced or StandardErrorValueProduced => new(
                Output.Printed,
                string.Concat(((DisplayEvent)happening).FormattedValues.Select(Text))
            ),
            ReturnValueProduced { Value: null or DisplayedValue } => null,
            DisplayedValueProduced or ReturnValueProduced => new(
                ((DisplayEvent)happening).FormattedValues.ToDictionary(value => value.MimeType, Text)
            ),
            _ => null,
        };

    private static string Text(FormattedValue value) => value.Value.Replace("\r\n", "\n");
}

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
        // The last kernel's compiler holds native memory, which the collector does not count.
        GC.Collect();
        GC.WaitForPendingFinalizers();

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

    private static Cell Run(Kernel kernel, Cell cell)
    {
        var start = Stopwatch.GetTimestamp();
        var result = kernel.SendAsync(new SubmitCode(cell.Source)).GetAwaiter().GetResult();
        var outputs = Output.Tidy(result.Events.Select(AsOutput).OfType<Output>());
        return cell with { Outputs = outputs, Time = Stopwatch.GetElapsedTime(start) };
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
            )
            {
                Value = ((DisplayEvent)happening).Value,
            },
            _ => null,
        };

    private static string Text(FormattedValue value) => value.Value.Replace("\r\n", "\n");
}

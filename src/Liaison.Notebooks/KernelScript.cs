using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;

namespace Liaison.Notebooks;

/// <summary>
/// The hidden script that the kernel puts under the first cell that it runs. It calls the kernel's HTTP port and a CDN, which the course
/// never uses, and would do so again for whoever opens the saved notebook.
/// </summary>
internal static class KernelScript
{
    public static bool Is(string html) => html.Contains("function loadDotnetInteractiveApi()", StringComparison.Ordinal);

    /// <summary>No setting keeps the kernel from sending it, but the cell that it came with can replace it.</summary>
    public static void Erase()
    {
        if (KernelInvocationContext.Current is not { } cell)
        {
            return;
        }

        // A cell tells a new subscriber all that has happened in it so far.
        var finder = new Finder();
        cell.KernelEvents.Subscribe(finder).Dispose();
        if (finder.OutputId is { } id)
        {
            cell.Publish(new DisplayedValueUpdated(Formats.Nothing, id, cell.Command, [new(Formats.Html, Formats.Nothing)]));
        }
    }

    private sealed class Finder : IObserver<KernelEvent>
    {
        public string? OutputId { get; private set; }

        public void OnNext(KernelEvent value)
        {
            if (value is DisplayedValueProduced output && output.FormattedValues.Any(formatted => Is(formatted.Value)))
            {
                OutputId = output.ValueId;
            }
        }

        public void OnError(Exception error) { }

        public void OnCompleted() { }
    }
}

using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;

namespace Liaison.Notebooks;

/// <summary>A bar under the running cell. It starts and ends empty, so that nothing of it is saved with the notebook.</summary>
internal sealed class ProgressBar(string title, DisplayedValue display) : IProgress<double>
{
    private const int Length = 25;

    private int shown = -1;

    public static ProgressBar? Start(string title) =>
        KernelInvocationContext.Current is { } cell ? new(title, cell.DisplayAs("", Formats.Plain)) : null;

    /// <summary>Any thread may report, and reports may overtake each other.</summary>
    public void Report(double value)
    {
        lock (display)
        {
            var filled = (int)(value * Length);
            if (filled > shown)
            {
                shown = filled;
                display.Update(
                    filled >= Length ? "" : $"{title} {new string('█', filled)}{new string('░', Length - filled)} {100 * filled / Length} %"
                );
            }
        }
    }
}

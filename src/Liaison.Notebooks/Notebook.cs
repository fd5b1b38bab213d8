using System.Globalization;
using Liaison.Figures;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Notebooks;

/// <summary>The few things that a cell calls, besides the library.</summary>
public static class Notebook
{
    private static readonly Lazy<bool> Prepared = new(() =>
    {
        Formats.Register();
        CyclePlots.StartProgress = ProgressBar.Start;
        Task.Run(WarmUp);
        return true;
    });

    /// <summary>Teaches the kernel to show derivations, figures and charts. <c>setup.csx</c> calls it.</summary>
    public static void Setup()
    {
        // A cell's numbers are written with a point, so they are shown with one, whatever the machine's locale.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

        _ = Prepared.Value;
        KernelScript.Erase();
    }

    /// <summary>Shows several things, one under the other. A string is read as Markdown.</summary>
    public static void Show(params object?[] values) => Formats.Show(values);

    /// <summary>The result, or the reason why it is refused, without stopping the notebook.</summary>
    public static object? Try(Func<object?> attempt) => Refusal.OrResultOf(attempt);

    /// <summary>Has the code of the usual cells compiled while the student reads the first lines.</summary>
    private static void WarmUp()
    {
        var sample = Mechanism.Load("antenna");
        _ = (sample.Diagram(), sample.Law().ToMarkdown(), PlotlyHost.Json(sample.Plot()));
    }
}

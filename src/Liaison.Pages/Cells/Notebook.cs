using Liaison.Figures;

namespace Liaison.Pages;

/// <summary>Stands for <c>Liaison.Notebooks.Notebook</c> in a page, where there is no kernel. It is public for the cells alone.</summary>
public static class Notebook
{
    private static readonly AsyncLocal<CellOutputs?> Running = new();

    /// <summary>Where the running cell shows its values; null while the cells above it are being run.</summary>
    internal static CellOutputs? Outputs
    {
        get => Running.Value;
        set => Running.Value = value;
    }

    public static void Setup() { }

    public static void Show(params object?[] values) => Outputs?.Show(values);

    public static object? Try(Func<object?> attempt) => Refusal.OrResultOf(attempt);
}

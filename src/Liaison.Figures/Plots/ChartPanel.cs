namespace Liaison.Figures;

/// <summary>Curves that share a vertical axis.</summary>
public sealed record ChartPanel(ChartAxis Axis, params IReadOnlyList<Curve> Curves)
{
    public IReadOnlyList<ChartMark> Marks { get; init; } = [];
}

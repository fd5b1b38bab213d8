using OxyPlot;
using OxyPlot.Annotations;

namespace Liaison.Figures.Plots;

/// <summary>Draws a heat map as bands of colour, a path each, which is far smaller than a shape a cell.</summary>
internal sealed class HeatLayer(ValueGrid grid, ChartAxis value) : Annotation
{
    public override void Render(IRenderContext rc)
    {
        foreach (var (band, box) in Runs().OrderBy(run => run.Band))
        {
            rc.DrawRectangle(box, OxyColor.Parse(ChartData.Ramp[band]), OxyColors.Undefined, 0, EdgeRenderingMode.Automatic);
        }
    }

    /// <summary>The boundary before a cell.</summary>
    private static double Edge(double[] centres, int index) =>
        (centres[Math.Max(index - 1, 0)] + centres[Math.Min(index, centres.Length - 1)]) / 2;

    private int Band(int column, int row) =>
        !double.IsFinite(grid.Values[column, row])
            ? -1
            : (int)
                Math.Clamp(
                    (grid.Values[column, row] - value.Low) / (value.High - value.Low) * ChartData.Ramp.Count,
                    0,
                    ChartData.Ramp.Count - 1
                );

    private IEnumerable<(int Band, OxyRect Box)> Runs()
    {
        for (var row = 0; row < grid.Y.Length; row++)
        {
            for (int start = 0, end = 1; start < grid.X.Length; end++)
            {
                var band = Band(start, row);
                if (end < grid.X.Length && Band(end, row) == band)
                {
                    continue;
                }

                if (band >= 0)
                {
                    yield return (
                        band,
                        new(
                            Transform(new(Edge(grid.X, start), Edge(grid.Y, row))),
                            Transform(new(Edge(grid.X, end), Edge(grid.Y, row + 1)))
                        )
                    );
                }

                start = end;
            }
        }
    }
}

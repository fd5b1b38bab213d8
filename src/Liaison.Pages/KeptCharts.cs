using System.Text.Json.Nodes;
using Liaison.Charts;
using Liaison.Figures;

namespace Liaison.Pages;

/// <summary>
/// The latest charts that a page was given as drawings. It asks for their interactive twins afterwards, if it wants them: a phone does
/// not, and so never fetches Plotly.NET.
/// </summary>
internal sealed class KeptCharts
{
    private const int Most = 64;
    private readonly List<(string Name, Chart Chart)> kept = [];

    /// <summary>The JSON that stands in for a chart's own; null for any other figure.</summary>
    public string? Keep(Figure figure)
    {
        if (figure is not Chart chart)
        {
            return null;
        }

        kept.Add(($"{Random.Shared.NextInt64()}", chart));
        kept.RemoveRange(0, Math.Max(0, kept.Count - Most));
        return new JsonObject { ["kept"] = kept[^1].Name }.ToJsonString();
    }

    /// <summary>Empty if the chart is no longer kept: its drawing then stays.</summary>
    public JsonObject Plotly(string name) =>
        kept.Find(entry => entry.Name == name).Chart is { } chart ? JsonNode.Parse(PlotlyFigure.Json(chart))!.AsObject() : [];
}

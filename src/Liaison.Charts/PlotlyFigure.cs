using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Plotly.NET;

namespace Liaison.Charts;

/// <summary>The door of this assembly, which notebooks load privately and call by name: a chart goes in, JSON comes out.</summary>
internal static class PlotlyFigure
{
    private static readonly JsonSerializerOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Json(Figures.Chart chart)
    {
        var data = chart.Data;
        var drawn = GenericChart.setLayout(PlotlyLayout.Of(data), GenericChart.ofTraceObjects(false, PlotlyTraces.Of(data)));
        var figure = JsonNode.Parse(GenericChart.toFigureJson(drawn))!.AsObject();
        figure.Remove("frames");
        foreach (var trace in figure["data"]!.AsArray())
        {
            Shorten(trace!);
        }

        return figure.ToJsonString(Compact);
    }

    /// <summary>Plotly.NET writes 1 as 1.0, and a gap as "NaN" where plotly.js documents null.</summary>
    private static void Shorten(JsonNode trace)
    {
        static JsonNode? Short(JsonNode? node) =>
            node switch
            {
                JsonArray row => new JsonArray([.. row.Select(Short)]),
                JsonValue value when value.GetValueKind() is JsonValueKind.Number => (double)value,
                _ => null,
            };

        foreach (var key in new[] { "x", "y", "z", "r", "theta" }.Where(key => trace[key] is JsonArray))
        {
            trace[key] = Short(trace[key]);
        }
    }
}

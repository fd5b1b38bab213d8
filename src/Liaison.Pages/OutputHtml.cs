using System.Text.Json.Nodes;
using Liaison.Figures;

namespace Liaison.Pages;

/// <summary>What a cell shows, as a page holds it: the same whether the book was built with it, or the page has just run the cell.</summary>
internal static class OutputHtml
{
    public const string ChartClass = "output chart";

    /// <param name="plotly">A chart's JSON, from which the page draws its interactive twin.</param>
    /// <param name="sliders">What <see cref="Sliders.Of"/> gave.</param>
    public static string Figure(string svg, string? plotly = null, JsonObject? sliders = null) =>
        $"<figure class=\"{(plotly is null ? "output" : ChartClass)}\">{(Scrubber.IsAnimated(svg) ? Scrubber.Bar() : "")}{svg}"
        + $"{Html.Data("plotly", plotly)}{Html.Data("sliders", sliders?.ToJsonString())}</figure>";

    public static string Worked(string markdown, Prose prose) => $"<div class=\"output worked\">{prose.Output(markdown)}</div>";

    public static string Printed(string text) => $"<pre class=\"output\">{Html.Text(text)}</pre>";

    public static string Failure(string text) => $"<pre class=\"output failure\">{Html.Text(text)}</pre>";
}

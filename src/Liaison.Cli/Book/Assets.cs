using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Liaison.Figures;
using Liaison.Notebooks;
using Liaison.Pages;

namespace Liaison.Cli.Book;

/// <summary>The styles and scripts of pages: beside them in the book, or inside a page that stands alone.</summary>
/// <param name="courseFiles">What <see cref="CourseFiles"/> gave.</param>
internal sealed class Assets(Katex katex, Runtime? runtime = null, JsonObject? courseFiles = null)
{
    private static readonly string[] Scripts =
    [
        "book.js",
        "layout.js",
        "figures.js",
        "present.js",
        "search.js",
        "solver.js",
        "storage.js",
        "progress.js",
        "exercises.js",
        "sliders.js",
        "cells.js",
        "start.js",
    ];

    private List<(string Name, string Text)> Common =>
        field ??= [
            .. katex.IsLocal ? [("katex.css", katex.Style), ("katex.js", katex.Script)] : Array.Empty<(string, string)>(),
            ("book.css", Joined("book.css", "live.css", "present.css")),
            ("book.js", $"const liaison = {Settings().ToJsonString()};\n{Scrubber.Script}{Joined(Scripts)}"),
        ];

    /// <summary>In each address, so that no cache serves an old script to a new page.</summary>
    private string Version => field ??= Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(Common))))[..8];

    public void WriteTo(string book)
    {
        var folder = Path.Combine(book, "assets");
        var keeper = $"<!doctype html><title>Liaison</title><script>{Joined("storage.js")}serveStorage();</script>\n";
        foreach (var (name, text) in Common.Append(("plotly.js", PlotlyHost.Script())).Append(("storage.html", keeper)))
        {
            Files.Write(Path.Combine(folder, name), text);
        }

        foreach (var script in runtime?.Scripts ?? [])
        {
            Files.Write(Path.Combine(folder, Path.GetFileName(script)), File.ReadAllBytes(script));
        }
    }

    /// <summary>The book's own script is not deferred, so that it starts the solver at once.</summary>
    public string Linked() =>
        Online()
        + Html.Each(Common, asset =>
            IsStyle(asset.Name)
                ? $"<link rel=\"stylesheet\" href=\"assets/{asset.Name}?{Version}\">"
                : $"<script {(asset.Name is "book.js" ? "" : "defer ")}src=\"assets/{asset.Name}?{Version}\"></script>"
        );

    public string Inline(Page page) =>
        Online()
        + Html.Each(page.HasCharts ? Common.Append((Name: "plotly.js", Text: PlotlyHost.Script())) : Common, asset =>
            IsStyle(asset.Name) ? $"<style>{asset.Text}</style>" : $"<script>{Html.Scripted(asset.Text)}</script>"
        );

    private static bool IsStyle(string name) => name.EndsWith(".css", StringComparison.Ordinal);

    private static string Joined(params string[] names) => string.Join('\n', names.Select(Files.Resource));

    private string Online() => katex.IsLocal ? "" : Katex.OnlineTags;

    /// <summary>What the scripts are told: their sentences, whether there is a runtime, and the files that it starts with.</summary>
    private JsonObject Settings()
    {
        const string Prefix = "page.";
        var words = Wording.Table(Wording.Language).Where(word => word.Key.StartsWith(Prefix, StringComparison.Ordinal));
        return new()
        {
            ["words"] = new JsonObject(words.Select(word => KeyValuePair.Create(word.Key[Prefix.Length..], (JsonNode?)word.Value))),
            ["runtime"] = runtime?.Version ?? "",
            ["files"] = courseFiles?.DeepClone() ?? new JsonObject(),
        };
    }
}

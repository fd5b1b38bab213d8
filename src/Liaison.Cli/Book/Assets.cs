using Liaison.Notebooks;

namespace Liaison.Cli.Book;

/// <summary>The styles and scripts of pages: beside them in the book, or inside a page that stands alone.</summary>
internal sealed class Assets(Katex katex)
{
    private const string Plotly = "plotly.js";

    public void WriteTo(string book)
    {
        foreach (var (name, read) in All(withCharts: true))
        {
            Files.Write(Path.Combine(book, "assets", name), read());
        }
    }

    public string Linked(Page page) => Online() + Html.Each(All(page.HasCharts), asset => IsStyle(asset.Name)
                ? $"<link rel=\"stylesheet\" href=\"assets/{asset.Name}\">"
                // Plotly is large, and a chart shows its static twin meanwhile.
                : $"<script {(asset.Name is Plotly ? "async id=\"plotly\"" : "defer")} src=\"assets/{asset.Name}\"></script>");

    public string Inline(Page page) =>
        Online()
        + Html.Each(All(page.HasCharts), asset =>
            IsStyle(asset.Name) ? $"<style>{asset.Read()}</style>" : $"<script>{Html.Scripted(asset.Read())}</script>"
        );

    private static bool IsStyle(string name) => name.EndsWith(".css", StringComparison.Ordinal);

    private static string Joined(params string[] names) => string.Join('\n', names.Select(Files.Resource));

    private string Online() => katex.IsLocal ? "" : Katex.OnlineTags;

    private IEnumerable<(string Name, Func<string> Read)> All(bool withCharts)
    {
        if (katex.IsLocal)
        {
            yield return ("katex.css", () => katex.Style);
            yield return ("katex.js", () => katex.Script);
        }

        yield return ("book.css", () => Joined("book.css", "present.css"));
        yield return ("book.js", () => Scrubber.Script + Joined("book.js", "present.js", "search.js"));
        if (withCharts)
        {
            yield return (Plotly, PlotlyHost.Script);
        }
    }
}

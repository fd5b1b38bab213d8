namespace Liaison.Cli.Book;

/// <summary>A heading, and the plain text under it for the search.</summary>
internal sealed record Section(int Level, string Id, string Title, string Text = "");

/// <summary>What one page holds, without the frame that all share.</summary>
internal sealed record Page(string Name, string Title, string Body)
{
    public IReadOnlyList<Section> Sections { get; init; } = [];

    /// <summary>The SVG that stands for the page on the home page.</summary>
    public string? Picture { get; init; }

    public bool IsLesson { get; init; }

    public string Address => Uri.EscapeDataString(Name) + ".html";

    public bool HasCharts => Body.Contains(ChapterPage.ChartData, StringComparison.Ordinal);

    /// <summary>A chapter's number, from its file's name.</summary>
    public string Number => int.TryParse(Name.Split('-')[0], out var number) ? $"{number}" : "";
}

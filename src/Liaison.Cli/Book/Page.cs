using Liaison.Pages;

namespace Liaison.Cli.Book;

/// <summary>What one page holds, without the frame that all share.</summary>
internal sealed record Page(string Name, string Title, string Body)
{
    public IReadOnlyList<Section> Sections { get; init; } = [];

    /// <summary>The SVG that stands for the page on the home page.</summary>
    public string? Picture { get; init; }

    public bool IsLesson { get; init; }

    /// <summary>Those that count in a reader's progress: drills do not.</summary>
    public IReadOnlyList<ExerciseCard> Exercises { get; init; } = [];

    public string Address => Uri.EscapeDataString(Name) + ".html";

    public bool HasCharts => Body.Contains(OutputHtml.ChartClass, StringComparison.Ordinal);

    /// <summary>A chapter's number, from its file's name.</summary>
    public string Number => int.TryParse(Name.Split('-')[0], out var number) ? $"{number}" : "";
}

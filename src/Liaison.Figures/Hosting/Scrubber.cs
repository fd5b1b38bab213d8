using System.Net;

namespace Liaison.Figures;

/// <summary>
/// The pause button and slider of an animation. They are an output of their own, just before it: as HTML around it, they would
/// store the drawing twice.
/// </summary>
internal static class Scrubber
{
    private const string Opening = "<div class=\"liaison-scrubber\"";

    /// <summary>Defines <c>liaisonScrubbers(root)</c>, for the book too.</summary>
    public static string Script { get; } =
        new StreamReader(typeof(Scrubber).Assembly.GetManifestResourceStream("scrubber.js")!).ReadToEnd();

    public static bool IsAnimated(string svg) => svg.Contains("<animate", StringComparison.Ordinal);

    public static bool Is(string html) => html.StartsWith(Opening, StringComparison.Ordinal);

    /// <summary>Empty until the script fills it, so that a host without scripts shows no dead controls.</summary>
    public static string Bar() =>
        $"{Opening} data-pause=\"{Word("pause")}\" data-play=\"{Word("play")}\" data-position=\"{Word("position")}\"></div>";

    public static string Html() => $"{Bar()}<script>{string.Join(' ', Code())} liaisonScrubbers(document);</script>";

    private static IEnumerable<string> Code() =>
        Script.Split('\n', StringSplitOptions.TrimEntries).Where(line => !line.StartsWith("//", StringComparison.Ordinal));

    private static string Word(string key) => WebUtility.HtmlEncode(Speech.Say("notebook." + key));
}

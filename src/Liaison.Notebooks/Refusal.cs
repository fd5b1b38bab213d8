using Liaison.Derivations;

namespace Liaison.Notebooks;

/// <summary>A refusal shown on purpose.</summary>
internal sealed record Refusal(string Message) : IReadable
{
    public string ToMarkdown() => $"> **{Say("notebook.refused")}** " + string.Join("  \n> ", Message.Split('\n').Select(Escape.Markdown));

    public override string ToString() => $"{Say("notebook.refused")} {Message}";
}

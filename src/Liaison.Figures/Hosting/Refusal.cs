using Liaison.Derivations;

namespace Liaison.Figures;

/// <summary>A refusal shown on purpose.</summary>
internal sealed record Refusal(string Message) : IReadable
{
    public string ToMarkdown() =>
        $"> **{Speech.Say("notebook.refused")}** " + string.Join("  \n> ", Message.Split('\n').Select(Escape.Markdown));

    public override string ToString() => $"{Speech.Say("notebook.refused")} {Message}";

    public static object? OrResultOf(Func<object?> attempt)
    {
        try
        {
            return attempt();
        }
        catch (LiaisonException refusal)
        {
            return new Refusal(refusal.Message);
        }
    }
}

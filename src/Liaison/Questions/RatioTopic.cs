using System.Text.RegularExpressions;
using Liaison.Gears;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary><c>ratio(3/0,1/0)</c>: one speed over another.</summary>
internal sealed partial class RatioTopic : ITopic
{
    public Answer? Answer(Mechanism mechanism, string question) =>
        Form().Match(question) is { Success: true } match ? mechanism.Ratio(match.Groups[1].Value, match.Groups[2].Value) : null;

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        mechanism.Bodies is [var ground, var first, .., var last] ? [$"ratio({last}/{ground},{first}/{ground})"] : [];

    [GeneratedRegex(@"^(?:ratio|rapport) *\(([^,;()]+)[,;]([^,;()]+)\)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Form();
}

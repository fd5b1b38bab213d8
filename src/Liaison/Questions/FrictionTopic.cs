using System.Text.RegularExpressions;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Questions;

/// <summary><c>holds</c>, <c>range(P)</c>, <c>min(P)</c>, <c>max(P)</c>, <c>limit(f)</c>: a mechanism at rest, with friction.</summary>
internal sealed partial class FrictionTopic : ITopic
{
    // Before the topics that read range(…) of a variable, or any formula.
    public int Order => 8;

    public Answer? Answer(Mechanism mechanism, string question)
    {
        var match = Question().Match(question);
        var (kind, name) = (match.Groups["kind"].Value, match.Groups["name"].Value);
        return question == "holds" ? mechanism.Holds()
            : kind == "limit" ? mechanism.Jamming(name)
            : !match.Success || mechanism.TryFindLetter(name) is not { } unknown || !mechanism.Unknowns.Contains(unknown) ? null
            : kind == "range" ? new LimitEquilibrium(mechanism).Range(unknown)
            : new LimitEquilibrium(mechanism).Bound(unknown, kind == "min" ? -1 : 1);
    }

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        mechanism.Joints.All(joint => joint.Friction is null)
            ? []
            : mechanism.Unknowns.Take(1).Select(unknown => $"range({unknown})").DefaultIfEmpty("holds");

    [GeneratedRegex(@"^(?<kind>range|min|max|limit)\s*\(\s*(?<name>[^(),]+?)\s*\)$")]
    private static partial Regex Question();
}

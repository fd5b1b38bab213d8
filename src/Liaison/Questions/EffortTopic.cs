using System.Text.RegularExpressions;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Questions;

/// <summary>
/// <c>Cm</c>, <c>F(1->2)</c>, <c>M(B,1->2)</c>, <c>T(1->2)</c>: an unknown, and the action of one body on another.
/// <c>equation(3, x0)</c>, <c>equation(2+3, B, z0)</c>: one theorem for one isolation.
/// </summary>
internal sealed partial class EffortTopic : ITopic
{
    public Answer? Answer(Mechanism mechanism, string question) =>
        SoughtEffort.Read(mechanism, question) is { } wanted ? EffortSolver.Solve(mechanism, wanted)
        : SoughtEffort.ReadAction(mechanism, question) is var (_, point, from, on) ? Reactions.WrenchOf(mechanism, from, on, point)
        : Equation().Match(question) is { Success: true } match
            ? mechanism
                .Isolate(match.Groups["bodies"].Value)
                .OnAxis(match.Groups["point"] is { Success: true } at ? at.Value : null, match.Groups["axis"].Value)
        : null;

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        mechanism
            .Unknowns.Select(unknown => unknown.Name)
            .Concat(
                mechanism
                    .Joints.Where(_ => mechanism.Actions.Count > 0 || mechanism.Gravity is not null)
                    .Take(1)
                    .Select(joint => $"F({joint.First}->{joint.Second})")
            );

    [GeneratedRegex(@"^[eé]quation\s*\((?<bodies>[^,]+),\s*(?:(?<point>[^,]+?)\s*,)?(?<axis>[^,]+)\)$")]
    private static partial Regex Equation();
}

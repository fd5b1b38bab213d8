using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Questions;

/// <summary><c>Cm</c>, <c>F(1->2)</c>, <c>M(B,1->2)</c>, <c>T(1->2)</c>: an unknown, and the action of one body on another.</summary>
internal sealed partial class EffortTopic : ITopic
{
    public Answer? Answer(Mechanism mechanism, string question)
    {
        if (mechanism.Unknowns.FirstOrDefault(letter => Spelling.Key(letter.Name) == Spelling.Key(question)) is { } unknown)
        {
            return EffortSolver.Solve(mechanism, Wanted.Of(unknown, mechanism));
        }

        if (Action().Match(question) is not { Success: true } match)
        {
            return null;
        }

        var (kind, point) = (char.ToUpperInvariant(match.Groups["kind"].Value[0]), match.Groups["point"] is { Success: true } at ? mechanism.Points.Find(at.Value) : null);
        var (from, on) = (mechanism.FindBody(match.Groups["from"].Value), mechanism.FindBody(match.Groups["on"].Value));
        return kind switch
        {
            'T' => Reactions.WrenchOf(mechanism, from, on, point),
            'M' when point is null => throw new LiaisonException("statics-moment-needs-point", question),
            _ => Reactions.Between(mechanism, from, on, kind == 'M' ? point : null),
        };
    }

    public IEnumerable<string> Examples(Mechanism mechanism) => mechanism.Unknowns.Select(unknown => unknown.Name)
        .Concat(mechanism.Joints.Where(_ => mechanism.Actions.Count > 0 || mechanism.Gravity is not null).Take(1).Select(joint => $"F({joint.First}->{joint.Second})"));

    [GeneratedRegex(@"^(?<kind>[FRMTfrmt])\s*\(\s*(?:(?<point>[^,;()]+?)\s*[,;]\s*)?(?<from>[^,;()]+?)\s*(?:->|→|/)\s*(?<on>[^,;()]+?)\s*\)$")]
    private static partial Regex Action();
}

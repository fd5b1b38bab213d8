using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Gears;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary>
/// <c>ratio(3/0,1/0)</c> and <c>efficiency(3/0,1/0)</c>; at a contact, <c>sliding(2/1)</c>, <c>rolling(2/1)</c> and <c>spinning(2/1)</c>.
/// </summary>
internal sealed partial class TransmissionTopic : ITopic
{
    public Answer? Answer(Mechanism mechanism, string question)
    {
        var match = Form().Match(question);
        return (Typography.Folded(match.Groups[1].Value), match.Groups[2].Value.Split([',', ';'], StringSplitOptions.TrimEntries)) switch
        {
            ("ratio" or "rapport", [var output, var input]) => mechanism.Ratio(output, input),
            ("efficiency" or "rendement", [var output, var input]) => mechanism.Efficiency(output, input),
            ("sliding" or "glissement", [var contact]) => Contact.Find(mechanism, contact).Sliding(),
            ("rolling" or "roulement", [var contact]) => Contact.Find(mechanism, contact).Rolling(),
            ("spinning" or "pivotement", [var contact]) => Contact.Find(mechanism, contact).Spinning(),
            _ => null,
        };
    }

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        [
            .. mechanism.Bodies is [var ground, var first, .., var last] ? [$"ratio({last}/{ground},{first}/{ground})"] : (string[])[],
            .. mechanism
                .Joints.Where(joint => joint is { At: not null, Normal: not null } && mechanism.Variables.Count > 0)
                .Take(1)
                .Select(joint => $"sliding({joint.Second}/{joint.First})"),
        ];

    [GeneratedRegex(@"^(\p{L}+) *\(([^()]+)\)$")]
    private static partial Regex Form();
}

using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Graphical;
using Liaison.Joints;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary>
/// <c>loops</c>, <c>mobility</c>, <c>hyperstatism</c>, <c>equivalent(2/0)</c> and the instant centre <c>I(2/0)</c>, with their French
/// names.
/// </summary>
internal sealed partial class JointsTopic : ITopic
{
    public Answer? Answer(Mechanism mechanism, string question)
    {
        MobilityCounts Count() => new(new(mechanism.Pose));
        var call = Call().Match(question);
        return (
            Typography.Folded(call.Success ? call.Groups["name"].Value : question),
            call.Success ? call.Groups["inside"].Value : null
        ) switch
        {
            ("loops" or "boucles" or "cycles", null) => Count().Loops(),
            ("mobility" or "mobilite", null) => Count().Mobility(),
            ("useful-mobility" or "mobilite-utile", null) => Count().Mobility(useful: true),
            ("internal-mobility" or "mobilite-interne", null) => Count().Mobility(useful: false),
            ("hyperstatism" or "hyperstatisme", null) => Count().Hyperstatism(),
            ("unknowns" or "inconnues", null) => Count().Unknowns(),
            ("rank" or "rang", null) => Count().Rank(),
            ("equivalent" or "equivalente", { } bodies) => mechanism.Equivalent(bodies),
            ("i" or "cir" or "instant-centre", { } bodies) => new CentreStudy(mechanism).Answer(bodies),
            ("kinematic-closure" or "fermeture-cinematique", var rate) => mechanism.KinematicClosure(rate),
            _ => null,
        };
    }

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        mechanism.Joints.Count == 0
            ? []
            : ["loops", "mobility", "hyperstatism", $"equivalent({mechanism.Bodies[^1].Name}/{mechanism.Ground.Name})"];

    [GeneratedRegex(@"^(?<name>[^()]+)\((?<inside>[^()]*)\)$")]
    private static partial Regex Call();
}

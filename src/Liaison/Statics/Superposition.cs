using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>The equations are linear, so a result is the sum of those that the loads would give one at a time.</summary>
internal static class Superposition
{
    public static Derivation Of(Mechanism mechanism, SoughtEffort sought)
    {
        if (mechanism.Joints.Any(joint => joint.Friction is not null))
        {
            throw new LiaisonException("superposition-friction");
        }

        var whole = EffortSolver.Solve(mechanism, sought);
        if (whole.IsUndetermined)
        {
            return whole;
        }

        var (loading, ordinary) = (Loading.Of(mechanism), EffortSolver.Ordinary(mechanism));
        var loads = loading.Efforts.Where(effort => effort.IsLoad && effort.GivenValue(ordinary) != default).ToList();
        var hasNumbers = mechanism.MissingValues(EffortSolver.AllLetters(mechanism)).Count == 0;
        object[] Row(Effort load)
        {
            var index = loading.Efforts.ToList().IndexOf(load);
            Loading Alone(Loading all) => all.With(all.Efforts.Select((effort, i) => i == index ? effort : effort.Scaled(0)));
            var solved = new Equilibrium(Alone(loading), mechanism.Pose) is { Exists: true } found
                ? found
                : throw new LiaisonException("superposition-unbalanced", load.Description);
            var number = hasNumbers
                ? NumberStep.Of(mechanism, sought.Subject, _ => sought.ValueIn(solved), sought.Unit, []).First().Lines[0].Children[1]
                : null;
            return
            [
                load.Description,
                (object?)IsolationSteps.TryFind(loading, sought, ordinary, Alone)?.Literal ?? "",
                (object?)number ?? "",
            ];
        }

        var each = new Step(new("superposition-each"))
        {
            Table =
            [
                [new Phrase("superposition-column"), sought.Subject, new Phrase("superposition-column-value")],
                .. loads.Select(Row),
            ],
        };
        var sum = whole
            .Steps.SkipWhile(step => !step.IsResult)
            .Select(step => step.IsResult ? step with { Reason = new("superposition-sum") } : step);
        return new(new("superposition-title", sought.Subject), [each, .. whole.Literal is null ? whole.Steps.TakeLast(1) : sum]);
    }
}

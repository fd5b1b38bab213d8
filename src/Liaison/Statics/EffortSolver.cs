using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>Answers a question of statics. The full system in numbers gives the value; the short route in letters explains it.</summary>
internal sealed class EffortSolver
{
    private readonly Mechanism mechanism;
    private readonly SoughtEffort sought;
    private readonly Loading loading;
    private readonly Pose ordinary;

    /// <summary>At the pose asked; null when there is no equilibrium there.</summary>
    private readonly SlidingEquilibrium? asked;

    /// <summary>What stands for the whole motion: an ordinary pose, unless friction or a chance balance ties it to the one asked.</summary>
    private readonly SlidingEquilibrium typical;

    private EffortSolver(Mechanism mechanism, SoughtEffort sought)
    {
        (this.mechanism, this.sought, ordinary) = (mechanism, sought, Ordinary(mechanism));
        loading = Loading.Of(mechanism, _ => (sought as SoughtUnknown)?.Basis);
        var here = mechanism.Pose.State.IsDeadPoint && Loading.IsMoving(mechanism) ? null : new SlidingEquilibrium(loading, mechanism.Pose);
        asked = here is { Equilibrium.Exists: true } ? here : null;
        typical = asked is not null && (loading.HasFriction || ordinary == mechanism.Pose) ? asked : new(loading, ordinary);
        typical = typical.Equilibrium.Exists ? typical : asked ?? typical;
    }

    private Phrase Title => new("statics-title", sought.Subject);

    public static Answer Solve(Mechanism mechanism, SoughtEffort sought) =>
        new EffortSolver(mechanism, sought)
            .Solve()
            .After(sought.Definition is { } definition ? [definition] : [])
            .Noting(ScopeOfAPose(mechanism));

    /// <summary>A machine's efforts over its cycle have the same names, and other values.</summary>
    public static Phrase[] ScopeOfAPose(Mechanism mechanism) =>
        mechanism.OperatingCycle == OperatingCycle.None
            ? []
            :
            [
                new Phrase(Loading.IsMoving(mechanism) ? "statics-one-pose-moving" : "statics-one-pose-at-rest").Then(
                    new("statics-not-the-cycle")
                ),
            ];

    /// <summary>A pose near the one asked, at no remarkable angle; with unrelated rates if the mechanism moves.</summary>
    public static Pose Ordinary(Mechanism mechanism)
    {
        var (inputs, motion) = (mechanism.Inputs, mechanism.Motion);
        double[] Unrelated(double size) =>
            [.. inputs.Select((input, i) => size * motion.ScaleOf(input) * (0.6 + (Math.Sqrt(2 + (5.3 * i)) % 1)))];
        var near = ((double[])(inputs.Count == 0 ? [] : [0.137, -0.119, 0.0131, -0.0127]))
            .Select(shift => motion.TryAt([.. inputs.Zip(Unrelated(shift), (input, move) => mechanism.Pose[input.Symbol] + move)]))
            .FirstOrDefault(position => position is { IsDeadPoint: false });
        if (near is null)
        {
            return mechanism.Pose;
        }

        return Loading.IsMoving(mechanism) ? new(mechanism, near, Unrelated(1), Unrelated(0.83)) : new(mechanism, near, null, null);
    }

    /// <summary>The full system at any pose. Rates count only if the mechanism was given some.</summary>
    public static Equilibrium At(Loading loading, Pose pose)
    {
        var counted = Loading.IsMoving(loading.Mechanism) ? pose : pose.Moving(new double[pose.Mechanism.Inputs.Count]);
        var found = new SlidingEquilibrium(loading, counted).Equilibrium;
        return found.Exists ? found : throw new LiaisonException("statics-dead-point");
    }

    /// <summary>Every letter that a value from the full system may depend on.</summary>
    public static Symbol[] AllLetters(Mechanism mechanism) =>
        [.. mechanism.Constants.Concat(mechanism.Variables).Select(parameter => parameter.Symbol)];

    public static IReadOnlyCollection<Symbol> NeedsOf(Mechanism mechanism, Expr? literal) =>
        literal is null ? AllLetters(mechanism) : mechanism.LettersOf(literal);

    private Answer Solve()
    {
        var whole = typical.Equilibrium;
        var isFixed = whole.Exists && sought.IsFixedIn(whole);
        var mayHideATransmission = mechanism.Unknowns.Contains(sought.Unknown) && mechanism.Relations.Count > 0 && !loading.HasFriction;
        if (!isFixed && mayHideATransmission && VirtualPower.TrySolve(mechanism, sought, new("statics-by-relations")) is { } byPower)
        {
            return byPower;
        }

        CheckPlaces(whole.Exists ? whole : throw whole.Driven());
        if (HiddenTeeth() is { } transmission)
        {
            return Open([new(new("statics-tooth-force", transmission.Description))]);
        }

        return isFixed ? Determined() : Open([FullSystem.Open(whole), .. DeterminedPart()]);
    }

    private Answer Determined()
    {
        var isolations = TryIsolations(sought);
        var needs = NeedsOf(mechanism, isolations?.Literal);
        var isSingular = asked is not null && !sought.IsFixedIn(asked.Equilibrium);
        var valued = isSingular || mechanism.MissingValues(needs).Count > 0 ? null : asked;
        Step[] steps =
        [
            .. loading.HasInertia ? [new(new("statics-dalembert"))] : (Step[])[],
            .. typical.Steps(),
            .. isolations?.Steps ?? FullSystem.InNumbers(valued ?? typical, showsValues: valued is not null),
            .. InNumbers(sought, needs),
        ];
        return new(mechanism, Title, steps)
        {
            Subject = sought.Subject,
            Literal = isolations?.Literal,
            Exact = isolations?.Exact,
            ValueAt = ValueAt,
            Needs = needs,
            Unit = sought.Unit,
            IsUndetermined = isSingular,
            Details = sought,
            Notes =
            [
                .. asked is null || isSingular ? [new(isSingular ? "statics-singular" : "statics-dead-point")] : valued?.Warnings ?? [],
                .. mechanism.Joints.Any(joint => joint.Transmission?.Efficiency is not null) ? [new("statics-no-losses")] : (Phrase[])[],
                .. valued is null ? [] : VirtualPower.CrossCheck(valued.Equilibrium, sought),
            ],
        };
    }

    private AnswerValue ValueAt(Pose pose)
    {
        AnswerValue none = sought.IsScalar ? double.NaN : new Vector3(double.NaN, double.NaN, double.NaN);
        return At(loading, pose) is var found && sought.IsFixedIn(found) ? sought.ValueIn(found) : none;
    }

    private IEnumerable<Step> InNumbers(SoughtEffort goal, IReadOnlyCollection<Symbol> needs) =>
        asked is not null && goal.IsFixedIn(asked.Equilibrium)
            ? NumberStep.Of(mechanism, goal.Subject, _ => goal.ValueIn(asked.Equilibrium), goal.Unit, needs)
            : [];

    /// <summary>Of a vector that is left open, the components that are not.</summary>
    private IEnumerable<Step> DeterminedPart()
    {
        if (sought is not SoughtSum { IsScalar: false } whole)
        {
            return [];
        }

        var inModel = whole.Point is null ? loading.Axes.Forces : loading.Axes.Moments;
        var axes = Array.FindAll(inModel, axis => (whole with { Axes = [axis] }).IsFixedIn(typical.Equilibrium));
        if (axes.Length == 0)
        {
            return [];
        }

        var names = Array.ConvertAll(axes, axis => mechanism.Ground.Basis[axis].ToExpr());
        var part = whole with { Axes = axes, Subject = EffortNotations.Part(sought.Subject, names) };
        var isolations = TryIsolations(part);
        var found = new Step(new("statics-partly", sought.Subject, names), isolations?.Steps[^1].Lines ?? [])
        {
            Details = [.. isolations?.Steps.SkipLast(1) ?? []],
        };
        return [found, .. InNumbers(part, NeedsOf(mechanism, isolations?.Literal))];
    }

    private Answer Open(IEnumerable<Step> steps) =>
        new(mechanism, Title, [.. steps, Step.Result(new("statics-undetermined", sought.Subject))])
        {
            Subject = sought.Subject,
            Unit = sought.Unit,
            IsUndetermined = true,
        };

    /// <summary>Null when friction is not linear or the search gives up. A formula that the full system belies is never shown.</summary>
    private IsolationSteps? TryIsolations(SoughtEffort goal) =>
        typical.IsLinear
        && IsolationSteps.TryFind(loading, goal, ordinary, typical.Merged) is { } isolations
        && (isolations.Literal is null || goal.IsGivenBy(isolations.Literal, typical.Equilibrium))
            ? isolations
            : null;

    /// <summary>A transmission known by its ratio alone leaves out the force on its teeth, and so on its wheels' bearings.</summary>
    private Joint? HiddenTeeth() =>
        sought is not SoughtAction { From: { } from, On: var on }
            ? null
            : loading
                .Efforts.Where(effort => effort.IsStandIn)
                .FirstOrDefault(effort =>
                    effort.SignOn([from]) * effort.SignOn([on]) != 0 || (effort.Joint!.Joins(from) && effort.Joint.Joins(on))
                )
                ?.Joint;

    /// <summary>A joint that the file does not place may carry couples, but a force needs its lever.</summary>
    private void CheckPlaces(Equilibrium whole)
    {
        var noise = Tolerance.Solved * whole.Greatest;
        var forces = loading.Efforts.Where(effort => !effort.IsStandIn && whole.ValueOf(effort).Resultant.Length > noise).ToList();
        foreach (var loose in forces.Where(effort => effort.Joint?.Type.HasPoint != false && !effort.IsPlacedIn(mechanism)))
        {
            var moving = ((Body?[])[loose.On, loose.From]).OfType<Body>().Where(body => !body.IsGround);
            if (moving.Any(body => forces.Exists(other => other.At != loose.At && other.SignOn([body]) != 0)))
            {
                throw (loose.Joint?.Place ?? loose.On.Place).Refuse("statics-unplaced", loose.Description);
            }
        }
    }
}

using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>Answers a question of statics. The full system in numbers gives the value; the short route in letters explains it.</summary>
internal sealed class EffortSolver
{
    private readonly Mechanism mechanism;
    private readonly Wanted wanted;
    private readonly Loading loading;
    private readonly Pose ordinary;
    private readonly Sliding? asked;

    /// <summary>A solution that stands for the whole motion: at an ordinary pose, unless the loads balance only at the pose asked.</summary>
    private readonly Sliding typical;

    private EffortSolver(Mechanism mechanism, Wanted wanted)
    {
        (this.mechanism, this.wanted, loading, ordinary) = (mechanism, wanted, Loading.Of(mechanism), Ordinary(mechanism));
        var hasFriction = loading.Cones.Any(cone => cone.Tangents.Count > 0);
        asked = mechanism.Pose.State.IsDeadPoint && Loading.IsMoving(mechanism) ? null : new(loading, mechanism.Pose);
        typical = asked is not null && (ordinary == mechanism.Pose || (hasFriction && asked.Equilibrium.Exists)) ? asked : new(loading, ordinary);
        typical = !typical.Equilibrium.Exists && asked is { Equilibrium.Exists: true } ? asked : typical;
    }

    public static Answer Solve(Mechanism mechanism, Wanted wanted) => new EffortSolver(mechanism, wanted).Solve();

    /// <summary>A pose near the one asked, at no remarkable angle; with unrelated rates if the mechanism moves.</summary>
    public static Pose Ordinary(Mechanism mechanism)
    {
        double[] Unrelated(double size) => [.. mechanism.Inputs.Select((input, i) => size * mechanism.Motion.ScaleOf(input) * (0.6 + (Math.Sqrt(2 + (5.3 * i)) % 1)))];
        var isMoving = Loading.IsMoving(mechanism);
        var rates = isMoving ? mechanism.Rates(1).Zip(Unrelated(1), (set, other) => set == 0 ? other : set).ToArray() : null;
        return ((double[])(mechanism.Inputs.Count == 0 ? [] : [0.137, -0.119, 0.0131, -0.0127]))
            .Select(shift => mechanism.Motion.TryAt([.. mechanism.Inputs.Zip(Unrelated(shift), (input, move) => mechanism.Pose[input.Symbol] + move)]))
            .Where(position => position is { IsDeadPoint: false })
            .Select(position => new Pose(mechanism, position!, rates, isMoving ? Unrelated(0.83) : null)).FirstOrDefault() ?? mechanism.Pose;
    }

    /// <summary>The full system at any pose. Rates count only if the mechanism was given some.</summary>
    public static Equilibrium At(Loading loading, Pose pose) =>
        new Sliding(loading, Loading.IsMoving(loading.Mechanism) ? pose : pose.Moving(new double[pose.Mechanism.Inputs.Count])).Equilibrium is { Exists: true } found
            ? found
            : throw new LiaisonException("statics-dead-point");

    /// <summary>Every letter that a value from the full system may depend on.</summary>
    public static Symbol[] AllLetters(Mechanism mechanism) => [.. mechanism.Constants.Concat(mechanism.Variables).Select(parameter => parameter.Symbol)];

    public static IReadOnlyCollection<Symbol> NeedsOf(Mechanism mechanism, Expr? literal) =>
        literal is null ? AllLetters(mechanism) : new Answer(mechanism, Phrase.Empty, []) { Literal = literal }.Needs;

    private Answer Solve()
    {
        var whole = typical.Equilibrium;
        var determined = wanted.DeterminedIn(whole);
        if (wanted.Unknown is not null && mechanism.Relations.Count > 0 && !(whole.Exists && determined[0]) && loading.Cones.All(cone => cone.Tangents.Count == 0)
            && VirtualPower.TrySolve(mechanism, wanted, new("statics-by-relations")) is { } byPower)
        {
            return byPower;
        }

        if (!whole.Exists)
        {
            throw whole.Driven();
        }

        CheckPlaces(whole);
        return wanted.Unknown is null && Hidden() is { } transmission
            ? Open([new(new("statics-tooth-force", transmission.Description))])
            : Array.TrueForAll(determined, isFixed => isFixed) ? Determined() : Undetermined(determined);
    }

    private Answer Determined()
    {
        var (question, efforts) = (wanted, loading);
        object ValueAt(Pose pose) => At(efforts, pose) is var found && Array.TrueForAll(question.DeterminedIn(found), isFixed => isFixed)
            ? question.ValueIn(found)
            : question.Unknown is null ? new Vector3(double.NaN, double.NaN, double.NaN) : double.NaN;
        var route = TryRoute(wanted);
        var isHeld = asked is { Equilibrium.Exists: true };
        var isOpenHere = isHeld && !Array.TrueForAll(wanted.DeterminedIn(asked!.Equilibrium), isFixed => isFixed);
        var needs = NeedsOf(mechanism, route?.Literal);
        var hasNumber = isHeld && !isOpenHere && mechanism.MissingValues(needs).Count == 0;
        Step[] steps =
        [
            .. loading.HasInertia ? [new(new("statics-dalembert"))] : (Step[])[],
            .. typical.Steps(),
            .. route?.Steps ?? InNumbers(hasNumber),
            .. hasNumber ? Answer.InNumbers(mechanism, wanted.Subject, _ => wanted.ValueIn(asked!.Equilibrium), wanted.Unit, needs) : [],
        ];
        return new(mechanism, Title, steps)
        {
            Subject = wanted.Subject,
            Literal = route?.Literal,
            Exact = route?.Exact,
            ValueAt = ValueAt,
            Needs = needs,
            Unit = wanted.Unit,
            IsUndetermined = isOpenHere,
            Details = wanted,
            Notes =
            [
                .. !isHeld ? [new("statics-dead-point")] : isOpenHere ? [new("statics-singular")] : hasNumber ? asked!.Warnings : [],
                .. mechanism.Joints.Any(joint => joint.Transmission?.Efficiency is not null) ? [new("statics-no-losses")] : (Phrase[])[],
                .. hasNumber ? VirtualPower.CrossCheck(asked!.Equilibrium, wanted) : [],
            ],
        };
    }

    private Answer Undetermined(bool[] determined)
    {
        var whole = typical.Equilibrium;
        var stuck = loading.Cones.Where(cone => cone.Tangents.Any(share => !whole.Determines(share.Unknown))).Select(cone => cone.Effort.Description).Distinct().ToList();
        var open = whole.Undetermined.ToList();
        var count = new Phrase("statics-count", whole.EquationCount, loading.Unknowns.Count, whole.Solutions.Free.Count);
        List<Step> steps =
        [
            new(count.Then(stuck.Count > 0 ? new("friction-stuck", stuck.Take(6).ToList()) : null))
            {
                Table =
                [
                    [new Phrase("statics-column-action"), new Phrase("statics-column-wrench"), new Phrase("statics-column-open")],
                    .. loading.Efforts.Where(effort => effort.Shares.Any(share => open.Contains(share.Unknown))).Select(effort => (object[])
                        [effort.NameOf(1), effort.Screw.AsVectors(effort.At), effort.Shares.Select(share => share.Unknown).Intersect(open).ToList()]),
                ],
            },
        ];
        var axes = (wanted.Point is null ? loading.Axes.Forces : loading.Axes.Moments).Where(axis => wanted.Unknown is null && determined[axis]).ToList();
        if (axes.Count > 0)
        {
            var names = axes.ConvertAll(axis => mechanism.Ground.Basis[axis]);
            var label = new Notation(string.Join(',', names.Select((_, i) => $"#{i}")), string.Join(',', names.Select((_, i) => $"#{i}")), [.. names.Select(name => name.ToExpr())]);
            var part = wanted with { Axes = axes, Subject = new Notation("[#0]_(#1)", @"\left[#0\right]_{#1}", wanted.Subject, label) };
            var route = TryRoute(part);
            var needs = NeedsOf(mechanism, route?.Literal);
            steps.Add(new(new("statics-partly", wanted.Subject, names), route?.Steps[^1].Lines ?? []) { Details = [.. route?.Steps.SkipLast(1) ?? []] });
            var holdsHere = asked is { Equilibrium.Exists: true } && axes.TrueForAll(axis => wanted.DeterminedIn(asked.Equilibrium)[axis]);
            steps.AddRange(holdsHere ? Answer.InNumbers(mechanism, part.Subject, _ => part.ValueIn(asked!.Equilibrium), part.Unit, needs) : []);
        }

        return Open(steps);
    }

    private Answer Open(IEnumerable<Step> steps) =>
        new(mechanism, Title, [.. steps, Step.Result(new("statics-undetermined", wanted.Subject))]) { Subject = wanted.Subject, Unit = wanted.Unit, IsUndetermined = true };

    private Phrase Title => new("statics-title", wanted.Subject);

    /// <summary>Null when the letters would be too long, or friction is not linear.</summary>
    private Route? TryRoute(Wanted goal) => typical.IsLinear ? Route.TryFind(loading, goal, ordinary, typical.Merged) : null;

    private IEnumerable<Step> InNumbers(bool hasNumber)
    {
        var whole = (asked ?? typical).Equilibrium;
        string Shown(Vector3 vector, double noise) => "(" + string.Join("; ", ((double[])[vector.X, vector.Y, vector.Z]).Select(part => Wording.Number(Math.Abs(part) > noise ? part : 0))) + ")";
        var reason = new Phrase(typical.Slips && !typical.IsLinear ? "friction-in-numbers" : "statics-in-numbers", whole.EquationCount, loading.Unknowns.Count, typical.Rounds);
        var rows = loading.Efforts.Where(effort => effort.Kind == EffortKind.Joint && effort.At is not null && effort.Shares.All(share => whole.Determines(share.Unknown))).Take(30)
            .Select(effort => (effort, value: whole.ValueOf(effort)))
            .Select(entry => (object[])
            [
                entry.effort.NameOf(1),
                Notations.Point(entry.effort.At!),
                Shown(entry.value.Force, 1e-10 * entry.value.Force.Length),
                Shown(entry.value.MomentAt(entry.effort.PlaceAt(whole.Pose)), 1e-10 * entry.value.Force.Length * mechanism.Motion.Size),
            ]);
        yield return new(new("statics-every-body"));
        yield return new(reason)
        {
            Table = !hasNumber ? [] :
                [[new Phrase("statics-column-action"), new Phrase("statics-column-point"), new Phrase("statics-column-force"), new Phrase("statics-column-moment")], .. rows],
        };
    }

    /// <summary>A transmission is known by its ratio alone, which leaves out the force on its teeth and so on its wheels' bearings.</summary>
    private Joint? Hidden() => loading.Efforts.FirstOrDefault(effort => effort.IsStandIn
        && ((effort.SignOn([wanted.From!]) != 0 && effort.SignOn([wanted.On!]) != 0) || (effort.Joint!.Joins(wanted.From!) && effort.Joint.Joins(wanted.On!))))?.Joint;

    /// <summary>A joint that the file does not place may carry couples, but a force needs its lever.</summary>
    private void CheckPlaces(Equilibrium whole)
    {
        var noise = 1e-9 * loading.Efforts.Select(effort => whole.ValueOf(effort)).Select(value => value.Force.Length + (value.Moment.Length / mechanism.Motion.Size)).DefaultIfEmpty(0).Max();
        bool Pushes(Effort effort) => !effort.IsStandIn && whole.ValueOf(effort).Force.Length > noise;
        foreach (var loose in loading.Efforts.Where(effort => effort.Joint?.Type.Takes.Contains("at") != false && !effort.IsPlacedIn(mechanism) && Pushes(effort)))
        {
            if (loading.Efforts.Any(other => other.At != loose.At && Pushes(other)
                && ((Body?[])[loose.On, loose.From]).Any(body => body is { IsGround: false } && other.SignOn([body]) != 0)))
            {
                throw (loose.Joint?.Place ?? loose.On.Place).Refuse("statics-unplaced", loose.Description);
            }
        }
    }
}

using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>
/// A set of bodies held by two pins or two balls and nothing else: the two forces are opposite, along the line that joins them.
/// </summary>
/// <param name="Axis">In space, the axis of its pins; only the forces across it are then known. Null between balls, and in a planar
/// model.</param>
/// <param name="Force">Positive when the member is compressed.</param>
internal sealed record TwoForceMember(IReadOnlyList<Body> Bodies, Effort First, Effort Second, Vector Line, Vector? Axis, Symbol Force)
{
    /// <summary>A loading in which each such member has a single unknown, the smallest members first.</summary>
    /// <param name="kept">An unknown that must stay.</param>
    public static (Loading Loading, List<TwoForceMember> Members) Reduce(
        Loading loading,
        IEnumerable<IReadOnlyList<Body>> sets,
        Pose pose,
        Symbol? kept = null
    )
    {
        var members = new List<TwoForceMember>();
        foreach (var set in sets)
        {
            if (
                Find(loading, set, pose) is { } member
                && !member.First.Shares.Concat(member.Second.Shares).Any(share => share.Unknown.Equals(kept))
            )
            {
                members.Add(member);
                loading = member.ApplyTo(loading);
            }
        }

        return (loading, members);
    }

    public static TwoForceMember? Find(Loading loading, IReadOnlyList<Body> set, Pose pose)
    {
        var mechanism = loading.Mechanism;
        if (
            loading.On(set) is not [var (first, _), var (second, _)]
            || !((Effort[])[first, second]).All(effort =>
                effort.Kind == EffortKind.Joint && effort.IsPlacedIn(mechanism) && effort.Joint!.At is not null
            )
        )
        {
            return null;
        }

        var pin = ((Effort[])[first, second]).FirstOrDefault(effort => effort.Shares.Any(share => !share.IsForce))?.Joint!.Axis;
        var axis = mechanism.PlaneNormal ?? (pin is null ? null : JointEfforts.Unit(pin));
        bool IsPin(Effort effort) =>
            Across(effort, axis).Count == (axis is null ? 3 : 2)
            && effort.Shares.All(share => axis is null ? share.IsForce : share.Unit.Moment.Dot(axis).IsZero);
        if (!IsPin(first) || !IsPin(second))
        {
            return null;
        }

        var line = second.LeverFrom(first.At!, mechanism);
        line = axis is null ? line : line - (line.Dot(axis) * axis);
        var name = $"F_{first.At}{second.At}".Replace('\'', 'p');
        while (mechanism.Scope.Vocabulary.Find(name) is not null || loading.Unknowns.Any(unknown => unknown.Name == name))
        {
            name += "a";
        }

        return pose.Value(line).Length <= Tolerance.Solved * mechanism.Motion.Size
            ? null
            : new(
                set,
                first,
                second,
                line.Parts is [var (direction, _)] ? Vector.Along(direction, 1) : JointEfforts.Unit(line),
                mechanism.Plane is null ? axis : null,
                Symbol.Constant(name, rank: PrintOrder.MemberForces)
            );
    }

    public Loading ApplyTo(Loading loading) =>
        loading.With(
            loading.Efforts.Select(effort =>
                effort != First && effort != Second
                    ? effort
                    : effort with
                    {
                        Shares =
                        [
                            new(Force, new((effort == First ? 1 : -1) * effort.SignOn(Bodies) * Line, Vector.Zero)),
                            .. effort.Shares.Except(Across(effort, Axis ?? loading.Mechanism.PlaneNormal)),
                        ],
                    }
            )
        );

    public Step ToStep()
    {
        Expr Named(Effort effort, bool isInward) =>
            effort.SignOn(Bodies) > 0 == isInward
                ? EffortNotations.Force(effort.From!.Name, effort.On.Name)
                : EffortNotations.Force(effort.On.Name, effort.From!.Name);
        var (from, to, force) = (Notations.Point(First.At!), Notations.Point(Second.At!), Scalar.Of(Force) * Line);
        return Axis is null
            ? new(
                new("statics-two-forces", Theorem.Named(Bodies), from, to, new Notation("#0#1", "#0#1", from, to)),
                Expr.Equal(Named(First, true), Named(Second, false), force)
            )
            : new Step(new("statics-two-forces-across", Theorem.Named(Bodies), from, to, Axis, force));
    }

    private static List<Share> Across(Effort effort, Vector? axis) =>
        [.. effort.Shares.Where(share => share.IsForce && (axis is null || share.Unit.Resultant.Dot(axis).IsZero))];
}

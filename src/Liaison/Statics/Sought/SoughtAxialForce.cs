using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>The force along a member that is loaded at two points: what it takes at one end, along the line of the two.</summary>
internal sealed record SoughtAxialForce(Expr Subject, IReadOnlyList<Body> Bodies, string End) : SoughtSum(Subject, Units.Newton)
{
    /// <summary>Positive when the member is pulled. Several joints and forces may meet at each end, as at the node of a truss.</summary>
    public static SoughtAxialForce Tension(Mechanism mechanism, IReadOnlyList<Body> bodies)
    {
        var efforts = Loading.Of(mechanism).On(bodies).ConvertAll(entry => entry.Effort);
        var points = efforts.Select(effort => IsAtAPoint(effort, mechanism) ? effort.At : null).Distinct().ToList();
        if (points is not [{ } start, { } end])
        {
            throw new LiaisonException("tension-not-two-points", Theorem.Named(bodies), efforts.ConvertAll(effort => effort.Description));
        }

        var line = efforts.First(effort => effort.At == end).LeverFrom(start, mechanism);
        if (mechanism.Pose.Value(line).Length <= Tolerance.Solved * mechanism.Motion.Size)
        {
            throw new LiaisonException("tension-no-length", Theorem.Named(bodies), Notations.Point(start), Notations.Point(end));
        }

        // The length of a ram keeps its sign, though its letter has none.
        var along = line.Parts is [var (axis, length)]
            ? Vector.Along(axis, Math.Sign(mechanism.Pose.Value(length)))
            : JointEfforts.Unit(line);
        var subject = new Notation("tension(#0)", @"\mathrm{tension}(#0)", Notations.Label(string.Join('+', bodies)));
        var reason = new Phrase("tension-defined", Theorem.Named(bodies), Notations.Point(start), Notations.Point(end), along);
        return new(subject, bodies, end) { Along = along, Definition = new(reason) };
    }

    /// <summary>The force of the two-force member that the isolations call by this name; null when none is so called.</summary>
    public static SoughtAxialForce? Named(Mechanism mechanism, string name)
    {
        var (loading, pose) = (Loading.Of(mechanism), EffortSolver.Ordinary(mechanism));
        var sets = mechanism.Bodies.Count > IsolationPlanner.MostBodies ? [] : CandidateTheorems.Sets(loading);

        // Where two members share a pin only one is reduced at a time, but either may be isolated by hand.
        var members = TwoForceMember
            .Reduce(loading, sets, pose)
            .Members.Concat(sets.Select(set => TwoForceMember.Find(loading, set, pose)).OfType<TwoForceMember>());
        return members.FirstOrDefault(member => Spelling.Key(member.Force.Name) == Spelling.Key(name)) is { } found
            ? new(found.Force.ToExpr(), found.Bodies, found.First.At!) { Along = found.Line, Unknown = found.Force }
            : null;
    }

    public override List<(Effort Effort, int Sign)> Efforts(Loading loading) => loading.On(Bodies).FindAll(entry => entry.Effort.At == End);

    public override int SignOn(IReadOnlyList<Body> set) => set.SequenceEqual(Bodies) ? 1 : 0;

    /// <summary>A guide has no point of its own, and a couple or a spread load acts at none.</summary>
    private static bool IsAtAPoint(Effort effort, Mechanism mechanism) =>
        effort.IsPlacedIn(mechanism)
        && (effort.IsLoad ? effort.Action?.Spread is null && effort.Screw.Moment.IsZero : effort.Joint!.Type.HasPoint);
}

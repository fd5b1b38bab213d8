using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>The force, or the moment at a point, that a body takes from another body, or from some of the file's actions.</summary>
/// <param name="Source">What exerts it, as it stands before the arrow.</param>
internal sealed record SoughtAction(Expr Source, Body On) : SoughtSum(EffortNotations.Force(Source, Notations.Label(On.Name)), Units.Newton)
{
    public Body? From { get; private init; }

    /// <summary>The point of the one joint that is meant, among several between the two bodies.</summary>
    public string? Through { get; private init; }

    /// <summary>The actions that are meant, in place of the joints.</summary>
    public IReadOnlyList<AppliedAction>? Applied { get; init; }

    /// <summary>They stand between two bodies that a joint may link too, so their wrench has a name of its own.</summary>
    public bool IsActuator { get; init; }

    /// <summary>The force of one body on another.</summary>
    public static SoughtAction Between(Mechanism mechanism, Body from, Body on)
    {
        var pairs = mechanism
            .Joints.Select(joint => (joint.First, (Body?)joint.Second))
            .Concat(mechanism.Actions.Select(action => (action.Body, action.From)));
        return pairs.Any(pair => pair == (from, on) || pair == (on, from))
            ? new(Notations.Label(from.Name), on) { From = from }
            : throw new LiaisonException("statics-not-joined", from.Name, on.Name);
    }

    /// <summary>Its moment at a point.</summary>
    public SoughtAction At(string point) =>
        this with
        {
            Subject = EffortNotations.Moment(point, Source, Notations.Label(On.Name)),
            Unit = Units.NewtonMetre,
            Point = point,
        };

    /// <summary>The part of the force that passes through the joint at a point.</summary>
    public SoughtAction ThroughJointAt(string point, Mechanism mechanism) =>
        From is not null && mechanism.Joints.Any(joint => joint.Joins(From) && joint.Joins(On) && joint.At == point)
            ? this with
            {
                Subject = EffortNotations.Force(point, From.Name, On.Name),
                Through = point,
            }
            : throw new LiaisonException("statics-no-joint-at", Source, On.Name, Notations.Point(point));

    /// <summary>Between two bodies: their joints; if they have none, the other actions between them.</summary>
    public override List<(Effort Effort, int Sign)> Efforts(Loading loading)
    {
        var all = loading.On([On]);
        if (Applied is not null)
        {
            return all.FindAll(entry => Applied.Any(action => ReferenceEquals(action, entry.Effort.Action)));
        }

        var between = all.FindAll(entry =>
            entry.Effort.SignOn([From!]) != 0 && !entry.Effort.IsStandIn && (Through is null || entry.Effort.At == Through)
        );
        return between.Exists(entry => !entry.Effort.IsLoad) ? between.FindAll(entry => !entry.Effort.IsLoad) : between;
    }

    public override int SignOn(IReadOnlyList<Body> set) => From is null ? 0 : (set.Contains(On) ? 1 : 0) - (set.Contains(From) ? 1 : 0);
}

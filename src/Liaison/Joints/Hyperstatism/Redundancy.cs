using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>One degree of hyperstatism: the joints that carry its effort, that effort in words, and what it asks of the parts.</summary>
internal sealed record Condition(SelfStress Stress, IReadOnlyList<Expr> Joints, Phrase Effort, Phrase Requirement);

/// <summary>
/// What each degree of hyperstatism asks of the workshop. The errors that matter are those that work against its self-stress: a tilt
/// against a couple, a shift against a force.
/// </summary>
internal static class Redundancy
{
    // No sentence that names more can be read.
    private const int MostNamed = 40;

    /// <summary>One condition for each degree.</summary>
    public static List<Condition> Conditions(JointSystem system) =>
        SelfStress
            .BasisOf(system)
            .ConvertAll(stress =>
            {
                var carriers = system.Mechanism.Joints.Intersect(stress.Wrenches.Select(load => load.Joint).Concat(stress.Transmissions));
                var (effort, requirement) = InWords(system, stress);
                return new Condition(stress, Labels(system, carriers), effort, requirement);
            });

    private static List<Expr> Labels(JointSystem system, IEnumerable<Joint> joints) =>
        [.. joints.Select(joint => JointWords.Label(system.Mechanism, joint))];

    private static (Phrase Effort, Phrase Requirement) InWords(JointSystem system, SelfStress stress)
    {
        if (stress.Transmissions.Count > 0)
        {
            return (new("redundant-torque"), OfTransmissions(system, stress.Transmissions));
        }

        if (stress.Wrenches.Count > MostNamed)
        {
            return (new("redundant-wrenches"), new("redundant-positions", new Phrase("redundant-these-joints", stress.Wrenches.Count)));
        }

        var seats = stress.Wrenches.Select(load => LoadedJoint.Of(system.Geometry, load.Joint, load.Wrench)).ToList();
        var landmarks = new Landmarks(system.Geometry, seats.ConvertAll(seat => seat.Joint));
        var lengths = new LengthConditions(system.Geometry, landmarks, seats);
        if (ScrewSpaces.Of(seats.Select(seat => seat.Wrench.Unit)) is not { Dimension: 1 } line)
        {
            return lengths.OfSeveralWrenches();
        }

        var wrench = landmarks.Name(line)[0];
        if (!wrench.HasResultant)
        {
            return (new("redundant-couple", wrench.Direction), new AngleConditions(system, seats, wrench).Requirement());
        }

        return LoadedJoint.IsZero(seats[0].Moment.Dot(wrench.Unit) * wrench.Unit)
            ? (new("redundant-force", wrench.Line), lengths.OfForce(wrench))
            : (new("redundant-wrench", wrench.Direction), OfScrew(seats, wrench));
    }

    private static Phrase OfTransmissions(JointSystem system, IReadOnlyList<Joint> transmissions) =>
        new(transmissions.Count == 1 ? "redundant-transmission" : "redundant-transmissions", Labels(system, transmissions));

    private static Phrase OfScrew(List<LoadedJoint> seats, NamedTorsor wrench)
    {
        bool IsThread(LoadedJoint seat) =>
            seat.Joint.Type == JointType.Helical && seat.IsOn(seats[0].At, wrench.Unit) && seat.Direction.IsParallelTo(wrench.Unit);
        return seats.TrueForAll(IsThread)
            ? new("redundant-threads", seats.ConvertAll(seat => seat.Label))
            : new("redundant-screw", LoadedJoint.Named(seats), wrench.Direction);
    }
}

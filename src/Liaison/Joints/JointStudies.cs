using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Joints;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>What a mechanism's joints say of it, by their twists alone.</summary>
public static class JointStudies
{
    /// <summary>The cyclomatic number, and a set of independent loops.</summary>
    public static Answer Loops(this Mechanism mechanism) => new MobilityCounts(new(mechanism.Pose)).Loops();

    /// <summary>The independent motions, from the rank of the kinematic closure, each named as useful or internal.</summary>
    public static Answer Mobility(this Mechanism mechanism) => new MobilityCounts(new(mechanism.Pose)).Mobility();

    /// <summary>The degree of hyperstatism by both counts, the conditions that it imposes, and joints that would remove it.</summary>
    public static Answer Hyperstatism(this Mechanism mechanism) => new MobilityCounts(new(mechanism.Pose)).Hyperstatism();

    /// <summary>
    /// The twists round each loop, the scalar system, and the law of a rate such as <c>lambda'</c>, by default each output's.
    /// </summary>
    /// <param name="at">Your own choice of point.</param>
    /// <param name="basis">Your own choice of basis.</param>
    public static Answer KinematicClosure(this Mechanism mechanism, string? rate = null, string? at = null, string? basis = null)
    {
        var system = new JointSystem(mechanism.Pose);
        Symbol RateOf(string name) =>
            mechanism.FindVariable(name) is (var variable, < 2)
                ? variable.Symbol.Rate
                : throw new LiaisonException("closure-not-a-rate", name);
        var asked = rate is null ? null : RateOf(rate);
        return new LoopClosure(
            system,
            asked,
            at is null ? null : system.Geometry.Points.Find(at),
            basis is null ? null : mechanism.FindBasis(basis)
        ).Solve();
    }

    /// <summary>The one joint that stands for all those between two bodies, such as <c>"2/0"</c>.</summary>
    /// <param name="at">Your own choice of point.</param>
    /// <param name="basis">Your own choice of basis.</param>
    /// <param name="wrenches">Work with the wrenches instead of the twists.</param>
    public static Answer Equivalent(this Mechanism mechanism, string bodies, string? at = null, string? basis = null, bool wrenches = false)
    {
        var (system, (body, seenFrom)) = (new JointSystem(mechanism.Pose), mechanism.FindMotion(bodies));
        return new Equivalence(system, body, seenFrom).Solve(
            wrenches,
            at is null ? null : system.Geometry.Points.Find(at),
            basis is null ? null : mechanism.FindBasis(basis)
        );
    }

    /// <summary>Each joint with its twist and its wrench, in the file's own points and directions.</summary>
    public static Derivation JointTorsors(this Mechanism mechanism)
    {
        var system = new JointSystem(mechanism.Pose);
        Expr Written(Joint joint, bool isWrench) => JointUnknown.Written(JointUnknown.Of(system.Geometry, joint, isWrench));
        var rows = system.Network.Joints.Select(joint =>
            (object[])[.. JointWords.Cells(mechanism, joint), Written(joint, false), Written(joint, true)]
        );
        var table = new Step(new(system.Geometry.Plane is null ? "joints-torsors" : "joints-torsors-planar"))
        {
            Table = [JointWords.Headings("joints-joint", "joints-bodies", "joints-type", "joints-twist", "joints-wrench"), .. rows],
        };
        return new(Phrase.Empty, [table]) { Notes = [.. system.Geometry.Notes] };
    }
}

using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>The twists of a mechanism.</summary>
public static class Twists
{
    /// <summary>The twist of a motion such as <c>2/0</c>, at a point; by default where it is simplest.</summary>
    public static Twist Twist(this Mechanism mechanism, string motion, string? at = null)
    {
        var (body, observer) = mechanism.FindMotion(motion);
        return mechanism.Twist(body, observer, at is null ? null : mechanism.Points.Find(at));
    }

    internal static Twist Twist(this Mechanism mechanism, Body body, Body observer, string? at = null)
    {
        var solver = new VelocitySolver(mechanism);
        var centres = mechanism
            .Joints.Where(joint => joint.Joins(body) && joint.Other(body) == observer)
            .Select(joint => joint.At)
            .OfType<string>();
        var (point, velocity) = (at is null ? centres.Union(solver.PointsOf(body)) : [at])
            .Select(candidate => (Point: candidate, solver.Velocity(new(candidate, body, observer)).Value))
            .OrderBy(found => found.Value.Weight)
            .FirstOrDefault();
        return point is null
            ? throw body.Place.Refuse("body-has-no-point", body.Name)
            : new(mechanism, body, observer, point, new(solver.Spin(body, observer).Value, velocity));
    }

    /// <summary>The bodies of <c>2/0</c>; the observer is the ground when only one is named.</summary>
    internal static RelativeMotion FindMotion(this Mechanism mechanism, string motion) =>
        motion.Split('/', ',') switch
        {
            [var body] => new(mechanism.FindSolid(body), mechanism.Ground),
            [var body, var observer] => new(mechanism.FindSolid(body), mechanism.FindSolid(observer)),
            _ => throw new LiaisonException("motion-not-a-motion", motion),
        };

    /// <summary>A body by its name, or as exam papers write it: S2 for the solid, R0 for its frame, B1 for its basis.</summary>
    internal static Body FindSolid(this Mechanism mechanism, string name) =>
        mechanism.FindBody(BareName(name, mechanism.Bodies.Select(body => body.Name)));

    internal static string BareName(string name, IEnumerable<string> known)
    {
        var plain = Spelling.Key(name.Trim());
        string[] spellings = [name.Trim(), plain, plain.TrimStart('S', 'R', 'B', 'ℛ', 'ℬ'), "S" + plain.TrimStart('R', 'B')];
        return Array.Find(spellings, known.Contains) ?? name.Trim();
    }
}

using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>
/// Names each independent motion. The inputs are the useful ones, and what is left with them held is internal. In a file with no input,
/// a motion is internal when a body between two others makes it alone.
/// </summary>
internal static class Mobilities
{
    public static List<(bool IsUseful, Phrase Name)> Of(JointSystem system)
    {
        var driven = system.Mechanism.Inputs.Take(system.Mobility).Select(input => (true, new Phrase("mobility-input", input))).ToList();
        if (driven.Count == system.Mobility)
        {
            return driven;
        }

        var (held, lone) = (driven.Count == 0 ? system.Motions : WithInputsHeld(system), new List<(bool, Phrase)>());
        var found = Subspace.Of(system.Unknowns.Count, []);
        foreach (var (name, motion) in LoneMotions(system).Where(lone => held.Contains(lone.Motion) && !found.Contains(lone.Motion)))
        {
            lone.Add((false, name));
            found = found.Plus([motion]);
        }

        var rest = Subspace.Of(system.Unknowns.Count, held.Basis.Select(found.Remainder));
        var others = Parameters(system, rest).Select(name => (driven.Count == 0, name));
        return [.. driven.Concat(lone).Concat(others).Take(system.Mobility).OrderBy(mobility => !mobility.Item1)];
    }

    private static Subspace WithInputsHeld(JointSystem system)
    {
        var rates = ParameterRates.Of(system.Geometry, system.Unknowns);
        var forms = system
            .Mechanism.Inputs.Select(input => rates.GetValueOrDefault(input.Symbol.Rate))
            .OfType<Scalar>()
            .Select(rate => system.FormOf(rate).Normalised());
        return system.Motions.Complement.Plus(forms).Complement;
    }

    /// <summary>The motions of one body, or of two as a block, while all the others stay still: a rod between two balls.</summary>
    private static IEnumerable<(Phrase Name, double[] Motion)> LoneMotions(JointSystem system)
    {
        var joints = system.Network.Joints;
        var blocks = system
            .Mechanism.Bodies.Select(body => (Body[])[body])
            .Concat(joints.Select(joint => (Body[])[joint.First, joint.Second]));
        foreach (var block in blocks.Where(block => !Array.Exists(block, body => body.IsGround)))
        {
            var edge = joints
                .Where(joint => block.Contains(joint.First) != block.Contains(joint.Second))
                .Select(joint => new OrientedJoint(joint, block.Contains(joint.Second) ? 1 : -1))
                .ToList();
            if (edge.DistinctBy(link => link.From).Count() < 2)
            {
                continue;
            }

            var shared = edge.Select(link => system.FreedomsOf(link.Joint)).Aggregate((all, own) => all.Meet(own));
            foreach (
                var named in shared.Dimension == 0 ? [] : new Landmarks(system.Geometry, edge.ConvertAll(link => link.Joint)).Name(shared)
            )
            {
                var kind = named.HasResultant ? "mobility-turns-alone" : "mobility-slides-alone";
                yield return (new(kind, block.Select(body => body.Name).ToList(), named.Line), Across(system, edge, named.Torsor));
            }
        }
    }

    /// <summary>The rates that give some joints one same twist. At a joint's own point its unknowns are square to each other.</summary>
    private static double[] Across(JointSystem system, List<OrientedJoint> edge, Screw3 twist)
    {
        var motion = new double[system.Unknowns.Count];
        foreach (var (i, sign) in edge.SelectMany(link => system.IndicesOf(link.Joint).Select(i => (i, link.Sign))))
        {
            double[] There(Screw3 torsor) => torsor.SeenFrom(system.Geometry.Place(system.Unknowns[i].At)).ToArray();
            var own = There(system.Twists[i]);
            motion[i] = sign * There(twist).Dot(own) / own.Dot(own);
        }

        return motion.Normalised();
    }

    /// <summary>Unknowns that are enough to tell some motions apart, the simplest joints first.</summary>
    private static IEnumerable<Phrase> Parameters(JointSystem system, Subspace motions)
    {
        var told = Subspace.Of(motions.Dimension, []);
        foreach (var (i, unknown) in system.Unknowns.Index().OrderBy(entry => entry.Item.Joint.Type.FreedomCount))
        {
            if (
                told.Plus([
                    [.. motions.Basis.Select(motion => motion[i])],
                ])
                    is var more
                && more.Dimension > told.Dimension
            )
            {
                told = more;
                var line =
                    unknown is { HasResultant: true, At: { } at } && unknown.Joint.At is not null
                        ? Landmarks.Line(Notations.Point(at), unknown.Direction.ToExpr())
                        : unknown.Direction.ToExpr();
                yield return new(
                    unknown.HasResultant ? "mobility-turns" : "mobility-slides",
                    unknown.Joint.Second.Name,
                    unknown.Joint.First.Name,
                    line
                );
            }
        }
    }
}

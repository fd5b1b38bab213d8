using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>A joint crossed one way: 1 from its first body to its second, −1 back.</summary>
internal readonly record struct OrientedJoint(Joint Joint, int Sign)
{
    public Body From => Sign > 0 ? Joint.First : Joint.Second;

    public Body To => Joint.Other(From);
}

/// <summary>Some of a mechanism's joints, as a graph on its bodies.</summary>
internal sealed class JointNetwork(Mechanism mechanism, IReadOnlyList<Joint> joints)
{
    private readonly Graph graph =
        mechanism.Joints.Count > 0
            ? new([.. joints.Select(joint => (joint.First.Name, joint.Second.Name))])
            : throw new LiaisonException("joints-none", mechanism.Name);

    public IReadOnlyList<Joint> Joints => joints;

    /// <summary>Independent loops, the short ones first, each read from its first body toward its lower neighbour.</summary>
    public IReadOnlyList<List<OrientedJoint>> Loops =>
        field ??= graph
            .Cycles()
            .ConvertAll(cycle =>
            {
                var loop = graph.From(cycle, cycle.Select(Oriented).MinBy(link => link.From.Index).From.Name).ConvertAll(Oriented);
                return loop[0].To.Index <= loop[^1].From.Index
                    ? loop
                    : [.. Enumerable.Reverse(loop).Select(link => link with { Sign = -link.Sign })];
            });

    public static string NameOf(IReadOnlyList<OrientedJoint> path) =>
        string.Join('–', path.Select(link => link.From.Name).Append(path[^1].To.Name));

    public List<OrientedJoint> Path(Body from, Body to) =>
        graph.Path(from.Name, to.Name)?.ConvertAll(Oriented) ?? throw to.Place.Refuse("body-not-joined", to.Name, from.Name);

    /// <summary>The joints that lie on some way between two bodies. The others hang aside, and change nothing between them.</summary>
    public List<Joint> Between(Body from, Body to)
    {
        var kept = Path(from, to).Select(link => link.Joint).ToHashSet();
        for (var count = 0; count < kept.Count;)
        {
            count = kept.Count;
            kept.UnionWith([
                .. Loops.Where(loop => loop.Exists(link => kept.Contains(link.Joint))).SelectMany(loop => loop).Select(link => link.Joint),
            ]);
        }

        return [.. joints.Where(kept.Contains)];
    }

    private OrientedJoint Oriented(Crossing crossing) => new(joints[crossing.Edge], crossing.IsForward ? 1 : -1);
}

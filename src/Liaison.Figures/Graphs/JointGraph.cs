using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Graphs;

/// <summary>A mechanism's joint graph.</summary>
internal static class JointGraph
{
    /// <summary>The nodes are the bodies and the first edges the joints, both in the file's order.</summary>
    public static GraphDrawing Of(Mechanism mechanism, bool withActions = false)
    {
        var joints = mechanism.Joints.Select(joint => new GraphEdge(joint.First.Index, joint.Second.Index, Describe(joint), Pen.Ink));
        return new(
            new Phrase("graph-of", mechanism.Name, mechanism.Joints.Select(joint => joint.Description).ToList()).ToString(),
            [.. mechanism.Bodies.Select(body => new GraphNode(body.Name, body.Title, Pen.Body(body.Index)))],
            [.. joints, .. withActions ? Actions(mechanism) : []]
        );
    }

    private static IEnumerable<GraphEdge> Actions(Mechanism mechanism)
    {
        var pen = Pen.Pink with { Width = 1.5 };
        foreach (var action in mechanism.Actions)
        {
            var force =
                action.Force.Parts.Count == 0 ? null
                : action.At is { } at ? Fill("graph-force-at", Caption.Of(action.Force), Caption.Point(at))
                : Caption.Of(action.Force);
            var moment = action.Moment.Parts.Count == 0 ? null : Fill("graph-couple", Caption.Of(action.Moment));
            yield return new(
                action.From?.Index,
                action.Body.Index,
                Lines(action.Title is { } title ? Caption.Text(title) : null, force, moment),
                action.From is null ? pen : pen.Dashed
            );
        }
        foreach (var body in mechanism.Bodies.Where(body => mechanism.Gravity is not null && body is { Mass: not null, IsGround: false }))
        {
            var weight = body.Centre is { } centre ? Fill("graph-weight-at", Caption.Point(centre)) : Fill("graph-weight");
            yield return new(null, body.Index, weight, pen);
        }
    }

    private static Caption Describe(Joint joint)
    {
        var name = Caption.Text(
            joint.Title is null ? joint.Type.Title.ToString() : new Phrase("graph-named", joint.Title, joint.Type.Title).ToString()
        );
        var at = joint.At is null ? null : Caption.Point(joint.At);
        Caption Line(Vector way) =>
            at is null || !joint.Type.HasPoint
                ? Caption.Of(way)
                : Caption.Text("(") + at + Caption.Text(", ") + Caption.Of(way) + Caption.Text(")");
        return joint.Type.Name switch
        {
            "fixed" => name,
            "prismatic" => Lines(name, Fill("graph-direction", Caption.Of(joint.Axis!))),
            "spherical" or "pinned-spherical" => Lines(
                name,
                at is null ? null : Fill("graph-centre", at),
                Given("graph-blocked", joint.Blocked)
            ),
            "cylinder-plane" => Lines(
                name,
                Fill("graph-line", Line(joint.Axis!)),
                Fill("graph-normal", Caption.Of(joint.Normal!)),
                Rolling()
            ),
            "planar" or "sphere-plane" => Lines(name, Fill("graph-normal", Line(joint.Normal!)), Rolling()),
            _ when joint.Transmission is { } mesh => Lines(name, Sizes(joint.Type, mesh), mesh.IsInternal ? Fill("graph-internal") : null),
            _ => Lines(name, joint.Axis is null ? null : Fill("graph-axis", Line(joint.Axis)), Given("graph-pitch", joint.Pitch)),
        };

        static Caption? Given(string key, IFormula? formula) => formula is null ? null : Fill(key, Caption.Of(formula));
        Caption? Rolling() => joint.IsRolling ? Fill("graph-rolling") : null;
    }

    private static Caption Sizes(JointType type, Transmission mesh) =>
        type.Name == "rack" ? Caption.Of(mesh.FirstSize) : Caption.Of(mesh.FirstSize) + Caption.Text(", ") + Caption.Of(mesh.SecondSize);

    private static Caption Lines(params Caption?[] lines) =>
        lines.OfType<Caption>().DefaultIfEmpty(Caption.Text("")).Reverse().Aggregate((below, line) => line with { Below = below });

    /// <summary>A sentence of the wording with captions in its gaps.</summary>
    private static Caption Fill(string key, params Caption[] arguments) =>
        Wording
            .Of(key)
            .Split('{', '}')
            .Select((piece, index) => index % 2 == 0 ? Caption.Text(piece) : arguments[piece[0] - '0'])
            .Aggregate((a, b) => a + b);
}

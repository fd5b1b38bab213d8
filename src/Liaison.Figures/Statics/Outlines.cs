using Liaison.Figures.Diagrams;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures;

/// <summary>The shapes that a planar file gives its bodies with <c>outline</c>, so that a crate is not drawn as a few sticks.</summary>
internal static class Outlines
{
    /// <summary>The sketch with the outlines of its visible bodies behind its overlay, and smaller by the room that they take.</summary>
    public static Sketch Outlined(this Sketch sketch)
    {
        var (mechanism, pose) = (sketch.Mechanism, sketch.Mechanism.Pose);
        var shapes = (
            from pair in mechanism.Source.Peek("bodies")!.AsPairs()
            let body = mechanism.FindBody(pair.Key.AsText())
            let outline = pair.Value.Peek("outline")
            where outline is not null && sketch.PenOf(body).Opacity > 0
            let origin = pose.Position(body.Points.FirstOrDefault(pose.CanPlace) ?? throw body.Place.Refuse("body-has-no-point", body.Name))
            from patch in RegionReader.Read(outline, mechanism.Scope, body.Basis)
            select (body, patch.Sign, Edge: RegionDrawing.Boundary(pose, patch).ConvertAll(point => origin + point))
        ).ToList();
        if (shapes.Count == 0)
            return sketch;
        static double Span(List<Vector3> points) => points.Max(a => points.Max(b => (a - b).Length));
        var named = mechanism.Points.Names.Where(pose.CanPlace).Select(pose.Position).ToList();
        var shrink = Math.Clamp(Span(named) / Span([.. named, .. shapes.SelectMany(shape => shape.Edge)]), 0.3, 1);
        return sketch with
        {
            Width = shrink * sketch.Width,
            Height = shrink * sketch.Height,
            Overlay = (canvas, shown) =>
            {
                (canvas.IsBackdrop, canvas.Depth) = (true, -1e8);
                foreach (var (body, sign, edge) in shapes)
                    canvas.Polygon(edge, Pen.Body(body.Index) with { Width = 0 }, sign > 0 ? Fill.Tint : Fill.Paper);
                (canvas.IsBackdrop, canvas.Depth) = (false, 0);
                sketch.Overlay?.Invoke(canvas, shown);
            },
        };
    }
}

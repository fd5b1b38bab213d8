using Liaison.Figures.Diagrams;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Gears;

/// <summary>Belts and racks, in any plane of space.</summary>
internal static class MeshMarks
{
    /// <summary>The pulleys and their belt, or the pinion and its rack, on the diagram of a mechanism that places them.</summary>
    public static void Draw(Canvas canvas, Pose pose, Mesh mesh)
    {
        var wheels = mesh.Wheels.Where(wheel => !wheel.IsRack).ToList();
        if (!(mesh.IsBelt || mesh.HasRack) || !wheels.TrueForAll(wheel => wheel.Centre is { } centre && pose.CanPlace(centre)))
            return;
        var (centres, axis) = (wheels.ConvertAll(wheel => pose.Position(wheel.Centre!)), pose.Value(wheels[0].Axis));
        var radii = wheels.ConvertAll(wheel =>
            mesh.Given.RadiusOf(wheel.Size) is { } radius && (mesh.HasRack || pose.Mechanism.HasValues(radius))
                ? pose.Value(radius)
                : 0.55 * (centres[0] - centres[^1]).Length * pose.Value(wheel.Size / (mesh.First.Size + mesh.Second.Size))
        );
        foreach (var (wheel, centre, radius) in wheels.Zip(centres, radii))
        {
            var pen = Pen.Body(wheel.Body.Index);
            var spoke = pose.Axes(wheel.Body.Basis).First(direction => direction.Cross(axis).Length > 0.5);
            canvas.Circle(centre, axis, radius, pen);
            canvas.Line(centre, centre + radius * axis.Cross(spoke).Unit.Cross(axis), pen.Fine);
        }
        if (mesh.IsBelt)
        {
            Belt(canvas, (centres[0], radii[0]), (centres[1], radii[1]), axis, mesh);
        }
        else if (
            mesh.Pitch is { } pitch
            && mesh.Other(wheels[0]) is var rack
            && rack.Body.Points.FirstOrDefault(pose.CanPlace) is { } point
        )
        {
            // The teeth are fixed in the rack, and cover the travel of the contact along it.
            Vector3 Contact(Pose at) => at.Position(pitch.From) + at.Value(pitch.Offset);
            double Place(Pose at) => (Contact(at) - at.Position(point)).Dot(at.Value(rack.Axis));
            var sweep = pose.Mechanism.Inputs.Count > 0 ? pose.Mechanism.Sweep() : null;
            double[] places = [.. (sweep is null ? [pose] : Stroke.Poses(sweep, Stroke.Reach(sweep), 5)).Select(Place)];
            var (along, step, pen) = (pose.Value(rack.Axis), radii[0] / 3, Pen.Body(rack.Body.Index));
            var (away, foot) = ((Contact(pose) - centres[0]).Unit, Contact(pose) - Place(pose) * along);
            var (middle, half) = ((places.Min() + places.Max()) / 2, (int)Math.Ceiling((places.Max() - places.Min()) / (2 * step)) + 2);
            Rack(canvas, foot + middle * along, along, away, step, half, pen);
            canvas.Polyline([pose.Position(point), foot + step * away, foot + step * away + middle * along], pen);
        }
    }

    /// <summary>The two straight strands. They touch each pulley where the radius is square to them.</summary>
    public static void Belt(
        Canvas canvas,
        (Vector3 Centre, double Radius) one,
        (Vector3 Centre, double Radius) other,
        Vector3 axis,
        Mesh mesh
    )
    {
        var (line, far) = (other.Centre - one.Centre, mesh.Given.IsCrossed ? -other.Radius : other.Radius);
        var lean = (one.Radius - far) / line.Length;
        foreach (var side in (int[])[-1, 1])
        {
            var normal = lean * line.Unit + side * Math.Sqrt(1 - lean * lean) * axis.Cross(line).Unit;
            canvas.Line(
                one.Centre + one.Radius * normal,
                other.Centre + far * normal,
                mesh.Joint.Type == Transmissions.Chain ? Pen.Ink.Dashed : Pen.Ink
            );
        }
    }

    /// <summary>This many teeth on each side of a gap, with the rack's back on the side of <paramref name="away"/>.</summary>
    public static void Rack(Canvas canvas, Vector3 gap, Vector3 along, Vector3 away, double pitch, int count, Pen pen)
    {
        (double Along, double Away)[] tooth = [(-0.15, 0.3), (0.15, 0.3), (0.36, -0.3), (0.64, -0.3)];
        var teeth = Enumerable
            .Range(-count, 2 * count)
            .SelectMany(i => tooth.Select(corner => gap + pitch * ((i + corner.Along) * along + corner.Away * away)))
            .ToList();
        canvas.Polygon([.. teeth, teeth[^1] + 1.3 * pitch * away, teeth[0] + 0.7 * pitch * away], pen with { Width = 1.1 }, Fill.Tint);
    }
}

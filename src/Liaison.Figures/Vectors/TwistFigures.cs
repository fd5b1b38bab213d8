using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Figures;

/// <summary>The velocity field of a twist, without the mechanism round it. The inputs go at the rates that were set.</summary>
public static class TwistFigures
{
    /// <summary>
    /// In a plane: the velocities round a circle about the twist's point, each square to its ray from the central axis.
    /// In space: the velocities round the central axis, and the helix that they follow.
    /// </summary>
    public static Figure Field(this Twist twist)
    {
        var (field, pen) = (new VelocityField(twist), Pen.Body(twist.Body.Index));
        var foot =
            field.Spin.Length > 0 ? field.Origin + (field.Spin.Cross(field.At(field.Origin)) / field.Spin.Dot(field.Spin)) : field.Origin;
        var isOff = (foot - field.Origin).Length > 1e-9 * field.Size;
        var (radius, isFlat) = (
            isOff ? (foot - field.Origin).Length : field.Size / 2,
            twist.Mechanism.Plane is not null || field.Spin.Length == 0
        );
        var normal = isFlat ? field.View.TowardReader : field.Spin.Unit;
        var (centre, u) = (isFlat ? field.Origin : foot, isOff ? (field.Origin - foot).Unit : field.View.Across(normal));
        Vector3 Round(double angle) => centre + (radius * ((Math.Cos(angle) * u) + (Math.Sin(angle) * normal.Cross(u))));
        var count = isFlat ? 12 : 6;
        var places = Enumerable.Range(0, count).Select(i => Round(Math.Tau * i / count)).ToList();
        var scale = (isFlat ? 1.1 : 0.8) * radius / Math.Max(places.Max(place => field.At(place).Length), 1e-300);
        var description = Speech.Say("figure-field", twist.Body.Name, twist.Observer.Name);
        return new Drawing(description)
        {
            View = field.View,
            Width = 420,
            Height = 310,
        }.Still(canvas =>
        {
            canvas.IsBackdrop = true;
            canvas.Circle(centre, normal, radius, pen, Fill.Tint);
            places.ForEach(place => canvas.Line(field.Spin.Length > 0 ? foot : place, place, Pen.Construction));
            if (!isFlat)
            {
                var pitch = field.At(foot).Dot(normal) / field.Spin.Length;
                var reach = Math.Min(Math.Tau, 1.2 * radius / Math.Abs(pitch));
                canvas.Polyline(
                    Enumerable.Range(-60, 121).Select(i => reach * i / 60).Select(angle => Round(angle) + (pitch * angle * normal)),
                    pen.Fine
                );
            }

            canvas.IsBackdrop = false;
            places.ForEach(place => canvas.Arrow(place, place + (scale * field.At(place)), Pen.Teal));
            canvas.Arrow(field.Origin, field.Origin + (scale * field.At(field.Origin)), Pen.Purple, field.Caption(twist.Point));
            canvas.Point(field.Origin, twist.Point);
            if (!isFlat)
            {
                canvas.Line(foot - (1.4 * radius * normal), foot + (1.4 * radius * normal), Pen.CentreLine);
                canvas.Arrow(
                    foot + (1.1 * radius * normal),
                    foot + (1.6 * radius * normal),
                    Pen.Blue,
                    Caption.Vector($"Omega({twist.Body.Name}/{twist.Observer.Name})")
                );
                canvas.Arrow(foot, foot + (scale * field.At(foot)), Pen.Teal);
            }

            canvas.Point(foot, isOff ? twist.NameOfFoot() : null);
        });
    }

    /// <summary>The velocities of two points, and their equal projections on the line that joins them.</summary>
    public static Figure Equiprojectivity(this Twist twist, string first, string second)
    {
        var field = new VelocityField(twist);
        var points = Array.ConvertAll([first, second], twist.Mechanism.Points.Find);
        var (a, b) = (field.Pose.Position(points[0]), field.Pose.Position(points[1]));
        var along =
            (b - a).Length > 1e-9 * field.Size ? (b - a).Unit : throw new LiaisonException("figure-same-place", points[0], points[1]);
        var scale = 0.7 * (b - a).Length / Math.Max(Math.Max(field.At(a).Length, field.At(b).Length), 1e-300);
        var description = Speech.Say("figure-equiprojectivity", points[0], points[1]);
        return new Drawing(description)
        {
            View = field.View,
            Width = 380,
            Height = 280,
        }.Still(canvas =>
        {
            canvas.Line(a - (0.3 * (b - a)), b + (0.7 * (b - a)), Pen.CentreLine);
            canvas.Line(a, b, Pen.Body(twist.Body.Index).Fine);
            foreach (var (name, place) in points.Zip([a, b]))
            {
                var (tip, shadow) = (place + (scale * field.At(place)), place + (scale * field.At(place).Dot(along) * along));
                canvas.Line(place, shadow, Pen.Green with { Width = 4 });
                canvas.Line(shadow, tip, Pen.Construction);
                canvas.RightAngle(shadow, place - shadow, tip - shadow, Pen.Thin);
                canvas.Arrow(place, tip, Pen.Teal, field.Caption(name));
                canvas.Point(place, name);
            }
        });
    }

    private sealed class VelocityField(Twist twist)
    {
        public Pose Pose { get; } = twist.MovingPose();

        public Vector3 Origin => Pose.Position(twist.Point);

        public Vector3 Spin => Pose.Value(twist.Spin);

        public double Size => twist.Mechanism.Motion.Size;

        public View View => AxodeFigures.ViewOf(twist.Mechanism, elevation: 28);

        public Vector3 At(Vector3 place) => Pose.Value(twist.Velocity) + Spin.Cross(place - Origin);

        public Caption Caption(string point) => Figures.Caption.Vector($"V({point},{twist.Body.Name}/{twist.Observer.Name})");
    }
}

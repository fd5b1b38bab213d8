using Liaison.Geometry;

namespace Liaison.Figures;

/// <summary>The three systems of coordinates.</summary>
public static class CoordinateFigures
{
    /// <summary>The point three times: with its Cartesian, its cylindrical and its spherical coordinates.</summary>
    public static Figure Figure(this Coordinates coordinates)
    {
        var point = coordinates.Position.Unit;
        var (foot, azimuth) = (point with { Z = 0 }, Math.Atan2(point.Y, point.X));
        var (radial, up) = (new Vector3(Math.Cos(azimuth), Math.Sin(azimuth), 0), Vector3.UnitZ);
        var (around, tilt) = (up.Cross(radial), Math.Atan2(foot.Length, point.Z));
        void Side(Canvas canvas, Vector3 from, Vector3 to, string name, Pen pen)
        {
            canvas.Line(from, to, pen with { Width = 2.6 });
            canvas.LabelAlong(from, to, name, pen);
        }

        var view = View.Axonometric(up, Vector3.UnitX, azimuth: 16);
        Figure Panel(string system, Action<Canvas> draw) =>
            new Drawing(Speech.Say(system)) { View = view, Scale = 170 }
                .Still(canvas =>
                {
                    foreach (var (axis, name) in ((Vector3, string)[])[(Vector3.UnitX, "x"), (Vector3.UnitY, "y"), (up, "z")])
                    {
                        canvas.Arrow(default, (name == "y" ? 0.85 : 1.12) * axis, Pen.Thin, Caption.Vector(name));
                    }

                    draw(canvas);
                    canvas.Point(default, "O");
                    canvas.Point(point, "M");
                })
                .Titled(Caption.Text(Speech.Say(system)));

        return Panels.Row(Panel("figure-cartesian", canvas =>
            {
                var corner = new Vector3(point.X, 0, 0);
                canvas.Polyline([foot, new(0, point.Y, 0)], Pen.Construction);
                Side(canvas, default, corner, "x", Pen.Red);
                Side(canvas, corner, foot, "y", Pen.Green);
                Side(canvas, foot, point, "z", Pen.Blue);
            }), Panel("figure-cylindrical", canvas =>
            {
                canvas.Arc(
                    point.Z * up,
                    foot.Length * Vector3.UnitX,
                    foot.Length * Vector3.UnitY,
                    Math.Min(0, azimuth),
                    Math.Max(Math.PI / 2, azimuth),
                    Pen.Construction
                );
                canvas.Line(point.Z * up, point, Pen.Construction);
                Side(canvas, default, foot, "r", Pen.Red);
                Side(canvas, foot, point, "z", Pen.Blue);
                canvas.Angle(default, Vector3.UnitX, up, azimuth, "theta", Pen.Green, 48);
            }), Panel("figure-spherical", canvas =>
            {
                canvas.Arc(default, up, radial, 0, Math.Max(Math.PI / 2, tilt), Pen.Construction);
                canvas.Line(default, radial, Pen.Construction);
                Side(canvas, default, point, "rho", Pen.Red);
                canvas.Angle(default, Vector3.UnitX, up, azimuth, "theta", Pen.Green, 48);
                canvas.Angle(default, up, around, tilt, "phi", Pen.Blue, 52);
            }));
    }
}

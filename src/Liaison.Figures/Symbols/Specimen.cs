using Liaison.Figures.Diagrams;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Symbols;

/// <summary>A joint alone between bodies 1 and 2, with its centre at the origin, its axis along x and its normal along z.</summary>
internal sealed record Specimen(JointType Type)
{
    private const int Frames = 17;

    private static readonly Vector3 X = Vector3.UnitX,
        Y = Vector3.UnitY,
        Z = Vector3.UnitZ;
    private static readonly Pen[] Pens = [Pen.Body(0), Pen.Body(1), Pen.Body(2)];

    public static View Side { get; } = new(X, Z);

    public static View End { get; } = View.AlongX;

    public static View Perspective { get; } = View.Axonometric(Z, -Y, azimuth: 38);

    /// <summary>The joint's own u, v and w among x, y and z.</summary>
    public Vector3[] Frame =>
        Type.HasAxis ? [X, Y, Z]
        : Type.HasNormal || Type.HasBlockedAxis ? [Z, X, Y]
        : [X, Y, Z];

    /// <summary>The symbol from one side, with two small axes that tell which.</summary>
    public Figure Still(View view, string description, bool withAxes = true) =>
        new Drawing(description)
        {
            View = view,
            Scale = 1,
            Zoom = 1.3,
        }.Still(canvas =>
        {
            Draw(canvas, Shift.None);
            var corner = -64 * view.Right - 34 * view.Up;
            canvas.Include(withAxes ? corner - 24 * view.Up : default);
            foreach (
                var (axis, name) in new[] { (X, "x"), (Y, "y"), (Z, "z") }.Where(entry =>
                    withAxes && !entry.Item1.IsAlong(view.TowardReader)
                )
            )
                canvas.Arrow(corner, corner + 22 * axis, Pen.Thin with { Width = 0.6 }, Caption.Vector(name) with { Size = 11 });
        });

    /// <summary>Body 2 going to and fro along one freedom: a turn about an axis, a slide along it, or both at once.</summary>
    public Figure Moving(Vector3 axis, bool turns, bool slides, string description) =>
        new Drawing(description)
        {
            View = Perspective,
            Scale = 1,
            Zoom = 1.3,
        }.Animated(
            Frames,
            (canvas, frame) =>
            {
                var swing = Math.Sin(Math.Tau * frame / (Frames - 1));
                var angle = Type.Name is "revolute" or "helical" or "cylindrical" ? 1.1 : 0.5;
                var pivot = Type == JointType.SpherePlane ? Ball.Radius * Z : default;
                var turn = Shift.Screw(axis, turns ? angle * swing : 0, default);
                Draw(canvas, turn with { Origin = pivot - turn.Turn(pivot) + (slides ? 11 * swing : 0) * axis });
                (canvas.Part, canvas.Depth) = ("freedom", -1e7);
                canvas.Include(74 * Perspective.Up);
                var far = 46 + (axis == Z ? 0 : 18);
                canvas.Line(-30 * axis, (far + 12) * axis, Pen.CentreLine);
                if (slides)
                    canvas.Arrow(far * axis, (far + 22) * axis, Pen.Green);
                if (turns)
                    canvas.Moment(far * axis, axis, Pen.Green with { Width = 1.3 }, pixels: 13);
            },
            seconds: 3
        );

    private void Draw(Canvas canvas, Shift moved)
    {
        var stage = new Stage(canvas, [Shift.None, Shift.None, moved], Pens, canvas.View != Perspective);
        foreach (var (index, shape) in Shapes(canvas.View, stage.IsFlat).Index())
        {
            canvas.Part = $"shape {index}";
            shape.Draw(stage);
        }
        canvas.Include(36 * canvas.View.Up + 42 * canvas.View.Right);
        canvas.Include(-36 * canvas.View.Up - 42 * canvas.View.Right);
    }

    private Shape[] Shapes(View view, bool isFlat)
    {
        var along = view == End ? Y : X;
        Plate Face(int body, Vector3 back, double gap = 0, double half = 24) =>
            new(body, gap * back, back, along, Box.Around(0, 2 * half, 2 * half), isFlat ? 20 : 32);
        var (sleeve, ring) = (new Sleeve(1, Type, default, X, -Z), new Ring(1, Type, default, Z));
        var shaft = Shaft.Through(2, sleeve, isFlat, -8, 8);
        var finger = Type == JointType.PinnedSpherical ? (isFlat ? along - 0.5 * Z : X).Unit : default;
        return Type.Name switch
        {
            "fixed" => [new Weld(1, default, along), new Weld(2, default, Z, along)],
            "spherical" or "pinned-spherical" => [new Cup(1, default, -Z, Z, finger), new Ball(2, default, Z, finger)],
            "planar" => [Face(1, -Z, 3), Face(2, Z, 3, isFlat ? 24 : 19)],
            "sphere-cylinder" => [new Gutter(1, default, X, -Z, -4, 4), new Ball(2, default, Z)],
            "cylinder-plane" => [Face(1, -Z), new Wedge(2, default, Z, X)],
            "sphere-plane" => [Face(1, -Z), new Ball(2, Ball.Radius * Z, Z)],
            _ when view == End => [ring, new Hub(2, ring), Bar(1, default, -30 * Z), Bar(2, default, 21 * (Y + Z))],
            _ => [sleeve, shaft, Bar(2, shaft.Ports[1].At, shaft.Ports[1].At + 16 * Z)],
        };

        static Skeleton Bar(int body, params Vector3[] points) => new(body, [points], [], 0);
    }
}

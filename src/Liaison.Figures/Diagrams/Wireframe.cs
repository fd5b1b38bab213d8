using Liaison.Algebra;
using Liaison.Figures.Symbols;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

/// <summary>The perspective diagram as curves of space, which read from any side.</summary>
internal static class Wireframe
{
    private const string GroundColour = "#808893";

    public static Chart Of(Mechanism mechanism, Extras extras)
    {
        // Its axes are graduated, so stand-in values would be read off them.
        mechanism.RequireValues(mechanism.Points.Legs.SelectMany(leg => leg.Vector.Symbols));
        var (pose, sketch) = (mechanism.Pose, new Sketch(mechanism) { Viewpoint = Viewpoint.Perspective });
        // A smaller layout has larger symbols, which wires need.
        var (_, layout, scale) = new SceneReader(pose, [pose]).Read(sketch.Viewpoint, 0.7 * sketch.Width, 0.7 * sketch.Height);
        var unit = mechanism
            .Constants.Concat(mechanism.Variables)
            .Select(parameter => parameter.Unit)
            .FirstOrDefault(unit => unit.Dimension == Dimension.OfLength)
            ?? Unit.Metre;
        var bodies = mechanism.Bodies.Select(body =>
            Through(
                body.Title is null ? body.Name : $"{body.Name} {body.Title}",
                Pen.Body(body.Index),
                layout
                    .Shapes.Where(shape => shape.Body == body.Index)
                    .SelectMany(Wires)
                    .SelectMany(wire => wire.Append(new(double.NaN, double.NaN, double.NaN)))
                    .Select(point => point / scale)
            )
        );
        var traces = extras.Traces.Select(trace =>
            Through(Spelling.Of(trace.Point).Unicode, extras.PenOf(trace.Point), extras.Trajectory(trace.Point, trace.Observer)(pose)) with
            {
                Style = CurveStyle.Dashed,
            }
        );
        var points = mechanism
            .Points.Names.Where(pose.CanPlace)
            .Select(point => (At: pose.Position(point) / unit.Factor, Name: Spelling.Of(point).Unicode));
        return Chart
            .Scene(mechanism.Name, unit.Symbol, [.. bodies, .. traces])
            .With([.. points.Select(point => ChartMark.Point(point.At.X, point.At.Y, point.At.Z, point.Name))])
            .WithTwin((sketch with { Overlay = extras.Overlay([pose]) }).Still());

        Curve Through(string name, Pen pen, IEnumerable<Vector3> path) =>
            Curve.Through(name, path.Select(point => point / unit.Factor).Select(point => (point.X, point.Y, point.Z))) with
            {
                Colour = pen.Colour == Pen.InkColour ? GroundColour : pen.Colour,
            };
    }

    private static IEnumerable<IEnumerable<Vector3>> Wires(Shape shape) =>
        shape
            .Strokes.Select(stroke => (IEnumerable<Vector3>)[stroke.From, stroke.To])
            .Concat(
                shape switch
                {
                    Sleeve s => Cage(
                        s.Centre - s.HalfLength * s.Axis,
                        s.Centre + s.HalfLength * s.Axis,
                        s.Radius * s.Side,
                        1,
                        isSquare: s.Type == JointType.Prismatic
                    ),
                    Shaft { Sleeve: { Type.Name: "revolute" } s } => new[] { -1, 1 }.Select(end =>
                        Turn(s.Centre + end * (s.HalfLength + 6) * s.Axis, 5 * s.Side, s.Axis)
                    ),
                    Shaft { Sleeve: { Type.Name: "helical" } s } shaft =>
                    [
                        Turn(s.Centre, (s.Radius + 1) * s.Side, shaft.IsLeftHanded ? -s.Axis : s.Axis, 3)
                            .Select((point, index) => point + (index / 24.0 - 1) * s.HalfLength * s.Axis),
                    ],
                    Ball ball =>
                    [
                        .. Meridians(ball.Centre, Vector3.UnitZ, Ball.Radius, 1),
                        [ball.Centre, ball.Centre + 2.3 * Ball.Radius * ball.Finger],
                    ],
                    Cup cup => Meridians(cup.Centre, -cup.Opening, Cup.Radius, 0.75),
                    Gutter gutter => Cage(gutter.Start, gutter.End, Gutter.Radius * gutter.Side, 0.5, isSquare: false),
                    Plate plate =>
                    [
                        [.. plate.Corners, plate.Corners[0]],
                    ],
                    Wedge wedge => wedge.Faces.Select(face => face.Append(face[0])).Append([wedge.Faces[0].Mean(), wedge.Ports[0].At]),
                    Profile profile => [profile.Points],
                    Anchorage { Port: var port } =>
                    [
                        Turn(port.At, 12 * Square(port.Exit), port.Exit, sides: 4),
                        Turn(port.At, 6 * Square(port.Exit), port.Exit, sides: 4),
                    ],
                    _ => [],
                }
            );

    /// <summary>Two rims and the lines that join them.</summary>
    private static IEnumerable<IEnumerable<Vector3>> Cage(Vector3 from, Vector3 to, Vector3 spoke, double turns, bool isSquare)
    {
        var axis = (to - from).Unit;
        var rim = (isSquare ? Turn(from, spoke + axis.Cross(spoke), axis, sides: 4) : Turn(from, spoke, axis, turns)).ToList();
        return rim.Where((_, index) => isSquare || index % 4 == 0)
            .Select(point => (IEnumerable<Vector3>)[point, point + to - from])
            .Concat([rim, rim.Select(point => point + to - from)]);
    }

    private static IEnumerable<IEnumerable<Vector3>> Meridians(Vector3 centre, Vector3 pole, double radius, double turns) =>
        [
            Turn(centre, radius * pole, Square(pole), turns),
            Turn(centre, radius * pole, pole.Cross(Square(pole)), turns),
            Turn(centre, radius * Square(pole), pole),
        ];

    /// <summary>An arc about an axis, with its middle at the end of a spoke.</summary>
    private static IEnumerable<Vector3> Turn(Vector3 centre, Vector3 spoke, Vector3 axis, double turns = 1, int sides = 16) =>
        Enumerable
            .Range(0, (int)(sides * turns) + 1)
            .Select(step => centre + Shift.Screw(axis, Math.Tau * ((double)step / sides - turns / 2), default).Turn(spoke));

    private static Vector3 Square(Vector3 direction) => direction.Cross(Math.Abs(direction.Z) < 0.7 ? Vector3.UnitZ : Vector3.UnitX).Unit;
}

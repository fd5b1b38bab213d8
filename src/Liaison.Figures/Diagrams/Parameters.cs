using System.Numerics;
using Liaison.Algebra;
using Liaison.Figures.Symbols;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Vector = Liaison.Geometry.Vector;
using Vector3 = Liaison.Geometry.Vector3;

namespace Liaison.Figures.Diagrams;

/// <summary>The parametrisation on a diagram: axes, angles and lengths. Where each goes is settled once, on one pose.</summary>
internal sealed class Parameters
{
    private const double ShortestAxis = 50;

    private readonly Mechanism mechanism;
    private readonly Pose reference;
    private readonly Canvas page;
    private readonly bool isMoving;
    private readonly List<(Complex From, Complex To)> taken;
    private readonly List<(string? Origin, Direction Way, double Length)> axes = [];
    private readonly List<(string? Vertex, double Radius)> arcs = [];
    private readonly List<Action<Canvas, Pose>> marks = [];

    /// <param name="page">The diagram without them, at that pose.</param>
    public Parameters(Sketch sketch, Pose reference, Canvas page, bool isMoving)
    {
        (mechanism, this.reference, this.page, this.isMoving) = (sketch.Mechanism, reference, page, isMoving);
        taken = [.. page.Marks.SelectMany(mark => mark.Segments())];
        if (sketch.ShowsAxes)
            axes.AddRange(Enumerable.Range(0, 3).Select(axis => (mechanism.Origin, mechanism.Ground.Basis.Direction(axis), ShortestAxis)));
        var turns = mechanism.Turns.Where(turn => turn.Axis is not null && turn.Angle.Symbols.Any(sketch.Marks ?? (_ => true)));
        foreach (var together in turns.GroupBy(turn => Vertex(turn).Point))
        {
            // Many angles at one point cannot be told apart: keep those of the law.
            foreach (var turn in together.Where(turn => together.Count() <= 3 || turn.Angle.Symbols.All(IsOfLaw)))
                AddAngle(turn);
        }
        AddAxes();
        var isMarked = sketch.Marks ?? (letter => letter.IsVariable);
        foreach (var leg in mechanism.Points.Legs.Where(leg => reference.CanPlace(leg.From)))
        {
            foreach (var (way, amount) in leg.Vector.Parts.Where(part => part.Amount.Symbols.Any(isMarked)))
                AddLength(leg, way, amount);
        }
    }

    public void Draw(Canvas canvas, Pose pose) => marks.ForEach(mark => mark(canvas, pose));

    private static Vector3 Place(Pose pose, string? point) => point is null ? default : pose.Position(point);

    private bool IsOfLaw(Symbol letter) =>
        !letter.IsVariable || mechanism.Inputs.Concat(mechanism.Outputs).Any(variable => variable.Name == letter.Name);

    private Pen PenOf(Basis basis) =>
        Pen.Thin with
        {
            Colour = Pen.Body(mechanism.Bodies.FirstOrDefault(body => body.Basis == basis)?.Index ?? 0).Colour,
        };

    /// <summary>How much line there already is round a spot of the page.</summary>
    private double Clutter(Vector3 at, double size) =>
        Box.Around(page.OnPage(at), size, size) is var box ? taken.Sum(line => box.Crossing(line.From, line.To)) : 0;

    private void AddAngle(Turn turn)
    {
        var about = turn.Axis!.Value;
        var (vertex, axis) = Vertex(turn);
        var (angle, label) = (reference.Value(turn.Angle) % Math.Tau, Caption.Of(turn.Angle));
        var pen = PenOf(turn.To);
        if (Math.Abs(reference.Axes(turn.From)[about].Dot(page.View.TowardReader)) < 1e-3)
        {
            // Seen edge on, an angle is a curved arrow round its axis, where that is clear.
            var reach = new[] { 30, 45, 60, 80, 100, -30, -45, -60, -80 }.Cheapest(pixels =>
                0.05 * Math.Abs(pixels) + Clutter(Place(reference, vertex) + pixels * page.Pixel * reference.Axes(turn.From)[about], 30)
            );
            marks.Add(
                (canvas, pose) =>
                    canvas.Moment(
                        Place(pose, vertex) + reach * canvas.Pixel * pose.Axes(turn.From)[about],
                        pose.Axes(turn.From)[about],
                        pen,
                        label,
                        14
                    )
            );
            return;
        }
        var least = reference.Axes(turn.From)[about].IsAlong(page.View.TowardReader) ? 34 : 52;
        var radius = isMoving ? least : Math.Clamp(20 / Math.Abs(angle), least, 84);
        while (arcs.Exists(arc => arc.Vertex == vertex && Math.Abs(arc.Radius - radius) < 11))
            radius += 12;
        arcs.Add((vertex, radius));
        var (from, to) = (turn.From.Direction(axis), turn.To.Direction(axis));
        if (isMoving)
        {
            marks.Add(
                (canvas, pose) =>
                    canvas.Polyline(
                        new[] { pose.Axis(from), default, pose.Axis(to) }.Select(way =>
                            Place(pose, vertex) + (radius + 10) * canvas.Pixel * way
                        ),
                        Pen.Thin
                    )
            );
        }
        else
            axes.AddRange((vertex, from, radius + 20), (vertex, to, radius + 20));
        if (!isMoving && Math.Abs(angle) < 1e-3)
            marks.Add(
                (canvas, pose) =>
                    canvas.Label(
                        canvas.Beside(Place(pose, vertex), Place(pose, vertex) + 90 * canvas.Pixel * pose.Axis(from)),
                        label + " = 0",
                        pen
                    )
            );
        else
            marks.Add(
                (canvas, pose) =>
                    canvas.Angle(
                        Place(pose, vertex),
                        pose.Axis(from),
                        pose.Axes(turn.From)[about],
                        pose.Value(turn.Angle),
                        label,
                        pen,
                        radius
                    )
            );
    }

    /// <summary>An angle is marked where a bar starts along one of the turned axes, or else at the joint that it turns in.</summary>
    private (string? Point, int Axis) Vertex(Turn turn)
    {
        int[] turned = [(turn.Axis!.Value + 1) % 3, (turn.Axis.Value + 2) % 3];
        var about = reference.Axes(turn.From)[turn.Axis.Value];
        var pivots = mechanism
            .Joints.Where(joint =>
                joint is { At: { } at, Axis: { } axis } && reference.CanPlace(at) && reference.Value(axis).IsAlong(about)
            )
            .OrderByDescending(joint =>
                new[] { joint.First, joint.Second }.Sum(body =>
                    body.Basis == turn.To ? 2
                    : body.Basis == turn.From ? 1
                    : 0
                )
            )
            .ToList();
        var between = pivots
            .Find(joint => new[] { turn.From, turn.To }.All(basis => joint.First.Basis == basis || joint.Second.Basis == basis))
            ?.At;
        var bars =
            from leg in mechanism.Points.Legs
            where turn.To.Placing?.From == turn.From && reference.CanPlace(leg.From)
            from part in leg.Vector.Parts
            from axis in turned
            where part.Direction == turn.To.Direction(axis)
            orderby leg.Vector.Parts.Count
            select ((string?)(between ?? leg.From), axis);
        var owner = mechanism.Bodies.FirstOrDefault(body => body.Basis == turn.To);
        var fallback = between
            ?? pivots.Find(joint => owner is not null && joint.Joins(owner))?.At
            ?? owner?.Points.FirstOrDefault(reference.CanPlace)
            ?? mechanism
                .Joints.FirstOrDefault(joint => joint.At is { } at && reference.CanPlace(at) && joint.Axis?.Bases.Contains(turn.To) == true)
                ?.At
            ?? mechanism.Origin;
        var shaft = turned
            .OrderByDescending(axis =>
                mechanism.Joints.Any(joint => joint.Axis?.Parts is [var part] && part.Direction == turn.To.Direction(axis))
            )
            .First();
        return bars.FirstOrDefault((fallback, shaft));
    }

    /// <summary>Each axis runs on past the bars that lie along it. Axes that then share a line share an arrow.</summary>
    private void AddAxes()
    {
        var drawn = new List<(string? Origin, List<Direction> Ways, double Length)>();
        double Ahead(string? origin, Direction way) => Place(reference, origin).Dot(reference.Axis(way)) / page.Pixel;
        foreach (
            var (origin, way, least) in axes.Where(axis => !reference.Axis(axis.Way).IsAlong(page.View.TowardReader))
                .OrderBy(axis => Math.Round(Ahead(axis.Origin, axis.Way), 2))
        )
        {
            var (start, step) = (Place(reference, origin), reference.Axis(way) * page.Pixel);
            var past = isMoving ? least : Math.Max(least, Covered(start, step) + 34);
            var length = Enumerable
                .Range(0, isMoving ? 1 : 9)
                .Select(index => past + 6.0 * index)
                .Cheapest(reach => 0.2 * reach + new[] { -10, 0, 14 }.Sum(near => Clutter(start + (reach + near) * step, 15)));
            var shared = drawn.FindIndex(other =>
                reference.Axis(other.Ways[0]).IsNear(reference.Axis(way), 1e-3)
                && start
                    .Foot(Place(reference, other.Origin), Place(reference, other.Origin) + other.Length * step)
                    .IsNear(start, page.Pixel)
            );
            if (shared < 0)
                drawn.Add((origin, [way], length));
            else if (drawn[shared] is var (first, ways, reached))
                drawn[shared] = (first, [.. ways.Union([way])], Math.Max(reached, Ahead(origin, way) - Ahead(first, way) + length));
        }
        foreach (var (origin, ways, length) in drawn)
        {
            var label = ways.OrderBy(way => way.Basis.Depth)
                .Take(3)
                .Select(way => Caption.Vector(way.Name))
                .Aggregate((a, b) => a + " = " + b);
            var pen = ways.Count == 1 ? PenOf(ways[0].Basis) : Pen.Thin;
            var start = Place(reference, origin);
            taken.Add((page.OnPage(start), page.OnPage(start + (length + 16) * page.Pixel * reference.Axis(ways[0]))));
            marks.Insert(0, (canvas, pose) =>
            {
                var (tail, way) = (Place(pose, origin), pose.Axis(ways[0]));
                canvas.Arrow(tail, tail + length * canvas.Pixel * way, pen);
                canvas.Label(tail + length * canvas.Pixel * way, label, pen, way);
            });
        }
    }

    /// <summary>How many steps from a point the strokes go on that lie along a direction, across the gaps that symbols make.</summary>
    private double Covered(Vector3 start, Vector3 step)
    {
        var (origin, unit) = (page.OnPage(start), page.OnPage(step));
        return taken
            .Select(line => (A: (line.From - origin) / unit, B: (line.To - origin) / unit))
            .Where(line => Math.Abs(line.A.Imaginary) < 3 && Math.Abs(line.B.Imaginary) < 3 && Math.Abs((line.A - line.B).Real) > 12)
            .Select(line => (Near: Math.Min(line.A.Real, line.B.Real), Far: Math.Max(line.A.Real, line.B.Real)))
            .OrderBy(line => line.Near)
            .Aggregate(0.0, (reach, line) => line.Near < reach + 62 ? Math.Max(reach, line.Far) : reach);
    }

    private void AddLength(Leg leg, Direction way, Scalar amount)
    {
        // −b along an axis is b from the other end.
        var isReversed = amount.ToExpr() is Negation;
        var (start, span) = (reference.Position(leg.From), reference.Value(Vector.Along(way, amount)));
        var label = Caption.Of(isReversed ? -amount : amount);
        if (reference.Axis(way).IsAlong(page.View.TowardReader))
            return;
        if (!isMoving && span.Length < 2 * page.Pixel)
        {
            marks.Add((canvas, pose) => canvas.Label(pose.Position(leg.From), span.Length < 1e-3 * page.Pixel ? label + " = 0" : label));
            return;
        }
        var side = page.View.Across(reference.Axis(way)) * page.Pixel;
        double Crowding(double pixels) =>
            Math.Min(1, span.Length / page.Pixel / 280)
            * Enumerable.Range(0, 13).Sum(index => Clutter(start + index / 12.0 * span + (pixels + 4 * Math.Sign(pixels)) * side, 22));
        var offset = new[] { -24, 24, -38, 38, -52, 52, -68, 68, -86, 86 }.Cheapest(pixels => 0.5 * Math.Abs(pixels) + Crowding(pixels));
        taken.Add((page.OnPage(start + offset * side), page.OnPage(start + span + offset * side)));
        marks.Add(
            (canvas, pose) =>
            {
                var (from, value) = (pose.Position(leg.From), pose.Value(amount));
                var to = from + value * pose.Axis(way);
                var (tail, tip) = isReversed ? (to, from) : (from, to);
                canvas.Dimension(tail, tip, label, value < 0 != isReversed ? -offset : offset, signed: !amount.IsConstant);
                if (leg.Vector.Parts.Count > 1)
                    canvas.Line(to, pose.Position(leg.To), Pen.Construction);
            }
        );
    }
}

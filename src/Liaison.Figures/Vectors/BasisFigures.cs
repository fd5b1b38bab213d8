using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures;

/// <summary>Change-of-basis figures (<i>figures planes</i>), and bases turning in space.</summary>
public static class BasisFigures
{
    // Whatever the true angle, the figure shows a small positive one: the formulas read on it then hold for all.
    private const double Shown = 0.42;
    private const int MostInRow = 3;
    private const int FramesPerTurn = 10;

    /// <summary>One figure for each turn: the common axis toward the reader, and a small positive angle.</summary>
    public static Figure Figures(this Bases bases) => Of([.. bases.Turns], basis => Pen.Body(bases.Scope.Bases.ToList().IndexOf(basis)));

    /// <summary>The change-of-basis figures of a mechanism, in the colours of its bodies.</summary>
    public static Figure Figures(this Mechanism mechanism) =>
        Of([.. mechanism.Turns], basis =>
            Pen.Body(mechanism.Bodies.FirstOrDefault(body => body.Basis == basis)?.Index ?? (mechanism.Bodies.Count - 1 + basis.Depth))
        );

    /// <summary>The bases in perspective, turning one after the other.</summary>
    /// <param name="angles">How far each turn goes, such as <c>"30°"</c>; about 35° by default.</param>
    public static Figure Animate(this Bases bases, params string[] angles)
    {
        var turns = bases.Turns.ToList();
        if (turns.Count == 0 || angles.Length > turns.Count)
        {
            throw turns.Count == 0 ? new LiaisonException("figure-no-turn") : new("figure-too-many-angles", turns.Count);
        }

        var ends = turns.Select((_, i) => i < angles.Length ? Trig.ReadNumber(angles[i]).Evaluate(_ => 0) : 0.6).ToList();
        var (last, view) = (FramesPerTurn * turns.Count, View.Axonometric(Vector3.UnitZ, Vector3.UnitX, azimuth: 14, elevation: 28));
        return new Drawing(Speech.Say("figure-bases-turning"))
        {
            View = view,
            Scale = 165,
            Poster = last,
        }.Animated(
            last + 5,
            (canvas, frame) =>
            {
                var axes = new Dictionary<Basis, Vector3[]> { [turns[0].From] = [Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ] };
                foreach (var axis in Enumerable.Range(0, 3))
                {
                    canvas.Arrow(default, axes[turns[0].From][axis], Pen.Ink, Caption.Vector(turns[0].From.AxisNames[axis]));
                }

                foreach (var (i, turn) in turns.Index())
                {
                    var (from, about, angle) = (
                        axes[turn.From],
                        turn.Axis!.Value,
                        ends[i] * Math.Clamp(((double)frame / FramesPerTurn) - i, 0, 1)
                    );
                    var (u, v, pen) = (from[(about + 1) % 3], from[(about + 2) % 3], Pen.Body(i + 1) with { Width = 1.8 });
                    var to = axes[turn.To] = [.. from];
                    (to[(about + 1) % 3], to[(about + 2) % 3]) = (
                        (Math.Cos(angle) * u) + (Math.Sin(angle) * v),
                        (Math.Cos(angle) * v) - (Math.Sin(angle) * u)
                    );
                    if (frame > i * FramesPerTurn)
                    {
                        canvas.Part = turn.To.Name;
                        canvas.Circle(default, from[about], 1, pen.Fine.Faded);
                        foreach (var (axis, start, next) in ((int, Vector3, Vector3)[])[((about + 1) % 3, u, v), ((about + 2) % 3, v, -u)])
                        {
                            Vector3 Rim(double part) => 0.72 * ((Math.Cos(part * angle) * start) + (Math.Sin(part * angle) * next));
                            canvas.Polygon([default, .. Enumerable.Range(0, 7).Select(k => Rim(k / 6.0))], pen.Fine, Fill.Tint);
                            canvas.Text(1.13 * Rim(0.5), Caption.Of(turn.Angle), pen);
                            canvas.Arrow(default, to[axis], pen, Caption.Vector(turn.To.AxisNames[axis]));
                        }
                    }
                }
            },
            seconds: 2.2 * (turns.Count + 0.5)
        );
    }

    private static Figure Of(List<Turn> turns, Func<Basis, Pen> penOf) =>
        turns.FindAll(turn => turn.Axis is not null) is [_, ..] drawn
            ? Panels.Grid(drawn.Count == 4 ? 2 : Math.Min(MostInRow, drawn.Count), drawn.ConvertAll(turn => Of(turn, penOf)))
            : throw new LiaisonException("figure-no-turn");

    internal static Figure Of(Turn turn, Func<Basis, Pen> penOf)
    {
        var (about, angle) = (turn.Axis!.Value, Caption.Of(turn.Angle));
        var (before, after) = (penOf(turn.From) with { Width = 1.7 }, penOf(turn.To) with { Width = 1.7 });
        var description = Speech.Say("figure-turn", turn.To.Name, turn.From.Name, turn.Angle, turn.Pivot);
        return new Drawing(description) { Scale = 118 }.Still(canvas =>
        {
            foreach (var quarter in (int[])[0, 1])
            {
                var (axis, heading) = ((about + 1 + quarter) % 3, quarter * Math.PI / 2);
                var (old, turned) = (canvas.View.Heading(heading), canvas.View.Heading(heading + Shown));
                canvas.Arrow(default, old, before);
                canvas.Arrow(default, turned, after);
                canvas.Label(old, Named(turn.From, axis), before, quarter == 0 ? old : Vector3.UnitX);
                canvas.Label(turned, Named(turn.To, axis), after, quarter == 0 ? turned : -Vector3.UnitX);
                canvas.Angle(default, old, Vector3.UnitZ, Shown, quarter == 0 || turn.Angle.TermCount == 1 ? angle : null, pixels: 72);
            }

            canvas.Depth = 1;
            canvas.OutOfPage(default);
            var shared = Names(turn.From, about).Union(Names(turn.To, about));
            canvas.Text(new(0, -0.2, 0), Joined(shared));
        });
    }

    /// <summary>A unit vector's own name, after the name that results use for it if that is another.</summary>
    private static IEnumerable<string> Names(Basis basis, int axis) =>
        ((string[])[basis.Direction(axis).Name, basis.AxisNames[axis]]).Distinct();

    private static Caption Named(Basis basis, int axis) => Joined(Names(basis, axis));

    private static Caption Joined(IEnumerable<string> names) =>
        names.Select(Caption.Vector).Aggregate((a, b) => a + Caption.Text(" = ") + b);
}

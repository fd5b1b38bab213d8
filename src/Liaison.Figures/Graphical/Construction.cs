using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Figures.Diagrams;
using Liaison.Geometry;
using Liaison.Graphical;

namespace Liaison.Figures;

/// <summary>A graphical solution: a drawing to scale over the mechanism's diagram, and the reason for each of its lines.</summary>
public sealed class Construction : ISheet
{
    private readonly ConstructionSheet board;
    private readonly int shown;

    internal Construction(ConstructionSheet board, int? shown = null) => (this.board, this.shown) = (board, shown ?? board.Moves.Count);

    public Figure Figure => Sketch(_ => shown).Still();

    public Derivation Steps => new(board.Title, board.Moves.Take(shown).Select(move => move.Step));

    IEnumerable<object> ISheet.Parts => [Figure, Steps];

    private IEnumerable<PencilStroke> AllStrokes => board.Moves.SelectMany(move => move.Strokes);

    /// <summary>The first steps only, on a sheet of the same size, to let a class find the next.</summary>
    public Construction UpTo(int step) =>
        step >= 1 ? new(board, Math.Min(step, board.Moves.Count)) : throw new LiaisonException("no-such-step", step, board.Moves.Count);

    /// <summary>The drawing as it is made, a step at a time.</summary>
    public Figure Animate()
    {
        // Equal poses that are distinct objects tell the frames apart.
        var frames = Enumerable.Range(0, shown).Select(_ => board.Mechanism.Pose.Moving(board.Mechanism.Rates(1))).ToList();
        return Sketch(pose => frames.IndexOf(pose) + 1, numbered: true).Animated(frames, 1.6 * shown, Playback.Steps, poster: shown - 1);
    }

    public override string ToString() => Steps.ToString();

    /// <summary>The largest of 1, 2 or 5 times a power of ten that is no more than a value.</summary>
    private static double Round(double value) =>
        Math.Pow(10, Math.Floor(Math.Log10(value))) is var ten && value >= 5 * ten ? 5 * ten
        : value >= 2 * ten ? 2 * ten
        : ten;

    private static void Draw(Canvas canvas, PencilStroke stroke, bool isLatest)
    {
        var (at, guide) = (stroke.Points, isLatest ? Pen.Orange with { Width = 1.3 } : Pen.Construction);
        switch (stroke.Kind)
        {
            case StrokeKind.Guide:
                canvas.Line(at[0], at[1], guide);
                break;
            case StrokeKind.Carried:
                canvas.Line(at[0], at[1], Pen.Orange with { Width = 5, Opacity = 0.6 });
                break;
            case StrokeKind.Arrow:
                canvas.Arrow(
                    at[0],
                    at[1],
                    stroke.Body is { } body ? Pen.Body(body.Index) with { Width = 1.8 } : Pen.Ink,
                    Caption.Vector(stroke.Label!)
                );
                break;
            case StrokeKind.Centre:
                canvas.Circle(at[0], 3.2 * canvas.Pixel, Pen.Purple with { Width = 0 }, Fill.Solid);
                canvas.Label(at[0], NameOf(stroke), Pen.Purple);
                break;
            case StrokeKind.Away:
                canvas.Arrow(at[0], at[1], Pen.Purple.Fine, NameOf(stroke));
                break;
            case StrokeKind.Square when (at[1] - at[0]).Length > 0 && (at[2] - at[0]).Length > 0:
                canvas.RightAngle(at[0], at[1] - at[0], at[2] - at[0]);
                break;
            case StrokeKind.Arc:
                var (from, to) = (at[1] - at[0], at[2] - at[0]);
                canvas.Arc(at[0], from, from.Cross(to).Unit.Cross(from), 0, Math.Atan2(from.Cross(to).Length, from.Dot(to)), guide);
                break;
        }
    }

    private static Caption NameOf(PencilStroke centre) =>
        new([
            new("I", Italic: true),
            new(centre.Label!.TrimEnd('∞'), Subscript: true),
            .. centre.Label.EndsWith('∞') ? [new Run("∞")] : (Run[])[],
        ]);

    private Sketch Sketch(Func<Mechanisms.Pose, int> stepsAt, bool numbered = false)
    {
        var (pose, mechanism) = (board.Mechanism.Pose, board.Mechanism);
        var own = mechanism.Points.Names.Where(pose.CanPlace).Select(pose.Position).DefaultIfEmpty().ToList();
        var all = own.Concat(AllStrokes.SelectMany(stroke => stroke.Kind == StrokeKind.Square ? stroke.Points.Take(1) : stroke.Points))
            .ToList();
        static double Extent(List<Vector3> points) => points.Max(one => points.Max(other => (one - other).Length));

        // The mechanism shrinks so that its construction fits, but never until it cannot be read.
        var share = Math.Clamp(1.5 * Extent(own) / Extent(all), 0.55, 1);
        return new Sketch(mechanism)
        {
            Description = board.Title.ToString(),
            Width = 400 * share,
            Height = 300 * share,
            Overlay = (canvas, frame) =>
            {
                var count = stepsAt(frame);
                all.ForEach(canvas.Include);
                foreach (var (i, move) in board.Moves.Take(count).Index())
                {
                    canvas.Part = $"step {i}";
                    Array.ForEach(move.Strokes, stroke => Draw(canvas, stroke, i == count - 1 && (numbered || count < board.Moves.Count)));
                }

                canvas.Part = "scales";
                Scales(canvas, Extent(own), numbered ? new Phrase("construct-step", count).ToString() : null);
            },
        }.Bare;
    }

    /// <summary>A bar for the lengths and an arrow for the velocities, under the drawing.</summary>
    private void Scales(Canvas canvas, double size, string? step)
    {
        var (right, up, unit) = (canvas.View.Right, canvas.View.Up, board.Mechanism.LengthUnit);
        var drawn = Box.Of(canvas.Marks.Where(mark => !mark.Part.StartsWith("step", StringComparison.Ordinal)).Select(mark => mark.Bounds));
        var start = canvas.Pixel * ((drawn.Left * right) + ((drawn.Bottom - 42) * up));
        var (length, tick, gap) = (Round(size / 3), 3 * canvas.Pixel * up, 8 * canvas.Pixel * right);
        var end = start + (length * right);
        canvas.Path("MLMLML", [start, end, start - tick, start + tick, end - tick, end + tick], Pen.Thin);
        canvas.Text(end + gap, Caption.Text(new Quantity(length, unit).ToString()), align: 1);
        if (board.Seconds > 0)
        {
            var speed = Round(size / 3 / board.Seconds);
            var tip = start - (7 * tick) + (speed * board.Seconds * right);
            canvas.Arrow(start - (7 * tick), tip, Pen.Thin);
            canvas.Text(tip + gap, Caption.Text(new Quantity(speed, (speed >= 1 ? Unit.Metre : unit).PerSecond(1)).ToString()), align: 1);
        }

        if (step is not null)
        {
            canvas.Text(start + (drawn.Width * canvas.Pixel * right), Caption.Bold(step), Pen.Orange, align: -1);
        }
    }
}

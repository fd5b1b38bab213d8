using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Figures;

/// <summary>The trigonometric circle.</summary>
public static class UnitCircle
{
    private const double Reach = 1.3;
    private const int Frames = 48;

    /// <summary>One angle with its cosine and sine, or several angles and their points.</summary>
    public static Figure At(params string[] angles)
    {
        var read = angles.Select(Trig.ReadNumber).ToList();
        return new Drawing(Speech.Say("figure-circle")) { Width = 330, Height = 330 }.Still(canvas =>
        {
            Frame(canvas, named: read.Count != 1);
            foreach (var angle in read)
            {
                var point = On(angle.Evaluate(_ => 0));
                Drop(canvas, point);
                Mark(canvas, point, read.Count == 1 ? Caption.Point("M") : Caption.Of(angle));
            }

            if (read is [var only])
            {
                var point = On(only.Evaluate(_ => 0));
                canvas.Angle(default, Vector3.UnitX, Vector3.UnitZ, only.Evaluate(_ => 0) % Math.Tau, Caption.Of(only), pixels: 28);
                Shadows(canvas, point);
                canvas.Label(new(point.X, 0, 0), Caption.Text("cos = ") + Exactly(Scalar.Cos(only)), Pen.Red, new(0, -point.Y, 0));
                canvas.Label(new(0, point.Y, 0), Caption.Text("sin = ") + Exactly(Scalar.Sin(only)), Pen.Blue, new(-point.X, 0, 0));
            }
        });
    }

    /// <summary>A point that goes round, beside the curves that its two coordinates draw.</summary>
    public static Figure Turning() =>
        new Drawing(Speech.Say("figure-circle-turning"))
        {
            Width = 620,
            Height = 260,
            Poster = 7,
        }.Animated(Frames + 1, Turned, seconds: 8);

    /// <summary>The solutions on the circle, with the lines that cut it there.</summary>
    public static Figure Circle(this TrigSolutions solutions) =>
        solutions.HasLetters
            ? throw new LiaisonException("figure-circle-letters")
            : new Drawing(Speech.Say("figure-circle-solutions", solutions.OnCircle.Count)) { Width = 300, Height = 300 }.Still(canvas =>
            {
                Frame(canvas, named: true);
                foreach (var (a, b, c) in solutions.Chords)
                {
                    var normal = new Vector3(a, b, 0);
                    var (foot, along) = (c / normal.Dot(normal) * normal, Vector3.UnitZ.Cross(normal).Unit);
                    if (foot.Length < 2)
                    {
                        canvas.Line(foot - (1.25 * along), foot + (1.25 * along), Pen.Red);
                    }
                }

                foreach (var (written, value) in solutions.OnCircle)
                {
                    var isShort = written.Size <= 6 && written.Names.Any();
                    Mark(canvas, On(value), isShort ? Caption.Of(written) : Caption.Text(Trig.Degrees(value).ToText(Wording.Language)));
                }
            });

    private static void Turned(Canvas canvas, int frame)
    {
        const double Start = 1.75,
            Length = 3.6;
        static Vector3 OnCurve(double angle, double value) => new(Start + (Length * angle / Math.Tau), value, 0);
        var angle = Math.Tau * frame / Frames;
        Frame(canvas, named: false);
        canvas.Arrow(OnCurve(0, 0), OnCurve(1.07 * Math.Tau, 0), Pen.Thin, "theta");
        canvas.Line(OnCurve(0, -1.1), OnCurve(0, 1.1), Pen.Thin);
        foreach (var (quarter, label) in ((string[])["π/2", "π", "3π/2", "2π"]).Index())
        {
            canvas.Line(OnCurve((quarter + 1) * Math.PI / 2, -1.1), OnCurve((quarter + 1) * Math.PI / 2, 1.1), Pen.Construction.Faded);
            canvas.Text(OnCurve((quarter + 1) * Math.PI / 2, -1.27), Caption.Text(label));
        }

        (Func<double, double>, Pen, string, double)[] waves = [(Math.Cos, Pen.Red, "cos ", 5.9), (Math.Sin, Pen.Blue, "sin ", Math.PI / 2)];
        foreach (var (wave, pen, label, at) in waves)
        {
            canvas.Polyline(Enumerable.Range(0, 61).Select(i => OnCurve(Math.Tau * i / 60, wave(Math.Tau * i / 60))), pen);
            canvas.Text(OnCurve(at, 1.2), Caption.Text(label) + "theta", pen);
            canvas.Point(OnCurve(angle, wave(angle)), pen: pen);
        }

        canvas.Line(On(angle), OnCurve(angle, Math.Sin(angle)), Pen.Construction);
        Drop(canvas, On(angle));
        Shadows(canvas, On(angle));
        Mark(canvas, On(angle), null);
    }

    private static Vector3 On(double angle) => new(Math.Cos(angle), Math.Sin(angle), 0);

    private static Caption Exactly(Scalar value) =>
        Caption.Of(value.Atoms.All(atom => atom is Root) ? value : Expr.Approximately(value.Evaluate(_ => 0), digits: 3));

    private static void Frame(Canvas canvas, bool named)
    {
        canvas.Arrow(-1.15 * Vector3.UnitX, Reach * Vector3.UnitX, Pen.Thin, named ? Caption.Text("cos") : Caption.Vector("x"));
        canvas.Arrow(-1.15 * Vector3.UnitY, Reach * Vector3.UnitY, Pen.Thin, named ? Caption.Text("sin") : Caption.Vector("y"));
        canvas.Circle(default, 1);
    }

    private static void Drop(Canvas canvas, Vector3 point) =>
        canvas.Polyline([new(point.X, 0, 0), point, new(0, point.Y, 0)], Pen.Construction);

    private static void Shadows(Canvas canvas, Vector3 point)
    {
        canvas.Line(default, new(point.X, 0, 0), Pen.Red with { Width = 3.5 });
        canvas.Line(default, new(0, point.Y, 0), Pen.Blue with { Width = 3.5 });
    }

    private static void Mark(Canvas canvas, Vector3 point, Caption? label)
    {
        canvas.Line(default, point, Pen.Green);
        canvas.Point(point, pen: Pen.Green);
        if (label is not null)
        {
            canvas.Label(point, label, Pen.Green, point);
        }
    }
}

using System.Numerics;
using Liaison.Gears;
using static Liaison.Speech;

namespace Liaison.Figures.Gears;

/// <summary>Two wheels in mesh, with their true profiles, their circles and the path of their contact.</summary>
internal sealed class MeshScene(GearPair pair)
{
    private const int Frames = 25;
    private const int MostTeethDrawnWhole = 150;

    private static readonly Pen Driver = Pen.Body(1) with { Width = 1.3 };
    private static readonly Pen Driven = Pen.Body(2) with { Width = 1.3 };
    private static readonly Pen Path = Pen.Green with { Width = 2.6 };

    private double Module => pair.Driver.Module;

    /// <summary>The pitch point, close to, as one pitch goes by.</summary>
    public Figure Close()
    {
        var (pitch, approach, recess) = pair.Arcs;
        var (across, down) = (7.6 * Module, 3.5 * Module);
        var window = new Window(Say("teeth-figure-mesh", pair.Title), Box.Around(0, 2 * across, 2 * down));
        return window.Animated(
            Frames,
            (canvas, frame) =>
            {
                var length = pitch * frame / (Frames - 1);
                Wheels(canvas, length, (int)Math.Ceiling(1.3 * across / pitch) + 2);
                Construction(canvas, new(across - 0.5 * Module, down - 0.3 * Module));
                for (var number = (int)Math.Floor(-approach / pitch) - 1; number * pitch <= recess; number++)
                {
                    canvas.Part = $"contact {number}";
                    if (length + number * pitch is var rolled && rolled >= -approach && rolled <= recess)
                        canvas.Circle(pair.ContactAt(rolled).Flat(), 4 * canvas.Pixel, Pen.Ink with { Width = 0 }, Fill.Solid);
                }
            },
            seconds: 4,
            poster: 5
        );
    }

    /// <summary>Both wheels whole, at rest.</summary>
    /// <param name="title">What to say of the wheels, when their full title would give an answer away.</param>
    public Figure Whole(Phrase? title = null)
    {
        if (Math.Max(pair.Driver.Teeth, pair.Driven.Teeth) > MostTeethDrawnWhole)
            throw new LiaisonException("teeth-figure-too-many", MostTeethDrawnWhole);

        // Turned a quarter, so that the wheels stand side by side.
        var view = pair.Driven.Form == GearForm.Rack ? View.AlongZ : new View(new(0, 1, 0), new(-1, 0, 0));
        return new Drawing(Say("teeth-figure-mesh", title ?? pair.Title))
        {
            View = view,
            Width = 660,
            Height = 440,
        }.Still(canvas =>
        {
            Wheels(canvas, 0, null);
            Construction(canvas, new(double.PositiveInfinity, double.PositiveInfinity));
            foreach (
                var (curve, name) in new[] { (pair.FirstCurve, "O1"), (pair.SecondCurve, "O2") }.Where(wheel => !wheel.Item1.IsStraight)
            )
            {
                canvas.Point(curve.Centre.Flat(), name);
                canvas.Line(curve.Centre, 0, Pen.CentreLine);
                if (!pair.IsCycloidal)
                    canvas.Line(curve.Centre, Foot(curve), Pen.Thin);
            }
        });
    }

    /// <summary>Where the line of action touches a wheel's base circle.</summary>
    private Complex Foot(PitchCurve curve) =>
        Complex.FromPolarCoordinates(Math.Sin(pair.WorkingAngle) / curve.Curvature, pair.WorkingAngle);

    private Complex Inward(PitchCurve curve) => Complex.FromPolarCoordinates(1, (curve.Centre - Foot(curve)).Phase);

    /// <param name="reach">How many teeth to draw on each side of the pitch point; null for all.</param>
    private void Wheels(Canvas canvas, double length, int? reach)
    {
        canvas.IsBackdrop = true;
        foreach (var (gear, curve, pen) in new[] { (pair.Driver, pair.FirstCurve, Driver), (pair.Driven, pair.SecondCurve, Driven) })
        {
            var side = reach ?? (curve.IsStraight ? pair.Driver.Teeth / 5 + 1 : gear.Teeth);
            var isWhole = !curve.IsStraight && 2 * side + 1 >= gear.Teeth;
            var (from, to) = isWhole ? (0, gear.Teeth - 1) : (-side, side);
            var teeth = pair.Outline(pen == Driver, from, to, length).ToList();

            // Behind the teeth of a ring or a rack lies its rim.
            var depth = new Complex(0, (reach is null ? 2.6 : 9) * Module);
            var (first, last) = (from - 0.8, isWhole ? to + 0.2 : to + 0.5);
            IEnumerable<Complex> rim = Enumerable
                .Range(0, curve.IsStraight ? 2 : 73)
                .Select(i => curve.Carry(depth, length + pair.Arcs.Pitch * (last + (first - last) * i / (curve.IsStraight ? 1 : 72))));
            var body =
                gear.Form is GearForm.Ring or GearForm.Rack
                    ? [.. teeth, .. isWhole ? teeth.Take(1) : [], .. rim, .. isWhole ? [teeth[0]] : (Complex[])[]]
                : isWhole ? teeth
                : [.. teeth, curve.Centre];
            var edge = reach is null ? pen with { Width = 0.6 } : pen;
            canvas.Shape(body, gear.Form == GearForm.Ring && isWhole ? pen with { Width = 0 } : edge);
            if (gear.Form == GearForm.Ring && isWhole)
                canvas.Shape(teeth, edge, Fill.None);
        }
    }

    /// <param name="limit">Points further from the origin are not named.</param>
    private void Construction(Canvas canvas, Complex limit)
    {
        var (_, approach, recess) = pair.Arcs;
        bool IsSeen(Complex point) => Math.Abs(point.Real) < limit.Real && Math.Abs(point.Imaginary) < limit.Imaginary;
        var reach = Math.Max(9 * Module, 1.4 * pair.Driver.PitchRadius);
        canvas.Pitch(pair.FirstCurve, reach, Pen.CentreLine);
        canvas.Pitch(pair.SecondCurve, reach, Pen.CentreLine);
        foreach (var (curve, pen, name) in new[] { (pair.FirstCurve, Driver, "T1"), (pair.SecondCurve, Driven, "T2") })
        {
            if (pair.IsCycloidal)
                canvas.Pitch(new(Math.Sign(curve.Curvature) / pair.Sheet["rho"]), reach, Pen.Construction);
            else if (!curve.IsStraight)
            {
                canvas.Circle(curve.Centre.Flat(), Math.Cos(pair.WorkingAngle) / curve.Curvature, pen.Fine.Dashed);
                canvas.Line(Foot(curve), 0, Pen.Thin);
                if (IsSeen(Foot(curve)))
                {
                    canvas.Point(Foot(curve).Flat());
                    canvas.Label((Foot(curve) + 0.4 * Module * Inward(curve)).Flat(), Caption.Point(name), Pen.Ink, Inward(curve).Flat());
                }
            }
        }
        canvas.IsBackdrop = false;
        canvas.Curve(Enumerable.Range(0, 25).Select(i => pair.ContactAt(-approach + (approach + recess) * i / 24)), Path);
        canvas.Point(default, "I");
        foreach (
            var (end, name) in new[] { (pair.ContactAt(-approach), "A"), (pair.ContactAt(recess), "B") }.Where(end =>
                IsSeen(end.Item1) && double.IsFinite(limit.Real)
            )
        )
            canvas.Point(end.Flat(), name, Path);
    }
}

using System.Numerics;
using Liaison.Gears;
using static Liaison.Speech;

namespace Liaison.Figures.Gears;

/// <summary>A few teeth of one wheel: their circles, the rack that cuts them, the calliper that checks them.</summary>
internal sealed class ToothScene(Gear gear)
{
    private const int Cuts = 41;

    private static readonly Pen Wheel = Pen.Body(1) with { Width = 1.5 };
    private static readonly Pen Tool = Pen.Body(2) with { Width = 1.5 };

    private readonly PitchCurve curve = new(gear.Form == GearForm.Rack ? 0 : -1 / gear.PitchRadius);

    private double Module => gear.Module;

    public Figure Circles()
    {
        var (left, right) = (-4.6 * Module, 4.6 * Module);
        var circles = ((string[])["r_a", "r", "r_b", "r_f"]).Where(gear.Sheet.Has).ToList();

        // Each circle is named where it leaves the teeth, on the right.
        Complex End(string name) => curve.Carry(new(0, gear.Sheet[name] - gear.PitchRadius), Math.Min(right, 0.6 * gear.PitchRadius));
        var bottom = circles.Select(name => End(name).Imaginary).Append(-2 * Module).Min() - 0.7 * Module;
        var window = new Window(
            Say("teeth-figure-circles", gear.Title),
            new(left, Math.Max(bottom, -8 * Module), right + 4 * Module, (2.4 + gear.Shift) * Module)
        );
        return window.Still(canvas =>
        {
            var teeth = gear.Profile.Outline(curve, -2, 1).ToList();
            var back = gear.Form is GearForm.Ring or GearForm.Rack
                ? new Complex(0, 2.2 * Module)
                : new Complex(0, -Math.Min(gear.PitchRadius, 12 * Module));
            canvas.Shape(
                [.. teeth, .. Enumerable.Range(0, 9).Select(i => curve.Carry(back, gear.Sheet["p"] * (1.4 - 3.9 * i / 8)))],
                Wheel with
                {
                    Width = 0,
                }
            );
            canvas.Curve(teeth, Wheel);
            foreach (var name in circles)
            {
                var pen =
                    name == "r" ? Pen.CentreLine with { Opacity = 1 }
                    : name == "r_b" ? Tool.Fine.Dashed
                    : Pen.Thin with { Opacity = 0.6 };
                canvas.Arc(
                    curve.Centre.Flat(),
                    gear.Sheet[name],
                    (End(name) - curve.Centre).Phase,
                    Math.PI / 2 + Math.Min(1.5, 8 * Module / gear.PitchRadius),
                    pen
                );
                canvas.Label(
                    End(name).Flat(),
                    Caption.Text(Say("teeth-circle-" + name) + " ") + name,
                    name == "r_b" ? Tool : Pen.Ink,
                    new(1, 0, 0)
                );
            }
            var (from, to) = (curve.Carry(0, -gear.Sheet["s"] / 2), curve.Carry(0, gear.Sheet["s"] / 2));
            canvas.Dimension(curve.Carry(from, -gear.Sheet["p"]).Flat(), from.Flat(), "p", 1.55 * Module / canvas.Pixel);
            canvas.Dimension(from.Flat(), to.Flat(), "s", 0);
        });
    }

    /// <summary>Seen from the wheel: the rack rolls round it, and leaves the trace of each stroke.</summary>
    public Figure Cutting()
    {
        var (pitch, radius) = (gear.Sheet["p"], gear.PitchRadius);
        var travel = 0.4 * pitch + (Gear.Dedendum + gear.Shift) * Module / Math.Tan(gear.PressureAngle);
        List<Complex> side =
        [
            .. Enumerable
                .Range(0, 4)
                .Select(i => gear.Profile.Corner(Math.PI / 2 + (gear.PressureAngle - Math.PI / 2) * i / 3))
                .Select(point => new Complex(point.Along, point.Above)),
        ];
        side.Add(
            new(
                gear.Sheet["s"] / 2 - (gear.Shift + Gear.Dedendum) * Module * Math.Tan(gear.PressureAngle),
                (gear.Shift + Gear.Dedendum) * Module
            )
        );
        List<Complex> gap = [.. side.Select(point => -Complex.Conjugate(point)), .. Enumerable.Reverse(side)];
        List<Complex> Rack(int reach) =>
            [.. Enumerable.Range(-reach, 2 * reach + 1).SelectMany(number => gap.Select(point => point + number * pitch))];
        Func<Complex, Complex> At(int cut) => point => curve.Carry(point - Rolled(cut), Rolled(cut));
        double Rolled(int cut) => travel * (2.0 * cut / (Cuts - 1) - 1);
        var (near, whole) = (Rack(1), Rack(4));
        var window = new Window(
            Say("teeth-figure-cutting", gear.Title),
            new(-3.6 * Module, -2.9 * Module, 3.6 * Module, (2.1 + gear.Shift) * Module),
            380
        );
        return window.Animated(
            Cuts + 8,
            (canvas, frame) =>
            {
                var cut = Math.Min(frame, Cuts - 1);
                canvas.Circle(curve.Centre.Flat(), radius, Pen.CentreLine);
                canvas.Circle(curve.Centre.Flat(), gear.Sheet["r_b"], Wheel.Fine.Dashed);
                canvas.Part = "blank";
                canvas.Circle(curve.Centre.Flat(), gear.Sheet["r_a"], frame < Cuts ? Wheel.Fine : Wheel.Hidden, Fill.Tint);
                for (var before = 0; before <= cut; before++)
                {
                    canvas.Part = $"stroke {before}";
                    canvas.Curve(near.Select(At(before)), Tool with { Width = 0.6, Opacity = 0.7 });
                }
                canvas.Part = frame < Cuts ? "rack" : "tooth";
                if (frame < Cuts)
                    canvas.Shape(
                        whole.Append(whole[^1] + new Complex(0, 4 * Module)).Append(whole[0] + new Complex(0, 4 * Module)).Select(At(cut)),
                        Tool
                    );
                else
                    canvas.Shape([.. gear.Profile.Outline(curve, -1, 1), curve.Centre], Wheel with { Width = 2 });
                canvas.Part = "";
                canvas.Text(
                    new(0, -2.4 * Module, 0),
                    Caption.Math("Z") + Caption.Text($" = {gear.Teeth},  ") + "x" + Caption.Text(" = " + Wording.Number(gear.Shift))
                );
            },
            seconds: 9,
            poster: Cuts + 1
        );
    }

    public Figure Calliper(int count, double span)
    {
        var (core, across) = (gear.Sheet["r_b"] - gear.PitchRadius, span / 2 + 3 * Module);
        var window = new Window(
            Say("teeth-span-title", count),
            new(-across, core - 3.2 * Module, across, 3 * Module),
            Math.Min(620, 80 * across / Module)
        );
        return window.Still(canvas =>
        {
            var reach = Math.Min(count + 2, (gear.Teeth - 1) / 2);
            canvas.Shape(
                [
                    .. gear
                        .Profile.Outline(curve, -reach, reach)
                        .Select(point => curve.Carry(point, count % 2 == 0 ? gear.Sheet["p"] / 2 : 0)),
                    curve.Centre,
                ],
                Wheel
            );
            canvas.Circle(curve.Centre.Flat(), gear.Sheet["r_b"], Wheel.Fine.Dashed);
            foreach (var side in (int[])[-1, 1])
            {
                var touch = new Complex(side * span / 2, core);
                canvas.Shape(
                    [
                        touch + new Complex(0, -0.45 * Module),
                        new(touch.Real, 2.6 * Module),
                        new(touch.Real + side * 0.5 * Module, 2.6 * Module),
                        touch + new Complex(side * 0.25 * Module, 0),
                    ],
                    Tool
                );
                canvas.Point(touch.Flat());
            }
            canvas.Line(new Complex(-span / 2, core), new Complex(span / 2, core), Pen.Green);
            canvas.Dimension(new(-span / 2, 2 * Module, 0), new(span / 2, 2 * Module, 0), "W", 0);
        });
    }
}

using System.Numerics;
using MathNet.Numerics.RootFinding;

namespace Liaison.Gears;

/// <summary>
/// The true shape of a tooth, as its half thickness at each radius. A spur tooth is what a rack with rounded corners leaves: an involute
/// above a fillet, which cuts into it when the wheel has few teeth. For a ring it is the shape of a gap, which is that of a spur tooth.
/// </summary>
internal sealed class ToothProfile
{
    private const int FlankPieces = 9;
    private const int FilletPieces = 7;

    private readonly Gear gear;
    private readonly double radius;

    /// <param name="isSharp">Cut by a rack with sharp corners, which takes the involute deeper, as a ring's pinion needs.</param>
    public ToothProfile(Gear gear, bool isSharp = false)
    {
        (this.gear, radius) = (gear, gear.PitchRadius);
        var (module, angle) = (gear.Module, gear.PressureAngle);

        // The corner ends one module below the rack's pitch line, if the rack's tooth is wide enough for it.
        CornerRadius = isSharp
            ? 0
            : module
                * Math.Min(Gear.Dedendum - 1, ((Math.PI / 4) - (Gear.Dedendum * Math.Tan(angle))) * Math.Cos(angle))
                / (1 - Math.Sin(angle));
        Flank = gear.Form switch
        {
            GearForm.Spur => Cut(),
            GearForm.Ring =>
            [
                .. gear.Sheet["r_a"] < gear.Sheet["r_b"] ? [(gear.Sheet["r_a"], InvoluteAt(gear.Sheet["r_b"]))] : ((double, double)[])[],
                .. Involute(gear.Sheet["r_a"], gear.Sheet["r_f"]),
            ],
            GearForm.Cycloidal => [.. Roulette(-1, gear.Sheet["r_f"]).Reverse(), .. Roulette(1, gear.Sheet["r_a"]).Skip(1)],
            _ => [],
        };
    }

    /// <summary>Outward from the axis: a radius, and the angle from the middle of the tooth.</summary>
    public IReadOnlyList<(double Radius, double Angle)> Flank { get; }

    public double CornerRadius { get; }

    /// <summary>Where the involute starts.</summary>
    public double FormRadius { get; private set; }

    public double TipRadius => Flank[^1].Radius;

    /// <summary>The flanks meet below the tip circle.</summary>
    public bool IsPointed => Flank[^1].Angle < Tolerance.Solved;

    /// <summary>The angle from the middle of the tooth to its flank, at a radius where the wheels may roll.</summary>
    public double HalfAngleAt(double at) => gear.Form == GearForm.Cycloidal ? Math.PI / (2 * gear.Teeth) : InvoluteAt(at);

    /// <summary>
    /// The rack's corner, as it stands in the rack: along its pitch line from the middle of the wheel's tooth, and above that line.
    /// </summary>
    /// <param name="slope">The angle of its normal to the pitch line: from the pressure angle to a right angle.</param>
    public (double Along, double Above) Corner(double slope)
    {
        var above = ((gear.Shift - Gear.Dedendum) * gear.Module) + CornerRadius;
        var along = (gear.Sheet["s"] / 2) - (above * Math.Tan(gear.PressureAngle)) + (CornerRadius / Math.Cos(gear.PressureAngle));
        return (along - (CornerRadius * Math.Cos(slope)), above - (CornerRadius * Math.Sin(slope)));
    }

    /// <summary>
    /// From left to right, some teeth of the wheel whose pitch curve this is. The one numbered 0 is centred on the y axis.
    /// </summary>
    public IEnumerable<Complex> Outline(PitchCurve curve, int from, int to)
    {
        var (up, rolling) = (curve.Curvature > 0 ? -1 : 1, 1 / Math.Abs(curve.Curvature));
        var side = curve.IsStraight
            ?
            [
                .. ((double[])[-1, Gear.Dedendum]).Select(height =>
                    (Height: height * gear.Module, Half: gear.Module * ((Math.PI / 4) - (height * Math.Tan(gear.PressureAngle))))
                ),
            ]
            : Flank.Select(point => (Height: up * (point.Radius - rolling), Half: point.Angle * rolling)).ToList();
        var pitch = curve.IsStraight ? gear.Sheet["p"] : Math.Tau * rolling / gear.Teeth;
        var tooth = side.Select(point => point with { Half = -point.Half }).Concat(Enumerable.Reverse(side)).ToList();
        return Enumerable
            .Range(from, to - from + 1)
            .SelectMany(number => tooth.Select(point => curve.Carry(new(0, point.Height), point.Half + (number * pitch))));
    }

    private static IEnumerable<double> Between(double from, double to, int pieces) =>
        Enumerable.Range(0, pieces + 1).Select(i => from + ((to - from) * i / pieces));

    private double InvoluteAt(double at) =>
        (gear.Sheet["s"] / (2 * radius))
        + Gear.Involute(gear.PressureAngle)
        - Gear.Involute(Math.Acos(Math.Min(1, gear.Sheet["r_b"] / at)));

    /// <summary>Evenly spaced in the length of the string, and stopped where the tooth comes to a point.</summary>
    private IEnumerable<(double, double)> Involute(double from, double to)
    {
        var core = gear.Sheet["r_b"];
        double Unwound(double at) => Math.Sqrt(Math.Max(0, (at * at) - (core * core)));
        to = InvoluteAt(to) < 0 ? Bisection.FindRoot(InvoluteAt, Math.Max(from, core), to, Tolerance.Rounding * radius) : to;
        return Between(Unwound(from), Unwound(to), FlankPieces)
            .Select(length => double.Hypot(core, length))
            .Select(at => (at, InvoluteAt(at)));
    }

    /// <summary>A point of the corner cuts when its normal passes through the pitch point.</summary>
    private (double Radius, double Angle) Fillet(double slope)
    {
        var (along, above) = Corner(slope);
        var ahead = above / Math.Tan(slope);
        return (double.Hypot(ahead, radius + above), ((along - ahead) / radius) + Math.Atan2(ahead, radius + above));
    }

    private List<(double, double)> Cut()
    {
        var last = gear.PressureAngle;
        var isUndercut = -Corner(last).Above > radius * Math.Pow(Math.Sin(last), 2);
        double Excess(double slope) => Fillet(slope) is var (at, angle) && at > gear.Sheet["r_b"] ? angle - InvoluteAt(at) : -1;
        var (inside, outside) = (Math.PI / 2, last);
        for (var i = 0; isUndercut && i < 50; i++)
        {
            last = (inside + outside) / 2;
            (inside, outside) = Excess(last) < 0 ? (last, outside) : (inside, last);
        }

        FormRadius = Fillet(last).Radius;
        var fillet = Between(1 / Math.Tan(Math.PI / 2), 1 / Math.Tan(last), isUndercut ? 2 * FilletPieces : FilletPieces)
            .Select(run => Fillet(Math.Atan2(1, run)))
            .ToList();
        return FormRadius < gear.Sheet["r_a"] && fillet.TrueForAll(point => point.Angle > 0)
            ? [.. fillet.SkipLast(1), .. Involute(FormRadius, gear.Sheet["r_a"])]
            : throw new LiaisonException("teeth-cut-away", gear.Title);
    }

    /// <summary>From the pitch circle to a radius: an epicycloid outward, a hypocycloid inward.</summary>
    private IEnumerable<(double, double)> Roulette(int side, double until)
    {
        var rolling = gear.Sheet["rho"];
        var centre = radius + (side * rolling);
        var turn = Math.Acos(
            Math.Clamp(side * ((centre * centre) + (rolling * rolling) - (until * until)) / (2 * rolling * centre), -1, 1)
        );
        return Between(0, turn, FlankPieces)
            .Select(rolled =>
            {
                var (outward, back) = (centre - (side * rolling * Math.Cos(rolled)), rolling * Math.Sin(rolled));
                return (
                    double.Hypot(outward, back),
                    HalfAngleAt(radius) - (side * ((rolled * rolling / radius) - Math.Atan2(back, outward)))
                );
            });
    }
}

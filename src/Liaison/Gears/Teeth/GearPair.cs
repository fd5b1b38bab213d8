using System.Numerics;
using Liaison.Algebra;
using MathNet.Numerics.RootFinding;

namespace Liaison.Gears;

/// <summary>
/// Two wheels in mesh. In its figures the pitch point is the origin, the driving wheel is below it, and the teeth pass from left to right.
/// </summary>
public sealed class GearPair
{
    // Below this difference in tooth counts, the tips of a pinion and its ring may foul each other as they leave the mesh.
    private const int LeastRingDifference = 10;

    private static readonly Unit Mm = NumberLines.Millimetre;

    internal GearPair(Gear driver, Gear driven, double? centres)
    {
        (Driver, Driven) = (driver, driven);
        static bool Differ(double a, double b) => Math.Abs(a - b) > Tolerance.Solved * Math.Max(a, b);
        var fault = driven.Form switch
        {
            _ when driver.Form is GearForm.Ring or GearForm.Rack => "teeth-pinion-first",
            _ when Differ(driver.Module, driven.Module) => "teeth-modules-differ",
            _ when Differ(driver.PressureAngle, driven.PressureAngle) || Differ(driver.Rolling, driven.Rolling) => "teeth-shapes-differ",
            GearForm.Ring when driven.Teeth <= driver.Teeth || driven.Sheet["r_a"] < driven.Sheet["r_b"] => "teeth-ring-small",
            not GearForm.Spur when centres is not null => "teeth-centres-fixed",
            _ => null,
        };
        var both = fault is null
            ? driver.Describe("1").Join(driven.Describe("2"))
            : throw new LiaisonException(fault, driver.Title, driven.Title);
        Sheet = IsCycloidal ? WithRoulettes(both) : WithLineOfAction(WithCentres(both, centres));
    }

    internal Gear Driver { get; }

    internal Gear Driven { get; }

    internal Worksheet Sheet { get; }

    internal bool IsCycloidal => Driver.Form == GearForm.Cycloidal;

    /// <summary>The pressure angle at the pitch point, which is the cutter's only at the standard centre distance.</summary>
    internal double WorkingAngle => IsCycloidal ? 0 : Sheet[AngleName(Sheet)];

    /// <summary>The circles that roll on each other.</summary>
    internal PitchCurve FirstCurve => new(-1 / WorkingRadius(Driver));

    internal PitchCurve SecondCurve =>
        new(Driven.Form == GearForm.Rack ? 0 : (Driven.Form == GearForm.Ring ? -1 : 1) / WorkingRadius(Driven));

    /// <summary>The pitch, and the arcs of approach and recess, along those circles.</summary>
    internal (double Pitch, double Approach, double Recess) Arcs =>
        IsCycloidal
            ? (Sheet["p"], Sheet["l_a"], Sheet["l_r"])
            : (Sheet["p_b"] / Math.Cos(WorkingAngle), Sheet["g_a"] / Math.Cos(WorkingAngle), Sheet["g_r"] / Math.Cos(WorkingAngle));

    internal Phrase Title => new("teeth-pair", Driver.Title, Driven.Title);

    private ToothProfile DriverProfile => field ??= Driven.Form == GearForm.Ring ? new(Driver, isSharp: true) : Driver.Profile;

    private IEnumerable<Phrase> Warnings =>
        [
            .. Sheet.Has("t1") && Sheet["g_a"] > Sheet["t1"] + (Tolerance.Solved * Driver.Module)
                ? [new Phrase("teeth-interferes", 2, 1)]
                : (Phrase[])[],
            .. Driven.Form == GearForm.Spur && Sheet["g_r"] > Sheet["t2"] + (Tolerance.Solved * Driver.Module)
                ? [new Phrase("teeth-interferes", 1, 2)]
                : (Phrase[])[],
            .. Driven.Form == GearForm.Ring
            && Sheet["g_a"] <= Sheet["t1"]
            && double.Hypot(Sheet["r_b1"], Sheet["t1"] - Sheet["g_a"]) < DriverProfile.FormRadius
                ? [new Phrase("teeth-fillet")]
                : (Phrase[])[],
            .. Driven.Form == GearForm.Ring && Driven.Teeth - Driver.Teeth < LeastRingDifference
                ? [new Phrase("teeth-tips-foul", LeastRingDifference)]
                : (Phrase[])[],
        ];

    /// <summary>The same involute wheels with their centres further apart.</summary>
    public GearPair At(string centres) => new(Driver, Driven, Gear.Length("a", centres));

    /// <summary>The distance between the centres, with no backlash unless another was set.</summary>
    public Calculation CentreDistance() =>
        Sheet.Has("a")
            ? Sheet.Explain(new("teeth-centres-title"), Sheet.Has("alpha_w") ? ["alpha_w", "a"] : ["a"])
            : throw new LiaisonException("teeth-rack-no-centre");

    /// <summary>The path of contact, the arc of action, and the mean number of pairs of teeth in contact.</summary>
    public Calculation ContactRatio() =>
        Sheet.Explain(new("teeth-ratio-title"), ["l", "epsilon"], Warnings.Concat(Sheet["epsilon"] < 1 ? [new Phrase("teeth-gaps")] : []));

    /// <summary>The margin by which the tips stay clear of the other wheel's base circle; negative when they interfere.</summary>
    public Calculation Interference()
    {
        var sheet = IsCycloidal
            ? throw new LiaisonException("teeth-needs-spur", Driver.Title)
            : Sheet.Let("teeth-margins", "c1", "t1 - g_a", Mm);
        sheet = Driven.Form == GearForm.Spur ? sheet.Let("teeth-margins", "c2", "t2 - g_r", Mm) : sheet;
        string[] margins = [.. ((string[])["c1", "c2"]).Where(sheet.Has).OrderByDescending(name => sheet[name])];
        return sheet.Explain(new("teeth-interference-title"), margins, Warnings.DefaultIfEmpty(new("teeth-clear")), isBoxed: false);
    }

    public override string ToString() => Title.ToString();

    /// <summary>Where a pair of teeth touch, this long after they did so at the pitch point.</summary>
    internal Complex ContactAt(double length) =>
        IsCycloidal
            ? new PitchCurve(Math.CopySign(1 / Sheet["rho"], length)).Carry(0, length)
            : Complex.FromPolarCoordinates(length * Math.Cos(WorkingAngle), WorkingAngle);

    /// <summary>The sliding velocity there, (ω1 + ω2) IM, over the speed of the pitch circles.</summary>
    internal double SlidingAt(double length) => Math.Abs(SecondCurve.Curvature - FirstCurve.Curvature) * ContactAt(length).Magnitude;

    /// <summary>
    /// The outline of some teeth of one wheel, once this length has rolled. Those numbered 0 touch at the pitch point at first.
    /// </summary>
    internal IEnumerable<Complex> Outline(bool ofDriver, int from, int to, double length)
    {
        var (gear, profile, curve) = ofDriver ? (Driver, DriverProfile, FirstCurve) : (Driven, Driven.Profile, SecondCurve);

        // The right flank of the driver's tooth is at the origin; so is the left flank of its mate's, or the right flank of a ring's or a
        // rack's gap.
        var half = curve.IsStraight ? Driver.Sheet["s"] / 2 : profile.HalfAngleAt(WorkingRadius(gear)) * WorkingRadius(gear);
        var lift = curve.IsStraight ? Complex.ImaginaryOne * Driver.Shift * Driver.Module : 0;
        return profile.Outline(curve, from, to).Select(point => curve.Carry(point + lift, length + (curve.Curvature > 0 ? half : -half)));
    }

    private static string AngleName(Worksheet sheet) => sheet.Has("alpha_w") ? "alpha_w" : "alpha";

    private double WorkingRadius(Gear gear) => gear.PitchRadius * Math.Cos(gear.PressureAngle) / Math.Cos(WorkingAngle);

    private Worksheet WithCentres(Worksheet sheet, double? centres)
    {
        var (sum, teeth) = Driven.Form == GearForm.Ring ? ("r{0}2 - r{0}1", "(Z1 - Z2)") : ("r{0}1 + r{0}2", "(Z1 + Z2)");
        string Radii(string index) => sum.Replace("{0}", index, StringComparison.Ordinal);
        if (Driven.Form == GearForm.Rack)
        {
            return sheet;
        }

        if (centres is { } given)
        {
            var least = WithCentres(sheet, null)["a"];
            return given >= least * (1 - Tolerance.Solved)
                ? sheet.Given("a", given, Mm).Let("teeth-moved", "alpha_w", $"acos(({Radii("_b")})/a)", Unit.Degree)
                : throw new LiaisonException("teeth-too-close", new Quantity(given, Mm), new Quantity(least, Mm));
        }

        if (Driver.Shift + Driven.Shift == 0)
        {
            return sheet.Let("teeth-centres", "a", Radii(""), Mm);
        }

        var shifts = string.Join(" + ", ((string[])["x1", "x2"]).Where(sheet.Has));
        sheet = sheet
            .Let("teeth-involute-function", "inv_alpha", "tan(alpha) - alpha")
            .Let("teeth-no-backlash", "inv_alpha_w", $"inv_alpha + 2*({shifts})*tan(alpha)/{teeth}");
        var wanted = sheet["inv_alpha_w"] > 0 ? sheet["inv_alpha_w"] : throw new LiaisonException("teeth-shifts-loose");
        return sheet
            .Solved(
                "teeth-no-backlash",
                "alpha_w",
                "inv_alpha_w",
                Bisection.FindRoot(angle => Gear.Involute(angle) - wanted, 0, 1.5, 10 * Tolerance.Precision),
                Unit.Degree
            )
            .Let("teeth-centres-shifted", "a", $"({Radii("_b")})/cos(alpha_w)", Mm);
    }

    private Worksheet WithLineOfAction(Worksheet sheet)
    {
        var angle = AngleName(sheet);
        sheet = sheet.Let("teeth-tangent", "t1", $"r_b1*tan({angle})", Mm);
        sheet = Driven.Form == GearForm.Rack ? sheet : sheet.Let("teeth-tangent", "t2", $"r_b2*tan({angle})", Mm);
        sheet = sheet
            .Let(
                "teeth-approach",
                "g_a",
                Driven.Form switch
                {
                    GearForm.Rack => Driver.Shift == 0 ? "m/sin(alpha)" : "m*(1 - x1)/sin(alpha)",
                    GearForm.Ring => "t2 - sqrt(r_a2^2 - r_b2^2)",
                    _ => "sqrt(r_a2^2 - r_b2^2) - t2",
                },
                Mm
            )
            .Let("teeth-recess", "g_r", "sqrt(r_a1^2 - r_b1^2) - t1", Mm);
        return sheet["g_a"] + sheet["g_r"] > 0
            ? sheet.Let("teeth-arc", "l", $"(g_a + g_r)/cos({angle})", Mm).Let("teeth-ratio", "epsilon", "(g_a + g_r)/p_b")
            : throw new LiaisonException("teeth-too-far");
    }

    private static Worksheet WithRoulettes(Worksheet sheet)
    {
        static string Arc(int i) => $"rho*acos(((r{i} + rho)^2 + rho^2 - r_a{i}^2)/(2*rho*(r{i} + rho)))";
        return sheet
            .Let("teeth-centres", "a", "r1 + r2", Mm)
            .Let("teeth-cycloid-arcs", "l_a", Arc(2), Mm)
            .Let("teeth-cycloid-arcs", "l_r", Arc(1), Mm)
            .Let("teeth-cycloid-arc", "l", "l_a + l_r", Mm)
            .Let("teeth-cycloid-ratio", "epsilon", "l/p");
    }
}

using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Gears;

internal enum GearForm
{
    Spur,
    Ring,
    Rack,
    Cycloidal,
}

/// <summary>One toothed wheel, with the standard proportions: teeth one module above the pitch circle, and 1.25 below.</summary>
public sealed class Gear
{
    // In metres, as the longest is: outside them a length was typed in the wrong unit.
    private const double ShortestLength = 1e-6;
    private const double LongestLength = 1e3;

    internal const double Dedendum = 1.25;
    internal const int MostTeeth = 2000;
    internal const string UsualAngle = "20 deg";

    private static readonly Unit Mm = NumberLines.Millimetre;

    private Gear(GearForm form, int teeth, double module, double angle, double shift, double rolling = 0)
    {
        (Form, Teeth, Module, PressureAngle, Shift, Rolling) = (form, teeth, module, angle, shift, rolling);
        var least = form switch
        {
            GearForm.Rack => 0,
            GearForm.Cycloidal => (int)Math.Ceiling((2 * rolling) + 2),
            _ => 5,
        };
        if (teeth < least || teeth > MostTeeth)
        {
            throw new LiaisonException("teeth-count", teeth, least, MostTeeth);
        }

        Sheet = Describe("");
    }

    public int Teeth { get; }

    internal GearForm Form { get; }

    internal double Module { get; }

    internal double PressureAngle { get; }

    /// <summary>How far the cutting rack was moved out, in modules.</summary>
    internal double Shift { get; }

    /// <summary>Of a cycloidal wheel: the radius of the circle that traces its teeth, in modules.</summary>
    internal double Rolling { get; }

    internal Worksheet Sheet { get; }

    internal double PitchRadius => Module * Teeth / 2;

    internal ToothProfile Profile => field ??= new(this);

    internal Phrase Title => new("teeth-form-" + Form.ToString().ToLowerInvariant(), Teeth, new Quantity(Module, Mm));

    /// <summary>
    /// An involute wheel with its teeth outside. A positive <paramref name="shift"/>, in modules, moves the cutter away from the axis.
    /// </summary>
    public static Gear Spur(int teeth, string module, string pressureAngle = UsualAngle, double shift = 0) =>
        shift is >= -1 and <= 1.25
            ? new(GearForm.Spur, teeth, Length("m", module), Angle(pressureAngle), shift)
            : throw new LiaisonException("teeth-shift-range", shift);

    /// <summary>An involute wheel with its teeth inside.</summary>
    public static Gear Ring(int teeth, string module, string pressureAngle = UsualAngle) =>
        new(GearForm.Ring, teeth, Length("m", module), Angle(pressureAngle), 0);

    /// <summary>The wheel of infinite radius, whose flanks are straight.</summary>
    public static Gear Rack(string module, string pressureAngle = UsualAngle) =>
        new(GearForm.Rack, 0, Length("m", module), Angle(pressureAngle), 0);

    /// <summary>
    /// A wheel whose teeth are traced by a circle of radius <paramref name="rolling"/>, in modules, rolling on and in the pitch circle.
    /// </summary>
    public static Gear Cycloidal(int teeth, string module, double rolling = 2.75) =>
        rolling is >= 1 and <= 100
            ? new(GearForm.Cycloidal, teeth, Length("m", module), 0, 0, rolling)
            : throw new LiaisonException("teeth-rolling-range", rolling);

    /// <summary>Two wheels for these speeds, of this module, with their centres about this far apart.</summary>
    public static Calculation Choose(string speed, string otherSpeed, string module, string centres) =>
        ToothCounts.Choose(speed, otherSpeed, Length("m", module), Length("a", centres));

    /// <summary>
    /// The least numbers of teeth at a pressure angle: for continuous action, against a rack, and against a wheel if one is given.
    /// </summary>
    public static Calculation LeastTeeth(string pressureAngle = UsualAngle, int? against = null) =>
        ToothCounts.Least(Angle(pressureAngle), against);

    /// <summary>This wheel driving another.</summary>
    public GearPair Driving(Gear other) => new(this, other, null);

    /// <summary>The pitch and the circles.</summary>
    public Derivation Dimensions() =>
        Sheet.Explain(Title, [.. ((string[])["p", "r", "r_a", "r_f", "r_b", "p_b", "s"]).Where(Sheet.Has)], isBoxed: false);

    /// <summary>What a calliper reads across some teeth; by default, across as many as make it touch near the pitch circle.</summary>
    public Calculation Span(int? teeth = null)
    {
        var count = teeth ?? Math.Max(2, (int)Math.Round((Teeth * PressureAngle / Math.PI) + 0.5));
        var sheet = RequireSpur()
            .Sheet.Given("k", count >= 1 && count < Teeth ? count : throw new LiaisonException("teeth-span-count", count, Teeth - 1))
            .Let("teeth-involute-function", "inv_alpha", "tan(alpha) - alpha")
            .Let("teeth-base-thickness", "s_b", "2*r_b*(s/(2*r) + inv_alpha)", Mm)
            .Let("teeth-span", "W", "(k - 1)*p_b + s_b", Mm);
        var touches = double.Hypot(sheet["r_b"], sheet["W"] / 2);
        return sheet.Explain(
            new("teeth-span-title", count),
            ["W"],
            touches > Profile.TipRadius || touches < Profile.FormRadius ? [new("teeth-span-off")] : []
        );
    }

    /// <summary>Whether the cutting rack digs into the foot of the tooth, and the least shift that prevents it.</summary>
    public Calculation Undercut()
    {
        var sheet = RequireSpur()
            .Sheet.Let("teeth-undercut-depth", "h_T", "r*sin(alpha)^2", Mm)
            .Let("teeth-undercut-shift", "x_min", "1 - h_T/m");
        Phrase[] notes =
        [
            new(Shift < sheet["x_min"] - Tolerance.Solved ? "teeth-undercut-yes" : "teeth-undercut-no", Shift),
            .. Profile.IsPointed ? [new Phrase("teeth-pointed")] : (Phrase[])[],
        ];
        return sheet.Explain(new("teeth-undercut-title", Teeth), ["x_min"], notes);
    }

    public override string ToString() => Title.ToString();

    internal static double Involute(double angle) => Math.Tan(angle) - angle;

    internal static double Length(string name, string text) =>
        Quantity.Parse(text) switch
        {
            { Unit.Symbol.Length: > 0 } length when length.Unit.Dimension != Dimension.OfLength => throw new LiaisonException(
                "wrong-unit",
                new Name(name),
                text,
                Mm.Symbol
            ),
            { Value: >= ShortestLength and <= LongestLength } length => length.Value,
            _ => throw new LiaisonException("teeth-bad-length", text),
        };

    /// <summary>Its quantities, with an index on those that differ from its mate's.</summary>
    internal Worksheet Describe(string index)
    {
        var (z, r, x) = ("Z" + index, "r" + index, "x" + index);
        var sheet = Worksheet.Empty.Given("m", Module, Mm);
        sheet = Form == GearForm.Cycloidal ? sheet.Given("rho", Rolling * Module, Mm) : sheet.Given("alpha", PressureAngle, Unit.Degree);
        sheet = (Shift == 0 ? sheet : sheet.Given(x, Shift)).Let("teeth-pitch", "p", "pi*m", Mm);
        if (Form != GearForm.Rack)
        {
            var (tip, root) =
                Form == GearForm.Ring ? ("- m", "+ 1.25*m")
                : Shift == 0 ? ("+ m", "- 1.25*m")
                : ($"+ m*(1 + {x})", $"- m*(1.25 - {x})");
            var circles = Form == GearForm.Ring ? "teeth-circles-ring" : "teeth-circles";
            sheet = sheet
                .Given(z, Teeth)
                .Let("teeth-pitch-radius", r, $"m*{z}/2", Mm)
                .Let(circles, "r_a" + index, $"{r} {tip}", Mm)
                .Let(circles, "r_f" + index, $"{r} {root}", Mm);
            sheet = Form == GearForm.Cycloidal ? sheet : sheet.Let("teeth-base", "r_b" + index, $"{r}*cos(alpha)", Mm);
        }

        sheet = Form == GearForm.Cycloidal ? sheet : sheet.Let("teeth-base-pitch", "p_b", "p*cos(alpha)", Mm);
        return sheet
            .Let(
                Shift == 0 ? "teeth-thickness" : "teeth-thickness-shifted",
                "s" + index,
                Shift == 0 ? "p/2" : $"p/2 + 2*{x}*m*tan(alpha)",
                Mm
            )
            .AsDimensions();
    }

    internal Gear RequireSpur() => Form == GearForm.Spur ? this : throw new LiaisonException("teeth-needs-spur", Title);

    private static double Angle(string text) =>
        Quantity.Parse(text) is { Value: >= 0.174 and <= 0.524 } angle && angle.Unit.Dimension == Dimension.None
            ? angle.Value
            : throw new LiaisonException("teeth-angle-range", text);
}

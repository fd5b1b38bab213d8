using Liaison.Algebra;

namespace Liaison.Gears;

/// <summary>How many teeth to give a pair of wheels.</summary>
internal static class ToothCounts
{
    // An exact ratio is kept unless it moves the centres by more than this share of their distance.
    private const double MostMoved = 0.1;

    private static readonly Unit Mm = NumberLines.Millimetre;

    public static Calculation Choose(string speed, string otherSpeed, double module, double centres)
    {
        var (first, second) = (Quantity.Parse(speed), Quantity.Parse(otherSpeed));
        var (ratio, total) = (Math.Abs(second.Value / first.Value), 2 * centres / module);
        if (
            first.Unit.Dimension != second.Unit.Dimension
            || !(total * Math.Min(ratio, 1) / (1 + ratio) >= 1 && total <= 2 * Gear.MostTeeth)
        )
        {
            throw new LiaisonException("teeth-no-choice", speed, otherSpeed, total);
        }

        var sheet = Worksheet
            .Empty.Given("N1", Math.Abs(first.Value), first.Unit)
            .Given("N2", Math.Abs(second.Value), second.Unit)
            .Given("m", module, Mm)
            .Given("a0", centres, Mm)
            .Let("teeth-choose-ratio", "k", "N2/N1")
            .Let("teeth-choose-total", "S", "2*a0/m");
        var q = Enumerable
            .Range(1, (int)total)
            .FirstOrDefault(below => Math.Abs(Math.IEEERemainder(ratio * below, 1)) < Tolerance.Solved * ratio * below);
        var p = Math.Round(ratio * q);
        var times = Math.Round(total / (p + q), MidpointRounding.AwayFromZero);
        var isExact = q > 0 && Math.Abs((times * (p + q) / total) - 1) <= MostMoved;
        sheet = isExact
            ? sheet
                .Solved("teeth-choose-lowest", "n1", "k", p, Unit.None)
                .Solved("teeth-choose-lowest", "n2", "k", q, Unit.None)
                .Let("teeth-choose-times", "lambda0", "S/(n1 + n2)")
                .Solved("teeth-choose-times", "lambda", "lambda0", times, Unit.None)
                .Let("teeth-choose-counts", "Z1", "lambda*n1")
                .Let("teeth-choose-counts", "Z2", "lambda*n2")
            : sheet
                .Let("teeth-choose-share", "S1", "S*k/(1 + k)")
                .Solved("teeth-choose-round", "Z1", "S1", Math.Round(total * ratio / (1 + ratio)), Unit.None)
                .Solved("teeth-choose-round", "Z2", "S", Math.Round(total) - Math.Round(total * ratio / (1 + ratio)), Unit.None)
                .Let("teeth-choose-error", "e", "Z1/(k*Z2) - 1", Unit.Parse("%"));
        sheet = sheet.Let("teeth-choose-centres", "a", "m*(Z1 + Z2)/2", Mm);
        return sheet.Explain(new("teeth-choose-title"), isExact ? ["a"] : ["e", "a"]);
    }

    public static Calculation Least(double angle, int? against)
    {
        var sheet = Worksheet
            .Empty.Given("alpha", angle, Unit.Degree)
            .Let("teeth-least-action", "Z_c", "pi/tan(alpha)")
            .Let("teeth-least-rack", "Z_r", "2/sin(alpha)^2");
        sheet = against switch
        {
            null => sheet,
            < 5 or > Gear.MostTeeth => throw new LiaisonException("teeth-count", against, 5, Gear.MostTeeth),
            { } mate => sheet.Given("Z2", mate).Let("teeth-least-wheel", "Z_w", "sqrt(Z2^2 + 2*Z_r*(Z2 + 1)) - Z2"),
        };
        var bound = against is null ? "Z_r" : "Z_w";
        return sheet
            .Solved("teeth-least-whole", "Z_min", bound, Math.Ceiling(sheet[bound] - Tolerance.Solved), Unit.None)
            .Explain(new("teeth-least-title"), ["Z_c", "Z_min"]);
    }
}

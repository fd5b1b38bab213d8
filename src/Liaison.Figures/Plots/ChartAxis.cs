namespace Liaison.Figures;

/// <summary>A chart's axis. Its texts, like all those of a chart, are plain Unicode, with <c>C_{m}</c> for a subscript.</summary>
public sealed record ChartAxis(string Title, string Unit = "")
{
    /// <summary>Where the axis starts; by default, from the data.</summary>
    public double? Min { get; init; }

    /// <summary>Where the axis ends; by default, from the data.</summary>
    public double? Max { get; init; }

    internal string Caption => Unit.Length == 0 ? Title : $"{Title} ({Unit})";

    internal double Low => Min ?? 0;

    internal double High => Max ?? 1;

    /// <summary>Degrees are graduated in parts of a turn; other units are left to the renderer.</summary>
    internal double? Step =>
        Unit is "°" or "deg" && High - Low is > 50 and < 2900
            ? new double[] { 15, 30, 45, 90, 180, 360 }.First(step => (High - Low) / step < 8.1)
            : null;

    /// <summary>This axis with both ends set, so that the static and the interactive chart agree.</summary>
    internal ChartAxis Around(IEnumerable<double> values, double margin)
    {
        var finite = values.Where(double.IsFinite).DefaultIfEmpty().ToArray();
        double low = Min ?? finite.Min(),
            high = Max ?? finite.Max();
        // Rounding noise on a constant must not be blown up into a curve.
        var size = Math.Max(Math.Abs(low), Math.Abs(high));
        var isFlat = high - low <= 1e-7 * size + 1e-11;
        var room =
            !isFlat ? margin * (high - low)
            : size > 1e-9 ? size / 5
            : 1;
        return isFlat ? this with { Min = low - room, Max = low + room } : this with { Min = Min ?? low - room, Max = Max ?? high + room };
    }

    /// <summary>Keeps the digits that the eye or a zoom can use, and drops those that differ between machines.</summary>
    internal double Round(double value)
    {
        var digits = 4 - (int)Math.Floor(Math.Log10((High - Low) * 1.001));
        return Math.Round(value, Math.Clamp(digits, 0, 15)) + 0.0;
    }
}

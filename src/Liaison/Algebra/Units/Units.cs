namespace Liaison.Algebra;

/// <summary>The units in which results are shown.</summary>
internal static class Units
{
    public static readonly Unit Newton = Unit.Parse("N");
    public static readonly Unit NewtonMetre = Unit.Parse("N.m");
    public static readonly Unit Joule = Unit.Parse("J");
    public static readonly Unit Watt = Unit.Parse("W");
    public static readonly Unit KilogramSquareMetre = Unit.Parse("kg.m²");
    public static readonly Unit MetrePerSecond = Unit.Parse("m/s");
    public static readonly Unit RadianPerSecond = Unit.Parse("rad/s");

    /// <summary>In kilowatts from ten of them.</summary>
    public static Quantity Power(double watts) => Math.Abs(watts) < 1e4 ? new(Math.Round(watts, 12), Watt) : new(watts, Unit.Parse("kW"));
}

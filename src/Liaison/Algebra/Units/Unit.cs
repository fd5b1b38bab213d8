using Fractions;

namespace Liaison.Algebra;

/// <summary>A unit as a user wrote it. One of it is <c>Ratio × π^PiPower</c> in SI.</summary>
internal sealed record Unit(string Symbol, Fraction Ratio, Dimension Dimension, int PiPower = 0, bool HasAngle = false)
{
    public static readonly Unit None = new("", 1, Dimension.None);
    public static readonly Unit Radian = new("rad", 1, Dimension.None, HasAngle: true);
    public static readonly Unit Degree = new("°", new Fraction(1, 180), Dimension.None, 1, HasAngle: true);
    public static readonly Unit Metre = new("m", 1, Dimension.OfLength);

    /// <summary>What else its symbol may mean: lb is a force or a mass, g a gram or the acceleration of gravity.</summary>
    public Unit? Other { get; init; }

    public double Factor => Ratio.ToDouble() * Math.Pow(Math.PI, PiPower);

    public Scalar Exact => Scalar.Of(Ratio) * Scalar.Pi.Pow(PiPower);

    public bool IsAngle => HasAngle && Dimension == Dimension.None;

    /// <summary>A pitch of 4 mm a turn is 4 mm.</summary>
    public Unit AsPitch =>
        PiPower == -1 && Dimension == Dimension.OfLength && Symbol.Split(['/', '.', '*', ' '])[0] is var length && length != Symbol
            ? new(length, 2 * Ratio, Dimension)
            : this;

    public static Unit Parse(string text) =>
        TryParse(text) ?? throw new LiaisonException("unknown-unit", text, Suggestion.For(text, UnitTable.Symbols));

    /// <summary>Reads <c>N.m</c>, <c>m/s2</c>, <c>kg·m²</c>, <c>rad.s^-1</c>, <c>newton-mètres</c>.</summary>
    public static Unit? TryParse(string text) => UnitTable.BySymbol(text.Trim()) ?? UnitReader.Read(text.Trim());

    /// <summary>The meaning of its symbol that has this dimension, if one has.</summary>
    public Unit Fitting(Dimension wanted) => Dimension != wanted && Other?.Dimension == wanted ? Other : this;

    /// <summary>The same, for a value of the kind of another unit. Hertz count turns where that is an angular speed.</summary>
    public Unit Fitting(Unit wanted) =>
        Symbol == "Hz" && wanted.HasAngle ? this with { Ratio = 2, PiPower = 1, HasAngle = true } : Fitting(wanted.Dimension);

    /// <summary>This unit times a power of another, with no symbol yet.</summary>
    public Unit Times(Unit other, int power = 1) =>
        new(
            "",
            Ratio * Fraction.Pow(other.Ratio, power),
            Dimension * other.Dimension.Pow(power),
            PiPower + (other.PiPower * power),
            HasAngle || other.HasAngle
        );

    /// <summary>The SI unit of a dimension, by its usual name.</summary>
    public static Unit Of(Dimension dimension)
    {
        string[] usual = ["", "m", "kg", "s", "N", "N.m", "m/s", "m/s²", "rad/s", "rad/s²", "W", "Pa", "N/m", "kg.m²"];
        (string, double)[] powers = [("kg", dimension.Mass), ("m", dimension.Length), ("s", dimension.Time)];
        var spelt = string.Join(
            '.',
            powers
                .Where(power => power.Item2 != 0)
                .Select(power => power.Item1 + (power.Item2 == 1 ? "" : "^" + Wording.Digits(power.Item2)))
        );
        return usual.Select(Parse).FirstOrDefault(unit => unit.Dimension == dimension)
            ?? new(
                powers.All(power => double.IsInteger(power.Item2) && Math.Abs(power.Item2) < 10) ? Typography.Raised(spelt) : spelt,
                1,
                dimension
            );
    }

    /// <summary>The unit of a rate of this order: mm/s for mm. Angular rates are in radians.</summary>
    public Unit PerSecond(int order)
    {
        var amount = IsAngle ? "rad" : Symbol;
        return order switch
        {
            0 => this,
            _ when Symbol.Length == 0 => Parse($"{amount}s^-{order}"),
            1 => Parse(amount + "/s"),
            2 => Parse(amount + "/s²"),
            _ => Parse($"{amount}/s^{order}"),
        };
    }
}

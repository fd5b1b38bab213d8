using System.Globalization;
using System.Text.RegularExpressions;
using Fractions;

namespace Liaison.Algebra;

/// <summary>The exponents of length, mass and time. An angle has none.</summary>
internal readonly record struct Dimension(double Length, double Mass, double Time)
{
    public static readonly Dimension None;
    public static readonly Dimension OfLength = new(1, 0, 0);
    public static readonly Dimension OfMass = new(0, 1, 0);
    public static readonly Dimension OfTime = new(0, 0, 1);
    public static readonly Dimension OfForce = new(1, 1, -2);
    public static readonly Dimension OfMoment = new(2, 1, -2);

    public static Dimension operator *(Dimension a, Dimension b) => new(a.Length + b.Length, a.Mass + b.Mass, a.Time + b.Time);

    public static Dimension operator /(Dimension a, Dimension b) => a * b.Pow(-1);

    public Dimension Pow(double exponent) => new(Length * exponent, Mass * exponent, Time * exponent);
}

/// <summary>A unit as a user wrote it. One of it is <c>Ratio × π^PiPower</c> in SI.</summary>
internal sealed partial record Unit(string Symbol, Fraction Ratio, Dimension Dimension, int PiPower = 0, bool HasAngle = false)
{
    public static readonly Unit None = new("", 1, Dimension.None);

    private static readonly Dictionary<string, Unit> Simple = Table();

    public static Unit Radian => Simple["rad"];

    public static Unit Degree => Simple["°"];

    public static Unit Metre => Simple["m"];

    public double Factor => Ratio.ToDouble() * Math.Pow(Math.PI, PiPower);

    public Scalar Exact => Scalar.Of(Ratio) * Scalar.Pi.Pow(PiPower);

    public bool IsAngle => HasAngle && Dimension == Dimension.None;

    public static Unit Parse(string text) =>
        TryParse(text) ?? throw new LiaisonException("unknown-unit", text, Suggestion.For(text, Simple.Keys));

    /// <summary>Reads <c>N.m</c>, <c>m/s2</c>, <c>kg·m²</c>, <c>rad.s^-1</c>.</summary>
    public static Unit? TryParse(string text)
    {
        text = text.Trim();
        if (Simple.TryGetValue(text, out var simple))
        {
            return simple;
        }

        var (unit, end) = (None, 0);
        var plain = Typography.Plain(text);
        for (var part = Part().Match(plain); part.Success && part.Index == end; part = part.NextMatch())
        {
            var word = part.Groups["word"].Value;
            if (
                (
                    Simple.GetValueOrDefault(word)
                    ?? (word.Length > 1 ? Simple.GetValueOrDefault(word.ToLowerInvariant()) : null)
                    ?? Simple.GetValueOrDefault(
                        word switch
                        {
                            "n" => "N",
                            "M" => "m",
                            "S" => "s",
                            "w" => "W",
                            "kn" or "KN" => "kN",
                            _ => "",
                        }
                    )
                )
                is not { } named
            )
            {
                return null;
            }

            var power =
                (part.Groups["power"].Success ? int.Parse(part.Groups["power"].Value, CultureInfo.InvariantCulture) : 1)
                * (part.Groups["over"].Success ? -1 : 1);
            unit = new(
                text,
                unit.Ratio * Fraction.Pow(named.Ratio, power),
                unit.Dimension * named.Dimension.Pow(power),
                unit.PiPower + (named.PiPower * power),
                unit.HasAngle || named.HasAngle
            );
            end += part.Length;
        }

        return end == plain.Length ? unit : null;
    }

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
    public Unit PerSecond(int order) =>
        order == 0
            ? this
            : Parse(
                (IsAngle ? "rad" : Symbol)
                    + (
                        Symbol.Length == 0 ? $"s^-{order}"
                        : order == 1 ? "/s"
                        : order == 2 ? "/s²"
                        : $"/s^{order}"
                    )
            );

    [GeneratedRegex(@"\s*(?:(?<over>/)|[.*])?\s*(?<word>[\p{L}°%]+)(?:\^?\(?(?<power>-?[0-9])\)?)?")]
    private static partial Regex Part();

    private static Dictionary<string, Unit> Table()
    {
        var (length, time, force, moment) = (Dimension.OfLength, Dimension.OfTime, Dimension.OfForce, Dimension.OfMoment);
        var table = new Dictionary<string, Unit>();
        void Add(string symbols, Fraction ratio, Dimension dimension, int piPower = 0, bool angle = false)
        {
            foreach (var symbol in symbols.Split(' '))
            {
                table[symbol] = new(
                    symbol is "deg" or "degree" or "degrees" or "degré" or "degrés" ? "°" : symbol,
                    ratio,
                    dimension,
                    piPower,
                    angle
                );
            }
        }

        Add("m", 1, length);
        Add("km", 1000, length);
        Add("dm", new Fraction(1, 10), length);
        Add("cm", new Fraction(1, 100), length);
        Add("mm", new Fraction(1, 1000), length);
        Add("µm μm um", new Fraction(1, 1_000_000), length);
        Add("in inch", new Fraction(254, 10_000), length);
        Add("rad rd radian radians", 1, Dimension.None, angle: true);
        Add("° deg degree degrees degré degrés", new Fraction(1, 180), Dimension.None, 1, true);
        Add("tr tour tours turn turns rev", 2, Dimension.None, 1, true);
        Add("rpm", new Fraction(1, 30), time.Pow(-1), 1, true);
        Add("s", 1, time);
        Add("ms", new Fraction(1, 1000), time);
        Add("min mn", 60, time);
        Add("h", 3600, time);
        Add("Hz", 1, time.Pow(-1));
        Add("kg", 1, Dimension.OfMass);
        Add("g", new Fraction(1, 1000), Dimension.OfMass);
        Add("t", 1000, Dimension.OfMass);
        Add("N", 1, force);
        Add("mN", new Fraction(1, 1000), force);
        Add("daN", 10, force);
        Add("kN", 1000, force);
        Add("MN", 1_000_000, force);
        Add("Nm J", 1, moment);
        Add("mNm Nmm", new Fraction(1, 1000), moment);
        Add("kNm kJ", 1000, moment);
        Add("W", 1, moment / time);
        Add("kW", 1000, moment / time);
        Add("Pa", 1, force / length.Pow(2));
        Add("kPa", 1000, force / length.Pow(2));
        Add("bar", 100_000, force / length.Pow(2));
        Add("MPa", 1_000_000, force / length.Pow(2));
        Add("GPa", 1_000_000_000, force / length.Pow(2));
        Add("%", new Fraction(1, 100), Dimension.None);
        return table;
    }
}

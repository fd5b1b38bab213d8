using Fractions;

namespace Liaison.Algebra;

/// <summary>Every unit that files and answers may use, by its symbols and by its English and French names.</summary>
internal static class UnitTable
{
    private static readonly (string Symbol, string Names, int Exponent)[] Prefixes =
    [
        ("G", "giga", 9),
        ("M", "mega", 6),
        ("k", "kilo", 3),
        ("h", "hecto", 2),
        ("da", "deca deka", 1),
        ("d", "deci", -1),
        ("c", "centi", -2),
        ("m", "milli", -3),
        ("µ", "micro mu", -6),
    ];

    private static readonly Dictionary<string, Unit> Symbolised = [];
    private static readonly Dictionary<string, Unit> Named = [];

    static UnitTable()
    {
        var (length, mass, time, force) = (Dimension.OfLength, Dimension.OfMass, Dimension.OfTime, Dimension.OfForce);
        var (pressure, power, volume) = (force / length.Pow(2), Dimension.OfMoment / time, length.Pow(3));

        // These four are exact by definition.
        var (inch, pound, gravity) = (new Fraction(254, 10_000), new Fraction(45_359_237, 100_000_000), new Fraction(980_665, 100_000));
        var atmosphere = new Fraction(101_325);
        var (foot, poundForce) = (12 * inch, pound * gravity);

        Add(Unit.Metre, "metre meter", prefixes: "k d c m µ");
        Add(new("in", inch, length), "inches pouce", "inch");
        Add(new("ft", foot, length), "foot feet pied");
        Add(new("yd", 3 * foot, length), "yard");
        Add(new("mi", 5280 * foot, length), "mile");
        Add(new("L", new Fraction(1, 1000), volume), "litre liter", "l ℓ", "d c m");
        Add(new("cc", new Fraction(1, 1_000_000), volume));

        Add(Unit.Radian, "", "rd radian radians", "m");
        Add(Unit.Degree, "deg degree degre");
        Add(new("tr", 2, Dimension.None, 1, true), "revolution rot rotation", "tour tours turn turns rev");
        Add(new("%", new Fraction(1, 100), Dimension.None), "percent pourcent");

        Add(new("s", 1, time), "sec second seconde", prefixes: "m");
        Add(new("min", 60, time), "minute", "mn");
        Add(new("h", 3600, time), "hr hour heure");
        Add(new("Hz", 1, time.Pow(-1)), "hertz");
        Add(new("rpm", new Fraction(1, 30), time.Pow(-1), 1, true), "tpm");
        Add(new("rps", 2, time.Pow(-1), 1, true));
        Add(new("mph", 5280 * foot / 3600, length / time));
        Add(new("km/h", new Fraction(1000, 3600), length / time), "kph kmh");

        Add(new("g", new Fraction(1, 1000), mass) { Other = new("g", gravity, force / mass) }, "gram gramme", prefixes: "k");
        Add(new("t", 1000, mass), "tonne");
        Add(new("lbm", pound, mass));
        Add(new("slug", poundForce / foot, mass));

        Add(new("N", 1, force), "newton", prefixes: "M k da m");
        Add(new("kgf", gravity, force));
        Add(new("lbf", poundForce, force));
        Add(new("lb", poundForce, force) { Other = new("lb", pound, mass) }, "pound livre");
        Add(new("oz", poundForce / 16, force) { Other = new("oz", pound / 16, mass) }, "ounce once");
        Add(new("kip", 1000 * poundForce, force));

        Add(new("J", 1, Dimension.OfMoment), "joule", prefixes: "M k m");
        Add(new("Wh", 3600, Dimension.OfMoment), prefixes: "k");
        Add(new("W", 1, power), "watt", prefixes: "M k m");
        Add(new("hp", 550 * foot * poundForce, power), "horsepower");
        Add(new("ch", 75 * gravity, power), "cv cheval chevaux");

        Add(new("Pa", 1, pressure), "pascal", prefixes: "G M k h");
        Add(new("bar", 100_000, pressure), prefixes: "m");
        Add(new("atm", atmosphere, pressure), "atmosphere");
        Add(new("psi", poundForce / (inch * inch), pressure));
        Add(new("ksi", 1000 * poundForce / (inch * inch), pressure));
        Add(new("psf", poundForce / (foot * foot), pressure));

        (Symbolised["μm"], Symbolised["um"], Named["micron"]) = (Symbolised["µm"], Symbolised["µm"], Symbolised["µm"]);
        Named["kilo"] = Symbolised["kg"];
    }

    public static IEnumerable<string> Symbols => Symbolised.Keys;

    public static Unit? BySymbol(string word) => Symbolised.GetValueOrDefault(word);

    /// <summary>By its name, perhaps in the plural; or by its symbol in the wrong case, where only one unit can be meant.</summary>
    public static Unit? ByName(string word)
    {
        var folded = Typography.Folded(word);
        return Named.GetValueOrDefault(folded)
            ?? Miscased(word)
            ?? (folded is [_, _, .., 's'] ? Named.GetValueOrDefault(folded[..^1]) ?? Miscased(word[..^1]) : null);
    }

    /// <summary>Of the lone letters, most are likelier to be a constant's.</summary>
    private static Unit? Miscased(string word)
    {
        var alike = Symbolised.Where(entry => entry.Key.Equals(word, StringComparison.OrdinalIgnoreCase)).Select(entry => entry.Value);
        return word is [not ('n' or 'M' or 'S' or 'w')] || alike.DistinctBy(unit => unit.Ratio).ToList() is not [var only] ? null : only;
    }

    /// <param name="names">In the singular, without accents. A unit that is typed by its name is shown by its symbol.</param>
    /// <param name="symbols">Further symbols, which are shown as they are typed.</param>
    private static void Add(Unit unit, string names = "", string symbols = "", string prefixes = "")
    {
        static string[] Words(string list) => list.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Symbolised[unit.Symbol] = unit;
        Array.ForEach(Words(symbols), symbol => Symbolised[symbol] = unit with { Symbol = symbol });
        Array.ForEach(Words(names), name => Named[name] = unit);
        foreach (var (symbol, spellings, exponent) in Prefixes.Where(prefix => Words(prefixes).Contains(prefix.Symbol)))
        {
            Add(
                unit with { Symbol = symbol + unit.Symbol, Ratio = unit.Ratio * Fraction.Pow(10, exponent), Other = null },
                string.Join(' ', Words(spellings).SelectMany(prefix => Words(names).Append(unit.Symbol).Select(name => prefix + name)))
            );
        }
    }
}

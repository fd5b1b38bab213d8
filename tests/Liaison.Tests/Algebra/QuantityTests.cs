using Liaison.Algebra;

namespace Liaison.Tests.Algebra;

public class QuantityTests
{
    // The usual conversion factors, to seven digits.
    [Theory]
    [InlineData("1 lbf", 4.448222, "N")]
    [InlineData("1 lb", 4.448222, "N")]
    [InlineData("1 pound-force", 4.448222, "N")]
    [InlineData("1 lbm", 0.4535924, "kg")]
    [InlineData("2 kips", 8896.444, "N")]
    [InlineData("1 kgf", 9.80665, "N")]
    [InlineData("1 ft", 0.3048, "m")]
    [InlineData("2 inches", 0.0508, "m")]
    [InlineData("1 psi", 6894.757, "Pa")]
    [InlineData("1 lb/ft", 14.5939, "N/m")]
    [InlineData("1 ft-lb", 1.355818, "N.m")]
    [InlineData("1 lbf·in", 0.1129848, "N.m")]
    [InlineData("1 hp", 745.6999, "W")]
    [InlineData("1 ch", 735.4988, "W")]
    [InlineData("1 cheval-vapeur", 735.4988, "W")]
    [InlineData("1 slug", 14.5939, "kg")]
    [InlineData("1 slug.ft2", 1.355818, "kg.m2")]
    [InlineData("1 mph", 0.44704, "m/s")]
    [InlineData("60 L/min", 0.001, "m3/s")]
    [InlineData("2 litres", 0.002, "m3")]
    [InlineData("2 bars", 2e5, "Pa")]
    [InlineData("3 kilonewtons", 3000, "N")]
    [InlineData("3 Newton-mètres", 3, "N.m")]
    [InlineData("9,81 mètres par seconde au carré", 9.81, "m/s2")]
    [InlineData("5 square millimetres", 5e-6, "m2")]
    [InlineData("60 tours par minute", 6.283185, "rad/s")]
    [InlineData("3 ms-1", 3, "m/s")]
    [InlineData("3 ms", 0.003, "s")]
    [InlineData("36 kmh-1", 10, "m/s")]
    [InlineData("3 Nm-1", 3, "N/m")]
    [InlineData("3 kg.m-1s-2", 3, "Pa")]
    [InlineData("3 kgm2", 3, "kg.m2")]
    [InlineData("3 daNm", 30, "N.m")]
    [InlineData("3 N/(m.s)", 3, "kg/s3")]
    [InlineData("1,500.25 N", 1500.25, "N")]
    [InlineData("1.500,25 N", 1500.25, "N")]
    [InlineData("1 500,25 N", 1500.25, "N")]
    [InlineData("1'500.25 N", 1500.25, "N")]
    [InlineData("-1,500,000", -1.5e6, "")]
    [InlineData("1.500.000", 1.5e6, "")]
    [InlineData("1,500", 1.5, "")]
    [InlineData("1,5.10^3 N", 1500, "N")]
    [InlineData("2 x 10^5 Pa", 2e5, "Pa")]
    [InlineData("60°-30°", 0.5235988, "rad")]
    [InlineData("60°-3°", 0.9948377, "rad")]
    [InlineData("pi/2 - 30 deg", 1.047198, "rad")]
    [InlineData("180 - 30 deg", 2.617994, "rad")]
    [InlineData("40mm-3mm", 0.037, "m")]
    [InlineData("4 cm-3 mm", 0.037, "m")]
    [InlineData("3 m/s-2 m/s", 1, "m/s")]
    public void A_value_is_read_in_SI(string text, double value, string kind)
    {
        var read = Quantity.Parse(text);
        Assert.Equal(1, read.Value / value, 1e-6);
        Assert.Equal(Unit.Parse(kind).Dimension, read.Unit.Dimension);

        // What is shown can be typed back.
        Assert.Equal(read.Unit.Factor, Unit.Parse(read.Unit.Symbol).Factor, 1e-9);
    }

    [Theory]
    [InlineData("1,50.25")]
    [InlineData("1.5.25 m")]
    [InlineData("2 3")]
    [InlineData("5 ft 3 in")]
    [InlineData("2m50")]
    [InlineData("60°30")]
    [InlineData("1,2,3")]
    [InlineData("2 m + 3 s")]
    [InlineData("3 furlongs")]
    public void Two_numbers_side_by_side_and_other_nonsense_are_refused(string text) =>
        Assert.ThrowsAny<LiaisonException>(() => Quantity.Parse(text));

    [Theory]
    [InlineData("40 mm", 0.04)]
    [InlineData("2 kg", 2)]
    [InlineData("2 mg", 2 * 3 * 10)]
    [InlineData("10 mm/L", 0.01 / 4)]
    [InlineData("2 ft", 2 * 5 * 7)]
    [InlineData("40 mm-2*m", 0.04 - 6)]
    [InlineData("0,5.9,81", 4.905)]
    public void A_declared_letter_is_no_unit_and_a_unit_no_product_of_letters(string text, double value)
    {
        var letters = new Dictionary<string, double> { ["m"] = 3, ["g"] = 10, ["L"] = 4, ["f"] = 5, ["t"] = 7 };
        var vocabulary = new Vocabulary(letters.Keys.Select(name => Symbol.Constant(name)), ["k"]);
        Assert.Equal(value, Parser.Parse(text, vocabulary).Evaluate(name => letters[name.Text]), 1e-12);
    }

    [Fact]
    public void A_number_reads_the_same_with_the_marks_of_any_country()
    {
        var random = new Random(12);
        foreach (var value in Enumerable.Range(0, 200).Select(_ => Math.Round(Math.Pow(10, 9 * random.NextDouble()), 2)))
        {
            var english = value.ToString("N2", System.Globalization.CultureInfo.InvariantCulture);
            foreach (var (thousands, mark) in ((string, string)[])[(",", "."), (".", ","), ("\u202f", ","), ("’", "."), ("", ",")])
            {
                var text = string.Join(mark, english.Split('.').Select(part => part.Replace(",", thousands, StringComparison.Ordinal)));
                Assert.Equal(value, Quantity.Parse(text + " N").Value);
                Assert.Equal(2 * value, Parser.Parse("2*" + text, Vocabulary.Empty).Evaluate(_ => 0), 1e-5);
            }
        }
    }
}

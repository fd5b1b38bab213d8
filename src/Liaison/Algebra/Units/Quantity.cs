using System.Globalization;
using System.Text.RegularExpressions;

namespace Liaison.Algebra;

/// <summary>A value in SI, with the unit in which it is shown.</summary>
internal sealed partial record Quantity(double Value, Unit Unit) : IFormula
{
    /// <summary>As in "mètres par seconde au carré", with some to spare.</summary>
    public const int MostWordsInAUnit = 8;

    /// <summary>Reads <c>40 mm</c>, <c>40,5 mm</c>, <c>1 500 tr/min</c>, <c>pi/6</c>, <c>60° - 15°</c>. A bare number is SI.</summary>
    public static Quantity Parse(string text)
    {
        var plain = Typography.Plain(text).Trim();
        var match = NumberAndUnit().Match(plain);
        var numeral = Numeral.At(plain, match.Groups["number"].Index);
        var isNumber = match.Success && numeral.Text.Length > 0 && numeral.Text == match.Groups["number"].Value.TrimEnd('.', ',');
        var read =
            isNumber && Unit.TryParse(match.Groups["unit"].Value) is { } unit
                ? new(
                    double.Parse(match.Groups["sign"].Value + numeral.Digits, CultureInfo.InvariantCulture) * unit.Factor,
                    unit with
                    {
                        Symbol = Typography.Raised(unit.Symbol),
                    }
                )
                : Calculate(plain) ?? (isNumber ? new(0, Unit.Parse(match.Groups["unit"].Value)) : null);
        return read is not null && double.IsFinite(read.Value) ? read : throw new LiaisonException("not-a-value", text);
    }

    /// <summary>The same reading on the dial, in another unit: 50 lb of mass for 50 lb of force.</summary>
    public Quantity ReadIn(Unit unit) => unit == Unit ? this : new(Value / Unit.Factor * unit.Factor, unit);

    /// <summary>With the meaning of its unit that suits a value of the kind of another.</summary>
    public Quantity Fitting(Unit wanted) => ReadIn(Unit.Fitting(wanted));

    public Expr ToExpr() => Expr.Approximately(Value / Unit.Factor, Unit);

    public override string ToString() => Wording.Number(Value / Unit.Factor) + (Unit.Symbol is "" or "°" ? "" : " ") + Unit.Symbol;

    /// <summary>A calculation with no letters. A unit at its end is that of the whole, unless its terms have units of their own.</summary>
    private static Quantity? Calculate(string text)
    {
        static Expr? Read(string part) => Attempt.Of(() => Parser.Parse(part, Vocabulary.Empty));
        static bool HasOwnUnits(Expr amount) => amount.HasUnit() || (amount is Sum && amount.Names.Any(name => name.IsPi));
        static double ValueOf(Expr amount) => amount.Evaluate(_ => double.NaN);

        foreach (var start in UnitStart().Matches(text).Select(match => match.Index).TakeLast(MostWordsInAUnit))
        {
            if (Unit.TryParse(text[start..]) is { } last && Read(text[..start]) is { } amount && !HasOwnUnits(amount))
            {
                return new(ValueOf(amount) * last.Factor, last);
            }
        }

        if (Read(text) is not { } whole || Homogeneity.OfNumbers.Of(whole) is not { Fault: null } found)
        {
            return null;
        }

        var units = whole.Parts().OfType<Measure>().Select(measure => measure.Unit).ToList();
        var dimension = found.Dimension ?? Dimension.None;
        var isRatio =
            dimension == Dimension.None && whole.Parts().Exists(part => part is Call || (part is Quotient && part.Children[1].HasUnit()));
        return new(ValueOf(whole), isRatio ? Unit.None : units.Find(unit => unit.Dimension == dimension) ?? Unit.Of(dimension));
    }

    [GeneratedRegex(@"^(?<sign>[-+]?) ?(?<number>[0-9.,](?:[0-9.,]|[ '](?=[0-9]))*(?:[eE][-+]?[0-9]+)?)\s*(?<unit>(?:[\p{L}°%-[π]].*)?)$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex(@"(?<=[ 0-9)])[\p{L}°%]")]
    private static partial Regex UnitStart();
}

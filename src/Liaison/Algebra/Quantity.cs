using System.Globalization;
using System.Text.RegularExpressions;

namespace Liaison.Algebra;

/// <summary>A value in SI, with the unit in which it is shown.</summary>
internal sealed partial record Quantity(double Value, Unit Unit) : IFormula
{
    /// <summary>Reads <c>40 mm</c>, <c>40,5 mm</c>, <c>1 500 tr/min</c>, <c>30°</c>, <c>pi/6</c>, <c>1/30</c>. A bare number is SI.</summary>
    public static Quantity Parse(string text)
    {
        var plain = Typography.Plain(text).Trim();
        var match = NumberAndUnit().Match(plain);
        Quantity read;
        if (match.Success && !match.Groups["unit"].Value.StartsWith("pi", StringComparison.Ordinal))
        {
            var digits = match.Groups["number"].Value.Replace(" ", "", StringComparison.Ordinal).Replace(',', '.');
            var unit = Unit.Parse(match.Groups["unit"].Value);
            read = new(
                double.Parse(digits, CultureInfo.InvariantCulture) * unit.Factor,
                unit with
                {
                    Symbol = Typography.Raised(unit.Symbol),
                }
            );
        }
        else
        {
            var space = plain.LastIndexOf(' ');
            var unit = space > 0 ? Unit.TryParse(plain[space..]) : null;
            read = new(Calculate(unit is null ? plain : plain[..space], text) * (unit?.Factor ?? 1), unit ?? Unit.None);
        }

        return double.IsFinite(read.Value) ? read : throw new LiaisonException("not-a-value", text);
    }

    public Expr ToExpr() => Expr.Approximately(Value / Unit.Factor, Unit);

    public override string ToString() => Wording.Number(Value / Unit.Factor) + (Unit.Symbol is "" or "°" ? "" : " ") + Unit.Symbol;

    private static double Calculate(string expression, string whole)
    {
        try
        {
            return Parser.Parse(expression, Vocabulary.Empty).Evaluate(_ => double.NaN);
        }
        catch (LiaisonException)
        {
            throw new LiaisonException("not-a-value", whole);
        }
    }

    [GeneratedRegex(
        @"^(?<number>[-+]? ?(?:(?:[0-9]{1,3}(?: [0-9]{3})+|[0-9]+)(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]{1,3})?)\s*(?<unit>(?:[\p{L}°%-[π]].*)?)$"
    )]
    private static partial Regex NumberAndUnit();
}

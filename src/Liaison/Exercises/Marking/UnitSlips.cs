using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>The mistakes that come from units: millimetres for metres, degrees for radians, turns a minute for radians a second.</summary>
internal static class UnitSlips
{
    /// <summary>The factors by which such a mistake multiplies a result.</summary>
    public static IEnumerable<(Phrase Advice, double Factor)> Factors(Unit? unit, bool isNumber)
    {
        var dimension = unit?.Dimension ?? Dimension.OfMoment;
        double[] prefixes =
            dimension.Length == 0 && dimension.Mass == 0 ? []
            : isNumber ? [1e3, 1e2, 10, 1e6, 1e9]
            : [1e3];
        double[] speeds =
            dimension.Time == 0 || (dimension.Mass != 0 && dimension.Time != -3) ? [] : [30 / Math.PI, 60, 900 / (Math.PI * Math.PI)];
        double[] angles = unit?.HasAngle == true || (isNumber && dimension.Time != 0 && dimension.Mass == 0) ? [180 / Math.PI] : [];
        double[] shares = isNumber && unit?.Symbol is "%" or "" ? [100] : [];
        (string Key, double[] Factors)[] kinds =
        [
            ("check-prefix", prefixes),
            ("check-degrees", angles),
            ("check-speed-unit", speeds),
            ("check-turns", [Math.Tau]),
            ("check-percent", shares),
        ];
        return kinds.SelectMany(kind =>
            kind.Factors.SelectMany(factor => ((Phrase, double)[])[(new(kind.Key), factor), (new(kind.Key), 1 / factor)])
        );
    }

    /// <summary>The 90 of <c>90 - theta</c> as the angle that it was meant for; null for any other part.</summary>
    public static Expr? AsDegrees(Expr part) =>
        part is Number { Value: var value } && value >= 15 && value.Denominator.IsOne && (value.Numerator % 5).IsZero
            ? new Measure(part, Unit.Degree)
            : null;

    /// <summary>A formula as a calculator works it out when it takes degrees for radians, or the reverse.</summary>
    public static IEnumerable<Expr> InWrongMode(Expr formula) =>
        ((Expr[])[new Measure(1, Unit.Degree), (Expr)1 / new Measure(1, Unit.Degree)]).Select(factor =>
            formula.Everywhere(part => part is Call { Function: "sin" or "cos" or "tan" } ? part.With([factor * part.Children[0]]) : null)
        );
}

namespace Liaison.Algebra;

/// <summary>The functions that an expression may call, in numbers and in letters.</summary>
internal static class Functions
{
    // At a dead point a radicand is zero, and rounding may leave it just below.
    private const double Slack = 1e-12;

    private const int MostTermsOfAPower = 1000;

    private static readonly Dictionary<string, string> Spellings = new(StringComparer.OrdinalIgnoreCase)
    {
        ["sin"] = "sin",
        ["cos"] = "cos",
        ["tan"] = "tan",
        ["tg"] = "tan",
        ["cot"] = "cot",
        ["cotan"] = "cot",
        ["asin"] = "asin",
        ["arcsin"] = "asin",
        ["acos"] = "acos",
        ["arccos"] = "acos",
        ["atan"] = "atan",
        ["arctan"] = "atan",
        ["atan2"] = "atan2",
        ["arctan2"] = "atan2",
        ["sqrt"] = "sqrt",
        ["abs"] = "abs",
        ["exp"] = "exp",
        ["ln"] = "ln",
    };

    public static IEnumerable<string> Names => Spellings.Keys;

    /// <summary>The function that a word names, in its one spelling.</summary>
    public static string? Find(string word) => Spellings.GetValueOrDefault(word);

    public static int Arity(string function) => function == "atan2" ? 2 : 1;

    public static double Apply(string function, double x, double second) =>
        function switch
        {
            "sin" => Math.Sin(x),
            "cos" => Math.Cos(x),
            "tan" => Math.Tan(x),
            "cot" => 1 / Math.Tan(x),
            "asin" => Math.Asin(Math.Abs(x) is > 1 and < 1 + Slack ? Math.Sign(x) : x),
            "acos" => Math.Acos(Math.Abs(x) is > 1 and < 1 + Slack ? Math.Sign(x) : x),
            "atan" => Math.Atan(x),
            "atan2" => Math.Atan2(x, second),
            "sqrt" => Math.Sqrt(x is < 0 and > -Slack / 1000 ? 0 : x),
            "abs" => Math.Abs(x),
            "sign" => x < 0 ? -1 : 1,
            "exp" => Math.Exp(x),
            "ln" => Math.Log(x),
            "pow" => Math.Pow(x, second),
            _ => throw new ArgumentOutOfRangeException(nameof(function), function, null),
        };

    public static Scalar Apply(string function, params Scalar[] arguments) =>
        function switch
        {
            "sin" => Scalar.Sin(arguments[0]),
            "cos" => Scalar.Cos(arguments[0]),
            "tan" => Scalar.Tan(arguments[0]),
            "cot" => Scalar.Cos(arguments[0]) / Scalar.Sin(arguments[0]),
            "sqrt" => Scalar.Sqrt(arguments[0]),
            "abs" => Scalar.Abs(arguments[0]),
            "sign" when arguments[0].Symbols.Length == 0 => arguments[0].Evaluate(_ => 0) < 0 ? -1 : 1,
            "pow" => Raise(arguments[0], arguments[1]),
            "exp" when arguments[0].IsZero => 1,
            "ln" when arguments[0] == 1 => 0,
            "exp" or "ln" or "sign" => Scalar.Of(new Opaque(function, arguments)),
            _ => Inverse(function, arguments),
        };

    private static Scalar Raise(Scalar value, Scalar exponent)
    {
        if (exponent.AsRational is not { } power || power.Denominator > 2 || (power > 1 && StaysWhole(value, power.ToDouble())))
        {
            return Scalar.Of(new Opaque("pow", value, exponent));
        }

        var times = (int)System.Numerics.BigInteger.Clamp(power.Numerator, int.MinValue, int.MaxValue);
        return (power.Denominator.IsOne ? value : Scalar.Sqrt(value)).Pow(times);
    }

    /// <summary>Multiplied out, a high power of a sum, or any of a law in pieces, has terms that cancel until no digit is left.</summary>
    private static bool StaysWhole(Scalar value, double power)
    {
        var terms = value.Numerator.Terms.Length;
        var expanded = Enumerable.Range(1, Math.Max(0, terms - 1)).Aggregate(1.0, (binomial, k) => binomial * (power + k) / k);
        return terms > 1
            && !value.IsConstant
            && (expanded > MostTermsOfAPower || value.Atoms.Count(atom => atom is Opaque { IsKnot: true }) > 1);
    }

    private static Scalar Inverse(string function, Scalar[] arguments)
    {
        var call = Scalar.Of(new Opaque(function, arguments));
        if (call.Symbols.Length == 0 && Angles.Remarkable(call.Evaluate(_ => 0)) is { } exact)
        {
            return exact;
        }

        var isOdd = function is "asin" or "atan";
        return isOdd && arguments[0].Numerator.Terms[0].Coefficient.IsNegative ? -Inverse(function, [-arguments[0]]) : call;
    }
}

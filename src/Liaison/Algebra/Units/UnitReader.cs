using System.Globalization;
using System.Text.RegularExpressions;

namespace Liaison.Algebra;

/// <summary>Reads a unit that is made of others: <c>kg.m2</c>, <c>ms-1</c>, <c>N/(m.s)</c>, <c>tours par minute</c>.</summary>
internal sealed partial class UnitReader
{
    private const int LongestText = 80;
    private const int LargestPower = 9;

    private readonly string text;
    private readonly List<(Unit Unit, int Power)> factors = [];
    private int at;

    // False once a word or a bracket has been met that would not do as a symbol.
    private bool showsAsTyped = true;

    private UnitReader(string text) => this.text = text;

    /// <summary>Null when the text is no unit.</summary>
    public static Unit? Read(string typed) =>
        typed.Length > LongestText || Subtraction(Typography.Plain(typed)) is not null ? null : Compound(typed);

    /// <summary>
    /// The place of the first minus that subtracts, as in <c>60°-30°</c>, and is no exponent's, as it is in <c>m.s-1</c>.
    /// </summary>
    /// <param name="text">From the start of a unit, and perhaps beyond its end.</param>
    public static int? Subtraction(string text) =>
        BareMinus()
            .Matches(text)
            .TakeWhile(minus => minus.Index <= LongestText)
            .FirstOrDefault(minus => Subtracts(text[..minus.Index].Trim(), text[(minus.Index + minus.Length)..]))
            ?.Index;

    /// <param name="after">What follows the minus and its first digit.</param>
    private static bool Subtracts(string before, string after)
    {
        if (Compound(before) is not { } unit)
        {
            return false;
        }

        var isOneWord = before.All(sign => char.IsLetter(sign) || sign is '°' or '%');
        var couldBePerSecond = before.EndsWith('s') || unit.Dimension == Dimension.OfTime;
        return MoreOfANumber().IsMatch(after)
            || Divisor().IsMatch(before)
            || (NextUnit().Match(after) is { Success: true } next && Compound(next.Groups[1].Value)?.Dimension == unit.Dimension)
            || (isOneWord && !couldBePerSecond && (unit.Dimension == Dimension.None || after.Trim().Length > 0));
    }

    private static Unit? Compound(string typed)
    {
        var plain = Typography.Plain(typed);
        var reader = new UnitReader(InSigns(plain).Trim());
        if (!reader.Product(1) || reader.at < reader.text.Length || reader.factors.Exists(factor => Math.Abs(factor.Power) > LargestPower))
        {
            return null;
        }

        var symbol = reader.showsAsTyped && reader.text == plain ? typed : reader.Symbol();
        Unit Whole(Func<Unit, Unit> meaning) =>
            reader.factors.Aggregate(Unit.None, (unit, factor) => unit.Times(meaning(factor.Unit), factor.Power)) with
            {
                Symbol = symbol,
            };
        return Whole(unit => unit) with
        {
            Other = reader.factors.Exists(factor => factor.Unit.Other is not null) ? Whole(unit => unit.Other ?? unit) : null,
        };
    }

    /// <summary>With signs for the words that join and raise units.</summary>
    private static string InSigns(string text) =>
        Phrasing()
            .Replace(LoosePrefix().Replace(text, "$1"), match =>
                match.Groups.Values.First(group => group.Success && !char.IsAsciiDigit(group.Name[0])) switch
                {
                    { Name: "per" } => "/",
                    { Name: "square" } word => word.Value + "^2",
                    { Name: "cubic" } word => word.Value + "^3",
                    { Name: "squared" } => "^2",
                    { Name: "cubed" } => "^3",
                    { Name: "symbol" } word => char.ToLowerInvariant(word.Value[0]) == 'k' ? "kgf" : "lbf",
                    { Name: "pounds" } => "lbm",
                    { Name: "percent" } => "%",
                    _ => "",
                }
            );

    /// <summary>
    /// The units that a word stands for. Symbols run together in a moment, <c>daNm</c>, or under an exponent, <c>kgm2</c>.
    /// </summary>
    private static Unit[]? Word(string word, int power)
    {
        Unit[]? RunTogether(Func<Unit[], bool> isUsual) =>
            Enumerable
                .Range(1, word.Length - 1)
                .Select(cut =>
                    (UnitTable.BySymbol(word[cut..]) ?? UnitTable.ByName(word[cut..])) is { } last && Word(word[..cut], 1) is { } first
                        ? (Unit[])[.. first, last]
                        : null
                )
                .FirstOrDefault(units => units is not null && isUsual(units));

        // Nobody counts per millisecond: ms-1 is metres a second.
        if (power < 0 && RunTogether(units => units[^1].Dimension == Dimension.OfTime) is { } rate)
        {
            return rate;
        }

        return (UnitTable.BySymbol(word) ?? UnitTable.ByName(word)) is { } unit
            ? [unit]
            : RunTogether(units => power != 1 || (units is [var one, var other] && IsMoment(one.Dimension, other.Dimension)));
    }

    private static bool IsMoment(Dimension one, Dimension other) =>
        one * other == Dimension.OfMoment && (one == Dimension.OfLength || other == Dimension.OfLength);

    /// <summary>A slash divides by the one factor that follows it.</summary>
    private bool Product(int sign)
    {
        while (Factor().Match(text, at) is { Success: true } factor)
        {
            at += factor.Length;
            var (way, first) = (factor.Groups["over"].Success ? -sign : sign, factors.Count);
            if (!(factor.Groups["word"] is { Success: true } word ? Named(word.Value, way) : Bracketed(way, first)))
            {
                return false;
            }
        }

        return true;
    }

    private bool Named(string word, int way)
    {
        var power = Power();
        if (Word(word, power) is not { } units)
        {
            return false;
        }

        showsAsTyped &= string.Concat(units.Select(unit => unit.Symbol)) == word && (units.Length == 1 || power == 1);
        factors.AddRange(units.Select((unit, i) => (unit, i == units.Length - 1 ? way * power : way)));
        return true;
    }

    private bool Bracketed(int way, int first)
    {
        if (!Product(way) || factors.Count == first || Closing().Match(text, at) is not { Success: true } closing)
        {
            return false;
        }

        (at, showsAsTyped) = (at + closing.Length, false);
        var power = Power();
        for (var i = first; i < factors.Count; i++)
        {
            factors[i] = (factors[i].Unit, Math.Clamp(factors[i].Power * power, -10 * LargestPower, 10 * LargestPower));
        }

        return true;
    }

    private int Power()
    {
        var match = Exponent().Match(text, at);
        at += match.Length;
        return match.Success
            ? int.Parse(match.Groups["power"].Value.Replace(" ", "", StringComparison.Ordinal), CultureInfo.InvariantCulture)
            : 1;
    }

    private string Symbol()
    {
        static string Raised(Unit unit, int power) => unit.Symbol + (power == 1 ? "" : Typography.Raised($"^{power}"));
        return string.Concat(
            factors.Select(
                (factor, i) =>
                    i == 0
                        ? Raised(factor.Unit, factor.Power)
                        : (factor.Power < 0 ? "/" : ".") + Raised(factor.Unit, Math.Abs(factor.Power))
            )
        );
    }

    [GeneratedRegex(@"\G *(?:(?<over>/)|[.*×]|(?<=\p{L})-)? *(?:(?<word>[°%]|\p{L}{1,16}(?!\p{L}))|\()")]
    private static partial Regex Factor();

    [GeneratedRegex(@"\G *\)")]
    private static partial Regex Closing();

    [GeneratedRegex(@"\G(?: *(?:\^|\*\*) *(?:[({] *(?<power>-? *[0-9]) *[)}]|(?<power>-?[0-9]))|(?<power>-[0-9]|[1-6]))(?![0-9])")]
    private static partial Regex Exponent();

    [GeneratedRegex(@"(?<=[\p{L}°%])-[0-9]")]
    private static partial Regex BareMinus();

    [GeneratedRegex(@"^(?:[.,/]?[0-9]| *[°%])")]
    private static partial Regex MoreOfANumber();

    [GeneratedRegex(@"/ *\p{L}+$")]
    private static partial Regex Divisor();

    [GeneratedRegex(@"^ *(\p{L}+[2-4]?(?:[./]\p{L}+[2-4]?)*)")]
    private static partial Regex NextUnit();

    [GeneratedRegex(@"\b((?i:giga|m[ée]ga|kilo|hecto|d[ée][ck]a|d[ée]ci|centi|milli|micro|mu))[ -]+(?!p[ae]r\b)(?=\p{L})")]
    private static partial Regex LoosePrefix();

    [GeneratedRegex(
        @"(?<percent>\b(?:per|pour) cent\b)|(?<per> *\bp[ae]r\b *)|\b(?:square|sq\.?) +(?<square>\p{L}+)|\b(?:cubic"
            + @"|cu\.?) +(?<cubic>\p{L}+)"
            + @"|(?<squared> +(?:squared|(?:au +)?carr[ée]e?s?)\b)|(?<cubed> +(?:cubed|(?:au +)?cubes?)\b)"
            + @"|\b(?<symbol>pound|livre|lb|kilogramm?e?|kg)s?[ -]force\b|\b(?<pounds>pound|lb)s?[ -]mass\b|(?<idle>[ -]vapeur\b"
            + @"|(?<=horse)[ -])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Phrasing();
}

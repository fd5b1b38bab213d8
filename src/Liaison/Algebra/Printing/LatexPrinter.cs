using System.Text;

namespace Liaison.Algebra;

/// <summary>LaTeX that KaTeX, MathJax and pdflatex all accept.</summary>
internal sealed class LatexPrinter(Language language) : Printer(language)
{
    /// <summary>A name with its subscript, and a dot or an arrow over its stem.</summary>
    public static string Of(string name, string? accent = null)
    {
        var (stem, subscript, primes, greek) = Spelling.Of(name);
        var letter = greek switch
        {
            "phi" or "epsilon" => @"\var" + greek,
            not null => @"\" + greek,
            _ when accent == @"\vec" && stem is "i" or "j" => $@"\{stem}math",
            _ => stem is [var only] && char.IsAsciiLetterOrDigit(only) ? stem : Word(stem, @"\mathit"),
        };
        return (accent is null ? letter : $"{accent}{{{letter}}}") + primes + (subscript.Length == 0 ? "" : $"_{{{Subscript(subscript)}}}");
    }

    private static string Subscript(string text)
    {
        if (text.All(char.IsAsciiDigit) || (text.Length <= 2 && text.All(char.IsAsciiLetterOrDigit)))
        {
            return text;
        }

        return Spelling.Of(text).GreekName is not null ? Of(text) : Word(text.Replace('_', ','), @"\mathrm");
    }

    /// <summary>A body's or a basis's name, which may be any text.</summary>
    public static string Label(string name) =>
        name.All(char.IsAsciiDigit) ? name
        : name is [var first, ..] && char.IsAsciiLetter(first) && name.Skip(1).All(char.IsAsciiDigit) ? Of(name)
        : Word(name, @"\mathrm");

    public override string Sign(string sign) =>
        sign switch
        {
            "∧" => @"\wedge",
            "·" => @"\cdot",
            "≈" => @"\approx",
            "≠" => @"\neq",
            "≤" => @"\leq",
            "≥" => @"\geq",
            "<" => @"\lt",
            ">" => @"\gt",
            "⇒" => @"\;\Rightarrow\;",
            "⇔" => @"\;\Leftrightarrow\;",
            _ => sign,
        };

    protected override string Bracket(string inner) =>
        inner.Contains(@"\frac", StringComparison.Ordinal)
        || inner.Contains(@"\sqrt", StringComparison.Ordinal)
        || inner.Contains(@"\overrightarrow", StringComparison.Ordinal)
        || inner.Contains(@"\begin", StringComparison.Ordinal)
            ? $@"\left({inner}\right)"
            : $"({inner})";

    protected override string Template(Notation notation) => notation.Latex;

    protected override string Decimal(string digits) => HasDecimalComma ? digits.Replace(".", "{,}", StringComparison.Ordinal) : digits;

    protected override string Special(Expr expr) =>
        expr switch
        {
            Name { IsVector: true } name => Of(name.Text, @"\vec"),
            Name { Order: > 2 } name => $"{{{Of(name.Text)}}}^{{({name.Order})}}",
            Name name => Of(
                name.Text,
                name.Order switch
                {
                    1 => @"\dot",
                    2 => @"\ddot",
                    _ => null,
                }
            ),
            Measure measure => Print(expr.Children[0], Binding.Power) + UnitOf(measure.Unit),
            Product => Factors(expr.Children),
            Quotient => $@"\frac{{{Print(expr.Children[0])}}}{{{Print(expr.Children[1])}}}",
            Power { Children: [Call { Function: "sin" or "cos" or "tan" } call, Number exponent] } => Applied(
                call,
                $"^{{{Print(exponent)}}}"
            ),
            Power => $"{Base(expr.Children[0])}^{{{Print(expr.Children[1])}}}",
            Call { Function: "sqrt" } => $@"\sqrt{{{Print(expr.Children[0])}}}",
            Call { Function: "abs" } => $@"\left\lvert {Print(expr.Children[0])}\right\rvert ",
            Call call => Applied(call, ""),
            Words words => $@"\text{{{Escape.LatexText(words.Phrase.ToString())}}}",
            _ => throw new ArgumentOutOfRangeException(nameof(expr)),
        };

    private static string Word(string word, string font) =>
        word.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == ',')
            ? $"{font}{{{word}}}"
            : $@"\text{{{Escape.LatexText(word)}}}";

    private static string UnitOf(Unit unit)
    {
        if (unit.Symbol == "°")
        {
            return @"^{\circ}";
        }

        var symbol = new StringBuilder();
        var plain = Typography.Plain(Typography.Raised(unit.Symbol));
        for (var i = 0; i < plain.Length; i++)
        {
            var raised = plain[i] == '^' ? plain.Skip(i + 1).TakeWhile(sign => sign == '-' || char.IsAsciiDigit(sign)).Count() : 0;
            symbol.Append(
                raised > 0
                    ? $"^{{{plain.Substring(i + 1, raised)}}}"
                    : plain[i] switch
                    {
                        '.' or '*' or ' ' => @"{\cdot}",
                        '%' => @"\%",
                        '°' => @"{}^{\circ}",
                        'µ' or 'μ' => @"\mu ",
                        var letter => letter.ToString(),
                    }
            );
            i += raised;
        }

        return $@"\;\mathrm{{{symbol}}}";
    }

    private string Base(Expr value) =>
        value is Call { Function: not "abs" } or Name { Order: > 2 } ? Bracket(Print(value)) : Print(value, Binding.Atom);

    private string Factors(IReadOnlyList<Expr> factors)
    {
        string Gap(Expr before, Expr factor, string printed) =>
            factor switch
            {
                _ when char.IsAsciiDigit(printed[0]) || (factor is Quotient && before is Number) => @" \times ",
                Call { Function: not ("sqrt" or "abs") } or Power { Children: [Call { Function: "sin" or "cos" or "tan" }, Number] } => "",
                _ => @"\,",
            };
        var printed = factors.Select(factor => Print(factor, Binding.Product));
        return string.Concat(printed.Select((text, i) => i == 0 ? text : Gap(factors[i - 1], factors[i], text) + text));
    }

    private string Applied(Call call, string exponent)
    {
        var function = call.Function switch
        {
            "asin" or "acos" or "atan" => @"\arc" + call.Function[1..],
            "atan2" => @"\operatorname{atan2}",
            var other => @"\" + other,
        };
        var arguments = string.Join(HasDecimalComma ? @"\,;\ " : @",\ ", call.Children.Select(Print));
        var isBare = call.Children is [Name] && call.Function is "sin" or "cos" or "tan" or "cot";
        return function + exponent + (isBare ? " " + arguments : Bracket(arguments));
    }
}

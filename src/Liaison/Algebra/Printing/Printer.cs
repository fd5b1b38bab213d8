using System.Globalization;
using System.Text;

namespace Liaison.Algebra;

/// <summary>What the two printers share: where brackets go, and the signs of a sum.</summary>
internal abstract class Printer(Language language)
{
    protected bool HasDecimalComma => language == Language.French;

    public string Print(Expr expr)
    {
        Work.Spend(1);
        return expr switch
        {
            Number number => Digits(number),
            Sum => string.Concat(expr.Children.Select((term, i) => Term(term, i == 0))),
            Negation negation => "-" + Print(negation.Operand, Binding.Infix),
            Relation relation => string.Join($" {Sign(relation.Sign)} ", relation.Children.Select(Print)),
            Infix infix =>
                $"{Print(infix.Children[0], Binding.Product)} {Sign(infix.Sign.ToString())} {Print(infix.Children[1], Binding.Product)}",
            Notation notation => Fill(Template(notation), notation.Children),
            _ => Special(expr),
        };
    }

    /// <summary>A term with the sign that joins it to those before.</summary>
    public string Term(Expr term, bool isFirst) =>
        isFirst ? Print(term, Binding.Negation)
        : term is Negation negation ? " - " + Print(negation.Operand, Binding.Infix)
        : " + " + Print(term, term is Notation ? Binding.Sum : Binding.Infix);

    public abstract string Sign(string sign);

    protected string Print(Expr expr, Binding least) => expr.Binding < least ? Bracket(Print(expr)) : Print(expr);

    protected abstract string Bracket(string inner);

    protected abstract string Template(Notation notation);

    protected abstract string Decimal(string digits);

    protected abstract string Special(Expr expr);

    private string Digits(Number number) => Decimal(Rationals.Decimals(number.Value) ?? Wording.Digits(number.Value.ToDouble(), 15));

    private string Fill(string template, IReadOnlyList<Expr> arguments)
    {
        var filled = new StringBuilder();
        for (var i = 0; i < template.Length; i++)
        {
            var digits = template[i] == '#' && arguments.Count > 0 ? template.Skip(i + 1).TakeWhile(char.IsAsciiDigit).Count() : 0;
            filled.Append(
                digits == 0 ? template[i] : Print(arguments[int.Parse(template.AsSpan(i + 1, digits), CultureInfo.InvariantCulture)])
            );
            i += digits;
        }

        return filled.ToString();
    }
}

/// <summary>Plain text in the syntax of the files.</summary>
internal sealed class TextPrinter(Language language) : Printer(language)
{
    public override string Sign(string sign) => sign;

    protected override string Bracket(string inner) => $"({inner})";

    protected override string Template(Notation notation) => notation.Text;

    protected override string Decimal(string digits) => HasDecimalComma ? digits.Replace('.', ',') : digits;

    protected override string Special(Expr expr) =>
        expr switch
        {
            Name name => name.Text + new string('\'', name.Order),
            Measure measure => Print(expr.Children[0], Binding.Power) + (measure.Unit.Symbol == "°" ? "" : " ") + measure.Unit.Symbol,
            Product => string.Join('*', expr.Children.Select(factor => Print(factor, Binding.Product))),
            Quotient => $"{Print(expr.Children[0], Binding.Product)}/{Print(expr.Children[1], Binding.Power)}",
            Power => $"{Print(expr.Children[0], Binding.Atom)}^{Print(expr.Children[1], Binding.Atom)}",
            Call call => $"{call.Function}({string.Join(HasDecimalComma ? "; " : ", ", expr.Children.Select(Print))})",
            Words words => words.Phrase.ToString(),
            _ => throw new ArgumentOutOfRangeException(nameof(expr)),
        };
}

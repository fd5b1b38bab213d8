using System.Collections;
using System.Globalization;
using System.Text;
using Liaison.Algebra;

namespace Liaison;

/// <summary>
/// A sentence before it has a language: a key of the wording, and what fills its <c>{0}</c>, <c>{1}</c>.
/// An argument is a formula, a number, a quantity, a phrase, a list of these, or else a user's text, which stays text.
/// </summary>
internal sealed record Phrase(string Key, params object[] Arguments)
{
    public static readonly Phrase Empty = new("empty");

    private enum Medium
    {
        Text,
        Markdown,
        Latex,
    }

    public bool IsEmpty => Key == Empty.Key;

    /// <summary>A user's own words, in no language of ours.</summary>
    public static Phrase Verbatim(string text) => new("verbatim", text);

    /// <summary>This sentence, then another.</summary>
    public Phrase Then(Phrase? next) =>
        (this, next) switch
        {
            (_, null or { IsEmpty: true }) => this,
            ({ IsEmpty: true }, _) => next,
            _ => new("then", this, next),
        };

    public override string ToString() => Render(this, Medium.Text);

    public string ToMarkdown() => Render(this, Medium.Markdown);

    /// <summary>For the text mode of a LaTeX document.</summary>
    public string ToLatex() => Render(this, Medium.Latex);

    private static string Render(object argument, Medium medium) =>
        argument switch
        {
            Phrase phrase => Fill(phrase, medium),
            IFormula formula when medium == Medium.Text => formula.ToExpr().ToText(Wording.Language),
            IFormula formula => "$" + formula.ToExpr().ToLatex(Wording.Language) + "$",
            double number => Wording.Number(number),
            int count => count.ToString(CultureInfo.InvariantCulture),
            IEnumerable items and not string => List([.. items.Cast<object>().Select(item => Render(item, medium))]),
            _ when medium == Medium.Markdown => Escape.Markdown(argument.ToString() ?? ""),
            _ when medium == Medium.Latex => Escape.LatexText(argument.ToString() ?? ""),
            _ => argument.ToString() ?? "",
        };

    private static string List(string[] items) =>
        items.Length < 2 ? string.Concat(items) : $"{string.Join(", ", items[..^1])} {Wording.Of("and")} {items[^1]}";

    private static string Fill(Phrase phrase, Medium medium)
    {
        var template = Wording.Of(phrase.Key);
        var filled = new StringBuilder();
        for (var i = 0; i < template.Length; i++)
        {
            if (template[i] == '{' && i + 2 < template.Length && char.IsAsciiDigit(template[i + 1]) && template[i + 2] == '}')
            {
                filled.Append(Render(phrase.Arguments[template[i + 1] - '0'], medium));
                i += 2;
            }
            else
            {
                filled.Append(medium == Medium.Latex ? Escape.LatexText(template[i].ToString()) : template[i]);
            }
        }

        return filled.ToString();
    }
}

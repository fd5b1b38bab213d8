using Liaison.Algebra;

namespace Liaison.Derivations;

/// <summary>Breaks a long formula at its equals signs, then between its terms, so that it fits a page.</summary>
internal static class LineBreaker
{
    private const int PageWidth = 52;

    public static string Display(Expr line, bool boxed)
    {
        var latex = Width(line) <= PageWidth || line is not (Relation or Sum) ? line.ToLatex(Wording.Language) : Aligned(line);
        return boxed ? $@"\boxed{{{latex}}}" : latex;
    }

    private static string Aligned(Expr line)
    {
        var printer = new LatexPrinter(Wording.Language);
        var (sides, sign) = line is Relation relation ? (relation.Children, printer.Sign(relation.Sign)) : ([line], "");
        var hasHead = sides.Count > 1 && Width(sides[0]) <= PageWidth / 3;
        var room = PageWidth - (hasHead ? Width(sides[0]) : 0);
        var rows = new List<string>();
        foreach (var (i, side) in sides.Index().Skip(hasHead ? 1 : 0))
        {
            if (i > 0 && rows.Count > 0 && side.Size == 1)
            {
                rows[^1] += $" {sign} {printer.Print(side)}";
                continue;
            }

            var lead = i == 0 ? "&" : $"{(hasHead && i == 1 ? printer.Print(sides[0]) : "")} &{sign} ";
            rows.AddRange(Wrap(side, room, printer).Select((row, k) => (k == 0 ? lead : @"&\quad ") + row));
        }

        return @"\begin{aligned}" + string.Join(@" \\ ", rows) + @"\end{aligned}";
    }

    private static List<string> Wrap(Expr side, int room, LatexPrinter printer)
    {
        // A long bracket in a product is opened on one row and closed on another.
        if (
            Width(side) > room
            && Unsigned(side) is Product product
            && product.Children.MaxBy(Width) is Sum inner
            && Width(inner) > room / 2
        )
        {
            var at = product.Children.TakeWhile(factor => factor != inner).Count();
            string Around(IEnumerable<Expr> factors) => factors.Any() ? printer.Print(new Product([.. factors])) : "";
            var inside = Wrap(inner, room - (Width(side) - Width(inner)), printer);
            inside[0] = $@"{(side is Negation ? "-" : "")}{Around(product.Children.Take(at))}\big({inside[0]}";
            inside[^1] += $@"\big)\,{Around(product.Children.Skip(at + 1))}";
            return inside;
        }

        if (side is not Sum)
        {
            return [printer.Print(side)];
        }

        var (rows, used) = (new List<string>(), 0);
        foreach (var (i, term) in side.Children.Index())
        {
            if (Width(term) > room && Unsigned(term) is Product)
            {
                var wrapped = Wrap(term, room, printer);
                rows.AddRange(wrapped.Select((row, k) => k == 0 && i > 0 && term is not Negation ? " + " + row : row));
                used = room;
            }
            else if (i == 0 || used + Width(term) > room)
            {
                rows.Add(printer.Term(term, i == 0));
                used = Width(term);
            }
            else
            {
                rows[^1] += printer.Term(term, false);
                used += Width(term) + 1;
            }
        }

        return rows;
    }

    private static Expr Unsigned(Expr term) => term is Negation negation ? negation.Operand : term;

    /// <summary>About how wide it is typeset, in letters with their subscripts.</summary>
    private static int Width(Expr expr) =>
        expr switch
        {
            Quotient => 1 + expr.Children.Max(Width),
            Power => Width(expr.Children[0]) + (expr.Children[0] is Sum ? 1 : 0),
            Call call => (call.Function.Length > 3 && call.Function != "sqrt" ? 4 : 2) + expr.Children.Sum(Width),
            Notation { Children.Count: > 0 } notation when notation.Latex.Contains(@"\begin", StringComparison.Ordinal) => 4
                + expr.Children.Max(Width),
            Notation => 1 + expr.Children.Sum(Width),
            Words words => words.Phrase.ToString().Length / 2,
            Product => expr.Children.Sum(factor => Width(factor) + (factor is Sum ? 1 : 0)),
            Sum or Relation or Infix => expr.Children.Sum(term => Width(Unsigned(term)) + 1),
            _ => 1 + expr.Children.Sum(Width),
        };
}

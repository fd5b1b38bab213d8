using System.Text.RegularExpressions;

namespace Liaison.Exercises;

/// <summary>Lets an author's formula into a LaTeX document only when it can do nothing there but be typeset.</summary>
internal static partial class SafeMaths
{
    private static readonly HashSet<string> Commands =
    [
        .. """
            alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho varrho sigma tau upsilon
            phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega ell imath jmath infty partial nabla emptyset varnothing
            sin cos tan cot arcsin arccos arctan exp ln log min max lim det operatorname bmod pmod frac dfrac tfrac sqrt int iint iiint oint sum prod
            vec overrightarrow dot ddot hat widehat bar overline underline tilde boxed overbrace underbrace
            text textrm textbf textit mathrm mathbf mathit mathcal mathbb boldsymbol displaystyle textstyle
            left right big Big bigl bigr Bigl Bigr langle rangle lvert rvert lVert rVert vert Vert mid lbrace rbrace lfloor rfloor lceil rceil
            cdot times div pm mp wedge land vee circ ast star prime cdots ldots dots cup cap setminus otimes oplus angle triangle
            le leq leqslant ge geq geqslant lt gt ne neq approx simeq sim equiv propto ll gg in notin subset perp parallel forall exists
            to rightarrow leftarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow implies iff mapsto quad qquad
            """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
    ];

    /// <summary>Null when it has another command, or braces or environments that do not pair.</summary>
    public static string? TryWrite(string maths)
    {
        var open = new Stack<string>();
        bool Opened(string what)
        {
            open.Push(what);
            return true;
        }

        foreach (
            var token in Token()
                .Matches(maths)
                .Select(match => (Text: match.Value, Name: match.Groups["name"].Value, Kind: match.Groups["kind"].Value))
        )
        {
            var pair = token.Name is "left" or "right" ? "left" : token.Kind;
            var isSafe = token switch
            {
                (_, "begin" or "end", "") => false,
                ("{", _, _) or (_, "begin" or "left", _) => Opened(pair),
                ("}", _, _) or (_, "end" or "right", _) => open.TryPop(out var last) && last == pair,
                ("&" or @"\\", _, _) => open.TryPeek(out var inside) && inside is not ("" or "left"),
                (_, "", _) => token.Text is ['\\', ',' or ';' or ':' or '!' or ' ' or '{' or '}' or '|' or '%' or '_'],
                _ => Commands.Contains(token.Name),
            };
            if (!isSafe)
            {
                return null;
            }
        }

        return open.Count > 0
            ? null
            : Sign()
                .Replace(maths, sign => sign.Value switch
                    {
                        "%" => @"\%",
                        "°" => @"{}^{\circ}",
                        var other => $@"\text{{{other}}}",
                    });
    }

    [GeneratedRegex(
        @"\\(?<name>begin|end)\{(?<kind>[pbBv]?matrix|array|cases|aligned)\}|\\(?<name>[A-Za-z]+)|\\.?|\^\^|[{}&#]|[\p{Cc}-[\n]]",
        RegexOptions.Singleline
    )]
    private static partial Regex Token();

    [GeneratedRegex(@"(?<!\\)%|[^\u0000-\u007f]+")]
    private static partial Regex Sign();
}

using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Geometry;

/// <summary>In a formula: <c>d/dt(L*x2, 0)</c> or <c>d/dt[L*x2]_0</c>. A scalar needs no observer.</summary>
internal sealed partial class TimeDerivative(Expr operand, string? observer) : Notation("d/dt(#0)", @"\frac{d}{dt}\left(#0\right)", operand)
{
    /// <summary>The name of the basis that it is seen from.</summary>
    public string? Observer => observer;

    /// <summary>The one that starts at a place of a text, and its end; null when none does.</summary>
    public static (Expr Part, int End)? At(string text, int at, Func<string, Expr> parse)
    {
        if (
            text[at] != 'd'
            || Operator().Match(text, at) is not { Success: true } sign
            || TermSyntax.EndOfBrackets(text, at + sign.Length) is not (> 0 and var end)
        )
        {
            return null;
        }

        var inside = text[(at + sign.Length + 1)..(end - 1)];
        if (Subscript().Match(text, end) is { Success: true } below)
        {
            return (new TimeDerivative(parse(inside), below.Groups["basis"].Value), end + below.Length);
        }

        var last = LastArgument().Match(inside);
        return (
            last.Success ? new TimeDerivative(parse(inside[..last.Index]), last.Groups["basis"].Value.Trim()) : new(parse(inside), null),
            end
        );
    }

    public override Expr With(Expr[] children) => new TimeDerivative(children[0], observer);

    [GeneratedRegex(@"\Gd\s*/\s*dt\s*")]
    private static partial Regex Operator();

    [GeneratedRegex(@"\G\s*[_|]\s*\{?(?<basis>\w+)\}?")]
    private static partial Regex Subscript();

    [GeneratedRegex(@"[,;](?<basis>[^,;()]+)$")]
    private static partial Regex LastArgument();
}

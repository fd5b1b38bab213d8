using System.Text.RegularExpressions;
using Signs = System.Collections.Generic.List<(char Sign, int At)>;

namespace Liaison.Algebra;

/// <summary>Turns pasted LaTeX into plain syntax.</summary>
internal sealed partial class LatexReader(Transcript source)
{
    private readonly string text = source.Text;
    private readonly Stack<string> environments = [];
    private int at;
    private int depth;

    public static bool IsNeededFor(string text) => Markup().IsMatch(text);

    public Transcript Read()
    {
        var signs = new Signs();
        while (at < text.Length)
        {
            Append(signs);
        }

        return source.Rewritten(signs);
    }

    private static string Spelt(Signs signs) => string.Concat(signs.Select(sign => sign.Sign));

    private static Signs Tight(Signs signs) => signs.FindAll(sign => sign.Sign != ' ');

    private bool IsInAlignment =>
        environments.TryPeek(out var name) && (name.StartsWith("align", StringComparison.Ordinal) || name is "gathered" or "split");

    /// <summary>Reads one sign, one group, or one command with its arguments.</summary>
    private void Append(Signs signs)
    {
        var start = at;
        Signs Of(string written) => [.. written.Select(sign => (sign, start))];
        if (++depth > Parser.DeepestNesting)
        {
            throw source.Refuse(at, new("nested-too-deep", Parser.DeepestNesting));
        }

        signs.AddRange(
            text[at++] switch
            {
                '\\' => Command(Of),
                '{' => Group(start) is var group && IsWhole(Spelt(group).Trim()) ? [.. group] : [.. Of("{"), .. group, ('}', at - 1)],
                '_' => Lowered(Argument(), signs, Of),
                '^' when text.AsSpan(at).TrimStart(' ') is ['{' or '\\', ..] => Argument() is var raised
                && Spelt(raised).Trim() is "°" or "'" or "''"
                    ? Tight(raised)
                    : [.. Of("^("), .. raised, .. Of(")")],
                '&' => Of(environments.Count == 0 || IsInAlignment ? " " : ", "),
                '$' or '~' => Of(" "),
                '\n' when environments.Count > 0 => Of(" "),
                var other => Of(other.ToString()),
            }
        );
        depth--;

        // Braces round one name or one sign are LaTeX's own, and no brackets.
        static bool IsWhole(string inner) =>
            inner.Length <= 1
            || (char.IsLetter(inner[0]) && inner.All(sign => char.IsLetterOrDigit(sign) || sign is '_' or '\u0307' or '\u0308'));
    }

    /// <summary>A subscript joins its name, unless it names bodies: <c>V_{B\in 2/0}</c> is V(B,2/0).</summary>
    private static Signs Lowered(Signs index, Signs before, Func<string, Signs> of)
    {
        while (before is [.., (' ', _)])
        {
            before.RemoveAt(before.Count - 1);
        }

        return index.Exists(sign => sign.Sign is '/' or '>' or '→')
            ? [.. of("("), .. index, .. of(")")]
            : [.. of("_"), .. Tight(index), .. of(index.Count > 1 ? " " : "")];
    }

    private Signs Command(Func<string, Signs> of)
    {
        var length = Math.Min(text.Length - at, Math.Max(1, text.Skip(at).TakeWhile(char.IsAsciiLetter).Count()));
        var name = text.Substring(at, length);
        at += length;
        at += name is "left" or "right" or "mleft" or "mright" && text.AsSpan(at) is ['.', ..] ? 1 : 0;
        at += Settings().Match(text, at).Length;
        if (name.EndsWith("frac", StringComparison.Ordinal) && MixedNumber().IsMatch(text, at))
        {
            throw source.Refuse(at - length - 1, new("two-numbers"));
        }

        return name switch
        {
            "sqrt" => Filled(Option() is { Length: > 0 } root ? $"((#1)^(1/{root.Replace('#', ' ')}))" : " sqrt(#1)", of),
            "dot" or "ddot" => [.. of(" "), .. Tight(Argument()), .. of(name == "dot" ? "\u0307" : "\u0308")],
            "overset" or "stackrel" when DotAbove().Match(text, at) is { Success: true } dot => Dotted(dot, of),
            "begin" or "end" => of(Environment(Spelt(Argument()), name == "begin")),
            "\\" => of(Option() is var _ && (environments.Count == 0 || IsInAlignment) ? "\n" : ";"),
            "qty" when text.AsSpan(at) is ['(' or '[', ..] => [],
            _ when LatexCommands.IsIdle(name) => Filled(" ", of, count: 1),
            _ => Filled(LatexCommands.Meaning(name), of),
        };
    }

    private Signs Dotted(Match dot, Func<string, Signs> of)
    {
        at += dot.Length;
        return [.. of(" "), .. Tight(Argument()), .. of(new('\u0307', dot.Groups["dot"].Captures.Count))];
    }

    /// <summary>A meaning, with the command's arguments in place of its <c>#1</c>, <c>#2</c>.</summary>
    private Signs Filled(string meaning, Func<string, Signs> of, int? count = null)
    {
        var pieces = meaning.Length > 1 ? meaning.Split('#') : [meaning];
        count ??= pieces.Skip(1).Select(piece => piece[0] - '0').DefaultIfEmpty(0).Max();
        var arguments = Enumerable.Range(0, count.Value).Select(_ => Argument()).ToList();
        return [.. of(pieces[0]), .. pieces.Skip(1).SelectMany(piece => arguments[piece[0] - '1'].Concat(of(piece[1..])))];
    }

    private string Environment(string name, bool opens)
    {
        if (opens)
        {
            environments.Push(name);
            _ = name == "array" ? Argument() : null;
        }
        else
        {
            environments.TryPop(out _);
        }

        var bracket = opens ? "(" : ")";
        return name is "pmatrix" or "bmatrix" or "Bmatrix" ? bracket : " ";
    }

    /// <summary>What stands in square brackets just after a command.</summary>
    private string? Option()
    {
        if (text.AsSpan(at) is not ['[', ..] || text.IndexOf(']', at) is not (> 0 and var end))
        {
            return null;
        }

        var option = text[(at + 1)..end];
        at = end + 1;
        return option;
    }

    private Signs Argument()
    {
        at += text.Skip(at).TakeWhile(sign => sign == ' ').Count();
        if (at == text.Length)
        {
            throw source.Refuse(at, new("ends-early"));
        }

        if (text[at] == '{')
        {
            return Group(at++);
        }

        var signs = new Signs();
        Append(signs);
        return signs;
    }

    private Signs Group(int opening)
    {
        var signs = new Signs();
        while (at < text.Length && text[at] != '}')
        {
            Append(signs);
        }

        return at++ < text.Length ? signs : throw source.Refuse(opening, new("bracket-not-closed"));
    }

    [GeneratedRegex(@"[\\$]|_\{|\{,\}")]
    private static partial Regex Markup();

    // siunitx's, as in \SI[per-mode=symbol]{3}{\metre\per\second}.
    [GeneratedRegex(@"\G(?<=\\(?:SI|si|qty|unit|num|ang))\[[^\]]*\]")]
    private static partial Regex Settings();

    // 2\frac{1}{2} is two and a half to some, and one to others.
    [GeneratedRegex(@"\G(?<=(?<![\^_\p{L}0-9.,])[0-9]+ *\\[a-z]*frac)(?:\{[0-9]+\}\{[0-9]+\}|[0-9]{2})")]
    private static partial Regex MixedNumber();

    [GeneratedRegex(@"\G\{ *(?:(?<dot>[.*]|\\cdot|\\bullet) *){1,2}\}")]
    private static partial Regex DotAbove();
}

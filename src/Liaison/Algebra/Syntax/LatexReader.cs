using Signs = System.Collections.Generic.List<(char Sign, int At)>;

namespace Liaison.Algebra;

/// <summary>Turns pasted LaTeX into plain syntax. A command that it does not know leaves its name: <c>\theta</c>, <c>\cos</c>.</summary>
internal sealed class LatexReader(Transcript source)
{
    private static readonly Dictionary<string, string> Meanings = new (string Commands, string Meaning)[]
    {
        ("left right big Big bigl bigr Bigl Bigr bigg Bigg biggl biggr middle displaystyle textstyle rm ! ( ) [ ]", ""),
        (", ; : quad qquad space enspace thinspace", " "),
        ("cdot ast bullet", "*"),
        ("times", "×"),
        ("div", "/"),
        ("wedge land", "∧"),
        ("pm", "±"),
        ("mp", "∓"),
        ("approx simeq", "≈"),
        ("vert lvert rvert Vert lVert rVert mid |", "|"),
        ("lbrace", "{"),
        ("rbrace", "}"),
        ("lbrack", "["),
        ("rbrack", "]"),
        ("to rightarrow", "->"),
        ("in", ","),
        ("forall", "∀"),
        ("le leq", "≤"),
        ("ge geq", "≥"),
        ("Rightarrow Leftrightarrow implies iff", "⇒"),
        ("circ degree", "°"),
        ("prime", "'"),
        ("imath", "i"),
        ("jmath", "j"),
        ("ell", " l"),
        ("varphi", " phi"),
        ("varepsilon", " epsilon"),
        ("vartheta", " theta"),
        ("varrho", " rho"),
    }
        .SelectMany(row => row.Commands.Split(' ').Select(command => (command, row.Meaning)))
        .ToDictionary();

    private static readonly string[] Styles =
    [
        "vec",
        "overrightarrow",
        "hat",
        "bm",
        "boldsymbol",
        "mathbf",
        "mathrm",
        "mathit",
        "mathcal",
        "text",
        "textrm",
        "mbox",
        "operatorname",
        "boxed",
    ];

    private readonly string text = source.Text;
    private readonly Stack<string> environments = [];
    private int at;
    private int depth;

    public static bool IsNeededFor(string text) => text.AsSpan().ContainsAny('\\', '$') || text.Contains("_{", StringComparison.Ordinal);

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
        at += name is "left" or "right" && text.AsSpan(at) is ['.', ..] ? 1 : 0;
        return name switch
        {
            "frac" or "dfrac" or "tfrac" or "cfrac" => [.. of("(("), .. Argument(), .. of(")/("), .. Argument(), .. of("))")],
            "sqrt" => Option() is { } root
                ? [.. of("(("), .. Argument(), .. of($")^(1/{root}))")]
                : [.. of(" sqrt("), .. Argument(), .. of(")")],
            "dot" or "ddot" => [.. of(" "), .. Tight(Argument()), .. of(name == "dot" ? "\u0307" : "\u0308")],
            "begin" or "end" => of(Environment(Spelt(Argument()), name == "begin")),
            "\\" => of(Option() is var _ && (environments.Count == 0 || IsInAlignment) ? "\n" : ";"),
            _ when Styles.Contains(name) => [.. of(" "), .. Argument()],
            _ => of(Meanings.GetValueOrDefault(name) ?? (name.Length > 1 ? " " + name : name)),
        };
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

        return name is "pmatrix" or "bmatrix" or "Bmatrix"
            ? opens
                ? "("
                : ")"
            : " ";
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
}

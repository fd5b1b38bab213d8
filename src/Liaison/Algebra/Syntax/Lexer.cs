using System.Text;
using System.Text.RegularExpressions;

namespace Liaison.Algebra;

/// <summary>A number, a name, a function, or else a sign. <c>Start</c> and <c>End</c> are places in the text.</summary>
internal sealed record Token(int Start, int End, char Sign = '\0', Expr? Value = null, string? Function = null);

/// <summary>Cuts an expression, as people type it, into tokens.</summary>
internal sealed partial class Lexer(Transcript source, Vocabulary vocabulary)
{
    private const int LongestWord = 60;
    private const int MostDigits = 40;

    private static readonly (string Suffix, int Order)[] RateSuffixes =
    [
        ("\u0307\u0307", 2),
        ("\u0308", 2),
        ("\u0307", 1),
        ("dotdot", 2),
        ("dot_dot", 2),
        ("ddot", 2),
        ("dot", 1),
        ("pointpoint", 2),
        ("point", 1),
    ];

    // These reserve no name: a file may call a constant "norm".
    private static readonly Dictionary<string, string> OtherFunctions = new(StringComparer.OrdinalIgnoreCase)
    {
        ["racine"] = "sqrt",
        ["rac"] = "sqrt",
        ["norm"] = "abs",
        ["norme"] = "abs",
        ["arctg"] = "atan",
        ["cotg"] = "cot",
        ["pow"] = "pow",
        ["power"] = "pow",
        ["puissance"] = "pow",
        ["hypot"] = "hypot",
        ["sec"] = "sec",
        ["csc"] = "csc",
        ["cosec"] = "csc",
    };

    private readonly string text = source.Text.Replace('\n', ' ');
    private readonly List<Token> tokens = [];

    // For each open bracket, whether a comma between two digits separates arguments there.
    private readonly Stack<bool> commaSeparates = [];

    public List<Token> Read()
    {
        for (var at = 0; at < text.Length;)
        {
            at = text[at] switch
            {
                ' ' => at + 1,
                _ when StartsNumber(at) => ReadNumber(at),
                _ when IsTimesSign(at) => Add(new(at, at + 1, '*')),
                var letter when char.IsLetter(letter) => ReadWord(at),
                var raised when Typography.Superscripts.Contains(raised, StringComparison.Ordinal) => ReadRaised(at),
                _ => ReadSign(at),
            };
        }

        return tokens;
    }

    [GeneratedRegex(@"\G *(?<part>[./]?(?<word>[°%]|\p{L}+)(?:(?:\^-?[0-9]|-[0-9]|[2-4])(?![.,]?[0-9])|\^\(-?[0-9]\)|[⁻¹²³⁴]+)?)+")]
    private static partial Regex UnitAfterNumber();

    [GeneratedRegex(@"\G[.xX] *10[\^⁰¹²³⁴-⁹⁻]")]
    private static partial Regex TimesTenToThe();

    private bool StartsNumber(int at) =>
        char.IsAsciiDigit(text[at])
        || (
            text[at] == '.'
            && at + 1 < text.Length
            && char.IsAsciiDigit(text[at + 1])
            && tokens is [] or [.., { Value: null, Sign: not (')' or '\'') }]
            && Numeral.At(text, at).Text.Length > 0
        );

    /// <summary>The x of <c>2 x 10^5</c>.</summary>
    private bool IsTimesSign(int at) =>
        text[at] != '.'
        && tokens is [.., { Value: Number }]
        && TimesTenToThe().IsMatch(text, at)
        && vocabulary.Find("x") is not { IsVector: false };

    private int Add(Token token)
    {
        tokens.Add(token);
        return token.End;
    }

    private int ReadNumber(int at)
    {
        var numeral = Numeral.At(text, at, commaSeparates.TryPeek(out var separates) && separates);

        // With a constant named e, 2e-1 is 2 e − 1; with one named e1, 2e1 is 2 e1.
        if (
            numeral.Text.IndexOfAny(['e', 'E']) is > 0 and var mark
            && (vocabulary.Find(numeral.Text[mark..(mark + 1)]) ?? vocabulary.Find(numeral.Text[mark..])) is not null
        )
        {
            numeral = Numeral.At(numeral.Text[..mark], 0);
        }

        if (numeral.Text.Length > MostDigits)
        {
            throw source.Refuse(at, new("number-too-long", MostDigits));
        }

        Expr number = new Number(Rationals.Parse(numeral.Digits), numeral.Digits.AsSpan().ContainsAny(".eE"));
        var end = at + numeral.Text.Length;
        RefuseRunOn(numeral, end);
        if (tokens is not ([.., { Sign: '^' }] or [.., { Sign: '^' }, { Sign: '-' }]) && ReadUnit(end) is var (unit, unitEnd))
        {
            (number, end) = (new Measure(number, unit), unitEnd);
        }

        return Add(new(at, end, Value: number));
    }

    /// <summary>
    /// A point between digits multiplies in <c>2.10^3</c>, and in <c>0,5.9,81</c> whose commas are plainly decimal. Not in <c>1,50.25</c>.
    /// </summary>
    private void RefuseRunOn(Numeral numeral, int end)
    {
        if (text.AsSpan(end) is not ['.', >= '0' and <= '9', ..] || TimesTenToThe().IsMatch(text, end))
        {
            return;
        }

        if (numeral.DecimalMark != ',' || !(numeral.Text[0] == '0' || Numeral.At(text, end + 1).DecimalMark == ','))
        {
            throw source.Refuse(end, new("two-numbers"));
        }
    }

    /// <summary>The longest unit that follows a number. It stops at a word that is a name, but for the s of m/s and its like.</summary>
    private (Unit, int)? ReadUnit(int at)
    {
        var match = UnitAfterNumber().Match(text, at);
        var (parts, words) = (match.Groups["part"].Captures, match.Groups["word"].Captures);
        if (
            parts is not [{ Value: [not ('.' or '/'), ..] }, ..]
            || !vocabulary.TakesUnit(words[0].Value)
            || vocabulary.ReadPart?.Invoke(text, words[0].Index, isProduct: true) is not null
        )
        {
            return null;
        }

        bool IsName(int i) =>
            (Split(parts[i].Value.TrimStart('.', '/')) ?? Split(words[i].Value)) is { } names
            && !IsNoProduct(names)
            && !(i > 0 && words[i].Value is "s" or "sec" or "m" or "h" or "N");
        var limit = at + UnitReader.Subtraction(text[at..]) ?? text.Length;
        return Enumerable
            .Range(0, Math.Min(parts.Count, Quantity.MostWordsInAUnit))
            .TakeWhile(i => !IsName(i))
            .Select(i => Math.Min(parts[i].Index + parts[i].Length, limit))
            .Reverse()
            .Select(end => Unit.TryParse(text[at..end]) is { } unit ? (unit, end) : ((Unit, int)?)null)
            .FirstOrDefault(found => found is not null);
    }

    /// <summary>
    /// Whatever the constants, <c>mm</c> is no square of m, <c>kN</c> no unit vector k times N, and <c>kg</c> is the kilogram.
    /// </summary>
    private static bool IsNoProduct(List<Token> names) =>
        names is [{ Value: Name first }, { Value: Name second }]
        && (first.IsVector || first.Text == second.Text || first.Text + second.Text == "kg");

    private int ReadWord(int at)
    {
        var end = at;
        while (
            end < text.Length
            && (char.IsLetterOrDigit(text[end]) || text[end] is '_' or '\u0307' or '\u0308' or '\u20d7' or (>= '₀' and <= '₉'))
        )
        {
            end++;
        }

        var word = text[at..end].Replace("\u20d7", "", StringComparison.Ordinal);
        var parts = word.Length > LongestWord ? null : Split(word) ?? Split(word.Normalize(NormalizationForm.FormD));
        if (vocabulary.ReadPart?.Invoke(text, at, isProduct: parts is not null) is var (named, namedEnd))
        {
            return Add(new(at, namedEnd, Value: named));
        }

        if (parts is null && vocabulary.IsOpen && word.Length <= LongestWord)
        {
            var (suffix, order) = Array.Find(RateSuffixes, rate =>
                word.Length > rate.Suffix.Length && word.EndsWith(rate.Suffix, StringComparison.Ordinal)
            );
            parts = [new(0, 0, Value: new Name(word[..^(suffix ?? "").Length], order))];
        }

        tokens.AddRange((parts ?? throw UnknownName(word, at)).Select((part, i) => part with { Start = i == 0 ? at : end, End = end }));
        return end;
    }

    private LiaisonException UnknownName(string word, int at)
    {
        if (word.Length > LongestWord)
        {
            return source.Refuse(at, new("unknown-name", word[..LongestWord]));
        }

        var suggestion = Suggestion.Nearest(Spelling.Key(word), vocabulary.Spellings.Concat(Functions.Names)) is { } nearest
            ? new("did-you-mean", nearest)
            : Suggestion.For(word, vocabulary.Spellings.Where(name => vocabulary.Find(name) is { IsVector: false, IsPi: false }));
        return source.Refuse(at, new Phrase("unknown-name", word).Then(suggestion));
    }

    /// <summary>A word as known names and functions run together, the longest first: <c>Rcosθ</c>, <c>L0L1</c>.</summary>
    private List<Token>? Split(string word)
    {
        if (vocabulary.IsOpen)
        {
            return Known(word) is { } whole ? [whole] : null;
        }

        var from = new List<Token>?[word.Length + 1];
        from[word.Length] = [];
        for (var start = word.Length - 1; start >= 0; start--)
        {
            for (var end = word.Length; end > start && from[start] is null; end--)
            {
                from[start] = from[end] is { } rest && Known(word[start..end]) is { } token ? [token, .. rest] : null;
            }
        }

        return from[0];
    }

    private Token? Known(string word)
    {
        if (vocabulary.Find(word) is { } name)
        {
            return new(0, 0, Value: name);
        }

        foreach (var (suffix, order) in RateSuffixes)
        {
            // A dot stands over the letter, so it may come before the subscript.
            var at = word.LastIndexOf(suffix, StringComparison.Ordinal);
            if (at > 0 && vocabulary.Find(word.Remove(at, suffix.Length)) is { IsVector: false } rate && vocabulary.IsVariable(rate))
            {
                return new(0, 0, Value: new Name(rate.Text, rate.Order + order));
            }
        }

        var function = Functions.Find(word) ?? (vocabulary.IsOpen ? null : OtherFunctions.GetValueOrDefault(word));
        return function is null ? null : new(0, 0, Function: function);
    }

    private int ReadRaised(int at)
    {
        var end = at + text.Skip(at).TakeWhile(sign => Typography.Superscripts.Contains(sign, StringComparison.Ordinal)).Count();
        if (
            !int.TryParse(Typography.Plain(text[at..end]).AsSpan(1), System.Globalization.CultureInfo.InvariantCulture, out var exponent)
            || exponent == int.MinValue
        )
        {
            throw source.Refuse(at, new("unexpected-sign", text[at..end]));
        }

        tokens.Add(new(at, end, '^'));
        tokens.Add(new(at, end, Value: exponent));
        return end;
    }

    private int ReadSign(int at)
    {
        var isDoubleStar = text.AsSpan(at).StartsWith("**");
        var sign = isDoubleStar
            ? '^'
            : text[at] switch
            {
                '[' or '{' => '(',
                ']' or '}' => ')',
                '.' => '*',
                ';' => ',',
                '×' or '⋀' => Infix.Cross,
                '‖' => '|',
                var other => other,
            };
        if (sign == '(')
        {
            commaSeparates.Push(tokens is [.., { Function: "atan2" or "pow" or "hypot" }] && !HasPlainSeparator(at + 1));
        }
        else if (sign == ')')
        {
            commaSeparates.TryPop(out _);
        }
        else if (!"+-*/^,='\"|∧√°".Contains(sign, StringComparison.Ordinal))
        {
            throw source.Refuse(at, new("unexpected-sign", char.IsSurrogate(sign) || char.IsControl(sign) ? "?" : sign.ToString()));
        }

        var end = at + (isDoubleStar ? 2 : 1);
        return Add(sign == '√' ? new(at, end, Function: "sqrt") : new(at, end, sign));
    }

    /// <summary>True when this bracket has a separator that cannot be a decimal comma, as in <c>atan2(0,5; 2)</c>.</summary>
    private bool HasPlainSeparator(int at)
    {
        for (var depth = 0; at < text.Length - 1 && depth >= 0; at++)
        {
            depth += TermSyntax.Nesting(text[at]);
            if (
                depth == 0
                && (text[at] == ';' || (text[at] == ',' && !(char.IsAsciiDigit(text[at - 1]) && char.IsAsciiDigit(text[at + 1]))))
            )
            {
                return true;
            }
        }

        return false;
    }
}

using System.Buffers;

namespace Liaison.Algebra;

/// <summary>
/// One way to read the name of a result, before any mechanism gives it a meaning: a head, then arguments in a subscript or in brackets.
/// <c>V(C,2/0)</c>, <c>V_C(2/0)</c> and <c>V_{C∈2/0}</c> all have the head V and the arguments C and 2/0.
/// </summary>
/// <param name="Text">As it was typed.</param>
/// <param name="Head">With no case nor accents, hyphens between its words, and Greek letters spelt out.</param>
internal sealed record TermSyntax(string Text, string Head, IReadOnlyList<string> Arguments)
{
    private static readonly SearchValues<char> Operators = SearchValues.Create("*+^∧×|.=");

    private const string Openings = "([{";
    private const string Closings = ")]}";
    private const char Arrow = '\u20d7';

    /// <summary>False for a word, with or without a subscript.</summary>
    public bool HasBrackets => Text.AsSpan().ContainsAny(Openings);

    /// <summary>The whole is in braces, as a torsor is written.</summary>
    public bool IsBraced { get; init; }

    /// <summary>It is all of the question, and no part of a formula.</summary>
    public bool StandsAlone { get; init; }

    /// <summary>The readings of a text that is one name, the likeliest first; none for a formula.</summary>
    public static IEnumerable<TermSyntax> Whole(string text)
    {
        var (bare, isBraced) = (text, false);
        while (bare is ['{', ..] && EndOfBrackets(bare, 0) is > 0 and var end)
        {
            isBraced |= bare.AsSpan(1, end - 2).ContainsAny("(_");
            bare = (bare[1..(end - 1)] + bare[end..]).Trim();
        }

        var wordEnd = bare.AsSpan().IndexOfAny(Openings) is >= 0 and var opening ? opening : bare.Length;
        var word = bare[..wordEnd].Trim();
        var isName =
            word is [var first, ..]
            && char.IsLetter(first)
            && !word.Replace("^2", "", StringComparison.Ordinal).AsSpan().ContainsAny(Operators)
            && !word.Contains(" -", StringComparison.Ordinal);
        return isName && Trailing(bare[wordEnd..]) is { } arguments
            ? Readings(text, word, arguments, splitsAtCapitals: true)
                .Select(reading => reading with { IsBraced = isBraced, StandsAlone = true })
            : [];
    }

    /// <summary>The readings of what starts at a place of a formula, the longest first.</summary>
    public static IEnumerable<TermSyntax> At(string text, int at)
    {
        foreach (var wordEnd in WordEnds(text, at).Reverse())
        {
            var word = text[at..wordEnd];
            var opening = wordEnd + text.Skip(wordEnd).TakeWhile(sign => sign == ' ').Count();
            var end = EndOfBrackets(text, opening);
            var called = end > 0 ? Readings(text[at..end], word, Split(text[(opening + 1)..(end - 1)]), splitsAtCapitals: false) : [];
            foreach (var reading in called.Concat(Readings(word, word, [], splitsAtCapitals: false)))
            {
                yield return reading;
            }
        }
    }

    /// <summary>The place after the bracket that closes the one at a place; −1 when none opens there, or none closes it.</summary>
    public static int EndOfBrackets(string text, int opening)
    {
        for (var (at, depth) = (opening, 0); at < text.Length && Openings.Contains(text[opening], StringComparison.Ordinal); at++)
        {
            depth += Nesting(text[at]);
            if (depth == 0)
            {
                return at + 1;
            }
        }

        return -1;
    }

    /// <summary>1 for a bracket that opens, −1 for one that closes, and else 0.</summary>
    public static int Nesting(char sign) =>
        (Openings.Contains(sign, StringComparison.Ordinal) ? 1 : 0) - (Closings.Contains(sign, StringComparison.Ordinal) ? 1 : 0);

    /// <summary>The word as the head; then its first letters as the head, and the rest as a subscript.</summary>
    private static IEnumerable<TermSyntax> Readings(string text, string word, List<string> arguments, bool splitsAtCapitals)
    {
        static string HeadOf(string letters) => Typography.Folded(string.Join('-', letters.Split('_').Select(Spelling.Key))).TrimEnd('-');
        word = word.Replace($"{Arrow}", "", StringComparison.Ordinal);
        yield return new(text, HeadOf(word), arguments);

        var length = 1 + word.Skip(1).TakeWhile(sign => char.IsLetter(sign) && !(splitsAtCapitals && char.IsUpper(sign))).Count();
        if (word[length..].Trim(' ', '_') is { Length: > 0 } subscript)
        {
            yield return new(text, HeadOf(word[..length]), [.. Split(subscript), .. arguments]);
        }
    }

    /// <summary>Where a word ends, and where it does with each further word that a hyphen joins to it.</summary>
    private static IEnumerable<int> WordEnds(string text, int at)
    {
        do
        {
            at +=
                1
                + text.Skip(at + 1)
                    .TakeWhile(sign => char.IsLetter(sign) || sign is '_' or '\'' or Arrow or (>= '0' and <= '9') or (>= '₀' and <= '₉'))
                    .Count();
            yield return at;
        } while (text.AsSpan(at) is ['-', var next, ..] && char.IsLetter(next));
    }

    /// <summary>The arguments in some brackets, and in the names between them; null when anything else stands there.</summary>
    private static List<string>? Trailing(string text)
    {
        var arguments = new List<string>();
        for (text = text.TrimStart(' ', '_'); text.Length > 0; text = text.TrimStart(' ', '_'))
        {
            var end = EndOfBrackets(text, 0);
            var length = end > 0 ? end : text.TakeWhile(sign => char.IsLetterOrDigit(sign) || sign is '_' or '\'').Count();
            if (length == 0)
            {
                return null;
            }

            arguments.AddRange(end > 0 ? Split(text[1..(end - 1)]) : [text[..length]]);
            text = text[length..];
        }

        return arguments;
    }

    private static List<string> Split(string list)
    {
        var (items, start, depth) = (new List<string>(), 0, 0);
        for (var at = 0; at <= list.Length; at++)
        {
            if (at == list.Length || ((depth += Nesting(list[at])) == 0 && list[at] is ',' or ';' or '∈'))
            {
                items.Add(list[start..at].Trim());
                start = at + 1;
            }
        }

        return items.FindAll(item => item.Length > 0);
    }
}

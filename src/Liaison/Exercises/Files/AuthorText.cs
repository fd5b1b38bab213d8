using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>An author's words: paragraphs, lists, emphasis, code and maths. Any other markup stays text.</summary>
internal sealed partial record AuthorText(string English, string French)
{
    public string Text => Wording.Language == Language.French ? French : English;

    /// <summary>In each language that it has, with its maths in plain signs.</summary>
    public IEnumerable<string> PlainVersions => ((string[])[English, French]).Distinct().Select(Plain);

    /// <summary>The LaTeX of each of its formulas.</summary>
    public IEnumerable<string> Formulas =>
        Piece()
            .Matches($"{English}\n\n{French}")
            .Where(piece => piece.Groups["maths"].Success)
            .Select(piece => piece.Groups["maths"].Value)
            .Distinct();

    /// <summary>One text, or <c>{en: …, fr: …}</c>.</summary>
    public static AuthorText Read(Entry entry)
    {
        if (entry.Pairs is null)
        {
            return new(entry.AsText(), entry.AsText());
        }

        // Unquoted, "Mind: the angle is relative" is a key and its value.
        if (entry.Pairs is [({ Text: { Length: > 2 } start }, { Text: { } rest })])
        {
            return new($"{start}: {rest}", $"{start}: {rest}");
        }

        var versions = entry.AsFields("en", "fr");
        return new((versions["en"] ?? versions.Required("fr")).AsText(), (versions["fr"] ?? versions.Required("en")).AsText());
    }

    public string ToMarkdown() =>
        Piece()
            .Replace(Text, piece => piece.Groups["maths"].Success
                    ? piece.Value.Replace("<", @"\lt ", StringComparison.Ordinal).Replace(">", @"\gt ", StringComparison.Ordinal)
                : piece.Groups["code"].Success || piece.Value is not ("<" or ">" or "&" or "$" or @"\" or "[" or "]" or "`") ? piece.Value
                : Escape.Markdown(piece.Value));

    /// <summary>For the text mode of a document. A formula with a command that is not known to be harmless is printed as it was typed.</summary>
    public string ToLatex()
    {
        static string Literal(string text) => Escape.LatexText(text).Replace("*", @"$\ast$", StringComparison.Ordinal);
        static string Written(Match piece)
        {
            if (piece.Groups["code"] is { Success: true } code)
            {
                return $@"\texttt{{{Literal(code.Value)}}}";
            }

            if (piece.Groups["maths"] is not { Success: true } maths)
            {
                return Escape.LatexText(piece.Value);
            }

            return SafeMaths.TryWrite(maths.Value)?.Replace("*", @"\ast ", StringComparison.Ordinal) switch
            {
                null => Literal(piece.Value),
                var safe when piece.Value.StartsWith("$$", StringComparison.Ordinal) => $@"\[{safe}\]",
                var safe => $"${safe}$",
            };
        }

        var text = Piece().Replace(Bullet().Replace(Text, "\n\n• "), Written);
        return Stress()
            .Replace(text, stress => $@"\{(stress.Groups[1].Length == 2 ? "textbf" : "emph")}{{{stress.Groups[2].Value}}}")
            .Trim();
    }

    /// <summary>With its maths in plain signs.</summary>
    public override string ToString() => Plain(Text);

    private static string Plain(string text) =>
        Piece()
            .Replace(text, piece =>
                piece.Groups["maths"] is { Success: true } maths
                    ? Spaces()
                        .Replace(Attempt.Of(() => Transcript.Of($"${maths.Value}$").Text.Trim()) ?? maths.Value, "")
                        .Replace("\u0307", "'", StringComparison.Ordinal)
                        .Replace("\u0308", "''", StringComparison.Ordinal)
                    : piece.Value
            );

    [GeneratedRegex(
        @"\$\$(?<maths>(?:[^$\n]|\n(?!\s*\n))+)\$\$|\$(?<maths>[^$\s](?:[^$\n]|\n(?!\s*\n))*)(?<!\s)\$|`(?<code>[^`\n<]+)`|[^\n\p{L}\p{N}\p{Cs} ]"
    )]
    private static partial Regex Piece();

    [GeneratedRegex(@"(?:^|\n) *[-*] +")]
    private static partial Regex Bullet();

    [GeneratedRegex(@"(\*\*?)(?=\S)((?:[^*\n]|\n(?!\s*\n))+)(?<=\S)\1")]
    private static partial Regex Stress();

    [GeneratedRegex(@"(?<=[\s(])\s+|\s+(?=[),])")]
    private static partial Regex Spaces();
}

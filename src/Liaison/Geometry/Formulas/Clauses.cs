using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Geometry;

/// <summary>The words that may follow a question: <c>by composition</c>, <c>through 1</c>, <c>from B</c>, <c>in 0</c>.</summary>
internal sealed partial record Clauses(string? By = null, string? Through = null, string? From = null, string? In = null)
{
    public bool NamesAMethod => (By ?? Through ?? From) is not null;

    /// <summary>A question without its clauses, and those.</summary>
    public static (string Body, Clauses Clauses) Split(string question)
    {
        var clauses = new Clauses();
        while (question.Contains(' ', StringComparison.Ordinal) && Last().Match(question) is { Success: true } match)
        {
            var value = match.Groups["value"].Value.Trim();
            question = question[..match.Index];
            clauses = match.Groups["word"].Value.ToLowerInvariant() switch
            {
                "by" or "par" => clauses with { By = Typography.Folded(value) },
                "through" or "via" => clauses with { Through = value },
                "from" or "depuis" => clauses with { From = value },
                _ => clauses with { In = value },
            };
        }

        return (question, clauses);
    }

    [GeneratedRegex(
        @"\s+(?<word>by|par|through|via|from|depuis|in|dans)\s+(?:(?:the|la|le|les|basis|base)\s+)*(?<value>[^(){}\[\]/]+?)$",
        RegexOptions.RightToLeft | RegexOptions.IgnoreCase
    )]
    private static partial Regex Last();
}

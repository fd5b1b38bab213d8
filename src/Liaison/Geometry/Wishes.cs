using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Geometry;

/// <summary>A question without the words that may follow it: <c>by composition</c>, <c>through 1</c>, <c>from B</c>, <c>in 0</c>.</summary>
internal sealed partial record Wishes(string Question, string? By = null, string? Through = null, string? From = null, string? In = null)
{
    public static Wishes Read(string question)
    {
        var wishes = new Wishes(question);
        while (Last().Match(wishes.Question) is { Success: true } match)
        {
            var value = match.Groups["value"].Value.Trim();
            wishes = wishes with { Question = wishes.Question[..match.Index] };
            wishes = match.Groups["word"].Value.ToLowerInvariant() switch
            {
                "by" or "par" => wishes with { By = Typography.Folded(value) },
                "through" or "via" => wishes with { Through = value },
                "from" or "depuis" => wishes with { From = value },
                _ => wishes with { In = value },
            };
        }

        return wishes;
    }

    [GeneratedRegex(
        @"\s+(?<word>by|par|through|via|from|depuis|in|dans)\s+(?:(?:the|la|le|les|basis|base)\s+)*(?<value>[^(){}\[\]/]+?)$",
        RegexOptions.RightToLeft | RegexOptions.IgnoreCase
    )]
    private static partial Regex Last();
}

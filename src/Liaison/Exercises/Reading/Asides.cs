using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>
/// The equalities that go with a formula, as in <c>λ = R cos θ + k, avec k = …</c>. One names a new letter, or states a fact.
/// </summary>
internal static partial class Asides
{
    /// <summary>The formula, and the sides of each equality that goes with it.</summary>
    public static (Transcript Formula, List<List<Transcript>> Asides) Split(Transcript text, AnswerReader reader)
    {
        text = text.Replace(Bracketed(), " $1");
        if (text.Split(Connective()) is [{ IsBlank: false } formula, _, ..] parts)
        {
            return (formula, [.. parts.Skip(1).SelectMany(part => part.Split(Separator())).Select(LineByLine.Sides)]);
        }

        // With no word to announce it, only a letter that the rest uses makes an aside.
        var all = text.Replace(Let(), "").Split(Separator());
        bool IsUsed(Transcript part) =>
            LineByLine.Sides(part) is [var name, _, ..]
            && reader.IsNewName(name)
            && all.Exists(other => other != part && LineByLine.Sides(other)[^1].Text.Contains(name.Text, StringComparison.Ordinal));
        return all.Count > 1 && all.FindAll(part => !IsUsed(part)) is [var main]
            ? (main, [.. all.Where(IsUsed).Select(LineByLine.Sides)])
            : (text, []);
    }

    /// <summary>Defines the new letters, in whatever order they use each other, and gives back the other equalities.</summary>
    public static List<List<Transcript>> Define(List<List<Transcript>> asides, AnswerReader reader)
    {
        var turned = asides.ConvertAll(sides => NameFirst(sides, reader));
        var waiting = turned.FindAll(sides => sides.Count > 1 && reader.IsNewName(sides[0]));
        var facts = turned.Except(waiting).ToList();
        while (waiting.Count > 0)
        {
            var next = waiting.FindLast(sides => Attempt.Of(() => reader.ReadEither(sides[1])) is not null) ?? waiting[^1];
            reader.Define(next[0].Text, reader.ReadEither(next[1]));
            waiting.Remove(next);
        }

        return facts;
    }

    /// <summary>
    /// An equality with its new letter alone on the left: <c>tan φ = f</c> is <c>φ = atan(f)</c>, and <c>θ' = ω</c> is <c>ω = θ'</c>.
    /// </summary>
    private static List<Transcript> NameFirst(List<Transcript> sides, AnswerReader reader)
    {
        foreach (var (side, other) in sides is [var left, var right] ? [(left, right), (right, left)] : ((Transcript, Transcript)[])[])
        {
            var call = FunctionOfAName().Match(side.Text);
            var name = call.Success ? side.Replace(FunctionOfAName(), "${name}") : side;
            if (reader.IsNewName(name))
            {
                return [name, call.Success ? other.Replace(Whole(), $"a{call.Groups["function"].Value}($0)") : other];
            }
        }

        return sides;
    }

    [GeneratedRegex(@"^(?<function>sin|cos|tan)[ (]*(?<name>\p{L}[\p{L}\p{N}_]*)[ )]*$")]
    private static partial Regex FunctionOfAName();

    [GeneratedRegex("^.+$")]
    private static partial Regex Whole();

    [GeneratedRegex(@"\( *((?:avec|with|where|où)\b.*)\)$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"[,;]?\s*(?<!')\b(?i:avec|with|where|où|en posant|en notant|pour|for|when|quand|lorsque)\b(?=[^\n]*=[^\n]*$)")]
    private static partial Regex Connective();

    [GeneratedRegex(@"(?:;|(?<![0-9]),|,(?![0-9])|\b(?:et|and)\b)+ *(?:(?:alors|then|on a|donc) +)?(?=[^,;=]*=)")]
    private static partial Regex Separator();

    [GeneratedRegex(@"^(?i:let|with|avec|soit|posons|on pose|en posant) +")]
    private static partial Regex Let();
}

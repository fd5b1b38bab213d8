using System.Text;
using System.Text.RegularExpressions;

namespace Liaison.Algebra;

/// <summary>A text after some rewriting, or a part of it, which still knows where each of its signs was typed.</summary>
internal sealed class Transcript
{
    private readonly string typed;

    // One for each sign, and one for the end.
    private readonly int[] origins;

    private Transcript(string typed, string text, int[] origins) => (this.typed, Text, this.origins) = (typed, text, origins);

    public string Text { get; }

    public bool IsBlank => string.IsNullOrWhiteSpace(Text);

    public Transcript this[Range part] =>
        part.GetOffsetAndLength(Text.Length) is var (start, length) ? new(typed, Text[part], origins[start..(start + length + 1)]) : this;

    /// <summary>With plain signs, and LaTeX turned into the syntax of the files. Line breaks are kept.</summary>
    public static Transcript Of(string typed)
    {
        if (typed.Length > Parser.LongestText)
        {
            throw new LiaisonException("text-too-long", Parser.LongestText) { Column = Parser.LongestText };
        }

        var plain = string.Concat(typed.Select(sign => sign == '\n' ? sign : Typography.Plain(sign)));
        var transcript = new Transcript(typed, plain, [.. Enumerable.Range(0, typed.Length + 1)]);
        return LatexReader.IsNeededFor(plain) ? new LatexReader(transcript).Read() : transcript;
    }

    /// <summary>Other signs in place of these, each given with the place of the one that it stands for.</summary>
    public Transcript Rewritten(IReadOnlyList<(char Sign, int At)> signs) =>
        new(typed, string.Concat(signs.Select(sign => sign.Sign)), [.. signs.Select(sign => origins[sign.At]), origins[^1]]);

    public Transcript Replace(Regex pattern, string replacement) => Replace(pattern, match => match.Result(replacement));

    public Transcript Replace(Regex pattern, Func<Match, string> replacement)
    {
        var (text, places, done) = (new StringBuilder(), new List<int>(), 0);
        foreach (Match match in pattern.Matches(Text))
        {
            var written = replacement(match);
            text.Append(Text, done, match.Index - done).Append(written);
            places.AddRange(origins[done..match.Index]);
            places.AddRange(written.Select((_, i) => origins[match.Index + Math.Min(i, Math.Max(0, match.Length - 1))]));
            done = match.Index + match.Length;
        }

        return new(typed, text.Append(Text.AsSpan(done)).ToString(), [.. places, .. origins[done..]]);
    }

    public Transcript Trim() => IsBlank ? this[^0..] : this[(Text.Length - Text.TrimStart().Length)..Text.TrimEnd().Length];

    /// <summary>The parts between the matches of a pattern that stand outside all brackets, trimmed.</summary>
    public List<Transcript> Split(Regex separator)
    {
        var (parts, done, depths) = (new List<Transcript>(), 0, Depths());
        foreach (var match in separator.Matches(Text).Where(match => depths[match.Index] == 0))
        {
            parts.Add(this[done..match.Index].Trim());
            done = match.Index + match.Length;
        }

        return [.. parts, this[done..].Trim()];
    }

    /// <summary>The place of the bracket that closes the one at a place; −1 when none opens there, or none closes it.</summary>
    public int Closing(int opening)
    {
        var depths = Depths();
        return
            opening < Text.Length
            && depths[opening + 1] > depths[opening]
            && Array.IndexOf(depths, depths[opening], opening + 1) is > 0 and var after
            ? after - 1
            : -1;
    }

    /// <summary>A refusal that marks a place of this text in what was typed.</summary>
    public LiaisonException Refuse(int at, Phrase cause) => Parser.Refuse(typed, origins[at], cause);

    public override string ToString() => Text;

    /// <summary>How many brackets are open before each sign, and at the end.</summary>
    private int[] Depths()
    {
        var depths = new int[Text.Length + 1];
        for (var i = 0; i < Text.Length; i++)
        {
            depths[i + 1] = Math.Max(0, depths[i] + TermSyntax.Nesting(Text[i]));
        }

        return depths;
    }
}

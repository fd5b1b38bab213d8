using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>Marks one or several choices, each named by its letter, by its own words, or by both.</summary>
/// <param name="question">Its words may be added to those of a choice: "four planets".</param>
internal sealed partial class ChoiceMarker(Selection selection, string question)
{
    private static readonly string[] Idle = "the a an it is its at on of with le la les l un une il elle est de du en liaison joint".Split(
        ' '
    );
    private static readonly string[] Negations = "not cannot no never without none neither t ne n pas non sans jamais only".Split(' ');

    // For each choice, its words in each language.
    private readonly List<List<string>[]> wordings = [.. selection.Texts.Select(text => text.PlainVersions.Select(Tokens).ToArray())];

    private List<string> Nouns => field ??= Tokens(question).FindAll(word => word.Length > 3 && !Negations.Contains(word));

    public Verdict Mark(Transcript text)
    {
        var claim = AnswerWords.WithoutReason(text);
        var named = Named(text)
            ?? Named(claim)
            ?? Named(AnswerWords.WithoutLeadIn(claim).Replace(Announcement(), ""))
            ?? BeforeItsComment(claim);
        return named is null
            ? Verdict.Unreadable(new("check-choose-among", selection.Offered!))
            : WordMarker.MarkSet(selection.Chosen, [.. named.Distinct().Select(Problem.LetterOf)]);
    }

    [GeneratedRegex(@"[0-9]+(?:[.,][0-9]+)?|[\p{L}\p{M}]+|[+/]|(?<!\p{L}{2})-|-(?!\p{L}{2})")]
    private static partial Regex Token();

    [GeneratedRegex(@"^[(\[]?(?<letter>[A-Za-z])(?:[)\]]?[ .]*$|(?:[)\].:,]| -)[ :-]*(?=\S))")]
    private static partial Regex Letter();

    [GeneratedRegex(@"[;\n&+]|(?<![0-9]),|,(?![0-9])|\b(?i:and|et)\b")]
    private static partial Regex Separator();

    [GeneratedRegex(@"[,:;] +| +(?:of|de) +(?=normal|ax[ei]|cent|direction)")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^\(?[A-Za-z]\)?(?: +\(?[A-Za-z]\)?)+$|^[a-l]{2,}$")]
    private static partial Regex Letters();

    [GeneratedRegex(
        @"^(?i:(?:the |la |le |les )?(?:answers?|choices?|options?|r[ée]ponses?|choix|propositions?)|c'est|it's|la|both)\b[ :]*"
    )]
    private static partial Regex Announcement();

    /// <summary>Words, numbers and signs, as they are compared: 3 for "three", yes for "oui", and one name for a joint.</summary>
    private static List<string> Tokens(string text)
    {
        static string Usual(string word) =>
            word switch
            {
                "oui" => "yes",
                "non" => "no",
                "me" or "us" => "you",
                "towards" => "toward",
                _ => (word is "un" or "une" or "none" ? null : SpeltNumbers.Of(word))?.ToString(
                    System.Globalization.CultureInfo.InvariantCulture
                ) ?? word.Replace(',', '.'),
            };
        return [.. Token().Matches(text).Select(match => Usual(Typography.Folded(Spelling.LooseKey(match.Value))))];
    }

    /// <summary>The choices that a text names; null when some part of it names none.</summary>
    private List<int>? Named(Transcript text)
    {
        if (One(text) is { } only)
        {
            return [only];
        }

        var parts = Letters().IsMatch(text.Text)
            ? [.. text.Text.Where(char.IsAsciiLetter).Select(letter => Transcript.Of(letter.ToString()))]
            : text.Split(Separator()).FindAll(part => !part.IsBlank);
        var found = parts.ConvertAll(One);
        return found.Count > 1 && found.TrueForAll(choice => choice is not null) ? [.. found.OfType<int>()] : null;
    }

    /// <summary>A whole choice, then words that name no other: "At I, where it touches the road".</summary>
    private List<int>? BeforeItsComment(Transcript text)
    {
        if (text.Split(Comment()) is not [var first, _, ..] clauses || Tokens(text.Text).Exists(word => word is "or" or "ou"))
        {
            return null;
        }

        var said = Tokens(first.Text).Except(Idle).ToList();
        var whole = ByWords(first.Text).FindAll(i => wordings[i].Any(own => own.Except(Idle).SequenceEqual(said)));
        bool NamesAnother(Transcript clause) =>
            Tokens(clause.Text) is not ["not" or "pas", ..] && One(clause) is { } other && other != whole[0];
        return whole.Count == 1 && !clauses.Skip(1).Any(NamesAnother) ? whole : null;
    }

    private int? One(Transcript text)
    {
        // Among the choices "B" and "A", a capital A is the point and a small a the first choice.
        var lettered = Letter().Match(text.Text);
        var index = lettered.Success ? char.ToLowerInvariant(lettered.Groups["letter"].Value[0]) - 'a' : -1;
        var isLetter = index >= 0 && index < wordings.Count;
        var rest = text[lettered.Length..];
        if (
            isLetter
            && rest.IsBlank
            && !(char.IsUpper(text.Text[0]) && selection.Texts.Any(choice => choice.PlainVersions.Contains(text.Text)))
        )
        {
            return index;
        }

        return ByWords(text.Text) is [var worded] ? worded
            : isLetter && !rest.IsBlank && ByWords(rest.Text).Contains(index) ? index
            : null;
    }

    /// <summary>
    /// The choices that have these very words, or this value, equation or joint; else those that these words are a telling part of, or
    /// reword.
    /// </summary>
    private List<int> ByWords(string text)
    {
        var typed = Tokens(text);
        List<int> Having(Func<List<string>, bool> test) => [.. Enumerable.Range(0, wordings.Count).Where(i => wordings[i].Any(test))];
        List<int> Meaning<T>(Func<string, T?> meaning, Func<T, T, bool> same)
            where T : class =>
            meaning(text) is { } meant
                ?
                [
                    .. Enumerable
                        .Range(0, wordings.Count)
                        .Where(i => selection.Texts[i].PlainVersions.Any(own => meaning(own) is { } other && same(meant, other))),
                ]
                : [];
        Func<List<int>>[] ways =
        [
            () => Having(own => string.Concat(own) == string.Concat(typed) && own.Count(IsNumber) == typed.Count(IsNumber)),
            () =>
                Meaning(
                    own => Attempt.Of(() => Quantity.Parse(own)),
                    (a, b) => a.Unit.Dimension == b.Unit.Dimension && Math.Abs(a.Value - b.Value) <= Tolerance.Solved * Math.Abs(b.Value)
                ),
            () =>
                Meaning(
                    own => own.Contains('=', StringComparison.Ordinal) ? Attempt.Of(() => Residual(own)) : null,
                    (a, b) => Attempt.Of(() => Work.Anew(() => a == b || a == -b))
                ),
            () =>
                Meaning(
                    own => JointType.Standard.FirstOrDefault(type => type.IsSpokenOfAs(AnswerWords.Words(own).Except(Idle))),
                    (a, b) => a == b
                ),
            () => Having(own => IsTellingPart(typed, own)),
            () => Having(own => IsRewording(typed, own)),
            () => Having(own => typed.Where(word => own.Contains(word) || !Nouns.Contains(word)).SequenceEqual(own)),
        ];
        return ways.Select(way => way()).FirstOrDefault(found => found.Count > 0) ?? [];
    }

    /// <summary>Most of a choice's words and few others, none of them another choice's, and as many negations.</summary>
    private bool IsRewording(List<string> typed, List<string> choice)
    {
        var (said, own) = (Telling(typed), Telling(choice));
        var strangers = said.Except(own).ToList();
        return 3 * own.Intersect(said).Count() >= 2 * own.Distinct().Count()
            && 3 * strangers.Count <= said.Count
            && !strangers.Exists(word =>
                word is "or" or "ou" || wordings.SelectMany(versions => versions).Any(other => other.Contains(word))
            )
            && said.Count(Negations.Contains) == own.Count(Negations.Contains)
            && said.Where(own.Contains).Distinct().SequenceEqual(own.Where(said.Contains).Distinct());
    }

    private static Scalar? Residual(string equation) =>
        equation.Split('=') is [var left, var right] ? Work.Anew(() => Scalar.Parse($"{left} - ({right})")) : null;

    private static List<string> Telling(List<string> words) => words.FindAll(word => word.Length == 1 || !Idle.Contains(word));

    private static bool IsNumber(string token) => char.IsAsciiDigit(token[0]);

    /// <summary>Words that follow each other in a choice, and leave out no "not" of it.</summary>
    private static bool IsTellingPart(List<string> typed, List<string> choice)
    {
        var (part, whole) = (Telling(typed), Telling(choice));
        bool LeavesOutNoNegation(int start) =>
            part is ["yes" or "no"] ? start == 0 : !whole.Take(start).Concat(whole.Skip(start + part.Count)).Any(Negations.Contains);
        return part.Except(Idle).Any()
            && Enumerable
                .Range(0, Math.Max(0, whole.Count - part.Count + 1))
                .Any(start => whole.Skip(start).Take(part.Count).SequenceEqual(part) && LeavesOutNoNegation(start));
    }
}

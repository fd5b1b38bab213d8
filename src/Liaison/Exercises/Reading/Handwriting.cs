using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>Ways of writing that students have and files do not, put into the syntax of the files.</summary>
internal static partial class Handwriting
{
    /// <summary>What was typed, with all mended that can be without knowing the letters.</summary>
    public static Transcript Tidied(string typed) =>
        Pasted
            .Plain(typed)
            .Replace(Fraction(), match =>
                match.Result(match.Groups["whole"].Success ? "(${whole}+" : "(")
                + FancyLetters.Fraction(match.Groups["part"].Value[0])
                + ")"
            )
            .Replace(DegreesAndMinutes(), "(($1+$2/60)°)")
            .Replace(RootInWords(), "√")
            .Replace(FullStop(), "")
            .Replace(Quoted(), "$1")
            .Replace(Comparison(), match => match.Value switch
                {
                    "<=" or "⩽" or "≦" => "≤",
                    ">=" or "⩾" or "≧" => "≥",
                    _ => "≠",
                })
            .Replace(Proportion(), "/")
            .Replace(About(), "")
            .Replace(Zero(), "0")
            .Trim();

    /// <summary>Rates as primes, and a space between a function and the number that it takes.</summary>
    public static Transcript WithPlainRates(Transcript text, Vocabulary vocabulary)
    {
        bool IsVariable(string word) => vocabulary.Find(word) is { } name && vocabulary.IsVariable(name);
        bool EndsWithVariable(string word) => Enumerable.Range(0, word.Length).Any(start => IsVariable(word[start..]));
        string Rate(Match match, int order) =>
            IsVariable(match.Groups["name"].Value) ? $" {match.Groups["name"].Value}{new string('\'', order)} " : match.Value;
        bool IsFree(Match match) => vocabulary.Find(match.Value) is null && vocabulary.Find(match.Groups["mark"].Value[..1]) is null;

        return text.Replace(Leibniz(), match => Rate(match, match.Groups["second"].Success ? 2 : 1))
            .Replace(DotFunction(), match => Rate(match, match.Groups["mark"].Length - 2))
            .Replace(DiffFunction(), match => Rate(match, match.Groups["second"].Success ? 2 : 1))
            .Replace(LooseDot(), "")
            .Replace(RingForDot(), match => EndsWithVariable(match.Groups[1].Value) ? match.Value.Replace('°', '\'') : match.Value)
            .Replace(Prefixed(), match => IsFree(match) ? Rate(match, match.Groups["mark"].Length) : match.Value)
            .Replace(Suffixed(), match => IsFree(match) ? Rate(match, match.Groups["mark"].Length) : match.Value)
            .Replace(PrimeBeforeIndex(), match => EndsWithVariable(match.Result("$1$3")) ? match.Result("$1$3$2") : match.Value)
            .Replace(IndexOfBodies(), match =>
                EndsWithVariable(match.Result("$1$2$3")) || vocabulary.Find(match.Result("$1$2$3")) is not null
                    ? match.Result("$1${dot}$2$3 ")
                    : match.Value
            )
            .Replace(LooseArc(), "")
            .Replace(TightNumber(), " ")
            .Replace(CapitalPi(), match => vocabulary.Find("P") is null && vocabulary.Find(match.Value) is null ? "pi" : match.Value);
    }

    /// <summary><c>Fx = 2 N ; Fy = 3 N</c> as the column (2 N ; 3 N ; 0).</summary>
    public static Transcript WithComponentsTogether(Transcript text) =>
        text.Replace(NamedComponents(), match => match.Result(match.Groups["z"].Success ? "(${x} ; ${y} ; ${z})" : "(${x} ; ${y} ; 0)"));

    /// <summary>With <c>theta</c> for <c>teta</c>.</summary>
    public static Transcript Respelt(Transcript text) => text.Replace(LongWord(), word => Spelling.Respelt(word.Value));

    /// <summary>An angle without its <c>+ 2kπ</c>, its <c>[2π]</c> or its <c>mod 360°</c>.</summary>
    public static Transcript WithoutTurns(Transcript text) => text.Replace(WholeTurns(), " ").Trim();

    /// <summary>
    /// What else a text may have meant: <c>R x L</c> a product, <c>acos θ</c> a times a cosine, <c>1/2L</c> half of L, <c>cos2(θ)</c> a
    /// square.
    /// </summary>
    public static IEnumerable<Transcript> OtherReadings(Transcript text, Vocabulary vocabulary) =>
        (
            (Transcript[])
                [
                    vocabulary.Find("x") is { IsVector: false } ? text : WithCrosses(text),
                    vocabulary.Find("a") is null ? text : text.Replace(TightFactor(), " "),
                    text.Replace(TightFraction(), "$0 "),
                    text.Replace(TwoBeforeBracket(), "^2"),
                ]
        ).Where(other => other.Text != text.Text);

    /// <summary>The same text with each lone x taken for a sign of multiplication.</summary>
    public static Transcript WithCrosses(Transcript text) => text.Replace(LoneCross(), "*");

    [GeneratedRegex(
        @"^(?<before>\p{L}?_?)[xX](?<after>_?[\p{Lu}0-9]{0,2}) *=(?<x>[^=;]+?)(?:;|, | et | and ) *\k<before>[yY]\k<after> *=(?<y>[^=;]+?)"
            + @"(?:(?:;|, | et | and ) *\k<before>[zZ]\k<after> *=(?<z>[^=;]+))?$"
    )]
    private static partial Regex NamedComponents();

    [GeneratedRegex(@"\p{L}{3,}")]
    private static partial Regex LongWord();

    [GeneratedRegex(@"\b(?:racine(?: carrée)? de|(?:the )?(?:square )?root of)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex RootInWords();

    // 2½ is two and a half.
    [GeneratedRegex(@"(?:(?<![\p{L}\p{N}_^.,])(?<whole>[0-9]+) ?)?(?<part>[¼½¾⅓⅔⅕-⅞])")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"(?<![\p{L}\p{N}_^.,])([0-9]{1,3}) ?° ?([0-9]{1,2}) ?'")]
    private static partial Regex DegreesAndMinutes();

    [GeneratedRegex("<=(?!>)|>=|[⩽⩾≦≧]|!=|=/=|/=|<>")]
    private static partial Regex Comparison();

    // The ratio 1:5.
    [GeneratedRegex(@"(?<=(?:^|=) *-?[0-9][0-9.,]* ?):(?= ?[0-9][0-9.,]*$)")]
    private static partial Regex Proportion();

    [GeneratedRegex(@"[.;,]\s*$")]
    private static partial Regex FullStop();

    [GeneratedRegex("^\\s*[\"«]([^\"«»]*)[\"»]\\s*$")]
    private static partial Regex Quoted();

    [GeneratedRegex(
        @"(?<=^\s*|=\s*)(?:~|about\b|approx(?:imately|\.)?|roughly\b|environ\b|env\.|à peu près)\s*(?=[-+0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex About();

    [GeneratedRegex(
        @"(?<=^\s*|=\s*)(?:(?:the |le )?(?:z[ée]ro(?: vector)?|null(?: vector)?|vecteur nul|nul(?:le)?))\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Zero();

    [GeneratedRegex(
        @"\+ *(?:2 *\*? *[kn] *\*? *(?:π|pi)|2 *\*? *(?:π|pi) *\*? *[kn]\b|[kn] *\*? *2 *\*? *(?:π|pi)|[kn] *\*? *360 *°|360 *° *\*? *[kn]\b)"
            + @"|[\[(]? *mod(?:ulo)? *(?:2 *\*? *(?:π|pi)|360 *°) *[\])]?|\[ *(?:2 *\*? *(?:π|pi)|360 *°) *\]|[,;]? *[kn] *(?:∈|in|,) *[Zℤ]|(?<=[)\p{L}]) +rad$"
    )]
    private static partial Regex WholeTurns();

    [GeneratedRegex(@"\b(?:diff|Derivative)\( *(?<name>\p{L}[\p{L}\p{N}_]*)(?:\(t\))? *, *t *(?<second>, *[2t] *)?\)")]
    private static partial Regex DiffFunction();

    // The keyboard's nearest thing to a dot over a letter.
    [GeneratedRegex(@"(?<![\p{L}\p{N}_])([\p{L}\p{N}_]{1,24})°°?")]
    private static partial Regex RingForDot();

    // dθ/dt, d²θ/dt², d(θ)/dt, and what \frac{d\theta}{dt} has become.
    [GeneratedRegex(
        @"(?<![\p{L}\p{N}_])(?:(?<bar>\( *)?d *(?<second>²|\^ *2|\^\(2\))? *(?<of>\( *)?(?<name>\p{L}[\p{L}\p{N}_]*)(?: *\( *t *\))? *(?(of)\) *)(?(bar)\))"
            + @" */ *(?<below>\( *)?d *t *(?(second)(?:²|\^ *2|\^\(2\))) *(?(below)\))|d */ *dt *\( *(?<name>\p{L}[\p{L}\p{N}_]*) *\))"
    )]
    private static partial Regex Leibniz();

    [GeneratedRegex(@"\b(?<mark>d?dot)\( *(?<name>\p{L}[\p{L}\p{N}_]*) *\)")]
    private static partial Regex DotFunction();

    [GeneratedRegex(@"(?<=[\p{L}\p{N}]) (?=(?:d?dot|point)\b)")]
    private static partial Regex LooseDot();

    [GeneratedRegex(@"\b(?<mark>dd?)(?<name>\p{L}[\p{L}\p{N}_]*)\b")]
    private static partial Regex Prefixed();

    [GeneratedRegex(@"\b(?<name>\p{L}[\p{L}\p{N}_]*?)(?<mark>pp?)\b")]
    private static partial Regex Suffixed();

    [GeneratedRegex(@"(?<!\p{L})(\p{L}{1,20})('{1,2}|"")(_[\p{L}\p{N}]+|[0-9₀-₉]+)")]
    private static partial Regex PrimeBeforeIndex();

    // θ_{1/0} and θ1/0 for the letter theta10.
    [GeneratedRegex(@"(?<!\p{L})(\p{L}{1,20})(?<dot>[\u0307\u0308]?)(?:\(([0-9])/([0-9])\)|_?(?<2>[0-9])/(?<3>0)(?![0-9.,]))")]
    private static partial Regex IndexOfBodies();

    [GeneratedRegex(@"(?<=sqrt|racine|rac)(?=[0-9])|(?<=sin|cos|(?<!a|arc)tan)(?=[0-9])|(?<=tan)(?=[0-9]{2}|[013-9])")]
    private static partial Regex TightNumber();

    [GeneratedRegex(@"(?<=\b[Aa]rc) (?=sin|cos|tan|tg)")]
    private static partial Regex LooseArc();

    [GeneratedRegex(@"(?<=sin|cos|(?<!a|arc)tan)2(?=\()")]
    private static partial Regex TwoBeforeBracket();

    [GeneratedRegex(@"(?<=a)(?=sin|cos|tan(?!2))")]
    private static partial Regex TightFactor();

    [GeneratedRegex(@"(?<![\p{L}\p{N}^.,])[0-9]+/[0-9]+(?=\p{L})")]
    private static partial Regex TightFraction();

    [GeneratedRegex(@"(?<!\p{L})P[Ii]\b")]
    private static partial Regex CapitalPi();

    [GeneratedRegex(@"(?<=[\p{L}\p{N})'] )[xX](?= [\p{L}\p{N}(√])|(?<=[0-9])[xX](?=10[\^⁰¹²³⁴-⁹⁻])")]
    private static partial Regex LoneCross();
}

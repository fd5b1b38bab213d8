using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Figures;

internal enum Accent
{
    None,
    Dot,
    TwoDots,
    Arrow,
}

/// <summary>A stretch of a caption in one style.</summary>
internal readonly record struct Run(
    string Text,
    bool Italic = false,
    bool Subscript = false,
    Accent Accent = Accent.None,
    bool Bold = false
);

/// <summary>One line of words and mathematics. A bare string converts as <see cref="Math"/>; captions join with +.</summary>
internal sealed partial record Caption(IReadOnlyList<Run> Runs, double Size = 16)
{
    private static readonly string[] Upright =
    [
        "sin",
        "cos",
        "tan",
        "cot",
        "arcsin",
        "arccos",
        "arctan",
        "atan2",
        "inv",
        "ln",
        "exp",
        "max",
        "min",
    ];

    /// <summary>A further line, centred under this one.</summary>
    public Caption? Below { get; init; }

    /// <summary>Whether it stands in a ring, as a body's number does.</summary>
    public bool IsRinged { get; init; }

    public double LineWidth => Runs.Sum(run => Typeface.Width(run, Size));

    public double Width => IsRinged ? double.Max(Height, LineWidth + 8) : double.Max(LineWidth, Below?.Width ?? 0);

    public double Height => IsRinged ? Size + 4 : Ascent + Descent + (Below?.Height + 2 ?? 0);

    /// <summary>The ink's reach above the baseline.</summary>
    public double Ascent => Size * (Runs.Any(run => run.Accent != Accent.None && Typeface.IsTall(run)) ? 0.98 : 0.74);

    public double Descent => Size * (Runs.Any(run => run.Subscript) ? 0.3 : 0.2);

    /// <summary>Words, numbers and units, upright and exactly as given.</summary>
    public static Caption Text(string words) => new([new(words)], 14.5);

    public static Caption Bold(string words) => new([new(words, Bold: true)], 14.5);

    /// <summary>A body's number or name, in a ring.</summary>
    public static Caption Body(string name) => new([new(name, Bold: true)], 13) { IsRinged = true };

    /// <summary>A formula as files write it: <c>theta10</c>, <c>lambda'</c>, <c>2*R_a</c>, <c>F_{1->2}</c>, <c>r^2</c>.</summary>
    public static Caption Math(string formula) => new([.. Token().Matches(formula).SelectMany(Spell)]);

    /// <summary>A formula whose first name carries an arrow: <c>x1</c>, <c>AB</c>, <c>V(C,2/0)</c>, <c>-F(1->2)</c>.</summary>
    public static Caption Vector(string formula)
    {
        if (TwoPoints().IsMatch(formula))
            return new([new(formula.Replace('\'', '′'), Italic: true, Accent: Accent.Arrow)]);
        var runs = Math(formula).Runs.ToArray();
        if (Array.FindIndex(runs, run => run.Text.Any(char.IsLetter)) is >= 0 and var first)
            runs[first] = runs[first] with { Accent = Accent.Arrow };
        return new(runs);
    }

    /// <summary>A point's name, where a prime is not a rate: <c>A</c>, <c>O1</c>, <c>Gr</c>, <c>B'</c>.</summary>
    public static Caption Point(string name)
    {
        var bare = name.TrimEnd('\'');
        var stem = bare.Length > 0 && char.IsLetter(bare[0]) ? 1 : bare.Length;
        Run[] runs =
        [
            new(bare[..stem], Italic: true),
            new(bare[stem..].TrimStart('_'), Subscript: true),
            new(new('′', name.Length - bare.Length)),
        ];
        return new([.. runs.Where(run => run.Text.Length > 0)]);
    }

    /// <summary>A formula of the solver, with arrows on its unit vectors.</summary>
    public static Caption Of(IFormula formula)
    {
        var expression = formula.ToExpr();
        var vectors = expression.Names.Where(name => name.IsVector).Select(name => name.Text).ToHashSet();
        return new([
            .. Token()
                .Matches(expression.ToString())
                .SelectMany(token => vectors.Contains(token.Value) ? Vector(token.Value).Runs : Spell(token)),
        ]);
    }

    public static implicit operator Caption(string formula) => Math(formula);

    public static Caption operator +(Caption a, Caption b) => new([.. a.Runs, .. b.Runs], a.Size);

    public bool Equals(Caption? other) =>
        other is not null && (Size, Below, IsRinged) == (other.Size, other.Below, other.IsRinged) && Runs.SequenceEqual(other.Runs);

    public override int GetHashCode() => Runs.Aggregate(0, HashCode.Combine);

    public override string ToString() => string.Concat(Runs.Select(run => run.Text)) + (Below is null ? "" : $" {Below}");

    private static IEnumerable<Run> Spell(Match token)
    {
        var name = token.Groups["name"].Value;
        if (name.Length == 0 || Upright.Contains(name))
        {
            yield return new(
                token.Value switch
                {
                    "*" => "\u2009",
                    "-" => "−",
                    "->" => "→",
                    "^2" => "²",
                    "^3" => "³",
                    "'" => "′",
                    "sqrt" => "√",
                    var other => other,
                }
            );
            yield break;
        }
        var (stem, subscript, _, _) = Spelling.Of(name);
        var accent = token.Groups["primes"].Length switch
        {
            0 => Accent.None,
            1 => Accent.Dot,
            _ => Accent.TwoDots,
        };
        yield return new(stem, Italic: stem is not [>= 'Α' and <= 'Ω'], Accent: accent);
        if (subscript + token.Groups["index"].Value.Replace("->", "→", StringComparison.Ordinal) is { Length: > 0 } index)
            yield return new(index, Subscript: true);
    }

    [GeneratedRegex(
        @"sqrt|(?<name>\p{L}[\p{L}\d]*(_[\p{L}\d]+)*)(_\{(?<index>[^}]*)\})?(?<primes>'{1,2})?|->|\^[23](?![\d.])|[\d.]+|\p{Cs}{2}|.",
        RegexOptions.Singleline
    )]
    private static partial Regex Token();

    [GeneratedRegex(@"^([A-Z][0-9']*){2}$")]
    private static partial Regex TwoPoints();
}

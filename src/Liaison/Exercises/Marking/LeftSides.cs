using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>What stands before the equals sign of an answer: a mere name for the result, or the name of something else.</summary>
internal sealed partial class LeftSides(Question question, AnswerReader reader)
{
    public bool IsSubject(Transcript side) =>
        question.Expected.Subject is { } subject && Attempt.Of(() => reader.Read(side))?.ToString() == subject.ToString();

    /// <summary>
    /// Students call a result what they like, even by a constant's letter; but another variable or a function is no mere name.
    /// </summary>
    public bool IsLabel(Transcript side) =>
        IsSubject(side)
        || side.IsBlank
        || (
            Label().Match(side.Text) is { Success: true } label
            && Functions.Find(label.Groups["name"].Value.Trim()) is null
            && Attempt.Of(() => reader.Read(side[..(label.Groups["name"].Index + label.Groups["name"].Length)])) switch
            {
                null => label.Groups["name"].Value.Trim().Length > 0,
                Name name => reader.LetterOf(name) is not { IsVariable: true } letter
                    || question.Letter is null
                    || letter.Equals(question.Letter),
                var several => !reader.LettersOf(several).Any(letter => letter.IsVariable)
                    && !several.Parts().Exists(part => part is Call or Number),
            }
        );

    /// <summary>"Find ψ'/θ' when it does not slip" names the result by a formula that does not equal it in every motion.</summary>
    public bool IsNamedByTheAuthor(Expr left) =>
        question.Letter is null
        && left.Names.Any()
        && (question.Text?.Formulas ?? [])
            .Select(latex => Attempt.Of(() => reader.Read(LineByLine.Sides(Handwriting.Tidied($"${latex}$"))[0])))
            .Any(named => named is not null && Demands.Unordered(named) == Demands.Unordered(left));

    /// <summary>True of Ω(0/3) for Ω(3/0), of λ for λ², of C for C/N, and of ω1/ω4 for ω4/ω1.</summary>
    public bool NamesSomethingElse(Transcript side)
    {
        if (IsSubject(side))
        {
            return false;
        }

        if (question.Expected.Subject is Quotient { Children: [var above, var below] })
        {
            var (asked, given) = (Bodies($"{above}/{below}"), Bodies(side.Text));
            return side.Text == above.ToString() || (asked is var (first, second) && first != second && given == (second, first));
        }

        return Attempt.Of(() => reader.Read(side)) switch
        {
            Name { IsVector: true, Text.Length: > 1 } axis => HasOtherValues(axis),
            Notation named when reader.ResultOf(named) is not null && !IsNamedByTheAuthor(named) => HasOtherValues(named),
            Name name when reader.LetterOf(name) is { IsVariable: true } => question.Unit is { } unit
                && Dimensions.OfName(name, reader) != unit.Dimension,
            _ => NamesAnotherPoint(side),
        };
    }

    // A name, perhaps with indices and arguments: λ, V_B, λ(θ), V(B∈2/0), |F|.
    [GeneratedRegex(@"^[|‖ ]*(?<name>[\p{L}\p{M}\p{N}_' ]*)(?:[({].*[)}])?[|‖ ]*$")]
    private static partial Regex Label();

    // ω4/ω1, N_4/N_1, omega(4/0)/omega(1/0).
    [GeneratedRegex(
        @"^[( ]*\p{L}+['\p{M}]?[_( ]*(?<above>[0-9])(?:/?[0-9])?[ )']*/[( ]*\p{L}+['\p{M}]?[_( ]*(?<below>[0-9])(?:/?[0-9])?[ )']*$"
    )]
    private static partial Regex RatioOfSpeeds();

    private static (string Above, string Below)? Bodies(string ratio) =>
        RatioOfSpeeds().Match(ratio) is { Success: true } match ? (match.Groups["above"].Value, match.Groups["below"].Value) : null;

    /// <summary>M_A, where M(O,1→2) is asked for.</summary>
    private bool NamesAnotherPoint(Transcript side) =>
        question.Expected.Subject?.ToString().Split(['(', ','], 3) is [var head, var own, _]
        && side.Text.StartsWith(head, StringComparison.Ordinal)
        && side.Text[head.Length..].Trim('_', ' ') is var point
        && point != own
        && question.Mechanism.Points.Names.Contains(point);

    /// <summary>A vector may stand for its length, as AC does; between two vectors or two scalars there is no such excuse.</summary>
    private bool HasOtherValues(Expr named) =>
        Evidence.Everywhere(question) is var evidence
        && evidence
            .All.Take(3)
            .Any(trial =>
                reader.Value(named, trial.Pose) is { IsFinite: true } value
                && value.IsVector == trial.Expected.IsVector
                && !evidence.Agree(value, trial.Expected)
            );
}

using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>Marks an equation up to a factor that is not zero. Its letters move freely, since on the closure every true equation is 0 = 0.</summary>
internal sealed class EquationMarker(Question question, AnswerReader reader)
{
    private const int Starts = 8;

    private double tolerance = 1e-7;

    private Mechanism Mechanism => question.Mechanism;

    public Verdict Mark(Relation expected, Transcript text)
    {
        var sides = LineByLine.Sides(LineByLine.Lines(text) is [var line] ? line : text);
        if (sides is [_])
        {
            return Verdict.Unreadable(new("check-no-equality-sign", reader.Read(text)));
        }

        var typed = new Relation([reader.Read(sides[0]), reader.Read(sides[^1])], "=");
        var (given, wanted) = (Residual(typed), Residual(expected));
        if (Attempt.Of<Amount?>(() => Value(given, Start([given], 0))) is null)
        {
            return Verdict.Wrong(typed, "dimension", new("check-unlike-sides"));
        }

        // One branch of the equation will do, if it is the mechanism's: θ = acos(…) for cos θ = ….
        tolerance = typed.HasDecimals() ? question.Tolerance / 4 : tolerance;
        var onClosure = OnClosure(expected)?.IsCorrect == true ? OnClosure(typed) : null;
        if (AreProportional(given, wanted) || (Implies(given, wanted) && (onClosure?.IsCorrect == true || Implies(wanted, given))))
        {
            return Demands.Unmet(question, reader, typed) ?? Verdict.Right(typed);
        }

        bool Mends(IEnumerable<Expr> variants, Expr other) =>
            variants.Take(40).Any(variant => Attempt.Of(() => AreProportional(variant, other)));
        Verdict Wrong(string? diagnosis, Phrase advice) => Verdict.Wrong(typed, diagnosis, advice.Then(onClosure?.Reason));
        return Dimensions.Fault(expected, null, reader) is null && Dimensions.Fault(typed, null, reader) is { } fault
                ? Wrong("dimension", fault)
            : IsIdentity(typed) ? Verdict.Unfinished(typed, new("check-identity"), "restated")
            : onClosure?.IsCorrect == true ? Verdict.Unfinished(typed, new("check-other-equation"), "other-equation")
            : Mends(given.WithOneSignChanged(), wanted) || Mends(wanted.WithOneSignChanged(), given) ? Wrong("sign", new("check-one-sign"))
            : Mends(given.WithCofunctions(), wanted) ? Wrong("sin-cos", new("check-sin-cos"))
            : Mends(wanted.WithOneTermLess(), given) ? Wrong("missing-term", new("check-missing-term"))
            : Wrong(null, new("check-not-equivalent"));
    }

    /// <summary>It holds whatever its letters, so it says nothing of the mechanism.</summary>
    public bool IsIdentity(Relation equation) =>
        Residual(equation) is var residual
        && !equation.Parts().Exists(part => reader.ResultOf(part) is not null)
        && Enumerable.Range(0, Starts).Select(seed => Value(residual, Start([residual], seed))).Where(value => value.IsFinite).ToList()
            is [_, ..] values
        && values.TrueForAll(Vanishes);

    private static Sum Residual(Relation equation) => new([equation.Children[0], new Negation(equation.Children[^1])]);

    private bool Vanishes(Amount value) => value.Size <= tolerance * value.Bulk;

    /// <summary>Whether it holds as the mechanism moves; null when it has letters to which the motion gives no value.</summary>
    private Verdict? OnClosure(Relation equation) =>
        equation.Names.All(name => name.IsVector || name.IsPi || reader.LetterOf(name) is not null)
            ? Attempt.Of(() => new LineByLine(reader, Trials.Of(Mechanism, question.Assumed)).Compare(equation, diagnoses: false))
            : null;

    /// <summary>Their ratio does not change as the variables move.</summary>
    private bool AreProportional(Expr one, Expr other)
    {
        var movesConstants = !reader.LettersOf(other).Any(letter => letter.IsVariable);
        var pairs = Enumerable
            .Range(0, Starts)
            .Select(seed => Start([one, other], seed, movesConstants))
            .Select(at => (One: Value(one, at), Other: Value(other, at)))
            .Where(pair => pair.One.IsFinite && pair.Other.IsFinite && !Vanishes(pair.Other))
            .ToList();
        return pairs is [var (first, second), _, _, ..]
            && !Vanishes(first)
            && first.IsVector == second.IsVector
            && (first * second).Scalar / (second * second).Scalar is var ratio
            && pairs.TrueForAll(pair => Vanishes(pair.One - (pair.Other * ratio)));
    }

    /// <summary>The second vanishes at the zeros of the first, which Newton's method finds from seeded starts.</summary>
    private bool Implies(Expr one, Expr other) =>
        Enumerable
            .Range(0, 2 * Starts)
            .Select(seed => Zero(one, Start([one, other], seed)))
            .OfType<Dictionary<string, double>>()
            .Select(at => Value(other, at))
            .Where(value => value.IsFinite)
            .ToList()
            is [_, _, ..] values
        && values.TrueForAll(Vanishes);

    private Dictionary<string, double>? Zero(Expr residual, Dictionary<string, double> at)
    {
        const double Nudge = 1e-7;
        var names = residual.Names.Where(name => at.ContainsKey(name.ToString())).DistinctBy(name => name.ToString()).ToList();
        Dictionary<string, double> Moved(Func<int, double> move) =>
            new(
                at.Select(entry =>
                    names.FindIndex(name => name.ToString() == entry.Key) is >= 0 and var i
                        ? KeyValuePair.Create(entry.Key, Shifted(names[i], entry.Value, move(i)))
                        : entry
                )
            );
        for (var step = 0; step < 25 && Value(residual, at) is { IsFinite: true, IsVector: false } value; step++)
        {
            if (value.Bulk > 0 && value.Size <= 1e-12 * value.Bulk)
            {
                return at;
            }

            var slopes = names.Select((_, i) => (Value(residual, Moved(j => j == i ? Nudge : 0)).Scalar - value.Scalar) / Nudge).ToList();
            var length = -value.Scalar / slopes.Sum(slope => slope * slope);
            at = Moved(i => Math.Clamp(length * slopes[i], -0.7, 0.7));
        }

        return null;
    }

    /// <summary>Lengths and constants keep their sign; angles, rates and unknowns do not.</summary>
    private double Shifted(Name name, double value, double move) =>
        reader.LetterOf(name) is { Order: 0 } letter
        && !Mechanism.Unknowns.Contains(letter)
        && Mechanism.ParameterOf(letter) is { IsAngle: false, Value: not 0 }
            ? value * Math.Exp(move)
            : value + move;

    private Dictionary<string, double> Start(Expr[] formulas, int seed, bool movesConstants = true)
    {
        var random = new Random(seed);
        return formulas
            .SelectMany(formula => formula.Parts())
            .OfType<Name>()
            .Where(name => !name.IsVector && !name.IsPi)
            .DistinctBy(name => name.ToString())
            .OrderBy(name => name.ToString(), StringComparer.Ordinal)
            .ToDictionary(
                name => name.ToString(),
                name =>
                {
                    var parameter =
                        reader.LetterOf(name) is { Order: 0 } letter && !Mechanism.Unknowns.Contains(letter)
                            ? Mechanism.ParameterOf(letter)
                            : null;
                    var move =
                        parameter?.Symbol.IsVariable == false && !movesConstants
                            ? 0.01 * (1 + Mechanism.IndexOf(parameter.Symbol))
                            : (2 * random.NextDouble()) - 1;
                    return Shifted(name, parameter?.Value ?? 0, parameter?.IsAngle == true ? 3 * move : move);
                }
            );
    }

    /// <summary>The unit vectors turn with the angles.</summary>
    private Amount Value(Expr formula, Dictionary<string, double> at) =>
        reader.Value(
            formula,
            new Pose(
                Mechanism,
                new([
                    .. Mechanism.Variables.Select(
                        (variable, i) => at.GetValueOrDefault(variable.Name, 0.3 + i + at.Values.FirstOrDefault())
                    ),
                ]),
                null,
                null
            ),
            name => at[name.ToString()]
        );
}

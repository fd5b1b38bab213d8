using Liaison.Algebra;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Exercises;

/// <summary>Marks an equation up to a factor that is not zero. Its letters move freely, since on the closure every true equation is 0 = 0.</summary>
internal sealed class EquationMarker(Question question, AnswerReader reader)
{
    private const int Starts = 8;

    // Of the size of its terms: what a right equation may leave at a pose.
    private const double Residue = 1e-7;

    private Mechanism Mechanism => question.Mechanism;

    public Verdict Mark(Relation expected, Transcript text)
    {
        var sides = LineByLine.Sides(LineByLine.Lines(text) is [var line] ? line : text);
        if (sides is [_])
        {
            return Verdict.Unreadable(new("check-no-equality-sign", reader.Read(text)));
        }

        // In a chain, each side must say the same.
        var verdicts = sides
            .Skip(1)
            .Reverse()
            .Select(side => Mark(expected, new Relation([reader.Read(sides[0]), reader.Read(side)], "=")))
            .ToList();
        return verdicts[0].IsCorrect && verdicts.Find(verdict => !verdict.IsTrue) is { } fault ? fault : verdicts[0];
    }

    public Verdict Mark(Relation expected, Relation typed)
    {
        if (Attempt.Of<Amount?>(() => Value(Residual(typed), Start([typed], 0))) is null)
        {
            return Verdict.Wrong(typed, "dimension", new("check-unlike-sides"));
        }

        var restored = Restored(typed, RoundedNumbers.Of(typed, expected), expected);
        var (given, wanted) = (Residual(restored), Residual(Restored(expected, RoundedNumbers.OfSolution(expected), restored)));

        // One branch of the equation will do, if it is the mechanism's: θ = acos(…) for cos θ = ….
        var onClosure = OnClosure(expected)?.IsCorrect == true ? OnClosure(restored) : null;
        if (AreProportional(given, wanted) || (Implies(given, wanted) && (onClosure?.IsCorrect == true || Implies(wanted, given))))
        {
            var idle = reader.LettersOf(typed).Except(reader.LettersOf(expected)).FirstOrDefault(letter => letter.IsVariable);
            return Demands.Unmet(question, reader, typed)
                ?? (idle is null ? Verdict.Right(typed) : Verdict.Unfinished(typed, new("check-work-out", idle)));
        }

        bool Mends(IEnumerable<Expr> variants, Expr other) =>
            variants.Take(40).Any(variant => Attempt.Of(() => AreProportional(variant, other)));
        Verdict Wrong(string? diagnosis, Phrase advice) => Verdict.Wrong(typed, diagnosis, advice.Then(onClosure?.Reason));
        return typed switch
        {
            _ when Dimensions.Fault(expected, null, reader) is null && Dimensions.Fault(typed, null, reader) is { } fault => Wrong(
                "dimension",
                fault
            ),
            _ when IsIdentity(typed) => Verdict.Unfinished(typed, new("check-identity"), "restated"),
            _ when onClosure?.IsCorrect == true => Verdict.Unfinished(typed, new("check-other-equation"), "other-equation"),
            _ when Mends(given.WithOneSignChanged(), wanted) || Mends(wanted.WithOneSignChanged(), given) => Wrong(
                "sign",
                new("check-one-sign")
            ),
            _ when Mends(given.WithCofunctions(), wanted) => Wrong("sin-cos", new("check-sin-cos")),
            _ when Mends(wanted.WithOneTermLess(), given) => Wrong("missing-term", new("check-missing-term")),
            _ => Wrong(null, new("check-not-equivalent")),
        };
    }

    /// <summary>It holds whatever its letters, so it says nothing of the mechanism.</summary>
    public bool IsIdentity(Relation equation) =>
        Residual(equation) is var residual
        && !equation.Parts().Exists(part => reader.ResultOf(part) is not null)
        && Enumerable.Range(0, Starts).Select(seed => Value(residual, Start([residual], seed))).Where(value => value.IsFinite).ToList()
            is [_, ..] values
        && values.TrueForAll(Vanishes);

    /// <summary>Of two inequalities with one boundary: they hold on the same side of it, near the file's values.</summary>
    public bool HoldTogether(Relation one, Relation other)
    {
        var at = Start([one, other], 0, movesConstants: false);
        return Value(Residual(one), at).Scalar * Value(Residual(other), at).Scalar > 0;
    }

    private static Sum Residual(Relation equation) => new([equation.Children[0], new Negation(equation.Children[^1])]);

    /// <summary>An equation with its rounded numbers made to hold where another does; or else as it is.</summary>
    private Relation Restored(Relation equation, List<Number> rounded, Relation other)
    {
        var zeros = rounded.Count == 0 || question.WantsExact ? [] : Zeros(Residual(other), equation).ToList();
        double[] Misfits(Expr tried) =>
            [
                .. zeros
                    .Select(at => Value(Residual((Relation)tried), at))
                    .Select(value => value.IsFinite && value.Bulk > 0 ? value.Scalar / value.Bulk : 0),
            ];
        return (Relation?)RoundedNumbers.Restored(equation, rounded, question.Tolerance, Misfits) ?? equation;
    }

    private static bool Vanishes(Amount value) => value.Size <= Residue * value.Bulk;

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

    /// <summary>The second vanishes at the zeros of the first.</summary>
    private bool Implies(Expr one, Expr other) =>
        Zeros(one, other).Select(at => Value(other, at)).Where(value => value.IsFinite).ToList() is [_, _, ..] values
        && values.TrueForAll(Vanishes);

    /// <summary>Found by Newton's method from seeded starts, with values for the letters of another formula too.</summary>
    private IEnumerable<Dictionary<string, double>> Zeros(Expr residual, Expr other) =>
        Enumerable.Range(0, 2 * Starts).Select(seed => Zero(residual, Start([residual, other], seed))).OfType<Dictionary<string, double>>();

    private Dictionary<string, double>? Zero(Expr residual, Dictionary<string, double> at)
    {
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
            if (value.Bulk > 0 && value.Size <= Tolerance.Rounding * value.Bulk)
            {
                return at;
            }

            var slopes = names
                .Select((_, i) => (Value(residual, Moved(j => j == i ? Tolerance.Nudge : 0)).Scalar - value.Scalar) / Tolerance.Nudge)
                .ToList();
            var length = -value.Scalar / slopes.Sum(slope => slope * slope);
            at = Moved(i => Math.Clamp(length * slopes[i], -0.7, 0.7));
        }

        return null;
    }

    /// <summary>A variable that takes both signs as the mechanism moves: u² = v² then says less than u = v.</summary>
    private bool ChangesSign(Symbol letter) =>
        letter.IsVariable
        && Attempt.Of(() =>
            Trials.Of(Mechanism, question.Assumed).Select(pose => Math.Sign(pose[letter])).ToHashSet() is var signs
            && signs.Contains(1)
            && signs.Contains(-1)
        );

    /// <summary>Lengths and constants move in proportion, and so keep their sign; angles, rates and unknowns do not.</summary>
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
                    var sign = parameter is { IsAngle: false } && ChangesSign(parameter.Symbol) && random.Next(2) == 0 ? -1 : 1;
                    return Shifted(name, sign * parameter?.Value ?? 0, parameter?.IsAngle == true ? 3 * move : move);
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

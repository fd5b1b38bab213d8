using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>Makes a question of an author's own expression, which may be built on results of the solver.</summary>
/// <param name="unit">The unit that the file gives it, if any.</param>
/// <param name="mayBeCount">A bare whole number is a count, to be given exactly.</param>
internal sealed class AuthorAnswer(AnswerReader reader, Unit? unit, bool mayBeCount)
{
    /// <summary>True of a mistake that the author foresees.</summary>
    public bool MayBeInhomogeneous { get; init; }

    private Mechanism Mechanism => reader.Mechanism;

    /// <param name="isCalculated">The expression is the question, and its normal form is the answer.</param>
    public Question Read(Entry entry, bool isCalculated)
    {
        if (entry.Items is not null)
        {
            var values = entry.AsList().Select(item => item.Read(text => Formula(Handwriting.Tidied(text)))).ToList();
            string Places(string between) => string.Join(between, values.Select((_, i) => $"#{i}"));
            var set = new Notation($"{{{Places(" ; ")}}}", $@"\left\{{{Places(@"\,;\ ")}\right\}}", [.. values]);
            return Of(
                set,
                values,
                pose => new NumberList([.. values.Select(value => reader.Value(value, pose).Scalar)]),
                values.Select(UnitOf).MaxBy(found => found?.Symbol.Length)
            );
        }

        var text = Handwriting.Tidied(entry.AsText());
        if (text.Text is ['{', ..])
        {
            var torsor = TorsorMarker.Read(text, reader, null);
            Vector3 At(Expr vector, Pose pose) => reader.Value(vector, pose).Components;
            return Of(
                torsor,
                [torsor.Resultant, torsor.Moment],
                pose => new TorsorValue(new(At(torsor.Resultant, pose), At(torsor.Moment, pose))),
                null,
                exact: torsor
            );
        }

        if (Typography.Folded(text.Text) is "yes" or "oui" or "true" or "no" or "non" or "false")
        {
            var word = new Phrase(entry.AsBoolean() ? "check-yes" : "check-no");
            return new(
                new(Mechanism, Phrase.Empty, [Step.Result(new("exercise-answer-is", word))])
                {
                    ValueAt = _ => new YesOrNo(entry.AsBoolean()),
                }
            );
        }

        var (sides, sign) = InequalityMarker.IsInequality(text) ? (InequalityMarker.Ascending(text), "≤") : (LineByLine.Sides(text), "=");
        return sides is [var left, var right]
            ? Of(Homogeneous(new Relation([Formula(left), Formula(right)], sign), null), [], null, null)
            : OfFormula(Formula(text), isCalculated, entry.AsText());
    }

    /// <summary>With <c>unit: mm</c>, a bare 234 is 234 mm.</summary>
    private Expr Formula(Transcript text) =>
        reader.ReadEither(text) switch
        {
            Number bare when unit is not null => new Measure(bare, unit),
            Negation { Operand: Number bare } when unit is not null => -new Measure(bare, unit),
            var written => Homogeneous(unit is null ? written : written.WithUnits(own => own.Fitting(unit)), unit),
        };

    /// <summary>As in a mechanism file, a letter with no unit and a bare number fit any kind.</summary>
    private Expr Homogeneous(Expr written, Unit? wanted)
    {
        bool HasUnit(Expr part) =>
            reader.ResultOf(part) is { } result
                ? result.Unit.Symbol.Length > 0
                : reader.LettersOf(part).Except(Mechanism.Unknowns).Any(letter => Mechanism.ParameterOf(letter).Unit.Symbol.Length > 0);
        Dimension? DimensionOf(Expr part) => HasUnit(part) ? Dimensions.OfName(part, reader) : null;
        if (!MayBeInhomogeneous && new Homogeneity(DimensionOf, UnitCheck.IsSurelyPure).Of(written).Fault is { } fault)
        {
            throw new FlawException(new("unit-fault", "answer", written, fault));
        }

        var found = written.HasLetters() || written.HasUnit() ? new Homogeneity(DimensionOf, UnitCheck.IsLikelyPure).Of(written) : default;
        return found is ({ } dimension, null) && wanted is not null && dimension != wanted.Dimension
            ? throw new FlawException(new("exercise-wrong-unit", wanted.Symbol, Homogeneity.Describe(Unit.Of(dimension))))
            : written;
    }

    private Question OfFormula(Expr written, bool isCalculated, string text)
    {
        var value = reader.Value(written, Mechanism.Pose);
        if (!value.IsFinite && !written.HasLetters())
        {
            throw new LiaisonException("check-no-value");
        }

        if (
            written is Number { IsDecimal: false } or Negation { Operand: Number { IsDecimal: false } }
            && mayBeCount
            && value.Size is > 0 and < int.MaxValue
        )
        {
            return Of(written, [], _ => new CountValue((int)value.Scalar), null);
        }

        var results = written.Parts().OfType<Notation>().Select(reader.ResultOf).OfType<Answer>().Distinct().ToList();
        var hasProducts = written.Parts().Exists(part => Demands.IsVectorProduct(part, reader));

        // The solver shows its steps for a product of vectors, where the algebra alone gives only the result.
        if (hasProducts && Attempt.Of(() => Question.Of(Mechanism, text)) is { Formula: not null } solved)
        {
            return solved;
        }

        var filled = results.Exists(result => result.Literal is null)
            ? null
            : written.Replace(part => part is Notation ? reader.ResultOf(part)?.Literal ?? part : null);
        var exact =
            filled is null || (!isCalculated && (filled.HasDecimals() || filled.HasUnit()))
                ? null
                : Attempt.Of(() => Mechanism.Scope.Bind(filled));
        var literal =
            exact is not null && (isCalculated || hasProducts || (results.Count > 0 && IsSimpler(exact.ToExpr(), filled!)))
                ? exact.ToExpr()
                : filled;
        var subject = isCalculated || hasProducts || results.Count > 0 ? written : null;

        var shrinks = isCalculated && literal?.Size < written.Size;
        IEnumerable<string> forbidden =
        [
            .. Removed(written, literal, results, isCalculated),
            .. shrinks ? [Demands.Unordered(written)] : (string[])[],
        ];

        AnswerValue ValueAt(Pose pose) => reader.Value(written, pose).AsValue;
        var steps = results.SelectMany(result => result.Steps.Select(step => step with { IsResult = false }));
        return Of(literal, [written], ValueAt, UnitOf(written), steps, subject, exact) with
        {
            Without = [.. forbidden],
            Unsimplified = shrinks && written.HasLetters() && !hasProducts && results.Count == 0 ? written : null,
        };
    }

    /// <summary>The functions and the letters that the algebra gets rid of. The student must too.</summary>
    private static IEnumerable<string> Removed(Expr written, Expr? literal, List<Answer> results, bool isCalculated)
    {
        static IEnumerable<string> Functions(Expr? formula) =>
            formula?.Parts().OfType<Call>().Select(call => call.Function).Where(function => function is not ("sqrt" or "abs")) ?? [];
        var gone = isCalculated && !Functions(literal).Any() ? Functions(written) : [];
        var solvedFor = results
            .Select(result => result.Subject)
            .OfType<Name>()
            .Select(name => name.ToString())
            .Except(literal?.Names.Select(name => name.ToString()) ?? []);
        return gone.Concat(solvedFor);
    }

    private bool IsSimpler(Expr one, Expr other) =>
        one.Size <= other.Size || reader.LettersOf(one).Count() < reader.LettersOf(other).Count();

    /// <param name="parts">The formulas that its value is made of.</param>
    private Question Of(
        IFormula? literal,
        List<Expr> parts,
        Func<Pose, AnswerValue>? valueAt,
        Unit? found,
        IEnumerable<Step>? steps = null,
        Expr? subject = null,
        IFormula? exact = null
    )
    {
        var needs = parts.SelectMany(part =>
            reader.LettersOf(part).Except(Mechanism.Unknowns).Concat(part.Parts().SelectMany(inner => reader.ResultOf(inner)?.Needs ?? []))
        );
        Step[] result = literal is null
            ? []
            : [Step.Result(new("exercise-answer"), subject is null ? literal : Expr.Equal(subject, literal))];
        var answer = new Answer(Mechanism, Phrase.Empty, [.. steps ?? [], .. result])
        {
            Subject = subject,
            Literal = literal?.ToExpr(),
            Exact = exact,
            ValueAt = valueAt,
            Needs = [.. needs.Distinct()],
            Unit = unit ?? found ?? Unit.None,
        };
        return new(answer) { Unit = unit ?? found };
    }

    /// <summary>Its own unit, or else the one that its letters imply; null when they imply none.</summary>
    private Unit? UnitOf(Expr formula)
    {
        bool IsAngle(Expr part) =>
            part switch
            {
                Call call => call.Function is "asin" or "acos" or "atan" or "atan2"
                    || (call.Function == "abs" && IsAngle(call.Children[0])),
                Name name => name.IsPi
                    || (
                        reader.LetterOf(name) is { Order: 0 } letter
                        && !Mechanism.Unknowns.Contains(letter)
                        && Mechanism.ParameterOf(letter).IsAngle
                    ),
                Measure measure => measure.Unit.IsAngle,
                Notation => reader.ResultOf(part)?.Unit.IsAngle == true,
                Quotient => IsAngle(part.Children[0]) && part.Children[1] is Number,
                Product => part.Children.Any(IsAngle) && part.Children.All(factor => factor is Number || IsAngle(factor)),
                Sum or Negation => part.Children.Any(IsAngle),
                _ => false,
            };

        var isKnown = reader
            .LettersOf(formula)
            .Except(Mechanism.Unknowns)
            .Select(Mechanism.ParameterOf)
            .All(letter => letter.IsGiven || letter.Unit.Symbol.Length > 0);
        if ((formula is Negation negation ? negation.Operand : formula) is Measure measure)
        {
            return measure.Unit;
        }

        return (isKnown ? Dimensions.Of(formula, reader) : null) switch
        {
            null => null,
            var dimension when dimension == Dimension.OfLength => Mechanism.LengthUnit,
            var dimension when dimension == Dimension.None && IsAngle(formula) => Unit.Degree,
            { } dimension => formula.HasLetters() || formula.HasUnit() ? Unit.Of(dimension) : null,
        };
    }
}

using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>What a typed number means, given its unit, the result's, and the one that the question's words ask for.</summary>
internal sealed class TypedUnits(Question question, AnswerReader reader)
{
    private List<Unit> Asked => field ??= [.. QuestionWords.UnitsAskedBy(question.Words)];

    /// <summary>Why a number cannot be of the kind that the words ask for; null when it can.</summary>
    public Phrase? Fault(Expr typed) =>
        question.IsBareNumber
        && typed.HasUnit()
        && Asked.Count > 0
        && Asked.TrueForAll(unit => Dimensions.Fault(Fitted(typed, unit), unit, reader) is not null)
            ? Dimensions.Fault(typed, Asked[0], reader)
            : null;

    /// <summary>Its values, in the terms of the solution, the likeliest first.</summary>
    public IEnumerable<Expr> Meanings(Expr typed)
    {
        if (question.IsBareNumber && typed.HasUnit())
        {
            return [InTheUnitOfTheWords(typed)];
        }

        if (question.Unit is not { } unit)
        {
            return [typed];
        }

        // Asked for in millimetres, a bare 141.7 is in millimetres.
        var worded =
            typed.HasUnit() || typed.IsZero
                ? null
                : Asked.Find(asked => asked.Dimension == unit.Dimension && asked.HasAngle == unit.HasAngle);
        return worded is null ? [Fitted(typed, unit)] : [new Measure(typed, worded), typed];
    }

    /// <summary>
    /// An author's bare number is in the unit that the question names, or else the statement or its data; and else in SI.
    /// </summary>
    private Expr InTheUnitOfTheWords(Expr typed)
    {
        var hasAngle = typed.Parts().Exists(part => part is Measure { Unit.HasAngle: true });
        var context = string.Join('\n', question.Statement?.PlainVersions ?? []);
        var ofData = QuestionWords
            .UnitsOfValuesIn($"{question.Words}\n{context}")
            .Where(unit => typed.Parts().Exists(part => (part as Measure)?.Unit.Ratio == unit.Ratio));
        var unit = Asked
            .Concat(QuestionWords.UnitsAskedBy(context))
            .Concat(ofData)
            .FirstOrDefault(named => named.HasAngle == hasAngle && Dimensions.Of(Fitted(typed, named), reader) == named.Dimension);
        return unit is null
            ? typed
            : Fitted(typed, unit)
                .Everywhere(part => part is Measure measure ? measure.Children[0] * (measure.Unit.Exact / unit.Exact).ToExpr() : null);
    }

    /// <summary>Only a speed that is known to be angular takes hertz for turns: the unit of an author's formula is a guess.</summary>
    private Expr Fitted(Expr typed, Unit wanted)
    {
        var isGuessed = question.Expected.Subject is null && question.Formula?.HasLetters() == true;
        var fitted = typed.WithUnits(unit => isGuessed ? unit.Fitting(wanted.Dimension) : unit.Fitting(wanted));
        return wanted.HasAngle ? fitted : fitted.WithUnits(unit => unit.AsPitch);
    }
}

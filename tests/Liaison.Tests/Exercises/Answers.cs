using Liaison.Algebra;
using Liaison.Exercises;
using Liaison.Geometry;
using Liaison.Questions;

namespace Liaison.Tests.Exercises;

/// <summary>Generates answers to a question: its own, the same in other words, and others that change its value.</summary>
internal static class Answers
{
    private const int LongestRewritten = 500;

    /// <summary>Every answer must be accepted.</summary>
    public static IEnumerable<string> Right(Question question) =>
        (question.Expected.Details, question.Expected.Literal, ValueOf(question)) switch
        {
            (Selection selection, _, _) =>
            [
                string.Join(", ", selection.Chosen),
                string.Join(" and ", selection.Chosen.Reverse()).ToUpperInvariant(),
                .. selection.Texts.Count == 0
                    ? []
                    : (string[])[string.Join("; ", selection.Chosen.Select(letter => selection.Texts[letter[0] - 'a']))],
            ],
            _ when question.Expected.IsUndetermined => ["undetermined", "indéterminé"],
            (_, Relation { Children: [var left, .., var right] } equation, null) =>
            [
                equation.ToString(),
                $"{right} = {left}",
                $"3*({left}) - 3*({right}) = 0",
                equation.ToLatex(),
            ],
            (_, _, CountValue(var count)) => [$"{count}", $"n = {count}", $"{count + 2} − 2"],
            (_, _, YesOrNo(var holds)) => holds ? ["yes", "Oui"] : ["no", "Non"],
            (_, var literal, RealValue or VectorValue) when question.Form == Form.Number || literal is null or Relation => Numbers(
                question,
                1
            ),
            (_, { } literal, RealValue or VectorValue) => Rewritings(question, literal),
            (_, { } literal, TorsorValue or NumberList) => question.Form == Form.Number
                ? Numbers(question, 1)
                : [literal.ToString(), literal.ToText(Language.French), literal.ToLatex()],
            (_, null, TorsorValue or NumberList) => Numbers(question, 1),
            (Liaison.Joints.EquivalentJoint joint, _, _) => [joint.Literal.ToString()],
            (_, { } literal, _) => [literal.ToString()],
            (_, _, WordList(var words)) =>
            [
                string.Join(", ", words.DefaultIfEmpty("none")),
                string.Join(" then ", words.DefaultIfEmpty("none")).ToLowerInvariant(),
            ],
            (_, _, var value) => [$"{value?.Untyped}"],
        };

    /// <summary>No answer may be accepted.</summary>
    public static IEnumerable<string> Wrong(Question question) =>
        (question.Expected.Details, question.Expected.Literal, ValueOf(question)) switch
        {
            (Selection selection, _, _) =>
            [
                string.Join(
                    ", ",
                    selection.Chosen.Concat((selection.Offered ?? ["other"]).Except(selection.Chosen).DefaultIfEmpty("z").Take(1))
                ),
                .. selection.Texts.Where((_, i) => !selection.Chosen.Contains(Problem.LetterOf(i))).Select(text => text.ToString()),
            ],
            _ when question.Expected.IsUndetermined => ["0"],
            (_, Relation { Children: [var left, .., var right] }, null) => ["0 = 0", $"{left} = {left}", .. Unbalanced(left, right)],
            (_, _, CountValue(var count)) => [$"{count + 1}", $"{count - 1}", $"{count}.004"],
            (_, _, YesOrNo(var holds)) => [holds ? "no" : "yes"],
            (_, var literal, RealValue or VectorValue) when question.Form == Form.Number || literal is null or Relation => Amount
                .Of(ValueOf(question))
                .Size < 1e-9
                ? ["1"]
                : Numbers(question, 1 + (4 * question.Tolerance)).Take(1),
            (_, { } literal, RealValue or VectorValue) => Mutations(question, literal),
            (_, Notation { Children: [var resultant, var moment, _] } braces, TorsorValue) =>
            [
                braces.With([2 * resultant + question.Mechanism.Ground.Basis.X.ToExpr(), moment, braces.Children[2]]).ToString(),
                "{0 ; 7*x}",
            ],
            (Liaison.Joints.EquivalentJoint, _, var type) => [type is WordValue("fixed") ? "rotule" : "encastrement"],
            _ => ["1234.5"],
        };

    private static AnswerValue? ValueOf(Question question) => question.Expected.ValueAt?.Invoke(question.Mechanism.Pose);

    private static IEnumerable<string> Unbalanced(Expr left, Expr right) =>
        new Sum([.. (left - right).Terms()]) is { Children: [var first, _, ..] } ? [$"{left} + 2*({first}) = {right}"] : [];

    private static IEnumerable<string> Numbers(Question question, double factor)
    {
        Expr Shown(Amount value, Unit? unit) => Witness.Shown(value * factor, unit, question.Mechanism);
        return ValueOf(question) switch
        {
            NumberList(var values) =>
            [
                string.Join(" ; ", values.Select(value => Shown(value, question.Unit).ToString()).DefaultIfEmpty("none")),
            ],
            TorsorValue(var (resultant, moment)) => [$"{{{Shown(resultant, null)} ; {Shown(moment, null)}}}"],
            var value when Shown(Amount.Of(value), question.Unit) is var shown =>
            [
                shown.ToString(),
                shown.ToText(Language.French),
                shown.ToLatex(),
                Shown(
                        Amount.Of(value),
                        question.Unit is { } unit
                            ? unit.IsAngle
                                ? Unit.Radian
                                : Unit.Of(unit.Dimension)
                            : null
                    )
                    .ToString(),
            ],
            _ => [],
        };
    }

    private static IEnumerable<string> Rewritings(Question question, Expr literal)
    {
        var (text, mechanism) = (literal.ToString(), question.Mechanism);
        var greek = literal.Everywhere(part =>
            part is Name name && Spelling.Of(name.Text) is { GreekName: not null } spelt && spelt.Subscript.All(char.IsAsciiDigit)
                ? new Name(spelt.Unicode, name.Order, name.IsVector)
                : null
        );
        var isFree = question is { Without: [], Basis: null, WantsExact: false };
        string[] all =
        [
            text,
            literal.ToText(Language.French),
            literal.ToLatex(),
            greek.ToString().Replace('*', '·').Replace('-', '−').Replace("sqrt", "√", StringComparison.Ordinal),
            literal
                .Everywhere(part =>
                    part is Sum or Product && !part.Children.Any(child => child is Infix) ? part.With([.. part.Children.Reverse()]) : null
                )
                .ToString(),
            .. question is { Form: not Form.Exact, Unsimplified: null } ? [$"3*({text})/2 - ({text})/2"] : (string[])[],
            .. question.Expected.Subject is { } subject ? [$"{subject} = {text}"] : (string[])[],
            .. isFree
                ?
                [
                    literal
                        .Everywhere(part =>
                            part is Call { Function: "cos" } ? new Call("sin", (Expr)new Name("pi") / 2 - part.Children[0]) : null
                        )
                        .ToString(),
                ]
                : (string[])[],
            .. isFree && question.Expected.Exact is Vector { TermCount: < 8 } vector
                ? [vector.In(mechanism.Ground.Basis).ToString()]
                : (string[])[],
        ];
        return all.Where(rewriting => rewriting == text || rewriting.Length <= LongestRewritten).Distinct();
    }

    /// <summary>Slips of the pen that change the value at a pose which the checker does not try.</summary>
    private static IEnumerable<string> Mutations(Question question, Expr literal)
    {
        var (mechanism, reader) = (question.Mechanism, new AnswerReader(question.Mechanism));
        double[] Rates(int order) =>
            [
                .. mechanism.Inputs.Select(
                    (input, i) =>
                        question.Assumed.FirstOrDefault(assumption => assumption.Letter.Equals(input.Symbol.Derived(order)))?.Most
                        ?? (1.3 + (0.4 * i) - order * 0.5)
                ),
            ];
        var pose = question.Assumed.Any(assumption => assumption.Letter is { IsVariable: true, Order: 0 })
            ? Trials.Of(mechanism, question.Assumed)[0]
            : mechanism.Pose.Moving(Rates(1), Rates(2));
        bool Differs(Expr other) =>
            (reader.Value(other, pose) - reader.Value(literal, pose)) is var gap
            && (gap.IsVector ? gap.Size : Math.Abs(Math.IEEERemainder(gap.Scalar, Math.Tau)))
                > (0.1 * reader.Value(literal, pose).Size) + 1e-6;
        IEnumerable<Expr>[] families =
        [
            [-literal, 2 * literal],
            literal.WithCofunctions(),
            literal.WithOneSignChanged(),
            literal.WithOneTermLess(),
            literal.WithOneFactorLess(),
        ];
        return families
            .SelectMany(family => family.Where(Differs).Take(1))
            .Select(mutation => mutation.ToString())
            .DefaultIfEmpty("1234.5");
    }
}

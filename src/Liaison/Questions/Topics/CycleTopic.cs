using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Linkages;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary><c>stroke</c>, <c>efficiency</c>, <c>flywheel</c> and the other figures of a machine's cycle.</summary>
internal sealed record CycleFigureQuery(CycleFigure Figure) : Query
{
    public override Answer Solve(Mechanism mechanism) => Figure.Answer(new(mechanism));
}

/// <summary><c>moment</c>, <c>energy</c>, <c>friction-power(0,1)</c>: what only a sweep gives.</summary>
internal sealed record CycleCurveQuery(CycleCurve Curve) : Query
{
    public override Answer Solve(Mechanism mechanism) => throw new LiaisonException("machine.only-swept", Curve.Name);
}

internal sealed class CycleTopic : ITopic
{
    public Query? Read(Mechanism mechanism, TermSyntax term, Clauses clauses) =>
        (term.Head, term.Arguments) switch
        {
            (_, []) when (CycleFigure.Find(term.Head) ?? Lettered(term)) is { } figure => new CycleFigureQuery(figure),
            (_, []) when CycleCurve.Find(term.Head) is { } curve => new CycleCurveQuery(curve),
            ("friction-power", _)
                when term.Arguments.SelectMany(pair => pair.Split(["->", "→", "/"], StringSplitOptions.None)).ToList()
                    is [var one, var other] => new CycleCurveQuery(
                CycleCurve.FrictionBetween(mechanism, mechanism.FindBody(one), mechanism.FindBody(other))
            ),
            _ => null,
        };

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        CycleFigure
            .All.Select(figure => figure.Name)
            .Take(mechanism.OperatingCycle != OperatingCycle.None ? CycleFigure.All.Length : mechanism.Inputs.Count);

    /// <summary>By the letter that its derivation gives it. In a formula, a lone letter is more likely a misspelt constant.</summary>
    private static CycleFigure? Lettered(TermSyntax term) =>
        Array.Find(CycleFigure.All, figure =>
            Spelling.Key(figure.Letter) == Spelling.Key(term.Text)
            && (term.StandsAlone || term.Text.Contains('_', StringComparison.Ordinal))
        );
}

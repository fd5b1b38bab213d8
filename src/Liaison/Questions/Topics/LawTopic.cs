using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Linkages;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary><c>lambda</c>, <c>lambda'</c>, <c>lambda''</c>: the law of a variable.</summary>
internal sealed record LawQuery(Symbol Letter) : Query
{
    public override Answer Solve(Mechanism mechanism) => mechanism.Law(Letter);
}

/// <summary><c>ds/dFI</c>, <c>d2s/dFI2</c>: the rate that a variable has when one input moves at a steady unit rate.</summary>
internal sealed record AnalogueQuery(Symbol Rate, Parameter Input) : Query
{
    public override Answer Solve(Mechanism mechanism)
    {
        var (law, subject) = (mechanism.Law(Rate), Analogues.Of(Rate, Input));
        Expr? AtUnitRate(Expr part) =>
            part is Name { Order: > 0 } name && mechanism.Scope.LetterOf(name) is var rate && mechanism.IsInput(rate)
                ? (Expr)(rate.Equals(Input.Symbol.Rate) ? 1 : 0)
                : null;
        var written = (law.Exact as Scalar)?.ToExpr().Replace(AtUnitRate) ?? law.Literal?.Replace(AtUnitRate);
        var literal =
            written is null || written.Names.Any(name => name.Order > 0)
                ? null
                : Attempt.Of(() => mechanism.Scope.ToScalar(written))?.ToExpr() ?? written;
        var reason = new Phrase("question-analogue", subject, Rate, Input);
        return new Answer(
            mechanism,
            new("vector-title", subject),
            [.. law.AsWorking, literal is null ? new(reason) : Step.Result(reason, Expr.Equal(subject, literal))]
        )
        {
            Subject = subject,
            Literal = literal,
            ValueAt = pose => pose.DrivenBy(Input)[Rate],
            Needs = [mechanism.ParameterOf(Rate).Symbol],
            Unit = Analogues.UnitOf(mechanism.ParameterOf(Rate), Input, Rate.Order),
        }.WithNumbers();
    }
}

/// <summary>A letter is read before any topic; this one reads its derivatives along an input.</summary>
internal sealed partial class LawTopic : ITopic
{
    public Query? Read(Mechanism mechanism, TermSyntax term, Clauses clauses) =>
        term is { Text: ['d', ..], StandsAlone: true }
        && Analogue().Match(term.Text) is { Success: true } match
        && mechanism.TryFindLetter(match.Groups["above"].Value) is { IsVariable: true, Order: 0 } variable
        && mechanism.TryFindLetter(match.Groups["below"].Value) is { Order: 0 } input
        && mechanism.IsInput(input)
            ? new AnalogueQuery(variable.Derived(match.Groups["twice"].Success ? 2 : 1), mechanism.ParameterOf(input))
            : null;

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        mechanism
            .Outputs.Union(mechanism.Variables.Except(mechanism.Inputs))
            .Select(variable => variable.Name)
            .Concat(mechanism.Outputs.Take(1).Select(output => output.Name + "'"));

    [GeneratedRegex(@"^d(?<twice>\^?2|²)?(?<above>[^/]+)/d(?<below>.+?)(?(twice)(?:\^?2|²))$")]
    private static partial Regex Analogue();
}

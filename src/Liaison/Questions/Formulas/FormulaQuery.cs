using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary>Any formula of results, letters and unit vectors: <c>abs(F(1->2))</c>, <c>Cm*theta'</c>, <c>d/dt(AB, 0)</c>.</summary>
/// <param name="Tree">Each result in it is a <see cref="NamedPart{Query}"/>.</param>
internal sealed record FormulaQuery(Expr Tree) : Query
{
    public override Answer Solve(Mechanism mechanism) => new FormulaSolver(mechanism, this, term => term.AsOperand(mechanism)).Solve();

    /// <summary>A term that has no value from the pose alone is tried in letters, on its own.</summary>
    public override Answer? FromPose(Mechanism mechanism) =>
        Tree.NamedParts().Any(part => part is TimeDerivative)
            ? null
            : new FormulaSolver(mechanism, this, term => term.FromPose(mechanism) ?? mechanism.Ask(term)).InNumbers();

    /// <summary>Its results and its letters, as questions of their own.</summary>
    public IEnumerable<Query> Terms(Mechanism mechanism) =>
        [
            .. NamedIn(Tree).Select(part => part.Meaning),
            .. Tree.Names.Where(name => !name.IsVector && !name.IsPi).Select(name => new LawQuery(mechanism.Scope.LetterOf(name))),
        ];

    /// <summary>From left to right, those under a derivative too.</summary>
    public static IEnumerable<NamedPart<Query>> NamedIn(Expr formula) =>
        formula is NamedPart<Query> named ? [named] : formula.Children.SelectMany(NamedIn);
}

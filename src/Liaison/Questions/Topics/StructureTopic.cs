using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Linkages;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary><c>structure</c>, or <c>structure(5)</c> for other drivers: the Assur groups in solving order.</summary>
internal sealed record StructureQuery(IReadOnlyList<string> Drivers) : Query
{
    public override Answer Solve(Mechanism mechanism) => mechanism.Structure([.. Drivers]);
}

internal sealed class StructureTopic : ITopic
{
    public Query? Read(Mechanism mechanism, TermSyntax term, Clauses clauses) =>
        term.Head == "structure" ? new StructureQuery(term.Arguments) : null;

    public IEnumerable<string> Examples(Mechanism mechanism) => mechanism.Plane is null ? [] : ["structure"];
}

using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Questions;

/// <summary><c>holds</c>: stick or slip.</summary>
internal sealed record HoldsQuery : Query
{
    public override Answer Solve(Mechanism mechanism) => mechanism.Holds();
}

/// <summary><c>range(P)</c>.</summary>
internal sealed record RangeQuery(Symbol Unknown) : Query
{
    public override Answer Solve(Mechanism mechanism) => new LimitEquilibrium(mechanism).Range(Unknown);
}

/// <summary><c>min(P)</c> or <c>P_min</c> (−1), and <c>max(P)</c> (1).</summary>
internal sealed record BoundQuery(Symbol Unknown, int Side) : Query
{
    public override Answer Solve(Mechanism mechanism) => new LimitEquilibrium(mechanism).Bound(Unknown, Side);
}

/// <summary><c>limit(f)</c> or <c>f_lim</c>.</summary>
internal sealed record JammingQuery(string Letter) : Query
{
    public override Answer Solve(Mechanism mechanism) => mechanism.Jamming(Letter);
}

/// <summary>Reads the questions on a mechanism at rest, with friction.</summary>
internal sealed class FrictionTopic : ITopic
{
    public Query? Read(Mechanism mechanism, TermSyntax term, Clauses clauses)
    {
        var (word, name) = term switch
        {
            { HasBrackets: true, Arguments: [var only] } => (term.Head, only),
            { HasBrackets: false } when term.Text.LastIndexOf('_') is > 0 and var at => (term.Text[(at + 1)..], term.Text[..at]),
            _ => (term.Text, null),
        };
        Symbol? Unknown() =>
            name is not null && mechanism.TryFindLetter(name) is { } letter && mechanism.Unknowns.Contains(letter) ? letter : null;
        return word switch
        {
            "holds" when name is null => new HoldsQuery(),
            "limit" or "lim" when name is not null => new JammingQuery(name),
            "range" when Unknown() is { } unknown => new RangeQuery(unknown),
            "min" or "max" when Unknown() is { } unknown => new BoundQuery(unknown, word == "min" ? -1 : 1),
            _ => null,
        };
    }

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        mechanism.Joints.All(joint => joint.Friction is null)
            ? []
            : mechanism.Unknowns.Take(1).Select(unknown => $"range({unknown})").DefaultIfEmpty("holds");
}

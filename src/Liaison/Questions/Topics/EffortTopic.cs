using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Questions;

/// <summary>Reads the names of statics: actions, the unknowns of joints and of members, tensions, and equations.</summary>
internal sealed class EffortTopic : ITopic
{
    public Query? Read(Mechanism mechanism, TermSyntax term, Clauses clauses) =>
        (term.Head, term.Arguments) switch
        {
            ("equation", [var bodies, var axis]) => new EquationQuery(bodies, null, axis),
            ("equation", [var bodies, var point, var axis]) => new EquationQuery(bodies, point, axis),
            ("tension", [_, ..] bodies) when term.HasBrackets => new EffortQuery(
                SoughtAxialForce.Tension(mechanism, Isolation.ReadBodies(mechanism, bodies))
            ),
            (_, []) when !term.HasBrackets => OfLetter(mechanism, term.Text, clauses.In),
            ("f" or "r", _) => new ActionName(mechanism, term).Read(WrenchPart.Force),
            ("m", _) => new ActionName(mechanism, term).Read(WrenchPart.Moment),
            ("t" or "tm", _) => new ActionName(mechanism, term).Read(WrenchPart.Whole),
            ("centre" or "center", _) => new ActionName(mechanism, term).Read(WrenchPart.Centre),
            _ => null,
        };

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        [
            .. mechanism.Unknowns.Select(unknown => unknown.Name),
            .. mechanism
                .Joints.Where(_ => mechanism.Actions.Count > 0 || mechanism.Gravity is not null)
                .Take(1)
                .Select(joint => $"F({joint.First}->{joint.Second})"),
            .. mechanism
                .Actions.Where(action => action.Spread is not null && action.Title is not null)
                .Take(1)
                .Select(action => $"F({action.Title})"),
        ];

    /// <summary><c>Y03</c>, <c>N_A</c>, <c>F_BC</c>: a capital, then two bodies or points.</summary>
    private static EffortQuery? OfLetter(Mechanism mechanism, string name, string? basis)
    {
        if (name is not [>= 'A' and <= 'Z', var second, _, ..] || char.IsLetter(second) || mechanism.Joints.Count == 0)
        {
            return null;
        }

        var axes = mechanism.Bases.FirstOrDefault(known => known.Name == basis);
        var sought = Attempt.Of<SoughtEffort>(() =>
            name[0] == 'F' ? SoughtAxialForce.Named(mechanism, name) : SoughtUnknown.OfJoint(mechanism, name, axes)
        );
        return sought is null ? null : new(sought);
    }
}

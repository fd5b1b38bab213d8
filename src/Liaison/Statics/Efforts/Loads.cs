using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>The efforts that no joint exerts: the file's actions, the weights, and inertia.</summary>
internal static class Loads
{
    public static List<Effort> Actions(Mechanism mechanism) => [.. mechanism.Actions.Select(action => Applied(action, mechanism))];

    public static List<Effort> Weights(Mechanism mechanism) =>
        [
            .. from body in mechanism.Bodies
            where !body.IsGround && mechanism.Gravity is not null && body.Mass is { IsZero: false }
            select new Effort(EffortKind.Weight, body, null, CentreOf(body), [])
            {
                Given = new(body.Mass! * mechanism.Gravity!, Vector.Zero),
            },
        ];

    /// <summary>D'Alembert: each body is in equilibrium once it is given the opposite of its dynamic torsor.</summary>
    public static List<Effort> Inertias(Mechanism mechanism) =>
        [
            .. from body in mechanism.Bodies
            where !body.IsGround && (body.Mass is { IsZero: false } || body.Inertia is not null)
            let torsor = new DynamicTorsor(body, mechanism)
            select new Effort(EffortKind.Inertia, body, null, torsor.Centre, []) { Inertia = torsor },
        ];

    /// <summary>One of the file's actions, with the letters to solve for set apart.</summary>
    public static Effort Applied(AppliedAction action, Mechanism mechanism)
    {
        // A spring never has a length of nothing, so the sign under its |…| is the same all through the motion.
        Scalar? Unsigned(Atom atom) =>
            atom is Opaque { Function: "abs", Arguments: [var length] } && !length.Symbols.Intersect(mechanism.Unknowns).Any()
                ? Math.Sign(mechanism.Pose.Value(length)) * length
                : null;
        var screw = new Screw(action.Anchor is null ? action.Force : action.Force.Map(amount => amount.Replace(Unsigned)), action.Moment);
        var shares = mechanism
            .Unknowns.Intersect(action.Force.Symbols.Concat(action.Moment.Symbols))
            .Select(unknown => new Share(unknown, screw.Map(amount => amount.Partial(unknown))))
            .ToList();

        return new(EffortKind.Applied, action.Body, action.From, action.At, shares)
        {
            Action = action,
            Given = screw.Map(amount => amount.Substitute(letter => mechanism.Unknowns.Contains(letter) ? 0 : null)),
        };
    }

    /// <summary>A block that has one point needs no <c>centre</c>.</summary>
    public static string CentreOf(Body body) =>
        body.Centre ?? (body.Points is [var only] ? only : throw body.Place.Refuse("statics-no-centre", body.Name));
}

using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>One of the file's unknowns, or one of a joint's.</summary>
internal sealed record SoughtUnknown : SoughtEffort
{
    public SoughtUnknown(Symbol unknown, Unit unit)
        : base(unknown.ToExpr(), unit) => Unknown = unknown;

    /// <summary>For a joint's unknown, the basis of its components when that is not the joint table's.</summary>
    public Basis? Basis { get; init; }

    public static SoughtUnknown Of(Symbol unknown, Mechanism mechanism) => new(unknown, mechanism.UnitOf(unknown));

    /// <summary>The unknown of a joint or of a mesh that has this name; null when none has.</summary>
    public static SoughtUnknown? OfJoint(Mechanism mechanism, string name, Basis? basis)
    {
        var found =
            from effort in Loading.Of(mechanism, _ => basis).Efforts
            from share in effort.Shares
            where !effort.IsLoad && Spelling.Key(share.Unknown.Name) == Spelling.Key(name)
            select new SoughtUnknown(share.Unknown, UnitOf(share, mechanism))
            {
                Basis = basis,
                Definition = new(
                    new("statics-joint-unknown", share.Unknown, effort.Description),
                    Expr.Equal(effort.NameOf(1), effort.Screw.AsVectors(effort.At))
                ),
            };
        return found.FirstOrDefault();
    }

    public override bool IsFixedIn(Equilibrium equilibrium) => equilibrium.Determines(Unknown!);

    public override AnswerValue ValueIn(Equilibrium equilibrium) => equilibrium[Unknown!];

    private static Unit UnitOf(Share share, Mechanism mechanism) =>
        Unit.Of(share.IsCouple ? Dimension.OfMoment / mechanism.DimensionOf(share.Unit.Moment.Parts[0].Amount) : Dimension.OfForce);
}

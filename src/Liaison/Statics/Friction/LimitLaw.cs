using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Statics;

/// <summary>What is known of a cone at the limit: one unknown is a multiple of another, or zero.</summary>
internal sealed record LimitLaw(Cone Cone, Share Share, Share? Of, Scalar Ratio)
{
    public Expr Line => Expr.Equal(Share.Unknown, Of is null ? 0 : Ratio * Scalar.Of(Of.Unknown));

    /// <summary>T = ± f N, for a cone with one of each.</summary>
    public static LimitLaw Slipping(Cone cone, double sign) =>
        new(cone, cone.Tangents[0], cone.Normals[0], (sign < 0 ? -1 : 1) * cone.Ratio);

    /// <summary>A loading in which the unknowns that the laws give are gone.</summary>
    public static Loading Apply(IReadOnlyList<LimitLaw> laws, Loading loading) =>
        laws.Count == 0
            ? loading
            : loading.With(
                loading.Efforts.Select(effort =>
                    laws.Where(law => law.Cone.Joint == effort.Joint).Aggregate(effort, (so, law) => law.Apply(so))
                )
            );

    /// <summary>Each joint's wrench, beside its laws.</summary>
    public static Step Table(Phrase reason, IEnumerable<(Cone Cone, Expr Line)> laws) =>
        new(reason)
        {
            Table =
            [
                FullSystem.Headings("joint", "wrench", "law"),
                .. laws.GroupBy(law => law.Cone.Effort, law => law.Line)
                    .Select(same =>
                        (object[])
                            [same.Key.Description, Expr.Equal(same.Key.NameOf(1), same.Key.Screw.AsVectors(same.Key.At)), same.ToList()]
                    ),
            ],
        };

    private Effort Apply(Effort effort)
    {
        Share Merged(Share share) => share.Unknown.Equals(Of?.Unknown) ? share with { Unit = share.Unit + (Ratio * Share.Unit) } : share;
        return effort with { Shares = [.. effort.Shares.Where(share => !share.Unknown.Equals(Share.Unknown)).Select(Merged)] };
    }
}

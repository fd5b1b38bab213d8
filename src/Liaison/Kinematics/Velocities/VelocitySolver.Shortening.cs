using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

// The last moves of a derivation, each made only if it shortens the result.
internal sealed partial class VelocitySolver
{
    private const int HeaviestProjected = 400;
    private const int MostAnglesProjected = 4;

    /// <summary>For each relation, each variable that it gives without a division by another.</summary>
    private List<(VariableRelation Relation, Symbol Variable, Scalar Value)> Substitutions =>
        field ??= [
            .. from relation in mechanism.Relations
            let residual = relation.Left - relation.Right
            from variable in residual.Symbols.Where(letter => letter.IsVariable)
            let slope = residual.Partial(variable)
            where slope.IsConstant && !slope.IsZero
            select (relation, variable, Scalar.Of(variable) - (residual / slope)),
        ];

    private static IEnumerable<Deduction> Distinct(IEnumerable<Deduction> deductions) =>
        deductions.DistinctBy(deduction => string.Join(' ', deduction.Value.Parts.Select(part => part.Direction.Name + part.Amount.Key)));

    /// <summary>At a joint, the velocity can only lie along the slides that it allows: the rest is zero by the closure.</summary>
    private Deduction AlongJoint(MovingPoint point, Deduction deduction)
    {
        var joint = mechanism.Joints.FirstOrDefault(joint =>
            joint.IsStandard
            && joint.Type != JointType.Helical
            && point.Body is not null
            && joint.Joins(point.Body)
            && joint.Other(point.Body) == point.Observer
            && (joint.At == point.Point || joint.Type == JointType.Prismatic)
        );
        var slides = joint?.Motions().Select(twist => twist.Moment).Where(slide => slide.Parts.Count > 0).ToList() ?? [];
        if (slides.Count == 0 || deduction.Value.Parts.Count == 0)
        {
            return deduction;
        }

        var kept = Vector.Sum(slides.Select(slide => Bases.Dot(deduction.Value, slide) / Bases.Dot(slide, slide) * slide));
        var reason = joint!.Normal is { } normal ? new Phrase("motion-tangent-plane", normal) : new("motion-along-axis", slides[0]);
        return kept.ToExpr().Size < deduction.Value.ToExpr().Size ? deduction.Then(reason, kept) : deduction;
    }

    /// <param name="offered">Bases worth projecting on, beside the vector's own.</param>
    private Deduction Shortened(Deduction deduction, Basis[] offered)
    {
        for (var (round, before) = (0, default(Deduction)); round < Substitutions.Count && !ReferenceEquals(before, deduction); round++)
        {
            (before, deduction) = (deduction, Shortest([deduction, .. Substituted(deduction)])!);
        }

        if (deduction.Value.Parts.Count < 2 || deduction.Value.Weight > HeaviestProjected || named is not null)
        {
            return deduction;
        }

        var projections = deduction
            .Value.Bases.Union(offered)
            .Where(basis => deduction.Value.Bases.All(own => own.PathTo(basis).Sum(turn => turn.Angle.TermCount) <= MostAnglesProjected))
            .Select(basis => deduction.Then(new("motion-shorter-in", Notations.Label(basis.Name)), Bases.In(deduction.Value, basis)));
        var best = Deduction.Shortest(Distinct([deduction, .. projections]))!;
        return best.Value.Weight < deduction.Value.Weight && Substitutions.Count > 0 ? Shortened(best, []) : best;
    }

    private IEnumerable<Deduction> Substituted(Deduction deduction) =>
        from entry in Substitutions
        where deduction.Value.Symbols.Any(letter => letter.Name == entry.Variable.Name)
        select deduction.Then(
            new("motion-use-relation", entry.Relation),
            deduction.Value.Map(amount =>
                amount.Substitute(letter =>
                    letter.Name == entry.Variable.Name
                        ? Enumerable.Range(0, letter.Order).Aggregate(entry.Value, (value, _) => value.Derivative())
                        : null
                )
            )
        );
}

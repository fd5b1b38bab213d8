using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

// The last moves of a derivation, each made only if it shortens the result.
internal sealed partial class VelocitySolver
{
    private const int HeaviestProjected = 400;

    /// <summary>For each relation, each variable that it gives without a division by another.</summary>
    private List<(Coupling Relation, Symbol Variable, Scalar Value)> Substitutions => field ??=
    [
        .. from relation in mechanism.Relations
           let residual = relation.Left - relation.Right
           from variable in residual.Symbols.Where(letter => letter.IsVariable)
           let slope = residual.Partial(variable)
           where slope.IsConstant && !slope.IsZero
           select (relation, variable, Scalar.Of(variable) - (residual / slope)),
    ];

    private static IEnumerable<Working> Distinct(IEnumerable<Working> workings) =>
        workings.DistinctBy(working => string.Join(' ', working.Value.Parts.Select(part => part.Direction.Name + part.Amount.Key)));

    /// <summary>At a joint, the velocity can only lie along the slides that it allows: the rest is zero by the closure.</summary>
    private Working AlongJoint(MovingPoint point, Working working)
    {
        var joint = mechanism.Joints.FirstOrDefault(joint => joint.IsStandard && joint.Type != JointType.Helical && point.Body is not null
            && joint.Joins(point.Body) && joint.Other(point.Body) == point.Observer && (joint.At == point.Point || joint.Type == JointType.Prismatic));
        var slides = joint?.Motions().Select(twist => twist.Moment).Where(slide => slide.Parts.Count > 0).ToList() ?? [];
        if (slides.Count == 0 || working.Value.Parts.Count == 0)
        {
            return working;
        }

        var kept = Vector.Sum(slides.Select(slide => Bases.Dot(working.Value, slide) / Bases.Dot(slide, slide) * slide));
        var reason = joint!.Normal is { } normal ? new Phrase("motion-tangent-plane", normal) : new("motion-along-axis", slides[0]);
        return kept.ToExpr().Size < working.Value.ToExpr().Size ? working.Then(reason, kept) : working;
    }

    /// <param name="offered">Bases worth projecting on, beside the vector's own.</param>
    private Working Shortened(Working working, Basis[] offered)
    {
        while (Shortest([working, .. Substituted(working)]) is { } shorter && shorter.Value.Weight < working.Value.Weight)
        {
            working = shorter;
        }

        if (working.Value.Parts.Count < 2 || working.Value.Weight > HeaviestProjected || named is not null)
        {
            return working;
        }

        var projections = working.Value.Bases.Union(offered)
            .Where(basis => working.Value.Bases.All(own => own.PathTo(basis).Count <= 3))
            .Select(basis => working.Then(new("motion-shorter-in", Notations.Label(basis.Name)), Bases.In(working.Value, basis)));
        var best = Working.Shortest(Distinct([working, .. projections]))!;
        return best.Value.Weight < working.Value.Weight && Substitutions.Count > 0 ? Shortened(best, []) : best;
    }

    private IEnumerable<Working> Substituted(Working working) =>
        from entry in Substitutions
        where working.Value.Symbols.Any(letter => letter.Name == entry.Variable.Name)
        select working.Then(new("motion-use-relation", entry.Relation), working.Value.Map(amount => amount.Substitute(letter =>
            letter.Name == entry.Variable.Name ? Enumerable.Range(0, letter.Order).Aggregate(entry.Value, (value, _) => value.Derivative()) : null)));
}

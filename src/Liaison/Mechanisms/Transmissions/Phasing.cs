using Liaison.Algebra;

namespace Liaison.Mechanisms;

/// <summary>
/// A mesh, a screw or a rolling contact ties rates, and leaves the constant of integration open. The variables are zero together, unless
/// their starting values say otherwise.
/// </summary>
internal sealed class Phasing(Mechanism mechanism)
{
    // Starting values are rough: within this many radians, or this share of a length, they are taken to mean no offset.
    private const double Roughness = 0.15;

    private readonly HashSet<Symbol> inLoops = [.. mechanism.PointLoops.SelectMany(loop => loop.Equations).SelectMany(sum => sum.Symbols)];

    public List<VariableRelation> Of(List<VariableRelation> ties)
    {
        // Outside the loops nothing corrects a start. One offset there keeps every start, or the stages before it would shift it.
        var keepsStarts = ties.Exists(tie => !IsInLinkage(tie) && MeansAnOffset(tie));
        return ties.ConvertAll(tie => (IsInLinkage(tie) ? StartsApart(tie) : keepsStarts) ? ThroughStart(tie) : tie);
    }

    private static Scalar Gap(VariableRelation tie) => tie.Left - tie.Right;

    private List<Parameter> Variables(VariableRelation tie) =>
        [.. Gap(tie).Symbols.Where(letter => letter.IsVariable).Select(mechanism.ParameterOf)];

    private List<Parameter> Followers(VariableRelation tie) => Variables(tie).FindAll(variable => !mechanism.IsInput(variable.Symbol));

    private double Slope(VariableRelation tie, Parameter variable) => mechanism.Roughly(Gap(tie).Partial(variable.Symbol));

    private bool IsInLinkage(VariableRelation tie) => Followers(tie).Exists(follower => inLoops.Contains(follower.Symbol));

    private bool StartsApart(VariableRelation tie) =>
        Math.Abs(mechanism.Roughly(Gap(tie)))
        > Followers(tie).Sum(follower => Math.Abs(Slope(tie, follower) * Roughness * (follower.IsAngle ? 1 : follower.Value)));

    private bool MeansAnOffset(VariableRelation tie)
    {
        // A round wheel looks the same at every angle, so its 0 only stands for a value that the author did not work out.
        var isLeftBlank = Variables(tie).TrueForAll(variable => variable.IsAngle) && Followers(tie).TrueForAll(wheel => wheel.Value == 0);

        // Terms of opposite signs cancel for some value of a ratio that the file leaves open.
        var terms = Variables(tie).ConvertAll(variable => Slope(tie, variable) * variable.Value);
        var mayCancel = !mechanism.HasValues(Gap(tie)) && terms.Exists(term => term > 0) && terms.Exists(term => term < 0);
        return StartsApart(tie) && !isLeftBlank && !mayCancel;
    }

    private VariableRelation ThroughStart(VariableRelation tie)
    {
        Scalar? StartOf(Symbol letter) =>
            letter.IsVariable && mechanism.ParameterOf(letter) is var variable
                ? Expr.Approximately(variable.Value / variable.Unit.Factor, digits: 10).ToScalar(_ => 0) * variable.Unit.Exact
                : null;
        return tie with { Left = tie.Left - tie.Left.Substitute(StartOf), Right = tie.Right - tie.Right.Substitute(StartOf) };
    }
}

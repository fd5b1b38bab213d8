using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Questions;

/// <summary><c>Cm</c>, <c>Y03</c>, <c>F(1->2)</c>, <c>M(B,1->2)</c>, <c>tension(2)</c>: what the equilibrium gives.</summary>
internal sealed record EffortQuery(SoughtEffort Sought) : Query
{
    public override Answer Solve(Mechanism mechanism) => EffortSolver.Solve(mechanism, Sought);
}

/// <summary><c>T(1->2)</c>: a force with its moment.</summary>
internal sealed record WrenchQuery(SoughtAction Force, string? Point) : Query
{
    public override Answer Solve(Mechanism mechanism) => Reactions.WrenchOf(mechanism, Force, Point);
}

internal enum WrenchPart
{
    Force,
    Moment,
    Whole,
    Centre,
}

/// <summary><c>F(g->2)</c>, <c>M(O,water)</c>, <c>centre(water)</c>: a load that the file gives, which needs no equilibrium.</summary>
internal sealed record LoadQuery(GivenLoad Load, WrenchPart Part, string? Point) : Query
{
    public override Answer Solve(Mechanism mechanism) =>
        Part switch
        {
            WrenchPart.Force => Load.Force(),
            WrenchPart.Moment => Load.Moment(Point!),
            WrenchPart.Whole => Load.Whole(Point),
            _ => Load.Centre(),
        };
}

/// <summary><c>equation(3, x0)</c>, <c>equation(2+3, B, z0)</c>: one theorem for one isolation.</summary>
internal sealed record EquationQuery(string Bodies, string? Point, string Axis) : Query
{
    public override Answer Solve(Mechanism mechanism) => mechanism.Isolate(Bodies).OnAxis(Point, Axis);
}

using Liaison.Algebra;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>Reads the rates of the file's variables in the unknowns of its joints: θ̇ = r₁₀, λ̇ = u₃₀.</summary>
internal static class ParameterRates
{
    /// <summary>Each rate that can be so read, in the fewest unknowns.</summary>
    public static OrderedDictionary<Symbol, Scalar> Of(JointGeometry geometry, IReadOnlyList<JointUnknown> unknowns)
    {
        Symbol[] rates = [.. geometry.Mechanism.Variables.Select(variable => variable.Symbol.Rate)];
        var solver = rates.Length > 0 ? new VelocitySolver(geometry.Mechanism) : null;
        var equations = unknowns
            .Select(unknown =>
                solver is not null && Reading(geometry, solver, unknown) is { IsZero: false } rate ? rate - Scalar.Of(unknown.Letter) : 0
            )
            .Where(equation => !equation.IsZero)
            .ToList();
        bool Vanishes(Scalar value) => !unknowns.Any(unknown => value.Holds(unknown.Letter)) && geometry.Vanishes(value);
        var together = new LinearSystem(equations, rates, Vanishes);
        Scalar? Read(Symbol rate) =>
            equations.Find(equation => rates.Where(equation.Holds).SequenceEqual([rate])) is { } own
                ? Scalar.Of(rate) - (own / own.Partial(rate))
            : together.Free.Any(together[rate].Holds) ? null
            : together[rate];
        return new(from rate in rates let sum = Read(rate) where sum is not null select KeyValuePair.Create(rate, sum));
    }

    /// <summary>An unknown in terms of the rates; null where the parameters need not follow the joint, as in a ball.</summary>
    private static Scalar? Reading(JointGeometry geometry, VelocitySolver solver, JointUnknown unknown)
    {
        var (first, second, direction) = (unknown.Joint.First, unknown.Joint.Second, unknown.Direction);
        if (geometry.Plane is null && unknown.Joint.Freedoms.HasFlag(Freedom.TurnV))
        {
            return null;
        }

        if (unknown.HasResultant)
        {
            static bool IsOriented(Body body) => body.IsGround || body.HasOwnBasis;
            return IsOriented(first) && IsOriented(second)
                ? solver.Bases.Dot(solver.Spin(second, first).Value, direction) / direction.Dot(direction)
                : null;
        }

        // Any point of the second body has the same velocity along a slide that it cannot turn away from.
        return unknown.Joint.Type != JointType.Prismatic && unknown.Joint.Type != JointType.Cylindrical
            ? null
            : (
                from start in first.Points.Take(4)
                from end in second.Points.Take(4)
                where geometry.Mechanism.Points.AreJoined(start, end)
                let slide = geometry.Mechanism.Points.Between(start, end).Derivative(first.Basis).Dot(direction)
                where !slide.IsZero
                select slide / direction.Dot(direction)
            ).MinBy(slide => slide.TermCount);
    }
}

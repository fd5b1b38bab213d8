using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>Learns from its use what kind of quantity a letter is, when the file gives it no unit; and refuses a unit that its use belies.</summary>
internal sealed class UnitInference
{
    private readonly Dictionary<Symbol, Unit> implied = [];

    public void Note(Scalar? value, Unit unit)
    {
        // Only a letter that makes a term by itself must have the unit of the whole.
        foreach (var term in value is { Denominator: [] } ? value.Numerator.Terms : [])
        {
            if (term.Monomial.Where(atom => atom is not Wave).Powers is [(Symbol letter, 1)])
            {
                implied.TryAdd(letter, unit);
            }
        }

        foreach (var wave in value?.Atoms.OfType<Wave>() ?? [])
        {
            Note(wave.Angle, Unit.Radian);
        }
    }

    public void Note(Vector? vector, Unit unit)
    {
        foreach (var (_, amount) in vector?.Parts ?? [])
        {
            Note(amount, unit);
        }
    }

    /// <param name="isStrict">For a variable, whose start must be of the kind that its use implies.</param>
    public Parameter Complete(Parameter parameter, bool isStrict)
    {
        if (!implied.TryGetValue(parameter.Symbol, out var unit))
        {
            return parameter;
        }

        if (parameter.Unit.Symbol.Length == 0)
        {
            return parameter with { Unit = unit };
        }

        return isStrict && unit.IsAngle && !parameter.IsAngle
            ? throw parameter.Place.Refuse("not-an-angle", parameter.Symbol, parameter.Unit.Symbol)
            : parameter;
    }
}

using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>The value of each load over the cycle, as the sum of the pieces of its diagram.</summary>
internal sealed class LoadDiagrams(Dynamics machine)
{
    /// <summary>The input's travel in a cycle.</summary>
    public static readonly Symbol Length = Symbol.Constant("#length");

    /// <summary>
    /// For a mean, the travel that each pose stands for. A jump of a load is spread over its cell, so that the mean does not depend on
    /// where the poses fall. Zero for the value at a pose.
    /// </summary>
    public static readonly Symbol Cell = Symbol.Constant("#cell");

    private readonly Dictionary<Symbol, Wire> values = [];

    private Poses Poses => machine.Poses;

    public static Symbol Lowest(Symbol variable) => Symbol.Constant("#lowest " + variable.Name);

    public static Symbol Highest(Symbol variable) => Symbol.Constant("#highest " + variable.Name);

    /// <summary>Null for a letter that has no diagram.</summary>
    public Wire? Of(Symbol letter) =>
        !machine.Mechanism.Duty.Loads.Contains(letter) ? (Wire?)null
        : values.TryGetValue(letter, out var known) ? known
        : values[letter] = Wire.Sum(machine.Mechanism.Duty.Loads[letter].Select(Of));

    private static Wire Clamp(Wire value, Wire? least, Wire? most) =>
        (least is { } low ? Wire.Max(value, low) : value) is var raised && most is { } high ? Wire.Min(raised, high) : raised;

    private Wire Of(LoadPiece piece)
    {
        var (place, pace) = Abscissa(piece.Against, piece.Variable);
        var (from, to) = (Optional(piece.From), Optional(piece.To));
        var weight = (from is { } start ? Beyond(place - start, pace) : 1) - (to is { } end ? Beyond(place - end, pace) : 0);
        if (piece.Direction != 0)
        {
            var rises = Beyond(machine.Way * Poses.Value(piece.Variable.Rate), Poses.Value(piece.Variable.Derived(2)));
            weight *= piece.Direction > 0 ? rises : 1 - rises;
        }

        Wire? Special(Symbol letter) =>
            !LoadPiece.Abscissas.Contains(letter) ? machine.InTime(letter)
            : letter.Equals(piece.Against) ? Clamp(place, from, to)
            : Abscissa(letter, piece.Variable).Place;
        var value = Poses.Value(piece.Value, Special);
        if (piece.Table is { } table)
        {
            value *=
                Wire.Call((at, _) => table.WithoutJumps(at), place)
                + Wire.Sum(table.Jumps.Select(jump => jump.Rise * Beyond(place - jump.At, pace)));
        }

        return Wire.Where(weight, weight * Clamp(value, Optional(piece.AtLeast), Optional(piece.AtMost)));
    }

    private Wire? Optional(Scalar? scalar) => scalar is null ? (Wire?)null : Poses.Value(scalar);

    /// <summary>Where a pose stands in a diagram, and how fast that changes with the input.</summary>
    private (Wire Place, Wire Pace) Abscissa(Symbol against, Symbol variable)
    {
        if (against.Equals(LoadPiece.Angle))
        {
            var turned = Poses.Value(machine.Mechanism.Inputs[0].Symbol);
            return (
                Wire.Call(static (angle, length) => angle - (length * Math.Floor(angle / length)), turned, Poses.Circuit.Parameter(Length)),
                1
            );
        }

        var (place, pace) = (Poses.Value(variable), Poses.Value(variable.Rate));
        var lowest = Poses.Circuit.Parameter(Lowest(variable));
        var stroke = Poses.Circuit.Parameter(Highest(variable)) - lowest;
        return against.Equals(LoadPiece.Stroke) ? (Clamp((place - lowest) / stroke, 0, 1), pace / stroke) : (place, pace);
    }

    /// <summary>The share of a pose's cell in which a distance is not negative.</summary>
    private Wire Beyond(Wire distance, Wire pace) =>
        Clamp(((distance + 1e-12) / ((Wire.Abs(pace) * Poses.Circuit.Parameter(Cell)) + 1e-15)) + 0.5, 0, 1);
}

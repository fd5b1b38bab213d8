using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>The value of each load over the cycle, as the sum of the pieces of its diagram.</summary>
internal sealed class LoadDiagrams(SweptMachine machine)
{
    /// <summary>The input's travel in a cycle.</summary>
    public static readonly Symbol Length = Symbol.Constant("#length");

    /// <summary>
    /// For a mean, the travel that each pose stands for. A jump of a load is spread over its cell, so that the mean does not depend on
    /// where the poses fall. Zero for the value at a pose.
    /// </summary>
    public static readonly Symbol Cell = Symbol.Constant("#cell");

    private readonly Dictionary<Symbol, SweptNumber> values = [];

    private SweptPose Poses => machine.Poses;

    public static Symbol Lowest(Symbol variable) => Symbol.Constant("#lowest " + variable.Name);

    public static Symbol Highest(Symbol variable) => Symbol.Constant("#highest " + variable.Name);

    /// <summary>Null for a letter that has no diagram.</summary>
    public SweptNumber? Of(Symbol letter) =>
        !machine.Mechanism.OperatingCycle.Loads.Contains(letter) ? (SweptNumber?)null
        : values.TryGetValue(letter, out var known) ? known
        : values[letter] = SweptNumber.Sum(machine.Mechanism.OperatingCycle.Loads[letter].Select(Of));

    private static SweptNumber Clamp(SweptNumber value, SweptNumber? least, SweptNumber? most) =>
        (least is { } low ? SweptNumber.Max(value, low) : value) is var raised && most is { } high ? SweptNumber.Min(raised, high) : raised;

    private SweptNumber Of(LoadPiece piece)
    {
        var (place, rate) = Abscissa(piece.Against, piece.Variable);
        var (from, to) = (Optional(piece.From), Optional(piece.To));
        var weight = (from is { } start ? Beyond(place - start, rate) : 1) - (to is { } end ? Beyond(place - end, rate) : 0);
        if (piece.Direction != 0)
        {
            var rises = Beyond(machine.Sense * Poses.Value(piece.Variable.Rate), Poses.Value(piece.Variable.Derived(2)));
            weight *= piece.Direction > 0 ? rises : 1 - rises;
        }

        SweptNumber? Special(Symbol letter) =>
            !LoadPiece.Abscissas.Contains(letter) ? machine.InTime(letter)
            : letter.Equals(piece.Against) ? Clamp(place, from, to)
            : Abscissa(letter, piece.Variable).Place;
        var value = Poses.Value(piece.Value, Special);
        if (piece.Table is { } table)
        {
            value *=
                SweptNumber.Call((at, _) => table.WithoutJumps(at), place)
                + SweptNumber.Sum(table.Jumps.Select(jump => jump.Rise * Beyond(place - jump.At, rate)));
        }

        return SweptNumber.Where(weight, weight * Clamp(value, Optional(piece.AtLeast), Optional(piece.AtMost)));
    }

    private SweptNumber? Optional(Scalar? scalar) => scalar is null ? (SweptNumber?)null : Poses.Value(scalar);

    /// <summary>Where a pose stands in a diagram, and how fast that changes with the input.</summary>
    private (SweptNumber Place, SweptNumber Rate) Abscissa(Symbol against, Symbol variable)
    {
        if (against.Equals(LoadPiece.Angle))
        {
            var turned = Poses.Value(machine.Mechanism.Inputs[0].Symbol);
            return (
                SweptNumber.Call(
                    static (angle, length) => angle - (length * Math.Floor(angle / length)),
                    turned,
                    Poses.Circuit.Parameter(Length)
                ),
                1
            );
        }

        var (place, rate) = (Poses.Value(variable), Poses.Value(variable.Rate));
        var lowest = Poses.Circuit.Parameter(Lowest(variable));
        var stroke = Poses.Circuit.Parameter(Highest(variable)) - lowest;
        return against.Equals(LoadPiece.Stroke) ? (Clamp((place - lowest) / stroke, 0, 1), rate / stroke) : (place, rate);
    }

    /// <summary>The share of a pose's cell in which a distance is not negative.</summary>
    private SweptNumber Beyond(SweptNumber distance, SweptNumber rate) =>
        Clamp(
            ((distance + Tolerance.Rounding) / ((SweptNumber.Abs(rate) * Poses.Circuit.Parameter(Cell)) + Tolerance.Precision)) + 0.5,
            0,
            1
        );
}

using Liaison.Algebra;

namespace Liaison.Mechanisms;

public sealed partial class Mechanism
{
    internal OperatingCycle OperatingCycle { get; set; } = OperatingCycle.None;
}

/// <summary>How a machine runs: the file's <c>cycle</c>.</summary>
/// <param name="Turns">Of the input, in one cycle; by default, until the geometry repeats.</param>
/// <param name="Loads">For some constants of the actions, the pieces that add up to their value over the cycle.</param>
internal sealed record OperatingCycle(Scalar? Speed, Scalar? Irregularity, int? Turns, ILookup<Symbol, LoadPiece> Loads)
{
    public static readonly OperatingCycle None = new(null, null, null, Array.Empty<LoadPiece>().ToLookup(piece => piece.Against));
}

/// <summary>A part of a load diagram. Outside its bounds, and in the other direction, it is zero.</summary>
/// <param name="Against">The abscissa: <see cref="Stroke"/>, <see cref="Angle"/>, or the variable itself.</param>
/// <param name="Variable">That whose stroke and direction are meant.</param>
/// <param name="Direction">1 while the variable rises, −1 while it falls, 0 for both.</param>
/// <param name="Value">A formula; with a table, what multiplies it.</param>
internal sealed record LoadPiece(Symbol Against, Symbol Variable, int Direction, Scalar Value, Place Place)
{
    /// <summary>The fraction of the stroke, from 0 where the variable is least to 1 where it is greatest.</summary>
    public static readonly Symbol Stroke = Symbol.Constant("stroke");

    /// <summary>The input's angle within the cycle.</summary>
    public static readonly Symbol Angle = Symbol.Constant("angle");

    public static readonly Symbol[] Abscissas = [Stroke, Angle];

    public Scalar? From { get; init; }

    public Scalar? To { get; init; }

    public LoadTable? Table { get; init; }

    public Scalar? AtLeast { get; init; }

    public Scalar? AtMost { get; init; }
}

/// <summary>Points joined by straight lines, in the order of their abscissas. Two with one abscissa make a jump.</summary>
internal sealed class LoadTable
{
    private readonly double[] places;
    private readonly double[] levels;

    public LoadTable(IEnumerable<(double At, double Value)> points)
    {
        var (kept, jumped) = (new List<(double At, double Level)>(), 0.0);
        foreach (var (at, value) in points)
        {
            if (kept is [.., var last] && last.At == at)
            {
                Jumps.Add((at, value - jumped - last.Level));
                jumped += Jumps[^1].Rise;
            }
            else
            {
                kept.Add((at, value - jumped));
            }
        }

        (places, levels) = ([.. kept.Select(point => point.At)], [.. kept.Select(point => point.Level)]);
    }

    public List<(double At, double Rise)> Jumps { get; } = [];

    public double WithoutJumps(double at)
    {
        var next = Array.BinarySearch(places, at) is var found && found < 0 ? ~found : found;
        return next == 0 ? levels[0]
            : next == places.Length ? levels[^1]
            : double.Lerp(levels[next - 1], levels[next], (at - places[next - 1]) / (places[next] - places[next - 1]));
    }
}

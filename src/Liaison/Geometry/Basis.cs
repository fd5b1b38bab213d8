using System.Collections.Concurrent;
using Liaison.Algebra;

namespace Liaison.Geometry;

/// <summary>One of a basis's three unit vectors.</summary>
internal readonly record struct Direction(Basis Basis, int Axis) : IFormula
{
    public string Name => Basis.AxisNames[Axis];

    public Expr ToExpr() => new Name(Name, isVector: true);

    public override string ToString() => Name;
}

/// <summary><c>To</c> is <c>From</c> turned by an angle about the axis that they share. With no axis they are parallel.</summary>
internal sealed record Turn(Basis From, Basis To, int? Axis, Scalar Angle)
{
    public Turn Reversed => new(To, From, Axis, -Angle);

    /// <summary>The shared axis, under the name that is nearest the ground.</summary>
    public Vector Pivot => Axis is not { } axis ? Vector.Zero : (From.Depth <= To.Depth ? From : To)[axis];

    /// <summary>The components in <c>From</c> of a vector given in <c>To</c>.</summary>
    public Scalar[] Apply(Scalar[] components)
    {
        if (Axis is not { } axis || (components[(axis + 1) % 3].IsZero && components[(axis + 2) % 3].IsZero))
        {
            return components;
        }

        var (u, v) = ((axis + 1) % 3, (axis + 2) % 3);
        var (cos, sin) = Angles.CosSin(Angle);
        var turned = (Scalar[])components.Clone();
        (turned[u], turned[v]) = ((cos * components[u]) - (sin * components[v]), (sin * components[u]) + (cos * components[v]));
        return turned;
    }

    /// <summary>A chain of turns with those about one axis added up, which keeps sums of angles whole.</summary>
    public static List<Turn> Merged(IEnumerable<Turn> turns)
    {
        var merged = new List<Turn>();
        foreach (var turn in turns.Where(turn => turn.Axis is not null))
        {
            var next = turn;
            if (merged is [.., var last] && last.Axis == turn.Axis)
            {
                merged.RemoveAt(merged.Count - 1);
                next = new(last.From, turn.To, turn.Axis, last.Angle + turn.Angle);
            }

            if (!next.Angle.IsZero)
            {
                merged.Add(next);
            }
        }

        return merged;
    }
}

internal static class TurnChains
{
    /// <summary>The components, in the first basis of a chain of turns, of one axis of the last.</summary>
    public static Scalar[] Components(this IEnumerable<Turn> chain, int axis) =>
        chain
            .Reverse()
            .Aggregate((Scalar[])[axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0], (components, turn) => turn.Apply(components));
}

/// <summary>A right-handed orthonormal basis, placed by one turn from its parent.</summary>
public sealed class Basis
{
    private readonly ConcurrentDictionary<Direction, Scalar[]> components = new();

    /// <summary>A ground basis.</summary>
    internal Basis(string name, IReadOnlyList<string> axisNames) => (Name, AxisNames, Ground) = (name, axisNames, this);

    internal Basis(string name, IReadOnlyList<string> axisNames, Basis parent, int? axis, Scalar angle)
        : this(name, axisNames) => (Placing, Ground, Depth) = (new Turn(parent, this, axis, angle), parent.Ground, parent.Depth + 1);

    public string Name { get; }

    public Vector X => this[0];

    public Vector Y => this[1];

    public Vector Z => this[2];

    internal IReadOnlyList<string> AxisNames { get; }

    /// <summary>The turn from the parent to this basis; null for the ground.</summary>
    internal Turn? Placing { get; }

    internal Basis Ground { get; }

    internal int Depth { get; }

    /// <summary>Cross products already worked out, kept by the ground of each family of bases.</summary>
    internal ConcurrentDictionary<(Direction, Direction), Vector> CrossProducts => field ??= new();

    internal Vector this[int axis] => Vector.Along(Direction(axis), 1);

    public override string ToString() => $"({string.Join(", ", AxisNames)})";

    /// <summary>An axis under the name of the first basis that has it: z0 for z1, when 1 turns about z0.</summary>
    internal Direction Direction(int axis) =>
        Placing is { } turn && (turn.Axis is null || turn.Axis == axis) ? turn.From.Direction(axis) : new(this, axis);

    /// <summary>Every turn on the way from this basis to another, through their common ancestor.</summary>
    internal IEnumerable<Turn> TurnsTo(Basis other)
    {
        if (Ground != other.Ground)
        {
            throw new LiaisonException("unrelated-bases", this, other);
        }

        if (this == other)
        {
            return [];
        }

        return Depth >= other.Depth
            ? Placing!.From.TurnsTo(other).Prepend(Placing.Reversed)
            : TurnsTo(other.Placing!.From).Append(other.Placing);
    }

    /// <summary>The fewest turns that take this basis to another.</summary>
    internal List<Turn> PathTo(Basis other) => Turn.Merged(TurnsTo(other));

    /// <summary>Ω(this/seenFrom).</summary>
    internal Vector Spin(Basis seenFrom) => BasisGraph.Spin(seenFrom.TurnsTo(this));

    /// <summary>The components of a unit vector in this basis.</summary>
    internal IReadOnlyList<Scalar> ComponentsOf(Direction direction) =>
        components.GetOrAdd(direction, unit => PathTo(unit.Basis).Components(unit.Axis));
}

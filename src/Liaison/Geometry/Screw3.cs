namespace Liaison.Geometry;

/// <summary>A torsor in numbers, twist or wrench, with its moment at the origin.</summary>
internal readonly record struct Screw3(Vector3 Resultant, Vector3 Moment)
{
    /// <summary>Its length as a vector of R⁶, which has a meaning once lengths are in units of the mechanism's size.</summary>
    public double Length => Math.Sqrt(Resultant.Dot(Resultant) + Moment.Dot(Moment));

    /// <summary>The same torsor with length 1. Zero stays zero.</summary>
    public Screw3 Unit => Length is > 0 and var length ? 1 / length * this : this;

    /// <summary>With its halves exchanged, so that a comoment is a plain dot product.</summary>
    public Screw3 Swapped => new(Moment, Resultant);

    /// <summary>Three components of the resultant, then three of the moment.</summary>
    public double this[int slot] => slot < 3 ? Resultant[slot] : Moment[slot - 3];

    public static Screw3 operator +(Screw3 a, Screw3 b) => new(a.Resultant + b.Resultant, a.Moment + b.Moment);

    public static Screw3 operator *(double factor, Screw3 screw) => new(factor * screw.Resultant, factor * screw.Moment);

    /// <summary>From its moment at a place.</summary>
    public static Screw3 At(Vector3 place, Vector3 resultant, Vector3 moment) => new(resultant, moment + place.Cross(resultant));

    /// <summary>A rotation about a line, or a force along it.</summary>
    public static Screw3 Slider(Vector3 through, Vector3 direction) => At(through, direction, default);

    /// <summary>A translation, or a pure moment.</summary>
    public static Screw3 Couple(Vector3 moment) => new(default, moment);

    public static Screw3 Of(double[] slots) => new(Vector3.Of(slots), new(slots[3], slots[4], slots[5]));

    public static Screw3 Sum(IEnumerable<Screw3> screws) => screws.Aggregate(default(Screw3), (sum, screw) => sum + screw);

    public Vector3 MomentAt(Vector3 place) => Moment - place.Cross(Resultant);

    /// <summary>The resultant; or, given a place, the moment there.</summary>
    public Vector3 Reduce(Vector3? place) => place is { } at ? MomentAt(at) : Resultant;

    /// <summary>The same torsor, with a place as the origin.</summary>
    public Screw3 SeenFrom(Vector3 place) => new(Resultant, MomentAt(place));

    /// <summary>Between a twist and a wrench it is a power.</summary>
    public double Comoment(Screw3 other) => Resultant.Dot(other.Moment) + other.Resultant.Dot(Moment);

    /// <summary>The Lie bracket: the rate at which another twist changes while this one carries it.</summary>
    public Screw3 Bracket(Screw3 carried) =>
        new(Resultant.Cross(carried.Resultant), Resultant.Cross(carried.Moment) - carried.Resultant.Cross(Moment));

    public double[] ToArray() => [Resultant.X, Resultant.Y, Resultant.Z, Moment.X, Moment.Y, Moment.Z];
}

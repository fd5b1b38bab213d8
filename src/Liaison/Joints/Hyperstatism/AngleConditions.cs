namespace Liaison.Joints;

/// <summary>What a couple that runs round a loop asks of the directions of its joints: parallel, square, or at the same angle.</summary>
internal sealed class AngleConditions
{
    private readonly JointSystem system;
    private readonly NamedTorsor couple;
    private readonly List<LoadedJoint> seats;

    /// <summary>The seats whose direction a tilt about the couple would change, by direction; the largest family first.</summary>
    private readonly List<List<LoadedJoint>> families = [];

    public AngleConditions(JointSystem system, List<LoadedJoint> seats, NamedTorsor couple)
    {
        (this.system, this.couple) = (system, couple);
        this.seats = seats.ConvertAll(seat => seat.Feature == Feature.Plane ? seat with { Feature = Feature.Normal } : seat);
        for (var left = this.seats.FindAll(seat => !seat.Direction.IsParallelTo(couple.Unit)); left.Count > 0;)
        {
            families.Add(left.FindAll(seat => seat.Direction.IsParallelTo(left[0].Direction)));
            left.RemoveAll(families[^1].Contains);
        }

        families = [.. families.OrderByDescending(family => family.Count).ThenBy(family => family[0].Feature)];
    }

    public Phrase Requirement()
    {
        var directed = families.SelectMany(family => family).ToList();
        if (directed.Count < 2)
        {
            return Angles(seats.ConvertAll(seat => (List<LoadedJoint>)[seat]));
        }

        var twisted = seats.Except(directed).ToList();
        return twisted.Count == 0 ? OfFamilies() : new("redundant-twisted", OfFamilies(), LoadedJoint.Named(twisted), couple.Direction);
    }

    private Phrase OfFamilies()
    {
        var (main, others) = (families[0], families[1..]);
        if (others.Count == 0)
        {
            return new("redundant-no-tilt", Parallel(main), couple.Direction);
        }

        if (others.TrueForAll(MustBeSquare))
        {
            var key = main.Count == 1 ? "redundant-square" : "redundant-parallel-square";
            var square = new Phrase(key, LoadedJoint.Named(main), LoadedJoint.Named(others.SelectMany(family => family)));
            return new("redundant-no-tilt", square, couple.Direction);
        }

        return families
            .Where(family => family.Count > 1)
            .Select(Parallel)
            .Append(Angles(families))
            .Aggregate((first, second) => new("redundant-both", first, second));
    }

    private static Phrase Parallel(List<LoadedJoint> family) => new("redundant-parallel", LoadedJoint.Named(family));

    /// <summary>
    /// A right angle may be a mere choice, as in Sarrus's linkage, where any angle will do if both ends have it. It is a condition when the
    /// motion is lost once the family is tilted as a whole. A guide may be at rest at this pose, so one close by is tried too.
    /// </summary>
    private bool MustBeSquare(List<LoadedJoint> family)
    {
        bool Jams(JointSystem? at) => at?.JamsWhenTilted(family.Select(seat => seat.Joint), couple.Unit) == true;
        return family[0].Direction.IsSquareTo(families[0][0].Direction) && (Jams(system) || Jams(system.Neighbour));
    }

    /// <summary>A family of several has just been named, and is referred to by its direction.</summary>
    private Phrase Angles(List<List<LoadedJoint>> groups)
    {
        var count = groups.Count(group => group.Count > 1);
        List<Phrase> between =
        [
            .. count == 0 ? [] : (Phrase[])[new(count == 1 ? "redundant-that-direction" : "redundant-those-directions")],
            .. LoadedJoint.Named(groups.Where(group => group.Count == 1).Select(group => group[0])),
        ];
        return groups is [var one, var other] && LoadedJoint.Shared(one, other) is [var first, var second]
            ? new("redundant-same-angle", between, couple.Direction, first.Name, second.Name)
            : new("redundant-angles", between, couple.Direction);
    }
}

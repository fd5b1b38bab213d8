namespace Liaison.Linkages;

/// <summary>
/// The ways to bridge a known gap with two unknowns. An angle is returned as its cosine and sine. The branch is the sign of the
/// Jacobian's determinant, which only changes at a singular pose.
/// </summary>
internal static class Dyads
{
    /// <summary>RRR: two links, each turned by an unknown angle. Two circles meet.</summary>
    public static (SweptVector First, SweptVector Second) TwoAngles(SweptVector gap, SweptVector first, SweptVector second, int branch)
    {
        var along = 0.5 + (0.5 * (first.Square - second.Square) / gap.Square);
        var aside = SweptNumber.Sqrt((first.Square / gap.Square) - (along * along));
        var elbow = (along * gap) - (branch * aside * gap.Left);
        return (Turn(first, elbow), Turn(second, gap - elbow));
    }

    /// <summary>RRT: a link turned by an unknown angle, and an unknown travel along a known guide. A circle meets a line.</summary>
    public static (SweptVector Turn, SweptNumber Travel) KnownGuide(SweptVector gap, SweptVector link, SweptVector guide, int branch)
    {
        var travel = Travel(-gap, guide, link.Square, branch);
        return (Turn(link, gap - (travel * guide)), travel);
    }

    /// <summary>RTR: an offset and a travel along a guide, turned together by an unknown angle. A line touches a circle.</summary>
    public static (SweptVector Turn, SweptNumber Travel) TurningGuide(SweptVector gap, SweptVector offset, SweptVector guide, int branch)
    {
        var travel = Travel(offset, guide, gap.Square, -branch);
        return (gap.Turned((offset + (travel * guide)).Mirrored) / gap.Square, travel);
    }

    /// <summary>TRT and RTT, and the rates of all five: a vector as the sum of two along known directions. Two lines meet.</summary>
    public static (SweptNumber First, SweptNumber Second) Split(SweptVector gap, SweptVector first, SweptVector second) =>
        (gap.Cross(second) / first.Cross(second), first.Cross(gap) / first.Cross(second));

    /// <summary>The angle of a unit vector, with the number of turns that brings it nearest to a rough value.</summary>
    public static SweptNumber Angle(SweptVector unit, SweptNumber rough) =>
        SweptNumber.Call(
            static (angle, near) => angle + (Math.Tau * Math.Round((near - angle) / Math.Tau)),
            SweptNumber.Call(Math.Atan2, unit.Y, unit.X),
            rough
        );

    /// <summary>The turn that takes a vector to another of the same length.</summary>
    private static SweptVector Turn(SweptVector from, SweptVector to) => to.Turned(from.Mirrored / from.Square);

    /// <summary>The t for which |start + t guide|² is the given square.</summary>
    private static SweptNumber Travel(SweptVector start, SweptVector guide, SweptNumber square, int sign) =>
        ((sign * SweptNumber.Sqrt((square * guide.Square) - (start.Cross(guide) * start.Cross(guide)))) - start.Dot(guide)) / guide.Square;
}

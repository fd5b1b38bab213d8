namespace Liaison.Linkages;

/// <summary>
/// The ways to bridge a known gap with two unknowns. An angle is returned as its cosine and sine. The branch is the sign of the
/// Jacobian's determinant, which only changes at a singular pose.
/// </summary>
internal static class Dyads
{
    /// <summary>RRR: two links, each turned by an unknown angle. Two circles meet.</summary>
    public static (Flat First, Flat Second) TwoAngles(Flat gap, Flat first, Flat second, int branch)
    {
        var along = 0.5 + (0.5 * (first.Square - second.Square) / gap.Square);
        var aside = Wire.Sqrt((first.Square / gap.Square) - (along * along));
        var elbow = (along * gap) - (branch * aside * gap.Left);
        return (Turn(first, elbow), Turn(second, gap - elbow));
    }

    /// <summary>RRT: a link turned by an unknown angle, and an unknown travel along a known guide. A circle meets a line.</summary>
    public static (Flat Turn, Wire Travel) KnownGuide(Flat gap, Flat link, Flat guide, int branch)
    {
        var travel = Travel(-gap, guide, link.Square, branch);
        return (Turn(link, gap - (travel * guide)), travel);
    }

    /// <summary>RTR: an offset and a travel along a guide, turned together by an unknown angle. A line touches a circle.</summary>
    public static (Flat Turn, Wire Travel) TurningGuide(Flat gap, Flat offset, Flat guide, int branch)
    {
        var travel = Travel(offset, guide, gap.Square, -branch);
        return (gap.Turned((offset + (travel * guide)).Mirrored) / gap.Square, travel);
    }

    /// <summary>TRT and RTT, and the rates of all five: a vector as the sum of two along known directions. Two lines meet.</summary>
    public static (Wire First, Wire Second) Split(Flat gap, Flat first, Flat second) =>
        (gap.Cross(second) / first.Cross(second), first.Cross(gap) / first.Cross(second));

    /// <summary>The angle of a unit vector, with the number of turns that brings it nearest to a rough value.</summary>
    public static Wire Angle(Flat unit, Wire rough) =>
        Wire.Call(
            static (angle, near) => angle + (Math.Tau * Math.Round((near - angle) / Math.Tau)),
            Wire.Call(Math.Atan2, unit.Y, unit.X),
            rough
        );

    /// <summary>The turn that takes a vector to another of the same length.</summary>
    private static Flat Turn(Flat from, Flat to) => to.Turned(from.Mirrored / from.Square);

    /// <summary>The t for which |start + t guide|² is the given square.</summary>
    private static Wire Travel(Flat start, Flat guide, Wire square, int sign) =>
        ((sign * Wire.Sqrt((square * guide.Square) - (start.Cross(guide) * start.Cross(guide)))) - start.Dot(guide)) / guide.Square;
}

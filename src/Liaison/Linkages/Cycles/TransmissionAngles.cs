using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>
/// A dyad's transmission angle: between the lines along which its two links would push, were they unloaded. It is best at 90°,
/// and the dyad locks at 0°.
/// </summary>
internal static class TransmissionAngles
{
    private static readonly SweepRequest Sines = new("transmission", at => Dyads(at.Mechanism).Select(dyad => Sine(dyad, at.Poses)));

    /// <summary>The dyads that have three lower pairs.</summary>
    public static List<Group> Dyads(Mechanism mechanism) =>
        new AssurGroups(mechanism).Groups.FindAll(group =>
            group.Class == 2 && group.Pairs.All(pair => pair.IsRigid || (pair.IsLower && pair.Joint is not null))
        )
            is [_, ..] dyads
            ? dyads
            : throw new LiaisonException("machine.no-dyad", mechanism.Name);

    /// <summary>The sine of the angle, whose side does not matter.</summary>
    public static SweptNumber Sine(Group dyad, SweptPose poses)
    {
        var (inner, outer) = (dyad.Inner.First(pair => !pair.IsRigid), dyad.Outer.ToList());
        SweptVector Square(Pair guide) => poses.Value(guide.Joint!.Motions(poses.Plane.Normal)[0].Moment).Left;
        SweptVector Join(Pair one, Pair other) => poses.Point(one.Joint!.At) - poses.Point(other.Joint!.At);
        var lines =
            inner.Kind == PairKind.Pin ? outer.ConvertAll(pair => pair.Kind == PairKind.Pin ? Join(pair, inner) : Square(pair))
            : outer.Find(pair => pair.Kind == PairKind.Guide) is { } guide ? [Square(inner), Square(guide)]
            : [Square(inner), Join(outer[0], outer[1])];
        return SweptNumber.Min(1, SweptNumber.Abs(lines[0].Cross(lines[1])) / SweptNumber.Sqrt(lines[0].Square * lines[1].Square));
    }

    /// <summary>The least over the cycle, for each dyad.</summary>
    public static double[] Least(Machine machine)
    {
        double[]? sines = null;
        foreach (var block in machine.Sweeper.Run(Sines, machine.Cells with { From = 0 }))
        {
            sines ??= [.. Enumerable.Repeat(1.0, block.Results)];
            for (var i = 0; i < sines.Length; i++)
            {
                sines[i] = Math.Min(sines[i], block.Bounds(i).Least);
            }
        }

        return Array.ConvertAll(sines!, sine => Math.Asin(Math.Round(sine, 8)));
    }
}

using Liaison.Linkages;
using Liaison.Mechanisms;

namespace Liaison.Tests.Linkages;

/// <summary>The reactions as the written steps find them, equation by equation and without friction.</summary>
internal static class ByHand
{
    /// <summary>The moment that the file's one unknown exerts.</summary>
    public static double LastMoment(Mechanism mechanism)
    {
        var steps = new ReactionSteps(mechanism);
        var (loads, drive) = (steps.Given(), steps.Linkage.Drives.Single());
        foreach (var group in steps.Linkage.Groups)
        {
            Component[] driven = group.Pairs.Contains(drive.Pair) ? [new(drive.Letter.ToExpr(), drive.Unit, steps.UnitsOf(drive))] : [];
            _ = new GroupWorking(group, steps.Linkage, steps.Pose, Plane.Of(mechanism)).Solve(loads, driven).ToList();
        }

        return loads.Last(load => load.Effort == drive.Units[0].Effort).Wrench.Moment.Z;
    }
}

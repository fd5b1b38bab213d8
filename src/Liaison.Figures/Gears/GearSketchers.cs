using Liaison.Gears;
using Liaison.Mechanisms;

namespace Liaison.Figures.Gears;

/// <summary><c>figure: train</c> in an exercise: the side view, whether or not the file has vectors.</summary>
internal sealed class TrainSketcher : ISketcher
{
    public string Name => "train";

    public Figure Draw(Mechanism mechanism, string argument) => mechanism.SideView();
}

/// <summary><c>figure: teeth 20 40</c> in an exercise: two standard wheels in mesh.</summary>
internal sealed class TeethSketcher : ISketcher
{
    public string Name => "teeth";

    public Figure Draw(Mechanism mechanism, string argument) =>
        argument.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [var first, var second]
        && int.TryParse(first, out var driver)
        && int.TryParse(second, out var driven)
            ? new MeshScene(Gear.Spur(driver, "1 mm").Driving(Gear.Spur(driven, "1 mm"))).Whole(new("teeth-figure-counts", driver, driven))
            : throw new LiaisonException("needs-two", Name);
}

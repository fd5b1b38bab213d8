using Liaison.Algebra;
using Liaison.Linkages;
using Liaison.Mechanisms;
using Liaison.Questions;
using Liaison.Tests.Contract;

namespace Liaison.Tests.Linkages;

public class StructureTests
{
    public static TheoryData<int, string> Cases => ContractCases.Of("linkages", "machines");

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_contract_holds(int number, string description) => ContractCases.Check(number, description);

    [Theory]
    [InlineData("shaping-vice", "structure", "RTR RTT")]
    [InlineData("drawing-press", "structure", "RRR RRT")]
    [InlineData("engine-compressor", "structure(3)", "RRR RRR RRT")]
    [InlineData("engine-compressor", "structure(7)", "RRR III")]
    [InlineData("triad", "structure(5)", "RRR RRR")]
    [InlineData("shaper", "structure(s)", "RRR RRT")]
    [InlineData("antenna", "structure", "RRR")]
    [InlineData("eccentric-cam", "structure", "RTT")]
    [InlineData("two-link-arm", "structure", "")]
    public void The_groups_depend_on_the_driver(string name, string question, string groups) =>
        Assert.Equal(groups, string.Join(' ', (List<string>)Mechanism.Load(name).Ask(question).Value!));

    [Theory]
    [InlineData("0 1 O, 1 2 A, 2 3 B, 0 3 C, 3 4 B, 4 5 D, 0 5 E", "RRR RRR")]
    [InlineData("0 1 O, 1 2 A, 2 4 B, 4 3 B, 0 3 C, 4 5 D, 0 5 E", "RRR RRR")]
    [InlineData("0 1 O, 1 2 A, 2 3 B, 3 4 C, 4 5 D, 5 2 E, 0 4 F", "IV")]
    public void A_shared_pin_makes_no_false_group_and_a_contour_gives_its_class(string pins, string groups) =>
        Assert.Equal(groups, string.Join(' ', (List<string>)Pinned(pins).Structure("1").Value!));

    [Theory]
    [InlineData("0 1 O, 1 2 A, 2 3 B, 3 4 C, 4 5 D, 0 5 E", "W = 3, more than")]
    [InlineData("0 1 O, 1 2 A, 2 3 B, 0 3 C, 3 4 D, 0 4 E, 4 5 F, 0 5 G", "W = -1, less than")]
    [InlineData("0 1 O, 1 2 A, 0 2 B, 2 3 C, 3 4 D, 4 5 E, 0 5 F", "leave one part")]
    public void A_count_that_does_not_match_the_drivers_is_explained(string pins, string message) =>
        Assert.Contains(message, Assert.Throws<LiaisonException>(() => Pinned(pins).Structure("1")).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("four-bar", 1)]
    [InlineData("slider-crank", 1)]
    [InlineData("shaper", 1)]
    [InlineData("shaper", 2)]
    [InlineData("tangent-drive", 1)]
    [InlineData("scotch-yoke", 1)]
    [InlineData("engine-compressor", 2)]
    public void A_groups_boxed_formulas_give_the_values_of_the_general_solver(string name, int group)
    {
        var mechanism = Mechanism.Load(name);
        var pose = mechanism.Pose.Moving([1]);
        double Value(Expr side) =>
            pose.Value(
                side.Replace(part =>
                    part is Notation { Children: [Name letter, _] } analogue
                        ? new Name(letter.Text, analogue.Text.Contains('²') ? 2 : 1)
                        : null
                )
            );
        var results = mechanism.Group(group).Steps.Where(step => step.IsResult).Select(step => step.Lines[^1].Children).ToList();
        Assert.True(results.Count >= 6);
        Assert.All(results, sides => Assert.Equal(0, Math.IEEERemainder(Value(sides[0]) - Value(sides[^1]), Math.Tau), 1e-9));
    }

    private static Mechanism Pinned(string pins) =>
        Mechanism.Parse(
            "plane: z\nbodies: [0, 1, 2, 3, 4, 5]\njoints:\n"
                + string.Concat(
                    pins.Split(", ")
                        .Select(pin => pin.Split(' '))
                        .Select(pin => $"  - {{between: [{pin[0]}, {pin[1]}], type: revolute, at: {pin[2]}, axis: z}}\n")
                )
        );
}

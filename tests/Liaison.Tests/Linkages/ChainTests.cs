using Liaison.Geometry;
using Liaison.Linkages;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Linkages;

public class ChainTests
{
    public static TheoryData<int, string> Chains =>
        new()
        {
            { 1, "RRR RRT" },
            { 2, "RRT RTR" },
            { 3, "RTR TRT" },
            { 4, "RTT RRR" },
            { 5, "RRR RTT" },
            { 6, "RRR TRT RTR" },
            { 7, "RTR RRT RTT" },
            { 8, "RRR RTR TRT RRT RTT" },
        };

    [Theory]
    [MemberData(nameof(Chains))]
    public void The_plan_finds_the_groups_and_the_poses_of_the_general_solver(int seed, string kinds)
    {
        var chain = Chain.Of(seed, kinds.Split(' '));
        Assert.Equal(kinds.Split(' '), chain.Structure().Value);

        var (sweeper, grid) = (new Sweeper(new(chain)), new Grid(-7, 0.93, 17));
        var letters = chain.Variables.SelectMany(variable => Enumerable.Range(0, 3).Select(variable.Symbol.Derived)).ToList();
        var last = chain.Bodies[^1].Centre!;
        var columns = sweeper.Columns(
            new("all", at => [.. letters.Select(at.Poses.Value), at.Poses.Point(last, 2).X, at.Poses.Point(last, 2).Y]),
            grid
        );
        Assert.True(sweeper.Survey.IsRound);
        for (var i = 0; i < grid.Count; i++)
        {
            var pose = sweeper.General.At(grid[i], rate: 1);
            Assert.All(letters.Index(), letter => Assert.Equal(pose[letter.Item], columns[letter.Index][i], 1e-8));
            Assert.Equal(0, (pose.Acceleration(last) - new Vector3(columns[^2][i], columns[^1][i], 0)).Length, 1e-8);
        }
    }

    [Theory]
    [MemberData(nameof(Chains))]
    public void The_plan_finds_the_reactions_of_the_statics_solver_and_of_the_steps(int seed, string kinds)
    {
        var chain = Chain.Of(seed, kinds.Split(' ')).With(("theta1", "2"), ("theta1'", "8"));
        var joints = chain.Joints.Where((_, i) => i is 0 or 2 || i == chain.Joints.Count - 1).ToList();
        var fast = new Sweeper(new(chain)) { [SweptMachine.Speed] = 8 }.Columns(
            new("some", at =>
                [
                    at.Balance()[chain.Unknowns[0]],
                    at.BalancingMoment(),
                    .. joints.SelectMany(joint => at.Balance().Normal(joint).Force is var force ? (SweptNumber[])[force.X, force.Y] : []),
                ]
            ),
            new(2, 0, 1)
        );
        var steps = chain.Reactions();
        Assert.Equal((double)chain.Ask("Cm").Value!, fast[0][0], 1e-7);
        Assert.Equal(fast[0][0], fast[1][0], 1e-7);
        Assert.Equal(fast[0][0], (double)steps.Value!, 1e-7);
        Assert.Equal(fast[0][0], ByHand.LastMoment(steps.Mechanism), 1e-7);
        Assert.DoesNotContain("together", steps.ToString(), StringComparison.Ordinal);
        foreach (var (i, joint) in joints.Index())
        {
            var force = (Vector3)chain.Ask($"F({joint.First}->{joint.Second})").Value!;
            Assert.Equal(0, (force - new Vector3(fast[2 + (2 * i)][0], fast[3 + (2 * i)][0], 0)).Length, 1e-6);
        }
    }

    [Theory]
    [MemberData(nameof(Chains))]
    public void With_friction_the_drive_supplies_the_load_and_the_losses(int seed, string kinds)
    {
        var chain = Chain.Of(seed, kinds.Split(' '), isRough: true);
        foreach (var speed in (double[])[8, -8])
        {
            var machine = new Machine(chain.With("omega", speed));
            var supplied = speed * machine.Means(new("drive", at => [at.Balance()[chain.Unknowns[0]]]))[0];
            Assert.True(machine.FrictionPower > 0.1);
            Assert.All(machine.JointPowers(), power => Assert.True(power >= 0));
            Assert.Equal(machine.FrictionPower - machine.ActionPowers.Sum(), supplied, 1e-6 * machine.FrictionPower);
        }
    }

    [Theory]
    [InlineData("parallelogram", -3, 9)]
    [InlineData("triad", 0, 7)]
    [InlineData("four-bar", -20, 20)]
    [InlineData("triple-rocker", -4, 4)]
    [InlineData("tangent-drive", -1, 4)]
    [InlineData("antenna", -1, 2)]
    [InlineData("five-bar", 0, 4)]
    [InlineData("geared-crank", -9, 30)]
    [InlineData("eccentric-cam", -9, 9)]
    [InlineData("cardan", 0, 7)]
    public void Change_points_and_the_ends_of_the_range_are_those_of_the_general_solver(string name, double from, double to)
    {
        var mechanism = Mechanism.Load(name);
        var (sweeper, grid) = (new Sweeper(new(mechanism)), Grid.Between(from + 0.0137, to, 257));
        var columns = sweeper.Columns(new("all", at => mechanism.Variables.Select(variable => at.Poses.Value(variable.Symbol))), grid);
        for (var i = 0; i < grid.Count; i += 3)
        {
            var pose = sweeper.General.TryAt(grid[i]);
            Assert.All(mechanism.Variables.Index(), variable =>
                Assert.Equal(pose?[variable.Item.Symbol] ?? double.NaN, columns[variable.Index][i], 1e-8)
            );
        }
    }

    [Theory]
    [InlineData("300 mm")]
    [InlineData("300.0005 mm")]
    public void A_singular_pose_between_two_steps_of_the_survey_is_not_missed(string ground)
    {
        // The coupler and the rocker just reach, or just fail to reach, across the crank at 180°.
        var tight = Mechanism.Load("four-bar").With(("L0", ground), ("L2", "220 mm"), ("L3", "180 mm"), ("theta10", "60.5 deg"));
        var survey = new Sweeper(new(tight)).Survey;
        survey.Cover(0, 7);
        Assert.True(survey.Vouches(1, 3));
        Assert.False(survey.Vouches(1, 3.2));
    }

    [Fact]
    public void A_sweep_allocates_nothing_for_a_pose()
    {
        var machine = new Machine(Mechanism.Load("shaper"));
        var probe = new SweepRequest("losses", at => at.Losses());
        long Allocated(int poses)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.True(machine.Sweeper.Run(probe, Grid.Cells(Math.Tau, poses)).Sum(block => block.Sum(0)) > 0);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(64_000);
        Assert.InRange(Allocated(64_000), 0, 4000);
    }
}

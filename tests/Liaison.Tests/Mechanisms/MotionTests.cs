using Liaison.Mechanisms;

namespace Liaison.Tests.Mechanisms;

public class MotionTests
{
    private const double Degree = Math.PI / 180;

    public static TheoryData<string> Files => [.. DataFiles.BuiltIn("mechanisms")];

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_pose_of_a_sweep_is_closed_and_its_rates_are_the_slopes_of_its_positions(string file)
    {
        var mechanism = Mechanism.Load(file);
        foreach (var input in mechanism.Inputs)
        {
            var (sweep, step) = (mechanism.Sweep(input), 1e-5 * mechanism.Motion.ScaleOf(input));
            foreach (var value in sweep.InnerValues(5))
            {
                var (before, pose, after) = (sweep.At(value - step, 1), sweep.At(value, 1), sweep.At(value + step, 1));
                Assert.All(mechanism.PointLoops, loop => Assert.Equal(0, pose.Value(loop.Sum).Length, 1e-11));
                foreach (var letter in mechanism.Variables.SelectMany(variable => new[] { variable.Symbol, variable.Symbol.Rate }))
                {
                    Assert.Equal(
                        (after[letter] - before[letter]) / (2 * step),
                        pose[letter.Rate],
                        1e-4 * (1 + Math.Abs(pose[letter.Rate]))
                    );
                }
            }
        }

        Assert.NotEmpty(mechanism.Bodies);
    }

    [Fact]
    public void The_range_of_a_rocker_ends_where_coupler_and_follower_are_in_line()
    {
        var sweep = Mechanism.Load("triple-rocker").Sweep();
        var limit = Math.Acos(((2 * 2) + (3 * 3) - (3.5 * 3.5)) / (2 * 2 * 3));
        Assert.Equal((Limit.DeadPoint, Limit.DeadPoint), (sweep.Lower.Limit, sweep.Upper.Limit));
        Assert.Equal(limit, sweep.Upper.Value, 1e-10);
        Assert.Equal(-limit, sweep.Lower.Value, 1e-10);
        Assert.True(sweep.At(limit).State.IsDeadPoint);
        Assert.Throws<LiaisonException>(() => sweep.At(limit, rate: 1)[sweep.Mechanism.Outputs[0].Symbol.Rate]);
    }

    [Fact]
    public void The_range_of_a_tangent_drive_ends_at_its_asymptotes()
    {
        var sweep = Mechanism.Load("tangent-drive").Sweep();
        Assert.Equal((Limit.Asymptote, Limit.Asymptote), (sweep.Lower.Limit, sweep.Upper.Limit));
        Assert.Equal(0, sweep.Lower.Value, 1e-5);
        Assert.Equal(Math.PI, sweep.Upper.Value, 1e-5);
    }

    [Theory]
    [InlineData(180)]
    [InlineData(179.99)]
    [InlineData(180.2)]
    [InlineData(0)]
    [InlineData(-400)]
    [InlineData(36_000_020)]
    public void A_parallelogram_stays_one_through_its_change_points(double degrees)
    {
        var mechanism = Mechanism.Load("parallelogram");
        var (pose, psi) = (mechanism.PoseAt([degrees * Degree], [10]), mechanism.Outputs[0].Symbol);
        Assert.Equal(degrees * Degree, pose[psi], 1e-8);
        Assert.Equal(10, pose[psi.Rate], 1e-7);
        Assert.Equal(0, pose[psi.Rate.Rate], 1e-5);
    }

    [Theory]
    [InlineData(1.01)]
    [InlineData(1.000001)]
    public void A_near_parallelogram_does_not_jump_to_the_other_assembly(double rocker)
    {
        var mechanism = Mechanism.Load("parallelogram").With("c", rocker);
        var (sweep, letters) = (mechanism.Sweep(), mechanism.Variables);
        Assert.Empty(sweep.ChangePoints);
        Assert.All(sweep.Values(7).Select(value => sweep.At(value)), pose =>
            Assert.True(Math.Sin(pose[letters[2].Symbol] - pose[letters[1].Symbol]) > 0)
        );
    }

    [Fact]
    public void A_rod_that_passes_square_to_its_guide_takes_two_turns_to_come_back()
    {
        var sweep = Mechanism.Load("square-rod").Sweep();
        Assert.Equal(2 * Math.Tau, sweep.Period);
        Assert.Equal([90, 450], sweep.ChangePoints.Select(value => Math.Round(value / Degree, 2)));
    }

    [Fact]
    public void A_pose_does_not_depend_on_what_was_asked_before()
    {
        var swept = Mechanism.Load("four-bar").Sweep();
        Array.ForEach(swept.Values(17), value => swept.At(value));
        Assert.Equal(Mechanism.Load("four-bar").Sweep().At(4).State.Values, swept.At(4).State.Values);
    }

    [Fact]
    public void A_piston_turns_back_when_crank_and_rod_are_in_line()
    {
        var mechanism = Mechanism.Load("slider-crank");
        Assert.Equal([0, 180], mechanism.Sweep().Reversals(mechanism.Outputs[0].Symbol).Select(value => Math.Round(value / Degree, 5) + 0));
    }

    [Fact]
    public void Constants_that_put_the_start_out_of_reach_move_the_start()
    {
        var sweep = Mechanism.Load("antenna").With("L1", "100 mm").Sweep();
        Assert.Equal(0.530, sweep.Lower.Value, 1e-9);
        Assert.Equal(0.730, sweep.Upper.Value, 1e-9);
    }
}

using System.Globalization;
using Liaison.Mechanisms;
using Liaison.Tests.Kinematics;

namespace Liaison.Tests.Mechanisms;

/// <summary>The motion solver against the four-bar's textbook solution, for any proportions, scale and start.</summary>
public class FourBarTests
{
    [Fact]
    public void Generated_four_bars_keep_their_branch_and_have_the_range_that_their_triangle_allows()
    {
        var random = new Random(3);
        for (var made = 0; made < 60;)
        {
            var scale = Math.Pow(10, random.Next(-5, 4));
            var (a, b, c, d) = (Length(), Length(), Length(), Length());
            var (start, branch) = (Math.Tau * (random.NextDouble() - 0.5), random.Next(2) == 0 ? 1 : -1);
            if (Math.Abs(Opening(a, b, c, d, start)) > 0.95)
            {
                continue;
            }

            made++;
            var psi = Rocker(a, b, c, d, start, branch);
            var phi = Math.Atan2((c * Math.Sin(psi)) - (a * Math.Sin(start)), d + (c * Math.Cos(psi)) - (a * Math.Cos(start)));
            var sweep = FourBar(a, b, c, d, start, phi + 0.1, psi - 0.1).Sweep();
            Assert.Equal(Math.Abs(Opening(a, b, c, d, 0)) < 1 && Math.Abs(Opening(a, b, c, d, Math.PI)) < 1, sweep.Period is not null);
            foreach (var end in new[] { sweep.Lower, sweep.Upper }.Where(_ => sweep.Period is null))
            {
                Assert.Equal(1, Math.Abs(Opening(a, b, c, d, end.Value)), 1e-8);
            }

            foreach (var theta in sweep.InnerValues(9))
            {
                Assert.Equal(0, Math.IEEERemainder(sweep.At(theta).State.Values[2] - Rocker(a, b, c, d, theta, branch), Math.Tau), 1e-9);
            }

            double Length() => scale * (0.2 + random.NextDouble());
        }
    }

    [Fact]
    public void A_start_at_a_dead_point_is_a_pose_and_the_motion_leaves_it()
    {
        // At 90° the diagonal is 5, which is the coupler plus the rocker.
        var mechanism = FourBar(3, 3, 2, 4, Math.PI / 2, -0.6, 2.4);
        Assert.Equal(Math.PI - Math.Atan2(3, 4), mechanism.Pose.State.Values[2], 1e-6);
        Assert.Equal(Rocker(3, 3, 2, 4, 1, -1), mechanism.PoseAt([1]).State.Values[2], 1e-9);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(Math.PI)]
    public void A_parallelogram_that_starts_flat_stays_a_parallelogram(double start)
    {
        var pose = FourBar(1, 3, 1, 3, start, 0, start).PoseAt([2]);
        Assert.Equal([2, 0, 2], pose.State.Values.Select(value => Math.Round(value, 9) + 0));
    }

    private static Mechanism FourBar(double a, double b, double c, double d, double theta, double phi, double psi) =>
        Mechanism.Parse(
            Loops.File(
                string.Create(CultureInfo.InvariantCulture, $"a: {a:R}, b: {b:R}, c: {c:R}, d: {d:R}"),
                string.Create(CultureInfo.InvariantCulture, $"theta: {theta:R}, phi: {phi:R}, psi: {psi:R}"),
                "1 0 z theta; 2 0 z phi; 3 0 z psi",
                "AB: a*x1, BC: b*x2, DC: c*x3, AD: d*x0"
            )
        );

    /// <summary>The cosine of the angle at D in the triangle BCD.</summary>
    private static double Opening(double a, double b, double c, double d, double theta)
    {
        var diagonal = Math.Sqrt((a * a) + (d * d) - (2 * a * d * Math.Cos(theta)));
        return ((c * c) + (diagonal * diagonal) - (b * b)) / (2 * c * diagonal);
    }

    private static double Rocker(double a, double b, double c, double d, double theta, int branch) =>
        Math.Atan2(a * Math.Sin(theta), (a * Math.Cos(theta)) - d) + (branch * Math.Acos(Opening(a, b, c, d, theta)));
}

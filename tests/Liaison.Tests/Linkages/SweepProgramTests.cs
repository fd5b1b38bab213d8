using Liaison.Algebra;
using Liaison.Linkages;

namespace Liaison.Tests.Linkages;

public class SweepProgramTests
{
    [Fact]
    public void Every_operation_has_its_value_at_each_pose_of_a_block()
    {
        var circuit = new Circuit();
        var (x, k) = (circuit.Feed(Symbol.Variable("x")), circuit.Parameter(Symbol.Constant("k")));
        (SweptNumber Swept, Func<double, double> Value)[] cases =
        [
            ((k * x) + 1, t => (3 * t) + 1),
            ((x * x) - k, t => (t * t) - 3),
            (k - (5 * x), t => 3 - (5 * t)),
            (-(x + k) / (x - 7), t => -(t + 3) / (t - 7)),
            (SweptNumber.Sqrt(x), Math.Sqrt),
            (SweptNumber.Max(SweptNumber.Abs(x), 1) + SweptNumber.Step(x), t => Math.Max(Math.Abs(t), 1) + (t >= 0 ? 1 : 0)),
            (SweptNumber.Min(SweptNumber.Sqrt(x), 1), t => Math.Min(Math.Sqrt(t), 1)),
            (SweptNumber.Where(x, SweptNumber.Sqrt(x)), t => t > 0 ? Math.Sqrt(t) : 0),
            (SweptNumber.Cos(-x) + SweptNumber.Sin(-x), t => Math.Cos(t) - Math.Sin(t)),
            (SweptNumber.Call(Math.Atan2, x, k), t => Math.Atan2(t, 3)),
            (k * k, _ => 9),
            (circuit.Settle([1], guess => [1 + (0.5 * SweptNumber.Abs(x) * guess[0])])[0], t =>
                Math.Abs(t) < 2 ? 1 / (1 - (Math.Abs(t) / 2)) : double.NaN
            ),
        ];
        var runner = new Runner(new(circuit, cases.Select(one => one.Swept)));
        double[] values = [.. Enumerable.Range(0, Runner.Width).Select(i => (i - (Runner.Width / 2)) * 3.2 / Runner.Width)];
        runner.Set(_ => 3);
        values[0] = -2.01;
        values.CopyTo(runner.Register(runner.Program.Feeds[0].Register));
        runner.Run();
        foreach (var (i, (_, value)) in cases.Index())
        {
            Assert.All(values.Index(), at => Assert.Equal(value(at.Item), runner.Register(runner.Program.Results[i])[at.Index], 1e-7));
        }
    }
}

using System.Globalization;
using Liaison.Linkages;
using Liaison.Mechanisms;

namespace Liaison.Benchmarks;

/// <summary>Sweeps on one core, and maps on all. Plans are compiled before the clock starts, as numba's code is.</summary>
internal sealed class LinkageBenchmarks : ITopic
{
    public IEnumerable<Case> Cases()
    {
        foreach (var poses in (int[])[10_000, 1_000_000])
        {
            yield return Case.Prepared(
                $"four-bar with velocities and accelerations, {poses:N0} poses",
                () => Sweep(Chain(1), poses),
                Numba("four-bar", poses)
            );
        }

        foreach (var poses in (int[])[360, 3600])
        {
            yield return Case.Prepared(
                $"shaper's cycle with friction and flywheel, {poses:N0} poses",
                () => Cycle(poses),
                Numba("shaper", poses)
            );
        }

        foreach (var dyads in (int[])[10, 100])
        {
            yield return Case.Prepared($"chain of {dyads} dyads, 10,000 poses", () => Sweep(Chain(dyads), 10_000));
        }

        foreach (var (side, poses) in ((int, int)[])[(100, 360), (30, 360), (30, 3600)])
        {
            yield return Case.Prepared($"{side} × {side} map of the shaper's efficiency, {poses:N0} poses", () => Map(side, poses));
        }

        yield return Case.Cold("liaison ask shaper efficiency", ["ask", "shaper", "efficiency"]);
    }

    /// <summary>
    /// The four-bar (1, 3, 2.5, 3). Each further dyad copies the swing of the rocker before it, as a parallelogram would.
    /// </summary>
    internal static string Chain(int dyads)
    {
        var all = Enumerable.Range(1, dyads).ToList();
        string Each(Func<int, string> item) => string.Join(", ", all.Select(item));
        static string Pin(int one, int other, string at) => $"{{between: [{one}, {other}], type: revolute, at: {at}, axis: z0}}";
        return $$"""
            plane: z
            constants: {a: 1, b: 3, c: 2.5, d: 3}
            variables: {theta: 0, {{Each(i => $"u{i}: {(i == 1 ? "0.97" : "0")}, v{i}: 1.7")}}}
            inputs: [theta]
            bodies: [{{string.Join(", ", Enumerable.Range(0, (2 * dyads) + 2))}}]
            bases: [{basis: 1, from: 0, about: z, by: theta}, {{Each(i =>
                $"{{basis: {2 * i}, from: 0, about: z, by: u{i}}}, {{basis: {(2 * i) + 1}, from: 0, about: z, by: v{i}}}"
            )}}]
            vectors: {O0C0: a*x1, {{Each(i => $"O{i - 1}O{i}: d*x0, C{i - 1}C{i}: b*x{2 * i}, O{i}C{i}: c*x{(2 * i) + 1}")}}}
            joints: [{{Pin(0, 1, "O0")}}, {{Each(i =>
                $"{Pin((2 * i) - 1, 2 * i, $"C{i - 1}")}, {Pin(2 * i, (2 * i) + 1, $"C{i}")}, {Pin(0, (2 * i) + 1, $"O{i}")}"
            )}}]
            """;
    }

    private static Peer Numba(string job, int poses) =>
        new("closed form in numba", "numba", "linkages.py", job, poses.ToString(CultureInfo.InvariantCulture));

    /// <summary>
    /// The last pin's position, velocity and acceleration over a turn, written to arrays. The survey of the turn is timed too.
    /// </summary>
    private static Func<object?> Sweep(string file, int poses)
    {
        var mechanism = Mechanism.Parse(file);
        var (sweeper, pin) = (new Sweeper(new(mechanism)), $"C{(mechanism.Bodies.Count / 2) - 1}");
        var probe = new SweepRequest("pin", at =>
            Enumerable.Range(0, 3).Select(order => at.Poses.Point(pin, order)).SelectMany(found => (SweptNumber[])[found.X, found.Y])
        );
        double[][] columns = [.. Enumerable.Range(0, 6).Select(_ => new double[poses])];
        return () =>
        {
            sweeper.Redesign();
            sweeper.Fill(probe, new(0, Math.Tau / poses, poses), columns);
            return columns.Sum(column => column[poses / 7]);
        };
    }

    private static Func<object?> Cycle(int poses)
    {
        var machine = new Machine(new(Mechanism.Load("shaper")), poses);
        return () =>
        {
            machine.Redesign();
            return machine.Efficiency * Energy.Wittenbauer(machine).Flywheel;
        };
    }

    private static Func<object?> Map(int side, int poses)
    {
        var shaper = Mechanism.Load("shaper");
        var (model, across, up) = (
            new SweepModel(shaper),
            MapAxis.Read(shaper, ("r", "60 mm", "160 mm"), side),
            MapAxis.Read(shaper, ("h", "380 mm", "540 mm"), side)
        );
        return () => DesignMap.Of(model, CycleFigure.Named("efficiency"), across, up, poses)[side / 2, side / 2];
    }
}

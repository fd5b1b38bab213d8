using System.Diagnostics;
using System.Text.Json.Nodes;
using Liaison.Cli;

namespace Liaison.Benchmarks;

internal static class Timing
{
    public static Measure Warm(Func<object?> run, Budget budget)
    {
        var value = run() as double?;
        // The first round lets the JIT reach its last tier.
        _ = Repeat(() => run(), budget);
        var allocated = GC.GetTotalAllocatedBytes(precise: true);
        var times = Repeat(() => run(), budget);
        return new(
            Median(times),
            $"{(GC.GetTotalAllocatedBytes(precise: true) - allocated) / times.Count / 1e6:0.###} MB allocated",
            value
        );
    }

    public static Measure Cold(string[] arguments, string folder, Budget budget)
    {
        long peak = 0;
        var times = Repeat(() => peak = Math.Max(peak, PeakOf(arguments, folder)), budget);
        return new(Median(times), $"{peak / 1e6:0} MB at peak");
    }

    /// <summary>Null when the peer has not finished within the budget.</summary>
    public static Measure? Of(Peer peer, string python, Budget budget)
    {
        var start = new ProcessStartInfo(
            python,
            [Repository.PathOf("tests", "Liaison.Benchmarks", "peers", peer.Script), .. peer.Arguments]
        );
        start.Environment["LIAISON_REPEAT_SECONDS"] = $"{budget.Repeating.TotalSeconds}";
        var clock = Stopwatch.StartNew();
        var (_, output) = Programs.Run(start, budget.Patience);
        return output.Split('\n').LastOrDefault(line => line.StartsWith("{\"seconds\"", StringComparison.Ordinal)) is { } line
            && JsonNode.Parse(line) is { } report
                ? new((double)report["seconds"]!, "", (double?)report["value"])
            : clock.Elapsed >= budget.Patience ? null
            : throw new InvalidOperationException($"{peer.Script} failed: {output}");
    }

    private static List<double> Repeat(Action run, Budget budget)
    {
        var (times, all) = (new List<double>(), Stopwatch.StartNew());
        do
        {
            var start = Stopwatch.GetTimestamp();
            run();
            times.Add((Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency);
        } while (all.Elapsed < budget.Repeating);
        return times;
    }

    private static double Median(List<double> times) => times.Order().ElementAt(times.Count / 2);

    /// <summary>The system forgets a process's peak when it ends, so it is read as the process runs.</summary>
    private static long PeakOf(string[] arguments, string folder)
    {
        var tool = Path.Combine(AppContext.BaseDirectory, "Liaison.Cli.dll");
        using var process = Process.Start(
            new ProcessStartInfo(Programs.Dotnet, [tool, .. arguments]) { WorkingDirectory = folder, RedirectStandardOutput = true }
        )!;
        process.BeginOutputReadLine();
        long peak = 0;
        try
        {
            for (; !process.WaitForExit(10); process.Refresh())
            {
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
        }
        catch (InvalidOperationException)
        {
            process.WaitForExit();
        }

        return process.ExitCode == 0 ? peak : throw new InvalidOperationException($"liaison {string.Join(' ', arguments)} failed.");
    }
}

using System.Diagnostics;
using System.Globalization;
using System.Runtime;
using System.Text.Json.Nodes;
using Liaison.Cli;

namespace Liaison.Benchmarks;

internal static class Timing
{
    public const string FirstCallOption = "--first-call";

    // The runtime waits a tenth of a second of quiet before it counts calls, then compiles each hot method twice more.
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(1);

    public static Measure Warm(Func<object?> run, Budget budget)
    {
        var value = run() as double?;
        WarmUp(run, budget);
        var allocated = GC.GetTotalAllocatedBytes(precise: true);
        var times = Repeat(() => run(), budget);
        return new(
            Median(times),
            $"{(GC.GetTotalAllocatedBytes(precise: true) - allocated) / times.Count / 1e6:0.###} MB allocated",
            value
        );
    }

    /// <summary>The first call of a case in a new process, which compiles all that the case's set-up has not.</summary>
    public static double FirstCall(string topic, string name, Budget budget)
    {
        var start = new ProcessStartInfo(Programs.Dotnet, [typeof(Timing).Assembly.Location, FirstCallOption, topic, name]);
        return Median([
            .. Enumerable.Range(0, 3).Select(_ => double.Parse(Programs.Run(start, budget.Patience).Output, CultureInfo.InvariantCulture)),
        ]);
    }

    public static double Once(Action run)
    {
        var start = Stopwatch.GetTimestamp();
        run();
        return (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency;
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

    /// <summary>Repeats a case until a whole round compiles nothing more. A fixed time is too short for a case that runs alone.</summary>
    private static void WarmUp(Func<object?> run, Budget budget)
    {
        var (clock, compiled) = (Stopwatch.StartNew(), -1L);
        while (JitInfo.GetCompiledMethodCount() is var count && count != compiled && clock.Elapsed < budget.Patience / 4)
        {
            compiled = count;
            _ = Repeat(() => run(), budget with { Repeating = Quiet });
        }
    }

    private static List<double> Repeat(Action run, Budget budget)
    {
        var (times, all) = (new List<double>(), Stopwatch.StartNew());
        do
        {
            times.Add(Once(run));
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

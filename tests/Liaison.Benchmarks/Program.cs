// dotnet run -c Release --project tests/Liaison.Benchmarks -- [--quick] [--list] [WORD...] [-WORD...]
// Prints a Markdown table of the cases whose topic or name holds a WORD, leaving out those that hold a -WORD.
using System.Globalization;
using System.Runtime.InteropServices;
using Liaison.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var topics = typeof(ITopic)
    .Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(ITopic)))
    .OrderBy(type => type.Name);
if (args is [Timing.FirstCallOption, var ownTopic, var ownName])
{
    var run = CasesOf(topics.Single(type => type.Name == ownTopic)).First(job => job.Name == ownName).Prepare!();
    Console.WriteLine(Timing.Once(() => run()));
    return 0;
}

var budget = args.Contains("--quick")
    ? new Budget(Repeating: TimeSpan.FromSeconds(0.4), Patience: TimeSpan.FromSeconds(15))
    : new Budget(Repeating: TimeSpan.FromSeconds(2), Patience: TimeSpan.FromSeconds(60));
string[] wanted = [.. args.Where(word => !word.StartsWith('-'))];
string[] unwanted = [.. args.Where(word => word is ['-', not '-', ..]).Select(word => word[1..])];
var cases =
    from type in topics
    from job in CasesOf(type)
    let name = $"{type.Name.Replace("Benchmarks", "")}: {job.Name}"
    where (wanted is [] || Holds(name, wanted)) && !Holds(name, unwanted)
    select (Topic: type.Name, Name: name, Job: job);

Console.WriteLine(
    $"{RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}, {Environment.ProcessorCount} cores, "
        + $"{RuntimeInformation.FrameworkDescription}. Medians over {budget.Repeating.TotalSeconds} s.\n"
);
Console.WriteLine("| Case | First call | Liaison | Memory | Peer | Its time | Its time / ours |\n|---|---|---|---|---|---|---|");
var failures = 0;
foreach (var (topic, name, job) in cases)
{
    try
    {
        Console.WriteLine(args.Contains("--list") ? $"| {name} |" : Rows(topic, name, job));
    }
    catch (Exception failure)
    {
        failures++;
        Console.Error.WriteLine($"{name}: {failure.Message}");
    }
}

return failures == 0 ? 0 : 1;

static IEnumerable<Case> CasesOf(Type topic) => ((ITopic)Activator.CreateInstance(topic)!).Cases();

static bool Holds(string name, string[] words) => words.Any(word => name.Contains(word, StringComparison.OrdinalIgnoreCase));

static string Time(double seconds) =>
    seconds switch
    {
        < 1e-3 => $"{Liaison.Wording.Digits(seconds * 1e6, 3)} µs",
        < 1 => $"{Liaison.Wording.Digits(seconds * 1e3, 3)} ms",
        _ => $"{Liaison.Wording.Digits(seconds, 3)} s",
    };

string Rows(string topic, string name, Case job)
{
    var first = job.Prepare is null ? "" : Time(Timing.FirstCall(topic, job.Name, budget));
    var ours = job.Measure(budget);
    return string.Join(
        '\n',
        job.Peers.Select(peer => $"{peer.Name} | {Versus(peer, ours)}")
            .Concat(job.Native?.Invoke(budget) is { } native ? [$"native .NET | {Against(native, ours)}"] : [])
            .DefaultIfEmpty("| |")
            .Select(peer => $"| {name} | {first} | {Time(ours.Seconds)} | {ours.Memory} | {peer} |")
    );
}

string Versus(Peer peer, Measure ours) =>
    Python.With(peer.Module) is not { } python ? $"{peer.Module} is not installed |"
    : Timing.Of(peer, python, budget) is not { } theirs ? $"stopped after {Time(budget.Patience.TotalSeconds)} |"
    : theirs.Value - ours.Value is { } gap && !(Math.Abs(gap) <= 1e-6 * Math.Abs(ours.Value!.Value) + 1e-12)
        ? throw new InvalidOperationException($"we find {ours.Value} and {peer.Name} finds {theirs.Value}")
    : Against(theirs, ours);

static string Against(Measure theirs, Measure ours) =>
    $"{Time(theirs.Seconds)} | {Liaison.Wording.Digits(theirs.Seconds / ours.Seconds, 3)}";

using System.Text.Json;
using System.Text.RegularExpressions;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Tests.Cli;

namespace Liaison.Tests.Contract;

/// <summary>
/// Runs the command on the cases of <c>cases.json</c> and <c>faults.json</c>, whose values were computed without this library.
/// </summary>
internal static partial class ContractCases
{
    private static readonly JsonElement[] All =
    [
        .. ((string[])["cases.json", "faults.json"]).SelectMany(name =>
            JsonDocument.Parse(File.ReadAllText(PathOf(name))).RootElement.EnumerateArray()
        ),
    ];

    /// <summary>The number and a description of each case of some topics.</summary>
    public static TheoryData<int, string> Of(params string[] topics)
    {
        var data = new TheoryData<int, string>();
        foreach (var (number, given) in All.Index().Where(entry => topics.Contains(Text(entry.Item, "topic"))))
        {
            data.Add(number, $"{Text(given, "mechanism") ?? Text(given, "exercise")} {Text(given, "ask")} {Text(given, "answer")}");
        }

        return data;
    }

    public static void Check(int number, string description)
    {
        var given = All[number];
        var file = FileOf(given);
        var settings = given.TryGetProperty("at", out var at)
            ? at.EnumerateObject().Select(setting => (setting.Name, setting.Value.GetString()!)).ToArray()
            : [];
        var run = Run(given, file, settings);
        if (Text(given, "mentions") is { } mentioned && (run.Status == 2 || !given.TryGetProperty("value", out _)))
        {
            Assert.Equal(2, run.Status);
            Assert.Matches($@"(?<!\w){Regex.Escape(mentioned)}(?!\w)|{Regex.Escape(mentioned)}\d", run.Error);
            return;
        }

        Assert.True(run.Status == (Text(given, "verdict") is null or "correct" ? 0 : 1), $"{description}: {run.Error}{run.Output}");
        var reply = JsonDocument.Parse(run.Output).RootElement;
        foreach (var key in new[] { "verdict", "diagnosis", "status", "freedoms" }.Where(key => given.TryGetProperty(key, out _)))
        {
            Assert.Equal(given.GetProperty(key).ToString(), reply.GetProperty(key).ToString());
        }

        if (Text(given, "note") is { } note)
        {
            Assert.Contains(reply.GetProperty("notes").EnumerateArray(), found =>
                found.GetString()!.Contains(note, StringComparison.Ordinal)
            );
        }

        if (given.TryGetProperty("value", out var value))
        {
            AssertValue(
                value,
                reply.GetProperty("value"),
                given.TryGetProperty("tolerance", out var tolerance) ? tolerance.GetDouble() : 1e-7
            );
        }

        if (Text(given, "blackboard") is not null)
        {
            AssertFormula(given, reply, Mechanism.Load(file).With(settings));
        }
    }

    private static string PathOf(params string[] parts) => Repository.PathOf(["tests", "Liaison.Tests", "Contract", .. parts]);

    /// <summary>A file beside the cases, or else one of the gallery.</summary>
    private static string FileOf(JsonElement given)
    {
        var kind = Text(given, "exercise") is null ? "mechanism" : "exercise";
        var name = Text(given, kind)!.Replace("data/", "", StringComparison.Ordinal) + ".yaml";
        return File.Exists(PathOf(kind + "s", name)) ? PathOf(kind + "s", name) : Repository.PathOf("data", kind + "s", name);
    }

    private static ToolRun Run(JsonElement given, string file, (string Name, string Value)[] settings)
    {
        var edited = given.TryGetProperty("edit", out var edit) ? Path.GetTempFileName() : null;
        if (edited is not null)
        {
            File.WriteAllText(edited, File.ReadAllText(file).Replace(edit[0].GetString()!, edit[1].GetString(), StringComparison.Ordinal));
        }

        var answer = Text(given, "answer");
        var run = ToolRun.Of([
            answer is null ? "ask" : "check",
            edited ?? file,
            Text(given, "ask")!,
            "--json",
            .. settings.SelectMany(setting => new[] { "--at", $"{setting.Name}={setting.Value}" }),
            .. given.TryGetProperty("spatial", out _) ? ["--spatial"] : Array.Empty<string>(),
            .. answer is null ? Array.Empty<string>() : ["--", answer],
        ]);
        if (edited is not null)
        {
            File.Delete(edited);
        }

        return run;
    }

    private static void AssertValue(JsonElement wanted, JsonElement found, double tolerance)
    {
        if (Numbers(wanted) is { } numbers)
        {
            AssertClose(numbers, Numbers(found) ?? [], tolerance);
        }
        else
        {
            Assert.Equal(JsonSerializer.Serialize(wanted), JsonSerializer.Serialize(found));
        }
    }

    private static void AssertFormula(JsonElement given, JsonElement reply, Mechanism mechanism)
    {
        var (formula, blackboard, wanted) = (Text(reply, "formula")!, Text(given, "blackboard")!, Numbers(given.GetProperty("value"))!);
        Assert.True(reply.GetProperty("steps").GetArrayLength() >= 2);
        Assert.True(Sign().Count(formula) <= (1.5 * Sign().Count(blackboard)) + 3, $"{formula} is far longer than {blackboard}");
        var written = mechanism.Scope.Parse(formula);
        var vector =
            wanted.Length == 3 ? mechanism.Pose.Value(mechanism.Scope.ToVector(written)) : new Vector3(mechanism.Pose.Value(written), 0, 0);
        AssertClose(wanted, new[] { vector.X, vector.Y, vector.Z }[..wanted.Length], 1e-7);
        if (given.TryGetProperty("elsewhere", out var elsewhere))
        {
            var there = mechanism.With([
                .. elsewhere.GetProperty("pose").EnumerateObject().Select(input => (input.Name, input.Value.ToString())),
            ]);
            Assert.Equal(0, Math.IEEERemainder(there.Pose.Value(written) - elsewhere.GetProperty("value").GetDouble(), Math.Tau), 1e-7);
        }

        if (given.TryGetProperty("closed", out _))
        {
            Assert.All(written.Names.Where(name => !name.IsPi).Select(mechanism.Scope.LetterOf), letter =>
                Assert.True(!letter.IsVariable || mechanism.IsInput(letter))
            );
        }
    }

    private static void AssertClose(double[] wanted, double[] found, double tolerance)
    {
        static double Norm(IEnumerable<double> vector) => Math.Sqrt(vector.Sum(component => component * component));
        Assert.True(
            wanted.Length == found.Length && Norm(wanted.Zip(found, (a, b) => a - b)) <= (tolerance * Norm(wanted)) + 1e-9,
            $"{string.Join(' ', found)}, not {string.Join(' ', wanted)}"
        );
    }

    private static double[]? Numbers(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Number => [value.GetDouble()],
            JsonValueKind.Array when value[0].ValueKind == JsonValueKind.Number =>
            [
                .. value.EnumerateArray().Select(component => component.GetDouble()),
            ],
            _ => null,
        };

    private static string? Text(JsonElement owner, string key) => owner.TryGetProperty(key, out var value) ? value.GetString() : null;

    [GeneratedRegex(@"[A-Za-z]\w*'*|[\d.]+|[-+/]")]
    private static partial Regex Sign();
}

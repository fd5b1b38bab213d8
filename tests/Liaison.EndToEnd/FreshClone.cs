using System.Diagnostics;
using System.Text.Json.Nodes;
using Liaison.Cli;
using Liaison.Cli.Course;

namespace Liaison.EndToEnd;

/// <summary>
/// A copy of the sources in which the README's first command has been run, on a French machine. It takes minutes, so all tests share one.
/// </summary>
internal static class FreshClone
{
    private static readonly string[] Generated = ["bin", "obj", "book", "node_modules", ".git", ".liaison", ".vs", "TestResults", "tests"];
    private static readonly Scratch Home = new();
    private static readonly Lazy<(int Status, string Output)> Started = new(Start);

    /// <summary>What <c>start</c> returned and printed.</summary>
    public static (int Status, string Output) Result => Started.Value;

    public static CourseFolder Course =>
        Result.Status is 0 or 1 && Directory.Exists(Path.Combine(Root, "book"))
            ? new(Root)
            : throw new InvalidOperationException(Result.Output);

    public static string Tool => Course.PathOf("src", "Liaison.Cli", "bin", "Debug", "net10.0", "Liaison.Cli.dll");

    public static string JupyterData => Home.PathOf("jupyter");

    public static TheoryData<string> Chapters =>
        [.. new CourseFolder(Repository.Root).Chapters.Select(path => Path.GetFileNameWithoutExtension(path))];

    private static string Root => Home.PathOf("mon cours");

    /// <summary>Runs a program as a student would, leaving the machine's own kernelspecs alone.</summary>
    public static (int Status, string Output) Run(string folder, string program, params string[] arguments) =>
        Programs.Run(Prepare(folder, program, arguments));

    public static ProcessStartInfo Prepare(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder };
        foreach (
            var name in start
                .Environment.Keys.Where(name => name is "CI" || name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase))
                .ToArray()
        )
        {
            start.Environment.Remove(name);
        }

        start.Environment["JUPYTER_DATA_DIR"] = JupyterData;
        start.Environment["LC_ALL"] = "fr_FR.UTF-8";
        start.Environment["PYTHONUTF8"] = "1";
        // A build node that lived on would keep our pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        return start;
    }

    /// <summary>A Jupyter data folder whose kernelspec is ours without its host filter.</summary>
    public static string WithOpenKernel(Scratch scratch)
    {
        _ = Course;
        var file = Path.Combine("kernels", "liaison", "kernel.json");
        var spec = JsonNode.Parse(File.ReadAllText(Path.Combine(JupyterData, file)))!;
        spec["env"]!.AsObject().Remove("AllowedHosts");
        Files.Write(scratch.PathOf(file), spec.ToJsonString());
        return scratch.Root;
    }

    private static (int, string) Start()
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Home.Dispose();
        Copy(new(Repository.Root), Root);
        return Run(Root, Programs.Dotnet, "run", "--project", "src/Liaison.Cli", "--", "start", "--no-open");
    }

    private static void Copy(DirectoryInfo from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var entry in from.EnumerateFileSystemInfos().Where(entry => !Generated.Contains(entry.Name)))
        {
            if (entry is DirectoryInfo folder)
            {
                Copy(folder, Path.Combine(to, entry.Name));
            }
            else
            {
                File.Copy(entry.FullName, Path.Combine(to, entry.Name));
            }
        }
    }
}

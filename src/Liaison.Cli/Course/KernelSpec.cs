using System.Text.Json;
using System.Text.Json.Nodes;

namespace Liaison.Cli.Course;

/// <summary>The file by which VS Code and Jupyter find the kernel.</summary>
internal static class KernelSpec
{
    private const string Package = "microsoft.dotnet-interactive";

    // By default the kernel's HTTP port listens on every network interface.
    private const string LocalOnly = "--http-local-only";

    // That port runs code for any web page, and no flag closes it. ASP.NET's host filter refuses every host but this one, which cannot exist.
    private const string HostFilter = "AllowedHosts";
    private const string NoHost = "none.invalid";

    public static string Folder => Path.Combine(JupyterData(), "kernels", "liaison");

    public static string FilePath => Path.Combine(Folder, "kernel.json");

    /// <summary>Restores the pinned kernel and registers it.</summary>
    public static void Install(CourseFolder course)
    {
        var spec = new JsonObject
        {
            ["argv"] = new JsonArray(
                Programs.Dotnet,
                Restore(course),
                "jupyter",
                LocalOnly,
                "--default-kernel",
                "csharp",
                "{connection_file}"
            ),
            ["display_name"] = "Liaison (C#)",
            ["language"] = "C#",
            ["env"] = new JsonObject { ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1", [HostFilter] = NoHost },
        };
        Files.Write(FilePath, spec.ToJsonString(new() { WriteIndented = true }) + "\n");
    }

    /// <summary>Whether the kernelspec is there, and the programs that it names too.</summary>
    public static bool Works() =>
        Holds(FilePath, spec => spec["argv"] is JsonArray { Count: > 2 } argv && argv.Take(2).All(part => File.Exists((string?)part)));

    /// <summary>Whether a kernelspec keeps web pages and other machines from its kernel.</summary>
    public static bool IsClosed(string path) =>
        Holds(path, spec =>
            (string?)spec["env"]?[HostFilter] == NoHost && spec["argv"] is JsonArray argv && argv.Any(part => (string?)part == LocalOnly)
        );

    public static bool Remove()
    {
        if (!File.Exists(FilePath))
        {
            return false;
        }

        File.Delete(FilePath);
        if (!Directory.EnumerateFileSystemEntries(Folder).Any())
        {
            Directory.Delete(Folder);
        }

        return true;
    }

    private static bool Holds(string path, Func<JsonNode, bool> test)
    {
        try
        {
            return JsonNode.Parse(File.ReadAllText(path)) is { } spec && test(spec);
        }
        catch (Exception failure) when (failure is IOException or JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    private static string Restore(CourseFolder course)
    {
        var manifest = course.PathOf(".config", "dotnet-tools.json");
        var version = (string)JsonNode.Parse(File.ReadAllText(manifest))!["tools"]![Package]!["version"]!;
        string Dotnet(params string[] arguments) => Programs.Run(new(Programs.Dotnet, arguments) { WorkingDirectory = course.Root }).Output;
        var packages = Dotnet("nuget", "locals", "global-packages", "--list", "--force-english-output")
            .Split("global-packages: ")[^1]
            .Trim();
        string? Kernel() =>
            Files
                .In(Path.Combine(packages, Package, version), "Microsoft.DotNet.Interactive.App.dll", SearchOption.AllDirectories)
                .FirstOrDefault();
        var log = Kernel() is null ? Dotnet("tool", "restore", "--tool-manifest", manifest) : "";
        return Kernel() ?? throw Refuse("course.no-kernel", log);
    }

    private static string JupyterData()
    {
        static string? Setting(string name) =>
            Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? Path.GetFullPath(value) : null;
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);
        return Setting("JUPYTER_DATA_DIR")
            ?? (
                OperatingSystem.IsWindows() ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "jupyter")
                : OperatingSystem.IsMacOS() ? Path.Combine(home, "Library", "Jupyter")
                : Path.Combine(Setting("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share"), "jupyter")
            );
    }
}

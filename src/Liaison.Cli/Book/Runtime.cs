using System.Reflection;
using System.Security.Cryptography;
using Liaison.Cli.Course;

namespace Liaison.Cli.Book;

/// <summary>The solver as a browser runs it: a folder of scripts that the tool's package carries, or that a clone builds once.</summary>
/// <param name="Folder">Null when it could not be built.</param>
/// <param name="Failure">Why not.</param>
internal sealed record Runtime(string? Folder, string? Failure = null)
{
    private const string Stamp = "version.txt";
    private const int LinesOfALog = 8;
    private static readonly string[] OwnAssemblies = ["Liaison", "Liaison.Figures", "Liaison.Charts", "Liaison.Pages", "Liaison.Cli"];

    /// <summary>Changes when any of its scripts does.</summary>
    public string Version => Folder is null ? "" : File.ReadAllText(Path.Combine(Folder, Stamp));

    public IEnumerable<string> Scripts => Folder is null ? [] : Files.In(Folder, "*.js");

    private static string Carried => Path.Combine(AppContext.BaseDirectory, "runtime");

    /// <summary>The one that is ready, if there is one.</summary>
    public static Runtime? Existing()
    {
        if (File.Exists(Path.Combine(Carried, Stamp)))
        {
            return new(Carried);
        }

        return Sources() is { } clone && Files.Holds(Path.Combine(BuiltIn(clone), Stamp), Fingerprint(clone)) ? new(BuiltIn(clone)) : null;
    }

    /// <summary>If it must be built, says so, and builds it while the caller goes on.</summary>
    public static Task<Runtime> Prepare(TextWriter output)
    {
        if (Existing() is { } ready)
        {
            return Task.FromResult(ready);
        }

        if (Sources() is not { } clone)
        {
            return Task.FromResult(Missing(Say("runtime.no-sources", Carried)));
        }

        output.WriteLine(Say("runtime.building"));
        return Task.Run(() => TryBuild(clone));
    }

    private static Runtime Missing(string cause) => new(null, Say("runtime.missing", cause));

    private static Runtime TryBuild(CourseFolder clone)
    {
        try
        {
            Build(clone);
            return new(BuiltIn(clone));
        }
        catch (Exception failure) when (failure is LiaisonException or IOException or UnauthorizedAccessException)
        {
            return Missing(failure.Message);
        }
    }

    private static CourseFolder? Sources() =>
        new[] { AppContext.BaseDirectory, Environment.CurrentDirectory }
            .Select(CourseFolder.Around)
            .FirstOrDefault(course => course is not null && Directory.Exists(ProjectIn(course)));

    private static string ProjectIn(CourseFolder clone) => clone.PathOf("src", "Liaison.Browser");

    private static string BuiltIn(CourseFolder clone) => clone.PathOf(".liaison", "runtime");

    /// <summary>Builds are deterministic, so the tool's own assemblies stand for their sources.</summary>
    private static byte[] Fingerprint(CourseFolder clone)
    {
        string[] inputs =
        [
            .. OwnAssemblies.Select(name => Path.Combine(AppContext.BaseDirectory, name + ".dll")),
            .. Files.In(ProjectIn(clone), "*"),
            .. Files.In(clone.Root, "Directory.*.props"),
        ];
        var hash = SHA256.HashData([.. inputs.SelectMany(path => SHA256.HashData(File.ReadAllBytes(path)))]);
        return System.Text.Encoding.ASCII.GetBytes(Convert.ToHexStringLower(hash)[..16]);
    }

    private static void Build(CourseFolder clone)
    {
        var configuration = typeof(Runtime).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        var published = Directory.CreateTempSubdirectory("liaison-");
        try
        {
            // In the tool's own configuration the libraries are already built. No build server may live on, holding our pipes.
            string[] arguments =
            [
                "publish",
                ProjectIn(clone),
                "--configuration",
                configuration,
                "--output",
                published.FullName,
                "--verbosity",
                "quiet",
                "--disable-build-servers",
            ];
            var (status, log) = Programs.Run(new(Programs.Dotnet, arguments) { WorkingDirectory = clone.Root });
            if (status != 0)
            {
                var lines = log.Split('\n', StringSplitOptions.TrimEntries)
                    .Distinct()
                    .OrderBy(line => !line.Contains("error", StringComparison.Ordinal));
                throw Refuse("runtime.not-built", string.Join('\n', lines.Take(LinesOfALog)));
            }

            foreach (var (name, script) in RuntimeParts.Of(Path.Combine(published.FullName, "wwwroot", "_framework")))
            {
                Files.Write(Path.Combine(BuiltIn(clone), name + ".js"), script);
            }

            Files.Write(Path.Combine(BuiltIn(clone), Stamp), Fingerprint(clone));
        }
        finally
        {
            published.Delete(recursive: true);
        }
    }
}

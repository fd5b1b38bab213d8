using System.Collections.Concurrent;
using Liaison.Cli;

namespace Liaison.Tests;

internal static class Python
{
    private static readonly ConcurrentDictionary<string, string?> Found = new();

    /// <summary>An interpreter that has this module, if any. Debian's packages serve its own, which may not be first on the path.</summary>
    public static string? With(string module) =>
        Found.GetOrAdd(module, _ =>
            new[] { Programs.Find("python3"), "/usr/bin/python3", Programs.Find("python") }
                .Where(File.Exists)
                .FirstOrDefault(python =>
                    Programs.Run(new(python!, ["-c", $"import importlib.util as u, sys; sys.exit(not u.find_spec('{module}'))"])).Status
                    == 0
                )
        );
}

using System.Security.Cryptography;

namespace Liaison.Cli.Course;

/// <summary>Lays out the course that the tool carries. A file is replaced only if it is still as an earlier version laid it.</summary>
internal static class CourseKit
{
    public static string Source => Path.Combine(AppContext.BaseDirectory, "kit");

    /// <summary>Where the new version of a file that the student changed is put.</summary>
    public static string NewVersionsIn(string root) => Path.Combine(root, ".liaison", "new");

    /// <summary>Returns how many files were written, and the changed files that have a new version.</summary>
    public static (int Written, IReadOnlyList<string> Kept) LayOut(string source, string root)
    {
        // A line a version of a file, its hash then its name. Old lines stay, so that an interrupted upgrade loses nothing.
        var ledger = Path.Combine(root, ".liaison", "laid-out.txt");
        var laid = new SortedSet<string>(File.Exists(ledger) ? File.ReadAllLines(ledger) : [], StringComparer.Ordinal);
        var (written, kept) = (0, new List<string>());
        foreach (var file in Files.In(source, "*", SearchOption.AllDirectories))
        {
            var name = Path.GetRelativePath(source, file).Replace('\\', '/');
            var (bytes, target) = (File.ReadAllBytes(file), Path.Combine(root, name));
            var isNewVersion = laid.Add(Entry(name, bytes));
            if (Files.Holds(target, bytes))
            {
                continue;
            }

            if (!File.Exists(target) || laid.Contains(Entry(name, File.ReadAllBytes(target))))
            {
                Files.Write(target, bytes);
                written++;
            }
            else if (isNewVersion)
            {
                Files.Write(Path.Combine(NewVersionsIn(root), name), bytes);
                kept.Add(name);
            }
        }

        Files.Write(ledger, string.Join('\n', laid) + "\n");
        return (written, kept);
    }

    private static string Entry(string name, byte[] bytes) => $"{Convert.ToHexStringLower(SHA256.HashData(bytes))} {name}";
}

using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Liaison.Cli.Course;

/// <summary>The assemblies that <c>setup.csx</c> loads: copies of the tool's own, so that an open notebook never locks a build.</summary>
internal static class Library
{
    public static string FolderIn(string root) => Path.Combine(root, ".liaison", "lib");

    public static void Install(string root)
    {
        foreach (var name in Names())
        {
            var target = Path.Combine(FolderIn(root), name);
            try
            {
                Files.Write(target, File.ReadAllBytes(Own(name)));
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                throw Refuse("course.library-locked", target, failure.Message);
            }
        }
    }

    public static bool IsCurrent(string root) =>
        Names().All(name => Files.Holds(Path.Combine(FolderIn(root), name), File.ReadAllBytes(Own(name))));

    /// <summary>Some assemblies of a folder, and those there that they refer to, directly or not.</summary>
    public static List<string> Closure(string folder, IEnumerable<string> roots, Func<string, bool> belongs)
    {
        string PathOf(string name) => Path.Combine(folder, name + ".dll");
        List<string> assemblies = [.. roots];
        for (var index = 0; index < assemblies.Count; index++)
        {
            using var file = new PEReader(File.OpenRead(PathOf(assemblies[index])));
            var metadata = file.GetMetadataReader();
            var named = metadata.AssemblyReferences.Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name));
            assemblies.AddRange([.. named.Where(name => File.Exists(PathOf(name)) && belongs(name)).Except(assemblies)]);
        }

        return assemblies;
    }

    private static string Own(string name) => Path.Combine(AppContext.BaseDirectory, name);

    // The kernel's assemblies must be the running kernel's own.
    private static IEnumerable<string> Names() =>
        Closure(AppContext.BaseDirectory, ["Liaison.Notebooks", "Liaison.Charts"], name =>
                !name.StartsWith("Microsoft.DotNet", StringComparison.Ordinal)
            )
            .SelectMany(name => new[] { name + ".dll", name + ".xml" })
            .Where(name => File.Exists(Own(name)));
}

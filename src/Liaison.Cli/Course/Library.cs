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

    private static string Own(string name) => Path.Combine(AppContext.BaseDirectory, name);

    private static IEnumerable<string> Names()
    {
        List<string> assemblies = ["Liaison.Notebooks", "Liaison.Charts"];
        for (var index = 0; index < assemblies.Count; index++)
        {
            using var file = new PEReader(File.OpenRead(Own(assemblies[index] + ".dll")));
            var metadata = file.GetMetadataReader();
            // The kernel's assemblies must be the running kernel's own.
            assemblies.AddRange([
                .. metadata
                    .AssemblyReferences.Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name))
                    .Where(name => File.Exists(Own(name + ".dll")) && !name.StartsWith("Microsoft.DotNet", StringComparison.Ordinal))
                    .Except(assemblies),
            ]);
        }

        return assemblies.SelectMany(name => new[] { name + ".dll", name + ".xml" }).Where(name => File.Exists(Own(name)));
    }
}

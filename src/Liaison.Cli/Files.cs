using System.Text;

namespace Liaison.Cli;

internal static class Files
{
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Writes a file whole or not at all, and leaves it alone if it would not change.</summary>
    public static void Write(string path, byte[] bytes)
    {
        if (Holds(path, bytes))
        {
            return;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var draft = $"{path}.{Environment.ProcessId}.tmp";
        try
        {
            File.WriteAllBytes(draft, bytes);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    public static bool Holds(string path, byte[] bytes) => File.Exists(path) && File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes);

    /// <summary>The files of a folder that may not exist, in the same order on every system.</summary>
    public static string[] In(string folder, string pattern, SearchOption depth = SearchOption.TopDirectoryOnly) =>
        Directory.Exists(folder) ? [.. Directory.GetFiles(folder, pattern, depth).Order(StringComparer.Ordinal)] : [];

    /// <summary>A text file embedded in the tool.</summary>
    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Files).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}

using System.Runtime.CompilerServices;
using System.Text;

namespace Liaison.Mechanisms;

/// <summary>Finds a user's file, or one of the course's, and decodes it however it was saved.</summary>
internal static class DataFiles
{
    public const int MostBytes = 1_000_000;

    /// <summary>By its path; else by its name under <c>data/KIND</c> of this folder or one above; else among those built in.</summary>
    public static Entry Read(string kind, string nameOrPath) =>
        ReadIfAny(kind, nameOrPath)
        ?? throw new LiaisonException(
            "no-such-file",
            nameOrPath,
            Suggestion.For(Path.GetFileNameWithoutExtension(nameOrPath), BuiltIn(kind))
        );

    /// <summary>The same; null when there is no such file.</summary>
    public static Entry? ReadIfAny(string kind, string nameOrPath)
    {
        if (Find(kind, nameOrPath) is { } path)
        {
            return YamlReader.Read(ReadText(path), Path.GetFileName(path), Path.GetDirectoryName(Path.GetFullPath(path)));
        }

        return BuiltInText(kind, nameOrPath) is { } text ? YamlReader.Read(text, nameOrPath + ".yaml") : null;
    }

    public static string? BuiltInText(string kind, string name)
    {
        using var reader = typeof(DataFiles).Assembly.GetManifestResourceStream($"{kind}/{name}") is { } stream
            ? new StreamReader(stream)
            : null;
        return reader?.ReadToEnd();
    }

    public static IEnumerable<string> BuiltIn(string kind) =>
        typeof(DataFiles)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(kind + "/", StringComparison.Ordinal))
            .Select(name => name[(kind.Length + 1)..])
            .Order(StringComparer.Ordinal);

    public static string ReadText(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            var bytes = new byte[file.CanSeek && file.Length > 0 ? Math.Min(file.Length, MostBytes + 1) : MostBytes + 1];
            var count = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            return count > MostBytes ? throw new LiaisonException("file-too-large", path, MostBytes / 1000) : Decode(bytes[..count]);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new LiaisonException("file-unreadable", path, fault.Message);
        }
    }

    /// <summary>By its byte-order mark; else UTF-16 if every other byte is zero; else UTF-8; else Windows-1252.</summary>
    private static string Decode(byte[] bytes)
    {
        var unmarked = bytes switch
        {
            [not 0, 0, _, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, _, ..] => Encoding.BigEndianUnicode,
            _ when System.Text.Unicode.Utf8.IsValid(bytes) || IsMostlyUtf8(bytes) => Encoding.UTF8,
            _ => Windows1252(),
        };
        using var reader = new StreamReader(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    /// <summary>Apart, so that a browser, which is given its files decoded, need not download the code pages.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>One stray byte, pasted from elsewhere, must not garble every accent of the file.</summary>
    private static bool IsMostlyUtf8(byte[] bytes)
    {
        var beyondAscii = Encoding.UTF8.GetString(bytes).Where(letter => !char.IsAscii(letter)).ToList();
        return 2 * beyondAscii.Count(letter => letter == Rune.ReplacementChar.Value) < beyondAscii.Count;
    }

    private static string? Find(string kind, string nameOrPath)
    {
        var places = new List<string> { nameOrPath };
        for (var folder = new DirectoryInfo(Environment.CurrentDirectory); folder is not null; folder = folder.Parent)
        {
            places.Add(Path.Join(folder.FullName, "data", kind, nameOrPath));
        }

        return places.SelectMany(place => (string[])[place, place + ".yaml", place + ".yml"]).FirstOrDefault(File.Exists);
    }
}

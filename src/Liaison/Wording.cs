using System.Collections.Concurrent;
using System.Globalization;
using System.Text;

namespace Liaison;

/// <summary>The sentences of the product, from the files <c>TOPIC.en.txt</c> and <c>TOPIC.fr.txt</c>.</summary>
public static class Wording
{
    private static readonly Lazy<byte[]>[] Texts = [new(() => Read(".en")), new(() => Read(".fr"))];
    private static readonly ConcurrentDictionary<string, string>[] Found = [new(), new()];
    private static readonly AsyncLocal<Language?> Scoped = new();
    private static Language chosen;

    /// <summary>The language of everything shown from now on.</summary>
    public static Language Language
    {
        get => Scoped.Value ?? chosen;
        set => chosen = value;
    }

    /// <summary>Sets the language for this flow of execution alone, until disposed.</summary>
    internal static IDisposable Use(Language language)
    {
        var scope = new Restorer(Scoped.Value);
        Scoped.Value = language;
        return scope;
    }

    internal static IReadOnlyDictionary<string, string> Table(Language language) =>
        Encoding
            .UTF8.GetString(Texts[(int)language].Value)
            .Split('\n')
            .Where(line => !line.StartsWith('#'))
            .Select(line => line.Split('=', 2, StringSplitOptions.TrimEntries))
            .Where(sides => sides.Length == 2)
            .ToDictionary(sides => sides[0], sides => sides[1]);

    internal static string Of(string key) => Of(key, Language);

    internal static string Of(string key, Language language) => Found[(int)language].GetOrAdd(key, Find, language);

    /// <summary>A number to some significant digits, with the language's decimal mark.</summary>
    internal static string Number(double value, int digits = 4) =>
        Language == Language.French ? Digits(value, digits).Replace('.', ',') : Digits(value, digits);

    /// <summary>A number to some significant digits, with a point, and an exponent only when very large or small.</summary>
    internal static string Digits(double value, int digits = 4)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return value switch
            {
                0 => "0",
                > 0 => "∞",
                < 0 => "-∞",
                _ => "?",
            };
        }

        var magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        var format = magnitude is < -5 or > 8
            ? "0." + new string('#', digits - 1) + "e0"
            : "0." + new string('#', Math.Max(0, digits - 1 - magnitude));
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>A run uses few of the sentences, and looking for those is quicker than reading them all.</summary>
    private static string Find(string key, Language language)
    {
        var start = Encoding.UTF8.GetBytes($"\n{key} =");
        var text = Texts[(int)language].Value.AsSpan();
        var rest = text.IndexOf(start) is >= 0 and var at
            ? text[(at + start.Length)..]
            : throw new KeyNotFoundException($"No wording for '{key}'.");
        return Encoding.UTF8.GetString(rest[..rest.IndexOf((byte)'\n')]).Trim();
    }

    /// <summary>Every file of a language, with a line break on each side of each.</summary>
    private static byte[] Read(string suffix)
    {
        var assembly = typeof(Wording).Assembly;
        using var all = new MemoryStream();
        all.WriteByte((byte)'\n');
        foreach (var name in assembly.GetManifestResourceNames())
        {
            if (name.StartsWith("wording/", StringComparison.Ordinal) && name.EndsWith(suffix, StringComparison.Ordinal))
            {
                using var file = assembly.GetManifestResourceStream(name)!;
                file.CopyTo(all);
                all.WriteByte((byte)'\n');
            }
        }

        return all.ToArray();
    }

    private sealed class Restorer(Language? previous) : IDisposable
    {
        public void Dispose() => Scoped.Value = previous;
    }
}

using System.Collections.Concurrent;
using System.Globalization;

namespace Liaison;

/// <summary>The sentences of the product, from the files <c>TOPIC.en.txt</c> and <c>TOPIC.fr.txt</c>.</summary>
public static class Wording
{
    private static readonly ConcurrentDictionary<Language, Dictionary<string, string>> Tables = new();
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

    internal static IReadOnlyDictionary<string, string> Table(Language language) => Tables.GetOrAdd(language, Read);

    internal static string Of(string key) =>
        Table(Language).TryGetValue(key, out var text) ? text : throw new KeyNotFoundException($"No wording for '{key}'.");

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

    private static Dictionary<string, string> Read(Language language)
    {
        var assembly = typeof(Wording).Assembly;
        var suffix = language == Language.French ? ".fr" : ".en";
        var table = new Dictionary<string, string>();
        foreach (var name in assembly.GetManifestResourceNames())
        {
            if (!name.StartsWith("wording/", StringComparison.Ordinal) || !name.EndsWith(suffix, StringComparison.Ordinal))
            {
                continue;
            }

            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            while (reader.ReadLine() is { } line)
            {
                if (!line.StartsWith('#') && line.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var text])
                {
                    table.Add(key, text);
                }
            }
        }

        return table;
    }

    private sealed class Restorer(Language? previous) : IDisposable
    {
        public void Dispose() => Scoped.Value = previous;
    }
}

using System.Text;
using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Liaison.Mechanisms;

/// <summary>Reads YAML, as people type it, into entries that know their lines.</summary>
internal sealed partial class YamlReader
{
    public const int DeepestNesting = 12;
    public const int MostEntries = 50_000;
    public const int MostAliases = 200;

    private readonly Dictionary<AnchorName, (Entry Entry, int Weight)> anchors = [];
    private readonly string text;
    private readonly string file;
    private readonly Parser parser;
    private int entries;
    private int aliases;

    private YamlReader(string text, string file) => (this.text, this.file, parser) = (text, file, new Parser(new StringReader(text)));

    public static Entry Read(string text, string file, string? folder = null)
    {
        if (text.Length > DataFiles.MostBytes)
        {
            throw new LiaisonException("file-too-large", file, DataFiles.MostBytes / 1000);
        }

        return Parse(Cleaned(text), file) with
        {
            Folder = folder,
            Document = text,
        };
    }

    private static Entry Parse(string text, string file)
    {
        var reader = new YamlReader(text, file);
        try
        {
            return reader.Document();
        }
        catch (Exception fault) when (fault is YamlException or InvalidOperationException)
        {
            // YAML takes a colon in a sentence for a second key. Quoted, the sentence reads as it was meant.
            if (
                Sentence()
                    .Replace(text, match =>
                        $"{match.Groups[1]}'{match.Groups[2].Value.TrimEnd().Replace("'", "''", StringComparison.Ordinal)}'"
                    )
                    is var quoted
                && quoted != text
            )
            {
                return Parse(quoted, file);
            }

            var line = (fault as YamlException)?.Start.Line ?? reader.parser.Current?.End.Line ?? 1;
            throw new Place(file, (int)line).Refuse("not-yaml", fault.Message);
        }
    }

    /// <summary>
    /// A tab becomes one level of the file's own indentation, an unbreakable space a plain one, and a word processor's bullet a
    /// hyphen. The fence of a pasted code block goes. Lines keep their numbers.
    /// </summary>
    private static string Cleaned(string text)
    {
        var level = Indentation().Matches(text).Select(spaces => spaces.Length).DefaultIfEmpty(2).Min();
        var plain = Fence()
            .Replace(text, "")
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace("\t", new(' ', Math.Min(level, 8)), StringComparison.Ordinal)
            .Where(sign => sign is not ('\ufeff' or '\u200b' or '\u001a'))
            .Select(sign =>
                sign is '\r' or '\n' ? '\n'
                : char.IsWhiteSpace(sign) ? ' '
                : sign
            );
        return Bullet().Replace(Composed(new([.. plain])), "-");
    }

    /// <summary>macOS may store é as e and an accent. Normalising throws on a lone surrogate, which is no letter anyway.</summary>
    private static string Composed(string text)
    {
        var whole = Ascii.IsValid(text) ? null : Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text));
        return whole?.Replace('\ufffe', '\ufffd').Normalize(NormalizationForm.FormC) ?? text;
    }

    [GeneratedRegex(@"^ +(?=[^\s#])", RegexOptions.Multiline)]
    private static partial Regex Indentation();

    [GeneratedRegex(@"^```\w*", RegexOptions.Multiline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"[–—−•](?<=^ *.)(?= )", RegexOptions.Multiline)]
    private static partial Regex Bullet();

    [GeneratedRegex(
        @"^( *(?:- +)?(?i:name|description|statement|text|solution|hints|nom|titre|[ée]nonc[ée]|texte|question|corrig[ée]|correction"
            + @"|indices|indications) *: +)([^'""|>{\[&*#\s].*:(?: .*)?)$",
        RegexOptions.Multiline
    )]
    private static partial Regex Sentence();

    private static string Unquoted(string value) =>
        value is ['“' or '«' or '‘' or '„', .. var inner, '”' or '»' or '’' or '“'] && inner.IndexOfAny(['“', '«', '”', '»']) < 0
            ? inner.Trim()
            : value;

    private Place PlaceOf(ParsingEvent read) => new(file, (int)read.Start.Line);

    private Entry Document()
    {
        parser.Consume<StreamStart>();
        var root = parser.TryConsume<DocumentStart>(out _) ? Next(0) : null;
        while (parser.TryConsume<DocumentEnd>(out _) && parser.TryConsume<DocumentStart>(out _))
        {
            if (Next(0) is { IsEmpty: false } second)
            {
                throw second.Place.Refuse("second-document");
            }
        }

        return root is { IsEmpty: false } ? root : throw new Place(file, 1).Refuse("file-empty");
    }

    private Entry Next(int depth)
    {
        var read = parser.Consume<ParsingEvent>();
        var (place, before) = (PlaceOf(read), entries++);
        if (read is AnchorAlias alias)
        {
            var (shared, weight) = anchors.TryGetValue(alias.Value, out var found)
                ? found
                : throw place.Refuse("unknown-alias", alias.Value.Value);
            entries += weight;
            return ++aliases > MostAliases || entries > MostEntries
                ? throw place.Refuse("too-many-aliases", MostAliases, MostEntries)
                : shared;
        }

        if (depth > DeepestNesting || entries > MostEntries)
        {
            throw depth > DeepestNesting ? place.Refuse("file-too-deep", DeepestNesting) : place.Refuse("too-many-entries", MostEntries);
        }

        Entry entry = read switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "~" or "null" } => new(place, ""),
            Scalar scalar => new(place, Unquoted(scalar.Value.Trim())),
            SequenceStart => new(place, Items: Items(depth)),
            _ => new(place, Pairs: Pairs(depth)),
        };
        if (read is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor] = (entry, entries - before);
        }

        return entry;
    }

    private List<Entry> Items(int depth)
    {
        var items = new List<Entry>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            // [0,1] is two bodies, but [x = 0,5*y] is one equation.
            if (
                items is [.., { Text: { } before } last]
                && parser.Accept<Scalar>(out var piece)
                && (IsInsideBrackets(before) || (before.Any(sign => sign is '=' or '*') && IsAfterDecimalComma(piece)))
            )
            {
                items[^1] = Rejoined(last, parser.Consume<Scalar>());
            }
            else
            {
                var comma = parser.Accept<Scalar>(out var next) && items.Count > 0 ? CommaBefore(next) : Comma.None;
                items.Add(Next(depth + 1) with { After = comma });
            }
        }

        return items;
    }

    private List<(Entry Key, Entry Value)> Pairs(int depth)
    {
        var pairs = new List<(Entry Key, Entry Value)>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            // Inside braces YAML cuts 40,5 mm at the comma, and takes "5 mm" for a key with no colon.
            if (
                pairs is [.., (var key, { Text: { Length: > 0 } before } last)]
                && parser.Accept<Scalar>(out var piece)
                && !IsBeforeColon(piece)
                && (IsInsideBrackets(before) || piece.Value is [>= '0' and <= '9', ..])
                && !last.IsEmpty
            )
            {
                pairs[^1] =
                    IsInsideBrackets(before) || IsAfterDecimalComma(piece)
                        ? (key, Rejoined(last, parser.Consume<Scalar>()))
                        : throw PlaceOf(piece).Refuse("comma-splits", before, piece.Value);
                Next(depth + 1);
            }
            else
            {
                var name = Next(depth + 1);
                var value = Next(depth + 1);

                // Inside braces, a colon with no space after it is read as part of the key: {a:, b:2}.
                pairs.Add(
                    !value.IsEmpty ? (name, value)
                    : name.Text?.Split(':', 2, StringSplitOptions.TrimEntries) is [var stem, var after]
                        ? (name with { Text = stem }, new(name.Place, after))
                    : (name, value with { Place = name.Place })
                );
            }
        }

        return pairs;
    }

    private static bool IsInsideBrackets(string value) => value.Count(sign => sign == '(') > value.Count(sign => sign == ')');

    private Entry Rejoined(Entry first, Scalar piece) =>
        first with
        {
            Text = first.Text + (IsAfterDecimalComma(piece) ? "," : ", ") + piece.Value,
        };

    private bool IsAfterDecimalComma(Scalar piece) =>
        piece.Start.Index >= 2 && text.AsSpan((int)piece.Start.Index - 2) is [>= '0' and <= '9', ',', >= '0' and <= '9', ..];

    private Comma CommaBefore(Scalar piece) =>
        IsAfterDecimalComma(piece)
            ? Comma.BetweenDigits
            : text.AsSpan(0, (int)piece.Start.Index) switch
            {
                [.., ','] => Comma.Tight,
                var before when before.TrimEnd() is [.., ','] => Comma.Spaced,
                _ => Comma.None,
            };

    private bool IsBeforeColon(Scalar key) =>
        key.Value.Contains(':', StringComparison.Ordinal) || text.AsSpan((int)key.End.Index).TrimStart(' ') is [':', ..];
}

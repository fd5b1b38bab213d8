using System.Text.RegularExpressions;
using Liaison.Algebra;
using Microsoft.VisualBasic.FileIO;

namespace Liaison.Mechanisms;

internal sealed record TableRow(Quantity At, Quantity Value, Place Place)
{
    /// <summary>On a number of it that only the file's separator shows to have a decimal comma.</summary>
    public Phrase? Doubt { get; init; }
}

/// <summary>Reads a table of two columns: a list of pairs, or a CSV file as a spreadsheet of any country saves it.</summary>
internal static partial class TableReader
{
    private const int MostJumps = 100;
    private const int LongestLine = 2000;

    /// <summary>The rows by increasing abscissa.</summary>
    /// <param name="columns">The headings of the two columns to take from a file that has more.</param>
    public static List<TableRow> Read(Entry entry, IReadOnlyList<Entry> columns, string? folder)
    {
        var rows = entry.Text is { } name
            ? entry.Place.Locate(() => ReadFile(Path.Combine(folder ?? "", name), columns))
            : [.. entry.AsList().Select(Inline)];
        if (rows.Count < 2 || rows.Count - rows.DistinctBy(row => row.At.Value).Count() > MostJumps)
        {
            throw entry.Place.Refuse("machine.table-size", MostJumps);
        }

        if (rows[0].At.Value > rows[^1].At.Value)
        {
            rows.Reverse();
        }

        return rows.Skip(1).Where((row, i) => row.At.Value < rows[i].At.Value).FirstOrDefault() is { } stray
            ? throw stray.Place.Refuse("machine.table-order", stray.At)
            : rows;
    }

    private static TableRow Inline(Entry row) =>
        (row.Items is [_, _] ? row.Items : row.AsList()) is [var at, var value]
            ? new(at.Read(Quantity.Parse), value.Read(Quantity.Parse), row.Place)
            : throw row.Place.Refuse("machine.table-pair");

    private static List<TableRow> ReadFile(string path, IReadOnlyList<Entry> columns)
    {
        var (rows, separator) = Cells(path);
        var start = rows.FindIndex(row => row.Cells.Count(IsValue) >= 2);
        var body = rows.Skip(start < 0 ? rows.Count : start).Where(row => !IsRemark(row.Cells)).ToList();
        if (body.Count == 0)
        {
            return [];
        }

        var headings = Headings(rows[..start]);
        var taken = Taken(columns, headings, body);
        Unit? UnitIn(Line row, int i) =>
            row.Place.Locate(() => UnitOf(row.Cells.ElementAtOrDefault(i) ?? "", i < headings[0].Cells.Length && row != headings[0]));
        var units = Array.ConvertAll(taken, i => headings.Select(row => UnitIn(row, i)).LastOrDefault(unit => unit is not null));
        var style = NumberStyle.Of(body.SelectMany(row => taken.Select(i => NumeralOf(row.Cells.ElementAtOrDefault(i)))), separator);
        TableRow Row(string?[] cells, Place place) =>
            new(Value(cells[0], units[0], style), Value(cells[1], units[1], style), place)
            {
                Doubt = style.IsGuessed ? cells.SelectMany(cell => Numeral.Doubts(cell!)).FirstOrDefault() : null,
            };
        return body.ConvertAll(row => row.Place.Locate(() => Row([.. taken.Select(row.Cells.ElementAtOrDefault)], row.Place)));
    }

    private static (List<Line> Rows, char Separator) Cells(string path)
    {
        var text = File.Exists(path) ? DataFiles.ReadText(path) : throw new LiaisonException("machine.no-table", path);
        var lines = text.ReplaceLineEndings("\n")
            .Split('\n')
            .Select((line, i) => (Text: Invisible().Replace(line, "").Trim(' '), Place: new Place(Path.GetFileName(path), i + 1)))
            .Where(line => line.Text.Trim().Length > 0)
            .ToList();
        foreach (var (_, place) in lines.Where(line => line.Text.Length > LongestLine))
        {
            throw place.Refuse("machine.long-line", LongestLine);
        }

        // The separator is the first that splits the rows of numbers: where there are semicolons, a comma is a decimal one.
        var numeric = lines.FindAll(line => Number().IsMatch(line.Text));
        var separator = "\t;|,".FirstOrDefault(sign => 2 * numeric.Count(line => line.Text.Contains(sign)) > numeric.Count, ' ');
        return ([.. lines.Select(line => new Line(Split(line.Text, separator), line.Place)).Where(row => row.Cells.Length > 0)], separator);
    }

    /// <summary>Of the lines above the numbers, those that name columns.</summary>
    private static List<Line> Headings(List<Line> above)
    {
        var headings = above.FindAll(row => row.Cells.Count(cell => cell.Length > 0) >= 2);

        // A first row with a cell spoilt or missing must not pass for a heading.
        foreach (var (cells, place) in headings.Concat(above.TakeLast(1)).Where(row => row.Cells.Any(IsValue)))
        {
            throw Array.Find(cells, cell => cell.Length > 0 && !IsValue(cell)) is { } spoilt
                ? place.Refuse("not-a-value", spoilt)
                : place.Refuse("value-missing");
        }

        return headings;
    }

    /// <summary>The two columns to read: those that the file names, or else the only two that hold something.</summary>
    private static int[] Taken(IReadOnlyList<Entry> columns, List<Line> headings, List<Line> body)
    {
        var filled = Enumerable
            .Range(0, body.Max(row => row.Cells.Length))
            .Where(i => body.Exists(row => row.Cells.ElementAtOrDefault(i) is { Length: > 0 }));
        int[] taken = [.. columns.Count > 0 ? columns.Select(column => Find(column, headings.ConvertAll(row => row.Cells))) : filled];
        var widest = body.Find(row => row.Cells.Count(cell => cell.Length > 0) > 2) ?? body[0];
        return taken.Length == 2 ? taken : throw widest.Place.Refuse("machine.table-columns", taken.Length);
    }

    private static string[] Split(string line, char separator)
    {
        line = separator == ' ' ? Spaces().Replace(line, " ") : line;
        using var parser = line.Contains('"') ? new TextFieldParser(new StringReader(line)) { Delimiters = [$"{separator}"] } : null;
        try
        {
            var cells = parser?.ReadFields() ?? line.Split(separator);
            return [.. cells.Select(cell => cell.Trim()).Reverse().SkipWhile(cell => cell.Length == 0).Reverse()];
        }
        catch (MalformedLineException)
        {
            return [line];
        }
    }

    private static int Find(Entry column, List<string[]> headings)
    {
        static string Name(string heading) => Typography.Folded(Bracketed().Replace(heading, "").Trim());
        return
            headings.Select(row => Array.FindIndex(row, heading => Name(heading) == Name(column.AsText()))).FirstOrDefault(i => i >= 0, -1)
                is >= 0
                    and var found
            ? found
            : throw column.Place.Refuse(
                "machine.no-column",
                column.AsText(),
                Suggestion.For(column.AsText(), headings.SelectMany(row => row))
            );
    }

    /// <summary>
    /// From <c>force (kN)</c>, <c>force [kN]</c>, <c>force / kN</c>, <c>force_kN</c>, or a row of units under the headings.
    /// </summary>
    private static Unit? UnitOf(string heading, bool mayBeAlone)
    {
        if (Bracketed().Match(heading) is { Success: true } match)
        {
            return match.Groups[1].Value.Trim() is not ("-" or "") and var unit ? Unit.Parse(unit) : Unit.None;
        }

        if (Suffix().Match(heading) is { Success: true } suffix)
        {
            return Unit.TryParse(suffix.Groups[1].Value);
        }

        return mayBeAlone && heading.Length > 0 ? Unit.TryParse(heading) : null;
    }

    /// <summary>A spreadsheet's errors start with # too, but stand beside a number.</summary>
    private static bool IsRemark(string[] cells) => cells[0].StartsWith('#') && !cells.Any(IsValue);

    private static bool IsValue(string cell) => Number().IsMatch(cell);

    private static Numeral NumeralOf(string? cell) => Numeral.At(Typography.Plain(cell ?? "").TrimStart('+', '-', ' '), 0);

    /// <summary>1,234 and 1.234 are read as the rest of the file shows that they should be.</summary>
    private static Quantity Value(string? cell, Unit? unit, NumberStyle style)
    {
        if (string.IsNullOrEmpty(cell))
        {
            throw new LiaisonException("value-missing");
        }

        var text = cell;
        if (NumeralOf(cell) is { MayBeThousands: true, DecimalMark: { } mark } && !style.DecimalMarks.Contains(mark))
        {
            text = style.ThousandsMarks.Contains(mark)
                ? cell.Remove(cell.IndexOf(mark, StringComparison.Ordinal), 1)
                : throw new LiaisonException("machine.doubtful-number", cell);
        }

        var read = Quantity.Parse(text);
        return read.Unit.Symbol.Length > 0 || unit is null ? read : new(read.Value * unit.Factor, unit);
    }

    [GeneratedRegex(@"^[""\s;,|]*[-+−–]?\s?[.,]?\d[\d\s.,'’]*(?:[eE][-+−]?\d+)?\s*[\p{L}°%.·/²]{0,12}(?:[""\t;,| ]|$)")]
    private static partial Regex Number();

    [GeneratedRegex(@"[(\[](?:in |en )?([^)\]]*)[)\]]\s*$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"[\s/_]([^\s/_]{2,}|[N%°])$")]
    private static partial Regex Suffix();

    [GeneratedRegex(@"[\uFEFF\u200B\u001A\0]")]
    private static partial Regex Invisible();

    [GeneratedRegex(" {2,}")]
    private static partial Regex Spaces();

    /// <summary>The marks that a file is seen to use, in the numbers that leave no doubt.</summary>
    /// <param name="IsGuessed">No number has shown the decimal mark, which is then the one that goes with the file's separator.</param>
    private sealed record NumberStyle(HashSet<char> DecimalMarks, HashSet<char> ThousandsMarks, bool IsGuessed)
    {
        public static NumberStyle Of(IEnumerable<Numeral> numerals, char separator)
        {
            var plain = numerals.Where(numeral => !numeral.MayBeThousands).ToList();
            var decimals = plain.Select(numeral => numeral.DecimalMark).OfType<char>().ToHashSet();
            var thousands = plain.Select(numeral => numeral.ThousandsMark).OfType<char>().ToHashSet();
            return decimals.Count > 0
                ? new(decimals, thousands, IsGuessed: false)
                : new([.. (separator == ';' ? "," : ".").Except(thousands)], thousands, IsGuessed: true);
        }
    }

    private sealed record Line(string[] Cells, Place Place);
}

using System.Globalization;
using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>Results at evenly spaced values of an input, which is the first column.</summary>
public sealed class Table : IReadable
{
    internal const int MostSteps = 1_000_000;

    private const int MostRowsShown = 40;

    internal Table(IReadOnlyList<Column> columns, IReadOnlyList<Phrase> notes) => (Columns, Notes) = (columns, notes);

    internal IReadOnlyList<Column> Columns { get; }

    internal IReadOnlyList<Phrase> Notes { get; }

    /// <summary>A column in SI, by its heading without the unit. A vector's are <c>V(C).x</c> and <c>V(C).y</c>.</summary>
    public IReadOnlyList<double> this[string name] =>
        Columns.FirstOrDefault(column => column.Name == name)?.Values.AsReadOnly()
        ?? throw new LiaisonException("machine.no-column", name, Suggestion.For(name, Columns.Select(column => column.Name)));

    /// <param name="french">With semicolons and decimal commas, as a French spreadsheet expects.</param>
    public string ToCsv(bool french = false)
    {
        using var text = new StringWriter();
        WriteCsv(text, french);
        return text.ToString();
    }

    public string ToMarkdown() => Shown().ToMarkdown();

    public override string ToString() => Shown().ToString();

    /// <summary>A value typed for a letter, in SI.</summary>
    internal static double ValueOf(Parameter letter, string text) =>
        Quantity.Parse(text) is var value && value.Unit.Symbol.Length > 0 && value.Unit.Dimension != letter.Unit.Dimension
            ? throw new LiaisonException("wrong-unit", letter, text, letter.Unit.Symbol)
            : value.Value;

    internal void WriteCsv(TextWriter writer, bool french)
    {
        var (separator, format) = (french ? ';' : ',', new NumberFormatInfo { NumberDecimalSeparator = french ? "," : "." });
        writer.Write(string.Join(separator, Columns.Select(column => Quoted(column.Heading))) + "\n");
        for (var row = 0; row < Columns[0].Values.Length; row++)
        {
            var values = Columns.Select(column => column.Shown(row));
            writer.Write(
                string.Join(separator, values.Select(value => double.IsFinite(value) ? value.ToString("G10", format) : "")) + "\n"
            );
        }
    }

    /// <summary>A spreadsheet would run a cell that starts like a formula.</summary>
    private static string Quoted(string heading) =>
        (heading[0] is '=' or '+' or '-' or '@' ? "'" + heading : heading) is var safe && safe.AsSpan().ContainsAny(",;\"\r\n")
            ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : safe;

    private Derivation Shown()
    {
        var count = Columns[0].Values.Length;
        IReadOnlyList<object>[] rows =
        [
            [
                .. Columns.Select(column =>
                    column.Unit.Symbol.Length == 0 ? column.Subject : new Phrase("machine.heading", column.Subject, column.Unit.Symbol)
                ),
            ],
            .. Enumerable
                .Range(0, Math.Min(count, MostRowsShown))
                .Select(
                    object[] (row) => [.. Columns.Select(object (column) => double.IsFinite(column.Shown(row)) ? column.Shown(row) : "")]
                ),
        ];
        var notes = count > MostRowsShown ? [.. Notes, new("machine.more-rows", MostRowsShown, count)] : Notes;
        return new(Phrase.Empty, [new(Phrase.Empty) { Table = rows }]) { Notes = notes };
    }
}

/// <param name="Subject">Its heading as it is typeset: a formula or a phrase.</param>
/// <param name="Values">In SI.</param>
internal sealed record Column(string Name, object Subject, Unit Unit, double[] Values)
{
    private readonly double factor = Unit.Factor;
    private readonly double noise =
        (100 * Tolerance.Precision * Values.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max()) + (10 * Tolerance.Precision);

    public string Heading => Unit.Symbol.Length == 0 ? Name : $"{Name} ({Unit.Symbol})";

    /// <summary>In its unit, and zero where it is only rounding.</summary>
    public double Shown(int row) => Math.Abs(Values[row]) < noise ? 0 : Values[row] / factor;
}

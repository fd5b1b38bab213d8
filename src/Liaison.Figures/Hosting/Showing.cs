using System.Globalization;
using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Exercises;

namespace Liaison.Figures;

/// <summary>How a cell's values are shown, whatever the host.</summary>
internal static class Showing
{
    /// <summary>What a value is shown as, one under the other; null for a value that is shown whole.</summary>
    public static IEnumerable<object>? Parts(object value) =>
        value switch
        {
            Illustration wanted => [wanted.Draw()],
            ISheet sheet => sheet.Parts,
            IReadable => null,
            IEnumerable<IReadable> or IEnumerable<Figure> => (IEnumerable<object>)value,
            _ => null,
        };

    /// <summary>Null for a value that is not typeset.</summary>
    public static string? Markdown(object value) =>
        value switch
        {
            IReadable readable => readable.ToMarkdown(),
            IFormula formula => $"$$\n{LineBreaker.Display(formula.ToExpr(), false)}\n$$",
            _ => null,
        };

    public static string Number(double number) => (number + 0.0).ToString("G6", CultureInfo.InvariantCulture);
}

using Liaison.Algebra;
using Liaison.Linkages;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Figures.Linkages;

/// <summary>Turns a machine's columns into curves against its input.</summary>
internal sealed record CycleChart(Machine Machine)
{
    public int StepsInATurn { get; init; } = 180;

    public static string Label(object subject) =>
        subject switch
        {
            Symbol letter => MechanismPlots.Label(letter.Name, letter.Order),
            Parameter parameter => Label(parameter.Symbol),
            Phrase phrase => (phrase with { Arguments = [.. phrase.Arguments.Select(Label)] }).ToString(),
            IFormula formula => Label(
                formula
                    .ToExpr()
                    .Replace(part => part is Name name ? new Notation(MechanismPlots.Label(name.Text, name.Order), "") : null)
                    .ToString()
            ),
            _ => $"{subject}".Replace("->", "→", StringComparison.Ordinal).Replace("Gamma", "Γ", StringComparison.Ordinal),
        };

    public static ChartAxis Axis(Column column) => new(Label(column.Subject), column.Unit.Symbol);

    public static double[] Shown(Column column) => [.. Enumerable.Range(0, column.Values.Length).Select(column.Shown)];

    /// <summary>The input first.</summary>
    public List<Column> Columns(params string[] names) =>
        [.. Machine.Tabulate(StepsInATurn * (int)Math.Min(Math.Round(Machine.Length / Math.Tau), 2), names).Columns];

    public List<Curve> Curves(params string[] names)
    {
        var columns = Columns(names);
        return [.. columns.Skip(1).Select(column => Curve(columns[0], column))];
    }

    public Chart Of(params string[] names)
    {
        var columns = Columns(names);
        return Of([
            .. columns
                .Skip(columns.Count > 1 ? 1 : 0)
                .GroupBy(column => column.Unit.Symbol)
                .Select(same => new ChartPanel(
                    new(same.Count() <= 2 ? string.Join(", ", same.Select(column => Label(column.Subject))) : "", same.Key),
                    [.. same.Select(column => Curve(columns[0], column))]
                )),
        ]);
    }

    public Chart Of(params ChartPanel[] panels) =>
        Chart.Lines(Machine.Mechanism.Name, new(Label(Machine.Input), Machine.Input.Unit.Symbol), panels);

    private static Curve Curve(Column input, Column column) => new(Label(column.Subject), Shown(input), Shown(column));
}

using Liaison.Linkages;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary><c>stroke</c>, <c>efficiency</c>, <c>flywheel</c> and the other figures of a machine's cycle.</summary>
internal sealed class CycleTopic : ITopic
{
    public Answer? Answer(Mechanism mechanism, string question) => CycleFigure.Find(question)?.Answer(new(mechanism));

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        CycleFigure
            .All.Select(figure => figure.Name)
            .Take(mechanism.OperatingCycle != OperatingCycle.None ? CycleFigure.All.Length : mechanism.Inputs.Count);
}

/// <summary>Many poses at once.</summary>
public static class Tabulating
{
    /// <summary>
    /// Results over the cycle, or over the input's reach: <c>s</c>, <c>s'</c>, <c>ds/dFI</c>, <c>Cm</c>, <c>F(0->1)</c>, or any question.
    /// </summary>
    /// <param name="steps">How many equal steps the input takes. The table has one row more.</param>
    public static Table Tabulate(this Mechanism mechanism, int steps, params string[] columns) =>
        new Machine(mechanism).Tabulate(steps, columns);

    internal static Table Tabulate(
        this Machine machine,
        int steps,
        IReadOnlyList<string> columns,
        (double? From, double? To) range = default
    ) => new(machine, columns, steps, machine.Mechanism.Ask, range);
}

using Liaison.Linkages;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary>Many poses at once.</summary>
public static class Tabulating
{
    private const int MostCells = 10_000_000;

    /// <summary>
    /// Results over the cycle, or over the input's reach: <c>s</c>, <c>s'</c>, <c>ds/dFI</c>, <c>Cm</c>, <c>F(0->1)</c>, or any question.
    /// </summary>
    /// <param name="steps">How many equal steps the input takes. The table has one row more.</param>
    public static Table Tabulate(this Mechanism mechanism, int steps, params string[] columns) =>
        new Machine(mechanism).Tabulate(steps, columns);

    /// <param name="range">By default the cycle, or the input's reach.</param>
    internal static Table Tabulate(this Machine machine, int steps, IReadOnlyList<string> names, (double? From, double? To) range = default)
    {
        var mechanism = machine.Mechanism;
        names = [.. (names.Count > 0 ? names : mechanism.Outputs.Select(output => output.Name)).Prepend(machine.Input.Name).Distinct()];
        if (Math.Min(Table.MostSteps, MostCells / names.Count) is var most && (steps < 1 || steps > most))
        {
            throw new LiaisonException("machine.pose-count", 1, most);
        }

        var grid = Grid.Between(range.From ?? WholeRange(machine).From, range.To ?? WholeRange(machine).To, steps);
        var passed = PassedOn(machine.Sweeper, grid);
        var reader = new ColumnReader(machine, grid);
        List<Column> columns = [.. names.SelectMany(reader.Read)];
        var unused = mechanism.Settings.Keys.Where(letter => letter.Order > 0 && !letter.Equals(machine.Input.Symbol.Rate));
        return new(
            columns,
            [
                .. passed,
                .. unused.Select(letter => new Phrase("machine.rate-unused", letter, machine.Input)),
                .. reader.Notes,
                .. mechanism.Warnings,
            ]
        );
    }

    private static (double From, double To) WholeRange(Machine machine) =>
        machine.TurnsFully ? (0, machine.Length) : machine.Sweeper.General.Shown;

    /// <summary>The change points on the way to each end. An end that is out of reach is refused.</summary>
    private static List<Phrase> PassedOn(Sweeper sweeper, Grid grid)
    {
        var (from, to) = (grid.From, grid[grid.Count - 1]);
        sweeper.Survey.Cover(from, to);
        var notes = sweeper.Survey.Vouches(from, to) ? [] : sweeper.General.At(from).Notes.Concat(sweeper.General.At(to).Notes);
        return [.. notes.Where(note => note.Arguments.Length > 0).DistinctBy(note => note.ToString())];
    }
}

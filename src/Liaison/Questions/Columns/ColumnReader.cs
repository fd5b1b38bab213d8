using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Linkages;

namespace Liaison.Questions;

/// <summary>Turns a question into the columns of a table: one for a number, and one for each component of a vector.</summary>
internal sealed partial class ColumnReader(Machine machine, Grid grid)
{
    private readonly SeriesSolver solver = new(machine, grid);

    /// <summary>What the efforts mean here, and why some cells are blank.</summary>
    public IEnumerable<Phrase> Notes => solver.Notes.DistinctBy(note => note.Key);

    public IEnumerable<Column> Read(string typed)
    {
        var name = string.Concat(typed.Select(Typography.Plain)).Trim();
        var query = new QuestionParser(machine.Mechanism).Parse(name);
        if (query is CycleFigureQuery { Figure.Name: "transmission-angle" })
        {
            return TransmissionAngles.Dyads(machine.Mechanism).Select(dyad => AngleOf(dyad, name));
        }

        var series = solver.Of(query, name);
        if (!series.IsVector)
        {
            return [new(name, series.Subject ?? (object)name, series.Unit, series.Components[0])];
        }

        var axes = series.AxesInPlane is { } kept && NamesPlanarColumns(name) ? kept : [0, 1, 2];
        return axes is [var normal]
            ? [new(name, name, series.Unit, series.Components[normal])]
            : axes.Select(axis => Component(name, series, axis));
    }

    /// <summary>These spellings leave out the components that a plane makes zero. Any other question has three columns.</summary>
    public static bool NamesPlanarColumns(string name) => InPlane().IsMatch(name.Replace('→', '>'));

    [GeneratedRegex(@"^(?:(?:position|V|Gamma) *\(|F *\([^,;/>]+[,;/>]|(?:V|Gamma|M) *\((?:[^,;/>]+[,;/>]){2})[^,;/>]+\)$")]
    private static partial Regex InPlane();

    private Column AngleOf(Linkages.Group dyad, string name)
    {
        var heading = $"{name}({string.Join(',', dyad.Bodies)})";
        return new(
            heading,
            dyad,
            Unit.Degree,
            machine.Column(heading, at => SweptNumber.Call((sine, _) => Math.Asin(sine), TransmissionAngles.Sine(dyad, at.Poses)), grid)
        );
    }

    private Column Component(string name, Series series, int axis)
    {
        var heading = $"{name}.{"xyz"[axis]}";
        var unit = machine.Mechanism.Ground.Basis.Direction(axis);
        return new(
            heading,
            series.Subject is { } subject ? VectorNotations.Dot(subject, unit) : heading,
            series.Unit,
            series.Components[axis]
        );
    }
}

using Liaison.Figures.Diagrams;
using Liaison.Figures.Linkages;
using Liaison.Linkages;
using Liaison.Mechanisms;

namespace Liaison.Figures;

/// <summary>Drawings of a linkage's groups, and of the forces on them.</summary>
public static class LinkageFigures
{
    private const int MostGroupsDrawnApart = 5;

    /// <summary>The mechanism with a colour for each group, then, if it has several, each picked out, in solving order.</summary>
    /// <param name="drivers">Bodies or variables to drive it by, instead of the file's inputs.</param>
    public static Figure GroupDiagram(this Mechanism mechanism, params string[] drivers)
    {
        var groups = new AssurGroups(mechanism, drivers).All;
        var description = new Phrase("linkage.groups-figure", mechanism.Name, groups).ToString();
        Pen PenOf(Body body) => Pen.Body(groups.FindIndex(group => group.Bodies.Contains(body)) + 1);
        Caption Title(Group group) => Caption.Text(group.ToExpr().ToString());
        var sketch = new Sketch(mechanism)
        {
            PenOf = PenOf,
            Description = description,
            Width = 250,
            Height = 230,
        }.Bare;
        var whole = sketch.Still().Titled(Caption.Bold(string.Join(" → ", groups.Select(group => group.ToExpr()))));
        var apart = groups.FindAll(group => group.Class > 1);
        List<Figure> panels =
        [
            whole,
            .. (apart.Count is > 1 and <= MostGroupsDrawnApart ? apart : []).Select(group =>
                (sketch with { PenOf = body => group.Bodies.Contains(body) ? PenOf(body) : Pen.Body(0).Faded }).Still().Titled(Title(group))
            ),
        ];
        return Panels.Grid(panels.Count == 3 ? 3 : Math.Min(panels.Count, 2), panels, description).MadeFrom(mechanism, "groups", drivers);
    }

    /// <summary>Each group isolated at the current pose, last first, with the forces that act on it drawn to one scale.</summary>
    public static Figure ReactionDiagram(this Mechanism mechanism) => ForceSketches.Groups(mechanism).MadeFrom(mechanism, "reactions");

    /// <summary>The machine running, with its loads and the forces in its joints.</summary>
    public static Figure Animate(this Cycle cycle) => cycle.Draw("running", [], ForceSketches.Running);
}

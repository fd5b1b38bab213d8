using Liaison.Algebra;
using Liaison.Figures.Diagrams;
using Liaison.Figures.Drawings;
using Liaison.Figures.Graphs;
using Liaison.Mechanisms;

namespace Liaison.Figures;

/// <summary>The drawings of a mechanism.</summary>
public static class MechanismFigures
{
    private const int MostLaws = 3;

    /// <summary>
    /// The kinematic diagram at the current pose. Name what else to show: a point for its trajectory (<c>"P"</c>, or <c>"P/1"</c> in body
    /// 1),
    /// a constant for its dimension, <c>"V(C,2/0)"</c> or <c>"Gamma(C,2/0)"</c> for an arrow, <c>"V(2/0)"</c> for a body's field.
    /// </summary>
    public static Figure Diagram(this Mechanism mechanism, params string[] shown) => mechanism.Diagram(Viewpoint.Automatic, shown);

    /// <inheritdoc cref="Diagram(Mechanism, string[])"/>
    public static Figure Diagram(this Mechanism mechanism, Viewpoint viewpoint, params string[] shown)
    {
        if (mechanism.IsBareTrain())
            return mechanism.SideView();
        var (extras, pose) = (new Extras(mechanism, shown), mechanism.Pose);
        if (extras.HasArrows && mechanism.Rates(1).Concat(mechanism.Rates(2)).All(rate => rate == 0))
        {
            pose = pose.DrivenBy(mechanism.Sweep(extras.Driver).Input);
        }
        var sketch = new Sketch(mechanism) { Viewpoint = viewpoint, Overlay = extras.Overlay([pose]) };
        sketch =
            extras.HasArrows ? sketch with { Marks = extras.Letters.Contains }
            : extras.Letters.Count > 0 ? sketch with { Marks = letter => letter.IsVariable || extras.Letters.Contains(letter) }
            : sketch;
        return sketch.Still(pose).MadeFrom(mechanism, "diagram", [$"{viewpoint}", .. shown]);
    }

    /// <summary>
    /// The moving diagram beside its law. It takes the same names as <see cref="Diagram(Mechanism, string[])"/>; also an input, to drive
    /// that
    /// one, and other variables or their rates, to plot those.
    /// </summary>
    public static Figure Animate(this Mechanism mechanism, params string[] shown) => mechanism.Animate(Viewpoint.Automatic, shown);

    /// <inheritdoc cref="Animate(Mechanism, string[])"/>
    public static Figure Animate(this Mechanism mechanism, Viewpoint viewpoint, params string[] shown)
    {
        if (mechanism.IsBareTrain())
            return mechanism.FaceView();
        var extras = new Extras(mechanism, shown);
        var laws = extras.Letters.Where(letter => letter.IsVariable && !mechanism.IsInput(letter)).ToList();
        if (laws.Count > 0)
            mechanism.RequireValues(laws);
        else if (!extras.HasArrows && mechanism.MissingValues().Count == 0)
            laws.AddRange(mechanism.Outputs.Select(output => output.Symbol).Where(output => !mechanism.IsInput(output)).Take(MostLaws));
        var reel = Reel.Of(mechanism, extras.Driver, extras.HasArrows || laws.Exists(law => law.Order > 0));
        var marked = laws.Concat(extras.Letters).Append(reel.Input.Symbol).Select(letter => letter.Name).ToHashSet();
        var diagram = new Sketch(mechanism)
        {
            Viewpoint = viewpoint,
            ShowsAxes = false,
            Width = laws.Count > 0 ? 350 : 520,
            Marks = letter => marked.Contains(letter.Name),
            Overlay = extras.Overlay(reel.Poses),
        }.Animated(reel);
        var recipe = new Recipe(mechanism, "animation", [$"{viewpoint}", .. shown]);
        if (laws.Count == 0)
            return diagram.MadeFrom(recipe);
        var sweep = mechanism.Sweep(reel.Input);
        var whole =
            Stroke.Working(sweep) == Stroke.Reach(sweep) || laws.Exists(law => law.Order > 0)
                ? reel.Poses
                : Stroke.Poses(sweep, Stroke.Reach(sweep), Draft.Count(61, 25));
        var curves = laws.Select((law, index) => (Series(law), Pen.Body(index + 2) with { Width = 1.8 })).ToList();
        return diagram.Beside(LawPlot.Draw(Series(reel.Input.Symbol), curves, reel.Seconds, reel.Playback, reel.Poster)).MadeFrom(recipe);

        LawSeries Series(Symbol letter)
        {
            var unit = mechanism.ParameterOf(letter).Unit.PerSecond(letter.Order);
            return new(
                Caption.Of(letter),
                unit.Symbol,
                [.. whole.Select(pose => pose[letter] / unit.Factor)],
                [.. reel.Poses.Select(pose => pose[letter] / unit.Factor)]
            );
        }
    }

    /// <summary>The diagram in space, to be turned with the mouse, with the trajectories of the points that are named.</summary>
    public static Chart Diagram3D(this Mechanism mechanism, params string[] traced) =>
        Wireframe.Of(mechanism, new(mechanism, traced)).MadeFrom(mechanism, "diagram-3d", traced);

    /// <summary>
    /// The joint graph: a node for each body, an edge for each joint. With <paramref name="actions"/>, the loads and weights too.
    /// </summary>
    public static Figure Graph(this Mechanism mechanism, bool actions = false) =>
        JointGraph.Of(mechanism, actions).Draw().MadeFrom(mechanism, "graph", actions ? ["actions"] : []);
}

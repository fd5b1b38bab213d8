using Liaison.Figures.Gears;
using Liaison.Gears;
using static Liaison.Speech;

namespace Liaison.Figures;

/// <summary>The drawings of teeth, from their true profiles.</summary>
public static class ToothFigures
{
    /// <summary>A few teeth, with their circles named.</summary>
    public static Figure Diagram(this Gear gear) => new ToothScene(gear).Circles();

    /// <summary>The rack that cuts the wheel, stroke after stroke.</summary>
    public static Figure Cutting(this Gear gear) => new ToothScene(gear.RequireSpur()).Cutting();

    /// <summary>A calliper across some teeth.</summary>
    public static Figure Calliper(this Gear gear, int teeth) => new ToothScene(gear).Calliper(teeth, gear.Span(teeth).Value);

    /// <summary>Both wheels, with their pitch and base circles and the line of action.</summary>
    public static Figure Diagram(this GearPair pair) => new MeshScene(pair).Whole();

    /// <summary>The teeth in mesh, with each point of contact running along its path.</summary>
    public static Figure Animate(this GearPair pair) => new MeshScene(pair).Close();

    /// <summary>
    /// The sliding velocity along the contact, as a share of the speed of the pitch circles; and how many pairs of teeth touch.
    /// </summary>
    public static Chart Sliding(this GearPair pair)
    {
        var (pitch, approach, recess) = pair.Arcs;
        double Pairs(double length) => Math.Floor((recess - length) / pitch) + Math.Floor((length + approach) / pitch) + 1;
        var (from, to) = (-1000 * approach, 1000 * recess);
        return Chart.Lines(
            Say("teeth-chart-sliding"),
            new(Say("teeth-chart-rolled"), "mm"),
            new ChartPanel(
                new(Say("teeth-chart-share"), "%") { Min = 0 },
                Curve.Of(Say("teeth-chart-share"), length => 100 * pair.SlidingAt(length / 1000), from, to)
            )
            {
                Marks = [ChartMark.Point(0, 0, "I")],
            },
            new ChartPanel(
                new(Say("teeth-chart-pairs"), "") { Min = 0 },
                Curve.Of(Say("teeth-chart-pairs"), length => Pairs(Math.Clamp(length / 1000, 1e-12 - approach, recess - 1e-12)), from, to)
            )
        );
    }

    /// <summary>
    /// The second curve rolls on the first, and one of its points draws a cycloid, an epicycloid, a hypocycloid or an involute.
    /// </summary>
    public static Figure Roll(this PitchCircles circles) => ProfileScene.Roll(circles);

    /// <summary>The two profiles driving each other, with their common normal and the path of their contact.</summary>
    public static Figure Animate(this ConjugateProfiles profiles) => new ProfileScene(profiles).Running();

    /// <summary>The second profile as the envelope of the first.</summary>
    public static Figure Envelope(this ConjugateProfiles profiles) => new ProfileScene(profiles).Envelope();

    /// <summary>Reuleaux's construction of the second profile, for a few of its points in turn.</summary>
    public static Figure Reuleaux(this ConjugateProfiles profiles) => new ProfileScene(profiles).Reuleaux();
}

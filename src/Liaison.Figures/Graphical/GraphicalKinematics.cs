using Liaison.Figures.Diagrams;
using Liaison.Graphical;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Figures;

/// <summary>The velocities of a planar mechanism, found with ruler and set square.</summary>
public static class GraphicalKinematics
{
    /// <summary>
    /// The instant centres of some pairs of bodies, such as <c>"2/0"</c>, by the three-centre theorem; with none named, all of them.
    /// </summary>
    public static Construction InstantCentres(this Mechanism mechanism, params string[] pairs) =>
        new(new CentreStudy(mechanism).Draw(pairs));

    /// <summary>
    /// A velocity such as <c>"V(C,2/0)"</c>, from the input's, by composition across the joints and by one of two methods within a body.
    /// </summary>
    /// <param name="by"><c>"equiprojectivity"</c> or <c>"triangle"</c>. The other is used where this one fails.</param>
    public static Construction Construct(this Mechanism mechanism, string velocity, string by = "equiprojectivity")
    {
        var (point, body, seenFrom) = MotionQuery.ToConstruct(mechanism, velocity);
        return new(new VelocityConstruction(mechanism, VelocityConstruction.IsTriangle(by)).Draw(point, body, seenFrom).Board);
    }

    /// <summary>
    /// The two curves that the instant centre of <c>"2/0"</c> traces, one in each body, rolling on each other as the mechanism moves.
    /// </summary>
    public static Figure Centrodes(this Mechanism mechanism, string pair)
    {
        var (body, seenFrom) = mechanism.FindMotion(pair);
        var centrodes = new Centrodes(mechanism, body, seenFrom);
        return new Sketch(mechanism)
        {
            Description = new Phrase("centrodes-of", body.Name, seenFrom.Name).ToString(),
            Width = 320,
            Height = 300,
            Overlay = (canvas, pose) =>
            {
                canvas.IsBackdrop = true;
                foreach (var (i, owner) in ((Body[])[seenFrom, body]).Index())
                {
                    canvas.Part = $"centrode {i}";
                    canvas.Polyline(centrodes.In(owner, pose), Pen.Body(owner.Index) with { Width = 1.2 });
                }

                (canvas.Part, canvas.IsBackdrop) = ("centre", false);
                canvas.Point(centrodes.At(pose), "I", Pen.Purple);
            },
        }
            .Bare.Animated(Reel.Of(mechanism, withRates: true))
            .MadeFrom(mechanism, "centrodes", pair);
    }
}

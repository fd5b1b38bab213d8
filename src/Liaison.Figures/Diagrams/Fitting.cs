using Liaison.Figures.Symbols;
using Liaison.Geometry;

namespace Liaison.Figures.Diagrams;

/// <summary>
/// One way to draw a joint. <paramref name="Prior"/> says how much a draughtsman would dislike it, whatever lies round it.
/// </summary>
internal sealed record Fitting(Vector3 Centre, double Prior, params Shape[] Shapes)
{
    /// <summary>Whether it is a pin or a block, which may share their centre with others.</summary>
    public bool Stacks => Shapes.Any(shape => shape is Ring or Sleeve { IsBlock: true });

    /// <summary>Whether the drawing is clear without a dot at its centre, or would be read as another joint with one.</summary>
    public bool ShowsCentre => Shapes.Any(shape => shape is Ring or Cup);

    /// <summary>Every way to draw a joint of a scene, with the ground's half anchored.</summary>
    public static List<Fitting> All(Scene scene, SceneJoint joint) =>
        [
            .. new Fitter(scene, joint)
                .Fittings()
                .SelectMany(fitting => fitting.HeldByEnds(scene))
                .SelectMany(fitting => fitting.Anchored(scene))
                .OrderBy(fitting => Math.Round(fitting.Prior + 1e-7, 4)),
        ];

    /// <summary>This fitting, and the same with a long face or gutter as a stretch of its body's own bar.</summary>
    private IEnumerable<Fitting> HeldByEnds(Scene scene)
    {
        Shape[] held =
        [
            .. Shapes.Select(shape =>
                shape switch
                {
                    Plate { Body: > 0, Extent.Width: > 60 } plate => plate with { Stem = 0 },
                    Gutter { Body: > 0 } gutter when gutter.Most - gutter.Least > 25 => gutter with { IsSlot = true },
                    _ => shape,
                }
            ),
        ];
        return scene.IsFlat && !held.SequenceEqual(Shapes) ? [this, this with { Shapes = held }] : [this];
    }

    private IEnumerable<Fitting> Anchored(Scene scene)
    {
        // Ground is best drawn underfoot, and neither pointing at the reader nor across the axes at the origin.
        double Awkwardness(Vector3 way) =>
            9 * (1 + way.Dot(scene.View.Up))
            + 8 * Math.Abs(way.Dot(scene.View.TowardReader))
            + (Centre.IsNear(default) && way.X + way.Y + way.Z > 0.99 ? 8 : 0);
        Fitting With(double prior, params Anchorage[] anchorages) => new(Centre, Prior + prior, [.. Shapes, .. anchorages]);

        var shape = Array.Find(Shapes, shape => shape.Body == 0);
        var radius = shape?.Blobs.Select(blob => blob.Radius).DefaultIfEmpty(9).Max() ?? 0;
        // A crank passes over its support whichever way that points.
        var swept = scene.Shown.Count > 1 ? 3 : 1;
        // A pin stands on a post if the ground has a point of its own straight below.
        Vector3? Footing(Vector3 pin, Vector3 way) =>
            way.Dot(scene.View.Up) > -0.9
                ? null
                : scene
                    .Bodies[0]
                    .Points.Cast<Vector3?>()
                    .FirstOrDefault(point =>
                        (point!.Value - pin).Unit.IsNear(way, 1e-3)
                        && (point.Value - pin).Length > 15 + radius
                        && !scene.Joints.Any(joint => joint.Centre is { } centre && centre.IsNear(centre.Foot(pin + way, point.Value), 0.9))
                    );
        return shape?.Ports switch
        {
            null or [] => [this],
            [{ IsFree: true } port] => scene
                .Sides(0, default)
                .Select(way =>
                    With(swept * Awkwardness(way), new Anchorage(port.At, new(Footing(port.At, way) ?? port.At + (15 + radius) * way, way)))
                ),
            [var port] => [With(Awkwardness(port.Exit), new Anchorage(port.At, port))],
            var ends when shape is Shaft { Sleeve.Type.Name: "revolute" } => ends.Select(end =>
                With(Awkwardness(end.Exit), new Anchorage(end.At, end with { At = end.At + 6 * end.Exit }))
            ),
            var ends => [With(5, [.. ends.Select(end => new Anchorage(end.At, end))])],
        };
    }
}

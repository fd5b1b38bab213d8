using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Figures;

/// <summary>Draws lines, surfaces and volumes by the curves of their coordinates, and the loads spread over them.</summary>
internal static class RegionDrawing
{
    private const int CurvePoints = 37;

    public static Figure Of(Mechanism mechanism, IReadOnlyList<Patch> patches, bool withCentroid)
    {
        var (pose, centroid) = (
            Placed(mechanism, patches),
            withCentroid ? Integrals.Of(mechanism, patches).Centroid().Value as Vector3? : null
        );
        return Frame(Wording.Of("figure-shape"), pose, patches, [])
            .Still(canvas =>
            {
                DrawRegion(canvas, pose, patches, "O");
                if (centroid is { } centre)
                    canvas.Point(centre, "G", Pen.Red);
            });
    }

    public static Figure Of(SpreadLoad load)
    {
        var patches = load.Spread.Parts.Select(part => part.Patch).ToList();
        var pose = Placed(load.Mechanism, patches);
        var (force, moment) = (
            load.Spread.Quadrature(Spread.Force, letter => pose[letter]),
            load.Spread.Quadrature(Spread.Moment, letter => pose[letter])
        );
        var samples = Samples(pose, load.Spread);
        var (reach, strength) = (
            samples.Max(sample => sample.At.Length),
            samples.Max(sample => sample.Density.Length)
                * load.Spread.Quadrature((_, _) => pose.Mechanism.Ground.Basis.X, letter => pose[letter]).X
        );
        return Frame(Wording.Of("figure-spread"), pose, patches, samples.Select(sample => sample.Density.Unit))
            .Still(canvas =>
            {
                DrawRegion(canvas, pose, patches, load.Origin);
                DrawDensity(canvas, pose, load.Spread, default, 1, null);
                var (way, pen) = (force.Length > 1e-6 * strength ? force.Unit : default, Pen.Green with { Width = 2.6 });
                var foot = way == default ? default : force.Cross(moment) / force.Dot(force);
                if ((way == default ? moment : moment.Dot(way) * way) is var twist && twist.Length > 1e-6 * strength * reach)
                    canvas.Moment(
                        foot - 62 * canvas.Pixel * way,
                        twist,
                        pen with
                        {
                            Width = 2,
                        },
                        Caption.Vector("M"),
                        way == default ? 30 : 17
                    );
                if (way == default || foot.Length > 4 * reach)
                    return;
                canvas.Line(
                    foot - 115 * canvas.Pixel * way,
                    foot + 35 * canvas.Pixel * way,
                    Pen.CentreLine with
                    {
                        Colour = pen.Colour,
                        Opacity = 1,
                    }
                );
                canvas.Arrow(foot - 95 * canvas.Pixel * way, foot, pen);
                canvas.Label(foot - 85 * canvas.Pixel * way, Caption.Vector("R"), pen, canvas.View.Across(way));
                if (foot.Length > 1e-6 * reach)
                    canvas.Point(foot, Wrench.FootIn(load.Mechanism), pen);
            });
    }

    /// <summary>Small arrows that end on the region, their lengths in proportion to the density.</summary>
    public static void DrawDensity(Canvas canvas, Pose pose, Spread spread, Vector3 origin, int sign, Caption? label)
    {
        var samples = Samples(pose, spread).ConvertAll(sample => (At: origin + sample.At, sample.Density));
        var scale = sign * 44 * canvas.Pixel / Math.Max(1e-300, samples.Max(sample => sample.Density.Length));
        var pen = EffortArrows.Load with { Width = 1 };
        foreach (var (at, density) in samples.Where(sample => Math.Abs(scale) * sample.Density.Length > 3 * canvas.Pixel))
            canvas.Arrow(at - scale * density, at, pen);
        foreach (var (patch, density) in spread.Parts.Where(part => part.Patch.Running.Count == 1))
            canvas.Polyline(
                Along(pose, patch, density, _ => Evenly(CurvePoints)).Select(sample => origin + sample.At - scale * sample.Density),
                pen
            );
        if (label is not null && samples.MaxBy(sample => sample.Density.Length) is var strongest)
            canvas.Label(strongest.At - scale * strongest.Density, label, pen, -sign * strongest.Density);
    }

    /// <summary>The edge of a surface.</summary>
    public static List<Vector3> Boundary(Pose pose, Patch patch)
    {
        List<Vector3> Side(int running, double end) => Thinned(CurveOf(pose, patch, running, [end]));
        return patch.Running.Count == 2
            ? [.. Side(0, 0), .. Side(1, 1), .. Enumerable.Reverse(Side(0, 1)), .. Enumerable.Reverse(Side(1, 0))]
            : throw new LiaisonException("figure-outline-not-a-surface");
    }

    /// <summary>The curve along which one coordinate runs, the others being held at fractions of their ranges.</summary>
    private static List<Vector3> CurveOf(Pose pose, Patch patch, int running, double[] others) =>
        Along(pose, patch, Vector.Zero, i => i == running ? Evenly(CurvePoints) : [(others[i < running ? i : i - 1], 0)])
            .ConvertAll(sample => sample.At);

    /// <summary>A straight curve needs only its ends.</summary>
    private static List<Vector3> Thinned(List<Vector3> curve)
    {
        var length = curve.Zip(curve.Skip(1), (a, b) => (b - a).Length).Sum();
        return length <= (1 + 1e-9) * (curve[^1] - curve[0]).Length ? [curve[0], curve[^1]] : curve;
    }

    private static Pose Placed(Mechanism mechanism, IEnumerable<Patch> patches)
    {
        mechanism.RequireValues(
            new Spread([.. patches.Select(patch => (patch, Vector.Zero))]).Symbols.Where(mechanism.Scope.Letters.Contains)
        );
        return mechanism.Pose;
    }

    private static Drawing Frame(string description, Pose pose, IEnumerable<Patch> patches, IEnumerable<Vector3> ways)
    {
        var isFlat = patches
            .SelectMany(patch => Along(pose, patch, Vector.Zero, _ => Evenly(4)))
            .Select(sample => sample.At.Unit)
            .Concat(ways)
            .All(way => Math.Abs(way.Z) < 1e-9);
        return new(description)
        {
            View = isFlat ? View.AlongZ : View.Perspective,
            Width = 300,
            Height = 210,
        };
    }

    private static void DrawRegion(Canvas canvas, Pose pose, IReadOnlyList<Patch> patches, string origin)
    {
        foreach (var patch in patches)
        {
            List<Vector3> Curve(int running, double[] others) => CurveOf(pose, patch, running, others);
            var (count, pen) = (patch.Running.Count, Pen.Blue with { Width = patch.Running.Count == 1 ? 3 : 1.6 });
            var isFlat = canvas.View == View.AlongZ;
            if (count == 2 && isFlat)
            {
                canvas.IsBackdrop = true;
                canvas.Polygon(Boundary(pose, patch), pen with { Width = 0 }, patch.Sign > 0 ? Fill.Tint : Fill.Paper);
                canvas.IsBackdrop = false;
            }

            // In perspective, further curves give the form. An edge that meets the opposite one is only a seam.
            double[] levels = isFlat ? [0, 1] : [0, 0.25, 0.5, 0.75, 1];
            double[][] places =
                count == 1
                    ?
                    [
                        [],
                    ]
                : count == 2 ? [.. levels.Select(u => (double[])[u])]
                : [.. levels.SelectMany(u => levels.Select(v => (double[])[u, v])).Where(pair => pair.Any(IsEnd))];
            foreach (var (running, others) in Enumerable.Range(0, count).SelectMany(running => places.Select(others => (running, others))))
            {
                var curve = Curve(running, others);
                bool IsSeam(int k) =>
                    Curve(running, [.. others.Select((u, i) => i == k ? 1 - u : u)])
                        .Zip(curve)
                        .All(pair => (pair.First - pair.Second).Length < 1e-9 * (1 + pair.First.Length));
                var bounds = Enumerable.Range(0, others.Length).Count(k => IsEnd(others[k]) && !IsSeam(k));
                if (curve.Exists(point => point != curve[0]) && (bounds == others.Length || (!isFlat && bounds == others.Length - 1)))
                    canvas.Polyline(Thinned(curve), bounds == others.Length ? pen : pen with { Width = 0.7, Opacity = 0.5 });
            }
        }
        var ground = pose.Mechanism.Ground.Basis;
        var corners = patches.SelectMany(patch => Along(pose, patch, Vector.Zero, _ => Evenly(9))).Select(sample => sample.At).ToList();
        foreach (var (axis, way) in pose.Axes(ground).Take(canvas.View == View.AlongZ ? 2 : 3).Index())
            canvas.Arrow(
                default,
                (Math.Max(0, corners.Max(way.Dot)) + 40 * canvas.Pixel) * way,
                Pen.Thin,
                Caption.Vector(ground.AxisNames[axis])
            );
        canvas.Point(default, origin);
    }

    private static bool IsEnd(double fraction) => fraction is 0 or 1;

    private static (double, double)[] Evenly(int count) => [.. Enumerable.Range(0, count).Select(i => (i / (count - 1.0), 0.0))];

    private static List<(Vector3 At, Vector3 Density)> Samples(Pose pose, Spread spread) =>
        [
            .. spread
                .Parts.Where(part => part.Patch.Sign > 0)
                .SelectMany(part => Along(pose, part.Patch, part.Density, i => Evenly(
                            part.Patch.Running.Count switch
                            {
                                1 => 13,
                                2 => part.Patch.Running[i].Letter.Name switch
                                {
                                    "theta" => 9,
                                    "r" or "z" => 3,
                                    _ => 5,
                                },
                                _ => 3,
                            }
                        )))
                .Where(sample => double.IsFinite(sample.At.Length + sample.Density.Length)),
        ];

    private static List<(Vector3 At, Vector3 Density)> Along(Pose pose, Patch patch, Vector density, Func<int, (double, double)[]> nodesOf)
    {
        var (ground, found) = (pose.Mechanism.Ground.Basis, new List<(Vector3, Vector3)>());
        Scalar[] components = [.. patch.Position.Components(ground), .. patch.Flat(density).Components(ground)];
        patch.Visit(components, nodesOf, letter => pose[letter], (v, _) => found.Add((new(v[0], v[1], v[2]), new(v[3], v[4], v[5]))));
        return found;
    }
}

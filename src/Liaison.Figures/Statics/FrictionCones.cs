using Liaison.Figures.Diagrams;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;
using Liaison.Statics;

namespace Liaison.Figures;

/// <summary>A mechanism with its cones of friction. A reaction is green inside its cone or on it, and red outside.</summary>
internal static class FrictionCones
{
    private const double Length = 105;

    public static Figure Draw(Mechanism mechanism, string? limit)
    {
        mechanism.RequireValues(EffortSolver.AllLetters(mechanism));
        var (loading, values) = limit is null ? LimitEquilibrium.State(mechanism) : AtLimit(mechanism, limit);
        var (cones, loads) = (
            loading.Cones.Where(cone => !cone.IsRollingResistance && !cone.IsTooth).ToList(),
            loading.Efforts.Where(effort => effort.IsLoad).ToList()
        );
        return new Sketch(mechanism)
        {
            Description = new Phrase("figure-cones", mechanism.Name).ToString(),
            Width = 320,
            Height = 270,
            Overlay = (canvas, pose) =>
            {
                foreach (var cone in cones)
                {
                    DrawOne(canvas, pose, cone, share => values[loading.Columns[share.Unknown]]);
                    if (
                        mechanism.Plane is not null
                        && cones is [{ IsOneSided: true }, { IsOneSided: true }]
                        && loads is [{ Shares: [] } load]
                        && mechanism.Bodies.Count == 2
                    )
                        Prolong(canvas, pose, cone, load);
                }
                new EffortArrows(canvas, pose, mechanism.Bodies).DrawLoads();
            },
        }
            .Bare.Outlined()
            .Still();
    }

    /// <summary>
    /// Under three forces the body holds if the load's line meets both cones at one point: carries a cone as far as that line.
    /// </summary>
    private static void Prolong(Canvas canvas, Pose pose, Cone cone, Effort load)
    {
        var (at, through, force) = (cone.Effort.PlaceAt(pose), load.PlaceAt(pose), load.GivenValue(pose).Resultant);
        var (normal, eye, farthest) = (
            pose.Value(cone.Normals[0].Unit.Resultant),
            canvas.View.TowardReader,
            1.3 * pose.Mechanism.Motion.Size
        );
        var edges = Array.ConvertAll([-1, 1], side => (normal + side * pose.Value(cone.Ratio) * canvas.View.Across(normal)).Unit);
        var meets = Array.ConvertAll(edges, edge => (through - at).Cross(force).Dot(eye) / edge.Cross(force).Dot(eye));
        if (!Array.Exists(meets, double.IsFinite))
            return;
        var reach = meets[0] * meets[1] > 0 ? Math.Clamp(1.25 * meets.MaxBy(Math.Abs), -farthest, farthest) : farthest;
        canvas.IsBackdrop = true;
        canvas.Polygon([at, at + reach * edges[0], at + reach * edges[1]], Pen.Orange with { Width = 0.7, Opacity = 0.7 }, Fill.Tint);
        foreach (var (edge, distance) in edges.Zip(meets).Where(meet => Math.Abs(meet.Second) < farthest && meet.Second * reach > 0))
            canvas.Line(through, at + distance * edge, EffortArrows.Load.Fine.Dashed);
        canvas.IsBackdrop = false;
    }

    private static void DrawOne(Canvas canvas, Pose pose, Cone cone, Func<Share, double> valueOf)
    {
        Vector3 Sum(IEnumerable<Share> shares, Func<Screw, Vector> part) =>
            shares.Aggregate(Vector3.Zero, (sum, share) => sum + valueOf(share) * pose.Value(part(share.Unit)));
        var (pressing, force) = (
            Sum(cone.Normals, unit => unit.Resultant),
            Sum(cone.Normals.Concat(cone.Tangents), unit => unit.Resultant)
        );
        var (at, ratio) = (cone.Effort.PlaceAt(pose), pose.Value(cone.Ratio));
        var normal = cone.IsOneSided ? pose.Value(cone.Normals[0].Unit.Resultant) : pressing.Unit;
        var isWithin =
            pressing.Dot(normal) >= 0
            && Math.Sqrt(cone.Tangents.Select(valueOf).Sum(part => part * part)) <= 1.001 * ratio * pressing.Length;
        var (reach, pen) = (Length * canvas.Pixel, Pen.Orange with { Width = 0.9 });
        canvas.IsBackdrop = true;
        if (cone.Tangents.Count > 0 && cone.Tangents.All(share => share.IsCouple))
        {
            // In a pin the cone becomes a circle, of radius f r.
            canvas.Circle(at, ratio * pose.Value(cone.Joint.Friction!.Radius!), pen, Fill.Tint);
        }
        else if (cone.Tangents.Count > 0 && normal.Length > 0)
        {
            var (rim, half) = (at + reach / Math.Sqrt(1 + ratio * ratio) * normal, reach * ratio / Math.Sqrt(1 + ratio * ratio));
            canvas.Polygon([at, rim + half * canvas.View.Across(normal), rim - half * canvas.View.Across(normal)], pen, Fill.Tint);
            if (Math.Abs(normal.Dot(canvas.View.TowardReader)) > 0.05)
                canvas.Circle(rim, normal, half, pen, Fill.Tint);
            canvas.Line(at, at + 1.1 * reach * normal, Pen.CentreLine);
        }
        canvas.IsBackdrop = false;
        if (force.Length > 0)
        {
            var label = Caption.Vector("F") + Caption.Text($"({cone.Joint.First}→{cone.Joint.Second})");
            var tail = at + force.Cross(Sum(cone.Tangents, unit => unit.Moment)) / force.Dot(force);
            canvas.Arrow(tail, tail + 0.8 * reach * force.Unit, (isWithin ? Pen.Green : Pen.Red) with { Width = 2.2 }, label);
        }
    }

    private static (Loading, double[]) AtLimit(Mechanism mechanism, string limit) =>
        new QuestionParser(mechanism).TryTerm(limit) is BoundQuery(var unknown, var side)
            ? new LimitEquilibrium(mechanism).State(unknown, side)
            : throw new LiaisonException("friction-bad-limit", limit);
}

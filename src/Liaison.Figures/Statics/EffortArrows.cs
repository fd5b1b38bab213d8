using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Figures;

/// <summary>Draws actions as arrows of one length, not to scale. An unknown points the way in which it counts as positive.</summary>
internal sealed class EffortArrows(Canvas canvas, Pose pose, IEnumerable<Body> bodies)
{
    public static readonly Pen Load = Pen.Pink with { Width = 2 };

    private const double Length = 50;

    private readonly List<Vector3> points =
    [
        .. bodies.SelectMany(body => body.Points).Distinct().Where(pose.CanPlace).Select(pose.Position),
    ];
    private readonly List<(Vector3 At, Vector3 Way)> taken = [];

    public static Pen PenOf(Effort effort, int sign) =>
        effort.IsLoad ? Load : Pen.Body((sign > 0 ? effort.From! : effort.On).Index) with { Width = 1.8 };

    /// <summary>A wrench at a point, and its central axis if that is not too far to show.</summary>
    public void DrawWrench(Wrench wrench)
    {
        var (force, moment, size) = (pose.Value(wrench.Resultant), pose.Value(wrench.Moment), pose.Mechanism.Motion.Size);
        var at = wrench.Point is null ? default : pose.Position(wrench.Point);
        if (moment.Length > 1e-9 * size * force.Length)
            canvas.Moment(at, moment, Pen.Purple, Caption.Vector(wrench.Point is null ? "M" : $"M({wrench.Point})"), 26);
        if (force.Length == 0)
            return;
        var (way, foot) = (force.Unit, at + force.Cross(moment) / force.Dot(force));
        canvas.Arrow(at, at + 70 * canvas.Pixel * way, Load, Caption.Vector("R"));
        var levels = points.Append(at).Select(point => (point - foot).Dot(way)).ToList();
        var (from, to) = (foot + (levels.Min() - 40 * canvas.Pixel) * way, foot + (levels.Max() + 40 * canvas.Pixel) * way);
        if ((foot - at).Length < 3 * size)
            canvas.Line(from, to, Pen.CentreLine with { Colour = Load.Colour, Opacity = 1 });
    }

    /// <summary>The file's actions and the weights.</summary>
    public void DrawLoads()
    {
        foreach (var effort in Loading.Of(pose.Mechanism).Efforts.Where(effort => effort.IsLoad && effort.Kind != EffortKind.Inertia))
            Draw(effort, 1);
    }

    public void Draw(Effort effort, int sign)
    {
        var (at, pen) = (PlaceOf(effort, sign), PenOf(effort, sign));
        if (effort.Action is { Spread: { } spread } && effort.Shares.Count == 0)
        {
            RegionDrawing.DrawDensity(canvas, pose, spread, at, sign, effort.Title is { } title ? Caption.Text(title) : null);
            return;
        }
        if (effort.Action?.Anchor is { } anchor)
        {
            canvas.Line(pose.Position(anchor), at, Load.Fine.Dashed);
            at = sign > 0 ? at : pose.Position(anchor);
        }
        foreach (var share in effort.Shares)
        {
            var (force, moment) = (pose.Value(share.Unit.Resultant), pose.Value(share.Unit.Moment));
            if (force.Length > 0)
                Force(at + force.Cross(moment) / force.Dot(force), sign * force, pen, Caption.Of(share.Unknown), isPushing: effort.IsLoad);
            else
                Moment(at, sign * moment, pen, Caption.Of(share.Unknown));
        }
        var given = effort.GivenValue(pose);
        Caption Named(Func<Screw, Vector> part, Quantity size) =>
            effort.Kind == EffortKind.Inertia ? Caption.Text(effort.Description.ToString())
            : !part(effort.Given).Symbols.Any() ? Caption.Text(size.ToString())
            : part(effort.Given) is { Parts: [var (_, amount)] } && amount.ToExpr().Size < 14
                ? Caption.Of(pose.Value(amount) < 0 ? -amount : amount)
            : effort.Title is { } name ? Caption.Text(name)
            : Caption.Of(sign * part(effort.Given));
        if (given.Resultant.Length > 0)
            Force(
                at,
                sign * given.Resultant,
                pen,
                Named(screw => screw.Resultant, new(given.Resultant.Length, Units.Newton)),
                isPushing: effort.Kind == EffortKind.Applied
            );
        if (
            given.MomentAt(effort.PlaceAt(pose)) is var couple
            && couple.Length > 1e-9 * given.Resultant.Length * pose.Mechanism.Motion.Size
        )
            Moment(at, sign * couple, pen, Named(screw => screw.Moment, new(couple.Length, Units.NewtonMetre)));
    }

    /// <summary>A couple is drawn round a joint between its two bodies, or else round a point of its body.</summary>
    private Vector3 PlaceOf(Effort effort, int sign)
    {
        var (mechanism, body) = (pose.Mechanism, sign > 0 ? effort.On : effort.From!);
        var joints = mechanism
            .Joints.Where(joint => joint.Joins(effort.On) && joint.Joins(effort.From ?? mechanism.Ground))
            .Select(joint => joint.At);
        return joints.Prepend(effort.At).Concat(body.Points).OfType<string>().Where(pose.CanPlace).Select(pose.Position).FirstOrDefault();
    }

    /// <summary>From the point or to it, whichever keeps the arrow off the body and off the other arrows.</summary>
    private void Force(Vector3 at, Vector3 force, Pen pen, Caption label, bool isPushing)
    {
        var way = force.Unit;
        var flat = way - way.Dot(canvas.View.TowardReader) * canvas.View.TowardReader;
        if (flat.Length < 0.05)
        {
            canvas.OutOfPage(at, way.Dot(canvas.View.TowardReader) > 0, pen, label);
            return;
        }
        double Crowding(Vector3 side) =>
            points
                .Where(point => (point - at).Length > 1e-9)
                .Select(point => (point - at).Unit)
                .Concat(taken.Where(other => (other.At - at).Length < 1e-9).Select(other => 2 * other.Way))
                .Select(side.Dot)
                .Append(0.8)
                .Max();
        var arrives = Crowding(-way) - (isPushing ? 0.01 : -0.01) < Crowding(way);
        var (side, reach) = (arrives ? -way : way, canvas.Pixel / Math.Max(0.6, flat.Length));
        var (near, far) = (at + (arrives ? 7 : 0) * reach * side, at + (arrives ? Length + 7 : Length) * reach * side);
        canvas.Arrow(arrives ? far : near, arrives ? near : far, pen);
        canvas.Label([(far, side), .. canvas.Beside(far, (far + near) / 2).Take(2)], label, pen);
        taken.Add((at, side));
    }

    /// <summary>About an axis that is not square to the page, the curved arrow is slid along it, past the forces.</summary>
    private void Moment(Vector3 at, Vector3 moment, Pen pen, Caption label)
    {
        var isFacing = Math.Abs(moment.Unit.Dot(canvas.View.TowardReader)) > 0.99;
        var earlier = taken.Count(other => (other.At - at).Length < 1e-9 && other.Way == default);
        var centre = isFacing ? at : at - (Length + 16) * canvas.Pixel * moment.Unit;
        if (!isFacing)
            canvas.Line(at, centre, Pen.CentreLine);
        canvas.Moment(centre, moment, pen, label, isFacing ? 30 + 11 * earlier : 15);
        taken.Add((at, default));
    }
}

using Liaison.Figures.Symbols;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

// A file gives a contact's point and normal, not its surfaces. Each surface is the path of that point in its own body.
internal sealed partial class Fitter
{
    private IEnumerable<Fitting> Contacts()
    {
        var centre = Anchors[0];
        foreach (var (lower, upper) in Roles)
        {
            foreach (var up in new[] { joint.Normal, -joint.Normal })
            {
                var (under, over) = (Surface(lower, -up, mayBeTip: false), Surface(upper, up, mayBeTip: true));
                if ((under, over) is (Plate, Ball ball))
                {
                    // A small ball makes a rounded end to a bar that meets the face at a slant.
                    var isAtTip = scene.IsFlat && Leads(upper, centre) is [_, ..] leads && leads.TrueForAll(lead => lead.Dot(up) > 0.25);
                    over = ball with { Rest = (lower, centre), IsAtTip = isAtTip, Centre = isAtTip ? centre + 5.5 * up : ball.Centre };
                }
                var prior =
                    (
                        upper == 0 ? Dislike.GroundAsBall
                        : Has(upper, centre) ? 0
                        : 3
                    )
                    - 0.5 * up.Dot(scene.View.Up)
                    - 8 * up.Dot(scene.View.TowardReader);
                yield return new(centre, prior + Oddness(under) + Oddness(over), under, over);
            }
        }

        double Oddness(Shape shape) =>
            shape switch
            {
                Wheel { IsHollow: true } wheel => 150 + 3000 / wheel.Radius,
                Plate plate when Trace(plate.Body).Any(step => !step.Normal.IsAlong(joint.Normal)) => Dislike.Wrong,
                _ => 0,
            };
    }

    /// <summary>The contact's point and normal along the motion, as a body sees them.</summary>
    private List<(Vector3 Point, Vector3 Normal)> Trace(int body) =>
        [
            .. joint.Course.Zip(scene.Travel, (step, shifts) =>
                (shifts[body].Inverse.Move(step.Centre), shifts[body].Inverse.Turn(step.Normal))
            ),
        ];

    private Shape Surface(int body, Vector3 back, bool mayBeTip)
    {
        var (centre, trace) = (Anchors[0], Trace(body));
        List<Vector3> points = [centre, .. trace.Select(step => step.Point)];
        if (points.TrueForAll(point => point.IsNear(centre)))
        {
            // With no motion to go by, only the word "rolling" tells of a wheel.
            if (
                joint.IsRolling
                && body != 0
                && scene.Sites(body, joint).Where(site => (site - centre).IsAlong(back)).ToList() is [var hub, ..]
            )
                return Round(body, hub, AxleOf(body, back), back);
            if (mayBeTip)
            {
                return joint.Type == JointType.CylinderPlane
                    ? new Wedge(body, centre, back, joint.Axis)
                    : new Ball(body, centre + Ball.Radius * back, Leads(body, centre).Count > 0 ? default : back);
            }
        }
        if (points.TrueForAll(point => Math.Abs((point - centre).Dot(back)) < 0.2))
            return Face(body, centre, back, points);
        if (Circle(points) is var (middle, axis))
            return Round(body, middle, axis, back);
        var step = trace[trace.Count / 2];
        return new Profile(body, [.. points.Skip(1)], Math.Sign(back.Dot(joint.Normal)) * step.Normal);
    }

    private Wheel Round(int body, Vector3 middle, Vector3 axis, Vector3 back)
    {
        var spoke = Anchors[0] - middle;
        var isHollow = spoke.Unit.Dot(back) > 0.1;
        var rim = isHollow ? (body == 0 && scene.IsEndOn(axis) ? -scene.View.Up : spoke.Unit) : scene.Sides(body, axis)[1];
        return new(body, middle, axis, spoke.Length, rim, isHollow);
    }

    private Vector3 AxleOf(int body, Vector3 spoke) =>
        scene.Joints.FirstOrDefault(other => other.Joins(body) && other.Axis != default && !other.Axis.IsAlong(spoke))?.Axis
        ?? scene.View.TowardReader.Without(spoke).Unit;

    /// <summary>The centre and axis of the circle that all these points lie on, if any.</summary>
    private static (Vector3 Centre, Vector3 Axis)? Circle(List<Vector3> points)
    {
        var a = points.Select(point => point - points[0]).Cheapest(chord => -chord.Length);
        var b = points.Select(point => point - points[0]).Cheapest(chord => -a.Cross(chord).Length);
        var axis = a.Cross(b);
        var radius = (a.Dot(a) * b - b.Dot(b) * a).Cross(axis) / (2 * axis.Dot(axis));
        var centre = points[0] + radius;
        return
            radius.Length < 700
            && points.TrueForAll(point =>
                Math.Abs((point - centre).Length - radius.Length) < 0.1 && Math.Abs((point - centre).Dot(axis.Unit)) < 0.1
            )
            ? (centre, axis.Unit)
            : null;
    }

    /// <summary>A plane face that is large enough for a contact's whole track.</summary>
    private Plate Face(int body, Vector3 centre, Vector3 back, IEnumerable<Vector3> track)
    {
        var along = joint.Type == JointType.CylinderPlane && !scene.IsEndOn(joint.Axis) ? joint.Axis : scene.Sides(body, back)[1];
        // A floor or a wall reaches the ground's points that lie in it.
        var corners = scene.Bodies[0].Points.Where(point => body == 0 && scene.IsFlat && Math.Abs((point - centre).Dot(back)) < 3);
        var extent = Box.Of(
            track
                .Concat(corners)
                .Select(point => new System.Numerics.Complex((point - centre).Dot(along), (point - centre).Dot(back.Cross(along))))
        );
        // The stem stands at a point of the body, if one is over the face.
        var feet =
            body == 0
                ? []
                : scene
                    .Sites(body, joint)
                    .Select(site => (site - centre).Dot(along))
                    .Where(foot => foot >= extent.Left && foot <= extent.Right)
                    .ToList();
        var (margin, stem) = scene.IsFlat ? (19, 14) : (21, 27);
        return new(body, centre, back, along, extent.Grown(margin), stem, IsHatched: body == 0 && scene.IsFlat && !scene.IsEndOn(back))
        {
            Foot =
                feet.Count > 0 ? feet[0]
                : body == 0 && extent.Width > 40 ? extent.Right + margin
                : extent.Centre.Real,
            IsSheer = joint.Type != JointType.Planar,
        };
    }

    /// <summary>The two pitch circles, which touch at the joint's point, or else where the teeth divide the line of centres.</summary>
    private IEnumerable<Fitting> Gears()
    {
        var axles = Roles.Select(role => Axle(role.Outer, role.Inner)).ToList();
        if (
            axles is not [{ Centre: { } a } first, { Centre: { } b } second]
            || joint.Teeth is null
            || (joint.Centre is null && (joint.Teeth is -1 || !first.Axis.IsAlong(second.Axis)))
        )
            return [new(default, 0)];
        var contact = joint.Centre ?? a + (b - a).Without(first.Axis) * (joint.Teeth!.Value / (joint.Teeth.Value + 1));
        return [new(contact, 0, Pitch(joint.First, a, first.Axis), Pitch(joint.Second, b, second.Axis))];

        Wheel Pitch(int body, Vector3 hub, Vector3 axis)
        {
            var spoke = (contact - hub).Without(axis);
            var rim = body == 0 ? scene.Sides(0, axis).Cheapest(scene.View.Up.Dot) : scene.Sides(body, axis)[1];
            return new(body, contact - spoke, axis, spoke.Length, rim, IsHollow: body == 0) { IsPitchCircle = true };
        }
    }

    /// <summary>The joint that a wheel turns on. A fixed wheel is centred on the axle of whatever carries its mate.</summary>
    private SceneJoint? Axle(int wheel, int mate)
    {
        var pivots = scene
            .Joints.Where(other => other.Type.Name is "revolute" or "cylindrical" or "helical" && other.Centre is not null)
            .ToList();
        var carriers = pivots.Where(pivot => pivot.Joins(mate)).Select(pivot => pivot.Other(mate)).ToList();
        return pivots.Find(pivot => pivot.Joins(wheel) && carriers.Contains(pivot.Other(wheel)))
            ?? pivots.Find(pivot => pivot.Joins(wheel));
    }
}

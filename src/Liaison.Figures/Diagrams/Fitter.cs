using Liaison.Figures.Symbols;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

/// <summary>
/// Lists the ways to draw one joint. A file does not say which body holds which half, where along its axis a sleeve stands, or where a
/// slide is at all: each such choice gives the same mechanism.
/// </summary>
internal sealed partial class Fitter(Scene scene, SceneJoint joint)
{
    private (int Outer, int Inner)[] Roles => [(joint.First, joint.Second), (joint.Second, joint.First)];

    private IEnumerable<Shift[]> AllPoses => scene.Shown.Concat(scene.Travel);

    /// <summary>The joint's centre, or else the points of its bodies: those of the ground last, and only a few.</summary>
    private List<Vector3> Anchors => joint.Centre is { } centre
        ? [centre]
        : [.. new[] { joint.First, joint.Second }.OrderDescending().SelectMany(body => scene.Sites(body, joint).Take(4)).Apart().DefaultIfEmpty()];

    /// <summary>Where many axes meet, the sleeves stand off and leave the centre clear.</summary>
    private bool IsGimbal => joint.Centre is { } centre && scene.Joints.Count(other => other.Centre?.IsNear(centre) == true && !scene.IsEndOn(other.Axis)) > 2;

    public IEnumerable<Fitting> Fittings() => joint.Type.Name switch
    {
        "revolute" or "prismatic" or "helical" or "cylindrical" => scene.IsEndOn(joint.Axis) ? Rings() : Sleeves(),
        "spherical" or "pinned-spherical" => Sockets(),
        "sphere-cylinder" => Gutters(),
        "planar" => Plates(),
        "fixed" => Welds(),
        "sphere-plane" or "cylinder-plane" => Contacts(),
        _ => Gears(),
    };

    private IEnumerable<Fitting> Rings() =>
        from centre in Anchors
        from role in Roles
        let rank = scene.Joints.TakeWhile(other => !ReferenceEquals(other, joint))
            .Count(other => scene.IsEndOn(other.Axis) && other.Centre is { } at && (at - centre).Without(joint.Axis).Length < 0.5)
        let ring = new Ring(role.Outer, joint.Type, centre, scene.Sides(role.Outer, joint.Axis)[0], rank)
        select new Fitting(centre, role.Outer == 0 || IsBlock(role.Inner) ? 0 : role.Outer == joint.Second ? 1 : 2, ring, new Hub(role.Inner, ring));

    private IEnumerable<Fitting> Sleeves()
    {
        var isActuator = joint.Type != JointType.Revolute && Roles.All(role => role.Outer != 0 && scene.Sites(role.Outer, joint).Count == 1)
            && Anchors is [var first, var second] && (second - first).IsAlong(joint.Axis);
        foreach (var (outer, inner) in Roles)
        {
            // An actuator's rod would have to be absurdly long to reach every pose that the geometry allows.
            var poses = isActuator && joint.IsDriven ? scene.Shown : AllPoses;
            var slides = Scene.Path(Anchors[0], inner, outer, poses).Select(at => (at - Anchors[0]).Dot(joint.Axis)).ToList();
            var (least, most) = (slides.Min(), slides.Max());
            var across = scene.Sides(inner, joint.Axis).Cheapest(side => -Math.Abs(side.Dot(scene.View.Across(joint.Axis))));
            var role = (inner == 0 ? 25 : 0) + (outer == joint.First ? 0 : 1);
            foreach (var (centre, prior) in isActuator ? Barrel(outer, inner, least, most) : Stations(outer, inner, least, most))
            {
                var isBlock = scene.HasPin(outer, centre) && joint.Type != JointType.Revolute;
                var forks = joint.Type == JointType.Revolute && inner != 0 ? Leads(inner, centre).Where(lead => Math.Abs(lead.Dot(joint.Axis)) < 0.01) : [];
                foreach (var (side, fork) in Stems(outer, centre).Take(isBlock ? 1 : 5).SelectMany(side => forks.Prepend(default).Select(fork => (side, fork))))
                {
                    var sleeve = new Sleeve(outer, joint.Type, centre, joint.Axis, side, isBlock) { Stem = outer != 0 && IsGimbal ? 40 : 13 };
                    var shaft = Shaft.Through(inner, sleeve, scene.IsFlat, least, most) with { IsLeftHanded = joint.IsLeftHanded, Fork = fork, Side = across };
                    var bonus = !isBlock || isActuator ? 0 : HasRoller(outer) ? -60 : IsBlock(outer) ? 130 : 0;
                    if (side.Dot(fork) < 0.7)
                        yield return new(centre, prior + role + Hidden(outer, side) + Narrow(inner, fork) - bonus, sleeve, shaft);
                }
            }
        }
    }

    /// <summary>A sleeve's stem points at the rest of its body, or along one of that body's axes.</summary>
    private List<Vector3> Stems(int body, Vector3 centre) => scene.IsFlat ? scene.Sides(body, joint.Axis)
        : Leads(body, centre).Take(1).Select(lead => lead.Without(joint.Axis)).Where(lead => lead.Length > 0.99).Concat(scene.Sides(body, joint.Axis)).Apart(0.01);

    /// <summary>Where a sleeve may stand: at a point, or along the axis, clear of wherever that point slides.</summary>
    private IEnumerable<(Vector3 Centre, double Prior)> Stations(int outer, int inner, double least, double most)
    {
        var step = scene.IsFlat ? 46 : 56;
        foreach (var anchor in Anchors)
        {
            var (stays, isShared) = (Has(outer, anchor), Has(inner, anchor));
            if (stays || joint.Centre is not null || !isShared)
                yield return (anchor, (IsGimbal ? 90 : 0) + (joint.Centre is null ? (stays && outer != 0 ? 15 : 35) : stays || !isShared ? 0 : 20));
            // A slide that shared its line with a screw would look like a bearing of that screw.
            if (joint.Centre is null && scene.Joints.Any(other => other.Centre is { } at && other.Axis.IsAlong(joint.Axis) && at.IsNear(anchor)))
            {
                foreach (var side in scene.Sides(outer, joint.Axis))
                    yield return (anchor + step * side, isShared ? -15 : -40);
            }
            var (low, high) = stays && !isShared ? (0, 0) : (least, most);
            foreach (var gap in IsGimbal ? (joint.Joins(0) ? [2.4 * step, 3.1 * step] : [1.4 * step, 2.2 * step]) : new[] { step, 1.7 * step })
            {
                // The innermost body of a gimbal is a cross of shafts.
                var prior = (IsGimbal && !scene.Joints.Any(other => other.Joins(outer) && other.Joins(0)) ? 60 : 0) + 0.2 * gap + (joint.Centre is null ? (isShared ? 0 : 20) : isShared && !stays ? 60 : 25);
                yield return (anchor + (high + gap) * joint.Axis, prior);
                yield return (anchor + (low - gap) * joint.Axis, prior);
            }
        }
    }

    private IEnumerable<(Vector3 Centre, double Prior)> Barrel(int outer, int inner, double least, double most)
    {
        var (foot, head) = (scene.Sites(outer, joint)[0], scene.Sites(inner, joint)[0]);
        var reach = (head - foot).Dot(joint.Axis);
        var shortest = Math.Min(Math.Abs(reach + least), Math.Abs(reach + most));
        // Far enough from the foot for the rod to go in, if it can be.
        var distance = Math.Min(Math.Max(0.42 * shortest, most - least + 46), shortest - 32);
        var isBarrel = distance > 34 && (joint.IsDriven || distance > most - least + 20);
        return isBarrel ? [(foot + Math.Sign(reach) * distance * joint.Axis, outer == joint.First ? 0 : 60)] : [(foot, outer == joint.First ? 60 : 0)];
    }

    private IEnumerable<Fitting> Sockets()
    {
        var centre = Anchors[0];
        foreach (var (outer, inner) in Roles)
        {
            var leads = Leads(inner, centre);
            foreach (var side in Leads(outer, centre).Concat(scene.Sides(outer, default)).Apart(0.01))
            {
                var opening = leads.Count > 0 && leads[0].Dot(side) < 0.3 ? leads[0] : -side;
                var finger = joint.Type == JointType.Spherical ? default : Finger(opening, side);
                var prior = (inner == 0 ? 60 : outer == joint.First ? 0 : 1) + 4 * (1 + opening.Dot(side)) + Hidden(outer, side);
                yield return new(centre, prior, new Cup(outer, centre, side, opening, finger), new Ball(inner, centre, leads.Count > 0 ? default : opening, finger));
            }
        }

        Vector3 Finger(Vector3 opening, Vector3 side)
        {
            var across = scene.View.Across(opening);
            return (across * (across.Dot(side) > 0.1 ? -1 : 1) - 0.5 * opening.Without(scene.View.TowardReader).Unit).Unit;
        }
    }

    private IEnumerable<Fitting> Gutters() =>
        from role in Roles
        let centre = Anchors[0]
        let slides = Scene.Path(centre, role.Inner, role.Outer, AllPoses).Select(at => at - centre).ToList()
        from side in scene.Sides(role.Outer, joint.Axis)
        let gutter = new Gutter(role.Outer, centre, joint.Axis, side, slides.Min(slide => slide.Dot(joint.Axis)), slides.Max(slide => slide.Dot(joint.Axis)))
        let ball = new Ball(role.Inner, centre, Leads(role.Inner, centre).Count > 0 ? default : -side)
        let strays = slides.Max(slide => slide.Without(joint.Axis).Length) > 1
        select new Fitting(centre, (strays ? 1000 : 0) + (role.Inner == 0 ? 20 : Has(role.Inner, centre) ? 0 : 10) + Hidden(role.Outer, side), gutter, ball);

    private IEnumerable<Fitting> Plates() =>
        from anchor in Anchors
        from gap in new List<double> { 0, 58, -58 }
        from sense in new List<int> { 1, -1 }
        from role in Roles
        let centre = anchor + gap * joint.Normal
        let up = sense * joint.Normal
        let track = Scene.Path(centre, role.Inner, role.Outer, AllPoses)
        select new Fitting(
            centre,
            0.1 * Math.Abs(gap) + (role.Inner == 0 ? 20 : role.Outer == joint.First ? 0 : 1) - up.Dot(scene.View.Up),
            Face(role.Outer, centre - 2.5 * up, -up, track),
            Face(role.Inner, centre + 2.5 * up, up, [centre]));

    private IEnumerable<Fitting> Welds()
    {
        var middle = Roles.Select(role => scene.Sites(role.Outer, joint)).Where(sites => sites.Count > 0).Select(Space.Mean).Mean();
        return
            from centre in joint.Centre is null ? Anchors.Prepend(middle).Apart() : Anchors
            from first in Leads(joint.First, centre).Concat(scene.Sides(joint.First, default)).Apart(0.01)
            from second in scene.Sides(joint.Second, first)
            select new Fitting(centre, Hidden(joint.First, first) + Hidden(joint.Second, second),
                new Weld(joint.First, centre, first), new Weld(joint.Second, centre, second, first));
    }

    /// <summary>A body that is no more than a slider round a pin.</summary>
    private bool IsBlock(int body) => body != 0 && scene.Joints.Where(other => other.Joins(body)).ToList() is var own
        && own.Exists(other => other.Type.Name is "prismatic" or "helical" or "cylindrical")
        && own.Select(other => other.Centre).OfType<Vector3>().Apart().Count == 1;

    /// <summary>A follower's pin carries a roller, which a block would hide.</summary>
    private bool HasRoller(int body) => scene.Joints.Any(pin => pin.Type == JointType.Revolute && pin.Joins(body) && pin.Other(body) != 0
        && scene.Sites(pin.Other(body), pin).Count <= 2 && scene.Joints.Any(contact => contact.Normal != default && contact.Joins(pin.Other(body))));

    private bool Has(int body, Vector3 point) => scene.Sites(body, joint).Exists(site => site.IsNear(point));

    /// <summary>The directions from a centre to the other places of a moving body: its joints first, and the nearest first.</summary>
    private List<Vector3> Leads(int body, Vector3 centre) => body == 0 ? [] :
        [.. scene.Sites(body, joint).Where(site => scene.View.Project(site - centre).Magnitude > 20)
            .OrderBy(site => !scene.Joints.Any(other => other.Joins(body) && other.Centre?.IsNear(site) == true)).ThenBy(site => Math.Round((site - centre).Length, 3))
            .Take(2).Select(site => (site - centre).Unit)];

    /// <summary>The cost of a fork, which is high when it is seen edge on, or would sweep through the ground.</summary>
    private double Narrow(int body, Vector3 fork) => fork == default ? 0
        : (joint.Joins(0) ? 40 : 8) + 60 * scene.Shown.Average(shifts => Math.Pow(1 - Math.Abs(shifts[body].Turn(fork.Cross(joint.Axis)).Dot(scene.View.TowardReader)), 3));

    /// <summary>The cost of a stem that points at the reader, now or later.</summary>
    private double Hidden(int body, Vector3 side) =>
        (scene.IsFlat ? 200 : 14) * (scene.IsFlat ? AllPoses : scene.Shown).Average(shifts => Math.Pow(shifts[body].Turn(side).Dot(scene.View.TowardReader), 2));
}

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
    private List<Vector3> Anchors =>
        field ??= joint.Centre is { } centre
            ? [centre]
            :
            [
                .. new[] { joint.First, joint.Second }
                    .OrderDescending()
                    .SelectMany(body => scene.Sites(body, joint).Take(4))
                    .Apart()
                    .DefaultIfEmpty(),
            ];

    public IEnumerable<Fitting> Fittings() =>
        joint.Type.Name switch
        {
            "revolute" or "prismatic" or "helical" or "cylindrical" => scene.IsEndOn(joint.Axis)
                ? Rings()
                : Roles.Where(role => !IsCross(role.Outer)).SelectMany(role => Sleeves(role.Outer, role.Inner)),
            "spherical" or "pinned-spherical" => Sockets(),
            "sphere-cylinder" => Gutters(),
            "planar" => Plates(),
            "fixed" => Welds(),
            "sphere-plane" or "cylinder-plane" => Contacts(),
            _ => Gears(),
        };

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
                var role =
                    inner == 0 ? Dislike.GroundAsBall
                    : outer == joint.First ? 0
                    : Dislike.Reversed;
                var prior = role + 4 * (1 + opening.Dot(side)) + Hidden(outer, side);
                yield return new(
                    centre,
                    prior,
                    new Cup(outer, centre, side, opening, finger),
                    new Ball(inner, centre, leads.Count > 0 ? default : opening, finger)
                );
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
        let gutter = new Gutter(
            role.Outer,
            centre,
            joint.Axis,
            side,
            slides.Min(slide => slide.Dot(joint.Axis)),
            slides.Max(slide => slide.Dot(joint.Axis))
        )
        let ball = new Ball(role.Inner, centre, Leads(role.Inner, centre).Count > 0 ? default : -side)
        let strays = slides.Max(slide => slide.Without(joint.Axis).Length) > 1
        let prior = strays ? Dislike.Wrong
        : role.Inner == 0 ? Dislike.GroundInside
        : Has(role.Inner, centre) ? 0
        : 10
        select new Fitting(centre, prior + Hidden(role.Outer, side), gutter, ball);

    private IEnumerable<Fitting> Plates() =>
        from anchor in Anchors
        from gap in new List<double> { 0, 58, -58 }
        from sense in new List<int> { 1, -1 }
        from role in Roles
        let centre = anchor + gap * joint.Normal
        let up = sense * joint.Normal
        let track = Scene.Path(centre, role.Inner, role.Outer, AllPoses)
        let prior = role.Inner == 0 ? Dislike.GroundInside
        : role.Outer == joint.First ? 0
        : Dislike.Reversed
        select new Fitting(
            centre,
            prior + (joint.Centre is null ? 0.2 : 0.6) * Math.Abs(gap) - up.Dot(scene.View.Up),
            Face(role.Outer, centre - 2.5 * up, -up, track),
            Face(role.Inner, centre + 2.5 * up, up, [centre])
        );

    private IEnumerable<Fitting> Welds()
    {
        var middle = Roles.Select(role => scene.Sites(role.Outer, joint)).Where(sites => sites.Count > 0).Select(Space.Mean).Mean();
        return from centre in joint.Centre is null ? Anchors.Prepend(middle).Apart() : Anchors
               from first in Leads(joint.First, centre).Concat(scene.Sides(joint.First, default)).Apart(0.01)
               from second in scene.Sides(joint.Second, first)
               select new Fitting(
                   centre,
                   Hidden(joint.First, first) + Hidden(joint.Second, second),
                   new Weld(joint.First, centre, first),
                   new Weld(joint.Second, centre, second, first)
               );
    }

    private bool Has(int body, Vector3 point) => scene.Sites(body, joint).Exists(site => site.IsNear(point));

    /// <summary>The directions from a centre to the other places of a moving body: its joints first, and the nearest first.</summary>
    private List<Vector3> Leads(int body, Vector3 centre) =>
        body == 0
            ? []
            :
            [
                .. scene
                    .Sites(body, joint)
                    .Where(site => scene.View.Project(site - centre).Magnitude > 20)
                    .OrderBy(site => !scene.Joints.Any(other => other.Joins(body) && other.Centre?.IsNear(site) == true))
                    .ThenBy(site => Math.Round((site - centre).Length, 3))
                    .Take(2)
                    .Select(site => (site - centre).Unit),
            ];

    /// <summary>The cost of a stem that points at the reader, now or later.</summary>
    private double Hidden(int body, Vector3 side) =>
        (scene.IsFlat ? 200 : 14)
        * (scene.IsFlat ? AllPoses : scene.Shown).Average(shifts => Math.Pow(shifts[body].Turn(side).Dot(scene.View.TowardReader), 2));
}

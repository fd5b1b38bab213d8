using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Gears;

/// <summary>
/// The shafts of a train that run one way, unfolded into a plane: the height of each, in pixels, and the planes of their wheels.
/// Sizes are evened out, as on any schematic diagram.
/// </summary>
internal sealed class TrainSection
{
    public const double WormRadius = 11;

    private const double LeastRadius = 26;
    private const double MostRadius = 74;
    private const double Clearance = 30;

    private readonly Mechanism mechanism;
    private readonly Dictionary<int, double> heights = [];
    private readonly List<Mesh> meshes;

    public TrainSection(Mechanism mechanism, Vector direction)
    {
        (this.mechanism, Direction) = (mechanism, direction);
        var parallel = Enumerable.Range(0, Hinges.Count).Where(i => Hinges[i].IsAlong(direction)).ToList();
        var wheels = Gearing.Meshes.SelectMany(mesh => mesh.Wheels).Where(Holds).ToList();
        Shafts = Gearing
            .Shafting.Parts.Where(part => !part.IsGround)
            .Select(part =>
                (
                    part,
                    hinge: wheels.Find(wheel => PartOf(wheel) == part)?.Hinge
                        ?? parallel
                            .Where(i => Hinges[i].Turns && Ends(i).Contains(part))
                            .OrderBy(i => !Ends(i).Contains(Gearing.Shafting.HolderOf(part)))
                            .Select(i => (int?)i)
                            .FirstOrDefault()
                )
            )
            .Where(entry => entry.hinge is not null)
            .ToDictionary(entry => entry.part, entry => Gearing.Shafts[entry.hinge!.Value]);
        meshes =
        [
            .. Gearing.Meshes.Where(mesh => mesh.Wheels.Any(Holds) && !mesh.Wheels.Any(wheel => Gearing.TwinOf(wheel.Body) is not null)),
        ];
        Pivots =
        [
            .. parallel
                .Where(i => Ends(i).Any(Shafts.ContainsKey) && Ends(i).All(part => Gearing.TwinOf(part) is null))
                .Select(i => (Hinges[i], Hinges[i].Turns ? Gearing.Shafts[i] : Shafts[Ends(i).Last(Shafts.ContainsKey)])),
        ];
        Raise();
        Planes = Gather();
    }

    public Vector Direction { get; }

    /// <summary>The shaft on which each part of this section lies.</summary>
    public Dictionary<Body, int> Shafts { get; }

    public List<(Hinge Hinge, int Shaft)> Pivots { get; }

    /// <summary>Meshes that share a wheel are drawn in one plane.</summary>
    public List<List<Mesh>> Planes { get; }

    public Gearing Gearing => mechanism.Gearing;

    private IReadOnlyList<Hinge> Hinges => Gearing.Shafting.Hinges;

    public double HeightOf(int shaft) => heights.GetValueOrDefault(shaft);

    public int ShaftOf(Gearwheel wheel) => Gearing.Shafts[wheel.Hinge!.Value];

    public Body PartOf(Gearwheel wheel) => Gearing.Shafting.PartOf(wheel.Body);

    public bool Holds(Gearwheel wheel) => wheel is { IsRack: false, Hinge: { } hinge } && Hinges[hinge].IsAlong(Direction);

    public bool IsRing(Mesh mesh, Gearwheel wheel) => ReferenceEquals(Gearing.RingOf(mesh, mechanism), wheel);

    /// <summary>From the apex of a bevel pair toward one of its wheels: 1 along the section's direction, or −1.</summary>
    public int SideOf(Mesh mesh, Gearwheel wheel) =>
        mesh.Given.Sides is var (first, second)
        && mechanism.Roughly((ReferenceEquals(wheel, mesh.First) ? first : second).Dot(Direction)) > 0
            ? 1
            : -1;

    public double RadiusOf(Mesh mesh, Gearwheel wheel)
    {
        if (mesh.Joint.Type == Transmissions.Worm && ReferenceEquals(wheel, mesh.First))
            return WormRadius;
        var largest = meshes
            .Where(other => other.Given.Sizing == mesh.Given.Sizing)
            .SelectMany(other => other.Wheels.Where(one => !IsRing(other, one) && mechanism.HasValues(one.Size)))
            .Select(one => mechanism.Roughly(one.Size))
            .DefaultIfEmpty(1)
            .Max();
        return LeastRadius
            + (MostRadius - LeastRadius)
                * (mechanism.HasValues(wheel.Size) ? Math.Min(1.8, mechanism.Roughly(wheel.Size) / largest) * 0.7 : 0.3);
    }

    /// <summary>The height at which a wheel's teeth, or its belt, touch it.</summary>
    public double ContactOf(Mesh mesh, Gearwheel wheel)
    {
        if (!Holds(mesh.Other(wheel)))
            return HeightOf(ShaftOf(wheel)) + RadiusOf(mesh, wheel);
        if (Gearing.RingOf(mesh, mechanism) is { } ring)
            return HeightOf(ShaftOf(mesh.Other(ring))) + RadiusOf(mesh, mesh.Other(ring));
        var (low, high) =
            HeightOf(ShaftOf(mesh.First)) < HeightOf(ShaftOf(mesh.Second)) ? (mesh.First, mesh.Second) : (mesh.Second, mesh.First);
        var (top, gap) = (HeightOf(ShaftOf(high)), HeightOf(ShaftOf(high)) - HeightOf(ShaftOf(low)));
        return mesh.IsBelt
            ? ReferenceEquals(wheel, high)
                ? top - RadiusOf(mesh, high)
                : top - gap + RadiusOf(mesh, low)
            : top
                - (
                    Gearing.IsPlanet(high.Body) || meshes.Exists(other => other != mesh && other.Wheels.Any(one => IsSame(one, high)))
                        ? Math.Min(RadiusOf(mesh, high), gap - LeastRadius)
                        : gap * RadiusOf(mesh, high) / (RadiusOf(mesh, high) + RadiusOf(mesh, low))
                );
    }

    private bool IsSame(Gearwheel one, Gearwheel other) => PartOf(one) == PartOf(other) && one.Size == other.Size;

    private Body[] Ends(int hinge) => [Hinges[hinge].First, Hinges[hinge].Second];

    /// <summary>
    /// From the busiest shaft upward: planets in mesh with each other first, and rings last, since a ring can be any size.
    /// </summary>
    private void Raise()
    {
        var waiting = meshes
            .Where(mesh => mesh.Wheels.All(Holds))
            .OrderBy(mesh => mesh.Given.IsInternal)
            .ThenBy(mesh => !mesh.Wheels.All(wheel => Gearing.IsPlanet(wheel.Body)))
            .ToList();
        var roots = Shafts
            .Where(entry => Gearing.TwinOf(entry.Key) is null)
            .GroupBy(entry => entry.Value)
            .OrderBy(same => same.Any(entry => Gearing.IsPlanet(entry.Key)))
            .ThenByDescending(same => same.Count());
        foreach (var root in roots.Select(same => same.Key).Where(shaft => !heights.ContainsKey(shaft)))
        {
            heights[root] = heights.Count == 0 ? 0 : heights.Values.Max() + 3 * MostRadius;
            while (waiting.Find(mesh => heights.ContainsKey(ShaftOf(mesh.First)) != heights.ContainsKey(ShaftOf(mesh.Second))) is { } mesh)
            {
                var (placed, next) = heights.ContainsKey(ShaftOf(mesh.First)) ? (mesh.First, mesh.Second) : (mesh.Second, mesh.First);
                var (way, sum) = (IsRing(mesh, next) ? -1 : 1, RadiusOf(mesh, placed) + RadiusOf(mesh, next));
                var height =
                    heights[ShaftOf(placed)]
                    + way
                        * (
                            mesh.Given.IsInternal
                                ? RadiusOf(mesh, way < 0 ? placed : next) + Clearance
                                : sum + (mesh.IsBelt ? Clearance : 0)
                        );
                while (heights.Values.Any(other => Math.Abs(other - height) < Clearance))
                    height += way * Clearance;
                heights[ShaftOf(next)] = height;
            }
        }
    }

    private List<List<Mesh>> Gather()
    {
        double Reach(Mesh mesh, Gearwheel wheel) => ContactOf(mesh, wheel) - HeightOf(ShaftOf(wheel));
        var planes = new List<List<Mesh>>();
        foreach (var mesh in meshes)
        {
            // The shared wheel must be touched on opposite sides, as an idler or a planet is.
            var shared = planes.Find(plane =>
                plane
                    .SelectMany(other =>
                        other.Wheels.SelectMany(theirs => mesh.Wheels.Where(own => IsSame(own, theirs)).Select(own => (other, theirs, own)))
                    )
                    .ToList()
                    is [var (other, theirs, own)]
                && !mesh.IsBelt
                && !other.IsBelt
                && !IsRing(mesh, own)
                && !IsRing(other, theirs)
                && (
                    Holds(own)
                        ? Math.Abs(Reach(mesh, own) + Reach(other, theirs)) < 1
                        : mesh.Given.Sides is not null
                            && SideOf(mesh, mesh.Other(own)) != SideOf(other, other.Other(theirs))
                            && Math.Abs(ContactOf(mesh, mesh.Other(own)) - ContactOf(other, other.Other(theirs))) < 1
                )
            );
            if (shared is null)
                planes.Add([mesh]);
            else
                shared.Add(mesh);
        }
        return planes;
    }
}

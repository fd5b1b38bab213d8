using System.Numerics;
using Liaison.Algebra;
using Liaison.Gears;
using Liaison.Mechanisms;

namespace Liaison.Figures.Gears;

/// <summary>
/// A train seen along its shafts, turning at its true ratios. A wheel that meshes out of this plane is shown by itself, beside the others.
/// </summary>
internal sealed partial class FaceView
{
    private const int MostTeethDrawn = 130;

    private readonly Mechanism mechanism;
    private readonly Gearing gearing;
    private readonly Func<Gearwheel, double> speedOf;
    private readonly Dictionary<Mesh, double> scales = [];
    private readonly Dictionary<int, Hub> hubs = [];
    private readonly List<Disc> discs = [];
    private readonly List<(Mesh Mesh, Disc One, Disc Other)> belts = [];
    private readonly List<(Disc Pinion, Gearwheel Rack, Complex Way)> racks = [];

    public FaceView(Mechanism mechanism, int planets, IEnumerable<(string, string)> given)
    {
        (this.mechanism, gearing) = (mechanism, mechanism.RequireMeshes().Gearing);
        mechanism.RequireValues(gearing.Meshes.SelectMany(mesh => mesh.Wheels).SelectMany(wheel => wheel.Size.Symbols));
        var speeds = new TrainSpeeds(mechanism, given).Checked();
        double Value(Scalar sum) => speeds.Value(sum, letter => Math.Pow(-0.5, speeds.Free.ToList().IndexOf(letter)));
        speedOf = wheel =>
            Value(
                gearing
                    .Shafting.Spin(wheel.Body, IsFlat(wheel) ? mechanism.Ground : gearing.Shafting.HolderOf(wheel.Body) ?? wheel.Body)
                    .Dot(wheel.Axis)
            );
        var flat = gearing.Meshes.Where(mesh => mesh.IsParallel && mesh.Wheels.All(wheel => wheel.Hinge is not null)).ToList();
        var seats = gearing
            .Meshes.SelectMany(mesh =>
                mesh.Wheels.Where(wheel => wheel is { IsRack: false, Hinge: not null }).Select(wheel => (Mesh: mesh, Wheel: wheel))
            )
            .ToList();
        Scale(flat);
        foreach (
            var (_, wheel) in seats
                .OrderBy(seat => gearing.IsPlanet(seat.Wheel.Body))
                .ThenBy(seat => !flat.Contains(seat.Mesh))
                .Where(seat => !hubs.ContainsKey(ShaftOf(seat.Wheel)))
        )
        {
            var right = discs.Select(disc => disc.Hub.At(0).Real + disc.Radius).DefaultIfEmpty(0).Max();
            var largest = seats.Where(seat => ShaftOf(seat.Wheel) == ShaftOf(wheel)).Max(seat => RadiusOf(seat.Mesh, seat.Wheel));
            hubs[ShaftOf(wheel)] = new(null, discs.Count == 0 ? 0 : right + 1.1 * largest + 0.15 * discs.Max(disc => disc.Radius), 0);
            Spread(flat, planets, Value);
            seats
                .FindAll(seat => !flat.Contains(seat.Mesh) && hubs.ContainsKey(ShaftOf(seat.Wheel)))
                .ForEach(seat => DiscOf(seat.Mesh, seat.Wheel, hubs[ShaftOf(seat.Wheel)], null));
        }
        foreach (var (mesh, pinion) in seats.Where(seat => seat.Mesh.HasRack))
            racks.Add(
                (DiscOf(mesh, pinion, hubs[ShaftOf(pinion)], null), mesh.Other(pinion), new(0, -Math.Sign(mechanism.Roughly(pinion.Lever))))
            );
    }

    private int ShaftOf(Gearwheel wheel) => gearing.Shafts[wheel.Hinge!.Value];

    private bool IsFlat(Gearwheel wheel) => gearing.Shafting.Spin(wheel.Body, mechanism.Ground).Cross(wheel.Axis).IsZero;

    private double RadiusOf(Mesh mesh, Gearwheel wheel) =>
        mesh.Joint.Type == Transmissions.Worm && ReferenceEquals(wheel, mesh.First)
            ? RadiusOf(mesh, mesh.Second) / 4
            : scales[mesh] * mechanism.Roughly(wheel.Size);

    private double Distance(Mesh mesh) =>
        mesh.Given.IsInternal
            ? Math.Abs(RadiusOf(mesh, mesh.First) - RadiusOf(mesh, mesh.Second))
            : (RadiusOf(mesh, mesh.First) + RadiusOf(mesh, mesh.Second)) * (mesh.IsBelt ? 1.7 : 1);

    /// <summary>
    /// The radius for each unit of size: the file's, or else the one that brings meshes on the same two shafts to the same distance.
    /// </summary>
    private void Scale(List<Mesh> flat)
    {
        double? Known(Mesh mesh) => mesh.Given.RadiusOf(1) is { } radius && mechanism.HasValues(radius) ? mechanism.Roughly(radius) : null;
        double Largest(IEnumerable<Mesh> meshes, Func<Mesh, double> scale) =>
            meshes.SelectMany(mesh => mesh.Wheels.Select(wheel => scale(mesh) * mechanism.Roughly(wheel.Size))).DefaultIfEmpty(1).Max();
        var usual =
            Largest(gearing.Meshes.Where(mesh => Known(mesh) is not null), mesh => Known(mesh)!.Value)
            / Largest(gearing.Meshes.Where(mesh => Known(mesh) is null), _ => 1);
        foreach (var mesh in gearing.Meshes)
        {
            bool IsBeside(Mesh other) => other.Wheels.Select(ShaftOf).Order().SequenceEqual(mesh.Wheels.Select(ShaftOf).Order());
            var twin = flat.Contains(mesh) ? flat.Find(other => scales.ContainsKey(other) && IsBeside(other)) : null;
            scales[mesh] = Known(mesh) ?? 1.4 * usual;
            scales[mesh] *= twin is null || Distance(mesh) == 0 ? 1 : Distance(twin) / Distance(mesh);
        }
    }

    /// <summary>Places every shaft that meshes lead to, with its wheels turned so that their teeth fall in each other's gaps.</summary>
    private void Spread(List<Mesh> flat, int planets, Func<Scalar, double> value)
    {
        var waiting = flat.FindAll(mesh => !discs.Exists(disc => disc.Meshes.Contains(mesh)));
        var done = new List<Mesh>();
        while (
            (
                waiting.Find(mesh => mesh.Wheels.All(wheel => hubs.ContainsKey(ShaftOf(wheel))))
                ?? waiting.Find(mesh => mesh.Wheels.Any(wheel => hubs.ContainsKey(ShaftOf(wheel))))
            )
                is { } mesh
        )
        {
            var (placed, next) = hubs.ContainsKey(ShaftOf(mesh.First)) ? (mesh.First, mesh.Second) : (mesh.Second, mesh.First);
            if (!hubs.ContainsKey(ShaftOf(next)))
            {
                var from = hubs[ShaftOf(placed)];
                var carried = value(gearing.Shafting.Spin(mesh.Carrier, mechanism.Ground).Dot(next.Axis));
                var siblings = hubs.Values.Count(hub => hub.Parent == from && (hub.Carrier == mesh.Carrier || mesh.Carrier.IsGround));
                var alike = 1 + mechanism.Bodies.Count(body => gearing.TwinOf(body) == (gearing.TwinOf(next.Body) ?? next.Body));
                var (turn, others) = (
                    Math.Tau * siblings / Math.Max(alike, siblings + 1),
                    hubs.Values.Count(hub => hub.Parent == from) - siblings
                );

                // Planets start at the top, evenly spaced; fixed shafts go to the right, then to the left, then between.
                var heading =
                    gearing.IsPlanet(next.Body) ? Math.PI / 2 + turn + others
                    : siblings == 0 ? 0
                    : Math.PI / siblings;
                var offset = Complex.FromPolarCoordinates(Distance(mesh), Corner(mesh, next, from, waiting) ?? heading);
                hubs[ShaftOf(next)] = new(from, offset, carried) { Carrier = mesh.Carrier };
            }
            Engage(mesh, hubs[ShaftOf(mesh.First)], hubs[ShaftOf(mesh.Second)]);
            waiting.Remove(mesh);
            done.Add(mesh);
        }
        if (!mechanism.Bodies.Any(body => gearing.TwinOf(body) is not null))
            Repeat(done.FindAll(mesh => !mesh.Carrier.IsGround), planets);
    }

    /// <summary>Copies of the planets, evenly spaced round their carriers.</summary>
    private void Repeat(List<Mesh> carried, int planets)
    {
        foreach (var copy in Enumerable.Range(1, planets - 1))
        {
            var (copies, turn) = (new Dictionary<Hub, Hub>(), Complex.FromPolarCoordinates(1, Math.Tau * copy / planets));
            Hub Turned(Hub hub) =>
                hub.Parent is null || hub.Carrier!.IsGround
                    ? hub
                    : copies.GetValueOrDefault(hub)
                        ?? (copies[hub] = new(Turned(hub.Parent), hub.Offset * turn, hub.Speed) { Carrier = hub.Carrier });
            foreach (var mesh in carried)
                Engage(mesh, Turned(hubs[ShaftOf(mesh.First)]), Turned(hubs[ShaftOf(mesh.Second)]));
        }
    }

    /// <summary>A shaft in mesh with two that are placed stands at the third corner of their triangle.</summary>
    private double? Corner(Mesh mesh, Gearwheel next, Hub start, List<Mesh> waiting) =>
        (
            from other in waiting
            from wheel in other.Wheels
            where ShaftOf(wheel) == ShaftOf(next) && hubs.TryGetValue(ShaftOf(other.Other(wheel)), out var hub) && hub != start
            let line = hubs[ShaftOf(other.Other(wheel))].At(0) - start.At(0)
            let cosine = (Math.Pow(Distance(mesh), 2) + Math.Pow(line.Magnitude, 2) - Math.Pow(Distance(other), 2))
                / (2 * Distance(mesh) * line.Magnitude)
            select (double?)(line.Phase + Math.Acos(Math.Clamp(cosine, -1, 1)))
        ).FirstOrDefault();

    private void Engage(Mesh mesh, Hub first, Hub second)
    {
        var isSecondKnown =
            Find(mesh.Second, second, RadiusOf(mesh, mesh.Second)) is not null
            && Find(mesh.First, first, RadiusOf(mesh, mesh.First)) is null;
        var (lead, mate, hub) = isSecondKnown
            ? (DiscOf(mesh, mesh.Second, second, null), mesh.First, first)
            : (DiscOf(mesh, mesh.First, first, null), mesh.Second, second);
        var toward = (hub.At(0) - lead.Hub.At(0)).Phase + (mesh.Given.IsInternal && !lead.IsRing ? Math.PI : 0);
        var (share, teeth) = ((toward - lead.Phase) * lead.Teeth / Math.Tau, mechanism.Roughly(mate.Size));
        var other = DiscOf(
            mesh,
            mate,
            hub,
            mesh.Given.IsInternal ? toward - (0.5 + share) * Math.Tau / teeth : toward + Math.PI - (0.5 - share) * Math.Tau / teeth
        );
        belts.AddRange(mesh.IsBelt ? [(mesh, lead, other)] : []);
    }

    private Disc? Find(Gearwheel wheel, Hub hub, double radius) =>
        discs.Find(disc =>
            disc.Hub == hub && disc.Part == gearing.Shafting.PartOf(wheel.Body) && Math.Abs(disc.Radius / radius - 1) < 1e-9
        );

    private Disc DiscOf(Mesh mesh, Gearwheel wheel, Hub hub, double? phase)
    {
        var disc = Find(wheel, hub, RadiusOf(mesh, wheel));
        if (disc is null)
        {
            var count =
                mechanism.CountsTeeth(mesh.Given) ? (int)mechanism.Roughly(wheel.Size)
                : mesh.HasRack ? 18
                : 0;
            var teeth = count is >= 5 and <= MostTeethDrawn ? count : 0;
            var (start, isRing) = (teeth > 0 ? phase ?? Math.PI / 2 : 0, ReferenceEquals(gearing.RingOf(mesh, mechanism), wheel));
            discs.Add(disc = new(gearing.Shafting.PartOf(wheel.Body), hub, RadiusOf(mesh, wheel), teeth, start, speedOf(wheel), isRing));
        }
        disc.Meshes.Add(mesh);
        return disc;
    }

    /// <summary>A shaft: at rest, or carried round another.</summary>
    private sealed class Hub(Hub? parent, Complex offset, double speed)
    {
        public Hub? Parent => parent;

        public Complex Offset => offset;

        public double Speed => speed;

        public Body? Carrier { get; init; }

        public Complex At(double time) => (parent?.At(time) ?? 0) + offset * Complex.FromPolarCoordinates(1, speed * time);
    }

    /// <param name="Phase">The direction of the middle of one tooth, at the start.</param>
    private sealed record Disc(Body Part, Hub Hub, double Radius, int Teeth, double Phase, double Speed, bool IsRing)
    {
        public List<Mesh> Meshes { get; } = [];
    }
}

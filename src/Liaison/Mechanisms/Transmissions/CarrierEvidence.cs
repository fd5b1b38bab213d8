using Liaison.Algebra;

namespace Liaison.Mechanisms;

/// <summary>What speaks for one carrier rather than another, where the graph alone allows both.</summary>
internal sealed class CarrierEvidence(Mechanism mechanism, Shafting shafting, IReadOnlyList<Joint> meshes)
{
    /// <summary>With a lead of this much, the choice is not worth a note.</summary>
    public const int Convincing = 4;

    private readonly ILookup<Body, Joint> meshesOf = meshes
        .SelectMany(mesh => ((Body[])[mesh.First, mesh.Second]).Select(body => (Part: shafting.PartOf(body), mesh)))
        .ToLookup(seat => seat.Part, seat => seat.mesh);

    // The centre distance in teeth, where it is known; for an internal mesh, positive when the first wheel is the ring.
    private readonly Dictionary<Joint, double> spans = meshes
        .Where(mesh => mesh.Type == Transmissions.Gear && mechanism.HasValues(mesh.Transmission!.FirstSize * mesh.Transmission.SecondSize))
        .ToDictionary(
            mesh => mesh,
            mesh =>
                mechanism.Roughly(mesh.Transmission!.FirstSize + ((mesh.Transmission.IsInternal ? -1 : 1) * mesh.Transmission.SecondSize))
        );

    /// <summary>
    /// A part with no teeth that holds a wheel is there to carry one, even when it is braked. A planet seldom has one mesh only, often
    /// meshes
    /// with a sun and a ring by the same teeth, and is seldom a ring itself. Failing all that, axes are fixed in the frame.
    /// </summary>
    public int OfPlanets(Joint joint, Mounting mounting, IEnumerable<Mounting> chosen)
    {
        int OfPlanet(Body wheel, int[] way)
        {
            Body Beyond(Joint pivot) => shafting.PartOf(pivot.First) == wheel ? pivot.Second : pivot.First;
            var holder = way is [var only] ? Beyond(shafting.Hinges[only].Joint) : null;
            if (holder is null or { IsGround: true } || shafting.HolderOf(wheel) != mounting.Carrier)
            {
                return 0;
            }

            var isIdle = mounting.Carrier.IsGround
                ? !meshes.Any(mesh => mesh.Joins(holder))
                : !meshesOf.Contains(mounting.Carrier) && !chosen.Any(other => other.Carrier == mounting.Carrier);
            var inside = meshesOf[wheel].Where(mesh => mesh.Transmission!.IsInternal).ToList();
            var isRing = inside.Exists(mesh => spans.GetValueOrDefault(mesh) * (shafting.PartOf(mesh.First) == wheel ? 1 : -1) > 0);
            Scalar SizeIn(Joint mesh) =>
                shafting.PartOf(mesh.First) == wheel ? mesh.Transmission!.FirstSize : mesh.Transmission!.SecondSize;
            var isPlain = inside.Exists(mesh => meshesOf[wheel].Except(inside).Any(other => SizeIn(other) == SizeIn(mesh)));
            var ofMeshes = inside switch
            {
                _ when meshesOf[wheel].Count() < 2 || isRing => 0,
                _ when isPlain => Convincing + 1,
                [] => 2,
                _ => 3,
            };
            return (isIdle ? Convincing + 1 : 0) + ofMeshes;
        }

        return Math.Max(
            mounting.Carrier.IsGround ? 1 : 0,
            Math.Max(
                OfPlanet(shafting.PartOf(joint.First), mounting.FirstHinges),
                OfPlanet(shafting.PartOf(joint.Second), mounting.SecondHinges)
            )
        );
    }

    /// <summary>Two meshes between the same two axes, whose tooth counts give the same centre distance, are no accident.</summary>
    public int OfFit(IReadOnlyDictionary<Joint, Mounting> chosen, Partition shafts) =>
        2
        * Convincing
        * (
            from mesh in chosen
            where spans.ContainsKey(mesh.Key) && mesh.Value.FirstHinges.Length * mesh.Value.SecondHinges.Length > 0
            let ends = (One: shafts[mesh.Value.FirstHinges[0]], Other: shafts[mesh.Value.SecondHinges[0]])
            group mesh by (Math.Min(ends.One, ends.Other), Math.Max(ends.One, ends.Other), (float)Math.Abs(spans[mesh.Key]))
        ).Sum(alike => alike.Count() - 1);
}

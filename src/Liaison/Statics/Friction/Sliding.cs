using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>Equilibrium with Coulomb's law in every joint that slips: the friction is on its cone, against the slip.</summary>
internal sealed class Sliding
{
    private const int MostRounds = 80;

    /// <summary>The cones that slip, each with the unit direction of its slip.</summary>
    private readonly List<(Cone Cone, double[] Way)> slips;

    public Sliding(Loading loading, Pose pose)
    {
        var stuck = new Equilibrium(loading, pose);
        slips = [.. loading.Cones.Where(cone => cone.Tangents.Count > 0).Select(cone => (cone, way: WayOf(cone, pose))).Where(slip => slip.way.Any(part => part != 0))];
        Equilibrium = stuck;

        // |N| is linear along the direction of N, so each round is a step of Newton's method.
        var pressed = slips.ConvertAll(slip => new double[slip.Cone.Normals.Count]);
        for (var settled = slips.Count == 0; !settled; Rounds++)
        {
            Equilibrium = Rounds < MostRounds ? stuck.With(slips.SelectMany((slip, i) => Laws(slip.Cone, slip.Way, pressed[i], pose)))
                : throw new LiaisonException("friction-jams", slips.Select(slip => slip.Cone.Joint.Description).Take(6).ToList());
            var next = slips.ConvertAll(slip => Direction([.. slip.Cone.Normals.Select(share => Equilibrium[share.Unknown])]));
            settled = next.Zip(pressed).All(pair => pair.First.Zip(pair.Second, (a, b) => Math.Abs(a - b)).Max() < 1e-7 || (Rounds > 0 && pair.First.All(part => part == 0)));
            pressed = next;
        }
    }

    public Equilibrium Equilibrium { get; }

    public int Rounds { get; }

    public bool Slips => slips.Count > 0;

    /// <summary>True when each friction is ± f N with one N, so that the equations stay linear in letters.</summary>
    public bool IsLinear => slips.TrueForAll(slip => slip.Cone is { Normals.Count: 1, Tangents.Count: 1 });

    /// <summary>The contacts with friction that would have to pull.</summary>
    public IEnumerable<Phrase> Warnings => Equilibrium.Loading.Cones
        .Where(cone => cone is { IsOneSided: true, IsRollingResistance: false, Joint.Friction: not null } && Equilibrium.Determines(cone.Normals[0].Unknown) && Equilibrium[cone.Normals[0].Unknown] < 0)
        .Select(cone => new Phrase("friction-would-pull", cone.Joint.Description, cone.Joint.First.Name, cone.Joint.Second.Name));

    public static double[] Direction(double[] parts) =>
        Math.Sqrt(parts.Sum(part => part * part)) is > 0 and var size ? Array.ConvertAll(parts, part => part / size) : parts;

    /// <summary>A loading whose frictions are written ± f N, with the signs of this pose.</summary>
    public Loading Merged(Loading loading) => !Slips ? loading : loading.With(loading.Efforts.Select(effort =>
        slips.Where(slip => slip.Cone.Joint == effort.Joint).Aggregate(effort, (merged, slip) =>
        {
            var (normal, tangent) = (slip.Cone.Normals[0].Unknown, slip.Cone.Tangents[0].Unknown);
            var rubbing = Ratio(slip.Cone, slip.Way) * slip.Cone.Tangents[0].Unit;
            return merged with
            {
                Shares = [.. merged.Shares.Where(share => !share.Unknown.Equals(tangent))
                    .Select(share => share.Unknown.Equals(normal) ? share with { Unit = share.Unit + rubbing } : share)],
            };
        })));

    public IEnumerable<Step> Steps() => !Slips ? [] :
    [
        new(new(IsLinear ? "friction-slides" : "friction-slides-iterated"))
        {
            Table =
            [
                [new Phrase("statics-column-joint"), new Phrase("statics-column-wrench"), new Phrase("friction-column-law")],
                .. slips.Select(slip => (object[])
                [
                    slip.Cone.Joint.Description,
                    slip.Cone.Effort.Screw.AsVectors(slip.Cone.Effort.At),
                    slip.Cone is { Normals: [var normal], Tangents: [var tangent] }
                        ? Expr.Equal(tangent.Unknown, Ratio(slip.Cone, slip.Way) * Scalar.Of(normal.Unknown))
                        : slip.Cone.Tangents is [var only] ? Expr.Equal(only.Unknown, (Expr)(-Math.Sign(slip.Way[0]) * slip.Cone.Ratio) * slip.Cone.NormalSize)
                        : Expr.Equal(slip.Cone.TangentSize, (Expr)slip.Cone.Ratio * slip.Cone.NormalSize),
                ]),
            ],
        },
    ];

    private static IEnumerable<IEnumerable<(Symbol, double)>> Laws(Cone cone, double[] way, double[] pressed, Pose pose) => cone.Tangents.Select((tangent, j) =>
        cone.Normals.Select((normal, k) => (normal.Unknown, pose.Value(cone.Ratio) * way[j] * pressed[k])).Append((tangent.Unknown, 1)));

    /// <summary>Where a joint only stops to turn back, friction is taken as it is an instant later.</summary>
    private static double[] WayOf(Cone cone, Pose pose)
    {
        var mechanism = pose.Mechanism;
        double[] Rates(int order) => [.. mechanism.Inputs.Select(input => pose[input.Symbol.Derived(order)])];
        var rates = Array.Exists(Rates(1), rate => rate != 0) ? Rates(1) : Rates(2);
        var pace = mechanism.Inputs.Select((input, i) => Math.Abs(rates[i]) / mechanism.Motion.ScaleOf(input)).DefaultIfEmpty(0).Max();
        double[]? At(Pose? moving) =>
            moving is not null && cone.Slip(moving) is var slip && slip.Max(Math.Abs) > 1e-10 * pace * mechanism.Motion.Size ? Direction(slip) : null;
        Pose? Later() => mechanism.Motion.TryAt([.. Rates(0).Select((value, i) => value + (1e-4 * rates[i] / pace))]) is { IsDeadPoint: false } position
            ? new(mechanism, position, rates, null)
            : null;
        return (pace == 0 || (cone.Joint.IsRolling && !cone.IsRollingResistance) ? null : At(pose.Moving(rates)) ?? At(Later())) ?? [0];
    }

    private Scalar Ratio(Cone cone, double[] way) => -Math.Sign(way[0]) * (Equilibrium[cone.Normals[0].Unknown] < 0 ? -1 : 1) * cone.Ratio;
}

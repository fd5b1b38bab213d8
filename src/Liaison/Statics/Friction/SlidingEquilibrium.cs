using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>Equilibrium with Coulomb's law in every joint that slips: the friction is on its cone, against the slip.</summary>
internal sealed class SlidingEquilibrium
{
    private const int MostRounds = 80;

    /// <summary>The cones that slip, each with the unit direction of its slip.</summary>
    private readonly List<(Cone Cone, double[] Way)> slips;

    public SlidingEquilibrium(Loading loading, Pose pose)
    {
        var stuck = new Equilibrium(loading, pose);
        slips =
        [
            .. loading
                .Cones.Where(cone => cone.Tangents.Count > 0)
                .Select(cone => (cone, way: cone.IsTooth ? [-1] : WayOf(cone, pose)))
                .Where(slip => slip.way.Any(part => part != 0)),
        ];
        Equilibrium = stuck;

        // |N| is linear along the direction of N, so each round is a step of Newton's method.
        var pressed = slips.ConvertAll(slip => new double[slip.Cone.Normals.Count]);
        for (var settled = slips.Count == 0; !settled; Rounds++)
        {
            Equilibrium =
                Rounds < MostRounds
                    ? stuck.With(slips.SelectMany((slip, i) => Laws(slip.Cone, slip.Way, pressed[i], pose)))
                    : throw new LiaisonException("friction-jams", slips.Select(slip => slip.Cone.Effort.Description).Take(6).ToList());
            var next = slips.ConvertAll(slip => slip.Cone.Normals.Select(share => Equilibrium[share.Unknown]).ToArray().Normalised());
            settled = next.Zip(pressed)
                .All(pair =>
                    pair.First.Zip(pair.Second, (a, b) => Math.Abs(a - b)).Max() < Tolerance.Rank
                    || (Rounds > 0 && pair.First.All(part => part == 0))
                );
            pressed = next;
        }
    }

    public Equilibrium Equilibrium { get; }

    public int Rounds { get; }

    /// <summary>True when each friction is ± f N with one N, so that the equations stay linear in letters.</summary>
    public bool IsLinear => slips.TrueForAll(slip => slip.Cone.IsLinear);

    /// <summary>
    /// The contacts with friction that would have to pull, and the joints that stick but need more friction than they have.
    /// </summary>
    public IEnumerable<Phrase> Warnings =>
        from cone in Equilibrium.Loading.Cones
        let pulls = cone.Pulls(Equilibrium)
        where cone.Joint.Friction is not null && (pulls || cone.IsLeftBy(Equilibrium))
        select pulls ? cone.Pulling : new("friction-slips", cone.Effort.Description);

    /// <summary>A loading whose frictions are written ± f N, with the signs of this pose.</summary>
    public Loading Merged(Loading loading) => LimitLaw.Apply(slips.ConvertAll(LawOf), loading);

    public IEnumerable<Step> Steps() =>
        slips
            .GroupBy(slip => slip.Cone.IsTooth)
            .Select(same =>
                LimitLaw.Table(
                    new(
                        same.Key ? "statics-tooth-slope"
                        : IsLinear ? "friction-slides"
                        : "friction-slides-iterated"
                    ),
                    same.Select(slip => (slip.Cone, slip.Cone.IsLinear ? LawOf(slip).Line : slip.Cone.Limit))
                )
            );

    /// <summary>T + f |N| w = 0 for each tangent, with |N| taken along the side that was last pressed.</summary>
    private static IEnumerable<IEnumerable<(Symbol, double)>> Laws(Cone cone, double[] way, double[] pressed, Pose pose) =>
        cone.Tangents.Select(
            (tangent, j) =>
                cone
                    .Normals.Select((normal, k) => (normal.Unknown, pose.Value(cone.Ratio) * way[j] * pressed[k]))
                    .Append((tangent.Unknown, 1))
        );

    /// <summary>Where a joint only stops to turn back, friction is taken as it is an instant later.</summary>
    private static double[] WayOf(Cone cone, Pose pose)
    {
        var mechanism = pose.Mechanism;
        double[] Rates(int order) => [.. mechanism.Inputs.Select(input => pose[input.Symbol.Derived(order)])];
        var rates = Array.Exists(Rates(1), rate => rate != 0) ? Rates(1) : Rates(2);
        var fastest = mechanism.Inputs.Select((input, i) => Math.Abs(rates[i]) / mechanism.Motion.ScaleOf(input)).DefaultIfEmpty(0).Max();
        double[]? At(Pose? moving) =>
            moving is not null && cone.Slip(moving) is var slip && slip.Max(Math.Abs) > Tolerance.Closed * fastest * mechanism.Motion.Size
                ? slip.Normalised()
                : null;
        Pose? Later() =>
            mechanism.Motion.TryAt([.. Rates(0).Select((value, i) => value + (Tolerance.Located * rates[i] / fastest))])
                is { IsDeadPoint: false } position
                ? new(mechanism, position, rates, null)
                : null;
        return (fastest == 0 || !cone.CanSlip ? null : At(pose.Moving(rates)) ?? At(Later())) ?? [0];
    }

    private LimitLaw LawOf((Cone Cone, double[] Way) slip) =>
        LimitLaw.Slipping(slip.Cone, Equilibrium[slip.Cone.Normals[0].Unknown] < 0 ? slip.Way[0] : -slip.Way[0]);
}

using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>
/// Willis's method, up to the equations between the speeds that matter: one law for each mesh, seen from its carrier; then the laws on
/// one carrier multiplied together, which removes the planets and the lay shafts.
/// </summary>
internal sealed class TrainLaws
{
    private readonly Mechanism mechanism;

    /// <param name="kept">The speeds not to eliminate.</param>
    /// <param name="start">The body from which to read the train.</param>
    public TrainLaws(Mechanism mechanism, IReadOnlyCollection<Symbol> kept, Body start)
    {
        this.mechanism = mechanism;
        var all = Oriented(
            [.. mechanism.Gearing.Meshes.Select(mesh => SpeedLaw.Of(mechanism.Gearing, mesh)), .. Shafting.Closing.SelectMany(OfLoop)],
            start
        );
        Written = Pruned(all.FindAll(law => !law.Equation.IsZero), kept);
        Reduced = Pruned(Chained(Written, kept), kept);
        Meshes = [.. Written.SelectMany(law => law.Meshes).Select(mesh => mesh.Signed())];
    }

    /// <summary>One for each mesh, screw or guide that bears on the kept speeds.</summary>
    public List<SpeedLaw> Written { get; }

    /// <summary>What is left to solve.</summary>
    public List<SpeedLaw> Reduced { get; }

    /// <summary>Those that bear on the kept speeds.</summary>
    public List<Mesh> Meshes { get; }

    public List<Symbol> Unknowns => field ??= [.. Shafting.Speeds.Select(speed => speed.Letter)];

    public IReadOnlyList<Phrase> Notes =>
        [
            .. Meshes
                .Where(mesh => mesh.IsAssumed)
                .GroupBy(mesh => mesh.Carrier)
                .Select(same => new Phrase("gear-carrier-assumed", same.Key.Name, same.Select(mesh => mesh.Joint.Description).ToList())),
        ];

    private Shafting Shafting => mechanism.Gearing.Shafting;

    private static string KindKey(Mesh mesh) =>
        mesh switch
        {
            { IsBelt: true, Given.IsCrossed: true } => "gear-kind-crossed",
            _ when mesh.IsBelt || mesh.Joint.Type != Transmissions.Gear => "gear-kind-" + mesh.Joint.Type.Name,
            { IsParallel: false } => "gear-kind-bevel",
            { Given.IsInternal: true } => "gear-kind-internal",
            _ => "gear-kind-external",
        };

    public IEnumerable<Step> Steps()
    {
        var moving = Meshes.Exists(mesh => !mesh.Carrier.IsGround);
        var welded = mechanism
            .Bodies.GroupBy(Shafting.PartOf)
            .Where(part => part.Count() > 1)
            .Select(part => new Phrase("gear-welded", part.Select(body => body.Name).ToList()));
        if (Meshes.Count > 0)
        {
            yield return new(
                welded.Aggregate(Phrase.Empty, (all, one) => all.Then(one)).Then(new(moving ? "gear-find-carriers" : "gear-fixed-axes"))
            )
            {
                Table =
                [
                    [
                        new Phrase("gear-column-mesh"),
                        new Phrase("gear-column-sizes"),
                        new Phrase("gear-column-kind"),
                        new Phrase("gear-column-carrier"),
                    ],
                    .. Meshes.Select(mesh => (object[])[mesh.Name, Sizes(mesh), new Phrase(KindKey(mesh)), mesh.Carrier.Name]),
                ],
            };
            var reason = Meshes
                .Select(SignRule)
                .DistinctBy(rule => rule.Key)
                .Aggregate(new Phrase(moving ? "gear-willis" : "gear-no-slip"), (all, rule) => all.Then(rule));
            yield return new(reason.Then(Axes()), [.. Written.Where(law => law.Meshes.Count > 0)]);
        }

        if (Written.FindAll(law => law.Meshes.Count == 0) is [_, ..] guided)
        {
            yield return new(new(guided.Exists(law => !law.From.Value.IsZero) ? "gear-screw-law" : "gear-guides"), [.. guided]);
        }

        if (Reduced.FindAll(law => law.Factors.Count > 1) is [_, ..] chained)
        {
            yield return new(new(moving ? "gear-chain-on-carrier" : "gear-chain"), [.. chained]);
        }
    }

    /// <summary>
    /// In letters; but two ways from one wheel to another lock a train, unless the file's tooth counts make them agree.
    /// </summary>
    /// <param name="moves">Says that a solution leaves the train the motion that is wanted.</param>
    public LinearSystem Solved(List<SpeedLaw> laws, IReadOnlyCollection<Symbol> keepFree, Func<LinearSystem, bool> moves)
    {
        LinearSystem Solve(Func<Scalar, bool>? vanishes) => new(laws.Select(law => law.Equation), Unknowns, vanishes, keepFree);
        return Solve(null) is var inLetters && moves(inLetters) ? inLetters : Solve(Vanishes);
    }

    public bool Vanishes(Scalar scalar) =>
        !scalar.Symbols.Intersect(Unknowns).Any() && mechanism.HasValues(scalar) && mechanism.Pose.Vanishes(scalar);

    /// <summary>A sum of speeds, each with its coefficient.</summary>
    public Expr Gathered(Scalar sum) => Gathered(sum, Unknowns.OrderBy(speed => speed.Rank));

    public static Expr Gathered(Scalar sum, IEnumerable<Symbol> letters) =>
        Blackboard.PositiveFirst(
            Expr.Add(
                letters
                    .Where(sum.Holds)
                    .Select(letter =>
                        sum.Partial(letter) is var factor && factor.Sign < 0
                            ? -((-factor).ToExpr() * letter.ToExpr())
                            : factor.ToExpr() * letter.ToExpr()
                    )
            )
        );

    /// <summary>The refusal of a speed that can only be zero. Its cause is the first mesh that takes the motion away.</summary>
    public LiaisonException Stuck(RelativeSpeed motion)
    {
        var gearing = mechanism.Gearing;
        var culprit = gearing
            .Meshes.Where(
                (_, i) =>
                    !motion.Value.IsZero
                    && new LinearSystem(gearing.Meshes.Take(i + 1).Select(gearing.LawOf), Unknowns).Resolve(motion.Value).IsZero
            )
            .FirstOrDefault();
        return culprit is null
            ? new("gear-input-fixed", motion)
            : culprit.Joint.Place.Refuse("gear-locked", motion, culprit.Joint.Description);
    }

    private static Phrase Sizes(Mesh mesh) =>
        mesh.HasRack ? new("verbatim", mesh.First.Size) : new("gear-pair", mesh.First.Size, mesh.Second.Size);

    private static Phrase SignRule(Mesh mesh) => new(KindKey(mesh) + "-sign");

    /// <summary>Says which way each speed is positive, when the axes are not all parallel.</summary>
    private Phrase? Axes() =>
        Meshes.TrueForAll(mesh => mesh.IsParallel)
            ? null
            : new(
                "gear-axes",
                Meshes
                    .SelectMany(mesh => mesh.Wheels)
                    .DistinctBy(wheel => wheel.Body)
                    .OrderBy(wheel => wheel.Body.Index)
                    .GroupBy(wheel => wheel.Axis.ToString())
                    .Select(same => new Phrase("gear-axis-of", same.First().Axis, string.Join(", ", same.Select(wheel => wheel.Body))))
                    .ToList()
            );

    /// <summary>
    /// What a hinge that closes a loop imposes whatever the lengths: no turn but about its axis, and its law along that axis.
    /// </summary>
    private IEnumerable<SpeedLaw> OfLoop(Hinge hinge)
    {
        var (body, observer, spin) = (hinge.Second, hinge.First, Shafting.Spin(hinge.Second, hinge.First));
        SpeedLaw Still(Scalar speed, bool isSlide) => new(new(body, observer, isSlide, 0), new(body, observer, isSlide, speed), [1], []);
        var turn = spin.Dot(hinge.Axis);
        var across = (hinge.Turns ? spin - (turn * hinge.Axis) : spin).Components(mechanism.Ground.Basis);
        var laws = across.Select(component => Still(component, isSlide: false)).ToList();
        if (hinge.Type != JointType.Cylindrical && hinge.Turns && Array.TrueForAll(across, component => component.IsZero))
        {
            var slide = Shafting.Glide(body, observer).Dot(hinge.Axis);
            laws.Add(
                hinge.Type == JointType.Helical && !turn.IsZero
                    ? new(new(body, observer, false, turn), new(body, observer, true, slide), [hinge.Joint.Pitch! / (2 * Scalar.Pi)], [])
                    : Still(slide, isSlide: true)
            );
        }

        return laws.Where(law => law.Equation.IsConstant);
    }

    /// <summary>Each law read away from the start, as a teacher goes from the driving wheel to the driven.</summary>
    private List<SpeedLaw> Oriented(List<SpeedLaw> laws, Body start)
    {
        string Name(Body body) => Shafting.PartOf(body).Name;
        var edges = laws.SelectMany(law =>
                ((string, string)[])[(Name(law.From.Body), Name(law.To.Body)), (Name(law.From.Body), law.From.Observer.Name)]
            )
            .ToList();
        double Cost(int edge) =>
            edges[edge].Item1 == mechanism.Ground.Name || edges[edge].Item2 == mechanism.Ground.Name ? 1000
            : edge % 2 == 0 ? 1
            : 2.5;
        var reached = new Graph(edges).Tree(Name(start), Cost).Keys.ToList();
        int Distance(RelativeSpeed motion) => reached.IndexOf(Name(motion.Body)) is >= 0 and var place ? place : int.MaxValue;
        return
        [
            .. laws.Select(law => law.Meshes.Count > 0 && Distance(law.To) < Distance(law.From) ? law.Reversed : law)
                .OrderBy(law => Distance(law.From)),
        ];
    }

    /// <summary>A law that holds a speed found nowhere else only gives that speed.</summary>
    private List<SpeedLaw> Pruned(List<SpeedLaw> laws, IReadOnlyCollection<Symbol> kept)
    {
        var (left, free) = (laws.ToList(), Unknowns.Except(kept).ToHashSet());
        for (var removed = 1; removed > 0;)
        {
            var lone = left.SelectMany(law => law.Equation.Symbols)
                .CountBy(letter => letter)
                .Where(use => use.Value == 1 && free.Contains(use.Key))
                .Select(use => use.Key)
                .ToHashSet();
            removed = left.RemoveAll(law => law.Equation.Symbols.Any(lone.Contains));
        }

        return left;
    }

    private List<SpeedLaw> Chained(List<SpeedLaw> laws, IReadOnlyCollection<Symbol> kept)
    {
        var left = laws.ToList();
        foreach (var speed in Unknowns.Except(kept))
        {
            var around = left.FindAll(law => law.Holds(speed));
            var leaving = around.Where(law => !law.Ratio.IsZero).Select(law => law.From.Value.Holds(speed) ? law : law.Reversed).ToList();
            if (
                around.Count > 1
                && leaving.Count == around.Count
                && leaving.TrueForAll(law => law.From.Value == leaving[0].From.Value && !law.To.Value.Holds(speed))
            )
            {
                var place = left.IndexOf(around[0]);
                left.RemoveAll(law => law.Holds(speed));
                left.InsertRange(place, leaving.Skip(1).Select(leaving[0].Reversed.Then).Where(law => !law.Equation.IsZero));
            }
        }

        // Several planets say the same thing.
        return [.. left.DistinctBy(law => law.Equation.Key)];
    }
}

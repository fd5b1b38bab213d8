using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>A torque or a force from outside, on one motion.</summary>
internal sealed record ShaftLoad(RelativeSpeed Speed, Symbol Effort)
{
    public Unit Unit => Speed.IsSlide ? Units.Newton : Units.NewtonMetre;
}

/// <summary>The one unknown of a mesh or a screw: a tangential force or a thrust; or, with no module, a torque for each tooth.</summary>
internal sealed record MeshEffort(SpeedLaw Law, Symbol Effort)
{
    public Mesh? Mesh => Law.Meshes is [var mesh] ? mesh : null;

    public bool IsPerTooth => Law.Meshes is [{ HasRack: false } mesh] && mesh.Given.RadiusOf(1) is null;

    /// <summary>The torque on one of its wheels for a unit of the unknown. A rack's levers are radii already.</summary>
    public Scalar LeverOn(Body body) =>
        (Mesh!.HasRack ? 1 : Mesh.Given.RadiusOf(1) ?? 1) * (Mesh.First.Body == body ? Mesh.First : Mesh.Second).Lever;
}

/// <summary>
/// The statics of a train at steady speed. A mesh acts on each wheel through the same lever as in its law of speeds, which is why a
/// perfect one spends no power.
/// </summary>
internal sealed class TrainBalance
{
    private readonly Mechanism mechanism;
    private readonly LinearSystem motion;

    public TrainBalance(Mechanism mechanism, string input, IEnumerable<string> outputs)
    {
        this.mechanism = mechanism.RequireMeshes();
        Loads =
        [
            .. outputs
                .Prepend(input)
                .Select(mechanism.FindSpeed)
                .Select(
                    (relative, i) =>
                        new ShaftLoad(
                            relative,
                            Letter(relative.IsSlide ? "F" : "C", Notations.Label(relative.Body.Name), PrintOrder.ShaftEfforts + i)
                        )
                ),
        ];
        Laws = new(mechanism, [.. Loads.SelectMany(load => load.Speed.Value.Symbols)], Input.Speed.Body);
        Efforts =
        [
            .. Laws
                .Written.Select((law, i) => new MeshEffort(law, Letter("F", Between(law), PrintOrder.MeshEfforts + i)))
                .Select(effort =>
                    effort.IsPerTooth ? effort with { Effort = Letter("q", Between(effort.Law), effort.Effort.Rank) } : effort
                ),
        ];
        motion = Laws.Solved(Laws.Written, Input.Speed.Value.Symbols, solution => !solution.Resolve(Input.Speed.Value).IsZero);
        if (SpeedOf(Input.Speed).IsZero)
        {
            throw Laws.Stuck(Input.Speed);
        }
    }

    public TrainLaws Laws { get; }

    /// <summary>The input's first.</summary>
    public IReadOnlyList<ShaftLoad> Loads { get; }

    public ShaftLoad Input => Loads[0];

    public IReadOnlyList<MeshEffort> Efforts { get; }

    /// <summary>Says what q is, where there is one.</summary>
    public Phrase? Legend => Efforts.Any(effort => effort.IsPerTooth) ? new("gear-torque-per-tooth") : null;

    public static Symbol Letter(string stem, Expr index, int rank, int sign = 0) =>
        Symbol.Constant($"{stem}#{index}#{rank}", sign, rank, new Notation(stem + "(#0)", LatexPrinter.Of(stem) + "_{#0}", index));

    /// <summary>The index of a mesh's letters: its two bodies.</summary>
    public static Notation Between(SpeedLaw law)
    {
        Body[] pair = [law.From.Body, law.Meshes.Count > 0 ? law.To.Body : law.To.Observer];
        Expr[] labels = [.. pair.OrderBy(body => body.Index).Select(body => Notations.Label(body.Name))];
        return new("#0,#1", Array.TrueForAll(pair, body => body.Name.Length == 1) ? "#0#1" : "#0,#1", labels);
    }

    public Scalar SpeedOf(RelativeSpeed relative) => motion.Resolve(relative.Value);

    /// <summary>One equation for each speed: the power of all the efforts when that speed alone is not zero.</summary>
    /// <param name="shareOf">The share of its torque that a wheel gets from a mesh: less than 1 for a driven wheel, with losses.</param>
    /// <returns>The equations, and each effort for a unit of the input's. Of several paths for the power, one takes it all.</returns>
    public (List<Expr> Equations, Func<Symbol, Scalar> Share) Solve(Func<MeshEffort, RelativeSpeed, Scalar> shareOf)
    {
        Scalar Work(MeshEffort effort, RelativeSpeed relative) =>
            shareOf(effort, relative) * effort.LeverOn(relative.Body) * relative.Value;
        var power = Scalar.Sum(
            Loads
                .Select(load => Scalar.Of(load.Effort) * load.Speed.Value)
                .Concat(
                    Efforts.Select(effort =>
                        Scalar.Of(effort.Effort)
                        * (effort.Mesh is null ? effort.Law.Equation : Work(effort, effort.Law.From) + Work(effort, effort.Law.To))
                    )
                )
        );
        var rows = mechanism
            .Gearing.Shafting.Speeds.Where(speed => power.Holds(speed.Letter))
            .OrderBy(speed => speed.Body.Index)
            .Select(speed => (speed.Body, Sum: power.Partial(speed.Letter)))
            .ToList();
        var inner = Efforts.Select(effort => effort.Effort).ToList();
        List<Symbol> letters = [.. Loads.Select(load => load.Effort), .. inner];
        var system = new LinearSystem(rows.Select(row => row.Sum), letters[1..], keepFree: inner);
        var drive = Scalar.Of(Input.Effort);
        if (system.Conditions.Any(condition => !Laws.Vanishes(condition / drive)))
        {
            throw new LiaisonException("gear-torque-few", Input.Speed.Body.Name);
        }

        if (Loads.Skip(1).Any(load => system.Free.Any(system[load.Effort].Holds)))
        {
            throw new LiaisonException("gear-torque-many", Input.Speed.Body.Name);
        }

        Expr Written((Body Body, Scalar Sum) row) =>
            new Notation(
                "#0: #1",
                @"#0:\quad #1",
                Binding.Relation,
                Notations.Label(row.Body.Name),
                Expr.Equal(TrainLaws.Gathered(row.Sum, letters), (Expr)0)
            );
        return (rows.ConvertAll(Written), effort => system[effort].Substitute(letter => system.Free.Contains(letter) ? 0 : null) / drive);
    }
}

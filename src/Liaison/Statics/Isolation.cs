using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>A set of bodies cut free. It shows the list of its external actions (BAME); each method is one move on paper.</summary>
public sealed class Isolation : IReadable
{
    internal Isolation(Loading loading, IReadOnlyList<Body> bodies) => (Loading, Bodies) = (loading, bodies);

    internal Loading Loading { get; }

    internal IReadOnlyList<Body> Bodies { get; }

    internal Mechanism Mechanism => Loading.Mechanism;

    internal List<(Effort Effort, int Sign)> Actions => Loading.On(Bodies);

    private Phrase Title => new("isolation-title", Theorem.Named(Bodies));

    private List<Symbol> Unknowns => [.. Actions.SelectMany(entry => entry.Effort.Shares).Select(share => share.Unknown).Distinct()];

    /// <summary>The same isolation, using what is known of a two-force member: its force lies along the line of its two joints.</summary>
    public Isolation Knowing(params string[] member)
    {
        var set = ReadBodies(Mechanism, member);
        var found = TwoForceMember.Find(Loading, set, EffortSolver.Ordinary(Mechanism))
            ?? throw new LiaisonException(
                "isolation-not-two-forces",
                Theorem.Named(set),
                Loading.On(set).ConvertAll(entry => entry.Effort.Description)
            );
        return new(found.ApplyTo(Loading), Bodies);
    }

    /// <summary>Each wrench, moved to one point so that they can be added.</summary>
    public Derivation At(string point) => new(Title, [Moved(Mechanism.Points.Find(point))]);

    /// <summary>The resultant theorem (TRS), as vectors and then on each axis.</summary>
    public Derivation Resultant() => new(Title, Whole(null, null));

    /// <summary>The resultant theorem along one axis.</summary>
    public Answer Resultant(string axis) => OnAxis(null, axis);

    /// <summary>The moment theorem (TMS) at a point, as vectors and then on each axis.</summary>
    public Derivation MomentAbout(string point) => new(Title, Whole(Mechanism.Points.Find(point), null));

    /// <summary>The moment theorem about one axis through a point.</summary>
    public Answer MomentAbout(string point, string axis) => OnAxis(point, axis);

    /// <summary>The whole principle at a point: the wrenches moved there, every scalar equation in a basis, and what they give.</summary>
    public Derivation Equations(string point, string? basis = null)
    {
        var (at, axes) = (Mechanism.Points.Find(point), basis is null ? null : Mechanism.FindBasis(basis));
        var (unknowns, pose) = (Unknowns, EffortSolver.Ordinary(Mechanism));
        var equations = Projections(null, axes)
            .Concat(Projections(at, axes))
            .Select(theorem => Scalar.Sum(theorem.Terms(Loading).Select(entry => entry.Term)));
        var system = new LinearSystem(equations, unknowns, IsolationSteps.Vanishing(Loading, pose));
        var solved = unknowns.FindAll(unknown => !system[unknown].Symbols.Intersect(system.Free).Any());
        var open = unknowns.Except(solved).ToList();
        Step[] outcome =
        [
            .. solved.Count > 0
                ?
                [
                    Step.Result(
                        new("isolation-solved"),
                        Notations.System(solved.ConvertAll(unknown => Expr.Equal(unknown, system[unknown])))
                    ),
                ]
                : (Step[])[],
            .. open.Count > 0 ? [new(new("isolation-left", open))] : (Step[])[],
            .. system.Conditions.Select(condition => new Step(new("isolation-condition"), Expr.Equal(condition, (Expr)0))),
        ];
        return new(Title, [Moved(at), .. Whole(null, axes).Skip(1), .. Whole(at, axes).Skip(1), .. outcome]);
    }

    public string ToMarkdown() => Inventory().ToMarkdown();

    public override string ToString() => Inventory().ToString();

    /// <summary>Names or titles, also written together: <c>2+3</c>, <c>{2, 3}</c>.</summary>
    internal static List<Body> ReadBodies(Mechanism mechanism, IEnumerable<string> names)
    {
        var bodies = names
            .SelectMany(name =>
                mechanism.Bodies.Any(body => body.Name == name)
                    ? [name]
                    : name.Split(['+', ',', ';', '∪', '{', '}'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            )
            .Select(mechanism.FindBody)
            .Distinct()
            .OrderBy(body => body.Index)
            .ToList();
        return bodies switch
        {
            [] => throw new LiaisonException("isolation-empty"),
            [{ IsGround: true } ground, ..] => throw new LiaisonException("isolation-ground", ground.Name),
            _ => bodies,
        };
    }

    internal static Vector ReadAxis(Mechanism mechanism, string text) =>
        mechanism.Scope.ReadVector(text) is { IsZero: false } axis ? axis : throw new LiaisonException("isolation-no-axis");

    internal Answer OnAxis(string? point, string axis)
    {
        var theorem = new Theorem(Bodies, point is null ? null : Mechanism.Points.Find(point), ReadAxis(Mechanism, axis));
        if (
            Mechanism.PlaneNormal is { } normal
            && !(theorem.Point is null ? theorem.Axis.Dot(normal).IsZero : theorem.Axis.Cross(normal).IsZero)
        )
        {
            throw new LiaisonException("isolation-out-of-plane", normal);
        }

        var terms = theorem.Terms(Loading);
        var total = Scalar.Sum(terms.Select(entry => entry.Term));
        var equation = EffortNotations.Balance(terms.Select(entry => entry.Term));
        var unknowns = Unknowns.FindAll(total.Holds);
        var outcome = unknowns switch
        {
            [] => new Step(new(total.IsZero ? "isolation-says-nothing" : "isolation-no-unknown")),
            [var only] => Step.Result(new("isolation-one-unknown"), Expr.Equal(only, new LinearSystem([total], [only])[only])),
            _ => new(new("isolation-several", unknowns.Count, unknowns)),
        };
        var table = IsolationSteps.Inventory(terms.Select(entry => (entry.Effort, entry.Sign, (IFormula)entry.Term))).Table;
        return new(Mechanism, Phrase.Empty, [new(theorem.Description, equation) { Table = table }, outcome])
        {
            Subject = theorem.Subject,
            Literal = equation,
            Needs = [],
        };
    }

    private Derivation Inventory()
    {
        var (unknowns, equations) = (Unknowns, Loading.Axes.Forces.Length + Loading.Axes.Moments.Length);
        var inner = Loading
            .Efforts.Where(effort => Bodies.Contains(effort.On) && effort.SignOn(Bodies) == 0)
            .Select(effort => effort.Description)
            .Distinct()
            .ToList();
        var member = TwoForceMember.Find(Loading, Bodies, EffortSolver.Ordinary(Mechanism));
        var list = new Step(new("statics-inventory"))
        {
            Table =
            [
                FullSystem.Headings("action", "through", "wrench"),
                .. Actions.Select(entry =>
                    (object[])
                        [
                            entry.Effort.NameOf(entry.Sign),
                            entry.Effort.Description,
                            (entry.Sign * entry.Effort.Screw).AsVectors(entry.Effort.At),
                        ]
                ),
            ],
        };
        var count = new Phrase(unknowns.Count > equations ? "isolation-too-many" : "isolation-enough", unknowns.Count, equations);
        return new(
            Title,
            [
                list,
                new(count.Then(inner.Count > 0 ? new("isolation-internal", inner) : null)),
                .. member is null ? (Step[])[] : [member.ToStep()],
            ]
        );
    }

    private Step Moved(string point) =>
        new(new("isolation-moved", Notations.Point(point)))
        {
            Table =
            [
                FullSystem.Headings("action", "lever", "wrench"),
                .. Actions.Select(entry =>
                    (object[])
                        [
                            entry.Effort.NameOf(entry.Sign),
                            entry.Effort.At is { } at && at != point && entry.Effort.Screw.Resultant.Parts.Count > 0
                                ? Expr.Equal(Notations.Between(point, at), entry.Effort.LeverFrom(point, Mechanism))
                                : "",
                            (
                                entry.Sign * entry.Effort.Screw with { Moment = entry.Effort.Reduce(entry.Effort.Screw, point, Mechanism) }
                            ).AsVectors(point),
                        ]
                ),
            ],
        };

    private List<Step> Whole(string? point, Basis? basis)
    {
        var vectors = Actions
            .Select(entry => entry.Sign * entry.Effort.Reduce(entry.Effort.Screw, point, Mechanism))
            .Where(vector => vector.Parts.Count > 0)
            .ToList();
        var theorems = Projections(point, basis);
        var name = point is null ? new Phrase("isolation-resultant") : new("isolation-moment", Notations.Point(point));
        return
        [
            new(
                name,
                Expr.Equal(
                    EffortNotations.Total(point),
                    vectors.Count == 0 ? Notations.ZeroVector : Expr.Add(vectors.Select(vector => vector.ToExpr())),
                    Notations.ZeroVector
                )
            ),
            new(
                new("isolation-projected", EffortNotations.Total(point), theorems.ConvertAll(theorem => theorem.Axis)),
                Notations.System(
                    theorems.ConvertAll(theorem => EffortNotations.Balance(theorem.Terms(Loading).Select(entry => entry.Term)))
                )
            ),
        ];
    }

    /// <param name="basis">By default, the one in which the equations are shortest.</param>
    internal List<Theorem> Projections(string? point, Basis? basis)
    {
        var total = Vector.Sum(Actions.Select(entry => entry.Sign * entry.Effort.Reduce(entry.Effort.Screw, point, Mechanism)));
        basis ??= total
            .Bases.Prepend(Mechanism.Ground.Basis)
            .MinBy(candidate => total.Components(candidate).Sum(component => component.TermCount))!;
        return
        [
            .. Enumerable
                .Range(0, 3)
                .Select(axis => basis[axis])
                .Where(axis => Mechanism.PlaneNormal is not { } normal || axis.Dot(normal).IsZero == point is null)
                .Select(axis => new Theorem(Bodies, point, axis)),
        ];
    }
}

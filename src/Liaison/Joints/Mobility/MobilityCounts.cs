using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;
using static Liaison.Joints.JointWords;

namespace Liaison.Joints;

/// <summary>The whole numbers of a mechanism: its loops, unknowns and rank, its mobility and its hyperstatism.</summary>
internal sealed class MobilityCounts(JointSystem system)
{
    private const int MostJointsListed = 20;

    private static readonly Expr Gamma = new Name("gamma"),
        M = new Name("m"),
        H = new Name("h");
    private static readonly Expr Ic = new Name("I_c"),
        Ec = new Name("E_c"),
        Rc = new Name("r_c");
    private static readonly Expr Is = new Name("I_s"),
        Es = new Name("E_s"),
        Rs = new Name("r_s");
    private static readonly Expr JointCount = new Name("L"),
        BodyCount = new Name("p");

    private Mechanism Mechanism => system.Mechanism;

    private int LoopCount => Mechanism.Joints.Count - Mechanism.Bodies.Count + 1;

    // A transmission forbids one motion, as a point contact does. Its other freedoms are unknowns that its own loop settles.
    private int Hidden => (system.Dimension - 1) * system.Transmissions.Count;

    private int UnknownCount => system.Unknowns.Count + Hidden;

    private int EquationCount => system.Dimension * LoopCount;

    private int RankFound => system.Range.Dimension + Hidden;

    public Answer Loops()
    {
        var loops = new JointNetwork(Mechanism, Mechanism.Joints).Loops;
        var listed = loops.Select(
            (loop, i) => (IReadOnlyList<object>)[i + 1, JointNetwork.NameOf(loop), loop.ConvertAll(link => Label(Mechanism, link.Joint))]
        );
        return Whole(
            Gamma,
            "loops-title",
            other => new MobilityCounts(other).LoopCount,
            [
                new(new("loops-graph", Mechanism.Bodies.Count, Mechanism.Joints.Count)) { Table = JointRows(joint => []) },
                Step.Result(new("loops-formula"), Cyclomatic()),
                loops.Count == 0
                    ? new(new("loops-open"))
                    : new(new("loops-listed")) { Table = [Headings("joints-loop", "joints-bodies", "joints-joints"), .. listed] },
            ]
        );
    }

    public Answer Unknowns()
    {
        var total = Step.Result(new("unknowns-total"), Equal(Ic, UnknownCount));
        return Whole(Ic, "unknowns-title", other => new MobilityCounts(other).UnknownCount, [CountUnknowns(), total]);
    }

    public Answer Rank()
    {
        var steps = Ranking();
        return Whole(
            Rc,
            "rank-title",
            other => new MobilityCounts(other).RankFound,
            [.. steps[..^1], steps[^1] with { IsResult = true }],
            Remarks()
        );
    }

    public Answer Mobility()
    {
        var total = Step.Result(new("mobility-result"), Equal(M, Ic - Rc, Minus(UnknownCount, RankFound), system.Mobility));
        return Whole(M, "mobility-title", other => other.Mobility, [.. Ranking(), total, .. Naming()], Remarks());
    }

    /// <summary>The useful mobilities alone, or the internal ones.</summary>
    public Answer Mobility(bool useful)
    {
        int Count(JointSystem other) => Mobilities.Of(other).Count(mobility => mobility.IsUseful == useful);
        var (subject, all) = (new Name(useful ? "m_u" : "m_i"), Mobility());
        var steps = all
            .Steps.Select(step => step with { IsResult = false })
            .Append(Step.Result(new("mobility-part"), Equal(subject, Count(system))));
        return Whole(subject, "mobility-title", Count, steps, all.Notes);
    }

    public Answer Hyperstatism()
    {
        var (m, h, (efforts, rank)) = (system.Mobility, system.Hyperstatism, system.StaticCount());
        var equations = system.Dimension * (Mechanism.Bodies.Count - 1);
        return Whole(
            H,
            "hyperstatism-title",
            other => other.Hyperstatism,
            [
                .. Ranking(),
                new(new("mobility-result"), Equal(M, Ic - Rc, Minus(UnknownCount, RankFound), m)),
                Step.Result(
                    new(h == 0 ? "hyperstatism-none" : "hyperstatism-result"),
                    Equal(H, Ec - Rc, Minus(EquationCount, RankFound), h)
                ),
                new(
                    new("hyperstatism-static", system.Dimension),
                    Row(Equal(Is, efforts), Equal(Es, system.Dimension * (BodyCount - 1), equations), Equal(Rs, rank)),
                    Row(Equal(H, Is - Rs, efforts - rank), Equal(M, Es - Rs, equations - rank))
                ),
                .. h == 0 ? [] : Conditions(),
            ],
            Remarks()
        );
    }

    private static Expr Equal(params Expr[] sides) => Expr.Equal(sides);

    private static Sum Minus(int a, int b) => new([a, new Negation(b)]);

    private Expr Cyclomatic() =>
        Equal(Gamma, JointCount - BodyCount + 1, Minus(Mechanism.Joints.Count, Mechanism.Bodies.Count) + 1, LoopCount);

    private Answer Whole(
        Expr subject,
        string title,
        Func<JointSystem, int> count,
        IEnumerable<Step> steps,
        IEnumerable<Phrase>? notes = null
    )
    {
        var (value, here) = (count(system), system.Geometry.Pose);
        return new(Mechanism, new(title, new Phrase(system.Geometry.Plane is null ? "joints-in-space" : "joints-in-plane")), steps)
        {
            Subject = subject,
            Literal = value,
            Exact = (Scalar)value,
            ValueAt = pose => new CountValue(pose == here ? value : count(new(pose))),
            Needs = [],
            Notes = [.. notes ?? []],
        };
    }

    private int FreedomsOf(Joint joint) => joint.IsStandard ? system.IndicesOf(joint).Count() : system.Dimension - 1;

    /// <summary>A row for each joint, with further cells; nothing when there are too many to read.</summary>
    private List<IReadOnlyList<object>> JointRows(Func<Joint, object[]> more, params string[] headings) =>
        Mechanism.Joints.Count > MostJointsListed
            ? []
            :
            [
                Headings(["joints-joint", "joints-bodies", "joints-type", .. headings]),
                .. Mechanism.Joints.Select(joint => (object[])[.. Cells(Mechanism, joint), .. more(joint)]),
            ];

    private Step CountUnknowns()
    {
        var terms = Mechanism
            .Joints.CountBy(FreedomsOf)
            .Select(same => same.Value == 1 ? same.Key : (Expr)new Product([same.Value, same.Key]));
        var reason = new Phrase(system.Geometry.Plane is null ? "unknowns-in-space" : "unknowns-in-plane");
        return new(
            reason.Then(system.Transmissions.Count > 0 ? new("unknowns-transmission", system.Dimension - 1) : null),
            Equal(Ic, Expr.Add(terms), UnknownCount)
        )
        {
            Table = JointRows(joint => [FreedomsOf(joint)], "joints-freedoms"),
        };
    }

    private Step[] Ranking() =>
        [
            CountUnknowns(),
            new(new("rank-equations", system.Dimension), Cyclomatic(), Equal(Ec, system.Dimension * Gamma, EquationCount)),
            new(
                new(
                    LoopCount == 0 ? "rank-open"
                        : RankFound == EquationCount ? "rank-full"
                        : "rank-short",
                    EquationCount - RankFound
                ),
                Equal(Rc, RankFound)
            )
            {
                Details = LoopClosure.Outline(system),
            },
        ];

    private IEnumerable<Step> Naming()
    {
        var named = Mobilities.Of(system);
        var useful = named.Count(mobility => mobility.IsUseful);
        var rows = named.Select(mobility =>
            (IReadOnlyList<object>)[mobility.Name, new Phrase(mobility.IsUseful ? "mobility-useful" : "mobility-internal")]
        );
        yield return named.Count == 0
            ? new(new("mobility-none"))
            : new(
                new(Mechanism.Inputs.Count > 0 ? "mobility-named" : "mobility-named-no-input"),
                Row(Equal(new Name("m_u"), useful), Equal(new Name("m_i"), named.Count - useful))
            )
            {
                Table = [Headings("mobility-motion", "mobility-kind"), .. rows],
            };
    }

    private IEnumerable<Step> Conditions()
    {
        var rows = Redundancy.Conditions(system).Select(found => (IReadOnlyList<object>)[found.Joints, found.Effort, found.Requirement]);
        yield return new(new("hyperstatism-conditions"))
        {
            Table = [Headings("joints-joints", "hyperstatism-effort", "hyperstatism-condition"), .. rows],
        };

        foreach (var (i, remedy) in Remedies.Of(system).Index())
        {
            var changes = remedy.Changes.Select(change =>
                (IReadOnlyList<object>)
                    [
                        Label(Mechanism, change.Old),
                        Designation(change.Old, change.Old.At),
                        change.New is null ? new Phrase("remedy-remove") : Designation(change.New, change.New.At),
                    ]
            );
            yield return new(
                new(
                    i > 0 ? "remedy-other"
                        : remedy.Left == 0 ? "remedy-complete"
                        : "remedy-partial",
                    remedy.Left
                )
            )
            {
                Table = [Headings("joints-joint", "remedy-now", "remedy-instead"), .. changes],
            };
        }
    }

    private IEnumerable<Phrase> Remarks()
    {
        if (system.Hyperstatism > 0)
        {
            yield return new("mobility-gruebler", Equal(Ic - Ec, UnknownCount - EquationCount), system.Mobility, system.Hyperstatism);

            // The rank can only fall at a special pose, so a full one needs no second look.
            if (system.Neighbour is { } near ? near.Mobility < system.Mobility : system.FailsSecondOrder())
            {
                yield return system.Neighbour is { } usual
                    ? new("singular-pose", usual.Mobility, usual.Hyperstatism)
                    : new("singular-shaky");
            }
        }

        foreach (var note in system.Geometry.Notes)
        {
            yield return note;
        }
    }
}

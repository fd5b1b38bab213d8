using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>
/// Kinematic closure in letters: the twists round each loop add up to zero, and the linear system gives the velocity law.
/// </summary>
internal sealed class LoopClosure
{
    private const int MostLoops = 8;
    private const int WidestMatrix = 8;

    // In terms: an unknown that is not asked for is left out of the solution when it is longer.
    private const int LongestAside = 16;

    private readonly JointSystem system;
    private readonly List<JointUnknown> unknowns;
    private readonly OrderedDictionary<Symbol, Scalar> rates;
    private readonly List<Symbol> outputs;
    private readonly List<LoopEquations> loops;

    /// <param name="asked">The rate to solve for; by default those of the file's outputs.</param>
    public LoopClosure(JointSystem system, Symbol? asked = null, string? at = null, Basis? basis = null)
    {
        this.system = system.Network.Loops.Count <= MostLoops ? system : throw new LiaisonException("closure-too-many-loops", MostLoops);

        // A planar joint has its form everywhere, and is written where the others are.
        var anywhere = at ?? system.Unknowns.Select(unknown => unknown.At).OfType<string>().FirstOrDefault(Geometry.Origin);
        unknowns = [.. system.Network.Joints.SelectMany(joint => JointUnknown.Of(Geometry, joint, basis: basis, anywhere: anywhere))];
        rates = ParameterRates.Of(Geometry, unknowns);
        if (asked is not null && !rates.ContainsKey(asked))
        {
            throw new LiaisonException("closure-rate-unread", asked);
        }

        var ofFile = Mechanism
            .Outputs.Select(output => output.Symbol.Rate)
            .Where(rate => rates.ContainsKey(rate) && !Mechanism.IsInput(rate));
        outputs = asked is null ? [.. ofFile] : [asked];

        var shared = system
            .Network.Loops.SelectMany(loop => loop)
            .CountBy(link => link.Joint)
            .Where(uses => uses.Value > 1)
            .Select(uses => uses.Key)
            .ToList();
        var wanted = Inputs
            .Concat(outputs)
            .SelectMany(rate => rates[rate].Symbols)
            .Concat(unknowns.Where(unknown => shared.Contains(unknown.Joint)).Select(unknown => unknown.Letter))
            .ToHashSet();
        loops =
        [
            .. system.Network.Loops.Select(loop => new LoopEquations(
                Geometry,
                loop,
                unknowns.ToLookup(unknown => unknown.Joint),
                wanted,
                at,
                basis
            )),
        ];
    }

    private JointGeometry Geometry => system.Geometry;

    private Mechanism Mechanism => system.Mechanism;

    private IEnumerable<Symbol> Inputs => Mechanism.Inputs.Select(input => input.Symbol.Rate).Where(rates.ContainsKey);

    private List<Symbol> Letters => unknowns.ConvertAll(unknown => unknown.Letter);

    /// <summary>The scalar equations, where they are few and short enough to be read.</summary>
    public static List<Step> Outline(JointSystem system)
    {
        var isSmall = system.Network.Loops.Count is 1 or 2 && system.Unknowns.Count <= 14 && JointWork.IsShallow(system.Network.Joints);
        return
            (isSmall ? JointWork.Try(() => new LoopClosure(system).loops) : null) is { } loops
            && loops.SelectMany(loop => loop.Equations).Sum(equation => equation.TermCount) <= 100
            ? loops.ConvertAll(loop => loop.Outline())
            : [];
    }

    /// <summary>The law of each transmission, in the unknowns of the joints.</summary>
    public static Step[] TransmissionSteps(List<Scalar> laws, List<Symbol> unknowns) =>
        laws.Count == 0
            ? []
            :
            [
                new(
                    new("closure-transmissions"),
                    Notations.System(laws.ConvertAll(law => Expr.Equal(JointUnknown.Collected(law, unknowns), (Expr)0)))
                ),
            ];

    /// <summary>The laws of the outputs' rates. The answer is the last one.</summary>
    public Answer Solve()
    {
        var (solved, steps) = Equations();
        var laws = outputs
            .Select(rate => (Rate: rate, Law: solved.Resolve(rates[rate])))
            .Where(law => !solved.Free.Any(law.Law.Holds))
            .ToList();
        steps.AddRange(Solution(solved, isResult: laws.Count == 0));
        steps.AddRange(
            laws.Select(law => Step.Result(new("closure-law", law.Rate), Expr.Equal(law.Rate, Collected(rates[law.Rate]), law.Law)))
        );
        if (laws is not [.., var (subject, formula)])
        {
            return new(Mechanism, new("closure-kinematic-title"), steps) { Notes = [.. Geometry.Notes] };
        }

        return new Answer(Mechanism, new("closure-kinematic-title"), steps)
        {
            Subject = subject.ToExpr(),
            Literal = formula.ToExpr(),
            Exact = formula,
            ValueAt = pose => pose[subject],
            Needs = [subject],
            Unit = Mechanism.UnitOf(subject),
            Notes = [.. Geometry.Notes],
        }.WithNumbers();
    }

    /// <summary>One unknown of a joint, in terms of the inputs' rates.</summary>
    public Answer SolveFor(JointUnknown unknown)
    {
        var (solved, steps) = Equations();
        var (title, subject, law) = (new Phrase("closure-kinematic-title"), unknown.Letter.ToExpr(), solved[unknown.Letter]);
        steps.AddRange(Solution(solved, isResult: false));
        if (law.Symbols.Except(Mechanism.Scope.Letters).Any(letter => !letter.IsVariable))
        {
            return new(Mechanism, title, [.. steps, Step.Result(new("closure-unknown-open", subject))])
            {
                Subject = subject,
                IsUndetermined = true,
            };
        }

        var unit = unknown.HasResultant ? Units.RadianPerSecond : Mechanism.LengthUnit.PerSecond(1);
        return Answer
            .Exactly(Mechanism, title, [.. steps, Step.Result(new("statics-result"), Expr.Equal(subject, law))], subject, law, unit)
            .WithNumbers();
    }

    /// <summary>The scalar system, solved with the inputs' rates as its data, and the steps that write it.</summary>
    private (LinearSystem Solved, List<Step> Steps) Equations()
    {
        var laws = system.Transmissions.Select(LawOf).ToList();
        List<Scalar> equations =
            system.RowCount > 0
                ? [.. loops.SelectMany(loop => loop.Equations), .. laws]
                : throw new LiaisonException("closure-no-loop", Mechanism.Name);

        // A coefficient that vanishes at this pose alone is still a pivot of the law.
        var driven = equations.Concat(Inputs.Select(rate => rates[rate] - Scalar.Of(rate)));
        return (
            new(driven, Letters, Geometry.AlwaysVanishes, Parameters()),
            [Twists(), .. Readings(), .. loops.SelectMany(loop => loop.Steps()), .. TransmissionSteps(laws, Letters), RankOf(equations)]
        );
    }

    private Step[] Solution(LinearSystem solved, bool isResult)
    {
        var lines = Letters
            .Except(solved.Free)
            .Where(letter => isResult || solved[letter].TermCount <= LongestAside)
            .Select(letter => Expr.Equal(letter, JointUnknown.Collected(solved[letter], solved.Free)))
            .ToList();
        var why = (Inputs.Any() ? new("closure-solve", Inputs.ToList()) : Phrase.Empty).Then(
            solved.Free.Count > 0 ? new("closure-free", solved.Free) : null
        );
        return lines.Count == 0 ? [] : [new(why.IsEmpty ? new("closure-all-zero") : why, Notations.System(lines)) { IsResult = isResult }];
    }

    private Expr Collected(Scalar value) => JointUnknown.Collected(value, Letters);

    /// <summary>With no input, the first joints of the file give the parameters.</summary>
    private List<Symbol> Parameters() => Inputs.Any() ? [] : [.. Letters.Take(system.Mobility)];

    private Step Twists() =>
        new(new("closure-twists"))
        {
            Table =
            [
                [new Phrase("joints-joint"), new Phrase("joints-type"), new Phrase("joints-twist")],
                .. system.Network.Joints.Select(joint =>
                    (IReadOnlyList<object>)
                        [
                            JointWords.Label(Mechanism, joint),
                            JointWords.Designation(joint, joint.At),
                            Expr.Equal(
                                LoopEquations.NameOf(Mechanism, joint),
                                JointUnknown.Written(unknowns.FindAll(unknown => unknown.Joint.Equals(joint)))
                            ),
                        ]
                ),
            ],
        };

    private IEnumerable<Step> Readings() =>
        Inputs.Concat(outputs).Select(rate => Expr.Equal(rate, Collected(rates[rate]))).ToList() is [_, ..] lines
            ? [new(new("closure-readings"), JointWords.Row([.. lines]))]
            : [];

    private Scalar LawOf(Joint transmission) =>
        Scalar.Sum(
            from tie in Mechanism.Gearing.MeshOf(transmission).Signed().Shares
            from link in system.Network.Path(Mechanism.Ground, tie.Body)
            from unknown in unknowns.Where(unknown => unknown.Joint.Equals(link.Joint))
            select link.Sign * tie.Wrench.Comoment(Geometry.Moved(unknown.Term, unknown.At, transmission.At ?? Geometry.Origin))
        );

    private Step RankOf(List<Scalar> equations)
    {
        var matrix = Notations.Matrix(
            equations.ConvertAll(equation => (IReadOnlyList<Expr>)Letters.ConvertAll(letter => equation.Partial(letter).ToExpr()))
        );
        var product = new Notation(
            "#0 #1",
            @"#0\,#1",
            matrix,
            Notations.Matrix(Letters.ConvertAll(letter => (IReadOnlyList<Expr>)[letter.ToExpr()]))
        );
        var reason = new Phrase("closure-rank", system.RowCount, unknowns.Count, system.Range.Dimension);
        return new(
            reason,
            JointWords.Row(Expr.Equal(new Name("m"), (Expr)system.Mobility), Expr.Equal(new Name("h"), (Expr)system.Hyperstatism))
        )
        {
            Details = unknowns.Count is > 0 and <= WidestMatrix ? [new(new("closure-matrix"), Expr.Equal(product, (Expr)0))] : [],
        };
    }
}

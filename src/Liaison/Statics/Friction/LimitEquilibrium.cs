using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>
/// The questions on a mechanism at rest with friction. Numbers find out which contacts are at their limit;
/// the equations of that state are then solved in letters.
/// </summary>
internal sealed partial class LimitEquilibrium
{
    // Relative: what the search for a limit leaves, so a smaller force is a contact that has lifted off.
    private const double SearchError = 1e-5;

    private readonly Mechanism mechanism;
    private readonly Loading loading;
    private readonly AdmissibleEquilibria admissible;

    public LimitEquilibrium(Mechanism given)
    {
        given.RequireSound(Role.Geometry, Role.Load, Role.Friction);
        mechanism = given.With(
            given.Inputs.SelectMany(input => ((Symbol, double)[])[(input.Symbol.Rate, 0), (input.Symbol.Derived(2), 0)])
        );
        loading = Loading.Of(mechanism);
        if (loading.Cones.Count == 0)
        {
            throw new LiaisonException("friction-none");
        }

        if (loading.Cones.Any(cone => cone.IsTooth))
        {
            throw new LiaisonException("friction-teeth");
        }

        admissible = new(loading, mechanism.Pose);
    }

    /// <summary>One equilibrium to show, as the value of each unknown: in motion, or else the nearest to holding.</summary>
    public static (Loading Loading, double[] Values) State(Mechanism mechanism)
    {
        if (Loading.IsMoving(mechanism) && Loading.Of(mechanism) is var moving)
        {
            return (moving, EffortSolver.At(moving, mechanism.Pose).Solutions.Values);
        }

        var rest = new LimitEquilibrium(mechanism);
        var stuck = rest.admissible.Stuck is { Exists: true } found ? found : throw rest.admissible.Stuck.Driven();
        return (rest.loading, rest.admissible.Easiest() ?? stuck.Solutions.Values);
    }

    /// <summary>The equilibrium in which an unknown is least (−1) or greatest (1).</summary>
    public (Loading Loading, double[] Values) State(Symbol unknown, int way) =>
        (
            loading,
            admissible.Extreme(unknown, way)
                ?? throw (admissible.Stuck.Exists ? new LiaisonException("friction-never-holds", unknown) : admissible.Stuck.Driven())
        );

    /// <summary>Stick or slip.</summary>
    public Answer Holds()
    {
        var needs = EffortSolver.AllLetters(mechanism);
        mechanism.RequireValues(needs);
        var easiest = admissible.Easiest();
        var values = easiest ?? admissible.Stuck.Solutions.Values;
        var slipping = loading
            .Cones.Where(
                (_, i) => admissible.Used(i, values) > Math.Max(1 + Tolerance.Same, (1 - Tolerance.Located) * admissible.Used(values))
            )
            .Select(cone => cone.Effort.Description)
            .ToList();
        var pulling = loading.Cones.Where(cone => cone.Pulls(admissible.Stuck)).Select(cone => cone.Pulling).ToList();
        Step[] steps = !admissible.Stuck.Exists
            ? [Step.Result(admissible.Stuck.Driven().Cause)]
            :
            [
                LimitLaw.Table(new("friction-suppose"), loading.Cones.Select(cone => (cone, cone.Bound))),
                .. easiest is not null || pulling.Count > 0 ? [Comparison(values, easiest is not null)] : (Step[])[],
                Step.Result(
                    easiest is null ? pulling.DefaultIfEmpty(new("friction-tips")).Aggregate((a, b) => a.Then(b))
                    : slipping.Count > 0 ? new("friction-slips", slipping)
                    : new("friction-sticks")
                ),
            ];
        return new(mechanism, new("friction-holds-title"), steps)
        {
            ValueAt = pose => new YesOrNo(new AdmissibleEquilibria(loading, pose).Needed <= 1 + Tolerance.Same),
            Needs = needs,
        };
    }

    /// <summary>The least (−1) or the greatest (1) value of an unknown for which nothing moves.</summary>
    public Answer Bound(Symbol unknown, int way)
    {
        var sought = SoughtUnknown.Of(unknown, mechanism);
        var subject = new Notation(way < 0 ? "#0_min" : "#0_max", way < 0 ? @"{#0}_{\min}" : @"{#0}_{\max}", unknown.ToExpr());
        var title = new Phrase(way < 0 ? "friction-least-title" : "friction-greatest-title", unknown);
        var (_, values) = State(unknown, way);
        if (admissible.IsUnbounded(unknown, values))
        {
            return new(mechanism, title, [Step.Result(new(way < 0 ? "friction-no-least" : "friction-no-greatest", unknown))])
            {
                Subject = subject,
                Unit = sought.Unit,
                IsUndetermined = true,
            };
        }

        var (reached, laws) = AtLimit(values, 1);
        var limit = laws is null ? null : new Equilibrium(LimitLaw.Apply(laws, loading), mechanism.Pose);
        var column = loading.Columns[unknown];
        var agrees =
            limit is { Exists: true }
            && limit.Determines(unknown)
            && Math.Abs(limit[unknown] - values[column]) * admissible.Stuck.Solutions.Scales[column] <= Tolerance.Located * admissible.Load;
        var isolations = agrees
            ? IsolationSteps.TryFind(loading, sought, EffortSolver.Ordinary(mechanism), all => LimitLaw.Apply(laws!, all))
            : null;
        var literal = isolations?.Literal;
        var needs = EffortSolver.NeedsOf(mechanism, literal);

        // Elsewhere in the motion other contacts may give first, and the formula no longer holds.
        AnswerValue ValueAt(Pose pose)
        {
            var byFormula = literal is null ? double.NaN : pose.Value(literal);
            var isHere = literal is not null && mechanism.Inputs.All(input => pose[input.Symbol] == mechanism.Pose[input.Symbol]);
            var bySearch = isHere ? byFormula : new AdmissibleEquilibria(loading, pose).Limit(unknown, way);
            return Math.Abs(bySearch - byFormula) <= SearchError * Math.Abs(byFormula) ? byFormula : bySearch;
        }

        IEnumerable<Step> solving = literal is null
            ? [new(new("friction-searched"))]
            : isolations!.Steps.SkipLast(1).Append(Step.Result(new("statics-result"), Expr.Equal(subject, literal)));
        var state = LimitLaw.Table(new(way < 0 ? "friction-at-least" : "friction-at-greatest", unknown), reached);
        return new(mechanism, title, [state, .. solving, .. NumberStep.Of(mechanism, subject, ValueAt, sought.Unit, needs)])
        {
            Subject = subject,
            Literal = literal,
            Exact = isolations?.Exact,
            Details = new FrictionLimit(unknown, way),
            ValueAt = ValueAt,
            Needs = needs,
            Unit = sought.Unit,
            Notes = mechanism.MissingValues(EffortSolver.AllLetters(mechanism)).Count > 0 ? [new("friction-typical-values")] : [],
        };
    }

    /// <summary>Both bounds of an unknown.</summary>
    public Answer Range(Symbol unknown)
    {
        Answer[] ends = [Bound(unknown, -1), Bound(unknown, 1)];
        var finite = Array.FindAll(ends, end => !end.IsUndetermined);
        Expr? Between(Func<Answer, Expr?> side) =>
            finite.Length > 0 && Array.TrueForAll(finite, end => side(end) is not null)
                ? new Relation(
                    [.. ends[..1].Intersect(finite).Select(side)!, unknown.ToExpr(), .. ends[1..].Intersect(finite).Select(side)!],
                    "≤"
                )
                : null;
        var inNumbers = Between(end => end.ValueHere is RealValue(var value) ? new Quantity(value, end.Unit).ToExpr() : null);
        var lines = ((Expr?[])[Between(end => end.Literal), inNumbers]).OfType<Expr>().ToList();
        Step[] steps =
        [
            .. ends.SelectMany(end => end.Steps.Take(end.Value is null ? end.StepCount : end.StepCount - 1))
                .Select(step => step with { IsResult = false }),
            Step.Result(new(lines.Count > 0 ? "friction-range" : "friction-always"), lines.Count > 0 ? [Notations.System(lines)] : []),
        ];
        return new(mechanism, new("friction-range-title", unknown), steps)
        {
            Subject = unknown.ToExpr(),
            Details = finite.FirstOrDefault()?.Details,
            ValueAt = pose => new NumberList(Array.ConvertAll(finite, end => end.ValueAt!(pose).AsNumber)),
            Needs = [.. finite.SelectMany(end => end.Needs).Distinct()],
            Unit = ends[0].Unit,
            Notes = [.. finite.Take(1).SelectMany(end => end.Notes)],
        };
    }

    /// <summary>The cones that a solution brings to their limit; and their laws, unless one of them is not linear.</summary>
    /// <param name="scale">The part of its friction that a cone uses at the limit.</param>
    private (List<(Cone Cone, Expr Line)> Reached, List<LimitLaw>? Laws) AtLimit(double[] values, double scale)
    {
        var (reached, laws, isLinear) = (new List<(Cone, Expr)>(), new List<LimitLaw>(), true);
        double ValueOf(Share share) => values[loading.Columns[share.Unknown]];
        foreach (var (i, cone) in loading.Cones.Index())
        {
            List<LimitLaw> own = [];
            if (cone.Normals.All(share => Math.Abs(ValueOf(share)) < SearchError * admissible.Load))
            {
                own =
                [
                    .. cone
                        .Tangents.Concat(cone is { IsOneSided: true, IsRollingResistance: false } ? cone.Normals : [])
                        .Select(share => new LimitLaw(cone, share, null, 0)),
                ];
            }
            else if (admissible.Used(i, values) > (1 - Tolerance.Located) * scale && cone.Tangents.Count > 0)
            {
                isLinear &= cone.IsLinear;
                own = cone.IsLinear ? [LimitLaw.Slipping(cone, ValueOf(cone.Tangents[0]) * ValueOf(cone.Normals[0]))] : [];
                reached.AddRange(cone.IsLinear ? [] : [(cone, cone.Limit)]);
            }

            laws.AddRange(own);
            reached.AddRange(own.Select(law => (cone, law.Line)));
        }

        return (reached, isLinear ? laws : null);
    }

    /// <summary>For each cone, the friction that equilibrium asks for, against what there is.</summary>
    private Step Comparison(double[] values, bool pushes)
    {
        var ordinary = EffortSolver.Ordinary(mechanism);
        Expr Shown(Share share)
        {
            var unit =
                share.IsCouple && loading.Cones.Any(cone => cone.IsRollingResistance && cone.Tangents.Contains(share))
                    ? Units.NewtonMetre
                    : Units.Newton;
            var (value, noise) = (
                values[loading.Columns[share.Unknown]],
                (unit == Units.Newton ? Tolerance.Rank : Tolerance.Closed) * admissible.Load
            );
            var number = new Quantity(Math.Abs(value) > noise ? value : 0, unit);
            var literal =
                admissible.Freedoms == 0
                    ? IsolationSteps.TryFind(loading, new SoughtUnknown(share.Unknown, unit), ordinary, same => same)?.Literal
                    : null;
            return literal is { Size: < 40, IsZero: false }
                ? Expr.Equal(share.Unknown, literal, number)
                : Expr.Equal(share.Unknown, number);
        }

        object Ratio(Cone cone, double part) =>
            cone.Tangents.Count == 0 || !pushes
                ? ""
                : new Quantity(part * mechanism.Pose.Value(cone.Ratio), cone.IsRollingResistance ? mechanism.LengthUnit : Unit.None);
        var rows = loading
            .Cones.Index()
            .Where(entry =>
                pushes || entry.Item.Normals.Concat(entry.Item.Tangents).All(share => admissible.Stuck.Determines(share.Unknown))
            );
        return new(new(admissible.Freedoms == 0 || !pushes ? "friction-determined" : "friction-shared"))
        {
            Table =
            [
                FullSystem.Headings("normal", "tangent", "needed", "available"),
                .. rows.Select(entry =>
                    (object[])
                        [
                            entry.Item.Normals.Select(Shown).ToList(),
                            entry.Item.Tangents.Select(Shown).ToList(),
                            Ratio(entry.Item, admissible.Used(entry.Index, values)),
                            Ratio(entry.Item, 1),
                        ]
                ),
            ],
        };
    }
}

using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>In any motion that perfect joints allow they develop no power, so the powers of the other actions add up to zero.</summary>
internal static class VirtualPower
{
    private const int MostTerms = 60;
    private const int MostFollowers = 8;

    /// <summary>One equation for each input. Null when they do not give the unknown.</summary>
    public static double? ValueAt(Loading loading, Symbol unknown, Pose pose)
    {
        var (mechanism, unknowns) = (pose.Mechanism, loading.Mechanism.Unknowns);
        var loads = loading.Efforts.Where(effort => effort.IsLoad).ToList();
        var pushed = loads.Where(effort => effort.At is not null).SelectMany(effort => (Body?[])[effort.On, effort.From]).OfType<Body>();
        if (pose.State.IsDeadPoint || mechanism.Inputs.Count == 0 || !pushed.All(pose.CanPlace))
        {
            return null;
        }

        var rows = mechanism
            .Inputs.Select(driven =>
            {
                var moving = pose.Moving([.. mechanism.Inputs.Select(input => input == driven ? mechanism.Motion.ScaleOf(input) : 0)]);
                return unknowns
                    .Select(letter =>
                        loads.Sum(effort =>
                            effort
                                .Shares.Where(share => share.Unknown.Equals(letter))
                                .Sum(share => moving.Power(effort.ValueOf(share.Unit, pose), effort.On, effort.From))
                        )
                    )
                    .Append(loads.Sum(effort => moving.Power(effort.GivenValue(pose), effort.On, effort.From)))
                    .ToArray();
            })
            .ToList();
        var (solutions, column) = (new LinearSolutions(rows, unknowns.Count), unknowns.ToList().IndexOf(unknown));
        return solutions.Exist && solutions.Fix(column) ? solutions.Values[column] : null;
    }

    /// <summary>A remark, when virtual power can be had and confirms the value.</summary>
    public static IEnumerable<Phrase> CrossCheck(Equilibrium equilibrium, SoughtEffort sought) =>
        sought.Unknown is { } unknown
        && equilibrium.Pose.Mechanism.Unknowns.Contains(unknown)
        && equilibrium.Pose.Mechanism.MissingValues(EffortSolver.AllLetters(equilibrium.Pose.Mechanism)).Count == 0
        && ValueAt(equilibrium.Loading, unknown, equilibrium.Pose) is { } value
        && value != 0
        && Math.Abs(value - equilibrium[unknown]) <= Tolerance.Rank * Math.Abs(value)
            ? [new("power-agrees", Expr.Equal(unknown, new Quantity(value, sought.Unit)))]
            : [];

    /// <param name="why">Why this method is taken.</param>
    public static Answer? TrySolve(Mechanism mechanism, SoughtEffort sought, Phrase why)
    {
        var (loading, ordinary, unknown) = (Loading.Of(mechanism), EffortSolver.Ordinary(mechanism), sought.Unknown!);
        if (ValueAt(loading, unknown, ordinary) is null)
        {
            return null;
        }

        AnswerValue ValueOf(Pose pose) => ValueAt(loading, unknown, pose) ?? throw new LiaisonException("statics-dead-point");
        var (steps, exact) = InLetters(loading, unknown, ordinary);
        var needs = exact?.Symbols ?? EffortSolver.AllLetters(mechanism);
        var numbers = ValueAt(loading, unknown, mechanism.Pose) is null
            ? []
            : NumberStep.Of(mechanism, sought.Subject, ValueOf, sought.Unit, needs);
        return new(mechanism, new("power-title", unknown), [new(why.Then(new("power-principle"))), .. steps, .. numbers])
        {
            Subject = sought.Subject,
            Literal = exact?.ToExpr(),
            Exact = exact,
            ValueAt = ValueOf,
            Needs = needs,
            Unit = sought.Unit,
        };
    }

    private static (List<Step> Steps, Scalar? Exact) InLetters(Loading loading, Symbol unknown, Pose pose)
    {
        var (mechanism, steps) = (loading.Mechanism, new List<Step>());
        var motion = new ImaginedMotion(mechanism);
        try
        {
            var total = WithClosure(PowerOfLoads(loading, motion, steps), motion, pose, steps);
            var system = new LinearSystem(
                mechanism.Inputs.Select(input => total.Partial(motion.RateOf(input))),
                mechanism.Unknowns,
                value => !value.Symbols.Intersect(mechanism.Unknowns).Any() && pose.Vanishes(value)
            );
            var exact =
                system[unknown].TermCount <= MostTerms ? ShortestForm.Of(system[unknown], mechanism) : throw new TooLargeException();
            return ([.. steps, Step.Result(new("power-result"), Expr.Equal(unknown, exact))], exact);
        }
        catch (TooLargeException)
        {
            return ([.. steps, new(new("power-in-numbers"))], null);
        }
    }

    private static Scalar PowerOfLoads(Loading loading, ImaginedMotion motion, List<Step> steps)
    {
        Scalar PowerOf(Effort effort) =>
            effort.Screw.Comoment(
                (Twist(effort.On, effort.At, motion.Mechanism) + -Twist(effort.From, effort.At, motion.Mechanism)).Map(motion.Starred)
            );
        var loads = loading.Efforts.Where(effort => effort.IsLoad).ToList();
        var powers = loads.ConvertAll(PowerOf);
        var total = Scalar.Sum(powers);
        if (total.TermCount > MostTerms || motion.Followers.Count > MostFollowers)
        {
            throw new TooLargeException();
        }

        steps.Add(
            new(new("power-sum"), EffortNotations.Balance(powers))
            {
                Table =
                [
                    FullSystem.Headings("action", "power"),
                    .. loads.Zip(powers, (load, power) => (object[])[load.Description, power]),
                ],
            }
        );
        return total;
    }

    /// <summary>A power in the rates of the inputs alone.</summary>
    private static Scalar WithClosure(Scalar power, ImaginedMotion motion, Pose pose, List<Step> steps)
    {
        var closure = new LinearSystem(
            motion.Mechanism.Motion.Constraints.Rows.Select(row => motion.Starred(row.Residual.Derivative())),
            motion.Followers,
            value => motion.IsIn(value) || pose.Vanishes(value)
        );
        var used = motion.Followers.FindAll(power.Holds);
        if (used.Exists(rate => closure[rate].TermCount > MostTerms))
        {
            throw new TooLargeException();
        }

        if (used.Count > 0)
        {
            steps.Add(
                new(new("power-closure"), used.ConvertAll(rate => Expr.Equal(rate, ShortestForm.Of(closure[rate], motion.Mechanism))))
            );
        }

        return closure.Resolve(power);
    }

    /// <summary>Of a body seen from the ground, at a point; without a point, its spin alone.</summary>
    private static Screw Twist(Body? body, string? at, Mechanism mechanism)
    {
        if (body is null or { IsGround: true })
        {
            return Screw.Zero;
        }

        var (ground, spin) = (mechanism.Ground.Basis, body.Basis.Spin(mechanism.Ground.Basis));
        var own = at is null || body.Points.Contains(at) ? at : body.Points.First(mechanism.Placings.ContainsKey);
        return own is null
            ? new(spin, Vector.Zero)
            : new Screw(spin, Loading.Position(own, mechanism).Derivative(ground)).Moved(mechanism.Points.Between(at!, own));
    }
}

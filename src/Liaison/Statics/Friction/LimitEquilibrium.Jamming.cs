using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Statics;

// The condition, in letters, under which friction alone holds the loads.
internal sealed partial class LimitEquilibrium
{
    private const int MostEquationsInLetters = 18;

    /// <summary>The value of a letter at which slipping begins, and on which side of it the mechanism holds.</summary>
    public Answer Jamming(Symbol letter)
    {
        var values = admissible.Easiest()
            ?? throw (admissible.Stuck.Exists ? new LiaisonException("friction-tips") : admissible.Stuck.Driven());
        var used = admissible.Used(values) is > Tolerance.Same and var part ? part : throw new LiaisonException("friction-not-needed");
        var (reached, laws) = AtLimit(values, used);
        var subject = new Notation("#0_lim", @"{#0}_{\lim}", letter.ToExpr());
        var (title, unit) = (new Phrase("friction-jamming-title", letter), mechanism.ParameterOf(letter).Unit);
        List<Step> steps = [LimitLaw.Table(new("friction-about-to-slip"), reached)];
        if ((laws is null ? null : Condition(LimitLaw.Apply(laws, loading), used, steps)) is not { } margin)
        {
            return JammingBySearch(letter, subject, title, steps);
        }

        var (side, limit, slope) = margin.Holds(letter)
            ? Isolated(margin, letter)
            : throw new LiaisonException("friction-letter-absent", letter, Inequality(margin));
        if (limit is null)
        {
            return new(mechanism, title, [.. steps, Step.Result(new("friction-holds-when"), Inequality(margin))])
            {
                Subject = subject,
                Literal = Expr.Equal(margin, (Expr)0),
                Details = new FrictionLimit(letter, -1),
                Needs = [],
            };
        }

        var literal = side is Call ? new Call("atan", limit) : limit.ToExpr();
        AnswerValue ValueAt(Pose pose) => pose.Value(literal);
        var holdsAbove = mechanism.Pose.Value(slope) > 0;
        steps.Add(Step.Result(new("friction-holds-when"), new Relation([side, limit], holdsAbove ? "≥" : "≤")));
        return new(mechanism, title, [.. steps, .. NumberStep.Of(mechanism, subject, ValueAt, unit, limit.Symbols)])
        {
            Subject = subject,
            Literal = literal,
            Exact = side is Call ? null : limit,
            Details = new FrictionLimit(letter, holdsAbove ? -1 : 1),
            ValueAt = ValueAt,
            Needs = limit.Symbols,
            Unit = unit,
        };
    }

    /// <summary>With no condition in letters, only a coefficient that all the contacts share has a limit: its value, times the share that is needed.</summary>
    private Answer JammingBySearch(Symbol letter, Expr subject, Phrase title, List<Step> steps)
    {
        if (!loading.Cones.All(cone => cone.Tangents.Count == 0 || letter.Equals(cone.Ratio.AsAtom)))
        {
            throw new LiaisonException("friction-no-condition");
        }

        var searched = new Answer(mechanism, title, [.. steps, new(new("friction-searched"))])
        {
            Subject = subject,
            Details = new FrictionLimit(letter, -1),
            ValueAt = pose => new AdmissibleEquilibria(loading, pose).Needed * pose[letter],
            Needs = [.. EffortSolver.AllLetters(mechanism).Except([letter])],
            Unit = mechanism.ParameterOf(letter).Unit,
        };
        return searched.WithNumbers();
    }

    private static Relation Inequality(Scalar margin)
    {
        Scalar Terms(bool positive) =>
            Scalar.Of(Polynomial.Sum(margin.Numerator.Terms.Where(term => term.Coefficient.IsPositive == positive)));
        return new([Terms(true), -Terms(false)], "≥");
    }

    /// <summary>
    /// Writes a margin as slope × (side − limit), the side being a letter or its tangent. No limit when it is not of that form.
    /// </summary>
    private static (Expr Side, Scalar? Limit, Scalar Slope) Isolated(Scalar margin, Symbol letter)
    {
        if (margin.Partial(letter) is var slope && !slope.Holds(letter))
        {
            return (letter.ToExpr(), Scalar.Of(letter) - (margin / slope), slope);
        }

        var (angle, tangent) = (Scalar.Of(letter), new Call("tan", letter.ToExpr()));
        var (cosine, sine) = (margin.Substitute(letter, 0), margin.Substitute(letter, Scalar.Pi / 2));
        return !sine.IsZero && margin == (cosine * Scalar.Cos(angle)) + (sine * Scalar.Sin(angle))
            ? (tangent, -cosine / sine, sine * Scalar.Cos(angle))
            : (tangent, null, 0);
    }

    /// <summary>
    /// At the limit there is one equation too many. What it asks to be zero, signed so as to be positive while the mechanism holds.
    /// </summary>
    private Scalar? Condition(Loading limit, double used, List<Step> steps)
    {
        if (admissible.Stuck.EquationCount > MostEquationsInLetters)
        {
            return null;
        }

        var pose = EffortSolver.Ordinary(mechanism);
        var coefficients = loading.Cones.SelectMany(cone => cone.Ratio.Symbols).ToHashSet();
        var isolated = mechanism.Bodies.Skip(1).Select(body => EquationsOf(body, limit)).ToList();
        var equations = isolated.SelectMany(body => body.Equations).ToList();

        // Near the limit a coefficient that holds f may vanish, and is a pivot all the same.
        bool Vanishes(Scalar value) => !value.Symbols.Any(coefficients.Contains) && IsolationSteps.Vanishing(limit, pose)(value);
        if (new LinearSystem(equations, limit.Unknowns, Vanishes).Conditions is not [var condition])
        {
            return null;
        }

        // A factor that keeps its sign, such as the load itself, plays no part.
        var factors = condition
            .Factors()
            .Factors.Where(factor => factor.Exponent > 0 && factor.Base.Terms.Length > 1 && factor.Base.Sign == 0)
            .Select(factor => Scalar.Of(factor.Base))
            .ToList();
        var margin = factors
            .Where(factor => coefficients.Count == 0 || factor.Symbols.Any(coefficients.Contains))
            .Aggregate((Scalar)1, (product, factor) => product * factor);
        steps.AddRange([
            .. isolated.Select(body => body.Written),
            new(new("friction-eliminate", limit.Unknowns), Expr.Equal(margin, (Expr)0)),
        ]);

        // More friction can only help, which tells the sign that holds.
        double With(double scale) => margin.Evaluate(letter => mechanism.Pose[letter] * (coefficients.Contains(letter) ? scale : 1));
        return (coefficients.Count > 0 ? With(1.01 * used) - With(used) : With(1) * (1 - used)) < 0 ? -margin : margin;
    }

    /// <summary>All the equations of one body, with moments where most of the unknown forces act.</summary>
    private (IEnumerable<Scalar> Equations, Step Written) EquationsOf(Body body, Loading limit)
    {
        var isolation = new Isolation(limit, [body]);
        var point = isolation
            .Actions.Where(entry => entry.Effort.At is not null)
            .GroupBy(entry => entry.Effort.At!)
            .MaxBy(same => same.Sum(entry => entry.Effort.Shares.Count(share => !share.IsCouple)))
            ?.Key
            ?? mechanism.Origin!;
        var sums = isolation
            .Projections(null, null)
            .Concat(isolation.Projections(point, null))
            .Select(theorem => theorem.Terms(limit).ConvertAll(entry => entry.Term))
            .Where(terms => terms.Exists(term => !term.IsZero))
            .ToList();
        var reason = new Phrase("friction-isolate", Theorem.Named([body]), Notations.Point(point));
        return (sums.Select(Scalar.Sum), new(reason, Notations.System(sums.ConvertAll(EffortNotations.Balance))));
    }
}

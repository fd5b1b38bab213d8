using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Exercises;

/// <summary>The usual mistakes on a velocity, an acceleration or a law, worked out from the mechanism.</summary>
internal sealed class MotionSlips : IExerciseTopic
{
    private const int MostTried = 12;

    public IEnumerable<Slip> Slips(Answer expected) =>
        expected.Subject is Notation subject
        && Attempt.Of(() => new QuestionParser(expected.Mechanism).TryTerm(subject.ToString()))
            is MotionQuery { Kind: not MotionKind.Twist } asked
            ? [.. OfNamedTerms(expected), .. OfStillBases(expected.Mechanism, asked), .. OfOtherMotions(expected.Mechanism, asked)]
            : OfOtherLetters(expected);

    private static IEnumerable<Slip> OfNamedTerms(Answer expected)
    {
        if (expected.Details is not MotionTerms details)
        {
            yield break;
        }

        Func<Pose, AnswerValue> Less(double share, NamedTerm term) =>
            pose => expected.ValueAt!(pose).AsVector - (share * pose.Value(term.Value));

        // The same vector may be a term of several routes: the names that a teacher would give come first.
        var named = details.Terms.Value.Where(term => term.Kind is "coriolis" or "centripetal").ToList();
        foreach (
            var term in named
                .Concat(details.Terms.Value.Select(term => term.Value).Prepend(expected.Exact as Vector).SelectMany(OfRates))
                .Concat(details.Terms.Value.Except(named).Where(term => term.Kind != "basis"))
        )
        {
            yield return new("missing-term", new("check-lacks", term.Name), Less(1, term));
            yield return new("sign", new("check-sign-of", term.Name), Less(2, term));
            if (term.Kind == "coriolis")
            {
                yield return new("factor", new("check-coriolis-two"), Less(0.5, term));
            }
        }

        if (details.Geometric.Value is { } geometric)
        {
            yield return new("point", new("check-geometric-point"), pose => pose.Value(geometric));
        }
    }

    /// <summary>In an acceleration, a product of two rates is Coriolis's, and the square of one is centripetal: all such terms, or those of one product.</summary>
    private static IEnumerable<NamedTerm> OfRates(Vector? acceleration) =>
        from part in acceleration?.Parts ?? []
        from term in part.Amount.Numerator.Terms
        let rates = term.Monomial.Powers.Where(power => power.Atom is Symbol { Order: 1 }).ToList()
        where rates.Sum(rate => rate.Exponent) == 2
        from key in (string[])["", string.Concat(rates.Select(rate => rate.Atom))]
        group Vector.Along(part.Direction, part.Amount.WithNumerator(Polynomial.Of(term))) by (
            Kind: rates.Count == 2 ? "coriolis" : "centripetal",
            key
        ) into alike
        select new NamedTerm(alike.Key.Kind, new("check-" + alike.Key.Kind), Vector.Sum(alike));

    /// <summary>The components are differentiated, and the unit vectors are not.</summary>
    private static IEnumerable<Slip> OfStillBases(Mechanism mechanism, MotionQuery asked)
    {
        static Vector Rate(Vector vector) => vector.Map(amount => amount.Derivative());
        return from observer in mechanism.Bodies
               where asked.Order > 0 && observer.Name == asked.Observer
               from origin in observer.Points.Where(origin => mechanism.Points.AreJoined(origin, asked.Point!)).Take(2)
               let position = mechanism.Points.Between(origin, asked.Point!)
               from mistaken in asked.Order == 1
                   ? [Rate(position)]
                   : (Vector[])[Rate(Rate(position)), Rate(position.Derivative(observer.Basis))]
               select new Slip("basis", new("check-basis"), pose => pose.Value(mistaken));
    }

    /// <summary>The motion of another body or of another point, or the same seen by another observer.</summary>
    private static IEnumerable<Slip> OfOtherMotions(Mechanism mechanism, MotionQuery asked)
    {
        var bodies = mechanism.Bodies.Take(MostTried).ToList();
        if (
            bodies.Find(body => body.Name == asked.Body) is not { } body
            || bodies.Find(body => body.Name == asked.Observer) is not { } observer
        )
        {
            return [];
        }

        Func<Pose, AnswerValue> Motion(string? point, Body of, Body seenFrom) =>
            pose =>
            {
                var spin = pose.Spin(seenFrom.Basis);
                var velocity = asked.Order == 0 ? pose.Spin(of.Basis) - spin : pose.Velocity(point!, of) - pose.Velocity(point!, seenFrom);
                return asked.Order < 2
                    ? velocity
                    : pose.Acceleration(point!, of) - pose.Acceleration(point!, seenFrom) - (2 * spin.Cross(velocity));
            };

        var others = bodies.Except([body, observer]).ToList();
        return
        [
            .. others.Select(other => new Slip(
                "observer",
                new("check-observer", other.Name, observer.Name),
                Motion(asked.Point, body, other)
            )),
            .. others.Select(other => new Slip("body", new("check-body", other.Name, body.Name), Motion(asked.Point, other, observer))),
            .. mechanism
                .Points.Names.Take(MostTried)
                .Where(point => asked.Order > 0 && point != asked.Point)
                .Select(point => new Slip(
                    "point",
                    new("check-point", Notations.Point(point), Notations.Point(asked.Point!)),
                    Motion(point, body, observer)
                )),
        ];
    }

    /// <summary>The law of another variable; or a rate without the input's own, which is a derivative by the input and not by time.</summary>
    private static IEnumerable<Slip> OfOtherLetters(Answer expected)
    {
        var mechanism = expected.Mechanism;
        return new Question(expected).Letter is not { IsVariable: true } letter
            ? []
            :
            [
                .. mechanism
                    .Variables.Except(mechanism.Inputs)
                    .Select(variable => variable.Symbol.Derived(letter.Order))
                    .Where(other => !other.Equals(letter))
                    .Select(other => new Slip("other-variable", new("check-other-variable", other, letter), pose => pose[other])),
                .. mechanism
                    .Inputs.Where(_ => letter.Order == 1)
                    .Select(input => new Slip("chain-rule", new("check-chain-rule", input), pose =>
                        pose[letter] / pose[input.Symbol.Rate]
                    )),
            ];
    }
}

using System.Numerics;
using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>
/// What the tooth counts must satisfy for a train to go together: coaxial shafts, evenly spaced planets, and room for them.
/// </summary>
internal sealed class TrainFit(Mechanism mechanism)
{
    public const int MostPlanets = 12;

    private Gearing Gearing => mechanism.Gearing;

    private IEnumerable<Mesh> Spurs => Gearing.Meshes.Where(mesh => mesh.IsSpur && mesh.Wheels.All(wheel => wheel.Hinge is not null));

    /// <summary>Meshes between the same two axes have the same centre distance. Wheels with no module are taken to share one.</summary>
    public IEnumerable<(Mesh One, Mesh Other, Scalar Left, Scalar Right)> Coaxial() =>
        from same in Spurs.GroupBy(mesh => string.Join(' ', mesh.Wheels.Select(wheel => Gearing.Shafts[wheel.Hinge!.Value]).Order()))
        let one = same.First()
        from other in same.Skip(1)
        let byLengths = one.Given.RadiusOf(1) is not null
            && other.Given.RadiusOf(1) is not null
            && one.Given.RadiusOf(1) != other.Given.RadiusOf(1)
        where (byLengths || one.Given.Sizing == other.Given.Sizing) && (byLengths || Span(one) != Span(other))
        select byLengths
            ? (one, other, one.Given.RadiusOf(Span(one))!, other.Given.RadiusOf(Span(other))!)
            : (one, other, Span(one), Span(other));

    /// <summary>The conditions of fit that the file's values meet. A right answer may rely on them.</summary>
    public IEnumerable<Scalar> Met() =>
        Coaxial().Select(pair => pair.Left - pair.Right).Where(gap => mechanism.HasValues(gap) && mechanism.Pose.Vanishes(gap));

    public Derivation Explain(int planets)
    {
        if (planets is < 1 or > MostPlanets)
        {
            throw new LiaisonException("gear-planet-count", planets, MostPlanets);
        }

        List<(Step Step, bool? Holds)> checks =
        [
            .. Coaxial().Select(CoaxialStep),
            .. planets > 1 ? Assembly(planets).Concat(Neighbours(planets)) : [],
        ];
        var verdict = checks switch
        {
            [] => "gear-fit-free",
            _ when checks.Exists(check => check.Holds == false) => "gear-fit-no",
            _ when checks.TrueForAll(check => check.Holds == true) => "gear-fit-yes",
            _ => "gear-fit-open",
        };
        return new(new("gear-fit-title"), [.. checks.Select(check => check.Step), new(new(verdict))]);
    }

    private static (Step, bool?) Judged(Phrase reason, bool? holds, params IFormula[] lines) =>
        (new(reason.Then(holds is null ? null : new(holds.Value ? "gear-holds" : "gear-fails")), lines), holds);

    /// <summary>The centre distance, in the measure of the sizes.</summary>
    private Scalar Span(Mesh mesh) =>
        Gearing.RingOf(mesh, mechanism) is { } ring ? ring.Size - mesh.Other(ring).Size : mesh.First.Size + mesh.Second.Size;

    private (Step, bool?) CoaxialStep((Mesh One, Mesh Other, Scalar Left, Scalar Right) pair)
    {
        var (left, right) = (pair.Left, pair.Right);
        var reason = new Phrase("gear-fit-coaxial", pair.One.Name, pair.Other.Name).Then(
            left == Span(pair.One) && pair.One.Given.Sizing == Sizing.Teeth ? new("gear-fit-one-module") : null
        );
        if (!mechanism.HasValues(left) || !mechanism.HasValues(right))
        {
            return Judged(reason, null, Expr.Equal(left, right));
        }

        var holds = mechanism.Pose.Vanishes(left - right);
        var unit = left == Span(pair.One) && mechanism.CountsTeeth(pair.One.Given) ? null : NumberLines.Millimetre;
        Expr Shown(Scalar side) => Expr.Approximately(mechanism.Pose.Value(side) / (unit?.Factor ?? 1), unit, 6);
        return Judged(reason, holds, Expr.Equal(left, right), new Relation([Shown(left), Shown(right)], holds ? "=" : "≠"));
    }

    /// <summary>With one central wheel held, turning the carrier to the next planet's place must move the other by whole teeth.</summary>
    private IEnumerable<(Step, bool?)> Assembly(int planets)
    {
        var central = Gearing.Shafting.Speeds.Where(speed => !Gearing.IsPlanet(speed.Body)).Select(speed => speed.Letter).ToList();
        var laws = new TrainLaws(mechanism, central, mechanism.Ground).Reduced;
        foreach (var law in laws.Where(law => law.Meshes.Count > 1 && !law.From.Observer.IsGround))
        {
            if (law.Meshes.All(mesh => Spurs.Contains(mesh) && mechanism.CountsTeeth(mesh.Given)))
            {
                Scalar TeethOf(Mesh mesh, RelativeSpeed motion) => (mesh.First.Body == motion.Body ? mesh.First : mesh.Second).Size;
                var (first, last) = (TeethOf(law.Meshes[0], law.From), TeethOf(law.Meshes[^1], law.To));
                var sign = law.Meshes.Count(mesh => !mesh.Given.IsInternal) % 2 == 0 ? 1 : -1;
                var step = sign * law.Ratio * last / first;
                var above = Scalar.Of(step.Numerator) * Scalar.Of(step.Factors().Coefficient.Denominator);
                var below = above / step;
                var sum = (first * above) - (sign * last * below);
                sum = sign > 0 && mechanism.Roughly(sum) < 0 ? -sum : sum;
                var reason = new Phrase("gear-fit-assembly", planets, law.From.Body.Name, law.To.Body.Name).Then(
                    step != 1 ? new("gear-fit-stepped") : null
                );
                yield return Whole(reason, sum, above, below, planets);
            }
        }
    }

    private (Step, bool?) Whole(Phrase reason, Scalar sum, Scalar above, Scalar below, int planets)
    {
        var isStepped = above.Symbols.Length + below.Symbols.Length > 0;
        var quotient = new Quotient(sum, planets * (isStepped ? new Notation("gcd(#0, #1)", @"\gcd(#0,\,#1)", above, below) : (Expr)1));
        if (!mechanism.HasValues(sum))
        {
            return Judged(reason, null, quotient);
        }

        BigInteger Count(Scalar teeth) => new(Math.Round(mechanism.Pose.Value(teeth)));
        var common = isStepped ? BigInteger.GreatestCommonDivisor(Count(above), Count(below)) : 1;
        var value = mechanism.Pose.Value(sum) / (double)common / planets;
        return Judged(reason, Math.Abs(value - Math.Round(value)) < Tolerance.Solved, NumberLines.Line(value, null, quotient));
    }

    /// <summary>The chord between two planets' centres must pass their tip diameter, m (Z + 2).</summary>
    private IEnumerable<(Step, bool?)> Neighbours(int planets)
    {
        var seated =
            from mesh in Spurs
            where mechanism.CountsTeeth(mesh.Given)
            from wheel in mesh.Wheels
            where Gearing.IsPlanet(wheel.Body) && !Gearing.IsPlanet(mesh.Other(wheel).Body)
            select (mesh, wheel);
        foreach (var (mesh, wheel) in seated.DistinctBy(seat => (seat.wheel.Body, seat.wheel.Size.Key)))
        {
            var (chord, tip) = (Span(mesh).ToExpr() * new Call("sin", Scalar.Pi / planets), wheel.Size.ToExpr() + (Expr)2);
            var (reason, condition) = (new Phrase("gear-fit-neighbours", wheel.Body.Name), new Relation([chord, tip], ">"));
            var (room, need) = (mechanism.Pose.Value(chord), mechanism.Pose.Value(tip));
            var holds = room > need + Tolerance.Solved;
            yield return mechanism.HasValues(Span(mesh))
                ? Judged(reason, holds, condition, new Relation([Expr.Approximately(room), Expr.Approximately(need)], holds ? ">" : "≤"))
                : Judged(reason, null, condition);
        }
    }
}

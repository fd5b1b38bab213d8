using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>Finds the pair that a motor would drive, to set a variable or to move a body.</summary>
internal sealed class Drivers(Mechanism mechanism, Plane plane, IReadOnlyList<Pair> pairs)
{
    private IEnumerable<Pair> Candidates => pairs.Where(pair => pair.IsLower).OrderBy(pair => !pair.Joins(mechanism.Ground));

    /// <summary>Poses near the start, with the inputs at unrelated rates.</summary>
    private List<Pose> Trials => field ??= [.. ((double[])[0.043, -0.031, 0.004, -0.003]).Select(Trial).OfType<Pose>().Take(2)];

    /// <summary>By a variable's name, or by the name of a body that is joined to the ground.</summary>
    public Pair Named(string name) =>
        mechanism.TryFindLetter(name) is { IsVariable: true, Order: 0 } letter
            ? Of(letter)
            : Of(mechanism.FindBody(name)) ?? throw new LiaisonException("linkage.driver-not-grounded", name, mechanism.Ground.Name);

    public Pair? Of(Body body) =>
        body.IsGround ? null : Candidates.FirstOrDefault(pair => pair.Joins(mechanism.Ground) && pair.Joins(body));

    /// <summary>The pair whose motion is the variable's. Failing that, the variable is a body's angle or the length of a jack.</summary>
    public Pair Of(Symbol variable)
    {
        bool IsTheAngle(Body one, Body other) =>
            one.Basis.PathTo(other.Basis) is [var turn] && turn.Angle.Symbols.Where(letter => letter.IsVariable).SequenceEqual([variable]);
        Body? Holder(string point) => mechanism.Bodies.FirstOrDefault(body => body.Points.Contains(point));
        return Candidates.FirstOrDefault(pair => pair.Kind == PairKind.Pin && IsTheAngle(pair.First, pair.Second))
            ?? Candidates
                .Where(pair => Follows(pair, variable))
                .MinBy(pair => (pair.Kind == PairKind.Pin) != mechanism.ParameterOf(variable).IsAngle)
            ?? mechanism
                .Bodies.Where(body => IsTheAngle(mechanism.Ground, body))
                .Select(body => new Pair(mechanism.Ground, body, PairKind.TwoGuides, null))
                .FirstOrDefault()
            ?? (
                from leg in mechanism.Points.Legs
                where leg.Vector.Symbols.Contains(variable) && Holder(leg.From) is not null && Holder(leg.To) is not null
                select new Pair(Holder(leg.From)!, Holder(leg.To)!, PairKind.TwoPins, null)
            ).FirstOrDefault()
            ?? throw new LiaisonException("linkage.driver-not-found", variable);
    }

    private Pose? Trial(double shift)
    {
        var (motion, inputs) = (mechanism.Motion, mechanism.Inputs);
        double[] rates = [.. inputs.Select((input, i) => motion.ScaleOf(input) / (1 + (0.37 * i)))];
        return
            inputs.Count > 0
            && motion.TryAt([.. inputs.Select((input, i) => motion.StartOf(input) + (shift * rates[i]))]) is { IsDeadPoint: false } position
            ? new(mechanism, position, rates, [.. rates.Select((rate, i) => rate * 0.61 * i)])
            : null;
    }

    /// <summary>The pair's rate is the same multiple of the variable's at every pose.</summary>
    private bool Follows(Pair pair, Symbol variable)
    {
        double Ratio(Pose pose)
        {
            var twist = pair.Joint!.Motions(plane.Normal)[0];
            var rate =
                pair.Kind == PairKind.Pin ? (pose.Spin(pair.Second.Basis) - pose.Spin(pair.First.Basis)).Dot(pose.Value(plane.Normal))
                : !pose.CanPlace(pair.First) || !pose.CanPlace(pair.Second) ? 0
                : (pose.Velocity(Geometry.Vector3.Zero, pair.Second) - pose.Velocity(Geometry.Vector3.Zero, pair.First)).Dot(
                    pose.Value(twist.Moment).Unit
                );
            return rate / pose[variable.Rate];
        }

        return Trials is [var one, var other]
            && Ratio(one) is var ratio
            && Math.Abs(ratio) > Tolerance.Rank
            && Math.Abs(Ratio(other) - ratio) < Tolerance.Rank * Math.Abs(ratio);
    }
}

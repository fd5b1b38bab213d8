using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>One scalar equation of an isolated set: the resultant along an axis or, given a point, the moment about that axis.</summary>
internal sealed record Theorem(IReadOnlyList<Body> Bodies, string? Point, Vector Axis)
{
    public Expr Subject => EffortNotations.Dot(EffortNotations.Total(Point), Axis);

    /// <summary>"Isolate 2 and 3; the moment about (B, z0)".</summary>
    public Phrase Description =>
        Point is null
            ? new("statics-resultant-along", Named(Bodies), Axis)
            : new("statics-moment-about", Named(Bodies), Notations.Point(Point), Axis);

    /// <summary>"3 (piston)", or "{2, 3}".</summary>
    public static Phrase Named(IReadOnlyList<Body> bodies) =>
        bodies switch
        {
            [{ Title: { } title } only] => new("statics-titled", only.Name, title),
            [var only] => Phrase.Verbatim(only.Name),
            _ => Phrase.Verbatim("{" + string.Join(", ", bodies.Select(body => body.Name)) + "}"),
        };

    /// <summary>What each external action brings to it.</summary>
    public List<(Effort Effort, int Sign, Scalar Term)> Terms(Loading loading, bool withGiven = true)
    {
        Scalar Term(Effort effort) =>
            (withGiven ? Of(effort, effort.Given, loading) : 0)
            + Scalar.Sum(effort.Shares.Select(share => Scalar.Of(share.Unknown) * Of(effort, share.Unit, loading)));
        return loading.On(Bodies).ConvertAll(entry => (entry.Effort, entry.Sign, entry.Sign * Term(entry.Effort)));
    }

    /// <summary>In a loop there are two ways to a force's point, and the longer may give the shorter moment.</summary>
    private Scalar Of(Effort effort, Screw screw, Loading loading)
    {
        var (mechanism, direct) = (loading.Mechanism, effort.Reduce(screw, Point, loading.Mechanism).Dot(Axis));
        if (Point is null || direct.TermCount is < 3 or > 12 || mechanism.PointLoops.Count == 0 || !effort.IsPlacedIn(mechanism))
        {
            return direct;
        }

        Vector Avoiding(Leg barred) =>
            mechanism.Points.Between(Point, effort.At!, leg => leg == barred || (leg.From, leg.To) == (barred.To, barred.From) ? 100 : 1);
        return mechanism
            .Points.Path(Point, effort.At!)
            .Select(leg => screw.Moved(Avoiding(leg)).Moment.Dot(Axis))
            .Prepend(direct)
            .MinBy(term => term.TermCount)!;
    }
}

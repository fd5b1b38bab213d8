using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>What redundant forces ask of the positions of their joints. Each pattern gives null where it does not apply.</summary>
internal sealed class LengthConditions(JointGeometry geometry, Landmarks landmarks, List<LoadedJoint> seats)
{
    private List<LoadedJoint> Shafts => seats.FindAll(seat => seat.Feature == Feature.Axis);

    /// <summary>One force, which runs round a loop.</summary>
    public Phrase OfForce(NamedTorsor force) =>
        InLine(force.Direction, force.Unit) ?? Concurrent(force) ?? Shoulders(force) ?? Distances(force.Direction);

    /// <summary>A state that needs several loops, and so differs from joint to joint.</summary>
    public (Phrase Effort, Phrase Requirement) OfSeveralWrenches()
    {
        if (Bars() is [_, ..] bars)
        {
            var names = bars.ConvertAll(NameOf);
            return (new("redundant-forces", names), EqualBars(bars) ?? Framework(bars));
        }

        var unit = seats.MaxBy(seat => seat.Force.Length)!.Force.Unit;
        if (seats.Exists(seat => LoadedJoint.IsZero(seat.Force) || !seat.Force.IsParallelTo(unit)))
        {
            return (new("redundant-wrenches"), new("redundant-positions", LoadedJoint.Named(seats)));
        }

        var direction = landmarks.Along(unit)?.Name ?? landmarks.InNumbers(unit);
        var effort = seats.TrueForAll(seat => LoadedJoint.IsZero(seat.Moment)) ? "redundant-forces" : "redundant-forces-couples";
        return (new(effort, direction), InLine(direction, unit) ?? Coplanar(direction, unit) ?? Levels(direction));
    }

    private Phrase? InLine(object direction, Vector3 unit)
    {
        var members = seats.FindAll(seat => seat.IsPoint || seat.Feature == Feature.Axis);

        // Two points are always in line; an axis and a point are not.
        if (members.Count < (Shafts.Count > 0 ? 2 : 3))
        {
            return null;
        }

        var first = Shafts.FirstOrDefault() ?? members[0];
        var line = Shafts.Count > 0 ? first.Direction : members.Select(seat => seat.At - first.At).MaxBy(chord => chord.Length);
        var isInLine = members.TrueForAll(seat => seat.IsOn(first.At, line.Unit) && seat.Direction.IsParallelTo(line));
        return isInLine && !LoadedJoint.IsZero(line) && line.IsSquareTo(unit)
            ? WithTheRest(new("redundant-in-line", LoadedJoint.Named(members), direction), members, direction)
            : null;
    }

    private Phrase? Concurrent(NamedTorsor force)
    {
        var (shafts, direction) = (Shafts, force.Direction);
        bool IsMeeting(Vector3 point) =>
            LoadedJoint.IsZero(force.Torsor.MomentAt(point)) && shafts.TrueForAll(shaft => shaft.PassesThrough(point));
        return
            shafts.Exists(shaft => !shaft.Direction.IsParallelTo(shafts[0].Direction))
            && landmarks.Points.FirstOrDefault(point => IsMeeting(geometry.Place(point))) is { } centre
            ? WithTheRest(new("redundant-concurrent", LoadedJoint.Named(shafts), Notations.Point(centre), direction), shafts, direction)
            : null;
    }

    private Phrase? Shoulders(NamedTorsor force) =>
        Shafts.FindAll(shaft => shaft.Direction.IsParallelTo(force.Unit)) is { Count: > 1 } shafts
            ? WithTheRest(new("redundant-shoulders", shafts.ConvertAll(shaft => shaft.Label), force.Direction), shafts, force.Direction)
            : null;

    private Phrase Distances(object direction) =>
        seats is [var one, var other] && LoadedJoint.Shared([one], [other]) is [var first, var second]
            ? new("redundant-same-distance", LoadedJoint.Named(seats), direction, first.Name, second.Name)
            : new("redundant-distances", LoadedJoint.Named(seats), direction);

    private Phrase? Coplanar(object direction, Vector3 unit)
    {
        bool IsInPlane(LoadedJoint seat) =>
            (seat.IsPoint || (seat.Feature == Feature.Axis && seat.Direction.IsSquareTo(unit)))
            && LoadedJoint.IsZero((seat.At - seats[0].At).Dot(unit) * unit);

        // Three points are always in one plane; an axis counts for two.
        return seats.Count + Shafts.Count > 3 && seats.TrueForAll(IsInPlane)
            ? new("redundant-coplanar", LoadedJoint.Named(seats), direction)
            : null;
    }

    private Phrase Levels(object direction) => new("redundant-levels", LoadedJoint.Named(seats), direction);

    private Phrase WithTheRest(Phrase requirement, List<LoadedJoint> named, object direction) =>
        named.Count == seats.Count ? requirement : new("redundant-shifted", requirement, LoadedJoint.Named(seats.Except(named)), direction);

    /// <summary>The two-force members, when every joint carries a force through its point. Only their lengths work.</summary>
    private List<Part> Bars() =>
        seats.TrueForAll(seat => geometry.PointOf(seat.Joint) is not null && LoadedJoint.IsZero(seat.Moment))
            ? [.. Parts().Where(part => part.Ends.Count == 2 && IsPulled(part))]
            : [];

    private static bool IsPulled(Part part) => !LoadedJoint.IsZero(part.ForceAt(part.Ends[0]));

    /// <summary>Like bars between two bodies, as the cranks under a coupling rod are.</summary>
    private Phrase? EqualBars(List<Part> bars) =>
        Holders(bars) is [var one, var other]
        && one.Seats.Count == bars.Count
        && other.Seats.Count == bars.Count
        && seats.Count == 2 * bars.Count
        && bars.TrueForAll(bar => LoadedJoint.IsZero(bar.Chord - bars[0].Chord) || LoadedJoint.IsZero(bar.Chord + bars[0].Chord))
            ? new("redundant-equal-bars", bars.ConvertAll(NameOf), one.Labels, one.Body.Name, other.Labels, other.Body.Name)
            : null;

    private Phrase Framework(List<Part> bars) =>
        Holders(bars).ConvertAll(part => new Phrase("redundant-on", part.Labels, part.Body.Name)) is [_, ..] holders
            ? new("redundant-bars-held", bars.ConvertAll(NameOf), holders)
            : new("redundant-bars", bars.ConvertAll(NameOf));

    /// <summary>The other bodies whose shape matters. A pin, which is loaded at one point, has none.</summary>
    private List<Part> Holders(List<Part> bars) =>
        [.. Parts().Where(part => part.Ends.Count > 1 && !bars.Exists(bar => bar.Body == part.Body))];

    private IEnumerable<Part> Parts() =>
        from seat in seats
        from body in seat.Bodies
        group seat by body into held
        orderby held.Key.Index
        select new Part(held.Key, [.. held]);

    private Expr NameOf(Part bar)
    {
        var ends = bar.Ends.Select(end => geometry.PointOf(end.Joint)!).Order(StringComparer.Ordinal);
        return new Notation("#0#1", "#0#1", [.. ends.Select(Notations.Point)]);
    }

    /// <summary>A body, with the loaded joints that it holds.</summary>
    private sealed record Part(Body Body, List<LoadedJoint> Seats)
    {
        /// <summary>One seat for each point at which it is loaded.</summary>
        public List<LoadedJoint> Ends { get; } =
        [.. Seats.Where((seat, i) => Seats.FindIndex(other => LoadedJoint.IsZero(other.At - seat.At)) == i)];

        public Vector3 Chord => Ends[1].At - Ends[0].At;

        public List<Expr> Labels => Seats.ConvertAll(seat => seat.Label);

        public Vector3 ForceAt(LoadedJoint end) =>
            Seats
                .Where(seat => LoadedJoint.IsZero(seat.At - end.At))
                .Aggregate(Vector3.Zero, (sum, seat) => sum + (seat.Joint.Second == Body ? seat.Force : -seat.Force));
    }
}

using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Figures.Symbols;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

/// <summary>What a user names to be shown on a diagram or an animation: letters, trajectories, velocities and accelerations.</summary>
internal sealed partial class Extras
{
    private const double LongestArrow = 78;

    /// <summary>With no point, the whole field of the body. With no body, the geometric point.</summary>
    private sealed record Rate(bool IsAcceleration, string? Point, Body? Body, Body Observer, string Text);

    private readonly Mechanism mechanism;
    private readonly List<Symbol> letters = [];
    private readonly List<(string Point, Body Observer)> traces = [];
    private readonly List<Rate> rates = [];

    public Extras(Mechanism mechanism, IEnumerable<string> names)
    {
        this.mechanism = mechanism;
        foreach (var name in names.Select(name => name.Trim()).Distinct())
        {
            if (RateName().Match(name) is { Success: true } match)
                rates.Add(ReadRate(match));
            else if (name.Split('/', 2) is var parts && (parts.Length == 2 || mechanism.Points.Names.Contains(PointGraph.ReadName(name))))
                traces.Add((mechanism.Points.Find(parts[0]), parts.Length == 2 ? mechanism.FindBody(parts[1]) : mechanism.Ground));
            else if (mechanism.TryFindLetter(name) is { } letter && !mechanism.Unknowns.Contains(letter))
                letters.Add(letter);
            else
                throw new LiaisonException(
                    "diagram-unknown-name",
                    name,
                    Suggestion.For(
                        name,
                        mechanism.Points.Names.Concat(mechanism.Variables.Concat(mechanism.Constants).Select(known => known.Name))
                    )
                );
        }
    }

    public IReadOnlyList<Symbol> Letters => letters;

    public IReadOnlyList<(string Point, Body Observer)> Traces => traces;

    public bool HasArrows => rates.Count > 0;

    /// <summary>The input that is named, if one is.</summary>
    public Parameter? Driver => letters.Where(mechanism.IsInput).Select(mechanism.ParameterOf).FirstOrDefault();

    public Pen PenOf(string point) =>
        Pen.Body(mechanism.Bodies.LastOrDefault(body => body.Points.Contains(point))?.Index ?? 0) with
        {
            Width = 1.1,
        };

    /// <summary>A point's places over the whole motion, where a body that has gone to a given pose would have carried them.</summary>
    public Func<Pose, IEnumerable<Vector3>> Trajectory(string point, Body observer)
    {
        var sweep = mechanism.Sweep(Driver);
        var path = Stroke.Poses(sweep, Stroke.Working(sweep), 145).Select(pose => Frame(pose).Inverse.Move(pose.Position(point))).ToList();
        return pose => path.Select(Frame(pose).Move);

        Shift Frame(Pose pose) =>
            pose.Axes(observer.Basis) is var axes && !observer.IsGround
                ? new(
                    axes[0],
                    axes[1],
                    axes[2],
                    pose.Position(
                        observer.Points.FirstOrDefault(pose.CanPlace) ?? throw observer.Place.Refuse("body-has-no-point", observer.Name)
                    )
                )
                : Shift.None;
    }

    /// <summary>Draws them on any of these poses. Velocities share one scale, and accelerations another.</summary>
    public Action<Canvas, Pose> Overlay(IReadOnlyList<Pose> poses)
    {
        var paths = traces.Select(trace => (Pen: PenOf(trace.Point), Path: Trajectory(trace.Point, trace.Observer))).ToList();
        var longest = rates
            .GroupBy(rate => rate.IsAcceleration)
            .ToDictionary(
                kind => kind.Key,
                kind => kind.Max(rate => poses.Max(pose => Spots(rate, pose).Max(spot => Value(rate, pose, spot).Length)))
            );
        return (canvas, pose) =>
        {
            canvas.Depth = -2e7;
            foreach (var (pen, path) in paths)
                canvas.Polyline(path(pose), pen with { Opacity = 0.75 });
            canvas.Depth = 0;
            foreach (var rate in rates)
            {
                var pen = rate.IsAcceleration ? Pen.Pink : Pen.Teal;
                var scale =
                    longest[rate.IsAcceleration] > 1e-9 * mechanism.Motion.Size
                        ? LongestArrow * canvas.Pixel / longest[rate.IsAcceleration]
                        : 0;
                var arrows = Spots(rate, pose).Select(spot => (From: spot, To: spot + scale * Value(rate, pose, spot))).ToList();
                var shaft = rate.Point is null ? pen with { Width = 1.1 } : pen;
                foreach (var (index, (from, to)) in arrows.Index())
                    canvas.Arrow(from, to, shaft, index == arrows.Count - 1 ? Caption.Vector(rate.Text) : null);
                // Both fields are linear in the point, so the tips along a line are on a line.
                foreach (var line in arrows.Chunk(6).Where(_ => rate.Point is null))
                    canvas.Line(line[0].To, line[^1].To, pen.Fine.Dashed);
            }
        };
    }

    private Rate ReadRate(Match match)
    {
        var (point, body, observer) = (match.Groups["point"], match.Groups["body"], match.Groups["observer"]);
        // In V(C/0), C is a point.
        (point, body) =
            !point.Success
            && mechanism.Points.Names.Contains(body.Value.Trim())
            && mechanism.Bodies.All(known => known.Name != body.Value.Trim())
                ? (body, point)
                : (point, body);
        var isAcceleration = match.Groups["kind"].Value != "V";
        return new(
            isAcceleration,
            point.Success ? mechanism.Points.Find(point.Value) : null,
            body.Success ? mechanism.FindBody(body.Value) : null,
            observer.Success ? mechanism.FindBody(observer.Value) : mechanism.Ground,
            (isAcceleration ? "Gamma" : "V") + match.Value[match.Groups["kind"].Length..].TrimStart()
        );
    }

    /// <summary>A field is shown at six places on each line from one point of the body to the next.</summary>
    private List<Vector3> Spots(Rate rate, Pose pose)
    {
        if (rate.Point is not null)
            return [pose.Position(rate.Point)];
        var own = rate.Body!.Points.Where(pose.CanPlace).Take(4).Select(pose.Position).DefaultIfEmpty().ToList();
        if (own.Count == 1)
            own.Add(own[0] + mechanism.Motion.Size / 2 * pose.Axes(rate.Body.Basis)[(mechanism.Plane + 1 ?? 0) % 3]);
        return
        [
            .. own.Zip(own.Skip(1))
                .SelectMany(line => Enumerable.Range(0, 6).Select(step => line.First + step / 5.0 * (line.Second - line.First))),
        ];
    }

    private static Vector3 Value(Rate rate, Pose pose, Vector3 spot)
    {
        var velocity =
            (rate.Body is null ? pose.Velocity(rate.Point!) : pose.Velocity(spot, rate.Body)) - pose.Velocity(spot, rate.Observer);
        return !rate.IsAcceleration
            ? velocity
            : (rate.Body is null ? pose.Acceleration(rate.Point!) : pose.Acceleration(spot, rate.Body))
                - pose.Acceleration(spot, rate.Observer)
                - 2 * pose.Spin(rate.Observer.Basis).Cross(velocity);
    }

    [GeneratedRegex(
        @"^(?<kind>V|Gamma|Γ|a)\s*\((?:(?:(?<point>[^,;∈/()]+)[,;∈])?(?<body>[^,/()]+)/(?<observer>[^,/()]+)|(?<point>[^,/()]+))\)$"
    )]
    private static partial Regex RateName();
}

using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>A force at a point, a moment, or both, on a body. With <c>From</c>, that body takes the opposite.</summary>
internal sealed record AppliedAction(Body Body, Body? From, string? At, Vector Force, Vector Moment, Place Place)
{
    public string? Title { get; init; }

    /// <summary>The other end of a spring or a jack.</summary>
    public string? Anchor { get; init; }

    /// <summary>The spread load that it sums up, in coordinates from <c>At</c>.</summary>
    public Spread? Spread { get; init; }

    /// <summary>Why it could not be summed up. It is then empty, and the efforts are refused.</summary>
    public Flaw? Flaw { get; init; }

    public bool Holds(Symbol letter) => Force.Symbols.Concat(Moment.Symbols).Contains(letter);
}

/// <summary>Reads one entry of <c>actions</c>. Every kind comes down to a force and a moment.</summary>
internal static class ActionReader
{
    /// <summary>The key that makes each kind of force, and those that go with it.</summary>
    private static readonly (string Key, string[] With)[] Kinds =
    [
        ("force", []),
        ("spring", ["anchor", "free-length"]),
        ("thrust", ["anchor"]),
        ("pressure", ["area", "normal", "over"]),
        ("density", ["over"]),
    ];

    public static AppliedAction Read(Entry entry, Scope scope, Func<Entry, Body> bodyOf, Func<Entry, string> pointOf, PointGraph points)
    {
        var extras = Kinds.SelectMany(kind => kind.With).Distinct().ToList();
        var fields = entry.AsFields(["name", "body", "from", "at", "moment", .. Kinds.Select(kind => kind.Key), .. extras]);
        var kinds = Array.FindAll(Kinds, kind => fields[kind.Key] is not null);
        foreach (
            var key in kinds
                .Skip(1)
                .Select(kind => kind.Key)
                .Concat(extras.Except(kinds.SelectMany(kind => kind.With)))
                .Where(key => fields[key] is not null)
        )
        {
            throw fields[key]!.Place.Refuse(
                kinds.Length > 0
                    ? new Phrase("action-key-conflict", key, kinds[0].Key)
                    : new("action-key-alone", key, Kinds.First(kind => kind.With.Contains(key)).Key)
            );
        }

        var moment = fields["moment"]?.Read(scope.ReadVector);
        var (body, from) = (bodyOf(fields.Required("body")), fields["from"] is { } other ? bodyOf(other) : null);
        var at = (kinds.Length == 0 ? fields["at"] : fields.Required("at")) is { } point ? pointOf(point) : null;
        if (kinds.Length == 0 && moment is null)
        {
            throw entry.Place.Refuse("action-empty");
        }

        if (from == body)
        {
            throw entry.Place.Refuse("action-on-itself", body.Name);
        }

        var action = new AppliedAction(body, from, at, Vector.Zero, moment ?? Vector.Zero, entry.Place)
        {
            Title = fields["name"]?.AsText(),
        };
        Scalar Read(string key) => fields.Required(key).Read(scope.ReadScalar);
        return kinds.FirstOrDefault().Key switch
        {
            null => action,
            "force" => action with { Force = fields["force"]!.Read(scope.ReadVector) },
            "thrust" => Along(action, pointOf(fields.Required("anchor")), points, _ => Read("thrust")),
            "spring" => Along(action, pointOf(fields.Required("anchor")), points, length =>
                Read("spring") * (Read("free-length") - length)
            ),
            "pressure" when fields["over"] is null => action with
            {
                Force = -Read("pressure") * Read("area") * fields.Required("normal").Read(text => Unit(scope.ReadVector(text))),
            },
            _ => Spread(action, fields, scope),
        };
    }

    public static Vector Unit(Vector direction) => direction / direction.Norm();

    /// <summary>A force along the line from the anchor, positive when it pushes the two ends apart.</summary>
    private static AppliedAction Along(AppliedAction action, string anchor, PointGraph points, Func<Scalar, Scalar> push)
    {
        var line = action.Place.Locate(() => points.Between(anchor, action.At!));
        var length = line.IsZero ? throw action.Place.Refuse("action-no-length") : line.Norm();
        return action with { Force = push(length) / length * line, Anchor = anchor };
    }

    private static AppliedAction Spread(AppliedAction action, Fields fields, Scope scope)
    {
        try
        {
            return SummedUp(action, fields, scope);
        }
        catch (FlawException refusal)
        {
            return action with { Flaw = new(refusal.Cause, refusal.Place ?? action.Place, Role.Load, []) };
        }
    }

    private static AppliedAction SummedUp(AppliedAction action, Fields fields, Scope scope)
    {
        var spread = new Spread(
            RegionReader
                .Read(fields.Required("over"), scope, action.Body.Basis)
                .ConvertAll(patch =>
                    (
                        patch,
                        fields["density"] is { } density
                            ? density.Read(text => RegionReader.Density(patch, text))
                            : fields["pressure"]!.Read(text => RegionReader.Pressure(patch, text, fields["normal"]?.AsText()))
                    )
                )
        );
        var screw = (fields["area"] ?? fields["moment"]) is not null
            ? throw action.Place.Refuse("action-key-conflict", fields["area"] is null ? "moment" : "area", "over")
            : action.Place.Locate(() => spread.Screw) ?? throw action.Place.Refuse("action-no-closed-form");
        return action with { Force = screw.Resultant, Moment = screw.Moment, Spread = spread };
    }
}

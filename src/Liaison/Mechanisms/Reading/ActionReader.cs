using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>A force at a point, a moment, or both, on a body. With <c>From</c>, that body takes the opposite.</summary>
internal sealed record AppliedAction(Body Body, Body? From, string? At, Vector Force, Vector Moment, Place Place)
{
    public string? Title { get; init; }
}

/// <summary>Reads one entry of <c>actions</c>.</summary>
internal static class ActionReader
{
    public static AppliedAction Read(Entry entry, Scope scope, Func<Entry, Body> bodyOf, Func<Entry, string> pointOf, PointGraph? points = null)
    {
        var fields = entry.AsFields("name", "body", "from", "at", "force", "moment");
        var (force, moment) = (fields["force"]?.Read(scope.ReadVector), fields["moment"]?.Read(scope.ReadVector));
        var (body, from) = (bodyOf(fields.Required("body")), fields["from"] is { } other ? bodyOf(other) : null);
        var at = (force is null ? fields["at"] : fields.Required("at")) is { } point ? pointOf(point) : null;
        return force is null && moment is null ? throw entry.Place.Refuse("action-empty")
            : from == body ? throw entry.Place.Refuse("action-on-itself", body.Name)
            : new(body, from, at, force ?? Vector.Zero, moment ?? Vector.Zero, entry.Place) { Title = fields["name"]?.AsText() };
    }
}

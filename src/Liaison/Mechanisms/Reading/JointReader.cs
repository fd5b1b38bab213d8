using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>Reads one entry of <c>joints</c>.</summary>
internal static class JointReader
{
    /// <summary>Any joint may have these. A point that its form does not need still says where to draw it.</summary>
    public static readonly string[] CommonKeys = ["between", "type", "name", "at", "axis", "normal"];

    private static readonly string[] FrictionKeys = ["friction", "radius", "rolling-resistance"];

    public static JointType TypeOf(Entry joint)
    {
        var entry = joint.Peek("type")
            ?? joint.AsFields([.. CommonKeys, .. FrictionKeys, "blocked", "pitch", "rolling", "teeth", "internal"]).Required("type");
        var all = JointType.Standard.Concat(Transmissions.Types).ToList();
        return all.Find(type => type.IsCalled(entry.AsText()))
            ?? throw entry.Place.Refuse(
                "unknown-joint-type",
                entry.AsText(),
                Suggestion.Nearest(entry.AsText(), all.SelectMany(type => type.Aliases.Prepend(type.Name))) is { } nearest
                    ? new Phrase("did-you-mean", nearest)
                    : new Phrase("known-names", all)
            );
    }

    /// <summary>The joints that keep their two bodies parallel, as a graph on the bodies' names.</summary>
    public static Graph Guides(Fields file) =>
        new([
            .. from joint in file.List("joints")
            where TypeOf(joint) == JointType.Prismatic || TypeOf(joint) == JointType.Fixed
            let between = joint.Peek("between")?.AsNames()
            where between?.Count == 2
            select (between[0].AsText(), between[1].AsText()),
        ]);

    /// <param name="needsPoints">False in a file with no geometry, such as a gear train's.</param>
    public static Joint Read(Entry entry, Scope scope, Func<Entry, Body> bodyOf, Func<Entry, string> pointOf, bool needsPoints)
    {
        var type = TypeOf(entry);
        Joint Common(Fields fields)
        {
            var between = fields.Required("between");
            var (first, second) = between.AsNames() is [var one, var other]
                ? (bodyOf(one), bodyOf(other))
                : throw between.Place.Refuse("needs-two", "between");
            return first == second
                ? throw between.Place.Refuse("joined-to-itself", first.Name)
                : new(type, first, second, entry.Place)
                {
                    Title = fields["name"]?.AsText(),
                    At = fields["at"] is { } at ? pointOf(at) : null,
                    Axis = fields["axis"]?.Read(scope.ReadVector),
                    Normal = fields["normal"]?.Read(scope.ReadVector),
                };
        }

        if (!JointType.Standard.Contains(type))
        {
            return Transmissions.Read(type, entry, Common, scope, bodyOf);
        }

        var canRoll = type == JointType.SpherePlane || type == JointType.CylinderPlane;
        var fields = entry.AsFields([.. CommonKeys, .. type.Keys, .. FrictionKeys, .. canRoll ? ["rolling"] : (string[])[]]);
        var joint = Common(fields);
        foreach (var key in type.Keys.Where(key => fields[key] is null && (needsPoints || key != "at")))
        {
            throw entry.Place.Refuse("joint-needs", joint.Description, key);
        }

        Algebra.Scalar? Optional(string key) => fields[key]?.Read(scope.ReadScalar);
        return joint with
        {
            Blocked = fields["blocked"]?.Read(scope.ReadVector),
            Pitch = fields["pitch"]?.Read(text => scope.ReadScalar(text, UnitCheck.Meaning("pitch"))),
            IsRolling = fields["rolling"]?.AsBoolean() ?? false,
            Friction = FrictionKeys.Any(key => fields[key] is not null)
                ? new(Optional("friction") ?? 0, Optional("radius"), Optional("rolling-resistance"))
                : null,
        };
    }
}

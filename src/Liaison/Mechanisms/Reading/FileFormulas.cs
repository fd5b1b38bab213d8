using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>A formula as a file writes it, with its units still in it.</summary>
/// <param name="Unit">Of the kind that its place needs; null where any will do, as for a direction.</param>
internal sealed record FileFormula(string Key, Expr Written, Unit? Unit, Role Role, Place Place)
{
    /// <summary>It may hold the coordinates of a region.</summary>
    public bool IsOverARegion { get; init; }
}

/// <summary>Lists the formulas of a file that has been read, each with the kind of value that it must be.</summary>
internal static class FileFormulas
{
    private static readonly (string Section, string Keys, string? Unit, Role Role)[] Kinds =
    [
        ("bases", "by", "rad", Role.Geometry),
        ("bodies", "mass", "kg", Role.Load),
        ("bodies", "inertia", "kg.m²", Role.Inertia),
        ("joints", "axis normal blocked side sides", null, Role.Geometry),
        ("joints", "pitch module radii diameter diameters", "m", Role.Geometry),
        ("joints", "pressure-angle", "rad", Role.Load),
        ("joints", "friction efficiency", "", Role.Friction),
        ("joints", "rolling-resistance", "m", Role.Friction),
        ("actions", "force thrust", "N", Role.Load),
        ("actions", "moment", "N.m", Role.Load),
        ("actions", "spring", "N/m", Role.Load),
        ("actions", "free-length", "m", Role.Load),
        ("actions", "area", "m²", Role.Load),
    ];

    public static List<FileFormula> Of(Fields file, Scope scope, List<Joint> joints, List<AppliedAction> actions)
    {
        IEnumerable<Entry> Section(string name) => name == "bodies" ? file.Pairs(name).Select(pair => pair.Value) : file.List(name);
        return
        [
            .. file.Pairs("vectors").SelectMany(pair => Read(pair.Key.AsText(), pair.Value, "m", Role.Geometry, scope)),
            .. file.List("relations")
                .Select(entry => new FileFormula(
                    "relations",
                    new Relation(Parser.ParseSides(entry.AsText(), scope.Vocabulary), "="),
                    null,
                    Role.Geometry,
                    entry.Place
                )),
            .. from kind in Kinds
            from entry in Section(kind.Section)
            from key in kind.Keys.Split(' ')
            from formula in Read(key, entry.Peek(key), kind.Unit, kind.Role, scope)
            select formula,
            .. file.List("joints").Zip(joints).SelectMany(joint => OfJoint(joint.First, joint.Second, scope)),
            .. file.List("actions").Zip(actions).SelectMany(action => OfAction(action.First, action.Second, scope)),
            .. Read("gravity", file["gravity"], "m/s²", Role.Load, scope),
            // The cycle's reader checks its numbers itself.
            .. Read("speed", file["cycle"]?.Peek("speed"), "rad/s", Role.Inertia, scope)
                .Where(formula => !formula.Written.HasUnit() && formula.Written is Name or Negation { Operand: Name }),
        ];
    }

    public static Unit? UnitOfCoordinate(string name, FileFormula formula) =>
        !formula.IsOverARegion || !RegionReader.Coordinates.Contains(name) ? null
        : name is "theta" or "psi" ? Unit.Radian
        : Unit.Metre;

    private static IEnumerable<FileFormula> Read(string key, Entry? value, string? unit, Role role, Scope scope) =>
        from item in value?.AsList() ?? []
        let written = item.Text is null ? null : Attempt.Of(() => scope.Parse(item.Text))
        where written is not null
        select new FileFormula(key, written.WithUnits(UnitCheck.Meaning(key)), unit is null ? null : Unit.Parse(unit), role, item.Place);

    /// <summary>Under <c>teeth</c> may stand two counts or two lengths, since only their ratio matters.</summary>
    private static IEnumerable<FileFormula> OfJoint(Entry entry, Joint joint, Scope scope) =>
        Read("radius", entry.Peek("radius"), "m", joint.IsStandard ? Role.Friction : Role.Geometry, scope)
            .Concat(
                Read("teeth", entry.Peek("teeth"), "", Role.Geometry, scope).ToList() is [var first, var second]
                    ? [first with { Written = first.Written / second.Written }]
                    : []
            );

    private static IEnumerable<FileFormula> OfAction(Entry entry, AppliedAction action, Scope scope)
    {
        if (action.Spread?.Parts[0].Patch is not { } patch)
        {
            return Read("pressure", entry.Peek("pressure"), "Pa", Role.Load, scope);
        }

        var intensity = ((string[])["N", "N/m", "Pa", "N/m³"])[patch.Running.Count];
        var bounds =
            from part in entry.Peek("over")!.AsList()
            from pair in part.AsPairs()
            let key = Spelling.Key(pair.Key.AsText())
            where !pair.Key.IsKey("remove") && !pair.Value.IsEmpty
            from bound in RegionReader.Bounds(pair.Value)
            from formula in Read(key, new(pair.Value.Place, bound), key is "theta" or "psi" ? "rad" : "m", Role.Load, patch.Scope)
            select formula;
        return ((string[])["pressure", "density"])
            .SelectMany(key => Read(key, entry.Peek(key), intensity, Role.Load, patch.Scope))
            .Concat(bounds)
            .Select(formula => formula with { IsOverARegion = true });
    }
}

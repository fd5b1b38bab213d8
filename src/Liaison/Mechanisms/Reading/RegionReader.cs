using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>Reads a line, a surface or a volume: <c>{r: 0..R, theta: 0..pi}</c>, or a list of such parts.</summary>
internal static class RegionReader
{
    public static readonly string[] Coordinates = ["x", "y", "z", "r", "theta", "psi"];

    public static readonly string[] UnitVectors = ["er", "etheta", "ez", "epsi"];

    private const int MostParts = 20;

    /// <param name="frame">The basis along whose axes x, y and z run.</param>
    public static List<Patch> Read(Entry entry, Scope scope, Basis frame)
    {
        var patches = entry.AsList().Count is > 0 and <= MostParts
            ? entry.AsList().Select(part => part.Place.Locate(() => ReadPatch(part, scope, frame))).ToList()
            : throw entry.Place.Refuse("region-part-count", MostParts);
        return patches.TrueForAll(patch => patch.Running.Count == patches[0].Running.Count)
            ? patches
            : throw entry.Place.Refuse("region-mixed");
    }

    /// <summary>A density, which may use the patch's coordinates and their unit vectors.</summary>
    public static Vector Density(Patch patch, string text) =>
        patch.Scope.Bind(Parse(patch.Scope, patch.Taken, text)) as Vector
        ?? throw new LiaisonException("region-density-not-a-vector", text, patch.Scope.Bases[0].Name);

    /// <summary>A pressure pushes against the surface's outward normal.</summary>
    public static Vector Pressure(Patch patch, string text, string? normal) =>
        -patch.Scope.ToScalar(Parse(patch.Scope, patch.Taken, text))
        * (normal is null ? patch.Normal ?? throw new LiaisonException("region-no-normal") : ActionReader.Unit(Density(patch, normal)));

    /// <summary>A letter that is both a coordinate and one of the file's could mean either.</summary>
    private static Expr Parse(Scope scope, IReadOnlyList<string> taken, string text) =>
        scope.Parse(text) is var read && read.Names.FirstOrDefault(name => taken.Contains(Spelling.Key(name.Text))) is { } both
            ? throw new LiaisonException("region-letter-taken", both)
            : read;

    private static Patch ReadPatch(Entry entry, Scope scope, Basis frame)
    {
        var spelt = entry with
        {
            Pairs = entry.Pairs?.Select(pair => (pair.Key with { Text = Spelling.Key(pair.Key.AsText()) }, pair.Value)).ToList(),
        };
        var fields = spelt.AsFields([.. Coordinates, "centre", "remove"]);
        string[] names =
            fields["psi"] is not null ? ["r", "theta", "psi"]
            : (fields["r"] ?? fields["theta"]) is not null ? ["r", "theta", "z"]
            : ["x", "y", "z"];
        foreach (var name in Coordinates.Except(names).Where(name => fields[name] is not null))
        {
            throw new LiaisonException("region-two-systems", name, names);
        }

        var letters = names.Select((name, i) => Symbol.Constant(name, name == "r" ? 1 : 0, 5000 + i)).ToArray();
        var (first, second, third) = (Scalar.Of(letters[0]), Scalar.Of(letters[1]), Scalar.Of(letters[2]));

        // No basis of a file has a bracket in its name, which is how a patch knows its own.
        var polar = new Basis("(polar)", [names[2] == "psi" ? "erho" : "er", "etheta", "ez"], frame, 2, second);
        var sphere = new Basis("(sphere)", ["epsi", "etheta", "er"], polar, 1, third);
        (Basis[] Bases, Vector Position, Scalar[] Scales, Vector[] Axes) system = names switch
        {
            ["x", ..] => ([], (first * frame.X) + (second * frame.Y) + (third * frame.Z), [1, 1, 1], [frame.X, frame.Y, frame.Z]),
            [.., "z"] => ([polar], (first * polar.X) + (third * frame.Z), [1, first, 1], [polar.X, polar.Y, frame.Z]),
            _ => ([polar, sphere], first * sphere.Z, [1, first * Scalar.Sin(third), first], [sphere.Z, sphere.Y, sphere.X]),
        };
        var own = new Scope(letters.Concat(scope.Letters), [.. scope.Bases, .. system.Bases]);
        var taken = scope.Letters.Select(letter => Spelling.Key(letter.Name)).Intersect(names).ToList();
        Scalar Bound(string text) => own.ToScalar(Parse(own, taken, text));
        var coordinates = names
            .Select(
                (name, i) =>
                    Bounds(fields[name]) switch
                    {
                        [] => new Coordinate(letters[i], 0, null, system.Scales[i], system.Axes[i]),
                        [var value] => new(letters[i], Bound(value), null, system.Scales[i], system.Axes[i]),
                        [var from, var to] => new(letters[i], Bound(from), Bound(to), system.Scales[i], system.Axes[i]),
                        _ => throw new LiaisonException("region-bad-range", name),
                    }
            )
            .ToList();
        foreach (
            var empty in coordinates.Where(coordinate =>
                coordinate.To is { } to
                    ? (to - coordinate.From) is { IsZero: true } or { Sign: < 0 }
                    : coordinate.Letter.Name == "r" && coordinate.From.IsZero
            )
        )
        {
            throw new LiaisonException("region-bad-range", empty.Letter.Name);
        }

        var centre = fields["centre"]?.Read(text => scope.ToVector(Parse(scope, taken, text))) ?? Vector.Zero;
        return new(coordinates, centre + system.Position, frame, own)
        {
            Sign = fields["remove"]?.AsBoolean() == true ? -1 : 1,
            Taken = taken,
        };
    }

    public static string[] Bounds(Entry? entry) =>
        entry is null ? []
        : entry.Items is { } items ? [.. items.Select(item => item.AsText())]
        : entry.AsText().Split(["...", "..", "…"], StringSplitOptions.TrimEntries);
}

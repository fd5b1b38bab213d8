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
            ? entry.AsList().SelectMany(part => part.Place.Locate(() => ReadPart(part, scope, frame))).ToList()
            : throw entry.Place.Refuse("region-part-count", MostParts);
        return patches.TrueForAll(patch => patch.Running.Count == patches[0].Running.Count)
            ? patches
            : throw entry.Place.Refuse("region-mixed");
    }

    /// <summary>A region along the ground's axes, whose size is wanted: it is checked with the mechanism's values.</summary>
    public static List<Patch> Read(Entry entry, Mechanism mechanism)
    {
        var patches = Read(entry, mechanism.Scope, mechanism.Ground.Basis);
        Check(patches, mechanism, mayBeEmpty: false);
        return patches;
    }

    /// <summary>A density, which may use the patch's coordinates and their unit vectors.</summary>
    public static Vector Density(Patch patch, string text) =>
        patch.Scope.Bind(Parse(patch.Scope, patch.Taken, text)) is Vector density
            ? Unambiguous(patch, density, text)
            : throw new LiaisonException("region-density-not-a-vector", text, patch.Scope.Bases[0].Name);

    /// <summary>A pressure pushes against the surface's outward normal.</summary>
    public static Vector Pressure(Patch patch, string text, string? normal)
    {
        var pressure = patch.Scope.ToScalar(Parse(patch.Scope, patch.Taken, text));
        Unambiguous(patch, pressure * patch.Scope.Bases[0].X, text);
        return -pressure
            * (normal is null ? patch.Normal ?? throw new LiaisonException("region-no-normal") : ActionReader.Unit(Density(patch, normal)));
    }

    /// <summary>Refuses a region that its integrals would get wrong, for the values that a mechanism has now.</summary>
    public static void Check(IEnumerable<Patch> patches, Mechanism mechanism, bool mayBeEmpty)
    {
        double? Given(Symbol letter) =>
            mechanism.Unknowns.Contains(letter) || mechanism.MissingValues([letter]).Count > 0 ? null
            : letter.IsVariable ? mechanism.Pose[letter]
            : mechanism.ParameterOf(letter).Value;
        foreach (var patch in patches)
        {
            PatchChecks.Check(patch, Given, mayBeEmpty);
        }
    }

    public static string[] Bounds(Entry? entry) =>
        entry is null ? []
        : entry.Items is { } items ? [.. items.Select(item => item.AsText())]
        : entry.AsText().Split(["...", "..", "…"], StringSplitOptions.TrimEntries);

    private static Vector Unambiguous(Patch patch, Vector field, string text) =>
        patch.IsAmbiguous(field) ? throw new FlawException(new("region-ambiguous", text, patch.Coordinates[0].Letter)) : field;

    /// <summary>A letter that is both a coordinate and one of the file's could mean either.</summary>
    private static Expr Parse(Scope scope, IReadOnlyList<string> taken, string text) =>
        scope.Parse(text) is var read && read.Names.FirstOrDefault(name => taken.Contains(Spelling.Key(name.Text))) is { } both
            ? throw new LiaisonException("region-letter-taken", both)
            : read;

    /// <summary>One patch for each side of the axis that the part reaches.</summary>
    private static List<Patch> ReadPart(Entry entry, Scope scope, Basis frame)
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

        var taken = scope.Letters.Select(letter => Spelling.Key(letter.Name)).Intersect(names).ToList();
        var centre = fields["centre"]?.Read(text => scope.ToVector(Parse(scope, taken, text))) ?? Vector.Zero;
        var whole = ReadRanges(fields, new(names, frame, scope, radiusSign: 0), taken);
        return
        [
            .. from radius in names[0] == "r" ? Side.OfRadius(whole[0].From, whole[0].To) : [new(whole[0].From, whole[0].To, 1)]
            let system = new CoordinateSystem(names, frame, scope, radius.Sign)
            let ranges = ReadRanges(fields, system, taken)
            let hasSine = names[2] == "psi" && ranges[1].To is not null
            from third in hasSine ? Side.OfColatitude(ranges[2].From, ranges[2].To) : [new(ranges[2].From, ranges[2].To, 1)]
            select new Patch(system.On(radius, ranges[1], third), centre + system.Position, frame, system.Scope)
            {
                Sign = fields["remove"]?.AsBoolean() == true ? -1 : 1,
                Taken = taken,
                Whole = whole,
            },
        ];
    }

    private static List<Coordinate> ReadRanges(Fields fields, CoordinateSystem system, List<string> taken)
    {
        Scalar Bound(string text) => system.Scope.ToScalar(Parse(system.Scope, taken, text));
        Coordinate Read(Coordinate blank) =>
            Bounds(fields[blank.Letter.Name]) switch
            {
                [] => blank,
                [var value] => blank with { From = Bound(value) },
                [var from, var to] => blank with { From = Bound(from), To = Bound(to) },
                _ => throw new LiaisonException("region-bad-range", blank.Letter.Name),
            };
        static bool IsEmpty(Coordinate coordinate) =>
            coordinate.To is { } to
                ? (to - coordinate.From) is { IsZero: true } or { Sign: < 0 }
                : coordinate.Letter.Name == "r" && coordinate.From.IsZero;
        var coordinates = system.Coordinates.Select(Read).ToList();
        return coordinates.Find(IsEmpty) is { } empty ? throw new LiaisonException("region-bad-range", empty.Letter.Name) : coordinates;
    }
}

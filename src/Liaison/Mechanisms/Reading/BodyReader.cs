using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>Reads <c>bodies</c>, and the names of points.</summary>
internal static class BodyReader
{
    public const int MostBodies = 500;

    private const int LongestName = 40;

    public static List<string> Names(Fields file)
    {
        var entries = file.Required("bodies").AsPairs();
        return entries.Count is 0 or > MostBodies
            ? throw file.Required("bodies").Place.Refuse("body-count", MostBodies)
            :
            [
                .. entries.Select(pair =>
                    pair.Key.AsText() is { Length: <= LongestName } name && name.IndexOfAny(['/', ',', ';', '(', ')', '\n']) < 0
                        ? name
                        : throw pair.Key.Place.Refuse("bad-body-name", pair.Key.AsText(), LongestName)
                ),
            ];
    }

    public static string ReadPoint(Entry entry) =>
        PointGraph.ReadName(entry.AsText()) ?? throw entry.Place.Refuse("bad-point-name", entry.AsText());

    /// <param name="pointOf">Reads a point's name, and checks that the file places it.</param>
    public static List<Body> Read(Fields file, BasisReader bases, Scope scope, Func<Entry, string> pointOf)
    {
        // A pivot's or a ball's centre is fixed in both its bodies, whether or not they list it.
        JointType[] centred = [JointType.Revolute, JointType.Spherical, JointType.PinnedSpherical];
        var centres = file.List("joints")
            .Where(joint => centred.Contains(JointReader.TypeOf(joint)) && joint.Peek("at") is not null)
            .SelectMany(joint =>
                (joint.Peek("between")?.AsNames() ?? []).Select(body => (body: body.AsText(), point: pointOf(joint.Peek("at")!)))
            )
            .ToLookup(centre => centre.body, centre => centre.point);
        return
        [
            .. file.Pairs("bodies")
                .Select(
                    (pair, index) =>
                    {
                        var (name, entry) = (pair.Key.AsText(), pair.Value);
                        var fields = (entry.Text is null ? entry : new Entry(entry.Place, "")).AsFields(
                            "name",
                            "points",
                            "mass",
                            "centre",
                            "inertia",
                            "outline"
                        );
                        var centre = fields["centre"] is { } given ? pointOf(given) : null;
                        var points = fields
                            .Names("points")
                            .Select(pointOf)
                            .Concat(centre is null ? [] : [centre])
                            .Concat(centres[name])
                            .Distinct();
                        return new Body(name, index, bases.Bases.First(basis => basis.Name == name), [.. points], pair.Key.Place)
                        {
                            Title = entry.Text is { Length: > 0 } title ? title : fields["name"]?.AsText(),
                            HasOwnBasis = bases.Placed.Contains(name),
                            Mass = fields["mass"]?.Read(scope.ReadScalar),
                            Centre = centre,
                            Inertia = fields["inertia"]?.Read(scope.ReadScalar),
                        };
                    }
                ),
        ];
    }
}

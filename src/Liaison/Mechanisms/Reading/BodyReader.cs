using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>Reads <c>bodies</c>, and the names of points.</summary>
internal static class BodyReader
{
    public const int MostBodies = 500;

    private const int LongestName = 40;

    private static readonly string[] Keys = ["name", "points", "mass", "centre", "inertia", "outline"];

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
    public static List<Body> Read(Fields file, BasisReader bases, Scope scope, PointGraph placed, Func<Entry, string> pointOf)
    {
        JointType[] centred = [JointType.Revolute, JointType.Spherical, JointType.PinnedSpherical];
        var pivots = (
            from joint in file.List("joints")
            where centred.Contains(JointReader.TypeOf(joint)) && joint.Peek("at") is not null
            from body in joint.Peek("between")?.AsNames() ?? []
            select (Body: body.AsText(), At: pointOf(joint.Peek("at")!), Axis: joint.Peek("axis"))
        ).ToLookup(pivot => pivot.Body);

        Body ReadBody(Entry key, Entry entry, int index)
        {
            var basis = bases.Bases.First(own => own.Name == key.AsText());
            var fields = (entry.Text is null ? entry : new Entry(entry.Place, "")).AsFields(Keys);
            var centre = fields["centre"] is { } given ? pointOf(given) : null;
            List<string> points = [.. fields.Names("points").Select(pointOf).Union(centre is null ? [] : [centre])];

            // A pivot's or a ball's centre is fixed in both its bodies, listed or not, unless it only names an axis that it slides along.
            bool SlidesAlong(string at, Entry? axis) =>
                axis is not null
                && points.Count > 0
                && placed.AreJoined(points[0], at)
                && placed.Between(points[0], at) is var arm
                && !arm.IsFixedIn(basis)
                && arm.Cross(axis.Read(scope.ReadVector)).IsFixedIn(basis);
            var centres = pivots[basis.Name].Where(pivot => !points.Contains(pivot.At) && !SlidesAlong(pivot.At, pivot.Axis));
            return new(basis.Name, index, basis, [.. points.Union(centres.Select(pivot => pivot.At))], key.Place)
            {
                Title = entry.Text is { Length: > 0 } title ? title : fields["name"]?.AsText(),
                HasOwnBasis = bases.Placed.Contains(basis.Name),
                Mass = fields["mass"]?.Read(text => scope.ReadScalar(text, UnitCheck.Meaning("mass"))),
                Centre = centre,
                Inertia = fields["inertia"]?.Read(text => scope.ReadScalar(text, UnitCheck.Meaning("inertia"))),
            };
        }

        return [.. file.Pairs("bodies").Select((pair, index) => ReadBody(pair.Key, pair.Value, index))];
    }
}

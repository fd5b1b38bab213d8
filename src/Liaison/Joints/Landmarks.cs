using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>A direction with the name that the file gives it.</summary>
internal sealed record Heading(Expr Name, Vector Vector, Vector3 Unit);

/// <summary>A torsor told in words: a pure moment along a direction, or a resultant along it, through a point if one has a name.</summary>
internal sealed record NamedTorsor(bool HasResultant, object Direction, Vector3 Unit, string? Point, Screw3 Torsor)
{
    /// <summary>(A, x0), or the direction alone.</summary>
    public object Line => Point is not null && Direction is Expr direction ? Landmarks.Line(Notations.Point(Point), direction) : Direction;
}

/// <summary>Gives the file's own names to points and directions that were found in numbers. Those of some joints come first.</summary>
internal sealed class Landmarks(JointGeometry geometry, IReadOnlyList<Joint> near)
{
    public IReadOnlyList<string> Points => field ??= [.. near.Select(geometry.PointOf).OfType<string>().Union(geometry.Points.Names)];

    private IReadOnlyList<Heading> Headings =>
        field ??= [
            .. near.SelectMany(joint => (Vector?[])[joint.Axis, joint.Normal, joint.Blocked])
                .OfType<Vector>()
                .Concat(
                    near.SelectMany(joint => (Basis[])[joint.First.Basis, joint.Second.Basis])
                        .Union(geometry.Mechanism.Bases)
                        .Prepend(geometry.Mechanism.Ground.Basis)
                        .SelectMany(basis => (Vector[])[basis.X, basis.Y, basis.Z])
                )
                .Select(vector => vector.Parts is [var only] ? Vector.Along(only.Direction, 1) : vector)
                .Select(vector => new Heading(vector.ToExpr(), vector, geometry.Value(vector).Unit)),
        ];

    /// <summary>(A, x0); or (AB), when the direction is AB and the point is one of the two.</summary>
    public static Expr Line(Expr point, Expr direction) =>
        direction is Notation { Children: [var from, var to] }
        && direction.ToString() == $"{from}{to}"
        && (from.ToString() == point.ToString() || to.ToString() == point.ToString())
            ? new Notation("(#0#1)", "(#0#1)", from, to)
            : new Notation("(#0, #1)", @"(#0,\,#1)", point, direction);

    public Heading? Along(Vector3 direction) => All().FirstOrDefault(heading => heading.Unit.IsParallelTo(direction));

    /// <summary>A unit vector by its components, unless they would show a stand-in.</summary>
    public object InNumbers(Vector3 direction) =>
        geometry.HasNumbers
            ? Components(direction.Unit * Math.Sign(direction.Unit.ToArray().First(part => Math.Abs(part) > Tolerance.Same)), null)
            : new Phrase("joints-oblique");

    public Expr Components(Vector3 vector, Unit? unit) =>
        Expr.Add(
            vector
                .ToArray()
                .Select(
                    (part, axis) =>
                        Math.Abs(part) <= Tolerance.Same * vector.Length
                            ? 0
                            : Expr.Approximately(part / (unit?.Factor ?? 1), unit)
                                * geometry.Mechanism.Ground.Basis.Direction(axis).ToExpr()
                )
        );

    /// <summary>A basis of a space of torsors, along named lines wherever it can be.</summary>
    public List<NamedTorsor> Name(Subspace torsors)
    {
        string? Through(Vector3 direction) =>
            Points.FirstOrDefault(point => torsors.Contains(Screw3.Slider(geometry.Place(point), direction)));
        var named = Span(torsors.Resultants(), unit => Through(unit) is not null)
            .ConvertAll(axis =>
            {
                var point = Through(axis.Unit);
                var torsor = point is null ? WithResultant(torsors, axis.Unit) : Screw3.Slider(geometry.Place(point), axis.Unit);
                return new NamedTorsor(true, axis.Name, axis.Unit, point, torsor);
            });
        named.AddRange(
            Span(torsors.PureMoments(), _ => true)
                .Select(axis => new NamedTorsor(false, axis.Name, axis.Unit, null, Screw3.Couple(axis.Unit)))
        );
        return named;
    }

    private static Screw3 WithResultant(Subspace torsors, Vector3 direction) =>
        torsors
            .Meet(ScrewSpaces.Couples.Plus([new Screw3(direction, default).ToArray()]))
            .Screws()
            .MaxBy(torsor => torsor.Resultant.Length);

    private IEnumerable<Heading> All()
    {
        var own = near.Select(geometry.PointOf).OfType<string>().Distinct().Take(8).ToList();
        var chords =
            from start in own.Index()
            from end in own.Skip(start.Index + 1)
            let chord = geometry.Place(end) - geometry.Place(start.Item)
            where chord.Length > Tolerance.Same
            select new Heading(Notations.Between(start.Item, end), geometry.Points.Between(start.Item, end), chord.Unit);
        return Headings.Concat(chords);
    }

    private List<(object Name, Vector3 Unit)> Span(Subspace directions, Func<Vector3, bool> isPreferred)
    {
        var (found, covered) = (new List<(object, Vector3)>(), directions.Complement);
        var within = All().Where(heading => directions.Contains(heading.Unit));
        var named = within
            .Where(heading => isPreferred(heading.Unit))
            .Concat(within)
            .Select(heading => ((object)heading.Name, heading.Unit));
        var any = directions.Directions().Select(unit => (InNumbers(unit), unit));
        foreach (var (name, unit) in directions.Dimension == 0 ? [] : named.Concat(any).TakeWhile(_ => found.Count < directions.Dimension))
        {
            if (!covered.Contains(unit))
            {
                found.Add((name, unit));
                covered = covered.Plus([unit.ToArray()]);
            }
        }

        return found;
    }
}

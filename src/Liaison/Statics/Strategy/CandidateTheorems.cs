using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>A theorem that might be written, with its coefficients in numbers and what it costs to write.</summary>
internal sealed class CandidateTheorem(Theorem theorem, double[] coefficients, double cost)
{
    public Theorem Theorem => theorem;

    public double[] Coefficients => coefficients;

    public double Cost => cost;

    /// <summary>
    /// The columns of its unknowns. One whose coefficient vanishes only for the file's values is added when that is found out.
    /// </summary>
    public List<int> Support { get; } = [.. Enumerable.Range(0, coefficients.Length).Where(column => coefficients[column] != 0)];
}

/// <summary>The isolations and the scalar equations that a teacher would think of.</summary>
internal static class CandidateTheorems
{
    private const int MostSets = 120;
    private const int MostUnknowns = 7;

    /// <summary>Connected sets without the ground: the small ones, and every branch that one joint holds.</summary>
    public static List<IReadOnlyList<Body>> Sets(Loading loading)
    {
        var bodies = loading.Mechanism.Bodies;
        var links = loading
            .Efforts.Where(effort => effort.From is { IsGround: false } && !effort.On.IsGround)
            .Select(effort => (First: effort.From!.Index, Second: effort.On.Index))
            .Distinct()
            .ToList();
        ulong Grown(ulong set, (int, int) cut) =>
            links
                .Where(link => link != cut && (((set >> link.First) | (set >> link.Second)) & 1) != 0)
                .Aggregate(set, (grown, link) => grown | (1UL << link.First) | (1UL << link.Second));
        ulong Branch(ulong set, (int, int) cut) => Grown(set, cut) is var grown && grown != set ? Branch(grown, cut) : set;

        var sets = Enumerable.Range(1, bodies.Count - 1).Select(i => 1UL << i).ToList();
        var seen = sets.ToHashSet();
        for (var i = 0; i < sets.Count && sets.Count < MostSets; i++)
        {
            var (set, around) = (sets[i], Grown(sets[i], default));
            sets.AddRange(Enumerable.Range(1, bodies.Count - 1).Select(body => set | (around & (1UL << body))).Where(seen.Add));
        }

        var branches = links.SelectMany(link =>
            (ulong[])[Branch(1UL << link.First, link), Branch(1UL << link.Second, link), Branch(1UL << link.First, default)]
        );
        return
        [
            .. sets.Concat(branches.Where(seen.Add))
                .Select(set => (IReadOnlyList<Body>)[.. bodies.Where(body => ((set >> body.Index) & 1) != 0)]),
        ];
    }

    /// <param name="pose">One with nothing special about it, where a coefficient that is zero is always zero.</param>
    public static List<CandidateTheorem> Theorems(Loading loading, IEnumerable<IReadOnlyList<Body>> sets, Pose pose)
    {
        var values = loading.Efforts.ToDictionary(
            effort => effort,
            effort =>
                effort
                    .Shares.Select(share => (Column: loading.Columns[share.Unknown], Wrench: effort.ValueOf(share.Unit, pose)))
                    .Append((Column: -1, Wrench: effort.GivenValue(pose)))
                    .ToArray()
        );
        var found = new List<CandidateTheorem>();
        foreach (var set in sets)
        {
            var crossing = loading.On(set);
            var parts = crossing
                .SelectMany(entry =>
                    values[entry.Effort].Select(part => new Part(part.Column, entry.Sign * part.Wrench, pose.SizeOf(part.Wrench)))
                )
                .ToArray();
            foreach (var (point, axis, along) in Projections(loading, set, crossing.ConvertAll(entry => entry.Effort), pose))
            {
                var (coefficients, terms) = Equation(parts, loading.Unknowns.Count, point, along, pose);
                var cost = 1 + (0.08 * set.Count) + (0.05 * terms) + (point is null ? 0 : 0.01) + (0.1 * (axis.Parts.Count - 1));
                var count = coefficients.Count(value => value != 0);
                if (count > 0 && (count <= MostUnknowns || set.Count == 1))
                {
                    found.Add(new(new(set, point, axis), coefficients, cost));
                }
            }
        }

        return [.. found.OrderBy(candidate => candidate.Cost)];
    }

    /// <summary>The resultant along each axis, the moment at each point about each, and the moments about hinges.</summary>
    private static IEnumerable<(string? Point, Vector Axis, Vector3 Along)> Projections(
        Loading loading,
        IReadOnlyList<Body> set,
        List<Effort> crossing,
        Pose pose
    )
    {
        var mechanism = loading.Mechanism;
        var points = crossing
            .Select(effort => effort.At)
            .Concat(set.SelectMany(body => body.Points))
            .OfType<string>()
            .Distinct()
            .Where(pose.CanPlace)
            .DefaultIfEmpty(mechanism.Origin ?? "O");
        var axes = Axes(loading, set, crossing, pose);
        var ofMoments = mechanism.PlaneNormal is { } normal ? [(normal, pose.Value(normal))] : axes;
        return points
            .Prepend(null)
            .SelectMany(point => (point is null ? axes : ofMoments).Select(axis => (point, axis.Item1, axis.Item2)))
            .Concat(Hinges(loading, crossing, pose));
    }

    /// <summary>One projection of a theorem: its coefficient of each unknown, and a measure of how much there is to write.</summary>
    private static (double[] Coefficients, double Terms) Equation(Part[] parts, int unknowns, string? point, Vector3 along, Pose pose)
    {
        Vector3? place = point switch
        {
            null => null,
            _ when pose.CanPlace(point) => pose.Position(point),
            _ => Vector3.Zero,
        };
        var (coefficients, terms) = (new double[unknowns], 0.0);
        foreach (var (column, wrench, size) in parts)
        {
            var vector = wrench.Reduce(place) / (point is null ? 1 : pose.Mechanism.Motion.Size);
            if (vector.Dot(along) is var value && Math.Abs(value) > Tolerance.Solved * size)
            {
                // An unknown that need not be projected is easier to solve for.
                terms += column >= 0 && Math.Abs(value) < (1 - Tolerance.Solved) * vector.Length ? 2.2 : 1;
                if (column >= 0)
                {
                    coefficients[column] = coefficients[column] + value is var sum && Math.Abs(sum) > Tolerance.Solved * size ? sum : 0;
                }
            }
        }

        return (coefficients, terms);
    }

    /// <summary>The axes of the bases at hand, each joint's own directions, and in a plane those square to them.</summary>
    private static List<(Vector, Vector3)> Axes(Loading loading, IReadOnlyList<Body> set, List<Effort> crossing, Pose pose)
    {
        var (mechanism, normal) = (loading.Mechanism, loading.Mechanism.PlaneNormal);
        var own = crossing
            .SelectMany(effort => effort.Shares)
            .Select(share => share.IsCouple ? share.Unit.Moment : share.Unit.Resultant)
            .ToList();
        var slanted = crossing
            .Where(effort => effort.Joint?.Friction is null)
            .SelectMany(effort => effort.Shares)
            .Select(share => share.Unit.Resultant)
            .Where(vector => vector.Parts.Count > 1)
            .Select(vector => normal is null ? vector : normal.Cross(vector))
            .Concat(
                crossing
                    .Where(effort => effort.Joint is { IsStandard: true })
                    .SelectMany(effort => effort.Joint!.Frame)
                    .Where(vector => vector.Parts.Count > 1)
            );
        var bases = own.SelectMany(vector => vector.Bases)
            .Concat(set.Select(body => body.Basis))
            .Prepend(mechanism.Ground.Basis)
            .Distinct();
        var axes = new List<(Vector, Vector3 Along)>();
        foreach (var axis in bases.SelectMany(basis => (Vector[])[basis.X, basis.Y, basis.Z]).Concat(slanted))
        {
            var along = pose.Value(axis).Unit;
            var isInModel = normal is null || Math.Abs(along.Dot(pose.Value(normal))) < Tolerance.Solved;
            if (isInModel && along.Length > 0 && !axes.Exists(other => other.Along.Cross(along).Length < Tolerance.Solved))
            {
                axes.Add((axis, along));
            }
        }

        return axes;
    }

    /// <summary>In space, the line through two points at which forces are unknown: neither has a moment about it.</summary>
    private static IEnumerable<(string?, Vector, Vector3)> Hinges(Loading loading, List<Effort> crossing, Pose pose)
    {
        var held = crossing
            .Where(effort => loading.Mechanism.Plane is null && effort.Shares.Count > 0 && effort.Shares.All(share => share.IsForce))
            .Where(effort => effort.At is not null && pose.CanPlace(effort.At))
            .DistinctBy(effort => effort.At)
            .Take(6)
            .ToList();
        return from i in Enumerable.Range(0, held.Count)
               from other in held.Skip(i + 1)
               let line = other.LeverFrom(held[i].At!, loading.Mechanism)
               where line.Parts.Count > 1
               select (held[i].At, line, pose.Value(line).Unit);
    }

    /// <summary>The wrench of one unknown at the value 1, or, in column −1, what is given of an effort.</summary>
    private readonly record struct Part(int Column, Screw3 Wrench, double Size);
}

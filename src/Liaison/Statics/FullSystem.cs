using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;

namespace Liaison.Statics;

/// <summary>What is told of the full system: its solution when there is no route in letters, and what it leaves open.</summary>
internal static class FullSystem
{
    private const int MostRows = 30;

    /// <summary>The first row of a table, from the ends of the keys <c>statics-column-…</c>.</summary>
    public static object[] Headings(params string[] columns) => [.. columns.Select(column => new Phrase("statics-column-" + column))];

    public static Step[] InNumbers(SlidingEquilibrium solved, bool showsValues)
    {
        var (whole, loading) = (solved.Equilibrium, solved.Equilibrium.Loading);
        var noise = Tolerance.Closed * whole.Greatest;
        string Shown(Vector3 vector) =>
            "("
            + string.Join(
                "; ",
                Enumerable.Range(0, 3).Select(axis => vector[axis]).Select(part => Wording.Number(Math.Abs(part) > noise ? part : 0))
            )
            + ")";
        var rows =
            from effort in loading.Efforts
            where effort is { Kind: EffortKind.Joint, At: not null } && effort.Shares.All(share => whole.Determines(share.Unknown))
            let value = whole.ValueOf(effort)
            let moment = value.MomentAt(effort.PlaceAt(whole.Pose))
            select (object[])[effort.NameOf(1), Notations.Point(effort.At!), Shown(value.Resultant), Shown(moment)];
        var how = solved.IsLinear ? "statics-in-numbers" : "friction-in-numbers";
        return
        [
            new(new("statics-every-body")),
            new(new(how, whole.EquationCount, loading.Unknowns.Count, solved.Rounds))
            {
                Table = showsValues ? [Headings("action", "point", "force", "moment"), .. rows.Take(MostRows)] : [],
            },
        ];
    }

    /// <summary>The count of equations and unknowns, and each action that holds an unknown which they do not fix.</summary>
    public static Step Open(Equilibrium whole)
    {
        var loading = whole.Loading;
        List<Symbol> OpenAmong(IEnumerable<Share> shares) =>
            [.. shares.Select(share => share.Unknown).Where(one => !whole.Determines(one))];
        var stuck = loading
            .Cones.Where(cone => OpenAmong(cone.Tangents).Count > 0)
            .Select(cone => cone.Effort)
            .Distinct()
            .Select(effort => effort.Description)
            .Take(6)
            .ToList();
        var count = new Phrase("statics-count", whole.EquationCount, loading.Unknowns.Count, whole.Solutions.Free.Count);
        var rows =
            from effort in loading.Efforts
            let open = OpenAmong(effort.Shares)
            where open.Count > 0
            select (object[])[effort.NameOf(1), effort.Screw.AsVectors(effort.At), open];
        return new(count.Then(stuck.Count > 0 ? new("friction-stuck", stuck) : null))
        {
            Table = [Headings("action", "wrench", "open"), .. rows.Take(MostRows)],
        };
    }
}

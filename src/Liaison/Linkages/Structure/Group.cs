using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>Bodies that are solved together, with the pairs that tie them to each other and to bodies solved before.</summary>
internal sealed class Group : IFormula
{
    private const string Outside = "/";

    public Group(IReadOnlyList<Body> bodies, IReadOnlyList<Pair> pairs)
    {
        (Bodies, Pairs) = (bodies, pairs);
        var ties = LowerPairs();
        var inner = ties.FindAll(tie => tie.One != Outside && tie.Other != Outside);
        var outer = string.Concat(ties.Except(inner).Select(tie => tie.Kind).Order());
        Order = outer.Length;

        // Artobolevsky's class: the most pairs in a closed contour, which may be the outline of a single link.
        var contours = new Graph(inner.ConvertAll(tie => (tie.One, tie.Other))).Cycles().Select(cycle => cycle.Count);
        var outlines = inner.SelectMany(tie => (string[])[tie.One, tie.Other]).CountBy(link => link).Select(link => link.Value);
        Class = inner.Count == 0 ? 1 : contours.Concat(outlines).Append(2).Max();
        Kind = inner is [var middle] && outer.Length == 2 ? $"{outer[0]}{middle.Kind}{outer[1]}" : Numeral(Class);
    }

    public IReadOnlyList<Body> Bodies { get; }

    public IReadOnlyList<Pair> Pairs { get; }

    /// <summary>1 for a driving link, 2 for a dyad.</summary>
    public int Class { get; }

    /// <summary>The number of its outer pairs.</summary>
    public int Order { get; }

    /// <summary>A dyad's three pairs, the inner one in the middle; else the class, as <c>III</c>.</summary>
    public string Kind { get; }

    public IEnumerable<Pair> Inner => Pairs.Where(pair => Bodies.Contains(pair.First) && Bodies.Contains(pair.Second));

    public IEnumerable<Pair> Outer => Pairs.Except(Inner);

    public static string Numeral(int value) =>
        new string('X', value / 10) + ((string[])["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"])[value % 10];

    /// <summary>The groups of a decomposition. A pair belongs to the later of its bodies' groups.</summary>
    public static List<Group> From(IReadOnlyList<IReadOnlyList<Body>> parts, IEnumerable<Pair> pairs)
    {
        var ranks = parts.SelectMany((part, rank) => part.Select(body => (body, rank))).ToDictionary();
        var owned = pairs.ToLookup(pair => Math.Max(ranks.GetValueOrDefault(pair.First, -1), ranks.GetValueOrDefault(pair.Second, -1)));
        return [.. parts.Select((part, rank) => new Group(part, [.. owned[rank]]))];
    }

    public Expr ToExpr() => Named(Kind);

    /// <summary>A name with the bodies in brackets: II(2, 3).</summary>
    public Expr Named(string name)
    {
        var slots = string.Join(", ", Bodies.Select((_, i) => $"#{i}"));
        return new Notation($"{name}({slots})", $@"\mathrm{{{name}}}({slots})", [.. Bodies.Select(body => Notations.Label(body.Name))]);
    }

    /// <summary>
    /// The group with lower pairs only: bodies that cannot move apart are one link, and a higher pair is a link of its own.
    /// </summary>
    private List<(string One, string Other, char Kind, int Pair)> LowerPairs()
    {
        string Own(Body body) => Bodies.Contains(body) ? body.Name : Outside;
        var welds = new Graph([.. Pairs.Where(pair => pair.IsRigid).Select(pair => (Own(pair.First), Own(pair.Second)))]);
        string Link(Body body) =>
            welds.Tree(Own(body)).Keys.OrderBy(name => name != Outside).ThenBy(name => name, StringComparer.Ordinal).First();
        return
        [
            .. Pairs
                .Index()
                .Where(entry => !entry.Item.IsRigid)
                .SelectMany(entry =>
                    entry is (var i, { IsLower: false } pair)
                        ? [(Link(pair.First), $"/{i}", pair.Letters.First, i), ($"/{i}", Link(pair.Second), pair.Letters.Second, i)]
                        : new[] { (Link(entry.Item.First), Link(entry.Item.Second), entry.Item.Letters.First, entry.Index) }
                ),
        ];
    }
}

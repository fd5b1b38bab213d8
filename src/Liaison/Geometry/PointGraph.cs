using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Geometry;

/// <summary>The vector from one point to another, as it was given.</summary>
internal sealed record Leg(string From, string To, Vector Vector, Place? Place = null)
{
    public Leg Reversed => new(To, From, -Vector, Place);

    public Expr Name => Notations.Between(From, To);
}

/// <summary>Named points, and the vectors that join them.</summary>
internal sealed partial class PointGraph
{
    /// <param name="others">Points that no vector may reach.</param>
    public PointGraph(IReadOnlyList<Leg> legs, IEnumerable<string> others)
    {
        Legs = legs;
        Names = [.. legs.SelectMany(leg => (string[])[leg.From, leg.To]).Union(others)];
        Graph = new([.. legs.Select(leg => (leg.From, leg.To))]);
    }

    public IReadOnlyList<Leg> Legs { get; }

    public IReadOnlyList<string> Names { get; }

    /// <summary>Its edges are the legs, in order.</summary>
    public Graph Graph { get; }

    /// <summary>A capital, then digits, small letters or primes. Null when the text is no point's name.</summary>
    public static string? ReadName(string text) =>
        Cleaned(text) is var name && PointName().Match(name).Value == name && name.Length > 0 ? name : null;

    /// <summary>The two points of <c>AB</c> or <c>O1B'</c>. Null when the text is not two points.</summary>
    public static (string From, string To)? ReadPair(string text)
    {
        var name = Cleaned(text);
        return PointName().Matches(name) is [var from, var to] && from.Value + to.Value == name ? (from.Value, to.Value) : null;
    }

    /// <summary>The point that a user names, or a refusal that suggests one.</summary>
    public string Find(string name) =>
        Names.Contains(Cleaned(name)) ? Cleaned(name) : throw new LiaisonException("unknown-point", name, Suggestion.For(name, Names));

    public Leg LegOf(Crossing crossing) => crossing.IsForward ? Legs[crossing.Edge] : Legs[crossing.Edge].Reversed;

    public bool AreJoined(string from, string to) => Graph.Path(from, to) is not null;

    /// <summary>The legs of Chasles's relation from one point to another: the fewest terms, unless a cost says otherwise.</summary>
    public List<Leg> Path(string from, string to, Func<Leg, double>? cost = null) =>
        Graph.Path(Find(from), Find(to), edge => cost?.Invoke(Legs[edge]) ?? 1 + (0.1 * Legs[edge].Vector.TermCount))?.ConvertAll(LegOf)
        ?? throw new LiaisonException("points-not-joined", from, to);

    /// <summary>The several ways to write Chasles's relation that a closed chain offers.</summary>
    public IEnumerable<List<Leg>> Paths(string from, string to, Func<Leg, double> cost) =>
        Graph.Paths(from, to, edge => 0.1 + cost(Legs[edge])).Select(path => path.ConvertAll(LegOf));

    public Vector Between(string from, string to, Func<Leg, double>? cost = null) =>
        Vector.Sum(Path(from, to, cost).Select(leg => leg.Vector));

    private static string Cleaned(string text) =>
        string.Concat(
            text.Select(Typography.Plain)
                .Where(sign => sign is not (' ' or '_'))
                .Select(sign =>
                    sign == '"' ? "''"
                    : sign is >= '₀' and <= '₉' ? ((char)('0' + (sign - '₀'))).ToString()
                    : sign.ToString()
                )
        );

    [GeneratedRegex(@"\p{Lu}[\p{Ll}0-9']{0,20}")]
    private static partial Regex PointName();
}

using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

// Marks a joint that a student names. Any point where its form holds is right, and any multiple of a direction.
internal sealed partial class EquivalentJoint
{
    private static readonly string[] NonStandard =
    [
        "non-standard",
        "nonstandard",
        "not-standard",
        "not-a-standard",
        "no-standard",
        "non-usuelle",
        "non-normalisee",
        "pas-une-liaison-usuelle",
        "pas-une-liaison-normalisee",
        "pas-une-liaison-standard",
        "none",
        "aucune",
    ];

    /// <summary>Reads <c>pivot (A, x0)</c>, <c>sphere-plane at A, normal z</c>, <c>glissière de direction AB</c>.</summary>
    /// <param name="needsGeometry">The type alone is not enough.</param>
    public (bool IsRight, string? Diagnosis, Phrase Message, string Read) Mark(string typed, bool needsGeometry = false)
    {
        var (type, rest) = ReadType(typed);
        rest = LongWord().Replace(rest, word => IsIdle(word.Value) ? "," : word.Value);
        var parts = type is null ? [] : Pieces(rest).SelectMany(ReadPiece).ToList();
        var read =
            (type?.Title.ToString() ?? Wording.Of("joints-non-standard")) + (parts.Count == 0 ? "" : $" ({string.Join(", ", parts)})");
        if (type != Type)
        {
            var advice =
                type is null || Type is null ? new("mark-joint-standard")
                : FreedomsOf(type) == Shape.Twists.Dimension ? new("mark-joint-kind")
                : new Phrase("mark-joint-count", FreedomsOf(type));
            return (false, "joint-type", advice, read);
        }

        var (points, directions) = (parts.OfType<string>().ToList(), parts.OfType<Vector>().ToList());
        if (type == JointType.CylinderPlane && NormalFirst().IsMatch(rest))
        {
            directions.Reverse();
        }

        // Two points give an axis, and an axis given as AB also gives a point of it.
        if (directions.Count == 0 && points is [var from, var to] && from != to)
        {
            directions.Add(geometry.Points.Between(from, to));
        }

        var starts = Pieces(rest).Select(piece => PointGraph.ReadPair(piece)?.From).OfType<string>().Where(geometry.Points.Names.Contains);
        return
            FindFault(points.Count > 0 ? points : [.. starts.Take(1)], directions, parts.OfType<Scalar>(), needsGeometry) is var (part, key)
            ? (false, "joint-" + part, new(key), read)
            : (true, null, new("mark-joint-right", Designation), read);
    }

    private (string Part, string Key)? FindFault(
        List<string> points,
        List<Vector> directions,
        IEnumerable<Scalar> pitches,
        bool needsGeometry
    )
    {
        Vector3[] wanted = [.. ((Vector3[])[Shape.Axis, Shape.Normal]).Where(direction => direction != default)];
        bool Holds(string point) => (point == Point && !IsNamed) || Shape.HoldsAt(geometry.Place(point));

        // A direction or a pitch may be typed rounded.
        const double RoundedDirection = 2e-3;
        const double RoundedPitch = 0.01;
        bool IsAlong(Vector given, Vector3 right) =>
            geometry.Value(given) is { Length: > 0 } value && value.Unit.Cross(right.Unit).Length < RoundedDirection;
        bool IsPitch(Scalar given) => Math.Abs(given.Evaluate(geometry.Value) - PitchValue) <= RoundedPitch * Math.Abs(PitchValue);

        return needsGeometry switch
        {
            _ when !directions.Zip(wanted).All(pair => IsAlong(pair.First, pair.Second)) => ("direction", "mark-joint-direction"),
            _ when Point is not null && !points.TrueForAll(Holds) => ("point", "mark-joint-point"),
            _ when Type == JointType.Helical && !pitches.All(IsPitch) => ("pitch", "mark-joint-pitch"),
            true when directions.Count < wanted.Length => ("direction", "mark-joint-needs-direction"),
            true when Point is not null && IsNamed && points.Count == 0 => ("point", "mark-joint-needs-point"),
            _ => null,
        };
    }

    private static (JointType? Type, string After) ReadType(string typed)
    {
        // Folded sign by sign, so that places in the text do not move.
        var text = typed.Normalize();
        var folded = string.Concat(text.Select(sign => Typography.Folded(sign.ToString()) is [not '/' and var plain] ? plain : '-'));
        var names = JointType
            .Standard.SelectMany(type => type.SpokenNames.Select(name => (Type: (JointType?)type, Name: Typography.Folded(name))))
            .Concat(NonStandard.Select(name => (Type: (JointType?)null, Name: name)));
        var (found, match) = names
            .Select(name => (name.Type, Match: Regex.Match(folded, $@"(?<!\p{{L}}){name.Name}(?!\p{{L}})")))
            .Where(name => name.Match.Success)
            .OrderBy(name => name.Match.Index)
            .ThenByDescending(name => name.Match.Length)
            .FirstOrDefault();
        return match is null
            ? throw new LiaisonException(
                "mark-joint-unknown",
                typed,
                JointType.Standard.Select(type => type.Title).Append(new("joints-non-standard")).ToList()
            )
            : (found, string.Concat(text[(match.Index + match.Length)..].Select(Typography.Plain)));
    }

    /// <summary>A word of the sentence round a joint, which is no letter, no other joint, and does not turn an axis aside.</summary>
    private bool IsIdle(string word) =>
        !Filler().IsMatch(word)
        && !Aside().IsMatch(word)
        && Attempt.Of(() => geometry.Mechanism.Scope.Parse(word)) is null
        && Functions.Find(word) is null
        && !JointType.Standard.Any(type => type.IsSpokenOfAs([word]));

    [GeneratedRegex(@"(?<![\p{L}\d_])\p{Ll}{3,}(?![\p{L}\d_])")]
    private static partial Regex LongWord();

    [GeneratedRegex("^(?:perpendic|orthogo|square|across|maybe|perhaps|either|racine|left|gauche)")]
    private static partial Regex Aside();

    private static IEnumerable<string> Pieces(string text) =>
        Filler()
            .Replace(Brackets().Replace(text, ",${inner},"), ",")
            .Split([',', ';', ':', '='], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(piece => piece.TrimEnd('.'));

    [GeneratedRegex(@"(?<![\p{L}\d*/])\((?<inner>(?>[^()]+|(?<open>\()|(?<-open>\)))*(?(open)(?!)))\)(?!\s*[*/+-])")]
    private static partial Regex Brackets();

    [GeneratedRegex(
        @"(?<![\p{L}\d])(d'|l'|(joint|liaison|pair|of|the|an|its|whose|is|passing|passant|par|on|sur|la|le|du|avec|parallel to|centr(ed"
            + @"|ée)|at|in|with|about|along|through|and|axis|axe|cent(re|er)|direction|normale?|line|"
            + @"ligne|droite|contact|point|blocked|bloqué|pitch|pas|de|en|et|selon|suivant|autour)(?![\p{L}\d]))"
    )]
    private static partial Regex Filler();

    [GeneratedRegex(@"normal.*(ax[ei]|line|ligne|droite)")]
    private static partial Regex NormalFirst();

    private int FreedomsOf(JointType type) =>
        geometry.Plane is null || type.FreedomCount < 2 ? type.FreedomCount
        : type == JointType.Planar ? 3
        : 2;

    /// <summary>A point's name, a vector or a scalar.</summary>
    private IEnumerable<object> ReadPiece(string piece)
    {
        if (
            PointGraph.ReadName(piece) is { } point
            && !piece.Contains(' ', StringComparison.Ordinal)
            && (point == Point || geometry.Points.Names.Contains(point))
        )
        {
            return [point];
        }

        if (PointGraph.ReadPair(piece) is var (from, to) && geometry.Points.Names.Contains(from))
        {
            return [geometry.Points.Between(from, to)];
        }

        // The axis Ox.
        if (
            geometry.Points.Names.FirstOrDefault(name =>
                piece.StartsWith(name, StringComparison.Ordinal)
                && geometry.Mechanism.Scope.Vocabulary.Find(piece[name.Length..]) is { IsVector: true }
            )
                is { } origin
            && geometry.Mechanism.TryFindLetter(origin) is null
        )
        {
            return [origin, .. ReadPiece(piece[origin.Length..])];
        }

        return piece.Split(' ', 2, StringSplitOptions.TrimEntries) is [var head, var tail] && geometry.Points.Names.Contains(head)
                ? [head, .. ReadPiece(tail)]
            : PointGraph.ReadName(piece) is { } unknown
            && geometry.Mechanism.TryFindLetter(piece) is null
            && !piece.Contains(' ', StringComparison.Ordinal)
                ? [geometry.Points.Find(unknown)]
            : [geometry.Mechanism.Scope.Bind(geometry.Mechanism.Scope.Parse(piece))];
    }
}

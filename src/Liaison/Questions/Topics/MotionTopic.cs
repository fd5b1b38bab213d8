using System.Buffers;
using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary>
/// Reads a motion as people write it: <c>V(C,2/0)</c>, <c>V(C∈S2/R0)</c>, <c>V_C(2/0)</c>, <c>a(C/0)</c>, <c>Ω20</c>, <c>{V(2/0)}</c>.
/// </summary>
internal sealed class MotionTopic : ITopic
{
    private static readonly SearchValues<char> Operators = SearchValues.Create("*+^∧×|.=>→");

    private static readonly string[] Separators = ["(", ")", "{", "}", "[", "]", ",", ";", "∈", " in ", " dans ", " de "];

    public Query? Read(Mechanism mechanism, TermSyntax term, Clauses clauses)
    {
        MotionKind? named = term.Head switch
        {
            "omega" or "w" => MotionKind.Spin,
            "v" or "velocity" or "vitesse" => term.IsBraced ? MotionKind.Twist : MotionKind.Velocity,
            "gamma" or "a" or "acc" or "acceleration" => MotionKind.Acceleration,
            "twist" or "torseur" => MotionKind.Twist,
            _ => null,
        };
        if (named is not { } kind || term.Arguments.Any(argument => argument.AsSpan().ContainsAny(Operators)))
        {
            return null;
        }

        var words = term
            .Arguments.SelectMany(argument => argument.Split(Separators, StringSplitOptions.None))
            .Select(word => word.Trim(' ', '_'))
            .Where(word => word.Length > 0)
            .ToList();
        var isBare = !term.HasBrackets && !term.Text.Contains('/', StringComparison.Ordinal);
        var query = (kind, isBare) switch
        {
            (MotionKind.Spin, _) => ReadSpin(mechanism, words, isBare),
            (_, false) => ReadPoint(mechanism, kind, words),
            _ => null,
        };
        return query is null ? null : query with { Clauses = clauses };
    }

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        from body in mechanism.Bodies.Skip(1).Where(body => mechanism.Variables.Count > 0 && body.Points.Count > 0).TakeLast(1)
        let motion = $"{body.Name}/{mechanism.Ground.Name}"
        from example in (string[])[$"Omega({motion})", $"V({body.Points[^1]},{motion})", $"Gamma({body.Points[^1]},{motion})"]
        select example;

    private static MotionQuery? ReadSpin(Mechanism mechanism, List<string> words, bool isBare)
    {
        var names = mechanism.Bases.Select(basis => basis.Name).ToList();
        string Named(string word) =>
            Twists.BareName(word, names) is var name && names.Contains(name) ? name : mechanism.FindBody(word).Name;
        var parts = words
            .SelectMany(word => word.Split('/', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
            .ToList();
        return parts switch
        {
            // In Ω20, each digit names a basis.
            [var joined]
                when !names.Contains(joined)
                    && Spelling.Key(joined) is [var first, var second]
                    && names.Contains($"{first}")
                    && names.Contains($"{second}") => new(MotionKind.Spin, null, $"{first}", $"{second}"),
            [var body] when !isBare || names.Contains(body) => new(MotionKind.Spin, null, Named(body), mechanism.Ground.Name),
            [var body, var observer] when !isBare => new(MotionKind.Spin, null, Named(body), Named(observer)),
            _ => null,
        };
    }

    private static MotionQuery? ReadPoint(Mechanism mechanism, MotionKind kind, List<string> words)
    {
        bool IsPoint(string word) => PointGraph.ReadName(word) is { } name && mechanism.Points.Names.Contains(name);
        bool IsBody(string word) =>
            mechanism.Bodies.Select(body => body.Name).ToList() is var names && names.Contains(Twists.BareName(word, names));
        var ground = mechanism.Ground.Name;
        return words.ConvertAll(word => word.Split('/', StringSplitOptions.TrimEntries)) switch
        {
            [[var body, var observer]] when kind == MotionKind.Twist || (kind == MotionKind.Velocity && !IsPoint(body) && IsBody(body)) =>
                new(MotionKind.Twist, null, body, observer),
            [[var body, var observer], [var point]] => new(kind, point, body, observer),
            [[var point], [var body, var observer]] => new(kind, point, body, observer),
            [[var point], [var body], [var observer]] => new(kind, point, body, observer),
            [[var point], [var body]] => new(kind, point, body, ground),
            [[var point, var body, var observer]] => new(kind, point, body, observer),
            [[var both, var observer]] when both.Split(' ', 2, StringSplitOptions.TrimEntries) is [var point, var body] => new(
                kind,
                point,
                body,
                observer
            ),
            [[var point, var observer]] => new(kind, point, null, observer),
            [[var body]] when kind == MotionKind.Twist => new(kind, null, body, ground),
            [[var point]] when PointGraph.ReadName(point) is not null => new(kind, point, null, ground),
            _ => null,
        };
    }
}

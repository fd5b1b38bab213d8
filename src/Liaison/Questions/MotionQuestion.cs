using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary>
/// A velocity, an acceleration, an angular velocity or a twist, as people write it:
/// <c>V(C,2/0)</c>, <c>V(C∈S2/R0)</c>, <c>V_C(2/0)</c>, <c>a(C/0)</c>, <c>Ω_{2/0}</c>, <c>{V(2/0)}</c>.
/// </summary>
/// <param name="Order">0 for an angular velocity, 1 for a velocity, 2 for an acceleration, −1 for a twist.</param>
internal sealed partial record MotionQuestion(int Order, string? Point, string? Body, string Observer)
{
    public const int OfTwist = -1;

    private const string Heads = "omega|Ω|ω|w|gamma|Γ|acceleration|accélération|acc|a|velocity|vitesse|v|twist|torseur";

    /// <summary>Null when the text is something else, a declared letter for one.</summary>
    public static MotionQuestion? Read(Mechanism mechanism, string text)
    {
        var plain = Markup()
            .Replace(text, "")
            .Replace(@"\in", "∈", StringComparison.Ordinal)
            .Replace(@"\", "", StringComparison.Ordinal)
            .Trim();
        var braced = Braced().Match(plain);
        plain = braced.Success ? braced.Result("${inner},${at}") : plain;
        if (Whole().Match(plain) is not { Success: true } match || mechanism.TryFindLetter(text) is not null)
        {
            return null;
        }

        var order = match.Groups["head"].Value.ToLowerInvariant() switch
        {
            "omega" or "ω" or "w" => 0,
            "twist" or "torseur" => OfTwist,
            "v" or "velocity" or "vitesse" => braced.Success ? OfTwist : 1,
            _ => 2,
        };
        var rest = match.Groups["rest"].Value;
        var words = Separator().Split(rest).Select(word => word.Trim(' ', '_')).Where(word => word.Length > 0).ToList();
        var isBare = !rest.Any(sign => "({[/".Contains(sign, StringComparison.Ordinal));
        return order == 0 ? ReadSpin(mechanism, words, isBare)
            : isBare ? null
            : ReadPoint(mechanism, order, words);
    }

    /// <summary>Each such vector that stands, with its brackets, in a longer formula.</summary>
    public static IEnumerable<(int Index, int Length, MotionQuestion Question)> Within(string formula, Mechanism mechanism) =>
        from Match match in Embedded().Matches(formula)
        let question = IsProduct(mechanism, match) ? null : Read(mechanism, match.Value)
        where question is { Order: not OfTwist }
        select (match.Index, match.Length, question);

    public Dimension Dimension => Order == 0 ? Dimension.OfTime.Pow(-1) : Dimension.OfLength / Dimension.OfTime.Pow(Order);

    public Deduction Solve(Mechanism mechanism) =>
        Order switch
        {
            0 => new VelocitySolver(mechanism).Spin(Body!, Observer),
            1 => new VelocitySolver(mechanism).Velocity(MovingPoint(mechanism)),
            _ => new VelocitySolver(mechanism).Acceleration(MovingPoint(mechanism)),
        };

    public MovingPoint MovingPoint(Mechanism mechanism) =>
        new(mechanism.Points.Find(Point!), Body is null ? null : mechanism.FindSolid(Body), mechanism.FindSolid(Observer));

    // With a constant named a, a(b/2) is a product.
    private static bool IsProduct(Mechanism mechanism, Match match) =>
        mechanism.Scope.Vocabulary.Find(match.Groups["head"].Value) is not null && !match.Value.Contains(',', StringComparison.Ordinal);

    private static MotionQuestion? ReadSpin(Mechanism mechanism, List<string> words, bool isBare)
    {
        var names = mechanism.Bases.Select(basis => basis.Name).ToList();
        string Named(string word) =>
            Twists.BareName(word, names) is var name && names.Contains(name) ? name : mechanism.FindBody(word).Name;
        var parts = words
            .SelectMany(word => word.Split('/', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
            .ToList();

        // In Ω20, each digit names a basis.
        if (
            parts is [var joined]
            && !names.Contains(joined)
            && Spelling.Key(joined) is [var first, var second]
            && names.Contains($"{first}")
            && names.Contains($"{second}")
        )
        {
            return new(0, null, $"{first}", $"{second}");
        }

        return parts switch
        {
            [var body] when !isBare || names.Contains(body) => new(0, null, Named(body), mechanism.Ground.Name),
            [var body, var observer] when !isBare => new(0, null, Named(body), Named(observer)),
            _ => null,
        };
    }

    private static MotionQuestion? ReadPoint(Mechanism mechanism, int order, List<string> words)
    {
        bool IsPoint(string word) => PointGraph.ReadName(word) is { } name && mechanism.Points.Names.Contains(name);
        bool IsBody(string word) =>
            mechanism.Bodies.Select(body => body.Name).ToList() is var names && names.Contains(Twists.BareName(word, names));
        var ground = mechanism.Ground.Name;
        return words.ConvertAll(word => word.Split('/', StringSplitOptions.TrimEntries)) switch
        {
            [[var body, var observer]] when order == OfTwist || (order == 1 && !IsPoint(body) && IsBody(body)) => new(
                OfTwist,
                null,
                body,
                observer
            ),
            [[var body, var observer], [var point]] => new(order, point, body, observer),
            [[var point], [var body, var observer]] => new(order, point, body, observer),
            [[var point], [var body], [var observer]] => new(order, point, body, observer),
            [[var point], [var body]] => new(order, point, body, ground),
            [[var point, var body, var observer]] => new(order, point, body, observer),
            [[var both, var observer]] when both.Split(' ', 2, StringSplitOptions.TrimEntries) is [var point, var body] => new(
                order,
                point,
                body,
                observer
            ),
            [[var point, var observer]] => new(order, point, null, observer),
            [[var body]] when order == OfTwist => new(order, null, body, ground),
            [[var point]] when PointGraph.ReadName(point) is not null => new(order, point, null, ground),
            _ => null,
        };
    }

    [GeneratedRegex(@"\\(?:vec|overrightarrow|mathcal|left|right)\s*|\\[,;]|[$\u20d7]")]
    private static partial Regex Markup();

    [GeneratedRegex(@"^\{\s*(?<inner>\{?V\}?\s*[(_][^}]*\}?)\s*\}\s*_?\{?(?<at>[^{}()/]*)\}?$")]
    private static partial Regex Braced();

    [GeneratedRegex($@"^\{{?(?<head>(?i:{Heads}))\}}?(?<rest>\s*(?:_?\p{{Lu}}[\w']*\s*)?[_({{\[0-9₀-₉][^*+^∧×|.=>→]*)$")]
    private static partial Regex Whole();

    [GeneratedRegex($@"(?<![\w'])(?<head>(?i:{Heads}))\u20d7?\s*\([^()*+^]*/[^()*+^]*\)")]
    private static partial Regex Embedded();

    [GeneratedRegex(@"[(){}\[\],;∈]|\s(?:in|dans|de)\s")]
    private static partial Regex Separator();
}

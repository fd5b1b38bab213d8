using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary><c>AC</c>, or any formula of vectors: <c>x1 ^ y2</c>, <c>AC in 0</c>, <c>|V(C,2/0)|</c>, <c>d/dt(AB, 0)</c>.</summary>
internal sealed partial class VectorTopic : ITopic
{
    // Last, since a formula may hold any name: a declared letter such as FI wins over the points F and I.
    public int Order => 20;

    public Answer? Answer(Mechanism mechanism, string question)
    {
        var wishes = Wishes.Read(question);
        var basis = wishes.In is null ? null : mechanism.FindBasis(Twists.BareName(wishes.In, mechanism.Bases.Select(known => known.Name)));
        var bases = new BasisGraph(mechanism.Bases, mechanism.Turns);
        if (PointGraph.ReadPair(wishes.Question) is var (from, to) && mechanism.Scope.Vocabulary.Find(wishes.Question) is null)
        {
            var between = basis is null ? Between(mechanism, from, to) : Between(mechanism, from, to).Projected(bases, basis);
            return Of(
                mechanism,
                new("position-title", between.Subject),
                between.Subject,
                between.Value,
                Dimension.OfLength,
                between.Concluded()
            );
        }

        var formula = new VectorFormula(
            mechanism.Scope,
            bases,
            text => Mentions(mechanism, text, motion => motion.Solve(mechanism), (start, end) => Between(mechanism, start, end)),
            letter => mechanism.DimensionOf(letter)
        );
        try
        {
            var (subject, value, dimension, steps) = formula.Work(wishes.Question, basis);
            var title = new Phrase(basis is null ? "vector-title" : "vector-title-in", subject, Notations.Label(basis?.Name ?? ""));
            return formula.HasMetVectors ? Of(mechanism, title, subject, value, dimension, steps) : null;
        }
        catch (LiaisonException refusal) when (refusal is not TooLargeException && !formula.HasMetVectors)
        {
            return null;
        }
    }

    public IEnumerable<string> Examples(Mechanism mechanism) => mechanism.Points.Legs.Take(1).Select(leg => leg.From + leg.To);

    private static Deduction Between(Mechanism mechanism, string from, string to)
    {
        var (route, subject) = (mechanism.Points.Path(from, to), Notations.Between(from, to));
        var reason = route.Count > 1 ? new Phrase("position-chasles", Notations.Point(from), Notations.Point(to)) : new("position-given");
        return new(subject, Vector.Sum(route.Select(leg => leg.Vector)), () => [new(reason, VectorNotations.Chasles(from, to, route))]);
    }

    /// <summary>The motions and the pairs of points that a formula names, each worked out in the way given.</summary>
    internal static IEnumerable<Mention> Mentions(
        Mechanism mechanism,
        string text,
        Func<MotionQuestion, Deduction> ofMotion,
        Func<string, string, Deduction> ofPair
    )
    {
        var motions = MotionQuestion
            .Within(text, mechanism)
            .Select(found => new Mention(found.Index, found.Length, ofMotion(found.Question), found.Question.Dimension))
            .ToList();
        var pairs =
            from Match word in Word().Matches(text)
            where mechanism.Scope.Vocabulary.Find(word.Value) is null
            where !motions.Exists(motion => motion.Index <= word.Index && word.Index < motion.Index + motion.Length)
            let pair = PointGraph.ReadPair(word.Value)
            where pair is var (first, second) && mechanism.Points.Names.Contains(first) && mechanism.Points.Names.Contains(second)
            select new Mention(word.Index, word.Length, ofPair(pair.Value.From, pair.Value.To), Dimension.OfLength);
        return motions.Concat(pairs).OrderBy(mention => mention.Index);
    }

    private static Answer Of(Mechanism mechanism, Phrase title, Expr subject, IFormula value, Dimension dimension, List<Step> steps)
    {
        var (vector, scalar) = (value as Vector, value as Scalar);
        var unit = dimension == Dimension.OfLength ? mechanism.LengthUnit : Unit.Of(dimension);
        var needs = vector?.Letters ?? scalar!.Symbols;
        AnswerValue ValueAt(Pose pose) => vector is null ? pose.Value(scalar!) : pose.Value(vector);
        var numbers = needs.Count == 0 ? [] : NumberStep.Of(mechanism, subject, ValueAt, unit, needs);
        return new(mechanism, title, [.. steps, .. numbers])
        {
            Subject = subject,
            Literal = value.ToExpr(),
            Exact = value,
            ValueAt = ValueAt,
            Needs = needs,
            Unit = unit,
        };
    }

    [GeneratedRegex(@"(?<![\p{L}_])\p{Lu}[\w']*")]
    private static partial Regex Word();
}

using Liaison.Algebra;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary>A family of questions and its solver. Every such class in the library is found, so adding one edits no list.</summary>
internal interface ITopic
{
    /// <summary>Where two topics could read one question, the lower order wins.</summary>
    int Order => 10;

    /// <summary>The answer; null when the question is not of this family.</summary>
    /// <param name="question">Trimmed, with plain spaces, primes and minus signs.</param>
    Answer? Answer(Mechanism mechanism, string question);

    /// <summary>Questions of this family that suit the mechanism, to suggest in place of a misspelt one.</summary>
    IEnumerable<string> Examples(Mechanism mechanism);
}

/// <summary>Names a result, and routes it to its solver.</summary>
public static class Asking
{
    private const int LongestQuestion = 200;

    private static readonly ITopic[] Topics =
    [
        .. typeof(ITopic)
            .Assembly.GetTypes()
            .Where(type => type.Namespace == typeof(ITopic).Namespace && !type.IsAbstract && type.IsAssignableTo(typeof(ITopic)))
            .Select(type => (ITopic)Activator.CreateInstance(type)!)
            .OrderBy(topic => topic.Order)
            .ThenBy(topic => topic.GetType().Name, StringComparer.Ordinal),
    ];

    /// <summary>Any question that the command takes: <c>lambda'</c>, <c>AC</c>, <c>V(C,2/0)</c>, <c>mobility</c>.</summary>
    public static Answer Ask(this Mechanism mechanism, string question)
    {
        var plain =
            question.Length <= LongestQuestion
                ? string.Concat(question.Select(Typography.Plain)).Trim()
                : throw new LiaisonException("question-too-long", LongestQuestion);
        return Answer.Bounded(() => Routed(mechanism, plain, question), () => new NumericAnswers(mechanism).Answer(plain)).Checked();
    }

    private static Answer Routed(Mechanism mechanism, string plain, string question)
    {
        if (Topics.Select(topic => topic.Answer(mechanism, plain)).FirstOrDefault(answer => answer is not null) is { } found)
        {
            return PlainLaws.PutInto(found);
        }

        var examples = Topics.SelectMany(topic => topic.Examples(mechanism)).Distinct().ToList();
        throw new LiaisonException(
            "unknown-question",
            question,
            Suggestion.Nearest(plain, examples) is { } nearest ? new Phrase("did-you-mean", nearest) : new Phrase("try-questions", examples)
        );
    }
}

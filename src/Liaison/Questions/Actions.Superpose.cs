using Liaison.Derivations;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Statics;

// The one member that takes a question.
public static partial class Actions
{
    /// <summary>An unknown, or a reaction such as <c>F(0->1)</c>, as the sum of what each load would give alone.</summary>
    public static Derivation Superpose(this Mechanism mechanism, string question) =>
        Superposition.Of(
            mechanism,
            new QuestionParser(mechanism).TryTerm(question) is EffortQuery(var sought)
                ? sought
                : SoughtUnknown.Of(FindUnknown(mechanism, question), mechanism)
        );
}

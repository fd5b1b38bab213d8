using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary><c>lambda</c>, <c>lambda'</c>, <c>lambda''</c>: the law of a variable.</summary>
internal sealed class LawTopic : ITopic
{
    // A name that the file declares wins over any other reading.
    public int Order => 0;

    public Answer? Answer(Mechanism mechanism, string question) =>
        mechanism.TryFindLetter(question) is { } letter && !mechanism.Unknowns.Contains(letter) ? mechanism.Law(letter) : null;

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        mechanism
            .Outputs.Union(mechanism.Variables.Except(mechanism.Inputs))
            .Select(variable => variable.Name)
            .Concat(mechanism.Outputs.Take(1).Select(output => output.Name + "'"));
}

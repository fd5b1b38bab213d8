using Liaison.Algebra;
using Liaison.Linkages;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary><c>structure</c>, or <c>structure(5)</c> for other drivers: the Assur groups in solving order.</summary>
internal sealed class StructureTopic : ITopic
{
    public Answer? Answer(Mechanism mechanism, string question) =>
        question.Split('(', 2, StringSplitOptions.TrimEntries) switch
        {
            [var word, ..] when Typography.Folded(word) != "structure" => null,
            [_] => mechanism.Structure(),
            [_, [.. var drivers, ')']] => mechanism.Structure(
                drivers.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            ),
            _ => null,
        };

    public IEnumerable<string> Examples(Mechanism mechanism) => mechanism.Plane is null ? [] : ["structure"];
}

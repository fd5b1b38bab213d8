using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary>Answers a question on a mechanism.</summary>
public static class Asking
{
    /// <summary>Any question that the command takes: <c>lambda'</c>, <c>V(C,2/0)</c>, <c>mobility</c>, <c>abs(F(1->2))</c>.</summary>
    public static Answer Ask(this Mechanism mechanism, string question) => mechanism.Ask(new QuestionParser(mechanism).Parse(question));

    internal static Answer Ask(this Mechanism mechanism, Query query) =>
        Answer.Bounded(() => PlainLaws.PutInto(query.Solve(mechanism)), () => query.FromPose(mechanism)).Checked();
}

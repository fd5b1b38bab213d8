using Liaison.Algebra;
using Liaison.Gears;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary><c>ratio(3/0,1/0)</c>, or <c>ω(3/0)/ω(1/0)</c>.</summary>
internal sealed record RatioQuery(string Output, string Input) : Query
{
    public override Answer Solve(Mechanism mechanism) => mechanism.Ratio(Output, Input);
}

/// <summary><c>efficiency(3/0,1/0)</c>: that of a train.</summary>
internal sealed record TrainEfficiencyQuery(string Output, string Input) : Query
{
    public override Answer Solve(Mechanism mechanism) => mechanism.Efficiency(Output, Input);
}

internal enum ContactMotion
{
    Sliding,
    Rolling,
    Spinning,
}

/// <summary><c>sliding(2/1)</c>, <c>rolling(2/1)</c> or <c>Omega_t(2/1)</c>, <c>spinning(2/1)</c> or <c>Omega_n(2/1)</c>.</summary>
internal sealed record ContactQuery(ContactMotion Motion, string Name) : Query
{
    public override Answer Solve(Mechanism mechanism)
    {
        var contact = Contact.Find(mechanism, Name);
        return Motion switch
        {
            ContactMotion.Sliding => contact.Sliding(),
            ContactMotion.Rolling => contact.Rolling(),
            _ => contact.Spinning(),
        };
    }
}

internal sealed class TransmissionTopic : ITopic
{
    public Query? Read(Mechanism mechanism, TermSyntax term, Clauses clauses) =>
        (term.Head, term.Arguments) switch
        {
            ("ratio" or "rapport", [var output, var input]) => new RatioQuery(output, input),
            ("efficiency" or "rendement", [var output, var input]) => new TrainEfficiencyQuery(output, input),
            ("sliding" or "glissement", [var contact]) => new ContactQuery(ContactMotion.Sliding, contact),
            ("rolling" or "roulement" or "omega-t", [var contact]) => new ContactQuery(ContactMotion.Rolling, contact),
            ("spinning" or "pivotement" or "omega-n", [var contact]) => new ContactQuery(ContactMotion.Spinning, contact),
            _ => null,
        };

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        [
            .. mechanism.Bodies is [var ground, var first, .., var last] ? [$"ratio({last}/{ground},{first}/{ground})"] : (string[])[],
            .. mechanism
                .Joints.Where(joint => joint is { At: not null, Normal: not null } && mechanism.Variables.Count > 0)
                .Take(1)
                .Select(joint => $"sliding({joint.Second}/{joint.First})"),
        ];
}

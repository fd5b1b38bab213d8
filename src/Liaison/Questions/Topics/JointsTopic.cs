using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Graphical;
using Liaison.Joints;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Questions;

internal enum JointCount
{
    Loops,
    Unknowns,
    Rank,
    Mobility,
    UsefulMobility,
    InternalMobility,
    Hyperstatism,
}

internal sealed record CountQuery(JointCount Count) : Query
{
    public override Answer Solve(Mechanism mechanism)
    {
        var counts = new MobilityCounts(new(mechanism.Pose));
        return Count switch
        {
            JointCount.Loops => counts.Loops(),
            JointCount.Unknowns => counts.Unknowns(),
            JointCount.Rank => counts.Rank(),
            JointCount.Mobility => counts.Mobility(),
            JointCount.Hyperstatism => counts.Hyperstatism(),
            _ => counts.Mobility(useful: Count == JointCount.UsefulMobility),
        };
    }
}

/// <summary><c>equivalent(2/0)</c>.</summary>
internal sealed record EquivalentQuery(string Motion) : Query
{
    public override Answer Solve(Mechanism mechanism) => mechanism.Equivalent(Motion);
}

/// <summary><c>I(2/0)</c>.</summary>
internal sealed record InstantCentreQuery(string Motion) : Query
{
    public override Answer Solve(Mechanism mechanism) => new CentreStudy(mechanism).Answer(Motion);
}

/// <summary><c>kinematic-closure(lambda')</c>; with no rate, for the file's outputs.</summary>
internal sealed record KinematicClosureQuery(string? Rate) : Query
{
    public override Answer Solve(Mechanism mechanism) => mechanism.KinematicClosure(Rate);
}

/// <summary><c>r21</c>, <c>u30</c>: an unknown of a joint's twist.</summary>
internal sealed record TwistUnknownQuery(JointUnknown Unknown) : Query
{
    public override Answer Solve(Mechanism mechanism) => new LoopClosure(new(mechanism.Pose)).SolveFor(Unknown);
}

/// <summary>Reads the counts, by their names in both languages or by their letters, and the other questions on joints.</summary>
internal sealed class JointsTopic : ITopic
{
    public Query? Read(Mechanism mechanism, TermSyntax term, Clauses clauses) =>
        (term.Head, term.Arguments) switch
        {
            ("equivalent" or "equivalente", [_, ..] bodies) when term.HasBrackets => new EquivalentQuery(string.Join('/', bodies)),
            ("i" or "cir" or "instant-centre", [_, ..] bodies) when term.HasBrackets => new InstantCentreQuery(string.Join('/', bodies)),
            ("i", [[var body, var seenFrom]]) when char.IsAsciiDigit(body) && char.IsAsciiDigit(seenFrom) && term.Text[0] == 'I' =>
                new InstantCentreQuery($"{body}/{seenFrom}"),
            ("kinematic-closure" or "fermeture-cinematique", [] or [_]) => new KinematicClosureQuery(term.Arguments.SingleOrDefault()),
            (_, []) when CountNamed(term) is { } count => new CountQuery(count),
            (_, []) => TwistUnknown(mechanism, term.Text),
            _ => null,
        };

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        mechanism.Joints.Count == 0
            ? []
            : ["loops", "mobility", "hyperstatism", $"equivalent({mechanism.Bodies[^1].Name}/{mechanism.Ground.Name})"];

    /// <summary>In a formula, a lone letter is more likely a misspelt constant than a count.</summary>
    private static JointCount? CountNamed(TermSyntax term) =>
        (term.Head, term.StandsAlone ? term.Text : "") switch
        {
            ("loops" or "boucles" or "cycles", _) or (_, "gamma" or "γ") => JointCount.Loops,
            ("unknowns" or "inconnues", _) or (_, "I_c" or "Ic") => JointCount.Unknowns,
            ("rank" or "rang", _) or (_, "r_c" or "rc") => JointCount.Rank,
            ("mobility" or "mobilite", _) or (_, "m") => JointCount.Mobility,
            ("useful-mobility" or "mobilite-utile", _) or (_, "m_u") => JointCount.UsefulMobility,
            ("internal-mobility" or "mobilite-interne", _) or (_, "m_i") => JointCount.InternalMobility,
            ("hyperstatism" or "hyperstatisme", _) or (_, "h") => JointCount.Hyperstatism,
            _ => null,
        };

    private static TwistUnknownQuery? TwistUnknown(Mechanism mechanism, string name)
    {
        if (
            name is not [var letter, var second, _, ..]
            || !JointUnknown.TwistLetters.Contains(letter, StringComparison.Ordinal)
            || char.IsLetter(second)
            || mechanism.Joints.Count == 0
        )
        {
            return null;
        }

        var unknown = Attempt.Of(() =>
            new JointSystem(mechanism.Pose).Unknowns.FirstOrDefault(own =>
                Spelling.Key(own.Letter.ToExpr().ToString()) == Spelling.Key(name)
            )
        );
        return unknown is null ? null : new(unknown);
    }
}

using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>What a cell can ask of a mechanism about its mechanical actions.</summary>
public static partial class Actions
{
    /// <summary>Cuts some bodies free, and lists the actions on them.</summary>
    public static Isolation Isolate(this Mechanism mechanism, params string[] bodies) =>
        new(Loading.Of(mechanism), Isolation.ReadBodies(mechanism, bodies));

    /// <summary>A force at a point, with a moment if need be.</summary>
    public static Wrench Force(this Mechanism mechanism, string force, string at, string moment = "0") =>
        new(mechanism, new(mechanism.Scope.ReadVector(force), mechanism.Scope.ReadVector(moment)), mechanism.Points.Find(at));

    /// <summary>One of the file's actions by its name; or, as <c>1->2</c>, what the joints between two bodies can transmit.</summary>
    public static Wrench Wrench(this Mechanism mechanism, string action)
    {
        if (action.Split(["->", "→"], StringSplitOptions.TrimEntries) is not [var first, var second])
        {
            var effort = Loads.Applied(FindAction(mechanism, action), mechanism);
            return new(mechanism, effort.Screw, effort.At, effort.NameOf(1));
        }

        var (from, on) = (mechanism.FindBody(first), mechanism.FindBody(second));
        var parts = SoughtAction
            .Between(mechanism, from, on)
            .Efforts(Loading.Of(mechanism))
            .ConvertAll(entry => new Wrench(mechanism, entry.Sign * entry.Effort.Screw, entry.Effort.At));
        var sum = parts.Count > 0 ? parts.Aggregate((a, b) => a + b) : throw new LiaisonException("statics-not-joined", from.Name, on.Name);
        return new(mechanism, sum.Screw, sum.Point, EffortNotations.Wrench(Notations.Label(from.Name), Notations.Label(on.Name)));
    }

    /// <summary>A spread load of the file, by its name.</summary>
    public static SpreadLoad SpreadLoad(this Mechanism mechanism, string name) =>
        FindAction(mechanism, name) is { Spread: { } spread, At: { } at }
            ? new(mechanism, spread, at)
            : throw new LiaisonException("load-not-spread", name);

    /// <summary>An unknown by virtual power, with no isolation.</summary>
    public static Answer VirtualPower(this Mechanism mechanism, string unknown) =>
        mechanism.Joints.Any(joint => joint.Friction is not null)
            ? throw new LiaisonException("power-friction")
            : Statics.VirtualPower.TrySolve(mechanism, SoughtUnknown.Of(FindUnknown(mechanism, unknown), mechanism), Phrase.Empty)
                ?? throw new LiaisonException("power-fails", unknown);

    internal static AppliedAction FindAction(Mechanism mechanism, string name) =>
        mechanism.Actions.FirstOrDefault(action => action.Title is { } title && Typography.Folded(title) == Typography.Folded(name.Trim()))
        ?? throw new LiaisonException(
            "statics-unknown-action",
            name,
            Suggestion.For(name, mechanism.Actions.Select(action => action.Title).OfType<string>())
        );

    internal static Symbol FindUnknown(Mechanism mechanism, string name) =>
        mechanism.Unknowns.FirstOrDefault(letter => Spelling.Key(letter.Name) == Spelling.Key(name.Trim()))
        ?? throw (
            mechanism.Unknowns.Count == 0
                ? new LiaisonException("statics-no-unknown")
                : new LiaisonException(
                    "statics-not-an-unknown",
                    name,
                    Suggestion.For(name, mechanism.Unknowns.Select(letter => letter.Name))
                )
        );
}

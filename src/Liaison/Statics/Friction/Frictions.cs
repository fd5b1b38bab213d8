using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>What a cell can ask of a mechanism at rest whose joints have friction.</summary>
public static class Frictions
{
    /// <summary>Stick or slip: whether every reaction can stay inside its cone, and every contact push.</summary>
    public static Answer Holds(this Mechanism mechanism) => new LimitEquilibrium(mechanism).Holds();

    /// <summary>The values of an unknown effort for which nothing moves.</summary>
    public static Answer HoldingRange(this Mechanism mechanism, string unknown) =>
        new LimitEquilibrium(mechanism).Range(Actions.FindUnknown(mechanism, unknown));

    /// <summary>The condition under which friction alone holds the loads, solved for one letter.</summary>
    public static Answer Jamming(this Mechanism mechanism, string letter) =>
        new LimitEquilibrium(mechanism).Jamming(
            mechanism.TryFindLetter(letter) is { Order: 0 } found && !mechanism.Unknowns.Contains(found)
                ? found
                : throw new LiaisonException(
                    "friction-not-a-letter",
                    letter,
                    Suggestion.For(letter, mechanism.Constants.Concat(mechanism.Variables).Select(known => known.Name))
                )
        );
}

using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>A planar mechanism studied group by group.</summary>
public static class Linkage
{
    /// <summary>The mobility count, the Assur groups and the structural formula.</summary>
    /// <param name="drivers">Bodies or variables to drive it by, instead of the file's inputs.</param>
    public static Answer Structure(this Mechanism mechanism, params string[] drivers) => StructureSteps.Write(new(mechanism, drivers));

    /// <summary>One group in letters: its positions, then its velocity and acceleration analogues.</summary>
    /// <param name="number">Counted from 1 in solving order, without the driving links.</param>
    public static Derivation Group(this Mechanism mechanism, int number = 1) => Analogues.Derive(mechanism, number);

    /// <summary>At the current pose: d'Alembert's forces, the reactions group by group, friction, and the check by power.</summary>
    /// <param name="friction">False to take the joints as perfect.</param>
    public static Answer Reactions(this Mechanism mechanism, bool friction = true) => new ReactionSteps(mechanism).Write(friction);

    /// <summary>The machine over its cycle: stroke, powers, efficiency, flywheel, and their plots.</summary>
    public static Cycle Cycle(this Mechanism mechanism) => new(mechanism);
}

using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>A planar mechanism studied group by group.</summary>
public static class Linkage
{
    /// <summary>The mobility count, the Assur groups and the structural formula.</summary>
    /// <param name="drivers">Bodies or variables to drive it by, instead of the file's inputs.</param>
    public static Answer Structure(this Mechanism mechanism, params string[] drivers) => StructureSteps.Write(new(mechanism, drivers));
}

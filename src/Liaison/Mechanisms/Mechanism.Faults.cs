using Liaison.Algebra;

namespace Liaison.Mechanisms;

/// <summary>What a formula of a file describes, which decides the results that depend on it.</summary>
internal enum Role
{
    Geometry,
    Load,
    Inertia,
    Friction,
}

/// <summary>A formula of the file that is not of the kind that its place needs.</summary>
/// <param name="Letters">Those that may be at fault. With none, every result that needs its role depends on it.</param>
internal sealed record UnitFault(Phrase Cause, Place Place, Role Role, IReadOnlyList<Symbol> Letters)
{
    public Inhomogeneity Refusal => new(Cause) { Place = Place };
}

/// <summary>A value that is read as the rules say, but was likely meant otherwise.</summary>
/// <param name="Letter">The letter that has this value, if one has.</param>
internal sealed record Doubt(Phrase Remark, Symbol? Letter = null);

// What is wrong or doubtful in a file's units, and the results that it spoils.
public sealed partial class Mechanism
{
    internal IReadOnlyList<UnitFault> Faults { get; init; } = [];

    internal IReadOnlyList<Doubt> Doubts { get; set; } = [];

    /// <summary>The faults and the doubts, which every result carries among its notes.</summary>
    internal IEnumerable<Phrase> Warnings => Faults.Select(fault => fault.Refusal.Whole).Concat(Doubts.Select(doubt => doubt.Remark));

    /// <summary>Refuses a result that depends on a fault in the units.</summary>
    /// <param name="needed">The letters of the result.</param>
    /// <param name="unit">The result's: one that has a mass in it is an effort, and depends on the loads.</param>
    internal void RequireHomogeneous(IEnumerable<Symbol>? needed, Unit? unit = null)
    {
        var letters = Faults.Count == 0 ? [] : LettersBehind(needed);
        bool Spoils(UnitFault fault) =>
            fault.Letters.Count > 0
                ? fault.Letters.Any(letters.Contains)
                : fault.Role switch
                {
                    Role.Geometry => letters.Count > 0 || unit?.Symbol.Length > 0,
                    Role.Load => unit?.Dimension.Mass is not (null or 0),
                    _ => unit?.Dimension.Mass is not (null or 0) && Settings.Any(setting => setting is { Key.Order: > 0, Value: not 0 }),
                };
        Refuse(Faults.Where(Spoils));
    }

    /// <summary>The same, for a result that depends on all that has one of some roles.</summary>
    internal void RequireHomogeneous(params Role[] roles) => Refuse(Faults.Where(fault => roles.Contains(fault.Role)));

    /// <summary>Runs an assembly. A unit that is wrong or lost is the likeliest cause of its failure, so the refusal names it.</summary>
    internal T Explaining<T>(Func<T> assemble)
    {
        try
        {
            return assemble();
        }
        catch (LiaisonException refusal) when (Warnings.Any())
        {
            throw new LiaisonException(Warnings.Aggregate(refusal.Cause, (said, warning) => said.Then(warning))) { Place = refusal.Place };
        }
    }

    private static void Refuse(IEnumerable<UnitFault> faults)
    {
        if (faults.FirstOrDefault() is { } first)
        {
            throw first.Refusal;
        }
    }
}

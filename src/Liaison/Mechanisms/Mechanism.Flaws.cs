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

/// <summary>A part of the file that makes no sense: a formula of the wrong dimension, or a region that cannot be integrated.</summary>
/// <param name="Letters">Those that may be at fault. With none, every result that needs its role depends on it.</param>
internal sealed record Flaw(Phrase Cause, Place Place, Role Role, IReadOnlyList<Symbol> Letters)
{
    /// <summary>It is that of a region's bounds, and so depends on the values.</summary>
    public bool IsOfBounds { get; init; }

    public FlawException Refusal => new(Cause) { Place = Place };
}

/// <summary>A value that is read as the rules say, but was likely meant otherwise.</summary>
/// <param name="Letter">The letter that has this value, if one has.</param>
internal sealed record Doubt(Phrase Remark, Symbol? Letter = null);

// What is wrong or doubtful in a file, and the results that it spoils.
public sealed partial class Mechanism
{
    internal IReadOnlyList<Flaw> Flaws { get; set; } = [];

    internal IReadOnlyList<Doubt> Doubts { get; set; } = [];

    /// <summary>The flaws and the doubts, which every result carries among its notes.</summary>
    internal IEnumerable<Phrase> Warnings => Flaws.Select(flaw => flaw.Refusal.Whole).Concat(Doubts.Select(doubt => doubt.Remark));

    /// <summary>Refuses a result that depends on a flaw.</summary>
    /// <param name="needed">The letters of the result.</param>
    /// <param name="unit">The result's: one that has a mass in it is an effort, and depends on the loads.</param>
    internal void RequireSound(IEnumerable<Symbol>? needed, Unit? unit = null)
    {
        var letters = Flaws.Count == 0 ? [] : LettersBehind(needed);
        bool Spoils(Flaw flaw) =>
            flaw.Letters.Count > 0
                ? flaw.Letters.Any(letters.Contains)
                : flaw.Role switch
                {
                    Role.Geometry => letters.Count > 0 || unit?.Symbol.Length > 0,
                    Role.Load => unit?.Dimension.Mass is not (null or 0),
                    _ => unit?.Dimension.Mass is not (null or 0) && Settings.Any(setting => setting is { Key.Order: > 0, Value: not 0 }),
                };
        Refuse(Flaws.Where(Spoils));
    }

    /// <summary>The same, for a result that depends on all that has one of some roles.</summary>
    internal void RequireSound(params Role[] roles) => Refuse(Flaws.Where(flaw => roles.Contains(flaw.Role)));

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

    private static void Refuse(IEnumerable<Flaw> flaws)
    {
        if (flaws.FirstOrDefault() is { } first)
        {
            throw first.Refusal;
        }
    }
}

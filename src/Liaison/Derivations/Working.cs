namespace Liaison.Derivations;

/// <summary>Some steps, and the working that they rest on. They are written only if this way is the one shown.</summary>
internal sealed class Working(Func<IEnumerable<Step>> write, params Working[] before)
{
    public IReadOnlyList<Step> Steps => field ??= [.. write()];

    private Working[] Before => before;

    /// <summary>Its steps, after those that it rests on.</summary>
    public List<Step> Unrolled() => Unroll([this]);

    /// <summary>The steps of several workings and of all that they rest on, each once, the earliest first.</summary>
    public static List<Step> Unroll(IEnumerable<Working> all, HashSet<Working>? shown = null)
    {
        shown ??= [];
        return [.. all.Where(shown.Add).SelectMany(working => Unroll(working.Before, shown).Concat(working.Steps))];
    }
}

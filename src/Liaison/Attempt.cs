namespace Liaison;

/// <summary>For the places where a refusal only means "not this way".</summary>
internal static class Attempt
{
    /// <summary>The result, or null when it is refused.</summary>
    public static T? Of<T>(Func<T?> attempt)
    {
        try
        {
            return attempt();
        }
        catch (LiaisonException)
        {
            return default;
        }
    }
}

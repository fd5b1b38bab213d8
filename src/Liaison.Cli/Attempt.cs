namespace Liaison.Cli;

internal static class Attempt
{
    /// <summary>The result, or null where it is refused.</summary>
    public static T? Of<T>(Func<T> make)
        where T : class
    {
        try
        {
            return make();
        }
        catch (LiaisonException)
        {
            return null;
        }
    }
}

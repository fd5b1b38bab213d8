namespace Liaison.Figures.Drawings;

/// <summary>A figure that must keep up with a slider is drawn from fewer poses, and searches less for its layout.</summary>
internal static class Draft
{
    [ThreadStatic]
    private static bool isOn;

    public static T Of<T>(Func<T> draw)
    {
        isOn = true;
        try
        {
            return draw();
        }
        finally
        {
            isOn = false;
        }
    }

    /// <summary>A count of poses or of tries, for the figure being drawn.</summary>
    public static int Count(int full, int inADraft) => isOn ? Math.Min(full, inADraft) : full;
}

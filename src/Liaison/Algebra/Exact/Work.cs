namespace Liaison.Algebra;

/// <summary>
/// The one budget of work in letters that a question may spend. It counts the letters and terms that are
/// handled, never time, so every machine gives the same answer.
/// </summary>
internal static class Work
{
    /// <summary>Under a second. The longest law of the course, an acceleration through two loops, takes two thirds of it.</summary>
    public const long Allowance = 8_000_000;

    [ThreadStatic]
    private static Budget? current;

    /// <summary>True once some attempt has been given up within the open budget.</summary>
    public static bool HasRunOut => current is { Extension: < Allowance };

    /// <summary>Runs some work within the open budget, or else within a new one.</summary>
    public static T Bounded<T>(Func<T> work) => current is null ? Anew(work) : work();

    /// <summary>Runs some work within a budget of its own.</summary>
    public static T Anew<T>(Func<T> work)
    {
        var outer = current;
        current = new();
        try
        {
            return work();
        }
        finally
        {
            current = outer;
        }
    }

    /// <summary>
    /// Stops the attempt that overspends. Whoever catches that may try a cheaper way, with a third as much each time, so the total is
    /// bounded too.
    /// </summary>
    public static void Spend(int units)
    {
        if (current is { } budget && (budget.Left -= units) < 0)
        {
            budget.Left = budget.Extension /= 3;
            throw new TooLargeException();
        }
    }

    private sealed class Budget
    {
        public long Left { get; set; } = Allowance;

        public long Extension { get; set; } = Allowance;
    }
}

namespace Liaison;

/// <summary>The right name nearest to a misspelt one.</summary>
internal static class Suggestion
{
    private const int MostListed = 14;

    /// <summary>"Did you mean…?", or the list of names when none is near.</summary>
    public static Phrase For(string wrong, IEnumerable<string> names)
    {
        var known = names.Distinct().ToList();
        return Nearest(wrong, known) is { } nearest ? new("did-you-mean", nearest)
            : known.Count is > 0 and <= MostListed ? new("known-names", known)
            : Phrase.Empty;
    }

    public static string? Nearest(string wrong, IEnumerable<string> names) =>
        names
            .Select(name => (name, distance: Distance(wrong.ToUpperInvariant(), name.ToUpperInvariant())))
            .Where(candidate => candidate.distance <= (wrong.Length + 1) / 3)
            .OrderBy(candidate => candidate.distance)
            .ThenByDescending(candidate => candidate.name.AsSpan().CommonPrefixLength(wrong))
            .ThenBy(candidate => Math.Abs(candidate.name.Length - wrong.Length))
            .Select(candidate => candidate.name)
            .FirstOrDefault();

    /// <summary>The count of insertions, deletions, substitutions and swaps of neighbours.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}

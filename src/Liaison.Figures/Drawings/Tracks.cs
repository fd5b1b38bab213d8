namespace Liaison.Figures;

/// <summary>Follows things from frame to frame.</summary>
internal static class Tracks
{
    /// <summary>The nth thing of a kind in each frame makes one track, which is null in the frames that lack it.</summary>
    public static List<T?[]> Match<T, TKind>(IReadOnlyList<IReadOnlyList<T>> frames, Func<T, TKind> kindOf)
        where T : class
        where TKind : notnull
    {
        var known = new Dictionary<(TKind, int), T?[]>();
        var tracks = new List<(int Rank, T?[] Track)>();
        foreach (var (frame, things) in frames.Index())
        {
            var seen = new Dictionary<TKind, int>();
            foreach (var (rank, thing) in things.Index())
            {
                var kind = kindOf(thing);
                var key = (kind, seen[kind] = seen.GetValueOrDefault(kind) + 1);
                if (!known.TryGetValue(key, out var track))
                    tracks.Add((rank, known[key] = track = new T?[frames.Count]));
                track[frame] = thing;
            }
        }
        return [.. tracks.OrderBy(entry => entry.Rank).Select(entry => entry.Track)];
    }
}

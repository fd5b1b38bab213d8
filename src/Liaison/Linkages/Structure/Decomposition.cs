namespace Liaison.Linkages;

/// <summary>
/// Splits a rigid system into the smallest parts that can be solved one after another. Each constraint is matched with a freedom
/// of one of the two nodes that it ties; that node then depends on the other, and the parts are the cycles of dependence.
/// </summary>
internal static class Decomposition
{
    /// <summary>The parts in solving order; null when the constraints do not take up the freedoms exactly.</summary>
    /// <param name="freedoms">Of each node. The ground has none, and is in no part.</param>
    public static List<List<int>>? Of(IReadOnlyList<int> freedoms, IEnumerable<(int One, int Other, int Count)> constraints)
    {
        var dependsOn = freedoms.Select(_ => new List<int>()).ToArray();
        foreach (var (one, other) in constraints.SelectMany(tie => Enumerable.Repeat((tie.One, tie.Other), tie.Count)))
        {
            var (later, earlier) = (Math.Max(one, other), Math.Min(one, other));
            if (MakeRoom(later, []))
            {
                dependsOn[later].Add(earlier);
            }
            else if (MakeRoom(earlier, []))
            {
                dependsOn[earlier].Add(later);
            }
            else
            {
                return null;
            }
        }

        return dependsOn.Select(taken => taken.Count).SequenceEqual(freedoms)
            ? Cycles(dependsOn).FindAll(part => freedoms[part[0]] > 0)
            : null;

        // Frees a freedom of a node, by passing one of its constraints to the node at the other end.
        bool MakeRoom(int node, HashSet<int> seen)
        {
            if (dependsOn[node].Count < freedoms[node])
            {
                return true;
            }

            var passed = seen.Add(node) ? dependsOn[node].FindIndex(next => MakeRoom(next, seen)) : -1;
            if (passed >= 0)
            {
                dependsOn[dependsOn[node][passed]].Add(node);
                dependsOn[node].RemoveAt(passed);
            }

            return passed >= 0;
        }
    }

    /// <summary>Tarjan's strongly connected components, each after those that it depends on.</summary>
    private static List<List<int>> Cycles(List<int>[] dependsOn)
    {
        var (parts, open, rank) = (new List<List<int>>(), new List<int>(), new int?[dependsOn.Length]);
        int Visit(int node)
        {
            if (rank[node] is { } known)
            {
                return known;
            }

            var own = open.Count;
            rank[node] = own;
            open.Add(node);
            var lowest = dependsOn[node].Order().Select(Visit).Append(own).Min();
            if (lowest < own)
            {
                return lowest;
            }

            parts.Add([.. open.Skip(own).Order()]);
            parts[^1].ForEach(member => rank[member] = int.MaxValue);
            open.RemoveRange(own, open.Count - own);
            return int.MaxValue;
        }

        for (var node = 0; node < dependsOn.Length; node++)
        {
            Visit(node);
        }

        return parts;
    }
}

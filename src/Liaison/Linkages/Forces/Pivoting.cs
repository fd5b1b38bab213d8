namespace Liaison.Linkages;

/// <summary>
/// Solves a square linear system along a sweep. One sequence of operations must serve every pose, so a pivot is only taken where it cannot
/// vanish while the system is regular. A dyad leaves at most two unknowns to Cramer's rule.
/// </summary>
internal static class Pivoting
{
    // Gives a null column a direction without a test, which a vector of poses cannot make.
    private const double Tiny = 1e-100;

    /// <param name="rows">Each holds the coefficients, then a last term; with the unknowns put in, each adds up to zero.</param>
    public static SweptNumber[] Solve(IReadOnlyList<SweptNumber[]> rows)
    {
        if (rows.Count == 0)
        {
            return [];
        }

        var size = rows.Count;
        var inRow = rows.Select(row => row.Take(size).Count(entry => !entry.IsZero)).ToArray();
        var inColumn = Enumerable.Range(0, size).Select(j => rows.Count(row => !row[j].IsZero)).ToArray();
        var pivots =
            from i in Enumerable.Range(0, size)
            from j in Enumerable.Range(0, size)
            where !rows[i][j].IsZero && (rows[i][j].IsUnit || inRow[i] == 1 || inColumn[j] == 1)
            orderby (inRow[i] - 1) * (inColumn[j] - 1), !rows[i][j].IsUnit
            select ((int, int)?)(i, j);
        if (pivots.FirstOrDefault() is var (row, column))
        {
            return Eliminate(rows, row, column);
        }

        if (rows is [var a, var b])
        {
            var (first, second) = Dyads.Split(new(-a[2], -b[2]), new(a[0], b[0]), new(a[1], b[1]));
            return [first, second];
        }

        // Givens rotations gather a column into one row, whichever of its entries are small.
        var turned = rows.ToList();
        for (var i = 1; i < size; i++)
        {
            var along = new SweptVector(turned[0][0] + Tiny, turned[i][0]);
            var pairs = turned[0].Zip(turned[i], (x, y) => new SweptVector(x, y).Turned(along.Mirrored / along.Length)).ToList();
            (turned[0], turned[i]) = along.Y.IsZero
                ? (turned[0], turned[i])
                : ([.. pairs.Select(pair => pair.X)], [0, .. pairs.Skip(1).Select(pair => pair.Y)]);
        }

        return Eliminate(turned, 0, 0);
    }

    private static SweptNumber[] Eliminate(IReadOnlyList<SweptNumber[]> rows, int row, int column)
    {
        SweptNumber[] Without(IEnumerable<SweptNumber> entries) => [.. entries.Where((_, j) => j != column)];
        var pivot = rows[row];
        var others = Solve([
            .. rows.Where((_, i) => i != row)
                .Select(other => Without(other.Select((entry, j) => entry - (other[column] / pivot[column] * pivot[j])))),
        ]);
        var own = -(pivot[^1] + SweptNumber.Sum(Without(pivot).Zip(others, (entry, value) => entry * value))) / pivot[column];
        return [.. others[..column], own, .. others[column..]];
    }
}

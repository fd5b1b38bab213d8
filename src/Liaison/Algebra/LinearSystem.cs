namespace Liaison.Algebra;

/// <summary>Equations that are linear in some letters, solved exactly by elimination, the simplest pivot first.</summary>
internal sealed class LinearSystem
{
    private readonly Dictionary<Symbol, Scalar> solved = [];

    /// <param name="equations">Each is zero.</param>
    /// <param name="vanishes">Says that a coefficient is zero at the pose although not in letters, so that it is no pivot.</param>
    /// <param name="keepFree">Unknowns to leave as parameters where there is a choice.</param>
    public LinearSystem(
        IEnumerable<Scalar> equations,
        IReadOnlyList<Symbol> unknowns,
        Func<Scalar, bool>? vanishes = null,
        IReadOnlyCollection<Symbol>? keepFree = null
    )
    {
        var wanted = unknowns.ToHashSet();
        var rows = equations.Select((equation, index) => Row.Of(equation, index, wanted)).ToList();
        var pivots = new List<Pivot>();
        while (Choose(rows, vanishes, keepFree ?? []) is var (row, unknown))
        {
            rows.Remove(row);
            pivots.Add(new(row.Index, unknown, -row.Without(unknown).Total / row.Coefficients[unknown]));
            rows = rows.ConvertAll(other => other.Eliminating(unknown, row));
        }

        Pivots = pivots;
        Free = [.. unknowns.Except(pivots.Select(pivot => pivot.Unknown))];
        Conditions = [.. rows.Select(row => row.Rest).Where(rest => !rest.IsZero && vanishes?.Invoke(rest) != true)];
    }

    /// <summary>In the order taken. Each gives its unknown from the later pivots' unknowns and the free ones.</summary>
    public IReadOnlyList<Pivot> Pivots { get; }

    public IReadOnlyList<Symbol> Free { get; }

    /// <summary>What must also be zero for a solution to exist.</summary>
    public IReadOnlyList<Scalar> Conditions { get; }

    public int Rank => Pivots.Count;

    /// <summary>An unknown, in terms of the free ones.</summary>
    public Scalar this[Symbol unknown]
    {
        get
        {
            if (!solved.TryGetValue(unknown, out var value))
            {
                var pivot = Pivots.FirstOrDefault(pivot => pivot.Unknown.Equals(unknown));
                solved[unknown] = value = pivot is null ? Scalar.Of(unknown) : Resolve(pivot.Value);
            }

            return value;
        }
    }

    /// <summary>Puts the solution into any expression.</summary>
    public Scalar Resolve(Scalar expression) =>
        expression.Substitute(letter => Pivots.Any(pivot => pivot.Unknown.Equals(letter)) ? this[letter] : null);

    private static (Row, Symbol)? Choose(List<Row> rows, Func<Scalar, bool>? vanishes, IReadOnlyCollection<Symbol> keepFree)
    {
        var uses = rows.SelectMany(row => row.Coefficients.Keys).CountBy(unknown => unknown).ToDictionary();
        return rows.SelectMany(row => row.Coefficients.Select(entry => (row, unknown: entry.Key, value: entry.Value)))
            .OrderBy(entry => keepFree.Contains(entry.unknown))
            .ThenBy(entry => entry.row.Coefficients.Count > 1)
            .ThenBy(entry => entry.value.AsRational is not null ? 0 : (2 * entry.value.TermCount) - (entry.value.IsConstant ? 1 : 0))
            .ThenBy(entry => (entry.row.Coefficients.Count - 1) * (uses[entry.unknown] - 1))
            .Where(entry => vanishes?.Invoke(entry.value) != true)
            .Select(entry => ((Row, Symbol)?)(entry.row, entry.unknown))
            .FirstOrDefault();
    }

    /// <param name="Equation">The index of the equation that gave it.</param>
    internal sealed record Pivot(int Equation, Symbol Unknown, Scalar Value);

    private sealed record Row(int Index, OrderedDictionary<Symbol, Scalar> Coefficients, Scalar Rest)
    {
        public Scalar Total => Rest + Scalar.Sum(Coefficients.Select(entry => entry.Value * Scalar.Of(entry.Key)));

        public static Row Of(Scalar equation, int index, HashSet<Symbol> unknowns)
        {
            var (coefficients, rest) = (new OrderedDictionary<Symbol, Scalar>(), (Scalar)0);
            foreach (var (part, coefficient) in equation.Numerator.GroupBy(atom => atom.Symbols.Any(unknowns.Contains)))
            {
                if (part.IsOne)
                {
                    rest = equation.WithNumerator(coefficient);
                }
                else
                {
                    var unknown = part.Powers is [(Symbol letter, 1)]
                        ? letter
                        : throw new LiaisonException("not-linear", equation, Scalar.Of(part));
                    coefficients[unknown] = equation.WithNumerator(coefficient);
                }
            }

            var below = equation.Denominator.SelectMany(factor => Scalar.Of(factor.Base).Symbols).FirstOrDefault(unknowns.Contains);
            return below is null ? new(index, coefficients, rest) : throw new LiaisonException("not-linear", equation, below);
        }

        public Row Without(Symbol unknown) => this with { Coefficients = new(Coefficients.Where(entry => !entry.Key.Equals(unknown))) };

        public Row Eliminating(Symbol unknown, Row pivot)
        {
            if (!Coefficients.TryGetValue(unknown, out var own))
            {
                return this;
            }

            var ratio = own / pivot.Coefficients[unknown];
            var left = Without(unknown).Coefficients;
            foreach (var (other, coefficient) in pivot.Without(unknown).Coefficients)
            {
                left[other] = (left.TryGetValue(other, out var before) ? before : 0) - (ratio * coefficient);
            }

            return new(Index, new(left.Where(entry => !entry.Value.IsZero)), Rest - (ratio * pivot.Rest));
        }
    }
}

using System.Numerics;

namespace Liaison.Algebra;

/// <summary>Scalars laid out once for evaluation at many points. Each sine, cosine or root is computed once a point.</summary>
internal sealed class Tape
{
    private readonly Dictionary<Atom, int> slots = [];
    private readonly List<(Atom Atom, Ratio[] Arguments)> calls = [];
    private readonly Ratio[] results;
    private readonly int letterCount;

    /// <param name="letters">All the letters of the scalars, in the order in which their values will be given.</param>
    public Tape(IReadOnlyList<Symbol> letters, IEnumerable<Scalar> scalars)
    {
        letterCount = letters.Count;
        foreach (var letter in letters.Append(Symbol.Pi))
        {
            slots.Add(letter, slots.Count);
        }

        results = [.. scalars.Select(Lay)];
    }

    public double[] Evaluate(ReadOnlySpan<double> letters)
    {
        var values = slots.Count <= 256 ? stackalloc double[slots.Count] : new double[slots.Count];
        letters[..letterCount].CopyTo(values);
        values[letterCount] = Math.PI;
        for (var i = 0; i < calls.Count; i++)
        {
            var (atom, arguments) = calls[i];
            values[letterCount + 1 + i] = atom.Apply(arguments[0].At(values), arguments.Length > 1 ? arguments[1].At(values) : 0);
        }

        var found = new double[results.Length];
        for (var i = 0; i < found.Length; i++)
        {
            found[i] = results[i].At(values);
        }

        return found;
    }

    /// <summary>The values with their first two derivatives, as the letters move at steady rates.</summary>
    /// <param name="rates">Of the first letters; the others are held.</param>
    public Jet[] Differentiate(double[] letters, double[] rates)
    {
        var jets = new Jet[slots.Count];
        for (var i = 0; i < letterCount; i++)
        {
            jets[i] = new(letters[i], i < rates.Length ? rates[i] : 0, 0);
        }

        jets[letterCount] = Math.PI;
        foreach (var (i, (atom, arguments)) in calls.Index())
        {
            jets[letterCount + 1 + i] = Jet.Of(atom, arguments[0].JetAt(jets), arguments.Length > 1 ? arguments[1].JetAt(jets) : 0);
        }

        return Array.ConvertAll(results, result => result.JetAt(jets));
    }

    private Ratio Lay(Scalar scalar) =>
        new(Lay(scalar.Numerator), [.. scalar.Denominator.SelectMany(factor => Enumerable.Repeat(Lay(factor.Base), factor.Exponent))]);

    private (double, int[])[] Lay(Polynomial polynomial) =>
        Array.ConvertAll(polynomial.Terms, term =>
            (
                term.Coefficient.ToDouble(),
                term.Monomial.Powers.SelectMany(power => Enumerable.Repeat(SlotOf(power.Atom), power.Exponent)).ToArray()
            )
        );

    private int SlotOf(Atom atom)
    {
        if (!slots.TryGetValue(atom, out var slot))
        {
            Ratio[] arguments =
                atom is Symbol ? throw new ArgumentException($"{atom} is not among the letters.") : [.. atom.Arguments.Select(Lay)];
            calls.Add((atom, arguments));
            slots.Add(atom, slot = slots.Count);
        }

        return slot;
    }

    private sealed record Ratio((double, int[])[] Above, (double, int[])[][] Below)
    {
        public double At(ReadOnlySpan<double> values)
        {
            var value = Sum(Above, values, 1);
            foreach (var factor in Below)
            {
                value /= Sum(factor, values, 1);
            }

            return value;
        }

        public Jet JetAt(Jet[] jets) =>
            Below.Aggregate(Sum<Jet>(Above, jets, 1), (quotient, factor) => quotient / Sum<Jet>(factor, jets, 1));

        private static T Sum<T>((double, int[])[] terms, ReadOnlySpan<T> values, T one)
            where T : struct, IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IMultiplyOperators<T, double, T>
        {
            var sum = default(T);
            foreach (var (coefficient, slots) in terms)
            {
                var product = one * coefficient;
                foreach (var slot in slots)
                {
                    product *= values[slot];
                }

                sum += product;
            }

            return sum;
        }
    }
}

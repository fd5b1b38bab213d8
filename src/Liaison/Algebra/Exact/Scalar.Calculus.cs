namespace Liaison.Algebra;

// Derivatives, substitution and evaluation.
public sealed partial class Scalar
{
    private Scalar Rate => field ??= Derive(symbol => symbol.Differentiate([]));

    /// <summary>The derivative with respect to time.</summary>
    public Scalar Derivative() => Rate;

    internal Scalar Derived(int times) => times == 0 ? this : Rate.Derived(times - 1);

    /// <summary>The derivative with respect to one letter, all the others held, its own rates too.</summary>
    internal Scalar Partial(Symbol letter) => Holds(letter) ? Derive(symbol => symbol.Equals(letter) ? 1 : 0) : 0;

    internal bool Holds(Symbol letter) => Array.IndexOf(Symbols, letter) >= 0;

    internal Scalar Substitute(Symbol letter, Scalar value) => Substitute(symbol => symbol.Equals(letter) ? value : null);

    /// <summary>Replaces, all at once, each letter for which a value is given.</summary>
    internal Scalar Substitute(Func<Symbol, Scalar?> valueOf) => Replace(atom => atom is Symbol symbol ? valueOf(symbol) : null);

    /// <summary>Replaces each atom for which a value is given, inside functions too.</summary>
    internal Scalar Replace(Func<Atom, Scalar?> valueOf)
    {
        var changed = new Dictionary<Atom, Scalar>();
        foreach (var atom in Atoms)
        {
            if ((valueOf(atom) ?? ReplaceInside(atom, valueOf)) is { } value)
            {
                changed[atom] = value;
            }
        }

        Scalar Rewritten(Polynomial polynomial) =>
            Sum(
                polynomial
                    .GroupBy(changed.ContainsKey)
                    .Select(group =>
                        group.Part.Powers.Aggregate(Of(group.Coefficient), (product, power) =>
                            product * changed[power.Atom].Pow(power.Exponent)
                        )
                    )
            );

        return changed.Count == 0
            ? this
            : Denominator.Aggregate(Rewritten(Numerator), (quotient, factor) => quotient * Rewritten(factor.Base).Pow(-factor.Exponent));
    }

    /// <summary>The value; not finite outside the domain.</summary>
    internal double Evaluate(Func<Symbol, double> valueOf)
    {
        double ValueOf(Atom atom) =>
            atom switch
            {
                Symbol symbol => symbol.Equals(Symbol.Pi) ? Math.PI : valueOf(symbol),
                _ => atom.Apply(atom.Arguments[0].Evaluate(valueOf), atom.Arguments.Count > 1 ? atom.Arguments[1].Evaluate(valueOf) : 0),
            };

        var value = Numerator.Evaluate(ValueOf);
        foreach (var (factor, exponent) in Denominator)
        {
            value /= Math.Pow(factor.Evaluate(ValueOf), exponent);
        }

        return value;
    }

    /// <summary>True when the value is zero but for rounding, measured against the size of the terms that cancel.</summary>
    internal bool Vanishes(Func<Symbol, double> valueOf, double tolerance = Tolerance.Solved)
    {
        double Bound(Atom atom) => atom is Wave ? 1 : Math.Abs(Of(atom).Evaluate(valueOf));
        var size = Numerator.Terms.Sum(term => Math.Abs(Polynomial.Of(term).Evaluate(Bound)));
        return Math.Abs(Of(Numerator).Evaluate(valueOf)) <= tolerance * size;
    }

    private static Scalar? ReplaceInside(Atom atom, Func<Atom, Scalar?> valueOf)
    {
        var arguments = atom.Arguments.Select(argument => argument.Replace(valueOf)).ToArray();
        return arguments.SequenceEqual(atom.Arguments, ReferenceEqualityComparer.Instance) ? null : atom.Rebuild(arguments);
    }

    private Scalar Derive(Func<Symbol, Scalar> rateOf)
    {
        Scalar OfAtom(Atom atom)
        {
            if (atom is Symbol symbol)
            {
                return rateOf(symbol);
            }

            var rates = atom.Arguments.Select(argument => argument.Derive(rateOf)).ToArray();
            return Array.TrueForAll(rates, rate => rate.IsZero) ? Zero : atom.Differentiate(rates);
        }

        Scalar OfPolynomial(Polynomial polynomial) =>
            Sum(polynomial.Atoms.Select(atom => OfAtom(atom) is { IsZero: false } rate ? rate * Of(polynomial.Partial(atom)) : Zero));

        var above = OfPolynomial(Numerator);
        return Denominator.Length == 0
            ? above
            : Denominator.Aggregate(above * new Scalar(Polynomial.One, Denominator), (sum, factor) =>
                sum - (factor.Exponent * OfPolynomial(factor.Base) * this * new Scalar(Polynomial.One, [factor with { Exponent = 1 }]))
            );
    }
}

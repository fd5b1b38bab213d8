using Fractions;

namespace Liaison.Algebra;

internal readonly record struct Factor(Polynomial Base, int Exponent);

/// <summary>
/// The factors that can be seen without a general algorithm: common atoms, hidden sines, squares, and any factor that
/// lacks one of the atoms. Each has whole coprime coefficients, the first of them positive.
/// </summary>
internal sealed record Factorisation(Fraction Coefficient, List<Factor> Factors)
{
    private const int MostTermsSearched = 400;

    public static Factorisation Of(Polynomial polynomial)
    {
        var content = ContentOf(polynomial);
        var factors = new List<Factor>();
        var unit = Split(polynomial.Scaled(content.Reciprocal()), 1, factors);
        return new(content * unit, factors);
    }

    public static Monomial CommonMonomial(Polynomial polynomial) =>
        polynomial.Terms.Select(term => term.Monomial).Aggregate((common, next) => common.IsOne ? common : common.CommonWith(next));

    /// <summary>The rational that leaves whole coprime coefficients, the first of them positive.</summary>
    public static Fraction ContentOf(Polynomial polynomial) =>
        polynomial.Terms is [var only]
            ? only.Coefficient
            : Rationals.Content(polynomial.Terms.Select(term => term.Coefficient)) * polynomial.Terms[0].Coefficient.Numerator.Sign;

    /// <summary>Multiplies a list of factors by one more.</summary>
    public static void Include(List<Factor> factors, Polynomial factor, int exponent)
    {
        var index = factors.FindIndex(other => other.Base.Equals(factor));
        if (index < 0)
        {
            factors.Add(new(factor, exponent));
        }
        else
        {
            factors[index] = new(factor, factors[index].Exponent + exponent);
        }
    }

    /// <summary>Adds the factors of polynomial^exponent, and returns the number that is left.</summary>
    private static Fraction Split(Polynomial polynomial, int exponent, List<Factor> factors)
    {
        var common = CommonMonomial(polynomial);
        foreach (var power in common.Powers)
        {
            Include(factors, Polynomial.Of(power.Atom), power.Exponent * exponent);
        }

        var content = ContentOf(polynomial);
        var rest = polynomial.Over(common).Scaled(content.Reciprocal());
        var left = Fraction.Pow(content, exponent);
        if (rest.Terms.Length == 1)
        {
            return left;
        }

        if (rest.Terms.Length <= MostTermsSearched)
        {
            foreach (var candidate in Candidates(rest))
            {
                if (rest.Over(candidate) is { AsRational: null } quotient)
                {
                    return left * Split(candidate, exponent, factors) * Split(quotient, exponent, factors);
                }
            }

            if (rest.SquareRoot() is { } root)
            {
                return left * Split(root, 2 * exponent, factors);
            }
        }

        Include(factors, rest, exponent);
        return left;
    }

    private static IEnumerable<Polynomial> Candidates(Polynomial polynomial)
    {
        foreach (var cosine in polynomial.Atoms.OfType<Wave>().Where(wave => !wave.IsSine && wave.Sine.Square is not null))
        {
            // A sine divides only if the terms without it hold the factor 1 − cos², whose coefficients add up to zero.
            var without = polynomial.Terms.Where(term => term.Monomial.Degree(cosine.Sine) == 0).ToList();
            if (
                without.Exists(term => term.Monomial.Degree(cosine) >= 2)
                && without.Aggregate(Fraction.Zero, (sum, term) => sum + term.Coefficient).IsZero
            )
            {
                yield return Polynomial.Of(cosine.Sine);
            }
        }

        if (polynomial.Terms.Length < 4)
        {
            yield break;
        }

        // A factor free of an atom divides each coefficient of that atom's powers, so it divides the shortest.
        var shortest = polynomial
            .Atoms.Select(atom => (atom, degree: polynomial.Terms.CountBy(term => term.Monomial.Degree(atom)).MinBy(count => count.Value)))
            .Where(choice => choice.degree.Value > 1)
            .OrderBy(choice => choice.degree.Value)
            .Take(2);
        foreach (var (atom, degree) in shortest)
        {
            var coefficient = polynomial.Where(term => term.Monomial.Degree(atom) == degree.Key);
            foreach (var factor in Of(coefficient).Factors.Where(factor => IsLettered(factor.Base)))
            {
                yield return factor.Base;
            }
        }
    }

    // A sum of numbers and their roots, such as 1 + √2, divides anything.
    private static bool IsLettered(Polynomial factor) =>
        factor.Terms.Length > 1 && factor.Atoms.All(atom => atom is not Root and not Opaque { Function: "abs" or "sign" });
}

namespace Liaison.Algebra;

/// <summary>Exact division and exact square roots of polynomials.</summary>
internal static class Division
{
    private const int MostConjugateProducts = 20_000;

    /// <summary>The quotient when the division is exact, knowing that sin² = 1 − cos² and that a root squares to its radicand.</summary>
    public static Polynomial? Over(this Polynomial dividend, Polynomial divisor)
    {
        if (dividend.IsZero)
        {
            return dividend;
        }

        if (divisor.Atoms.Any(atom => atom is Wave wave && Degree(dividend, wave) < Degree(divisor, wave)))
        {
            return null;
        }

        if (LongDivision(dividend, divisor) is { } plain)
        {
            return plain;
        }

        // A reduction can hide a factor. The conjugate rids the divisor of the atom that reduces.
        var reducing = divisor
            .Atoms.Where(atom => atom.Square is not null)
            .Where(atom => atom is not Wave wave || Degree(dividend, wave) > Degree(divisor, wave))
            .MaxBy(atom => atom.Key.Length);
        if (reducing is null || dividend.Terms.Length * divisor.Terms.Length > MostConjugateProducts)
        {
            return null;
        }

        var with = divisor.Where(term => term.Monomial.Degree(reducing) > 0);
        var conjugate = with.Terms.Length == divisor.Terms.Length ? Polynomial.Of(reducing) : divisor - with - with;
        var norm = divisor * conjugate;
        return norm.IsZero || norm.Terms.Length > 8 * dividend.Terms.Length + 8 ? null : (dividend * conjugate).Over(norm);
    }

    /// <summary>The root of a polynomial whose leading coefficient is a square, when it is a perfect square.</summary>
    public static Polynomial? SquareRoot(this Polynomial square)
    {
        var (coefficient, monomial) = square.Terms[0];
        if (
            monomial.Halved() is not { } half
            || square.Terms[^1].Monomial.Halved() is null
            || Rationals.SquareRoot(coefficient) is not { } scale
        )
        {
            return null;
        }

        var root = Polynomial.Of(new Term(scale, half));
        while (root.Terms.Length <= square.Terms.Length)
        {
            var rest = square - (root * root);
            if (rest.IsZero)
            {
                return root;
            }

            if (rest.Terms[0].Monomial.Over(half) is not { } next || Monomial.Compare(next, root.Terms[^1].Monomial) <= 0)
            {
                return null;
            }

            root += Polynomial.Of(new Term(rest.Terms[0].Coefficient / (2 * scale), next));
        }

        return null;
    }

    /// <summary>The degree in the sine and cosine of one angle together, which adds up in a product.</summary>
    private static int Degree(Polynomial polynomial, Wave wave) =>
        polynomial.Terms.Max(term => term.Monomial.Degree(wave) + term.Monomial.Degree(wave.Partner));

    private static Polynomial? LongDivision(Polynomial rest, Polynomial divisor)
    {
        var lead = divisor.Terms[0];
        if (rest.Terms[^1].Monomial.Over(divisor.Terms[^1].Monomial) is null)
        {
            return null;
        }

        if (divisor.Terms.Length == 1)
        {
            var divides = Array.TrueForAll(rest.Terms, term => term.Monomial.Over(lead.Monomial) is not null);
            return divides ? rest.Over(lead.Monomial).Scaled(lead.Coefficient.Reciprocal()) : null;
        }

        var quotient = new List<Term>();
        var mostTerms = (4 * rest.Terms.Length) + 16;
        while (!rest.IsZero)
        {
            if (quotient.Count > mostTerms || rest.Terms[0].Monomial.Over(lead.Monomial) is not { } monomial)
            {
                return null;
            }

            var coefficient = rest.Terms[0].Coefficient / lead.Coefficient;
            quotient.Add(new Term(coefficient, monomial));
            rest += divisor.Shifted(new Term(-coefficient, monomial));
        }

        return Polynomial.Sum(quotient);
    }
}

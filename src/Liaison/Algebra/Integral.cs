namespace Liaison.Algebra;

/// <summary>Exact integrals of polynomials in a letter, times powers of the sine and cosine of one multiple of it.</summary>
internal static class Integral
{
    /// <summary>Null when the integrand is not of that kind.</summary>
    public static Scalar? Between(Scalar integrand, Symbol letter, Scalar from, Scalar to) =>
        Primitive(integrand, letter) is { } primitive ? primitive.Substitute(letter, to) - primitive.Substitute(letter, from) : null;

    public static Scalar? Primitive(Scalar integrand, Symbol letter)
    {
        if (integrand.Denominator.Any(factor => Scalar.Of(factor.Base).Holds(letter)))
        {
            return null;
        }

        var terms = integrand
            .Numerator.GroupBy(atom => atom.Symbols.Contains(letter))
            .Select(group =>
                OfMonomial(group.Part, letter) is { } primitive ? integrand.WithNumerator(group.Coefficient) * primitive : null
            )
            .ToList();
        return terms.Exists(term => term is null) ? null : Scalar.Sum(terms!);
    }

    private static Scalar? OfMonomial(Monomial monomial, Symbol letter)
    {
        var (x, degree) = (Scalar.Of(letter), monomial.Degree(letter));
        var others = monomial.Powers.Select(power => power.Atom).Where(atom => !atom.Equals(letter)).ToList();
        if (others.Count == 0)
        {
            return x.Pow(degree + 1) / (degree + 1);
        }

        if (
            others[0] is not Wave wave
            || !others.TrueForAll(atom => atom.Equals(wave.Sine) || atom.Equals(wave.Cosine))
            || wave.Angle.Partial(letter).Holds(letter)
        )
        {
            return null;
        }

        // The normal form leaves at most one sine.
        var (cos, sin, slope) = (Scalar.Of(wave.Cosine), Scalar.Of(wave.Sine), wave.Angle.Partial(letter));
        Scalar OfCosine(int power) =>
            power == 0 ? x : (cos.Pow(power - 1) * sin / (power * slope)) + (power == 1 ? 0 : (power - 1) * OfCosine(power - 2) / power);
        var cosines = monomial.Degree(wave.Cosine);
        var ofWaves = monomial.Degree(wave.Sine) == 0 ? OfCosine(cosines) : -cos.Pow(cosines + 1) / ((cosines + 1) * slope);

        // By parts, which lowers the degree.
        return degree == 0 ? ofWaves : (x.Pow(degree) * ofWaves) - (degree * Primitive(x.Pow(degree - 1) * ofWaves, letter)!);
    }
}

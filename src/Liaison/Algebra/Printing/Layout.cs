namespace Liaison.Algebra;

/// <summary>The order in which a teacher writes factors and terms.</summary>
internal static class Layout
{
    /// <summary>The rank of a monomial's first letter.</summary>
    public static int Rank(Monomial monomial) =>
        monomial.Powers.SelectMany(power => power.Atom.Symbols).Select(letter => letter.Rank).DefaultIfEmpty(int.MinValue).Min();

    /// <summary>Roots of numbers, constants, variables, rates, then sines and cosines, then the rest; a sum follows its kind.</summary>
    public static (int Kind, int Rank, bool IsCosine) AmongFactors(Polynomial factor) =>
        (
            (2 * factor.Atoms.Max(Kind)) + (factor.Terms.Length > 1 ? 1 : 0),
            factor.Terms.Min(term => Rank(term.Monomial)),
            factor.AsAtom is Wave { IsSine: false }
        );

    /// <summary>Plain terms, then those with a sine or cosine, then roots; a multiple of π comes last.</summary>
    public static (int Kind, int Order, int Rank, int Degree) AmongTerms(Polynomial part)
    {
        var kind = part.Atoms is [var only] && only.Equals(Symbol.Pi) ? 9 : Math.Max(part.Atoms.Select(Kind).DefaultIfEmpty(0).Max(), 3);
        var order = part.Atoms.OfType<Symbol>().Select(letter => letter.Order).DefaultIfEmpty(0).Max();
        var degree = part.Terms.Max(term => term.Monomial.Powers.Select(power => power.Exponent).DefaultIfEmpty(9).Max());
        return (kind, -order, part.Terms.Min(term => Rank(term.Monomial)), -degree);
    }

    private static int Kind(Atom atom) =>
        atom switch
        {
            Root when !atom.Symbols.Any() => 0,
            Symbol { IsVariable: false } => 1,
            Symbol { Order: 0 } => 2,
            Symbol => 3,
            Wave => 4,
            _ => 5,
        };
}

using Fractions;

namespace Liaison.Algebra;

/// <summary>Writes a normal form as a teacher would: of several equal forms, the shortest.</summary>
internal static class Blackboard
{
    private const int MostTermsRegrouped = 24;

    public static Expr Write(Scalar value)
    {
        if (value.IsZero)
        {
            return 0;
        }

        var whole = AsProduct(value);
        if (
            value.Denominator.Length == 0
            || value.Numerator.Terms.Length is 1 or > MostTermsRegrouped
            || Array.Exists(value.Denominator, factor => factor.Base.Terms.Length > 1)
        )
        {
            return whole;
        }

        // Terms that the denominator divides may read better apart: λ0 − p γ/(2π).
        var below = value.Denominator.Aggregate(Monomial.One, (product, factor) =>
            product * Monomial.Of(factor.Base.AsAtom!, factor.Exponent)
        );
        var clear = value.Numerator.Where(term => term.Monomial.Over(below) is not null);
        if (clear.IsZero)
        {
            return whole;
        }

        var apart = PositiveFirst(Write(value.WithNumerator(clear)) + AsProduct(value.WithNumerator(value.Numerator - clear)));
        return apart.Size < whole.Size ? apart : whole;
    }

    /// <summary>A sum that leads with a positive term, if it has one. Beside decimals, 1/4 is written 0.25.</summary>
    public static Expr PositiveFirst(Expr sum)
    {
        static bool HasDecimal(Expr term) =>
            term is Number { IsDecimal: true } || (term is Negation or Product && HasDecimal(term.Children[0]));
        sum = sum is Sum && sum.Children.Any(HasDecimal) ? new Sum([.. sum.Children.Select(InDecimals)]) : sum;
        var lead = sum is Sum ? sum.Children.FirstOrDefault(term => term is not Negation) : null;
        return lead is null || lead == sum.Children[0] ? sum : new Sum([lead, .. sum.Children.Where(term => term != lead)]);
    }

    private static Expr InDecimals(Expr term) =>
        term switch
        {
            Negation negation => -InDecimals(negation.Operand),
            Product { Children: [Quotient first, ..] } => term
                .Children.Skip(1)
                .Aggregate(InDecimals(first), (product, factor) => product * factor),
            Quotient { Children: [var above, Number below] }
                when Rationals.Decimals(below.Value.Reciprocal()) is not null && !above.Names.Any(name => name.IsPi) => (
                above is Product ? above.Children : [above]
            )
                is var factors
            && factors[0] is Number whole
                ? factors
                    .Skip(1)
                    .Aggregate((Expr)new Number(whole.Value / below.Value, isDecimal: true), (product, factor) => product * factor)
                : new Number(below.Value.Reciprocal(), isDecimal: true) * above,
            _ => term,
        };

    private static Expr AsProduct(Scalar value)
    {
        var exact = value.Factors();
        var factored = AsProduct(exact);

        // Factors can hide a shorter form: sin 3θ, √6 − √2.
        if (value.Numerator.Terms.Length == 1 || !exact.Factors.Exists(factor => factor.Base.AsAtom is Wave { IsSine: true } or Root))
        {
            return factored;
        }

        var content = Factorisation.ContentOf(value.Numerator);
        var whole = new Factorisation(
            content,
            [new(value.Numerator.Scaled(content.Reciprocal()), 1), .. exact.Factors.Where(factor => factor.Exponent < 0)]
        );
        var other = value.Symbols.Length == 0 && value.Atoms.All(atom => atom is Root) ? Lay(whole) : AsProduct(whole);
        return other.Size < factored.Size ? other : factored;
    }

    private static Expr AsProduct(Factorisation product)
    {
        var (coefficient, exact) = product;
        var factors = new List<Factor>();
        foreach (var (factor, exponent) in exact)
        {
            var folded = Factorisation.Of(TrigFolding.Fold(factor));
            coefficient *= Fraction.Pow(folded.Coefficient, exponent);
            folded.Factors.ForEach(part => Factorisation.Include(factors, part.Base, part.Exponent * exponent));
        }

        // √p/p is 1/√p.
        foreach (var root in factors.Where(factor => factor.Exponent == 1).Select(factor => factor.Base.AsAtom).OfType<Root>().ToList())
        {
            var radicand = Factorisation.Of(TrigFolding.Fold(root.Square));
            if (
                radicand.Factors.Count > 0
                && radicand.Factors.TrueForAll(part => factors.Exists(below => below.Exponent < 0 && below.Base.Equals(part.Base)))
            )
            {
                coefficient *= radicand.Coefficient;
                radicand.Factors.ForEach(part => Factorisation.Include(factors, part.Base, part.Exponent));
                Factorisation.Include(factors, Polynomial.Of(root), -2);
            }
        }

        return Lay(new(coefficient, factors.FindAll(factor => factor.Exponent != 0)));
    }

    /// <summary>A factor's whole coefficients may hide decimals that were typed: 1 + 10 λ for 0.1 + λ.</summary>
    private static Expr Lay(Factorisation product)
    {
        var (coefficient, factors) = (product.Coefficient, product.Factors.ToList());
        foreach (var (i, (sum, exponent)) in product.Factors.Index().Where(entry => entry.Item.Base.Terms.Length > 1))
        {
            var usual = sum
                .Terms.Where(term => !term.Monomial.IsOne)
                .CountBy(term => term.Coefficient.Abs())
                .MaxBy(count => (count.Value, -count.Key))
                .Key;
            if (usual.Numerator % 5 == 0 && Rationals.Decimals(usual.Reciprocal()) is not null)
            {
                (factors[i], coefficient) = (new(sum.Scaled(usual.Reciprocal()), exponent), coefficient * Fraction.Pow(usual, exponent));
            }
        }

        var whole = Lay(product.Coefficient, product.Factors);
        return !factors.SequenceEqual(product.Factors) && Lay(coefficient, factors) is var decimals && decimals.Size < whole.Size
            ? decimals
            : whole;
    }

    private static Expr Lay(Fraction coefficient, List<Factor> factors)
    {
        factors = [.. factors.OrderBy(factor => Layout.AmongFactors(factor.Base))];
        coefficient = AbsorbSign(coefficient, factors);
        var sum = factors.FindIndex(factor => factor is { Exponent: 1, Base.Terms.Length: > 1 });
        var factored = Assemble(coefficient, factors);
        var isDecimal = Rationals.LooksDecimal(coefficient);
        var wouldNest = !isDecimal && !coefficient.Denominator.IsOne && factors.Exists(factor => factor.Exponent < 0);
        if (sum < 0 || wouldNest || coefficient == Fraction.One || (coefficient.Abs() == Fraction.One && factors.Count > 1))
        {
            return factored;
        }

        // The number may read better inside the sum: 0.12 a − 0.04 b, or a + b/2.
        factors[sum] = new(factors[sum].Base.Scaled(factors.Count > 1 ? coefficient.Abs() : coefficient), 1);
        var spread = Assemble(factors.Count > 1 ? coefficient.Numerator.Sign : 1, factors);
        return isDecimal || spread.Size < factored.Size || (spread.Size == factored.Size && factors.Count == 1) ? spread : factored;
    }

    /// <summary>Turns a difference round rather than lead with a minus sign.</summary>
    private static Fraction AbsorbSign(Fraction coefficient, List<Factor> factors)
    {
        static int Balance(Polynomial sum) => sum.Terms.Sum(term => term.Coefficient.Numerator.Sign);
        static bool IsMixed(Polynomial sum) => Math.Abs(Balance(sum)) < sum.Terms.Length;
        for (var i = 0; i < factors.Count; i++)
        {
            var (sum, exponent) = factors[i];
            if (
                IsMixed(sum)
                && (
                    sum.Terms.Length > 2 && Balance(sum) != 0
                        ? Balance(sum) < 0
                        : sum.Terms.MinBy(term => Layout.AmongTerms(Polynomial.Of(term))).Coefficient.IsNegative
                )
            )
            {
                (factors[i], coefficient) = (new(-sum, exponent), exponent % 2 == 0 ? coefficient : -coefficient);
            }
        }

        foreach (var i in Enumerable.Range(0, coefficient.IsNegative ? factors.Count : 0).OrderBy(i => factors[i].Exponent < 0))
        {
            var (factor, exponent) = factors[i];
            var leadsWithNumber = exponent < 0 && factor.Terms[^1] is { Monomial.IsOne: true, Coefficient.IsPositive: true };
            var turned =
                IsMixed(factor) && !leadsWithNumber ? -factor
                : factor.AsAtom is Wave { IsSine: true } sine && IsMixed(sine.Angle.Numerator) && !HasTangent(factors, sine)
                    ? Polynomial.Of(new Wave(true, -sine.Angle, reduces: false))
                : null;
            if (turned is not null && exponent % 2 != 0)
            {
                factors[i] = new(turned, exponent);
                return -coefficient;
            }
        }

        return coefficient;
    }

    private static bool HasTangent(List<Factor> factors, Wave wave)
    {
        int ExponentOf(Wave one) => factors.Find(factor => one.Equals(factor.Base.AsAtom)).Exponent;
        return ExponentOf(wave) == -ExponentOf(wave.Partner);
    }

    private static Expr Assemble(Fraction coefficient, List<Factor> factors)
    {
        var size = coefficient.Abs();
        (Expr above, Expr below) = Rationals.LooksDecimal(size)
            ? (new Number(size, isDecimal: true), new Number(1))
            : (new Number(size.Numerator), new Number(size.Denominator));
        var surds = factors.FindAll(factor => factor is { Exponent: 1, Base.AsAtom: Root { Square.AsRational: not null } });
        if (surds.Count > 0)
        {
            above *= new Call(
                "sqrt",
                new Number(surds.Aggregate(Fraction.One, (product, surd) => product * surd.Base.AsAtom!.Square!.AsRational!.Value))
            );
        }

        foreach (var (factor, exponent) in factors.Except(surds))
        {
            var written = factor.AsAtom switch
            {
                Wave wave when HasTangent(factors, wave) => wave.IsSine ? new Call("tan", wave.Angle) : null,
                Wave wave => new Call(wave.IsSine ? "sin" : "cos", wave.Angle),
                Symbol letter => letter.ToExpr(),
                Root root => new Call("sqrt", root.Arguments[0]),
                Opaque { Function: "pow" } power => new Power(power.Arguments[0], power.Arguments[1]),
                Opaque { Function: "sign", Arguments: [var value] } => new Call("abs", value) / value.ToExpr(),
                Opaque call => new Call(call.Function, [.. call.Arguments.Select(argument => argument.ToExpr())]),
                _ => Collect(factor),
            };
            if (written?.Pow(Math.Abs(exponent)) is { } raised)
            {
                (above, below) = exponent > 0 ? (above * raised, below) : (above, below * raised);
            }
        }

        return coefficient.IsNegative ? -(above / below) : above / below;
    }

    /// <summary>A sum with no common factor, its terms gathered in the way that comes out shortest, and then names its rates least often.</summary>
    private static Expr Collect(Polynomial sum)
    {
        return Partitions(sum)
            .Select(parts => PositiveFirst(Expr.Add(parts.OrderBy(Layout.AmongTerms).Select(part => Lay(Factorisation.Of(part))))))
            .MinBy(written => (written.Size, written.Names.Count(name => name.Order > 0)))!;
    }

    private static IEnumerable<List<Polynomial>> Partitions(Polynomial sum)
    {
        static List<Polynomial> Singly(Polynomial rest) => [.. rest.Terms.Select(term => Polynomial.Of(term))];
        yield return Singly(sum);
        if (sum.Terms.Length < 3)
        {
            yield break;
        }

        Func<Atom, bool>[] kinds =
        [
            atom => atom is Symbol { Order: > 0 },
            atom => atom is not Symbol,
            atom => atom is Symbol { IsVariable: false },
        ];
        var groupings = kinds.Select(kind => sum.GroupBy(kind)).Where(groups => groups.Count > 1 && groups.Count < sum.Terms.Length);
        foreach (var groups in groupings.Take(sum.Terms.Length > MostTermsRegrouped ? 1 : kinds.Length))
        {
            yield return groups.ConvertAll(group => group.Coefficient.Shifted(new Term(1, group.Part)));
        }

        if (sum.Terms.Length > MostTermsRegrouped / 2)
        {
            yield break;
        }

        if (SquareWithin(sum) is { } square)
        {
            yield return [square, sum - square];
        }

        var shared = sum.Atoms.Select(atom => sum.Where(term => term.Monomial.Degree(atom) == 1)).MaxBy(part => part.Terms.Length)!;
        if (shared.Terms.Length > 1 && shared.Terms.Length < sum.Terms.Length)
        {
            yield return [shared, sum - shared];
        }
    }

    /// <summary>The most terms of a sum, but not all, that make a perfect square.</summary>
    private static Polynomial? SquareWithin(Polynomial sum)
    {
        Polynomial? best = null;
        var squares = Array.FindAll(sum.Terms, term => term.Monomial.Halved() is not null);
        foreach (var first in squares)
        {
            var (root, found) = (Polynomial.Of(new Term(1, first.Monomial.Halved()!)), (Polynomial?)null);
            foreach (var half in squares.Where(term => term != first).Select(term => term.Monomial.Halved()!))
            {
                var cross = Array.Find(sum.Terms, term => term.Monomial.Equals(half * first.Monomial.Halved()!));
                var longer = cross.Monomial is null
                    ? null
                    : root + Polynomial.Of(new Term(cross.Coefficient / (2 * first.Coefficient), half));
                if (longer is not null && (longer * longer).Scaled(first.Coefficient) is var square && square.Terms.All(sum.Terms.Contains))
                {
                    (root, found) = (longer, square);
                }
            }

            best =
                found is not null && found.Terms.Length < sum.Terms.Length && found.Terms.Length > (best?.Terms.Length ?? 0) ? found : best;
        }

        return best;
    }
}

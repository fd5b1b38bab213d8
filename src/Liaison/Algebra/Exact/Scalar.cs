using Fractions;

namespace Liaison.Algebra;

/// <summary>An exact expression, always in normal form: a polynomial over a product of factors.</summary>
public sealed partial class Scalar : IEquatable<Scalar>, IFormula
{
    private const int LargestExponent = 64;
    private const int MostBits = 4096;

    private static readonly Scalar Zero = new(Polynomial.Zero, []);

    private Scalar(Polynomial numerator, Factor[] denominator) => (Numerator, Denominator) = (numerator, denominator);

    public bool IsZero => Numerator.IsZero;

    internal Polynomial Numerator { get; }

    /// <summary>The factors below the bar, in the order of their keys.</summary>
    internal Factor[] Denominator { get; }

    internal Fraction? AsRational => Denominator.Length == 0 ? Numerator.AsRational : null;

    internal Atom? AsAtom => Denominator.Length == 0 ? Numerator.AsAtom : null;

    /// <summary>The count of terms above and below the bar: a cheap measure of weight.</summary>
    internal int TermCount => Numerator.Terms.Length + Denominator.Sum(factor => factor.Base.Terms.Length);

    /// <summary>1 if never negative, −1 if never positive, else 0.</summary>
    internal int Sign => Denominator.Aggregate(Numerator.Sign, (sign, factor) => factor.Exponent % 2 == 0 ? sign : sign * factor.Base.Sign);

    internal string Key => field ??= Numerator.Key + string.Concat(Denominator.Select(factor => $"/({factor.Base.Key})^{factor.Exponent}"));

    internal IEnumerable<Atom> Atoms =>
        Denominator.Length == 0 ? Numerator.Atoms : Numerator.Atoms.Union(Denominator.SelectMany(factor => factor.Base.Atoms));

    /// <summary>Every letter in it, inside functions too. π is not a letter.</summary>
    internal Symbol[] Symbols => field ??= [.. Atoms.SelectMany(atom => atom.Symbols).Distinct()];

    /// <summary>True when it does not vary with time.</summary>
    internal bool IsConstant => !Array.Exists(Symbols, symbol => symbol.IsVariable);

    public static implicit operator Scalar(int value) => value == 0 ? Zero : Of(new Fraction(value));

    public static Scalar operator +(Scalar a, Scalar b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        if (a.Denominator.AsSpan().SequenceEqual(b.Denominator))
        {
            return Reduced(a.Numerator + b.Numerator, a.Denominator);
        }

        var common = a
            .Denominator.Concat(b.Denominator)
            .GroupBy(factor => factor.Base)
            .Select(same => new Factor(same.Key, same.Max(factor => factor.Exponent)))
            .ToArray();
        return Reduced(a.NumeratorOver(common) + b.NumeratorOver(common), common);
    }

    public static Scalar operator -(Scalar a) => new(-a.Numerator, a.Denominator);

    public static Scalar operator -(Scalar a, Scalar b) => a + -b;

    public static Scalar operator *(Scalar a, Scalar b)
    {
        if (a.Denominator.Length + b.Denominator.Length == 0 || a.IsZero || b.IsZero)
        {
            return Of(a.Numerator * b.Numerator);
        }

        var (left, right) = (Reduced(a.Numerator, b.Denominator), Reduced(b.Numerator, a.Denominator));
        var below = left.Denominator.ToList();
        Array.ForEach(right.Denominator, factor => Factorisation.Include(below, factor.Base, factor.Exponent));
        return Reduced(left.Numerator * right.Numerator, below);
    }

    public static Scalar operator /(Scalar a, Scalar b)
    {
        if (b.IsZero)
        {
            throw new LiaisonException("division-by-zero");
        }

        if (b.AsRational is { } number)
        {
            return new(a.Numerator.Scaled(number.Reciprocal()), a.Denominator);
        }

        var (top, bottom) = WithoutSharedFactors(a.Numerator, b.Numerator);
        var (coefficient, below) = Factorisation.Of(bottom);
        Array.ForEach(a.Denominator, factor => Factorisation.Include(below, factor.Base, factor.Exponent));
        Array.ForEach(b.Denominator, factor => Factorisation.Include(below, factor.Base, -factor.Exponent));
        var above = below
            .Where(factor => factor.Exponent < 0)
            .Aggregate(top, (product, factor) => product * factor.Base.Pow(-factor.Exponent));
        return Reduced(above.Scaled(coefficient.Reciprocal()), below.FindAll(factor => factor.Exponent > 0));
    }

    public static bool operator ==(Scalar? a, Scalar? b) => a?.Equals(b) ?? b is null;

    public static bool operator !=(Scalar? a, Scalar? b) => !(a == b);

    public Scalar Pow(int exponent)
    {
        var bits = Numerator.Terms.Select(term => term.Coefficient.Numerator.GetBitLength() + term.Coefficient.Denominator.GetBitLength());
        var degrees = Numerator
            .Terms.SelectMany(term => term.Monomial.Powers)
            .Select(power => power.Exponent)
            .Concat(Denominator.Select(factor => factor.Exponent));
        var times = Math.Abs((long)exponent);
        if (times * degrees.DefaultIfEmpty(1).Max() > LargestExponent || times * bits.DefaultIfEmpty(0).Max() > MostBits)
        {
            throw new LiaisonException("exponent-too-large", LargestExponent);
        }

        return exponent < 0
            ? (1 / this).Pow(-exponent)
            : Reduced(
                Numerator.Pow(exponent),
                Array.ConvertAll(Denominator, factor => factor with { Exponent = factor.Exponent * exponent })
            );
    }

    /// <summary>Decided on the difference, since one value has several factorisations.</summary>
    public bool Equals(Scalar? other) => other is not null && (this - other).IsZero;

    public override bool Equals(object? obj) => Equals(obj as Scalar);

    // Equal scalars may differ in form, so the form cannot be hashed. Key a dictionary by Key instead.
    public override int GetHashCode() => IsZero ? 0 : 1;

    public override string ToString() => ToExpr().ToString();

    Expr IFormula.ToExpr() => ToExpr();

    internal static Scalar Of(Polynomial polynomial) => polynomial.IsZero ? Zero : new(polynomial, []);

    internal static Scalar Of(Fraction value) => Of(Polynomial.Of(value));

    internal static Scalar Of(Atom atom) => Of(Polynomial.Of(atom));

    internal static Scalar Of(Monomial monomial) => Of(Polynomial.Of(new Term(Fraction.One, monomial)));

    internal static Scalar Sum(IEnumerable<Scalar> terms) => terms.Aggregate(Zero, (sum, term) => sum + term);

    internal Expr ToExpr() => Shown;

    /// <summary>Another numerator over this scalar's denominator.</summary>
    internal Scalar WithNumerator(Polynomial numerator) => Reduced(numerator, Denominator);

    private Expr Shown => field ??= Blackboard.Write(this);

    private static (Polynomial Top, Polynomial Bottom) WithoutSharedFactors(Polynomial top, Polynomial bottom)
    {
        if (top.Terms.Length > 1 && bottom.Terms.Length > 1)
        {
            foreach (var (shared, _) in Factorisation.Of(top).Factors.Where(factor => factor.Base.Terms.Length > 1))
            {
                if (bottom.Over(shared) is { } below && below.Terms.Length <= bottom.Terms.Length && top.Over(shared) is { } above)
                {
                    (top, bottom) = (above, below);
                }
            }
        }

        return (top, bottom);
    }

    /// <summary>Cancels by trial division, and turns a squared root below the bar into its radicand.</summary>
    private static Scalar Reduced(Polynomial numerator, IReadOnlyList<Factor> denominator)
    {
        if (numerator.IsZero || denominator.Count == 0)
        {
            return Of(numerator);
        }

        var left = new List<Factor>();
        var radicands = Polynomial.One;
        foreach (var (factor, count) in denominator)
        {
            var exponent = count;
            for (; exponent > 0 && numerator.Over(factor) is { } quotient; exponent--)
            {
                numerator = quotient;
            }

            if (exponent >= 2 && factor.AsAtom is not (null or Wave) and { Square: { } square })
            {
                (radicands, exponent) = (radicands * square.Pow(exponent / 2), exponent % 2);
            }

            if (exponent > 0)
            {
                left.Add(new(factor, exponent));
            }
        }

        left.Sort((a, b) => string.CompareOrdinal(a.Base.Key, b.Base.Key));
        var reduced = new Scalar(numerator, [.. left]);
        return ReferenceEquals(radicands, Polynomial.One) ? reduced : reduced / Of(radicands);
    }

    private Polynomial NumeratorOver(Factor[] common) =>
        common.Aggregate(Numerator, (product, factor) =>
            product * factor.Base.Pow(factor.Exponent - Array.Find(Denominator, own => own.Base.Equals(factor.Base)).Exponent)
        );
}

using System.Runtime.InteropServices;
using System.Text;
using Fractions;

namespace Liaison.Algebra;

internal readonly record struct Term(Fraction Coefficient, Monomial Monomial);

/// <summary>Work in letters that would pass a bound on terms, or the budget of <see cref="Work"/>.</summary>
internal sealed class TooLargeException(Phrase? cause = null) : LiaisonException(cause ?? new("too-large"));

/// <summary>A sparse polynomial over the rationals, with sin² and squared roots reduced, so that zero has no term.</summary>
internal sealed class Polynomial : IEquatable<Polynomial>
{
    private const int MostTerms = 20_000;
    private const int MostProducts = 250_000;

    // In the units of Work: what a polynomial costs whatever its terms, and what one comparison of two terms costs.
    private const int Overhead = 8;
    private const int SortingWeight = 4;

    public static readonly Polynomial Zero = new([]);
    public static readonly Polynomial One = Of(Fraction.One);

    private Polynomial(Term[] terms)
    {
        Work.Spend(Overhead + terms.Length);
        Terms = terms.Length <= MostTerms ? terms : throw new TooLargeException();
    }

    /// <summary>The leading term first.</summary>
    public Term[] Terms { get; }

    public bool IsZero => Terms.Length == 0;

    public Fraction? AsRational =>
        IsZero ? Fraction.Zero
        : Terms is [{ Monomial.IsOne: true } only] ? only.Coefficient
        : null;

    public Atom? AsAtom => Terms is [{ Monomial.Powers: [(var atom, 1)] } only] && only.Coefficient == Fraction.One ? atom : null;

    public Atom[] Atoms => field ??= FindAtoms();

    public string Key => field ??= WriteKey();

    /// <summary>1 or −1 when every term has that sign for certain, else 0.</summary>
    public int Sign => Terms.Select(SignOf).Distinct().ToArray() is [var sign] ? sign : 0;

    public static Polynomial Of(Fraction value) => Of(new Term(value, Monomial.One));

    public static Polynomial Of(Atom atom, int exponent = 1) => Of(new Term(Fraction.One, Monomial.Of(atom, exponent)));

    public static Polynomial Of(Term term) => new(term.Coefficient.IsZero ? [] : [term]);

    public static Polynomial Sum(IEnumerable<Term> terms)
    {
        var sum = new Dictionary<Monomial, Fraction>();
        foreach (var term in terms)
        {
            Accumulate(sum, term.Coefficient, term.Monomial);
        }

        return Collect(sum);
    }

    public static Polynomial operator +(Polynomial a, Polynomial b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        var merged = new List<Term>(a.Terms.Length + b.Terms.Length);
        for (int i = 0, j = 0; i < a.Terms.Length || j < b.Terms.Length;)
        {
            var order =
                i == a.Terms.Length ? 1
                : j == b.Terms.Length ? -1
                : Monomial.Compare(a.Terms[i].Monomial, b.Terms[j].Monomial);
            var term =
                order < 0 ? a.Terms[i++]
                : order > 0 ? b.Terms[j++]
                : new Term(a.Terms[i].Coefficient + b.Terms[j++].Coefficient, a.Terms[i++].Monomial);
            if (!term.Coefficient.IsZero)
            {
                merged.Add(term);
            }
        }

        return new([.. merged]);
    }

    public static Polynomial operator -(Polynomial a) =>
        new(Array.ConvertAll(a.Terms, term => term with { Coefficient = -term.Coefficient }));

    public static Polynomial operator -(Polynomial a, Polynomial b) => a + -b;

    public static Polynomial operator *(Polynomial a, Polynomial b)
    {
        if (a.AsRational is { } left)
        {
            return b.Scaled(left);
        }

        if (b.AsRational is { } right)
        {
            return a.Scaled(right);
        }

        if ((long)a.Terms.Length * b.Terms.Length > MostProducts)
        {
            throw new TooLargeException();
        }

        var product = new Dictionary<Monomial, Fraction>();
        foreach (var x in a.Terms)
        {
            foreach (var y in b.Terms)
            {
                Accumulate(product, Times(x.Coefficient, y.Coefficient), x.Monomial * y.Monomial);
            }
        }

        return Collect(product);
    }

    public Polynomial Scaled(Fraction factor) =>
        factor == Fraction.One ? this
        : factor.IsZero ? Zero
        : Shifted(new Term(factor, Monomial.One));

    /// <summary>The product by one term, with no reduction.</summary>
    public Polynomial Shifted(Term by) =>
        new(Array.ConvertAll(Terms, term => new Term(Times(term.Coefficient, by.Coefficient), term.Monomial * by.Monomial)));

    /// <summary>The quotient by a monomial that divides every term.</summary>
    public Polynomial Over(Monomial common) =>
        common.IsOne ? this : new(Array.ConvertAll(Terms, term => term with { Monomial = term.Monomial.Over(common)! }));

    public Polynomial Pow(int exponent) =>
        exponent == 0 ? One
        : exponent == 1 ? this
        : Pow(exponent - 1) * this;

    public Polynomial Where(Predicate<Term> keep) => new(Array.FindAll(Terms, keep));

    /// <summary>The polynomial as Σ part × coefficient, where the parts hold the chosen atoms and the coefficients the others.</summary>
    public List<(Monomial Part, Polynomial Coefficient)> GroupBy(Func<Atom, bool> chosen) =>
        [.. Terms.GroupBy(term => term.Monomial.Where(chosen)).Select(group => (group.Key, new Polynomial([.. group]).Over(group.Key)))];

    /// <summary>The derivative with respect to one atom, the others held.</summary>
    public Polynomial Partial(Atom atom) =>
        new([
            .. Terms
                .Where(term => term.Monomial.Degree(atom) > 0)
                .Select(term => new Term(term.Coefficient * term.Monomial.Degree(atom), term.Monomial.Over(Monomial.Of(atom))!)),
        ]);

    public double Evaluate(Func<Atom, double> valueOf)
    {
        var sum = 0.0;
        foreach (var (coefficient, monomial) in Terms)
        {
            var product = coefficient.ToDouble();
            foreach (var (atom, exponent) in monomial.Powers)
            {
                product *= exponent == 1 ? valueOf(atom) : Math.Pow(valueOf(atom), exponent);
            }

            sum += product;
        }

        return sum;
    }

    public bool Equals(Polynomial? other) => other is not null && Terms.AsSpan().SequenceEqual(other.Terms);

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    public override int GetHashCode() => IsZero ? 0 : HashCode.Combine(Terms.Length, Terms[0].Monomial);

    private static int SignOf(Term term) =>
        term.Monomial.Powers.Aggregate(term.Coefficient.Numerator.Sign, (sign, power) =>
            power.Exponent % 2 == 0 ? sign : sign * power.Atom.Sign
        );

    // Nearly every coefficient is an integer, whose product needs no greatest common divisor.
    private static Fraction Times(Fraction a, Fraction b) =>
        a.Denominator.IsOne && b.Denominator.IsOne ? new Fraction(a.Numerator * b.Numerator) : a * b;

    private static void Accumulate(Dictionary<Monomial, Fraction> sum, Fraction coefficient, Monomial monomial)
    {
        Work.Spend(1 + monomial.Powers.Length);
        foreach (var (atom, exponent) in monomial.Powers)
        {
            if (exponent >= 2 && atom.Square is { } square)
            {
                var rest = monomial.Over(Monomial.Of(atom, 2))!;
                foreach (var term in square.Terms)
                {
                    Accumulate(sum, Times(coefficient, term.Coefficient), rest * term.Monomial);
                }

                return;
            }
        }

        ref var total = ref CollectionsMarshal.GetValueRefOrAddDefault(sum, monomial, out var exists);
        total = exists ? total + coefficient : coefficient;
        if (sum.Count > MostProducts)
        {
            throw new TooLargeException();
        }
    }

    private static Polynomial Collect(Dictionary<Monomial, Fraction> sum)
    {
        var terms = new List<Term>(sum.Count);
        foreach (var (monomial, coefficient) in sum)
        {
            if (!coefficient.IsZero)
            {
                terms.Add(new Term(coefficient, monomial));
            }
        }

        Work.Spend(SortingWeight * terms.Count * int.Log2(terms.Count));
        terms.Sort((a, b) => Monomial.Compare(a.Monomial, b.Monomial));
        return new([.. terms]);
    }

    private Atom[] FindAtoms()
    {
        var atoms = new HashSet<Atom>();
        foreach (var term in Terms)
        {
            foreach (var power in term.Monomial.Powers)
            {
                atoms.Add(power.Atom);
            }
        }

        var sorted = atoms.ToArray();
        Array.Sort(sorted, Atom.Compare);
        return sorted;
    }

    private string WriteKey()
    {
        var key = new StringBuilder();
        foreach (var (coefficient, monomial) in Terms)
        {
            key.Append('+').Append(coefficient.Numerator).Append('/').Append(coefficient.Denominator);
            foreach (var (atom, exponent) in monomial.Powers)
            {
                key.Append('*').Append(atom.Key).Append('^').Append(exponent);
            }
        }

        return key.ToString();
    }
}

namespace Liaison.Algebra;

/// <summary>A product of powers of atoms, in the atoms' order.</summary>
internal sealed class Monomial : IEquatable<Monomial>
{
    public static readonly Monomial One = new([]);

    private readonly int hash;

    private Monomial((Atom Atom, int Exponent)[] powers)
    {
        Work.Spend(1 + powers.Length);
        Powers = powers;
        foreach (var (atom, exponent) in powers)
        {
            hash = unchecked((hash * 31) + (atom.GetHashCode() * ((2 * exponent) + 1)));
        }
    }

    public (Atom Atom, int Exponent)[] Powers { get; }

    public bool IsOne => Powers.Length == 0;

    public static Monomial Of(Atom atom, int exponent = 1) => exponent == 0 ? One : new([(atom, exponent)]);

    public static Monomial operator *(Monomial a, Monomial b) =>
        a.IsOne ? b
        : b.IsOne ? a
        : Merge(a, b, 1)!;

    /// <summary>Lexicographic order, which multiplication keeps. The leading monomial sorts first.</summary>
    public static int Compare(Monomial a, Monomial b)
    {
        for (var i = 0; i < a.Powers.Length && i < b.Powers.Length; i++)
        {
            var order = Atom.Compare(a.Powers[i].Atom, b.Powers[i].Atom);
            if (order != 0 || a.Powers[i].Exponent != b.Powers[i].Exponent)
            {
                return order != 0 ? order : b.Powers[i].Exponent - a.Powers[i].Exponent;
            }
        }

        return b.Powers.Length - a.Powers.Length;
    }

    /// <summary>The quotient, or null when the division is not exact.</summary>
    public Monomial? Over(Monomial divisor) => divisor.IsOne ? this : Merge(this, divisor, -1);

    public int Degree(Atom atom)
    {
        foreach (var power in Powers)
        {
            if (power.Atom.Equals(atom))
            {
                return power.Exponent;
            }
        }

        return 0;
    }

    public Monomial Where(Func<Atom, bool> keep) => new(Array.FindAll(Powers, power => keep(power.Atom)));

    public Monomial CommonWith(Monomial other) => WithExponents(power => Math.Min(power.Exponent, other.Degree(power.Atom)));

    /// <summary>The square root, or null when an exponent is odd.</summary>
    public Monomial? Halved() =>
        Array.TrueForAll(Powers, power => power.Exponent % 2 == 0) ? WithExponents(power => power.Exponent / 2) : null;

    public bool Equals(Monomial? other) => other is not null && hash == other.hash && Compare(this, other) == 0;

    public override bool Equals(object? obj) => Equals(obj as Monomial);

    public override int GetHashCode() => hash;

    private static Monomial? Merge(Monomial a, Monomial b, int sign)
    {
        var merged = new (Atom, int)[a.Powers.Length + b.Powers.Length];
        int i = 0,
            j = 0,
            count = 0;
        while (i < a.Powers.Length || j < b.Powers.Length)
        {
            var order =
                i == a.Powers.Length ? 1
                : j == b.Powers.Length ? -1
                : Atom.Compare(a.Powers[i].Atom, b.Powers[j].Atom);
            var atom = order <= 0 ? a.Powers[i].Atom : b.Powers[j].Atom;
            var exponent = (order <= 0 ? a.Powers[i++].Exponent : 0) + (order >= 0 ? sign * b.Powers[j++].Exponent : 0);
            if (exponent < 0)
            {
                return null;
            }

            if (exponent > 0)
            {
                merged[count++] = (atom, exponent);
            }
        }

        return new(count == merged.Length ? merged : merged[..count]);
    }

    private Monomial WithExponents(Func<(Atom Atom, int Exponent), int> exponent) =>
        new(Array.FindAll(Array.ConvertAll(Powers, power => (power.Atom, exponent(power))), power => power.Item2 > 0));
}

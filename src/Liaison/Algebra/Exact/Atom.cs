namespace Liaison.Algebra;

/// <summary>What polynomials are made of. Atoms are ordered by their key alone, so no result depends on an earlier one.</summary>
internal abstract class Atom : IEquatable<Atom>
{
    private readonly int hash;

    protected Atom(string key) => (Key, hash) = (key, key.GetHashCode(StringComparison.Ordinal));

    public string Key { get; }

    /// <summary>What the atom's square reduces to: 1 − cos² for a sine, the radicand for a root. Null when it stays.</summary>
    public virtual Polynomial? Square => null;

    /// <summary>1 if never negative, −1 if never positive, else 0.</summary>
    public virtual int Sign => 0;

    public abstract IReadOnlyList<Scalar> Arguments { get; }

    public virtual IEnumerable<Symbol> Symbols => Arguments.SelectMany(argument => argument.Symbols);

    public static int Compare(Atom a, Atom b) => ReferenceEquals(a, b) ? 0 : string.CompareOrdinal(a.Key, b.Key);

    /// <summary>The atom's value, given its arguments'.</summary>
    public abstract double Apply(double first, double second);

    /// <summary>The same function of other arguments.</summary>
    public abstract Scalar Rebuild(Scalar[] arguments);

    /// <summary>The chain rule, given the arguments' derivatives.</summary>
    public abstract Scalar Differentiate(Scalar[] rates);

    public bool Equals(Atom? other) => ReferenceEquals(this, other) || (other is not null && hash == other.hash && Key == other.Key);

    public override bool Equals(object? obj) => Equals(obj as Atom);

    public override int GetHashCode() => hash;
}

/// <summary>The sine or cosine of an angle that is not split further.</summary>
internal sealed class Wave : Atom
{
    private readonly bool reduces;

    /// <param name="reduces">False in a formula being laid out for display, where sin² stays.</param>
    public Wave(bool isSine, Scalar angle, bool reduces = true)
        : base($"{(reduces ? 'd' : 'e')}({angle.Key}){(isSine ? 's' : 'c')}") =>
        (IsSine, Angle, Arguments, this.reduces) = (isSine, angle, [angle], reduces);

    public bool IsSine { get; }

    public Scalar Angle { get; }

    /// <summary>The cosine of a sine's angle, and the reverse.</summary>
    public Wave Partner => field ??= new Wave(!IsSine, Angle, reduces);

    public Wave Cosine => IsSine ? Partner : this;

    public Wave Sine => IsSine ? this : Partner;

    public override IReadOnlyList<Scalar> Arguments { get; }

    public override Polynomial? Square => IsSine && reduces ? field ??= Polynomial.One - Polynomial.Of(Partner, 2) : null;

    public override double Apply(double first, double second) => IsSine ? Math.Sin(first) : Math.Cos(first);

    public override Scalar Rebuild(Scalar[] arguments) => IsSine ? Scalar.Sin(arguments[0]) : Scalar.Cos(arguments[0]);

    public override Scalar Differentiate(Scalar[] rates) => (IsSine ? rates[0] : -rates[0]) * Scalar.Of(Partner);
}

/// <summary>The square root of a prime, or of a polynomial with no square factor.</summary>
internal sealed class Root(Polynomial radicand) : Atom($"f({radicand.Key})")
{
    public override Polynomial Square => radicand;

    public override int Sign => 1;

    public override IReadOnlyList<Scalar> Arguments { get; } = [Scalar.Of(radicand)];

    public override double Apply(double first, double second) => Functions.Apply("sqrt", first, 0);

    public override Scalar Rebuild(Scalar[] arguments) => Scalar.Sqrt(arguments[0]);

    public override Scalar Differentiate(Scalar[] rates) => rates[0] / (2 * Scalar.Of(this));
}

/// <summary>A call that the algebra does not look into: an inverse function, abs, sign, exp, ln, a power that is no half-integer.</summary>
internal sealed class Opaque(string function, params Scalar[] arguments)
    : Atom($"g{function}({string.Join(',', arguments.Select(argument => argument.Key))})")
{
    public string Function => function;

    public override IReadOnlyList<Scalar> Arguments => arguments;

    public override Polynomial? Square =>
        function switch
        {
            "abs" => field ??= arguments[0].Numerator * arguments[0].Numerator,
            "sign" => Polynomial.One,
            _ => null,
        };

    /// <summary>|θ − a|, of which a law in pieces has one for each joint between two pieces.</summary>
    public bool IsKnot => function == "abs" && arguments[0].TermCount > 1;

    public override int Sign => function is "abs" or "exp" or "acos" ? 1 : 0;

    public override double Apply(double first, double second) => Functions.Apply(function, first, second);

    public override Scalar Rebuild(Scalar[] arguments) => Functions.Apply(function, arguments);

    public override Scalar Differentiate(Scalar[] rates)
    {
        var (u, v, self) = (arguments[0], arguments[^1], Scalar.Of(this));
        return function switch
        {
            "asin" => rates[0] / Scalar.Sqrt(1 - (u * u)),
            "acos" => -rates[0] / Scalar.Sqrt(1 - (u * u)),
            "atan" => rates[0] / (1 + (u * u)),
            "atan2" => ((v * rates[0]) - (u * rates[1])) / ((u * u) + (v * v)),

            // As u/|u|, the slopes of several knots would be brought over one denominator, which doubles the terms at each.
            "abs" when IsKnot => rates[0] * Scalar.Of(new Opaque("sign", u)),
            "abs" => rates[0] * u / self,
            "sign" => 0,
            "exp" => rates[0] * self,
            "ln" => rates[0] / u,
            _ when rates[1].IsZero && v.AsRational > 1 => v * Functions.Apply("pow", u, v - 1) * rates[0],
            _ => self * ((v * rates[0] / u) + (rates[1] * Functions.Apply("ln", u))),
        };
    }
}

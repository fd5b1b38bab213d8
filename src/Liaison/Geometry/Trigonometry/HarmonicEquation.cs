using Liaison.Algebra;

namespace Liaison.Geometry;

/// <summary>Which terms A cos x + B sin x = C has, which decides how it is solved.</summary>
internal enum HarmonicForm
{
    Cosine,
    Sine,

    /// <summary>C is zero.</summary>
    Tangent,

    /// <summary>The two terms make one cosine, with an amplitude and a phase.</summary>
    General,
}

/// <summary>The equation A cos x + B sin x = C, for the chapter on trigonometry and for the laws of closure.</summary>
internal sealed record HarmonicEquation(Scalar A, Scalar B, Scalar C)
{
    public int TermCount => A.TermCount + B.TermCount + C.TermCount;

    public HarmonicForm Form =>
        (A.IsZero, B.IsZero, C.IsZero) switch
        {
            (_, true, _) => HarmonicForm.Cosine,
            (true, _, _) => HarmonicForm.Sine,
            (_, _, true) => HarmonicForm.Tangent,
            _ => HarmonicForm.General,
        };

    /// <summary>What its <see cref="Form"/> isolates: the cosine, the sine or the tangent of x, or cos(x − phase).</summary>
    public Scalar Isolated =>
        Form switch
        {
            HarmonicForm.Cosine => C / A,
            HarmonicForm.Sine => C / B,
            HarmonicForm.Tangent => -A / B,
            _ => C / Amplitude,
        };

    public Scalar Amplitude => Scalar.Sqrt(A.Pow(2) + B.Pow(2));

    public Scalar Phase => Functions.Apply("atan2", B, A);

    public static HarmonicEquation operator -(HarmonicEquation equation) => new(-equation.A, -equation.B, -equation.C);

    /// <summary>Its left side.</summary>
    public static Expr Waves(Expr a, Expr b, Scalar angle) => (a * new Call("cos", angle)) + (b * new Call("sin", angle));

    /// <summary>Null when the equation residual = 0 is not of this form in that letter.</summary>
    public static HarmonicEquation? Of(Scalar residual, Symbol letter)
    {
        var found = new HarmonicEquation(0, 0, 0);
        foreach (var (part, coefficient) in residual.Numerator.GroupBy(atom => atom.Symbols.Contains(letter)))
        {
            var value = Scalar.Of(coefficient);
            if (part.IsOne)
            {
                found = found with { C = -value };
            }
            else if (part.Powers is [(Wave wave, 1)] && letter.Equals(wave.Angle.AsAtom))
            {
                found = wave.IsSine ? found with { B = value } : found with { A = value };
            }
            else
            {
                return null;
            }
        }

        return found.A.IsZero && found.B.IsZero ? null : found;
    }

    /// <summary>With a second equation, by Cramer's rule: determinant × cos x = Cos, and likewise the sine.</summary>
    public (Scalar Cos, Scalar Sin, Scalar Determinant)? With(HarmonicEquation other) =>
        (A * other.B) - (other.A * B) is { IsZero: false } determinant
            ? ((C * other.B) - (other.C * B), (A * other.C) - (other.A * C), determinant)
            : null;

    /// <summary>The same equation, divided by what A and B share, or by its opposite if that leaves fewer minus signs.</summary>
    public HarmonicEquation Reduced()
    {
        var both = A.Numerator.Terms.Concat(B.Numerator.Terms).ToList();
        var sign = both.Sum(term => term.Coefficient.Numerator.Sign) < 0 ? -1 : 1;
        var divisor = sign * Scalar.Of(Rationals.Content(both.Select(term => term.Coefficient)));

        // A sine or a cosine changes sign along the motion, and dividing by it would swap the branches there.
        foreach (
            var (factor, _) in Factorisation
                .Of((A.IsZero ? B : A).Numerator)
                .Factors.Where(factor => factor.Base.Atoms.All(atom => atom is Symbol))
        )
        {
            divisor *= A.Numerator.Over(factor) is not null && B.Numerator.Over(factor) is not null ? Scalar.Of(factor) : 1;
        }

        return new(A / divisor, B / divisor, C / divisor);
    }
}

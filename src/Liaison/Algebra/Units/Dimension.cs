namespace Liaison.Algebra;

/// <summary>The exponents of length, mass and time. An angle has none.</summary>
internal readonly record struct Dimension(double Length, double Mass, double Time)
{
    public static readonly Dimension None;
    public static readonly Dimension OfLength = new(1, 0, 0);
    public static readonly Dimension OfMass = new(0, 1, 0);
    public static readonly Dimension OfTime = new(0, 0, 1);
    public static readonly Dimension OfForce = new(1, 1, -2);
    public static readonly Dimension OfMoment = new(2, 1, -2);

    public static Dimension operator *(Dimension a, Dimension b) => new(a.Length + b.Length, a.Mass + b.Mass, a.Time + b.Time);

    public static Dimension operator /(Dimension a, Dimension b) => a * b.Pow(-1);

    public Dimension Pow(double exponent) => new(Length * exponent, Mass * exponent, Time * exponent);
}

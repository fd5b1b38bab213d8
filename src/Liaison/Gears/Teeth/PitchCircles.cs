using System.Numerics;
using Liaison.Algebra;

namespace Liaison.Gears;

/// <summary>
/// Two circles that roll on each other, before they have teeth. They touch at the origin, with the first below the x axis.
/// </summary>
public sealed class PitchCircles
{
    private const int Samples = 48;
    private const double Millimetre = 1e-3;

    private PitchCircles(PitchCurve first, PitchCurve second) => (First, Second) = (first, second);

    internal PitchCurve First { get; }

    internal PitchCurve Second { get; }

    /// <summary>Two circles outside each other, by their radii. The radius of a rack is <c>"line"</c>.</summary>
    public static PitchCircles External(string radius, string otherRadius) =>
        (Curvature(radius), Curvature(otherRadius)) is var (first, second) && first + second > 0
            ? new(new(-first), new(second))
            : throw new LiaisonException("teeth-same-curves");

    /// <summary>One circle inside the other.</summary>
    public static PitchCircles Internal(string radius, string otherRadius) =>
        (Curvature(radius), Curvature(otherRadius)) is var (first, second) && first != second
            ? new(new(-first), new(-second))
            : throw new LiaisonException("teeth-same-curves");

    /// <summary>
    /// The profile that the second wheel needs, to keep in touch with one drawn on the first: x and y in millimetres, for t in a range.
    /// </summary>
    public ConjugateProfiles Conjugate(Func<double, (double X, double Y)> profile, double from, double to)
    {
        Complex At(double t) => profile(t) is var (x, y) ? new Complex(x, y) * Millimetre : default;
        var step = (to - from) * (10 * Tolerance.Nudge);
        var points = Enumerable
            .Range(0, Samples + 1)
            .Select(i => from + ((to - from) * i / Samples))
            .Select(t => (Point: At(t), Normal: Complex.FromPolarCoordinates(1, (At(t + step) - At(t - step)).Phase + (Math.PI / 2))))
            .ToList();

        // Of the two places where a normal meets the pitch circle, the nearer; unless it is the same place for every normal, as for a pin.
        var sides = ((int[])[1, -1])
            .Select(side =>
                points
                    .Select(at => (at.Point, Length: First.LengthUntilContact(at.Point, at.Normal, side)))
                    .Where(at => double.IsFinite(at.Length))
                    .ToList()
            )
            .Where(side =>
                side.Count > 2
                && side.Max(at => at.Length) - side.Min(at => at.Length)
                    > Tolerance.Located * side.Max(at => (at.Point - side[0].Point).Magnitude)
            );
        var chosen = sides.MinBy(side =>
            Math.Round(side.Average(at => First.Carry(at.Point, at.Length).Magnitude + Math.Abs(at.Length)), 9)
        ) ?? throw new LiaisonException("teeth-no-conjugate");
        return new(this, [.. chosen.Select(at => new Touch(at.Length, First.Carry(at.Point, at.Length)))], null);
    }

    /// <summary>
    /// The two profiles that a point of a third circle traces, as it rolls inside the first pitch circle and on the second.
    /// </summary>
    public ConjugateProfiles Roulettes(string radius)
    {
        var rolling = new PitchCurve(-1 / Gear.Length("rho", radius));
        return rolling.Curvature >= Math.Min(First.Curvature, Second.Curvature)
            ? throw new LiaisonException("teeth-roulette-large", new Quantity(-1 / rolling.Curvature, NumberLines.Millimetre))
            : new(
                this,
                [
                    .. Enumerable
                        .Range(0, Samples + 1)
                        .Select(i => -1.9 * i / Samples / rolling.Curvature)
                        .Select(length => new Touch(length, rolling.Carry(0, length))),
                ],
                rolling
            );
    }

    private static double Curvature(string radius) =>
        Typography.Folded(radius) is "line" or "rack" or "droite" or "cremaillere" ? 0 : 1 / Gear.Length("r", radius);
}

/// <summary>Where two profiles touch, seen from the frame, once a length of the pitch circles has rolled.</summary>
internal readonly record struct Touch(double Length, Complex Point)
{
    /// <summary>The point of a wheel that touches there, where it stands at the start.</summary>
    public Complex On(PitchCurve wheel) => wheel.Carry(Point, -Length);
}

/// <summary>Two profiles that drive each other as their pitch circles would by rolling.</summary>
public sealed class ConjugateProfiles
{
    internal ConjugateProfiles(PitchCircles circles, IReadOnlyList<Touch> touches, PitchCurve? rolling) =>
        (Circles, Touches, Rolling) = (circles, touches, rolling);

    /// <summary>The second wheel's profile at the start, in millimetres.</summary>
    public IReadOnlyList<(double X, double Y)> Mate =>
        [.. Touches.Select(touch => 1000 * touch.On(Circles.Second)).Select(point => (point.Real, point.Imaginary))];

    internal PitchCircles Circles { get; }

    internal IReadOnlyList<Touch> Touches { get; }

    /// <summary>The circle that traces both, when they are roulettes.</summary>
    internal PitchCurve? Rolling { get; }
}

using System.Numerics;
using Liaison.Algebra;

namespace Liaison.Geometry;

// Equations that are polynomials in the cosine and sine of one angle.
internal sealed partial class TrigEquations
{
    private static readonly Scalar Turn = 2 * Scalar.Pi;

    private bool mayHavePoles;

    private static Scalar Cleared(Scalar residual) => Scalar.Of(residual.Numerator);

    /// <summary>The coefficient of each product cos^i sin^j; null when the unknown also stands elsewhere.</summary>
    private Dictionary<(int Cos, int Sin), Scalar>? Coefficients(Scalar polynomial)
    {
        var (cos, sin) = (Scalar.Cos(Scalar.Of(unknown)).AsAtom!, Scalar.Sin(Scalar.Of(unknown)).AsAtom!);
        return polynomial.Atoms.Any(atom => atom.Symbols.Contains(unknown) && !atom.Equals(cos) && !atom.Equals(sin))
            ? null
            : polynomial
                .Numerator.GroupBy(atom => atom.Symbols.Contains(unknown))
                .ToDictionary(group => (group.Part.Degree(cos), group.Part.Degree(sin)), group => Scalar.Of(group.Coefficient));
    }

    private List<SolutionFamily>? Polynomial(Expr left, Expr right)
    {
        // When every wave has the same angle, that angle is solved for first; below, the unknown's letter stands for it.
        var angles = Calls(left - right)
            .Select(call => read(call.Children[0]))
            .Where(angle => angle.Holds(unknown))
            .DistinctBy(angle => angle.Key)
            .ToList();
        var finest = angles
            .Select(angle => angle.Partial(unknown).AsRational?.Denominator ?? 1)
            .Aggregate(BigInteger.One, (a, b) => a * b / BigInteger.GreatestCommonDivisor(a, b));
        var angle = angles is [var only] ? only : Scalar.Of(unknown) / Scalar.Of(new Fractions.Fraction(finest));
        var inverse = ForUnknown(angle, [new(Scalar.Of(unknown), 1)])[0].First;
        var residual = (left - right).ToScalar(letter => letter.Text == name.Text ? inverse : read(letter));
        if (residual.IsZero)
        {
            return null;
        }

        var factors = Cleared(residual)
            .Factors()
            .Factors.Select(factor => Scalar.Of(factor.Base))
            .Where(factor => factor.Holds(unknown))
            .ToList();
        factors =
            Coefficients(Cleared(residual))?.Keys.All(power => power.Cos + power.Sin <= 1) == true && factors.Count > 0
                ? [Cleared(residual)]
                : factors;
        mayHavePoles = residual.Denominator.Any(factor => Scalar.Of(factor.Base).Holds(unknown)) && Calls(left - right).Count() > 1;
        if (factors.Count > 1 || angles.Count > 1)
        {
            var product = factors.Aggregate((Expr)1, (so, factor) => so * Plain(factor, angle));
            steps.Add(new(new(factors.Count > 1 ? "trig-factor" : "trig-one-angle", angle), new Relation([product, 0], "=")));
        }

        return ForUnknown(angle, [.. factors.SelectMany(factor => OfFactor(factor, angle))]);
    }

    /// <summary>A polynomial in the waves of an angle, term by term, so that its form shows.</summary>
    private Expr Plain(Scalar polynomial, Scalar angle) =>
        Coefficients(polynomial) is not { } terms
            ? throw new LiaisonException("trig-not-solved", name)
            : Blackboard.PositiveFirst(
                Expr.Add(
                    terms
                        .OrderByDescending(term => (term.Key.Cos + term.Key.Sin, term.Key.Cos))
                        .Select(term => term.Value.ToExpr() * Power("cos", angle, term.Key.Cos) * Power("sin", angle, term.Key.Sin))
                )
            );

    private static Expr Power(string function, Scalar angle, int exponent) => exponent == 0 ? 1 : new Call(function, angle).Pow(exponent);

    private List<SolutionFamily> OfFactor(Scalar factor, Scalar angle)
    {
        var terms = Coefficients(factor) ?? throw new LiaisonException("trig-not-solved", name);
        Scalar Of(int cos, int sin) => terms.GetValueOrDefault((cos, sin)) ?? 0;
        bool Only(params (int, int)[] powers) => terms.Keys.All(power => power == (0, 0) || powers.Contains(power));
        if (Only((1, 0), (0, 1)))
        {
            return Linear(new(Of(1, 0), Of(0, 1), -Of(0, 0)), angle);
        }

        if (Only((1, 0), (2, 0)) || Only((0, 1), (2, 0)))
        {
            return Of(0, 1).IsZero
                ? Quadratic("cos", Of(2, 0), Of(1, 0), Of(0, 0), angle)
                : Quadratic("sin", -Of(2, 0), Of(0, 1), Of(0, 0) + Of(2, 0), angle);
        }

        if (Only((2, 0), (1, 1)))
        {
            var constant = -(2 * Of(0, 0)) - Of(2, 0);
            steps.Add(new(new("trig-double-angle"), new Relation([HarmonicEquation.Waves(Of(2, 0), Of(1, 1), 2 * angle), constant], "=")));
            return Linear(new(Of(2, 0), Of(1, 1), constant), 2 * angle)
                .ConvertAll(family => new SolutionFamily(family.First / 2, family.Period / 2));
        }

        return factor.Symbols.Length > 1 ? throw new LiaisonException("trig-not-solved", name) : Numerically(terms, angle);
    }

    private static Chord ChordOf(HarmonicEquation equation) => new(Number(equation.A), Number(equation.B), Number(equation.C));

    private List<SolutionFamily> Linear(HarmonicEquation equation, Scalar angle)
    {
        chords.AddRange(angle == Scalar.Of(unknown) ? [ChordOf(equation)] : []);
        return equation.Form switch
        {
            HarmonicForm.Cosine => Single("cos", angle, equation.Isolated),
            HarmonicForm.Sine => Single("sin", angle, equation.Isolated),
            HarmonicForm.Tangent => ByTangent(angle, equation.Isolated),
            _ => AsOneCosine(equation is { A.Sign: < 0, B.Sign: < 0 } ? -equation : equation, angle),
        };
    }

    private List<SolutionFamily> ByTangent(Scalar angle, Scalar tangent)
    {
        List<SolutionFamily> opposite = [new(Functions.Apply("atan", tangent), Scalar.Pi)];
        steps.Add(new(new("trig-tangent"), Expr.Equal(new Call("tan", angle), tangent), Either(angle, opposite)));
        return opposite;
    }

    private List<SolutionFamily> AsOneCosine(HarmonicEquation equation, Scalar angle)
    {
        var (a, b, size, phase) = (equation.A, equation.B, equation.Amplitude, equation.Phase);
        if (phase.AsAtom is Opaque call && freeLetters.TryDequeue(out var letter))
        {
            phases[call] = Scalar.Of(Symbol.Constant(letter, rank: PrintOrder.Phases));
        }

        var shown = phase.AsAtom is Opaque ? Expr.Equal(Shown(phase), phase) : phase;
        shown = phase is { AsAtom: Opaque, Symbols: [] } ? new Relation([shown, Trig.Degrees(Number(phase))], "≈") : shown;
        var line = Expr.Equal(HarmonicEquation.Waves(a, b, angle), size.ToExpr() * new Call("cos", angle.ToExpr() - Shown(phase)));
        steps.Add(new(new("trig-one-cosine", a, b, size, shown), line));
        return Single("cos", angle - phase, equation.Isolated).ConvertAll(family => family with { First = family.First + phase });
    }

    /// <summary>cos u = value, or sin u = value.</summary>
    private List<SolutionFamily> Single(string function, Scalar angle, Scalar value)
    {
        var (line, size) = (Expr.Equal(new Call(function, Shown(angle)), value), Math.Abs(Number(value)));
        if (size > 1 + Tolerance.Rounding)
        {
            steps.Add(new(new("trig-misses"), line));
            return [];
        }

        var first = Functions.Apply("a" + function, value);
        List<SolutionFamily> families =
            size > 1 - Tolerance.Rounding ? [new(first, Turn)]
            : value.IsZero ? [new(first, Scalar.Pi)]
            : [new(first, Turn), new(function == "cos" ? -first : Scalar.Pi - first, Turn)];
        var condition = double.IsNaN(size) ? new Phrase("trig-provided", new Relation([-1, value, 1], "≤")) : null;
        steps.Add(
            new(
                new Phrase(size > 1 - Tolerance.Rounding ? "trig-touches" : "trig-cuts-" + function).Then(condition),
                line,
                Either(angle, families)
            )
        );
        return families;
    }

    private List<SolutionFamily> Quadratic(string function, Scalar a, Scalar b, Scalar c, Scalar angle)
    {
        (a, b, c) = a.Sign < 0 ? (-a, -b, -c) : (a, b, c);
        var (discriminant, wave) = ((b * b) - (4 * a * c), Power(function, angle, 1));
        var line = new Relation([(a.ToExpr() * wave.Pow(2)) + (b.ToExpr() * wave) + c, 0], "=");
        if (Number(discriminant) < 0)
        {
            steps.Add(new(new("trig-quadratic-none", wave), line));
            return [];
        }

        var roots = ((int[])[1, -1])
            .Select(sign => ((sign * Scalar.Sqrt(discriminant)) - b) / (2 * a))
            .DistinctBy(root => root.Key)
            .ToList();
        steps.Add(
            new(
                new("trig-quadratic", wave),
                line,
                roots.Select(root => Expr.Equal(wave, root)).Aggregate((x, y) => Notations.Joined("or", x, y))
            )
        );
        return [.. roots.SelectMany(root => Linear(function == "cos" ? new(1, 0, root) : new(0, 1, root), angle))];
    }

    /// <summary>With z = exp(iu) the equation is a polynomial in z, and its solutions are the roots that lie on the circle.</summary>
    private List<SolutionFamily> Numerically(Dictionary<(int Cos, int Sin), Scalar> terms, Scalar angle)
    {
        var degree = terms.Keys.Max(power => power.Cos + power.Sin);
        double At(double u) =>
            terms.Sum(term => Number(term.Value) * Math.Pow(Math.Cos(u), term.Key.Cos) * Math.Pow(Math.Sin(u), term.Key.Sin));
        var samples = Enumerable.Range(0, (2 * degree) + 1).Select(i => Math.Tau * i / ((2 * degree) + 1)).ToList();
        var harmonics = Enumerable
            .Range(-degree, samples.Count)
            .Select(k => samples.Aggregate(Complex.Zero, (sum, u) => sum + Complex.FromPolarCoordinates(At(u), -k * u)))
            .ToList();
        var companion = MathNet.Numerics.LinearAlgebra.Matrix<Complex>.Build.Dense(2 * degree, 2 * degree, (row, column) => column
            == (2 * degree) - 1
                ? -harmonics[row] / harmonics[^1]
            : row == column + 1 ? 1
            : 0);
        var roots = companion
            .Evd()
            .EigenValues.Where(root => Math.Abs(root.Magnitude - 1) < Tolerance.Located)
            .Select(root => root.Phase)
            .Select(u =>
                Angles.Remarkable(Math.Round(u * 12 / Math.PI, 3) * Math.PI / 12) is { } exact
                && Math.Abs(At(Number(exact))) < Tolerance.Rounding
                    ? new SolutionFamily(exact == -Scalar.Pi ? Scalar.Pi : exact, Turn)
                    : new(Scalar.Of(Fractions.Fraction.FromDecimal((decimal)u)), Turn, IsExact: false)
            )
            .OrderBy(family => Number(family.First))
            .DistinctBy(family => Math.Round(Number(family.First), 5))
            .ToList();
        steps.Add(roots.Count == 0 ? new(new("trig-numerically")) : new(new("trig-numerically"), Either(angle, roots)));
        return roots;
    }

    /// <summary>Two equations that give the cosine and the sine, and so one angle.</summary>
    private List<SolutionFamily> Together(List<(Expr Left, Expr Right)> equations)
    {
        var harmonics = equations.ConvertAll(equation => HarmonicEquation.Of(read(equation.Left - equation.Right), unknown));
        if (harmonics is not [{ } first, { } second] || first.With(second) is not var (cosTimes, sinTimes, determinant))
        {
            throw new LiaisonException("trig-system-not-solved", name);
        }

        var (cos, sin) = (cosTimes / determinant, sinTimes / determinant);
        chords.AddRange(ChordOf(first), ChordOf(second));
        var square = (cos * cos) + (sin * sin);
        steps.Add(
            new(new("trig-both-known"), Notations.System([Expr.Equal(new Call("cos", name), cos), Expr.Equal(new Call("sin", name), sin)]))
        );
        var sum = new Call("cos", name).Pow(2) + new Call("sin", name).Pow(2);
        if (Math.Abs(Number(square) - 1) > Tolerance.Solved)
        {
            steps.Add(new(new("trig-off-circle"), Expr.Equal(sum, square)));
            return [];
        }

        var angle = Functions.Apply("atan2", sin, cos);
        var condition = square == 1 || !double.IsNaN(Number(square)) ? null : new Phrase("trig-provided", Expr.Equal(square, (Expr)1));
        steps.Add(new(new Phrase("trig-atan2").Then(condition), Expr.Equal(new Call("atan2", sin, cos), angle)));
        return [new(angle, Turn)];
    }
}

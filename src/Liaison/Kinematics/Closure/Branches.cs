using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;

namespace Liaison.Kinematics;

/// <summary>The solutions of an equation in one unknown, before the mechanism has picked one.</summary>
/// <param name="Subject">What they are values of: the unknown, or a sum of angles that holds it.</param>
/// <param name="Steps">From the equation to the solutions.</param>
internal sealed record Branches(Scalar Subject, IReadOnlyList<Expr> Values, IReadOnlyList<Step> Steps)
{
    /// <summary>They are angles, known but for whole turns.</summary>
    public bool AreAngles { get; init; }

    /// <summary>What must hold for them to be real.</summary>
    public Expr? Condition { get; init; }

    /// <summary>Each way to solve residual = 0 for a letter, the simplest first. None when it has no closed form.</summary>
    /// <param name="angles">Sums of angles, any of which may be a simpler unknown than the letter.</param>
    public static IEnumerable<Branches> Of(Scalar residual, Symbol letter, IEnumerable<Scalar> angles)
    {
        var powers = residual.Numerator.GroupBy(atom => atom.Symbols.Contains(letter));
        if (powers.TrueForAll(power => power.Part.IsOne || (power.Part.Powers is [(Symbol, <= 2)])))
        {
            Scalar Coefficient(int degree) =>
                Scalar.Of(powers.Find(power => power.Part.Degree(letter) == degree).Coefficient ?? Polynomial.Zero);
            return
            [
                Coefficient(2).IsZero
                    ? Linear(letter, -Coefficient(0) / Coefficient(1))
                    : Quadratic(letter, Coefficient(2), Coefficient(1), Coefficient(0)),
            ];
        }

        // A sum of angles is worth taking as the unknown when it leaves a sine or a cosine alone, or halves the equation.
        var best = InAngles([residual], letter, angles)
            .OrderBy(form =>
                (
                    form.Equations[0] is { A.IsZero: false, B.IsZero: false },
                    form.Equations[0].TermCount * (form.Angle.AsAtom is null ? 2 : 1)
                )
            )
            .FirstOrDefault();
        return best.Angle is null ? [] : Trigonometric(best.Angle, best.Equations[0]);
    }

    /// <summary>From two equations that give both the cosine and the sine, and so leave no choice of branch.</summary>
    /// <param name="isPositive">Tells the sign of a factor over the motion.</param>
    public static Branches? OfBoth(Scalar one, Scalar other, Symbol letter, IEnumerable<Scalar> angles, Func<Scalar, bool> isPositive)
    {
        foreach (
            var (angle, equations) in InAngles([one, other], letter, angles)
                .OrderBy(form => form.Equations.Sum(equation => equation.TermCount))
        )
        {
            if (equations[0].With(equations[1]) is var (cos, sin, determinant) && !(cos.IsZero && sin.IsZero))
            {
                var (x, y, _) =
                    new HarmonicEquation(cos, sin, determinant).Reduced() is var reduced && isPositive(reduced.C) ? reduced : -reduced;
                var value = new Call("atan2", y, x);
                var both = Notations.System([
                    Expr.Equal(new Call("cos", angle), cos / determinant),
                    Expr.Equal(new Call("sin", angle), sin / determinant),
                ]);
                return new(angle, [value], [new(new("solve-both", angle), both)]) { AreAngles = true };
            }
        }

        return null;
    }

    /// <summary>A cos x + B sin x = C as a quadratic in tan(x/2). Null when the equation has another form.</summary>
    public static Branches? ByHalfAngle(Scalar residual, Symbol letter)
    {
        if (HarmonicEquation.Of(residual, letter)?.Reduced() is not { } equation)
        {
            return null;
        }

        Expr a = Script("A"),
            b = Script("B"),
            c = Script("C"),
            angle = letter.ToExpr(),
            t = new Name("t"),
            one = 1,
            two = 2;
        var root = new Call("sqrt", a.Pow(2) + b.Pow(2) - c.Pow(2));
        var values = new Dictionary<Expr, Scalar>
        {
            [a] = equation.A,
            [b] = equation.B,
            [c] = equation.C,
        };
        Expr Filled(Expr general) => general.Replace(part => values.GetValueOrDefault(part)?.ToExpr());
        Expr Value(Expr above) => two * new Call("atan", Filled(above / (a + c)));
        Step[] steps =
        [
            Gathered(Scalar.Of(letter), equation),
            new(
                new("solve-half-angle", Expr.Equal(t, new Call("tan", angle / two)), Expr.Equal(angle, Scalar.Pi)),
                Expr.Equal((a * ((one - t.Pow(2)) / (one + t.Pow(2)))) + (b * (two * t / (one + t.Pow(2)))), c)
            ),
            new(
                new("solve-half-angle-roots", t),
                Expr.Equal(((a + c) * t.Pow(2)) - (two * b * t) + c - a, (Expr)0),
                Expr.Equal(t, Notations.PlusOrMinus(b, root) / (a + c))
            ),
        ];
        return new(Scalar.Of(letter), [Value(b + root), Value(b - root)], steps) { AreAngles = true };
    }

    private static Step Gathered(Scalar angle, HarmonicEquation equation) =>
        new(
            new("solve-harmonic", angle),
            Expr.Equal(HarmonicEquation.Waves(Script("A"), Script("B"), angle), Script("C")),
            Notations.System([
                Expr.Equal(Script("A"), equation.A),
                Expr.Equal(Script("B"), equation.B),
                Expr.Equal(Script("C"), equation.C),
            ])
        );

    private static IEnumerable<(Scalar Angle, HarmonicEquation[] Equations)> InAngles(
        Scalar[] residuals,
        Symbol letter,
        IEnumerable<Scalar> angles
    )
    {
        var whole = Symbol.Variable("angle?");
        var own = residuals.SelectMany(residual => residual.Atoms).OfType<Wave>().Select(wave => wave.Angle).ToList();
        var relative = own.Where(angle => !angle.Holds(letter))
            .Take(6)
            .SelectMany(angle => (Scalar[])[Scalar.Of(letter) - angle, Scalar.Of(letter) + angle]);
        var choices = angles
            .Concat(own)
            .Concat(relative)
            .Prepend(Scalar.Of(letter))
            .Where(angle => angle.Partial(letter) is { IsZero: false, IsConstant: true })
            .Select(angle => angle.Partial(letter).Sign < 0 ? -angle : angle)
            .DistinctBy(angle => angle.Key);
        foreach (var angle in choices)
        {
            var isPlain = letter.Equals(angle.AsAtom);
            var value = Scalar.Of(letter) + ((Scalar.Of(whole) - angle) / angle.Partial(letter));
            var equations = residuals
                .Select(residual =>
                    isPlain ? HarmonicEquation.Of(residual, letter) : HarmonicEquation.Of(residual.Substitute(letter, value), whole)
                )
                .ToArray();
            if (Array.TrueForAll(equations, equation => equation is not null))
            {
                yield return (angle, [.. equations.OfType<HarmonicEquation>()]);
            }
        }
    }

    private static Branches Linear(Symbol letter, Scalar value)
    {
        var poles = value.Denominator.Select(factor => Scalar.Of(factor.Base)).Where(factor => !factor.IsConstant).ToList();
        return new(Scalar.Of(letter), [value], [])
        {
            Condition = poles.Count == 0 ? null : new Relation([poles.Aggregate((a, b) => a * b), 0], "≠"),
        };
    }

    private static Branches Quadratic(Symbol letter, Scalar a, Scalar b, Scalar c)
    {
        var middle = -b / (2 * a);
        var square = middle.Pow(2) - (c / a);

        // Under ±, the sign of a factor that leaves the root is of no account.
        var root = Scalar.Sqrt(square).Replace(atom => atom is Opaque { Function: "abs" } ? atom.Arguments[0] : null);
        var isSurd = root.Atoms.Any(atom => atom is Root);
        Expr Value(int sign) =>
            isSurd ? Blackboard.PositiveFirst(middle.ToExpr() + (sign * root).ToExpr()) : (middle + (sign * root)).ToExpr();
        var completed = Expr.Equal((letter.ToExpr() + (-middle).ToExpr()).Pow(2), square);
        var both = Expr.Equal(letter, Notations.PlusOrMinus(middle, root.ToExpr() is Negation negation ? negation.Operand : root));
        Step step = new(
            new(middle.IsZero ? "solve-square" : "solve-quadratic", letter),
            middle.IsZero ? [both] : (IFormula[])[completed, both]
        );
        return new(Scalar.Of(letter), [Value(1), Value(-1)], [step])
        {
            Condition = isSurd && square.Sign <= 0 ? new Relation([square, 0], "≥") : null,
        };
    }

    private static Branches[] Trigonometric(Scalar angle, HarmonicEquation equation) =>
        equation.Form switch
        {
            HarmonicForm.Cosine => [ByCosine(angle, equation.Isolated)],
            HarmonicForm.Sine => [BySine(angle, equation.Isolated)],
            HarmonicForm.Tangent => ByTangent(angle, equation.Reduced()),
            _ => [PhaseAndAmplitude(angle, equation.Reduced())],
        };

    private static Branches ByCosine(Scalar angle, Scalar cosine)
    {
        var arc = Inverse("acos", cosine);
        Step step = new(
            new("solve-cos", angle),
            Expr.Equal(new Call("cos", angle), cosine),
            Expr.Equal(angle, Notations.PlusOrMinus(0, arc))
        );
        return new(angle, [arc, -arc], [step]) { AreAngles = true, Condition = WithinOne(cosine) };
    }

    private static Branches BySine(Scalar angle, Scalar sine)
    {
        var arc = Inverse("asin", sine);
        return Either("solve-sin", angle, Expr.Equal(new Call("sin", angle), sine), arc, Scalar.Pi.ToExpr() + -arc) with
        {
            Condition = WithinOne(sine),
        };
    }

    /// <summary>By the arc tangent; or, where that would jump by half a turn, by atan2.</summary>
    private static Branches[] ByTangent(Scalar angle, HarmonicEquation equation)
    {
        var (a, b, _) = equation;
        var (line, arc) = (Expr.Equal(new Call("tan", angle), equation.Isolated), Inverse("atan", equation.Isolated));
        return
        [
            Either("solve-tan", angle, line, arc, Scalar.Pi.ToExpr() + arc),
            Either("solve-atan2", angle, line, new Call("atan2", -a, b), new Call("atan2", a, -b)),
        ];
    }

    private static Branches Either(string reason, Scalar angle, Expr line, Expr one, Expr other) =>
        new(angle, [one, other], [new(new(reason, angle), line, Notations.Joined("or", Expr.Equal(angle, one), Expr.Equal(angle, other)))])
        {
            AreAngles = true,
        };

    private static Relation? WithinOne(Expr value) => value.Names.Any() ? new([-1, value, 1], "≤") : null;

    /// <summary>An odd function keeps its minus sign outside; a remarkable value is given exactly.</summary>
    private static Expr Inverse(string function, Scalar value) =>
        value.Symbols.Length == 0 ? Functions.Apply(function, value)
        : function != "acos" && value.ToExpr() is Negation negation ? -new Call(function, negation.Operand)
        : new Call(function, value);

    private static Branches PhaseAndAmplitude(Scalar angle, HarmonicEquation equation)
    {
        var (a, b, c) = equation;
        var (expanded, squares) = (equation.Amplitude.ToExpr(), new Call("sqrt", a.ToExpr().Pow(2) + b.ToExpr().Pow(2)));
        var amplitude = expanded.Size <= squares.Size ? expanded : squares;
        var ratio =
            c.ToExpr() is Quotient whole ? whole.Children[0] / (whole.Children[1] * amplitude)
            : c.ToExpr() is Negation { Operand: Quotient opposite } ? -(opposite.Children[0] / (opposite.Children[1] * amplitude))
            : c.ToExpr() / amplitude;
        Expr phase = new Call("atan2", b, a),
            opening = new Call("acos", ratio);
        Expr letterA = Script("A"),
            letterB = Script("B"),
            letterC = Script("C"),
            radius = new Call("sqrt", letterA.Pow(2) + letterB.Pow(2));
        Step[] steps =
        [
            Gathered(angle, equation),
            new(
                new("solve-phase", radius),
                Expr.Equal(new Call("cos", angle.ToExpr() - new Call("atan2", letterB, letterA)), letterC / radius),
                Expr.Equal(angle, Notations.PlusOrMinus(new Call("atan2", letterB, letterA), new Call("acos", letterC / radius)))
            ),
        ];
        return new(angle, [phase + opening, phase - opening], steps)
        {
            AreAngles = true,
            Condition = new Relation([letterC.Pow(2), letterA.Pow(2) + letterB.Pow(2)], "≤"),
        };
    }

    // Script letters cannot be taken for the file's points or constants.
    private static Notation Script(string letter) => new($"[{letter}]", $@"\mathcal{{{letter}}}");
}

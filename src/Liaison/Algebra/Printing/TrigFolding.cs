using Fractions;

namespace Liaison.Algebra;

/// <summary>
/// Undoes, for display, the expansion that the normal form makes: merges angles and folds 1 − cos² wherever that is
/// shorter. The result is a polynomial in waves that do not reduce.
/// </summary>
internal static class TrigFolding
{
    private const int MostTermsSearched = 80;
    private const int MostAnglesSearched = 4;

    public static Polynomial Fold(Polynomial polynomial) =>
        !polynomial.Atoms.Any(atom => atom is Wave)
            ? polynomial
            : WithPhases(
                Polynomial.Sum(
                    polynomial
                        .GroupBy(atom => atom is not Wave)
                        .SelectMany(group => FoldWaves(group.Coefficient).Shifted(new Term(1, group.Part)).Terms)
                )
            );

    /// <summary>A wave for display, whose angle has more plus signs than minus signs, with the sign that this costs.</summary>
    public static Term Shown(bool isSine, Scalar angle)
    {
        var terms = angle.Numerator.Terms;
        var balance = terms.Sum(term => term.Coefficient.Numerator.Sign);
        var flips = balance < 0 || (balance == 0 && terms.MaxBy(term => Layout.Rank(term.Monomial)).Coefficient.IsNegative);
        return new(flips && isSine ? -1 : 1, Monomial.Of(new Wave(isSine, flips ? -angle : angle, reduces: false)));
    }

    /// <summary>(√3 sin a + cos a)/2 as sin(a + π/6). Only a remarkable angle leaves roots of numbers, so only those are looked at.</summary>
    private static Polynomial WithPhases(Polynomial folded)
    {
        static bool IsSurd(Atom atom) => atom is Root { Square.AsRational: not null };
        var groups = folded.Atoms.Any(IsSurd) ? folded.GroupBy(atom => !IsSurd(atom)) : [];
        foreach (var (part, ofSine) in groups)
        {
            foreach (var sine in part.Powers.Where(power => power is (Wave { IsSine: true }, 1)).Select(power => (Wave)power.Atom))
            {
                var rest = part.Over(Monomial.Of(sine))!;
                var ofCosine = groups.Find(group => group.Part.Equals(rest * Monomial.Of(sine.Cosine))).Coefficient ?? Polynomial.Zero;
                var (a, b) = (Scalar.Of(ofSine).Evaluate(_ => 0), Scalar.Of(ofCosine).Evaluate(_ => 0));
                var isSine = Math.Abs(a) > Math.Abs(b) + Tolerance.Rounding;
                if (
                    b != 0
                    && ofSine.Atoms.Length + ofCosine.Atoms.Length > 0
                    && Angles.Remarkable(isSine ? Math.Atan(b / a) : -Math.Atan(a / b)) is { } phase
                    && (Scalar.Of(isSine ? ofSine : ofCosine) / Scalar.Cos(phase)).AsRational is { } amplitude
                )
                {
                    var pair = ofSine.Shifted(new(1, part)) + ofCosine.Shifted(new(1, rest * Monomial.Of(sine.Cosine)));
                    var wave = new Wave(isSine, sine.Angle + phase, reduces: false);
                    return WithPhases(folded - pair + Polynomial.Of(new Term(amplitude, rest * Monomial.Of(wave))));
                }
            }
        }

        return folded;
    }

    private static Polynomial FoldWaves(Polynomial waves)
    {
        var frozen = Freeze(waves);
        if (waves.Terms.Length == 1)
        {
            return Merge(frozen);
        }

        var candidates = new List<Polynomial> { Merge(frozen) };
        if (candidates[0].Terms.Length > 1 && waves.Terms.Length <= MostTermsSearched)
        {
            candidates.AddRange(WithSquaredSines(frozen).Select(Merge));
            candidates.AddRange(WithHiddenFactor(waves).Take(1));
        }

        return candidates.MinBy(Weight)!;
    }

    private static int Weight(Polynomial waves)
    {
        static int Of(Monomial monomial) =>
            monomial.Powers.Sum(power => (2 * ((Wave)power.Atom).Angle.TermCount) + (power.Exponent > 1 ? 1 : 0));
        var common = Factorisation.CommonMonomial(waves);
        return Of(common) + waves.Over(common).Terms.Sum(term => 2 + Of(term.Monomial));
    }

    private static Polynomial Freeze(Polynomial waves)
    {
        var frozen = waves.Atoms.Cast<Wave>().ToDictionary(wave => (Atom)wave, wave => new Wave(wave.IsSine, wave.Angle, reduces: false));
        return Polynomial.Sum(
            waves.Terms.Select(term =>
                term with
                {
                    Monomial = term.Monomial.Powers.Aggregate(Monomial.One, (product, power) =>
                        product * Monomial.Of(frozen[power.Atom], power.Exponent)
                    ),
                }
            )
        );
    }

    /// <summary>The polynomial with 1 − sin² for cos², for each choice of angles.</summary>
    private static List<Polynomial> WithSquaredSines(Polynomial frozen)
    {
        var forms = new List<Polynomial> { frozen };
        var squared = frozen.Atoms.Cast<Wave>().Where(wave => !wave.IsSine && frozen.Terms.Any(term => term.Monomial.Degree(wave) >= 2));
        foreach (var cosine in squared.Take(MostAnglesSearched))
        {
            var square = Polynomial.One - Polynomial.Of(cosine.Sine, 2);
            forms.AddRange(
                forms.ConvertAll(form =>
                    Polynomial.Sum(
                        form.Terms.SelectMany(term =>
                        {
                            var pairs = term.Monomial.Degree(cosine) / 2;
                            return square
                                .Pow(pairs)
                                .Shifted(term with { Monomial = term.Monomial.Over(Monomial.Of(cosine, 2 * pairs))! })
                                .Terms;
                        })
                    )
                )
            );
        }

        return forms[1..];
    }

    /// <summary>Products such as sin(a − b) sin(b − c), which no pair of terms betrays.</summary>
    private static IEnumerable<Polynomial> WithHiddenFactor(Polynomial waves)
    {
        var cosines = waves.Atoms.Cast<Wave>().Select(wave => wave.Cosine).Distinct().ToArray();
        if (cosines.Length > MostAnglesSearched + 1)
        {
            yield break;
        }

        var degrees = Array.ConvertAll(cosines, cosine =>
            waves.Terms.Max(term => term.Monomial.Degree(cosine) + term.Monomial.Degree(cosine.Sine))
        );
        var scale = waves.Terms.Max(term => Math.Abs(term.Coefficient.ToDouble()));
        foreach (var multiples in Combinations(degrees))
        {
            foreach (var isSine in (bool[])[true, false])
            {
                // Before dividing, see in numbers whether the polynomial vanishes where this wave does.
                var angles = cosines.Select((_, i) => 0.37 + (0.59 * i * i)).ToArray();
                var first = Array.FindIndex(multiples, multiple => multiple != 0);
                angles[first] +=
                    ((isSine ? Math.PI : Math.PI / 2) - multiples.Zip(angles, (k, angle) => k * angle).Sum()) / multiples[first];
                if (
                    Math.Abs(waves.Evaluate(atom => atom.Apply(angles[Array.IndexOf(cosines, ((Wave)atom).Cosine)], 0)))
                    > Tolerance.Solved * scale
                )
                {
                    continue;
                }

                var angle = Scalar.Sum(cosines.Zip(multiples, (cosine, k) => k * cosine.Angle));
                if (
                    (isSine ? Scalar.Sin(angle) : Scalar.Cos(angle)) is { IsZero: false } wave
                    && wave.Numerator.Atoms.All(atom => atom is Wave)
                    && waves.Over(wave.Numerator) is { } quotient
                    && wave.Numerator.Terms.Length > 1
                )
                {
                    yield return FoldWaves(quotient).Shifted(Shown(isSine, angle));
                }
            }
        }
    }

    /// <summary>Signed multiples of the angles: each at its full degree, then each at most once; the longest first.</summary>
    private static IEnumerable<int[]> Combinations(int[] degrees)
    {
        static IEnumerable<int[]> Over(IEnumerable<int[]> choices) =>
            choices.Aggregate(
                (IEnumerable<int[]>)
                    [
                        [],
                    ],
                (heads, choice) => heads.SelectMany(head => choice.Select(k => (int[])[.. head, k]))
            );
        return Over(degrees.Select(degree => (int[])[degree, -degree]))
            .Concat(Over(degrees.Select(_ => (int[])[1, -1, 0])).OrderByDescending(multiples => multiples.Sum(Math.Abs)))
            .Where(multiples => multiples.Sum(Math.Abs) > 1 && multiples.First(k => k != 0) > 0);
    }

    /// <summary>Replaces pairs of terms by one, as long as an identity allows.</summary>
    private static Polynomial Merge(Polynomial frozen)
    {
        for (var merged = true; merged;)
        {
            var left = frozen.Terms.ToDictionary(term => term.Monomial, term => term.Coefficient);
            var made = new List<Term>();
            foreach (var term in frozen.Terms.Where(term => left.ContainsKey(term.Monomial)))
            {
                if (Pairings(term, left).FirstOrDefault() is ({ } partner, var result))
                {
                    left.Remove(term.Monomial);
                    left.Remove(partner);
                    made.Add(result);
                }
            }

            merged = made.Count > 0;
            frozen = merged ? Polynomial.Sum(made.Concat(left.Select(entry => new Term(entry.Value, entry.Key)))) : frozen;
        }

        return frozen.Terms is [var only] ? Polynomial.Of(Doubled(only)) : frozen;
    }

    private static IEnumerable<(Monomial? Partner, Term Result)> Pairings(Term term, Dictionary<Monomial, Fraction> others)
    {
        var (k, monomial) = term;
        foreach (var (first, exponent) in monomial.Powers)
        {
            var u = (Wave)first;
            foreach (var v in monomial.Powers.Select(power => (Wave)power.Atom).Where(v => !v.IsSine && !v.Equals(u.Cosine)))
            {
                var rest = monomial.Over(Monomial.Of(u) * Monomial.Of(v))!;
                var partner = rest * Monomial.Of(u.Partner) * Monomial.Of(v.Partner);
                if (
                    others.TryGetValue(partner, out var other)
                    && other.Abs() == k.Abs()
                    && (u.IsSine == (other == k) ? u.Angle + v.Angle : u.Angle - v.Angle) is { IsZero: false } angle
                )
                {
                    yield return (partner, Times(k, rest, Shown(u.IsSine, angle)));
                }
            }

            if (exponent >= 2 && monomial.Over(Monomial.Of(u, 2)) is { } bare)
            {
                var twin = bare * Monomial.Of(u.Partner, 2);
                if (others.TryGetValue(twin, out var beside) && beside == k)
                {
                    yield return (twin, new(k, bare));
                }

                if (others.TryGetValue(bare, out var plain) && (plain == -k || 2 * plain == -k))
                {
                    yield return (bare, plain == -k ? new(plain, twin) : Times(u.IsSine ? plain : -plain, bare, Shown(false, 2 * u.Angle)));
                }
            }
        }
    }

    /// <summary>2 sin a cos a as sin 2a.</summary>
    private static Term Doubled(Term term)
    {
        var sine = term
            .Monomial.Powers.Where(power => power.Exponent == 1)
            .Select(power => (Wave)power.Atom)
            .FirstOrDefault(wave => wave.IsSine && term.Monomial.Degree(wave.Cosine) == 1);
        return sine is null || !term.Coefficient.Numerator.IsEven || term.Monomial.Powers.Length > 2
            ? term
            : Times(term.Coefficient / 2, Monomial.One, Shown(true, 2 * sine.Angle));
    }

    private static Term Times(Fraction coefficient, Monomial monomial, Term wave) =>
        new(coefficient * wave.Coefficient, monomial * wave.Monomial);
}

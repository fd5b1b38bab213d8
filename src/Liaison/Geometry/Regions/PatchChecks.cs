using Liaison.Algebra;

namespace Liaison.Geometry;

/// <summary>
/// Checks, in numbers, what the integrals over a patch take for granted: every range runs upward, the element is positive, and no place is
/// counted twice.
/// </summary>
internal sealed class PatchChecks
{
    private const int Trials = 200;

    // Shares of each range. A fault starts at an end; the outermost still let 6.2832 pass for a turn. None is a simple fraction, at which a
    // curve might cross itself.
    private static readonly (double At, double Weight)[] Nodes = Array.ConvertAll(
        [0.0001, 0.113, 0.271, 0.419, 0.587, 0.733, 0.893, 0.9999],
        at => (at, 1.0)
    );

    private readonly Patch patch;
    private readonly Func<Symbol, double> valueOf;
    private readonly List<double[]> samples = [];

    private PatchChecks(Patch patch, Func<Symbol, double> valueOf)
    {
        (this.patch, this.valueOf) = (patch, valueOf);
        patch.Visit(patch.Values, _ => Nodes, valueOf, (values, _) => samples.Add([.. values]));
    }

    /// <summary>Refuses a patch by the coordinate at fault. Where letters have no value, only if no values would mend it.</summary>
    /// <param name="given">A letter's value; null when it has none.</param>
    /// <param name="mayBeEmpty">True where a range may shrink to nothing, as the depth of the water on a gate may.</param>
    public static void Check(Patch patch, Func<Symbol, double?> given, bool mayBeEmpty)
    {
        var letters = patch
            .Coordinates.SelectMany(coordinate => coordinate.From.Symbols.Concat(coordinate.To?.Symbols ?? []))
            .Except(patch.Coordinates.Select(coordinate => coordinate.Letter))
            .ToList();
        var (random, faults) = (new Random(1), new List<(int Stage, Phrase Cause)>());
        double Any(Symbol letter) => (letter.Sign < 0 ? -1 : 1) * Math.Pow(10, (6 * random.NextDouble()) - 4);
        for (var trial = 0; trial < (letters.TrueForAll(letter => given(letter) is not null) ? 1 : Trials); trial++)
        {
            var values = letters.ToDictionary(letter => letter, letter => given(letter) ?? Any(letter));
            if (new PatchChecks(patch, letter => values[letter]).FirstFault(mayBeEmpty) is not { } fault)
            {
                return;
            }

            faults.Add(fault);
        }

        // The values that went furthest met the fault that is the region's own.
        throw new FlawException(faults.MaxBy(fault => fault.Stage).Cause);
    }

    private (int Stage, Phrase Cause)? FirstFault(bool mayBeEmpty)
    {
        var outermostFirst = patch.Running.Reverse().Select(coordinate => Backward(coordinate, mayBeEmpty));
        var checks = outermostFirst.Concat(((Func<Phrase?>[])[NegativeRadius, NegativeSine, CoveredTwice]).Select(check => check()));
        return checks.Index().FirstOrDefault(check => check.Item is not null) is (var stage, { } cause) ? (stage, cause) : null;
    }

    private Phrase? Backward(Coordinate coordinate, bool mayBeEmpty)
    {
        var spans = samples.ConvertAll(sample =>
        {
            var (from, to) = (At(sample, coordinate.From), At(sample, coordinate.To!));
            return (Length: to - from, Noise: Tolerance.Solved * Math.Abs(from));
        });
        var isSound =
            spans.TrueForAll(span => span.Length >= -span.Noise) && (mayBeEmpty || spans.Exists(span => span.Length > span.Noise));
        return isSound ? null : new("region-backward", coordinate.Letter);
    }

    private Phrase? NegativeRadius() =>
        patch.Coordinates[0].Letter is var radius && samples.Exists(sample => radius.Sign * sample[0] < 0)
            ? new("region-negative-radius", radius)
            : null;

    private Phrase? NegativeSine() =>
        samples.Exists(sample => patch.Running.Any(coordinate => At(sample, coordinate.Scale) < -Tolerance.Solved * Math.Abs(sample[0])))
            ? new("region-negative-sine", patch.Coordinates[2].Letter)
            : null;

    private Phrase? CoveredTwice()
    {
        foreach (var sample in patch.Radius is null ? [] : samples)
        {
            if (Synonyms(sample).FirstOrDefault(other => !other.SequenceEqual(sample) && IsInside(other)) is { } twin)
            {
                var changed = patch.Whole.Where((_, i) => Math.Abs(twin[i] - sample[i]) > Tolerance.Solved * Math.Abs(sample[i]));
                return new("region-twice", changed.Select(coordinate => coordinate.Letter).ToList());
            }
        }

        return null;
    }

    /// <summary>The coordinates that name one place: a turn further, or half a turn further and across the axis or the centre.</summary>
    private IEnumerable<double[]> Synonyms(double[] place)
    {
        var (r, third) = (place[0], place[2]);
        (double R, int HalfTurns, double Third)[] mirrors = patch.IsSpherical
            ? [(r, 0, third), (r, 1, -third), (-r, 0, third + Math.PI), (-r, 1, Math.PI - third)]
            : [(r, 0, third), (-r, 1, third)];
        return from mirror in mirrors
               from meridians in patch.IsSpherical ? [0, -1, 1, -2, 2] : (int[])[0]
               from turns in (int[])[0, -1, 1]
               let theta = place[1] + (mirror.HalfTurns * Math.PI) + (turns * Math.Tau)
               select (double[])[mirror.R, theta, mirror.Third + (meridians * Math.Tau)];
    }

    private bool IsInside(double[] place) =>
        patch
            .Whole.Zip(place)
            .All(pair =>
            {
                var (coordinate, value) = pair;
                var (above, noise) = (value - At(place, coordinate.From), Tolerance.Solved * Math.Abs(value));
                return coordinate.To is null ? Math.Abs(above) <= noise : above > noise && At(place, coordinate.To) - value > noise;
            });

    private double At(double[] place, Scalar scalar) =>
        scalar.Evaluate(letter => patch.IndexOf(letter) is >= 0 and var i ? place[i] : valueOf(letter));
}

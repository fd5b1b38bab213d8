using Liaison.Algebra;
using Liaison.Gears;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>Copies of a mechanism with other constants, near its own and with the same kind of motion.</summary>
internal sealed class NearbyConstants
{
    private const int Copies = 4;
    private const int MostTied = 16;

    private readonly Mechanism mechanism;
    private readonly IReadOnlyCollection<Symbol> held;
    private readonly Random random = new(7);
    private readonly (Limit Lower, Limit Upper, int ChangePoints)? kind;

    private NearbyConstants(Mechanism mechanism, IReadOnlyCollection<Symbol> held) =>
        (this.mechanism, this.held, kind) = (mechanism, held, KindOf(mechanism));

    /// <summary>How the constants of the closure may move, from the freest. The others are always free.</summary>
    private enum Liberty
    {
        Each,

        /// <summary>Equal sides stay equal, and a side that is the sum of two others stays so.</summary>
        Tied,

        /// <summary>The lengths grow together, and the angles stay.</summary>
        ToScale,
        None,
    }

    public static List<Mechanism> Of(Mechanism mechanism, IReadOnlyCollection<Symbol> held) =>
        mechanism.Constants.Count == 0 ? [] : new NearbyConstants(mechanism, held).Find();

    private static (Limit, Limit, int)? KindOf(Mechanism mechanism) =>
        mechanism.Inputs.Count == 1 && mechanism.Motion.System.RowCount > 0 && mechanism.Sweep() is var sweep
            ? (sweep.Lower.Limit, sweep.Upper.Limit, Math.Min(1, sweep.ChangePoints.Count))
            : null;

    /// <summary>The sums and differences of up to four values that are zero.</summary>
    private static IEnumerable<double[]> Ties(double[] values, double[] signs, int from, int left)
    {
        if (
            signs.Any(sign => sign != 0)
            && Math.Abs(values.Zip(signs, (value, sign) => value * sign).Sum()) <= Tolerance.Solved * values.Max(Math.Abs)
        )
        {
            return [signs];
        }

        return left == 0
            ? []
            : from i in Enumerable.Range(@from, values.Length - @from)
              from sign in @from == 0 ? [1] : (double[])[1, -1]
              from tie in Ties(values, [.. signs.Select((other, j) => j == i ? sign : other)], i + 1, left - 1)
              select tie;
    }

    /// <summary>The part of some changes that leaves every tie as it is.</summary>
    private static double[] Respecting(IEnumerable<double[]> ties, double[] changes) =>
        Subspace.Of(changes.Length, ties).Remainder(changes);

    private bool HasGears => mechanism.Joints.Any(joint => joint.Transmission is not null);

    private bool IsCount(Parameter constant) =>
        constant.Unit.Symbol.Length == 0
        && double.IsInteger(constant.Value)
        && HasGears
        && mechanism.Gearing.Meshes.SelectMany(mesh => mesh.Wheels).Any(wheel => wheel.Size.Holds(constant.Symbol));

    private List<Mechanism> Find()
    {
        // A change point exists only for special lengths, however little they move.
        foreach (var liberty in Enum.GetValues<Liberty>().Skip(kind?.ChangePoints > 0 ? 1 : 0))
        {
            foreach (var spread in liberty == Liberty.Each ? [0.02, 0.001] : (double[])[0.02])
            {
                if (Copy(liberty, spread) is { } first)
                {
                    return [first, .. Enumerable.Range(1, Copies - 1).Select(_ => Copy(liberty, spread)).OfType<Mechanism>()];
                }
            }
        }

        // Some constant is at the limit of what the file allows, so each is tried alone.
        return held.Count > 0 || mechanism.Constants.Count == 1
            ? []
            :
            [
                .. mechanism
                    .Constants.Take(MostTied)
                    .SelectMany(alone =>
                        new NearbyConstants(mechanism, [.. mechanism.Constants.Except([alone]).Select(constant => constant.Symbol)])
                            .Find()
                            .Take(1)
                    ),
            ];
    }

    private Mechanism? Copy(Liberty liberty, double spread)
    {
        var constants = mechanism.Constants;
        var changes = constants.ToDictionary(constant => constant.Name, constant => FreeChange(constant, spread));
        var growth = Drawn(spread);
        var ofClosure = constants
            .Where(constant => liberty != Liberty.Each && mechanism.Motion.Constraints.Letters.Contains(constant.Symbol))
            .GroupBy(constant => (constant.Unit.Dimension, constant.IsAngle));
        foreach (var alike in ofClosure)
        {
            Restrain([.. alike], liberty, growth, changes);
        }

        KeepShaftsInLine(changes);
        return Attempt.Of(() =>
            mechanism.With(constants.Select(constant => (constant.Symbol, constant.Value + changes[constant.Name]))) is var copy
            && StartsAlike(copy)
            && KindOf(copy) == kind
                ? copy
                : null
        );
    }

    private double Drawn(double spread) => spread * (0.3 + (0.7 * random.NextDouble())) * ((2 * random.Next(2)) - 1);

    private double FreeChange(Parameter constant, double spread) =>
        constant switch
        {
            _ when held.Contains(constant.Symbol) => 0,
            _ when IsCount(constant) => random.Next(constant.Value > 8 ? -2 : 0, 4),
            { IsAngle: true } => Drawn(spread),
            { Value: not 0 } => constant.Value * Drawn(spread),
            _ => Math.Abs(Drawn(spread)) * (constant.Unit.Dimension == Dimension.OfLength ? mechanism.Motion.Size : 1),
        };

    /// <summary>Cuts the changes of the closure's constants of one dimension down to what a liberty allows.</summary>
    private void Restrain(Parameter[] alike, Liberty liberty, double growth, Dictionary<string, double> changes)
    {
        var values = Array.ConvertAll(alike, constant => constant.Value);
        var grows = liberty != Liberty.None && alike[0].Unit.Dimension == Dimension.OfLength;
        var kept =
            liberty == Liberty.Tied && alike.Length <= MostTied
                ? Respecting(Ties(values, new double[values.Length], 0, 4), Array.ConvertAll(alike, constant => changes[constant.Name]))
                : values.Scaled(grows ? growth : 0);
        foreach (var (constant, change) in alike.Zip(kept))
        {
            var stays = constant.Value == 0 || held.Contains(constant.Symbol);
            var real = stays ? 0 : change;
            changes[constant.Name] = IsCount(constant) ? Math.Round(change) : real;
        }
    }

    /// <summary>An epicyclic train that goes together still does: Z0 = Z1 + 2 Z2 is a fact that an answer may use.</summary>
    private void KeepShaftsInLine(Dictionary<string, double> changes)
    {
        var settled = held.ToHashSet();
        foreach (var gap in HasGears ? new TrainFit(mechanism).Met() : [])
        {
            if (Array.Find(gap.Symbols, letter => !settled.Contains(letter) && gap.Partial(letter).AsRational?.Abs() == 1) is { } free)
            {
                changes[free.Name] -=
                    gap.Evaluate(letter => mechanism.Pose[letter] + changes[letter.Name]) / gap.Partial(free).Evaluate(_ => 0);
            }

            settled.UnionWith(gap.Symbols);
        }
    }

    /// <summary>The copy is assembled on the same branch.</summary>
    private bool StartsAlike(Mechanism copy)
    {
        double[] Start(Mechanism of) => of.Motion.At([.. mechanism.Inputs.Select(mechanism.Motion.StartOf)]).Values;
        var system = mechanism.Motion.System;
        return Start(mechanism)
            .Zip(Start(copy), (a, b) => Math.Abs(a - b))
            .Index()
            .All(gap => system.Constraints.IsLinear[gap.Index] || gap.Item < 0.5 * system.Scales[gap.Index]);
    }
}

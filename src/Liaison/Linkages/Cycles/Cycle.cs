using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>A machine over one cycle of its input, at its steady speed. The figures are in SI.</summary>
public sealed class Cycle : IReadable
{
    private readonly Machine machine;

    internal Cycle(Mechanism mechanism)
    {
        machine = new(mechanism);
        _ = machine.Length;
    }

    /// <summary>Of the first output.</summary>
    public double Stroke => Figure("stroke");

    /// <summary>The time of the slower stroke over that of the quicker.</summary>
    public double TimeRatio => Figure("time-ratio");

    /// <summary>The least of any dyad, in radians.</summary>
    public double TransmissionAngle => Figure("transmission-angle");

    public double UsefulPower => Figure("useful-power");

    public double FrictionPower => Figure("friction-power");

    public double Efficiency => Figure("efficiency");

    /// <summary>What the motor must give on average, friction included.</summary>
    public double MeanMoment => Figure("mean-moment");

    /// <summary>The inertia to add to the input, for the file's irregularity.</summary>
    public double Flywheel => Figure("flywheel");

    public string ToMarkdown() => Use(Summary).ToMarkdown();

    public override string ToString() => Use(Summary).ToString();

    internal T Use<T>(Func<Machine, T> work)
    {
        lock (machine)
        {
            return work(machine);
        }
    }

    /// <summary>Every figure that the file gives enough for, and why the others are missing.</summary>
    private static Derivation Summary(Machine machine)
    {
        var (mechanism, notes) = (machine.Mechanism, new List<Phrase>());
        List<object[]> rows =
        [
            [new Phrase("machine.figure"), new Phrase("machine.value")],
        ];
        foreach (var figure in CycleFigure.All)
        {
            try
            {
                rows.Add([figure.Title, figure.In(machine)]);
            }
            catch (LiaisonException refusal)
            {
                notes.Add(refusal.Cause);
            }
        }

        if (mechanism.Outputs.Count > 0 && machine.TryTravelOf(machine.Output.Symbol) is { } travel)
        {
            double[] ends = [travel.AtLowest, travel.AtHighest];
            rows.Insert(2, [new Phrase("machine.dead-points"), ends.Order().Select(at => machine.Input.Show(at)).ToList()]);
        }

        return new(new("machine.cycle-title", mechanism.Name), [new(Phrase.Empty) { Table = rows }])
        {
            Notes = [.. notes.DistinctBy(note => note.Key)],
        };
    }

    private double Figure(string name) => Use(CycleFigure.Named(name).Of);
}

using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Linkages;

/// <summary>One number that sums up a cycle: a question, a row of the summary, and something to map.</summary>
/// <param name="Unit">Null for that of the first output.</param>
internal sealed record CycleFigure(
    string Name,
    string Letter,
    Unit? Unit,
    Func<Machine, double> Of,
    Func<CycleSteps, IEnumerable<Step>> Steps
)
{
    public static readonly CycleFigure[] All =
    [
        new("stroke", "c", null, machine => machine.TravelOf(machine.Output.Symbol).Stroke, steps => steps.Stroke()),
        new("time-ratio", "K", Unit.None, TimeRatio, steps => steps.TimeRatio()),
        new(
            "transmission-angle",
            "gamma_min",
            Unit.Degree,
            machine => TransmissionAngles.Least(machine).Min(),
            steps => steps.Transmission()
        ),
        new("useful-power", "P_u", Units.Watt, machine => machine.UsefulPower, steps => steps.Useful()),
        new("friction-power", "P_f", Units.Watt, machine => machine.FrictionPower, steps => steps.Friction()),
        new("efficiency", "eta", Unit.None, machine => machine.Efficiency, steps => steps.Efficiency()),
        new("mean-moment", "C_mean", Units.NewtonMetre, machine => machine.ShaftPower / machine.Speed, steps => steps.MeanMoment()),
        new("flywheel", "J_w", Units.KilogramSquareMetre, machine => Energy.Wittenbauer(machine).Flywheel, steps => steps.Flywheel()),
    ];

    public Phrase Title => new("machine." + Name);

    /// <summary>By its name, whatever the case, and with spaces or hyphens.</summary>
    public static CycleFigure? Find(string name) => Array.Find(All, figure => figure.Name == Typography.Folded(name));

    public static CycleFigure Named(string name) =>
        Find(name) ?? throw new LiaisonException("machine.unknown-figure", name, Suggestion.For(name, All.Select(figure => figure.Name)));

    public Quantity In(Machine machine) =>
        Of(machine) is var value && Unit == Units.Watt ? Units.Power(value) : new(value, Unit ?? machine.Output.Unit);

    public Answer Answer(Machine machine)
    {
        var (mechanism, value, subject) = (machine.Mechanism, In(machine), new Name(Letter));
        var steps = Steps(new(machine)).ToList();
        steps[^1] = steps[^1] with { IsResult = true, Lines = [.. steps[^1].Lines, new Relation([subject, value.ToExpr()], "≈")] };
        return new(mechanism, new("machine.figure-title", Title, mechanism.Name), steps)
        {
            Subject = subject,
            Unit = value.Unit,
            Needs = [],
            ValueAt = pose => ReferenceEquals(pose.Mechanism.Motion, mechanism.Motion) ? value.Value : Of(new(pose.Mechanism)),
        };
    }

    private static double TimeRatio(Machine machine) =>
        machine.Period is var period && machine.TravelOf(machine.Output.Symbol).Arcs(period) is (var slow, > 0 and var quick)
            ? slow / quick
            : throw new LiaisonException("machine.no-stroke", machine.Output);
}

using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>What a sweep is to work out at each pose. Probes of one name share their plan.</summary>
internal sealed record Probe(string Name, Func<Dynamics, IEnumerable<Wire>> Of);

/// <summary>A mechanism's plans along one of its inputs, each compiled once and shared by all threads.</summary>
internal sealed class Compiler
{
    private readonly Dictionary<(string, bool), Plan> plans = [];
    private readonly Dynamics? closed;

    /// <param name="input">The one that moves; by default, the first.</param>
    public Compiler(Mechanism mechanism, Parameter? input = null)
    {
        input ??= mechanism.Inputs is [var first, ..] ? first : throw new LiaisonException("no-input", mechanism.Name);
        mechanism.RequireValues(mechanism.Variables.Select(variable => variable.Symbol));
        (Mechanism, Input, Form) = (mechanism, input, ClosedForm.Find(mechanism, input));
        (closed, Fed) = (Form is null ? null : new(Form.Poses), new(new(mechanism)));
        Margin = new("margin", _ => [Form!.Margin]);
        AngleRates = new("angle rates", machine => Form!.Angles.Select(angle => machine.Poses.Value(angle.Letter.Rate)));
    }

    public Mechanism Mechanism { get; }

    public Parameter Input { get; }

    public ClosedForm? Form { get; }

    public Probe Margin { get; }

    public Probe AngleRates { get; }

    /// <summary>
    /// The machine on variables that are fed from the general solver. Only <see cref="PlanOf"/> may use it from several threads.
    /// </summary>
    public Dynamics Fed { get; }

    /// <param name="isClosed">With the loops solved by formulas; otherwise the plan is fed the variables of the general solver.</param>
    public Plan PlanOf(Probe probe, bool isClosed)
    {
        lock (plans)
        {
            var (machine, key) = (isClosed ? closed! : Fed, (probe.Name, isClosed));
            return plans.TryGetValue(key, out var plan) ? plan : plans[key] = new(machine.Poses.Circuit, probe.Of(machine));
        }
    }
}

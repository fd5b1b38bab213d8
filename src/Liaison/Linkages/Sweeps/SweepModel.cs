using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>What a sweep is to work out at each pose. Requests of one name share their program.</summary>
internal sealed record SweepRequest(string Name, Func<SweptMachine, IEnumerable<SweptNumber>> Of);

/// <summary>A mechanism's programs along one of its inputs, each compiled once and shared by all threads.</summary>
internal sealed class SweepModel
{
    private readonly Dictionary<(string, bool), SweepProgram> programs = [];
    private readonly SweptMachine? closed;

    /// <param name="input">The one that moves; by default, the first.</param>
    public SweepModel(Mechanism mechanism, Parameter? input = null)
    {
        input ??= mechanism.Inputs is [var first, ..] ? first : throw new LiaisonException("no-input", mechanism.Name);
        mechanism.RequireValues(mechanism.Variables.Select(variable => variable.Symbol));
        (Mechanism, Input, Form) = (mechanism, input, ClosedForm.Find(mechanism, input));
        (closed, Fed) = (Form is null ? null : new(Form.Poses, () => Linkage), new(new(mechanism), () => Linkage));
        Margin = new("margin", _ => [Form!.Margin]);
        AngleRates = new("angle rates", machine => Form!.Angles.Select(angle => machine.Poses.Value(angle.Letter.Rate)));
    }

    public Mechanism Mechanism { get; }

    public Parameter Input { get; }

    public ClosedForm? Form { get; }

    /// <summary>Described when a reaction is first needed: the figures that come from power need none.</summary>
    public LinkageLoading Linkage => field ??= new(Mechanism);

    public SweepRequest Margin { get; }

    public SweepRequest AngleRates { get; }

    /// <summary>
    /// The machine on variables that are fed from the general solver. Only <see cref="ProgramOf"/> may use it from several threads.
    /// </summary>
    public SweptMachine Fed { get; }

    /// <param name="isClosed">With the loops solved by formulas; otherwise the program is fed the variables of the general solver.</param>
    public SweepProgram ProgramOf(SweepRequest request, bool isClosed)
    {
        lock (programs)
        {
            var (machine, key) = (isClosed ? closed! : Fed, (request.Name, isClosed));
            return programs.TryGetValue(key, out var program) ? program : programs[key] = new(machine.Poses.Circuit, request.Of(machine));
        }
    }
}

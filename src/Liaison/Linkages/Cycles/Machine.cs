using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>
/// A mechanism that runs: its speed, its strokes, and the means over its cycle. Each is found when first needed, in one pass that
/// keeps nothing of the poses. It belongs to one thread.
/// </summary>
internal sealed class Machine
{
    private static readonly SweepRequest ActionMoments = new("actions", at => at.Actions().Select(action => action.Power(at.Poses)));
    private static readonly SweepRequest FirstLosses = new("first losses", at => at.Losses(0));
    private static readonly SweepRequest Losses = new("losses", at => at.Losses());

    private readonly Dictionary<Symbol, Travel?> travels = [];
    private readonly Dictionary<string, double[]> means = [];
    private readonly int posesInATurn;
    private double? period;

    /// <param name="posesInATurn">By default, enough for four digits; fewer where the general solver must find them.</param>
    public Machine(SweepModel model, int? posesInATurn = null)
    {
        Sweeper = new(model, CycleParameters(model.Mechanism));
        this.posesInATurn = posesInATurn ?? (model.Form is null ? 720 : 3600);
    }

    public Machine(Mechanism mechanism)
        : this(new SweepModel(mechanism)) { }

    public Sweeper Sweeper { get; }

    public Mechanism Mechanism => Sweeper.Mechanism;

    public Parameter Input => Sweeper.Model.Input;

    public Parameter Output => Mechanism.Outputs is [var first, ..] ? first : throw new LiaisonException("no-output", Mechanism.Name);

    /// <summary>The input's rate as it was set, or else as the file's cycle gives it; null when neither does.</summary>
    public double? GivenSpeed =>
        Mechanism.Settings.TryGetValue(Input.Symbol.Rate, out var set) ? set : Evaluate(Mechanism.OperatingCycle.Speed);

    public double Speed => GivenSpeed is { } speed and not 0 ? speed : throw new LiaisonException("machine.no-speed", Input.Symbol.Rate);

    public double Irregularity =>
        Evaluate(Mechanism.OperatingCycle.Irregularity) switch
        {
            null => throw new LiaisonException("machine.no-irregularity"),
            > 0 and < 2 and { } given => given,
            _ => throw new LiaisonException("machine.bad-irregularity"),
        };

    public bool TurnsFully => !double.IsNaN(period ??= FindPeriod());

    /// <summary>The input's travel after which the geometry repeats.</summary>
    public double Period => TurnsFully ? period!.Value : throw new LiaisonException("machine.no-cycle", Input);

    /// <summary>The input's travel in one cycle of the loads.</summary>
    public double Length =>
        Mechanism.OperatingCycle.Turns switch
        {
            null => Period,
            { } turns when turns % (int)Math.Round(Period / Math.Tau) == 0 => turns * Math.Tau,
            { } turns => throw new LiaisonException("machine.cycle-not-whole", turns, Period / Math.Tau),
        };

    /// <summary>The poses over which means are taken.</summary>
    public Grid Cells => Grid.Cells(Length, CountOver(Length));

    /// <summary>For each action, the mean power that it gives the machine. A load's is negative.</summary>
    public double[] ActionPowers => Powers(Speed, ActionMoments);

    public double FrictionPower => JointPowers().Sum();

    /// <summary>What the input's shaft must supply; negative for an engine.</summary>
    public double ShaftPower => FrictionPower - ActionPowers.Sum();

    /// <summary>The actions give more than they and friction take, and the shaft carries off the rest.</summary>
    public bool IsEngine => ActionPowers.Sum() > Tolerance.Same && ShaftPower < 0;

    /// <summary>What leaves the machine: through the actions that take power on average, and through the shaft of an engine.</summary>
    public double UsefulPower => ActionPowers.Sum(power => power < -Tolerance.Solved ? -power : 0) - (IsEngine ? ShaftPower : 0);

    public double Efficiency =>
        (UsefulPower, FrictionPower) is var (useful, wasted) && useful + wasted > Tolerance.Solved
            ? useful / (useful + wasted)
            : throw new LiaisonException("machine.no-power", Mechanism.Name);

    /// <summary>The constant moment that drives the machine when it has no friction.</summary>
    public double SteadyMoment => -Means(ActionMoments).Sum();

    /// <summary>Takes other values for some constants.</summary>
    public void Redesign(params (Symbol Letter, double Value)[] constants)
    {
        Sweeper.Redesign(constants);
        travels.Clear();
        means.Clear();
        period = null;
    }

    public Travel TravelOf(Symbol variable) => TryTravelOf(variable) ?? throw new LiaisonException("machine.no-stroke", variable);

    public Travel? TryTravelOf(Symbol variable)
    {
        if (!travels.TryGetValue(variable, out var travel))
        {
            travel = TurnsFully ? Travel.Round(Sweeper, variable, Period, CountOver(Period)) : Travel.ToAndFro(Sweeper.General, variable);
        }

        return travels[variable] = travel;
    }

    /// <summary>The mean power that each joint with friction wastes.</summary>
    /// <param name="isSettled">False to take friction from the reactions that there would be without it.</param>
    public double[] JointPowers(bool isSettled = true) => Powers(Math.Abs(Speed), isSettled ? Losses : FirstLosses);

    /// <summary>The mean of each result over the cycle.</summary>
    public double[] Means(SweepRequest request)
    {
        if (means.TryGetValue(request.Name, out var sums))
        {
            return sums;
        }

        var cells = Cells;
        foreach (var block in OverCells(request))
        {
            sums ??= new double[block.Results];
            for (var i = 0; i < sums.Length; i++)
            {
                sums[i] += block.Sum(i) / cells.Count;
                if (!double.IsFinite(sums[i]))
                {
                    throw Failure(cells[block.First + Array.FindIndex(block[i].ToArray(), value => !double.IsFinite(value))]);
                }
            }
        }

        return means[request.Name] = sums!;
    }

    /// <summary>One result at each value of the input.</summary>
    public double[] Column(string name, Func<SweptMachine, SweptNumber> of, Grid grid) =>
        Sweeper.Columns(new("column " + name, at => [of(at)]), grid)[0];

    /// <summary>The speed to a power, for a result that has no meaning without one.</summary>
    public SweptNumber Rate(SweptMachine at, int order) =>
        order == 0 || GivenSpeed is not null ? at.Rate(order) : throw new LiaisonException("machine.no-speed", Input.Symbol.Rate);

    /// <summary>The cycle with each pose standing for its cell, as a mean or an integral wants it.</summary>
    public IEnumerable<PoseBlock> OverCells(SweepRequest request)
    {
        var cells = Cells;
        try
        {
            Sweeper[LoadDiagrams.Cell] = cells.Step;
            foreach (var block in Sweeper.Run(request, cells))
            {
                yield return block;
            }
        }
        finally
        {
            Sweeper[LoadDiagrams.Cell] = 0;
        }
    }

    /// <summary>Why the forces have no value at a pose: it is singular, a load has none, or a group jams.</summary>
    public LiaisonException Failure(double at)
    {
        bool[] Fails(SweepRequest request) =>
            Array.ConvertAll(Sweeper.Columns(request, new(at, 0, 1)), column => !double.IsFinite(column[0]));
        var where = Expr.Equal(Input, Input.Show(at));
        var singular = new LiaisonException("machine.singular", where);
        if (Fails(new("rates", all => Mechanism.Variables.Select(variable => all.Poses.Value(variable.Symbol.Rate)))).Contains(true))
        {
            return singular;
        }

        if (Array.IndexOf(Fails(ActionMoments), true) is >= 0 and var action)
        {
            return Mechanism.Actions[action].Place.Refuse("machine.load-not-finite", where);
        }

        // A group that jams spoils all those that are solved after it.
        var jammed = SweptMachine
            .JointsWithLosses(Mechanism)
            .Zip(Fails(Losses))
            .Where(joint => joint.Second)
            .Select(joint => joint.First)
            .ToList();
        return jammed.Count == 0 || Fails(FirstLosses).Contains(true)
            ? singular
            : new JamException([where], Sweeper.Model.Linkage.FirstWith(jammed));
    }

    private double[] Powers(double speed, SweepRequest moments) => Array.ConvertAll(Means(moments), moment => moment * speed);

    private int CountOver(double travel) => (int)Math.Min(Math.Round(posesInATurn * travel / Math.Tau), Math.Max(posesInATurn, 3600) * 16);

    private double? Evaluate(Scalar? constant)
    {
        Mechanism.RequireSound(constant?.Symbols ?? []);
        return constant?.Evaluate(letter => Sweeper[letter]);
    }

    private double FindPeriod()
    {
        Sweeper.Survey.Cover(0, 0);
        return Sweeper.Survey.IsRound ? Math.Tau
            : Sweeper.Survey.IsBarred && Sweeper.Model.Form is { IsPeriodic: true } ? double.NaN
            : Sweeper.General.Period ?? double.NaN;
    }

    /// <summary>The values that the load diagrams and the speed bring to a sweep, each worked out when it is first read.</summary>
    private Dictionary<Symbol, Func<double>> CycleParameters(Mechanism mechanism)
    {
        Dictionary<Symbol, Func<double>> parameters = new()
        {
            [SweptMachine.Speed] = () => GivenSpeed ?? 0,
            [LoadDiagrams.Cell] = () => 0,
            [LoadDiagrams.Length] = () => Length,
        };
        foreach (var variable in mechanism.OperatingCycle.Loads.SelectMany(pieces => pieces).Select(piece => piece.Variable))
        {
            parameters[LoadDiagrams.Lowest(variable)] = () => TravelOf(variable).Lowest;
            parameters[LoadDiagrams.Highest(variable)] = () => TravelOf(variable).Highest;
        }

        return parameters;
    }
}

using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>
/// Runs a mechanism's programs over many poses. The formulas serve between the current pose and the first singular one on either side;
/// any other pose comes from the general solver, with its rules on change points and range. It belongs to one thread.
/// </summary>
internal sealed class Sweeper
{
    private const int MostPosesKept = 20_000;

    private readonly Dictionary<Symbol, double> values = [];
    private readonly Dictionary<Symbol, double> given = [];
    private readonly Dictionary<(string, bool), Runner> runners = [];
    private readonly Dictionary<double, Pose?> solved = [];
    private readonly Dictionary<double, InputFeeder> feeders = [];
    private readonly Dictionary<Symbol, Func<double>> derived;
    private (Symbol Letter, double Value)[] design = [];
    private Sweep? general;

    /// <param name="derived">The parameters that are not in the file, such as the speed.</param>
    public Sweeper(SweepModel model, Dictionary<Symbol, Func<double>>? derived = null)
    {
        (Model, this.derived) = (model, derived ?? []);
        Survey = new(this);
    }

    public SweepModel Model { get; }

    public Mechanism Mechanism => Model.Mechanism;

    public BranchSurvey Survey { get; private set; }

    /// <summary>The general solver's sweep, for the constants of the moment.</summary>
    public Sweep General => general ??= (design.Length == 0 ? Mechanism : Mechanism.With(design)).Sweep(Model.Input);

    /// <summary>A constant, an input that is held, or one of the parameters of <see cref="SweptMachine"/>.</summary>
    public double this[Symbol letter]
    {
        get
        {
            if (values.TryGetValue(letter, out var value) || given.TryGetValue(letter, out value))
            {
                return value;
            }

            return derived.TryGetValue(letter, out var derive) ? values[letter] = derive() : given[letter] = Given(letter);
        }
        set => values[letter] = value;
    }

    /// <summary>Takes other values for some constants, keeping the programs and the assembly.</summary>
    public void Redesign(params (Symbol Letter, double Value)[] constants)
    {
        (design, general, Survey) = (constants, null, new(this));
        solved.Clear();
        values.Clear();
        Array.ForEach(constants, constant => values[constant.Letter] = constant.Value);
    }

    /// <summary>The results block by block. They are not numbers at a pose that is out of reach.</summary>
    public IEnumerable<PoseBlock> Run(SweepRequest request, Grid grid)
    {
        Survey.Cover(grid.From, grid[grid.Count - 1]);
        return Run(request, grid, Survey.Vouches);
    }

    /// <summary>One array for each result.</summary>
    public double[][] Columns(SweepRequest request, Grid grid)
    {
        double[][] columns = [.. Model.ProgramOf(request, Model.Form is not null).Results.Select(_ => new double[grid.Count])];
        Fill(request, grid, columns);
        return columns;
    }

    public void Fill(SweepRequest request, Grid grid, double[][] columns)
    {
        foreach (var block in Run(request, grid))
        {
            for (var i = 0; i < columns.Length; i++)
            {
                block[i].CopyTo(columns[i].AsSpan(block.First));
            }
        }
    }

    /// <summary>The results at one pose of the general solver, with that pose's own rates in place of the analogues.</summary>
    public double[] At(SweepRequest request, Pose pose)
    {
        var runner = Prepared(request, isClosed: false);
        Array.ForEach(runner.Program.Feeds, feed => runner.Register(feed.Register).Fill(pose[feed.Letter]));
        runner.Run();
        return Array.ConvertAll(runner.Program.Results, result => runner.Register(result)[0]);
    }

    /// <summary>Some efforts in numbers, at one pose.</summary>
    public List<EffortValue> Efforts(string name, Func<SweptMachine, IEnumerable<SweptEffort>> pick, Pose pose)
    {
        var numbers = At(new(name, at => pick(at).SelectMany(value => (SweptNumber[])[value.Force.X, value.Force.Y, value.Moment])), pose);
        var (axes, plane) = (pose.Axes(Mechanism.Ground.Basis), Model.Fed.Poses.Plane);
        EffortValue Placed(SweptEffort value, double[] found) =>
            new(
                value.Effort,
                Screw3.At(
                    value.Effort.PlaceAt(pose),
                    (found[0] * axes[plane.Axes.Across]) + (found[1] * axes[plane.Axes.Up]),
                    found[2] * axes[plane.Axis]
                )
            );
        return [.. pick(Model.Fed).Zip(numbers.Chunk(3), Placed)];
    }

    /// <param name="isSafe">Tells whether the formulas hold between two values of the input.</param>
    public IEnumerable<PoseBlock> Run(SweepRequest request, Grid grid, Func<double, double, bool> isSafe)
    {
        Runner? closed = null,
            fed = null;
        for (var first = 0; first < grid.Count; first += Runner.Width)
        {
            var part = new Grid(grid[first], grid.Step, Math.Min(Runner.Width, grid.Count - first));
            var runner = isSafe(part.From, part[part.Count - 1])
                ? FeedInput(closed ??= Prepared(request, isClosed: true), part)
                : FeedSolved(fed ??= Prepared(request, isClosed: false), part);
            runner.Run();
            yield return new(runner, first, part.Count);
        }
    }

    private double Given(Symbol letter) =>
        letter.IsVariable || Mechanism.ParameterOf(letter).IsGiven
            ? Mechanism.Pose[letter]
            : throw new LiaisonException("values-missing", letter);

    private Runner Prepared(SweepRequest request, bool isClosed)
    {
        if (!runners.TryGetValue((request.Name, isClosed), out var runner))
        {
            runner = runners[(request.Name, isClosed)] = new(Model.ProgramOf(request, isClosed));
        }

        runner.Set(letter => this[letter]);
        return runner;
    }

    private Runner FeedInput(Runner runner, Grid part)
    {
        if (!feeders.TryGetValue(part.Step, out var feeder))
        {
            feeder = feeders[part.Step] = new(part.Step);
        }

        feeder.Fill(runner, part);
        foreach (var (letter, register) in runner.Program.Feeds)
        {
            if (Model.Form!.IsSolvedAngle(letter))
            {
                Survey.Guide(letter, runner.Register(register));
            }
        }

        return runner;
    }

    private Runner FeedSolved(Runner runner, Grid part)
    {
        for (var i = 0; i < part.Count; i++)
        {
            if (!solved.TryGetValue(part[i], out var pose))
            {
                pose = General.TryAt(part[i], rate: 1);
                _ = solved.Count < MostPosesKept && solved.TryAdd(part[i], pose);
            }

            foreach (var (letter, register) in runner.Program.Feeds)
            {
                runner
                    .Register(register)[i..]
                    .Fill(pose is null || (letter.Order > 0 && pose.State.IsDeadPoint) ? double.NaN : pose[letter]);
            }
        }

        return runner;
    }
}

namespace Liaison.Mechanisms;

/// <summary>The one motion solver: assembles the start, and reaches any other pose by moving the inputs continuously.</summary>
internal sealed class Motion
{
    // Rough values this near a singular pose do not say which way the mechanism leaves it.
    private const double Undecided = 1e-3;

    private readonly Mechanism mechanism;
    private readonly Assembler assembler;

    // A regular pose from which all others are reached: the start, or a pose beside it when the start is singular.
    private readonly double[] anchor;
    private readonly double[] startInputs;

    /// <param name="mayMoveInputs">After a change of constants, the file's starting inputs may be out of reach.</param>
    public Motion(Mechanism mechanism, Constraints constraints, bool mayMoveInputs)
    {
        (this.mechanism, System) = (mechanism, new(mechanism, constraints));
        assembler = new(System);
        var start = assembler.Nearest(System.Rough) ?? (mayMoveInputs ? Elsewhere() : null);
        if (start is null || !IsRegular(start))
        {
            new AssemblyFaults(mechanism, System).CheckInputCount(start);
        }

        startInputs = Array.ConvertAll(System.Inputs, i => start![i]);
        anchor =
            IsRegular(start!) || System.Inputs.Length == 0
                ? start!
                : Beside(start!) ?? throw new AssemblyFaults(mechanism, System).WrongInputs();
    }

    public ClosureSystem System { get; }

    public Constraints Constraints => System.Constraints;

    /// <summary>The mechanism's longest vector at the start: the scale of its lengths.</summary>
    public double Size => System.Size;

    public Domain Domain => field ??= new(mechanism.AtStart);

    private MotionPath OnlyPath => field ??= new(System, anchor, Toward(0));

    public double StartOf(Parameter input) => startInputs[IndexOf(input)];

    /// <summary>A change of this input that moves the mechanism by about a radian, or by its own size.</summary>
    public double ScaleOf(Parameter input) => System.Scales[System.Inputs[IndexOf(input)]];

    public int IndexOf(Parameter input) => mechanism.Inputs.Index().First(entry => entry.Item.Name == input.Name).Index;

    /// <summary>The pose at these inputs, or a refusal that gives the reachable range.</summary>
    public Configuration At(double[] inputs) => TryAt(inputs) ?? throw OutOfReach(inputs);

    public Configuration? TryAt(double[] inputs)
    {
        var moves = inputs.Select((value, i) => value - anchor[System.Inputs[i]]).ToArray();
        var found =
            System.RowCount == 0 || Array.TrueForAll(moves, move => move == 0) ? new Configuration(anchor)
            : inputs.Length == 1 ? OnlyPath.At(moves[0])
            : Straight(new(anchor), inputs)
                ?? OneAfterAnother(inputs, [.. Enumerable.Range(0, inputs.Length)])
                ?? OneAfterAnother(inputs, [.. Enumerable.Range(0, inputs.Length).Reverse()]);
        return found is null ? null : found with { Values = WithInputs(found.Values, inputs) };
    }

    /// <summary>The path along one input through a pose, and that input's value at t = 0.</summary>
    public (MotionPath Path, double Origin) Along(int input, Func<double[]> through)
    {
        var pose = System.Inputs.Length == 1 ? anchor : through();
        return (System.Inputs.Length == 1 ? OnlyPath : new(System, pose, Toward(input)), pose[System.Inputs[input]]);
    }

    /// <summary>The other ways to assemble the mechanism at the same inputs, as far as a seeded search finds them.</summary>
    public List<Configuration> OtherAssemblies(Configuration position) =>
        [
            .. assembler
                .All(position.Values)
                .Where(other => assembler.Distance(other, position.Values) > Tolerance.Located)
                .Select(other => new Configuration(other)),
        ];

    private double[] Toward(int input) => [.. anchor.Select((_, i) => i == System.Inputs[input] ? 1.0 : 0)];

    private double[] WithInputs(double[] values, double[] inputs) =>
        [.. values.Select((value, i) => Array.IndexOf(System.Inputs, i) is >= 0 and var input ? inputs[input] : value)];

    private Configuration? Straight(Configuration from, double[] inputs)
    {
        var direction = WithInputs(from.Values, inputs).Zip(from.Values, (a, b) => a - b).ToArray();
        var size = direction.Max(Math.Abs);
        return size == 0 ? from
            : !from.IsDeadPoint
            && from.Neighbours is null
            && new MotionPath(System, from.Values, Array.ConvertAll(direction, move => move / size)).At(size) is { } to
                ? to with
                {
                    ChangePoints = [.. from.ChangePoints, .. to.ChangePoints],
                }
            : null;
    }

    /// <summary>The reachable region of several inputs need not be convex, so a straight way may be barred where a bent one is not.</summary>
    private Configuration? OneAfterAnother(double[] inputs, int[] order) =>
        order.Aggregate((Configuration?)new(anchor), (from, moved) =>
            from is null ? null : Straight(from, [.. inputs.Select((value, i) => i == moved ? value : from.Values[System.Inputs[i]])])
        );

    private LiaisonException OutOfReach(double[] inputs)
    {
        var direction = WithInputs(anchor, inputs).Zip(anchor, (a, b) => a - b).ToArray();
        var moved = Enumerable.Range(0, inputs.Length).Where(i => direction[System.Inputs[i]] != 0).ToList();
        var path = inputs.Length == 1 ? OnlyPath : new(System, anchor, moved.Count == 1 ? Toward(moved[0]) : direction);
        Algebra.Expr Setting(int i, double value) => Algebra.Expr.Equal(mechanism.Inputs[i], mechanism.Inputs[i].Show(value));
        var asked = moved.ConvertAll(i => Setting(i, inputs[i]));
        if (moved is not [var only])
        {
            return new(
                "out-of-reach-together",
                asked,
                moved.ConvertAll(i => Setting(i, anchor[System.Inputs[i]] + (path.End(1).T * direction[System.Inputs[i]])))
            );
        }

        var (input, origin) = (mechanism.Inputs[only], anchor[System.Inputs[only]]);
        Algebra.Quantity Shown(int way) => Sweep.Rounded(input, origin + path.End(way).T, ScaleOf(input));
        return new("out-of-reach", asked, input, Shown(-1), Shown(1));
    }

    /// <summary>The inputs fix the other variables there, and are free to move.</summary>
    private bool IsRegular(double[] values) =>
        System.Rank(values, System.Followers) == System.Followers.Length
        && (
            System.RowCount == System.Followers.Length
            || System.Rank(values, [.. System.Followers, .. System.Inputs]) == System.Followers.Length
        );

    /// <summary>
    /// A regular pose next to a singular start. Where the rough values do not tell the branches apart, as in a flat
    /// parallelogram, it is the one whose variables move most alike.
    /// </summary>
    private double[]? Beside(double[] start)
    {
        var isUndecided = assembler.Distance(start, System.Rough) < Undecided;
        int DistinctMoves(double[] pose) =>
            pose.Select((value, i) => Math.Round(Math.Abs(value - start[i]) / System.Scales[i], 6))
                .Where(move => move > 0)
                .Distinct()
                .Count();
        return ((double[])[0.05, -0.05, 0.005, -0.005])
            .SelectMany(shift =>
                assembler
                    .All(Shifted(System.Rough, start, shift))
                    .Where(found => IsRegular(found) && assembler.Distance(found, start) < 1)
                    .OrderBy(found => isUndecided ? DistinctMoves(found) : 0)
                    .ThenBy(found => assembler.Distance(found, System.Rough))
            )
            .FirstOrDefault();
    }

    /// <summary>An assembly at the inputs that were set, or else at the nearest inputs that have one.</summary>
    private double[]? Elsewhere()
    {
        var set = WithInputs(
            System.Rough,
            [.. mechanism.Inputs.Select(input => mechanism.Settings.GetValueOrDefault(input.Symbol, input.Value))]
        );
        var loose = assembler.Relax(System.Rough, [.. System.Followers, .. System.Inputs]);
        return ((double[])[0.1, -0.1, 0.01, -0.01])
            .Select(shift => Shifted(System.Rough, loose, shift))
            .Prepend(set)
            .Select(assembler.Nearest)
            .FirstOrDefault(found => found is not null && IsRegular(found));
    }

    private double[] Shifted(double[] rough, double[] inputsFrom, double shift) =>
        WithInputs(rough, [.. System.Inputs.Select((input, i) => inputsFrom[input] + (shift * System.Scales[input] / (1 + (0.7 * i))))]);
}

using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>The values that a constant takes across a map.</summary>
internal sealed record MapAxis(Parameter Constant, double[] Values)
{
    private const int MostValues = 500;

    public static MapAxis Read(Mechanism mechanism, (string Name, string From, string To) range, int count)
    {
        var constant =
            mechanism.TryFindLetter(range.Name) is { IsVariable: false } letter && !mechanism.Unknowns.Contains(letter)
                ? mechanism.ParameterOf(letter)
                : throw new LiaisonException(
                    "machine.not-a-constant",
                    range.Name,
                    Suggestion.For(range.Name, mechanism.Constants.Select(known => known.Name))
                );
        double[] ends = [.. ((string[])[range.From, range.To]).Select(text => Table.ValueOf(constant, text)).Order()];
        var isMassOrFriction =
            constant.Unit.Dimension is { Mass: 1, Time: 0 }
            || mechanism.Joints.Any(joint => joint.Friction?.Coefficient.Holds(constant.Symbol) == true);
        if (count is < 2 or > MostValues)
        {
            throw new LiaisonException("machine.map-size", MostValues);
        }

        if (ends[0] == ends[1] || (ends[0] < 0 && isMassOrFriction))
        {
            throw new LiaisonException("machine.map-range", constant);
        }

        return new(constant, [.. Enumerable.Range(0, count).Select(i => double.Lerp(ends[0], ends[1], i / (count - 1.0)))]);
    }
}

/// <summary>A figure of the cycle over two constants. The programs are compiled once, and each core runs rows of its own.</summary>
internal static class DesignMap
{
    private const int FewestPoses = 12;

    /// <summary>In SI. Not a number where the design does not turn fully, or jams.</summary>
    public static double[,] Of(
        SweepModel model,
        CycleFigure figure,
        MapAxis across,
        MapAxis up,
        int posesInATurn = 360,
        Func<IProgress<double>?>? startProgress = null
    )
    {
        if (across.Constant == up.Constant || posesInATurn is < FewestPoses or > Table.MostSteps)
        {
            throw across.Constant == up.Constant
                ? new LiaisonException("machine.map-twice", up.Constant)
                : new("machine.pose-count", FewestPoses, Table.MostSteps);
        }

        // What the file lacks is refused here, rather than left blank all over the map.
        _ = Attempt(figure, new(model, posesInATurn), refusal => refusal is JamException);
        var (values, done) = (new double[across.Values.Length, up.Values.Length], 0);
        var progress = startProgress?.Invoke();
        Machine Row(int i, ParallelLoopState loop, Machine machine)
        {
            for (var j = 0; j < up.Values.Length; j++)
            {
                machine.Redesign((across.Constant.Symbol, across.Values[i]), (up.Constant.Symbol, up.Values[j]));
                values[i, j] = Attempt(figure, machine, _ => true);
            }

            progress?.Report(Interlocked.Increment(ref done) / (double)across.Values.Length);
            return machine;
        }

        Parallel.For(
            0,
            across.Values.Length,
            new() { MaxDegreeOfParallelism = Environment.ProcessorCount },
            () => new Machine(model, posesInATurn),
            Row,
            _ => { }
        );
        return values;
    }

    private static double Attempt(CycleFigure figure, Machine machine, Func<LiaisonException, bool> leavesBlank)
    {
        try
        {
            return machine.TurnsFully ? figure.Of(machine) : double.NaN;
        }
        catch (LiaisonException refusal) when (leavesBlank(refusal))
        {
            return double.NaN;
        }
    }
}

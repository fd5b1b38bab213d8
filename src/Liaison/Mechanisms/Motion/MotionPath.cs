namespace Liaison.Mechanisms;

/// <summary>The variables' values at an assembled pose.</summary>
internal sealed record Configuration(double[] Values)
{
    public bool IsDeadPoint { get; init; }

    /// <summary>The inputs' values at each change point passed on the way.</summary>
    public IReadOnlyList<double[]> ChangePoints { get; init; } = [];

    /// <summary>At a change point the equations do not fix the rates: they are this weighted sum of those at poses on either side.</summary>
    public IReadOnlyList<(double Weight, double[] Values)>? Neighbours { get; init; }
}

/// <summary>The motion both ways from a pose, as the inputs move along a straight line: t times a direction.</summary>
internal sealed class MotionPath(ClosureSystem system, double[] start, double[] direction)
{
    private const int MostSteps = 40_000;
    private const int MostStepsExplored = 4000;
    private const int MostTurnsOfACycle = 1000;
    private const int MostCyclesExplored = 3;
    private const int MostStations = 300;

    // In scales of the input, or of the mechanism. A motion that goes this far is taken to have no end.
    private const double Horizon = 1000;

    // Well above the error to which a cycle's drift is found.
    private const double CycleError = 1e-6;

    // In scales of the input. So near a change point, a pose is interpolated between neighbours that are at the second distance.
    private const double NearChangePoint = 2e-3;
    private const double NeighbourDistance = 1e-2;

    private readonly Lock gate = new();
    private readonly double scale = 1 / system.Inputs.Max(i => Math.Abs(direction[i]) / system.Scales[i]);
    private (double Length, double[] Drift)? cycle;
    private bool? repeats;
    private bool cycleIsSought;

    /// <summary>The t after which the geometry repeats, if it does.</summary>
    public double? Period => Cycle?.Length;

    /// <summary>The horizon, as a t. A screw's angle, written straight into a vector, needs many radians to move anything.</summary>
    private double Farthest
    {
        get
        {
            int[] moved = [.. system.Inputs.Where(i => direction[i] != 0)];
            var effect = moved.All(i => system.Constraints.IsLinear[i]) ? system.Jacobian(start, moved)?.InfinityNorm() : null;
            return Horizon * scale / (effect is > 0 and < 1 ? effect.Value : 1);
        }
    }

    private Continuation Forward => field ??= new(system, start, direction);

    private Continuation Backward => field ??= new(system, start, Array.ConvertAll(direction, component => -component));

    private (double Length, double[] Drift)? Cycle
    {
        get
        {
            lock (gate)
            {
                (cycle, cycleIsSought) = (cycleIsSought ? cycle : FindCycle(), true);
                return cycle;
            }
        }
    }

    /// <summary>Every cycle is like the first. A follower that rises as θ², or as sin(θ/2), only seems to drift steadily.</summary>
    private bool Repeats =>
        repeats ??=
            Cycle is var (length, drift) && Forward.Poses.TakeWhile(pose => pose.T <= length).All(pose => IsAlike(pose.Values, drift));

    /// <summary>
    /// The regular poses at the ends of the steps, in order, over one cycle or as far as the motion goes. They crowd where it
    /// changes fast, and thin out toward infinity.
    /// </summary>
    public List<Configuration> Stations()
    {
        lock (gate)
        {
            var far = Period is { } period ? MostCyclesExplored * period : Farthest;
            var (back, forth) = Repeats ? (Period!.Value / 8, Period.Value) : (far, far);
            return [.. Stations(Backward, back).Reverse(), .. Stations(Forward, forth)];
        }
    }

    /// <summary>How far the motion goes one way, and why no further.</summary>
    public (double T, Limit Limit) End(int way)
    {
        lock (gate)
        {
            var track = way > 0 ? Forward : Backward;
            return
                Period is not null
                || track.Extend(Farthest, MostStepsExplored)
                || track.Limit == Limit.None
                || track.StepCount > MostStepsExplored
                ? (way * double.PositiveInfinity, Limit.None)
                : (way * track.Length, track.Limit);
        }
    }

    /// <summary>How far it goes one way before a length passes some times its scale.</summary>
    public double Within(int way, double times)
    {
        lock (gate)
        {
            var near = (way > 0 ? Forward : Backward).Poses.TakeWhile(pose =>
                system.Followers.All(i => system.IsAngle(i) || Math.Abs(pose.Values[i] - start[i]) <= times * system.Scales[i])
            );
            return way * near.Last().T;
        }
    }

    /// <summary>The change points between two values of t.</summary>
    public List<double> ChangePoints(double from, double to)
    {
        lock (gate)
        {
            Forward.Extend(to, MostSteps);
            Backward.Extend(-from, MostSteps);
            return [.. Forward.ChangePoints.Concat(Backward.ChangePoints.Select(t => -t)).Where(t => t >= from && t <= to).Order()];
        }
    }

    /// <summary>The pose at t, or null when it is out of reach.</summary>
    public Configuration? At(double t)
    {
        lock (gate)
        {
            var turns = Math.Abs(t) > 4 * Math.PI && Period is { } period && Repeats ? Math.Truncate(t / period) : 0;
            if (turns == 0)
            {
                return Reached(t);
            }

            var (length, drift) = Cycle!.Value;
            double[] Shifted(double[] values) => [.. values.Select((value, i) => value + (turns * drift[i]))];
            var passed = ChangePoints(Math.Min(0, Math.Sign(t) * length), Math.Max(0, Math.Sign(t) * length)).ConvertAll(InputsAt);
            return Reached(t - (turns * length)) is { } within
                ? within with
                {
                    Values = Shifted(within.Values),
                    ChangePoints = passed,
                    Neighbours = within.Neighbours?.Select(neighbour => (neighbour.Weight, Shifted(neighbour.Values))).ToList(),
                }
                : null;
        }
    }

    private IEnumerable<Configuration> Stations(Continuation track, double distance)
    {
        track.Extend(distance, MostStepsExplored);
        bool IsInSight(double[] values) =>
            system.Followers.All(i => system.IsAngle(i) || Math.Abs(values[i] - start[i]) <= Horizon * system.Scales[i]);
        bool IsRegular(double t) =>
            !(track.Limit == Limit.DeadPoint && t == track.Length)
            && !track.ChangePoints.Exists(at => Math.Abs(at - t) < NeighbourDistance * scale);
        var poses = track
            .Poses.Take(MostStepsExplored)
            .TakeWhile(pose => pose.T <= distance && IsInSight(pose.Values))
            .Where(pose => pose.T > 0 && IsRegular(pose.T))
            .ToList();
        return poses.Where((_, i) => i % (1 + (poses.Count / MostStations)) == 0).Select(pose => new Configuration(pose.Values));
    }

    /// <summary>A pose, shifted, is still assembled, and no nearer to any corner.</summary>
    private bool IsAlike(double[] values, double[] drift)
    {
        double[] shifted = [.. values.Zip(drift, (value, shift) => value + shift)];
        var cornersMoved = system.Corners(values).Zip(system.Corners(shifted), (before, after) => after - before);
        return system.Residuals(shifted).Concat(cornersMoved).All(gap => Math.Abs(gap) < CycleError);
    }

    private double[] InputsAt(double t) => Array.ConvertAll(system.Inputs, i => start[i] + (t * direction[i]));

    private Configuration? Reached(double t)
    {
        var (track, way) = t >= 0 ? (Forward, 1) : (Backward, -1);
        track.Extend(Math.Abs(t) + (NearChangePoint * scale), MostSteps);
        var isAtEnd = track.Limit == Limit.DeadPoint && Math.Abs(Math.Abs(t) - track.Length) < 10 * Tolerance.Rounding * scale;
        if (Math.Abs(t) > track.Length && !isAtEnd)
        {
            return track.Limit == Limit.None ? throw new LiaisonException("too-far", MostSteps) : null;
        }

        var passed = track.ChangePoints.FindAll(at => at < Math.Abs(t) + (Tolerance.Located * scale)).ConvertAll(at => InputsAt(way * at));
        (double Offset, double Weight)[] stencil = [(-2, -1 / 6.0), (-1, 4 / 6.0), (1, 4 / 6.0), (2, -1 / 6.0)];
        if (
            track.ChangePoints.Exists(at => Math.Abs(at - Math.Abs(t)) < NearChangePoint * scale)
            && stencil.Select(point => (point.Weight, Values: Plain(t + (point.Offset * NeighbourDistance * scale))!)).ToList()
                is var around
            && around.TrueForAll(neighbour => neighbour.Values is not null)
        )
        {
            return new([.. start.Select((_, i) => around.Sum(neighbour => neighbour.Weight * neighbour.Values[i]))])
            {
                ChangePoints = passed,
                Neighbours = around,
            };
        }

        return new(track.At(isAtEnd ? track.Length : Math.Abs(t))) { IsDeadPoint = isAtEnd, ChangePoints = passed };
    }

    private double[]? Plain(double t) =>
        (t >= 0 ? Forward : Backward) is var track && track.Extend(Math.Abs(t), MostSteps) ? track.At(Math.Abs(t)) : null;

    /// <summary>The fewest whole turns of a turning input after which every variable is back, but for whole turns and steady drifts.</summary>
    private (double, double[])? FindCycle()
    {
        if (system.Inputs.Where(i => direction[i] != 0).ToArray() is not [var input] || !system.IsAngle(input))
        {
            return null;
        }

        var turn = Math.Tau / Math.Abs(direction[input]);
        for (var turns = 1; turns <= MostTurnsOfACycle && Forward.Extend(turns * turn, MostStepsExplored); turns++)
        {
            var drift = Reached(turns * turn)!.Values.Select((value, i) => value - start[i]).ToArray();
            var exact = drift
                .Select(
                    (change, i) =>
                        system.Constraints.IsLinear[i] ? change
                        : system.IsAngle(i) ? Math.Tau * Math.Round(change / Math.Tau)
                        : 0
                )
                .ToArray();
            if (drift.Index().All(entry => Math.Abs(entry.Item - exact[entry.Index]) < 10 * Tolerance.Solved * system.Scales[entry.Index]))
            {
                return (turns * turn, exact);
            }
        }

        return null;
    }
}

using Liaison.Algebra;

namespace Liaison.Mechanisms;

/// <summary>
/// All that the inputs can reach, however far from the start, as lines along one input at a time. A formula that is right at its
/// <see cref="Poses"/>, and on each side of its own breaks, is right all over it.
/// </summary>
internal sealed class Domain(Mechanism mechanism)
{
    private const int MostLines = 15;
    private const int PosesALine = 12;
    private const int MostBreaks = 24;

    // The searches for a zero are shared among the lines, but each has a few.
    private const int MostSearches = 64;
    private const int FewestSearches = 16;

    // In scales of the mechanism. Farther out rounding grows, so poses are taken there only beside a break.
    private const double Near = 30;

    // In scales of the input. Two zeros closer than this are one, found twice.
    private const double NarrowestWindow = 1e-5;

    // An irrational share of an interval falls on no remarkable value.
    private const double Unremarkable = 0.4142;

    /// <summary>Spread along each line, and on each side of its change points and of the corners of the relations.</summary>
    public IReadOnlyList<Pose> Poses => field ??= [.. Lines.SelectMany(line => Spread(line).Concat(Around(line, line.OwnCuts)))];

    /// <summary>With several inputs: one line along each, then lines across those, from far out on both sides.</summary>
    private List<Line> Lines
    {
        get
        {
            if (field is null)
            {
                var hub = Hub();
                var first = mechanism.Inputs.Select(input => new Line(hub.Sweep(input))).ToList();
                var across =
                    from line in first
                    from input in mechanism.Inputs
                    where input != line.Sweep.Input
                    from pose in Spread(line).Where((_, i) => i is 1 or PosesALine - 2)
                    let moved = hub.With([(line.Sweep.Input.Symbol, line.ValueOf(pose))])
                    select new Line(moved.Sweep(input));
                field = [.. first, .. across.Take(MostLines - first.Count)];
            }

            return field;
        }
    }

    /// <summary>Poses on each side of every place where one of these formulas breaks.</summary>
    /// <param name="valueOf">The value of a part of a formula at a pose.</param>
    public List<Pose> BesideBreaks(IEnumerable<Expr> formulas, Func<Expr, Pose, double> valueOf)
    {
        var parts = Breaks.Of(formulas).Take(MostBreaks).Select(part => (Func<Pose, double>)(pose => valueOf(part, pose))).ToList();
        IEnumerable<Pose> On(Line line) =>
            line.ZerosOf(parts, Math.Max(FewestSearches, MostSearches / Lines.Count)) is [_, ..] zeros
                ? Around(line, [.. zeros, .. line.OwnCuts])
                : [];
        return parts.Count == 0 ? [] : [.. Lines.SelectMany(On)];
    }

    private static IEnumerable<Pose> Spread(Line line)
    {
        var (start, system) = (line.Sweep.Mechanism.Pose.State.Values, line.Sweep.Mechanism.Motion.System);
        var growing = Enumerable.Range(0, start.Length).Where(i => !system.Constraints.IsInWave[i]).ToList();
        bool IsNear(Pose pose) => growing.TrueForAll(i => Math.Abs(pose.State.Values[i] - start[i]) <= Near * system.Scales[i]);
        var near = line.Stations.FindAll(IsNear);
        return near.Count <= PosesALine ? near : Enumerable.Range(0, PosesALine).Select(i => near[i * (near.Count - 1) / (PosesALine - 1)]);
    }

    /// <summary>A pose just before and just after each cut, short of the next one.</summary>
    private static IEnumerable<Pose> Around(Line line, List<double> cuts)
    {
        if (cuts.Count == 0 || line.Stations.Count == 0)
        {
            return [];
        }

        double[] bounds = [line.ValueOf(line.Stations[0]), .. cuts.Order(), line.ValueOf(line.Stations[^1])];
        var margin = Unremarkable * line.Scale;
        double[] Within(double from, double to) =>
            (from == bounds[0], to == bounds[^1]) switch
            {
                _ when to - from < 2 * line.Scale => [double.Lerp(from, to, Unremarkable)],
                (true, _) => [to - margin],
                (_, true) => [from + margin],
                _ => [from + margin, to - margin],
            };
        return bounds
            .Zip(bounds.Skip(1))
            .Where(piece => piece.Second - piece.First > NarrowestWindow * line.Scale)
            .SelectMany(piece => Within(piece.First, piece.Second))
            .Select(value => line.Sweep.TryAt(value))
            .OfType<Pose>()
            .Where(pose => pose.State is { IsDeadPoint: false, Neighbours: null });
    }

    /// <summary>Where the lines of several inputs meet. Not the start: an input held at zero may make a right formula 0/0.</summary>
    private Mechanism Hub()
    {
        var (inputs, motion) = (mechanism.Inputs, mechanism.Motion);
        double[] Shifted(double shift) =>
            [.. inputs.Select((input, i) => motion.StartOf(input) + (shift * motion.ScaleOf(input) / (1 + (Unremarkable * i))))];
        var beside = ((double[])(inputs.Count > 1 ? [0.1, -0.1, 0.01, -0.01] : []))
            .Select(Shifted)
            .FirstOrDefault(values => motion.TryAt(values) is { IsDeadPoint: false, Neighbours: null });
        return beside is null ? mechanism : mechanism.With(inputs.Zip(beside, (input, value) => (input.Symbol, value)));
    }

    private sealed class Line(Sweep sweep)
    {
        public Sweep Sweep => sweep;

        public double Scale => sweep.Mechanism.Motion.ScaleOf(sweep.Input);

        public List<Pose> Stations { get; } = sweep.Stations();

        /// <summary>Where the motion itself is not smooth, or may leave a branch.</summary>
        public List<double> OwnCuts => field ??= [.. sweep.AllChangePoints, .. ZerosOf(Corners, MostSearches)];

        private List<Func<Pose, double>> Corners =>
            [.. sweep.Mechanism.Motion.Constraints.Corners.Select(corner => (Func<Pose, double>)(pose => pose.Value(corner)))];

        public double ValueOf(Pose pose) => pose[sweep.Input.Symbol];

        /// <summary>The input's values at which any of these functions is zero. Those nearest to the start are sought first.</summary>
        public List<double> ZerosOf(List<Func<Pose, double>> functions, int mostSearches)
        {
            var brackets =
                from function in functions
                from bracket in Zeros.Brackets([.. Stations.Select(function)])
                let ends = (From: ValueOf(Stations[bracket.From]), To: ValueOf(Stations[bracket.To]))
                orderby Math.Abs(ends.From - ValueOf(sweep.Mechanism.Pose))
                select Zeros.Within(value => sweep.TryAt(value) is { } pose ? function(pose) : double.NaN, ends.From, ends.To);
            return [.. brackets.Take(mostSearches).SelectMany(zeros => zeros)];
        }
    }
}

using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;
using MathNet.Numerics.RootFinding;

namespace Liaison.Mechanisms;

/// <summary>Why a motion goes no further.</summary>
internal enum Limit
{
    None,

    /// <summary>The input would have to turn back: two assemblies meet.</summary>
    DeadPoint,

    /// <summary>A point goes to infinity.</summary>
    Asymptote,
}

/// <summary>
/// The curve of assembled poses as the inputs move one way from a pose, by a distance t along a direction. It is followed by
/// pseudo-arclength continuation, with steps that depend on the curve alone, so no result depends on what was asked.
/// </summary>
internal sealed class Continuation
{
    private const double LongestStep = 0.3;

    // Steps that have shrunk to this are at a singular pose, which one leap along the tangent clears.
    private const double SingularStep = 2e-6;
    private const double Leap = 1e-4;
    private const double Infinitely = 1e6;

    // The share of the tangent that is the input's. At a dead point it is zero.
    private const double LeastAdvanceAtCorner = 1e-3;

    private readonly ClosureSystem system;
    private readonly double[] direction;
    private readonly int[] columnOf;
    private readonly int last;
    private readonly List<Node> nodes = [];
    private double step = LongestStep / 3;

    /// <param name="direction">Over all the variables, zero but for inputs.</param>
    public Continuation(ClosureSystem system, double[] start, double[] direction)
    {
        (this.system, this.direction, last) = (system, direction, system.Followers.Length);
        columnOf = [.. start.Select((_, i) => Array.IndexOf(system.Followers, i))];
        nodes.Add(Onward(new(start, 0, AlongInput, ScalesAt(start)), start, 0));
    }

    public Limit Limit { get; private set; }

    /// <summary>How far it has been followed.</summary>
    public double Length => nodes[^1].T;

    public int StepCount => nodes.Count;

    public List<double> ChangePoints { get; } = [];

    /// <summary>The poses at the ends of the steps.</summary>
    public IEnumerable<(double T, double[] Values)> Poses => nodes.Select(node => (node.T, node.Values));

    /// <summary>In place of a tangent, it holds t still while a pose is corrected.</summary>
    private double[] AlongInput => [.. new double[last], 1];

    /// <summary>Follows it up to t, unless it ends before or needs more steps in all than allowed.</summary>
    public bool Extend(double t, int mostSteps)
    {
        while (Length < t && Limit == Limit.None && nodes.Count < mostSteps)
        {
            Advance();
        }

        return Length >= t;
    }

    /// <summary>The pose at a t that has been reached.</summary>
    public double[] At(double t)
    {
        var found = nodes.BinarySearch(nodes[0] with { T = t }, Comparer<Node>.Create((a, b) => a.T.CompareTo(b.T)));
        if (found >= 0)
        {
            return nodes[found].Values;
        }

        var (before, after) = (nodes[~found - 1], nodes[~found]);
        var fraction = (t - before.T) / (after.T - before.T);
        var between = before.Values.Zip(after.Values, (a, b) => a + (fraction * (b - a))).ToArray();
        var (one, other) = (before.Tangent[last], after.Tangent[last]);
        var isSteady = after.IsPastCorner || Math.Min(one, other) > 0.5 * Math.Max(one, other);
        if (isSteady && Correct(before with { Tangent = AlongInput }, between, t) is var (values, _))
        {
            return values;
        }

        // Near a dead point t is a poor parameter, so the search is along the curve.
        var arc = Brent.TryFindRoot(h => (Stride(before, h)?.T ?? after.T) - t, 0, after.Arc, Tolerance.Precision, 100, out var root)
            ? root
            : fraction * after.Arc;
        return Stride(before, arc)?.Values ?? between;
    }

    private void Advance()
    {
        var from = nodes[^1];
        var before = Bordered(from, from.Values);
        var solver = LinearSolutions.Factor(before);
        for (; step > SingularStep; step /= 2)
        {
            if (Stride(from, step) is not var (values, t))
            {
                continue;
            }

            // While the Jacobian changes by less than itself it has not been singular in between, so no branch has been crossed.
            var change = solver.Solve(Bordered(from, values) - before).InfinityNorm();
            if (change < 0.6 && Onward(from, values, t) with { Arc = step } is var reached && !HidesTurningBack(from, reached))
            {
                Accept(from, reached);
                step = Math.Min(LongestStep, step * Math.Min(2, 0.45 / Math.Max(change, Tolerance.Solved)));
                return;
            }
        }

        if (PastCorner(from) is { } turned)
        {
            Accept(from, turned);
            step = LongestStep / 3;
            return;
        }

        // The steps have shrunk onto a singular pose. The motion with continuous velocity goes on along the tangent.
        if (
            Stride(from, Leap) is var (beyond, past)
            && Onward(from, beyond, past) is var next
            && next.Tangent.Zip(from.Tangent, (a, b) => a * b).Sum() > 0.99
        )
        {
            ChangePoints.Add(from.T + (3 * SingularStep * from.Tangent[last] * from.Scales[last]));
            Accept(from, next with { Arc = Leap });
            step = Leap / 4;
        }
        else
        {
            Limit = Limit.DeadPoint;
        }
    }

    /// <summary>Where an absolute value changes sign the velocity may jump, yet the input goes on. Null anywhere else.</summary>
    private Node? PastCorner(Node before)
    {
        var held = before with { Tangent = AlongInput };
        return
            before.Tangent[last] > LeastAdvanceAtCorner
            && system.Constraints.Corners.Count > 0
            && Stride(held, Leap * before.Tangent[last]) is var (values, t)
            && system.Corners(before.Values).Zip(system.Corners(values)).Any(sides => sides.First * sides.Second <= 0)
            ? Onward(held, values, t) with
            {
                Arc = Leap,
                IsPastCorner = true,
            }
            : null;
    }

    /// <summary>Between two close dead points t falls back and rises again, and so advances less than the tangents promise.</summary>
    private bool HidesTurningBack(Node from, Node next) =>
        next.Tangent[last] > 0
        && from.Tangent[last] + next.Tangent[last] > Tolerance.Rounding + (3.5 * (next.T - from.T) / (from.Scales[last] * next.Arc));

    private void Accept(Node from, Node next)
    {
        if (next.Tangent[last] <= 0)
        {
            Node At(double arc) => Stride(from, arc) is var (values, t) ? Onward(from, values, t) with { Arc = arc } : next;
            next = Brent.TryFindRoot(arc => At(arc).Tangent[last], 0, next.Arc, 10 * Tolerance.Rounding, 100, out var turning)
                ? At(turning)
                : from;
            Limit = Limit.DeadPoint;
        }
        else if (
            !(next.T > from.T) || system.Followers.Any(i => !system.IsAngle(i) && Math.Abs(next.Values[i]) > Infinitely * system.Scales[i])
        )
        {
            Limit = Limit.Asymptote;
        }

        if (next.T > from.T)
        {
            nodes.Add(next);
        }
    }

    private (double[] Values, double T)? Stride(Node from, double arc)
    {
        var (values, t) = Moved(from, from.Values, from.T, new DenseVector(from.Tangent) * arc);
        return Correct(from, values, t);
    }

    /// <summary>Newton's method, in the plane square to a node's tangent.</summary>
    private (double[] Values, double T)? Correct(Node from, double[] values, double t)
    {
        for (var (i, previous) = (0, 0.2); i < 10; i++)
        {
            var residuals = system.Residuals(values);
            if (Array.TrueForAll(residuals, residual => Math.Abs(residual) < Tolerance.Precision))
            {
                return (values, t);
            }

            var move = LinearSolutions.Factor(Bordered(from, values)).Solve(new DenseVector([.. residuals, 0]));
            var size = move.InfinityNorm();
            var reach = 1 + values.Select((value, k) => Math.Abs(value) / system.Scales[k]).Max();
            if (!(size < previous))
            {
                return Array.TrueForAll(residuals, residual => Math.Abs(residual) < 10 * Tolerance.Precision * reach) ? (values, t) : null;
            }

            ((values, t), previous) = (Moved(from, values, t, -move), size);
            if (size < Tolerance.Rounding)
            {
                // With more equations than unknowns, Newton's method also settles where they cannot all hold.
                return Array.TrueForAll(residuals, residual => Math.Abs(residual) < Tolerance.Solved * reach) ? (values, t) : null;
            }
        }

        return null;
    }

    private (double[] Values, double T) Moved(Node from, double[] values, double t, Vector<double> move)
    {
        var (moved, advance) = (new double[values.Length], move[last] * from.Scales[last]);
        for (var i = 0; i < moved.Length; i++)
        {
            moved[i] = values[i] + (columnOf[i] < 0 ? advance * direction[i] : move[columnOf[i]] * from.Scales[columnOf[i]]);
        }

        return (moved, t + advance);
    }

    /// <summary>The Jacobian in the followers and t, in a node's scales, over that node's tangent.</summary>
    private DenseMatrix Bordered(Node node, double[] values)
    {
        var (matrix, slopes, cells) = (new DenseMatrix(system.RowCount + 1, last + 1), system.Slopes(values), system.Constraints.Cells);
        for (var i = 0; i < cells.Length; i++)
        {
            var (row, variable) = cells[i];
            var column = columnOf[variable] < 0 ? last : columnOf[variable];
            matrix.At(row, column, matrix.At(row, column) + (slopes[i] * node.Scales[column] * (column == last ? direction[variable] : 1)));
        }

        matrix.SetRow(system.RowCount, node.Tangent);
        return matrix;
    }

    /// <summary>The node at a pose, with the tangent that carries on from the node before.</summary>
    private Node Onward(Node from, double[] values, double t)
    {
        var unit = new DenseVector(system.RowCount + 1) { [system.RowCount] = 1 };
        var (tangent, scales) = (LinearSolutions.Factor(Bordered(from, values)).Solve(unit), ScalesAt(values));
        tangent.MapIndexedInplace((i, component) => component * from.Scales[i] / scales[i]);
        return new(values, t, [.. tangent.Normalize(2)], scales);
    }

    private double[] ScalesAt(double[] values) =>
        [
            .. system.Followers.Select(i => system.ScaleAt(i, values)),
            1 / system.Inputs.Max(i => Math.Abs(direction[i]) / system.ScaleAt(i, values)),
        ];

    /// <param name="Tangent">Of unit length, over the followers and then t, each in its scale.</param>
    private sealed record Node(double[] Values, double T, double[] Tangent, double[] Scales)
    {
        /// <summary>The length of the step that led here.</summary>
        public double Arc { get; init; }

        public bool IsPastCorner { get; init; }
    }
}

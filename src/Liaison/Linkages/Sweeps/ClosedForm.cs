using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>
/// Solves a mechanism's loops one after another by formulas, on the branch of its current pose. A dyad closes one loop with two
/// unknowns: two angles (RRR), an angle and a length (RRT, RTR), or two lengths (TRT, RTT). Derivatives are taken along one input.
/// </summary>
internal sealed class ClosedForm
{
    /// <summary>The step at which <see cref="Margin"/> must be sampled, in the input's scale.</summary>
    public const double SurveyStep = Math.Tau / 360;

    private readonly Mechanism mechanism;
    private readonly HashSet<Symbol> unknown;
    private readonly HashSet<Symbol> solvedAngles = [];
    private readonly SweptNumber step;

    private ClosedForm(Mechanism mechanism, Parameter input)
    {
        (this.mechanism, Poses, step) = (mechanism, new(mechanism), SurveyStep * mechanism.Motion.ScaleOf(input));
        unknown = [.. mechanism.Variables.Select(variable => variable.Symbol).Where(letter => !mechanism.IsInput(letter))];
        foreach (var letter in mechanism.Inputs.Select(given => given.Symbol))
        {
            var isSwept = letter.Equals(input.Symbol);
            Poses.Set(letter, isSwept ? Poses.Circuit.Feed(letter) : Poses.Circuit.Parameter(letter));
            Poses.Set(letter.Rate, isSwept ? 1 : 0);
            Poses.Set(letter.Derived(2), 0);
        }

        Poses.Set(input.Symbol, new SweptVector(Poses.Circuit.Feed(InputFeeder.Cosine), Poses.Circuit.Feed(InputFeeder.Sine)));
    }

    public SweptPose Poses { get; }

    /// <summary>
    /// Positive where no dyad is within two survey steps of a singular pose, so that none can have changed branch since the step
    /// before. Not a number where a dyad cannot be assembled.
    /// </summary>
    public SweptNumber Margin { get; private set; } = 1;

    /// <summary>
    /// The angles that were solved for, with their values at the current pose. Each is fed a rough value, to count its turns.
    /// </summary>
    public List<(Symbol Letter, double Start)> Angles { get; } = [];

    /// <summary>The input acts on the points through its cosine and sine alone, so that they are back after a turn.</summary>
    public bool IsPeriodic { get; private set; }

    /// <summary>Null when the formulas do not cover the mechanism, or when its current pose is on no one branch.</summary>
    public static ClosedForm? Find(Mechanism mechanism, Parameter input)
    {
        var form = new ClosedForm(mechanism, input);
        return Plane.Find(mechanism) is not null && form.Solve(input.Symbol) ? form : null;
    }

    public bool IsSolvedAngle(Symbol letter) => solvedAngles.Contains(letter);

    private bool Solve(Symbol input)
    {
        // The linear equations go first, each removing a variable.
        var loops = mechanism.PointLoops.Where(loop => loop.Equations.Length > 0).ToList();
        if (!mechanism.Motion.Constraints.Rows.Where(row => row.Kind != ConstraintKind.Length).All(Eliminate))
        {
            return false;
        }

        while (loops.FindIndex(Close) is >= 0 and var closed)
        {
            loops.RemoveAt(closed);
        }

        if (loops.Count > 0 || unknown.Count > 0)
        {
            return false;
        }

        static IEnumerable<Symbol> Feeds(IEnumerable<SweptNumber> numbers) =>
            Circuit
                .Needed(numbers.Select(number => number.Node).OfType<Node>())
                .Where(node => node.Operation == Operation.Feed)
                .Select(node => node.Letter);
        var places = mechanism
            .Placings.Keys.Select(point => Poses.Point(point))
            .Concat(mechanism.Bodies.Select(body => Poses.Value(body.Basis[Poses.Plane.Axes.Up])));
        IsPeriodic =
            mechanism.ParameterOf(input).IsAngle
            && !Feeds(places.SelectMany(place => (SweptNumber[])[place.X, place.Y])).Except([InputFeeder.Cosine, InputFeeder.Sine]).Any();

        // Counting an angle's turns needs the survey, so the survey cannot need them.
        return !Feeds([Margin]).Any(IsSolvedAngle);
    }

    private bool Eliminate(Constraint row)
    {
        var turns = row.Kind == ConstraintKind.Turns ? (int)Math.Round(mechanism.Pose.Value(row.Residual) / Math.Tau) : 0;
        return Poses.Resolve(row.Residual - (2 * turns * Scalar.Pi)) is var equation && (equation.IsZero || Define(equation));
    }

    /// <summary>Solves an equation for the last of its unknowns in which it is linear.</summary>
    private bool Define(Scalar equation)
    {
        if (
            equation.Symbols.Where(letter => unknown.Contains(letter) && equation.Partial(letter).IsConstant).MaxBy(mechanism.IndexOf)
            is not { } variable
        )
        {
            return false;
        }

        Poses.Define(variable, -equation.Substitute(variable, 0) / equation.Partial(variable));
        return unknown.Remove(variable);
    }

    private bool Close(PointLoop loop)
    {
        var parts = loop
            .Sum.Parts.Select(part => (part.Direction, Amount: Poses.Resolve(part.Amount), Own: Vector.Along(part.Direction, part.Amount)))
            .ToList();
        var sorted = parts.ToLookup(part => UnknownAngle(part.Direction.Basis).Key);
        var (still, lengths) = (((Scalar)0).Key, parts.SelectMany(part => part.Amount.Symbols).Where(unknown.Contains).Distinct().ToList());
        var turning = sorted.Where(same => same.Key != still).ToList();
        if (turning.Count + lengths.Count != 2 || parts.Exists(part => part.Direction.Axis == Poses.Plane.Axis))
        {
            return false;
        }

        Vector Sum(string key, Func<Scalar, Scalar> amount) =>
            Vector.Sum(sorted[key].Select(part => Vector.Along(part.Direction, amount(part.Amount))));
        var slides = lengths.ConvertAll(length =>
            sorted
                .Select(same => (same.Key, Along: Sum(same.Key, amount => amount.Partial(length))))
                .Where(slide => slide.Along.Parts.Count > 0)
                .ToList()
        );
        var inAngles = turning.ConvertAll(same => UnknownAngle(same.First().Direction.Basis));
        if (
            !slides.TrueForAll(slide => slide is [var only] && only.Along.Parts.All(part => part.Amount.IsConstant))
            || !AreIndependent(inAngles, lengths)
        )
        {
            return false;
        }

        // The Jacobian's columns: a vector that turns moves square to itself, and a length moves along its guide.
        Vector[] columns =
        [
            .. turning.Select(same => Vector.Sum(same.Select(part => part.Own))),
            .. slides.Select(slide => slide[0].Along),
        ];
        var (determinant, floor) = (Determinant(columns, turning.Count), Tolerance.Same * Math.Pow(mechanism.Motion.Size, turning.Count));
        if (!(Math.Abs(determinant) > floor))
        {
            return false;
        }

        // With its unknown angles and lengths at zero, the loop shows its parts as they are in their own links.
        List<Symbol> found = [.. turning.Select(same => NewAngle(same.First().Direction.Basis)).ToList(), .. lengths];
        lengths.ForEach(length => Poses.Set(length, 0));
        SweptVector Part(string key) => Poses.Value(Sum(key, amount => amount));
        var (gap, branch) = (-Part(still), Math.Sign(determinant));
        SweptVector[] links =
        [
            .. turning.Select(same => Part(same.Key)),
            .. columns.Skip(turning.Count).Select(guide => Poses.Value(guide)),
        ];
        SolveDyad(found, gap, links, turning.Count, guideTurns: slides is [[var guide]] && guide.Key != still, branch);

        unknown.ExceptWith(lengths);
        SweptVector Column(int i, int order) => i < turning.Count ? Poses.Value(columns[i], order).Left : Poses.Value(columns[i], order);
        Differentiate(loop, found, Column(0, 0), Column(1, 0));
        var slope = Column(0, 1).Cross(Column(1, 0)) + Column(0, 0).Cross(Column(1, 1));
        Margin = SweptNumber.Min(Margin, (branch * Column(0, 0).Cross(Column(1, 0))) - (2 * step * SweptNumber.Abs(slope)) - floor);
        foreach (var (angle, basis) in found.Zip(turning, (angle, same) => (angle, same.First().Direction.Basis)))
        {
            Poses.Set(angle, Dyads.Angle(Poses.Value(basis[Poses.Plane.Axes.Across]), Poses.Circuit.Feed(angle)));
        }

        return true;
    }

    /// <summary>Of a loop's Jacobian at the file's pose. Its sign is the branch.</summary>
    /// <param name="turning">How many of the columns, the first ones, are vectors that turn.</param>
    private double Determinant(Vector[] columns, int turning)
    {
        var normal = mechanism.Pose.Value(Poses.Plane.Normal);
        Vector3 Moved(int i) => i < turning ? normal.Cross(mechanism.Pose.Value(columns[i])) : mechanism.Pose.Value(columns[i]);
        return Moved(0).Cross(Moved(1)).Dot(normal);
    }

    /// <summary>Sets two unknowns, angles first, so that their two parts fill a gap.</summary>
    private void SolveDyad(List<Symbol> found, SweptVector gap, SweptVector[] parts, int angles, bool guideTurns, int branch)
    {
        switch (angles)
        {
            case 2:
                var (first, second) = Dyads.TwoAngles(gap, parts[0], parts[1], branch);
                Poses.Set(found[0], first);
                Poses.Set(found[1], second);
                break;
            case 1:
                var (rotor, travel) = guideTurns
                    ? Dyads.TurningGuide(gap, parts[0], parts[1], branch)
                    : Dyads.KnownGuide(gap, parts[0], parts[1], branch);
                Poses.Set(found[0], rotor);
                Poses.Set(found[1], travel);
                break;
            default:
                var (one, other) = Dyads.Split(gap, parts[0], parts[1]);
                Poses.Set(found[0], one);
                Poses.Set(found[1], other);
                break;
        }
    }

    /// <summary>
    /// The derived loop is linear in the unknown rates: it is what it would be without them, plus the Jacobian's columns.
    /// </summary>
    private void Differentiate(PointLoop loop, List<Symbol> found, SweptVector first, SweptVector second)
    {
        foreach (var order in (int[])[1, 2])
        {
            found.ForEach(letter => Poses.Set(letter.Derived(order), 0));
            var (one, other) = Dyads.Split(-Poses.Value(loop.Sum, order), first, second);
            Poses.Set(found[0].Derived(order), one);
            Poses.Set(found[1].Derived(order), other);
        }
    }

    /// <summary>What is still unknown of a basis's angle. Vectors for which it is the same turn together.</summary>
    private Scalar UnknownAngle(Basis basis) =>
        Poses.Resolve(Poses.AngleOf(basis)) is var angle ? angle - angle.Substitute(letter => unknown.Contains(letter) ? 0 : null) : 0;

    /// <summary>Each angle is linear in its unknowns, and can take any value whatever the other's.</summary>
    private bool AreIndependent(List<Scalar> angles, List<Symbol> lengths)
    {
        var letters = angles.SelectMany(angle => angle.Symbols).Where(unknown.Contains).Distinct().ToList();
        return !letters.Intersect(lengths).Any()
            && angles.TrueForAll(angle => letters.TrueForAll(letter => angle.Partial(letter).IsConstant))
            && (angles is not [var one, var other] || !(one / other).IsConstant);
    }

    /// <summary>Takes a basis's angle from the ground as the unknown, in place of one of the file's, which may be relative.</summary>
    private Symbol NewAngle(Basis basis)
    {
        var angle = Symbol.Variable($"∠{Angles.Count}");
        solvedAngles.Add(angle);
        Angles.Add((angle, mechanism.Pose.Value(Poses.AngleOf(basis))));
        Define(Poses.Resolve(Poses.AngleOf(basis)) - Scalar.Of(angle));
        Poses.Set(angle, SweptVector.UnitX);
        return angle;
    }
}

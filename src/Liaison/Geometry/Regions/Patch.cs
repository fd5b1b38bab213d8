using Liaison.Algebra;
using MathNet.Numerics.Integration;

namespace Liaison.Geometry;

/// <summary>A coordinate that runs between two bounds, or that is fixed. Either may depend on the other coordinates.</summary>
/// <param name="Scale">The length covered by one unit of it: 1, |r|, or |r sin ψ|.</param>
/// <param name="Along">The way that a point moves as it grows.</param>
internal sealed record Coordinate(Symbol Letter, Scalar From, Scalar? To, Scalar Scale, Vector Along)
{
    /// <summary>−1 when the surface on which it is fixed has its outside against <c>Along</c>, as a negative radius has.</summary>
    public int Facing { get; init; } = 1;
}

/// <summary>A line, a surface or a volume, given by the bounds of three coordinates.</summary>
internal sealed class Patch
{
    // Two orders of quadrature that differ by more than this have met an integral with no finite value.
    private const double Converged = 2e-4;

    private readonly Basis frame;

    /// <param name="position">From the origin of the whole region, in these coordinates.</param>
    /// <param name="scope">With the coordinates and their unit vectors.</param>
    public Patch(IReadOnlyList<Coordinate> coordinates, Vector position, Basis frame, Scope scope)
    {
        (Coordinates, Whole, this.frame, Scope) = (coordinates, coordinates, frame, scope);
        var left = coordinates
            .Where(coordinate => coordinate.To is not null)
            .Select(coordinate =>
                coordinate with
                {
                    From = Fixed(coordinate.From),
                    To = Fixed(coordinate.To!),
                    Scale = Fixed(coordinate.Scale),
                }
            )
            .ToList();
        var running = new List<Coordinate>();
        while (left.Find(inner => !left.Exists(other => other.From.Holds(inner.Letter) || other.To!.Holds(inner.Letter))) is { } next)
        {
            running.Add(next);
            left.Remove(next);
        }

        var held = coordinates.Where(coordinate => coordinate.To is null).ToList();
        if (left.Count > 0 || held.Exists(one => held.Exists(other => one.From.Holds(other.Letter))))
        {
            throw new LiaisonException("region-circular");
        }

        Running = running.Count > 0 ? running : throw new LiaisonException("region-no-range");
        Position = Flat(position);

        // A fixed coordinate that follows the others tilts the element, and so stretches it.
        Scalar Slope(Coordinate tied, Coordinate free) => Fixed(tied.Scale) * tied.From.Partial(free.Letter) / free.Scale;
        var stretch = Scalar.Sqrt(1 + Scalar.Sum(held.SelectMany(tied => running.Select(free => Slope(tied, free).Pow(2)))));
        Element = running.Aggregate(stretch, (product, coordinate) => product * coordinate.Scale);
        Normal = held is [var only]
            ? only.Facing * (only.Along - Vector.Sum(running.Select(free => Slope(only, free) * free.Along))) / stretch
            : null;
    }

    /// <summary>All three, in the order of their system.</summary>
    public IReadOnlyList<Coordinate> Coordinates { get; }

    /// <summary>The coordinates of the part as it was written, when this patch is one <see cref="Side"/> of it.</summary>
    public IReadOnlyList<Coordinate> Whole { get; init; }

    /// <summary>The three coordinates of the running point, in those that run.</summary>
    public Scalar[] Values => [.. Coordinates.Select(coordinate => Fixed(Scalar.Of(coordinate.Letter)))];

    public bool IsSpherical => Coordinates[2].Letter.Name == "psi";

    /// <summary>True where r or sin ψ is negative.</summary>
    public bool IsAcrossAxis => Coordinates.Any(coordinate => coordinate.Facing < 0);

    /// <summary>The coordinates that run, in the order of integration: the innermost first.</summary>
    public IReadOnlyList<Coordinate> Running { get; }

    /// <summary>The distance from the z axis, in cylindrical and spherical coordinates.</summary>
    public Scalar? Radius => Coordinates[1].Letter.Name == "theta" ? Fixed(Coordinates[1].Scale) : null;

    /// <summary>What multiplies their differentials to make dl, dS or dV.</summary>
    public Scalar Element { get; }

    public Vector Position { get; }

    /// <summary>Of a surface, toward greater values of its fixed coordinate; away from the axis when that is a negative r or ψ.</summary>
    public Vector? Normal { get; }

    public Scope Scope { get; }

    /// <summary>The coordinates whose names the file also declares.</summary>
    public IReadOnlyList<string> Taken { get; init; } = [];

    /// <summary>−1 for a part that is taken away.</summary>
    public int Sign { get; init; } = 1;

    public Expr Differentials =>
        new Notation(
            string.Join(' ', Running.Select((_, i) => $"d#{i}")),
            string.Join(@"\,", Running.Select((_, i) => $@"\mathrm{{d}}#{i}")),
            Binding.Product,
            [.. Running.Select(coordinate => coordinate.Letter.ToExpr())]
        );

    /// <summary>A letter's place among the coordinates; −1 for any other letter.</summary>
    public int IndexOf(Symbol letter)
    {
        var index = Coordinates.Count - 1;
        while (index >= 0 && !Coordinates[index].Letter.Equals(letter))
        {
            index--;
        }

        return index;
    }

    /// <summary>
    /// True when a field on a negative radius would be another, were the same points given a positive one. So it is of k r and of er:
    /// their author may have meant either.
    /// </summary>
    public bool IsAmbiguous(Vector field)
    {
        var (radius, angle) = (Coordinates[0].Letter, Coordinates[IsSpherical ? 2 : 1].Letter);
        Scalar? Opposite(Symbol letter) =>
            letter.Equals(radius) ? -Scalar.Of(radius)
            : letter.Equals(angle) ? Scalar.Of(angle) + Scalar.Pi
            : null;
        return radius.Sign < 0 && field.Components(frame).Any(part => !Fixed(part.Substitute(Opposite) - part).IsZero);
    }

    /// <summary>A field over the patch, in the running coordinates and on axes that do not turn with them.</summary>
    public Vector Flat(Vector field) =>
        Vector
            .Sum(
                field
                    .Parts.Select(part => Vector.Along(part.Direction, part.Amount))
                    .Select(part => part.Parts[0].Direction.Basis.Name.StartsWith('(') ? part.In(frame) : part)
            )
            .Map(Fixed);

    /// <summary>The integral of a field, and the same after each coordinate is done. Null when it has no closed form here.</summary>
    /// <param name="show">Writes a stage; a scalar field is carried along an axis, and shown without it.</param>
    public (Vector Value, List<Expr> Stages)? Integrate(Vector field, Func<Vector, Expr> show)
    {
        var (value, stages) = (Element * Flat(field), new List<Expr>());
        foreach (var (i, coordinate) in Running.Index())
        {
            stages.Add(Written(show(value), i));
            var parts = value
                .Parts.Select(part =>
                    (part.Direction, Amount: Integral.Between(part.Amount, coordinate.Letter, coordinate.From, coordinate.To!))
                )
                .ToList();
            if (parts.Exists(part => part.Amount is null))
            {
                return null;
            }

            value = Vector.Sum(parts.Select(part => Vector.Along(part.Direction, part.Amount!)));
        }

        return (value, stages);
    }

    /// <summary>An integrand under the integral signs of the coordinates that are left.</summary>
    public Expr Written(Expr integrand, int done = 0) =>
        Running
            .Skip(done)
            .Aggregate(integrand, (inner, coordinate) =>
                new Notation(
                    "∫[#0..#1] #2 d#3",
                    inner.IsOne ? @"\int_{#0}^{#1} \mathrm{d}#3" : @"\int_{#0}^{#1} #2\,\mathrm{d}#3",
                    Binding.Product,
                    coordinate.From,
                    coordinate.To!,
                    inner is Sum ? new Product([inner]) : inner,
                    coordinate.Letter.ToExpr()
                )
            );

    /// <summary>The integral in numbers, by Gauss's rule. It is refused when two orders of the rule disagree.</summary>
    public Vector3 Quadrature(Vector field, Func<Symbol, double> valueOf)
    {
        var components = (Element * Flat(field)).Components(frame.Ground);
        var order = Running.Count switch
        {
            1 => 256,
            2 => 64,
            _ => 20,
        };
        (Vector3 Sum, double Size) Sum(int points)
        {
            // The change of variable crowds the points toward the bounds, where a square root is steep.
            var rule = new GaussLegendreRule(0, Math.PI, points);
            var nodes = Enumerable
                .Range(0, points)
                .Select(i => ((1 - Math.Cos(rule.GetAbscissa(i))) / 2, rule.GetWeight(i) * Math.Sin(rule.GetAbscissa(i)) / 2))
                .ToArray();
            var (sum, size) = (Vector3.Zero, 0.0);
            Visit(
                components,
                _ => nodes,
                valueOf,
                (values, weight) =>
                {
                    var term = weight * new Vector3(values[0], values[1], values[2]);
                    (sum, size) = (sum + term, size + term.Length);
                }
            );
            return (sum, size);
        }

        var (fine, coarse) = (Sum(order), Sum((3 * order / 4) + 1));
        return (fine.Sum - coarse.Sum).Length <= Converged * fine.Size ? fine.Sum : throw new LiaisonException("region-diverges");
    }

    /// <summary>Evaluates scalars over a grid, each node being a fraction of a coordinate's range, with its weight.</summary>
    /// <param name="nodesOf">The nodes for each running coordinate, by its index.</param>
    public void Visit(
        IReadOnlyList<Scalar> scalars,
        Func<int, (double At, double Weight)[]> nodesOf,
        Func<Symbol, double> valueOf,
        Action<double[], double> visit
    )
    {
        Symbol[] letters =
        [
            .. Running
                .Select(coordinate => coordinate.Letter)
                .Union(
                    scalars
                        .Concat(Running.SelectMany(coordinate => (Scalar[])[coordinate.From, coordinate.To!]))
                        .SelectMany(scalar => scalar.Symbols)
                ),
        ];
        var values = letters.Select((letter, i) => i < Running.Count ? 0 : valueOf(letter)).ToArray();
        var (tape, bounds) = (
            new Tape(letters, scalars),
            Running.Select(coordinate => new Tape(letters, [coordinate.From, coordinate.To!])).ToArray()
        );
        void Run(int level, double weight)
        {
            if (level < 0)
            {
                visit(tape.Evaluate(values), weight);
                return;
            }

            var ends = bounds[level].Evaluate(values);
            foreach (var (at, share) in nodesOf(level))
            {
                values[level] = ends[0] + (at * (ends[1] - ends[0]));
                Run(level - 1, weight * share * (ends[1] - ends[0]));
            }
        }

        Run(Running.Count - 1, 1);
    }

    private Scalar Fixed(Scalar value) =>
        value.Substitute(letter => IndexOf(letter) is >= 0 and var i && Coordinates[i].To is null ? Coordinates[i].From : null);
}

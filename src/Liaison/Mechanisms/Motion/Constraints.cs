using Liaison.Algebra;

namespace Liaison.Mechanisms;

internal enum ConstraintKind
{
    /// <summary>A projection of a loop of points.</summary>
    Length,

    /// <summary>A dot product of unit vectors.</summary>
    Cosine,

    /// <summary>A sum of angles, which may be any whole number of turns.</summary>
    Turns,
    Relation,
}

/// <summary>An expression that is zero at every assembled pose.</summary>
internal sealed record Constraint(Scalar Residual, ConstraintKind Kind, Phrase Origin, Place Place);

/// <summary>All that ties a mechanism's variables together, laid out for numeric work. It holds no values.</summary>
internal sealed class Constraints
{
    private readonly Symbol[] variables;
    private readonly Symbol[] constants;

    // Null when the Jacobian is found in numbers, which is slower at each pose.
    private readonly Tape? slopes;

    public Constraints(Mechanism mechanism)
    {
        variables = [.. mechanism.Variables.Select(variable => variable.Symbol)];
        constants = [.. mechanism.Constants.Select(constant => constant.Symbol)];
        Rows =
        [
            .. mechanism.PointLoops.SelectMany(loop =>
                loop.Equations.Select(equation => new Constraint(
                    equation,
                    ConstraintKind.Length,
                    new("the-loop", loop.Name),
                    loop.Legs.Select(leg => leg.Place!).MaxBy(place => place.Line)!
                ))
            ),
            .. mechanism.AngularLoops.SelectMany(Of),
            .. mechanism.Relations.Select(relation => new Constraint(
                relation.Left - relation.Right,
                ConstraintKind.Relation,
                new("the-relation", relation),
                relation.Place
            )),
        ];
        Letters = [.. Rows.SelectMany(row => row.Residual.Symbols)];
        Residuals = new([.. variables, .. constants], Rows.Select(row => row.Residual));
        Cells =
        [
            .. Rows.SelectMany(
                (row, i) => row.Residual.Symbols.Where(letter => letter.IsVariable).Select(letter => (i, Array.IndexOf(variables, letter)))
            ),
        ];
        var partials = Rows.Any(row => IsNested(row.Residual))
            ? null
            : Array.ConvertAll(Cells, cell => Rows[cell.Row].Residual.Partial(variables[cell.Column]));
        slopes = partials is null ? null : new([.. variables, .. constants], partials);
        var inWaves = Rows.SelectMany(row => row.Residual.Atoms.OfType<Wave>()).SelectMany(wave => wave.Symbols).ToHashSet();
        var nonlinear = Rows.SelectMany(row => NonlinearIn(row.Residual)).ToHashSet();
        Corners = [.. Rows.SelectMany(row => CornersOf(row.Residual)).DistinctBy(corner => corner.Key)];
        IsInWave = Array.ConvertAll(variables, inWaves.Contains);
        IsLinear = Array.ConvertAll(variables, variable => !nonlinear.Contains(variable));
    }

    public IReadOnlyList<Constraint> Rows { get; }

    public HashSet<Symbol> Letters { get; }

    /// <summary>Takes the variables, then the constants.</summary>
    public Tape Residuals { get; }

    /// <summary>The entries of the Jacobian that are not always zero.</summary>
    public (int Row, int Column)[] Cells { get; }

    /// <summary>What stands under an absolute value. Where it is zero the motion may turn a corner, as a cam's follower does.</summary>
    public IReadOnlyList<Scalar> Corners { get; }

    public Tape CornerValues => field ??= new([.. variables, .. constants], Corners);

    /// <summary>For each variable: it stands in a sine or a cosine.</summary>
    public bool[] IsInWave { get; }

    /// <summary>For each variable: it has only constant coefficients, so it may grow without changing the geometry.</summary>
    public bool[] IsLinear { get; }

    /// <summary>The Jacobian at its <see cref="Cells"/>, given the variables, then the constants.</summary>
    public double[] Slopes(double[] letters)
    {
        if (slopes is not null)
        {
            return slopes.Evaluate(letters);
        }

        var columns = variables.Select((_, moved) => Residuals.Differentiate(letters, [.. new double[moved], 1])).ToList();
        return Array.ConvertAll(Cells, cell => columns[cell.Column][cell.Row].First);
    }

    /// <summary>The second time derivatives, without their terms in the variables' accelerations.</summary>
    public double[] Curvatures(double[] letters, double[] rates) =>
        Array.ConvertAll(Residuals.Differentiate(letters, rates), jet => jet.Second);

    /// <summary>A function within a function, or several roots: in letters, the derivative of those can be huge.</summary>
    private static bool IsNested(Scalar residual)
    {
        static IEnumerable<Atom> Calls(Scalar value) => value.Atoms.Where(atom => atom.Arguments.Any(argument => !argument.IsConstant));
        return Calls(residual).Any(call => call.Arguments.SelectMany(Calls).Any()) || Calls(residual).Count(call => call is not Wave) > 2;
    }

    /// <summary>The letters that stand in a function, a power, a product of variables, or a fraction whose denominator varies.</summary>
    private static IEnumerable<Symbol> NonlinearIn(Scalar residual) =>
        residual.Denominator.Any(factor => !Scalar.Of(factor.Base).IsConstant)
            ? residual.Symbols
            : residual
                .Numerator.Terms.Select(term => term.Monomial.Where(atom => atom.Symbols.Any(letter => letter.IsVariable)))
                .Where(varying => varying.Powers is not [(Symbol, 1)])
                .SelectMany(varying => varying.Powers.SelectMany(power => power.Atom.Symbols));

    private static IEnumerable<Scalar> CornersOf(Scalar value) =>
        value
            .Atoms.SelectMany(atom => atom.Arguments.SelectMany(CornersOf).Concat(atom is Opaque { Function: "abs" } ? atom.Arguments : []))
            .Where(corner => !corner.IsConstant);

    private static IEnumerable<Constraint> Of(AngularLoop loop)
    {
        var origin = new Phrase("the-angular-loop", loop.Name);
        IEnumerable<Constraint> rows = loop.AngleSum is { } sum
            ? [new(sum, ConstraintKind.Turns, origin, loop.Place)]
            : loop.DotProducts(0, loop.Turns.Count / 2)
                .Select(product => new Constraint(product.OneWay - product.OtherWay, ConstraintKind.Cosine, origin, loop.Place));
        return rows.Where(row => !row.Residual.IsZero);
    }
}

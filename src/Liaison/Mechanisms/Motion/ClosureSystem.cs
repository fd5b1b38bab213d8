using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Liaison.Mechanisms;

/// <summary>The constraints with the constants' values put in, scaled so that a change of 1 is large for every row and variable.</summary>
internal sealed class ClosureSystem
{
    // A slope this small, against the swing of its row, is taken for a dwell.
    private const double Flat = 1e-3;

    private readonly double[] constants;
    private readonly double[] rowScales;
    private readonly bool[] isAngle;

    public ClosureSystem(Mechanism mechanism, Constraints constraints)
    {
        Constraints = constraints;
        constants = [.. mechanism.Constants.Select(constant => constant.Value)];
        Rough = [.. mechanism.Variables.Select(variable => variable.Value)];
        Inputs = [.. mechanism.Inputs.Select(input => mechanism.Variables.Index().First(entry => entry.Item.Name == input.Name).Index)];
        Followers = [.. Enumerable.Range(0, Rough.Length).Except(Inputs)];
        isAngle = [.. mechanism.Variables.Select((variable, i) => variable.IsAngle || constraints.IsInWave[i])];
        Size = mechanism
            .Points.Legs.SelectMany(leg => leg.Vector.Parts)
            .Select(part => Math.Abs(part.Amount.Evaluate(letter => mechanism.ParameterOf(letter).Value)))
            .Where(length => length > 0 && double.IsFinite(length))
            .DefaultIfEmpty(1)
            .Max();
        Scales = [.. isAngle.Select(angle => angle ? 1 : Size)];
        rowScales = [.. constraints.Rows.Select(row => row.Kind == ConstraintKind.Length ? Size : 1)];
        ScaleRelations();
    }

    public Constraints Constraints { get; }

    /// <summary>The file's starting values.</summary>
    public double[] Rough { get; }

    /// <summary>The places of the inputs among the variables.</summary>
    public int[] Inputs { get; }

    /// <summary>The places of the other variables.</summary>
    public int[] Followers { get; }

    /// <summary>The longest of the file's vectors.</summary>
    public double Size { get; }

    public double[] Scales { get; }

    public int RowCount => rowScales.Length;

    public bool IsAngle(int variable) => isAngle[variable];

    /// <summary>A length, or a screw's angle, that has grown is measured against itself, so that going far takes few steps.</summary>
    public double ScaleAt(int variable, double[] values) =>
        isAngle[variable] && !Constraints.IsLinear[variable] ? Scales[variable] : Math.Max(Scales[variable], Math.Abs(values[variable]));

    public double[] Residuals(double[] values)
    {
        var residuals = Constraints.Residuals.Evaluate([.. values, .. constants]);
        for (var i = 0; i < residuals.Length; i++)
        {
            residuals[i] =
                (Constraints.Rows[i].Kind == ConstraintKind.Turns ? Math.IEEERemainder(residuals[i], Math.Tau) : residuals[i])
                / rowScales[i];
        }

        return residuals;
    }

    /// <summary>The values of <see cref="Constraints.Corners"/>.</summary>
    public double[] Corners(double[] values) => Constraints.CornerValues.Evaluate([.. values, .. constants]);

    /// <summary>The Jacobian's entries, at <see cref="Constraints.Cells"/>. Its columns are not scaled.</summary>
    public double[] Slopes(double[] values)
    {
        var slopes = Constraints.Slopes([.. values, .. constants]);
        for (var i = 0; i < slopes.Length; i++)
        {
            slopes[i] /= rowScales[Constraints.Cells[i].Row];
        }

        return slopes;
    }

    /// <summary>Some columns of the Jacobian, scaled; null when there is no row or no column.</summary>
    public Matrix<double>? Jacobian(double[] values, int[] columns)
    {
        if (RowCount == 0 || columns.Length == 0)
        {
            return null;
        }

        var (matrix, slopes) = (new DenseMatrix(RowCount, columns.Length), Slopes(values));
        foreach (var (i, (row, variable)) in Constraints.Cells.Index())
        {
            if (Array.IndexOf(columns, variable) is >= 0 and var column)
            {
                matrix.At(row, column, slopes[i] * Scales[variable]);
            }
        }

        return matrix;
    }

    /// <summary>That of some columns of the Jacobian.</summary>
    public int Rank(double[] values, int[] columns) =>
        Subspace.Of(columns.Length, Jacobian(values, columns)?.ToRowArrays() ?? [], Tolerance.Same).Dimension;

    /// <summary>All the variables' rates and accelerations, from the inputs'.</summary>
    public (double[] Rates, double[] Accelerations) Rates(double[] values, double[] inputRates, double[] inputAccelerations)
    {
        var (slopes, solver) = (Slopes(values), Jacobian(values, Followers) is { } jacobian ? LinearSolutions.Factor(jacobian) : null);
        double[] Follow(double[] given, double[] extra)
        {
            var all = new double[values.Length];
            foreach (var (i, input) in Inputs.Index())
            {
                all[input] = given[i];
            }

            foreach (var (i, (row, variable)) in Constraints.Cells.Index())
            {
                extra[row] += slopes[i] * all[variable];
            }

            foreach (var (i, solved) in solver?.Solve(new DenseVector(extra)).Index() ?? [])
            {
                all[Followers[i]] = -solved * Scales[Followers[i]];
            }

            return all;
        }

        var rates = Follow(inputRates, new double[RowCount]);
        return (
            rates,
            Follow(
                inputAccelerations,
                [.. Constraints.Curvatures([.. values, .. constants], rates).Select((term, i) => term / rowScales[i])]
            )
        );
    }

    /// <summary>
    /// A variable that stands only in relations, such as a screw's angle or a motor's, takes its scale from the variables that it
    /// drives. A hundred turns of it then cost no more steps than the motion that they cause.
    /// </summary>
    private void ScaleRelations()
    {
        var cells = Constraints
            .Cells.Zip(Constraints.Slopes([.. Rough, .. constants]), (cell, slope) => (cell.Row, cell.Column, Slope: Math.Abs(slope)))
            .Where(cell => cell.Slope > 0 && double.IsFinite(cell.Slope))
            .ToLookup(cell => Constraints.Rows[cell.Row].Kind == ConstraintKind.Relation);
        var scaled = cells[false]
            .Select(cell => cell.Column)
            .Concat(Enumerable.Range(0, Rough.Length).Where(i => !Constraints.IsLinear[i]))
            .ToHashSet();
        var rows = cells[true].GroupBy(cell => cell.Row).ToList();
        while (rows.Count > 0)
        {
            var row = rows.Find(candidate => candidate.Any(cell => scaled.Contains(cell.Column))) ?? rows[0];
            rows.Remove(row);
            rowScales[row.Key] = row.Where(cell => scaled.Contains(cell.Column))
                .DefaultIfEmpty(row.First())
                .Max(cell => cell.Slope * Scales[cell.Column]);
            rowScales[row.Key] = Swing(row.Key) is var swing && rowScales[row.Key] < Flat * swing ? swing : rowScales[row.Key];
            foreach (var cell in row.Where(cell => scaled.Add(cell.Column)))
            {
                Scales[cell.Column] = rowScales[row.Key] / cell.Slope;
            }
        }
    }

    /// <summary>How much a row changes over half a turn each way of one of its angles. In a cam's dwell, the slope does not tell.</summary>
    private double Swing(int row)
    {
        double At(int turned, double by) =>
            Constraints.Residuals.Evaluate([.. Rough.Select((value, i) => i == turned ? value + by : value), .. constants])[row];
        var changes =
            from cell in Constraints.Cells
            where cell.Row == row && isAngle[cell.Column] && !Constraints.IsLinear[cell.Column]
            from radians in Enumerable.Range(-3, 7)
            select Math.Abs(At(cell.Column, radians) - At(cell.Column, 0));
        return changes.Where(double.IsFinite).DefaultIfEmpty(0).Max();
    }
}

using Liaison.Algebra;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Liaison.Mechanisms;

/// <summary>Values for the constants that a file leaves empty. They are never reported; they only give ranks and branches a pose.</summary>
internal static class StandIns
{
    /// <summary>The constants, with the stand-ins adjusted so that the file's rough pose closes.</summary>
    public static IReadOnlyList<Parameter> Fit(Mechanism mechanism, Constraints constraints)
    {
        var constants = mechanism.Constants;
        var free = constants.Index().Where(entry => !entry.Item.IsGiven && constraints.Letters.Contains(entry.Item.Symbol)).ToArray();
        if (free.Length == 0)
        {
            return constants;
        }

        var rough = mechanism.Variables.Select(variable => variable.Value).ToArray();
        var size = TypicalLength(mechanism);
        double[] Residuals(double[] values) =>
            [
                .. constraints
                    .Residuals.Evaluate([.. rough, .. values])
                    .Select(
                        (residual, i) =>
                            constraints.Rows[i].Kind switch
                            {
                                ConstraintKind.Turns => Math.IEEERemainder(residual, Math.Tau),
                                ConstraintKind.Cosine => residual,
                                _ => residual / size,
                            }
                    ),
            ];

        // Each moves by a factor, so that it keeps its sign.
        double[] Scaled(double[] values, Func<int, double> logarithm)
        {
            var moved = (double[])values.Clone();
            for (var i = 0; i < free.Length; i++)
            {
                moved[free[i].Index] *= Math.Exp(logarithm(i));
            }

            return moved;
        }

        var fitted = Assembler.Minimise(
            [.. constants.Select(constant => constant.Value)],
            Residuals,
            values =>
                DenseMatrix.OfColumnArrays(
                    free.Select(
                        (_, k) =>
                            Residuals(Scaled(values, i => i == k ? Tolerance.Nudge : 0))
                                .Zip(Residuals(values), (a, b) => (a - b) / Tolerance.Nudge)
                                .ToArray()
                    )
                ),
            (values, move) => Scaled(values, i => move[i])
        );

        // A rough pose such as "all angles zero" can be met only by a length of nothing, which is no typical mechanism.
        var isTypical = free.All(entry => fitted[entry.Index] / entry.Item.Value is > 0.02 and < 50);
        return isTypical ? [.. constants.Select((constant, i) => constant with { Value = fitted[i] })] : constants;
    }

    /// <summary>The constants, with an unrelated value for each that has none.</summary>
    public static List<Parameter> Guess(Mechanism mechanism)
    {
        var size = TypicalLength(mechanism);
        bool IsFriction(Symbol letter) => mechanism.Joints.Any(joint => joint.Friction?.Coefficient.Holds(letter) == true);
        double Typical(Parameter constant, int i) =>
            constant switch
            {
                { IsAngle: true } => 0.3 + (0.4 * Irrational(i)),
                _ when constant.Unit.Dimension == Dimension.OfLength => size * (0.4 + (0.6 * Irrational(i))),
                _ when IsFriction(constant.Symbol) => 0.1 + (0.1 * Irrational(i)),
                _ => 17 + (6 * i) + (i * i),
            };
        return
        [
            .. mechanism.Constants.Select((constant, i) => constant.IsGiven ? constant : constant with { Value = Typical(constant, i) }),
        ];
    }

    private static double Irrational(int index) => Math.Sqrt(2 + (index * 7.3)) % 1;

    private static double TypicalLength(Mechanism mechanism) =>
        mechanism
            .Constants.Concat(mechanism.Variables)
            .Where(parameter => parameter.IsGiven && parameter.Unit.Dimension == Dimension.OfLength && parameter.Value != 0)
            .Select(parameter => Math.Abs(parameter.Value))
            .DefaultIfEmpty(1)
            .Max();
}

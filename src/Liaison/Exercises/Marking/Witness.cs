using Liaison.Algebra;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Exercises;

/// <summary>Words a pose at which an answer is wrong, so that the student can see it for themselves.</summary>
internal static class Witness
{
    /// <summary>Where no value tells one pose from another.</summary>
    public static Phrase WithData { get; } = new("check-with-data");

    /// <summary>"With θ = 47.3°", naming only the values that matter; "With the file's values" when none does.</summary>
    /// <param name="letters">Those of the formulas that are compared.</param>
    public static Phrase Where(Mechanism mechanism, Pose pose, IEnumerable<Symbol> letters)
    {
        var used = letters.Where(letter => !mechanism.Unknowns.Contains(letter)).ToHashSet();
        var order = used.Select(letter => letter.Order).DefaultIfEmpty(0).Max();
        var inputs = mechanism
            .Inputs.SelectMany(input => Enumerable.Range(0, Math.Min(order, 2) + 1).Select(input.Symbol.Derived))
            .Where(letter =>
                letter.Order == 0 || used.Contains(letter) || used.Any(other => other.Order >= letter.Order && !mechanism.IsInput(other))
            );
        var constants = mechanism.Constants.Where(constant =>
            used.Contains(constant.Symbol) && (pose.Mechanism != mechanism || !constant.IsGiven)
        );
        var settings = constants
            .Select(constant => constant.Symbol)
            .Concat(inputs)
            .Select(letter => Expr.Equal(letter, mechanism.ParameterOf(letter).Show(pose[letter], letter.Order)))
            .ToList();
        return settings.Count == 0 ? WithData : new(constants.Any() ? "check-with-other" : "check-with", settings);
    }

    /// <summary>Two values, with enough digits to tell them apart.</summary>
    public static (Expr Found, Expr Wanted) Apart(Amount found, Amount wanted, Unit? unit, Mechanism mechanism)
    {
        var digits = Math.Clamp(
            2 - (int)Math.Log10(Math.Max(Tolerance.Solved, (found - wanted).Size / Math.Max(wanted.Size, double.Epsilon))),
            4,
            9
        );
        return (Shown(found, unit, mechanism, digits), Shown(wanted, unit, mechanism, digits));
    }

    /// <summary>A scalar with its unit; a vector by its components on the ground's axes.</summary>
    public static Expr Shown(Amount value, Unit? unit, Mechanism mechanism, int digits = 4)
    {
        Expr Part(double part, Unit? shown) =>
            Expr.Approximately(
                Math.Abs(part) <= (Tolerance.Closed * value.Bulk) + (10 * Tolerance.Precision) ? 0 : part / (unit?.Factor ?? 1),
                shown,
                digits
            );
        if (!value.IsVector)
        {
            return Part(value.Scalar, unit);
        }

        var (x, y, z) = value.Components;
        var vector = AnswerReader.Along([Part(x, null), Part(y, null), Part(z, null)], mechanism.Ground.Basis);
        return vector.IsZero ? Notations.ZeroVector
            : unit is null or { Symbol: "" } ? vector
            : new Measure(vector, unit);
    }
}

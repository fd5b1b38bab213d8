namespace Liaison.Numerics;

/// <summary>
/// How small a number must be to count as zero. Each is relative to a size that its user gives, and leaves a margin over the error that
/// it is named for. A threshold that belongs to one method alone is a constant of that method's class.
/// </summary>
internal static class Tolerance
{
    /// <summary>What terms that cancel leave in one formula: a few thousand times the precision of a double.</summary>
    public const double Rounding = 1e-12;

    /// <summary>The error of a value that went through a linear system, or that is read on a pose, whose loops close to 10⁻¹⁰.</summary>
    public const double Solved = 1e-9;

    /// <summary>What is left of a vector that depends on others. Near a singular pose, that is well above their own error.</summary>
    public const double Rank = 1e-7;

    /// <summary>Two lengths, directions or results that are found in different ways, and closer than this, are the same.</summary>
    public const double Same = 1e-6;
}

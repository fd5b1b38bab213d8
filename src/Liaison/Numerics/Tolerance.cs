namespace Liaison.Numerics;

/// <summary>
/// How small a number must be to count as zero. Each is relative to a size that its user gives, and leaves a margin over the error that
/// it is named for. A threshold that belongs to one method alone is a constant of that method's class.
/// </summary>
internal static class Tolerance
{
    /// <summary>The last digit of a double. An iteration that gets there can do no better.</summary>
    public const double Precision = 1e-15;

    /// <summary>What terms that cancel leave in one formula: a few thousand times the precision of a double.</summary>
    public const double Rounding = 1e-12;

    /// <summary>The gap that the loops of an assembled pose may keep.</summary>
    public const double Closed = 1e-10;

    /// <summary>The error of a value that went through a linear system, or that is read on a pose.</summary>
    public const double Solved = 1e-9;

    /// <summary>What is left of a vector that depends on others. Near a singular pose, that is well above their own error.</summary>
    public const double Rank = 1e-7;

    /// <summary>Two lengths, directions or results that are found in different ways, and closer than this, are the same.</summary>
    public const double Same = 1e-6;

    /// <summary>The error of a place where a curve is flat, such as a singular pose or a least value: a square root of the usual one.</summary>
    public const double Located = 1e-4;

    /// <summary>What a number loses when it is typed with four or five digits: 6.2832 is a turn.</summary>
    public const double Typed = 1e-4;

    /// <summary>The step of a finite difference, at which the error of the formula and that of rounding are about equal.</summary>
    public const double Nudge = 1e-7;
}

using Liaison.Algebra;

namespace Liaison.Linkages;

internal enum Operation
{
    /// <summary>A number that is known when the program is compiled.</summary>
    Number,

    /// <summary>A letter with one value for all the poses.</summary>
    Parameter,

    /// <summary>A letter with a value for each pose.</summary>
    Feed,

    /// <summary>An unknown of an iteration. Its operand is the first guess.</summary>
    Guess,

    /// <summary>
    /// What a guess has settled on. Its operands are the guess, the next guess, and a value that is positive until they agree.
    /// </summary>
    Settled,
    Add,
    Subtract,
    Multiply,
    Divide,
    Root,
    Size,
    Least,

    /// <summary>1 for an operand that is positive or zero, else 0.</summary>
    Step,

    /// <summary>The second operand where the first is positive, else 0, even if the second is not a number.</summary>
    Where,
    Cosine,
    Sine,

    /// <summary>Any other function, worked out pose by pose.</summary>
    Call,

    /// <summary>a b + c.</summary>
    ProductPlus,

    /// <summary>a b − c.</summary>
    ProductMinus,

    /// <summary>c − a b.</summary>
    MinusProduct,
}

/// <summary>One operation of a circuit. Its operands have lower numbers.</summary>
internal sealed class Node(Circuit circuit, int number, Operation operation, Node[] operands, object? detail)
{
    public Circuit Circuit => circuit;

    public int Number => number;

    public Operation Operation => operation;

    public Node[] Operands => operands;

    public Symbol Letter => (Symbol)detail!;

    /// <summary>It is the same at every pose, and so is worked out once.</summary>
    public bool IsUniform { get; } =
        operation is not (Operation.Feed or Operation.Guess) && Array.TrueForAll(operands, operand => operand.IsUniform);

    /// <summary>The iteration at each round of which it changes.</summary>
    public Iteration? Iteration { get; } =
        operation == Operation.Settled
            ? null
            : detail as Iteration ?? Array.Find(operands, operand => operand.Iteration is not null)?.Iteration;

    public static double Apply(Operation operation, double a, double b, object? detail) =>
        operation switch
        {
            Operation.Number => (double)detail!,
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply => a * b,
            Operation.Divide => a / b,
            Operation.Root => Math.Sqrt(a),
            Operation.Size => Math.Abs(a),
            Operation.Least => Math.Min(a, b),
            Operation.Step => a >= 0 ? 1 : 0,
            Operation.Where => a > 0 ? b : 0,
            Operation.Cosine => Math.Cos(a),
            Operation.Sine => Math.Sin(a),
            _ => ((Func<double, double, double>)detail!)(a, b),
        };

    public double Apply(double a, double b) => Apply(operation, a, b, detail);
}

/// <summary>Unknowns that are guessed, worked out again from the guess, and so on until they no longer change.</summary>
internal sealed class Iteration
{
    /// <summary>A node of <see cref="Operation.Settled"/> for each unknown.</summary>
    public List<Node> Results { get; } = [];
}

using Liaison.Algebra;

namespace Liaison.Linkages;

/// <summary>
/// A record of arithmetic on <see cref="SweptNumber"/>s, in which each distinct operation stands once. Formulas are written once in their
/// general form; what a mechanism lacks, such as an offset or a mass, is zero and leaves no trace.
/// </summary>
internal sealed class Circuit
{
    private readonly Dictionary<(Operation, Node?, Node?, object?), Node> known = [];
    private int count;

    public SweptNumber Parameter(Symbol letter) => new(Record(Operation.Parameter, [], letter), 1);

    public SweptNumber Feed(Symbol letter) => new(Record(Operation.Feed, [], letter), 1);

    /// <summary>The fixed point of a function of sizes, from a first guess. Not a number at the poses where it does not settle.</summary>
    public SweptNumber[] Settle(SweptNumber[] start, Func<SweptNumber[], SweptNumber[]> next)
    {
        var iteration = new Iteration();
        var guesses = Array.ConvertAll(start, value => Create(Operation.Guess, [NodeOf(value)], iteration));
        var before = Array.ConvertAll(guesses, guess => new SweptNumber(guess, 1));
        var after = next(before);
        var excess = NodeOf(
            SweptNumber.Sum(after.Zip(before, (a, b) => SweptNumber.Abs(a - b))) - (Tolerance.Solved * SweptNumber.Sum(after))
        );
        var better = Array.ConvertAll(after, NodeOf);
        iteration.Results.AddRange(guesses.Select((guess, i) => Create(Operation.Settled, [guess, better[i], excess], null)));
        return [.. iteration.Results.Select(result => new SweptNumber(result, 1))];
    }

    /// <summary>The node that holds a number's value, sign included.</summary>
    public Node NodeOf(SweptNumber number) =>
        number switch
        {
            { Node: null } => Record(Operation.Number, [], number.Factor),
            { Factor: 1 } => number.Node,
            _ => Record(Operation.Subtract, [NodeOf(0), number.Node], null),
        };

    public Node Record(Operation operation, Node[] operands, object? detail)
    {
        if (operation is Operation.Add or Operation.Multiply && operands[0].Number > operands[1].Number)
        {
            operands = [operands[1], operands[0]];
        }

        var key = (operation, operands.ElementAtOrDefault(0), operands.ElementAtOrDefault(1), detail);
        return known.TryGetValue(key, out var node) ? node : known[key] = Create(operation, operands, detail);
    }

    /// <summary>The nodes that some results need, each after its operands.</summary>
    public static List<Node> Needed(IEnumerable<Node> results)
    {
        var (found, open) = (new HashSet<Node>(), new Stack<Node>(results));
        while (open.TryPop(out var node))
        {
            if (found.Add(node))
            {
                Array.ForEach(node.Operands, open.Push);
                (node.Operation == Operation.Guess ? node.Iteration : null)?.Results.ForEach(open.Push);
            }
        }

        return [.. found.OrderBy(node => node.Number)];
    }

    private Node Create(Operation operation, Node[] operands, object? detail) => new(this, count++, operation, operands, detail);
}

using Liaison.Algebra;

namespace Liaison.Linkages;

/// <summary>An operation on registers, each of which holds a block of poses. One that ends an iteration jumps back to its start.</summary>
internal readonly record struct Instruction(Operation Operation, int To, int A, int B, int C, int D);

/// <summary>The part of a circuit that some results need, laid out for a <see cref="Runner"/>.</summary>
internal sealed class Plan
{
    private readonly Dictionary<Node, int> registers = [];

    public Plan(Circuit circuit, IEnumerable<Wire> wires)
    {
        List<Node> results = [.. wires.Select(circuit.NodeOf)];
        var needed = Circuit.Needed(results);
        Uniforms = [.. needed.Where(node => node.IsUniform)];
        var places = Uniforms.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        UniformOperands = Array.ConvertAll(Uniforms, node => node.Operands is [var first, ..] ? (places[first], places[node.Operands[^1]]) : default);

        var moves = Fuse(needed, results);
        List<Node> given = [.. moves.SelectMany(move => move.Operands).Concat(results).Where(IsGiven).Distinct()];
        given.ForEach(node => registers[node] = RegisterCount++);
        Instructions = Allocate(moves, [.. given, .. results]);
        Spread = [.. given.Where(node => node.IsUniform).Select(node => (places[node], registers[node]))];
        Feeds = [.. given.Where(node => !node.IsUniform).Select(node => (node.Letter, registers[node]))];
        Results = [.. results.Select(node => registers[node])];
    }

    /// <summary>What is the same at every pose, each after its operands.</summary>
    public Node[] Uniforms { get; }

    public (int A, int B)[] UniformOperands { get; }

    /// <summary>The uniform values that instructions read.</summary>
    public (int Uniform, int Register)[] Spread { get; }

    public (Symbol Letter, int Register)[] Feeds { get; }

    public Instruction[] Instructions { get; }

    public List<Func<double, double, double>> Functions { get; } = [];

    /// <summary>For each iteration, the registers of its guesses and of their next values.</summary>
    public List<(int Guess, int Next)[]> Iterations { get; } = [];

    public int[] Results { get; }

    public int RegisterCount { get; private set; }

    public IEnumerable<Symbol> Parameters => Uniforms.Where(node => node.Operation == Operation.Parameter).Select(node => node.Letter);

    private static bool IsGiven(Node node) => node.IsUniform || node.Operation == Operation.Feed;

    /// <summary>The work in order, with each product that only one sum uses done inside that sum.</summary>
    private static List<Move> Fuse(List<Node> needed, List<Node> results)
    {
        var uses = needed.SelectMany(node => node.Operands).Concat(results).CountBy(node => node).ToDictionary();
        var absorbed = new HashSet<Node>();
        Move Fused(Node node)
        {
            bool Absorbs(Node term) =>
                term is { Operation: Operation.Multiply, IsUniform: false } && uses[term] == 1 && term.Iteration == node.Iteration && absorbed.Add(term);
            var adds = node.Operation == Operation.Add;
            return (!adds && node.Operation != Operation.Subtract) || node.Operands is not [var a, var b] ? new(node, node.Operation, node.Operands)
                : (Absorbs(a), Absorbs(b)) switch
                {
                    (true, true) => new(node, adds ? Operation.Dot : Operation.Cross, [.. a.Operands, .. b.Operands]),
                    (true, false) => new(node, adds ? Operation.ProductPlus : Operation.ProductMinus, [.. a.Operands, b]),
                    (false, true) => new(node, adds ? Operation.ProductPlus : Operation.MinusProduct, [.. b.Operands, a]),
                    _ => new(node, node.Operation, node.Operands),
                };
        }

        // What does not change from round to round goes before its iteration.
        var moves = needed.Where(node => !IsGiven(node)).Select(Fused).ToList();
        return [.. moves.Where(move => !absorbed.Contains(move.Node)).OrderBy(move => move.Node.Iteration?.Results[0].Number - 0.5 ?? move.Node.Number)];
    }

    /// <summary>Gives each value a register that a dead value has left, so that the plan's memory stays in the nearest cache.</summary>
    private Instruction[] Allocate(List<Move> moves, HashSet<Node> kept)
    {
        var ends = moves.Index().Where(entry => entry.Item.Operation == Operation.Settled)
            .GroupBy(entry => entry.Item.Operands[0].Iteration!, entry => entry.Index).ToDictionary(same => same.Key, same => same.Max());
        var dying = moves.SelectMany((move, i) => move.Operands.Select(operand => (operand, until:
                move.Operation != Operation.Guess && move.Node.Iteration is { } round && operand.Iteration is null ? ends[round] : i)))
            .Where(use => !kept.Contains(use.operand)).GroupBy(use => use.operand, use => use.until).ToLookup(same => same.Max(), same => same.Key);

        var (instructions, free, roundStart) = (new List<Instruction>(), new Stack<int>(), 0);
        foreach (var (i, (node, operation, operands)) in moves.Index())
        {
            int At(int operand) => operand < operands.Length ? registers[operands[operand]] : 0;
            if (operation == Operation.Settled && operands[0].Iteration is { } iteration && iteration.Results[0] == node)
            {
                Iterations.Add([.. iteration.Results.Select(result => (registers[result.Operands[0]], registers[result.Operands[1]]))]);
                instructions.Add(new(operation, 0, 0, 0, 0, 0) { A = Iterations.Count - 1, B = roundStart });
            }

            // A result takes over its guess's register.
            foreach (var dead in dying[i].Where(dead => dead.Operation != Operation.Guess))
            {
                free.Push(registers[dead]);
            }

            registers[node] = operation == Operation.Settled ? At(0) : free.TryPop(out var register) ? register : RegisterCount++;
            if (operation != Operation.Settled)
            {
                Functions.AddRange(operation == Operation.Call ? [node.Function] : []);
                instructions.Add(new(operation, registers[node], At(0), At(1), operation == Operation.Call ? Functions.Count - 1 : At(2), At(3)));
                roundStart = operation == Operation.Guess ? instructions.Count : roundStart;
            }
        }

        return [.. instructions];
    }

    private sealed record Move(Node Node, Operation Operation, Node[] Operands);
}

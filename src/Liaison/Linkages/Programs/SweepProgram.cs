using Liaison.Algebra;

namespace Liaison.Linkages;

/// <summary>
/// The part of a circuit that some results need, as instructions for a <see cref="Runner"/>. Its memory holds a chunk for each
/// uniform value, then the registers, each of which holds a block of poses.
/// </summary>
internal sealed class SweepProgram
{
    private readonly Dictionary<Node, int> places;
    private readonly Dictionary<Node, int> registers = [];

    public SweepProgram(Circuit circuit, IEnumerable<SweptNumber> numbers)
    {
        List<Node> results = [.. numbers.Select(circuit.NodeOf)];
        var needed = Circuit.Needed(results);
        Uniforms = [.. needed.Where(node => node.IsUniform)];
        places = Uniforms.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        UniformOperands = Array.ConvertAll(Uniforms, node =>
            node.Operands is [var first, ..] ? (places[first], places[node.Operands[^1]]) : default
        );

        var whole = results.Concat(needed.Where(node => node.Operation == Operation.Settled).Select(node => node.Operands[1]));
        Spread = [.. whole.Where(node => node.IsUniform).Distinct().Select(node => (places[node], registers[node] = RegisterCount++))];
        Feeds =
        [
            .. needed.Where(node => node.Operation == Operation.Feed).Select(node => (node.Letter, registers[node] = RegisterCount++)),
        ];
        Stages = Allocate(Fuse(needed, results), [.. registers.Keys, .. results]);
        Results = [.. results.Select(node => registers[node])];
    }

    /// <summary>What is the same at every pose, each after its operands.</summary>
    public Node[] Uniforms { get; }

    public (int A, int B)[] UniformOperands { get; }

    /// <summary>The uniform values that are also wanted as a block.</summary>
    public (int Uniform, int Register)[] Spread { get; }

    public (Symbol Letter, int Register)[] Feeds { get; }

    public Stage[] Stages { get; }

    public int[] Results { get; }

    public int RegisterCount { get; private set; }

    public Address AddressOf(int register) => new(Uniforms.Length + (register * Runner.Width / Chunk.Size), 1);

    /// <summary>The work in order, with a product that only one sum uses done inside that sum.</summary>
    private static List<Move> Fuse(List<Node> needed, List<Node> results)
    {
        var uses = needed.SelectMany(node => node.Operands).Concat(results).CountBy(node => node).ToDictionary();
        var absorbed = new HashSet<Node>();
        Move Fused(Node node)
        {
            bool Absorbs(Node term) =>
                term is { Operation: Operation.Multiply, IsUniform: false }
                && uses[term] == 1
                && term.Iteration == node.Iteration
                && absorbed.Add(term);
            var adds = node.Operation == Operation.Add;
            return (adds || node.Operation == Operation.Subtract ? node.Operands : []) switch
            {
                [var a, var b] when Absorbs(b) => new(node, adds ? Operation.ProductPlus : Operation.MinusProduct, [.. b.Operands, a]),
                [var a, var b] when Absorbs(a) => new(node, adds ? Operation.ProductPlus : Operation.ProductMinus, [.. a.Operands, b]),
                _ => new(node, node.Operation, node.Operands),
            };
        }

        // What does not change from round to round goes before its iteration.
        var moves = needed.Where(node => !node.IsUniform && node.Operation != Operation.Feed).Select(Fused).ToList();
        return
        [
            .. moves
                .Where(move => !absorbed.Contains(move.Node))
                .OrderBy(move => move.Node.Iteration?.Results[0].Number - 0.5 ?? move.Node.Number),
        ];
    }

    /// <summary>For each move, the values that no later one reads. What an iteration reads from outside lasts until its end.</summary>
    private static ILookup<int, Node> LastUses(List<Move> moves, HashSet<Node> kept)
    {
        var ends = moves
            .Index()
            .Where(entry => entry.Item.Operation == Operation.Settled)
            .GroupBy(entry => entry.Item.Operands[0].Iteration!, entry => entry.Index)
            .ToDictionary(same => same.Key, same => same.Max());

        // What a guess has settled on takes over its register.
        var uses =
            from entry in moves.Index()
            from operand in entry.Item.Operands
            where !operand.IsUniform && !kept.Contains(operand) && operand.Operation != Operation.Guess
            group entry.Item.Round is { } round && operand.Iteration is null ? ends[round] : entry.Index by operand;
        return uses.ToLookup(same => same.Max(), same => same.Key);
    }

    /// <summary>Gives each value a register that a dead value has left, so that the program's memory stays in the nearest cache.</summary>
    private Stage[] Allocate(List<Move> moves, HashSet<Node> kept)
    {
        var (dying, free) = (LastUses(moves, kept), new Stack<int>());
        var stages = new List<(Iteration? Round, List<Instruction> Instructions, List<Iterated> Unknowns)>();
        foreach (var (i, move) in moves.Index())
        {
            var settles = move.Operation == Operation.Settled;
            var operands = Array.ConvertAll(move.Operands, operand =>
                operand.IsUniform && !settles ? new(places[operand], 0) : AddressOf(registers[operand])
            );
            foreach (var dead in dying[i])
            {
                free.Push(registers[dead]);
            }

            var round = settles ? move.Operands[0].Iteration : move.Round;
            stages.AddRange(stages.Count > 0 && stages[^1].Round == round ? [] : [(round, [], [])]);
            if (settles)
            {
                registers[move.Node] = registers[move.Operands[0]];
                stages[^1].Unknowns.Add(new(operands[0], operands[1], operands[2]));
            }
            else
            {
                registers[move.Node] = free.TryPop(out var register) ? register : RegisterCount++;
                stages[^1].Instructions.Add(Instruction.Of(move.Node, move.Operation, AddressOf(registers[move.Node]), operands));
            }
        }

        return [.. stages.Select(stage => new Stage([.. stage.Instructions], [.. stage.Unknowns]))];
    }

    private sealed record Move(Node Node, Operation Operation, Node[] Operands)
    {
        /// <summary>The iteration at each round of which it is made. A first guess is made once, before.</summary>
        public Iteration? Round => Operation == Operation.Guess ? null : Node.Iteration;
    }
}

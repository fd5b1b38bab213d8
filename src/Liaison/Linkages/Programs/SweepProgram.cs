using Liaison.Algebra;

namespace Liaison.Linkages;

/// <summary>
/// The part of a circuit that some results need, laid out in stages for a <see cref="Runner"/>. Values pass from stage to stage in
/// registers, each of which holds a block of poses.
/// </summary>
internal sealed class SweepProgram
{
    // A longer stage has more values alive than the processor has registers, and takes longer to translate.
    private const int LongestStage = 150;

    private readonly Dictionary<Node, int> places;
    private readonly Dictionary<Node, int> registers = [];

    public SweepProgram(Circuit circuit, IEnumerable<SweptNumber> wires)
    {
        List<Node> results = [.. wires.Select(circuit.NodeOf)];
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
        Stages = Allocate(Divide(Fuse(needed, results)), [.. registers.Keys, .. results]);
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

    /// <summary>The rounds of an iteration, their end, and the calls are stages apart.</summary>
    private static List<List<Move>> Divide(List<Move> moves)
    {
        static (Iteration?, Operation?) Kind(Move move) =>
            move.Operation switch
            {
                Operation.Guess => default,
                Operation.Settled => (move.Operands[0].Iteration, move.Operation),
                _ => (move.Node.Iteration, move.Operation == Operation.Call ? move.Operation : null),
            };

        var stages = new List<List<Move>>();
        foreach (var move in moves)
        {
            if (
                stages is not [.., var last]
                || Kind(last[0]) != Kind(move)
                || (last.Count == LongestStage && move.Operation != Operation.Settled)
            )
            {
                stages.Add([]);
            }

            stages[^1].Add(move);
        }

        return stages;
    }

    /// <summary>Gives each value a register that a dead value has left, so that the plan's memory stays in the nearest cache.</summary>
    private Stage[] Allocate(List<List<Move>> stages, HashSet<Node> kept)
    {
        var moves = stages.SelectMany((stage, number) => stage.Select(move => (Move: move, Stage: number))).ToList();
        var ends = moves
            .Index()
            .Where(entry => entry.Item.Move.Operation == Operation.Settled)
            .GroupBy(entry => entry.Item.Move.Operands[0].Iteration!, entry => entry.Index)
            .ToDictionary(same => same.Key, same => same.Max());
        var lastUses = moves
            .Select(entry => entry.Move)
            .SelectMany(
                (move, i) =>
                    move.Operands.Select(operand =>
                        (
                            Operand: operand,
                            Until: move.Operation != Operation.Guess && move.Node.Iteration is { } round && operand.Iteration is null
                                ? ends[round]
                                : i
                        )
                    )
            )
            .Where(use => !use.Operand.IsUniform && !kept.Contains(use.Operand))
            .GroupBy(use => use.Operand, use => use.Until)
            .ToDictionary(same => same.Key, same => same.Max());

        // What a guess has settled on takes over its register.
        var dying = lastUses.Where(use => use.Key.Operation != Operation.Guess).ToLookup(use => use.Value, use => use.Key);
        var (free, done, roundStart) = (new Stack<int>(), 0, 0);
        Instruction Place(Move move)
        {
            var (stage, operands) = (
                moves[done].Stage,
                Array.ConvertAll(move.Operands, operand =>
                    operand.IsUniform && move.Operation != Operation.Settled ? ~places[operand] : registers[operand]
                )
            );
            foreach (var dead in dying[done++])
            {
                free.Push(registers[dead]);
            }

            roundStart = move.Operation == Operation.Guess ? stage + 1 : roundStart;
            registers[move.Node] =
                move.Operation == Operation.Settled ? operands[0]
                : free.TryPop(out var register) ? register
                : RegisterCount++;
            return new(
                move.Node,
                move.Operation,
                registers[move.Node],
                operands,
                !lastUses.TryGetValue(move.Node, out var until) || moves[until].Stage != stage
            );
        }

        return
        [
            .. stages.Select(stage => new Stage([.. stage.Select(Place)])
            {
                RepeatsFrom = stage[0].Operation == Operation.Settled ? roundStart : null,
            }),
        ];
    }

    private sealed record Move(Node Node, Operation Operation, Node[] Operands);
}

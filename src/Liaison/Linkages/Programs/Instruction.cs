using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lanes = System.Numerics.Vector<double>;

namespace Liaison.Linkages;

/// <summary>Four of the processor's vectors: what a loop handles in one turn, and the unit of a runner's memory.</summary>
internal record struct Chunk(Lanes A, Lanes B, Lanes C, Lanes D)
{
    /// <summary>How many numbers it holds.</summary>
    public static int Size => 4 * Lanes.Count;
}

/// <summary>Where a value is in a runner's memory, in chunks.</summary>
/// <param name="Step">1 through a block of poses; 0 for a value that is the same at all of them.</param>
internal readonly record struct Address(int Start, int Step);

/// <summary>One operation on a block of poses. An operand that it does not use repeats another.</summary>
internal abstract class Instruction
{
    public static Instruction Of(Node node, Operation operation, Address to, Address[] operands)
    {
        var (a, b, c) = (operands[0], operands[Math.Min(1, operands.Length - 1)], operands[^1]);
        return operation switch
        {
            Operation.Guess => new Loop<VectorOperations.Copy>(to.Start, a, b, c),
            Operation.Add => new Loop<VectorOperations.Add>(to.Start, a, b, c),
            Operation.Subtract => new Loop<VectorOperations.Subtract>(to.Start, a, b, c),
            Operation.Multiply => new Loop<VectorOperations.Multiply>(to.Start, a, b, c),
            Operation.ProductPlus => new Loop<VectorOperations.ProductPlus>(to.Start, a, b, c),
            Operation.ProductMinus => new Loop<VectorOperations.ProductMinus>(to.Start, a, b, c),
            Operation.MinusProduct => new Loop<VectorOperations.MinusProduct>(to.Start, a, b, c),
            Operation.Divide => new Loop<VectorOperations.Divide>(to.Start, a, b, c),
            Operation.Root => new Loop<VectorOperations.Root>(to.Start, a, b, c),
            Operation.Size => new Loop<VectorOperations.Size>(to.Start, a, b, c),
            Operation.Least => new Loop<VectorOperations.Least>(to.Start, a, b, c),
            Operation.Step => new Loop<VectorOperations.Step>(to.Start, a, b, c),
            Operation.Where => new Loop<VectorOperations.Where>(to.Start, a, b, c),
            Operation.Cosine => new Loop<VectorOperations.Cosine>(to.Start, a, b, c),
            Operation.Sine => new Loop<VectorOperations.Sine>(to.Start, a, b, c),
            _ => new PoseByPose(node, to, a, b),
        };
    }

    public abstract void Run(Span<Chunk> memory);

    private sealed class Loop<T>(int to, Address first, Address second, Address third) : Instruction
        where T : struct, IVectorOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Run(Span<Chunk> memory)
        {
            // The program has laid every address inside the memory. Checking them again at each turn would cost as much as the arithmetic.
            ref var a = ref memory[first.Start];
            ref var b = ref memory[second.Start];
            ref var c = ref memory[third.Start];
            var (stepA, stepB, stepC) = (first.Step, second.Step, third.Step);
            foreach (ref var result in memory.Slice(to, Runner.Width / Chunk.Size))
            {
                result.A = T.Of(a.A, b.A, c.A);
                result.B = T.Of(a.B, b.B, c.B);
                result.C = T.Of(a.C, b.C, c.C);
                result.D = T.Of(a.D, b.D, c.D);
                a = ref Unsafe.Add(ref a, stepA);
                b = ref Unsafe.Add(ref b, stepB);
                c = ref Unsafe.Add(ref c, stepC);
            }
        }
    }

    private sealed class PoseByPose(Node node, Address to, Address first, Address second) : Instruction
    {
        public override void Run(Span<Chunk> memory)
        {
            var numbers = MemoryMarshal.Cast<Chunk, double>(memory);
            static int At(Address address, int pose) => (address.Start * Chunk.Size) + (address.Step * pose);
            for (var pose = 0; pose < Runner.Width; pose++)
            {
                numbers[At(to, pose)] = node.Apply(numbers[At(first, pose)], numbers[At(second, pose)]);
            }
        }
    }
}

/// <summary>An unknown of an iteration: its guess, the next guess, and a value that is positive until they agree.</summary>
internal sealed record Iterated(Address Guess, Address Next, Address Excess);

/// <summary>Instructions that run straight through: once, or until some unknowns have settled.</summary>
internal sealed record Stage(Instruction[] Instructions, Iterated[] Unknowns);

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Liaison.Algebra;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace Liaison.Linkages;

/// <summary>
/// Runs a plan on a block of poses, each instruction over the whole block with vector instructions. It allocates nothing as it runs,
/// and belongs to one thread.
/// </summary>
internal sealed class Runner
{
    /// <summary>The poses in a block.</summary>
    public const int Width = Vectors * 8;

    private const int Vectors = 8;
    private const double Tolerance = 1e-9;
    private const int PlainRounds = 60;
    private const int MostRounds = 3000;
    private const double Damping = 0.75;

    private readonly Plan plan;
    private readonly double[] uniforms;
    private readonly double[] memory;
    private readonly int start;

    public Runner(Plan plan)
    {
        (this.plan, uniforms) = (plan, new double[plan.Uniforms.Length]);

        // A vector that straddles two cache lines costs two loads, so the registers start on a line.
        memory = GC.AllocateArray<double>((plan.RegisterCount * Width) + 8, pinned: true);
        start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(memory, 0) & 63) / sizeof(double);
    }

    private interface IKernel
    {
        static abstract Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d);
    }

    public Plan Plan => plan;

    public Span<double> Register(int index) => memory.AsSpan(start + (index * Width), Width);

    /// <summary>Works out what is the same at every pose.</summary>
    public void Set(Func<Symbol, double> valueOf)
    {
        for (var i = 0; i < uniforms.Length; i++)
        {
            var (node, (a, b)) = (plan.Uniforms[i], plan.UniformOperands[i]);
            uniforms[i] = node.Operation == Operation.Parameter ? valueOf(node.Letter) : node.Apply(uniforms[a], uniforms[b]);
        }

        foreach (var (uniform, register) in plan.Spread)
        {
            Register(register).Fill(uniforms[uniform]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run()
    {
        var (instructions, round) = (plan.Instructions, 0);
        ref var first = ref Unsafe.As<double, Block>(ref memory[start]);
        for (var i = 0; i < instructions.Length; i++)
        {
            ref readonly var step = ref instructions[i];
            switch (step.Operation)
            {
                case Operation.Add: Apply<Add>(ref first, step); break;
                case Operation.Subtract: Apply<Subtract>(ref first, step); break;
                case Operation.Multiply: Apply<Multiply>(ref first, step); break;
                case Operation.Divide: Apply<Divide>(ref first, step); break;
                case Operation.Root: Apply<Root>(ref first, step); break;
                case Operation.Size: Apply<Size>(ref first, step); break;
                case Operation.Least: Apply<Least>(ref first, step); break;
                case Operation.Step: Apply<Step>(ref first, step); break;
                case Operation.Where: Apply<Where>(ref first, step); break;
                case Operation.Cosine: Apply<Cosine>(ref first, step); break;
                case Operation.Sine: Apply<Sine>(ref first, step); break;
                case Operation.ProductPlus: Apply<ProductPlus>(ref first, step); break;
                case Operation.ProductMinus: Apply<ProductMinus>(ref first, step); break;
                case Operation.MinusProduct: Apply<MinusProduct>(ref first, step); break;
                case Operation.Dot: Apply<Dot>(ref first, step); break;
                case Operation.Cross: Apply<Cross>(ref first, step); break;
                case Operation.Call: Call(step); break;
                case Operation.Guess: Register(step.A).CopyTo(Register(step.To)); break;
                case Operation.Settled: (i, round) = Improve(ref first, plan.Iterations[step.A], round) ? (step.B - 1, round + 1) : (i, 0); break;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Apply<T>(ref Block first, in Instruction step)
        where T : struct, IKernel
    {
        ref var to = ref Unsafe.Add(ref first, step.To);
        ref var a = ref Unsafe.Add(ref first, step.A);
        ref var b = ref Unsafe.Add(ref first, step.B);
        ref var c = ref Unsafe.Add(ref first, step.C);
        ref var d = ref Unsafe.Add(ref first, step.D);
        for (var i = 0; i < Vectors; i++)
        {
            to[i] = T.Of(a[i], b[i], c[i], d[i]);
        }
    }

    /// <summary>
    /// Replaces the guesses by their next values, and tells whether to go round again. Plain rounds may swing about a solution for
    /// ever, so in later ones a fall is damped. Poses that still have not settled at the end are given up.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Improve(ref Block first, (int Guess, int Next)[] unknowns, int round)
    {
        var (brake, unsettled) = (Vector512.Create(round < PlainRounds ? 0 : Damping), Lanes.Zero);
        for (var i = 0; i < Vectors; i++)
        {
            var (change, size) = (Lanes.Zero, Lanes.Zero);
            foreach (var unknown in unknowns)
            {
                ref var guess = ref Unsafe.Add(ref first, unknown.Guess)[i];
                var move = Unsafe.Add(ref first, unknown.Next)[i] - guess;
                guess += move - (brake * Vector512.MinNative(move, Lanes.Zero));
                (change, size) = (change + Vector512.Abs(move), size + guess);
            }

            var moving = Vector512.GreaterThan(change, size * Tolerance);
            unsettled |= moving;
            for (var k = 0; round == MostRounds && k < unknowns.Length; k++)
            {
                Unsafe.Add(ref first, unknowns[k].Guess)[i] |= moving;
            }
        }

        return round < MostRounds && unsettled.AsInt64() != Vector512<long>.Zero;
    }

    private void Call(in Instruction step)
    {
        var function = plan.Functions[step.C];
        Span<double> to = Register(step.To), a = Register(step.A), b = Register(step.B);
        for (var i = 0; i < Width; i++)
        {
            to[i] = function(a[i], b[i]);
        }
    }

    [InlineArray(Vectors)]
    private struct Block
    {
        private Lanes element;
    }

    private struct Add : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => a + b; }

    private struct Subtract : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => a - b; }

    private struct Multiply : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => a * b; }

    private struct Divide : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => a / b; }

    private struct Root : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => Vector512.Sqrt(a); }

    private struct Size : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => Vector512.Abs(a); }

    private struct Least : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => Vector512.Min(a, b); }

    private struct Step : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => Vector512.GreaterThanOrEqual(a, Lanes.Zero) & Lanes.One; }

    private struct Where : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => Vector512.GreaterThan(a, Lanes.Zero) & b; }

    private struct Cosine : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => Vector512.Cos(a); }

    private struct Sine : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => Vector512.Sin(a); }

    private struct ProductPlus : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => Vector512.MultiplyAddEstimate(a, b, c); }

    private struct ProductMinus : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => Vector512.MultiplyAddEstimate(a, b, -c); }

    private struct MinusProduct : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => Vector512.MultiplyAddEstimate(-a, b, c); }

    private struct Dot : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => Vector512.MultiplyAddEstimate(a, b, c * d); }

    private struct Cross : IKernel { public static Lanes Of(Lanes a, Lanes b, Lanes c, Lanes d) => Vector512.MultiplyAddEstimate(a, b, -(c * d)); }
}

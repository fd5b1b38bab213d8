using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Liaison.Algebra;
using Lanes = System.Numerics.Vector<double>;

namespace Liaison.Linkages;

/// <summary>Runs a program on a block of poses. It allocates nothing as it runs, and belongs to one thread.</summary>
internal sealed class Runner
{
    /// <summary>The poses in a block.</summary>
    public const int Width = 128;

    private const int PlainRounds = 60;
    private const int MostRounds = 3000;
    private const double Damping = 0.75;

    private readonly double[] uniforms;
    private readonly double[] memory;
    private readonly int start;

    public Runner(SweepProgram program)
    {
        (Program, uniforms) = (program, new double[program.Uniforms.Length + 1]);

        // A vector that straddles two cache lines costs two loads, so the registers start on a line. One more keeps the
        // references that step through the last inside the array.
        memory = GC.AllocateArray<double>((program.AddressOf(program.RegisterCount + 1).Start * Chunk.Size) + 8, pinned: true);
        start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(memory, 0) & 63) / sizeof(double);
    }

    public SweepProgram Program { get; }

    public Span<double> Register(int index) => Block(Program.AddressOf(index));

    /// <summary>Works out what is the same at every pose.</summary>
    public void Set(Func<Symbol, double> valueOf)
    {
        for (var i = 0; i < Program.Uniforms.Length; i++)
        {
            var (node, (a, b)) = (Program.Uniforms[i], Program.UniformOperands[i]);
            uniforms[i] = node.Operation == Operation.Parameter ? valueOf(node.Letter) : node.Apply(uniforms[a], uniforms[b]);
            memory.AsSpan(start + (i * Chunk.Size), Chunk.Size).Fill(uniforms[i]);
        }

        foreach (var (uniform, register) in Program.Spread)
        {
            Register(register).Fill(uniforms[uniform]);
        }
    }

    public void Run()
    {
        var chunks = MemoryMarshal.Cast<double, Chunk>(memory.AsSpan(start));
        foreach (var (instructions, unknowns) in Program.Stages)
        {
            var round = 0;
            do
            {
                foreach (var instruction in instructions)
                {
                    instruction.Run(chunks);
                }
            } while (unknowns.Length > 0 && Improve(unknowns, round++));
        }
    }

    /// <summary>
    /// Replaces the guesses by their next values, and tells whether to go round again. Plain rounds may swing about a solution for
    /// ever, so in later ones a fall is damped. Poses that still have not settled at the end are given up.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Improve(Iterated[] unknowns, int round)
    {
        var excess = Vectors(unknowns[0].Excess);
        foreach (var unknown in unknowns)
        {
            var guesses = Vectors(unknown.Guess);
            var better = Vectors(unknown.Next);
            for (var i = 0; i < guesses.Length; i++)
            {
                guesses[i] = round switch
                {
                    < PlainRounds => better[i],
                    < MostRounds => better[i] + (Damping * Vector.Max(guesses[i] - better[i], Lanes.Zero)),
                    _ => better[i] | Vector.GreaterThan<double>(excess[i], Lanes.Zero),
                };
            }
        }

        foreach (var lanes in excess)
        {
            if (Vector.GreaterThanAny(lanes, Lanes.Zero))
            {
                return round < MostRounds;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Lanes> Vectors(Address address) => MemoryMarshal.Cast<double, Lanes>(Block(address));

    private Span<double> Block(Address address) => memory.AsSpan(start + (address.Start * Chunk.Size), Width);
}

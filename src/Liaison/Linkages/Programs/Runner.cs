using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Liaison.Algebra;
using Lanes = System.Numerics.Vector<double>;

namespace Liaison.Linkages;

/// <summary>Runs a plan on a block of poses. It allocates nothing as it runs, and belongs to one thread.</summary>
internal sealed class Runner
{
    /// <summary>The poses in a block.</summary>
    public const int Width = 64;

    private const int PlainRounds = 60;
    private const int MostRounds = 3000;
    private const double Damping = 0.75;

    private readonly double[] uniforms;
    private readonly double[] memory;
    private readonly int start;

    public Runner(SweepProgram plan)
    {
        (Program, uniforms) = (plan, new double[plan.Uniforms.Length + 1]);

        // A vector that straddles two cache lines costs two loads, so the registers start on a line. One more keeps the
        // references that step through the last inside the array.
        memory = GC.AllocateArray<double>(((plan.RegisterCount + 1) * Width) + 8, pinned: true);
        start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(memory, 0) & 63) / sizeof(double);
    }

    public SweepProgram Program { get; }

    public Span<double> Register(int index) => memory.AsSpan(start + (index * Width), Width);

    /// <summary>Works out what is the same at every pose.</summary>
    public void Set(Func<Symbol, double> valueOf)
    {
        for (var i = 0; i < Program.Uniforms.Length; i++)
        {
            var (node, (a, b)) = (Program.Uniforms[i], Program.UniformOperands[i]);
            uniforms[i] = node.Operation == Operation.Parameter ? valueOf(node.Letter) : node.Apply(uniforms[a], uniforms[b]);
        }

        foreach (var (uniform, register) in Program.Spread)
        {
            Register(register).Fill(uniforms[uniform]);
        }
    }

    public void Run()
    {
        var (stages, round) = (Program.Stages, 0);
        for (var i = 0; i < stages.Length; i++)
        {
            if (stages[i].RepeatsFrom is { } first)
            {
                (i, round) = Improve(stages[i].Instructions, round) ? (first - 1, round + 1) : (i, 0);
            }
            else
            {
                stages[i].Run(memory.AsSpan(start), uniforms);
            }
        }
    }

    /// <summary>
    /// Replaces the guesses by their next values, and tells whether to go round again. Plain rounds may swing about a solution for
    /// ever, so in later ones a fall is damped. Poses that still have not settled at the end are given up.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Improve(Instruction[] unknowns, int round)
    {
        var excess = Vectors(unknowns[0].Operands[2]);
        foreach (var unknown in unknowns)
        {
            var guesses = Vectors(unknown.Operands[0]);
            var better = Vectors(unknown.Operands[1]);
            for (var i = 0; i < guesses.Length; i++)
            {
                guesses[i] =
                    round < PlainRounds ? better[i]
                    : round < MostRounds ? better[i] + (Damping * Vector.Max(guesses[i] - better[i], Lanes.Zero))
                    : better[i] | Vector.GreaterThan<double>(excess[i], Lanes.Zero);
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
    private Span<Lanes> Vectors(int register) => MemoryMarshal.Cast<double, Lanes>(Register(register));
}

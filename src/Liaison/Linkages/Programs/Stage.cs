using System.Runtime.CompilerServices;

namespace Liaison.Linkages;

/// <param name="Operands">Registers; the complement of its place for a uniform value.</param>
/// <param name="Outlives">Its value is still needed after its stage.</param>
internal sealed record Instruction(Node Node, Operation Operation, int To, int[] Operands, bool Outlives);

/// <summary>
/// Instructions that run straight through on a block of poses. A stage is interpreted until that has cost as much as translating
/// it; it then becomes one loop of vector instructions.
/// </summary>
internal sealed class Stage(Instruction[] instructions)
{
    private const int RunsInterpreted = 150;

    private Kernel? kernel;
    private int runs;

    public Instruction[] Instructions => instructions;

    /// <summary>On the stage that ends an iteration, the first stage of a round.</summary>
    public int? RepeatsFrom { get; init; }

    public void Run(Span<double> registers, double[] uniforms)
    {
        if (
            kernel is null
            && instructions[0].Operation != Operation.Call
            && Interlocked.Increment(ref runs) == RunsInterpreted
            && RuntimeFeature.IsDynamicCodeCompiled
        )
        {
            kernel = Translator.Translate(instructions);
        }

        if (kernel is null)
        {
            Interpret(registers, uniforms);
        }
        else
        {
            kernel(ref registers[0], ref uniforms[0]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Interpret(Span<double> registers, double[] uniforms)
    {
        static double Read(int operand, int pose, Span<double> registers, double[] uniforms) =>
            operand < 0 ? uniforms[~operand] : registers[(operand * Runner.Width) + pose];
        foreach (var (node, operation, to, operands, _) in instructions)
        {
            var (first, second, third) = (operands[0], operands[Math.Min(1, operands.Length - 1)], operands[^1]);
            for (var pose = 0; pose < Runner.Width; pose++)
            {
                var (a, b, c) = (
                    Read(first, pose, registers, uniforms),
                    Read(second, pose, registers, uniforms),
                    Read(third, pose, registers, uniforms)
                );
                registers[(to * Runner.Width) + pose] = operation switch
                {
                    Operation.Guess => a,
                    Operation.Multiply => a * b,
                    Operation.ProductPlus => double.MultiplyAddEstimate(a, b, c),
                    Operation.ProductMinus => double.MultiplyAddEstimate(a, b, -c),
                    Operation.MinusProduct => double.MultiplyAddEstimate(-a, b, c),
                    _ => node.Apply(a, b),
                };
            }
        }
    }
}

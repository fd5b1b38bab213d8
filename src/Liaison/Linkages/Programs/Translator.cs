using System.Collections.Concurrent;
using System.Numerics;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.Intrinsics;

namespace Liaison.Linkages;

internal delegate void Kernel(ref double registers, ref double uniforms);

/// <summary>
/// Turns a stage into a loop over the vectors of a block, the widest that the processor has. Only operations and register numbers
/// are translated: whatever comes from a file stays data.
/// </summary>
internal sealed class Translator
{
    private static readonly (Type Functions, Type Lanes, int Count) Widest = Vector512.IsHardwareAccelerated
        ? (typeof(Vector512), typeof(Vector512<double>), Vector512<double>.Count)
        : (typeof(Vector), typeof(Vector<double>), Vector<double>.Count);

    private static readonly ConcurrentDictionary<string, MethodInfo> Found = [];

    private readonly ILGenerator code;
    private readonly Dictionary<int, LocalBuilder> locals = [];

    private Translator(ILGenerator code) => this.code = code;

    public static Kernel Translate(Instruction[] instructions)
    {
        var reference = typeof(double).MakeByRefType();
        var method = new DynamicMethod(nameof(Kernel), null, [reference, reference], typeof(Translator));
        new Translator(method.GetILGenerator()).Loop(instructions);
        return method.CreateDelegate<Kernel>();
    }

    /// <summary>The function of that name on vectors of doubles; <c>Create</c> alone takes a plain number.</summary>
    private static MethodInfo Find(string name) =>
        Widest
            .Functions.GetMember(name)
            .OfType<MethodInfo>()
            .Where(method => method.GetGenericArguments().Length <= 1)
            .Select(method => method.IsGenericMethod ? method.MakeGenericMethod(typeof(double)) : method)
            .First(method =>
                method.ReturnType == Widest.Lanes
                && method.GetParameters().All(parameter => parameter.ParameterType == (name == "Create" ? typeof(double) : Widest.Lanes))
            );

    private void Loop(Instruction[] instructions)
    {
        var (left, again) = (code.DeclareLocal(typeof(int)), code.DefineLabel());
        code.Emit(OpCodes.Ldc_I4, Runner.Width / Widest.Count);
        code.Emit(OpCodes.Stloc, left);
        code.MarkLabel(again);
        foreach (var instruction in instructions)
        {
            // A value stays in a local, and goes to its register only if it outlives the stage.
            Compute(instruction);
            code.Emit(OpCodes.Stloc, locals[instruction.To] = code.DeclareLocal(Widest.Lanes));
            if (instruction.Outlives)
            {
                Address(OpCodes.Ldarg_0, instruction.To * Runner.Width);
                Load(instruction.To);
                code.Emit(OpCodes.Stobj, Widest.Lanes);
            }
        }

        Address(OpCodes.Ldarg_0, Widest.Count);
        code.Emit(OpCodes.Starg_S, (byte)0);
        code.Emit(OpCodes.Ldloc, left);
        code.Emit(OpCodes.Ldc_I4_1);
        code.Emit(OpCodes.Sub);
        code.Emit(OpCodes.Dup);
        code.Emit(OpCodes.Stloc, left);
        code.Emit(OpCodes.Brtrue, again);
        code.Emit(OpCodes.Ret);
    }

    private void Compute(Instruction instruction)
    {
        // Reverse Polish: a digit is an operand, "zero" and "one" are those vectors, and any other word is a function.
        var recipe = instruction.Operation switch
        {
            Operation.Guess => "0",
            Operation.Root => Widest.Functions == typeof(Vector) ? "0 SquareRoot" : "0 Sqrt",
            Operation.Size => "0 Abs",
            Operation.Least => "0 1 Min",
            Operation.Step => "0 zero GreaterThanOrEqual one BitwiseAnd",
            Operation.Where => "0 zero GreaterThan 1 BitwiseAnd",
            Operation.Cosine => "0 Cos",
            Operation.Sine => "0 Sin",
            Operation.ProductPlus => "0 1 2 MultiplyAddEstimate",
            Operation.ProductMinus => "0 1 2 Negate MultiplyAddEstimate",
            Operation.MinusProduct => "0 Negate 1 2 MultiplyAddEstimate",
            _ => $"0 1 {instruction.Operation}",
        };
        foreach (var word in recipe.Split(' '))
        {
            if (word is [var digit])
            {
                Load(instruction.Operands[digit - '0']);
            }
            else if (word is "zero" or "one")
            {
                code.Emit(OpCodes.Ldc_R8, word == "one" ? 1.0 : 0);
                Call("Create");
            }
            else
            {
                Call(word);
            }
        }
    }

    private void Load(int operand)
    {
        if (locals.TryGetValue(operand, out var local))
        {
            code.Emit(OpCodes.Ldloc, local);
        }
        else if (operand >= 0)
        {
            Address(OpCodes.Ldarg_0, operand * Runner.Width);
            code.Emit(OpCodes.Ldobj, Widest.Lanes);
        }
        else
        {
            Address(OpCodes.Ldarg_1, ~operand);
            code.Emit(OpCodes.Ldind_R8);
            Call("Create");
        }
    }

    private void Address(OpCode argument, int doubles)
    {
        code.Emit(argument);
        code.Emit(OpCodes.Ldc_I4, doubles * sizeof(double));
        code.Emit(OpCodes.Add);
    }

    private void Call(string name) => code.Emit(OpCodes.Call, Found.GetOrAdd(name, Find));
}

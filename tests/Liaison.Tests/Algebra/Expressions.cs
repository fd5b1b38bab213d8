using CsCheck;
using Liaison.Algebra;

namespace Liaison.Tests.Algebra;

/// <summary>Generated expressions, as text, in the constants a and b and the variables u and v.</summary>
internal static class Expressions
{
    public static readonly Gen<string> Any = Of(3);

    private static Gen<string> Leaf =>
        Gen.OneOfConst(
            "a",
            "b",
            "u",
            "v",
            "u'",
            "2",
            "3",
            "0.3",
            "sin(u)",
            "cos(u)",
            "cos(v)",
            "sin(u - v)",
            "cos(u + v)",
            "sin(2*v)",
            "cos(u + pi/6)",
            "sqrt(a^2 + u^2)"
        );

    public static Scalar Read(string text) => Scalar.Parse(text, "u", "v");

    /// <summary>The same values on every run.</summary>
    public static T[] Seeded<T>(this Gen<T> generator, int count, ulong seed = 1)
    {
        var random = new PCG(1, seed);
        return [.. Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out var _))];
    }

    private static Gen<string> Of(int depth) =>
        depth == 0
            ? Leaf
            : Gen.Frequency(
                (2, Leaf),
                (6, Gen.Select(Of(depth - 1), Gen.OneOfConst("+", "-", "*"), Of(depth - 1), (x, sign, y) => $"({x} {sign} {y})")),
                (1, Gen.Select(Of(depth - 1), Leaf, (x, y) => $"({x})/({y})")),
                (1, Gen.Select(Of(depth - 1), Leaf, (x, y) => $"({x})/(b + {y})")),
                (1, Of(depth - 1).Select(x => $"({x})^2"))
            );
}

using System.Numerics;
using Lanes = System.Numerics.Vector<double>;

namespace Liaison.Linkages;

/// <summary>An operation on the processor's vectors. It is a type, so that the loop that applies it is compiled with it inside.</summary>
internal interface IVectorOperation
{
    static abstract Lanes Of(Lanes a, Lanes b, Lanes c);
}

internal static class VectorOperations
{
    public struct Copy : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => a;
    }

    public struct Add : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => a + b;
    }

    public struct Subtract : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => a - b;
    }

    public struct Multiply : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => a * b;
    }

    public struct ProductPlus : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => Vector.MultiplyAddEstimate(a, b, c);
    }

    public struct ProductMinus : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => Vector.MultiplyAddEstimate(a, b, -c);
    }

    public struct MinusProduct : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => Vector.MultiplyAddEstimate(-a, b, c);
    }

    public struct Divide : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => a / b;
    }

    public struct Root : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => Vector.SquareRoot(a);
    }

    public struct Size : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => Vector.Abs(a);
    }

    public struct Least : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => Vector.Min(a, b);
    }

    public struct Step : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => Vector.GreaterThanOrEqual<double>(a, Lanes.Zero) & Lanes.One;
    }

    public struct Where : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => Vector.GreaterThan<double>(a, Lanes.Zero) & b;
    }

    public struct Cosine : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => Vector.Cos(a);
    }

    public struct Sine : IVectorOperation
    {
        public static Lanes Of(Lanes a, Lanes b, Lanes c) => Vector.Sin(a);
    }
}

using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Numerics;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Liaison.Cli;

/// <summary>A short run is nearly all just-in-time compiling. A second core can do the later stages while the first reads the file.</summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            _ = Task.Run(Run);
        }
    }

    private static void Run()
    {
        var law = Scalar.Parse("(R*cos(u - v) + sqrt(L^2 - R^2*sin(u)^2))/cos(v)", "u", "v");
        _ = new Tape(law.Symbols, [law.Partial(law.Symbols[0])]).Evaluate(new double[law.Symbols.Length]);
        var matrix = DenseMatrix.CreateIdentity(2);
        _ = (Subspace.Of(2, matrix.ToRowArrays()), LinearSolutions.Factor(matrix.TransposeThisAndMultiply(matrix)).Solve(matrix));
        _ = new Derivation(Phrase.Empty, [new Step(Phrase.Empty, law)]).ToString();
    }
}

using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Benchmarks;

/// <summary>Position laws in letters. Each run reads the file afresh, so that nothing is kept from the run before.</summary>
internal sealed class ClosureBenchmarks : ITopic
{
    public IEnumerable<Case> Cases() =>
        [
            Law("slider-crank", "lambda", new Peer("SymPy", "sympy", "closure.py", "slider-crank")),
            Law("four-bar", "theta03", new Peer("SymPy, prepared", "sympy", "closure.py", "four-bar")),
            Case.Cold("liaison ask slider-crank lambda", ["ask", "data/mechanisms/slider-crank.yaml", "lambda"]),
        ];

    private static Case Law(string file, string variable, Peer peer) =>
        Case.Warm(
            $"{file}, from the file to the written law",
            () =>
            {
                var mechanism = Mechanism.Load(file);
                var law = mechanism.Law(variable);
                return law.ToMarkdown().Length > 0 ? mechanism.Pose.Value(law.Literal!) : null;
            },
            peer
        );
}

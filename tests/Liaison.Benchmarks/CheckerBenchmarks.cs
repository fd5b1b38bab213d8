using Liaison.Exercises;
using Liaison.Mechanisms;

namespace Liaison.Benchmarks;

internal sealed class CheckerBenchmarks : ITopic
{
    private const string Rewritten = "R*cos(theta) + L*sqrt(1 - (R/L*sin(theta))^2)";
    private const string WithoutCoriolis = "(mu'' - mu theta'^2) x1 + mu theta'' y1";

    public IEnumerable<Case> Cases() =>
        [
            Case.Warm(
                "check a right law, from reading the file",
                () => Check(Mechanism.Load("slider-crank"), "lambda", Rewritten),
                new Peer("SymPy", "sympy", "checker.py")
            ),
            Case.Warm("diagnose a missing Coriolis term, from reading the file", () =>
                Check(Mechanism.Load("tangent-drive"), "Gamma(A,2/0)", WithoutCoriolis)
            ),
            Again("a right law", "slider-crank", "lambda", Rewritten),
            Again("a law on the other branch", "slider-crank", "lambda", "R cos θ − √(L² − R² sin²θ)"),
            Again("a missing Coriolis term", "tangent-drive", "Gamma(A,2/0)", WithoutCoriolis),
            Again("a wrong acceleration of the three-axis arm", "spatial-arm", "Gamma(C,3/0)", "L2 θ'' z2 + L3 φ'' z3"),
            Again("an explosive answer", "slider-crank", "lambda", "(R+L+F)^999*sin(64 theta)/sqrt(cos(64 theta))"),
            Case.Cold("liaison check", ["check", "slider-crank", "lambda", Rewritten]),
        ];

    /// <summary>As in a notebook, where the mechanism is loaded and the question has been tried before. No verdict is remembered.</summary>
    private static Case Again(string what, string name, string question, string answer)
    {
        var mechanism = new Lazy<Mechanism>(() => Mechanism.Load(name));
        return Case.Warm($"check again: {what}", () => Check(mechanism.Value, question, answer));
    }

    private static double Check(Mechanism mechanism, string question, string answer) =>
        mechanism.Check(question, answer) is { Message.Length: > 0, IsCorrect: true } ? 1 : 0;
}

using Liaison.Exercises;
using Liaison.Mechanisms;

namespace Liaison.Benchmarks;

internal sealed class CheckerBenchmarks : ITopic
{
    private const string Rewritten = "R*cos(theta) + L*sqrt(1 - (R/L*sin(theta))^2)";

    // Each run reads the file again, so that it finds no trial pose ready.
    public IEnumerable<Case> Cases() =>
    [
        Case.Warm("check a right law", () => Check("slider-crank", "lambda", Rewritten), new Peer("SymPy", "sympy", "checker.py")),
        Case.Warm("check a law on the other branch", () => Check("slider-crank", "lambda", "R cos θ − √(L² − R² sin²θ)")),
        Case.Warm("check an acceleration without its Coriolis term", () => Check("tangent-drive", "Gamma(A,2/0)", "(mu'' - mu theta'^2) x1 + mu theta'' y1")),
        Case.Warm("check a wrong velocity of the three-axis arm", () => Check("spatial-arm", "V(C,3/0)", "L2 θ' z2 + L3 φ' z3")),
        Case.Warm("check a torque", () => Check("slider-crank", "Cm", "F λ'/θ'")),
        Case.Warm("check an explosive answer", () => Check("slider-crank", "lambda", "(R+L+F)^999*sin(64 theta)/sqrt(cos(64 theta))")),
        Case.Cold("liaison check", ["check", "slider-crank", "lambda", Rewritten]),
    ];

    private static double Check(string mechanism, string question, string answer) =>
        Mechanism.Load(mechanism).Check(question, answer) is var verdict && verdict.Message.Length > 0 && verdict.IsCorrect ? 1 : 0;
}

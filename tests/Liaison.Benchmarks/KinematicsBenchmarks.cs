using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Benchmarks;

/// <summary>The acceleration of an arm's tip. Each run declares its bases afresh, so that nothing is remembered from the last.</summary>
internal sealed class KinematicsBenchmarks : ITopic
{
    // A variable's rate is its value plus one, and its second rate its value plus two.
    private static readonly Dictionary<string, double> Values = new()
    {
        ["L2"] = 0.35,
        ["L3"] = 0.25,
        ["psi"] = 0.3,
        ["theta"] = 0.5,
        ["phi"] = 0.7,
    };

    public IEnumerable<Case> Cases() =>
        [
            Case.Warm(
                "three-axis arm, tip acceleration in mixed bases",
                () => Tip(inGround: false),
                new Peer("SymPy", "sympy", "arm.py", "mixed")
            ),
            Case.Warm(
                "three-axis arm, tip acceleration in the ground's basis",
                () => Tip(inGround: true),
                new Peer("SymPy", "sympy", "arm.py", "ground")
            ),
            Case.Warm("three-axis arm, from its file to the whole derivation", () =>
                Mechanism.Load("spatial-arm").Ask("Gamma(C,3/0)").ToMarkdown()
            ),
            Case.Warm("six-axis arm, from its file to the whole derivation", () =>
                Mechanism.Load("six-axis-arm").Ask("Gamma(P,6/0)").ToMarkdown()
            ),
        ];

    /// <summary>Derives and writes the formula, and gives its component along x0 at one pose to compare with the peer's.</summary>
    private static double Tip(bool inGround)
    {
        var arm = new Bases().Turn("z", "psi").Turn("x", "theta").Turn("y", "phi");
        var ground = arm["0"];
        var acceleration = arm.Vector("H*z0 + L2*y2 + L3*z3").Derivative(ground).Derivative(ground);
        _ = (inGround ? acceleration.In(ground) : acceleration).ToString();
        return acceleration.Dot(ground.X).Evaluate(letter => Values[letter.Name] + letter.Order);
    }
}

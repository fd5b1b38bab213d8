using Liaison.Mechanisms;
using Liaison.Questions;
using Liaison.Statics;

namespace Liaison.Benchmarks;

/// <summary>Efforts in letters. Each run reads the file afresh, so that nothing is kept from the run before.</summary>
internal sealed class StaticsBenchmarks : ITopic
{
    private static readonly (string, string)[] Crank = [("theta", "50 deg"), ("theta'", "100")];
    private static readonly (string, string)[] Rocker = [("theta10", "200 deg"), ("theta10'", "10")];
    private static readonly (string, string)[] Arm = [("psi", "0.3"), ("theta", "0.5"), ("phi", "0.7"), ("psi'", "1")];

    public IEnumerable<Case> Cases() =>
        [
            Ask("slider-crank", Crank, "Cm", peers: new Peer("SymPy, full system", "sympy", "statics.py", "slider-crank")),
            Ask("slider-crank", Crank, "F(1->2)"),
            Ask("slider-crank", Crank, "F(0->3)"),
            Ask("slider-crank", [], "Cm", isSpatial: true),
            Ask("slider-crank", [], "F(1->2)", isSpatial: true),
            Ask("four-bar", Rocker, "Cm"),
            Ask("four-bar", Rocker, "F(2->3)"),
            Ask("spatial-arm", Arm, "C1"),
            Ask("spatial-arm", Arm, "C2", peers: new Peer("SymPy, full system", "sympy", "statics.py", "spatial-arm")),
            Ask("spatial-arm", Arm, "C3"),
            Ask("spatial-arm", Arm, "M(A,1->2)"),
            Ask("eccentric-cam", [("theta", "0.6")], "Cm"),
            Ask("screw-arm", [("gamma", "-30")], "Cm"),
            Ask("cardan", [("theta1", "0.6")], "Cm"),
            Ask("shaft-on-two-bearings", [], "Cm"),
            Ask("shaft-on-two-bearings", [], "F(0->1)"),
            Ask("column-clamp", [], "limit(d)"),
            Case.Warm("centroid of a half ball", () => Shape.Of("r: 0..R, theta: 0..2*pi, psi: 0..pi/2").Centroid().ToMarkdown()),
        ];

    private static Case Ask(string file, (string, string)[] at, string question, bool isSpatial = false, params Peer[] peers) =>
        Case.Warm(
            $"{file}{(isSpatial ? " in space" : "")} {question}, from the file to the written steps",
            () =>
            {
                var mechanism = Mechanism.Load(file).With(at);
                var answer = (isSpatial ? mechanism.Spatial() : mechanism).Ask(question);
                return answer.ToMarkdown().Length > 0 ? answer.Value : null;
            },
            peers
        );
}

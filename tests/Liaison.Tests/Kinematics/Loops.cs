using Liaison.Mechanisms;

namespace Liaison.Tests.Kinematics;

/// <summary>Textbook loops, given by their geometry alone.</summary>
internal static class Loops
{
    private static readonly Dictionary<string, string> Files = new()
    {
        ["radial pump"] = File(
            "e: 10 mm, R: 40 mm",
            "theta: 20 deg, lambda: 48 mm, phi: 25 deg",
            "1 0 z theta; 2 0 z phi",
            "AB: e*i0, BC: R*i2, AC: lambda*i1"
        ),
        ["geneva"] = File(
            "R: 141 mm, L: 200 mm",
            "alpha: 10 deg, beta: -20 deg, lambda: 66 mm",
            "1 0 z alpha; 2 0 z beta",
            "OA: R*x1, OB: L*x0, AB: lambda*x2"
        ),
        ["whitworth"] = File(
            "R: 100 mm, e: 40 mm, b: 60 mm, L: 200 mm",
            "t1: 30 deg, t3: 40 deg, mu: 130 mm, t4: -10 deg, x: 240 mm",
            "1 0 z t1; 3 0 z t3; 4 0 z t4",
            "OA: R*x1, BO: e*y0, BA: mu*x3, BC: b*x3, CD: L*x4, BD: x*x0"
        ),
        ["offset slot"] = File(
            "R: 40 mm, H: 120 mm, e: 15 mm",
            "theta: 30 deg, psi: 70 deg, lambda: 140 mm",
            "1 0 z theta; 2 0 z psi",
            "OA: R*x1, BO: H*y0, BA: lambda*x2 + e*y2"
        ),
        ["relative angles, no values"] = File(
            "L1: , L2: ",
            "theta10: 30 deg, theta21: -40 deg, theta32: 10 deg, lambda30: 150 mm",
            "1 0 z theta10; 2 1 z theta21; 3 2 z theta32; 3 0 z 0",
            "AB: L1*x1, BC: L2*x2, AC: lambda30*x0"
        ),
        ["parallelogram"] = File(
            "a: 1, b: 3",
            "theta: 1, phi: 0, psi: 1",
            "1 0 z theta; 2 0 z phi; 3 0 z psi",
            "AB: a*x1, BC: b*x2, DC: a*x3, AD: b*x0"
        ),
        ["scissor"] = File(
            "L: 1 m",
            "x: 1.6 m, alpha: 35 deg, beta: -35 deg, h: 1.1 m, u: 0 m",
            "1 0 z alpha; 2 0 z beta",
            "OC: L*x1, CA: L*x2, OA: x*x0, DC: L*x2, OD: h*y0 + u*x0"
        ),
        ["swash plate"] = File(
            "R: 40 mm, alpha: 15 deg",
            "theta: 30 deg, lambda: 9 mm, u: 30 mm, v: 20 mm",
            "1 0 z theta; p 0 y alpha",
            "OA: R*x1, AI: lambda*z0, OI: u*xp + v*yp"
        ),
        ["involute"] = File(
            "R: 30 mm, L: 100 mm",
            "x: 60 mm, theta: -60 deg, mu: 70 mm, y: -40 mm",
            "1 0 z theta",
            "OA: x*x0, AB: y*y0, OC: R*y1, CB: mu*x1",
            "mu = L + R*theta"
        ),
        ["geared five-bar"] = File(
            "a: 100 mm, b: 40 mm, c: 150 mm, Z1: 20, Z2: 40",
            "t1: 110 deg, t2: 60 deg, t3: 120 deg, t4: -55 deg",
            "1 0 z t1; 2 0 z t2; 3 0 z t3; 4 0 z t4",
            "AE: a*x0, AB: b*x1, BC: c*x2, DC: c*x3, ED: b*x4",
            "Z2*t4 = -Z1*t1"
        ),
        ["bent lever"] = File(
            "a: 200 mm, b: 100 mm, c: 150 mm, delta: 20 deg",
            "lambda: 250 mm, theta: 30 deg, beta: 40 deg",
            "1 0 z theta; 1b 1 z delta; 2 0 z beta",
            "OA: c*x1b, OB: -a*x0 - b*y0, BA: (lambda + 0.1)*x2"
        ),
        ["two-link arm"] = File(
            "a: 300 mm, b: 200 mm",
            "X: 350 mm, Y: 200 mm, q1: 5 deg, q2: 70 deg",
            "1 0 z q1; 2 1 z q2",
            "OA: a*x1, AB: b*x2, OB: X*x0 + Y*y0",
            inputs: "X, Y"
        ),
        ["wobbler"] = File(
            "alpha: 22.5 deg",
            "theta: 20 deg, beta: 10 deg, g: 0 deg, psi: -10 deg",
            "1 0 z theta; 1a 1 y alpha; 2 1a z g; 4 0 x psi; 2 4 y beta",
            ""
        ),
        ["roller follower"] = File(
            "e: 10 mm, R: 35 mm, r: 8 mm",
            "theta: 20 deg, gamma: 100 deg, lambda: 45 mm",
            "1 0 z theta; n 0 z gamma",
            "OA: e*x1, AI: R*xn, IB: r*xn, OB: lambda*y0"
        ),
        ["numbers only"] = File(
            "",
            "theta: 30 deg, phi: -10 deg, x: 0.15",
            "1 0 z theta+30°; 2 0 z phi",
            "AB: 0.04*x1, BC: 120 mm*x2, AC: x*x0 + 0,01*y0"
        ),
        ["oldham"] = File(
            "e: 10 mm",
            "alpha: 30 deg, beta: 30 deg, l: 8 mm, m: -5 mm",
            "1 0 z alpha; 3 0 z beta; 3 1 z 0",
            "OA: l*x1, AB: m*y3, OB: e*x0"
        ),
        ["two ball joints"] = File(
            "a: 30 mm, b: 110 mm, c: 60 mm, e: 80 mm, h: 40 mm",
            "theta: 20 deg, psi: 70 deg, alpha: 10 deg, beta: -50 deg",
            "1 0 z theta; 2a 0 z alpha; 2 2a y beta; 3 0 x psi",
            "OA: a*x1, AB: b*x2, OD: e*x0 + h*z0, DB: c*y3"
        ),
    };

    public static IEnumerable<string> Names => Files.Keys;

    /// <summary>One of these, or else one of the course's files.</summary>
    public static Mechanism Load(string name) => Files.TryGetValue(name, out var text) ? Mechanism.Parse(text) : Mechanism.Load(name);

    /// <param name="bases">Each is "basis from about by".</param>
    /// <param name="inputs">By default, the first variable.</param>
    public static string File(
        string constants,
        string variables,
        string bases,
        string vectors,
        string relations = "",
        string? inputs = null
    ) =>
        $$"""
            constants: { {{constants}} }
            variables: { {{variables}} }
            inputs: [{{inputs ?? variables.Split(':')[0]}}]
            bodies: {0: frame}
            bases: [{{string.Join(
                ", ",
                bases.Split("; ").Select(basis => basis.Split(' ')).Select(at =>
                    $"{{basis: {at[0]}, from: {at[1]}, about: {at[2]}, by: {at[3]}}}"
                )
            )}}]
            vectors: { {{vectors}} }
            relations: [{{relations}}]
            """;
}

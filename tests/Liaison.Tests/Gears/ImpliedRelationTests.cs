using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Gears;

/// <summary>Screws, racks, belts, gears and rolling contacts in files that say no more than they must, and start anywhere.</summary>
public class ImpliedRelationTests
{
    private const string Differential = """
        constants: {p1: 2 mm, p2: 1.5 mm}
        variables: {theta: 90 deg, x: 80 mm SLIDE}
        inputs: [theta]
        bodies: {0: {points: [O]}, 1: {POINTS}, 2: {points: [B]}}
        bases: [{basis: 1, from: 0, about: x, by: theta}]
        vectors: {OB: x*x0 LEG}
        joints:
          - {between: [0, 1], type: helical, at: O, axis: x0, pitch: p1}
          - {between: [2, 1], type: helical, at: B, axis: x0, pitch: p2}
          - {between: [0, 2], type: prismatic, axis: x0}

        """;

    private const string BeltAndScrew = """
        constants: {D1: 30 mm, D2: 75 mm, p: 5 mm}
        variables: {alpha: 30 deg, y: 100 mm ANGLE}
        inputs: [alpha]
        bodies: {0: {points: [O]}, 1: {}, 2: {}, 3: {points: [P]}}
        bases: [{basis: 1, from: 0, about: y, by: alpha} BASIS]
        vectors: {OP: y*y0, OM: 0.1*x0}
        joints:
          - {between: [0, 1], type: revolute, at: M, axis: y0}
          - {between: [0, 2], type: revolute, at: O, axis: y0}
          - {between: [0, 3], type: prismatic, axis: y0}
          - {between: [1, 2], type: belt, diameters: [D1, D2]}
          - {between: [2, 3], type: helical, at: P, axis: y0, pitch: p}

        """;

    [Fact]
    public void ATableFollowsItsScrewHoweverTheFileIsWritten()
    {
        var random = new Random(7);
        for (var i = 0; i < 30; i++)
        {
            T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
            var (axis, pitch, slide, angle) = (Any("x", "y", "z"), Any(5, -4), Any(100, -60, 0), Any(0, 90, -720));
            var (input, turn) = (Any("theta", "s"), Any(1, -1));
            var thread = $"{Any("", "-", "2*")}{axis}{Any(0, 1, 2)}";
            var law = $"s = {slide}/1000 - ({turn})*p*(theta - ({angle})*pi/180)/(2*pi)";
            var table = Mechanism.Parse(
                $$"""
                constants: {p: {{pitch}} mm, e: 20 mm}
                variables: {s: {{slide}} mm, theta: {{angle}} deg}
                inputs: [{{input}}]
                bodies: {0: {points: [A]}, 1: {points: [P]}, 2: {points: [A]} }
                bases: [{basis: 2, from: 0, about: {{axis}}, by: {{turn}}*theta} {{Any("", "", ", {basis: 1, from: 0}")}}]
                vectors: {AP: {{Any("s", "(s + e)")}}*{{axis}}0}
                relations: [{{Any("", "", law)}}]
                joints:
                  - {between: [0, 2], type: revolute, at: A, axis: {{axis}}0}
                  - {between: {{Any("[2, 1]", "[1, 2]")}}, type: helical, at: {{Any("A", "P")}}, axis: {{thread}}, pitch: p}
                  - {between: {{Any("[0, 1]", "[1, 0]")}}, type: prismatic, axis: {{axis}}0}
                """
            );

            // A right-handed screw that cannot advance draws its nut back by one pitch a turn.
            var (turned, slid) = (double.DegreesToRadians(angle) + Math.Tau, (slide - (turn * pitch)) / 1000.0);
            var (given, found, output) = input == "theta" ? (turned, slid, "s") : (slid, turned, "theta");
            Assert.Equal(found, Value(table.With(input, given), output), 1e-9);
        }
    }

    [Fact]
    public void AWrittenRelationWinsOverAStartThatIsManyTurnsAway()
    {
        var text = File.ReadAllText(Repository.PathOf("data", "mechanisms", "screw-jack.yaml"));
        var jack = Mechanism.Parse(With(text, ("p: 6 mm", "p: 1 mm"), ("lambda: 120 mm", "lambda: 300 mm")));
        Assert.Equal(0.12, Value(jack, "lambda"), 1e-12);
    }

    [Fact]
    public void APitchWithNoValueLeavesTheStart()
    {
        var text = File.ReadAllText(Repository.PathOf("data", "mechanisms", "screw-jack.yaml"));
        var jack = Mechanism.Parse(With(text, ("p: 6 mm", "p: "), ("relations:\n  - lambda = H + p*theta/(2*pi)\n", "")));
        Assert.Equal(0.128, Value(jack.With(("p", "8 mm"), ("theta", "360 deg")), "lambda"), 1e-12);
    }

    [Theory]
    [InlineData(", s: 30 mm", "points: [A]", ", OA: s*x0", "")]
    [InlineData(", s: 30 mm", "points: [A]", ", OA: s*x0", "relations: [s = 0.03 + p1*theta/(2*pi)]")]
    [InlineData("", "", "", "")]
    public void ADifferentialScrewAdvancesByTheDifferenceOfItsPitches(string slide, string points, string leg, string relations)
    {
        var screw = Mechanism.Parse(With(Differential, (" SLIDE", slide), ("POINTS", points), (" LEG", leg)) + relations);
        Assert.Equal(0.0005, Value(screw.With("theta", "450 deg"), "x") - Value(screw, "x"), 1e-12);
        Assert.Equal(0.08, Value(screw, "x"), relations == "" ? 1e-12 : 1e-3);
    }

    [Theory]
    [InlineData(", theta: 0 deg", ", {basis: 2, from: 0, about: y, by: theta}")]
    [InlineData(", theta: 10 deg", ", {basis: 2, from: 0, about: y, by: theta}")]
    [InlineData("", "")]
    public void ABeltDrivesAScrewThatNeedsNoAngle(string angle, string basis)
    {
        var drive = Mechanism.Parse(With(BeltAndScrew, (" ANGLE", angle), (" BASIS", basis)));
        Assert.Equal(0.098, Value(drive.With("alpha", "390 deg"), "y"), 1e-12);
        Assert.Equal(0.4, Value(drive, "ratio(2/0,1/0)"), 1e-12);
    }

    [Theory]
    [InlineData(", theta: 0 deg", ", {basis: 2, from: 0, about: y, by: theta}")]
    [InlineData("", "")]
    public void ARelationOfTheWrongHandIsRefused(string angle, string basis)
    {
        var text = With(BeltAndScrew, (" ANGLE", angle), (" BASIS", basis)) + "relations: [y = 0.1 + p*D1/D2*alpha/(2*pi)]";
        Assert.Contains("helical", Assert.Throws<LiaisonException>(() => Mechanism.Parse(text)).Message);
    }

    [Fact]
    public void AScrewAndItsNutMayBothTurn()
    {
        var pair = Mechanism.Parse(
            """
            constants: {p: 4 mm}
            variables: {a: 20 deg, b: 50 deg, s: 70 mm}
            inputs: [a, b]
            bodies: {0: {points: [O]}, 1: {}, 2: {points: [N]}}
            bases: [{basis: 1, from: 0, about: z, by: a}, {basis: 2, from: 0, about: z, by: b}]
            vectors: {ON: s*z0}
            joints:
              - {between: [0, 1], type: revolute, at: O, axis: z0}
              - {between: [1, 2], type: helical, at: N, axis: z0, pitch: p}
              - {between: [0, 2], type: cylindrical, at: O, axis: z0}
            """
        );
        Assert.Equal(0.072, Value(pair.With(("a", "200 deg"), ("b", "410 deg")), "s"), 1e-12);
    }

    [Fact]
    public void ANutWithNoBasisTurnsWithTheArmThatGuidesIt()
    {
        var arm = Mechanism.Parse(
            """
            constants: {p: 4 mm}
            variables: {phi: 30 deg, theta: 0 deg, s: 200 mm}
            inputs: [phi, theta]
            bodies: {0: {points: [O]}, 1: {}, 2: {}, 3: {points: [N]}}
            bases: [{basis: 1, from: 0, about: z, by: phi}, {basis: 2, from: 1, about: x, by: theta}]
            vectors: {ON: s*x1}
            joints:
              - {between: [0, 1], type: revolute, at: O, axis: z0}
              - {between: [1, 2], type: revolute, at: O, axis: x1}
              - {between: [2, 3], type: helical, at: N, axis: x1, pitch: p}
              - {between: [1, 3], type: prismatic, axis: x1}
            """
        );
        Assert.Equal(0.196, Value(arm.With(("phi", "80 deg"), ("theta", "360 deg")), "s"), 1e-12);
        Assert.Equal(3, ((Vector3)arm.With("phi'", 3).Ask("Omega(3/0)").Value!).Z, 1e-12);
    }

    // A wheel of 25 mm turns through two radians, over what it drives or what it travels on.
    [Theory]
    [InlineData("rack, radius: R", "0, 2", "OI: -R*y0, IB: s*x0", 1)]
    [InlineData("sphere-plane, normal: y0, rolling: true", "0, 2", "OI: -R*y0, IB: s*x0", 1)]
    [InlineData("rack, radius: R", "1, 2", "AI: s*x0, IO: R*y0, OB: R*x0", -1)]
    [InlineData("sphere-plane, normal: y0, rolling: true", "1, 2", "AI: s*x0, IO: R*y0, OB: R*x0", -1)]
    public void AWheelMovesASlideThatHasNoBasis(string contact, string pivot, string vectors, int way)
    {
        foreach (var (angle, slide) in ((int, int)[])[(0, 300), (45, 300), (45, 0), (0, 0)])
        {
            var drive = Mechanism.Parse(
                $$"""
                plane: z
                constants: {R: 25 mm}
                variables: {theta: {{angle}} deg, s: {{slide}} mm}
                inputs: [theta]
                bodies: {0: {points: [{{(way > 0 ? "O" : "A")}}]}, 1: {points: [B]}, 2: {points: [O]} }
                bases: [{basis: 2, from: 0, about: z, by: theta}]
                vectors: { {{vectors}} }
                joints:
                  - {between: [0, 1], type: prismatic, axis: x0}
                  - {between: [{{pivot}}], type: revolute, at: O, axis: z0}
                  - {between: [{{(way > 0 ? 1 : 0)}}, 2], at: I, type: {{contact}} }
                """
            );
            Assert.Equal((slide / 1000.0) + (way * 0.05), Value(drive.With("theta", double.DegreesToRadians(angle) + 2), "s"), 1e-9);
        }
    }

    [Theory]
    [InlineData("gear, teeth: [20, 40]", 0, 50, 50, -0.5)]
    [InlineData("gear, teeth: [20, 40]", 30, 100, 100, -0.5)]
    [InlineData("belt, radii: [0.1, 0.2]", 30, -40, -40, 0.5)]
    [InlineData("gear, teeth: [20, 40]", 30, -12, -15, -0.5)]
    [InlineData("gear, teeth: [20, 40]", 90, 0, -45, -0.5)]
    public void AWheelKeepsItsStartUnlessThatIsRoughOrLeftAtZero(string mesh, int input, int written, int start, double ratio)
    {
        var pair = Mechanism.Parse(
            $$"""
            variables: {a: {{input}} deg, b: {{written}} deg}
            inputs: [a]
            bodies: [0, 1, 2]
            bases: [{basis: 1, from: 0, about: z, by: a}, {basis: 2, from: 0, about: z, by: b}]
            joints:
              - {between: [0, 1], type: revolute, axis: z0}
              - {between: [0, 2], type: revolute, axis: z0}
              - {between: [1, 2], type: {{mesh}} }
            """
        );
        Assert.Equal(double.DegreesToRadians(start) + ratio, Value(pair.With("a", double.DegreesToRadians(input) + 1), "b"), 1e-9);
    }

    private static double Value(Mechanism mechanism, string question) => (double)mechanism.Ask(question).Value!;

    private static string With(string text, params (string Old, string New)[] edits) =>
        edits.Aggregate(text.ReplaceLineEndings("\n"), (edited, edit) => edited.Replace(edit.Old, edit.New, StringComparison.Ordinal));
}

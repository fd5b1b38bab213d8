using Liaison.Algebra;
using Liaison.Figures;
using Liaison.Geometry;
using Liaison.Graphical;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Joints;

/// <summary>The closure of twists and the constructions, against the derivatives of the positions, which use no joint.</summary>
public class VelocityTests
{
    public static TheoryData<string> Planar =>
        [
            "slider-crank",
            "four-bar",
            "antenna",
            "eccentric-cam",
            "scotch-yoke",
            "tangent-drive",
            "shaper-cutting",
            "five-bar",
            "triad",
            "parallelogram",
            "trammel",
        ];

    [Theory]
    [MemberData(nameof(Planar))]
    [InlineData("screw-arm")]
    [InlineData("cardan")]
    [InlineData("geared-crank")]
    public void TheKinematicClosureGivesTheDerivativeOfThePositionLaw(string name)
    {
        var mechanism = Moving(name);
        var rate = mechanism.Outputs[0].Symbol.Rate;
        var best = mechanism.KinematicClosure(rate.ToString());
        var own =
            mechanism.Joints.Count > 5
                ? best
                : mechanism.KinematicClosure(rate.ToString(), mechanism.Points.Names[^1], mechanism.Bodies[1].Name);
        Assert.Equal(mechanism.Pose[rate], mechanism.Pose.Value((Scalar)best.Exact!), 1e-9);
        Assert.Equal(mechanism.Pose[rate], mechanism.Pose.Value((Scalar)own.Exact!), 1e-9);
    }

    [Fact]
    public void TheSliderCrankIsClosedWhereOneEquationGivesTheLaw()
    {
        var answer = Mechanism.Load("slider-crank").KinematicClosure();
        Assert.Contains("Project on basis 2", answer.ToString(), StringComparison.Ordinal);
        Assert.Equal(
            Scalar.Parse("R*theta'*sin(phi - theta)/cos(phi)", "theta", "phi"),
            Scalar.Parse(Mechanism.Load("slider-crank").KinematicClosure(at: "B").Formula!, "theta", "phi")
        );
    }

    [Theory]
    [MemberData(nameof(Planar))]
    public void EveryInstantCentreIsWhereTheTwoBodiesHaveOneVelocity(string name)
    {
        var mechanism = Moving(name);
        var (pose, centres) = (mechanism.Pose, new InstantCentres(new(mechanism)));
        Assert.Equal(mechanism.Bodies.Count * (mechanism.Bodies.Count - 1) / 2, centres.All.Count());
        foreach (var centre in centres.All)
        {
            var gap = centres.Position(centre) is { } at
                ? pose.Velocity(at, centre.Body) - pose.Velocity(at, centre.SeenFrom)
                : pose.Spin(centre.Body.Basis) - pose.Spin(centre.SeenFrom.Basis);
            Assert.True(gap.Length < 1e-7, $"{centre.Name}: {gap}");
        }

        Assert.Contains("<svg", mechanism.InstantCentres().Figure.Svg, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Planar))]
    public void EveryConstructedVelocityIsTheComputedOne(string name)
    {
        var mechanism = Moving(name);
        foreach (var (body, point) in mechanism.Bodies.Skip(1).SelectMany(body => body.Points.Select(point => (body, point))))
        {
            foreach (var byTriangle in (bool[])[false, true])
            {
                var drawn = new VelocityConstruction(mechanism, byTriangle).Draw(point, body, mechanism.Ground).Velocity;
                Assert.True((drawn - mechanism.Pose.Velocity(point, body)).Length < 1e-7, $"V({point},{body}/0) is drawn as {drawn}");
            }
        }
    }

    [Fact]
    public void AFollowerSlipsAtTheSpeedThatTheCamCarriesItsContactSideways()
    {
        var cam = Moving("eccentric-cam");
        var (board, slip) = new VelocityConstruction(cam, false).Draw("I", cam.Bodies[2], cam.Bodies[1]);
        Assert.Equal(0, (slip - (1.7 * cam.Pose.Position("I").Y * Vector3.UnitX)).Length, 1e-9);
        Assert.Single(board.Moves.SelectMany(move => move.Strokes), stroke => stroke.Label == "V(I,2/1)");
    }

    [Fact]
    public void TheArrowsAreDrawnToTheScaleThatIsShown()
    {
        var mechanism = Moving("slider-crank");
        var (board, _) = new VelocityConstruction(mechanism, false).Draw("C", mechanism.Bodies[3], mechanism.Ground);
        var arrow = board.Moves.SelectMany(move => move.Strokes).Last(stroke => stroke.Kind == StrokeKind.Arrow).Points;
        Assert.Equal(0, (arrow[0] - mechanism.Pose.Position("C")).Length, 1e-12);
        Assert.Equal(mechanism.Pose[mechanism.Outputs[0].Symbol.Rate], (arrow[1] - arrow[0]).X / board.Seconds, 1e-9);
        Assert.Equal(board.Moves.Count, mechanism.Construct("V(C,3/0)").Animate().Frames.Count);
    }

    [Fact]
    public void ARodSquareToItsGuideTranslatesForAnInstant() =>
        Assert.Equal("infinity", Mechanism.Load("slider-crank").With("theta", "90 deg").Ask("I(2/0)").Value);

    [Fact]
    public void TheCentrodesOfATrammelAreCardanosCircles()
    {
        var trammel = Moving("trammel");
        var (centrodes, pose) = (new Centrodes(trammel, trammel.Bodies[2], trammel.Ground), trammel.Pose);
        var (length, middle) = ((pose.Position("B") - pose.Position("A")).Length, (pose.Position("A") + pose.Position("B")) / 2);
        Assert.All(centrodes.In(trammel.Ground, pose), point => Assert.Equal(length, point.Length, 1e-9));
        Assert.All(centrodes.In(trammel.Bodies[2], pose), point => Assert.Equal(length / 2, (point - middle).Length, 1e-9));
    }

    [Theory]
    [InlineData("cardan", "V(O,2/0)", "planar model")]
    [InlineData("slider-crank", "C", "not a velocity")]
    [InlineData("slider-crank", "V(Z,2/0)", "no point Z")]
    public void WhatCannotBeDrawnIsRefused(string name, string velocity, string words) =>
        Assert.Contains(
            words,
            Assert.Throws<LiaisonException>(() => Mechanism.Load(name).Construct(velocity)).Message,
            StringComparison.Ordinal
        );

    /// <summary>A little off its start, with each input at a rate of its own.</summary>
    private static Mechanism Moving(string name)
    {
        var mechanism = Mechanism.Load(name);
        return mechanism.With(
            mechanism.Inputs.SelectMany(
                (input, i) =>
                    ((Symbol, double)[])
                        [
                            (input.Symbol, input.Value + (0.13 * mechanism.Motion.ScaleOf(input))),
                            (input.Symbol.Rate, (1.7 - i) * mechanism.Motion.ScaleOf(input)),
                        ]
            )
        );
    }
}

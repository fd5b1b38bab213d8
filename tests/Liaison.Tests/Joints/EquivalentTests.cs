using Liaison.Exercises;
using Liaison.Geometry;
using Liaison.Joints;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Tests.Joints;

public class EquivalentTests
{
    // Where the second joint stands, the first being at the origin along x: aligned; parallel; square and concurrent; anyhow.
    private static readonly (Vector3 At, Vector3 U, Vector3 W)[] Placings =
    [
        (new(2, 0, 0), Vector3.UnitX, Vector3.UnitZ),
        (new(0, 2, 0), Vector3.UnitX, Vector3.UnitZ),
        (default, Vector3.UnitZ, Vector3.UnitY),
        (new(1, 3, -2), new(1, 2, 2), new(2, 1, -2)),
    ];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void EveryPairOfJointsAgreesWithAnIndependentRank(bool inSeries)
    {
        var pairs = from one in Rig.Types from other in Rig.Types from placing in Placings select (one, other, placing);
        foreach (var (i, (one, other, (at, u, w))) in pairs.Index())
        {
            RigJoint[] joints =
            [
                new(one, 0, 1, default, Vector3.UnitX, Vector3.UnitZ),
                new(other, inSeries ? 1 : 0, inSeries ? 2 : 1, at, u, w, Pitch: 5),
            ];
            var (a, b) = (joints[0].Twists, joints[1].Twists);
            var together = Rig.Rank([.. a, .. b]);
            var mechanism = Mechanism.Parse(Rig.Yaml(joints));
            var answer = mechanism.Equivalent(inSeries ? "2/0" : "1/0", wrenches: i % 3 == 0);
            var (found, what) = ((EquivalentJoint)answer.Details!, $"{one}, {other} at {at}: {answer.Formula}");
            Assert.True(answer.Freedoms == (inSeries ? together : a.Count + b.Count - together), what);
            Assert.True(
                answer.Steps.Any(step => step.Reason.Key == "equivalent-independent"),
                "The letters disagree with the numbers for " + what
            );
            Assert.True(found.Mark(found.Literal.ToString(), needsGeometry: true).IsRight, what);
            if (found.Type is not null && Rebuilt(mechanism, found) is var named)
            {
                // The joint that was named has the right freedoms, and they lie in the sum, or in each of the two.
                Assert.True(named.Count == answer.Freedoms, what);
                Assert.True(
                    inSeries
                        ? Rig.Rank([.. a, .. b, .. named]) == together
                        : Rig.Rank([.. a, .. named]) == a.Count && Rig.Rank([.. b, .. named]) == b.Count,
                    what
                );
            }
        }
    }

    [Fact]
    public void EveryStandardJointIsRecognisedWhereverItLies()
    {
        foreach (var type in Rig.Types)
        {
            var mechanism = Mechanism.Parse(Rig.Yaml([new(type, 0, 1, new(4, -7, 2), new(1, 2, 2), new(2, 1, -2))]));
            Assert.Equal(
                [type, type],
                [mechanism.Equivalent("1/0", at: "O").Value, mechanism.Equivalent("0/1", at: "O", wrenches: true).Value]
            );
        }
    }

    [Fact]
    public void AnyGraphGivesTheSameJointInLettersByTwistsAndByWrenches()
    {
        var (random, bridges) = (new Random(8), 0);
        for (var i = 0; i < 60; i++)
        {
            var joints = Rig.Random(random);
            joints =
                i % 4 > 0
                    ? joints
                    :
                    [
                        .. (((int, int)[])[(0, 2), (0, 3), (2, 3), (2, 1), (3, 1)]).Select(
                            (pair, k) => joints[k % joints.Count] with { First = pair.Item1, Second = pair.Item2 }
                        ),
                    ];
            var mechanism = Mechanism.Parse(Rig.Yaml(joints));
            var (system, second) = (new JointSystem(mechanism.Pose), mechanism.Bodies[1]);
            var expected = system.Allowed(second, mechanism.Ground);
            foreach (var byWrenches in (bool[])[false, true])
            {
                var reduction = new Reduction(
                    system.Geometry,
                    system.Network.Between(mechanism.Ground, second),
                    mechanism.Ground,
                    second,
                    byWrenches,
                    "O",
                    mechanism.Ground.Basis
                );
                var found = reduction.Run().InNumbers;
                Assert.True(found.Dimension == expected.Dimension && found.Basis.All(expected.Contains), Rig.Yaml(joints));
                bridges += reduction.Steps.Count(step => step.Reason.Key.StartsWith("equivalent-whole", StringComparison.Ordinal));
            }
        }

        Assert.True(bridges >= 30);
    }

    [Theory]
    [InlineData("sarrus", "3/0", "prismatic (z0)")]
    [InlineData("kelvin-mount", "1/0", "fixed")]
    [InlineData("screw-slide", "2/0", "prismatic (x0)")]
    [InlineData("cardan", "3/0", "revolute (O, x0a)")]
    [InlineData("parallelogram", "2/0", "prismatic (y1)")]
    [InlineData("eccentric-cam", "2/0", "prismatic (y0)")]
    [InlineData("planetary", "3/0", "revolute (z0)")]
    public void KnownMechanismsHaveTheirKnownJoint(string name, string pair, string joint) =>
        Assert.Equal(joint, Mechanism.Load(name).Equivalent(pair).Formula);

    [Fact]
    public void AnArmWhoseAxesAllMeetIsABall()
    {
        var answer = Mechanism.Load("spatial-arm").Equivalent("3/0");
        Assert.Equal("spherical (A)", answer.Formula);
        Assert.Equal("revolute (A, x1)", Mechanism.Load("spatial-arm").Equivalent("2/1").Formula);
    }

    [Fact]
    public void AFormulaKeepsTheTermsThatVanishAtItsPoseAlone()
    {
        var text = Mechanism.Load("slider-crank").With("theta", "0 deg").Equivalent("2/0", at: "A").ToString();
        Assert.Contains("lambda*r_eq*tan(theta)", text, StringComparison.Ordinal);
    }

    [Fact]
    public void TheCouplerOfBennettsLinkageScrews()
    {
        var found = (EquivalentJoint)Mechanism.Load("bennett").Equivalent("2/0").Details!;
        Assert.Equal((JointType.Helical, true), (found.Type, found.Mark(found.Literal.ToString(), needsGeometry: true).IsRight));
    }

    [Fact]
    public void ACentreWithNoNameIsGivenInLetters()
    {
        // A rod in a corner turns about the fourth corner of the rectangle.
        var text = Mechanism
            .Parse(
                """
                plane: z
                constants: {a: , b: }
                bodies: {0: {points: [O]}, 1: {}}
                vectors: {OA: a*x, OB: b*y}
                joints: [{between: [0, 1], type: sphere-plane, at: A, normal: y}, {between: [0, 1], type: sphere-plane, at: B, normal: x}]
                """
            )
            .Equivalent("1/0", at: "O")
            .ToString();
        Assert.Contains("OI = a*x + b*y", text, StringComparison.Ordinal);
        Assert.Contains("revolute, axis (I, z)", text, StringComparison.Ordinal);
    }

    [Fact]
    public void ARampMakesAScrewWhosePitchIsFound()
    {
        // The ramp ties the slide to the turn: a screw, though no thread is cut.
        var answer = Mechanism
            .Parse(
                """
                constants: {R: 20 mm, alpha: 10 deg}
                bodies: {0: {points: [O]}, 1: {}}
                vectors: {OA: R*x}
                joints:
                  - {between: [0, 1], type: cylindrical, at: O, axis: z}
                  - {between: [0, 1], type: sphere-plane, at: A, normal: cos(alpha)*z - sin(alpha)*y}
                """
            )
            .Equivalent("1/0");
        Assert.Equal("helical (O, z, 2*pi*R*tan(alpha))", answer.Formula);
    }

    [Theory]
    [InlineData("shaft-on-two-bearings", "pivot (A, x0)", null)]
    [InlineData("shaft-on-two-bearings", "Liaison pivot d’axe (B, -2 x)", null)]
    [InlineData("shaft-on-two-bearings", "revolute at B, axis x0.", null)]
    [InlineData("shaft-on-two-bearings", "a revolute joint about AB", null)]
    [InlineData("shaft-on-two-bearings", "PIVOT A x", null)]
    [InlineData("shaft-on-two-bearings", "pivot glissant (A, x0)", "joint-type")]
    [InlineData("shaft-on-two-bearings", "non standard", "joint-type")]
    [InlineData("shaft-on-two-bearings", "pivot (I, x0)", "joint-point")]
    [InlineData("shaft-on-two-bearings", "pivot (A; y0)", "joint-direction")]
    [InlineData("shaft-on-two-bearings", "pivot", "joint-direction")]
    [InlineData("two-columns", "glissiere de direction x", null)]
    public void AnAnswerIsMarkedAtAnyPointAndInEitherLanguage(string name, string typed, string? diagnosis) =>
        Assert.Equal(
            diagnosis,
            ((EquivalentJoint)Mechanism.Load(name).Equivalent("1/0").Details!).Mark(typed, needsGeometry: true).Diagnosis
        );

    [Fact]
    public void TheDrillAsksForJointsOfManyKindsAndNeverForOneThatIsGiven()
    {
        var asked = Enumerable
            .Range(0, 30)
            .Select(seed => Exercise.Drill("equivalent", seed).Mechanism)
            .Select(mechanism => (mechanism.Joints, Found: (string)mechanism.Equivalent(mechanism.Bodies[^1].Name).Value!))
            .ToList();
        Assert.All(asked, drill => Assert.DoesNotContain(drill.Joints, joint => joint.Type.Name == drill.Found));
        Assert.True(asked.DistinctBy(drill => drill.Found).Count() >= 6);
    }

    private static List<double[]> Rebuilt(Mechanism mechanism, EquivalentJoint found)
    {
        var (geometry, shape) = (new JointGeometry(mechanism.Pose), found.Shape);
        var at = found.IsNamed ? mechanism.Pose.Position(found.Point ?? "O") : geometry.Size * (shape.Centre!.Value - geometry.Place("O"));
        var u = shape.Axis == default ? Vector3.UnitX : shape.Axis;
        return new RigJoint(
            found.Type!.Name,
            0,
            1,
            at,
            u,
            shape.Normal == default ? u.Cross(new(0.3, 0.7, 0.2)) : shape.Normal,
            Math.Tau * shape.Advance * geometry.Size
        ).Twists;
    }
}

using Liaison.Geometry;
using Liaison.Joints;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Questions;
using Liaison.Tests.Contract;

namespace Liaison.Tests.Joints;

public class CountTests
{
    public static TheoryData<int, string> Cases => ContractCases.Of("joints");

    [Theory]
    [MemberData(nameof(Cases))]
    public void TheContractHolds(int number, string description) => ContractCases.Check(number, description);

    // The values of the textbooks.
    [Theory]
    [InlineData("bennett", false, 1, 1, 3)]
    [InlineData("sarrus", false, 1, 1, 1)]
    [InlineData("coupled-wheels", false, 2, 1, 1)]
    [InlineData("coupled-wheels", true, 2, 1, 7)]
    [InlineData("four-bar", true, 1, 1, 3)]
    [InlineData("five-bar", false, 1, 2, 0)]
    [InlineData("tie-rod", false, 1, 2, 0)]
    [InlineData("kelvin-mount", false, 2, 0, 0)]
    [InlineData("screw-slide", false, 1, 1, 4)]
    [InlineData("spatial-arm", false, 0, 3, 0)]
    [InlineData("planetary", false, 2, 1, 0)]
    [InlineData("free-planetary", false, 2, 2, 0)]
    [InlineData("geared-crank", false, 2, 1, 0)]
    public void KnownMechanismsHaveTheirKnownCounts(string name, bool inSpace, int loops, int mobility, int hyperstatism)
    {
        var mechanism = inSpace ? Mechanism.Load(name).Spatial() : Mechanism.Load(name);
        Assert.Equal(
            [loops, mobility, hyperstatism],
            ((string[])["loops", "mobility", "hyperstatism"]).Select(question => mechanism.Ask(question).Value)
        );
        Assert.DoesNotContain("singular", mechanism.Mobility().ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AJointsWrenchDoesNoWorkInItsTwistAndTogetherTheyFillTheSpace(bool isPlanar)
    {
        var plane = isPlanar ? "z" : null;
        foreach (var type in Rig.Types)
        {
            foreach (
                var (u, w) in ((Vector3, Vector3)[])
                    [
                        (Vector3.UnitX, Vector3.UnitZ),
                        (-Vector3.UnitZ, Vector3.UnitY),
                        (new(3, 4, 0), Vector3.UnitZ),
                        (new(1, 2, 2), new(2, 1, -2)),
                    ]
            )
            {
                var mechanism = Mechanism.Parse(Rig.Yaml([new(type, 0, 1, new(1, 2, 3), u, w)], plane));
                var (motions, efforts) = (
                    mechanism.Joints[0].Motions(mechanism.PlaneNormal),
                    mechanism.Joints[0].Efforts(mechanism.PlaneNormal)
                );
                Assert.Equal(plane is null ? 6 : 3, motions.Count + efforts.Count);
                Assert.All(motions, twist => Assert.All(efforts, wrench => Assert.True(twist.Comoment(wrench).IsZero, $"{type} {u}")));
            }
        }
    }

    [Fact]
    public void TheKinematicAndTheStaticCountsAgree()
    {
        var random = new Random(5);
        for (var i = 0; i < 120; i++)
        {
            var mechanism = Mechanism.Parse(Rig.Yaml(Rig.Random(random), i % 3 == 0 ? "z" : null));
            var system = new JointSystem(mechanism.Pose);
            var (efforts, rank) = system.StaticCount();
            Assert.Equal(
                (system.Mobility, system.Hyperstatism),
                ((system.Dimension * (mechanism.Bodies.Count - 1)) - rank, efforts - rank)
            );
            Assert.Equal(system.Mobility, Mobilities.Of(system).Count);
            Assert.Equal(system.Hyperstatism, Redundancy.Conditions(system).Count);
        }
    }

    [Fact]
    public void NothingChangesWhenAMechanismIsMovedTurnedScaledOrListedInAnotherOrder()
    {
        static string Summary(IEnumerable<RigJoint> joints)
        {
            var mechanism = Mechanism.Parse(Rig.Yaml([.. joints]));
            var (system, equivalent) = (new JointSystem(mechanism.Pose), mechanism.Equivalent("1/0"));
            return $"{system.Mobility} {system.Hyperstatism} {Mobilities.Of(system).Count(mobility => mobility.IsUseful)} {equivalent.Value} {equivalent.Freedoms}";
        }

        // A rotation whose entries are exact in decimals.
        static Vector3 Turned(Vector3 v) =>
            new((0.36 * v.X) + (0.48 * v.Y) - (0.8 * v.Z), (-0.8 * v.X) + (0.6 * v.Y), (0.48 * v.X) + (0.64 * v.Y) + (0.6 * v.Z));
        var random = new Random(11);
        for (var i = 0; i < 25; i++)
        {
            var joints = Rig.Random(random);
            var expected = Summary(joints);
            Assert.Equal(expected, Summary(joints.Select(joint => joint with { At = joint.At + new Vector3(700, -20, 0.3) })));
            Assert.Equal(
                expected,
                Summary(joints.Select(joint => joint with { At = Turned(joint.At), U = Turned(joint.U), W = Turned(joint.W) }))
            );
            Assert.Equal(expected, Summary(joints.Select(joint => joint with { At = joint.At / 1000, Pitch = joint.Pitch / 1000 })));
            Assert.Equal(expected, Summary(joints.Select(joint => joint with { At = joint.At * 1000, Pitch = joint.Pitch * 1000 })));
            Assert.Equal(
                expected,
                Summary(joints.OrderBy(_ => random.Next()).Select(joint => joint with { First = joint.Second, Second = joint.First }))
            );
        }
    }

    [Fact]
    public void TheSuggestedJointsRemoveTheHyperstatismAndAddNoMotion()
    {
        var (random, complete) = (new Random(3), 0);
        for (var i = 0; i < 40; i++)
        {
            var joints = Rig.Random(random);
            var mechanism = Mechanism.Parse(Rig.Yaml(joints));
            var system = new JointSystem(mechanism.Pose);
            foreach (var remedy in Remedies.Of(system))
            {
                RigJoint? Changed(RigJoint given, int index) =>
                    remedy.Changes.FirstOrDefault(change => change.Old.Equals(mechanism.Joints[index])) switch
                    {
                        (null, _) => given,
                        (_, null) => null,
                        (_, var joint) => given with
                        {
                            Type = joint.Type.Name,
                            U = mechanism.Pose.Value(joint.Frame[0]),
                            W = mechanism.Pose.Value(joint.Frame[2]),
                        },
                    };
                var after = new JointSystem(Mechanism.Parse(Rig.Yaml([.. joints.Select(Changed).OfType<RigJoint>()])).Pose);
                Assert.Equal((system.Mobility, remedy.Left), (after.Mobility, after.Hyperstatism));
                complete += remedy.Left == 0 ? 1 : 0;
            }
        }

        Assert.True(complete > 30);
    }

    [Theory]
    [InlineData("tie-rod", 1, 1, "the spin of 2 about (BC)")]
    [InlineData("swivel-pad", 5, 1, "the spin of 1 about (A, z0)")]
    [InlineData("shaft-on-two-bearings", 1, 0, "the rotation of 1/0 about (A, x0)")]
    [InlineData("five-bar", 2, 0, "input")]
    public void EachMobilityIsNamed(string name, int useful, int inner, string words)
    {
        var mechanism = Mechanism.Load(name);
        Assert.Equal([useful, inner], [mechanism.Ask("useful-mobility").Value, mechanism.Ask("internal-mobility").Value]);
        Assert.Contains(words, mechanism.Mobility().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void APistonsSpinIsInternalThoughNoVariableCoversIt()
    {
        var text = File.ReadAllText(Repository.PathOf("data", "mechanisms", "slider-crank.yaml"))
            .Replace("type: prismatic,", "type: cylindrical, at: C,", StringComparison.Ordinal)
            .Replace("type: revolute, at: C, axis: z0", "type: spherical, at: C", StringComparison.Ordinal);
        var answer = Mechanism.Parse(text).Spatial().Mobility();
        Assert.Equal(2, answer.Value);
        Assert.Contains("the spin of 3 about (C, x0)", answer.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("two-columns", "must be parallel, with no tilt about y0", "distance along y0 between the axes of L1 and L2")]
    [InlineData("cardan", "must meet at O", "Grübler")]
    [InlineData("screw-slide", "must be in line", "no tilt about")]
    public void EachDegreeHasItsCondition(string name, string one, string other)
    {
        var text = Mechanism.Load(name).Hyperstatism().ToString();
        Assert.Contains(one, text, StringComparison.Ordinal);
        Assert.Contains(other, text, StringComparison.Ordinal);
    }

    [Fact]
    public void AFlatParallelogramIsSingular()
    {
        var answer = Mechanism.Load("parallelogram").With("theta", "0 deg").Mobility();
        Assert.Equal(2, answer.Value);
        Assert.Contains(
            "singular: the rank falls here. At the poses around it, m = 1 and h = 0",
            answer.ToString(),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(0, 1, true)]
    [InlineData(1, 0, false)]
    public void ThreeHingesInLineMoveForAnInstantOnly(double rise, int mobility, bool isSingular)
    {
        RigJoint Hinge(int first, int second, Vector3 at) => new("revolute", first, second, at, Vector3.UnitZ, Vector3.UnitX);
        var answer = Mechanism
            .Parse(Rig.Yaml([Hinge(0, 1, default), Hinge(1, 2, new(1, rise, 0)), Hinge(2, 0, new(3, 0, 0))], "z"))
            .Mobility();
        Assert.Equal((mobility, isSingular), ((int)answer.Value!, answer.ToString().Contains("singular", StringComparison.Ordinal)));
    }

    [Fact]
    public void EmptyConstantsAndUnplacedPointsStillGiveCounts()
    {
        var columns = Mechanism.Parse(
            File.ReadAllText(Repository.PathOf("data", "mechanisms", "two-columns.yaml"))
                .Replace("d: 150 mm", "d: ", StringComparison.Ordinal)
        );
        Assert.Equal([3, "prismatic"], [columns.Hyperstatism().Value, columns.Equivalent("1/0").Value]);

        var balls = Mechanism.Parse(
            "bodies: {0: {}, 1: {}}\njoints: [{between: [0, 1], type: ball, at: A}, {between: [0, 1], type: ball, at: B}]"
        );
        Assert.Equal([1, "revolute (A, AB)"], [balls.Hyperstatism().Value, balls.Equivalent("1/0").Formula]);
        Assert.Contains("No vector places B", balls.Mobility().ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", 2)]
    [InlineData(", rolling: true", 1)]
    public void RollingWithoutSlipTakesAFreedomAway(string rolling, int mobility) =>
        Assert.Equal(
            mobility,
            Mechanism
                .Parse(
                    $$"""
                    plane: z
                    constants: {R: 30 mm}
                    bodies: {0: {points: [O]}, 1: {}, 2: {} }
                    vectors: {OI: 2*R*x, IA: R*y}
                    joints:
                      - {between: [0, 1], type: prismatic, axis: x}
                      - {between: [1, 2], type: revolute, at: A, axis: z}
                      - {between: [0, 2], type: sphere-plane, at: I, normal: y{{rolling}} }
                    """
                )
                .Mobility()
                .Value
        );

    [Fact]
    public void AScrewInAPlanarFileStillDrivesIt()
    {
        var answer = Mechanism.Parse("plane: z\n" + File.ReadAllText(Repository.PathOf("data", "mechanisms", "screw-arm.yaml"))).Mobility();
        Assert.Equal(1, answer.Value);
        Assert.Contains("moves out of the plane", answer.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{between: [0, 1], type: revolute, at: A}", "mobility", "revolute joint between 0 and 1 needs its “axis”")]
    [InlineData(
        "{between: [0, 1], type: prismatic, axis: x - x}, {between: [1, 2], type: fixed}",
        "mobility",
        "prismatic joint between 0 and 1 is the zero vector"
    )]
    [InlineData("{between: [0, 1], type: prismatic, axis: x}", "mobility", "from body 2 to the ground")]
    [InlineData("", "loops", "lists no joints")]
    [InlineData("{between: [0, 1], type: fixed}, {between: [1, 2], type: fixed}", "equivalent(1/1)", "1 is named twice")]
    [InlineData("{between: [0, 1], type: fixed}, {between: [1, 2], type: fixed}", "equivalent(7/0)", "no body 7")]
    [InlineData("{between: [0, 1], type: fixed}, {between: [1, 2], type: fixed}", "kinematic-closure", "open chain")]
    public void BadInputIsNamed(string joints, string question, string words) =>
        Assert.Contains(
            words,
            Assert
                .Throws<LiaisonException>(() => Mechanism.Parse($"bodies: {{0: {{}}, 1: {{}}, 2: {{}}}}\njoints: [{joints}]").Ask(question))
                .Message,
            StringComparison.Ordinal
        );
}

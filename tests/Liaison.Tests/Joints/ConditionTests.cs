using System.Globalization;
using System.Text.RegularExpressions;
using Liaison.Geometry;
using Liaison.Joints;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Questions;
using MathNet.Numerics.LinearAlgebra;

namespace Liaison.Tests.Joints;

/// <summary>The conditions of hyperstatism are read as a student reads them, then broken in the workshop.</summary>
public partial class ConditionTests
{
    private const string Sarrus = """
        bodies: [0, 1, 2, 3, 4, 5]
        vectors: {OA: -y, OB: -2*y + z, OC: -y + 2*z, OD: x, OE: 2*x + z, OF: x + 2*z}
        joints:
          - {between: [0, 1], type: revolute, at: A, axis: x}
          - {between: [1, 2], type: revolute, at: B, axis: x}
          - {between: [2, 3], type: revolute, at: C, axis: x}
          - {between: [0, 4], type: revolute, at: D, axis: AXIS}
          - {between: [4, 5], type: revolute, at: E, axis: AXIS}
          - {between: [5, 3], type: revolute, at: F, axis: AXIS}
        """;

    [Fact]
    public void TheConditionsOfTheCoursesMechanismsAreNecessaryAndSufficient()
    {
        var systems = Directory
            .GetFiles(Repository.PathOf("data", "mechanisms"))
            .Select(Mechanism.Load)
            .Concat(
                from file in Directory.GetFiles(Repository.PathOf("data", "exercises"))
                let own = DataFiles.Read("exercises", file).Peek("mechanism")
                where own?.Peek("joints") is not null
                select MechanismReader.Read(own!)
            )
            .Where(mechanism => mechanism.Joints.Count > 0)
            .SelectMany(mechanism => mechanism.Plane is null ? [mechanism] : (Mechanism[])[mechanism, mechanism.Spatial()])
            .Select(mechanism => new JointSystem(mechanism.Pose))
            .Where(system => system.Hyperstatism > 0)
            .ToList();
        Assert.True(systems.Count > 50);
        systems.ForEach(Verify);
    }

    [Fact]
    public void SoAreThoseOfGeneratedMechanisms()
    {
        var random = new Random(8);
        for (var i = 0; i < 150; i++)
        {
            Verify(new(Mechanism.Parse(Rig.Yaml(Rig.Random(random), i % 3 == 0 ? "z" : null)).Pose));
        }
    }

    [Theory]
    [InlineData("coupled-wheels", false, "L1, L2 and L3 must be spaced on body 0 as L4, L5 and L6 are on body 4")]
    [InlineData("coupled-wheels", true, "AD, BE and CF must be equal")]
    [InlineData("slider-crank", true, "the axes of L1, L2 and L3 must be parallel, and square to the guide L4")]
    [InlineData("screw-slide", false, "the axes of L1 and L2 must be in line")]
    [InlineData("screw-slide", false, "the axes of L1 and L2 and the guide L3 must be parallel")]
    [InlineData("cardan", false, "the axes of L1, L2, L3 and L4 must meet at O")]
    public void TheyAreThoseOfTheTextbooks(string name, bool inSpace, string expected) =>
        Assert.Contains(expected, (inSpace ? Mechanism.Load(name).Spatial() : Mechanism.Load(name)).Hyperstatism().ToString());

    [Theory]
    [InlineData("sphere-plane, normal: z", "x; -x; y; -y", "the contact points of L1, L2, L3 and L4 must lie in one plane")]
    [InlineData("sphere-cylinder, axis: x", "x; 2*x; 4*x", "the centres of L1, L2 and L3 must be in line")]
    [InlineData("helical, axis: x, pitch: 0.1", "x; 2*x", "the threads of L1 and L2 must have the same pitch")]
    [InlineData("spherical", "x; 2*x", "the distance along x between the centres of L1 and L2 must be the same")]
    [InlineData("revolute, axis: x", "x; 2*x", "the shoulders of L1 and L2 must match")]
    public void LikeJointsInParallelHaveTheirUsualCondition(string joint, string places, string expected)
    {
        var points = places.Split(';').Select((place, i) => (Name: $"A{i}", place)).ToList();
        var mechanism = Mechanism.Parse(
            $$"""
            bodies: [0, 1]
            vectors: { {{string.Join(", ", points.Select(point => $"O{point.Name}: {point.place}"))}} }
            joints: [{{string.Join(", ", points.Select(point => $"{{between: [0, 1], at: {point.Name}, type: {joint}}}"))}}]
            """
        );
        Assert.Contains(expected, mechanism.Hyperstatism().ToString());
        Verify(new(mechanism.Pose));
    }

    [Fact]
    public void OnlyTheBracedPanelOfATrussIsNamed()
    {
        var truss = Truss(4, panel => panel == 2);
        var named = Bar().Matches(Conditions(truss).Single()).Select(bar => bar.Value);
        Assert.Equal(["A2A3", "A2B2", "A2B3", "A3B2", "A3B3", "B2B3"], named.Order(StringComparer.Ordinal));
        Verify(new(truss.Pose));
    }

    [Fact]
    public void EachBracedPanelHasAConditionOfItsOwn()
    {
        var truss = Truss(4, _ => true);
        Assert.Equal([6, 6, 6, 6], Conditions(truss).Select(condition => Bar().Count(condition)));
        Verify(new(truss.Pose));
    }

    [Fact]
    public void ARightAngleIsAskedForOnlyWhereAnotherWouldStopTheMotion()
    {
        static int Mobility(string text) => (int)Mechanism.Parse(text).Ask("mobility").Value!;
        Assert.Equal(1, Mobility(Sarrus.Replace("AXIS", "x + 2*y", StringComparison.Ordinal)));
        var condition = Conditions(Mechanism.Parse(Sarrus.Replace("AXIS", "y", StringComparison.Ordinal))).Single();
        Assert.DoesNotContain("square", condition);
        Assert.Contains("must be the same on bodies 0 and 3", condition);

        static string SliderCrank(string pins, Vector3 guide) =>
            Rig.Yaml([
                new(pins, 0, 1, default, Vector3.UnitZ, Vector3.UnitX),
                new("revolute", 1, 2, new(1, 1, 0), Vector3.UnitZ, Vector3.UnitX),
                new("revolute", 2, 3, new(4, 0, 0), Vector3.UnitZ, Vector3.UnitX),
                new("prismatic", 0, 3, new(4, 0, 0), guide, Vector3.UnitY),
            ]);
        foreach (var (pins, mobility) in ((string, int)[])[("revolute", 0), ("cylindrical", 1)])
        {
            Assert.Equal(mobility, Mobility(SliderCrank(pins, new(1, 0, 0.01))));
            var conditions = Conditions(Mechanism.Parse(SliderCrank(pins, Vector3.UnitX)));
            Assert.Equal(mobility == 0, conditions.Exists(text => text.Contains("square", StringComparison.Ordinal)));
        }
    }

    [Fact]
    public void AnIdleBranchIsNotNamed()
    {
        var gears = Mechanism.Parse(
            """
            plane: z
            bodies: [0, 1, 2, 3]
            joints:
              - {between: [0, 1], type: revolute, axis: z0}
              - {between: [0, 2], type: revolute, axis: z0}
              - {between: [0, 3], type: revolute, axis: z0}
              - {between: [1, 3], type: gear, teeth: [20, 30]}
              - {between: [1, 2], type: gear, teeth: [20, 40]}
              - {between: [1, 2], type: gear, teeth: [15, 30]}
            """
        );
        Assert.StartsWith("one of L5 and L6 repeats", Conditions(gears).Single());
        Verify(new(gears.Pose));
    }

    private static List<string> Conditions(Mechanism mechanism) =>
        Redundancy.Conditions(new(mechanism.Pose)).ConvertAll(condition => condition.Requirement.ToString());

    /// <summary>Square panels in a row, each with one diagonal or with two. Its first post is the ground.</summary>
    private static Mechanism Truss(int panels, Func<int, bool> isBraced)
    {
        List<(string From, string To)> bars = [("A0", "B0")];
        for (var i = 0; i < panels; i++)
        {
            bars.AddRange([($"A{i}", $"A{i + 1}"), ($"B{i}", $"B{i + 1}"), ($"A{i}", $"B{i + 1}"), ($"A{i + 1}", $"B{i + 1}")]);
            bars.AddRange(isBraced(i) ? [($"A{i + 1}", $"B{i}")] : []);
        }

        var pins =
            from end in bars.SelectMany((bar, body) => ((string Point, int Body)[])[(bar.From, body), (bar.To, body)])
            group end.Body by end.Point into pin
            from body in pin.Skip(1)
            select $"{{between: [{pin.First()}, {body}], type: revolute, at: {pin.Key}, axis: z}}";
        var places = Enumerable.Range(0, panels + 1).Select(i => $"OA{i}: {i + 1}*x, OB{i}: {i + 1}*x + y");
        return Mechanism.Parse(
            $$"""
            plane: z
            bodies: [{{string.Join(", ", Enumerable.Range(0, bars.Count))}}]
            vectors: { {{string.Join(", ", places)}} }
            joints: [{{string.Join(", ", pins)}}]
            """
        );
    }

    private static void Verify(JointSystem system)
    {
        var (conditions, workshop) = (Redundancy.Conditions(system), new Workshop(system.Geometry));
        Assert.Equal(system.Hyperstatism, conditions.Count);
        foreach (var condition in conditions)
        {
            var sentence = condition.Requirement.ToString();
            foreach (var joint in JointsIn(system, string.Join(' ', condition.Joints)).Union(JointsIn(system, sentence)))
            {
                var error = Breach(system.Geometry, condition, joint);
                Assert.True(workshop.Jams(other => other.Equals(joint) ? error : default), $"{system.Mechanism}, {joint}: {sentence}");
            }

            // A bar stands for its two pins, and a transmission for its bearings.
            if (condition.Stress.Transmissions.Count == 0 && !condition.Requirement.Key.Contains("bars", StringComparison.Ordinal))
            {
                Assert.Equal(JointsIn(system, string.Join(' ', condition.Joints)).ToHashSet(), JointsIn(system, sentence).ToHashSet());
            }
        }

        Assert.False(workshop.Jams(ErrorsThatMeet(system, workshop, conditions)), system.Mechanism.Name);
    }

    private static IEnumerable<Joint> JointsIn(JointSystem system, string text) =>
        Label().Matches(text).Select(label => system.Mechanism.Joints[int.Parse(label.Groups[1].Value, CultureInfo.InvariantCulture) - 1]);

    /// <summary>The tilt or the shift that the sentence forbids. With no unit vector named, it follows the joint's effort.</summary>
    private static Displacement Breach(JointGeometry geometry, Condition condition, Joint joint)
    {
        if (!joint.IsStandard)
        {
            return new(Vector3.UnitX, default);
        }

        var at = geometry.Place(geometry.PointOf(joint));
        if (Forbidden().Match(condition.Requirement.ToString()) is { Success: true } words)
        {
            var direction = geometry.Value(geometry.Mechanism.Scope.ReadVector(words.Groups["direction"].Value));
            return words.Groups["how"].Value == "about" ? new(direction, default, at) : new(default, direction);
        }

        var wrench = condition.Stress.Wrenches.Single(load => load.Joint.Equals(joint)).Wrench;
        return wrench.Resultant is { Length: > 1e-6 } force ? new(default, force.Unit) : new(wrench.Moment.Unit, default, at);
    }

    /// <summary>Random errors in every joint, and in the transmissions that no condition names, less what works against one.</summary>
    private static Func<Joint, Displacement> ErrorsThatMeet(JointSystem system, Workshop workshop, List<Condition> conditions)
    {
        var ways = system.Network.Joints.SelectMany(joint => workshop.Ways.Select(way => (Joint: joint, Way: way))).ToList();
        double Work(Condition condition, Joint joint, Displacement way) =>
            condition
                .Stress.Wrenches.Where(load => load.Joint.Equals(joint))
                .Sum(load => load.Wrench.Resultant.Dot(way.Shift) + load.Wrench.Moment.Dot(way.Turn));
        var random = new Random(2);
        var sizes = Vector<double>.Build.Dense(ways.Count, _ => random.NextDouble() - 0.5);
        if (conditions.Count > 0)
        {
            var works = Matrix<double>.Build.Dense(conditions.Count, ways.Count, (i, j) => Work(conditions[i], ways[j].Joint, ways[j].Way));
            sizes -= works.PseudoInverse() * (works * sizes);
        }

        var errors = ways.Zip(sizes).ToLookup(pair => pair.First.Joint, pair => (pair.First.Way, Size: pair.Second));
        var free = system.Transmissions.Except(conditions.SelectMany(condition => condition.Stress.Transmissions)).ToList();
        return joint =>
            errors[joint]
                .Aggregate(new Displacement(free.Contains(joint) ? Vector3.UnitX : default, default), (sum, part) =>
                    new(sum.Turn + (part.Size * part.Way.Turn), sum.Shift + (part.Size * part.Way.Shift))
                );
    }

    [GeneratedRegex(@"\bL(\d+)\b")]
    private static partial Regex Label();

    [GeneratedRegex(@"\b[AB]\d[AB]\d\b")]
    private static partial Regex Bar();

    [GeneratedRegex(@"(?<how>about|along) (?<direction>[xyzijk]\d*)(?=$|[,;]| [a-z]{2})")]
    private static partial Regex Forbidden();
}

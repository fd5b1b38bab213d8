using System.Globalization;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Kinematics;

/// <summary>Laws that hold of any open spatial chain, tried on generated ones.</summary>
public class ChainLawTests
{
    public static IEnumerable<object[]> Chains =>
        from joints in Enumerable.Range(1, 6)
        from seed in Enumerable.Range(0, joints < 5 ? 4 : 2)
        select new object[] { joints, seed };

    [Theory]
    [MemberData(nameof(Chains))]
    public void Both_routes_agree_exactly_and_with_numerical_differentiation(int joints, int seed)
    {
        var chain = Generated(joints, seed);
        var (solver, random) = (new VelocitySolver(chain), new Random(seed));
        var tip = new MovingPoint($"P{joints}", chain.Bodies[^1], chain.Ground);
        var (first, second) = (random.Next(joints + 1), 1 + random.Next(joints));
        foreach (
            var point in (MovingPoint[])
                [tip, new($"P{random.Next(joints + 1)}", chain.Bodies[first], chain.Bodies[(first + second) % (joints + 1)])]
        )
        {
            var (velocity, acceleration) = Differentiated(chain, point);
            MotionMethod[] routes = [new(Approach.Position), new(Approach.Composition)];
            var velocities = Array.ConvertAll(routes, route => solver.Velocity(point, route).Value);
            var accelerations = Array.ConvertAll(routes, route => solver.Acceleration(point, route).Value);
            Assert.Equal(velocities[0], velocities[1]);
            Assert.Equal(accelerations[0], accelerations[1]);
            Assert.InRange((chain.Pose.Value(velocities[0]) - velocity).Length, 0, 1e-5);
            Assert.InRange((chain.Pose.Value(accelerations[0]) - acceleration).Length, 0, 1e-4);
            Assert.InRange(((Vector3)chain.Ask(point.Acceleration.ToString()).Value! - acceleration).Length, 0, 1e-4);
        }
    }

    [Theory]
    [InlineData(2, 5)]
    [InlineData(3, 6)]
    [InlineData(4, 7)]
    public void Twists_compose_and_keep_their_invariants(int joints, int seed)
    {
        var chain = Generated(joints, seed);
        var whole = chain.Twist($"{joints}/0", at: $"P{joints}");
        var composed = Enumerable
            .Range(1, joints)
            .Select(i => chain.Twist($"{i}/{i - 1}"))
            .Aggregate((sum, next) => sum + next)
            .At(whole.Point);
        Assert.Equal((whole.Spin, whole.Velocity), (composed.Spin, composed.Velocity));

        var (moved, arm, other) = (whole.At("P0"), chain.Points.Between("P0", whole.Point), chain.Twist("1/0"));
        Assert.Equal(whole.Velocity.Dot(arm), moved.Velocity.Dot(arm));
        Assert.Equal(whole.Automoment, moved.Automoment);
        Assert.Equal(whole.Comoment(other), other.Comoment(moved));
    }

    [Fact]
    public void A_long_planar_chain_keeps_its_sums_of_angles_whole()
    {
        var links = Enumerable.Range(1, 12).ToList();
        string Each(Func<int, string> entry) => string.Join(", ", links.Select(entry));
        var chain = Mechanism.Parse(
            $$$"""
            constants: {L: 1}
            variables: { {{{Each(i => $"q{i}: 0.3")}}} }
            inputs: [{{{Each(i => $"q{i}")}}}]
            bodies: {0: {points: [P0]}, {{{Each(i => $"{i}: {{points: [P{i}]}}")}}} }
            bases: [{{{Each(i => $"{{basis: {i}, from: {i - 1}, about: z, by: q{i}}}")}}}]
            vectors: { {{{Each(i => $"P{i - 1}P{i}: L*x{i}")}}} }
            """
        );
        Assert.EndsWith(
            $"L*({string.Join(" + ", links.Select(i => $"q{i}'"))})*y12",
            chain.Ask("V(P12,12/0)").Formula,
            StringComparison.Ordinal
        );
    }

    /// <summary>Pivots, slides and screws about any axis, some set at a constant angle, with offsets in any direction.</summary>
    private static Mechanism Generated(int joints, int seed)
    {
        var random = new Random((100 * joints) + seed);
        string Number() => (0.2 + random.NextDouble()).ToString("F2", CultureInfo.InvariantCulture);
        char Axis() => "xyz"[random.Next(3)];
        List<string> constants = [],
            variables = [],
            bases = [],
            vectors = [],
            links = [];
        foreach (var i in Enumerable.Range(1, joints))
        {
            var (kind, axis, parent) = (i == 1 ? 0 : random.Next(6), Axis(), $"{i - 1}");
            constants.AddRange($"L{i}: {Number()}", $"c{i}: {Number()}");
            variables.Add($"q{i}: {Number()}");
            if (kind == 3)
            {
                bases.Add($"{{basis: h{i}, from: {parent}, about: {Axis()}, by: c{i}}}");
                parent = $"h{i}";
            }

            bases.Add($"{{basis: {i}, from: {parent}{(kind == 4 ? "" : $", about: {axis}, by: q{i}")}}}");
            vectors.Add(
                $"P{i - 1}P{i}: L{i}*{Axis()}{i}"
                    + kind switch
                    {
                        4 => $" + q{i}*{axis}{i}",
                        5 => $" + c{i}*q{i}/(2*pi)*{axis}{i}",
                        _ => "",
                    }
            );
            var type = kind switch
            {
                4 => "prismatic",
                5 => $"helical, pitch: c{i}, at: P{i - 1}",
                _ => $"revolute, at: P{i - 1}",
            };
            links.Add($"{{between: [{i - 1}, {i}], axis: {axis}{parent}, type: {type}}}");
        }

        var letters = Enumerable.Range(1, joints).Select(i => $"q{i}").ToList();
        return Mechanism
            .Parse(
                $$"""
                constants: {{{string.Join(", ", constants)}}}
                variables: {{{string.Join(", ", variables)}}}
                inputs: [{{string.Join(", ", letters)}}]
                bodies: {{{string.Join(", ", Enumerable.Range(0, joints + 1).Select(i => $"{i}: {{points: [P{i}]}}"))}}}
                bases: [{{string.Join(", ", bases)}}]
                vectors: {{{string.Join(", ", vectors)}}}
                joints: [{{string.Join(", ", links)}}]
                """
            )
            .With([.. letters.SelectMany(letter => ((string, string)[])[(letter + "'", Number()), (letter + "''", "-" + Number())])]);
    }

    /// <summary>Follows a mark painted on the body, in the observer's coordinates, from positions alone.</summary>
    private static (Vector3 Velocity, Vector3 Acceleration) Differentiated(Mechanism chain, MovingPoint point)
    {
        const double Tick = 3e-4;
        static Vector3 Carried(Vector3 place, Body body, Pose from, Pose to) =>
            from.Axes(body.Basis)
                .Zip(to.Axes(body.Basis))
                .Aggregate(to.Position(body.Points[0]), (sum, axis) =>
                    sum + ((place - from.Position(body.Points[0])).Dot(axis.First) * axis.Second)
                );
        Vector3 Seen(double time)
        {
            var now = chain.Pose;
            var then = chain.PoseAt([
                .. chain.Inputs.Select(input =>
                    now[input.Symbol] + (time * now[input.Symbol.Rate]) + (time * time / 2 * now[input.Symbol.Rate.Rate])
                ),
            ]);
            return Carried(Carried(now.Position(point.Point), point.Body!, now, then), point.Observer, then, now);
        }

        return ((Seen(Tick) - Seen(-Tick)) / (2 * Tick), (Seen(Tick) - (2 * Seen(0)) + Seen(-Tick)) / (Tick * Tick));
    }
}

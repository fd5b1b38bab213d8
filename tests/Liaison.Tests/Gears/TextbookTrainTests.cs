using Liaison.Gears;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Gears;

/// <summary>Trains whose ratios are in every handbook. Each formula is compared in letters, and must be about as short.</summary>
public class TextbookTrainTests
{
    private const string Sets = "constants: {S: 30, P: 21, R: 72, S2: 36, P2: 18, R2: 72}\n";

    /// <summary>
    /// Joints in short: <c>0-1</c> a pivot, <c>0=1</c> a weld, <c>1x2 Za Zb</c> an external mesh, <c>1o2 Za Zb</c> an internal one.
    /// </summary>
    internal static Mechanism Train(string constants, string joints)
    {
        var parts = joints.Split(", ").Select(joint => joint.Split(' ')).ToList();
        var lines = parts.Select(words =>
            $"  - {{between: [{words[0][0]}, {words[0][2]}], "
            + words[0][1] switch
            {
                '-' => "type: revolute, axis: z0}",
                '=' => "type: fixed}",
                var kind => $"type: gear, teeth: [{words[1]}, {words[2]}], internal: {kind == 'o'}}}",
            }
        );
        var bodies = parts.SelectMany(words => new[] { words[0][0], words[0][2] }).Distinct().Order();
        return Mechanism.Parse($"{constants}bodies: [{string.Join(", ", bodies)}]\njoints:\n{string.Join('\n', lines)}");
    }

    [Theory]
    [InlineData("an idler", "0-1, 0-2, 0-3, 1x2 S P, 2x3 P R", "3/0,1/0", "S/R")]
    [InlineData("a gearbox, its main shaft pivoted in the input", "0-1, 0-2, 1-3, 1x2 S P, 2x3 P2 S2", "3/0,1/0", "S*P2/(P*S2)")]
    [InlineData("the sun held", "0-1, 0-3, 3-2, 0x2 S P, 1o2 R P", "3/0,1/0", "R/(R + S)")]
    [InlineData("the carrier braked", "0-1, 0-3, 0-4, 4=0, 4-2, 1x2 S P, 2o3 P R", "3/0,1/0", "-S/R")]
    [InlineData("the sun clutched to the carrier", "0-1, 0-3, 0-4, 1=4, 4-2, 1x2 S P, 2o3 P R", "3/0,1/0", "1")]
    [InlineData("all pivoted on the sun", "0-1, 1-3, 3-2, 1x2 S P, 0o2 R P", "3/0,1/0", "S/(R + S)")]
    [InlineData("three planets", "0-1, 0-3, 3-2, 3-4, 3-5, 1x2 S P, 1x4 S P, 1x5 S P, 0o2 R P, 0o4 R P, 0o5 R P", "3/0,1/0", "S/(R + S)")]
    [InlineData("two planets in a row", "0-1, 0-4, 4-2, 4-3, 1x2 S P, 2x3 P P2, 3o0 P2 R", "4/0,1/0", "S/(S - R)")]
    [InlineData("Pecqueur's train", "0-1, 0-3, 1-2, 0x2 S P, 2x3 P2 S2", "3/0,1/0", "1 - S*P2/(P*S2)")]
    [InlineData("a cycloidal drive", "0-1, 1-2, 2o0 S2 R", "2/0,1/0", "(S2 - R)/S2")]
    [InlineData(
        "two stages in one ring",
        "0-1, 0-3, 0-5, 3-2, 5-4, 1x2 S P, 2o0 P R, 3x4 S2 P2, 4o0 P2 R",
        "5/0,1/0",
        "S*S2/((S + R)*(S2 + R))"
    )]
    [InlineData(
        "Simpson's first gear",
        "0-1, 1-2, 0-3, 3-4, 0-5, 1o4 R P, 2x4 S P, 2x5 S2 P2, 5o3 P2 R2",
        "3/0,1/0",
        "R*S2/(S2*(R + S) + S*R2)"
    )]
    [InlineData("two freedoms, seen from the carrier", "0-1, 0-3, 0-4, 4-2, 1x2 S P, 2o3 P R", "3/4,1/4", "-S/R")]
    [InlineData("two freedoms, seen from the ring", "0-1, 0-3, 0-4, 4-2, 1x2 S P, 2o3 P R", "4/3,1/3", "S/(S + R)")]
    [InlineData("two ways that agree in numbers only", "0-1, 0-2, 0-3, 0-4, 1x2 S 15, 2x4 S2 R, 1x3 S2 18, 3x4 S2 R2", "2/0,1/0", "-S/15")]
    public void TheRatioIsTheHandbooks(string train, string joints, string motions, string wanted)
    {
        var mechanism = Train(Sets, joints);
        var answer = mechanism.Ask($"ratio({motions})");
        Assert.Equal(mechanism.Pose.Value(mechanism.Scope.Parse(wanted)), (double)answer.Value!, 1e-12);
        Assert.True(
            train.Contains("numbers only", StringComparison.Ordinal)
                || mechanism.Scope.ReadScalar(wanted) == mechanism.Scope.ReadScalar(answer.Formula!),
            answer.Formula
        );
        Assert.True(answer.Literal!.Size <= 1.4 * mechanism.Scope.Parse(wanted).Size, $"{train}: {answer.Formula}");
        Assert.True(answer.StepCount >= 2);
    }

    [Theory]
    [InlineData("two-stage-reducer", "ratio(3/0,1/0)", 1.0 / 9)]
    [InlineData("wolfrom", "ratio(3/0,1/0)", (1 - (72.0 * 27 / (30 * 69))) / (1 + (72.0 / 12)))]
    [InlineData("differential", "ratio(1/4,2/4)", -1)]
    [InlineData("differential", "ratio(4/0,5/0)", 11.0 / 41)]
    [InlineData("belt-and-screw", "ratio(3/0,1/0)", -0.4 * 0.005 / Math.Tau)]
    [InlineData("friction-wheels", "ratio(2/0,1/0)", -0.6)]
    [InlineData("edge-mill", "ratio(2/1,1/0)", -1.25)]
    [InlineData("rack-actuator", "ratio(2/0,1/0)", 40)]
    [InlineData("sliding-gate", "efficiency(3/0,1/0)", 0.6 * 0.95)]
    public void TheCoursesMechanismsHaveTheirValues(string name, string question, double wanted) =>
        Assert.Equal(wanted, (double)Mechanism.Load(name).Ask(question).Value!, 1e-12);

    [Theory]
    [InlineData("6", "1", 30.0 / 82)]
    [InlineData("2", "1", 30.0 * (38 + 82) / (82 * (30 + 38)))]
    [InlineData("6", "2", -38.0 / 82)]
    public void RavigneauxHasItsFirstSecondAndReverse(string held, string input, double wanted) =>
        Assert.Equal(wanted, (double)Mechanism.Load("ravigneaux").Hold(held).Ratio("5", input).Value!, 1e-12);

    // A right-handed worm turning about +y screws a nut toward −y. Its wheel's teeth on the −x side go that way when it turns about +z.
    [Theory]
    [InlineData("right", "-x0", 1)]
    [InlineData("left", "-x0", -1)]
    [InlineData("right", "x0", -1)]
    public void AWormsSignFollowsItsHandAndItsSide(string hand, string side, int sign) =>
        Assert.Equal(
            sign / 30.0,
            (double)Edited("sliding-gate", "hand: right, side: -x0", $"hand: {hand}, side: {side}").Ratio("2", "1").Value!,
            1e-12
        );

    [Fact]
    public void ACrossedBeltReverses() =>
        Assert.Equal("-D1/D2", Edited("belt-and-screw", "[D1, D2]", "[D1, D2], crossed: true").Ratio("2", "1").Formula);

    [Fact]
    public void ADifferentialGivesTheMeanOfItsWheelsAndEqualTorques()
    {
        var differential = Mechanism.Load("differential");
        Assert.True(differential.Ratio("1", "5").IsUndetermined);
        Assert.Contains(
            "omega(4/0) = 400 rpm",
            differential.Speeds(("1", "380 rpm"), ("2", "420 rpm")).ToString(),
            StringComparison.Ordinal
        );
        var loads = differential.Torques("4", "100 N.m", "1", "2").Steps.Single(step => step.Reason.Key == "gear-torque-loads").Lines;
        Assert.All(loads, line => Assert.EndsWith("= -50 N.m", line.ToString(), StringComparison.Ordinal));
    }

    // With the ring held and the sun driving, the handbooks give (1 + η0 Z3/Z1)/(1 + Z3/Z1); driven from the carrier, (1 + Z3/Z1)/(1 +
    // Z3/(η0 Z1)).
    [Fact]
    public void APlanetaryTrainLosesLessThanItsMeshes()
    {
        var (train, basic, size) = (Mechanism.Load("free-planetary").Hold("3"), 0.98 * 0.99, 78.0 / 30);
        Assert.Equal((1 + (basic * size)) / (1 + size), (double)train.Efficiency("4", "1").Value!, 1e-12);
        Assert.Equal((1 + size) / (1 + (size / basic)), (double)train.Efficiency("1", "4").Value!, 1e-12);
    }

    [Theory]
    [InlineData(18, 27, 72, 3, "gear-fit-yes")]
    [InlineData(18, 27, 72, 4, "gear-fit-no")]
    [InlineData(18, 27, 72, 5, "gear-fit-no")]
    [InlineData(18, 26, 72, 1, "gear-fit-no")]
    [InlineData(40, 20, 80, 6, "gear-fit-yes")]
    public void PlanetsNeedACommonAxisWholeTeethAndRoom(int sun, int planet, int ring, int planets, string verdict) =>
        Assert.Equal(
            verdict,
            Mechanism.Load("planetary").With("Z1", sun).With("Z2", planet).With("Z0", ring).Fit(planets).Steps[^1].Reason.Key
        );

    // With steps of 30 and 20, the planet can turn by a tenth of its teeth and stand as before: (2 × 20 + 3 × 70)/n must be whole.
    [Theory]
    [InlineData(2, "gear-fit-yes")]
    [InlineData(3, "gear-fit-no")]
    public void ASteppedPlanetIsAssembledByItsCommonDivisor(int planets, string verdict) =>
        Assert.Equal(verdict, Train("", "0-1, 0-3, 3-2, 1x2 20 30, 2o0 20 70").Fit(planets).Steps[^1].Reason.Key);

    [Fact]
    public void TenStagesStayAProduct()
    {
        var stages = Enumerable.Range(1, 10).ToList();
        var mechanism = Mechanism.Parse(
            $"constants: {{{string.Join(", ", stages.Select(i => $"S{i}: 20, P{i}: 20, R{i}: 60"))}}}\nbodies: [0, c0, {string.Join(", ", stages.Select(i => $"c{i}, p{i}"))}]\n"
                + "joints:\n  - {between: [0, c0], type: revolute, axis: z}\n"
                + string.Concat(
                    stages.Select(i =>
                        $"  - {{between: [0, c{i}], type: revolute, axis: z}}\n  - {{between: [c{i}, p{i}], type: revolute, axis: z}}\n"
                        + $"  - {{between: [c{i - 1}, p{i}], type: gear, teeth: [S{i}, P{i}]}}\n  - {{between: [0, p{i}], type: gear, teeth: [R{i}, P{i}], internal: true}}\n"
                    )
                )
        );
        var answer = mechanism.Ratio("c0", "c10");
        Assert.Equal(Math.Pow(4, 10), mechanism.Pose.Value(mechanism.Scope.Parse(answer.Formula!)), 1e-6);
        Assert.Equal(30, answer.Literal!.Names.Count());
    }

    internal static Mechanism Edited(string name, string from, string to)
    {
        var text = File.ReadAllText(Repository.PathOf("data", "mechanisms", name + ".yaml"));
        Assert.Contains(from, text, StringComparison.Ordinal);
        return Mechanism.Parse(text.Replace(from, to, StringComparison.Ordinal));
    }
}

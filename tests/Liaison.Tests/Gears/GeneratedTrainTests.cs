using System.Globalization;
using System.Text.RegularExpressions;
using Liaison.Gears;
using Liaison.Mechanisms;

namespace Liaison.Tests.Gears;

public class GeneratedTrainTests
{
    [Fact]
    public void WillisAgreesWithEqualVelocitiesAtThePitchPoints()
    {
        var (count, misread) = (0, 0);
        foreach (var seed in Enumerable.Range(0, 400))
        {
            var train = new GeneratedTrain(seed, 1 + (seed % 3));
            if (train.Speeds() is not { } speeds)
            {
                continue;
            }

            // One file in four has bare numbers, and one has letters with no values. A letter's name ends with its count of teeth.
            var file = train.File(inLetters: seed % 4 > 0);
            var mechanism = Mechanism.Parse(seed % 4 == 1 ? Regex.Replace(file, @"(n\d+): \d+", "$1: ") : file);
            bool Agrees(int part) =>
                mechanism.Ratio(part.ToString(CultureInfo.InvariantCulture), "1").Formula is { } formula
                && Math.Abs(
                    mechanism.Scope.Parse(formula).Evaluate(name => double.Parse(name.Text.Split('n')[1], CultureInfo.InvariantCulture))
                        - speeds[part]
                )
                    <= 1e-7 * (1 + Math.Abs(speeds[part]));
            var isRight = Attempt.Of<object>(() => Agrees(train.Output) && Agrees(train.Count - 1)) is true;

            // Some graphs stand for two different trains. The other may then be solved, but never without saying so.
            Assert.True(isRight || mechanism.Gearing.Meshes.Any(mesh => mesh.IsAssumed), $"seed {seed}:\n{file}");
            (count, misread) = (count + 1, misread + (isRight ? 0 : 1));
        }

        Assert.True(count > 380 && misread <= count / 50, $"{misread} of {count}");
    }

    [Fact]
    public void APerfectTrainKeepsThePowerAndARealOneLosesSome()
    {
        foreach (var train in Enumerable.Range(0, 40).Select(seed => new GeneratedTrain(seed, 1 + (seed % 2))))
        {
            if (train.Speeds() is { } speeds && Math.Abs(speeds[train.Output]) > 1e-9)
            {
                var output = train.Output.ToString(CultureInfo.InvariantCulture);
                var perfect = Mechanism.Parse(train.File(inLetters: true));
                var load = perfect
                    .Torques("1", "1 N.m", output)
                    .Steps.Single(step => step.Reason.Key == "gear-torque-loads")
                    .Lines[0]
                    .Children[^1];
                Assert.Equal(-1, load.Evaluate(_ => double.NaN) * speeds[train.Output], 1e-4);
                Assert.Equal("1", perfect.Efficiency(output, "1").Formula);
                Assert.True(
                    (double)Mechanism.Parse(train.File(inLetters: false, ", efficiency: 0.999")).Efficiency(output, "1").Value! < 1
                );
            }
        }
    }
}

using static System.FormattableString;

namespace Liaison.Exercises;

/// <summary>Makes up a train of one or two stages, with fixed axes or epicyclic, whose tooth counts would fit.</summary>
internal sealed class TrainDrill(Random random)
{
    private readonly List<string> constants = [];
    private readonly List<string> joints = [];
    private string? basicRatio;
    private int bodies = 1;

    public string Write()
    {
        var (input, kind) = (Shaft(), random.Next(6));
        var middle = kind is 0 or 1 ? Pair(input) : Epicyclic(input, isStepped: kind is 2 or 3);
        var output =
            kind is 0 ? Pair(middle)
            : kind is 1 or 4 ? Epicyclic(middle, isStepped: false)
            : middle;
        string[] questions =
        [
            basicRatio ?? Ratio(middle, input, 0),
            Ratio(output, input, 0),
            $"{{text: \"{Wording.Of("drill-train-number")}\", ask: {Ratio(output, input, 0)}, form: number}}",
        ];
        return $$"""
            mechanism:
              constants: {{{string.Join(", ", constants)}}}
              bodies: [{{string.Join(", ", Enumerable.Range(0, bodies))}}]
              joints: [{{string.Join(", ", joints)}}]
            figure: train
            questions: [{{string.Join(", ", questions)}}]
            """;
    }

    private static string Ratio(int output, int input, int seenFrom) => Invariant($"\"ratio({output}/{seenFrom},{input}/{seenFrom})\"");

    private int Shaft(int holder = 0)
    {
        joints.Add(Invariant($"{{between: [{holder}, {bodies}], type: revolute, axis: z0}}"));
        return bodies++;
    }

    /// <summary>A wheel is named after its body, with a letter when the body has several.</summary>
    private string Teeth(int body, int count)
    {
        var name = Enumerable
            .Range(0, 4)
            .Select(i => Invariant($"Z{body}{(i == 0 ? "" : (char)('a' + i))}"))
            .First(free => !constants.Exists(taken => taken.StartsWith(free + ":", StringComparison.Ordinal)));
        constants.Add(Invariant($"{name}: {count}"));
        return name;
    }

    private void Mesh(int one, string teeth, int other, string otherTeeth, bool isInternal, int carrier) =>
        joints.Add(
            Invariant(
                $"{{between: [{one}, {other}], type: gear, teeth: [{teeth}, {otherTeeth}], internal: {isInternal}, carrier: {carrier}}}"
            )
        );

    private int Pair(int driver)
    {
        var (driven, pinion, isInternal) = (Shaft(), random.Next(13, 25), random.Next(4) == 0);
        Mesh(driver, Teeth(driver, pinion), driven, Teeth(driven, random.Next((2 * pinion) + 10, 4 * pinion)), isInternal, 0);
        return driven;
    }

    /// <summary>Two central wheels and a carrier: one is the driver, one is the frame, and the third is the output.</summary>
    private int Epicyclic(int driver, bool isStepped)
    {
        var output = Shaft();
        var (first, second, carrier) = random.Next(4) switch
        {
            0 => (0, output, driver),
            1 => (0, driver, output),
            2 => (output, 0, driver),
            _ => (driver, 0, output),
        };
        var (planet, sun, wheel) = (Shaft(carrier), random.Next(15, 34), random.Next(17, 30));
        var (step, isInternal) = (isStepped ? wheel - random.Next(3, 7) : wheel, !isStepped || random.Next(3) > 0);
        var (sunTeeth, planetTeeth) = (Teeth(first, sun), Teeth(planet, wheel));
        Mesh(first, sunTeeth, planet, planetTeeth, false, carrier);
        Mesh(
            planet,
            isStepped ? Teeth(planet, step) : planetTeeth,
            second,
            Teeth(second, sun + wheel + (isInternal ? step : -step)),
            isInternal,
            carrier
        );
        basicRatio ??= Ratio(second, first, carrier);
        return output;
    }
}

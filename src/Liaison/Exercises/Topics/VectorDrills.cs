using System.Globalization;

namespace Liaison.Exercises;

/// <summary>Endless practice on bases and open chains: projections, cross products, Bour's formula, velocities.</summary>
internal sealed class VectorDrills : IExerciseTopic
{
    private const string Axes = "xyz";

    private static readonly string[][] AngleNames =
    [
        ["alpha", "beta", "gamma"],
        ["psi", "theta", "phi"],
        ["theta1", "theta2", "theta3"],
    ];

    public IEnumerable<string> Drills => ["projection", "cross-product", "bour", "velocity"];

    public string Drill(string name, Random random)
    {
        if (name == "velocity")
        {
            return Chain(random);
        }

        // Basis 1 turns about one axis of 0, and basis 2 about another axis of 1.
        var (angles, first) = (Pick(random, AngleNames), random.Next(3));
        var second = (first + 1 + random.Next(2)) % 3;
        string Turned(int about, int basis) => $"{Axes[(about + 1 + random.Next(2)) % 3]}{basis}";
        string[] questions = name switch
        {
            "projection" =>
            [
                $"{Turned(first, 1)} in 0",
                $"{Turned(second, 1)} in 2",
                $"{Turned(second, 2)} in 0",
                $"{Turned(first, 0)} . {Turned(second, 2)}",
            ],
            "cross-product" =>
            [
                $"{Turned(first, 1)} ∧ {Axes[first]}0",
                $"{Turned(first, 0)} ∧ {Turned(first, 1)}",
                $"{Turned(second, 2)} ∧ {Turned(second, 1)}",
                $"{Turned(first, 0)} ∧ {Turned(second, 2)}",
            ],
            _ =>
            [
                $"d/dt({Turned(first, 1)}, 0)",
                $"d/dt(a*{Turned(first, 0)}, 1)",
                $"d/dt(lambda*{Turned(second, 2)}, 1)",
                $"d/dt(a*{Turned(second, 2)}, 0)",
            ],
        };
        return $$"""
            constants: {{{(name == "bour" ? "a: " : "")}}}
            variables: {{{angles[0]}}: 20 deg, {{angles[1]}}: 25 deg{{(name == "bour" ? ", lambda: 1 m" : "")}}}
            bases:
              - {basis: 1, from: 0, about: {{Axes[first]}}, by: {{angles[0]}}}
              - {basis: 2, from: 1, about: {{Axes[second]}}, by: {{angles[1]}}}
            figure: bases
            questions: [{{string.Join(", ", questions.Select(question => $"\"{question}\""))}}]
            """;
    }

    private static T Pick<T>(Random random, params T[] among) => among[random.Next(among.Length)];

    /// <summary>An arm of two or three joints, planar or not: a pivot first, and at most one slide.</summary>
    private static string Chain(Random random)
    {
        var (count, isPlanar, angles) = (2 + random.Next(2), random.Next(3) == 0, Pick(random, AngleNames));
        var slide = random.Next(2) == 0 ? 2 + random.Next(count - 1) : 0;
        List<string> constants = [],
            variables = [],
            bodies = [],
            bases = [],
            vectors = [],
            joints = [];
        var (about, along) = (2, 0);
        for (var body = 1; body <= count; body++)
        {
            var (start, end, length) = (
                "OABC"[body - 1],
                "OABC"[body],
                (250 + (50 * random.Next(4))).ToString(CultureInfo.InvariantCulture)
            );
            if (body == slide)
            {
                variables.Add($"lambda: {length} mm");
                bodies.Add($"{body}: {{points: [{end}]}}");
                bases.Add($"{{basis: {body}, from: {body - 1}}}");
                along =
                    random.Next(2) == 0 ? along
                    : isPlanar ? 1 - along
                    : (along + 1) % 3;
                vectors.Add($"{start}{end}: lambda*{Axes[along]}{body - 1}");
                joints.Add($"{{between: [{body - 1}, {body}], type: prismatic, axis: {Axes[along]}{body - 1}}}");
                continue;
            }

            about = isPlanar || body == 1 ? 2 : (along + 1 + random.Next(2)) % 3;
            along =
                isPlanar ? 0
                : body == 1 ? random.Next(3)
                : (about + 1 + random.Next(2)) % 3;
            constants.Add($"{"abc"[constants.Count]}: {length} mm");
            variables.Add($"{angles[body - 1]}: {25 + (5 * random.Next(4))} deg");
            bodies.Add($"{body}: {{points: [{start}, {end}]}}");
            bases.Add($"{{basis: {body}, from: {body - 1}, about: {Axes[about]}, by: {angles[body - 1]}}}");
            vectors.Add($"{start}{end}: {"abc"[constants.Count - 1]}*{Axes[along]}{body}");
            joints.Add($"{{between: [{body - 1}, {body}], type: revolute, at: {start}, axis: {Axes[about]}{body - 1}}}");
        }

        static string Listed(IEnumerable<string> items) => string.Join(", ", items);
        return $$"""
            mechanism:
              plane: {{(isPlanar ? "z" : "")}}
              constants: {{{Listed(constants)}}}
              variables: {{{Listed(variables)}}}
              inputs: [{{Listed(variables.Select(variable => variable.Split(':')[0]))}}]
              bodies: {0: {points: [O]}, {{Listed(bodies)}}}
              bases: [{{Listed(bases)}}]
              vectors: {{{Listed(vectors)}}}
              joints: [{{Listed(joints)}}]
            figure: [diagram, bases]
            given: [bases, vectors]
            questions: ["Omega({{count}}/0)", "V({{"OABC"[count]}},{{count}}/{{count - 1}})", "V({{"OABC"[count]}},{{count}}/0)"]
            """;
    }
}

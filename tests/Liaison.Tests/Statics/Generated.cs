using System.Globalization;
using System.Numerics;
using Liaison.Mechanisms;

namespace Liaison.Tests.Statics;

/// <summary>Mechanisms from a seed, loaded and with masses. Each is laid out from its points, so that it assembles.</summary>
internal sealed class Generated(int seed)
{
    private readonly Random random = new(seed);
    private readonly List<string> variables = [];
    private readonly List<string> bodies = [];
    private readonly List<string> bases = [];
    private readonly List<string> vectors = [];
    private readonly List<string> joints = [];
    private readonly List<string> actions = [];

    /// <summary>A crank, then dyads that end on a pin, on a slider or on a rocking guide.</summary>
    public Mechanism Linkage(int dyads, double friction = 0, bool pinsRub = true)
    {
        var (guide, pin) =
            friction == 0 ? ("", "") : (Text($", friction: {friction}"), pinsRub ? Text($", friction: {friction}, radius: 0.03") : "");
        void Pin(int a, int b, string at) => joints.Add($"{{between: [{a}, {b}], type: revolute, at: {at}, axis: z0{pin}}}");
        var grounded = new List<string> { "O" };
        var tip = Link(1, "O", default, Next(0.3, 2.8));
        Pin(0, 1, "O");
        for (var (k, carrier) = (0, 1); k < dyads; k++)
        {
            var (first, second, start, turn) = ((2 * k) + 2, (2 * k) + 3, $"G{carrier}", Next(-3, 3));
            var (length, kind) = (Math.Round(Next(0.8, 1.4), 2), random.Next(3));
            var knee = tip + Complex.FromPolarCoordinates(length, turn);
            var (next, bend) = (Link(first, start, tip, turn), turn + (kind == 0 ? Next(1, 2.1) : Next(-0.5, 0.5)));
            Pin(carrier, first, start);
            var foot = kind == 2 ? knee : knee + Complex.FromPolarCoordinates(0.9, bend);
            vectors.Add(Text($"OE{first}: {foot.Real:F4}*x0 + {foot.Imaginary:F4}*y0"));
            grounded.Add($"E{first}");
            if (kind == 2)
            {
                variables.Add(Text($"s{first}: {length} m"));
                vectors.Add($"{start}E{first}: s{first}*x{first}");
                bodies.Add($"{second}: {{points: [E{first}], inertia: 0.01}}");
                bases.Add($"{{basis: {second}, from: {first}}}");
                joints.Add($"{{between: [{first}, {second}], type: prismatic, axis: x{first}{guide}}}");
                Pin(0, second, $"E{first}");
            }
            else
            {
                vectors.Add(Text($"{start}K{first}: {length}*x{first}"));
                variables.Add(kind == 0 ? Text($"q{second}: {bend:F4} rad") : $"s{first}: 0.9 m");
                bases.Add($"{{basis: {second}, from: 0, about: z, by: {(kind == 0 ? $"q{second}" : Text($"{bend:F4}"))}}}");
                vectors.Add($"K{first}E{first}: {(kind == 0 ? "0.9" : $"s{first}")}*x{second}");
                bodies.Add($"{second}: {{points: [K{first}]{(random.Next(2) == 0 ? $", mass: 2, centre: K{first}" : "")}}}");
                actions.Add($"{{body: {second}, at: K{first}, force: {random.Next(5, 60)}*x0}}");
                Pin(first, second, $"K{first}");
                joints.Add(
                    $"{{between: [0, {second}], type: {(kind == 0 ? $"revolute, at: E{first}, axis: z0{pin}" : $"prismatic, axis: x{second}{guide}")}}}"
                );
            }

            (tip, carrier) = (next, first);
        }

        actions.AddRange([$"{{body: {2 * dyads}, moment: {random.Next(3, 20)}*z0}}", "{body: 1, moment: C1*z0}"]);
        return Parse("plane: z\ngravity: -9.81*y0", grounded, ["q1"], ["C1"]);
    }

    /// <summary>A serial arm in space, each joint a pivot or a slide along one of its own axes, with its actuator.</summary>
    public Mechanism Arm(int links)
    {
        for (var i = 1; i <= links; i++)
        {
            var (axis, slides, start) = ("xyz"[random.Next(3)], random.Next(4) == 0, i == 1 ? "O" : $"G{i - 1}");
            variables.Add(Text($"q{i}: {Next(0.2, 1.2):F3} {(slides ? "m" : "rad")}"));
            bases.Add($"{{basis: {i}, from: {i - 1}{(slides ? "" : $", about: {axis}, by: q{i}")}}}");
            vectors.Add($"{start}G{i}: 0.{random.Next(2, 9)}*{"xyz"[random.Next(3)]}{i}{(slides ? $" + q{i}*{axis}{i}" : "")}");
            bodies.Add($"{i}: {{points: [G{i}]{(i == links || random.Next(2) == 0 ? $", mass: {random.Next(1, 6)}, centre: G{i}" : "")}}}");
            joints.Add($"{{between: [{i - 1}, {i}], type: {(slides ? "prismatic" : $"revolute, at: {start}")}, axis: {axis}{i}}}");
            actions.Add($"{{body: {i}, from: {i - 1}, {(slides ? $"at: G{i}, force" : "moment")}: C{i}*{axis}{i}}}");
        }

        actions.Add($"{{body: {links}, at: G{links}, force: 30*x0 + 20*y0}}");
        return Parse(
            "gravity: -9.81*z0",
            ["O"],
            Enumerable.Range(1, links).Select(i => $"q{i}"),
            Enumerable.Range(1, links).Select(i => $"C{i}")
        );
    }

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private double Next(double from, double to) => from + ((to - from) * random.NextDouble());

    /// <summary>Adds a turning body, and gives the place of its point G, which the next dyad hangs on.</summary>
    private Complex Link(int index, string start, Complex at, double angle)
    {
        var (along, across) = (random.Next(3, 6) / 10.0, random.Next(0, 3) / 10.0);
        variables.Add(Text($"q{index}: {angle:F4} rad"));
        bases.Add($"{{basis: {index}, from: 0, about: z, by: q{index}}}");
        vectors.Add(Text($"{start}G{index}: {along}*x{index} + {across}*y{index}"));
        bodies.Add(
            $"{index}: {{points: [{start}, G{index}]{(random.Next(2) == 0 ? $", mass: {random.Next(1, 6)}, centre: G{index}, inertia: 0.2" : "")}}}"
        );
        return at + (new Complex(along, across) * Complex.FromPolarCoordinates(1, angle));
    }

    private Mechanism Parse(string head, IEnumerable<string> grounded, IEnumerable<string> inputs, IEnumerable<string> unknowns) =>
        Mechanism.Parse(
            $$"""
            {{head}}
            variables: { {{string.Join(", ", variables)}} }
            inputs: [{{string.Join(", ", inputs)}}]
            bodies: { 0: {points: [{{string.Join(", ", grounded)}}]}, {{string.Join(", ", bodies)}} }
            bases: [{{string.Join(", ", bases)}}]
            vectors: { {{string.Join(", ", vectors)}} }
            joints: [{{string.Join(", ", joints)}}]
            actions: [{{string.Join(", ", actions)}}]
            unknowns: [{{string.Join(", ", unknowns)}}]
            """
        );
}

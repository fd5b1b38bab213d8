using System.Numerics;
using Liaison.Mechanisms;
using static System.FormattableString;

namespace Liaison.Tests.Linkages;

/// <summary>
/// Writes the file of a crank and a chain of dyads, drawn at random: offsets, guides on moving bodies, either assembly, absolute
/// and relative angles. Each dyad hangs on the link before it and on any earlier body.
/// </summary>
internal sealed class Chain
{
    public static readonly string[] Kinds = ["RRR", "RRT", "RTR", "TRT", "RTT"];

    private readonly Random random;
    private readonly List<Link> links = [new(0)];
    private readonly List<string> constants = ["F: 200", "omega: 8"],
        variables = [],
        bases = [],
        vectors = [],
        joints = [];
    private readonly bool isRough;
    private int count;

    private Chain(Random random, IReadOnlyList<string> kinds, bool isRough)
    {
        (this.random, this.isRough) = (random, isRough);
        var crank = Add();
        Turn(crank, links[0]);
        Pin(links[0], crank, Complex.Zero);
        foreach (var kind in kinds)
        {
            Attach(kind, links[^1], links[random.Next(links.Count - 1)]);
        }
    }

    /// <summary>The first chain drawn from this seed whose crank turns fully.</summary>
    public static Mechanism Of(int seed, IReadOnlyList<string> kinds, bool isRough = false)
    {
        var random = new Random(seed);
        return Enumerable
            .Range(0, 40)
            .Select(_ => Mechanism.Parse(new Chain(random, kinds, isRough).Write()))
            .First(mechanism => new Liaison.Linkages.Machine(mechanism).TurnsFully);
    }

    private double Between(double low, double high) => Math.Round(low + ((high - low) * random.NextDouble()), 3);

    private Complex Aside(double low, double high) => Complex.FromPolarCoordinates(1, Between(low, high) * ((2 * random.Next(2)) - 1));

    private Link Add()
    {
        links.Add(new(links.Count));
        return links[^1];
    }

    private string Letter(List<string> declared, string stem, double value)
    {
        declared.Add(Invariant($"{stem}{++count}: {value:0.000000}"));
        return stem + count;
    }

    private void Attach(string kind, Link moving, Link other)
    {
        var (a, b, line) = (Add(), Add(), Aside(0, 3));
        var start = moving.Points[0].At + ((moving.Number == 1 ? 0.04 : 0.12) * Aside(0, 3));
        var middle = start + (Between(0.3, 0.5) * line);
        var across = line * Aside(1.1, 2);
        var end = middle + (Between(0.3, 0.5) * across);
        switch (kind)
        {
            case "RRR":
                Turn(a, moving);
                Turn(b, a);
                Pin(moving, a, start);
                Pin(a, b, middle);
                Pin(other, b, end);
                break;
            case "RRT":
                Turn(a, moving);
                Fix(b, other);
                Pin(moving, a, start);
                Pin(a, b, middle);
                Guide(other, b, line * Aside(0, 0.5));
                break;
            case "RTR":
                Turn(a, moving);
                Fix(b, a);
                Pin(moving, a, start);
                Pin(other, b, middle);
                Guide(b, a, line * Aside(0, 0.5));
                break;
            case "TRT":
                // A guide that went round with the crank would come parallel to the other.
                other = other.Number == 1 ? links[0] : other;
                Fix(a, moving);
                Fix(b, other);
                Pin(a, b, middle);
                Guide(moving, a, line);
                Guide(other, b, across);
                break;
            default:
                Fix(b, other);
                Fix(a, b);
                Pin(moving, a, start);
                Mark(b, middle);
                Guide(b, a, line);
                Guide(other, b, across);
                break;
        }
    }

    private void Turn(Link link, Link neighbour)
    {
        var from = random.Next(2) == 0 ? links[0] : neighbour;
        link.Angle = from.Angle + Between(-3, 3);
        bases.Add($"{{basis: {link.Number}, from: {from.Number}, about: z, by: {Letter(variables, "theta", link.Angle - from.Angle)}}}");
    }

    private void Fix(Link link, Link from)
    {
        link.Angle = from.Angle + Between(-3, 3);
        bases.Add($"{{basis: {link.Number}, from: {from.Number}, about: z, by: {Letter(constants, "alpha", link.Angle - from.Angle)}}}");
    }

    private string Mark(Link link, Complex at, string? name = null)
    {
        name ??= $"P{++count}";
        if (link.Points is [var anchor, ..])
        {
            var local = (at - anchor.At) / Complex.FromPolarCoordinates(1, link.Angle);
            vectors.Add(
                $"{anchor.Name}{name}: {Letter(constants, "a", local.Real)}*x{link.Number} + {Letter(constants, "b", local.Imaginary)}*y{link.Number}"
            );
        }

        link.Points.Add((name, at));
        return name;
    }

    private void Pin(Link one, Link other, Complex at) =>
        joints.Add(
            $"{{between: [{one.Number}, {other.Number}], type: revolute, at: {Mark(other, at, Mark(one, at))}, axis: z0{(isRough ? ", friction: 0.1, radius: 0.01" : "")}}}"
        );

    private void Guide(Link rail, Link slider, Complex along)
    {
        var (basis, from, to) = (1000 + joints.Count, rail.Points[0], slider.Points[0]);
        var local = (to.At - from.At) / along;
        bases.Add($"{{basis: {basis}, from: {rail.Number}, about: z, by: {Letter(constants, "beta", along.Phase - rail.Angle)}}}");
        vectors.Add(
            $"{from.Name}{to.Name}: {Letter(variables, "s", local.Real)}*x{basis} + {Letter(constants, "e", local.Imaginary)}*y{basis}"
        );
        joints.Add($"{{between: [{rail.Number}, {slider.Number}], type: prismatic, axis: x{basis}{(isRough ? ", friction: 0.08" : "")}}}");
    }

    private string Write()
    {
        string Body(Link link)
        {
            var centre =
                link.Number == 0
                    ? ""
                    : Invariant(
                        $", mass: {Between(1, 4)}, inertia: {Between(0.01, 0.1)}, centre: {Mark(link, link.Points[0].At + (0.05 * Aside(0, 3)))}"
                    );
            return $"{link.Number}: {{points: [{string.Join(", ", link.Points.Select(point => point.Name))}]{centre}}}";
        }

        var bodies = links.ConvertAll(Body);
        return $$"""
            plane: z
            constants: {{{string.Join(", ", constants)}}}
            variables: {{{string.Join(", ", variables)}}}
            inputs: [theta1]
            gravity: -9.81*y0
            bodies: {{{string.Join(", ", bodies)}}}
            bases: [{{string.Join(", ", bases)}}]
            vectors: {{{string.Join(", ", vectors)}}}
            joints: [{{string.Join(", ", joints)}}]
            actions:
              - {body: {{links.Count - 1}}, at: {{links[^1].Points[^1].Name}}, force: F*x0 - F/3*y0}
              - {body: 1, moment: Cm*z0}
            unknowns: [Cm]
            {{(isRough ? "cycle: {speed: omega, loads: {F: {against: angle, from: 40 deg, to: 200 deg, value: F}}}" : "")}}
            """;
    }

    private sealed record Link(int Number)
    {
        public double Angle { get; set; }

        public List<(string Name, Complex At)> Points { get; } = [];
    }
}

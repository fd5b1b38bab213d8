using MathNet.Numerics.LinearAlgebra.Double;
using static System.FormattableString;

namespace Liaison.Tests.Gears;

/// <summary>
/// A seeded train with its true geometry, and a file that hides that geometry as an exam paper would. Its speeds are found without
/// Willis: on the line of centres, the two wheels of each mesh give their pitch point the same velocity.
/// </summary>
internal sealed class GeneratedTrain
{
    private readonly Random random;
    private readonly List<(int Holder, double Height)> parts = [(0, 0)];
    private readonly List<(int A, int Za, int B, int Zb, bool IsInternal, double Height)> meshes = [];
    private readonly List<int> central = [];

    public GeneratedTrain(int seed, int stages)
    {
        random = new(seed);
        central.Add(Part(0, 0));
        for (var stage = 0; stage < stages; stage++)
        {
            var (before, third) = (central[^1], central.Count > 1 && random.Next(4) == 0 ? central[random.Next(central.Count - 1)] : 0);
            central.Add(Part(0, 0));
            int[] roles = [before, central[^1], third];
            random.Shuffle(roles);
            Stage(roles[0], roles[1], roles[2]);
        }
    }

    public int Output => central[^1];

    public int Count => parts.Count;

    /// <summary>Each part's angular speed when part 1 has 1; null when the sizes happen to stop part 1.</summary>
    public double[]? Speeds()
    {
        var system = new DenseMatrix(meshes.Count + 2, parts.Count);
        foreach (var (row, mesh) in meshes.Index())
        {
            foreach (var (part, sign) in new[] { (mesh.A, 1), (mesh.B, -1) })
            {
                system[row, parts[part].Holder] += sign * parts[part].Height;
                system[row, part] += sign * (mesh.Height - parts[part].Height);
            }
        }

        (system[meshes.Count, 0], system[meshes.Count + 1, 1]) = (1, 1);
        var speeds =
            system.ConditionNumber() < 1e8
                ? system.Solve(DenseVector.Create(meshes.Count + 2, row => row == meshes.Count + 1 ? 1 : 0))
                : null;
        return speeds?.ToArray();
    }

    /// <summary>
    /// With central parts pivoted on each other, joints in any order and either way round, and bodies split by fixed joints.
    /// </summary>
    public string File(bool inLetters, string meshKeys = "")
    {
        var (joints, constants, bodies) = (
            new List<string>(),
            new List<string>(),
            Enumerable.Range(0, parts.Count).Select(part => Invariant($"{part}")).ToList()
        );
        var axis = "xyz"[random.Next(3)];
        string Between<T>(T one, T other, bool swap) => swap ? Invariant($"[{other}, {one}]") : Invariant($"[{one}, {other}]");
        string Piece(int part)
        {
            if (random.Next(8) > 0)
            {
                return bodies[part];
            }

            bodies.Add(Invariant($"{part}b{bodies.Count}"));
            joints.Add($"{{between: {Between(bodies[part], bodies[^1], random.Next(2) == 0)}, type: fixed}}");
            return bodies[^1];
        }

        string Size(int part, int teeth)
        {
            constants.Add(Invariant($"Z{part}n{teeth}: {teeth}"));
            return inLetters ? Invariant($"Z{part}n{teeth}") : Invariant($"{teeth}");
        }

        for (var part = 1; part < parts.Count; part++)
        {
            var holder =
                central.IndexOf(part) is > 0 and var place && random.Next(3) == 0 ? central[random.Next(place)] : parts[part].Holder;
            joints.AddRange(
                holder != parts[part].Holder && random.Next(4) == 0
                    ? [$"{{between: [0, {bodies[part]}], type: revolute, axis: {axis}}}"]
                    : []
            );
            joints.Add(
                $"{{between: {Between(bodies[holder], bodies[part], random.Next(2) == 0)}, type: revolute, axis: {(random.Next(3) == 0 ? "-" : "")}{axis}{(random.Next(2) == 0 ? "0" : "")}}}"
            );
        }

        foreach (var (a, za, b, zb, isInternal, _) in meshes)
        {
            var swap = random.Next(2) == 0;
            var between = Between(Piece(a), Piece(b), swap);
            joints.Add(
                $"{{between: {between}, type: gear, teeth: {Between(Size(a, za), Size(b, zb), swap)}, internal: {isInternal}{meshKeys}}}"
            );
        }

        var shuffled = joints.ToArray();
        random.Shuffle(shuffled);
        return $"constants: {{{string.Join(", ", constants.Distinct())}}}\nbodies: [{string.Join(", ", bodies)}]\njoints:\n{string.Concat(shuffled.Select(joint => $"  - {joint}\n"))}";
    }

    private int Part(int holder, double height)
    {
        parts.Add((holder, height));
        return parts.Count - 1;
    }

    /// <summary>Radii are tooth counts. A simple planet, a stepped one, or two in a row; each central wheel is a sun or a ring.</summary>
    private void Stage(int first, int second, int carrier)
    {
        var (height, wheel, kind) = (random.Next(45, 70), random.Next(12, 25), random.Next(4));
        var planet = Part(carrier, height);
        void Central(int part, int mate, int size, bool isRing) =>
            meshes.Add(
                (part, (int)parts[mate].Height + (isRing ? size : -size), mate, size, isRing, parts[mate].Height + (isRing ? size : -size))
            );
        Central(first, planet, wheel, kind == 2 && random.Next(2) == 0);
        if (kind == 3)
        {
            var size = random.Next(12, 25);
            var outer = Part(carrier, height + wheel + size);
            meshes.Add((planet, wheel, outer, size, false, height + wheel));
            Central(second, outer, size, isRing: true);
        }
        else
        {
            Central(second, planet, kind == 2 ? wheel + random.Next(2, 9) : wheel, kind < 2 || random.Next(2) == 0);
        }
    }
}

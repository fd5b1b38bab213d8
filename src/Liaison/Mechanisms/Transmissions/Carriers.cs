using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>A carrier for a mesh, with the hinges that lead to it from each wheel.</summary>
internal sealed record Mounting(Body Carrier, int[] FirstHinges, int[] SecondHinges)
{
    /// <summary>Another carrier would also fit the file.</summary>
    public bool IsAssumed { get; init; }
}

/// <summary>
/// Finds each mesh's carrier from the graph. On the way from one wheel to the other, the hinges before the carrier share the first
/// wheel's axis, those after it share the second's, and the two axes differ. What one mesh settles about the axes binds the others.
/// </summary>
internal sealed class Carriers
{
    private const int MostTrials = 2000;

    private readonly Mechanism mechanism;
    private readonly Shafting shafting;
    private readonly Dictionary<Body, int> meshCounts;
    private Joint? stuck;
    private int trials;

    public Carriers(Mechanism mechanism, Shafting shafting, IReadOnlyList<Joint> meshes)
    {
        (this.mechanism, this.shafting) = (mechanism, shafting);
        meshCounts = meshes.SelectMany(joint => (Body[])[joint.First, joint.Second]).CountBy(shafting.PartOf).ToDictionary();
        var start = new State(KnownShafts(), [], []);
        var found = Search(start, [.. meshes.Select(joint => (joint, Candidates(joint)))]) ?? throw stuck!.Place.Refuse("gear-no-carrier", stuck.Description);
        (Shafts, Mountings) = (found.Shafts, found.Chosen);
    }

    /// <summary>The hinges, gathered by the line that they lie on.</summary>
    public Partition Shafts { get; }

    public IReadOnlyDictionary<Joint, Mounting> Mountings { get; }

    private IReadOnlyList<Hinge> Hinges => shafting.Hinges;

    private Partition KnownShafts()
    {
        var shafts = new Partition(Hinges.Count);
        var pointed = Enumerable.Range(0, Hinges.Count).Where(i => Hinges[i] is { Turns: true, Joint.At: not null }).ToList();
        foreach (var (i, j) in pointed.SelectMany(i => pointed.Where(j => j < i && shafts[i] != shafts[j]).Select(j => (i, j))))
        {
            _ = Hinges[i].IsAlong(Hinges[j].Axis) && shafting.AreCoaxial(Hinges[i], Hinges[j]) == true && shafts.Join(i, j);
        }

        // With no lengths given, a loop of parallel pivots can only be a shaft held in several bearings.
        foreach (var cycle in mechanism.Points.Legs.Count == 0 && shafting.Closing.Count > 0 ? shafting.Graph.Cycles() : [])
        {
            if (cycle.TrueForAll(crossing => Hinges[crossing.Edge].Turns && Hinges[crossing.Edge].IsAlong(Hinges[cycle[0].Edge].Axis)))
            {
                cycle.ForEach(crossing => shafts.Join(crossing.Edge, cycle[0].Edge));
            }
        }

        return shafts;
    }

    /// <summary>The likeliest first: a part with no teeth is there to carry, and a wheel held by a moving part is a planet.</summary>
    private List<Mounting> Candidates(Joint joint)
    {
        var (first, second) = (shafting.PartOf(joint.First), shafting.PartOf(joint.Second));
        int[]? Way(Body from, Body to) => shafting.Graph.Path(from.Name, to.Name)?.Select(crossing => crossing.Edge).ToArray();
        Mounting? On(Body carrier) => Way(first, carrier) is { } one && Way(second, carrier) is { } other && Suits(joint, one, other) ? new(carrier, one, other) : null;
        if (joint.Transmission!.Carrier is { } named)
        {
            return On(shafting.PartOf(named)) is { } given ? [given] : [];
        }

        var path = shafting.Graph.Path(first.Name, second.Name) ?? throw joint.Place.Refuse("gear-no-carrier", joint.Description);
        if (path.Count < 2)
        {
            // A wheel that is one with the carrier: the mesh stops the other from turning on it.
            return On(shafting.HolderOf(first) == second ? second : first) is { } blocking ? [blocking] : [];
        }

        var between = path.Count == 2 ? shafting.Parts.Where(part => Holds(part, first) && Holds(part, second)) : path.Skip(1).Select(crossing => mechanism.FindBody(shafting.Graph.Start(crossing)));
        int PlanetMeshes(Body carrier) => ((Body[])[first, second]).Max(wheel => !carrier.IsGround && shafting.HolderOf(wheel) == carrier ? meshCounts[wheel] : 0);
        return [.. between.Select(On).OfType<Mounting>().OrderBy(mounting => !IsBare(mounting.Carrier))
            .ThenByDescending(mounting => PlanetMeshes(mounting.Carrier)).ThenBy(mounting => !mounting.Carrier.IsGround)];
    }

    private bool IsBare(Body part) => !part.IsGround && !meshCounts.ContainsKey(part);

    private bool Holds(Body part, Body wheel) => Hinges.Any(hinge => (hinge.First == part && hinge.Second == wheel) || (hinge.First == wheel && hinge.Second == part));

    private bool Suits(Joint joint, int[] one, int[] other)
    {
        bool IsStraight(int[] way) => way.All(i => Hinges[i].IsAlong(Hinges[way[0]].Axis));
        bool Turns(int[] way) => way.Length == 0 || (IsStraight(way) && Array.FindAll(way, i => Hinges[i].Turns) is [var lead, ..] turning
            && turning.All(i => shafting.AreCoaxial(Hinges[lead], Hinges[i]) != false));
        bool Slides(int[] way) => IsStraight(way) && way.All(i => Hinges[i].Slides);
        return joint.Type == Transmissions.Rack ? (Turns(one) && Slides(other)) || (Slides(one) && Turns(other)) : Turns(one) && Turns(other);
    }

    private State? Search(State state, List<(Joint Joint, List<Mounting> Candidates)> waiting)
    {
        for (var count = -1; count != waiting.Count;)
        {
            count = waiting.Count;
            var open = new List<(Joint, List<Mounting>)>();
            foreach (var (joint, candidates) in waiting)
            {
                switch (candidates.FindAll(mounting => Taking(state, joint, mounting) is not null))
                {
                    case []:
                        stuck ??= joint;
                        return null;
                    case [var forced]:
                        state = Taking(state, joint, forced)!;
                        break;
                    case var several:
                        open.Add((joint, several));
                        break;
                }
            }

            waiting = open;
        }

        if (waiting is not [var (next, choices), .. var rest])
        {
            return state;
        }

        // In a linkage, two different links may each join the two axes.
        return choices.Count(mounting => mounting.FirstHinges.Length + mounting.SecondHinges.Length == 2) > 1
            ? throw next.Place.Refuse("gear-which-carrier", next.Description, choices.ConvertAll(mounting => mounting.Carrier.Name))
            : choices.TakeWhile(_ => trials++ < MostTrials)
                .Select(mounting => Search(Taking(state, next, mounting with { IsAssumed = !IsBare(mounting.Carrier) })!, rest)).FirstOrDefault(found => found is not null);
    }

    /// <summary>The state with one more mesh mounted; null when two wheels in mesh would then share an axis.</summary>
    private State? Taking(State state, Joint joint, Mounting mounting)
    {
        var shafts = state.Shafts.Copy();
        var lines = ((int[][])[mounting.FirstHinges, mounting.SecondHinges]).Select(way => Array.FindAll(way, i => Hinges[i].Turns)).ToArray();
        Array.ForEach(lines, line => Array.ForEach(line, i => shafts.Join(i, line[0])));
        (int, int)[] apart = lines is [[var one, ..], [var other, ..]] ? [.. state.Apart, (one, other)] : state.Apart;
        return Array.Exists(apart, pair => shafts[pair.Item1] == shafts[pair.Item2]) ? null : new(shafts, apart, new(state.Chosen) { [joint] = mounting });
    }

    private sealed record State(Partition Shafts, (int, int)[] Apart, Dictionary<Joint, Mounting> Chosen);
}

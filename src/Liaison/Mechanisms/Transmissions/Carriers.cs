namespace Liaison.Mechanisms;

/// <summary>A carrier for a mesh, with the hinges that lead to it from each wheel.</summary>
internal sealed record Mounting(Body Carrier, int[] FirstHinges, int[] SecondHinges)
{
    /// <summary>Another carrier would also fit the file, and little speaks against it.</summary>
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
    private readonly CarrierEvidence evidence;
    private Joint? stuck;
    private int trials;

    public Carriers(Mechanism mechanism, Shafting shafting, IReadOnlyList<Joint> meshes)
    {
        (this.mechanism, this.shafting, evidence) = (mechanism, shafting, new(mechanism, shafting, meshes));
        var start = new State(KnownShafts(), [], []);
        var found = Search(start, [.. meshes.Select(joint => (joint, Candidates(joint)))])
            ?? throw stuck!.Place.Refuse("gear-no-carrier", stuck.Description);
        (Shafts, Mountings) = (Aligned(found), found.Chosen);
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

    private List<Mounting> Candidates(Joint joint)
    {
        var (first, second) = (shafting.PartOf(joint.First), shafting.PartOf(joint.Second));
        int[]? Way(Body from, Body to) => shafting.Graph.Path(from.Name, to.Name)?.Select(crossing => crossing.Edge).ToArray();
        Mounting? On(Body carrier) =>
            Way(first, carrier) is { } one && Way(second, carrier) is { } other && Suits(joint, one, other)
                ? new(carrier, one, other)
                : null;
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

        var between =
            path.Count == 2
                ? shafting.Parts.Where(part => Holds(part, first) && Holds(part, second))
                : path.Skip(1).Select(crossing => mechanism.FindBody(shafting.Graph.Start(crossing)));
        return [.. between.Select(On).OfType<Mounting>()];
    }

    /// <summary>A part that turns on another is coaxial with it, unless a mesh or the file's points say otherwise.</summary>
    private Partition Aligned(State state)
    {
        var shafts = state.Shafts;
        var pairs =
            from i in Enumerable.Range(0, Hinges.Count)
            from end in (Body[])[Hinges[i].First, Hinges[i].Second]
            let own = Enumerable.Range(0, Hinges.Count).FirstOrDefault(j => Joins(Hinges[j], end, shafting.HolderOf(end)), i)
            where
                own != i
                && Hinges[i].Turns
                && Hinges[own].Turns
                && Hinges[i].IsAlong(Hinges[own].Axis)
                && shafting.AreCoaxial(Hinges[i], Hinges[own]) != false
            select (i, own);
        foreach (var (i, own) in pairs.Where(pair => shafts[pair.i] != shafts[pair.own]))
        {
            var joined = shafts.Copy();
            shafts = joined.Join(i, own) && AreApart(joined, state.Apart) ? joined : shafts;
        }

        return shafts;
    }

    private static bool Joins(Hinge hinge, Body one, Body? other) =>
        (hinge.First == one && hinge.Second == other) || (hinge.First == other && hinge.Second == one);

    private static bool AreApart(Partition shafts, (int One, int Other)[] pairs) =>
        Array.TrueForAll(pairs, pair => shafts[pair.One] != shafts[pair.Other]);

    private bool Holds(Body part, Body wheel) => Hinges.Any(hinge => Joins(hinge, part, wheel));

    private bool Suits(Joint joint, int[] one, int[] other)
    {
        bool IsStraight(int[] way) => way.All(i => Hinges[i].IsAlong(Hinges[way[0]].Axis));
        bool Turns(int[] way) =>
            way.Length == 0
            || (
                IsStraight(way)
                && Array.FindAll(way, i => Hinges[i].Turns) is [var lead, ..] turning
                && turning.All(i => shafting.AreCoaxial(Hinges[lead], Hinges[i]) != false)
            );
        bool Slides(int[] way) => IsStraight(way) && way.All(i => Hinges[i].Slides);
        return joint.Type == Transmissions.Rack
            ? (Turns(one) && Slides(other)) || (Slides(one) && Turns(other))
            : Turns(one) && Turns(other);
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

        if (waiting.Count == 0)
        {
            return state;
        }

        // The clearest choice is made first, since it may settle the others.
        var (next, choices) = waiting
            .Select(open =>
                (
                    open.Joint,
                    Choices: open.Candidates.Select(mounting => (Mounting: mounting, Weight: Weigh(state, open.Joint, mounting)))
                        .OrderByDescending(choice => choice.Weight)
                        .ToList()
                )
            )
            .MaxBy(open => open.Choices[0].Weight - open.Choices[1].Weight);

        // In a linkage, two different links may each join the two axes.
        return choices.Count(choice => choice.Mounting.FirstHinges.Length + choice.Mounting.SecondHinges.Length == 2) > 1
            ? throw next.Place.Refuse("gear-which-carrier", next.Description, choices.ConvertAll(choice => choice.Mounting.Carrier.Name))
            : choices
                .TakeWhile(_ => trials++ < MostTrials)
                .Select(choice => choice.Mounting with { IsAssumed = choice.Weight - choices[1].Weight < CarrierEvidence.Convincing })
                .Select(mounting => Search(Taking(state, next, mounting)!, waiting.FindAll(open => open.Joint != next)))
                .FirstOrDefault(found => found is not null);
    }

    private int Weigh(State state, Joint joint, Mounting mounting)
    {
        var after = Taking(state, joint, mounting)!;
        return evidence.OfPlanets(joint, mounting, state.Chosen.Values) + evidence.OfFit(after.Chosen, after.Shafts);
    }

    /// <summary>The state with one more mesh mounted; null when two wheels in mesh would then share an axis.</summary>
    private State? Taking(State state, Joint joint, Mounting mounting)
    {
        var shafts = state.Shafts.Copy();
        var lines = ((int[][])[mounting.FirstHinges, mounting.SecondHinges])
            .Select(way => Array.FindAll(way, i => Hinges[i].Turns))
            .ToArray();
        Array.ForEach(lines, line => Array.ForEach(line, i => shafts.Join(i, line[0])));
        (int, int)[] apart = lines is [[var one, ..], [var other, ..]] ? [.. state.Apart, (one, other)] : state.Apart;
        return !AreApart(shafts, apart) ? null : new(shafts, apart, new(state.Chosen) { [joint] = mounting });
    }

    private sealed record State(Partition Shafts, (int, int)[] Apart, Dictionary<Joint, Mounting> Chosen);
}

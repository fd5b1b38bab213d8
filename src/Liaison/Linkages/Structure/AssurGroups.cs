using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>A planar mechanism as its drivers and the Assur groups that hang on them.</summary>
internal sealed class AssurGroups : IAnswerDetails
{
    /// <param name="drivers">Variables or bodies, by name; the file's inputs when there is none.</param>
    public AssurGroups(Mechanism mechanism, params IReadOnlyList<string> drivers)
    {
        (Mechanism, Plane) = (mechanism, Plane.Of(mechanism));
        Pairs = mechanism.Joints.Count > 0 ? Pair.All(mechanism, Plane) : throw new LiaisonException("linkage.no-joints", mechanism.Name);
        var finder = new Drivers(mechanism, Plane, Pairs);
        List<Pair> chosen =
        [
            .. (
                drivers.Count > 0 ? drivers.Select(finder.Named)
                : mechanism.Inputs.Count > 0 ? mechanism.Inputs.Select(input => finder.Of(input.Symbol))
                : LikelyDrivers().Select(finder.Of).OfType<Pair>().Distinct().Take(Mobility)
            ).Distinct(),
        ];
        Drivers = chosen.ConvertAll(pair => pair with { IsDriven = true });
        var tied = Rewired([.. Pairs.Except(chosen), .. Drivers]);
        var parts = Split(tied, []) ?? throw Mismatch();

        // A body that is only fixed to another is no group: it goes with that body.
        foreach (var welded in Group.From(parts, tied).Where(group => group.Pairs is [{ Kind: PairKind.Fixed }]))
        {
            parts.RemoveAll(part => part[0] == welded.Bodies[0]);
            parts.Find(part => part.Contains(welded.Pairs[0].Other(welded.Bodies[0])))?.Add(welded.Bodies[0]);
        }

        All = [.. Group.From(parts, tied).OrderBy(group => !(group.Class == 1 && group.Outer.All(pair => pair.Joins(mechanism.Ground))))];
    }

    public Mechanism Mechanism { get; }

    public Plane Plane { get; }

    /// <summary>As the file gives them.</summary>
    public List<Pair> Pairs { get; }

    public List<Pair> Drivers { get; }

    /// <summary>In solving order, the driving links too.</summary>
    public List<Group> All { get; }

    public List<Group> Groups => All.FindAll(group => group.Class > 1);

    public int Class => All.Select(group => group.Class).DefaultIfEmpty(1).Max();

    /// <summary>Bodies that are fixed together count once.</summary>
    public int MovingLinks => Mechanism.Bodies.Count - 1 - Pairs.Count(pair => pair.Kind == PairKind.Fixed);

    public int LowerPairs => Pairs.Count(pair => pair.IsLower);

    public int HigherPairs => Pairs.Count(pair => pair.IsHigher);

    /// <summary>Chebyshev's count.</summary>
    public int Mobility => (3 * MovingLinks) - (2 * LowerPairs) - HigherPairs;

    /// <summary>The pins that carry three bodies or more.</summary>
    public List<(string Point, List<Body> Bodies)> SharedPins =>
        field ??= [
            .. from pin in Pairs.Where(pair => pair is { Kind: PairKind.Pin, Joint.At: not null }).GroupBy(pair => pair.Joint!.At!)
            let graph = new Graph([.. pin.Select(pair => (pair.First.Name, pair.Second.Name))])
            from bodies in pin.Select(pair =>
                    graph.Tree(pair.First.Name).Keys.Select(Mechanism.FindBody).OrderBy(body => body.Index).ToList()
                )
                .DistinctBy(bodies => bodies[0])
            where bodies.Count > 2
            select (pin.Key, bodies),
        ];

    /// <summary>In a file that describes a single pose: the bodies that bear an unknown, then any.</summary>
    private IEnumerable<Body> LikelyDrivers() =>
        Mechanism.Actions.Where(action => Mechanism.Unknowns.Any(action.Holds)).Select(action => action.Body).Concat(Mechanism.Bodies);

    /// <param name="pins">Each stands as a node of its own, with the two freedoms of a point.</param>
    private List<List<Body>>? Split(IEnumerable<Pair> pairs, List<(string Point, List<Body> Bodies)> pins)
    {
        var bodies = Mechanism.Bodies;
        var ties = pairs
            .Select(pair => (pair.First.Index, pair.Second.Index, pair.Constraints - (pins.Exists(pin => IsOn(pair, pin)) ? 2 : 0)))
            .Concat(pins.SelectMany((pin, i) => pin.Bodies.Select(body => (body.Index, bodies.Count + i, 2))));
        return Decomposition
            .Of([.. bodies.Select(body => body.IsGround ? 0 : 3), .. pins.Select(_ => 2)], ties)
            ?.ConvertAll(part => part.Where(node => node < bodies.Count).Select(node => bodies[node]).ToList())
            .FindAll(part => part.Count > 0);
    }

    private static bool IsOn(Pair pair, (string Point, List<Body> Bodies) pin) =>
        pair.Kind == PairKind.Pin && pair.Joint?.At == pin.Point && pin.Bodies.Contains(pair.First);

    /// <summary>Which bodies of a shared pin a file pairs is arbitrary. Here each is paired with one that is solved no later.</summary>
    private List<Pair> Rewired(List<Pair> pairs)
    {
        var order = SharedPins.Count == 0 ? [] : Split(pairs, SharedPins) ?? throw Mismatch();
        foreach (var pin in SharedPins)
        {
            var own = pairs.FindAll(pair => IsOn(pair, pin));
            var bodies = pin.Bodies.OrderBy(body => order.FindIndex(part => part.Contains(body))).ToList();
            pairs =
            [
                .. pairs.Except(own),
                .. bodies
                    .Skip(1)
                    .Select(
                        (body, i) =>
                            own.Where(pair => pair.Joins(body) && bodies.IndexOf(pair.Other(body)) <= i).MinBy(pair => !pair.IsDriven)
                            ?? own[0] with
                            {
                                First = bodies[0],
                                Second = body,
                                IsDriven = false,
                            }
                    ),
            ];
        }

        return pairs;
    }

    private LiaisonException Mismatch() =>
        new(
            Mobility > Drivers.Count ? "linkage.too-few-drivers"
                : Mobility < Drivers.Count ? "linkage.too-many-drivers"
                : "linkage.uneven",
            MovingLinks,
            LowerPairs,
            HigherPairs,
            Mobility,
            Drivers.Count
        );
}

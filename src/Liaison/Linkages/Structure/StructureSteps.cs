using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>The structural analysis as it is written on a blackboard.</summary>
internal static class StructureSteps
{
    public static Answer Write(AssurGroups structure)
    {
        var mechanism = structure.Mechanism;
        List<string> kinds = structure.Groups.ConvertAll(group => group.Kind);
        Step[] steps =
        [
            Count(structure),
            .. structure.All.Select(group => group.Class == 1 ? Driver(group) : Attach(group)),
            Step.Result(new("linkage.formula", Group.Numeral(structure.Class)), [.. Formulas(structure)]),
        ];
        return new(mechanism, new("linkage.structure-title", mechanism.Name), steps)
        {
            ValueAt = _ => new WordList(kinds),
            Needs = [],
            Details = structure,
        };
    }

    /// <summary>"the pin A (1–2)".</summary>
    public static Phrase Describe(Pair pair) =>
        pair switch
        {
            { Joint: null } => new("linkage.pair-set", pair.First.Name, pair.Second.Name),
            { Kind: PairKind.Pin, Joint.At: { } at } => new("linkage.pair-pin", pair.First.Name, pair.Second.Name, Notations.Point(at)),
            _ => new(
                pair.Kind switch
                {
                    PairKind.Pin => "linkage.pair-pivot",
                    PairKind.Guide => "linkage.pair-guide",
                    PairKind.Fixed => "linkage.pair-fixed",
                    _ => "linkage.pair-higher",
                },
                pair.First.Name,
                pair.Second.Name
            ),
        };

    public static List<string> Names(IEnumerable<Body> bodies) => [.. bodies.Select(body => body.Name)];

    private static Step Count(AssurGroups structure)
    {
        var (links, lower, higher) = (structure.MovingLinks, structure.LowerPairs, structure.HigherPairs);
        var reason = structure.SharedPins.Aggregate(new Phrase("linkage.count", links, lower, higher), (sentence, pin) =>
            sentence.Then(new("linkage.shared-pin", Notations.Point(pin.Point), Names(pin.Bodies), pin.Bodies.Count - 1))
        );
        Expr formula = new Notation("3 n - 2 p1 - p2", "3n - 2p_1 - p_2");
        return new(reason, Expr.Equal(new Name("W"), formula, Sum(links, lower, higher), (Expr)structure.Mobility));
    }

    private static Step Driver(Group group) =>
        new(
            new(
                group.Pairs[0].Kind == PairKind.Guide ? "linkage.driver-slides" : "linkage.driver-turns",
                Names(group.Bodies),
                group.Outer.Select(Describe).ToList()
            )
        );

    private static Step Attach(Group group)
    {
        var (inner, outer) = (group.Inner.Where(pair => !pair.IsRigid).Select(Describe).ToList(), group.Outer.Select(Describe).ToList());
        var (lower, higher) = (group.Pairs.Count(pair => pair.Constraints == 2), group.Pairs.Count(pair => pair.Constraints == 1));
        var reason = new Phrase(inner.Count > 0 ? "linkage.attach" : "linkage.attach-one", Names(group.Bodies), outer, inner);
        reason = group
            .Inner.Where(pair => pair.IsDriven)
            .Aggregate(reason, (sentence, pair) => sentence.Then(new("linkage.jack", Describe(pair))));
        reason = reason
            .Then(higher > 0 ? new("linkage.replace-higher") : null)
            .Then(
                group.Class == 2 ? new("linkage.is-dyad", group.Kind) : new("linkage.is-higher", Group.Numeral(group.Class), group.Order)
            );
        var links = group.Bodies.Count - group.Inner.Count(pair => pair.IsRigid);
        return new(reason, Expr.Equal(new Name("W"), Sum(links, lower, higher), (Expr)((3 * links) - (2 * lower) - higher)));
    }

    private static Notation Sum(int links, int lower, int higher) =>
        new(
            "3 × #0 - 2 × #1" + (higher > 0 ? " - #2" : ""),
            @"3 \times #0 - 2 \times #1" + (higher > 0 ? " - #2" : ""),
            links,
            lower,
            higher
        );

    private static IEnumerable<Expr> Formulas(AssurGroups structure)
    {
        Expr Chain(Func<Group, string> name) =>
            structure.All.Count == 0
                ? Notations.Label(structure.Mechanism.Ground.Name)
                : new Notation(
                    string.Join(" → ", structure.All.Select((_, i) => $"#{i}")),
                    string.Join(@" \to ", structure.All.Select((_, i) => $"#{i}")),
                    [.. structure.All.Select(group => group.Named(name(group)))]
                );
        return ((Expr[])[Chain(group => Group.Numeral(group.Class)), Chain(group => group.Kind)]).DistinctBy(formula => formula.ToString());
    }
}

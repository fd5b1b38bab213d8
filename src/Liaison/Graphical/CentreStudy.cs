using Liaison.Algebra;
using Liaison.Joints;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Graphical;

/// <summary>The construction of some instant centres, or of them all, ending with where they are.</summary>
internal sealed class CentreStudy(Mechanism mechanism)
{
    private readonly PlaneMotion motion = new(mechanism);

    private InstantCentres Centres => field ??= new(motion);

    /// <param name="pairs">Such as <c>2/0</c>; none for every pair of bodies.</param>
    public ConstructionSheet Draw(IReadOnlyList<string> pairs)
    {
        List<InstantCentre> wanted = [.. pairs.Count == 0 ? Centres.All : pairs.Select(Find)];
        var board = new ConstructionSheet(
            mechanism,
            pairs.Count == 0
                ? new("centres-title", mechanism.Bodies.Count, Centres.Pairs.Count())
                : new("centre-title", wanted.ConvertAll(centre => centre.Name))
        );
        Centres.DrawEvident(pairs.Count == 0 ? wanted : [.. wanted.SelectMany(centre => centre.Needed)], board);
        wanted.ForEach(centre => Centres.Draw(centre, board));

        var drawn = wanted.FindAll(centre => centre.Joint is null || pairs.Count > 0);
        var without = Centres
            .Pairs.Where(pair => pairs.Count == 0 && Centres.Of(pair.Body, pair.SeenFrom) is null)
            .Select(pair => $"{pair.Body.Name}/{pair.SeenFrom.Name}")
            .ToList();
        var reason = new Phrase(drawn.Count > 0 ? "centre-measure" : "empty", Notations.Point(motion.Geometry.Origin)).Then(
            without.Count > 0 ? new("centre-without", without) : null
        );
        if (!reason.IsEmpty)
        {
            board.Add(new(reason, drawn.ConvertAll(Measured)) { IsResult = drawn.Count == 1 });
        }

        return board;
    }

    /// <summary>Its value is the vector from the origin to the centre, or the word <c>infinity</c>.</summary>
    public Answer Answer(string pair)
    {
        var board = Draw([pair]);
        return new(mechanism, board.Title, board.Moves.Select(move => move.Step))
        {
            Subject = FromOrigin(Find(pair)),
            ValueAt = pose =>
                (
                    pose == mechanism.Pose
                        ? this
                        : new(
                            pose.Mechanism.With(
                                pose.Mechanism.Inputs.SelectMany(input => (Symbol[])[input.Symbol, input.Symbol.Rate])
                                    .Select(letter => (letter, pose[letter]))
                            )
                        )
                ).Value(pair),
            Needs = [],
            Unit = mechanism.LengthUnit,
        };
    }

    private AnswerValue Value(string pair) => Centres.Position(Find(pair)) is { } position ? position : new WordValue("infinity");

    private InstantCentre Find(string pair)
    {
        var (body, seenFrom) = mechanism.FindMotion(pair);
        return Centres.Of(body, seenFrom) ?? throw new LiaisonException("centre-none", body.Name, seenFrom.Name);
    }

    private Notation FromOrigin(InstantCentre centre) =>
        new Notation("#0#1", @"\overrightarrow{#0#1}", Notations.Point(motion.Geometry.Origin), centre.Name);

    private Expr Measured(InstantCentre centre) =>
        Centres.Position(centre) switch
        {
            null => new Notation("#0 #1", @"#0\ #1", centre.Name, new Words(new("centre-at-infinity"))),
            { } at when at.Length < Tolerance.Solved * motion.Geometry.Size => Expr.Equal(FromOrigin(centre), Notations.ZeroVector),
            { } at => new Relation([FromOrigin(centre), new Landmarks(motion.Geometry, []).Components(at, mechanism.LengthUnit)], "≈"),
        };
}

using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>What an exercise says before its questions. The parametrisation and the data come from the model, so they cannot disagree with it.</summary>
/// <param name="Words">An <see cref="AuthorText"/> or a phrase.</param>
/// <param name="Given">The parts of the model that are printed.</param>
internal sealed record Statement(
    Phrase Title,
    string? Level,
    object? Words,
    Mechanism Mechanism,
    IReadOnlyList<string> Given,
    IReadOnlyList<Illustration> Figures
)
{
    public static readonly string[] Parts = ["joints", "bases", "vectors", "relations", "actions", "constants"];
    public static readonly string[] UsualParts = ["bases", "vectors", "relations", "constants"];
    public static readonly string[] Levels = ["easy", "medium", "exam"];

    public Phrase Heading => Level is null ? Title : new("exercise-title", Title, new Phrase("exercise-" + Level));

    public Passage Text => new(new Passage.Line(Heading) { IsHeading = true }, Body);

    public Passage Body =>
        new([
            Words is null ? null : new Passage.Line(Words),
            .. Parts
                .Intersect(Given)
                .Select(part =>
                    Listed(part) is [_, ..] items
                        ? new Passage.Line(
                            new Passage.Strong(new("exercise-" + part)),
                            items.Aggregate((list, item) => new Phrase("exercise-list", list, item))
                        )
                        : null
                ),
        ]);

    private static Expr AngleOf(Turn turn)
    {
        Expr Between(int axis) => Notations.Angle(turn.From.Direction(axis % 3).ToExpr(), turn.To.Direction(axis % 3).ToExpr());
        return new Relation([Between(turn.Axis!.Value + 1), Between(turn.Axis.Value + 2), turn.Angle], "=");
    }

    private static Phrase Described(Joint joint)
    {
        object?[] places = [joint.At is null ? null : Notations.Point(joint.At), joint.Axis, joint.Normal, joint.Blocked, joint.Pitch];
        string[] keys = ["exercise-at", "exercise-axis", "exercise-normal", "exercise-blocked", "exercise-pitch"];
        return keys.Zip(places)
            .Where(place => place.Second is not null)
            .Aggregate(new Phrase("exercise-joint", joint.First.Name, joint.Second.Name, joint.Type.Title), (phrase, place) =>
                new(place.First, phrase, place.Second!)
            );
    }

    private static IEnumerable<object> Described(AppliedAction action) =>
        (
            (Phrase?[])
                [
                    action.Force.IsZero ? null : new("exercise-force", action.Force, action.Body.Name, Notations.Point(action.At ?? "?")),
                    action.Moment.IsZero ? null : new("exercise-moment", action.Moment, action.Body.Name),
                ]
        )
            .OfType<Phrase>()
            .Select(phrase => action.From is null ? phrase : new Phrase("exercise-from", phrase, action.From.Name));

    private List<object> Listed(string part) =>
        part switch
        {
            "bases" => [.. Mechanism.Turns.Where(turn => turn.Axis is not null).Select(AngleOf)],
            "vectors" => [.. Mechanism.Points.Legs.Select(leg => Expr.Equal(leg.Name, leg.Vector))],
            "relations" => [.. Mechanism.Relations.Where(relation => relation.Origin is null)],
            "joints" => [.. Mechanism.Joints.Select(Described)],
            "actions" => [.. Mechanism.Actions.SelectMany(Described)],
            _ =>
            [
                .. Mechanism
                    .Constants.Where(constant => constant.IsGiven)
                    .Select(constant => Expr.Equal(constant, Expr.Approximately(constant.Value / constant.Unit.Factor, constant.Unit, 6))),
            ],
        };
}

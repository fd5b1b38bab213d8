using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Joints;
using Liaison.Mechanisms;

namespace Liaison.Graphical;

// The constructions. Each gives a new arrow from known ones, or nothing where its lines would cross too flatly to be read.
internal sealed partial class VelocityConstruction
{
    private const double FlattestCrossing = 0.03;

    private Arrow Given(string point, Body body)
    {
        var velocity = motion.Velocity(point, body, Ground);
        return new(point, body, velocity, body.Points.Contains(point) ? 1 : 1.2, [], board => Start(board, point, body, Ground, velocity));
    }

    private void Start(ConstructionSheet board, string point, Body body, Body seenFrom, Vector3 velocity)
    {
        var turns = Centres.Of(body, seenFrom) is { } centre && Centres.Position(centre) is not null;
        var reason = new Phrase(
            turns ? "construct-input-turns" : "construct-input-slides",
            body.Name,
            seenFrom.Name,
            Notations.Point(point)
        );
        board.Add(
            new(reason.Then(motion.IsAssumed ? new("construct-unit-rate") : null), Measured(Name(point, body, seenFrom), velocity.Length)),
            Drawn(board, point, body, seenFrom, velocity)
        );
    }

    private Arrow? AtRest(string point, Body body) =>
        Centres.Of(body, Ground) is { } centre && Centres.Toward(centre, motion.Position(point)) == default
            ? new(point, body, default, 0.5 + centre.Cost, [], board =>
            {
                DrawCentre(centre, board);
                board.Add(
                    new(new("construct-at-rest", Notations.Point(point), centre.Name), Expr.Equal(Name(point, body), Notations.ZeroVector))
                );
            })
            : null;

    private Arrow Across(Arrow known, Body body) =>
        new(known.Point, body, known.Velocity, 0.2, [known], board =>
            board.Add(
                new(
                    new("construct-across", Notations.Point(known.Point), body.Name, known.Body.Name),
                    Expr.Equal(Name(known.Point, body), Name(known.Point, known.Body))
                )
            )
        );

    private Arrow Translated(Arrow known, string point, InstantCentre centre) =>
        new(point, known.Body, known.Velocity, 0.5 + centre.Cost, [known], board =>
        {
            DrawCentre(centre, board);
            board.Add(
                new(
                    new("construct-translation", centre.Name, known.Body.Name),
                    Expr.Equal(Name(point, known.Body), Name(known.Point, known.Body))
                ),
                Drawn(board, point, known.Body, Ground, known.Velocity)
            );
        });

    private Arrow? Projected(Arrow known, string point, Support support)
    {
        var along = (motion.Position(point) - motion.Position(known.Point)).Unit;
        var velocity = known.Velocity.Dot(along) / support.Direction.Dot(along) * support.Direction;
        return Math.Abs(support.Direction.Dot(along)) < FlattestCrossing
            ? null
            : new(point, known.Body, velocity, (prefersTriangle ? 8 : 1) + support.Cost, [known], board =>
            {
                DrawSupport(support, velocity, board);
                Carry(known, point, board);
                board.Add(
                    new(new("construct-raise", Name(point, known.Body))),
                    [.. Raised(known, point, velocity, board), Drawn(board, point, known.Body, Ground, velocity)]
                );
            });
    }

    private Arrow? ProjectedTwice(Arrow one, Arrow other, string point)
    {
        var (a, b) = (
            (motion.Position(point) - motion.Position(one.Point)).Unit,
            (motion.Position(point) - motion.Position(other.Point)).Unit
        );
        var velocity = Share(other.Velocity - one.Velocity, motion.Normal.Cross(a), motion.Normal.Cross(b)) is { } share
            ? one.Velocity + share
            : default;
        return a.Cross(b).Length < FlattestCrossing
            ? null
            : new(point, one.Body, velocity, prefersTriangle ? 9 : 2.5, [one, other], board =>
            {
                Carry(one, point, board);
                Carry(other, point, board);
                board.Add(
                    new(new("construct-raise-both", Name(point, one.Body))),
                    [
                        .. Raised(one, point, velocity, board),
                        .. Raised(other, point, velocity, board),
                        Drawn(board, point, one.Body, Ground, velocity),
                    ]
                );
            });
    }

    /// <summary>Equiprojectivity: projects a known velocity on the line to a point, and carries that length there.</summary>
    private void Carry(Arrow known, string point, ConstructionSheet board)
    {
        var (from, to) = (motion.Position(known.Point), motion.Position(point));
        var (along, tip) = ((to - from).Unit, from + (board.Seconds * known.Velocity));
        var shadow = (tip - from).Dot(along) * along;
        var chord = Notations.Between(known.Point, point);
        board.Add(
            new(new("construct-project", Name(known.Point, known.Body), Notations.Point(known.Point), Notations.Point(point))),
            Line(from, to, from + shadow, to + shadow),
            new(StrokeKind.Guide, tip, from + shadow),
            new(StrokeKind.Square, from + shadow, tip, from),
            new(StrokeKind.Carried, from, from + shadow)
        );
        board.Add(
            new(
                new("construct-carry", known.Body.Name, Notations.Point(point)),
                Expr.Equal(new Infix(Infix.Dot, Name(point, known.Body), chord), new Infix(Infix.Dot, Name(known.Point, known.Body), chord))
            ),
            new PencilStroke(StrokeKind.Carried, to, to + shadow)
        );
    }

    private PencilStroke[] Raised(Arrow known, string point, Vector3 velocity, ConstructionSheet board)
    {
        var (at, along) = (motion.Position(point), (motion.Position(point) - motion.Position(known.Point)).Unit);
        var (foot, tip) = (at + (board.Seconds * velocity.Dot(along) * along), at + (board.Seconds * velocity));
        return [Line(foot, tip), new(StrokeKind.Square, foot, tip, at)];
    }

    /// <summary>The velocity triangle: speeds grow as the distance to the centre, so the arrows on one radius end on one line.</summary>
    private Arrow? Proportional(Arrow known, string point, InstantCentre centre, Vector3 pole)
    {
        var (radius, wanted) = (motion.Position(known.Point) - pole, motion.Position(point) - pole);
        if (radius.Length < FlattestCrossing * Size)
        {
            return null;
        }

        var isInLine = wanted.Length == 0 || radius.IsParallelTo(wanted);
        var share = (isInLine ? wanted.Dot(radius.Unit) : wanted.Length) / radius.Length;
        var velocity = known.Velocity.Dot(motion.Normal.Cross(radius.Unit)) / radius.Length * motion.Normal.Cross(wanted);
        return new(
            point,
            known.Body,
            velocity,
            (
                prefersTriangle ? 1
                : isInLine ? 1.5
                : 3
            ) + centre.Cost,
            [known],
            board =>
            {
                var (foot, at) = (pole + (share * radius), pole + wanted);
                var tip = foot + (board.Seconds * share * known.Velocity);
                Expr Distance(string to) => new Notation("#0#1", "#0#1", centre.Name, Notations.Point(to));
                var ratio = Expr.Equal(
                    Notations.Norm(Name(point, known.Body)) / Distance(point),
                    Notations.Norm(Name(known.Point, known.Body)) / Distance(known.Point)
                );
                DrawCentre(centre, board);
                board.Add(
                    new(new("construct-triangle", known.Body.Name, centre.Name, Name(known.Point, known.Body)), ratio),
                    Line(pole, pole + radius, foot),
                    Line(pole, pole + radius + (board.Seconds * known.Velocity), tip)
                );
                if (!isInLine)
                {
                    board.Add(
                        new(new("construct-compass", Notations.Point(point), centre.Name, Notations.Point(known.Point))),
                        new(StrokeKind.Arc, pole, at, foot),
                        new(StrokeKind.Carried, foot, tip)
                    );
                }

                board.Add(
                    new(new(isInLine ? "construct-read-triangle" : "construct-turn-back", Notations.Point(point), Name(point, known.Body))),
                    Line(pole, at),
                    new(StrokeKind.Square, at, pole, at + velocity),
                    Drawn(board, point, known.Body, Ground, velocity)
                );
            }
        );
    }

    /// <summary>One velocity and two directions: the triangle of a composition.</summary>
    private Arrow? Composed(Arrow known, Body body, Support support, Vector3 slide) =>
        Share(known.Velocity, support.Direction, slide) is not { } velocity
            ? null
            : new(known.Point, body, velocity, 1 + support.Cost, [known], board =>
            {
                var at = motion.Position(known.Point);
                DrawSupport(support, velocity, board);
                board.Add(
                    new(
                        new(
                            "construct-slide",
                            body.Name,
                            known.Body.Name,
                            Name(known.Point, body, known.Body),
                            Name(known.Point, known.Body)
                        ),
                        Composition(known.Point, body, known.Body)
                    ),
                    Line(at + (board.Seconds * known.Velocity), at + (board.Seconds * velocity))
                );
                board.Add(
                    new(new("construct-close", Name(known.Point, body), Name(known.Point, body, known.Body))),
                    Drawn(board, known.Point, body, Ground, velocity),
                    Drawn(board, known.Point, body, known.Body, velocity - known.Velocity, known.Velocity)
                );
            });

    /// <summary>The same triangle, when the input is the relative velocity: an actuator between two moving bodies.</summary>
    private Arrow? Pushed(string point, Body body, Body other, Support support, Support carrier)
    {
        var relative = motion.Velocity(point, body, other);
        return relative == default || Share(relative, support.Direction, carrier.Direction) is not { } velocity
            ? null
            : new(point, body, velocity, 2 + support.Cost + carrier.Cost, [], board =>
            {
                var at = motion.Position(point);
                Start(board, point, body, other, relative);
                DrawSupport(support, velocity, board);
                DrawSupport(carrier, velocity - relative, board);
                board.Add(
                    new(new("construct-parallel", Name(point, other), Name(point, body, other)), Composition(point, body, other)),
                    Line(at + (board.Seconds * relative), at + (board.Seconds * velocity))
                );
                board.Add(
                    new(new("construct-close", Name(point, body), Name(point, other))),
                    Drawn(board, point, body, Ground, velocity),
                    Drawn(board, point, other, Ground, velocity - relative, relative)
                );
            });
    }

    private Arrow Sum(Arrow known, Body body)
    {
        var relative = motion.Velocity(known.Point, body, known.Body);
        return new(known.Point, body, known.Velocity + relative, 1.1, [known], board =>
        {
            var (at, total) = (motion.Position(known.Point), known.Velocity + relative);
            Start(board, known.Point, body, known.Body, relative);
            board.Add(
                new(new("construct-sum"), Composition(known.Point, body, known.Body)),
                Line(at + (board.Seconds * relative), at + (board.Seconds * total)),
                Line(at + (board.Seconds * known.Velocity), at + (board.Seconds * total)),
                Drawn(board, known.Point, body, Ground, total)
            );
        });
    }

    private Arrow Difference(Arrow one, Arrow other) => new(one.Point, one.Body, one.Velocity - other.Velocity, 1, [other, one], board =>
        {
            // A composition may have drawn it on the way.
            var name = Name(one.Point, one.Body, other.Body);
            if (!board.Moves.SelectMany(move => move.Strokes).Any(stroke => stroke.Label == name.ToString()))
            {
                board.Add(
                    new(new("construct-difference"), Expr.Equal(name, Name(one.Point, one.Body) - Name(one.Point, other.Body))),
                    Drawn(board, one.Point, one.Body, other.Body, one.Velocity - other.Velocity, other.Velocity)
                );
            }
        });

    /// <summary>The part of a vector along one direction, when the rest is along another.</summary>
    private Vector3? Share(Vector3 whole, Vector3 along, Vector3 rest) =>
        along.Cross(rest).Dot(motion.Normal) is var sine && Math.Abs(sine) >= FlattestCrossing
            ? whole.Cross(rest).Dot(motion.Normal) / sine * along
            : null;

    private void DrawCentre(InstantCentre centre, ConstructionSheet board)
    {
        Centres.DrawEvident([.. centre.Needed], board);
        Centres.Draw(centre, board);
    }

    private void DrawSupport(Support support, Vector3 velocity, ConstructionSheet board)
    {
        var (at, centre, point) = (motion.Position(support.Point), support.Centre, Notations.Point(support.Point));
        var (name, isFinite) = (Name(support.Point, support.Body), Centres.Position(centre) is not null);
        if (centre.Joint is null)
        {
            DrawCentre(centre, board);
        }

        var reason = (centre.Body == support.Body ? Phrase.Empty : new("construct-shared", point, centre.Body.Name)).Then(
            new(
                isFinite ? "construct-support-turns" : "construct-support-slides",
                centre.Body.Name,
                centre.Joint?.At is { } pivot ? Notations.Point(pivot) : centre.Name,
                name,
                point
            )
        );
        PencilStroke[] radius = isFinite
            ? [new(StrokeKind.Guide, Centres.Shown(centre, at), at), new(StrokeKind.Square, at, Centres.Shown(centre, at), at + velocity)]
            : [];
        board.Add(
            new(reason),
            [.. radius, Line(at - (0.2 * Size * support.Direction), at + (0.2 * Size * support.Direction), at + (board.Seconds * velocity))]
        );
    }

    /// <summary>A guide through points that are in line, a little beyond the outermost.</summary>
    private PencilStroke Line(params Vector3[] points)
    {
        var along = points.Select(point => point - points[0]).MaxBy(gap => gap.Length).Unit;
        var margin = 0.1 * Size * along;
        return new(StrokeKind.Guide, points.MinBy(along.Dot) - margin, points.MaxBy(along.Dot) + margin);
    }

    /// <param name="after">The arrow at whose tip this one starts.</param>
    private PencilStroke Drawn(ConstructionSheet board, string point, Body body, Body seenFrom, Vector3 velocity, Vector3 after = default)
    {
        var tail = motion.Position(point) + (board.Seconds * after);
        return new(StrokeKind.Arrow, tail, tail + (board.Seconds * velocity))
        {
            Label = Name(point, body, seenFrom).ToString(),
            Body = seenFrom.IsGround ? body : null,
        };
    }

    private Expr Name(string point, Body body, Body? seenFrom = null) => Notations.Velocity(point, body.Name, (seenFrom ?? Ground).Name);

    private Expr Composition(string point, Body body, Body through) =>
        Expr.Equal(Name(point, body), Name(point, body, through) + Name(point, through));
}

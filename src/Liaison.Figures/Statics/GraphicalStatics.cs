using Liaison.Derivations;
using Liaison.Figures.Diagrams;
using Liaison.Geometry;
using Liaison.Graphical;
using Liaison.Statics;

namespace Liaison.Figures;

/// <summary>A construction for two or three forces: its drawings, one for each move, then the moves in words.</summary>
public sealed class GraphicalStatics : ISheet
{
    private readonly Isolation isolation;
    private readonly ForceTriangle triangle;

    internal GraphicalStatics(Isolation isolation, ForceTriangle triangle) => (this.isolation, this.triangle) = (isolation, triangle);

    public Figure Figure =>
        triangle.Sought.Count == 1
            ? Lines(3)
            : Panels.Grid(
                2,
                [Titled(Lines(1), "known"), Titled(Lines(2), "meet"), Titled(Triangle(), "triangle"), Titled(Lines(3), "result")],
                Description
            );

    public Derivation Steps => new(Phrase.Empty, triangle.Steps(Meeting));

    IEnumerable<object> ISheet.Parts => [Figure, Steps];

    private string Description => new Phrase("figure-construction", Theorem.Named(isolation.Bodies)).ToString();

    private string Meeting => Array.Find(["I", "J", "K", "Q"], name => !isolation.Mechanism.Points.Names.Contains(name)) ?? "I0";

    /// <summary>That of the diagram, so that the sides of the triangle are parallel to its lines.</summary>
    private View View =>
        new SceneReader(isolation.Mechanism.Pose, [isolation.Mechanism.Pose]).Read(Viewpoint.Automatic, 300, 210).Scene.View;

    private DrawnForce[] All => [triangle.Known, .. triangle.Sought];

    public override string ToString() => Steps.ToString();

    private static Figure Titled(Figure figure, string move) => figure.Titled(Caption.Text(Wording.Of("figure-move-" + move)));

    private static Pen PenOf(DrawnForce force) => EffortArrows.PenOf(force.Effort, force.Sign) with { Width = 2 };

    private static Caption NameOf(DrawnForce force) =>
        Caption.Vector("F") + Caption.Text($"({force.Name.Children[0]}→{force.Name.Children[1]})");

    /// <summary>The body with the lines of action: those known at first, then all three, then with the forces on them.</summary>
    private Figure Lines(int stage) => (StaticsFigures.FreeBody(isolation, (canvas, pose) =>
            {
                var (size, longest) = (pose.Mechanism.Motion.Size, All.Max(force => force.Value.Length));
                foreach (var force in All)
                {
                    var (pen, way) = (PenOf(force), force.Value.Length > 0 ? force.Value.Unit : force.Along ?? default);
                    var own = force.Effort.PlaceAt(pose);
                    var at = force.Through ?? triangle.Meeting + (own - triangle.Meeting).Dot(way) * way;
                    var isKnown = force == triangle.Known || force is { Through: not null, Along: not null };
                    var far = Math.Clamp((triangle.Meeting - at).Dot(way), -2 * size, 2 * size);
                    var (from, to) = (Math.Min(far, 0) - 40 * canvas.Pixel, Math.Max(far, 0) + 40 * canvas.Pixel);
                    if (stage > 1 || isKnown)
                        canvas.Line(at + from * way, at + to * way, pen.Fine.Dashed);
                    if (All is [var one, var other] && ((force == one ? other : one).Effort.PlaceAt(pose) - at).Dot(way) > 0)
                    {
                        // Two forces that squeeze the body are drawn outside it.
                        canvas.Arrow(at - 60 * canvas.Pixel * way, at, pen);
                        canvas.Label(at - 60 * canvas.Pixel * way, NameOf(force), pen, -way);
                    }
                    else if (stage == 3 || force == triangle.Known)
                        canvas.Arrow(
                            at,
                            at + (stage == 3 ? 85 * force.Value.Length / longest : 55) * canvas.Pixel * way,
                            pen,
                            NameOf(force)
                        );
                    else if (stage == 1)
                        canvas.Label(own, NameOf(force) + Caption.Text(" ?"), pen);
                }
                if (stage > 1 && triangle.Sought.Count > 1 && (triangle.Meeting - triangle.Known.Through!.Value).Length <= 2 * size)
                    canvas.Point(triangle.Meeting, Meeting);
            }) with
    { Width = 300, Height = 210, Description = Description }).Still();

    private Figure Triangle() =>
        new Drawing(Description)
        {
            View = View,
            Width = 230,
            Height = 200,
        }.Still(canvas =>
        {
            var (corner, corners) = (Vector3.Zero, new List<Vector3>());
            var middle = (2 * triangle.Known.Value + triangle.Sought[0].Value) / 3;
            foreach (var force in All)
            {
                var (next, beyond) = (corner + force.Value, 18 * canvas.Pixel * force.Value.Unit);
                if (force != triangle.Known)
                    canvas.Line(corner - beyond, next + beyond, PenOf(force).Fine.Dashed);
                canvas.Arrow(corner, next, PenOf(force));
                var across = canvas.View.Across(force.Value);
                var size = Caption.Text(force.Size.ToString());
                canvas.Label(
                    (corner + next) / 2,
                    NameOf(force) with
                    {
                        Below = size,
                    },
                    PenOf(force),
                    across.Dot(corner - middle) < 0 ? -across : across
                );
                corners.Add(corner = next);
            }

            // A round number of newtons, about a third of the longest side.
            var third = All.Max(force => force.Value.Length) / 3;
            var decade = Math.Pow(10, Math.Floor(Math.Log10(third)));
            var unit =
                decade
                * (
                    third >= 5 * decade ? 5
                    : third >= 2 * decade ? 2
                    : 1
                );
            var (right, up) = (canvas.View.Right, canvas.View.Up);
            var start = corners.Min(right.Dot) * right + (corners.Min(up.Dot) - 48 * canvas.Pixel) * up;
            canvas.Dimension(start, start + unit * right, Caption.Text($"{Wording.Number(unit)} N"), 0);
        });
}

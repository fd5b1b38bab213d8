using Liaison.Figures.Symbols;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

/// <summary>Writes the points' names and the bodies' numbers on a diagram.</summary>
internal sealed class Names(Mechanism mechanism, Layout layout, Pen[] pens, bool isMoving)
{
    private readonly ILookup<int, Shape> shapes = layout.Shapes.ToLookup(shape => shape.Body);

    public void Draw(Stage stage, Pose pose)
    {
        var canvas = stage.Canvas;
        canvas.Part = "names";
        foreach (var point in mechanism.Points.Names.Where(point => pose.CanPlace(point) && IsShown(point)))
        {
            var at = pose.Position(point);
            var here = mechanism.Joints.Zip(layout.Fittings).Where(joint => joint.First.At == point).Select(joint => joint.Second).ToList();
            // A dot in a ring would make it a cylindrical joint.
            if (
                !(isMoving ? here : layout.Fittings.Where(fitting => fitting.Centre.IsNear(at / canvas.Pixel, 3))).Any(fitting =>
                    fitting.ShowsCentre
                )
            )
                canvas.Point(at);
            canvas.Label(at, Caption.Point(point));
            // A sleeve that was moved along its axis stays tied to its point.
            foreach (
                var sleeve in here.SelectMany(fitting => fitting.Shapes).OfType<Sleeve>().Where(sleeve => pens[sleeve.Body].Opacity > 0)
            )
            {
                var end = stage.Shifts[sleeve.Body].Move(sleeve.Centre) * canvas.Pixel;
                (canvas.Part, canvas.Depth) = ($"axis {point} {sleeve.Body}", -1e7);
                if (!end.IsNear(at, canvas.Pixel))
                    canvas.Line(at, end, Pen.CentreLine);
                (canvas.Part, canvas.Depth) = ("names", 0);
            }
        }
        foreach (var body in mechanism.Bodies)
        {
            var shift = stage.Shifts[body.Index];
            var places = Places(body.Index, stage).Take(14).Select(place => (shift.Move(place.Near) * canvas.Pixel, place.Toward));
            canvas.Label(places, Caption.Body(body.Name), pens[body.Index]);
        }
    }

    private bool IsShown(string point)
    {
        var owners = mechanism
            .Bodies.Where(body => body.Points.Contains(point))
            .Concat(mechanism.Joints.Where(joint => joint.At == point).SelectMany(joint => new[] { joint.First, joint.Second }))
            .ToList();
        return owners.Count == 0 ? pens.All(pen => pen.Opacity > 0) : owners.Exists(body => pens[body.Index].Opacity > 0);
    }

    /// <summary>Beside whatever is most plainly this body's: a wheel, a long bar, a block.</summary>
    private IEnumerable<(Vector3 Near, Vector3 Toward)> Places(int body, Stage stage)
    {
        var (view, shift, own) = (stage.Canvas.View, stage.Shifts[body], shapes[body].ToList());
        var anchorages = own.OfType<Anchorage>()
            .SelectMany(anchorage =>
                new[]
                {
                    (anchorage.Port.At + 7 * anchorage.Port.Exit, anchorage.Port.Exit),
                    (anchorage.Port.At + 13 * view.Across(anchorage.Port.Exit), view.Across(anchorage.Port.Exit)),
                    (anchorage.Port.At - 13 * view.Across(anchorage.Port.Exit), -view.Across(anchorage.Port.Exit)),
                }
            );
        var floors = own.OfType<Plate>()
            .Where(plate => plate.IsHatched)
            .SelectMany(plate =>
                new[] { 0.5, 0.15, 0.85 }.Select(share =>
                    (plate.Centre + (plate.Extent.Left + share * plate.Extent.Width) * plate.Along + 7 * plate.Back, plate.Back)
                )
            );
        var wheels = own.OfType<Wheel>()
            .SelectMany(wheel =>
                Enumerable
                    .Range(0, 4)
                    .Select(quarter => wheel.OnRim(0.38 + quarter / 4.0))
                    .Select(spot => (spot, (wheel.Radius > 40 ? -1 : 1) * shift.Turn(spot - wheel.Centre)))
            );
        var strokes = own.Where(shape => shape is not Wheel)
            .SelectMany(shape => shape.Strokes)
            .Where(stroke => (stroke.To - stroke.From).Length > 10)
            .OrderByDescending(stroke => Math.Round((stroke.To - stroke.From).Length, 2))
            .Take(3)
            .ToList();
        var bars =
            from share in new List<double> { 0.5, 0.25, 0.75 }
            from stroke in strokes
            from side in new List<int> { 1, -1 }
            select (stroke.From + share * (stroke.To - stroke.From), side * view.Across(shift.Turn(stroke.To - stroke.From)));
        var blocks =
            from sleeve in own.OfType<Sleeve>()
            from end in new List<int> { 1, -1 }
            from side in new List<int> { 1, -1 }
            select (
                sleeve.Centre + end * 0.7 * sleeve.HalfLength * sleeve.Axis + side * sleeve.Radius * sleeve.Side,
                side * shift.Turn(sleeve.Side)
            );
        var rest = own.OfType<Profile>()
            .SelectMany(profile => profile.Points.Spread(5)[1..^1])
            .Concat(own.SelectMany(shape => shape.Blobs).Select(blob => blob.Centre));
        var isSmall = strokes.Count == 0 || (strokes[0].To - strokes[0].From).Length < 30;
        var places = anchorages.Concat(floors).Concat(wheels).Concat(isSmall ? blocks.Concat(bars) : bars.Concat(blocks));
        return places.Any() ? places : rest.Select(at => (at, Vector3.Zero));
    }
}

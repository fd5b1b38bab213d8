using System.Numerics;
using Liaison.Figures.Drawings;

namespace Liaison.Figures;

/// <summary>A point that a label may stand near, and the side it prefers (zero for none).</summary>
internal readonly record struct Anchor(Complex At, Complex Toward);

/// <summary>A caption that has yet to be placed.</summary>
internal sealed record Label(Caption Caption, Pen Pen, Anchor[] Anchors, string Part);

/// <summary>
/// Gives each label the cheapest of many places round its anchors: covering a caption costs most, then covering a stroke, then distance.
/// In an animation a label keeps one place relative to its anchor, judged over several frames, so that it never jumps;
/// the poster frame, which gets printed, counts for more than all the others.
/// </summary>
internal static class LabelPlacer
{
    public const double Depth = 1e9;

    private const int Headings = 16;
    private const int JudgedFrames = 12;
    private const double LeaderFrom = 24;

    private static readonly double[] Gaps = [3.5, 7, 11, 16, 22, 32, 46, 64];

    private readonly record struct Place(int Anchor, int Heading, double Gap);

    /// <summary>The marks of each frame, with its labels among them.</summary>
    public static List<Mark>[] Finish(IReadOnlyList<Canvas> frames, int poster)
    {
        var tracks = Tracks.Match([.. frames.Select(frame => frame.Labels)], label => (label.Part, label.Pen, label.Anchors.Length));
        var count = Draft.Count(JudgedFrames, 2);
        var stride = (frames.Count + count - 1) / count;
        var obstacles = frames.Select(frame => new Lazy<Obstacles>(() => new(frame.Marks))).ToArray();
        var judged = tracks
            .Select(track => Enumerable.Range(0, frames.Count).Where(frame => track[frame] is not null).ToList())
            .Select(shown => shown.Where(frame => frame % stride == poster % stride).DefaultIfEmpty(shown[0]).ToArray())
            .ToArray();
        var boxes = frames.Select(_ => Enumerable.Repeat(Box.Empty, tracks.Count).ToArray()).ToArray();
        var places = new Place[tracks.Count];

        // Later rounds let the first labels make room for the last.
        for (var round = 0; round < Draft.Count(3, 1); round++)
        {
            for (var index = 0; index < tracks.Count; index++)
            {
                var track = tracks[index];
                foreach (var frame in judged[index])
                    boxes[frame][index] = Box.Empty;
                var least = double.MaxValue;
                foreach (var place in Places(track[judged[index][0]]!).TakeWhile(place => place.Gap < least))
                {
                    var cost = Remoteness(track[judged[index][0]]!, place);
                    foreach (var frame in judged[index])
                    {
                        var weight = frame == poster ? 1 : 0.4 / judged[index].Length;
                        if (cost < least)
                            cost += weight * obstacles[frame].Value.Cost(BoxAt(track[frame]!, place), boxes[frame]);
                    }
                    // The margin keeps ties from being settled by the last digit of a sine.
                    if (cost < least - 1e-6)
                        (least, places[index]) = (cost, place);
                }
                foreach (var frame in judged[index])
                    boxes[frame][index] = BoxAt(track[frame]!, places[index]);
            }
        }
        return
        [
            .. frames.Select(
                (canvas, frame) =>
                    canvas
                        .Marks.Concat(
                            tracks.SelectMany((track, index) => track[frame] is { } label ? Marks(label, places[index], index) : [])
                        )
                        .ToList()
            ),
        ];
    }

    private static IEnumerable<Place> Places(Label label) =>
        from gap in Gaps
        from anchor in Enumerable.Range(0, label.Anchors.Length)
        from heading in Enumerable.Range(0, Headings)
        select new Place(anchor, heading, gap);

    private static double Remoteness(Label label, Place place)
    {
        var turn = Math.Min(place.Heading, Headings - place.Heading);
        return place.Gap
            + (place.Gap > LeaderFrom ? 10 : 0)
            + 1.3 * place.Anchor
            + turn * (label.Anchors[place.Anchor].Toward == 0 ? 0.1 : 1.2);
    }

    private static Box BoxAt(Label label, Place place)
    {
        var (at, toward) = label.Anchors[place.Anchor];
        var way = Complex.FromPolarCoordinates(
            1,
            (toward.Magnitude < 1e-6 ? 0.75 * Math.PI : toward.Phase) + Math.Tau * place.Heading / Headings
        );
        var (width, height) = (label.Caption.Width, label.Caption.Height);
        // The box touches the end of the gap with a corner, or with a side when the heading is near an axis.
        var lean = new Complex(Math.Clamp(1.6 * way.Real, -1, 1) * width / 2, Math.Clamp(1.6 * way.Imaginary, -1, 1) * height / 2);
        return Box.Around(at + place.Gap * way + lean, width, height);
    }

    private static IEnumerable<Mark> Marks(Label label, Place place, int index)
    {
        var (box, at, part) = (BoxAt(label, place), label.Anchors[place.Anchor].At, $"label {index}");
        if (place.Gap > LeaderFrom)
            yield return new("ML", [at, box.Grown(1).Nearest(at)], new(label.Pen.Colour, 0.5, Opacity: 0.7)) { Depth = Depth, Part = part };
        yield return new("T", [box.Centre], label.Pen)
        {
            Caption = label.Caption,
            Depth = Depth,
            Part = part,
        };
    }

    private sealed class Obstacles(IReadOnlyList<Mark> marks)
    {
        private readonly (Mark Mark, Box Bounds, (Complex From, Complex To)[] Segments)[] all =
        [
            .. marks.Where(mark => !mark.IsBackdrop).Select(mark => (mark, mark.Bounds, mark.Segments().ToArray())),
        ];

        public double Cost(Box box, Box[] labels)
        {
            var (near, cost) = (box.Grown(2), 0.0);
            foreach (var label in labels)
                cost += Covering(label);
            foreach (var (mark, bounds, segments) in all)
            {
                if (!bounds.Meets(near))
                    continue;
                if (mark.Caption is not null)
                    cost += Covering(bounds);
                else if (mark.Fill is Fill.Paper or Fill.Solid && bounds is { Width: < 60, Height: < 60 })
                    cost += 0.1 * box.Overlap(bounds.Grown(-2));
                var crossed = 0.0;
                foreach (var (from, to) in segments)
                    crossed += near.Crossing(from, to);
                if (crossed > 0)
                    cost += (12 + 2.5 * crossed) * Math.Clamp(mark.Pen.Width, 0.7, 1.6) * mark.Pen.Opacity;
            }
            return cost;

            double Covering(Box other) => near.Meets(other) ? 150 + 2 * near.Overlap(other) : 0;
        }
    }
}

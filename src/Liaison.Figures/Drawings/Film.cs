using System.Numerics;
using System.Text;

namespace Liaison.Figures;

/// <summary>How an animation goes on after its last frame.</summary>
internal enum Playback
{
    /// <summary>From the first frame again: the last frame should look like the first.</summary>
    Loop,

    /// <summary>Backward to the first frame.</summary>
    ToAndFro,

    /// <summary>As a loop, with each frame held and nothing in between: the steps of a construction.</summary>
    Steps,
}

/// <summary>
/// Frames as SMIL. A mark that keeps still is written once; marks that move as one solid share a transform; only the rest is
/// written frame by frame. It starts at the poster frame, which is all that a renderer without SMIL shows.
/// </summary>
internal sealed class Film(double seconds, Playback playback, int poster)
{
    private const double Tolerance = 0.08;

    /// <summary>A solid's motion: it turns about <paramref name="Pivot"/>, which goes along <paramref name="Path"/>.</summary>
    private sealed record Glide(int Poster, Complex Pivot, Complex[] Path, double[] Turns)
    {
        public bool IsStill => !Turning && Path.All(point => (point - Pivot).Magnitude < Tolerance);

        public bool Turning => Turns.Any(turn => Math.Abs(turn) > 1e-5);

        public bool Carries(Mark[] track) =>
            (track[0].Caption is null || !Turning)
            && track
                .Index()
                .All(frame =>
                {
                    var turn = Complex.FromPolarCoordinates(1, Turns[frame.Index]);
                    return Math.Abs(frame.Item.Radius - track[0].Radius) < Tolerance
                        && frame
                            .Item.Points.Zip(track[Poster].Points)
                            .All(pair => (Path[frame.Index] + turn * (pair.Second - Pivot) - pair.First).Magnitude < Tolerance);
                });

        public static Glide Following(Mark[] track, int poster)
        {
            var first = track[0].Points;
            var far = first.Index().MaxBy(point => Math.Round((point.Item - first[0]).Magnitude, 3)).Index;
            var turns = new double[track.Length];
            for (var frame = 1; frame < track.Length && far > 0; frame++)
            {
                var turn = (track[frame].Points[far] - track[frame].Points[0]).Phase - (first[far] - first[0]).Phase;
                turns[frame] = turns[frame - 1] + Math.IEEERemainder(turn - turns[frame - 1], Math.Tau);
            }
            turns = [.. turns.Select(turn => turn - turns[poster])];
            // Between two frames the pivot goes straight, so take the point of the solid whose path bends least: a wheel's centre.
            var spins = turns.Select(turn => Complex.FromPolarCoordinates(1, turn)).ToArray();
            var (weight, pull) = (1e-9, Complex.Zero);
            for (var frame = 1; frame < track.Length - 1; frame++)
            {
                var bend = spins[frame - 1] - 2 * spins[frame] + spins[frame + 1];
                weight += bend.Magnitude * bend.Magnitude;
                pull -= Complex.Conjugate(bend) * (track[frame - 1].Points[0] - 2 * track[frame].Points[0] + track[frame + 1].Points[0]);
            }
            var arm = pull / weight is { Magnitude: < 2000 } near ? near : 0;
            return new(
                poster,
                track[poster].Points[0] + arm,
                [.. track.Select((mark, frame) => mark.Points[0] + spins[frame] * arm)],
                turns
            );
        }
    }

    public string Write(IReadOnlyList<IReadOnlyList<Mark>> frames)
    {
        var tracks = Tracks
            .Match(frames, mark => (mark.Part, mark.Commands, mark.Pen, mark.Fill, mark.Caption))
            .OrderBy(track => Math.Round(track.OfType<Mark>().Average(mark => mark.Depth), 6));
        var svg = new StringBuilder();
        Glide? open = null;
        foreach (var sparse in tracks.Where(track => track.OfType<Mark>().First().Commands != "M"))
        {
            var track = Filled(sparse);
            var shown = Animate("opacity", sparse.Select(mark => mark is null ? "0" : "1"), discrete: true);
            var glide = open is not null && open.Carries(track) ? open : Glide.Following(track, poster);
            var rigid = glide == open || glide.Carries(track);
            if (glide != open)
            {
                svg.Append(open is null ? "" : "</g></g>");
                open = rigid && !glide.IsStill ? glide : null;
                svg.Append(open is null ? "" : Opening(open));
            }
            var element = Svg.Element(track[poster], rigid ? "" : Reshaping(track));
            svg.Append(shown.Length == 0 ? element : $"<g opacity=\"{(sparse[poster] is null ? 0 : 1)}\">{shown}{element}</g>");
        }
        return svg.Append(open is null ? "" : "</g></g>").ToString();
    }

    /// <summary>While a mark is hidden it waits where it was last seen, or where it will first appear.</summary>
    private static Mark[] Filled(Mark?[] track)
    {
        var last = track.OfType<Mark>().First();
        return [.. track.Select(mark => last = mark ?? last)];
    }

    /// <summary>Opens two groups, whose transforms cancel while nothing plays.</summary>
    private string Opening(Glide glide) =>
        $"<g transform=\"translate({Svg.Pair(glide.Pivot)})\">"
        + Transform("type=\"translate\"", glide.Path.Select(Svg.Pair))
        + Transform("type=\"rotate\" additive=\"sum\"", glide.Turns.Select(turn => Svg.Number(-double.RadiansToDegrees(turn), 2)))
        + $"<g transform=\"translate({Svg.Pair(-glide.Pivot)})\">";

    private string Reshaping(Mark[] track) =>
        track[0].Commands == "O"
            ? Animate("cx", track.Select(mark => Svg.Number(mark.Points[0].Real)))
                + Animate("cy", track.Select(mark => Svg.Number(-mark.Points[0].Imaginary)))
                + Animate("r", track.Select(mark => Svg.Number(mark.Radius)))
            : Animate("d", track.Select(Svg.PathData));

    private string Transform(string kind, IEnumerable<string> values) =>
        Timed($"animateTransform attributeName=\"transform\" {kind}", [.. values], discrete: false);

    private string Animate(string attribute, IEnumerable<string> values, bool discrete = false) =>
        Timed($"animate attributeName=\"{attribute}\"", [.. values], discrete);

    private string Timed(string opening, List<string> values, bool discrete)
    {
        if (values.All(value => value == values[0]))
            return "";
        if (playback == Playback.ToAndFro)
            values.AddRange(Enumerable.Reverse(values).Skip(1).ToList());
        var begin = poster == 0 ? "" : $" begin=\"{Svg.Number(-seconds * poster / (values.Count - 1), 2)}s\"";
        if (discrete && playback != Playback.Steps)
            values.RemoveAt(values.Count - 1);
        var mode = discrete || playback == Playback.Steps ? " calcMode=\"discrete\"" : "";
        return $"<{opening}{begin} dur=\"{Svg.Number(seconds, 2)}s\" repeatCount=\"indefinite\"{mode} values=\"{string.Join(';', values)}\"/>";
    }
}

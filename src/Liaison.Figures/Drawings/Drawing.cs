namespace Liaison.Figures;

/// <summary>
/// Turns a function that draws into a figure. The function is run twice, first to find the extent of the drawing,
/// so it must do nothing but draw.
/// </summary>
/// <param name="Description">What the figure shows, for a reader who cannot see it.</param>
internal sealed record Drawing(string Description)
{
    private const double Margin = 8;

    public View View { get; init; } = View.AlongZ;

    /// <summary>The world is scaled to fit this many pixels. Labels and whatever else is sized in pixels come on top.</summary>
    public double Width { get; init; } = 440;

    public double Height { get; init; } = 320;

    /// <summary>Pixels per unit, instead of fitting: 1 to draw in pixels.</summary>
    public double? Scale { get; init; }

    /// <summary>Enlarges the finished figure, strokes and labels too.</summary>
    public double Zoom { get; init; } = 1;

    /// <summary>The frame that an animation starts at, and that is printed.</summary>
    public int Poster { get; init; }

    public Figure Still(Action<Canvas> draw) => Animated(1, (canvas, _) => draw(canvas));

    /// <summary>Frames 0 to <paramref name="frames"/> − 1, evenly spaced in time. Draw the same shapes in the same order in each.</summary>
    public Figure Animated(int frames, Action<Canvas, int> draw, double seconds = 6, Playback playback = Playback.Loop)
    {
        var scale = Scale ?? Fit(Run(Canvas.TrialScale));
        var marks = LabelPlacer.Finish(Run(scale), Poster);
        var box = marks.Any(frame => frame.Count > 0) ? Box.Of(marks.SelectMany(frame => frame).Select(mark => mark.Bounds)) : default;
        var content = new Film(seconds, playback, Poster).Write(marks);
        return new(Svg.Document(box.Grown(Margin), Description, content, Zoom), Description) { Frames = marks, Scale = scale };

        Canvas[] Run(double pixelsPerUnit) =>
            [
                .. Enumerable
                    .Range(0, frames)
                    .Select(frame =>
                    {
                        var canvas = new Canvas(View, pixelsPerUnit);
                        draw(canvas, frame);
                        return canvas;
                    }),
            ];
    }

    private double Fit(Canvas[] trial)
    {
        var extent = Box.Of(trial.SelectMany(canvas => canvas.Marks).Select(mark => mark.Bounds));
        var zoom = Math.Min(Width / extent.Width, Height / extent.Height);
        // Rounding drops what the shapes sized in pixels added to the extent, so that equal extents give equal scales.
        return Math.Max(extent.Width, extent.Height) < 1e4 ? 1 : (float)(zoom * Canvas.TrialScale);
    }
}

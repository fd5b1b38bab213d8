using Liaison.Geometry;

namespace Liaison.Figures.Diagrams;

/// <summary>A variable's values along a whole law, and in each frame of an animation, in the unit that it is shown in.</summary>
internal sealed record LawSeries(Caption Name, string Unit, IReadOnlyList<double> Values, IReadOnlyList<double> Frames)
{
    private double Low { get; } = Values.Concat(Frames).Min();

    private double High { get; } = Values.Concat(Frames).Max();

    private double Room => Math.Max(High - Low, 1e-6 * Math.Abs(Values[0]) + 1e-9);

    /// <summary>A round step: degrees go by parts of a turn.</summary>
    private double Step =>
        Unit is "°" or "deg" && Room is > 50 and < 1800
            ? new double[] { 15, 30, 45, 90, 180, 360 }.First(step => Room / step < 5.1)
            : new double[] { 1, 2, 5, 10 }
                .Select(step => step * Math.Pow(10, Math.Floor(Math.Log10(Room / 5))))
                .First(step => Room / step < 5.1);

    public Caption Title => Unit.Length == 0 ? Name : Name + Caption.Text($" ({Unit})");

    /// <summary>The round values on an axis that is so many pixels long, and where each stands.</summary>
    public IEnumerable<(Caption Text, double At)> Ticks(double length)
    {
        var (first, last) = ((int)Math.Ceiling(Low / Step - 0.02), (int)Math.Floor(High / Step + 0.02));
        return Enumerable
            .Range(first, Math.Max(0, last - first + 1))
            .Select(tick =>
                (Caption.Text(Wording.Number(tick * Step, 7).Replace('-', '−')) with { Size = 13 }, Place(tick * Step, length))
            );
    }

    public double Place(double value, double length) => length * (0.5 + 0.92 * (value - (Low + High) / 2) / Room);
}

/// <summary>The laws that stand beside an animation, with a cursor that moves in step with it.</summary>
internal static class LawPlot
{
    private const double Width = 250;

    public static Figure Draw(
        LawSeries input,
        IReadOnlyList<(LawSeries Series, Pen Pen)> outputs,
        double seconds,
        Playback playback,
        int poster
    )
    {
        var height = Math.Max(90, 190.0 / outputs.Count);
        var xs = input.Frames.Select(value => input.Place(value, Width)).ToList();
        var (curves, wholes) = (Curves(series => series.Frames), Curves(series => series.Values));
        var grid = Pen.Thin with { Opacity = 0.16 };
        var across = input.Ticks(Width).ToList();
        var up = outputs.Select(output => output.Series.Ticks(height).ToList()).ToList();
        return new Drawing("") { Scale = 1, Poster = poster }.Animated(
            xs.Count,
            (canvas, frame) =>
            {
                foreach (var (row, (series, pen)) in outputs.Index())
                {
                    var (floor, top) = (Floor(row), Floor(row) + height);
                    foreach (var (text, y) in up[row])
                    {
                        canvas.Line(new(0, floor + y, 0), new(Width, floor + y, 0), grid);
                        canvas.Text(new(-5, floor + y, 0), text, align: -1);
                    }
                    foreach (var (_, x) in across)
                        canvas.Line(new(x, floor, 0), new(x, top, 0), grid);
                    canvas.Polyline([new(0, top, 0), new(0, floor, 0), new(Width, floor, 0)], Pen.Thin);
                    canvas.Text(new(-14, top + 14, 0), series.Title, pen, align: 1);
                    canvas.Polyline(input.Values.SequenceEqual(input.Frames) ? [] : wholes[row], pen.Fine.Dashed);
                    canvas.Polyline(curves[row], pen);
                    canvas.Circle(curves[row][frame], 3.6, pen, Fill.Solid);
                }
                foreach (var (text, x) in across)
                    canvas.Text(new(x, -12, 0), text);
                canvas.Text(new(Width / 2, -32, 0), input.Title);
                canvas.Line(new(xs[frame], 0, 0), new(xs[frame], Floor(0) + height, 0), Pen.Construction);
            },
            seconds,
            playback
        );

        List<List<Vector3>> Curves(Func<LawSeries, IReadOnlyList<double>> values) =>
            [
                .. outputs.Select(
                    (output, row) =>
                        values(input)
                            .Zip(values(output.Series), (x, y) =>
                                new Vector3(input.Place(x, Width), Floor(row) + output.Series.Place(y, height), 0)
                            )
                            .ToList()
                ),
            ];

        double Floor(int row) => (outputs.Count - 1 - row) * (height + 34);
    }
}

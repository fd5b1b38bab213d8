using System.Numerics;

namespace Liaison.Figures;

/// <summary>
/// One stroke or caption on the page. Points are in pixels with y up, held as complex numbers so that a product turns them.
/// <paramref name="Commands"/> are a path's M, L, C and Z; or O for a circle, or T for a caption, round their one point.
/// </summary>
internal sealed record Mark(string Commands, Complex[] Points, Pen Pen, Fill Fill = Fill.None)
{
    public double Radius { get; init; }

    public Caption? Caption { get; init; }

    /// <summary>Marks are painted by increasing depth, then in the order drawn.</summary>
    public double Depth { get; init; }

    /// <summary>Frames of an animation are matched part by part.</summary>
    public string Part { get; init; } = "";

    /// <summary>Whether labels may lie across it, as they may across a grid.</summary>
    public bool IsBackdrop { get; init; }

    public Box Bounds =>
        Caption is { } caption ? Box.Around(Points[0], caption.Width, caption.Height)
        : Commands == "O" ? Box.Around(Points[0], 2 * Radius, 2 * Radius)
        : Box.Of(Commands.Contains('C') ? Segments().SelectMany(segment => new[] { segment.From, segment.To }) : Points);

    /// <summary>The stroke as short straight pieces.</summary>
    public IEnumerable<(Complex From, Complex To)> Segments()
    {
        if (Commands == "O")
        {
            var sides = Radius < 12 ? 8 : 32;
            for (var side = 0; side < sides; side++)
                yield return (OnCircle(side, sides), OnCircle(side + 1, sides));
        }
        var (next, start, pen) = (0, Complex.Zero, Complex.Zero);
        foreach (var command in Commands)
        {
            if (command == 'M')
                start = pen = Points[next++];
            else if (command is 'L' or 'Z')
                yield return (pen, pen = command == 'Z' ? start : Points[next++]);
            else if (command == 'C')
            {
                var (a, b, c, d) = (pen, Points[next++], Points[next++], Points[next++]);
                for (var t = 0.25; t <= 1; t += 0.25)
                    yield return (pen, pen = (1 - t) * (1 - t) * ((1 - t) * a + 3 * t * b) + t * t * (3 * (1 - t) * c + t * d));
            }
        }
    }

    private Complex OnCircle(int side, int sides) => Points[0] + Complex.FromPolarCoordinates(Radius, Math.Tau * side / sides);
}

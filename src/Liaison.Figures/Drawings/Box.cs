using System.Numerics;

namespace Liaison.Figures;

/// <summary>An upright rectangle of the page, with y up.</summary>
internal readonly record struct Box(double Left, double Bottom, double Right, double Top)
{
    public static Box Empty { get; } = new(double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);

    public double Width => Math.Max(0, Right - Left);

    public double Height => Math.Max(0, Top - Bottom);

    public Complex Centre => new((Left + Right) / 2, (Bottom + Top) / 2);

    public static Box Around(Complex centre, double width, double height) =>
        new(centre.Real - width / 2, centre.Imaginary - height / 2, centre.Real + width / 2, centre.Imaginary + height / 2);

    public static Box Of(IEnumerable<Complex> points) => Of(points.Select(point => Around(point, 0, 0)));

    public static Box Of(IEnumerable<Box> boxes) =>
        boxes.Aggregate(Empty, (a, b) =>
            new(Math.Min(a.Left, b.Left), Math.Min(a.Bottom, b.Bottom), Math.Max(a.Right, b.Right), Math.Max(a.Top, b.Top))
        );

    public Box Grown(double margin) => new(Left - margin, Bottom - margin, Right + margin, Top + margin);

    public bool Meets(Box other) => Left <= other.Right && other.Left <= Right && Bottom <= other.Top && other.Bottom <= Top;

    /// <summary>The area shared with another box.</summary>
    public double Overlap(Box other) =>
        new Box(Math.Max(Left, other.Left), Math.Max(Bottom, other.Bottom), Math.Min(Right, other.Right), Math.Min(Top, other.Top))
            is var both
            ? both.Width * both.Height
            : 0;

    public Complex Nearest(Complex point) => new(Math.Clamp(point.Real, Left, Right), Math.Clamp(point.Imaginary, Bottom, Top));

    /// <summary>The length of a segment that lies inside.</summary>
    public double Crossing(Complex from, Complex to)
    {
        var (enter, leave, step) = (0.0, 1.0, to - from);
        return Clip(from.Real, step.Real, Left, Right) && Clip(from.Imaginary, step.Imaginary, Bottom, Top)
            ? (leave - enter) * step.Magnitude
            : 0;

        bool Clip(double start, double change, double low, double high)
        {
            if (Math.Abs(change) < 1e-9)
                return start >= low && start <= high;
            var (a, b) = ((low - start) / change, (high - start) / change);
            (enter, leave) = (Math.Max(enter, Math.Min(a, b)), Math.Min(leave, Math.Max(a, b)));
            return enter < leave;
        }
    }
}

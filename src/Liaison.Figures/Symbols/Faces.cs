using Liaison.Geometry;

namespace Liaison.Figures.Symbols;

/// <summary>
/// A plane face, whose body lies along <paramref name="Back"/>. <paramref name="Extent"/> is measured from the centre along
/// <paramref name="Along"/> (left to right) and square to it (bottom to top). The ground's face is hatched; a face with no stem is held by
/// its ends.
/// </summary>
internal sealed record Plate(int Body, Vector3 Centre, Vector3 Back, Vector3 Along, Box Extent, double Stem, bool IsHatched = false)
    : Shape(Body)
{
    /// <summary>Where the stem stands, measured along the face.</summary>
    public double Foot { get; init; }

    /// <summary>Whether what touches it shows through from behind.</summary>
    public bool IsSheer { get; init; }

    public override Port[] Ports =>
        IsHatched ? []
        : Stem == 0 ? [new(Corner(Extent.Left, 0), -Along, Back), new(Corner(Extent.Right, 0), Along, Back)]
        : [new(Corner(Foot, 0) + Stem * Back, Back, Along)];

    public override Blob[] Blobs => [new(Centre + 3 * Back, 10)];

    public override (Vector3, Vector3)[] Strokes =>
        [(Corner(Extent.Left, 0), Corner(Extent.Right, 0)), (Corner(Foot, 0), Corner(Foot, 0) + Stem * Back)];

    public Vector3[] Corners =>
        [
            Corner(Extent.Left, Extent.Bottom),
            Corner(Extent.Right, Extent.Bottom),
            Corner(Extent.Right, Extent.Top),
            Corner(Extent.Left, Extent.Top),
        ];

    public override bool Carries(Vector3 point) => point.Foot(Corner(Extent.Left, 0), Corner(Extent.Right, 0)).IsNear(point, 4);

    public override void Draw(Stage stage)
    {
        var brush = stage.Brush(Body, Centre + Back, Layer.Sleeve, stage.IsFlat ? 0.1 * Back.Dot(stage.Canvas.View.TowardReader) : 0);
        var (left, right, facing) = (Corner(Extent.Left, 0), Corner(Extent.Right, 0), Back.Dot(brush.Eye));
        if (IsHatched)
        {
            (left, right) = brush.Across(Along).Dot(Back) < 0 ? (left, right) : (right, left);
            brush.Canvas.Ground(brush.World(left), brush.World(right), brush.Pen);
            return;
        }
        if (Stem > 0 && facing < 0)
            brush.Sometimes(0, () => brush.Bar(Corner(Foot, 0), Ports[0].At));
        if (stage.IsFlat && Math.Abs(facing) < 1e-3)
            brush.Bar(left, right);
        else
            brush.Polygon(Corners, IsSheer && facing > 0 || Extent.Width * Extent.Height > 3000 ? Fill.Tint : Fill.Paper);
        if (Stem > 0 && facing >= 0)
            brush.Sometimes(1, () => brush.Bar(Corner(Foot, 0), Ports[0].At));
    }

    private Vector3 Corner(double along, double across) => Centre + along * Along + across * Back.Cross(Along);
}

/// <summary>The prism of a line contact, whose edge runs along <paramref name="Axis"/>.</summary>
internal sealed record Wedge(int Body, Vector3 Centre, Vector3 Back, Vector3 Axis) : Shape(Body)
{
    private const double Height = 16;

    public override Port[] Ports => [new(Centre + (Height + 16) * Back, Back, Axis)];

    public override Blob[] Blobs => [new(Centre + Height / 2 * Back, 14)];

    /// <summary>The top first.</summary>
    public Vector3[][] Faces
    {
        get
        {
            var (top, wide, half) = (Centre + Height * Back, 9 * Back.Cross(Axis), 18 * Axis);
            var (a, b) = (Centre - 12 * Axis, Centre + 12 * Axis);
            var (p, q, r, s) = (top - half - wide, top - half + wide, top + half + wide, top + half - wide);
            return
            [
                [p, q, r, s],
                [a, p, q],
                [b, r, s],
                [a, b, r, q],
                [a, b, s, p],
            ];
        }
    }

    public override void Draw(Stage stage)
    {
        var top = Centre + Height * Back;
        stage.Brush(Body, top, Layer.Ring).Solid(Faces);
        stage.Brush(Body, top + Back, Layer.Ring).Bar(top, Ports[0].At);
    }
}

/// <summary>
/// A round face at its true size: a wheel, a roller, an eccentric. A hollow one is held by its rim, at <paramref name="Rim"/>.
/// </summary>
internal sealed record Wheel(int Body, Vector3 Centre, Vector3 Axis, double Radius, Vector3 Rim, bool IsHollow = false) : Shape(Body)
{
    /// <summary>Whether it is a gear's pitch circle, which is drawn as a chain line.</summary>
    public bool IsPitchCircle { get; init; }

    public override Port[] Ports => [IsHollow ? new(Centre + (Radius + 12) * Rim, Rim) : new(Centre)];

    public override (Vector3, Vector3)[] Strokes =>
        [.. Enumerable.Range(0, 16).Select(side => (OnRim(side / 16.0), OnRim((side + 1) / 16.0)))];

    public Vector3 OnRim(double turns) => Centre + Radius * Shift.Screw(Axis, turns * Math.Tau, default).Turn(Rim);

    public override void Draw(Stage stage)
    {
        var brush = stage.Brush(Body, Centre, Layer.Plate);
        var (canvas, fill) = (stage.Canvas, IsHollow ? Fill.None : Fill.Tint);
        var pen = IsPitchCircle ? brush.Pen with { Dash = Dash.DashDot, Width = 1.3 } : brush.Outline;
        if (Axis.IsAlong(brush.Eye))
            canvas.Circle(brush.World(Centre), Radius * canvas.Pixel, pen, fill);
        else
            canvas.Circle(brush.World(Centre), brush.Shift.Turn(Axis), Radius * canvas.Pixel, pen, fill);
        // A mark on the rim shows that it turns.
        brush.Bar(Centre + Radius * Rim, IsHollow ? Ports[0].At : Centre + Math.Max(0.8 * Radius, Radius - 7) * Rim);
    }
}

/// <summary>
/// A cam's profile: the path of the contact in the body. An open one is held by its middle, from <paramref name="Back"/>.
/// </summary>
internal sealed record Profile(int Body, IReadOnlyList<Vector3> Points, Vector3 Back) : Shape(Body)
{
    public override Port[] Ports => IsClosed ? [] : [new(Middle + 12 * Back, Back)];

    private bool IsClosed => Points[0].IsNear(Points[^1], 2);

    private Vector3 Middle => Points[Points.Count / 2];

    public override void Draw(Stage stage)
    {
        var brush = stage.Brush(Body, Middle, Layer.Plate);
        if (IsClosed)
        {
            brush.Polygon(Points, Fill.Tint);
            return;
        }
        brush.Bar(Points);
        brush.Bar(Middle, Ports[0].At);
    }
}

/// <summary>One arm of a fixed joint. The arm that is given the <paramref name="Other"/>'s direction fills the corner.</summary>
internal sealed record Weld(int Body, Vector3 Centre, Vector3 Side, Vector3 Other = default) : Shape(Body)
{
    public override Port[] Ports => [new(Centre + 26 * Side, Side)];

    public override Blob[] Blobs => [new(Centre, 9)];

    public override (Vector3, Vector3)[] Strokes => [(Centre, Ports[0].At)];

    public override void Draw(Stage stage)
    {
        var brush = stage.Brush(Body, Centre, Other == default ? Layer.Ring : Layer.Bar);
        if (Other != default)
            brush.Polygon([Centre, Centre + 10 * Side, Centre + 10 * Other], Fill.Solid);
        brush.Bar(Centre, Ports[0].At);
    }
}

/// <summary>
/// The sign that a piece belongs to the ground: a hatched line across a stem, which reaches it from <paramref name="From"/>.
/// </summary>
internal sealed record Anchorage(Vector3 From, Port Port) : Shape(0)
{
    public override Blob[] Blobs => [new(Port.At + 4 * Port.Exit, 14)];

    public override (Vector3, Vector3)[] Strokes => From == Port.At ? [] : [(From, Port.At)];

    public override void Draw(Stage stage)
    {
        var brush = stage.Brush(0, Port.At, Layer.Bar);
        var across = brush.Across(Port.Exit);
        var edge = Port.Along.Without(brush.Eye).Unit;
        edge = Math.Abs(edge.Dot(across)) > 0.7 ? Math.Sign(edge.Dot(across)) * edge : across;
        if (From != Port.At)
            brush.Bar(From, Port.At);
        brush.Canvas.Ground(brush.World(Port.At - 12 * edge), brush.World(Port.At + 12 * edge), brush.Outline);
    }
}

using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Symbols;

/// <summary>
/// The outer half of a revolute, prismatic, helical or cylindrical joint, seen from the side or in perspective.
/// Its stem stands along <paramref name="Side"/>; a block has none, and carries a pin instead.
/// </summary>
internal sealed record Sleeve(int Body, JointType Type, Vector3 Centre, Vector3 Axis, Vector3 Side, bool IsBlock = false) : Shape(Body)
{
    public double HalfLength =>
        IsBlock ? 22
        : Type == JointType.Revolute ? 15
        : 18;

    public double Radius => IsBlock ? 12 : 8.5;

    public double Stem { get; init; } = 13;

    public override Port[] Ports => [IsBlock ? new(Centre) : new(Centre + (Radius + Stem) * Side, Side, Axis)];

    public override Blob[] Blobs => [new(Centre - HalfLength / 2 * Axis, Radius + 3), new(Centre + HalfLength / 2 * Axis, Radius + 3)];

    public override (Vector3, Vector3)[] Strokes => IsBlock ? [] : [(Centre + Radius * Side, Ports[0].At)];

    public override void Draw(Stage stage)
    {
        var brush = stage.Brush(Body, Centre, Layer.Sleeve);
        var (half, across) = (HalfLength * Axis, Radius * brush.Across(Axis));
        var facing = Side.Dot(brush.Eye);
        if (!IsBlock && facing < 1e-3)
            brush.Sometimes(-1, () => brush.Bar(Centre, Ports[0].At));
        if (stage.IsFlat && Math.Abs(Axis.Dot(brush.Eye)) < 1e-3)
            brush.Polygon([Centre - half - across, Centre + half - across, Centre + half + across, Centre - half + across], Fill.Paper);
        else if (Type == JointType.Prismatic)
            DrawBox(brush, half, Radius * Side, Radius * Axis.Cross(Side));
        else
            DrawTube(brush, half, across);
        if (!IsBlock && facing >= 1e-3)
            stage.Brush(Body, Centre, Layer.Sleeve, 0.5).Sometimes(-2, () => brush.Bar(Centre + Radius * Side, Ports[0].At));
    }

    private void DrawBox(Brush brush, Vector3 a, Vector3 b, Vector3 c)
    {
        brush.Solid(Face(a, b, c), Face(-a, b, c), Face(b, c, a), Face(-b, c, a), Face(c, a, b), Face(-c, a, b));

        Vector3[] Face(Vector3 middle, Vector3 u, Vector3 v) =>
            [.. new[] { u + v, u - v, -u - v, v - u }.Select(corner => Centre + middle + corner)];
    }

    private void DrawTube(Brush brush, Vector3 half, Vector3 across)
    {
        // The rim's radius that points, on the page, along the axis.
        var facing = Axis.Dot(brush.Eye);
        var bulge = Radius * (facing > 0 ? -1 : 1) * brush.Eye.Without(Axis).Unit;
        var (ahead, behind) = (
            Canvas.ArcPoints(Centre + half, across, bulge, 0, Math.PI, 2),
            Canvas.ArcPoints(Centre - half, -across, -bulge, 0, Math.PI, 2)
        );
        brush.Path("MCCLCCZ", [.. ahead, .. behind], Fill.Paper);
        var front = facing > 0 ? 1 : -1;
        brush.Sometimes(front, () => brush.Arc(Centre + front * half, across, -front * bulge, 0, Math.PI));
    }
}

/// <summary>
/// The inner half of a <see cref="Symbols.Sleeve"/>, from <paramref name="Start"/> to <paramref name="End"/> along its axis.
/// </summary>
internal sealed record Shaft(int Body, Sleeve Sleeve, double Start, double End) : Shape(Body)
{
    public bool IsLeftHanded { get; init; }

    /// <summary>An axis of its own body, square to it, along which its stops and elbows lie.</summary>
    public Vector3 Side { get; init; } = Sleeve.Side;

    /// <summary>The side on which a fork joins its two ends round the sleeve; zero for none.</summary>
    public Vector3 Fork { get; init; }

    public override Port[] Ports =>
        Fork == default
            ? [new(At(Start), -Sleeve.Axis, Side) { IsRound = true }, new(At(End), Sleeve.Axis, Side) { IsRound = true }]
            : [new(At(0) + 26 * Fork, Fork, Sleeve.Axis)];

    public override (Vector3, Vector3)[] Strokes => [(At(Start), At(End)), .. Prongs.Zip(Prongs.Skip(1))];

    private Vector3[] Prongs => Fork == default ? [] : [At(Start), At(Start) + 26 * Fork, At(End) + 26 * Fork, At(End)];

    /// <summary>A shaft that stays in its sleeve while it slides from <paramref name="least"/> to <paramref name="most"/>.</summary>
    public static Shaft Through(int body, Sleeve sleeve, bool isFlat, double least = 0, double most = 0)
    {
        var spare = sleeve.HalfLength + (isFlat ? 13 : 22);
        return new(body, sleeve, -most - spare, -least + spare);
    }

    public override void Draw(Stage stage)
    {
        var (axis, half, radius) = (Sleeve.Axis, Sleeve.HalfLength, Sleeve.Radius);
        var middle = stage.Shifts[Body].Inverse.Move(stage.Shifts[Sleeve.Body].Move(Sleeve.Centre));
        // From the side, the shaft is seen through its sleeve only if it turns freely in it.
        var lift = stage.IsFlat && Sleeve.Type.Name is "prismatic" or "helical" ? -0.5 : 0.6;
        var brush = stage.Brush(Body, middle, Layer.Sleeve, lift);
        // An end that points away comes into sight only beyond the sleeve's outline.
        var lean = axis.Dot(brush.Eye) / Math.Max(0.1, axis.Without(brush.Eye).Length);
        var (behind, ahead) = (half + radius * Math.Max(0, lean), half + radius * Math.Max(0, -lean));
        var along = (middle - Sleeve.Centre).Dot(axis);
        if (stage.IsFlat)
            brush.Bar(At(Start), At(End));
        else
            brush.Canvas.Path(
                "MLML",
                new[] { Start, Math.Max(Start, along - behind), Math.Min(End, along + ahead), End }.Select(At).Select(brush.World),
                brush.Pen
            );

        if (Sleeve.Type == JointType.Revolute)
        {
            var stop =
                7
                * (
                    stage.IsFlat ? brush.Across(axis)
                    : Fork == default ? Side
                    : Fork
                );
            var (first, second) = (At(-behind - 5), At(ahead + 5));
            if (!stage.IsFlat)
                (first, second) = (At(-Math.Max(behind + 4, half + 12)), At(Math.Max(ahead + 4, half + 12)));
            brush.Canvas.Path("MLML", new[] { first - stop, first + stop, second - stop, second + stop }.Select(brush.World), brush.Pen);
        }
        foreach (var (from, to) in Prongs.Zip(Prongs.Skip(1)))
            stage.Brush(Body, (from + to) / 2, Layer.Bar).Bar(from, to);
        if (Sleeve.Type == JointType.Helical)
            DrawThread(stage.Brush(Sleeve.Body, Sleeve.Centre, Layer.Sleeve, 0.7) with { Pen = stage.Pens[Body] }, stage.IsFlat);
    }

    private void DrawThread(Brush brush, bool isFlat)
    {
        var (centre, axis, across) = (Sleeve.Centre, Sleeve.Axis, brush.Across(Sleeve.Axis));
        if (isFlat)
        {
            var (step, start) = (Sleeve.HalfLength / 3 * axis, centre - Sleeve.HalfLength * axis);
            var crests = Enumerable.Range(0, 6).Select(crest => (From: start + crest * step, Rise: (crest % 2 == 0 ? 7 : -7) * across));
            brush.Path(
                "MCCCCCC",
                [start, .. crests.SelectMany(c => new[] { c.From + 0.4 * step + c.Rise, c.From + 0.6 * step + c.Rise, c.From + step })]
            );
            return;
        }
        var front = Sleeve.Radius * brush.Eye.Without(axis).Unit;
        for (var turn = -1; turn <= 1; turn++)
            brush.Arc(centre + 9 * turn * axis, front, axis.Cross(front) + (IsLeftHanded ? -4 : 4) * axis, -Math.PI / 2, Math.PI / 2);
    }

    private Vector3 At(double along) => Sleeve.Centre + along * Sleeve.Axis;
}

/// <summary>The outer half of the same four joints, seen along the axis. Rings on one pin are told apart by their rank.</summary>
internal sealed record Ring(int Body, JointType Type, Vector3 Centre, Vector3 Side, int Rank = 0) : Shape(Body)
{
    public double Radius => (Type == JointType.Revolute ? 7 : 9) + 3.5 * Rank;

    public override Port[] Ports => [new(Centre)];

    public override Blob[] Blobs => [new(Centre, Radius + 2)];

    public override void Draw(Stage stage)
    {
        var brush = stage.Brush(Body, Centre, Layer.Ring, -0.1 * Rank);
        var (u, v) = (Radius * Side, Radius * brush.Across(Side));
        if (Type == JointType.Prismatic)
            brush.Polygon([Centre + u + v, Centre + u - v, Centre - u - v, Centre - u + v], Fill.Paper);
        else
            brush.Disc(Centre, Radius);
    }
}

/// <summary>The inner half of a <see cref="Symbols.Ring"/>: a cross if prismatic, a half turn if helical, a dot if cylindrical.</summary>
internal sealed record Hub(int Body, Ring Ring) : Shape(Body)
{
    public override Port[] Ports => Ring.Ports;

    public override void Draw(Stage stage)
    {
        var (brush, centre) = (stage.Brush(Body, Ring.Centre, Layer.Pin), Ring.Centre);
        var (u, v) = (Ring.Side, brush.Across(Ring.Side));
        if (Ring.Type == JointType.Prismatic)
            brush.Path("MLML", new[] { u + v, -u - v, u - v, v - u }.Select(corner => centre + (Ring.Radius - 1) * corner));
        else if (Ring.Type == JointType.Helical)
            brush.Arc(centre, 5 * u, 5 * v, 0, Math.PI);
        else if (Ring.Type == JointType.Cylindrical)
            brush.Disc(centre, 1.5, Fill.Solid);
    }
}

using Liaison.Geometry;

namespace Liaison.Figures.Symbols;

/// <summary>The sphere of a joint, with a stem unless <paramref name="Stem"/> is zero, and perhaps a finger.</summary>
internal sealed record Ball(int Body, Vector3 Centre, Vector3 Stem, Vector3 Finger = default) : Shape(Body)
{
    public const double Radius = 8.5;

    /// <summary>At a contact: the body whose flat face it rests on, and the point of its own body that touches.</summary>
    public (int Face, Vector3 Tip)? Rest { get; init; }

    /// <summary>Whether bars aim at that point, and so keep to their true lines, rather than at the centre.</summary>
    public bool IsAtTip { get; init; }

    public override Port[] Ports => [IsAtTip ? new(Rest!.Value.Tip) : new(Centre + (Radius + 15) * Stem, Stem)];

    public override Blob[] Blobs => [new(Centre, Radius + 3)];

    public override (Vector3, Vector3)[] Strokes => Stem == default ? [] : [(Centre + Radius * Stem, Ports[0].At)];

    public override void Draw(Stage stage)
    {
        var brush = stage.Brush(Body, Centre, Layer.Ring);
        // The file's contact is a point, so the ball must stay on the same side of it however its body turns.
        var centre = Rest is var (face, tip) ? tip + brush.Shift.Inverse.Turn(stage.Shifts[face].Turn(Centre - tip)) : Centre;
        foreach (var reach in new[] { (Radius + 15) * Stem, (Radius + 11) * Finger }.Where(reach => reach != default))
            brush.Bar(centre, Centre + reach);
        if (Rest is not null && Stem == default && !IsAtTip)
            brush.Bar(centre, Centre);
        brush.Disc(centre, Rest is { Tip: var touching } ? (Centre - touching).Length : Radius);
    }
}

/// <summary>Three quarters of a circle round a <see cref="Ball"/>, with a slot if the ball has a finger.</summary>
internal sealed record Cup(int Body, Vector3 Centre, Vector3 Side, Vector3 Opening, Vector3 Slot = default) : Shape(Body)
{
    public const double Radius = Ball.Radius + 4;

    public override Port[] Ports => [new(Centre + (Radius + 13) * Side, Side)];

    public override Blob[] Blobs => [new(Centre, Radius + 2)];

    public override (Vector3, Vector3)[] Strokes => [(Centre + Radius * Side, Ports[0].At)];

    public override void Draw(Stage stage)
    {
        var brush = stage.Brush(Body, Centre, Layer.Ring, -0.5);
        var v = brush.Across(Opening);
        var u = v.Cross(brush.Eye);
        var (from, to) = (Math.PI / 4, 7 * Math.PI / 4);
        if (Slot != default)
        {
            var slot = Math.Clamp(Math.PI + Math.Atan2(-Slot.Dot(v), -Slot.Dot(u)), from + 0.3, to - 0.3);
            brush.Arc(Centre, Radius * u, Radius * v, from, slot - 0.3);
            from = slot + 0.3;
        }
        brush.Arc(Centre, Radius * u, Radius * v, from, to);
        brush.Bar(Centre + Radius * Side.Without(brush.Eye).Unit, Ports[0].At);
    }
}

/// <summary>Half a cylinder, in which a <see cref="Ball"/> slides from <paramref name="Least"/> to <paramref name="Most"/>.</summary>
internal sealed record Gutter(int Body, Vector3 Centre, Vector3 Axis, Vector3 Side, double Least = 0, double Most = 0) : Shape(Body)
{
    public const double Radius = Ball.Radius + 3;

    /// <summary>A long one is a slot, which may be held by its ends instead of a stem.</summary>
    public bool IsSlot { get; init; }

    public override Port[] Ports => IsSlot ? [new(Start, -Axis, Side), new(End, Axis, Side)] : [new(Bottom + 14 * Side, Side, Axis)];

    public override Blob[] Blobs => [new(Centre + 4 * Side, 17)];

    public override (Vector3, Vector3)[] Strokes =>
        [(Start, End), (Start + Radius * Side, End + Radius * Side), (Bottom, IsSlot ? Bottom : Ports[0].At)];

    public Vector3 Start => Centre + (Least - 19) * Axis;

    public Vector3 End => Centre + (Most + 19) * Axis;

    private Vector3 Bottom => (Start + End) / 2 + Radius * Side;

    public override void Draw(Stage stage)
    {
        var brush = stage.Brush(Body, Centre, Layer.Sleeve);
        var (down, near) = (Radius * Side, Radius * Axis.Cross(Side));
        brush.Bar(IsSlot ? [] : [Bottom, Ports[0].At]);
        if (Axis.IsAlong(brush.Eye))
        {
            brush.Arc(Centre, down, near, -Math.PI / 2, Math.PI / 2);
            brush.Path("ML", [Centre + down - 1.4 * near, Centre + down + 1.4 * near]);
        }
        else if (stage.IsFlat)
            brush.Polygon([Start, End, End + down, Start + down], Fill.Paper);
        else
        {
            // The far wall shows its inside, behind the ball; the near wall hides the ball. They meet at the outline.
            near *= near.Dot(brush.Eye) < 0 ? -1 : 1;
            var outline = Math.Atan2(-down.Dot(brush.Eye), near.Dot(brush.Eye));
            Wall(brush, -Math.PI / 2, outline);
            Wall(stage.Brush(Body, Centre, Layer.Pin), outline, Math.PI / 2);
        }

        void Wall(Brush wall, double from, double to) =>
            wall.Path(
                "MCCLCCZ",
                [.. Canvas.ArcPoints(Start, down, near, from, to, 2), .. Canvas.ArcPoints(End, down, near, to, from, 2)],
                Fill.Paper
            );
    }
}

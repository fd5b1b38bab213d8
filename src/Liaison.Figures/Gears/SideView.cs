using System.Numerics;
using Liaison.Mechanisms;
using static Liaison.Speech;

namespace Liaison.Figures.Gears;

/// <summary>
/// The kinematic diagram of a train that has no geometry: its shafts seen from the side, one panel for each way that they run.
/// </summary>
internal sealed class SideView(Mechanism mechanism, TrainSection section, SectionLayout layout)
{
    private const int MostJoints = 120;
    private const double Tick = 6;

    private static readonly Complex Up = Complex.ImaginaryOne;

    public static Figure Draw(Mechanism mechanism)
    {
        var description = Say("diagram-of", mechanism.Name);
        var panels = Sections(mechanism)
            .ConvertAll(section => new SideView(mechanism, section, SectionLayout.Best(section)))
            .ConvertAll(view => new Drawing(description) { Scale = 1, Zoom = 1.15 }.Still(view.Paint));
        return panels is [var only] ? only : Panels.Grid(2, panels, description);
    }

    /// <summary>A part with one wheel and nothing else is drawn beside that wheel's mate, and needs no panel of its own.</summary>
    public static List<TrainSection> Sections(Mechanism mechanism)
    {
        var gearing =
            mechanism.Joints.Count <= MostJoints
                ? mechanism.Gearing
                : throw new LiaisonException("diagram-too-large", mechanism.Joints.Count, MostJoints);
        var wheels = gearing
            .Meshes.SelectMany(mesh => Enumerable.Reverse(mesh.Wheels).Select(wheel => (Mesh: mesh, Wheel: wheel)))
            .Where(seat => seat.Wheel is { IsRack: false, Hinge: not null })
            .ToList();
        var ways = wheels
            .GroupBy(seat => wheels.FindIndex(other => other.Wheel.Axis.Cross(seat.Wheel.Axis).IsZero))
            .OrderByDescending(way => way.DistinctBy(seat => seat.Wheel.Body).Count())
            .ToList();
        bool IsBusy(IEnumerable<(Mesh Mesh, Gearwheel Wheel)> way) =>
            way.Any(seat => seat.Mesh.HasRack || seat.Mesh.IsParallel)
            || way.GroupBy(seat => seat.Wheel.Body).Any(own => own.DistinctBy(seat => seat.Wheel.Size.Key).Count() > 1);
        return ways.Count == 0
            ? throw new LiaisonException("gear-none", mechanism.Name)
            :
            [
                .. ways.Where((way, i) => IsBusy(way) || (i == 0 && !ways.Exists(IsBusy)) || (i == 0 && way.Count() > 2))
                    .Select(way => new TrainSection(mechanism, way.First().Wheel.Axis)),
            ];
    }

    private static Pen PenOf(Body part) => Pen.Body(part.Index) with { Width = 2 };

    private static void Rectangle(Canvas canvas, Complex centre, Complex half, Pen pen) =>
        canvas.Shape(
            [centre + half, centre + Complex.Conjugate(half), centre - half, centre - Complex.Conjugate(half)],
            pen with
            {
                Width = 1.6,
            },
            Fill.Paper
        );

    /// <summary>Hatching at the end of a stem that leaves this way.</summary>
    private static void Frame(Canvas canvas, Complex at, Complex way) =>
        canvas.Ground((at - 9 * way * Up).Flat(), (at + 9 * way * Up).Flat());

    private static void Cross(Canvas canvas, Complex centre, Complex half, Pen pen)
    {
        canvas.Line(centre - half, centre + half, pen.Fine);
        canvas.Line(centre - Complex.Conjugate(half), centre + Complex.Conjugate(half), pen.Fine);
    }

    private void Paint(Canvas canvas)
    {
        canvas.IsBackdrop = true;
        foreach (
            var shaft in layout
                .Stops.Where(stop => stop is { Kind: StopKind.Web, IsWhole: false } or { IsRing: true })
                .Select(stop => section.HeightOf(stop.Shaft))
                .Distinct()
        )
            canvas.Line(new Complex(-8, shaft), new Complex(layout.Width + 8, shaft), Pen.CentreLine);
        canvas.IsBackdrop = false;
        foreach (var (hinge, at, outer, way) in layout.Housings)
            Housing(canvas, hinge, at, 1, outer, way * Up);
        foreach (var (part, from, to) in layout.Strokes.Where(stroke => stroke.From != stroke.To))
            canvas.Line(from, to, PenOf(part));
        foreach (var stop in layout.Stops.Where(stop => stop.Wheel is not null))
            Teeth(canvas, stop);
        foreach (var (column, x) in layout.Columns)
            column.Meshes.Take(column.IsBevel ? 1 : int.MaxValue).ToList().ForEach(mesh => Mate(canvas, mesh, x));
        foreach (var (part, left, length) in layout.Runs)
            Name(canvas, part, [left, left + length, left + length / 2]);
        canvas.Axis(new(layout.Width + 26, 0, 0), new(1, 0, 0), section.Direction.ToString(), Pen.Thin, 30);
    }

    private void Name(Canvas canvas, Body part, Complex[] places)
    {
        var members = mechanism.Bodies.Where(body => section.Gearing.Shafting.PartOf(body) == part || section.Gearing.TwinOf(body) == part);
        canvas.Label(
            places.SelectMany(place => new[] { (place.Flat(), Up.Flat()), (place.Flat(), (-Up).Flat()) }),
            Caption.Body(string.Join(", ", members)),
            PenOf(part)
        );
    }

    /// <param name="along">The direction of the shaft on the page.</param>
    private void Housing(Canvas canvas, Hinge hinge, Complex at, Complex along, Body outer, Complex stem)
    {
        var inner = PenOf(outer == hinge.First ? hinge.Second : hinge.First);
        Rectangle(canvas, at, new Complex(9, 5) * along, PenOf(outer));
        if (hinge.Type == JointType.Helical)
            canvas.Curve(Enumerable.Range(0, 7).Select(i => at + new Complex(3 * i - 9, i % 2 == 0 ? 4 : -4) * along), inner.Fine);
        else if (hinge.Type == JointType.Prismatic)
            Cross(canvas, at, new Complex(9, 5) * along, PenOf(outer));
        foreach (var side in hinge.Type == JointType.Revolute ? [-1, 1] : (int[])[])
            canvas.Line(at + new Complex(side * 12.5, -5) * along, at + new Complex(side * 12.5, 5) * along, inner with { Width = 1.6 });
        if (outer.IsGround)
            Frame(canvas, at + 19 * stem, stem);
        else if (!section.Shafts.ContainsKey(outer))
            EndOn(canvas, outer, at + 19 * stem, stem);
    }

    private void Teeth(Canvas canvas, Stop stop)
    {
        var (pen, reach) = (PenOf(stop.Part), Math.Abs(stop.Top - stop.Y) - 1.5);
        double[] ends =
            stop.IsRing ? [stop.Top + 1.5]
            : stop.IsWhole ? [stop.Y - reach, stop.Y + reach]
            : [stop.Y + Math.CopySign(reach, stop.Top - stop.Y)];
        var mesh = section.Gearing.Meshes.First(one => one.Wheels.Any(wheel => ReferenceEquals(wheel, stop.Wheel)));
        var apex = layout.Columns.MinBy(column => Math.Abs(column.X - stop.X)).X - stop.X;
        foreach (var end in ends.Select(y => new Complex(stop.X, y)))
        {
            // A bevel wheel's teeth lie along the line to the apex.
            var along = apex == 0 ? Tick : Complex.FromPolarCoordinates(Tick, new Complex(apex, stop.Y - end.Imaginary).Phase);
            var lip = mesh.IsBelt ? 4 * Math.Sign(end.Imaginary - stop.Y) * Up : 0;
            canvas.Curve([end - along + lip, end - along, end + along, end + along + lip], pen);
        }
        if (mesh.Joint.Type == Transmissions.Worm && ReferenceEquals(stop.Wheel, mesh.First))
        {
            Rectangle(canvas, new(stop.X, stop.Y), new(14, reach), pen);
            Cross(canvas, new(stop.X, stop.Y), new(14, reach), pen);
        }
        if (stop.Part.IsGround)
            Frame(canvas, new(stop.X, stop.IsRing ? stop.Top + SectionLayout.Drum : stop.Y), stop.IsRing ? Up : -Up);
        var middle = new Complex(stop.X, stop.IsRing ? stop.Top + 9 : stop.Y + 0.62 * (stop.Top - stop.Y));
        Complex[] ways = stop.IsRing && !stop.Part.IsGround ? [Up] : [1, -1];
        canvas.Label(
            ways.Select(way => ((way == Up ? middle + 8 * Up : middle).Flat(), way.Flat())),
            Caption.Of(stop.Wheel!.Size) with
            {
                Size = 14,
            },
            pen
        );
    }

    /// <summary>
    /// What a wheel meshes with, when that is no wheel of this section: a belt, a bevel wheel, a worm or its wheel, a rack.
    /// </summary>
    private void Mate(Canvas canvas, Mesh mesh, double x)
    {
        if (mesh.Wheels.All(section.Holds))
        {
            var ends = Array.ConvertAll(mesh.Wheels, wheel => new Complex(x, section.ContactOf(mesh, wheel)));
            foreach (var side in mesh.IsBelt ? [-3, 3] : (int[])[])
                canvas.Line(
                    ends[0] + side,
                    ends[1] + (mesh.Given.IsCrossed ? -side : side),
                    mesh.Joint.Type == Transmissions.Chain ? Pen.Thin.Dashed : Pen.Thin
                );
            return;
        }
        var own = mesh.Wheels.First(section.Holds);
        var (mate, contact) = (mesh.Other(own), new Complex(x, section.ContactOf(mesh, own)));
        var (part, pen) = (section.PartOf(mate), PenOf(section.PartOf(mate)));
        if (mate.IsRack || mate.Hinge is null)
        {
            canvas.Line(contact + new Complex(-Tick, 1.5), contact + new Complex(Tick, 1.5), pen);
            canvas.Line(contact + 1.5 * Up, contact + 14 * Up, pen);
            EndOn(canvas, part, contact + 14 * Up, Up);
            return;
        }
        var hinge = section.Gearing.Shafting.Hinges[mate.Hinge.Value];
        var holder = hinge.First == part ? hinge.Second : hinge.First;
        if (mesh.Joint.Type == Transmissions.Worm)
        {
            var radius = ReferenceEquals(mate, mesh.First) ? TrainSection.WormRadius + 2 : 34;
            var centre = contact + (radius + 1.5) * Up;
            canvas.Circle(centre.Flat(), radius, pen);
            canvas.Line(centre, centre + (radius + 12) * Up, PenOf(holder));
            canvas.Circle(centre.Flat(), 4, PenOf(holder), Fill.Paper);
            Frame(canvas, centre + (radius + 12) * Up, Up);
            Name(canvas, part, [centre - radius, centre + radius]);
            canvas.Label((centre + radius).Flat(), Caption.Of(mate.Size) with { Size = 14 }, pen, new(1, 0, 0));
            return;
        }
        var pivot = contact + Column.BevelPivot * Up;
        Housing(canvas, hinge, pivot, Up, holder, 1);
        if (!section.Shafts.ContainsKey(holder))
            canvas.Line(pivot + 5, pivot + 19, PenOf(holder));
        canvas.Line(contact + 2 * Up, pivot + 17 * Up, pen);
        canvas.Line(contact + new Complex(-18, 2), contact + new Complex(18, 2), pen);
        foreach (var side in (int[])[-1, 1])
        {
            var along = Complex.FromPolarCoordinates(
                Tick,
                new Complex(side * Column.BevelWidth, contact.Imaginary - section.HeightOf(section.ShaftOf(own))).Phase
            );
            canvas.Line(contact + new Complex(side * 18, 1.5) - along, contact + new Complex(side * 18, 1.5) + along, pen);
        }
        Name(canvas, part, [pivot + 17 * Up]);
        canvas.Label((contact + new Complex(-8, 0)).Flat(), Caption.Of(mate.Size) with { Size = 14 }, pen, new(0, -1, 0));
    }

    /// <summary>A part that slides square to the page, on its guide.</summary>
    private void EndOn(Canvas canvas, Body part, Complex at, Complex way)
    {
        if (section.Gearing.Shafting.HolderOf(part) is not { } holder)
        {
            Frame(canvas, at, way);
            return;
        }
        var centre = at + 7 * way;
        canvas.Line(centre, centre + 17 * way, PenOf(holder));
        Rectangle(canvas, centre, new(7, 7), PenOf(holder));
        Cross(canvas, centre, new(7, 7), PenOf(part));
        Frame(canvas, centre + 17 * way, way);
        Name(canvas, part, [centre + 9, centre - 9]);
    }
}

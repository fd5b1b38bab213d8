using Liaison.Mechanisms;

namespace Liaison.Figures.Gears;

internal enum StopKind
{
    /// <summary>A wheel with its teeth outside.</summary>
    Web,

    /// <summary>Its half of a pivot on its own shaft.</summary>
    Journal,

    /// <summary>It holds the pivot of a part on another shaft.</summary>
    Arm,

    /// <summary>A point above the wheels, reached by a drum: a ring's teeth, or the pivot of a bevel planet.</summary>
    Anchor,
}

/// <summary>Something that a part must reach, in one column.</summary>
/// <param name="Top">The height of the teeth, or of the pivot that is held.</param>
internal sealed record Stop(Body Part, StopKind Kind, int Shaft, double Top, double X = 0)
{
    /// <summary>The height of its sleeve.</summary>
    public double Y { get; set; } = double.NaN;

    public Gearwheel? Wheel { get; init; }

    public bool IsRing => Kind == StopKind.Anchor && Wheel is not null;

    /// <summary>Drawn on both sides of its axis. The central wheels of an epicyclic train are drawn by their upper half.</summary>
    public bool IsWhole { get; init; }

    public bool Equals(Stop? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Part.Index;
}

/// <summary>A plane of wheels, or a pivot.</summary>
internal sealed record Column(List<Stop> Stops, List<Mesh> Meshes, Hinge? Hinge, bool IsBevel = false)
{
    public const double BevelWidth = 21;
    public const double BevelPivot = 22;

    /// <summary>In a natural order: each pivot just before the first wheel of a part that it holds.</summary>
    public static List<Column> All(TrainSection section)
    {
        var planes = section.Planes.ConvertAll(plane => Of(section, plane));
        var pivots = section.Pivots.Select(pivot => Of(section, pivot.Hinge, pivot.Shaft));
        int First(Column pivot) => pivot.Stops.Max(stop => planes.FindIndex(plane => plane.Stops.Exists(other => other.Part == stop.Part)));
        return
        [
            .. planes
                .Select((plane, i) => (Column: plane, Place: i + 0.0))
                .Concat(pivots.Select(pivot => (Column: pivot, Place: First(pivot) is >= 0 and var i ? i - 0.5 : planes.Count)))
                .OrderBy(entry => entry.Place)
                .Select(entry => entry.Column),
        ];
    }

    private static Column Of(TrainSection section, Hinge hinge, int shaft) =>
        new(
            [
                .. ((Body[])[hinge.First, hinge.Second])
                    .Where(section.Shafts.ContainsKey)
                    .Select(part => new Stop(
                        part,
                        section.Shafts[part] == shaft ? StopKind.Journal : StopKind.Arm,
                        section.Shafts[part],
                        section.HeightOf(shaft)
                    )),
            ],
            [],
            hinge
        );

    private static Column Of(TrainSection section, List<Mesh> plane)
    {
        var isBevel = !plane[0].Wheels.All(section.Holds) && !plane[0].HasRack && plane[0].Joint.Type != Transmissions.Worm;
        var stops = (
            from mesh in plane
            from wheel in mesh.Wheels
            where section.Holds(wheel)
            let shaft = section.ShaftOf(wheel)
            select new Stop(
                section.PartOf(wheel),
                section.IsRing(mesh, wheel) ? StopKind.Anchor : StopKind.Web,
                shaft,
                section.ContactOf(mesh, wheel),
                isBevel ? BevelWidth * section.SideOf(mesh, wheel) : 0
            )
            {
                Wheel = wheel,
                IsWhole =
                    section.Gearing.IsPlanet(wheel.Body)
                    || !section.Shafts.Any(entry =>
                        entry.Value == shaft && section.Gearing.Meshes.Any(other => other.Carrier == entry.Key)
                    ),
            }
        )
            .DistinctBy(stop => (stop.Part, stop.Shaft, stop.Kind, stop.X))
            .ToList();
        var holder = isBevel ? section.Gearing.Shafting.HolderOf(plane[0].Wheels.First(wheel => !section.Holds(wheel)).Body) : null;
        stops.AddRange(
            holder is not null && section.Shafts.TryGetValue(holder, out var own)
                ? [new(holder, StopKind.Anchor, own, stops[0].Top + BevelPivot)]
                : []
        );
        return new(stops, plane, null, isBevel);
    }
}

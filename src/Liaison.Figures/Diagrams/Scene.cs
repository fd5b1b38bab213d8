using Liaison.Figures.Symbols;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

/// <summary>A body's named points, and the three unit vectors of its basis.</summary>
internal sealed record SceneBody(IReadOnlyList<Vector3> Points, IReadOnlyList<Vector3> Axes)
{
    /// <summary>The middles of the file's vectors between its points, which its bars should pass through.</summary>
    public IReadOnlyList<Vector3> Spine { get; init; } = [];
}

/// <summary>A joint between two bodies, given by their places in the file. What its type does not take is null or zero.</summary>
internal sealed record SceneJoint(JointType Type, int First, int Second, Vector3? Centre, Vector3 Axis, Vector3 Normal)
{
    /// <summary>Its centre and normal in each pose of <see cref="Scene.Travel"/>.</summary>
    public IReadOnlyList<(Vector3 Centre, Vector3 Normal)> Course { get; init; } = [];

    public bool IsLeftHanded { get; init; }

    public bool IsRolling { get; init; }

    /// <summary>If it is the slide of a ram: the body that is the barrel, its hinge, and the rod's.</summary>
    public (int Barrel, Vector3 Foot, Vector3 Head)? Ram { get; init; }

    /// <summary>For a gear: the first wheel's teeth over the second's, negative when one is inside the other.</summary>
    public double? Teeth { get; init; }

    public bool Joins(int body) => body == First || body == Second;

    public int Other(int body) => body == First ? Second : First;
}

/// <summary>A mechanism as plain numbers, in pixels, in the first pose that a figure shows. The ground is body 0.</summary>
internal sealed record Scene(View View, bool IsFlat, IReadOnlyList<SceneBody> Bodies, IReadOnlyList<SceneJoint> Joints)
{
    /// <summary>Each body's displacement in each pose of the figure.</summary>
    public required IReadOnlyList<Shift[]> Shown { get; init; }

    /// <summary>The same along the whole motion, which gives guides their length and cams their profile.</summary>
    public required IReadOnlyList<Shift[]> Travel { get; init; }

    public bool IsEndOn(Vector3 axis) => IsFlat && axis.IsAlong(View.TowardReader);

    /// <summary>Everywhere that a body has to reach, apart from one joint.</summary>
    public List<Vector3> Sites(int body, SceneJoint except) =>
        Bodies[body]
            .Points.Concat(
                Joints.Where(joint => !ReferenceEquals(joint, except) && joint.Joins(body)).Select(joint => joint.Centre).OfType<Vector3>()
            )
            .Apart();

    /// <summary>Whether a body turns on a pin here, seen along its axis.</summary>
    public bool HasPin(int body, Vector3 at) =>
        Joints.Any(joint =>
            joint.Joins(body) && joint.Type == JointType.Revolute && IsEndOn(joint.Axis) && joint.Centre?.IsNear(at) == true
        );

    /// <summary>Where a point of one body goes, as another body sees it.</summary>
    public static IEnumerable<Vector3> Path(Vector3 point, int of, int seenFrom, IEnumerable<Shift[]> poses) =>
        poses.Select(shifts => shifts[seenFrom].Inverse.Move(shifts[of].Move(point)));

    /// <summary>Unit vectors square to an axis that a body can show well: on the page in a plane view, else along its own axes.</summary>
    public List<Vector3> Sides(int body, Vector3 axis)
    {
        if (IsFlat && !IsEndOn(axis) && axis != default)
            return [-View.Across(axis), View.Across(axis)];
        var sides = Bodies[body].Axes.Select(own => own.Without(axis)).Where(side => side.Length > 0.99 && !IsEndOn(side)).ToList();
        var first =
            sides.Count > 0 ? sides[0].Unit
            : IsFlat ? View.Up
            : Bodies[body].Axes.Select(own => own.Without(axis)).Cheapest(side => -side.Length).Unit;
        var square = (axis == default ? View.TowardReader : axis).Cross(first);
        return (axis == default && !IsFlat ? sides : [first, square]).SelectMany(side => new[] { -side, side }).ToList();
    }
}

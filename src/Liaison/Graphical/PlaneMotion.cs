using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Joints;
using Liaison.Mechanisms;

namespace Liaison.Graphical;

/// <summary>
/// The motion of a planar mechanism at its pose, computed by kinematic closure: what a construction starts from, and must agree with.
/// </summary>
internal sealed class PlaneMotion
{
    private readonly double[] motion;
    private readonly Subspace loose;

    public PlaneMotion(Mechanism mechanism)
    {
        System = new(mechanism.Pose);
        Normal = Geometry.PlaneNormal is { } normal
            ? Geometry.Value(normal)
            : throw new LiaisonException("graphical-not-planar", mechanism.Name);
        mechanism.RequireValues();
        if (Geometry.Unplaced is [var unplaced, ..])
        {
            throw new LiaisonException("points-not-joined", Geometry.Origin, unplaced);
        }

        IsAssumed = mechanism.Rates(1).All(rate => rate == 0);
        var drives = Drives(mechanism);
        Driven =
        [
            .. System
                .Unknowns.Where(unknown => drives.Exists(drive => drive.Reading.Holds(unknown.Letter)))
                .Select(unknown => unknown.Joint)
                .Where(joint => System.IndicesOf(joint).Count() == 1),
        ];

        var forms = drives.ConvertAll(drive => System.FormOf(drive.Reading));
        var rates = drives.Select((drive, i) => drive.Rate / forms[i].Norm()).ToArray();
        var rows = System
            .Motions.Complement.Basis.Select(row => (double[])[.. row, 0])
            .Concat(forms.Select((form, i) => (double[])[.. form.Normalised(), -rates[i] / rates.Norm()]));
        var solution = Subspace.Of(System.Unknowns.Count + 1, rows).Remainder([.. new double[System.Unknowns.Count], 1]);
        motion =
            solution.Norm() > Tolerance.Same
                ? solution[..^1].Scaled(rates.Norm() / solution[^1])
                : throw new LiaisonException("graphical-cannot-move", mechanism.Name);
        loose = System.Motions.Complement.Plus(forms.Select(ArrayVectors.Normalised)).Complement;
    }

    public JointSystem System { get; }

    public JointGeometry Geometry => System.Geometry;

    public Mechanism Mechanism => System.Mechanism;

    public Vector3 Normal { get; }

    /// <summary>No rate was given, so one was taken.</summary>
    public bool IsAssumed { get; }

    /// <summary>The joints whose motion the inputs give.</summary>
    public IReadOnlyList<Joint> Driven { get; }

    /// <summary>False when the inputs leave this motion free, as they do a roller's spin.</summary>
    public bool IsKnown(Body body, Body seenFrom) =>
        loose.Map(6, free => System.Twist(free, System.Network.Path(seenFrom, body)).ToArray()).Dimension == 0;

    /// <summary>With lengths in units of the mechanism's size; zero but for rounding is zero.</summary>
    public Screw3 Twist(Body body, Body seenFrom) =>
        System.Twist(motion, System.Network.Path(seenFrom, body)) is var twist && twist.Length > Tolerance.Solved * motion.Norm()
            ? twist
            : default;

    public Vector3 Velocity(string point, Body body, Body seenFrom) =>
        Geometry.Size * Twist(body, seenFrom).MomentAt(Geometry.Place(point));

    /// <summary>A point as it is drawn: in metres, and in the plane.</summary>
    public Vector3 Position(string point) => World(Geometry.Place(point));

    public Vector3 World(Vector3 place) => Flat(Geometry.Size * (place - Geometry.Place(Geometry.Origin)));

    public Vector3 Flat(Vector3 vector) => vector - (vector.Dot(Normal) * Normal);

    /// <summary>With no rate given, the first input moves at 1; with no input, the first joint does.</summary>
    private List<(Scalar Reading, double Rate)> Drives(Mechanism mechanism)
    {
        if (mechanism.Inputs.Count == 0)
        {
            return [.. System.Unknowns.Take(1).Select(unknown => (Scalar.Of(unknown.Letter), 1.0))];
        }

        var readings = ParameterRates.Of(Geometry, System.Unknowns);
        Scalar Reading(Symbol rate) => readings.GetValueOrDefault(rate) ?? throw new LiaisonException("closure-rate-unread", rate);
        var rates = IsAssumed ? ArrayVectors.Axis(mechanism.Inputs.Count, 0) : mechanism.Rates(1);
        return [.. mechanism.Inputs.Select((input, i) => (Reading(input.Symbol.Rate), rates[i]))];
    }
}

using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>The resultant of some efforts, or their moment at a point: whole, on some axes, or along one direction.</summary>
internal abstract record SoughtSum(Expr Subject, Unit Unit) : SoughtEffort(Subject, Unit)
{
    /// <summary>Null for a force.</summary>
    public string? Point { get; init; }

    /// <summary>The ground axes along which it is sought, when not all are determined.</summary>
    public IReadOnlyList<int>? Axes { get; init; }

    /// <summary>The vector that it is multiplied by, when one component is sought.</summary>
    public Vector? Along { get; init; }

    public override bool IsScalar => Along is not null;

    /// <summary>The efforts that make it up, each with its sign.</summary>
    public abstract List<(Effort Effort, int Sign)> Efforts(Loading loading);

    /// <summary>1 when they all act on a set of bodies from outside, −1 when their opposites do, and else 0.</summary>
    public abstract int SignOn(IReadOnlyList<Body> set);

    public override bool IsFixedIn(Equilibrium equilibrium)
    {
        var (loading, pose) = (equilibrium.Loading, equilibrium.Pose);
        double[] Weights(Vector3 direction)
        {
            var weights = new double[loading.Unknowns.Count];
            foreach (var (effort, sign) in Efforts(loading))
            {
                foreach (var share in effort.Shares)
                {
                    weights[loading.Columns[share.Unknown]] += sign * effort.ValueOf(share.Unit, pose).Reduce(Place(pose)).Dot(direction);
                }
            }

            return weights;
        }

        var directions = Along is null
            ? (Axes ?? [0, 1, 2]).Select(axis => pose.Axes(pose.Mechanism.Ground.Basis)[axis])
            : [pose.Value(Along).Unit];
        return equilibrium.Solutions.Free.Count == 0
            || directions.All(direction => equilibrium.Solutions.Fix(Weights(direction), Point is null ? 1 : pose.Mechanism.Motion.Size));
    }

    public override AnswerValue ValueIn(Equilibrium equilibrium)
    {
        var pose = equilibrium.Pose;
        var total = Screw3.Sum(Efforts(equilibrium.Loading).Select(entry => entry.Sign * equilibrium.ValueOf(entry.Effort)));
        var vector = total.Reduce(Place(pose));
        var noise = Tolerance.Rounding * (Point is null ? total.Resultant.Length : pose.SizeOf(total) * pose.Mechanism.Motion.Size);
        double Part(int axis) => Axes?.Contains(axis) != false && Math.Abs(vector[axis]) > noise ? vector[axis] : 0;
        var kept = new Vector3(Part(0), Part(1), Part(2));
        return Along is null ? kept : kept.Dot(pose.Value(Along));
    }

    /// <summary>What a screw of an effort adds to it.</summary>
    public Vector PartOf(Effort effort, Screw screw, Mechanism mechanism)
    {
        var (vector, ground) = (effort.Reduce(screw, Point, mechanism), mechanism.Ground.Basis);
        if (effort.IsLoad && mechanism.PlaneNormal is { } normal)
        {
            // A planar model leaves out what a load does across its plane.
            var across = vector.Dot(normal) * normal;
            vector = Point is null ? vector - across : across;
        }

        if (Along is not null)
        {
            return vector.Dot(Along) * ground.X;
        }

        return Axes is null ? vector : Vector.Sum(Axes.Select(axis => vector.Dot(ground[axis]) * ground[axis]));
    }

    private Vector3? Place(Pose pose) => Point is null ? null : pose.Position(Point);
}

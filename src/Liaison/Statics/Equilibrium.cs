using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>The full system in numbers, at one pose: every body isolated, every theorem written. It decides what is determined.</summary>
internal sealed class Equilibrium
{
    public const int MostEquations = 900;

    private readonly IReadOnlyList<double[]> balances;

    public Equilibrium(Loading loading, Pose pose)
        : this(loading, pose, Balances(loading, pose), []) { }

    private Equilibrium(Loading loading, Pose pose, IReadOnlyList<double[]> balances, IEnumerable<double[]> laws) =>
        (Loading, Pose, this.balances, Solutions) = (loading, pose, balances, new([.. balances, .. laws], loading.Unknowns.Count));

    public Loading Loading { get; }

    public Pose Pose { get; }

    public LinearSolutions Solutions { get; }

    public bool Exists => Solutions.Exist;

    public int EquationCount => balances.Count;

    /// <summary>The size of the greatest action, as a force.</summary>
    public double Greatest => Loading.Efforts.Select(effort => Pose.SizeOf(ValueOf(effort))).DefaultIfEmpty(0).Max();

    public double this[Symbol unknown] => Solutions.Values[Loading.Columns[unknown]];

    /// <summary>With further equations, each a sum of unknowns that is zero.</summary>
    public Equilibrium With(IEnumerable<IEnumerable<(Symbol Unknown, double Weight)>> laws)
    {
        double[] Row(IEnumerable<(Symbol Unknown, double Weight)> law)
        {
            var row = new double[Loading.Unknowns.Count + 1];
            foreach (var (unknown, weight) in law)
            {
                row[Loading.Columns[unknown]] += weight;
            }

            return row;
        }

        return new(Loading, Pose, balances, laws.Select(Row));
    }

    public bool Determines(Symbol unknown) => Solutions.Fix(Loading.Columns[unknown]);

    public Screw3 ValueOf(Effort effort) =>
        effort.Shares.Aggregate(effort.GivenValue(Pose), (sum, share) => sum + (this[share.Unknown] * effort.ValueOf(share.Unit, Pose)));

    /// <summary>Why no equilibrium exists. What is left over in the equations is the very motion that the loads drive.</summary>
    public LiaisonException Driven()
    {
        var (forces, moments) = Loading.Axes;
        Vector3 Part(Body body, int[] axes, int skipped) =>
            body.IsGround
                ? default
                : axes.Index()
                    .Aggregate(Vector3.Zero, (sum, axis) =>
                        sum
                        + (
                            Solutions.Residual[((body.Index - 1) * (forces.Length + moments.Length)) + skipped + axis.Index]
                            * Pose.Axes(Pose.Mechanism.Ground.Basis)[axis.Item]
                        )
                    );
        var noise = Tolerance.Same * Solutions.Residual.Max(Math.Abs);
        Phrase? Motion(Joint joint) =>
            (Part(joint.Second, moments, forces.Length) - Part(joint.First, moments, forces.Length)).Length > noise
                ? new("statics-turns-in", joint.Description)
            : (Part(joint.Second, forces, 0) - Part(joint.First, forces, 0)).Length > noise ? new("statics-slides-in", joint.Description)
            : null;
        var moved = Loading.Mechanism.Bodies.Where(body =>
            Part(body, forces, 0).Length + Part(body, moments, forces.Length).Length > noise
        );
        var motions = Loading.Mechanism.Joints.Where(joint => joint.IsStandard).Select(Motion).OfType<Phrase>().Take(6).ToList();
        return new(
            new Phrase("statics-no-equilibrium", moved.ToList())
                .Then(motions.Count > 0 ? new("statics-driven", motions) : null)
                .Then(new("statics-add-unknown"))
        );
    }

    private static List<double[]> Balances(Loading loading, Pose pose)
    {
        var (forces, moments) = loading.Axes;
        var (each, count, size) = (forces.Length + moments.Length, loading.Unknowns.Count, pose.Mechanism.Motion.Size);
        var rows = (loading.Mechanism.Bodies.Count - 1) * each is var total and <= MostEquations
            ? Enumerable.Range(0, total).Select(_ => new double[count + 1]).ToList()
            : throw new LiaisonException("statics-too-many", MostEquations);
        void Add(Body? body, int column, Screw3 wrench)
        {
            for (var i = 0; i < each && body is { IsGround: false }; i++)
            {
                rows[((body.Index - 1) * each) + i][column] +=
                    i < forces.Length ? wrench.Resultant[forces[i]] : wrench.Moment[moments[i - forces.Length]] / size;
            }
        }

        foreach (var effort in loading.Efforts)
        {
            var parts = effort
                .Shares.Select(share => (loading.Columns[share.Unknown], effort.ValueOf(share.Unit, pose)))
                .Append((count, effort.GivenValue(pose)));
            foreach (var (column, wrench) in parts)
            {
                Add(effort.On, column, wrench);
                Add(effort.From, column, -1 * wrench);
            }
        }

        return rows;
    }
}

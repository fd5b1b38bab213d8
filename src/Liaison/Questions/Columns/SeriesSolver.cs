using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Linkages;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Questions;

/// <summary>A result at each value of an input, in SI.</summary>
/// <param name="Subject">Null when it is known by its name as it is typed.</param>
/// <param name="Components">One for a number; three for a vector, on the ground's axes.</param>
internal sealed record Series(Expr? Subject, Unit Unit, double[][] Components)
{
    public bool IsVector => Components.Length == 3;

    /// <summary>The components that a planar sweep works out; the others are zero.</summary>
    public int[]? AxesInPlane { get; init; }

    public Amount this[int row] => IsVector ? new Vector3(Components[0][row], Components[1][row], Components[2][row]) : Components[0][row];
}

/// <summary>
/// Answers a question all along a sweep: by the sweep's own formulas where it has some, and else pose by pose. In a file with a
/// <c>cycle</c>, an effort is that of the running machine.
/// </summary>
internal sealed class SeriesSolver(Machine machine, Grid grid)
{
    public List<Phrase> Notes { get; } = [];

    private Mechanism Mechanism => machine.Mechanism;

    private bool IsMachine => Mechanism.OperatingCycle != OperatingCycle.None;

    private bool IsPlanar => Plane.Find(Mechanism) is not null;

    private LinkageLoading Linkage => machine.Sweeper.Model.Linkage;

    /// <param name="name">Tells it from the other results of the sweep.</param>
    public Series Of(Query query, string name) =>
        query switch
        {
            LawQuery({ IsVariable: true, Order: <= 2 } letter) => Number(name, letter, Mechanism.UnitOf(letter), at =>
                machine.Rate(at, letter.Order) * at.Poses.Value(letter)
            ),
            LawQuery(var letter) when Mechanism.OperatingCycle.Loads.Contains(letter) => Number(
                name,
                letter,
                Mechanism.UnitOf(letter),
                at => at.Diagrams.Of(letter)!.Value
            ),
            AnalogueQuery(var rate, var input) when input == machine.Input => Number(
                name,
                Analogues.Of(rate, input),
                Analogues.UnitOf(Mechanism.ParameterOf(rate), input, rate.Order),
                at => at.Poses.Value(rate)
            ),
            CycleCurveQuery(var curve) => Of(curve),
            CycleFigureQuery(var figure) when CycleCurve.Find(figure.Name) is { } curve => Of(curve),
            PositionQuery position when IsPlanar && ColumnReader.NamesPlanarColumns(name) => InPlane(name, null, Mechanism.LengthUnit, at =>
                at.Poses.Point(position.To)
            ),
            MotionQuery { Kind: MotionKind.Velocity or MotionKind.Acceleration } motion
                when IsPlanar && motion.Observer == Mechanism.Ground.Name && ColumnReader.NamesPlanarColumns(name) => Of(motion, name),
            EffortQuery(var sought) when IsMachine => Running(Of(sought, name)),
            LoadQuery { Part: WrenchPart.Force or WrenchPart.Moment } load when IsMachine => Running(Of(load, name)),
            FormulaQuery formula when formula.Terms(Mechanism).Any(DiffersOverTheCycle) => Of(formula, name),
            _ => PoseByPose(query, name),
        };

    private bool DiffersOverTheCycle(Query term) =>
        term switch
        {
            LawQuery(var letter) => Mechanism.OperatingCycle.Loads.Contains(letter),
            CycleFigureQuery(var figure) => CycleCurve.Find(figure.Name) is not null,
            EffortQuery or LoadQuery => IsMachine,
            _ => term is CycleCurveQuery,
        };

    private Series Of(CycleCurve curve)
    {
        var series = new Series(curve.Title is { } title ? new Words(title) : null, curve.UnitOf(machine), [curve.Values(machine, grid)]);
        return curve.NeedsReactions ? WithItsBlank(series) : series;
    }

    private Series Of(MotionQuery motion, string name)
    {
        var (point, order) = (motion.MovingPoint(Mechanism), motion.Order);
        var subject = order == 1 ? point.Velocity : point.Acceleration;
        return InPlane(name, point.Body is null ? null : subject, Mechanism.LengthUnit.PerSecond(order), at =>
            machine.Rate(at, order)
            * (point.Body is null ? at.Poses.Point(point.Point, order) : at.Poses.Point(point.Point, point.Body, order))
        );
    }

    private Series Of(SoughtEffort sought, string name)
    {
        if (sought is not SoughtSum sum)
        {
            // A spatial model of a planar machine has unknowns that the plane has not.
            return sought is SoughtUnknown { Basis: null } && Linkage.Loading.Columns.ContainsKey(sought.Unknown!)
                ? Number(name, sought.Subject, sought.Unit, at => at.Balance()[sought.Unknown!])
                : throw new LiaisonException("machine.not-a-column", name);
        }

        IEnumerable<SweptEffort> Parts(SweptMachine at) =>
            sum.Efforts(Linkage.Loading).Select(part => part.Sign * at.Balance().ValueOf(part.Effort));
        return sum.Along is { } along
            ? Number(name, sum.Subject, sum.Unit, at => SweptVector.Sum(Parts(at).Select(part => part.Force)).Dot(at.Poses.Value(along)))
            : Total(name, sum.Point, Parts);
    }

    private Series Of(LoadQuery load, string name) =>
        Total(name, load.Part == WrenchPart.Moment ? load.Point : null, at =>
            load.Load.Parts.Select(part => part.Sign * at.Given(part.Effort))
        );

    private Series Of(FormulaQuery formula, string name)
    {
        var known = new Dictionary<Expr, Series>();
        foreach (var part in formula.Tree.Parts().Where(part => part is Notation or Name { IsPi: false }))
        {
            Query query = part switch
            {
                NamedPart<Query> named => named.Meaning,
                Name { IsVector: false } letter => new LawQuery(Mechanism.Scope.LetterOf(letter)),
                Name => new FormulaQuery(part),
                _ => throw new LiaisonException("machine.not-a-column", name),
            };
            known[part] = Of(query, part.ToString());
        }

        var values = Enumerable
            .Range(0, grid.Count)
            .Select(row => Amount.Of(formula.Tree, part => known.GetValueOrDefault(part)?[row]).AsValue);
        return Gathered(null, new FormulaUnits(Mechanism, part => known.GetValueOrDefault(part)?.Unit).Of(formula.Tree), [.. values], name);
    }

    /// <summary>The resultant of some efforts; or, given a point, their moment there.</summary>
    private Series Total(string name, string? point, Func<SweptMachine, IEnumerable<SweptEffort>> parts)
    {
        if (point is null)
        {
            return InPlane(name, null, Units.Newton, at => SweptVector.Sum(parts(at).Select(part => part.Force)));
        }

        var moment = machine.Column(name, at => SweptNumber.Sum(parts(at).Select(part => part.MomentAbout(point, at.Poses))), grid);
        return OnAxes(null, Units.NewtonMetre, [Plane.Of(Mechanism).Axis], [moment]);
    }

    private Series PoseByPose(Query query, string name)
    {
        var answer = Mechanism.Ask(query);
        Mechanism.RequireValues(answer.Needs);
        var speed =
            answer.Unit.Dimension is { Time: < 0, Mass: 0 } || (query is FormulaQuery && answer.Needs.Any(letter => letter.Order > 0))
                ? machine.Speed
                : machine.GivenSpeed ?? 0;
        AnswerValue? At(int row)
        {
            try
            {
                return answer.IsUndetermined ? null : answer.ValueAt?.Invoke(machine.Sweeper.General.At(grid[row], speed));
            }
            catch (LiaisonException refusal)
            {
                Notes.Add(refusal.Cause);
                return null;
            }
        }

        return Gathered(answer.Subject, answer.Unit, [.. Enumerable.Range(0, grid.Count).Select(At)], name);
    }

    private static Series Gathered(Expr? subject, Unit unit, AnswerValue?[] values, string name)
    {
        var count = Array.Find(values, value => value is not null) switch
        {
            RealValue => 1,
            VectorValue => 3,
            _ => throw new LiaisonException("machine.not-a-column", name),
        };
        double Component(AnswerValue? value, int axis) =>
            value is RealValue or VectorValue ? Amount.Of(value).Components[axis] : double.NaN;
        return new(
            subject,
            unit,
            [.. Enumerable.Range(0, count).Select(axis => Array.ConvertAll(values, value => Component(value, axis)))]
        );
    }

    private Series Number(string name, IFormula subject, Unit unit, Func<SweptMachine, SweptNumber> of) =>
        new(subject.ToExpr(), unit, [machine.Column(name, of, grid)]);

    private Series InPlane(string name, Expr? subject, Unit unit, Func<SweptMachine, SweptVector> of)
    {
        var (across, up) = Plane.Of(Mechanism).Axes;
        static SweptNumber[] Components(SweptVector vector) => [vector.X, vector.Y];
        return OnAxes(subject, unit, [across, up], machine.Sweeper.Columns(new("column " + name, at => Components(of(at))), grid));
    }

    private Series OnAxes(Expr? subject, Unit unit, int[] axes, double[][] values) =>
        new(
            subject,
            unit,
            [.. Enumerable.Range(0, 3).Select(axis => values.ElementAtOrDefault(Array.IndexOf(axes, axis)) ?? new double[grid.Count])]
        )
        {
            AxesInPlane = axes,
        };

    /// <summary>Says which value of an effort it is, since a question on one pose gives another.</summary>
    private Series Running(Series effort)
    {
        Notes.Add(new("machine.over-the-cycle", machine.Input.Symbol.Rate, machine.Input.Show(machine.GivenSpeed ?? 0, 1)));
        return WithItsBlank(effort);
    }

    /// <summary>Notes the first pose at which a force has no value.</summary>
    private Series WithItsBlank(Series force)
    {
        if (Enumerable.Range(0, grid.Count).FirstOrDefault(row => !force[row].IsFinite, -1) is >= 0 and var blank)
        {
            Notes.Add(machine.Failure(grid[blank]).Cause);
        }

        return force;
    }
}

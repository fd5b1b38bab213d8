using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>The sums over a region, with their steps: its size and centroid; the force, moment and central axis of a load.</summary>
/// <param name="origin">The point from which the coordinates are measured.</param>
internal sealed class Integrals(Mechanism mechanism, Spread spread, string origin)
{
    /// <summary>The axis along which a scalar is carried through an integral of vectors.</summary>
    private Vector Carrier => mechanism.Ground.Basis.X;

    private int Dimensions => spread.Parts[0].Patch.Running.Count;

    private Symbol[] Letters => [.. spread.Symbols.Where(mechanism.Scope.Letters.Contains)];

    private Expr SizeName => new Name("LSV"[Dimensions - 1].ToString());

    private Phrase SizeTitle => new("region-size-" + Dimensions);

    private Expr MomentName => EffortNotations.MomentAt(origin);

    private string Running => Spread.RunningPoint(origin);

    private Step Setting => spread.Setting(origin);

    private Step SizeStep => ScalarStep(new("region-add-elements"), SizeName, One);

    private Step ForceStep => VectorStep(new("region-resultant", spread.Element), EffortNotations.Resultant, Spread.Force);

    private Step MomentStep => VectorStep(new("region-moment", Notations.Between(origin, Running)), MomentName, Spread.Moment);

    /// <summary>Of a region alone, with no load.</summary>
    public static Integrals Of(Mechanism mechanism, IEnumerable<Patch> patches) =>
        new(mechanism, new([.. patches.Select(patch => (patch, Vector.Zero))]), "O");

    public Answer Size()
    {
        var unit = Unit.Parse(mechanism.LengthUnit.Symbol + ((string[])["", "²", "³"])[Dimensions - 1]);
        return Conclude(SizeTitle, [Setting, SizeStep], new(SizeName, unit, spread.Total(One)?.Dot(Carrier), pose => Sum(One, pose).X));
    }

    public Answer Centroid()
    {
        var exact = (spread.Total(One), spread.Total(Where)) is ({ } size, { } moment) ? moment / size.Dot(Carrier) : null;
        var centroid = new Result(Notations.Between(origin, "G"), mechanism.LengthUnit, exact, pose => Sum(Where, pose) / Sum(One, pose).X);
        if (spread.Parts.Count > 1 && exact is not null)
        {
            var mean = new Notation(
                "Σ #0_i #1G_i / Σ #0_i",
                @"\frac{\sum #0_i\,\overrightarrow{#1G_i}}{\sum #0_i}",
                SizeName,
                Notations.Point(origin)
            );
            return Conclude(new("region-centroid"), [Parts()], centroid with { Definition = mean });
        }

        var sum = VectorStep(new("region-first-moment", Notations.Point(Running)), SizeName * centroid.Subject, Where);
        var integral = new Notation(
            "1/#0 ∫ #1 #2",
            @"\frac{1}{#0}\int #1\,#2",
            SizeName,
            Notations.Between(origin, Running),
            spread.Element
        );
        return Conclude(new("region-centroid"), [Setting, SizeStep, sum], centroid with { Definition = integral });
    }

    public Answer Force(Expr subject) => Conclude(new("region-load"), [Setting, ForceStep], Total(subject, Units.Newton, Spread.Force));

    public Answer Moment(Expr subject) =>
        Conclude(new("region-load"), [Setting, MomentStep], Total(subject, Units.NewtonMetre, Spread.Moment));

    /// <summary>The point of the central axis that is nearest to the origin.</summary>
    public Answer Centre()
    {
        var (screw, foot) = (spread.Screw, Wrench.FootIn(mechanism));
        AnswerValue ValueAt(Pose pose) =>
            Sum(Spread.Force, pose).Cross(Sum(Spread.Moment, pose)) / Math.Pow(Sum(Spread.Force, pose).Length, 2);
        var exact = screw switch
        {
            null => null,
            { Resultant.IsZero: true } => throw new LiaisonException("wrench-couple"),
            _ => Wrench.ToAxis(screw),
        };
        var kind = screw is null ? [] : Wrench.AxisSteps(screw, origin, mechanism).Take(1);
        var centre = new Result(Notations.Between(origin, foot), mechanism.LengthUnit, exact, ValueAt)
        {
            Definition = EffortNotations.ToAxis(origin),
            Reason = new("wrench-axis", Notations.Point(foot)),
        };
        return Conclude(new("wrench-axis-title"), [Setting, ForceStep, MomentStep, .. kind], centre);
    }

    /// <summary>The whole reduction: the resultant, the moment, the wrench, and its central axis.</summary>
    public Derivation Reduction()
    {
        List<Step> steps = [Setting, ForceStep, MomentStep];
        if (spread.Screw is { } screw)
        {
            steps.Add(Step.Result(new("region-wrench", Notations.Point(origin)), screw.AsVectors(origin)));
            steps.AddRange(Wrench.AxisSteps(screw, origin, mechanism).Select(step => step with { IsResult = false }));
        }

        var numbers = InNumbers(Total(EffortNotations.Resultant, Units.Newton, Spread.Force), Letters)
            .Concat(InNumbers(Total(MomentName, Units.NewtonMetre, Spread.Moment), Letters))
            .ToList();
        steps.AddRange(numbers.TakeLast(1).Select(last => last with { Lines = [.. numbers.SelectMany(step => step.Lines)] }));
        return new(new("region-load"), steps);
    }

    /// <summary>The friction torque of a surface that turns about z, over the force that presses it. The density is p n.</summary>
    public Answer FrictionTorque(Scalar coefficient)
    {
        Vector Rubbing(Patch patch, Vector density) =>
            patch is { Radius: { } radius, Normal: { } normal }
                ? coefficient * density.Dot(normal) * radius * Carrier
                : throw new LiaisonException("region-not-round");

        // With no values given, an inner radius may stand in for more than the outer: the sign of the area then tells.
        Scalar SizeOf(Vector force) =>
            force switch
            {
                { IsZero: true } => throw new LiaisonException("region-no-thrust"),
                { Parts: [var (_, amount)] } => amount * Math.Sign(mechanism.Pose.Value(amount) * Sum(One, mechanism.Pose).X),
                _ => force.Norm(),
            };
        var exact = (spread.Total(Spread.Force), spread.Total(Rubbing)) is ({ } force, { } torque)
            ? torque.Dot(Carrier) / SizeOf(force)
            : null;
        AnswerValue ValueAt(Pose pose) => Sum(Rubbing, pose).X / Sum(Spread.Force, pose).Length;
        var ratio = new Result(new Quotient(new Name("C"), new Name("N")), mechanism.LengthUnit, exact, ValueAt)
        {
            Reason = new("region-ratio"),
            OtherLetters = coefficient.Symbols,
        };
        var pressing = VectorStep(new("region-pressing"), new Name("N", isVector: true), Spread.Force);
        var rubbing = ScalarStep(new("region-rubbing", mechanism.Ground.Basis.Z), new Name("C"), Rubbing);
        return Conclude(new("region-friction"), [Setting, pressing, rubbing], ratio);
    }

    private static Vector Where(Patch patch, Vector density) => patch.Position;

    private Vector One(Patch patch, Vector density) => Carrier;

    private Vector3 Sum(Func<Patch, Vector, Vector> field, Pose pose) =>
        spread.Total(field) is { } exact ? pose.Value(exact) : spread.Quadrature(field, letter => pose[letter]);

    private Result Total(Expr subject, Unit unit, Func<Patch, Vector, Vector> field) =>
        new(subject, unit, spread.Total(field), pose => Sum(field, pose));

    private Step VectorStep(Phrase reason, Expr subject, Func<Patch, Vector, Vector> field) =>
        new(reason, spread.Integrated(subject, field, vector => vector.ToExpr()));

    private Step ScalarStep(Phrase reason, Expr subject, Func<Patch, Vector, Vector> field) =>
        new(reason, spread.Integrated(subject, field, vector => vector.Dot(Carrier)));

    private Step Parts()
    {
        var rows =
            from part in spread.Parts.Index()
            let alone = new Spread([part.Item])
            let size = alone.Total(One)!.Dot(Carrier)
            select (object[])[part.Index + 1, size, alone.Total(Where)! / size];
        return new(new("region-parts"))
        {
            Table =
            [
                [new Phrase("region-column-part"), SizeTitle, new Phrase("region-centroid")],
                .. rows,
            ],
        };
    }

    /// <summary>With no closed form there is nothing else to give, so a value that is missing is refused.</summary>
    private IEnumerable<Step> InNumbers(Result result, Symbol[] needs)
    {
        mechanism.RequireValues(result.Exact is null ? needs : []);
        var reason = new Phrase(result.Exact is null ? "region-quadrature" : "region-in-numbers");
        return NumberStep
            .Of(mechanism, result.Subject, result.ValueAt, result.Unit, needs)
            .Select(step => step with { Reason = reason, IsInNumbers = false });
    }

    private Answer Conclude(Phrase title, Step[] steps, Result result)
    {
        var (subject, unit, exact, _) = result;
        var needs = (exact as Scalar)?.Symbols ?? [.. (exact as Vector)?.Symbols ?? Letters.Union(result.OtherLetters)];
        Step[] last = exact is null ? [] : [Step.Result(result.Reason, Expr.Equal(subject, result.Definition ?? subject, exact))];
        return new(mechanism, title, [.. steps, .. last, .. InNumbers(result, needs)])
        {
            Subject = subject,
            Literal = exact?.ToExpr(),
            Exact = exact,
            ValueAt = result.ValueAt,
            Needs = needs,
            Unit = unit,
        };
    }

    /// <param name="Exact">Null when an integral has no closed form.</param>
    private sealed record Result(Expr Subject, Unit Unit, IFormula? Exact, Func<Pose, AnswerValue> ByQuadrature)
    {
        public Expr? Definition { get; init; }

        public Phrase Reason { get; init; } = new("statics-result");

        /// <summary>What it depends on besides the region and its load.</summary>
        public Symbol[] OtherLetters { get; init; } = [];

        public AnswerValue ValueAt(Pose pose) =>
            Exact switch
            {
                Scalar scalar => pose.Value(scalar),
                Vector vector => pose.Value(vector),
                _ => ByQuadrature(pose),
            };
    }
}

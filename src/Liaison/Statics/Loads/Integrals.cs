using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>
/// The sums over a region, each with its steps: its size and its centroid; the force, the moment and the centre of a load.
/// </summary>
/// <param name="origin">The point from which the coordinates are measured.</param>
internal sealed class Integrals(Mechanism mechanism, Spread spread, string origin)
{
    private static readonly Expr Resultant = new Name("R", isVector: true);

    private Vector Carrier => mechanism.Ground.Basis.X;

    private int Dimensions => spread.Parts[0].Patch.Running.Count;

    private Symbol[] Needs => [.. spread.Symbols.Where(letter => mechanism.Scope.Letters.Contains(letter))];

    private Expr SizeName => new Name("LSV"[Dimensions - 1].ToString());

    private Expr MomentName => new Notation("M(#0)", @"\vec{M}(#0)", Notations.Point(origin));

    private string Running => origin == "P" ? "M" : "P";

    /// <summary>Of a region alone, with no load.</summary>
    public static Integrals Of(Mechanism mechanism, IEnumerable<Patch> patches) =>
        new(mechanism, new([.. patches.Select(patch => (patch, Vector.Zero))]), "O");

    public Answer Size()
    {
        var unit = Unit.Parse(mechanism.LengthUnit.Symbol + ((string[])["", "²", "³"])[Dimensions - 1]);
        return Conclude(
            new("region-size-" + Dimensions), SizeName, [spread.Setting(origin), SizeStep()], spread.Total(One)?.Dot(Carrier), pose =>
            Sum(One, pose).X, unit);
    }

    public Answer Centroid()
    {
        var (subject, point) = (Notations.Between(origin, "G"), Notations.Between(origin, Running));
        var exact = (spread.Total(One), spread.Total(Where)) is ({ } size, { } moment) ? moment / size.Dot(Carrier) : null;
        Step[] steps = spread.Parts.Count > 1 && exact is not null ? [Parts()] :
        [
            spread.Setting(origin),
            SizeStep(),
            new(new("region-first-moment", Notations.Point(Running)),
                spread.Integrated(SizeName * subject, Where, vector => vector.ToExpr())),
        ];
        var formula = spread.Parts.Count > 1 && exact is not null
            ? new Notation(
                "Σ #0_i #1G_i / Σ #0_i", @"\frac{\sum #0_i\,\overrightarrow{#1G_i}}{\sum #0_i}", SizeName, Notations.Point(origin))
            : new Notation("1/#0 ∫ #1 #2", @"\frac{1}{#0}\int #1\,#2", SizeName, point, spread.Element);
        return Conclude(new("region-centroid"), subject, steps, exact, pose =>
            Sum(Where, pose) / Sum(One, pose).X, mechanism.LengthUnit, formula);
    }

    public Answer Force(Expr subject) =>
        Conclude(new("region-load"), subject, [spread.Setting(origin), ForceStep()], spread.Total(Spread.Force), pose =>
            Sum(Spread.Force, pose), Wanted.Newton);

    public Answer Moment(Expr subject) =>
        Conclude(new("region-load"), subject, [spread.Setting(origin), MomentStep()], spread.Total(Spread.Moment), pose =>
            Sum(Spread.Moment, pose), Wanted.NewtonMetre);

    /// <summary>The point of the central axis that is nearest to the origin.</summary>
    public Answer Centre()
    {
        var screw = spread.Screw;
        object ValueAt(Pose pose) => Sum(Spread.Force, pose).Cross(Sum(Spread.Moment, pose)) / Math.Pow(Sum(Spread.Force, pose).Length, 2);
        var axis = screw is null ? [] : Wrench.AxisSteps(screw, origin, mechanism).ToList();
        var exact = screw is null ? null : screw.Resultant.IsZero ? throw new LiaisonException("wrench-couple") : Wrench.ToAxis(screw);
        var foot = Wrench.FootIn(mechanism);
        return Conclude(
            new("wrench-axis-title"), Notations.Between(origin, foot), [spread.Setting(origin), ForceStep(), MomentStep(), .. axis.Take(1)],
            exact, ValueAt, mechanism.LengthUnit,
            new Quotient(new Infix(Infix.Cross, Resultant, MomentName), Notations.Norm(Resultant).Pow(2)),
            new("wrench-axis", Notations.Point(foot)));
    }

    /// <summary>The whole reduction: the resultant, the moment, the wrench, and its central axis.</summary>
    public Derivation Reduction()
    {
        var screw = spread.Screw;
        var numbers = Answer.InNumbers(mechanism, Resultant, pose => Sum(Spread.Force, pose), Wanted.Newton, Needs)
            .Concat(Answer.InNumbers(mechanism, MomentName, pose => Sum(Spread.Moment, pose), Wanted.NewtonMetre, Needs))
            .SelectMany(step => step.Lines).ToList();
        if (screw is null)
        {
            mechanism.RequireValues(Needs);
        }

        Step[] result = screw is null ? [] :
            [Step.Result(new("region-wrench", Notations.Point(origin)), screw.AsVectors(origin)),
                .. Wrench.AxisSteps(screw, origin, mechanism).Select(step => step with { IsResult = false })];
        return new(new("region-load"), [
            spread.Setting(origin), ForceStep(), MomentStep(), .. result,
            .. numbers.Count > 0 ? [new Step(new(screw is null ? "region-quadrature" : "region-in-numbers"), numbers)] : (Step[])[]]);
    }

    /// <summary>
    /// The torque of Coulomb friction on a surface that turns about z, against the force that presses it. The density is p along the
    /// normal.
    /// </summary>
    public Answer FrictionTorque(Scalar coefficient)
    {
        var (axis, subject, load) = (mechanism.Ground.Basis.Z, new Name("C"), new Name("N"));
        Vector Rubbing(Patch patch, Vector density) => patch is { Radius: { } radius, Normal: { } normal }
            ? coefficient * density.Dot(normal) * radius * Carrier
            : throw new LiaisonException("region-not-round");
        var exact = (spread.Total(Spread.Force), spread.Total(Rubbing)) is ({ } force, { } torque)
            ? (Force: force.IsZero ? throw new LiaisonException("region-no-thrust") : Size(force), Torque: torque.Dot(Carrier))
            : ((Scalar Force, Scalar Torque)?)null;

        // With no values given, an inner radius may stand in for more than the outer: the area then tells.
        Scalar Size(Vector force) =>
            force.Parts is [var (_, amount)] ? amount * Math.Sign(mechanism.Pose.Value(amount) * Sum(One, mechanism.Pose).X) : force.Norm();
        Step[] steps =
        [
            spread.Setting(origin),
            new(new("region-pressing"), spread.Integrated(new Name("N", isVector: true), Spread.Force, vector => vector.ToExpr())),
            new(new("region-rubbing", axis), spread.Integrated(subject, Rubbing, vector => vector.Dot(Carrier))),
        ];
        object ValueAt(Pose pose) => Sum(Rubbing, pose).X / Sum(Spread.Force, pose).Length;
        var ratio = exact is var (pressing, rubbing) ? rubbing / pressing : null;
        return Conclude(new("region-friction"), new Quotient(subject, load), steps, ratio, ValueAt, mechanism.LengthUnit,
            reason: new("region-ratio"), more: coefficient.Symbols);
    }

    private Vector One(Patch patch, Vector density) => Carrier;

    private static Vector Where(Patch patch, Vector density) => patch.Position;

    private Vector3 Sum(Func<Patch, Vector, Vector> field, Pose pose) =>
        spread.Total(field) is { } exact ? pose.Value(exact) : spread.Quadrature(field, letter => pose[letter]);

    private Step SizeStep() => new(new("region-add-elements"), spread.Integrated(SizeName, One, vector => vector.Dot(Carrier)));

    private Step ForceStep() =>
        new(new("region-resultant", spread.Element), spread.Integrated(Resultant, Spread.Force, vector => vector.ToExpr()));

    private Step MomentStep() =>
        new(new("region-moment", Notations.Between(origin, Running)),
            spread.Integrated(MomentName, Spread.Moment, vector => vector.ToExpr()));

    private Step Parts() => new(new("region-parts"))
    {
        Table =
        [
            [new Phrase("region-column-part"), new Phrase("region-size-" + Dimensions), new Phrase("region-centroid")],
            .. spread.Parts.Select(part => new Spread([part])).Select(
                (alone, i) => (object[])[i + 1, alone.Total(One)!.Dot(Carrier), alone.Total(Where)! / alone.Total(One)!.Dot(Carrier)]),
        ],
    };

    private Answer Conclude(
        Phrase title, Expr subject, Step[] steps, IFormula? exact, Func<Pose, object> byQuadrature, Unit unit, Expr? formula = null,
        Phrase? reason = null, Symbol[]? more = null)
    {
        Symbol[] needs =
            exact switch { Scalar scalar => scalar.Symbols, Vector vector => [.. vector.Symbols], _ => [.. Needs, .. more ?? []] };
        Func<Pose, object> valueAt =
            exact switch { Scalar scalar => pose => pose.Value(scalar), Vector vector => pose => pose.Value(vector), _ => byQuadrature };
        if (exact is null)
        {
            mechanism.RequireValues(needs);
        }

        var numbers = Answer.InNumbers(mechanism, subject, valueAt, unit, needs)
            .Select(step => step with { Reason = new(exact is null ? "region-quadrature" : "region-in-numbers") });
        Step[] result = exact is null
            ? []
            : [Step.Result(reason ?? new("statics-result"),
                formula is null ? Expr.Equal(subject, exact) : Expr.Equal(subject, formula, exact))];
        return new(mechanism, title, [.. steps, .. result, .. numbers])
            { Subject = subject, Literal = exact?.ToExpr(), Exact = exact, ValueAt = valueAt, Needs = needs, Unit = unit };
    }
}

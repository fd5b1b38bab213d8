using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>
/// The statics of a train at steady speed. A mesh has one unknown, which acts on each wheel through the same lever as in its law of speeds:
/// that is why a perfect mesh spends no power. With losses, the wheel that is driven, as seen from the carrier, gets a share η of its torque.
/// </summary>
internal sealed class TrainTorques
{
    private static readonly Unit NewtonMetre = Unit.Parse("N.m");
    private static readonly Unit Newton = Unit.Parse("N");

    private readonly Mechanism mechanism;
    private readonly TrainLaws laws;
    private readonly List<(Pace Pace, Symbol Effort)> loads;
    private readonly List<(Link Link, Symbol Effort)> ties;
    private readonly LinearSystem motion;

    public TrainTorques(Mechanism mechanism, string input, IEnumerable<string> outputs)
    {
        this.mechanism = mechanism;
        loads = [.. outputs.Prepend(input).Select(mechanism.FindPace).Select((pace, i) => (pace, Letter(pace.IsSlide ? "F" : "C", Notations.Label(pace.Body.Name), -100 + i)))];
        laws = new(mechanism, [.. loads.SelectMany(load => load.Pace.Value.Symbols)], Input.Body);
        ties = [.. laws.Written.Select((link, i) => (link, Letter(IsPerTooth(link) ? "q" : "F", Between(link), -50 + i)))];
        motion = laws.Solved(laws.Written, Input.Value.Symbols, solution => !solution.Resolve(Input.Value).IsZero);
        if (motion.Resolve(Input.Value).IsZero)
        {
            throw laws.Stuck(Input);
        }
    }

    private Pace Input => loads[0].Pace;

    private Scalar Drive => Scalar.Of(loads[0].Effort);

    private Phrase? PerTooth => ties.Exists(tie => IsPerTooth(tie.Link)) ? new("gear-torque-per-tooth") : null;

    public Derivation Explain(string torque)
    {
        var (given, expected) = (Quantity.Parse(torque), UnitOf(Input));
        if (given.Unit.Symbol.Length > 0 && given.Unit.Dimension != expected.Dimension)
        {
            throw new LiaisonException("wrong-unit", loads[0].Effort, torque, expected.Symbol);
        }

        var (equations, system) = Balance((_, _) => 1);
        bool IsKnown(Scalar effort) => mechanism.HasValues(effort / Drive);
        Expr Line(IFormula name, Scalar effort, Unit unit) => IsKnown(effort)
            ? Numbers.Line(given.Value * mechanism.Pose.Value(effort / Drive), unit, name, Scaled(effort))
            : Expr.Equal(name, Scaled(effort));
        Scalar Solved(Symbol effort) => system[effort].Substitute(letter => system.Free.Contains(letter) ? 0 : null);
        var held = (from tie in ties
                    from mesh in tie.Link.Meshes
                    from wheel in mesh.Wheels
                    where !mesh.Carrier.IsGround && !wheel.IsRack && mechanism.Gearing.Shafting.PartOf(wheel.Body).IsGround
                    select Line(Letter("C", Notations.Label(wheel.Body.Name), 0), -LeverOf(tie.Link, wheel) * Solved(tie.Effort), NewtonMetre)).ToList();
        List<Step> steps =
        [
            new(new Phrase("gear-torque-unknowns").Then(PerTooth), equations),
            new(new("gear-torque-meshes", Expr.Equal(loads[0].Effort, given)), [.. ties.Select(tie =>
                Line(tie.Effort, Solved(tie.Effort), IsPerTooth(tie.Link) ? NewtonMetre : Newton))]),
            new(new("gear-torque-loads"), [.. loads.Skip(1).Select(load => Line(load.Effort, Solved(load.Effort), UnitOf(load.Pace)))]),
            .. held.Count == 0 ? [] : (Step[])[new(new("gear-torque-held"), held)],
            .. ToothForces(tie => IsKnown(Solved(tie)) ? Math.Abs(given.Value * mechanism.Pose.Value(Solved(tie) / Drive)) : null),
            new(new("gear-torque-power"), Expr.Equal(
                Expr.Add(loads.Select(load => load.Effort.ToExpr() * load.Pace.ToExpr())), Scalar.Sum(loads.Select(load => Solved(load.Effort) * motion.Resolve(load.Pace.Value))))),
        ];
        var hasPlanets = ties.Exists(tie => tie.Link.Meshes is [{ Carrier.IsGround: false }]);
        return new(new("gear-torque-title"), steps) { Notes = [.. laws.Notes, .. hasPlanets || system.Free.Count > 0 ? [new Phrase("gear-torque-shared")] : (Phrase[])[]] };
    }

    public Answer Efficiency()
    {
        var ideal = Balance((_, _) => 1).System;
        mechanism.RequireValues(laws.Written.SelectMany(link => link.Ratio.Symbols));
        Scalar Share(LinearSystem system, Symbol effort) => system[effort].Substitute(letter => system.Free.Contains(letter) ? 0 : null) / Drive;
        Scalar Turning(Pace pace) => motion.Resolve(pace.Value) / motion.Resolve(Input.Value) is var ratio && !ratio.Symbols.Intersect(laws.Unknowns).Any()
            ? ratio
            : throw new LiaisonException("gear-efficiency-open");

        // The power that the first wheel gives to the mesh, seen from the carrier, for a unit of power at the input of a perfect train.
        var flows = ties.Where(tie => tie.Link.Meshes.Count > 0).ToDictionary(
            tie => tie.Link.Meshes[0], tie => -mechanism.Pose.Value(Share(ideal, tie.Effort) * LeverOf(tie.Link, WheelOf(tie.Link, tie.Link.From)) * Turning(tie.Link.From)));
        Pace Driven(Link link) => flows[link.Meshes[0]] >= 0 ? link.To : link.From;
        var (equations, lossy) = Balance((link, pace) => link.Meshes.Count > 0 && flows[link.Meshes[0]] != 0 && Driven(link) == pace ? Yield(link, pace).Letter : 1);
        var (subject, output) = (new Name("eta"), loads[1]);
        var named = -Share(lossy, output.Effort) * Turning(output.Pace);
        var yields = ties.Where(tie => tie.Link.Meshes.Count > 0).Select(tie => Yield(tie.Link, Driven(tie.Link))).ToList();
        var exact = named.Substitute(letter => yields.Find(yield => letter.Equals(yield.Letter.AsAtom)).Value);
        var hasValues = mechanism.HasValues(exact);
        Step[] steps =
        [
            new(new("gear-efficiency-flows"))
            {
                Table =
                [
                    [new Phrase("gear-column-driver"), new Phrase("gear-column-driven"), new Phrase("gear-column-carrier"), new Phrase("gear-column-power"), new Phrase("gear-column-efficiency")],
                    .. ties.Select(tie => tie.Link).Where(link => link.Meshes.Count > 0).Zip(yields, (link, yield) => (object[])
                    [
                        (Driven(link) == link.To ? link.From : link.To).Body.Name, Driven(link).Body.Name, link.From.Observer.Name, Math.Abs(flows[link.Meshes[0]]),
                        yield.Letter == 1 ? yield.Value.ToExpr() : Expr.Equal(yield.Letter, yield.Value),
                    ]),
                ],
            },
            new(new Phrase("gear-efficiency-balance").Then(PerTooth), equations),
            Step.Result(new("gear-efficiency-result"), Expr.Equal(subject, -(output.Effort.ToExpr() * output.Pace.ToExpr()) / (Drive.ToExpr() * Input.ToExpr())), Expr.Equal(subject, named)),
            .. hasValues ? [new Step(new Phrase("gear-in-numbers").Then(mechanism.Pose.Value(exact) <= 0 ? new("gear-self-locking") : null), Numbers.Line(mechanism.Pose.Value(exact), null, subject))] : (Step[])[],
        ];
        var unrated = laws.Meshes.FindAll(mesh => mesh.Given.Efficiency is null);
        return new(mechanism, new("gear-efficiency-title", Input.Body.Name, output.Pace.Body.Name), steps)
        {
            Subject = subject,
            Literal = exact.ToExpr(),
            Exact = exact,
            ValueAt = pose => pose.Value(exact),
            Notes = [.. laws.Notes, .. unrated.Count == 0 ? [] : (Phrase[])[new("gear-efficiency-unrated", unrated.ConvertAll(mesh => mesh.Joint.Description))]],
        };
    }

    private static Symbol Letter(string stem, Expr index, int rank) => Symbol.Constant($"{stem}#{index}#{rank}", stem == "eta" ? 1 : 0, rank, shown: new Notation(stem + "(#0)", $"{(stem == "eta" ? @"\eta" : stem)}_{{#0}}", index));

    private static Notation Between(Link link)
    {
        var pair = ((Body[])[link.From.Body, link.Meshes.Count > 0 ? link.To.Body : link.To.Observer]).OrderBy(body => body.Index).ToList();
        return new("#0,#1", pair.TrueForAll(body => body.Name.Length == 1) ? "#0#1" : "#0,#1", Notations.Label(pair[0].Name), Notations.Label(pair[1].Name));
    }

    private static Unit UnitOf(Pace pace) => pace.IsSlide ? Newton : NewtonMetre;

    private static Gearwheel WheelOf(Link link, Pace pace) => link.Meshes[0].First.Body == pace.Body ? link.Meshes[0].First : link.Meshes[0].Second;

    /// <summary>The radius for each unit of lever; null when the file gives teeth alone. A rack's levers are radii already.</summary>
    private static Scalar? RadiusOf(Link link) => link.Meshes is not [var mesh] ? null : mesh.HasRack ? 1 : mesh.Given.RadiusOf(1);

    private static bool IsPerTooth(Link link) => link.Meshes.Count > 0 && RadiusOf(link) is null;

    private static Scalar LeverOf(Link link, Gearwheel wheel) => (RadiusOf(link) ?? 1) * wheel.Lever;

    /// <summary>A worm that its wheel drives has about 2 − 1/η: at one half or less, it holds its load.</summary>
    private (Scalar Letter, Scalar Value) Yield(Link link, Pace driven) => link.Meshes[0] is { Given.Efficiency: { } given } mesh
        ? (Scalar.Of(Letter("eta", Between(link), -200 + laws.Written.IndexOf(link))), mesh.Joint.Type == Transmissions.Worm && driven.Body == mesh.First.Body ? 2 - (1 / given) : given)
        : (1, 1);

    private Expr Scaled(Scalar effort) => TrainLaws.Gathered(effort, [loads[0].Effort]);

    /// <summary>One equation for each speed: the power of all the efforts when that speed alone is not zero.</summary>
    private (List<Expr> Equations, LinearSystem System) Balance(Func<Link, Pace, Scalar> shareOf)
    {
        Scalar Work(Link link) => link.Meshes.Count == 0 ? link.Equation
            : Scalar.Sum(((Pace[])[link.From, link.To]).Select(pace => shareOf(link, pace) * LeverOf(link, WheelOf(link, pace)) * pace.Value));
        List<(Scalar Work, Symbol Effort)> all = [.. loads.Select(load => (load.Pace.Value, load.Effort)), .. ties.Select(tie => (Work(tie.Link), tie.Effort))];
        var rows = mechanism.Gearing.Shafting.Speeds.OrderBy(speed => speed.Body.Index).Where(speed => all.Exists(term => term.Work.Holds(speed.Letter)))
            .Select(speed => (speed.Body, Sum: Scalar.Sum(all.Select(term => term.Work.Partial(speed.Letter) * Scalar.Of(term.Effort))))).ToList();
        var system = new LinearSystem(
            rows.Select(row => row.Sum), [.. all.Skip(1).Select(term => term.Effort)], keepFree: [.. ties.Select(tie => tie.Effort).Reverse()]);
        if (system.Conditions.Any(condition => !laws.Vanishes(condition / Drive)) || loads.Skip(1).Any(load => system[load.Effort].Symbols.Intersect(system.Free).Any()))
        {
            throw new LiaisonException(system.Conditions.Count > 0 ? "gear-torque-few" : "gear-torque-many", Input.Body.Name);
        }

        return (rows.ConvertAll(row => (Expr)new Notation(
            "#0: #1", @"#0:\quad #1", Binding.Relation, Notations.Label(row.Body.Name), Expr.Equal(TrainLaws.Gathered(row.Sum, all.Select(term => term.Effort)), (Expr)0))), system);
    }

    private IEnumerable<Step> ToothForces(Func<Symbol, double?> sizeOf)
    {
        const double UsualPressureAngle = Math.PI / 9;
        var rows = (from tie in ties
                    where RadiusOf(tie.Link) is not null
                    let mesh = tie.Link.Meshes[0]
                    where mesh.HasRack || (mesh.Joint.Type == Transmissions.Gear && mesh.First.Axis.Cross(mesh.Second.Axis).IsZero)
                    let force = sizeOf(tie.Effort)
                    where force is not null && mechanism.HasValues(mesh.Given.PressureAngle ?? 0)
                    let angle = mesh.Given.PressureAngle is { } given ? mechanism.Pose.Value(given) : UsualPressureAngle
                    select (object[])[$"{mesh.First.Body} – {mesh.Second.Body}", new Quantity(angle, Unit.Degree), .. ((double[])[1, Math.Tan(angle), 1 / Math.Cos(angle)]).Select(share => new Quantity(force.Value * share, Newton))]).ToList();
        object[] headings = [new Phrase("gear-column-mesh"), new Name("alpha"), .. ((string[])["F_t", "F_t*tan(alpha)", "F_t/cos(alpha)"]).Select(text => Parser.Parse(text, Vocabulary.Open))];
        return rows.Count == 0 ? [] : [new(new("gear-tooth-forces")) { Table = [headings, .. rows] }];
    }
}

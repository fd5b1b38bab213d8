using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>The torques on the members of a perfect train, and the forces between its teeth.</summary>
internal sealed class TrainTorques
{
    private const double UsualPressureAngle = Math.PI / 9;

    private readonly Mechanism mechanism;
    private readonly TrainBalance balance;
    private readonly Quantity given;
    private readonly List<Expr> equations;
    private readonly Func<Symbol, Scalar> shareOf;

    public TrainTorques(Mechanism mechanism, string input, string torque, IEnumerable<string> outputs)
    {
        (this.mechanism, balance, given) = (mechanism, new(mechanism, input, outputs), Quantity.Parse(torque));
        if (given.Unit.Symbol.Length > 0 && given.Unit.Dimension != balance.Input.Unit.Dimension)
        {
            throw new LiaisonException("wrong-unit", balance.Input.Effort, torque, balance.Input.Unit.Symbol);
        }

        (equations, shareOf) = balance.Solve((_, _) => 1);
    }

    public Derivation Explain()
    {
        var isShared =
            balance.Efforts.Any(effort => shareOf(effort.Effort).IsZero)
            || balance.Laws.Meshes.SelectMany(mesh => mesh.Wheels).Any(wheel => mechanism.Gearing.IsPlanet(wheel.Body));
        List<Phrase> notes = [.. balance.Laws.Notes];
        notes.AddRange(isShared ? [new("gear-torque-shared")] : []);
        return new(new("gear-torque-title"), Steps()) { Notes = notes };
    }

    private IEnumerable<Step> Steps()
    {
        yield return new(new Phrase("gear-torque-unknowns").Then(balance.Legend), equations);
        yield return new(
            new("gear-torque-meshes", Expr.Equal(balance.Input.Effort, given)),
            [
                .. balance.Efforts.Select(effort =>
                    Line(effort.Effort, shareOf(effort.Effort), effort.IsPerTooth ? Units.NewtonMetre : Units.Newton)
                ),
            ]
        );
        yield return new(
            new("gear-torque-loads"),
            [.. balance.Loads.Skip(1).Select(load => Line(load.Effort, shareOf(load.Effort), load.Unit))]
        );
        if (Held().ToList() is [_, ..] held)
        {
            yield return new(new("gear-torque-held"), held);
        }

        if (ToothForces().ToList() is [_, ..] rows)
        {
            string[] columns = ["alpha", "F_t", "F_t*tan(alpha)", "F_t/cos(alpha)"];
            yield return new(new("gear-tooth-forces"))
            {
                Table =
                [
                    [new Phrase("gear-column-mesh"), .. columns.Select(Worksheet.Formula)],
                    .. rows,
                ],
            };
        }

        var written = Expr.Add(balance.Loads.Select(load => load.Effort.ToExpr() * load.Speed.ToExpr()));
        var power = Scalar.Sum(balance.Loads.Select(load => shareOf(load.Effort) * balance.SpeedOf(load.Speed)));
        yield return new(new("gear-torque-power"), Expr.Equal(written, power * Scalar.Of(balance.Input.Effort)));
    }

    private Expr Line(Symbol name, Scalar share, Unit unit)
    {
        var formula = TrainLaws.Gathered(share * Scalar.Of(balance.Input.Effort), [balance.Input.Effort]);
        return mechanism.HasValues(share)
            ? NumberLines.Line(given.Value * mechanism.Pose.Value(share), unit, name, formula)
            : Expr.Equal(name, formula);
    }

    /// <summary>The frame gives each wheel that it holds the opposite of what the planets give it.</summary>
    private IEnumerable<Expr> Held() =>
        from effort in balance.Efforts
        where effort.Mesh is { Carrier.IsGround: false, HasRack: false }
        from wheel in effort.Mesh!.Wheels
        where mechanism.Gearing.Shafting.PartOf(wheel.Body).IsGround
        group -effort.LeverOn(wheel.Body) * shareOf(effort.Effort) by wheel.Body into torques
        select Line(TrainBalance.Letter("C", Notations.Label(torques.Key.Name), 0), Scalar.Sum(torques), Units.NewtonMetre);

    private IEnumerable<object[]> ToothForces() =>
        from effort in balance.Efforts
        where !effort.IsPerTooth && effort.Mesh is { IsSpur: true } or { HasRack: true }
        let mesh = effort.Mesh!
        where mechanism.HasValues(shareOf(effort.Effort)) && mechanism.HasValues(mesh.Given.PressureAngle ?? 0)
        let force = Math.Abs(given.Value * mechanism.Pose.Value(shareOf(effort.Effort)))
        let angle = mesh.Given.PressureAngle is { } own ? mechanism.Pose.Value(own) : UsualPressureAngle
        select new object[]
        {
            mesh.Name,
            new Quantity(angle, Unit.Degree),
            new Quantity(force, Units.Newton),
            new Quantity(force * Math.Tan(angle), Units.Newton),
            new Quantity(force / Math.Cos(angle), Units.Newton),
        };
}

using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>Every speed of a train, from those that are imposed.</summary>
internal sealed class TrainSpeeds
{
    private readonly Mechanism mechanism;
    private readonly TrainLaws laws;
    private readonly LinearSystem system;
    private readonly List<(RelativeSpeed Motion, Symbol Letter, Quantity Speed)> imposed;

    public TrainSpeeds(Mechanism mechanism, IEnumerable<(string Motion, string Speed)> given)
    {
        this.mechanism = mechanism;
        imposed = [.. given.Select((setting, i) => Impose(mechanism.FindSpeed(setting.Motion), setting.Speed, i))];
        laws = new(
            mechanism,
            [.. mechanism.Gearing.Shafting.Speeds.Select(speed => speed.Letter)],
            imposed.FirstOrDefault().Motion?.Body ?? mechanism.Ground
        );
        var equations = laws
            .Reduced.Select(law => law.Equation)
            .Concat(imposed.Select(setting => setting.Motion.Value - Scalar.Of(setting.Letter)))
            .ToList();
        bool Vanishes(Scalar scalar) => !imposed.Exists(setting => scalar.Holds(setting.Letter)) && laws.Vanishes(scalar);
        system = new(equations, laws.Unknowns, Vanishes);
    }

    /// <summary>The speeds that nothing imposes.</summary>
    public IReadOnlyList<Symbol> Free => system.Free;

    /// <summary>The value of any sum of speeds, with values for those left free.</summary>
    public double Value(Scalar sum, Func<Symbol, double> free) =>
        system
            .Resolve(sum)
            .Evaluate(letter =>
                imposed.Find(setting => setting.Letter.Equals(letter)).Speed?.Value
                ?? (Free.Contains(letter) ? free(letter) : mechanism.Pose[letter])
            );

    /// <summary>Refuses speeds that the meshes cannot give together.</summary>
    public TrainSpeeds Checked()
    {
        foreach (var condition in system.Conditions)
        {
            var involved = imposed.FindAll(setting => condition.Holds(setting.Letter));
            mechanism.RequireValues(condition.Symbols);
            if (
                !condition.Vanishes(
                    letter => involved.Find(setting => setting.Letter.Equals(letter)).Speed?.Value ?? mechanism.Pose[letter],
                    Tolerance.Typed
                )
            )
            {
                throw involved is [var only]
                    ? laws.Stuck(only.Motion)
                    : new("gear-speeds-clash", involved.ConvertAll(setting => setting.Motion));
            }
        }

        return this;
    }

    public Derivation Explain()
    {
        if (Checked().Free.Count > 0)
        {
            throw new LiaisonException("gear-speeds-few", imposed.Count, imposed.Count + Free.Count);
        }

        var sought = mechanism
            .Gearing.Shafting.Speeds.Where(speed => !imposed.Exists(setting => setting.Motion.Value == Scalar.Of(speed.Letter)))
            .OrderBy(speed => speed.Body.Index)
            .ToList();
        Expr Written(Scalar sum) => TrainLaws.Gathered(sum, imposed.Select(setting => setting.Letter));
        Unit UnitOf(bool isSlide) =>
            imposed.Find(setting => setting.Motion.IsSlide == isSlide && setting.Speed.Unit.Symbol.Length > 0).Speed?.Unit
            ?? (isSlide ? mechanism.LengthUnit.PerSecond(1) : Units.RadianPerSecond);
        var hasValues = mechanism.MissingValues(sought.SelectMany(speed => system[speed.Letter].Symbols)).Count == 0;
        Step inNumbers = new(
            new("gear-speeds-numbers", imposed.ConvertAll(setting => Expr.Equal(setting.Motion, setting.Speed))),
            hasValues
                ? sought.ConvertAll(speed => NumberLines.Line(Value(Scalar.Of(speed.Letter), _ => 0), UnitOf(speed.IsSlide), speed.Letter))
                : []
        );
        Step solved = new(
            new("gear-speeds-solve", imposed.ConvertAll(setting => setting.Motion)),
            sought.ConvertAll(speed => Expr.Equal(speed.Letter, Written(system[speed.Letter])))
        );
        return new(new("gear-speeds-title"), [.. laws.Steps(), solved, .. hasValues ? [inNumbers] : (Step[])[]]) { Notes = laws.Notes };
    }

    private static (RelativeSpeed, Symbol, Quantity) Impose(RelativeSpeed relative, string text, int index)
    {
        var (speed, expected) = (Quantity.Parse(text), relative.IsSlide ? Units.MetrePerSecond : Units.RadianPerSecond);
        return speed.Unit.Symbol.Length > 0 && speed.Unit.Dimension != expected.Dimension
            ? throw new LiaisonException("wrong-unit", relative, text, expected.Symbol)
            : (relative, Symbol.Constant($"given#{index}", rank: PrintOrder.ImposedSpeeds + index, shown: relative.ToExpr()), speed);
    }
}

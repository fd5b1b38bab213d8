using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>
/// The ratio of two speeds. The course has three ways to it, which differ in their unknowns: the speeds of the shafts, the rates of the
/// file's variables, and the twists of the joints. Each finds the two speeds, and <see cref="SpeedPair"/> writes their ratio.
/// </summary>
internal sealed record SpeedRatio(Mechanism Mechanism, RelativeMotion Output, RelativeMotion Input) : IAnswerDetails
{
    /// <summary>Null when one of the motions has no single speed.</summary>
    public Answer? Solve()
    {
        var hasMeshes = Mechanism.Gearing.Meshes.Count > 0;
        var byWillis = hasMeshes ? new RatioByWillis(this).Solve() : null;
        if (byWillis is { IsUndetermined: false })
        {
            return byWillis;
        }

        // Meshes may leave open what a linkage fixes. Without any, screws and guides are laws of the same kind.
        var byClosure = new RatioByVariables(this).Solve() ?? new RatioByTwists(this).Solve();
        return byClosure ?? (hasMeshes ? byWillis : new RatioByWillis(this).Solve());
    }
}

/// <summary>The two speeds of a ratio, and how it is written.</summary>
internal sealed class SpeedPair
{
    private readonly SpeedRatio asked;

    public SpeedPair(SpeedRatio asked, RelativeSpeed output, RelativeSpeed input)
    {
        (this.asked, Input, AreParallel) = (asked, input, output.Axis.Cross(input.Axis).IsZero);

        // Parallel motions are counted along one direction, however the file writes their axes.
        var isAligned = AreParallel && !output.Axis.IsZero && !input.Axis.IsZero;
        Output = isAligned ? output with { Value = output.Value * output.Axis.Dot(input.Axis) } : output;
    }

    public RelativeSpeed Output { get; }

    public RelativeSpeed Input { get; }

    public bool AreParallel { get; }

    public Expr Subject => new Quotient(Output.ToExpr(), Input.ToExpr());

    public Phrase Title => new("gear-ratio-title", Output, Input);

    /// <summary>Says along what each speed is counted, where that differs.</summary>
    public Phrase? Axes => AreParallel ? null : new("gear-ratio-axes", Output, Output.Axis, Input, Input.Axis);

    public Unit Unit =>
        (Output.IsSlide, Input.IsSlide) switch
        {
            (true, false) => Unit.Parse(asked.Mechanism.LengthUnit.Symbol + "/rad"),
            (false, true) => Unit.Parse("rad/" + asked.Mechanism.LengthUnit.Symbol),
            _ => Unit.None,
        };

    /// <summary>Refuses an input that cannot move.</summary>
    public SpeedPair Moving() => Input.Value.IsZero ? throw new LiaisonException("gear-input-fixed", Input) : this;

    public Step Result(Expr ratio) => Step.Result(new("gear-ratio-result"), Expr.Equal(Subject, ratio));

    /// <summary>The answer when the two speeds are independent.</summary>
    public Answer Open(IEnumerable<Step> steps) => new(asked.Mechanism, Title, steps) { Subject = Subject, IsUndetermined = true };
}

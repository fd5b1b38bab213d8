using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>The motion of the theorem of virtual power. Its rates are starred, and the real ones stay in the terms of inertia.</summary>
internal sealed class ImaginedMotion(Mechanism mechanism)
{
    private readonly Dictionary<Symbol, Symbol> stars = mechanism.Variables.ToDictionary(
        variable => variable.Symbol.Rate,
        variable =>
            Symbol.Constant(
                variable.Name + "*",
                rank: PrintOrder.Speeds,
                shown: new Notation("#0∗", "#0^{*}", variable.Symbol.Rate.ToExpr())
            )
    );

    public Mechanism Mechanism => mechanism;

    /// <summary>The starred rates that the closure gives from those of the inputs.</summary>
    public List<Symbol> Followers => field ??= [.. stars.Where(entry => !mechanism.IsInput(entry.Key)).Select(entry => entry.Value)];

    public Symbol RateOf(Parameter variable) => stars[variable.Symbol.Rate];

    public Scalar Starred(Scalar speed) => speed.Substitute(letter => stars.TryGetValue(letter, out var star) ? Scalar.Of(star) : null);

    public bool IsIn(Scalar formula) => formula.Symbols.Any(stars.ContainsValue);
}

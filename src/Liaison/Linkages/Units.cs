using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>The units in which a machine's results are shown.</summary>
internal static class Units
{
    public static readonly Unit Newton = Unit.Parse("N");
    public static readonly Unit Moment = Unit.Parse("N.m");
    public static readonly Unit Joule = Unit.Parse("J");
    public static readonly Unit Watt = Unit.Parse("W");
    public static readonly Unit Inertia = Unit.Parse("kg.m²");
    public static readonly Unit Spin = Unit.Parse("rad/s");

    /// <summary>That of an unknown, by where it stands.</summary>
    public static Unit Of(Symbol unknown, Mechanism mechanism) =>
        mechanism.Actions.Any(action => action.Force.Symbols.Contains(unknown)) ? Newton : Moment;

    /// <summary>That of an effort on an input: a moment if it turns, a force if it slides.</summary>
    public static Unit EffortOn(Parameter input) => input.IsAngle ? Moment : Newton;

    public static Quantity Power(double watts) => Math.Abs(watts) < 1e4 ? new(Math.Round(watts, 12), Watt) : new(watts, Unit.Parse("kW"));
}

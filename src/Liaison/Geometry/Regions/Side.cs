using Liaison.Algebra;

namespace Liaison.Geometry;

/// <summary>
/// A part of a range over which r, or sin ψ, keeps one sign; or one value, with its sign. An element holds their absolute values, so a
/// region is cut into such parts. Where the bounds do not tell the sign it is taken as positive, which <see cref="PatchChecks"/> verifies.
/// </summary>
internal sealed record Side(Scalar From, Scalar? To, int Sign)
{
    // A longer range of colatitudes covers its sphere twice.
    private const int MostHalfTurns = 2;

    // Far above the rounding of sin π, and far below any angle that a file means.
    private const double Inside = 1e-9;

    public static IEnumerable<Side> OfRadius(Scalar from, Scalar? to) =>
        Cut(from, to, [0]).Select(side => side with { Sign = IsNegative(side) ? -1 : 1 });

    public static IEnumerable<Side> OfColatitude(Scalar from, Scalar? to)
    {
        var poles = Enumerable.Range(-MostHalfTurns, (2 * MostHalfTurns) + 1).Select(k => k * Scalar.Pi);
        return Cut(from, to, poles).Select(side => side with { Sign = HasNegativeSine(side) ? -1 : 1 });
    }

    private static IEnumerable<Side> Cut(Scalar from, Scalar? to, IEnumerable<Scalar> zeros)
    {
        if (to is null)
        {
            return [new(from, null, 1)];
        }

        bool IsWithin(Scalar zero) => (SignOf(zero - from) > 0 && SignOf(to - zero) > 0) || (from + to - (2 * zero)).IsZero;
        List<Scalar> ends = [from, .. zeros.Where(IsWithin), to];
        return ends.Zip(ends.Skip(1), (start, end) => new Side(start, end, 1));
    }

    private static bool IsNegative(Side side) => side.To is { IsZero: true } || SignOf(side.To ?? side.From) < 0;

    private static bool HasNegativeSine(Side side) =>
        (Number(side.From) + Inside ?? Number(side.To) - Inside) is { } angle ? Math.Sin(angle) < 0 : IsNegative(side);

    private static int SignOf(Scalar value) => Number(value) is { } number && double.IsFinite(number) ? Math.Sign(number) : value.Sign;

    private static double? Number(Scalar? value) => value is { Symbols: [] } ? value.Evaluate(_ => 0) : null;
}

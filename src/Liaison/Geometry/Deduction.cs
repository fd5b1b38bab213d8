using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>A part of a result that has a name of its own, such as the Coriolis term.</summary>
/// <param name="Kind">One of link, transport, basis, length, relative, carried, coriolis, tangential, centripetal.</param>
internal sealed record NamedTerm(string Kind, Phrase Name, Vector Value);

/// <summary>One way to find a vector. Several are tried, so the steps are written only when they are wanted.</summary>
/// <param name="Working">The last line of the last step goes from the subject to the value.</param>
internal sealed record Deduction(Expr Subject, Vector Value, Working Working)
{
    private const int MostLaidOut = 5;

    public Deduction(Expr subject, Vector value, Func<IEnumerable<Step>> steps)
        : this(subject, value, new Working(steps)) { }

    public List<Step> Steps => Working.Unrolled();

    public Func<IEnumerable<NamedTerm>> Terms { get; init; } = () => [];

    public Expr Line => Expr.Equal(Subject, Value);

    public static Deduction Evident(Expr subject, Vector value, Phrase why) =>
        new(subject, value, () => [new(why, Expr.Equal(subject, value))]);

    /// <summary>The one that is shortest once written, or a little longer if that spares the unwanted letters; of equals, the first.</summary>
    public static Deduction? Shortest(IEnumerable<Deduction> deductions, Func<Symbol, bool>? isUnwanted = null)
    {
        var all = deductions.ToList();
        if (all.Count < 2)
        {
            return all.FirstOrDefault();
        }

        // Laying out is slow, and seldom shrinks a long formula by as much as a short one.
        var least = all.Min(deduction => deduction.Value.Weight);
        var near = all.Where(deduction => deduction.Value.Weight <= least + Math.Max(Math.Min(least + 4, 24), least / 8))
            .OrderBy(deduction => deduction.Value.Weight)
            .Take(MostLaidOut)
            .OrderBy(all.IndexOf)
            .ToList();
        return near.Count == 1
            ? near[0]
            : near.MinBy(deduction =>
            {
                var (size, unwanted) = (deduction.Value.ToExpr().Size, isUnwanted is null ? 0 : deduction.Value.Symbols.Count(isUnwanted));
                return unwanted == 0 ? size : (1.3 * size) + 2 + (0.01 * unwanted);
            });
    }

    /// <summary>Ω of one basis seen from another, by the shortest way through the change-of-basis figures.</summary>
    public static Deduction Spin(BasisGraph bases, Basis of, Basis seenFrom) =>
        Shortest(
            bases
                .Chains(seenFrom, of)
                .Select(way => new Deduction(Notations.Spin(of.Name, seenFrom.Name), BasisGraph.Spin(way), () =>
                    SpinSteps(of, seenFrom, way)
                ))
        )!;

    /// <summary>The same vector, written another way.</summary>
    public Deduction Then(Phrase reason, Vector value, params IFormula[] lines) =>
        this with
        {
            Value = value,
            Working = new(() => [new(reason, [.. lines, Expr.Equal(Subject, value)])], Working),
        };

    /// <summary>As one step of a longer derivation: its result, with the way to it folded.</summary>
    public Step Folded(Phrase reason) => new(reason, Line) { Details = [.. Steps] };

    /// <summary>The steps, ending on the result by itself.</summary>
    public List<Step> Concluded() => Concluded(Steps, Subject, Value.ToExpr());

    public static List<Step> Concluded(IEnumerable<Step> deduction, Expr subject, Expr value)
    {
        var (steps, result) = (deduction.ToList(), new Relation([subject, value], "="));
        var sides = steps[^1].Lines[^1].Children;
        List<Expr> lines = [.. steps[^1].Lines.SkipLast(1), .. sides.Count > 2 ? [new Relation([.. sides.SkipLast(1)], "=")] : (Expr[])[]];
        return steps.Count > 1
            ? [.. steps[..^1], steps[^1] with { Lines = [.. lines, result], IsResult = true }]
            : [steps[0] with { Lines = lines }, Step.Result(new("vector-hence"), result)];
    }

    private static IEnumerable<Step> SpinSteps(Basis of, Basis seenFrom, List<Turn> way)
    {
        static Expr Named(Turn turn) => Notations.Spin(turn.To.Name, turn.From.Name);
        static Expr Read(Turn turn) => Expr.Equal(Named(turn), BasisGraph.Spin([turn]));
        var subject = Notations.Spin(of.Name, seenFrom.Name);
        if (way.Count < 2)
        {
            var (moving, still) = (Notations.Label(of.Name), Notations.Label(seenFrom.Name));
            var reason = way is [{ Axis: not null } only]
                ? new Phrase("spin-one-turn", moving, still, only.Angle, only.Pivot)
                : new("spin-parallel", moving, still);
            return [new(reason, Expr.Equal(subject, BasisGraph.Spin(way)))];
        }

        return
        [
            new(new("spin-compose"), Expr.Equal(subject, VectorNotations.Sum(Enumerable.Reverse(way).Select(Named)))),
            new(new("spin-each-turn"), way.ConvertAll(Read)),
            new(new("spin-add"), Expr.Equal(subject, BasisGraph.Spin(way))),
        ];
    }
}

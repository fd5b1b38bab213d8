using Liaison.Algebra;

namespace Liaison.Mechanisms;

/// <summary>
/// Points at the values that were likely meant otherwise: a length or an angle without its unit, and a lone <c>1,500</c>.
/// </summary>
/// <param name="measured">The letters whose units were typed, by which the others are judged.</param>
internal sealed class LostUnits(IReadOnlyList<Parameter> measured)
{
    // How many times the longest measured length a bare one must be. Among metres, a bare number is likely to be metres too.
    private const double OutOfScale = 3;
    private const double OutOfScaleAmongMetres = 50;

    private static readonly string[] ProseKeys = ["name", "description", "statement", "text", "hints", "solution", "choices", "mistakes"];

    /// <summary>Those on the numbers of a file, or of a part of one.</summary>
    public static IEnumerable<Phrase> Commas(Entry entry) =>
        entry switch
        {
            { Text: { } text } => Numeral.Doubts(text).Select(entry.Place.Say),
            { Pairs: { } pairs } => pairs
                .Where(pair => pair.Key.Text is { Length: > 0 } && !ProseKeys.Any(pair.Key.IsKey))
                .SelectMany(pair => Commas(pair.Value)),
            _ => entry.AsList().SelectMany(Commas),
        };

    /// <summary>Those on the bare numbers of a formula: the 40 of <c>40*x1</c>, the 90 of <c>theta + 90</c>.</summary>
    public IEnumerable<Phrase> In(FileFormula formula) =>
        from term in formula.Written is Sum ? formula.Written.Children : [formula.Written]
        where formula.Unit is not null && !term.HasLetters() && !term.HasUnit() && !term.Names.Any(name => name.IsPi)
        let remark = On(new Words(Phrase.Verbatim(formula.Key)), term.Evaluate(_ => 1), formula.Unit!)
        where remark is not null
        select formula.Place.Say(remark);

    /// <summary>The remark on a bare value, which is taken in SI; null when it looks right.</summary>
    /// <param name="kind">The unit that its use implies.</param>
    public Phrase? On(IFormula owner, double value, Unit kind)
    {
        var size = Math.Abs(value);
        if (kind.IsAngle)
        {
            var isAmongDegrees = measured.Any(letter => letter.Unit.Symbol == Unit.Degree.Symbol);
            return size > Math.Tau + 0.02 || (isAmongDegrees && size > Math.PI && double.IsInteger(size))
                ? new("unit-lost-angle", owner, value, new Quantity(value, Unit.Degree))
                : null;
        }

        var longest = measured.Where(letter => letter.Unit.Dimension == Dimension.OfLength).MaxBy(letter => Math.Abs(letter.Value));
        return
            kind.Dimension == Dimension.OfLength
            && longest is { Value: not 0 }
            && size >= 1
            && size > Math.Abs(longest.Value) * (longest.Unit.Factor < 1 ? OutOfScale : OutOfScaleAmongMetres)
            ? new("unit-lost-length", owner, value, longest, longest.Show(longest.Value))
            : null;
    }
}

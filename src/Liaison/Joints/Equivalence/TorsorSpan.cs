using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Joints;

/// <summary>
/// The torsors that a joint allows, in letters and in reduced echelon form: one generator for each independent component, those of the
/// resultant first. It has the rank of the pose, and keeps the terms that vanish only there.
/// </summary>
internal sealed class TorsorSpan
{
    private readonly JointGeometry geometry;
    private readonly List<(int Pivot, Scalar[] Components)> generators = [];

    /// <param name="components">Six, linear in the unknowns.</param>
    public TorsorSpan(JointGeometry geometry, string point, Basis basis, Scalar[] components, IEnumerable<Symbol> unknowns)
    {
        (this.geometry, Point, Basis) = (geometry, point, basis);
        var rows = unknowns.Select(unknown => Array.ConvertAll(components, component => Cleaned(component.Partial(unknown)))).ToList();
        for (var column = 0; column < 6; column++)
        {
            if (rows.Where(row => !geometry.Vanishes(row[column])).MinBy(row => row.Sum(entry => entry.TermCount)) is not { } chosen)
            {
                continue;
            }

            Scalar[] unit = [.. chosen.Select((entry, i) => i < column ? 0 : entry / chosen[column])];
            Scalar[] Cleared(Scalar[] row) =>
                row[column].IsZero ? row : [.. row.Select((entry, i) => Cleaned(entry - (row[column] * unit[i])))];
            rows = rows.ConvertAll(Cleared);
            generators = [.. generators.Select(generator => (generator.Pivot, Cleared(generator.Components))), (column, unit)];
        }
    }

    public string Point { get; }

    public Basis Basis { get; }

    public int Dimension => generators.Count;

    public List<Screw> Turns => [.. Screws.Where(screw => screw.Resultant.Parts.Count > 0)];

    public List<Vector> Slides => [.. Screws.Where(screw => screw.Resultant.Parts.Count == 0).Select(screw => screw.Moment)];

    public Subspace InNumbers => ScrewSpaces.Of(Screws.Select(screw => geometry.Numbers(screw, Point).Unit));

    /// <summary>The advance for one radian of its first rotation.</summary>
    public Scalar Advance => Turns[0].Resultant.Dot(Turns[0].Moment) / Turns[0].Resultant.Dot(Turns[0].Resultant);

    private IEnumerable<Screw> Screws =>
        generators.Select(generator => new Screw(Vector.Of(Basis, generator.Components[..3]), Vector.Of(Basis, generator.Components[3..])));

    /// <summary>The name of a component of the equivalent joint.</summary>
    public static Symbol Letter(int slot, bool isWrench)
    {
        var letter = (isWrench ? JointUnknown.WrenchLetters : JointUnknown.TwistLetters)[slot];
        return Symbol.Constant(
            letter + "@eq",
            rank: PrintOrder.EquivalentUnknowns + slot,
            shown: new Notation(letter + "_eq", letter + @"_{\mathrm{eq}}")
        );
    }

    /// <summary>In two columns, with a letter for each independent component.</summary>
    public Expr Columns(bool isWrench) =>
        JointWords.Columns(
            Enumerable
                .Range(0, 6)
                .Select(i =>
                    Expr.Add(
                        generators.Select(generator =>
                            JointUnknown.Times(generator.Components[i].ToExpr(), Letter(generator.Pivot, isWrench).ToExpr())
                        )
                    )
                ),
            Point,
            Basis
        );

    /// <summary>The torsors whose comoment with all of these is zero: a joint's twists from its wrenches.</summary>
    public TorsorSpan Reciprocal()
    {
        var letters = Enumerable.Range(0, 6).Select(slot => Letter(slot, false)).ToList();
        var powers = generators.Select(generator =>
            Scalar.Sum(letters.Select((letter, i) => Scalar.Of(letter) * generator.Components[(i + 3) % 6]))
        );
        var system = Solve(powers.Concat(Enumerable.Range(0, 6).Except(geometry.Kept).Select(i => Scalar.Of(letters[i]))), letters);
        return new(geometry, Point, Basis, [.. letters.Select(letter => system[letter])], system.Free);
    }

    /// <summary>
    /// The vector from its point to one where each rotation leaves only what the translations can undo, or a screw's advance.
    /// </summary>
    public Vector ToCentre(bool isScrew)
    {
        var letters = Enumerable.Range(0, 3).Select(axis => Letter(axis, true)).ToList();
        var offset = Vector.Of(Basis, letters.ConvertAll(Scalar.Of));
        var slides = generators.FindAll(generator => generator.Pivot >= 3);
        var system = Solve(
            from turn in Turns
            let velocity = (turn.Moved(-offset).Moment - ((isScrew ? Advance : 0) * turn.Resultant)).Components(Basis)
            from axis in Enumerable.Range(0, 3)
            select velocity[axis] - Scalar.Sum(slides.Select(slide => velocity[slide.Pivot - 3] * slide.Components[axis + 3])),
            letters
        );
        return offset.Map(amount => system.Resolve(amount).Substitute(letter => system.Free.Contains(letter) ? (Scalar)0 : null));
    }

    private LinearSystem Solve(IEnumerable<Scalar> equations, List<Symbol> letters) =>
        new(equations, letters, value => geometry.Vanishes(JointWork.Bounded(value)));

    private Scalar Cleaned(Scalar value) => geometry.AlwaysVanishes(JointWork.Bounded(value)) ? 0 : value;
}

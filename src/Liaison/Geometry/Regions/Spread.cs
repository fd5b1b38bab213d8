using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>A force spread over some patches: on each, a density per unit of length, area or volume.</summary>
internal sealed record Spread(IReadOnlyList<(Patch Patch, Vector Density)> Parts)
{
    /// <summary>The equivalent wrench at the origin of the coordinates; null when an integral has no closed form.</summary>
    public Screw? Screw => (Total(Force), Total(Moment)) is ({ } force, { } moment) ? new(force, moment) : null;

    /// <summary>Every letter of the bounds and the densities, the coordinates too.</summary>
    public IEnumerable<Symbol> Symbols =>
        Parts
            .SelectMany(part =>
                part.Patch.Flat(part.Density)
                    .Symbols.Concat(part.Patch.Position.Symbols)
                    .Concat(part.Patch.Running.SelectMany(coordinate => coordinate.From.Symbols.Concat(coordinate.To!.Symbols)))
            )
            .Distinct();

    /// <summary>dl, dS or dV.</summary>
    public Expr Element => new Notation("d#0", @"\mathrm{d}#0", new Name("lSV"[Parts[0].Patch.Running.Count - 1].ToString()));

    public static string RunningPoint(string origin) => origin == "P" ? "M" : "P";

    public static Vector Force(Patch patch, Vector density) => density;

    public static Vector Moment(Patch patch, Vector density) => patch.Position.Cross(patch.Flat(density));

    public Vector? Total(Func<Patch, Vector, Vector> field) =>
        Parts.Select(part => part.Patch.Integrate(part.Patch.Sign * field(part.Patch, part.Density), _ => 1)?.Value).ToList() is var all
        && all.TrueForAll(one => one is not null)
            ? Vector.Sum(all!)
            : null;

    public Vector3 Quadrature(Func<Patch, Vector, Vector> field, Func<Symbol, double> valueOf) =>
        Parts.Aggregate(Vector3.Zero, (sum, part) =>
            sum + (part.Patch.Sign * part.Patch.Quadrature(field(part.Patch, part.Density), valueOf))
        );

    /// <summary>The running point and the element round it, for each patch.</summary>
    public Step Setting(string origin)
    {
        Expr Line(Patch patch) =>
            new Notation(
                "#0,   #1",
                @"#0,\qquad #1",
                Binding.Relation,
                Expr.Equal(Notations.Between(origin, RunningPoint(origin)), patch.Position),
                Expr.Equal(Element, patch.Element.ToExpr() * patch.Differentials)
            );
        var remark = Parts.Any(part => part.Patch.IsAcrossAxis) ? new Phrase("region-across-axis") : null;
        var reason = new Phrase("region-element", Notations.Point(RunningPoint(origin))).Then(remark);
        return new(reason, Parts.Select(part => Line(part.Patch)).ToList());
    }

    /// <summary>A subject, equal to its integrals stage by stage and then to its value, if it has a closed form.</summary>
    public Expr Integrated(Expr subject, Func<Patch, Vector, Vector> field, Func<Vector, Expr> show)
    {
        var found = Parts
            .Select(part => (part.Patch, Field: field(part.Patch, part.Density)))
            .Select(part => (part.Patch, part.Field, Result: part.Patch.Integrate(part.Field, show)))
            .ToList();
        if (found is [{ Patch.Sign: 1, Result: var (value, stages) }])
        {
            return Expr.Equal([subject, .. stages, show(value)]);
        }

        var integrals = Expr.Add(
            found.Select(part => part.Patch.Sign * part.Patch.Written(show(part.Patch.Element * part.Patch.Flat(part.Field))))
        );
        return Total(field) is { } total ? Expr.Equal(subject, integrals, show(total)) : Expr.Equal(subject, integrals);
    }
}

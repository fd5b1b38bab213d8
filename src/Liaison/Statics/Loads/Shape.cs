using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>A line, a surface or a volume, given by its coordinates from O. Shapes add, and subtract to make holes.</summary>
public sealed class Shape
{
    private readonly IReadOnlyList<Entry> parts;
    private readonly IReadOnlyList<(string Name, string Value)> values;

    private Shape(IReadOnlyList<Entry> parts, IReadOnlyList<(string Name, string Value)> values)
    {
        (this.parts, this.values) = (parts, values);
        (Mechanism, Patches) = Read([]);
    }

    internal Mechanism Mechanism { get; }

    internal List<Patch> Patches { get; }

    private static Place Typed => new(Wording.Of("typed-text"), 1);

    public static Shape operator +(Shape a, Shape b) => new([.. a.parts, .. b.parts], [.. a.values, .. b.values]);

    public static Shape operator -(Shape a, Shape b) => new([.. a.parts, .. b.parts.Select(Removed)], [.. a.values, .. b.values]);

    /// <summary>
    /// From bounds such as <c>x: 0..a, y: 0..b</c>, <c>r: 0..R, theta: 0..pi</c> or <c>r: R, theta: 0..2*pi, psi: 0..pi/2</c>.
    /// A coordinate that is left out is zero; <c>centre: c*x0</c> moves the origin. Any other letter is a positive constant.
    /// </summary>
    public static Shape Of(string bounds) => new([YamlReader.Read("{" + bounds + "}", Wording.Of("typed-text"))], []);

    /// <summary>The same shape, with a value for one of its letters or of its load's.</summary>
    public Shape With(string name, string value) => With((name, value));

    public Shape With(params (string Name, string Value)[] values) => new(parts, [.. this.values, .. values]);

    /// <summary>Its length, its area or its volume.</summary>
    public Answer Size() => Integrals.Of(Mechanism, Patches).Size();

    public Answer Centroid() => Integrals.Of(Mechanism, Patches).Centroid();

    /// <summary>A force for each unit of length, area or volume, such as <c>-q*x/L*y0</c> or <c>-p*er</c>.</summary>
    public SpreadLoad Load(string density) => Loaded([density], patch => RegionReader.Density(patch, density));

    /// <summary>A pressure on a surface, from the side of greater values of its fixed coordinate.</summary>
    public SpreadLoad Pressure(string pressure) => Loaded([pressure], patch => RegionReader.Pressure(patch, pressure, null));

    /// <summary>For a surface that rubs as it turns about z: the friction torque, over the force that presses it.</summary>
    public Answer FrictionTorque(string pressure, string friction = "f")
    {
        var load = Loaded([friction, pressure], patch => -RegionReader.Pressure(patch, pressure, null));
        return new Integrals(load.Mechanism, load.Spread, "O").FrictionTorque(load.Mechanism.Scope.ReadScalar(friction));
    }

    public override string ToString() =>
        string.Join(" ; ", parts.Select(part => string.Join(", ", part.AsPairs().Select(pair => $"{pair.Key.Text}: {pair.Value.Text}"))));

    private static Entry Removed(Entry part) =>
        part with
        {
            Pairs =
            [
                .. part.AsPairs().Where(pair => !pair.Key.IsKey("remove")),
                (new(Typed, "remove"), new(Typed, part.Peek("remove")?.AsBoolean() == true ? "false" : "true")),
            ],
        };

    private SpreadLoad Loaded(string[] texts, Func<Patch, Vector> densityOf)
    {
        var (mechanism, patches) = Read(texts);
        return new(mechanism, new(patches.ConvertAll(patch => (patch, densityOf(patch)))), "O");
    }

    /// <summary>A mechanism that only declares the letters, so that values and units work as they do everywhere.</summary>
    private (Mechanism, List<Patch>) Read(string[] more)
    {
        var texts = parts
            .SelectMany(part => part.AsPairs())
            .Where(pair => !pair.Key.IsKey("remove"))
            .SelectMany(pair => Enumerable.Reverse(RegionReader.Bounds(pair.Value)));
        string[] reserved = [.. RegionReader.Coordinates, .. RegionReader.UnitVectors, "pi", "x0", "y0", "z0"];
        var names = more.Concat(texts)
            .SelectMany(text => Parser.Parse(text, Vocabulary.Open).Names)
            .Select(name => name.Text)
            .Concat(values.Select(value => value.Name))
            .Where(name => !reserved.Contains(Spelling.Key(name)))
            .DistinctBy(Spelling.Key);
        Entry Map(IEnumerable<(string Key, Entry Value)> pairs) =>
            new(Typed, Pairs: [.. pairs.Select(pair => (new Entry(Typed, pair.Key), pair.Value))]);
        var constants = names.Select(name =>
            (name, new Entry(Typed, values.LastOrDefault(value => Spelling.Key(value.Name) == Spelling.Key(name)).Value ?? ""))
        );
        var mechanism = MechanismReader.Read(
            Map([("constants", Map(constants)), ("bodies", Map([("0", Map([("points", new(Typed, "O"))]))]))])
        );
        return (mechanism, RegionReader.Read(new(Typed, Items: parts), mechanism));
    }
}

/// <summary>A load spread over a shape. It shows its reduction to one wrench.</summary>
public sealed class SpreadLoad : IReadable
{
    internal SpreadLoad(Mechanism mechanism, Spread spread, string origin) => (Mechanism, Spread, Origin) = (mechanism, spread, origin);

    internal Mechanism Mechanism { get; }

    internal Spread Spread { get; }

    internal string Origin { get; }

    private Integrals Sums => new(Mechanism, Spread, Origin);

    public Answer Resultant() => Sums.Force(EffortNotations.Resultant);

    /// <summary>At the origin of the coordinates.</summary>
    public Answer Moment() => Sums.Moment(EffortNotations.MomentAt(Origin));

    /// <summary>Where the central axis passes: the line along which one force would do as much.</summary>
    public Answer CentralAxis() => Sums.Centre();

    public string ToMarkdown() => Sums.Reduction().ToMarkdown();

    public override string ToString() => Sums.Reduction().ToString();
}

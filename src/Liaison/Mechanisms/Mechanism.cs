using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>A mechanism as its file describes it, at one pose. Everything else is derived from it.</summary>
public sealed partial class Mechanism
{
    internal Mechanism(Entry source, string name) => (Source, Name) = (source, name);

    public string Name { get; private set; }

    /// <summary>The file as it was read, for the topics that have keys of their own.</summary>
    internal Entry Source { get; }

    /// <summary>The ground axis normal to a planar model; null for a spatial one.</summary>
    internal int? Plane { get; set; }

    internal Vector? PlaneNormal => Plane is { } axis ? Ground.Basis[axis] : null;

    internal IReadOnlyList<Parameter> Constants { get; set; } = [];

    internal IReadOnlyList<Parameter> Variables { get; init; } = [];

    internal IReadOnlyList<Parameter> Inputs { get; init; } = [];

    /// <summary>Those that the file names, or else every variable that is not an input.</summary>
    internal IReadOnlyList<Parameter> Outputs { get; init; } = [];

    internal IReadOnlyList<Body> Bodies { get; init; } = [];

    internal Body Ground => Bodies[0];

    internal IReadOnlyList<Basis> Bases => Scope.Bases;

    /// <summary>Every entry of <c>bases</c>, those that close a loop too.</summary>
    internal IReadOnlyList<Turn> Turns { get; init; } = [];

    internal PointGraph Points { get; init; } = new([], []);

    internal IReadOnlyList<PointLoop> PointLoops { get; init; } = [];

    internal IReadOnlyList<AngularLoop> AngularLoops { get; init; } = [];

    internal IReadOnlyList<VariableRelation> Relations { get; set; } = [];

    internal IReadOnlyList<Joint> Joints { get; init; } = [];

    internal IReadOnlyList<AppliedAction> Actions { get; init; } = [];

    internal IReadOnlyList<Symbol> Unknowns { get; init; } = [];

    internal Vector? Gravity { get; init; }

    internal Scope Scope { get; init; } = new([], []);

    /// <summary>The point of the ground from which positions are measured; null when the file has no point.</summary>
    internal string? Origin =>
        Ground.Points.Concat(Points.Names).OrderBy(point => !Points.Legs.Any(leg => leg.From == point || leg.To == point)).FirstOrDefault();

    /// <summary>The unit that the file uses most for lengths.</summary>
    internal Unit LengthUnit =>
        Constants
            .Concat(Variables)
            .Select(parameter => parameter.Unit)
            .Where(unit => unit.Dimension == Dimension.OfLength)
            .GroupBy(unit => unit.Ratio)
            .MaxBy(same => same.Count())
            ?.First()
        ?? Unit.Metre;

    /// <summary>For each point that vectors join to the origin, the last leg of the way to it; null for the origin.</summary>
    internal Dictionary<string, Leg?> Placings =>
        field ??= Origin is null
            ? []
            : Points
                .Graph.Tree(Origin)
                .ToDictionary(entry => entry.Key, entry => entry.Value is { } crossing ? Points.LegOf(crossing) : null);

    /// <summary>The entry of a point in <see cref="Placings"/>, which it must have.</summary>
    internal Leg? PlacingOf(string point) =>
        Placings.TryGetValue(point, out var leg) ? leg : throw new LiaisonException("points-not-joined", Origin ?? "", Points.Find(point));

    private Dictionary<string, int> Indices =>
        field ??= Constants.Index().Concat(Variables.Index()).ToDictionary(entry => entry.Item.Name, entry => entry.Index);

    /// <summary>A file by its path, or one of the course's mechanisms by its name.</summary>
    public static Mechanism Load(string nameOrPath) => MechanismReader.Read(DataFiles.Read("mechanisms", nameOrPath));

    /// <summary>A mechanism from the text of its file.</summary>
    public static Mechanism Parse(string yaml) => MechanismReader.Read(YamlReader.Read(yaml, Wording.Of("typed-text")));

    /// <summary>The same mechanism as a spatial model, whatever its <c>plane</c>.</summary>
    public Mechanism Spatial() => Copy(copy => copy.Plane = null);

    public override string ToString() => Name;

    /// <summary>The same mechanism as a planar model, normal to a ground axis.</summary>
    internal Mechanism InPlane(int normal) => Plane == normal ? this : Copy(copy => copy.Plane = normal);

    internal Mechanism Named(string name) => Copy(copy => copy.Name = name);

    internal Body FindBody(string name) =>
        Bodies.FirstOrDefault(body => body.Name == name.Trim())
        ?? (
            Bodies.Where(body => string.Equals(body.Title, name.Trim(), StringComparison.OrdinalIgnoreCase)).ToList() is [var titled]
                ? titled
                : null
        )
        ?? throw new LiaisonException("unknown-body", name, Suggestion.For(name, Bodies.Select(body => body.Name)));

    internal Basis FindBasis(string name) => Scope.FindBasis(name);

    /// <summary>A variable under any spelling, with the order of the rate that is named: <c>theta'</c>, <c>θ̇</c>.</summary>
    internal (Parameter Variable, int Order) FindVariable(string name) =>
        TryFindLetter(name) is { IsVariable: true } letter
            ? (ParameterOf(letter), letter.Order)
            : throw new LiaisonException(
                "unknown-variable",
                name,
                Suggestion.For(Spelling.Key(name.TrimEnd('\'')), Variables.Select(variable => variable.Name))
            );

    /// <summary>The constant, unknown, variable or rate that a text names; null when it is anything else.</summary>
    internal Symbol? TryFindLetter(string text) =>
        Attempt.Of(() => Scope.Parse(text) is Algebra.Name { IsVector: false, IsPi: false } name ? Scope.LetterOf(name) : null);

    /// <summary>The declared letters that a formula's value depends on: its own, and those that place its unit vectors.</summary>
    internal Symbol[] LettersOf(Expr formula) =>
        [
            .. formula
                .Names.Where(name => !name.IsPi && Scope.Vocabulary.Find(name.Text) is not null)
                .SelectMany(name =>
                    name.IsVector
                        ? Ground.Basis.PathTo(Scope.DirectionOf(name).Basis).SelectMany(turn => turn.Angle.Symbols)
                        : [Scope.LetterOf(name)]
                )
                .Distinct(),
        ];

    internal Parameter ParameterOf(Symbol letter) => (letter.IsVariable ? Variables : Constants)[IndexOf(letter)];

    /// <summary>A letter's place among the variables, or among the constants.</summary>
    internal int IndexOf(Symbol letter) =>
        Indices.TryGetValue(letter.Name, out var index) ? index : throw new LiaisonException("values-missing", letter);

    internal bool IsInput(Symbol letter) => letter.IsVariable && Inputs.Any(input => input.Name == letter.Name);
}

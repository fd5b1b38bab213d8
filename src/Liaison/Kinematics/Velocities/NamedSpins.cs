using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>
/// Letters for the components of each Ω in its own basis, each defined from those of the basis before. Written out, the acceleration
/// of a six-axis arm has thousands of terms; with these letters it has a few for each link.
/// </summary>
internal sealed class NamedSpins(Mechanism mechanism, Basis seenFrom)
{
    private readonly Dictionary<Basis, Scalar[]> components = new() { [seenFrom] = [0, 0, 0] };
    private readonly OrderedDictionary<string, Scalar> definitions = [];

    public Basis SeenFrom => seenFrom;

    public Vector Spin(Basis basis) => Vector.Of(basis, Components(basis));

    /// <summary>The definitions that a result relies on, then their derivatives if it needs them.</summary>
    public IEnumerable<Step> Explain(Vector result)
    {
        var used = Used(result.Symbols).ToList();
        return used.GroupBy(letter => letter.Order)
            .OrderBy(same => same.Key)
            .Select(same => new Step(
                same.Key == 0 ? new("spin-name-components", Notations.Label(seenFrom.Name)) : new("spin-name-rates"),
                [.. same.OrderBy(letter => definitions.IndexOf(letter.Name)).Select(letter => Expr.Equal(letter, Definition(letter)!))]
            ));
    }

    /// <summary>The formula in the file's own letters, still nested.</summary>
    public Expr WrittenOut(Expr formula)
    {
        var written = new Dictionary<(string, int), Expr>();
        Expr? Of(Expr part) =>
            part is not Name { IsVector: false } name || !definitions.ContainsKey(name.Text) ? null
            : written.TryGetValue((name.Text, name.Order), out var known) ? known
            : written[(name.Text, name.Order)] = Definition(Symbol.Variable(name.Text).Derived(name.Order))!.ToExpr().Replace(Of);
        return formula.Replace(Of);
    }

    public Vector3 Value(Vector vector, Pose pose)
    {
        var values = new Dictionary<Symbol, double>();
        double Of(Symbol letter) =>
            values.TryGetValue(letter, out var known) ? known : values[letter] = Definition(letter)?.Evaluate(Of) ?? pose[letter];
        return vector.Parts.Aggregate(Vector3.Zero, (sum, part) => sum + (part.Amount.Evaluate(Of) * pose.Axis(part.Direction)));
    }

    /// <summary>The file's letters that a result depends on.</summary>
    public IReadOnlyCollection<Symbol> Letters(Vector result) =>
        [
            .. result
                .Letters.Union(Used(result.Symbols).SelectMany(letter => Definition(letter)!.Symbols))
                .Where(letter => !definitions.ContainsKey(letter.Name)),
        ];

    private HashSet<Symbol> Used(IEnumerable<Symbol> letters)
    {
        var (used, waiting) = (new HashSet<Symbol>(), new Stack<Symbol>(letters));
        while (waiting.TryPop(out var letter))
        {
            foreach (var next in Definition(letter) is { } definition && used.Add(letter) ? definition.Symbols : [])
            {
                waiting.Push(next);
            }
        }

        return used;
    }

    private Scalar? Definition(Symbol letter) =>
        definitions.TryGetValue(letter.Name, out var value)
            ? Enumerable.Range(0, letter.Order).Aggregate(value, (rate, _) => rate.Derivative())
            : null;

    private Scalar[] Components(Basis basis)
    {
        if (!components.TryGetValue(basis, out var own))
        {
            var turn = seenFrom.TurnsTo(basis).Last();
            components[basis] = own = [
                .. turn
                    .Reversed.Apply(Components(turn.From))
                    .Select(
                        (carried, axis) => Named(axis == turn.Axis ? carried + turn.Angle.Derivative() : carried, basis.AxisNames[axis])
                    ),
            ];
        }

        return own;
    }

    private Scalar Named(Scalar component, string axis)
    {
        if (component.IsZero || component.AsAtom is not null)
        {
            return component;
        }

        var name = "omega_" + axis;
        while (mechanism.Scope.Vocabulary.Find(name) is not null || definitions.ContainsKey(name))
        {
            name += "0";
        }

        definitions[name] = component;
        return Scalar.Of(Symbol.Variable(name, rank: PrintOrder.NamedSpins + definitions.Count));
    }
}

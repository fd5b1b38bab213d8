using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>
/// What <see cref="Pose"/> is for one pose, for all those of a sweep: swept numbers, seen from the ground. An order
/// of 1 or 2 asks for a derivative. A variable that nothing has solved is fed from outside, with its derivatives.
/// </summary>
internal sealed class SweptPose(Mechanism mechanism)
{
    private const int MostFactors = 8;

    private readonly Dictionary<Symbol, SweptNumber> letters = [];
    private readonly Dictionary<Symbol, SweptVector> rotors = [];
    private readonly Dictionary<string, Scalar> definitions = [];
    private readonly Dictionary<Basis, Scalar> angles = [];
    private readonly Dictionary<(string, int), SweptVector> points = [];

    public Mechanism Mechanism => mechanism;

    public Circuit Circuit { get; } = new();

    public Plane Plane => field ??= Plane.Of(mechanism);

    public void Set(Symbol letter, SweptNumber value) => letters[letter] = value;

    /// <summary>Gives an angle by its cosine and sine.</summary>
    public void Set(Symbol angle, SweptVector rotor) => rotors[angle] = rotor;

    /// <summary>From now on a variable stands for an expression in others.</summary>
    public void Define(Symbol variable, Scalar value)
    {
        foreach (var (name, earlier) in definitions.Where(entry => entry.Value.Holds(variable)).ToList())
        {
            definitions[name] = earlier.Substitute(variable, value);
        }

        definitions[variable.Name] = value;
    }

    /// <summary>The same scalar, without the variables that were defined.</summary>
    public Scalar Resolve(Scalar scalar) =>
        Array.Exists(scalar.Symbols, letter => letter.IsVariable && definitions.ContainsKey(letter.Name))
            ? scalar.Substitute(letter =>
                letter.IsVariable && definitions.TryGetValue(letter.Name, out var value) ? value.Derived(letter.Order) : null
            )
            : scalar;

    /// <summary>From the ground's basis, in the file's variables.</summary>
    public Scalar AngleOf(Basis basis) =>
        angles.TryGetValue(basis, out var angle)
            ? angle
            : angles[basis] = basis.Placing is not { } turn ? 0 : AngleOf(turn.From) + (turn.Axis == Plane.Axis ? turn.Angle : 0);

    public SweptNumber Value(Symbol letter) => Value(Scalar.Of(letter));

    /// <param name="special">Gives some letters a value of the caller's own.</param>
    public SweptNumber Value(Scalar scalar, Func<Symbol, SweptNumber?>? special = null)
    {
        SweptNumber OfAtom(Atom atom) =>
            atom switch
            {
                Symbol letter => special?.Invoke(letter) ?? OfLetter(letter),
                Wave wave => Rotor(wave.Angle, special) is var rotor && wave.IsSine ? rotor.Y : rotor.X,
                Root => SweptNumber.Sqrt(Value(atom.Arguments[0], special)),
                Opaque { Function: "abs" } => SweptNumber.Abs(Value(atom.Arguments[0], special)),
                _ => SweptNumber.Call(
                    atom.Apply,
                    Value(atom.Arguments[0], special),
                    atom.Arguments.Count > 1 ? Value(atom.Arguments[1], special) : 0
                ),
            };

        SweptNumber Power(SweptNumber product, SweptNumber factor, int exponent) =>
            exponent == 0 ? product : Power(product * factor, factor, exponent - 1);
        SweptNumber OfPolynomial(Polynomial polynomial) =>
            SweptNumber.Sum(
                polynomial.Terms.Select(term =>
                    term.Monomial.Powers.Aggregate((SweptNumber)term.Coefficient.ToDouble(), (product, power) =>
                        Power(product, OfAtom(power.Atom), power.Exponent)
                    )
                )
            );

        return scalar.Denominator.Aggregate(OfPolynomial(scalar.Numerator), (value, factor) =>
            Power(value, 1 / OfPolynomial(factor.Base), factor.Exponent)
        );
    }

    /// <summary>The angular velocity of a basis, or at order 2 its angular acceleration.</summary>
    public SweptNumber Spin(Basis basis, int order = 1) => Value(Resolve(AngleOf(basis)).Derived(order));

    /// <summary>The part of a vector that lies in the plane, or its derivative by Bour's formula.</summary>
    public SweptVector Value(Vector vector, int order = 0, Func<Symbol, SweptNumber?>? special = null) =>
        SweptVector.Sum(
            vector
                .Parts.Where(part => part.Direction.Axis != Plane.Axis)
                .Select(part =>
                {
                    var (basis, rotor) = (part.Direction.Basis, Rotor(AngleOf(part.Direction.Basis)));
                    var unit = part.Direction.Axis == Plane.Axes.Across ? rotor : rotor.Left;
                    SweptVector Stretch(int times) => Value(part.Amount.Derived(times), special) * unit;
                    return order switch
                    {
                        0 => Stretch(0),
                        1 => Stretch(1) + (Spin(basis) * Stretch(0).Left),
                        _ => Stretch(2) + (2 * Spin(basis) * Stretch(1).Left) + Swing(Stretch(0), basis),
                    };
                })
        );

    /// <summary>The component of a vector along the plane's normal, or its derivative.</summary>
    public SweptNumber Across(Vector vector, int order = 0, Func<Symbol, SweptNumber?>? special = null) =>
        SweptNumber.Sum(
            vector
                .Parts.Where(part => part.Direction.Axis == Plane.Axis)
                .Select(part => Value((special is null ? Resolve(part.Amount) : part.Amount).Derived(order), special))
        );

    /// <summary>Of the geometric point, from the mechanism's origin; null stands for that origin.</summary>
    public SweptVector Point(string? point, int order = 0)
    {
        if (point is null)
        {
            return default;
        }

        if (!points.TryGetValue((point, order), out var found))
        {
            var leg = mechanism.PlacingOf(point);
            points[(point, order)] = found = leg is null ? default : Point(leg.From, order) + Value(leg.Vector, order);
        }

        return found;
    }

    /// <summary>The velocity or the acceleration of the point of a body that is at this point now.</summary>
    public SweptVector Point(string? point, Body body, int order)
    {
        if (body.IsGround || body.Points.Contains(point))
        {
            return body.IsGround ? default : Point(point, order);
        }

        var own = body.Points.FirstOrDefault(mechanism.Placings.ContainsKey) ?? throw body.Place.Refuse("body-has-no-point", body.Name);
        var arm = Point(point) - Point(own);
        return Point(own, order) + (order == 1 ? Spin(body.Basis) * arm.Left : Swing(arm, body.Basis));
    }

    /// <summary>The second derivative of a vector that is fixed in a basis: tangential, and centripetal.</summary>
    private SweptVector Swing(SweptVector arm, Basis basis) => (Spin(basis, 2) * arm.Left) - (Spin(basis) * Spin(basis) * arm);

    private SweptNumber OfLetter(Symbol letter) =>
        letter switch
        {
            _ when letter.Equals(Symbol.Pi) => Math.PI,
            { IsVariable: false } => Circuit.Parameter(letter),
            _ when letters.TryGetValue(letter, out var value) => value,
            _ when definitions.ContainsKey(letter.Name) => Value(Resolve(Scalar.Of(letter))),
            _ => Circuit.Feed(letter),
        };

    /// <summary>
    /// The cosine and sine of an angle, as a product of those of its variables, so that no solved angle is ever needed itself.
    /// </summary>
    private SweptVector Rotor(Scalar angle, Func<Symbol, SweptNumber?>? special = null)
    {
        static SweptVector Of(SweptNumber value) =>
            value.Node is null
                ? new(Math.Round(Math.Cos(value.Factor), 15), Math.Round(Math.Sin(value.Factor), 15))
                : new(SweptNumber.Cos(value), SweptNumber.Sin(value));

        var (rest, product) = (Resolve(angle), SweptVector.UnitX);
        foreach (var term in rest.Denominator.Length == 0 ? rest.Numerator.Terms : [])
        {
            if (
                term.Monomial.Powers is [(Symbol { IsVariable: true, Order: 0 } variable, 1)]
                && term.Coefficient.ToDouble() is var times
                && double.IsInteger(times)
                && Math.Abs(times) <= MostFactors
            )
            {
                var rotor = rotors.TryGetValue(variable, out var solved) ? solved : Of(OfLetter(variable));
                product = Enumerable
                    .Repeat(times > 0 ? rotor : rotor.Mirrored, (int)Math.Abs(times))
                    .Aggregate(product, (all, one) => all.Turned(one));
                rest -= Scalar.Of(Polynomial.Of(term));
            }
        }

        return product.Turned(Of(Value(rest, special)));
    }
}

using Fractions;

namespace Liaison.Algebra;

/// <summary>Anything that can stand in a line of a derivation.</summary>
internal interface IFormula
{
    Expr ToExpr();
}

/// <summary>How tightly an expression holds together, which decides its brackets.</summary>
internal enum Binding
{
    Relation,
    Sum,
    Negation,
    Infix,
    Product,
    Power,
    Atom,
}

/// <summary>
/// A formula as it is written. The parser gives one and the printers take one. Its operators only drop zeros and ones
/// and move signs outward, so it can hold the unsimplified line of a derivation.
/// </summary>
internal abstract class Expr : IFormula
{
    public abstract Binding Binding { get; }

    public abstract IReadOnlyList<Expr> Children { get; }

    /// <summary>About how many signs it takes to write: the measure by which one form is preferred to another.</summary>
    public int Size =>
        field > 0 ? field : field = (int)Math.Min(int.MaxValue / 4, Math.Max(1, OwnSize + Children.Sum(child => (long)child.Size)));

    public bool IsZero => this is Number { Value.IsZero: true };

    public bool IsOne => this is Number number && number.Value == Fraction.One;

    public IEnumerable<Name> Names => this is Name name ? [name] : Children.SelectMany(child => child.Names);

    protected virtual int OwnSize => 1;

    public static implicit operator Expr(int value) => value < 0 ? new Negation(new Number(-value)) : new Number(value);

    public static implicit operator Expr(Scalar value) => value.ToExpr();

    public static Expr operator +(Expr a, Expr b) => Add([a, b]);

    public static Expr operator -(Expr a, Expr b) => Add([a, b is Sum ? new Negation(b) : -b]);

    public static Expr operator -(Expr a) =>
        a.IsZero ? a
        : a is Negation negation ? negation.Operand
        : new Negation(a);

    public static Expr operator *(Expr a, Expr b) =>
        (a, b) switch
        {
            _ when a.IsZero || b.IsOne => a,
            _ when b.IsZero || a.IsOne => b,
            (Negation left, _) => -(left.Operand * b),
            (_, Negation right) => -(a * right.Operand),
            _ => new Product([.. a is Product ? a.Children : [a], .. b is Product ? b.Children : [b]]),
        };

    public static Expr operator /(Expr a, Expr b) =>
        (a, b) switch
        {
            _ when b.IsOne || a.IsZero => a,
            (Negation left, _) => -(left.Operand / b),
            (_, Negation right) => -(a / right.Operand),
            _ => new Quotient(a, b),
        };

    public static Expr Add(IEnumerable<Expr> terms) =>
        terms.SelectMany(term => term is Sum ? term.Children : [term]).Where(term => !term.IsZero).ToArray() switch
        {
            [] => 0,
            [var only] => only,
            var all => new Sum(all),
        };

    /// <summary><c>a = b = c</c>. A side that would only repeat the one before is left out.</summary>
    public static Expr Equal(params IFormula[] sides)
    {
        var all = Array.ConvertAll(sides, side => side.ToExpr());
        var kept = all.Where((side, i) => i == 0 || side.ToString() != all[i - 1].ToString()).ToArray();
        return new Relation(kept.Length > 1 ? kept : [all[0], all[^1]], "=");
    }

    /// <summary>A measured value, to some significant digits.</summary>
    public static Expr Approximately(double value, Unit? unit = null, int digits = 4)
    {
        Expr size = double.IsFinite(value)
            ? new Number(Rationals.Parse(Wording.Digits(Math.Abs(value), digits)), isDecimal: true)
            : new Notation("∞", @"\infty");
        size = unit is null or { Symbol: "" } ? size : new Measure(size, unit);
        return value < 0 ? new Negation(size) : size;
    }

    public Expr Pow(int exponent) => exponent == 1 ? this : new Power(this, exponent);

    /// <summary>The same node over other children.</summary>
    public abstract Expr With(Expr[] children);

    /// <summary>Replaces each part for which a replacement is given, outermost first.</summary>
    public Expr Replace(Func<Expr, Expr?> replacement)
    {
        if (replacement(this) is { } replaced)
        {
            return replaced;
        }

        var children = Children.Select(child => child.Replace(replacement)).ToArray();
        return children.SequenceEqual(Children)
            ? this
            : this switch
            {
                Sum => Add(children),
                Negation => -children[0],
                Product => children.Aggregate((product, factor) => product * factor),
                Quotient => children[0] / children[1],
                _ => With(children),
            };
    }

    /// <summary>The value of a scalar formula; not finite outside its domain.</summary>
    public double Evaluate(Func<Name, double> valueOf) =>
        this switch
        {
            Number number => number.Value.ToDouble(),
            Name { IsPi: true } => Math.PI,
            Name name => valueOf(name),
            Measure measure => measure.Children[0].Evaluate(valueOf) * measure.Unit.Factor,
            Sum => Children.Sum(term => term.Evaluate(valueOf)),
            Negation => -Children[0].Evaluate(valueOf),
            Product or Infix => Children.Aggregate(1.0, (product, factor) => product * factor.Evaluate(valueOf)),
            Quotient => Children[0].Evaluate(valueOf) / Children[1].Evaluate(valueOf),
            Power => Math.Pow(Children[0].Evaluate(valueOf), Children[1].Evaluate(valueOf)),
            Call call => Functions.Apply(
                call.Function,
                Children[0].Evaluate(valueOf),
                Children.Count > 1 ? Children[1].Evaluate(valueOf) : 0
            ),
            Notation => valueOf(new Name(ToString())),
            _ => throw new LiaisonException("not-a-scalar", this),
        };

    /// <summary>The normal form of a scalar formula.</summary>
    public Scalar ToScalar(Func<Name, Scalar> valueOf) =>
        this switch
        {
            Number number => Scalar.Of(number.Value),
            Name { IsPi: true } => Scalar.Pi,
            Name name => valueOf(name),
            Measure measure => measure.Children[0].ToScalar(valueOf) * measure.Unit.Exact,
            Sum => Scalar.Sum(Children.Select(term => term.ToScalar(valueOf))),
            Negation => -Children[0].ToScalar(valueOf),
            Product or Infix => Children.Aggregate((Scalar)1, (product, factor) => product * factor.ToScalar(valueOf)),
            Quotient => Children[0].ToScalar(valueOf) / Children[1].ToScalar(valueOf),
            Power => Functions.Apply("pow", Children[0].ToScalar(valueOf), Children[1].ToScalar(valueOf)),
            Call call => Functions.Apply(call.Function, [.. Children.Select(argument => argument.ToScalar(valueOf))]),
            _ => throw new LiaisonException("not-a-scalar", this),
        };

    public Expr ToExpr() => this;

    public string ToText(Language language) => new TextPrinter(language).Print(this);

    public string ToLatex(Language language = Language.English) => new LatexPrinter(language).Print(this);

    /// <summary>Plain text that the parser reads back, with every <c>*</c> written.</summary>
    public override string ToString() => ToText(Language.English);
}

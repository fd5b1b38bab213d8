namespace Liaison.Algebra;

/// <summary>A letter: a constant, or a function of time with its order of derivation.</summary>
internal sealed class Symbol : Atom, IFormula
{
    public static readonly Symbol Pi = Constant("pi", sign: 1, rank: PrintOrder.Pi);

    private Symbol(string name, bool isVariable, int order, int sign, int rank, Expr? shown)
        : base(isVariable ? $"{(order == 0 ? 'b' : 'c')}{name}{new string('\'', order)}" : "a" + name) =>
        (Name, IsVariable, Order, Sign, Rank, Shown) = (name, isVariable, order, sign, rank, shown);

    /// <summary>The name as its author spelt it, without primes.</summary>
    public string Name { get; }

    public bool IsVariable { get; }

    public int Order { get; }

    /// <summary>Where the letter stands in a printed product or sum: lower first. It takes no part in equality.</summary>
    public int Rank { get; }

    public override int Sign { get; }

    public Symbol Rate => field ??= new Symbol(Name, IsVariable, Order + 1, 0, Rank, null);

    public override IReadOnlyList<Scalar> Arguments => [];

    public override IEnumerable<Symbol> Symbols => Equals(Pi) ? [] : [this];

    private Expr? Shown { get; }

    /// <param name="shown">How it is printed, when its name is not enough.</param>
    public static Symbol Constant(string name, int sign = 0, int rank = 0, Expr? shown = null) => new(name, false, 0, sign, rank, shown);

    public static Symbol Variable(string name, int rank = 0) => new(name, true, 0, 0, rank, null);

    public Symbol Derived(int times) => times == 0 ? this : Rate.Derived(times - 1);

    public override double Apply(double first, double second) => throw new InvalidOperationException("A letter has no arguments.");

    public override Scalar Rebuild(Scalar[] arguments) => Scalar.Of(this);

    public override Scalar Differentiate(Scalar[] rates) => IsVariable ? Scalar.Of(Rate) : 0;

    public Expr ToExpr() => Shown ?? new Name(Name, Order);

    public override string ToString() => Name + new string('\'', Order);
}

using Fractions;

namespace Liaison.Algebra;

/// <summary>A number that is not negative: whole, or written with decimals.</summary>
internal sealed class Number(Fraction value, bool isDecimal = false) : Node(Binding.Atom)
{
    public Fraction Value => value;

    public bool IsDecimal => isDecimal;

    public override Expr With(Expr[] children) => this;
}

/// <summary>A letter, with the order of its time derivative; or a unit vector.</summary>
internal sealed class Name(string text, int order = 0, bool isVector = false) : Node(Binding.Atom)
{
    public string Text => text;

    public int Order => order;

    public bool IsVector => isVector;

    public bool IsPi => text == "pi";

    public override Expr With(Expr[] children) => this;
}

internal sealed class Measure(Expr amount, Unit unit) : Node(Binding.Product, amount)
{
    public Unit Unit => unit;

    public override Expr With(Expr[] children) => new Measure(children[0], unit);
}

/// <summary>Terms that are added. One that is subtracted is a <see cref="Negation"/>.</summary>
internal sealed class Sum(Expr[] terms) : Node(Binding.Sum, terms)
{
    protected override int OwnSize => Children.Skip(1).Count(term => term is not Negation);

    public override Expr With(Expr[] children) => new Sum(children);
}

internal sealed class Negation(Expr operand) : Node(Binding.Negation, operand)
{
    public Expr Operand => Children[0];

    protected override int OwnSize => Operand is Sum ? 2 : 1;

    public override Expr With(Expr[] children) => new Negation(children[0]);
}

internal sealed class Product(Expr[] factors) : Node(Binding.Product, factors)
{
    protected override int OwnSize => Children.Count(factor => factor is Sum);

    public override Expr With(Expr[] children) => new Product(children);
}

internal sealed class Quotient(Expr above, Expr below) : Node(Binding.Product, above, below)
{
    public override Expr With(Expr[] children) => new Quotient(children[0], children[1]);
}

internal sealed class Power(Expr value, Expr exponent) : Node(Binding.Power, value, exponent)
{
    protected override int OwnSize => Children[0] is Sum ? 1 : 0;

    public override Expr With(Expr[] children) => new Power(children[0], children[1]);
}

internal sealed class Call(string function, params Expr[] arguments) : Node(Binding.Atom, arguments)
{
    public string Function => function;

    public override Expr With(Expr[] children) => new Call(function, children);
}

/// <summary>A product of vectors: <c>∧</c> or <c>·</c>. Between scalars it is the ordinary one.</summary>
internal sealed class Infix(char sign, Expr left, Expr right) : Node(Binding.Infix, left, right)
{
    public const char Cross = '∧';
    public const char Dot = '·';

    public char Sign => sign;

    public override Expr With(Expr[] children) => new Infix(sign, children[0], children[1]);
}

/// <summary>Sides joined by one of <c>= ≈ ≠ ≤ ≥ &lt; &gt; ⇒ ⇔</c>.</summary>
internal sealed class Relation(Expr[] sides, string sign) : Node(Binding.Relation, sides)
{
    public string Sign => sign;

    public override Expr With(Expr[] children) => new Relation(children, sign);
}

/// <summary>Any other notation, given in text and in LaTeX, where <c>#0</c>, <c>#1</c> stand for its arguments.</summary>
internal class Notation(string text, string latex, Binding binding, params Expr[] arguments) : Node(binding, arguments)
{
    public Notation(string text, string latex, params Expr[] arguments)
        : this(text, latex, Binding.Atom, arguments) { }

    public string Text => text;

    public string Latex => latex;

    public override Expr With(Expr[] children) => new Notation(text, latex, Binding, children);
}

/// <summary>What a formula calls by a name of its own, such as <c>AB</c> or <c>V(C,2/0)</c>, with what that name means.</summary>
internal sealed class NamedPart<TMeaning>(TMeaning meaning, string typed) : Notation("#0", "#0", Binding.Atom, Notations.Label(typed))
{
    public TMeaning Meaning => meaning;

    public override Expr With(Expr[] children) => this;
}

/// <summary>Words inside a formula, such as a body's name, in the language of the moment.</summary>
internal sealed class Words(Phrase phrase) : Node(Binding.Atom)
{
    public Phrase Phrase => phrase;

    public override Expr With(Expr[] children) => this;
}

internal abstract class Node(Binding binding, params Expr[] children) : Expr
{
    public override Binding Binding => binding;

    public override IReadOnlyList<Expr> Children => children;
}

using System.Text.RegularExpressions;

namespace Liaison.Algebra;

/// <summary>Reads an expression into its tree. Nothing is computed, and nothing is compiled.</summary>
internal sealed partial class Parser
{
    public const int LongestText = 2000;
    public const int DeepestNesting = 40;

    private const int HighestRate = 4;

    private readonly string source;
    private readonly Vocabulary vocabulary;
    private readonly List<Token> tokens;
    private int next;
    private int depth;
    private int openBars;

    private Parser(string text, Vocabulary vocabulary)
    {
        if (text.Length > LongestText)
        {
            throw new LiaisonException("text-too-long", LongestText) { Column = LongestText };
        }

        // The time in theta(t) is blanked rather than cut, so that places do not move.
        var timeless = vocabulary.Find("t") is not null ? text : OfTime().Replace(text, match =>
            Functions.Find(match.Groups[1].Value) is null ? new string(' ', match.Length) : match.Value);
        (source, this.vocabulary) = (text, vocabulary);
        tokens = [.. new Lexer(timeless, vocabulary).Read(), new(text.Length, text.Length, '$')];
    }

    private Token Ahead => tokens[next];

    public static Expr Parse(string text, Vocabulary vocabulary)
    {
        var parser = new Parser(text, vocabulary);
        return parser.Whole(parser.Sum());
    }

    /// <summary>The sides of <c>a = b</c>; one side when there is no equals sign.</summary>
    public static Expr[] ParseSides(string text, Vocabulary vocabulary)
    {
        var parser = new Parser(text, vocabulary);
        var sides = new List<Expr> { parser.Sum() };
        while (parser.Take('='))
        {
            sides.Add(parser.Sum());
        }

        return parser.Whole(sides.ToArray());
    }

    public static LiaisonException Refuse(string text, int column, Phrase cause) =>
        new("in-expression", text[..column] + "▸" + text[column..], cause) { Column = column };

    [GeneratedRegex(@"(?<=([\p{L}\p{M}\p{N}_']+))\( *t *\)")]
    private static partial Regex OfTime();

    private T Whole<T>(T read) => Ahead.Sign == '$' ? read : throw Fault(Ahead.Sign == ')' ? new("bracket-not-opened") : Unexpected());

    private LiaisonException Fault(Phrase cause) => Refuse(source, Ahead.Start, cause);

    private Phrase Unexpected() => Ahead.Sign == '$' ? new("ends-early") : new("unexpected-sign", source[Ahead.Start..Ahead.End]);

    private bool Take(char sign)
    {
        var found = Ahead.Sign == sign;
        next += found ? 1 : 0;
        return found;
    }

    private Expr Nested(Func<Expr> read)
    {
        if (++depth > DeepestNesting)
        {
            throw Fault(new("nested-too-deep", DeepestNesting));
        }

        var inner = read();
        depth--;
        return inner;
    }

    private Expr Sum()
    {
        var terms = new List<Expr>();
        do
        {
            var negative = Take('-');
            _ = negative || Take('+');
            var term = Cross();
            terms.Add(negative ? new Negation(term) : term);
        }
        while (Ahead.Sign is '+' or '-');

        return terms is [var only] ? only : new Sum([.. terms]);
    }

    private Expr Cross()
    {
        var left = Product();
        return Take(Infix.Cross) ? Nested(() => Regroup(left, Cross())) : left;

        // a ∧ b ∧ c reads from the left.
        static Expr Regroup(Expr first, Expr rest) => rest is Infix { Sign: Infix.Cross } chain
            ? new Infix(Infix.Cross, Regroup(first, chain.Children[0]), chain.Children[1])
            : new Infix(Infix.Cross, first, rest);
    }

    private Expr Product()
    {
        var factors = new List<Expr> { Signed() };
        Expr Gathered() => factors is [var only] ? only : new Product([.. factors]);
        while (true)
        {
            if (Take('/'))
            {
                factors = [new Quotient(Gathered(), Divisor())];
            }
            else if (Take('*') || StartsOperand())
            {
                factors.Add(Signed());
            }
            else
            {
                return Gathered();
            }
        }
    }

    private bool StartsOperand() => Ahead switch
    {
        { Value: Number or Measure } when tokens[next - 1].Value is Number => throw Fault(new("two-numbers")),
        { Sign: '|' } => openBars == 0,
        _ => Ahead.Value is not null || Ahead.Function is not null || Ahead.Sign == '(',
    };

    /// <summary>Letters that touch a divisor divide too: <c>a/2L</c> is a/(2 L), while <c>a/2 L</c> is (a/2) L.</summary>
    private Expr Divisor()
    {
        var factors = new List<Expr> { Signed() };
        while (Ahead.Value is Name { IsVector: false } && Ahead.Start == tokens[next - 1].End && tokens[next - 1].Sign != ')')
        {
            factors.Add(Raised());
        }

        return factors is [var only] ? only : new Product([.. factors]);
    }

    private Expr Signed() => Take('-') ? new Negation(Nested(Signed)) : Take('+') ? Nested(Signed) : Raised();

    private Expr Raised()
    {
        var value = Primary();
        value = Take('°') ? new Measure(value, Unit.Degree) : value;
        return Take('^') ? new Power(value, Nested(Signed)) : value;
    }

    private Expr Primary()
    {
        var token = Ahead;
        if (token.Value is null && token.Function is null && token.Sign is not ('(' or '|'))
        {
            throw Fault(Unexpected());
        }

        next++;
        return token switch
        {
            { Value: Name name } => Primed(name),
            { Value: { } number } => number,
            { Function: { } function } => Nested(() => Applied(function)),
            { Sign: '|' } => Nested(Barred),
            _ => Nested(() => Closed(Sum())),
        };
    }

    private Name Primed(Name name)
    {
        var order = name.Order;
        for (; Ahead.Sign is '\'' or '"'; next++)
        {
            order += Ahead.Sign == '"' ? 2 : 1;
            if (!vocabulary.IsVariable(name) || order > HighestRate)
            {
                throw Fault(order > HighestRate ? Unexpected() : new("no-rate", name.Text));
            }
        }

        return order == name.Order ? name : new Name(name.Text, order);
    }

    /// <summary>A bracketed cross product is wrapped, so that it is not regrouped with its neighbours.</summary>
    private Expr Closed(Expr inner) => !Take(')') ? throw Fault(Ahead.Sign == '$' ? new("bracket-not-closed") : Unexpected())
        : inner is Infix ? new Product([inner]) : inner;

    private Call Barred()
    {
        openBars++;
        var inner = Sum();
        openBars--;
        return Take('|') ? new Call("abs", inner) : throw Fault(new("bracket-not-closed"));
    }

    /// <summary><c>sin(x)</c>, <c>sin x</c>, <c>sin 2x</c>, <c>sin² x</c>, <c>sin⁻¹ x</c>.</summary>
    private Expr Applied(string function)
    {
        var exponent = !Take('^') ? null : Take('-') ? new Negation(Primary()) : Primary();
        if (exponent is Negation { Operand.IsOne: true } && function is "sin" or "cos" or "tan")
        {
            (function, exponent) = ("a" + function, null);
        }

        var arguments = new List<Expr>();
        var start = Ahead.Start;
        if (Take('('))
        {
            do
            {
                arguments.Add(Sum());
            }
            while (Take(','));

            Closed(arguments[^1]);
        }
        else
        {
            var first = Signed();
            arguments.Add(first is Number && function != "sqrt" && Ahead.Value is Name { IsVector: false } ? new Product([first, Raised()]) : first);
        }

        var call = arguments.Count == Functions.Arity(function)
            ? new Call(function, [.. arguments])
            : throw Refuse(source, start, new("argument-count", function, Functions.Arity(function)));
        return exponent is null ? call : new Power(call, exponent);
    }
}

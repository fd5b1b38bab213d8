using System.Text;
using System.Text.RegularExpressions;

namespace Liaison.Algebra;

/// <summary>Reads an expression into its tree. Nothing is computed, and nothing is compiled.</summary>
internal sealed partial class Parser
{
    public const int LongestText = 2000;
    public const int DeepestNesting = 40;

    private const int HighestRate = 4;
    private const int ShownAround = 60;

    private readonly Transcript source;
    private readonly Vocabulary vocabulary;
    private readonly List<Token> tokens;
    private int next;
    private int depth;
    private int openBars;

    private Parser(Transcript text, Vocabulary vocabulary)
    {
        // With a letter named t, only a variable's (t) is the time.
        bool IsOfTime(string word) =>
            vocabulary.Find("t") is null
                ? Functions.Find(word) is null
                : vocabulary.Find(word.TrimEnd('\'')) is { } name && vocabulary.IsVariable(name);
        source = text.Replace(OfTime(), match => IsOfTime(match.Groups[1].Value) ? " " : match.Value);
        this.vocabulary = vocabulary;
        tokens = [.. new Lexer(source, vocabulary).Read(), new(source.Text.Length, source.Text.Length, '$')];
    }

    private Token Ahead => tokens[next];

    public static Expr Parse(string text, Vocabulary vocabulary) => Parse(Transcript.Of(text), vocabulary);

    public static Expr Parse(Transcript text, Vocabulary vocabulary)
    {
        var parser = new Parser(text, vocabulary);
        return parser.Whole(parser.Sum());
    }

    /// <summary>The sides of <c>a = b</c>; one side when there is no equals sign.</summary>
    public static Expr[] ParseSides(string text, Vocabulary vocabulary)
    {
        var parser = new Parser(Transcript.Of(text), vocabulary);
        var sides = new List<Expr> { parser.Sum() };
        while (parser.Take('='))
        {
            sides.Add(parser.Sum());
        }

        return parser.Whole(sides.ToArray());
    }

    /// <summary>A refusal that marks a place in a text as it was typed.</summary>
    public static LiaisonException Refuse(string text, int column, Phrase cause)
    {
        var (from, to) = (Math.Max(0, column - ShownAround), Math.Min(text.Length, column + ShownAround));
        var shown = $"{(from > 0 ? "…" : "")}{text[from..column]}▸{text[column..to]}{(to < text.Length ? "…" : "")}";
        return new(
            "in-expression",
            string.Concat(shown.EnumerateRunes().Select(rune => Rune.IsControl(rune) ? " " : rune.ToString())),
            cause
        )
        {
            Column = column,
        };
    }

    [GeneratedRegex(@"(?<=([\p{L}\p{M}\p{N}_']+)) *\( *t *\)")]
    private static partial Regex OfTime();

    private T Whole<T>(T read) => Ahead.Sign == '$' ? read : throw Fault(Ahead.Sign == ')' ? new("bracket-not-opened") : Unexpected());

    private LiaisonException Fault(Phrase cause) => source.Refuse(Ahead.Start, cause);

    private Phrase Unexpected() => Ahead.Sign == '$' ? new("ends-early") : new("unexpected-sign", source.Text[Ahead.Start..Ahead.End]);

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
        } while (Ahead.Sign is '+' or '-');

        return terms is [var only] ? only : new Sum([.. terms]);
    }

    private Expr Cross()
    {
        var left = Product();
        return Take(Infix.Cross) ? Nested(() => Regroup(left, Cross())) : left;

        // a ∧ b ∧ c reads from the left.
        static Expr Regroup(Expr first, Expr rest) =>
            rest is Infix { Sign: Infix.Cross } chain
                ? new Infix(Infix.Cross, Regroup(first, chain.Children[0]), chain.Children[1])
                : Joined(first, rest);

        // Between numbers, × is the ordinary product.
        static Expr Joined(Expr first, Expr second) =>
            first.Names.Any() || second.Names.Any() || first is Notation || second is Notation
                ? new Infix(Infix.Cross, first, second)
                : new Product([first, second]);
    }

    private Expr Product()
    {
        var factors = new List<Expr> { Signed() };
        Expr Gathered() => factors is [var only] ? only : new Product([.. factors]);
        for (var bars = 0; ;)
        {
            if (Take('/'))
            {
                factors =
                    ++bars + depth <= DeepestNesting
                        ? [new Quotient(Gathered(), Divisor())]
                        : throw Fault(new("nested-too-deep", DeepestNesting));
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

    private bool StartsOperand() =>
        Ahead switch
        {
            { Value: Number or Measure } when tokens[next - 1] is { Value: Number or Measure } or { Sign: '°' } => throw Fault(
                new("two-numbers")
            ),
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

    private Expr Signed() =>
        Take('-') ? new Negation(Nested(Signed))
        : Take('+') ? Nested(Signed)
        : Raised();

    private Expr Raised()
    {
        var value = Primary();
        value = Take('°') ? new Measure(value, Unit.Degree) : value;

        // On a keyboard with no ∧, the ^ after a vector stands for it.
        if (
            Ahead.Sign == '^'
            && value is not Call
            && (value is Notation || value.Names.Any(name => name.IsVector))
            && !IsExponent(next + 1)
        )
        {
            tokens[next] = Ahead with { Sign = Infix.Cross };
        }

        return Take('^') ? new Power(value, Nested(Signed)) : value;
    }

    private bool IsExponent(int at) =>
        tokens[at].Sign == '('
            ? tokens.Skip(at).TakeWhile(token => token.Sign != ')').All(token => token.Value is null or Number)
            : tokens[tokens[at].Sign == '-' ? at + 1 : at].Value is Number;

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
            _ => PrimedSum(Nested(Bracketed)),
        };
    }

    /// <summary>What stands in brackets: a formula, or the components of a vector.</summary>
    private Expr Bracketed()
    {
        List<Expr> items = [Sum()];
        var comma = Ahead;
        while (vocabulary.Column is not null && Take(','))
        {
            items.Add(Sum());
        }

        return Closed(
            items is [var only] ? only : vocabulary.Column!(items) ?? throw source.Refuse(comma.Start, new("unexpected-sign", ","))
        );
    }

    /// <summary><c>(φ − θ)'</c> is φ' − θ'. Any other bracket is for the reader to differentiate.</summary>
    private Expr PrimedSum(Expr inner)
    {
        bool IsOfVariables(Expr part) =>
            part is Name name
                ? !name.IsVector && !name.IsPi && vocabulary.IsVariable(name) && name.Order < 2
                : part is Algebra.Sum or Negation && part.Children.All(IsOfVariables);
        return Ahead.Sign == '\'' && IsOfVariables(inner) && Take('\'')
            ? PrimedSum(inner.Replace(part => part is Name name ? new Name(name.Text, name.Order + 1) : null))
            : inner;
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
    private Expr Closed(Expr inner)
    {
        if (!Take(')'))
        {
            throw Fault(Ahead.Sign == '$' ? new("bracket-not-closed") : Unexpected());
        }

        return inner is Infix ? new Product([inner]) : inner;
    }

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
        var exponent =
            !Take('^') ? null
            : Take('-') ? new Negation(Primary())
            : Primary();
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
            } while (Take(','));

            Closed(arguments[^1]);
        }
        else
        {
            arguments.Add(function is "sin" or "cos" or "tan" or "cot" or "sec" or "csc" ? BareAngle() : Signed());
        }

        var arity = function is "pow" or "hypot" ? 2 : Functions.Arity(function);
        Expr call = function switch
        {
            _ when arguments.Count != arity => throw source.Refuse(start, new("argument-count", function, arity)),
            "pow" => new Power(arguments[0], arguments[1]),
            "hypot" => new Call("sqrt", arguments[0].Pow(2) + arguments[1].Pow(2)),
            "sec" or "csc" => new Quotient(1, new Call(function == "sec" ? "cos" : "sin", arguments[0])),
            _ => new Call(function, [.. arguments]),
        };
        return exponent is null ? call : new Power(call, exponent);
    }

    /// <summary>An angle with no brackets. Nobody means cos(θ²) by <c>cos θ²</c>, nor cos(π)/6 by <c>cos π/6</c>.</summary>
    private Expr BareAngle()
    {
        if (Take('-'))
        {
            return new Negation(Nested(BareAngle));
        }

        var angle = Primary();
        angle =
            Take('°') ? new Measure(angle, Unit.Degree)
            : angle is Number && Ahead is { Value: Name { IsVector: false } } or { Sign: '(' } ? new Product([angle, Primary()])
            : angle;
        return angle.Names.Any(name => name.IsPi) && Ahead.Sign == '/' && tokens[next + 1].Value is Number && Take('/')
            ? new Quotient(angle, Primary())
            : angle;
    }
}

using CsCheck;
using Liaison.Algebra;

namespace Liaison.Tests.Algebra;

public class AlgebraLawTests
{
    private static readonly Dictionary<string, double> Point = new()
    {
        ["a"] = 1.3,
        ["b"] = 2.9,
        ["u"] = 0.7,
        ["v"] = -1.1,
        ["u'"] = 0.4,
    };

    [Fact]
    public void Ring_laws_hold()
    {
        var scalars = Expressions.Any.Select(Expressions.Read);
        foreach (var (x, y, z) in Gen.Select(scalars, scalars, scalars).Seeded(60))
        {
            Assert.Equal(x + y, y + x);
            Assert.Equal(x * y, y * x);
            Assert.Equal((x + y) + z, x + (y + z));
            Assert.Equal(x * (y + z), (x * y) + (x * z));
            Assert.Equal(y.IsZero ? 0 : x, y.IsZero ? x * y : x * y / y);
        }
    }

    [Fact]
    public void The_product_rule_holds()
    {
        var scalars = Expressions.Any.Select(Expressions.Read);
        foreach (var (x, y) in Gen.Select(scalars, scalars).Seeded(50, 2))
        {
            Assert.Equal((x.Derivative() * y) + (x * y.Derivative()), (x * y).Derivative());
        }
    }

    [Fact]
    public void What_is_printed_reads_back()
    {
        foreach (var scalar in Expressions.Any.Select(Expressions.Read).Seeded(400, 3))
        {
            Assert.Equal(scalar, Expressions.Read(scalar.ToString()));
            Assert.Equal(scalar, Expressions.Read(scalar.ToExpr().ToText(Language.French)));
        }
    }

    [Fact]
    public void The_normal_form_has_the_value_of_what_was_typed()
    {
        foreach (var text in Expressions.Any.Seeded(400, 4))
        {
            var typed = Parser.Parse(text, Vocabulary.Open).Evaluate(name => Point[name.ToString()]);
            var scalar = Expressions.Read(text);
            var tape = new Tape(scalar.Symbols, [scalar]);
            Assert.Equal(typed, scalar.Evaluate(letter => Point[letter.ToString()]), 1e-8 * (1 + Math.Abs(typed)));
            Assert.Equal(
                typed,
                tape.Evaluate([.. scalar.Symbols.Select(letter => Point[letter.ToString()])])[0],
                1e-8 * (1 + Math.Abs(typed))
            );
        }
    }

    [Fact]
    public void A_linear_system_gives_its_solution_its_rank_and_its_conditions()
    {
        Symbol[] unknowns = [Symbol.Constant("X"), Symbol.Constant("Y"), Symbol.Constant("Z")];
        string[] equations = ["X*cos(p) + Y*cos(q) - F", "X*sin(p) + Y*sin(q)", "2*X*sin(p) + 2*Y*sin(q) - G"];
        var system = new LinearSystem(equations.Select(text => Scalar.Parse(text)), unknowns);
        Assert.Equal(2, system.Rank);
        Assert.Equal([unknowns[2]], system.Free);
        Assert.Equal("F*sin(q)/sin(q - p)", system[unknowns[0]].ToString());
        Assert.Equal([Scalar.Parse("-G")], system.Conditions);
    }

    [Theory]
    [InlineData("9^9^9^9")]
    [InlineData("(a+b+c)^999")]
    [InlineData("(a+b+c+d+f+g+h)^60")]
    [InlineData("((a^60)^60)^60")]
    [InlineData("1/(x - x)")]
    public void Explosive_expressions_are_refused(string text) => Assert.ThrowsAny<LiaisonException>(() => Scalar.Parse(text));
}

using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Kinematics;

public class BoundedWorkTests
{
    [Fact]
    public void Past_the_bound_a_law_is_given_in_numbers_and_says_so()
    {
        const string Law = "s = sqrt(2 + sin(t)*sqrt(2 + cos(t)*sqrt(3 + sin(2*t + a))))/(3 + cos(3*t + b))";
        static double S(double t) =>
            Math.Sqrt(2 + (Math.Sin(t) * Math.Sqrt(2 + (Math.Cos(t) * Math.Sqrt(3 + Math.Sin((2 * t) + 0.7))))))
            / (3 + Math.Cos((3 * t) + 2));
        var answer = Relations.Of("a: 0.7, b: 2", "t: 2, s: 0.6", "t", Law).At("t = 1.9; t' = 1").Ask("s''");
        Assert.Null(answer.Formula);
        Assert.Equal((S(1.9001) - (2 * S(1.9)) + S(1.8999)) / 1e-8, (double)answer.Value!, 1e-5);
        Assert.Single(answer.Notes, note => note.Key == "work-bounded");
    }

    [Fact]
    public void Past_the_bound_a_norm_is_that_of_the_vector()
    {
        var arm = Arm(12);
        var answer = arm.Ask("|Gamma(A12,12/0)|");
        Assert.Equal(((Vector3)arm.Ask("Gamma(A12,12/0)").Value!).Length, (double)answer.Value!, 1e-9);
        Assert.Contains("in numbers only", answer.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("V(A3,3/0)")]
    [InlineData("V(A3,3/1) in 2")]
    [InlineData("V(A3,2/1)")]
    [InlineData("Gamma(A3,3/1)")]
    [InlineData("Gamma(A3,1/2)")]
    [InlineData("Gamma(A3/1)")]
    [InlineData("Omega(3/1)")]
    [InlineData("A1A3")]
    [InlineData("Omega(2/0) ^ A0A3 + q1'*L*x2")]
    public void The_numbers_alone_agree_with_the_letters(string question)
    {
        var arm = Arm(3);
        var (letters, numbers) = (
            (Vector3)arm.Ask(question).Value!,
            (Vector3)new QuestionParser(arm).Parse(question).FromPose(arm)!.Value!
        );
        Assert.Equal(0, (letters - numbers).Length, 1e-10);
    }

    [Fact]
    public void Attempts_that_overspend_share_one_budget()
    {
        var spent = Work.Bounded(() => Enumerable.Range(0, 50).Sum(_ => SpendAll()));
        Assert.InRange(spent, Work.Allowance, 2 * Work.Allowance);
        Assert.Equal(Work.Allowance, Work.Bounded(SpendAll));

        static long SpendAll()
        {
            var total = 0L;
            Assert.Throws<TooLargeException>(void () =>
            {
                for (; ; total += 1000)
                {
                    Work.Spend(1000);
                }
            });
            return total;
        }
    }

    [Theory]
    [InlineData("sin(x*y)*cos(x)/(2 + y^2)")]
    [InlineData("sqrt(1 + x*y) + abs(x - 2*y) + abs(x)")]
    [InlineData("asin(x*y) + acos(x)*atan(y/x)")]
    [InlineData("atan2(y, -x*x)")]
    [InlineData("exp(x*y)*ln(x + y) + x^y + y^(1/3)")]
    public void Derivatives_in_numbers_equal_those_in_letters(string formula)
    {
        Symbol[] letters = [Symbol.Variable("x"), Symbol.Variable("y")];
        double[] values = [0.3, 0.8],
            rates = [1.7, -0.6];
        var scalar = new Scope(letters, []).ReadScalar(formula);
        double Exact(int order) =>
            scalar
                .Derived(order)
                .Evaluate(letter => letter.Order == 2 ? 0 : (letter.Order == 0 ? values : rates)[letter.Name == "x" ? 0 : 1]);
        var jet = new Tape(letters, [scalar]).Differentiate(values, rates)[0];
        Assert.Equal([Exact(0), Exact(1), Exact(2)], [jet.Value, jet.First, jet.Second], (a, b) => Math.Abs(a - b) < 1e-10);
    }

    /// <summary>Each link turns about another axis than the one before, and moves.</summary>
    private static Mechanism Arm(int links)
    {
        string Each(Func<int, string> entry) => string.Join(", ", Enumerable.Range(1, links).Select(entry));
        return Mechanism
            .Parse(
                $$"""
                name: Arm
                constants: {L: 0.3 m, e: 0.1 m}
                variables: {{{Each(i => $"q{i}: {(10 * i) + 3} deg")}}}
                inputs: [{{Each(i => $"q{i}")}}]
                bodies: {0: {points: [A0]}, {{Each(i => $"{i}: {{points: [A{i - 1}, A{i}]}}")}}}
                bases: [{{Each(i => $"{{basis: {i}, from: {i - 1}, about: {"xyz"[i % 3]}, by: q{i}}}")}}]
                vectors: {{{Each(i => $"A{i - 1}A{i}: L*x{i} + e*y{i}")}}}
                joints: [{{Each(i => $"{{between: [{i - 1}, {i}], type: revolute, at: A{i - 1}, axis: {"xyz"[i % 3]}{i}}}")}}]
                """
            )
            .At("q1' = 1; q2' = 2; q3' = -1.5; q2'' = 0.7");
    }
}

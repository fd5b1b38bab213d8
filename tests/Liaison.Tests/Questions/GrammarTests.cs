using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Questions;

public class GrammarTests
{
    private static readonly Mechanism Crank = Mechanism.Load("slider-crank").With(("theta", "50 deg"), ("theta'", "100"));

    [Theory]
    [InlineData("F(1->2)", @"F(1→2)|f( 1 -> 2 )|R(1->2)|F_{1→2}|\vec{F}(1\to 2)|F(crank->rod)|F(1,2)|F_{1/2}")]
    [InlineData("M(A,1->2)", @"M_A(1->2)|M(A;1→2)|\vec{M}_{A}(1\to 2)|M(A,1,2)")]
    [InlineData("V(C,2/0)", @"V_C(2/0)|VC(2/0)|V(C∈S2/R0)|V_{C\in 2/0}|V(2/0)(C)|v(C in 2/0)|V⃗(C,2/0)|{V}(C,2/0)")]
    [InlineData("twist(C,2/0)", @"{V(2/0)}_C|\{\mathcal{V}(2/0)\}_{C}|torseur(C,2/0)")]
    [InlineData("Omega(2/0)", @"Ω20|Ω_{2/0}|omega 2/0|w_2/0|\Omega_{20}|Omega(2)")]
    [InlineData("useful-mobility", "Useful mobility|mobilité utile|m_u")]
    [InlineData("ratio(2/0,1/0)", "ω(2/0)/ω(1/0)|ω_{2/0}/ω_{1/0}|rapport(2;1)")]
    [InlineData("d2lambda/dtheta2", "d²lambda/dtheta²|d^2λ/dθ^2")]
    [InlineData("abs(F(1->2))", "norm(F(1->2))|‖F_{1→2}‖")]
    public void Every_spelling_of_a_question_has_the_same_answer(string question, string spellings) =>
        Assert.All(spellings.Split('|'), spelling => Assert.Equal(Crank.Ask(question).ToString(), Crank.Ask(spelling).ToString()));

    [Theory]
    [InlineData("Cm*theta' - F(2->3) . V(C,3/0)")]
    [InlineData("Cm*theta' - F*lambda'")]
    [InlineData("tension(2) + F_BC")]
    [InlineData("|F(1->2)| - abs(tension(2))")]
    [InlineData("Y03 - F(0->3).y0")]
    [InlineData("(AB ^ F(2->1)).z0 + Cm")]
    [InlineData("M(C,1->2).z0")]
    [InlineData("V(B,2/0).BC - V(C,2/0).BC")]
    [InlineData("r21 - (phi' - theta')")]
    [InlineData("d/dt(lambda*x0, 0).x0 - u30")]
    [InlineData("mobility - hyperstatism - unknowns + 3*loops")]
    [InlineData("stroke - 2*R")]
    [InlineData("(ω(2/0) - ω(1/0))/ω(1/0) - ratio(2/1,1/0)")]
    public void A_law_of_mechanics_can_be_asked_as_a_formula_that_is_zero(string formula)
    {
        var answer = Crank.Ask(formula);
        Assert.Equal(0, (double)answer.Value!, 1e-6);
        Assert.True(answer.Literal is null || Math.Abs(Crank.Pose.Value(answer.Literal)) < 1e-6, answer.Formula);
    }

    [Theory]
    [InlineData("Cm*theta'", "W")]
    [InlineData("Cm/R", "N")]
    [InlineData("lambda - 2", "mm")]
    [InlineData("2*(phi - theta)", "°")]
    [InlineData("Cm/(F*R)", "")]
    [InlineData("N03", "N.m")]
    public void A_formula_has_the_unit_of_its_terms(string formula, string unit) =>
        Assert.Equal(unit, Crank.Ask(formula).Unit.Symbol.Replace("deg", "°", StringComparison.Ordinal));

    [Fact]
    public void A_formula_that_is_not_homogeneous_is_answered_with_a_note() =>
        Assert.Contains("not homogeneous", Crank.Ask("Cm + F").ToString(), StringComparison.Ordinal);

    [Fact]
    public void A_rate_that_cancels_leaves_a_value_at_rest() =>
        Assert.Equal((double)Crank.Ask("dlambda/dtheta").Value!, (double)Crank.With("theta'", 0).Ask("lambda'/theta'").Value!, 1e-12);

    [Fact]
    public void A_formula_of_results_is_marked_like_any_question()
    {
        Assert.True(Liaison.Exercises.Checking.Check(Crank, "tension(2)", "-F/cos(phi)").IsCorrect);
        Assert.True(Liaison.Exercises.Checking.Check(Crank, "Cm*theta'", "F*lambda'").IsCorrect);
        Assert.Equal("sign", Liaison.Exercises.Checking.Check(Crank, "Y03", "F*tan(phi)").Diagnosis);
        Assert.Equal("restated", Liaison.Exercises.Checking.Check(Crank, "lambda - R", "lambda - R").Diagnosis);
    }

    [Fact]
    public void A_hyperstatic_reaction_gives_its_determined_component_only()
    {
        var beam = Mechanism.Parse(
            """
            plane: z
            constants: {a: 1 m, b: 3 m, P: 400 N}
            bodies: [0, 1]
            vectors: {AC: a*x0, CB: b*x0}
            joints: [{between: [0, 1], type: revolute, at: A, axis: z0}, {between: [0, 1], type: revolute, at: B, axis: z0}]
            actions: [{body: 1, at: C, force: -P*y0}]
            """
        );
        Assert.Equal(300, (double)beam.Ask("F(A,0->1) . y0").Value!, 1e-9);
        Assert.Equal(100, (double)beam.Ask("Y_B").Value!, 1e-9);
        Assert.All(["F(A,0->1) . x0", "abs(F(A,0->1))", "2*X_A"], question => Assert.True(beam.Ask(question).IsUndetermined));
    }

    [Fact]
    public void Each_bar_of_a_truss_has_the_tension_that_the_method_of_joints_gives()
    {
        // A 3-4-5 roof: the load and two bars meet at the ridge, on one bar, and a bar ties the feet.
        var truss = Mechanism.Parse(
            """
            plane: z
            constants: {a: 4 m, h: 3 m, P: 600 N}
            bodies: [0, 1, 2, 3]
            vectors: {AC: a*x0 + h*y0, AB: 2*a*x0}
            joints:
              - {between: [0, 1], type: revolute, at: A, axis: z0}
              - {between: [1, 2], type: revolute, at: C, axis: z0}
              - {between: [1, 3], type: revolute, at: A, axis: z0}
              - {between: [2, 3], type: revolute, at: B, axis: z0}
              - {between: [0, 3], type: sphere-plane, at: B, normal: y0}
            actions: [{body: 1, at: C, force: -P*y0}]
            """
        );
        foreach (var (bar, tension) in ((int, double)[])[(1, -500), (2, -500), (3, 400)])
        {
            var answer = truss.Ask($"tension({bar})");
            Assert.Equal(tension, (double)answer.Value!, 1e-9);
            Assert.Equal(tension, truss.Pose.Value(answer.Literal!), 1e-9);
        }
    }

    [Fact]
    public void The_barrel_and_the_rod_of_a_ram_are_compressed_by_what_it_pushes_with()
    {
        var crane = Mechanism.Load("workshop-crane");
        Assert.Equal(-(double)crane.Ask("F").Value!, (double)crane.Ask("tension(2+3)").Value!, 1e-6);
        Assert.Equal((double)crane.Ask("F").Value!, ((Vector3)crane.Ask("F(oil)").Value!).Length, 1e-6);
    }

    [Theory]
    [InlineData("tension(1)", "two points only")]
    [InlineData("2*T(1->2)", "neither a number nor a vector")]
    [InlineData("Cm*Q", "Cm*▸Q")]
    [InlineData("F(g->2)", "No action of “g”")]
    [InlineData("abs(F(1->7))", "7")]
    [InlineData("F(1->2) + Cm", "vector")]
    [InlineData("mobilty", "mobility")]
    [InlineData("Cm by composition", "is not a question")]
    [InlineData("42", "is not a question")]
    [InlineData("", "is not a question")]
    [InlineData("energy", "varies over the cycle")]
    public void A_question_that_has_no_answer_is_refused_with_its_cause(string question, string cause) =>
        Assert.Contains(cause, Assert.Throws<LiaisonException>(() => Crank.Ask(question)).Message, StringComparison.Ordinal);

    [Fact]
    public void Any_jumble_of_terms_and_signs_is_answered_or_refused()
    {
        string[] pieces =
        [
            "Cm",
            "F(1->2)",
            "V(C,2/0)",
            "ω(2/0)",
            "T(0->1)",
            "AB",
            "lambda",
            "theta'",
            "Y03",
            "tension(2)",
            "mobility",
            "I(2/0)",
            "x0",
            "R",
            "2",
            "d/dt(",
            "abs(",
            "F(",
            "V",
            "M_",
            "(",
            ")",
            "{",
            "}",
            "+",
            "-",
            "*",
            "/",
            "^",
            ".",
            ",",
            "->",
            "_",
            "|",
            " ",
            " in 1",
            "'",
        ];
        var random = new Random(13);
        var answered = 0;
        for (var i = 0; i < 3000; i++)
        {
            var question = string.Concat(random.GetItems(pieces, random.Next(1, 6)));
            var failure = Record.Exception(() =>
                answered += Crank.Ask(question) is { } answer && $"{answer}{answer.Value}".Length > 0 ? 1 : 0
            );
            Assert.True(failure is null or LiaisonException, $"{question}: {failure}");
        }

        Assert.InRange(answered, 100, 3000);
    }
}

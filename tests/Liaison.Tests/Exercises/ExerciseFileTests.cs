using Liaison.Cli;
using Liaison.Exercises;
using Liaison.Tests.Cli;

namespace Liaison.Tests.Exercises;

public class ExerciseFileTests
{
    private const string Letters = """
        constants: {a: 30 mm, b: 40 mm}
        variables: {alpha: 20 deg, beta: 30 deg}
        bases: [{basis: 1, from: 0, about: z, by: alpha}]
        names: {omega: alpha'}

        """;

    [Theory]
    [InlineData("calculate: cos(5*pi/6)", "-√3/2", null)]
    [InlineData("calculate: cos(5*pi/6)", "-0.866", "rounded")]
    [InlineData("calculate: cos(5*pi/6)", "-cos(pi/6)", "unfinished")]
    [InlineData("calculate: x0 ∧ x1", "sin α z0", null)]
    [InlineData("calculate: x0 ∧ x1", "-x1 ^ x0", "unfinished")]
    [InlineData("answer: a*x1, in: 0", "a cos α x0 + a sin α y0", null)]
    [InlineData("answer: a*x1, in: 0", "a x1", "unfinished")]
    [InlineData("answer: a*alpha'*y1", "a ω y1", null)]
    [InlineData("answer: cos(alpha)*cos(beta) - sin(alpha)*sin(beta), without: [alpha + beta]", "cos(α+β)", "unfinished")]
    [InlineData("answer: alpha, assume: {alpha: [0, 90 deg]}", "asin(sin α)", null)]
    [InlineData("answer: alpha", "asin(sin α)", "range")]
    [InlineData("answer: sqrt(a^2 + b^2)", "50 mm", "unfinished")]
    [InlineData("answer: sqrt(a^2 + b^2), form: number", "5 cm", null)]
    [InlineData("answer: sqrt(a^2 + b^2), form: number", "√(a² + b²)", "unfinished")]
    [InlineData("answer: 234 mm", "0,234 m", null)]
    [InlineData("answer: 234, unit: mm", "234 m", "units")]
    [InlineData("answer: 234 mm, tolerance: 5 %", "225 mm", null)]
    [InlineData("answer: 152", "152 teeth", null)]
    [InlineData("answer: 152", "151", "")]
    [InlineData("calculate: sqrt(12)", "2√3 m", null)]
    [InlineData("calculate: sqrt(12)", "2√3 km", "units")]
    [InlineData("answer: 0.94", "94 %", null)]
    [InlineData("solutions: cos(x) = 1/2", "±1.047", "rounded")]
    [InlineData("answer: [pi/3, -pi/3]", "x = ±π/3 + 2kπ", null)]
    [InlineData("answer: [pi/3, -pi/3]", "S = {5pi/3 ; 60°}", null)]
    [InlineData("answer: [pi/3, -pi/3]", "x = pi/3 [2pi] ou x = -pi/3 [2pi]", null)]
    [InlineData("answer: [pi/3, -pi/3]", "pi/3", "missing-solution")]
    [InlineData("answer: [pi/3, -pi/3]", "pi/3, 2pi/3", "extra-solution")]
    [InlineData("answer: [pi/3, -pi/3]", "60, -60", "units")]
    [InlineData("answer: a*sin(alpha) = b*cos(beta)", "cos β - a/b sin α = 0", null)]
    [InlineData("answer: a*sin(alpha) = b*cos(alpha)", "tan α = b/a", null)]
    [InlineData("answer: a*sin(alpha) = b*cos(beta)", "a² sin²α = b² cos²β", "")]
    [InlineData("answer: a*sin(alpha) = b*cos(beta)", "a sin α + b cos β = 0", "sign")]
    [InlineData("answer: a*sin(alpha) = b*cos(beta)", "a = a", "restated")]
    [InlineData("answer: b = 2*a", "a/b = 0,5", null)]
    [InlineData("answer: b = 2*a", "b = 3a", "")]
    [InlineData("answer: b = sqrt(2)*a", "b = 1,414 a", null)]
    [InlineData("ask: x1 in 0", "x1", "restated")]
    [InlineData("ask: x1 in 0", "-y1 ∧ -z0", "unfinished")]
    [InlineData("answer: yes", "Oui", null)]
    [InlineData("set: [2, 3]", "{3 + 2}", null)]
    [InlineData("set: [2, 3]", "2", "incomplete")]
    [InlineData("choices: [one, two, three], answer: [a, c]", "(C) et (a)", null)]
    [InlineData("choices: [one, two, three], answer: [a, c]", "a, b, c", "")]
    public void Each_kind_of_question_is_marked_by_its_meaning(string question, string typed, string? diagnosis)
    {
        var verdict = Exercise.Parse($"{Letters}questions: [{{text: Q, {question}}}]").Check(1, typed);
        Assert.True(verdict.Outcome == (diagnosis is null ? Outcome.Correct : Outcome.Incorrect), verdict.ToString());
        Assert.Equal(diagnosis ?? "", verdict.Diagnosis ?? "");
    }

    [Theory]
    [InlineData("mechanism: slider-crank\nquestions:\n  - ask: lamda", "line 3", "lambda")]
    [InlineData("mechanism: slider-crank\nquestions:\n  - ask: lambda\n    hint: Look", "line 4", "hints")]
    [InlineData("mechanism: slider-crank\nquestions:\n  - {ask: lambda, answer: R}", "line 3", "exactly one of the keys ask, ")]
    [InlineData("mechanism: slider-crank\nquestions:\n  - {ask: lambda, unit: N}", "line 3", "does not suit")]
    [InlineData("mechanism: antenna\nquestions:\n  - ask: alpha1\n    at: {d: 5 m}", "line 4", "1085")]
    [InlineData("mechanism: slider-crnk\nquestions: [lambda]", "line 1", "slider-crank")]
    [InlineData("questions:\n  - text: Q\n    choices: [x, y]\n    answer: c", "line 4", "a and b")]
    [InlineData("questions:\n  - answer: 3", "line 2", "text")]
    [InlineData("questions:\n  - {text: Q, answer: 1/0}", "line 2", "no value")]
    [InlineData("level: hard\nquestions: [x]", "line 1", "exam")]
    [InlineData("format: 2\nnovelty: 1", "line 1", "2")]
    public void A_wrong_file_is_refused_with_its_line_and_cause(string yaml, string line, string cause)
    {
        var message = Assert.Throws<LiaisonException>(() => Exercise.Parse(yaml)).Message;
        Assert.Contains(line, message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("θ = acos((λ² + a² - b²)/(2 a λ))", true)]
    [InlineData("θ = -acos((λ² + a² - b²)/(2 a λ))", false)]
    [InlineData("a sin θ + b sin β = 0", false)]
    public void An_equation_may_be_solved_further_on_the_mechanisms_branch(string typed, bool isRight) =>
        Assert.Equal(isRight, Exercise.Load("07-roof-window").Check(3, typed).IsCorrect);

    [Fact]
    public void The_samples_of_the_manual_are_sound()
    {
        var samples = File.ReadAllText(Repository.PathOf("docs", "exercise-file.md"))
            .Split("```yaml\n")[1..]
            .Select(rest => rest.Split("```")[0])
            .ToList();
        Assert.NotEmpty(samples);
        samples.ForEach(sample => CourseExerciseTests.AssertSound(Exercise.Parse(sample)));
    }

    [Fact]
    public void The_schema_offers_the_keys_that_the_reader_takes()
    {
        var schema = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Repository.PathOf("data", "exercise.schema.json")))!;
        Assert.Equal(ExerciseReader.Keys.Order(), schema["properties"]!.AsObject().Select(pair => pair.Key).Order());
        Assert.Equal(
            QuestionReader.Keys.Order(),
            schema["definitions"]!["question"]!["properties"]!.AsObject().Select(pair => pair.Key).Order()
        );
    }

    [Fact]
    public void Hints_come_one_by_one_and_stop_short_of_the_answer()
    {
        var pump = Exercise.Load("07-radial-pump");
        var (hints, answer) = (
            Enumerable.Range(1, 20).Select(count => pump.Hint(2, count).ToString()!).Distinct().ToList(),
            pump.Problems[1].Question.Expected.Formula!
        );
        Assert.True(hints.Count > 3);
        Assert.Contains("quadratic", hints[0], StringComparison.Ordinal);
        Assert.All(hints.Index(), hint => Assert.DoesNotContain($"Hint {hint.Index + 2}.", hint.Item, StringComparison.Ordinal));
        Assert.DoesNotContain(answer, hints[^1], StringComparison.Ordinal);
        Assert.Contains(answer, pump.Solution(2).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Inertia_counts_where_a_rate_is_assumed() =>
        Assert.True(
            Exercise
                .Parse("mechanism: tangent-drive\nquestions: [{ask: Cm, assume: {theta'': 0}}]")
                .Check(1, "(m3 λ'' - F) λ'/θ'")
                .IsCorrect
        );

    [Fact]
    public void The_score_counts_the_last_answer_to_each_question()
    {
        var (saw, ladder) = (Exercise.Load("00-jigsaw"), Exercise.Load("00-ladder"));
        Assert.Contains("as far below", saw.Check(2, "11 mm").Message, StringComparison.Ordinal);
        Assert.True(saw.Check(2, "22 mm").IsCorrect && saw.Check(1, "R sin θ").IsCorrect && ladder.Check(2, "4 m").IsCorrect);
        saw.Check(1, "R cos θ");
        Assert.StartsWith("Score: 2 out of 4", Exercise.Score(saw, ladder).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_mechanism_is_found_beside_its_exercise()
    {
        using var scratch = new Scratch();
        File.Copy(Repository.PathOf("data", "mechanisms", "antenna.yaml"), scratch.PathOf("mine.yaml"));
        File.WriteAllText(scratch.PathOf("sheet.yaml"), "mechanism: mine\nquestions: [alpha1]");
        Assert.True(Exercise.Load(scratch.PathOf("sheet.yaml")).Check(1, "acos((L0²+L1²−d²)/(2 L0 L1))").IsCorrect);
    }

    [Fact]
    public void An_authors_markup_stays_text()
    {
        var exercise = Exercise.Parse(
            """
            name: <script>\input{x}
            statement: '<img src=x> [a](b) `<i>` $\input{x}$ $^^5cinput$ $a<b$ **50 %**'
            questions: [{text: '$}$', answer: 1}]
            """
        );
        Assert.DoesNotMatch(@"<|\]\(", exercise.Statement.Text.ToMarkdown());
        Assert.DoesNotMatch(@"\\input|\^\^|\$}", exercise.Statement.Text.ToLatex() + exercise.Questions.ToLatex());
        Assert.Contains(@"$a<b$ \textbf{50 \%}", exercise.Statement.Text.ToLatex(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_worksheet_has_solutions_only_when_asked_and_overwrites_nothing()
    {
        using var scratch = new Scratch();
        Assert.DoesNotContain(@"\boxed", ToolRun.Of("worksheet", "00-ladder").Output, StringComparison.Ordinal);
        Assert.Contains(@"\boxed", ToolRun.Of("worksheet", "00-ladder", "--solutions").Output, StringComparison.Ordinal);
        File.WriteAllText(scratch.PathOf("mine.tex"), "mine");
        Assert.Equal(2, ToolRun.Of("worksheet", "00-ladder", "--output", scratch.PathOf("mine.tex")).Status);
        Assert.Equal("mine", File.ReadAllText(scratch.PathOf("mine.tex")));
    }

    [FactNeeding("pdflatex")]
    public void A_worksheet_compiles()
    {
        using var scratch = new Scratch();
        Assert.Equal(
            0,
            ToolRun
                .Of(
                    "worksheet",
                    "07-swash-plate",
                    "bour:1",
                    "--solutions",
                    "--lang",
                    "fr",
                    "--title",
                    "TD n° 3 & $",
                    "--output",
                    scratch.PathOf("td.tex")
                )
                .Status
        );
        var (status, output) = Programs.Run(
            new(Needs.Find("pdflatex")!, ["-interaction=nonstopmode", "-halt-on-error", "td.tex"]) { WorkingDirectory = scratch.Root }
        );
        Assert.True(status == 0, output);
    }
}

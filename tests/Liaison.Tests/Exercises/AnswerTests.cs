using System.IO.Pipes;
using Liaison.Algebra;
using Liaison.Exercises;
using Liaison.Mechanisms;
using Liaison.Questions;
using Liaison.Tests.Cli;

namespace Liaison.Tests.Exercises;

public class AnswerTests
{
    private static readonly string[] Blocks =
    [
        .. ((string[])["answers.txt", "classroom.txt"]).SelectMany(name => File.ReadAllText(PathOf(name)).Split("\n# ")[1..]),
    ];

    public static TheoryData<int, string> Tables =>
        Blocks
            .Index()
            .Aggregate(new TheoryData<int, string>(), (rows, block) =>
            {
                rows.Add(block.Index, block.Item.Split('\n')[0]);
                return rows;
            });

    private static Mechanism Crank { get; } = Mechanism.Load("slider-crank");

    [Theory]
    [MemberData(nameof(Tables))]
    public void Answers_get_their_verdicts_in_both_languages(int table, string heading)
    {
        var check = Checker(heading);
        var (question, faults) = ("", new List<string>());
        foreach (
            var (wanted, text) in Blocks[table]
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)[1..]
                .Select(line => line.Split(' ', 2))
                .Select(line => (line[0], line[1]))
        )
        {
            if (wanted == "?")
            {
                question = text;
                continue;
            }

            var verdict = check(question, text.Replace('⏎', '\n').Replace('⇥', '\t'));
            var found = verdict.Outcome switch
            {
                Outcome.Correct => "+",
                _ when wanted == "!" => "!",
                Outcome.Unreadable => "u",
                _ => wanted == "-" ? "-" : verdict.Diagnosis,
            };
            faults.AddRange(found == wanted ? [] : [$"{question}: “{text}” should get {wanted}, not {found}: {verdict}"]);
            var english = verdict.ToMarkdown();
            using var french = Wording.Use(Language.French);
            Assert.NotEqual(english, verdict.ToMarkdown());
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData("0")]
    [InlineData("0 N.m")]
    public void Zero_is_not_taken_for_the_inverse_of_a_large_value(string answer)
    {
        var verdict = Checker("toggle-crusher @ F=1e12 N")("Cm", answer);
        Assert.Equal((Outcome.Incorrect, null), (verdict.Outcome, verdict.Diagnosis));
    }

    [Theory]
    [InlineData("L(1+cos(theta))^2", "L*(1 + cos(theta))^2")]
    [InlineData("(L(1+cos(theta)))^2", "(L*(1 + cos(theta)))^2")]
    [InlineData("atan2(1,2)", "atan2(1, 2)")]
    [InlineData("atan2(0,5; 2)", "atan2(0.5, 2)")]
    [InlineData("0,5 L", "0.5*L")]
    [InlineData("R/2L", "R/(2*L)")]
    [InlineData("R cos π/6", "R*cos(pi/6)")]
    [InlineData("2.10^3 R", "2*10^3*R")]
    [InlineData(@"\frac12 R\sqrt[3]{8}", "1/2*R*8^(1/3)")]
    public void The_reading_is_shown(string typed, string read) => Assert.Equal(read, Crank.Check("lambda", typed).Read);

    [Theory]
    [InlineData("R*cos(teta)", "R*cos(▸teta)", "Did you mean theta?")]
    [InlineData(@"R\,\cos\left(\teta\right)", @"\left(▸\teta", "Did you mean theta?")]
    [InlineData("λ = 2r", "λ = 2▸r", "Did you mean R?")]
    [InlineData("R*(1 + ", "R*(1 +▸", "stops too early")]
    [InlineData("R cos θ ? L", "θ ▸? L", "not expected")]
    public void What_cannot_be_read_is_marked_where_it_was_typed(string typed, string place, string advice)
    {
        var verdict = Crank.Check("lambda", typed);
        Assert.Equal(Outcome.Unreadable, verdict.Outcome);
        Assert.Contains(place, verdict.Message, StringComparison.Ordinal);
        Assert.Contains(advice, verdict.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_wrong_formula_is_shown_a_pose_where_it_is_wrong()
    {
        var shown = System.Text.RegularExpressions.Regex.Match(
            Crank.Check("lambda", "R + L").Message,
            @"theta = (\S+)°, your answer gives 160 mm instead of (\S+) mm"
        );
        var (theta, lambda) = (Quantity.Parse(shown.Groups[1].Value + "°").Value, Quantity.Parse(shown.Groups[2].Value).Value);
        Assert.Equal((40 * Math.Cos(theta)) + Math.Sqrt((120 * 120) - Math.Pow(40 * Math.Sin(theta), 2)), lambda, 0.1);
    }

    [Theory]
    [InlineData("(mu'' - mu theta'^2) x1 + mu theta'' y1", "Coriolis")]
    [InlineData("mu'' x1 + (mu theta'' + 2 mu' theta') y1", "centripetal")]
    public void A_missing_term_is_named(string typed, string name)
    {
        var verdict = Mechanism.Load("tangent-drive").Check("Gamma(A,2/0)", typed);
        Assert.Equal("missing-term", verdict.Diagnosis);
        Assert.Contains(name, verdict.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("(r'' - r a'^2) x1 + r a'' y1", "missing-term")]
    [InlineData("(r'' - r a'^2) x1 + (r a'' - 2 r' a') y1", "sign")]
    [InlineData("(r'' - r a'^2) x1 + (r a'' + r' a') y1", "missing-term")]
    public void A_slip_in_the_Coriolis_term_is_told_from_the_others(string typed, string diagnosis)
    {
        var arm = Mechanism.Parse(
            """
            variables: {a: 0, r: 1}
            inputs: [a, r]
            bodies: {0: {points: [A]}, 1: {points: [A]}, 2: {points: [B]}}
            bases: [{basis: 1, from: 0, about: z, by: a}, {basis: 2, from: 1}]
            vectors: {AB: r*x1}
            joints: [{between: [0, 1], type: revolute, at: A, axis: z0}, {between: [1, 2], type: prismatic, axis: x1}]
            """
        );
        Assert.Equal(diagnosis, arm.Check("Gamma(B,2/0)", typed).Diagnosis);
    }

    [Theory]
    [InlineData("AB = R x1\nV(B,1/0) = Omega(1/0) ∧ AB\n= θ' z0 ∧ R x1\n= R θ' y1", "Every line is true")]
    [InlineData("AB = R x1\nV(B,1/0) = Omega(1/0) ∧ AB\n= θ' z0 ∧ R x1\n= -R θ' y1\n= R θ' x1", "Line 4 is the first")]
    [InlineData("1) /y0 : R sin θ + L sin φ = 0\ndonc sin φ = -R/L sin θ\n⇒ cos φ = ±√(1 - R²/L² sin²θ)", "Every line is true")]
    [InlineData("R sin θ = L sin φ\nλ = λ", "Line 1 is false")]
    [InlineData("λ = R cos θ + L cos φ\nλ' = -R θ' sin θ - L sin φ", "Line 2 is the first")]
    [InlineData("λ = R cos θ + L cos φ\nλ = R cos(θ", "Line 2:")]
    public void Working_is_checked_line_by_line(string lines, string message) =>
        Assert.Contains(message, Crank.CheckWorking(lines).Message, StringComparison.Ordinal);

    [Fact]
    public void Other_constants_keep_what_makes_a_mechanism_special()
    {
        static IEnumerable<double[]> Constants(string name) =>
            NearbyConstants
                .Of(Mechanism.Load(name), [])
                .Select(copy => copy.Constants.Select(constant => constant.Value).ToArray())
                .DefaultIfEmpty([]);
        Assert.All(Constants("parallelogram"), sides =>
            Assert.True(Math.Abs(sides[0] - sides[2]) + Math.Abs(sides[1] - sides[3]) < 1e-12 && sides[1] != 3 * sides[0])
        );
        Assert.All(Constants("square-rod"), lengths =>
            Assert.True(Math.Abs(lengths[0] + lengths[2] - lengths[1]) < 1e-12 && lengths[0] != 2 * lengths[2])
        );
        Assert.All(Constants("planetary"), teeth => Assert.True(teeth[2] == teeth[0] + (2 * teeth[1]) && teeth.All(double.IsInteger)));
    }

    [Theory]
    [InlineData("four-bar", "theta03''")]
    [InlineData("five-bar", "Gamma(C,2/0)")]
    [InlineData("cardan", "Cm")]
    [InlineData("screw-arm", "theta")]
    [InlineData("triple-rocker", "psi")]
    [InlineData("scotch-yoke", "F(0->3)")]
    public void The_solvers_own_answer_passes_however_written_and_its_mutations_fail(string name, string asked)
    {
        var question = new Question(Mechanism.Load(name).Ask(asked));
        Assert.All(Answers.Right(question), answer => Assert.True(Checking.Mark(question, answer).IsCorrect));
        Assert.All(Answers.Wrong(question), answer => Assert.Equal(Outcome.Incorrect, Checking.Mark(question, answer).Outcome));
    }

    [Theory]
    [InlineData("acos(theta) + sqrt(b^2 - (asin(theta) - t - e1)^2)", true)]
    [InlineData("x(t) = a cos θ(t) + sqrt(b² - (a sin θ(t) - t - 2e1 + e1)²)", true)]
    [InlineData("2 (1/2a) cos θ + sqrt(b² - (a sin θ - t - e1)²)", true)]
    [InlineData("a cos θ + sqrt(b² - (a sin θ - t)²)", false)]
    [InlineData("1.3 m", false)]
    public void Awkward_letters_and_missing_values_spoil_nothing(string typed, bool isRight)
    {
        var mechanism = Mechanism.Parse(
            """
            constants: {a: , b: , t: 0.05, e1: 0.02}
            variables: {theta: 0.6, phi: -0.3, x: 1.4}
            inputs: [theta]
            bodies: [S0, S1, S2]
            bases: [{basis: S1, from: S0, about: k, by: theta, axes: [u, v, w]}, {basis: S2, from: S0, about: k, by: phi}]
            vectors: {OA: a*u, AB: b*iS2, OB: x*i + (t + e1)*j}
            """
        );
        Assert.Equal(isRight ? Outcome.Correct : Outcome.Incorrect, mechanism.Check("x", typed).Outcome);
    }

    [Theory]
    [InlineData("x + sin x = θ", true)]
    [InlineData("2x + sin x = θ", false)]
    [InlineData("x + 0 = x", false)]
    public void A_law_with_no_closed_form_is_answered_by_its_equation(string typed, bool isRight) =>
        Assert.Equal(
            isRight,
            Mechanism
                .Parse(
                    """
                    variables: {theta: 0.2 rad, x: 0.1 rad}
                    inputs: [theta]
                    bodies: [0]
                    relations: [theta = x + sin(x)]
                    """
                )
                .With("theta", "0.3")
                .Check("x", typed)
                .IsCorrect
        );

    [Fact]
    public void An_empty_answer_is_a_prompt_and_a_bad_question_a_refusal()
    {
        Assert.Equal(Outcome.Unanswered, Crank.Check("lambda", " ").Outcome);
        Assert.Equal(1, ToolRun.Of("check", "slider-crank", "lambda", "").Status);
        Assert.Equal(2, ToolRun.Of("check", "slider-crank", "lamda", "R").Status);
        Assert.Equal(2, ToolRun.Of("check", "antenna", "alpha1", "1", "--at", "d=5 m").Status);
    }

    [Fact]
    public void A_lone_comma_before_three_digits_is_decimal_and_a_wrong_answer_is_told_so()
    {
        var exercise = Exercise.Load(PathOf("kinds.yaml"));
        Assert.Contains("1,500 is read as 1.5", exercise.Check(11, "1,500 N").Message, StringComparison.Ordinal);
        Assert.Equal("Correct.", exercise.Check(11, "1,500 kN").Message);
    }

    [Theory]
    [InlineData(0, "Correct", "07-radial-pump", "3", "2e")]
    [InlineData(1, "Not correct", "07-radial-pump", "3", "e")]
    [InlineData(1, "Not correct", "bour:7", "1", "x0")]
    [InlineData(2, "from 1 to 4", "07-radial-pump", "5", "e")]
    [InlineData(2, "no question lambda", "07-radial-pump", "lambda", "e")]
    [InlineData(2, "07-radial-pump?", "07-radial-pomp", "1", "e")]
    [InlineData(2, "--at", "07-radial-pump", "3", "2e", "--at", "e=1 mm")]
    public void The_command_checks_a_question_of_an_exercise(int status, string said, params string[] arguments)
    {
        var run = ToolRun.Of(["check", .. arguments]);
        Assert.Equal(status, run.Status);
        Assert.Contains(said, run.Output + run.Error, StringComparison.Ordinal);
    }

    [TheoryOnUnix]
    [InlineData("mechanisms", "slider-crank", "mobility", "1")]
    [InlineData("exercises", "07-radial-pump", "3", "2e")]
    public void The_command_checks_a_file_that_can_be_read_only_once(string kind, string name, string question, string typed)
    {
        var pipe = new AnonymousPipeServerStream();
        using var readEnd = pipe.ClientSafePipeHandle;
        var path = "/dev/fd/" + pipe.GetClientHandleAsString();
        using (pipe)
        {
            pipe.Write(File.ReadAllBytes(Repository.PathOf("data", kind, name + ".yaml")));
        }

        var run = ToolRun.Of("check", path, question, typed);
        Assert.Equal((0, ""), (run.Status, run.Error));
    }

    private static string PathOf(string name) => Repository.PathOf("tests", "Liaison.Tests", "Exercises", name);

    private static Func<string, string, Verdict> Checker(string heading)
    {
        if (heading.Split(' ') is ["exercise", var name])
        {
            var exercise = Exercise.Load(File.Exists(PathOf(name + ".yaml")) ? PathOf(name + ".yaml") : name);
            return (number, typed) => exercise.Check(int.Parse(number, System.Globalization.CultureInfo.InvariantCulture), typed);
        }

        var settings = heading.Split(" @ ").Skip(1).SelectMany(all => all.Split(';')).Select(setting => setting.Split('='));
        return Mechanism.Load(heading.Split(" @ ")[0]).With([.. settings.Select(setting => (setting[0], setting[1]))]).Check;
    }
}

using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Questions;

/// <summary>Any name that a derivation prints is a question, and means there what it means in the derivation.</summary>
public partial class PrintedNameTests
{
    public static TheoryData<string> Loaded =>
        [
            .. DataFiles
                .BuiltIn("mechanisms")
                .Where(name =>
                    Mechanism.Load(name) is { Unknowns.Count: > 0 } mechanism && mechanism.Joints.All(joint => joint.Friction is null)
                ),
        ];

    [Theory]
    [MemberData(nameof(Loaded))]
    public void The_equations_of_an_isolation_hold_for_the_values_that_their_letters_are_asked_to_have(string name)
    {
        var mechanism = Mechanism.Load(name);
        var joint = mechanism.Joints[^1];
        var steps = mechanism
            .Ask(mechanism.Unknowns[0].Name)
            .Steps.Concat(mechanism.Ask($"F({joint.First}->{joint.Second})").Steps)
            .ToList();
        var values = new Dictionary<string, double?>();
        double? ValueOf(Name letter) =>
            values.TryGetValue(letter.ToString(), out var known)
                ? known
                : values[letter.ToString()] = (double?)mechanism.Ask(letter.ToString()).Value;
        var equations = steps
            .SelectMany(step => step.Lines)
            .OfType<Relation>()
            .Select(line => line.Sign == "⇒" ? line.Children[0] : line)
            .Where(line =>
                line is Relation { Sign: "=" }
                && !line.NamedParts().Any()
                && line.Names.All(letter => !letter.IsVector && (letter.IsPi || ValueOf(letter) is not null))
            );
        foreach (var equation in equations)
        {
            var (left, right) = (equation.Children[0], equation.Children[^1]);
            var size = equation.Parts().Max(part => part is Relation ? 0 : Math.Abs(part.Evaluate(letter => ValueOf(letter)!.Value)));
            Assert.True(Math.Abs((left - right).Evaluate(letter => ValueOf(letter)!.Value)) <= 1e-7 * size, $"{name}: {equation}");
        }

        Assert.All(steps.SelectMany(Actions).Distinct(), action => Assert.NotEmpty(mechanism.Ask(action).Steps));
    }

    [Theory]
    [InlineData(
        "slider-crank",
        "lambda''|AC|V(C/0)|Gamma(C,2/0)|twist(B,2/0)|M(A,1->2)|T(0->3)|tension(2)|ratio(3/0,1/0)|dphi/dtheta|r21|u30"
    )]
    [InlineData("slider-crank", "loops|unknowns|rank|mobility|useful-mobility|internal-mobility|hyperstatism|abs(F(1->2))|AB ^ F(1->2)")]
    [InlineData(
        "shaper",
        "stroke|time-ratio|transmission-angle|useful-power|friction-power|efficiency|mean-moment|flywheel|F(cutting force)|T(g->3)"
    )]
    [InlineData("crate-on-ramp", "min(F)|max(F)")]
    [InlineData("column-clamp", "limit(d)")]
    [InlineData("rolling-wheel", "rolling(I)|spinning(I)")]
    [InlineData("planetary", "ratio(3/0,1/0)")]
    public void The_left_side_of_a_result_asks_for_that_result(string name, string questions)
    {
        var mechanism = Mechanism.Load(name);
        foreach (var answer in questions.Split('|').Select(mechanism.Ask))
        {
            var printed = answer.Subject!.ToString() + (answer.Exact as Liaison.Kinematics.Twist)?.Point;

            // A letter that the file declares keeps its own meaning.
            if (mechanism.TryFindLetter(printed) is null || answer.Literal is not null)
            {
                Assert.Equal(answer.ValueHere, mechanism.Ask(printed).ValueHere);
            }
        }
    }

    /// <summary>The actions in a step's list of external ones. </summary>
    private static IEnumerable<string> Actions(Step step) =>
        step
            .Table.SelectMany(row => row)
            .OfType<Expr>()
            .Select(cell => cell.ToString())
            .Where(cell => Action().IsMatch(cell))
            .Concat(step.Details.SelectMany(Actions));

    [GeneratedRegex(@"^Tm?\(.*->.*\)$")]
    private static partial Regex Action();
}

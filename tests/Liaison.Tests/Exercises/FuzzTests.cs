using Liaison.Algebra;
using Liaison.Exercises;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Exercises;

public class FuzzTests
{
    private static readonly string[] Pieces =
    [
        .. @"R L θ theta phi λ' θ̇ x0 y1 z0 AB A V(B,1/0) Cm 0 1 2 10 0,5 1e99 pi mm ° rad/s % sin cos atan2 sqrt √ abs dot d dt t".Split(
            ' '
        ),
        .. @"+ - − * . / ^ ² ⁻ ∧ × ( ) ( ) [ ] { } | , ; = = ± ' "" _ : $ & ⇒ ∀ ½ 𝜃 <b> #".Split(' '),
        .. @"\ \\ \frac \sqrt \dot \vec \left \right \{ \} \theta \begin{array} \begin{pmatrix} \end{pmatrix} _{ ^{ \text".Split(' '),
        " ",
        " ",
        " ",
        "\n",
        "\0",
        "\ud835",
        "\u0307",
        "\uffff",
    ];

    private static readonly Mechanism Crank = Mechanism.Load("slider-crank");

    public static TheoryData<string, Outcome> Explosive =>
        new()
        {
            { "9^9^9^9", Outcome.Incorrect },
            { "(R+L+F)^999", Outcome.Incorrect },
            { "sin(64theta)/sqrt(cos(64theta))", Outcome.Incorrect },
            { "1e99*R - 1e99*R", Outcome.Incorrect },
            { string.Join('*', Enumerable.Repeat("(R+sin(theta))", 120)), Outcome.Incorrect },
            { string.Join('+', Enumerable.Repeat("R", 1001)), Outcome.Unreadable },
            { string.Join('/', Enumerable.Repeat("R", 900)), Outcome.Unreadable },
            { new string('(', 900) + "R" + new string(')', 900), Outcome.Unreadable },
            { new string('{', 900) + @"\theta", Outcome.Unreadable },
            { new string('-', 1900) + "R", Outcome.Unreadable },
            {
                string.Concat(Enumerable.Range(1, 30).Select(i => $"u{i} = u{i - 1}*u{i - 1}\n").Prepend("u0 = R + L\n")),
                Outcome.Unreadable
            },
        };

    [Fact]
    public void The_parser_ends_in_a_result_or_a_located_error()
    {
        var read = 0;
        foreach (var text in Texts(seed: 1, count: 6000))
        {
            try
            {
                read += Parser.Parse(text, Crank.Scope.Vocabulary).ToLatex().Length > 0 ? 1 : 0;
            }
            catch (LiaisonException refusal)
            {
                Assert.InRange(refusal.Column!.Value, 0, text.Length);
                Assert.Contains('▸', refusal.Message);
            }
        }

        Assert.InRange(read, 300, 5700);
    }

    [Theory]
    [InlineData("lambda")]
    [InlineData("V(B,2/0)")]
    [InlineData("twist(1/0)")]
    [InlineData("mobility")]
    public void Any_text_gets_a_verdict_that_shows_it_as_text(string asked)
    {
        var question = new Question(Crank.Ask(asked));
        foreach (var text in Texts(seed: 2, count: 600))
        {
            var shown = "";
            Assert.True(
                Record.Exception(() => shown = Checking.Mark(question, text).ToMarkdown()) is var fault && fault is null,
                $"“{text}”: {fault}"
            );
            Assert.DoesNotContain('<', shown);
        }
    }

    [Theory]
    [MemberData(nameof(Explosive))]
    public void An_explosive_answer_gets_a_verdict_or_a_refusal(string text, Outcome outcome) =>
        Assert.Equal(outcome, Crank.Check("lambda", text).Outcome);

    /// <summary>Half are pieces at random, and half a sound answer with a few pieces put in.</summary>
    private static IEnumerable<string> Texts(int seed, int count)
    {
        string[] sound =
        [
            "λ = R cos θ + √(L² − R² sin²θ)",
            @"\frac{R\dot\theta}{2}\vec{y}_{1}",
            "{θ' z0 ; (0, R θ', 0)_1}_B",
            "141,7 mm",
            "R*theta'*y1",
        ];
        var random = new Random(seed);
        return Enumerable
            .Range(0, count)
            .Select(i =>
                random
                    .GetItems(Pieces, 1 + random.Next(i % 2 == 0 ? 9 : 2))
                    .Aggregate(i % 2 == 0 ? "" : sound[random.Next(sound.Length)], (text, piece) =>
                        text.Insert(i % 2 == 0 ? text.Length : random.Next(text.Length + 1), piece)
                    )
            );
    }
}

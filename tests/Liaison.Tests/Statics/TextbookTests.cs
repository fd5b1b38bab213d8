using System.Text.RegularExpressions;
using Liaison.Exercises;

namespace Liaison.Tests.Statics;

/// <summary>The exercises of chapters 13 to 15, against answers that were worked out apart from the solver.</summary>
public partial class TextbookTests
{
    [Theory]
    [InlineData("13-pedal", 1, "-F*R*cos(theta)*z0")]
    [InlineData("13-pedal", 2, "51 N.m")]
    [InlineData("13-angle-iron", 1, "e*(a + b - e)")]
    [InlineData("13-angle-iron", 2, "15.71 mm*x0 + 30.71 mm*y0")]
    [InlineData("13-angle-iron", 3, "2*R/pi*y0")]
    [InlineData("13-glider-wing", 1, "2*q*L/3*y0")]
    [InlineData("13-glider-wing", 3, "3*L/8*x0")]
    [InlineData("13-glider-wing", 4, "{2*q*L/3*y0 ; -5*q*L^2/12*z0}_A")]
    [InlineData("13-dome", 2, "-pi*p*R^2*z0")]
    [InlineData("13-dome", 3, "0")]
    [InlineData("13-dome", 4, "R/2*z0")]
    [InlineData("13-dome", 5, "1508 kN")]
    [InlineData("14-wheelbarrow", 1, "1: moment A z0")]
    [InlineData("14-wheelbarrow", 2, "P*(a - h*tan(alpha))/L")]
    [InlineData("14-canopy", 2, "1200 N")]
    [InlineData("14-canopy", 3, "P*a*(y0/b - x0/h)")]
    [InlineData("14-canopy", 4, "P*a/h*x0 + P*(1 - a/b)*y0")]
    [InlineData("14-door", 1, "-P*b/h*y0")]
    [InlineData("14-door", 2, "P*b/h*y0 + P*z0")]
    [InlineData("14-loading-robot", 1, "{2, 3}, TRS sur z0")]
    [InlineData("14-loading-robot", 2, "1+2+3: moment about (A, z1)")]
    [InlineData("14-loading-robot", 3, "Q*cos(theta)")]
    [InlineData("14-loading-robot", 4, "-Q*lambda*sin(theta)")]
    [InlineData("14-loading-robot", 5, "Q*h*y0 - P*lambda*y1")]
    [InlineData("14-toggle-press", 2, "1: moment O z0; 3: resultant y0")]
    [InlineData("14-toggle-press", 3, "F/(2*tan(theta))")]
    [InlineData("14-toggle-press", 5, "F/2*x0")]
    [InlineData("14-scissor-lift", 1, "P*d/(2*L*cos(theta))*y0")]
    [InlineData("14-scissor-lift", 3, "P/tan(theta)")]
    [InlineData("15-wardrobe", 1, "f*P")]
    [InlineData("15-wardrobe", 2, "160 N")]
    [InlineData("15-garden-roller", 1, "P*delta/R")]
    [InlineData("15-garden-roller", 2, "45 N")]
    [InlineData("15-clutch", 1, "2*f*(b^3 - a^3)/(3*(b^2 - a^2))")]
    [InlineData("15-clutch", 2, "f*(a + b)/2")]
    [InlineData("15-shoe-brake", 2, "f*F*L*R/(a - f*e)")]
    [InlineData("15-shoe-brake", 3, "-f*F*L*R/(a + f*e)")]
    [InlineData("15-levelling-wedge", 1, "P*(tan(alpha) + f)/(1 - f*tan(alpha))")]
    [InlineData("15-levelling-wedge", 2, "P*(tan(alpha) - f)/(1 + f*tan(alpha))")]
    [InlineData("15-fall-arrester", 1, "P*a/h*x0 + P*y0")]
    [InlineData("15-fall-arrester", 2, "h/a")]
    [InlineData("15-fall-arrester", 3, "yes")]
    public void The_textbook_answer_is_right_and_ours_is_about_as_short(string name, int question, string answer)
    {
        var exercise = Exercise.Load(name);
        var verdict = exercise.Check(question, answer);
        Assert.True(verdict.IsCorrect, verdict.ToString());
        if (exercise.Problems[question - 1].Question.Expected is { Exact: not null, Formula: { } ours } && !Measured().IsMatch(answer))
        {
            Assert.True(Sign().Count(ours) <= (1.5 * Sign().Count(answer)) + 3, $"{ours} is far longer than {answer}");
        }
    }

    [Theory]
    [InlineData("14-loading-robot", 2, "1: moment O z0", "unknowns")]
    [InlineData("14-loading-robot", 2, "2+3: moment O z0", "isolation")]
    [InlineData("14-loading-robot", 2, "1+2+3: resultant z0", "equation")]
    [InlineData("14-loading-robot", 2, "0+1: moment O z0", "ground")]
    [InlineData("14-toggle-press", 2, "3: resultant y0", "unknowns")]
    [InlineData("14-loading-robot", 5, "-P*lambda*y1", "missing-term")]
    public void A_wrong_choice_is_told_why(string name, int question, string answer, string diagnosis) =>
        Assert.Equal(diagnosis, Exercise.Load(name).Check(question, answer).Diagnosis);

    [GeneratedRegex(@"[A-Za-z]\w*'*|[\d.]+|[-+/]")]
    private static partial Regex Sign();

    [GeneratedRegex(@"\d (k?N|mm)")]
    private static partial Regex Measured();
}

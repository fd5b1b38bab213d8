using Liaison.Algebra;

namespace Liaison.Tests.Algebra;

public class BlackboardTests
{
    [Theory]
    [InlineData("L0^2 + L1^2 - 2*L0*L1*cos(alpha1)")]
    [InlineData("R*cos(theta) + sqrt(L^2 - R^2*sin(theta)^2)")]
    [InlineData("acos((L0^2 + L1^2 - d^2)/(2*L0*L1))")]
    [InlineData("L*(theta' + phi')^2")]
    [InlineData("F*R*sin(phi - theta)/cos(phi)")]
    [InlineData("sin(a - b)*sin(c - b)")]
    [InlineData("cos(a + b + c)")]
    [InlineData("1 - sin(delta)^2*sin(theta)^2")]
    [InlineData("H/tan(theta)")]
    [InlineData("R*tan(theta)")]
    [InlineData("Z1/(Z1 + Z0)")]
    [InlineData("lambda0 - p*gamma/(2*pi)")]
    [InlineData("L^2 - (e + R*sin(theta))^2")]
    [InlineData("(a - b)^2 + c^2")]
    [InlineData("R*cos(theta) + L*cos(theta + phi)")]
    [InlineData("R*theta'^2 + L*(theta' + phi')^2*cos(phi)")]
    [InlineData("0.12*a - 0.04*b")]
    [InlineData("sqrt(3)*L/2")]
    [InlineData("(sqrt(6) - sqrt(2))/4")]
    [InlineData("cos(2*theta)")]
    [InlineData("sin(3*theta)")]
    [InlineData("cos(2*a - b)")]
    [InlineData("(Z1 + Z2)*(Z3 + Z4)/(Z1*Z3)")]
    [InlineData("R/sqrt(L^2 - R^2*sin(theta)^2)")]
    [InlineData("-m*g*L*sin(phi)")]
    [InlineData("-a - b")]
    [InlineData("R*sin(theta + pi/6)")]
    [InlineData("e + R*cos(theta - pi/4)")]
    [InlineData("a/(0.1 + x)")]
    [InlineData("((0.1 + x)^2 - a^2)/(2*c)")]
    [InlineData("a + b/2")]
    [InlineData("L1*theta'*sin(theta - phi)/(L3*sin(psi - phi))")]
    public void A_blackboard_form_survives_the_normal_form(string written)
    {
        var printed = Scalar.Parse(written).ToExpr();
        Assert.Equal(Scalar.Parse(written), Scalar.Parse(printed.ToString()));
        Assert.True(printed.Size <= Parser.Parse(written, Vocabulary.Open).Size, $"{printed} is longer than {written}");
    }

    [Theory]
    [InlineData("sin(x)^2 + cos(x)^2", "1")]
    [InlineData("(a^2 - b^2)/(a - b)", "a + b")]
    [InlineData("(a - b)/(a^2 - b^2)", "1/(a + b)")]
    [InlineData("(1 - cos(x)^2)/sin(x)", "sin(x)")]
    [InlineData("cos(x + pi/2)", "-sin(x)")]
    [InlineData("cos(30°)", "sqrt(3)/2")]
    [InlineData("acos(-1/2)", "2*pi/3")]
    [InlineData("1/sqrt(2)", "sqrt(2)/2")]
    [InlineData("cos(asin(x))", "sqrt(1 - x^2)")]
    [InlineData("sqrt(4*x^2)", "2*abs(x)")]
    [InlineData("0.1 + 0.2", "0.3")]
    [InlineData("0.12*a - 0.25*b", "0.12*a - 0.25*b")]
    [InlineData("40*9.81", "392.4")]
    [InlineData("a*u' - a*v' + b*v' + b*u'", "(a + b)*u' + (b - a)*v'")]
    [InlineData("-x^2", "-x^2")]
    [InlineData("sin(a)*cos(b) - cos(a)*sin(b)", "sin(a - b)")]
    public void Simplifies_unasked(string typed, string printed) => Assert.Equal(printed, Scalar.Parse(typed).ToString());

    [Theory]
    [InlineData("L*(theta' + phi')^2", @"L\,(\dot{\theta} + \dot{\varphi})^{2}")]
    [InlineData("R^2*sin(alpha1)^2", @"R^{2}\sin^{2} \alpha_{1}")]
    [InlineData("Cm*theta10''/pitch", @"\frac{C_{m}\,\ddot{\theta}_{10}}{\mathit{pitch}}")]
    [InlineData("θ_1", @"\theta_{1}")]
    public void Latex_has_greek_subscripts_and_dots(string typed, string latex) =>
        Assert.Equal(latex, Scalar.Parse(typed).ToExpr().ToLatex());
}

using Liaison.Figures;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Tests.Figures;

namespace Liaison.Tests.Kinematics;

public class TwistTests
{
    private static readonly Mechanism Arm = Mechanism.Load("spatial-arm");

    [Fact]
    public void Twists_whose_bodies_do_not_chain_are_not_added()
    {
        Assert.Contains(
            "{V(3/2)} and {V(1/0)}",
            Assert.Throws<LiaisonException>(() => Arm.Twist("3/2") + Arm.Twist("1/0")).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "you get {V(2/1)}",
            Assert.Throws<LiaisonException>(() => Arm.Twist("2/0") + Arm.Twist("1/0")).Message,
            StringComparison.Ordinal
        );
        Assert.Throws<LiaisonException>(() => Arm.Twist("2/1") + Mechanism.Load("two-link-arm").Twist("1/0"));
        Assert.Contains("no point Z", Assert.Throws<LiaisonException>(() => Arm.Twist("2/1").At("Z")).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_difference_is_the_relative_motion() =>
        Assert.EndsWith("{theta'*x1 ; 0}A", (Arm.Twist("2/0", at: "A") - Arm.Twist("1/0")).ToString(), StringComparison.Ordinal);

    [Fact]
    public void Columns_hold_the_components_in_one_basis() =>
        Assert.Equal("{V(1/0)} = {0, 0, psi' ; -L2*psi'*cos(theta), 0, 0}B,B1", Arm.Twist("1/0", at: "B").In("1").ToString());

    [Fact]
    public void Parallel_rotations_make_one_about_an_axis_that_divides_the_line_of_centres()
    {
        var twist = Mechanism.Load("two-link-arm").Twist("2/0", at: "O");
        Assert.True(twist.Pitch.IsZero);
        Assert.Equal("R*phi'/(theta' + phi')*x1", twist.ToCentralAxis.ToString());
    }

    [Fact]
    public void Skew_rotations_make_a_screw()
    {
        var shafts = Mechanism.Load("skew-shafts");
        var twist = shafts.Twist("2/1");
        Assert.Equal(shafts.Scope.ReadScalar("d*theta1'*theta2'*sin(alpha)"), twist.Automoment);
        Assert.Equal(twist.Pitch * twist.Spin, twist.Velocity + twist.Spin.Cross(twist.ToCentralAxis));
    }

    [Theory]
    [InlineData("big-wheel", "2/0", "twist-is-couple")]
    [InlineData("edge-mill", "2/0", "twist-rotation")]
    [InlineData("screw-arm", "3/2", "twist-helical")]
    public void A_twist_is_told_for_what_it_is(string name, string motion, string verdict) =>
        Assert.Equal(verdict, Mechanism.Load(name).Twist(motion).Reduce().Steps[^1].Reason.Key);

    [Fact]
    public void The_axodes_of_a_millstone_are_cones_through_the_contact_with_their_apex_on_the_shaft()
    {
        var mill = Mechanism.Load("edge-mill");
        var axodes = new Axodes(mill, mill.FindBody("2"), mill.Ground);
        Assert.All(axodes.Poses(12), pose =>
        {
            var axis = axodes.Centred(pose);
            Assert.InRange((axis.Point - pose.Position("A")).Length, 0, 1e-6);
            Assert.InRange((pose.Position("I") - axis.Point).Cross(axis.Direction).Length, 0, 1e-6);
        });
    }

    [Fact]
    public void A_rolling_wheel_turns_about_its_contact()
    {
        var twist = Mechanism.Load("rolling-wheel").Twist("1/0", at: "M");
        Assert.Equal("I", twist.NameOfFoot());
        FigureChecks.IsPlainSvg(twist.Field());
        FigureChecks.LabelsStandApart(twist.Equiprojectivity("C", "M"));
        FigureChecks.IsPlainSvg(Mechanism.Load("drill-bit").Twist("2/0").Field());
    }

    [Fact]
    public void Axodes_are_drawn_and_a_translation_has_none()
    {
        var shafts = Mechanism.Load("skew-shafts").With(("theta1'", "1"), ("theta2'", "-1"));
        FigureChecks.IsPlainSvg(shafts.Axodes("2/1"));
        FigureChecks.IsPlainSvg(shafts.Axodes3D("2/1"));
        Assert.Throws<LiaisonException>(() => Mechanism.Load("big-wheel").Axodes("2/0"));
    }
}

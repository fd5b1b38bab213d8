using Liaison.Kinematics;

namespace Liaison.Tests.Joints;

public class TableTests
{
    // As every course's table has them.
    [Theory]
    [InlineData("encastrement", "at every point, and in any basis.")]
    [InlineData("pivot", "on the line (O, x), and in any basis that has x")]
    [InlineData("glissière", "at every point, and in any basis that has x")]
    [InlineData("helical", "on the line (O, x), and in any basis that has x")]
    [InlineData("pivot glissant", "on the line (O, x), and in any basis that has x")]
    [InlineData("rotule à doigt", "at O only, and in any basis that has x")]
    [InlineData("rotule", "at O only, and in any basis.")]
    [InlineData("appui plan", "at every point, and in any basis that has z")]
    [InlineData("linéaire annulaire", "at O only, and in any basis that has x")]
    [InlineData("linéaire rectiligne", "in the plane (O, x, z), and in this basis only")]
    [InlineData("ponctuelle", "on the line (O, z), and in any basis that has z")]
    public void EachFormHoldsWhereItShould(string joint, string where) =>
        Assert.Contains(where, StandardJoints.Of(joint).ToString(), StringComparison.Ordinal);

    [Fact]
    public void TheTablesListElevenAndFourJointsUnderBothNames()
    {
        Assert.Equal([12, 5], [StandardJoints.Table().Steps[0].Table.Count, StandardJoints.Planar().Steps[0].Table.Count]);
        Assert.Contains("on the line (O, y); in this basis only", StandardJoints.Planar().ToString(), StringComparison.Ordinal);
        Assert.Contains("cylindrical, axis (O, x) (pivot glissant)", StandardJoints.Table().ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("10 mm", "sphere-cylinder")]
    [InlineData("16 mm", "does not decide")]
    [InlineData("3 cm", "does not decide")]
    [InlineData("31 mm", "cylindrical")]
    public void TheLengthOfABearingPicksItsModel(string length, string words) =>
        Assert.Contains(words, StandardJoints.Bearing(length, "20 mm").ToString(), StringComparison.Ordinal);

    [Theory]
    [InlineData("0 mm")]
    [InlineData("3 kg")]
    public void ABearingNeedsLengths(string length) =>
        Assert.Contains(
            length,
            Assert.Throws<LiaisonException>(() => StandardJoints.Bearing(length, "20 mm")).Message,
            StringComparison.Ordinal
        );
}

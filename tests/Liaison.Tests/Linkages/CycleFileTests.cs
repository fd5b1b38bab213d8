using System.Text;
using Liaison.Linkages;
using Liaison.Mechanisms;
using Liaison.Tests.Cli;

namespace Liaison.Tests.Linkages;

public class CycleFileTests
{
    [Theory]
    [InlineData("0,0\n0.5,1500\n1,0")]
    [InlineData("stroke (%),force (kN)\r\n0,0\r\n50,1.5\r\n100,0\r\n\r\n")]
    [InlineData("Essai n° 3\nsep=;\ncourse [%];effort [kN];\n;;\n0;0;\n50,0;1,500;\n100;0;")]
    [InlineData("stroke\tforce\n%\tdaN\n100\t0\n50\t150\n0\t0")]
    [InlineData("\"0\",\"0\"\n\"0,5\",\"1 500 N\"\n# the end\n\"1\",\"0\"")]
    [InlineData("stroke  force_kN\n0   0\n0.5 1.5\n1   0")]
    public void A_table_is_read_as_spreadsheets_save_it(string csv)
    {
        foreach (var encoding in (Encoding[])[Encoding.UTF8, Encoding.Unicode, Encoding.Latin1])
        {
            Assert.Equal(60, Load(csv, encoding).Cycle().UsefulPower, 1e-3);
        }
    }

    [Theory]
    [InlineData("0,0\n0,5,1500\n1,0", "load.csv, line 2", "two columns")]
    [InlineData("0,0\n0.5,\"1,500\"\n1,0", "load.csv, line 2", "thousands")]
    [InlineData("0;0\n0,5;1.500\n1;0", "load.csv, line 2", "thousands")]
    [InlineData("0,0\n0.5,n/a\n1,0", "load.csv, line 2", "n/a")]
    [InlineData("x,F\n0,#REF!\n0.5,1\n1,0", "load.csv, line 2", "#REF!")]
    [InlineData("x,F\n,0\n0.5,1\n1,0", "load.csv, line 2", "value")]
    [InlineData("0,0\n#N/A,1\n1,0", "load.csv, line 2", "#N/A")]
    [InlineData("0,0\n0.7,1\n0.5,1\n1,0", "load.csv, line 3", "in order")]
    [InlineData("0,0\n50,1\n100,0", "load.csv, line 2", "fraction of the stroke")]
    [InlineData("x,F (mm)\n0,0\n1,1", "load.csv, line 2", "unit such as N")]
    [InlineData("x,F\n", "crank.yaml", "two rows")]
    public void A_doubtful_table_is_refused_with_its_line(string csv, string place, string cause)
    {
        var message = Assert.Throws<LiaisonException>(() => Load(csv, Encoding.UTF8)).Message;
        Assert.Contains(place, message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{sped: 3}", "speed")]
    [InlineData("{speed: 3 kg}", "rad/s")]
    [InlineData("{speed: theta}", "variable")]
    [InlineData("{irregularity: 30}", "1/30")]
    [InlineData("{turns: 1.5}", "whole number")]
    [InlineData("{loads: {R: {value: 1}}}", "stands in an action")]
    [InlineData("{loads: {F: {against: angle, to: 180, value: F}}}", "radians")]
    [InlineData("{loads: {F: {from: 0.9, to: 0.1, value: F}}}", "empty")]
    [InlineData("{loads: {F: {while: up, value: F}}}", "rising or falling")]
    [InlineData("{loads: {F: {while: rising}}}", "either")]
    [InlineData("{loads: {F: {table: [[0, 0], [0,5,3]]}}}", "decimal point")]
    [InlineData("{loads: {F: {table: nowhere.csv}}}", "not there")]
    public void A_faulty_cycle_is_refused_at_load_with_its_line(string cycle, string cause)
    {
        var refusal = Assert.Throws<LiaisonException>(() => Mechanism.Parse(CycleTests.CrankWith(cycle)));
        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
        Assert.True(refusal.Place!.Line > 28);
    }

    [Fact]
    public void The_command_writes_both_dialects_and_never_overwrites()
    {
        string[] sweep = ["sweep", "slider-crank", "lambda", "V(C,3/0)", "--steps", "2", "--to", "180 deg", "--at", "theta'=0.01"];
        Assert.Equal(
            "theta (°),lambda (mm),\"V(C,3/0).x (mm/s)\",\"V(C,3/0).y (mm/s)\"\n0,160,0,0\n90,113.137085,-0.4,0\n180,80,0,0\n",
            ToolRun.Of(sweep).Output
        );
        Assert.Contains("\n90;113,137085;-0,4;0\n", ToolRun.Of([.. sweep, "--french"]).Output, StringComparison.Ordinal);

        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("mine.csv"), "mine");
        Assert.Equal(2, ToolRun.Of([.. sweep, "--output", scratch.PathOf("mine.csv")]).Status);
        Assert.Equal("mine", File.ReadAllText(scratch.PathOf("mine.csv")));
        Assert.Contains("out of reach", ToolRun.Of("sweep", "triple-rocker", "--to", "360 deg").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_sweep_is_read_back_as_a_load_diagram()
    {
        using var scratch = new Scratch();
        Assert.Equal(0, ToolRun.Of("sweep", "drawing-press", "s", "F", "--french", "--output", scratch.PathOf("test.csv")).Status);
        var text = File.ReadAllText(Repository.PathOf("data", "mechanisms", "drawing-press.yaml"));
        File.WriteAllText(
            scratch.PathOf("press.yaml"),
            text[..text.LastIndexOf("F:", StringComparison.Ordinal)] + "F: {against: angle, table: test.csv, columns: [FI, F]}"
        );
        Assert.Equal(2626.1, Mechanism.Load(scratch.PathOf("press.yaml")).Cycle().UsefulPower, 3.0);
    }

    private static Mechanism Load(string csv, Encoding encoding)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("load.csv"), csv, encoding);
        File.WriteAllText(
            scratch.PathOf("crank.yaml"),
            CycleTests.CrankWith("{speed: 60 rpm, loads: {F: {while: rising, table: load.csv}}}")
        );
        return Mechanism.Load(scratch.PathOf("crank.yaml"));
    }
}

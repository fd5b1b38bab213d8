using System.Text.Json.Nodes;
using Liaison.Cli.Course;
using Liaison.Notebooks;

namespace Liaison.Tests.Cli;

public class ChapterTests
{
    [Theory]
    [InlineData("v = 12.35 mm/s", "v = 12.34 mm/s", true)]
    [InlineData("v = 12.3 mm/s", "v = 12.29 mm/s", true)]
    [InlineData("0{,}1235", "0{,}1234", true)]
    [InlineData("residual 1.2e-16", "residual -3e-17", true)]
    [InlineData(@"2 \times 10^{-15}", "0", true)]
    [InlineData("v = 12.35 mm/s", "v = 12.37 mm/s", false)]
    [InlineData("ratio 0.5", "ratio 0.4", false)]
    [InlineData("h = 2", "h = 3", false)]
    [InlineData("101 teeth", "102 teeth", false)]
    [InlineData("1.234", "-1.234", false)]
    [InlineData(@"R \cos\theta", @"R \sin\theta", false)]
    public void Only_a_last_digit_may_differ_from_what_is_stored(string stored, string run, bool agree) =>
        Assert.Equal(agree, Staleness.Agree(stored, run));

    [Fact]
    public void A_stale_cell_is_named()
    {
        static Chapter With(string law) =>
            new("07-closure", [new(false, "# Title"), new(true, "antenna.Law()") { Outputs = [new(Formats.Markdown, law)] }]);
        Assert.Empty(Staleness.Of(With("a + b"), With("a + b")));
        Assert.StartsWith("07-closure, cell 2 (antenna.Law())", Assert.Single(Staleness.Of(With("a + b"), With("a - b"))));
    }

    [Fact]
    public void A_notebook_is_written_back_byte_for_byte()
    {
        using var scratch = new Scratch();
        Output[] outputs =
        [
            new(Formats.Plotly, """{"data":[{"x":[1,2.5],"name":"θ"}]}"""),
            new(Output.Printed, "a\nb\n"),
            new(Output.Failure, "no"),
        ];
        var bytes = Ipynb.Write(new("a", [new(false, "# É\n\ntext"), new(true, "1") { Outputs = outputs }, new(true, "1")]));
        File.WriteAllBytes(scratch.PathOf("a.ipynb"), bytes);

        Assert.Equal(bytes, Ipynb.Write(Ipynb.Read(scratch.PathOf("a.ipynb"))));
        var cells = JsonNode.Parse(bytes)!["cells"]!;
        Assert.IsType<JsonObject>(cells[1]!["outputs"]![0]!["data"]![Formats.Plotly]);
        Assert.NotEqual((string?)cells[1]!["id"], (string?)cells[2]!["id"]);
        Assert.Null(Assert.Contains("execution_count", cells[1]!.AsObject()));
    }

    [Theory]
    [InlineData("")]
    [InlineData("[]")]
    [InlineData("""{"cells": 3}""")]
    [InlineData("<<<<<<< HEAD")]
    public void A_broken_notebook_is_refused_by_name(string text)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("mine.ipynb"), text);
        Assert.Contains("mine.ipynb", Assert.Throws<LiaisonException>(() => Ipynb.Read(scratch.PathOf("mine.ipynb"))).Message);
    }

    [Fact]
    public void Every_chapter_is_stored_whole_and_within_the_limit() => Assert.All(new CourseFolder(Repository.Root).Chapters, path =>
        {
            Assert.InRange(new FileInfo(path).Length, 1, Ipynb.SizeLimit);
            Assert.Empty(Ipynb.Read(path).Failures);
            Assert.Contains(Ipynb.Read(path).Cells, cell => cell.Outputs.Count > 0);
        });

    [Fact]
    public void No_stored_cell_looks_as_if_it_had_run() =>
        Assert.All(new CourseFolder(Repository.Root).Chapters, path =>
            Assert.All(JsonNode.Parse(File.ReadAllText(path))!["cells"]!.AsArray(), cell => Assert.Null(cell!["execution_count"]))
        );

    [Fact]
    public void An_answer_left_to_the_student_takes_backslashes() =>
        Assert.All(new CourseFolder(Repository.Root).Chapters, path =>
            Assert.All(Ipynb.Read(path).Cells, cell => Assert.DoesNotMatch(@"\.Check\(\d+, """"\)", cell.Source))
        );

    [Fact]
    public void No_two_public_types_share_a_name_since_a_notebook_imports_them_all() =>
        Assert.Empty(
            new[] { typeof(Wording), typeof(Liaison.Figures.Figure) }
                .SelectMany(type => type.Assembly.GetExportedTypes())
                .Where(type => !type.IsNested)
                .GroupBy(type => type.Name)
                .Where(group => group.Count() > 1)
                .Select(group => group.Key)
        );
}

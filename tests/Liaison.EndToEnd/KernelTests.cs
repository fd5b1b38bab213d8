using System.Text.Json.Nodes;
using Liaison.Cli;
using Liaison.Cli.Course;
using Liaison.Notebooks;

namespace Liaison.EndToEnd;

/// <summary>Through the real kernel, in its own process, by the kernelspec that <c>start</c> registered.</summary>
public class KernelTests
{
    private const string Client = "python:nbclient";

    [TheoryNeeding(Client)]
    [MemberData(nameof(FreshClone.Chapters), MemberType = typeof(FreshClone))]
    public void A_chapter_gives_what_is_stored_and_draws_the_same_bytes_as_for_the_book(string name)
    {
        var path = FreshClone.Course.PathOf("notebooks", name + ".ipynb");
        var run = Execute(path, Ipynb.Read);
        Assert.Empty(run.Failures);
        Assert.Empty(Staleness.Of(Ipynb.Read(path), run));

        var page = File.ReadAllText(FreshClone.Course.PathOf("book", name + ".html"));
        Assert.Empty(
            run.Cells.Where(cell => cell.Outputs.Any(output => !page.Contains(output[Formats.Svg] ?? "", StringComparison.Ordinal)))
                .Select(cell => cell.FirstLine)
        );
    }

    [Fact]
    public void No_stored_output_is_stale()
    {
        // With nbclient every chapter is compared above, and one is enough to try the command.
        string[] chapters = Needs.Find(Client) is null ? [] : [.. FreshClone.Course.Chapters.Take(1)];
        var (status, output) = FreshClone.Run(
            FreshClone.Course.Root,
            Programs.Dotnet,
            [FreshClone.Tool, "refresh", "--check", .. chapters]
        );
        Assert.True(status == 0, output);
    }

    [FactNeeding(Client)]
    public void Charts_sheets_and_refusals_are_shown()
    {
        string[] code =
        [
            "#!import setup.csx",
            """Chart.Lines("", new("x"), new ChartAxis("y"), new Curve("", [0, 1], [0.5, 2]))""",
            """class Pair : ISheet { public IEnumerable<object> Parts => ["one", "two"]; }""" + "\nnew Pair()",
            """Chart.Lines("", new ChartAxis("x"))""",
        ];
        var cells = Execute(Trial(code), Ipynb.Read).Cells;

        var chart = Assert.Single(cells[1].Outputs);
        Assert.StartsWith("<svg", chart[Formats.Svg]);
        Assert.Equal("[0.5,2]", JsonNode.Parse(chart[Formats.Plotly]!)!["data"]![0]!["y"]!.ToJsonString());
        Assert.Equal(["one", "two"], cells[2].Outputs.Select(output => output[Formats.Markdown]));
        Assert.Equal("A chart needs at least one curve.", cells[3].Failure);
    }

    [FactNeeding(Client)]
    public void A_saved_notebook_holds_no_empty_markdown_and_no_script_of_the_kernel()
    {
        var saved = Execute(Trial("#!import setup.csx", """Exercise.Load("00-ladder")""", """Show("")"""), File.ReadAllText);

        Assert.DoesNotContain("<script", saved);
        var markdown = JsonNode.Parse(saved)!["cells"]!.AsArray()
            .SelectMany(cell => cell!["outputs"]!.AsArray())
            .Select(output => output!["data"]![Formats.Markdown])
            .OfType<JsonArray>()
            .Select(lines => string.Concat(lines));
        Assert.Collection(
            markdown,
            statement => Assert.Contains("ladder", statement),
            questions => Assert.Contains("Question 1", questions),
            endOfExercise => Assert.Equal(Formats.Nothing, endOfExercise),
            emptyText => Assert.Equal(Formats.Nothing, emptyText)
        );
    }

    [FactNeeding(Client)]
    public void Without_the_setup_the_kernel_leaves_its_script_and_our_reader_drops_it()
    {
        var (saved, read) = Execute(Trial("6 * 7"), path => (File.ReadAllText(path), Ipynb.Read(path)));
        Assert.Contains("<script", saved);
        Assert.Contains("42", Assert.Single(read.Cells[0].Outputs)[Formats.Html]);
    }

    [FactNeeding(Client)]
    public void The_kernel_runs_cells_and_refuses_the_requests_of_a_web_page()
    {
        using var scratch = new Scratch();
        var knock = FreshClone.Prepare(
            FreshClone.Course.Root,
            Needs.Find(Client)!,
            Repository.PathOf("tests", "Liaison.EndToEnd", "knock.py")
        );
        Assert.Equal((0, "42 400 400 400"), Programs.Run(knock));

        // Without the filter the same requests are served, so it is the filter that refuses them.
        knock.Environment["JUPYTER_DATA_DIR"] = FreshClone.WithOpenKernel(scratch);
        Assert.Equal((0, "42 200 200 200"), Programs.Run(knock));
    }

    /// <summary>Writes a notebook beside the chapters, under a name that is not a chapter's.</summary>
    private static string Trial(params string[] code)
    {
        var path = FreshClone.Course.PathOf("notebooks", "trial.json");
        File.WriteAllBytes(path, Ipynb.Write(new("trial", [.. code.Select(source => new Cell(true, source))])));
        return path;
    }

    /// <summary>Runs a notebook, and reads the file that Jupyter saves.</summary>
    private static T Execute<T>(string path, Func<string, T> read)
    {
        using var scratch = new Scratch();
        var result = scratch.PathOf(Path.GetFileName(path));
        var (status, output) = FreshClone.Run(
            scratch.Root,
            Needs.Find(Client)!,
            Repository.PathOf("tests", "Liaison.EndToEnd", "execute.py"),
            path,
            result
        );
        Assert.True(status == 0, output);
        return read(result);
    }
}

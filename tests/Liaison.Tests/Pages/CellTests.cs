using System.Text.Json.Nodes;
using Liaison.Pages;

namespace Liaison.Tests.Pages;

/// <summary>A running cell takes over the console, so these run alone.</summary>
[CollectionDefinition(nameof(CellTests), DisableParallelization = true)]
[Collection(nameof(CellTests))]
public class CellTests
{
    private static readonly Requests Requests = new((_, _) => { });
    private static readonly string Setup = string.Join(
        '\n',
        File.ReadLines(Repository.PathOf("notebooks", "setup.csx")).Where(line => !line.StartsWith('#'))
    );

    [Theory]
    [InlineData("antena.Law()", "antena", "Did you mean antenna?")]
    [InlineData("antenna.law()", "law", "Did you mean Law?")]
    [InlineData("Mechanism.load(\"a\")", "load", "Did you mean Load?")]
    [InlineData("antenna.Diagram", "Diagram", "needs its brackets")]
    [InlineData("Show(antenna.Diagram)", "antenna.Diagram", "needs its brackets")]
    [InlineData("var x = 1\nx", "", "semicolon")]
    [InlineData("antenna.With(\"d\", 700 mm)", "mm", "between quotes")]
    [InlineData("antenna.Law(“alpha1”)", "", "straight quotes")]
    [InlineData("antenna.Law('alpha1')", "", "double quotes")]
    [InlineData("antenna.Law(\"alpha1)", "", "never closed")]
    [InlineData("\"\\sqrt{2}\"", "\\s", "Put @")]
    [InlineData("2.0^3", "2.0^3", "Math.Pow")]
    [InlineData("antenna.Name()", "Name", "takes no brackets")]
    [InlineData("antenna.Name;", "antenna.Name", "remove its semicolon")]
    [InlineData("antenna.Law(3)", "3", "another kind of value")]
    [InlineData("Mechanism.Load()", "Load", "number of values")]
    [InlineData("var a = 1; var a = 2;", "a", "already uses")]
    [InlineData("#r \"nuget: X\"", "#r \"nuget: X\"", "notebook only")]
    public void A_usual_error_is_put_in_plain_words_at_its_place(string code, string underlined, string words)
    {
        var error = Run(code, "var antenna = Mechanism.Load(\"antenna\");")["errors"]![0]!;
        Assert.Contains(words, error.Text("message"));
        Assert.StartsWith(underlined, code[error.Whole("start")..error.Whole("end")]);
    }

    [Theory]
    [InlineData("a + b", "3", "var (a, b) = (1, 2);\na")]
    [InlineData("b", "10", "var a = 1;", "var b = 10 * a;", "var a = 2;")]
    [InlineData("a", "5", "var a = 1;", "a += 4;", "Show(a);")]
    [InlineData("list.Count", "3", "var list = new List<int>();", "for (var i = 0; i < 3; i++) list.Add(i);")]
    [InlineData("Twice(new P(4).X)", "8", "record P(int X);", "int Twice(int n) => 2 * n;")]
    [InlineData("a", "1", "var a = 1;\nvar broken = Mechanism.Load(\"none\");", "nonsense(", "Console.Write(a);")]
    [InlineData("(1.0 / 3, new[] { 1, 2 })", "( 0.333333, [ 1, 2 ] )")]
    [InlineData("Console.Write(\"<b>\");", "&lt;b&gt;")]
    public void A_cell_sees_what_the_cells_above_it_leave(string code, string shown, params string[] above) =>
        Assert.Equal($"<pre class=\"output\">{shown}</pre>", Run(code, above).Text("html"));

    [Theory]
    [InlineData("var a = missing;")]
    [InlineData("var a = Mechanism.Load(\"missing\");")]
    public void A_cell_above_that_fails_is_named(string faulty)
    {
        var reply = Run("a", "1", faulty);
        Assert.Equal(2, reply.Whole("above"));
        Assert.Contains("missing", reply.Text("html"));
    }

    [Theory]
    [InlineData("for (;;) Show(1);")]
    [InlineData("for (;;) Console.Write(1);")]
    public void A_cell_that_shows_without_end_is_refused(string code) => Assert.Contains("at most", Run(code).Text("html"));

    [Fact]
    public void A_cell_that_is_too_long_is_refused_at_once() =>
        Assert.Contains("at most", Run(new string('(', CellCompiler.LongestCell + 1)).Text("refusal"));

    private static JsonNode Run(string code, params string[] above)
    {
        var cells = new JsonArray([.. above.Prepend(Setup).Select(cell => JsonValue.Create(cell))]);
        return JsonNode.Parse(
            Requests.Answer(
                new JsonObject
                {
                    ["do"] = "run",
                    ["above"] = cells,
                    ["code"] = code,
                }.ToJsonString()
            )
        )!;
    }
}

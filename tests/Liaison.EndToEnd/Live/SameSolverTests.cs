using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Liaison.Cli.Course;
using Liaison.Exercises;
using Liaison.Pages;
using Liaison.Tests.Exercises;

namespace Liaison.EndToEnd.Live;

/// <summary>The solver in a browser against the solver on this machine.</summary>
public class SameSolverTests(Reader reader) : IClassFixture<Reader>
{
    [FactNeeding("chromium", "npm")]
    public async Task Every_question_of_the_book_gives_the_same_verdicts()
    {
        var (origins, native) = (new Origins(), new Requests((_, _) => { }));
        var requests = (
            from chapter in FreshClone.Course.Chapters
            let html = File.ReadAllText(FreshClone.Course.PathOf("book", Path.GetFileNameWithoutExtension(chapter) + ".html"))
            from found in Regex.Matches(html, "data-holds=\"origin\">(.*?)</script>")
            let origin = JsonNode.Parse(found.Groups[1].Value)!
            from problem in origins.ReadExercise(origin).Problems
            from answer in Answers.Right(problem.Question).Take(1).Concat(Answers.Wrong(problem.Question).Take(1))
            select new JsonObject
            {
                ["do"] = "mark",
                ["exercise"] = origin.DeepClone(),
                ["question"] = problem.Number,
                ["answer"] = answer,
            }.ToJsonString()
        ).ToArray();
        Assert.True(requests.Length > 700);

        var page = await reader.Open("glossary.html");
        var replies = await page.EvaluateAsync<string[]>(
            "(requests) => Promise.all(requests.map((request) => solver.ask(JSON.parse(request)).then(JSON.stringify)))",
            requests
        );
        Assert.All(requests.Zip(replies), pair =>
        {
            var (here, there) = (JsonNode.Parse(native.Answer(pair.First))!, JsonNode.Parse(pair.Second)!);
            Assert.Equal(here.Text("verdict"), (string?)there["verdict"] ?? pair.Second);
            Assert.True(Staleness.Agree(here.Text("html"), there.Text("html")), $"{here}\n{there}");
        });
    }

    /// <summary>Between them, these have every kind of chart.</summary>
    [TheoryNeeding("chromium", "npm")]
    [InlineData("05-composition")]
    [InlineData("12-gear-teeth")]
    [InlineData("17-machines")]
    public async Task The_cells_of_a_chapter_give_their_stored_outputs(string name)
    {
        var page = await reader.Open(name + ".html");
        var cells = await page.EvaluateAsync<string[][]>(
            """
            async (html) => {
              const stored = [...parse(html).querySelectorAll('.cell')];
              const chartOf = async (figure) => {
                const given = dataOf(figure, 'plotly');
                return given?.kept ? cellSolver.ask({ do: 'plotly', ...given }, { parts: ['shared', 'charts'] }) : given;
              };
              const said = async (output) => output.matches('figure')
                ? output.querySelector('svg').ariaLabel + JSON.stringify(await chartOf(output)) : output.textContent;
              const shown = async (root) => (await Promise.all(all('.output', root).map(said))).join('\n');
              const pairs = [];
              for (const [index, cell] of stored.entries()) {
                if (!cell.querySelector('.csharp')) continue;
                const above = stored.slice(0, index).map((other) => other.dataset.code);
                const reply = await cellSolver.ask({ do: 'run', above, code: cell.dataset.code }, { parts: cellParts });
                pairs.push([await shown(cell), reply.html === undefined ? JSON.stringify(reply) : await shown(parse(reply.html))]);
              }
              return pairs;
            }
            """,
            await File.ReadAllTextAsync(FreshClone.Course.PathOf("book", name + ".html"))
        );
        Assert.True(cells.Length > 15);
        Assert.All(cells, pair => Assert.True(Staleness.Agree(pair[0], pair[1]), $"{pair[0]}\nbecame\n{pair[1]}"));
    }
}

using System.Globalization;
using System.Text.Json.Nodes;
using Liaison.Exercises;
using Liaison.Figures;
using Liaison.Figures.Drawings;

namespace Liaison.Pages;

/// <summary>All that a page asks of the solver: JSON in, JSON out. A reply has <c>html</c> to show, or else a <c>refusal</c>.</summary>
/// <param name="report">Tells the page how far a long task is, by its title.</param>
internal sealed class Requests(Action<string, double> report)
{
    private readonly Origins origins = new();
    private readonly KeptCharts charts = new();
    private readonly Prose prose = new(".");
    private (Problem? Problem, string Typed, Verdict Verdict) last = (null, "", Verdict.Prompt);
    private CellRunner? cells;

    private CellRunner Cells => cells ??= new(prose, charts, report);

    public string Answer(string json)
    {
        try
        {
            return Answer(JsonNode.Parse(json)!).ToJsonString();
        }
        catch (Exception failure)
        {
            return new JsonObject
            {
                ["refusal"] = failure is LiaisonException ? failure.Message : Say("book.fault", failure.Message),
            }.ToJsonString();
        }
    }

    private static JsonObject Showing(string html) => new() { ["html"] = html };

    /// <summary>Lays out the course's own files, where cells look for them.</summary>
    private static JsonObject Start(JsonNode request)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        Wording.Language = request.Text("language") == "fr" ? Language.French : Language.English;
        Environment.CurrentDirectory = Directory.CreateDirectory("course/notebooks").FullName;
        foreach (var (path, text) in request["files"]!.AsObject())
        {
            var file = new FileInfo(Path.Combine("..", path));
            file.Directory!.Create();
            File.WriteAllText(file.FullName, (string?)text);
        }

        return [];
    }

    private JsonObject Answer(JsonNode request) =>
        request.Text("do") switch
        {
            "start" => Start(request),
            "wake" => [],
            "mark" => Mark(request),
            "read" => Read(request),
            "pose" => Showing(new ExerciseHtml(origins.ReadExercise(request["exercise"]!), prose).Write()),
            "draw" => Draw(request),
            "plotly" => charts.Plotly(request.Text("kept")),
            "compile" => Cells.Compile(request.Texts("above"), request.Text("code")),
            "run" => Cells.Run(request.Texts("above"), request.Text("code")),
            var other => throw new NotSupportedException(other),
        };

    /// <summary>An answer is usually read as it is typed, and so is already marked when its verdict is asked for.</summary>
    private Verdict VerdictOn(JsonNode request)
    {
        var (problem, typed) = (origins.ReadExercise(request["exercise"]!)[request.Whole("question")], request.Text("answer"));
        if (!ReferenceEquals(last.Problem, problem) || last.Typed != typed)
        {
            last = (problem, typed, problem.Mark(typed));
        }

        return last.Verdict;
    }

    private JsonObject Mark(JsonNode request)
    {
        var verdict = VerdictOn(request);
        var shown = verdict.Outcome == Outcome.Unanswered ? Verdict.Unreadable(new("book.type-first")) : verdict;
        return new() { ["verdict"] = verdict.Word, ["html"] = prose.Output(shown.ToMarkdown()) };
    }

    private JsonObject Read(JsonNode request)
    {
        var verdict = VerdictOn(request);
        var lines = Checking.Readings(last.Problem!.Question, last.Typed, verdict).Where(line => line.Outcome != Outcome.Unanswered);
        Phrase Said(Verdict line, int index) =>
            line.Reading is null ? new("book.not-read-yet", line.Reason)
            : index == 0 ? new("check-read", line.Reading)
            : line.Reading;
        return Showing(prose.Output(string.Join("\n\n", lines.Select((line, index) => Said(line, index).ToMarkdown()))));
    }

    private JsonObject Draw(JsonNode request)
    {
        Figure Panel(Recipe recipe) => (bool?)request["isDraft"] == true ? Draft.Of(recipe.Draw) : recipe.Draw();
        var panels = request["recipes"]!.AsArray().Select(recipe => Panel(origins.ReadRecipe(recipe!, request["values"]!))).ToArray();
        var figure = panels is [var only] ? only : panels[0].Beside(panels[1..]);
        return Showing(OutputHtml.Figure(figure.Svg, charts.Keep(figure)));
    }
}

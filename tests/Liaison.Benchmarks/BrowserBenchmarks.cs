using System.IO.Compression;
using System.Text.Json.Nodes;
using Liaison.Cli;
using Liaison.Exercises;
using Liaison.Figures;
using Liaison.Linkages;
using Liaison.Mechanisms;
using Liaison.Pages;
using Microsoft.Playwright;

namespace Liaison.Benchmarks;

/// <summary>The book in Chromium, from the disk. A time runs from the reader's act to the frame that shows its result.</summary>
internal sealed class BrowserBenchmarks : ITopic
{
    private const string Closure = "07-geometric-closure";
    private const string Mistake = "atan(R sin alpha/(L - R cos alpha))";

    private const string Acts = """
        window.until = async (holds) => { do await new Promise(requestAnimationFrame); while (!holds()); };
        window.timed = async (act, isDone) => { const start = performance.now(); act(); await until(isDone); return performance.now() - start; };
        window.answer = (typed) => {
          const question = document.getElementById('07-geneva-2'), field = question.querySelector('textarea');
          return timed(() => { field.focus(); field.value = typed; field.oninput(); field.nextElementSibling.click(); }, () => question.querySelector('[data-verdict]'));
        };
        window.run = (code) => {
          const cell = all('.cell').find((cell) => cell.dataset.code.includes(code));
          return timed(() => all(':scope > .tools button', cell)[1].click(), () => !cell.ariaBusy);
        };
        window.drag = (code, step) => {
          const figure = all('.cell').find((cell) => cell.dataset.code.includes(code)).querySelector('figure:has(.sliders)');
          const range = figure.querySelector('.sliders [type=range]');
          figure.scrollIntoView();
          return timed(() => { range.value = -step; range.oninput(); }, () => !figure.ariaBusy);
        };
        window.median = async (count, act) => {
          const times = [];
          for (let turn = 1; turn <= count; turn++) times.push(await act(turn));
          return times.sort((a, b) => a - b)[count >> 1];
        };
        """;

    private static readonly Lazy<string> Book = new(() =>
    {
        var tool = Path.Combine(AppContext.BaseDirectory, "Liaison.Cli.dll");
        var (status, output) = Programs.Run(
            new(Programs.Dotnet, [tool, "refresh", "--check", "--book"]) { WorkingDirectory = Repository.Root }
        );
        return status == 0 ? Repository.PathOf("book") : throw new InvalidOperationException(output);
    });

    private static Func<Budget, Measure> ColdCheck =>
        budget => Timing.Cold(["check", "07-geneva", "2", "-" + Mistake], Repository.Root, budget);

    public IEnumerable<Case> Cases() =>
        [
            InPage(
                "first verdict, asked for as chapter 7 opens",
                $"answer('{Mistake}').then(() => performance.now())",
                ColdCheck,
                reads: false,
                parts: ["solver"]
            ),
            InPage("first verdict, after reading", $"answer('{Mistake}')", ColdCheck),
            InPage(
                "a later verdict, with its diagnosis",
                $"median(15, (turn) => answer('{Mistake}' + ' '.repeat(turn)))",
                Natively(Marking)
            ),
            Slider("diagram", "engine.Diagram(", engine => engine.Diagram("R", "L")),
            Slider("plot", "engine.PlotFamily(", engine => engine.PlotFamily("lambda", "L", "45 mm", "80 mm", "120 mm")),
            Slider("animation", "engine.Animate(", engine => engine.Animate()),
            InPage("a first cell, with the compiler's start", "run('antenna.Figures(')", parts: ["solver", "shared", "compiler"]),
            InPage(
                "a later cell, which plots",
                "run('engine.PlotFamily(').then(() => run('limited.Plot('))",
                parts: ["solver", "shared", "compiler", "charts"]
            ),
            InPage(
                "the design map, after another cell",
                "run('cycle.PlotLoad(').then(() => run('.Map('))",
                Natively(Map),
                chapter: "17-machines"
            ),
            Idle("with no animation in sight", "#exercises"),
            Idle("with one animation in sight", "figure:has([dur])"),
        ];

    private static Func<object?> Marking()
    {
        var problem = Exercise.Load("07-geneva")[2];
        return () => new Prose(".").Output(problem.Mark(Mistake).ToMarkdown());
    }

    private static Func<object?> Map() =>
        () => Mechanism.Load("shaper").Cycle().Map("efficiency", ("omega", "3 rad/s", "15 rad/s"), ("m5", "10 kg", "70 kg"));

    private static Func<Budget, Measure> Natively(Func<Func<object?>> prepare) => budget => Timing.Warm(prepare(), budget);

    private static Case Slider(string kind, string code, Func<Mechanism, Figure> draw)
    {
        var engine = new Lazy<Mechanism>(() => Mechanism.Load("slider-crank"));
        return InPage(
            $"a slider redraws the slider-crank's {kind}",
            $"median(15, (turn) => drag('{code}', turn))",
            Natively(() => () => Figures.Drawings.Draft.Of(() => draw(engine.Value.With("R", "35 mm"))))
        );
    }

    private static Case InPage(
        string name,
        string milliseconds,
        Func<Budget, Measure>? native = null,
        bool reads = true,
        string[]? parts = null,
        string chapter = Closure
    ) =>
        new(name, _ => new(Median(chapter, reads, async page => await page.EvaluateAsync<double>(milliseconds) / 1000), Download(parts)))
        {
            Native = native,
        };

    private static Case Idle(string where, string selector) =>
        new($"the main thread's work in an idle second, {where}", _ => new(Median(Closure, reads: true, async page =>
                {
                    const int Seconds = 4;
                    var session = await page.Context.NewCDPSessionAsync(page);
                    async Task<double> Busy() =>
                        (double)
                            JsonNode.Parse((await session.SendAsync("Performance.getMetrics"))!.Value.GetRawText())!["metrics"]!
                                .AsArray()
                                .Single(metric => metric!.Text("name") == "TaskDuration")!["value"]!;
                    await session.SendAsync("Performance.enable");
                    await page.Locator(selector).First.EvaluateAsync("part => part.scrollIntoView()");
                    await Task.Delay(3000);
                    var before = await Busy();
                    await Task.Delay(Seconds * 1000);
                    return (await Busy() - before) / Seconds;
                }), ""));

    /// <summary>Of three visits, each in a new browser.</summary>
    /// <param name="reads">Whether the page has been open for a while, as when it has been read.</param>
    private static double Median(string chapter, bool reads, Func<IPage, Task<double>> measure)
    {
        var address = new Uri(Path.Combine(Book.Value, chapter + ".html")).AbsoluteUri;
        async Task<double> Visit()
        {
            using var playwright = await Playwright.CreateAsync();
            var chromium = Programs.Find("chromium") ?? throw new InvalidOperationException("chromium is not installed.");
            await using var browser = await playwright.Chromium.LaunchAsync(
                new() { ExecutablePath = chromium, Args = ["--disable-background-networking"] }
            );
            var page = await browser.NewPageAsync(new() { Offline = true });
            await page.AddInitScriptAsync(Acts);
            await Task.Delay(1500);
            await page.GotoAsync(address, new() { WaitUntil = WaitUntilState.DOMContentLoaded });
            await page.EvaluateAsync(reads ? "until(() => !document.querySelector('.preparing') && !solver.waiting)" : "0");
            return await measure(page);
        }

        return Enumerable.Range(0, 3).Select(_ => Visit().GetAwaiter().GetResult()).Order().ElementAt(1);
    }

    private static string Download(string[]? parts)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            Array.ForEach(parts ?? [], part => gzip.Write(File.ReadAllBytes(Path.Combine(Book.Value, "assets", part + ".js"))));
        }

        return parts is null ? "" : $"{packed.Length / 1e6:0.00} MB gzipped";
    }
}

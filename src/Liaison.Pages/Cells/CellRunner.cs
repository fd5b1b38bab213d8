using System.Text.Json.Nodes;
using Liaison.Figures;

namespace Liaison.Pages;

/// <summary>Runs one cell of a chapter as if those above it had just been run, so that no order of clicks leaves a stale value.</summary>
internal sealed class CellRunner(Prose prose, KeptCharts charts, Action<string, double> report)
{
    private readonly CellCompiler compiler = new();
    private readonly Prelude prelude = new();

    /// <summary>Only to have the compiler ready while the reader types.</summary>
    public JsonObject Compile(IReadOnlyList<string> above, string code) => new() { ["compiled"] = Chain(above, code).Count };

    /// <summary>The reply has <c>errors</c> at their places in the cell, or the index of the cell <c>above</c> that is at fault.</summary>
    public JsonObject Run(IReadOnlyList<string> above, string code)
    {
        var chain = Chain(above, code);
        if (chain[^1] is (var faulty, { Run: null } failed))
        {
            var errors = CompileErrors.Of(failed, above);
            return faulty is null ? new() { ["errors"] = errors } : Blame(faulty.Value, errors[0]!.Text("message"));
        }

        using var outputs = new CellOutputs(prose, charts);
        var (language, console, variables) = (Wording.Language, Console.Out, new object?[chain.Count + 1]);
        CyclePlots.StartProgress = title => new Reporter(title, report);
        try
        {
            foreach (var (cell, submission) in chain)
            {
                var failure = Execute(submission, variables, cell is null ? outputs : null);
                if (failure is not null)
                {
                    return cell is null ? new() { ["html"] = outputs.ToHtml() + OutputHtml.Failure(failure) } : Blame(cell.Value, failure);
                }
            }

            return new() { ["html"] = outputs.ToHtml() };
        }
        finally
        {
            Console.SetOut(console);
            (Wording.Language, Notebook.Outputs) = (language, null);
        }
    }

    private static JsonObject Blame(int cell, string message) => new() { ["above"] = cell, ["html"] = OutputHtml.Failure(message) };

    /// <summary>Why it failed, if it did.</summary>
    private static string? Execute(Submission submission, object?[] variables, CellOutputs? outputs)
    {
        Notebook.Outputs = outputs;
        Console.SetOut(outputs ?? TextWriter.Null);
        try
        {
            // A page has one thread, which cannot wait.
            var task = submission.Run!(variables);
            if ((task.IsCompleted ? task.GetAwaiter().GetResult() : throw Refuse("cell.awaits")) is { } value)
            {
                outputs?.ShowValue(value is Delegate ? throw Refuse("cell.not-called") : value);
            }

            return null;
        }
        catch (Exception failure)
        {
            return failure is LiaisonException ? failure.Message : $"{failure.GetType().Name}: {failure.Message}";
        }
    }

    /// <summary>Up to the first that does not compile. The cell itself has no index.</summary>
    private List<(int? Cell, Submission Submission)> Chain(IReadOnlyList<string> above, string code)
    {
        if (code.Length > CellCompiler.LongestCell)
        {
            throw Refuse("cell.too-long", CellCompiler.LongestCell);
        }

        var chain = new List<(int? Cell, Submission Submission)>();
        foreach (var (cell, text) in prelude.Of(above, code).Select(part => ((int?)part.Cell, part.Code)).Append((null, code)))
        {
            var script = cell is null
                ? text
                : text.Replace("Liaison.Notebooks.Notebook", typeof(Notebook).FullName, StringComparison.Ordinal);
            chain.Add((cell, compiler.Compile(chain.LastOrDefault().Submission, script)));
            if (chain[^1].Submission.Run is null)
            {
                break;
            }
        }

        return chain;
    }

    private sealed class Reporter(string title, Action<string, double> report) : IProgress<double>
    {
        public void Report(double value) => report(title, value);
    }
}

using Liaison.Exercises;
using Liaison.Notebooks;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace Liaison.Tests.Linkages;

public class LessonTests
{
    // Each answer was worked out apart from the solvers, by the method of the chapter.
    [Theory]
    [InlineData("16-jaw-crusher", 3, "RRR, RRR")]
    [InlineData("16-engine-compressor", 3, "RRR, III")]
    [InlineData("16-hacksaw", 2, "-r cos θ/(L cos φ)")]
    [InlineData("16-hacksaw", 3, "r sin(φ - θ)/cos φ")]
    [InlineData("16-hacksaw", 4, "157.8 mm")]
    [InlineData("16-oscillating-cylinder", 2, "-r e sin θ/μ")]
    [InlineData("16-oscillating-cylinder", 3, "r cos(θ - ψ)/μ")]
    [InlineData("16-oscillating-cylinder", 4, "-23.56 rad/s")]
    [InlineData("16-slotting-machine", 3, "c sin(ψ - χ)/cos χ")]
    [InlineData("16-slotting-machine", 4, "1.71")]
    [InlineData("16-slotting-machine", 5, "-1.047 m/s")]
    [InlineData("17-shaking-table", 1, "m r θ'^2 cos θ x0")]
    [InlineData("17-shaking-table", 2, "m r^2 θ'^2 sin θ cos θ")]
    [InlineData("17-shaking-table", 3, "m r^2 sin(θ)^2")]
    [InlineData("17-jaw-crusher", 3, "58.56 kN")]
    [InlineData("17-hacksaw", 1, "94.7 W")]
    [InlineData("17-hacksaw", 2, "10.05 N.m")]
    [InlineData("17-hacksaw", 3, "J1 + m r^2 sin(φ - θ)^2/cos(φ)^2")]
    [InlineData("17-hacksaw", 4, "29.7 N.m")]
    public void An_exercise_takes_the_answer_that_its_chapter_leads_to(string name, int question, string answer) =>
        Assert.All([Exercise.Load(name).Check(question, answer)], verdict => Assert.True(verdict.IsCorrect, verdict.ToString()));

    [Fact]
    public async Task A_progress_bar_fills_from_any_thread_and_leaves_nothing()
    {
        using var kernel = new Counting();
        var shown = (await kernel.SendAsync(new SubmitCode("")))
            .Events.OfType<DisplayEvent>()
            .Select(display => display.FormattedValues.Single())
            .ToList();
        Assert.All(shown, value => Assert.Equal("text/plain", value.MimeType));
        Assert.Equal(["", "Map", "Map", ""], shown.Select(value => value.Value.Split(' ')[0]));
        Assert.EndsWith(" 80 %", shown[2].Value, StringComparison.Ordinal);
    }

    private sealed class Counting() : Kernel("counting"), IKernelCommandHandler<SubmitCode>
    {
        public Task HandleAsync(SubmitCode command, KernelInvocationContext context)
        {
            var bar = ProgressBar.Start("Map")!;
            return Task.Run(() => Array.ForEach([0.4, 0.8, 0.6, 1], bar.Report));
        }
    }
}

using Liaison.Cli.Course;
using Liaison.Exercises;
using Liaison.Mechanisms;
using Liaison.Questions;
using Liaison.Tests.Exercises;

namespace Liaison.Tests.Released;

/// <summary>A chapter sets the current folder and the language of the whole process, so no other test runs meanwhile.</summary>
[CollectionDefinition(nameof(RunsChapters), DisableParallelization = true)]
public class RunsChapters;

[Collection(nameof(RunsChapters))]
public class ReleasedCourseTests(ReleasedCourse released) : IClassFixture<ReleasedCourse>
{
    [Theory]
    [MemberData(nameof(ReleasedCourse.Chapters), MemberType = typeof(ReleasedCourse))]
    public void Every_cell_of_a_released_chapter_runs(string file)
    {
        var folder = released.Folder.Notebooks;
        var run = ChapterRunner.Run(Ipynb.Read(Path.Combine(folder, file)), folder);
        Assert.True(!run.Failures.Any(), string.Join('\n', run.Failures));
        Assert.Contains(run.Cells, cell => cell.Outputs.Count > 0);
    }

    [Fact]
    public void A_released_mechanism_gives_its_mobility_its_outputs_and_its_unknowns() =>
        Assert.All(released.FilesOf("mechanisms"), path =>
        {
            var mechanism = Mechanism.Load(path);
            string[] questions =
            [
                .. mechanism.Joints.Count > 0 ? ["mobility"] : (string[])[],
                .. mechanism.Outputs.Select(output => output.Name),
                .. mechanism.Unknowns.Select(unknown => unknown.Name),
            ];
            Assert.NotNull(mechanism.Pose);
            Assert.All(questions, question => Assert.NotEmpty(mechanism.Ask(question).Steps));
        });

    [Fact]
    public void A_released_exercise_accepts_its_own_answers() =>
        Assert.All(released.FilesOf("exercises"), path =>
        {
            var exercise = Exercise.Load(path);
            Assert.All(exercise.Problems, problem =>
            {
                var verdict = exercise.Check(problem.Number, Answers.Right(problem.Question).First());
                Assert.True(verdict.IsCorrect, verdict.ToString());
            });
        });

    [Fact]
    public void A_released_mechanism_keeps_its_name_and_its_letters() =>
        Assert.All(released.FilesOf("mechanisms"), path =>
            AssertNamesKept(Mechanism.Load(path), Mechanism.Load(Today("mechanisms", path)))
        );

    [Fact]
    public void A_released_exercise_keeps_its_name_its_letters_and_its_questions() =>
        Assert.All(released.FilesOf("exercises"), path =>
        {
            var (before, now) = (Exercise.Load(path), Exercise.Load(Today("exercises", path)));
            AssertNamesKept(before.Mechanism, now.Mechanism);
            Assert.InRange(before.QuestionCount, 1, now.QuestionCount);
        });

    private static string Today(string kind, string releasedPath) => Repository.PathOf("data", kind, Path.GetFileName(releasedPath));

    private static void AssertNamesKept(Mechanism before, Mechanism now) => Assert.Empty(Names(before).Except(Names(now)));

    /// <summary>All that a cell or an answer can call by name.</summary>
    private static IEnumerable<string> Names(Mechanism mechanism) =>
        [
            .. mechanism.Constants.Concat(mechanism.Variables).Select(letter => $"letter {letter.Name}"),
            .. mechanism.Unknowns.Select(letter => $"letter {letter.Name}"),
            .. mechanism.Points.Names.Select(point => $"point {point}"),
            .. mechanism.Bodies.Select(body => $"body {body.Name}"),
            .. mechanism.Bases.Select(basis => $"basis {basis.Name}"),
        ];
}

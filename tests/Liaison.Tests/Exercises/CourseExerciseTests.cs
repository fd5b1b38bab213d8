using Liaison.Exercises;
using Liaison.Figures;

namespace Liaison.Tests.Exercises;

/// <summary>Every file of <c>data/exercises</c>, and some seeds of every drill.</summary>
public class CourseExerciseTests
{
    public static TheoryData<string> Files => [.. Paths.Select(path => Path.GetFileNameWithoutExtension(path))];

    public static TheoryData<string> Drills => [.. Exercise.Drills];

    internal static IEnumerable<string> Paths =>
        Directory.GetFiles(Repository.PathOf("data", "exercises"), "*.yaml").Order(StringComparer.Ordinal);

    [Theory]
    [MemberData(nameof(Files))]
    public void An_exercise_accepts_its_answers_however_written_and_rejects_others(string name) =>
        AssertSound(Exercise.Load(Repository.PathOf("data", "exercises", name + ".yaml")));

    [Theory]
    [MemberData(nameof(Drills))]
    public void A_drill_is_sound_and_is_the_same_for_one_seed_only(string name)
    {
        var drills = Enumerable.Range(1, 4).Select(seed => Exercise.Drill(name, seed)).ToList();
        drills.ForEach(AssertSound);
        Assert.Equal(drills[0].ToString(), Exercise.Drill(name, 1).ToString());
        Assert.True(drills.DistinctBy(drill => drill.Solution(1).ToString()).Count() > 1);
    }

    internal static void AssertSound(Exercise exercise)
    {
        var faults = new List<string>();
        foreach (var (number, question) in exercise.Problems.Select(problem => (problem.Number, problem.Question)))
        {
            IEnumerable<string> Misjudged(IEnumerable<string> answers, bool areRight) =>
                from answer in answers
                let verdict = exercise.Check(number, answer)
                where verdict.IsCorrect != areRight
                select $"{exercise.Name}: “{answer}” is {(areRight ? "right" : "wrong")}, but gets {verdict}";
            faults.AddRange([.. Misjudged(Answers.Right(question), true), .. Misjudged(Answers.Wrong(question), false)]);
            faults.AddRange(Misjudged(Restatements.Of(question), false));
            Assert.Equal(Outcome.Unanswered, exercise.Check(number, " ").Outcome);
            foreach (var language in Enum.GetValues<Language>())
            {
                using var spoken = Wording.Use(language);
                Assert.NotEqual(exercise.Hint(number, 99).ToMarkdown(), exercise.Solution(number).ToMarkdown());
                Assert.Contains(new Phrase("exercise-question", number).ToString(), exercise.ToString(), StringComparison.Ordinal);
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.All(exercise.Statement.Figures, figure => Assert.Contains(figure.Name, Illustrations.Names));
    }
}

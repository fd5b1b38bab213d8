using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>A figure that an exercise asks for by name, and that its host draws.</summary>
internal sealed record Illustration(string Name, string Argument, Mechanism Mechanism, Place Place);

/// <summary>A statement and its questions. It remembers the last verdict on each, for the score, and nothing else changes.</summary>
public sealed class Exercise : ISheet
{
    private readonly Outcome[] outcomes;
    private readonly Lazy<Problem>[] problems;

    internal Exercise(Entry source, Mechanism mechanism, Statement statement, Lazy<Problem>[] problems) =>
        (Source, Mechanism, Statement, this.problems, outcomes) = (source, mechanism, statement, problems, new Outcome[problems.Length]);

    /// <summary>The names that <see cref="Drill"/> takes.</summary>
    public static IReadOnlyList<string> Drills => [.. IExerciseTopic.All.SelectMany(topic => topic.Drills).Order(StringComparer.Ordinal)];

    public string Name => Statement.Title.ToString();

    /// <summary>What it is about, to draw, plot or ask further.</summary>
    public Mechanism Mechanism { get; }

    public int QuestionCount => problems.Length;

    IEnumerable<object> ISheet.Parts =>
        Statement.Figures.Count == 0 ? [Part(Statement.Text, Questions)] : [Part(Statement.Text), .. Statement.Figures, Part(Questions)];

    internal Entry Source { get; }

    /// <summary>For a problem of a drill, which its file is named after.</summary>
    internal int? Seed { get; private set; }

    internal IReadOnlyList<Outcome> Outcomes => outcomes;

    internal Statement Statement { get; }

    internal IReadOnlyList<Problem> Problems => Array.ConvertAll(problems, problem => problem.Value);

    internal Passage Questions => new(Problems.Select(problem => problem.Text));

    /// <summary>A file by its path, or one of the course's exercises by its name.</summary>
    public static Exercise Load(string nameOrPath) => ExerciseReader.Read(DataFiles.Read("exercises", nameOrPath));

    /// <summary>An exercise from the text of its file.</summary>
    public static Exercise Parse(string yaml) => ExerciseReader.Read(YamlReader.Read(yaml, Wording.Of("typed-text")));

    /// <summary>A new problem of one kind for each seed, and always the same for one seed.</summary>
    public static Exercise Drill(string name, int seed) => OpenDrill(name, seed).Solved();

    /// <summary>How many questions have been answered rightly, exercise by exercise.</summary>
    public static IReadable Score(params Exercise[] exercises) => new Score(exercises);

    /// <summary>Marks an answer to a question, counted from 1. An answer of several lines is checked line by line.</summary>
    public Verdict Check(int question, string answer)
    {
        var verdict = this[question].Mark(answer);
        outcomes[question - 1] = verdict.Outcome;
        return verdict with { Number = question };
    }

    /// <summary>The first hints to a question: ask for one more each time that you are stuck.</summary>
    public IReadable Hint(int question, int count = 1) => this[question].Hints(count);

    public IReadable Solution(int question) => this[question].Solution;

    public override string ToString() => new Passage(Statement.Text, Questions).ToString();

    /// <summary>A problem of a drill, with no question solved yet.</summary>
    internal static Exercise OpenDrill(string name, int seed)
    {
        var kind = Algebra.Typography.Folded(name);
        var topic = Array.Find(IExerciseTopic.All, topic => topic.Drills.Contains(kind))
            ?? throw new LiaisonException("drill-unknown", name, Suggestion.For(kind, Drills));

        // Generators with near seeds begin alike, so the seed is scattered first.
        var text = topic.Drill(kind, new Random(unchecked(seed * 1_103_515_245) ^ 0x2545F491));
        var drill = ExerciseReader.Open(
            YamlReader.Read(text, kind),
            new("drill-numbered", new Phrase("drill-" + kind), seed),
            new($"drill-{kind}-statement")
        );
        drill.Seed = seed;
        return drill;
    }

    internal Exercise Solved()
    {
        _ = Problems;
        return this;
    }

    internal Problem this[int question]
    {
        get
        {
            var problem = problems.ElementAtOrDefault(question - 1)?.Value
                ?? throw new LiaisonException("exercise-no-such-question", question, QuestionCount);
            return problem.Fault is { } fault ? throw new FlawException(fault.Cause) { Place = fault.Place } : problem;
        }
    }

    private Passage Part(params IEnumerable<object> blocks) => new(blocks) { Exercise = this };
}

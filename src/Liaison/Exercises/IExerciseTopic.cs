using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>A known mistake, by the value that it leads to at any pose.</summary>
/// <param name="Advice">Points the way without giving the answer.</param>
internal sealed record Slip(string Diagnosis, Phrase Advice, Func<Pose, AnswerValue> ValueAt);

/// <summary>What one part of the course adds to exercises. Every member is optional.</summary>
internal interface IExerciseTopic
{
    static readonly IExerciseTopic[] All =
    [
        new ClosureExercises(),
        new GearExercises(),
        new JointExercises(),
        new MotionSlips(),
        new StaticsExercises(),
        new StructureMarker(),
        new TrigExercises(),
        new VectorDrills(),
    ];

    /// <summary>Keys that may stand in a question of an exercise file in place of <c>ask</c>.</summary>
    IEnumerable<string> Keys => [];

    /// <summary>The names of its drills. The wording keys <c>drill-NAME</c> and <c>drill-NAME-statement</c> present each.</summary>
    IEnumerable<string> Drills => [];

    /// <summary>The answer to a question that has one of its keys.</summary>
    Answer Solve(string key, Entry value, Mechanism mechanism) => throw new NotSupportedException(key);

    /// <summary>The verdict on an answer of a kind of its own; null for any other kind. A refusal makes the answer unreadable.</summary>
    Verdict? Mark(Answer expected, string typed) => null;

    /// <summary>The mistakes that it knows on a question.</summary>
    IEnumerable<Slip> Slips(Answer expected) => [];

    /// <summary>The text of an exercise file.</summary>
    string Drill(string name, Random random) => throw new NotSupportedException(name);
}

using System.Text.Json.Nodes;
using Liaison.Exercises;
using Liaison.Mechanisms;

namespace Liaison.Pages;

/// <summary>What a reader's progress is filed under.</summary>
/// <param name="Stamps">For each question, a hash of what it asks. It outlives a change of the question's words, hints or number.</param>
internal sealed record ExerciseCard(string Name, string Title, IReadOnlyList<string> Stamps)
{
    private static readonly string[] Wording = ["text", "hints", "solution", "mistakes", "choices"];

    public static ExerciseCard Of(Exercise exercise)
    {
        var file = exercise.Source.AsFields(ExerciseReader.Keys);
        var asked = file.List("questions").Select(Asked).ToList();
        var place = exercise.Source.Place.File;
        return new(
            Path.HasExtension(place) || exercise.Seed is not null
                ? Path.GetFileNameWithoutExtension(place)
                : $"exercise-{Hash(exercise.Name)}",
            exercise.Name,
            [.. asked.Select((text, i) => Hash($"{text} {asked.Take(i).Count(text.Equals)}"))]
        );
    }

    public static JsonArray Json(IEnumerable<ExerciseCard> cards) =>
        [
            .. cards.Select(card => new JsonObject
            {
                ["name"] = card.Name,
                ["title"] = card.Title,
                ["stamps"] = new JsonArray([.. card.Stamps.Select(stamp => JsonValue.Create(stamp))]),
            }),
        ];

    private static string Asked(Entry question)
    {
        if (question.Pairs is null)
        {
            return Flat(question);
        }

        var fields = question.AsFields(QuestionReader.Keys);
        return string.Join(' ', QuestionReader.Keys.Except(Wording).Select(key => fields[key]).OfType<Entry>().Select(Flat));
    }

    private static string Flat(Entry entry) =>
        entry.Text ?? string.Join(' ', (entry.Items ?? entry.Pairs?.SelectMany(pair => new[] { pair.Key, pair.Value }) ?? []).Select(Flat));

    /// <summary>FNV-1a, which is the same in every process and every version.</summary>
    private static string Hash(string text) => $"{text.Aggregate(2166136261, (hash, letter) => unchecked((hash ^ letter) * 16777619)):x8}";
}

using System.Globalization;
using System.Text.Json.Nodes;
using Liaison.Exercises;
using Liaison.Figures;
using Liaison.Mechanisms;

namespace Liaison.Pages;

/// <summary>Writes what an exercise or a figure was made from as JSON, and makes it again from that. It remembers what it has read.</summary>
internal sealed class Origins
{
    private readonly Dictionary<string, Exercise> exercises = [];
    private readonly Dictionary<string, Mechanism> mechanisms = [];

    /// <param name="folder">That of the notebooks, which is the current one in a page.</param>
    public static JsonObject Of(Exercise exercise, string folder) =>
        exercise.Seed is { } seed ? new() { ["drill"] = exercise.Source.Place.File, ["seed"] = seed } : Of(exercise.Source, folder);

    public static JsonObject Of(Recipe recipe, string folder)
    {
        var mechanism = recipe.Mechanism;
        var constants = mechanism.Constants.Where(constant => constant.IsGiven).Select(constant => (constant.Symbol, constant.Value));
        var values = constants.Concat(mechanism.Settings.Select(setting => (Symbol: setting.Key, setting.Value)));
        JsonNode Written(double value, Algebra.Unit unit) =>
            string.Create(CultureInfo.InvariantCulture, $"{value / unit.Factor:G15} {unit.Symbol}");
        return new()
        {
            ["file"] = Of(mechanism.Source, folder),
            ["isSpatial"] = mechanism.Plane is null,
            ["values"] = new JsonObject(
                values.Select(set =>
                    KeyValuePair.Create(
                        set.Symbol.Name + new string('\'', set.Symbol.Order),
                        (JsonNode?)Written(set.Value, mechanism.UnitOf(set.Symbol))
                    )
                )
            ),
            ["kind"] = recipe.Kind,
            ["arguments"] = new JsonArray([.. recipe.Arguments.Select(argument => JsonValue.Create(argument))]),
        };
    }

    public Exercise ReadExercise(JsonNode origin) =>
        Remembered(exercises, origin, () =>
            origin["drill"] is null ? ExerciseReader.Open(ReadFile(origin)) : Exercise.OpenDrill(origin.Text("drill"), origin.Whole("seed"))
        );

    /// <param name="changes">Values that replace the recipe's own.</param>
    public Recipe ReadRecipe(JsonNode origin, JsonNode changes)
    {
        var file = origin["file"]!;
        var mechanism = Remembered(mechanisms, file, () => MechanismReader.Read(ReadFile(file)));
        var values = origin["values"]!.AsObject().Concat(changes.AsObject()).GroupBy(value => value.Key, value => (string)value.Value!);
        var model = (bool)origin["isSpatial"]! ? mechanism.Spatial() : mechanism;
        return new(model.With([.. values.Select(same => (same.Key, same.Last()))]), origin.Text("kind"), origin.Texts("arguments"));
    }

    private static JsonObject Of(Entry file, string folder)
    {
        // A folder outside the course is not in the book, and its path is the teacher's own business.
        var place = file.Folder is null ? null : Path.GetRelativePath(folder, file.Folder).Replace('\\', '/');
        var isInside = place is not null && !Path.IsPathRooted(place) && !place.StartsWith("../..", StringComparison.Ordinal);
        return new()
        {
            ["name"] = file.Place.File,
            ["folder"] = isInside ? place : null,
            ["text"] = file.Document,
        };
    }

    private static Entry ReadFile(JsonNode file) =>
        YamlReader.Read(file.Text("text"), file.Text("name"), (string?)file["folder"] is { } folder ? Path.GetFullPath(folder) : null);

    private static T Remembered<T>(Dictionary<string, T> known, JsonNode origin, Func<T> read)
    {
        var key = origin.ToJsonString();
        return known.TryGetValue(key, out var found) ? found : known[key] = read();
    }
}

using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>Reads an exercise file.</summary>
internal static class ExerciseReader
{
    public const int Format = 1;
    public const int MostQuestions = 50;

    /// <summary>With no mechanism, these declare the letters and the bases as in a mechanism file.</summary>
    public static readonly string[] GeometryKeys = ["constants", "variables", "bases", "vectors"];

    public static readonly string[] Keys =
    [
        "name",
        "format",
        "level",
        "statement",
        "mechanism",
        "at",
        "spatial",
        "figure",
        "given",
        "names",
        "questions",
        .. GeometryKeys,
    ];

    /// <summary>Every question is solved at once, so that its author sees any fault before a student does.</summary>
    public static Exercise Read(Entry source) => Open(source).Solved();

    /// <summary>Each question is solved when it is first needed.</summary>
    /// <param name="title">For a file that has no name of its own; and likewise the statement.</param>
    public static Exercise Open(Entry source, Phrase? title = null, Phrase? statement = null)
    {
        MechanismReader.CheckFormat(source, Format);
        var file = source.AsFields(Keys);
        var model = ReadMechanism(file, source.Folder);
        var name = file["name"] is { } given ? new("verbatim", AuthorText.Read(given)) : title;
        model = name is not null && model.Source.Peek("name") is null ? model.Named(name.ToString()) : model;
        var mechanism = Set(file["spatial"]?.AsBoolean() == true ? model.Spatial() : model, file["at"]);
        var questions = file.Required("questions").AsList();
        if (questions.Count is 0 or > MostQuestions)
        {
            throw file.Required("questions").Place.Refuse("exercise-question-count", MostQuestions);
        }

        var shorthands = new List<(string Name, string Meaning)>();
        foreach (var (letter, meaning) in file.Pairs("names"))
        {
            shorthands.Add((ParameterReader.ReadName(letter), meaning.AsText()));
            meaning.Place.Locate(() => new AnswerReader(mechanism, shorthands));
        }

        var opening = new Statement(
            name ?? Phrase.Verbatim(file["mechanism"] is null ? Path.GetFileNameWithoutExtension(source.Place.File) : mechanism.Name),
            file["level"] is { } level ? OneOf(level, Statement.Levels) : null,
            file["statement"] is { } words ? AuthorText.Read(words) : statement,
            mechanism,
            file["given"] is null
                ? Statement.UsualParts
                : [.. file.Names("given").Select(part => OneOf(part, [.. Statement.Parts, "none"]))],
            ReadFigures(file, mechanism)
        );
        Problem Solve(Entry entry, int number) =>
            entry.Place.Locate(() => new QuestionReader(entry, mechanism, shorthands).Read(number, opening.Words as AuthorText));
        return new(source, mechanism, opening, [.. questions.Select((entry, i) => new Lazy<Problem>(() => Solve(entry, i + 1)))]);
    }

    /// <summary>A word that must be one of a few, whatever its case and accents.</summary>
    public static string OneOf(Entry entry, IReadOnlyList<string> words) =>
        FrenchKeys.Among(entry.AsText(), words) is var word && words.Contains(word)
            ? word
            : throw entry.Place.Refuse("exercise-not-among", entry.AsText(), words);

    /// <summary>The mechanism at the values of an <c>at</c>, which must be within its reach.</summary>
    public static Mechanism Set(Mechanism mechanism, Entry? settings) =>
        settings is null
            ? mechanism
            : settings.Place.Locate(() =>
                mechanism.With([.. settings.AsPairs().Select(setting => (setting.Key.AsText(), setting.Value.AsText()))]).Pose.Mechanism
            );

    private static Mechanism ReadMechanism(Fields file, string? folder)
    {
        if (file["mechanism"] is not { } named)
        {
            Entry Text(string text) => new(file.Place, text);
            return MechanismReader.Read(
                new(
                    file.Place,
                    Pairs:
                    [
                        (Text("bodies"), new(file.Place, Items: [Text("0")])),
                        (Text("inputs"), new(file.Place, Items: [.. file.Pairs("variables").Select(variable => variable.Key)])),
                        .. GeometryKeys.Where(key => file[key] is not null).Select(key => (Text(key), file[key]!)),
                    ]
                )
            );
        }

        if (Array.Find(GeometryKeys, key => file[key] is not null) is { } stray)
        {
            throw file[stray]!.Place.Refuse("exercise-two-models", stray);
        }

        // A file beside the exercise comes first, unless it is the exercise itself.
        string? Beside(string name) =>
            folder is null
                ? null
                : ((string[])[name, name + ".yaml", name + ".yml", $"../mechanisms/{name}.yaml"])
                    .Where(path => path != file.Place.File)
                    .Select(path => Path.Combine(folder, path))
                    .FirstOrDefault(File.Exists);
        return named.Pairs is null
            ? named.Read(name => Mechanism.Load(Beside(name) ?? name))
            : MechanismReader.Read(named with { Folder = folder });
    }

    private static List<Illustration> ReadFigures(Fields file, Mechanism mechanism)
    {
        var usual =
            mechanism.Joints.Count == 0 ? "none"
            : mechanism.Points.Legs.Count > 0 || mechanism.Variables.Count > 0 ? "diagram"
            : "graph";
        return
        [
            .. (file["figure"] ?? new(file.Place, usual))
                .AsList()
                .Select(entry => (entry.Place, Words: entry.AsText().Split(' ', 2, StringSplitOptions.TrimEntries)))
                .Select(figure => new Illustration(
                    FrenchKeys.Among(figure.Words[0], "diagram", "graph", "teeth", "loads", "isolate", "shape", "none"),
                    figure.Words.ElementAtOrDefault(1) ?? "",
                    mechanism,
                    figure.Place
                ))
                .Where(figure => figure.Name != "none"),
        ];
    }
}

using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Exercises;

/// <summary>Reads one entry of <c>questions</c>.</summary>
internal sealed class QuestionReader
{
    public const int MostChoices = 12;

    /// <summary>A question has exactly one of these.</summary>
    public static readonly string[] Kinds = ["ask", "answer", "calculate", "set", .. IExerciseTopic.All.SelectMany(topic => topic.Keys)];

    public static readonly string[] Keys =
    [
        .. Kinds,
        "text",
        "at",
        "let",
        "choices",
        "form",
        "unit",
        "tolerance",
        "in",
        "without",
        "assume",
        "hints",
        "solution",
        "mistakes",
    ];

    public static readonly string[] Forms = ["literal", "number", "exact", "any", "type"];

    private readonly Fields fields;
    private readonly Mechanism mechanism;
    private readonly IReadOnlyList<(string Name, string Meaning)> shorthands;

    /// <param name="entry">A lone text is a question for the solver.</param>
    public QuestionReader(Entry entry, Mechanism shared, IReadOnlyList<(string Name, string Meaning)> shorthands)
    {
        fields = (entry.Text is null ? entry : new(entry.Place, Pairs: [(new(entry.Place, "ask"), entry)])).AsFields(Keys);
        var set = ExerciseReader.Set(shared, fields["at"]);

        // A question that assumes something of a rate is about a mechanism in motion, whose inertia counts.
        var isMoving = fields["at"] is null && fields.Pairs("assume").Any(assumed => set.TryFindLetter(assumed.Key.AsText())?.Order > 0);
        (mechanism, this.shorthands) = (isMoving && fields["form"]?.Text != "number" ? Checking.InMotion(set) ?? set : set, shorthands);
    }

    /// <summary>A question that depends on a flaw of the file is kept with its refusal, so that the others can be answered.</summary>
    /// <param name="statement">That of its exercise.</param>
    public Problem Read(int number, AuthorText? statement)
    {
        var words = fields["text"] is { } text ? AuthorText.Read(text) : null;
        try
        {
            return fields.Place.Locate(() => Read(number, words, statement));
        }
        catch (FlawException fault)
        {
            return new(number, new(new(mechanism, Phrase.Empty, [new Step(fault.Whole)]))) { Words = words, Fault = fault };
        }
    }

    private Problem Read(int number, AuthorText? words, AuthorText? statement)
    {
        var kind = Array.FindAll(Kinds, key => fields[key] is not null) is [var only]
            ? only
            : throw fields.Place.Refuse("exercise-one-kind", [Kinds]);
        var (value, choices) = (fields[kind]!, fields.List("choices").Select(AuthorText.Read).ToList());
        var question = value.Place.Locate(() => Solved(kind, value, choices));
        question.Expected.Checked();
        question = Conclusion.Of(
            question with
            {
                Form = fields["form"] is { } form
                    ? Enum.Parse<Form>(ExerciseReader.OneOf(form, Forms), ignoreCase: true)
                    : UsualForm(question, kind),
                Tolerance = fields["tolerance"]?.Read(ReadTolerance) ?? question.Tolerance,
                Basis = fields["in"]?.Read(mechanism.FindBasis) ?? question.Basis,
                Without = [.. question.Without, .. fields.List("without").Select(part => part.Read(ReadForbidden))],
                Assumed = [.. fields.Pairs("assume").Select(ReadAssumption)],
                Shorthands = shorthands,
                Text = words,
                Statement = statement,
            }
        );
        if (fields["text"] is null && question.Expected is { Subject: null, Title.IsEmpty: true })
        {
            throw fields.Place.Refuse("key-missing", "text");
        }

        return new(number, question)
        {
            Words = words,
            Warnings = [.. mechanism.Warnings, .. LostUnits.Commas(value)],
            Settings =
            [
                .. fields
                    .Pairs("at")
                    .Select(setting => Expr.Equal(mechanism.TryFindLetter(setting.Key.AsText())!, Quantity.Parse(setting.Value.AsText()))),
            ],
            Choices = choices,
            OwnHints = [.. fields.List("hints").Select(AuthorText.Read)],
            Explanation = fields["solution"] is { } solution ? AuthorText.Read(solution) : null,
            Mistakes =
            [
                .. fields
                    .Pairs("mistakes")
                    .Select(mistake => (mistake.Key.Place.Locate(() => Mistaken(question, mistake.Key)), AuthorText.Read(mistake.Value))),
            ],
        };
    }

    private static double ReadTolerance(string text) =>
        Quantity.Parse(text) is { Value: > 0 and < 1 and var share, Unit.Symbol: "" or "%" }
            ? share
            : throw new LiaisonException("exercise-bad-tolerance", text);

    private AnswerReader NewReader() => new(mechanism, shorthands);

    private string ReadForbidden(string text) => Functions.Find(text) ?? Demands.Unordered(NewReader().Read(Transcript.Of(text)));

    private Question Solved(string kind, Entry value, List<AuthorText> choices)
    {
        if (kind == "set" || choices.Count > 0)
        {
            return choices.Count > MostChoices || (choices.Count > 0 && kind != "answer")
                ? throw new LiaisonException("exercise-bad-choices", MostChoices)
                : Selected(value, choices);
        }

        var unit = fields["unit"]?.Read(Unit.Parse);
        var question = kind switch
        {
            "ask" => Question.Of(mechanism, value.AsText()),
            "answer" or "calculate" => new AuthorAnswer(ReaderWithResults(), unit, fields["tolerance"] is null).Read(
                value,
                isCalculated: kind == "calculate"
            ),
            _ => new Question(Array.Find(IExerciseTopic.All, topic => topic.Keys.Contains(kind))!.Solve(kind, value, mechanism)),
        };
        return unit is null ? question : question with { Unit = Suiting(unit, question) };
    }

    private Unit Suiting(Unit unit, Question question)
    {
        if (question.Unit is not { } own || unit.Fitting(own).Dimension == own.Dimension)
        {
            return unit.Fitting(question.Unit ?? unit);
        }

        var (place, cause) = (fields["unit"]!.Place, new Phrase("exercise-wrong-unit", unit.Symbol, Homogeneity.Describe(own)));
        if (own.Symbol.Length > 0)
        {
            throw place.Refuse(cause);
        }

        // A result may seem a pure number only because its constants have no unit. Those of a train count teeth.
        var mayHaveUnit =
            mechanism.Joints.All(joint => joint.IsStandard)
            && question.Expected.Needs.Except(mechanism.Unknowns).Any(letter => mechanism.ParameterOf(letter).Unit.Symbol.Length == 0);
        return mayHaveUnit ? unit : throw new FlawException(cause) { Place = place };
    }

    private AnswerReader ReaderWithResults()
    {
        var reader = NewReader();
        foreach (var (name, question) in fields.Pairs("let"))
        {
            reader.Define(ParameterReader.ReadName(name), reader.StandFor(question.Read(mechanism.Ask)));
        }

        return reader;
    }

    private Question Selected(Entry names, IReadOnlyList<AuthorText> choices)
    {
        var offered = Selection.LettersOf(choices);
        List<string> chosen = [.. names.AsNames().Select(name => offered is null ? name.AsText() : ExerciseReader.OneOf(name, offered))];
        var selection = new Selection(chosen, choices);
        return new(new(mechanism, Phrase.Empty, [Step.Result(new("exercise-answer-is", chosen))]) { Details = selection });
    }

    private Question Mistaken(Question question, Entry wrong) =>
        question.Expected.Details is Selection selection
            ? Selected(wrong, selection.Texts)
            : new AuthorAnswer(ReaderWithResults(), null, true) { MayBeInhomogeneous = true }.Read(wrong, isCalculated: false) with
            {
                Shorthands = shorthands,
                Assumed = question.Assumed,
            };

    private Form UsualForm(Question question, string kind)
    {
        if (fields["at"] is not null || question.Formula is not { } formula)
        {
            return fields["at"] is null ? Form.Complete : Form.Number;
        }

        // An author's list of measured solutions wants numbers, as each would alone.
        bool IsMeasured(Expr value) =>
            !value.HasLetters() && (value.HasDecimals() || value.Parts().Exists(part => part is Measure { Unit.IsAngle: false }));
        return kind switch
        {
            "exact-value" => Form.Exact,
            "answer"
                when fields[kind]!.Items is not null
                    && formula.Children.All(value => !value.HasLetters())
                    && formula.Children.Any(IsMeasured) => Form.Number,
            _ when formula.HasLetters() => Form.Literal,
            _ when formula.HasUnit() || formula.HasDecimals() => Form.Number,
            "calculate" => Form.Exact,
            _ => Form.Complete,
        };
    }

    private Assumption ReadAssumption((Entry Key, Entry Value) pair)
    {
        var letter =
            mechanism.TryFindLetter(pair.Key.AsText()) is { Order: <= 2 } found
            && !mechanism.Unknowns.Contains(found)
            && (!found.IsVariable || mechanism.IsInput(found))
                ? found
                : throw pair.Key.Place.Refuse("not-an-input", pair.Key.AsText(), mechanism.Inputs);
        var unit = mechanism.ParameterOf(letter).Unit.PerSecond(letter.Order);
        double End(string text) =>
            Quantity.Parse(text).Fitting(unit) is var end
            && (end.Unit.Symbol.Length == 0 || unit.Symbol.Length == 0 || end.Unit.Dimension == unit.Dimension)
                ? end.Value
                : throw new FlawException(new("wrong-unit", letter, text, unit.Symbol));
        var ends = pair.Value.AsList().Select(end => end.Read(End)).ToList();
        return
            ends.Count is 1 or 2
            && (letter.IsVariable || ends.TrueForAll(end => Math.Abs(end - mechanism.Pose[letter]) <= Tolerance.Solved * Math.Abs(end)))
            ? new(letter, ends.Min(), ends.Max())
            : throw pair.Key.Place.Refuse("exercise-bad-assumption", letter);
    }
}

using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>Reads a mechanism file, key by key.</summary>
internal static partial class MechanismReader
{
    public const int Format = 1;

    public static readonly string[] Keys =
    [
        "name",
        "format",
        "description",
        "plane",
        "constants",
        "variables",
        "inputs",
        "outputs",
        "bodies",
        "bases",
        "vectors",
        "relations",
        "joints",
        "actions",
        "unknowns",
        "gravity",
        "cycle",
    ];

    public static Mechanism Read(Entry source)
    {
        var mechanism = Describe(source, null);
        return source.Place.Locate(() =>
            mechanism.Explaining(() =>
            {
                MechanismChecks.AssembleAndCheck(mechanism);
                return mechanism;
            })
        );
    }

    /// <summary>The model alone, not yet assembled.</summary>
    /// <param name="overrides">Values that replace the file's for some constants.</param>
    public static Mechanism Describe(Entry source, IReadOnlyDictionary<string, double>? overrides)
    {
        CheckFormat(source, Format);
        var file = source.AsFields(Keys);
        var declarations = new ParameterReader();
        var (constants, variables, unknowns) = (
            declarations.Constants(file, overrides),
            declarations.Variables(file),
            declarations.Unknowns(file)
        );
        var letters = constants.Concat(variables).Select(parameter => parameter.Symbol).ToList();
        var bases = ReadBases(file, new Scope(letters, []));
        var scope = new Scope(letters, bases.Bases);
        var legs = file.Pairs("vectors").Select(pair => ReadLeg(pair.Key, pair.Value, scope)).ToList();

        // Once a file has vectors, a point that none of them reaches is a misspelt one.
        var reached = new PointGraph(legs, []);
        var hasTransmission = file.List("joints").Any(joint => Transmissions.Types.Contains(JointReader.TypeOf(joint)));
        string PointOf(Entry entry) =>
            legs.Count == 0 || hasTransmission ? BodyReader.ReadPoint(entry) : entry.Read(_ => reached.Find(BodyReader.ReadPoint(entry)));
        var bodies = BodyReader.Read(file, bases, scope, reached, PointOf);
        Body BodyOf(Entry entry) =>
            bodies.Find(body => body.Name == entry.AsText())
            ?? throw entry.Place.Refuse("unknown-body", entry.AsText(), Suggestion.For(entry.AsText(), BodyReader.Names(file)));

        var joints = file.List("joints")
            .Select(entry => JointReader.Read(entry, scope, BodyOf, PointOf, legs.Count > 0 && !hasTransmission))
            .ToList();
        var withUnknowns = scope.With(unknowns);
        var actions = file.List("actions").Select(entry => ActionReader.Read(entry, withUnknowns, BodyOf, PointOf, reached)).ToList();
        var gravity = file["gravity"]?.Read(scope.ReadVector);
        var relations = file.List("relations").Select(entry => entry.Read(text => ReadRelation(text, entry.Place, scope))).ToList();
        CheckUnknowns(file, unknowns, actions);

        var formulas = FileFormulas.Of(file, withUnknowns, joints, actions);
        var check = new UnitCheck(constants.Concat(variables), formulas);
        constants = constants.ConvertAll(constant =>
            overrides?.ContainsKey(constant.Name) == true ? check.Fitted(constant) with { Value = constant.Value } : check.Fitted(constant)
        );
        var units = InferUnits(bases.Turns, legs, bodies, joints, actions, gravity);
        List<Doubt> doubts = [.. check.Doubts, .. LostIn(source, [.. constants, .. variables], formulas, units)];
        variables = variables.ConvertAll(variable => units.Complete(variable, isStrict: true));
        var acted = joints.Select(joint => joint.At).Concat(actions.Select(action => action.At)).OfType<string>();
        var points = new PointGraph(legs, bodies.SelectMany(body => body.Points).Concat(acted));
        var inputs = ParameterReader.Among(variables, file.Names("inputs"));
        var mechanism = new Mechanism(source, file["name"]?.AsText() ?? UnnamedTitle(source))
        {
            Plane = file["plane"] is { } plane ? ReadPlane(plane, bodies[0]) : null,
            Constants = constants.ConvertAll(constant => units.Complete(constant, isStrict: false)),
            Variables = variables,
            Inputs = inputs,
            Outputs = file.Names("outputs") is [_, ..] outputs ? ParameterReader.Among(variables, outputs) : [.. variables.Except(inputs)],
            Bodies = bodies,
            Turns = bases.Turns,
            Points = points,
            PointLoops = PointLoop.All(points, bodies[0], inputs.Select(input => input.Symbol)),
            AngularLoops = bases.Loops,
            Relations = relations,
            Joints = joints,
            Actions = actions,
            Unknowns = unknowns,
            Gravity = gravity,
            Scope = withUnknowns,
            Flaws = [.. check.Flaws, .. actions.Select(action => action.Flaw).OfType<Flaw>()],
            Doubts = doubts,
        };
        mechanism.Constants = StandIns.Guess(mechanism);
        mechanism.Relations = [.. relations, .. Transmissions.Relations(mechanism)];
        CycleReader.Read(file["cycle"], mechanism);
        return mechanism;
    }

    /// <summary>Comes before any other check, since a later format may have keys that this one lacks.</summary>
    public static void CheckFormat(Entry source, int latest)
    {
        if (
            source.Peek("format") is { } entry
            && !(
                double.TryParse(entry.AsText().Replace(',', '.'), System.Globalization.CultureInfo.InvariantCulture, out var format)
                && format >= 1
                && format <= latest
            )
        )
        {
            throw entry.Place.Refuse("later-format", entry.AsText(), latest);
        }
    }

    private static string UnnamedTitle(Entry source) =>
        Path.HasExtension(source.Place.File) ? Path.GetFileNameWithoutExtension(source.Place.File) : Wording.Of("unnamed-mechanism");

    [GeneratedRegex(@"(?<![\p{L}_])([xyzijk])(_?[0-9]\w*)?(?![\p{L}\p{N}_])")]
    private static partial Regex UnitVector();

    /// <summary>How the file spells its unit vectors, by majority.</summary>
    private static (bool UsesIjk, bool GroundIsBare) AxisStyle(Fields file, Scope scalars, string ground)
    {
        string[] keys = ["axis", "normal", "blocked", "force", "moment"];
        var texts = file.Pairs("vectors")
            .Select(pair => pair.Value)
            .Append(file["gravity"])
            .Concat(file.List("joints").Concat(file.List("actions")).SelectMany(entry => keys.Select(entry.Peek)));
        var named = file.List("bases").SelectMany(entry => entry.Peek("axes")?.AsNames() ?? []).Select(axis => axis.Text).ToHashSet();
        var used = texts
            .SelectMany(entry => UnitVector().Matches(entry?.Text ?? ""))
            .Select(match => match.Value)
            .Where(name => scalars.Vocabulary.Find(name) is null && !named.Contains(name))
            .ToList();
        var usesIjk = 2 * used.Count(name => name[0] <= 'k') > used.Count;
        var bareAreFree = (usesIjk ? "ijk" : "xyz").All(letter => scalars.Vocabulary.Find(letter.ToString()) is null);
        return (usesIjk, bareAreFree && used.Count(name => name.Length == 1) > used.Count(name => name[1..] == ground));
    }

    private static BasisReader ReadBases(Fields file, Scope scalars)
    {
        var names = BodyReader.Names(file);
        var (usesIjk, groundIsBare) = AxisStyle(file, scalars, names[0]);
        return new(file.List("bases"), names, scalars, usesIjk, groundIsBare, JointReader.Guides(file));
    }

    /// <summary>The normal may be written <c>z</c> or <c>z0</c>.</summary>
    private static int ReadPlane(Entry plane, Body ground) =>
        BasisReader.ReadAxis(plane.AsText()[1..] == ground.Name ? plane with { Text = plane.AsText()[..1] } : plane);

    private static Leg ReadLeg(Entry key, Entry value, Scope scope)
    {
        var (from, to) =
            PointGraph.ReadPair(key.AsText()) is { } pair && pair.From != pair.To
                ? pair
                : throw key.Place.Refuse("bad-vector-name", key.AsText());
        var vector = value.Read(scope.ReadVector);
        return vector.Symbols.Any(letter => letter.Order > 0)
            ? throw key.Place.Refuse("rate-in-position", vector)
            : new(from, to, vector, key.Place);
    }

    private static VariableRelation ReadRelation(string text, Place place, Scope scope)
    {
        var relation = Parser.ParseSides(text, scope.Vocabulary) is [var left, var right]
            ? new VariableRelation(scope.ToScalar(left), scope.ToScalar(right), place)
            : throw place.Refuse("not-an-equation", text);
        return (relation.Left - relation.Right).Symbols.Any(letter => letter.Order > 0)
            ? throw place.Refuse("rate-in-position", relation)
            : relation;
    }

    private static void CheckUnknowns(Fields file, List<Symbol> unknowns, List<AppliedAction> actions)
    {
        foreach (var unused in unknowns.Except(actions.SelectMany(action => action.Force.Symbols.Concat(action.Moment.Symbols))))
        {
            throw file.Required("unknowns").Place.Refuse("unknown-unused", unused);
        }
    }

    private static IEnumerable<Doubt> LostIn(Entry source, List<Parameter> letters, List<FileFormula> formulas, UnitInference units)
    {
        var lost = new LostUnits(letters.FindAll(letter => letter.Unit.Symbol.Length > 0));
        var onLetters =
            from letter in letters
            where letter is { IsGiven: true, Unit.Symbol: "" }
            let remark = lost.On(letter, letter.Value, units.Complete(letter, isStrict: false).Unit)
            where remark is not null
            select new Doubt(letter.Place.Say(remark), letter.Symbol);
        return onLetters.Concat(formulas.SelectMany(lost.In).Concat(LostUnits.Commas(source)).Select(remark => new Doubt(remark)));
    }

    private static UnitInference InferUnits(
        List<Turn> turns,
        List<Leg> legs,
        List<Body> bodies,
        List<Joint> joints,
        List<AppliedAction> actions,
        Vector? gravity
    )
    {
        var units = new UnitInference();
        turns.ForEach(turn => units.Note(turn.Angle, Unit.Radian));
        legs.ForEach(leg => units.Note(leg.Vector, Unit.Metre));
        joints.ForEach(joint => units.Note(joint.Pitch, Unit.Metre));
        bodies.ForEach(body => units.Note(body.Mass, Unit.Parse("kg")));
        bodies.ForEach(body => units.Note(body.Inertia, new("kg.m²", 1, Dimension.OfMass * Dimension.OfLength.Pow(2))));
        actions.ForEach(action => units.Note(action.Force, Unit.Parse("N")));
        actions.ForEach(action => units.Note(action.Moment, new("N.m", 1, Dimension.OfMoment)));
        units.Note(gravity, new("m/s²", 1, Dimension.OfForce / Dimension.OfMass));
        return units;
    }
}

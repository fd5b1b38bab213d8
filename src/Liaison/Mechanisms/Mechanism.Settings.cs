using Liaison.Algebra;

namespace Liaison.Mechanisms;

// The values that a mechanism is looked at with: its constants, its inputs and their rates.
public sealed partial class Mechanism
{
    private Pose? pose;

    internal Motion Motion
    {
        get => field ?? throw new InvalidOperationException("Not assembled yet.");
        private set;
    }

    /// <summary>The inputs and input rates that were set. The others are at their start, and at rest.</summary>
    internal IReadOnlyDictionary<Symbol, double> Settings { get; private set; } = new Dictionary<Symbol, double>();

    /// <summary>The pose at the settings.</summary>
    internal Pose Pose =>
        pose ??= PoseAt([.. Inputs.Select(input => Settings.GetValueOrDefault(input.Symbol, Motion.StartOf(input)))], Rates(1), Rates(2));

    /// <summary>The same mechanism with its inputs back at their start, and at rest.</summary>
    internal Mechanism AtStart => Settings.Count == 0 ? this : Copy(copy => copy.Settings = new Dictionary<Symbol, double>());

    /// <summary>The same mechanism with another value for a constant, an input, or an input's rate such as <c>theta'</c>.</summary>
    public Mechanism With(string name, string value) => With([(name, value)]);

    /// <summary>The same, with a value in SI.</summary>
    public Mechanism With(string name, double value) =>
        With([ReadSetting(name, value.ToString("R", System.Globalization.CultureInfo.InvariantCulture))], []);

    /// <summary>Several values at once, so that the mechanism need not assemble after each.</summary>
    public Mechanism With(params (string Name, string Value)[] values)
    {
        var read = values.Select(setting => ReadSetting(setting.Name, setting.Value)).ToList();
        var lost = new LostUnits([.. Constants.Concat(Variables).Where(letter => letter.IsGiven)]);
        IEnumerable<Doubt> DoubtsOn(string text, Symbol letter, Quantity value) =>
            Numeral
                .Doubts(text)
                .Append(value.Unit.Symbol.Length == 0 && letter.Order == 0 ? lost.On(letter, value.Value, ParameterOf(letter).Unit) : null)
                .OfType<Phrase>()
                .Select(remark => new Doubt(new("in-setting", letter, text, remark), letter));
        return With(
            read,
            [.. values.Zip(read).SelectMany(setting => DoubtsOn(setting.First.Value, setting.Second.Letter, setting.Second.Value))]
        );
    }

    internal Mechanism With(IEnumerable<(Symbol Letter, double Value)> values)
    {
        var (settings, constants) = (new Dictionary<Symbol, double>(Settings), new Dictionary<string, double>());
        foreach (var (letter, value) in values)
        {
            _ = letter.IsVariable ? settings[letter] = value : constants[letter.Name] = value;
        }

        // The algebra relies on the signs of the constants, so another sign needs the file read again.
        var flipped = Constants
            .Where(constant => constant.Symbol.Sign * constants.GetValueOrDefault(constant.Name, constant.Value) < 0)
            .ToList();
        var all = Constants
            .Select(constant =>
                constants.TryGetValue(constant.Name, out var value) ? constant with { Value = value, IsGiven = true } : constant
            )
            .ToList();
        var model =
            flipped.Count == 0
                ? this
                : MechanismReader.Describe(
                    Source,
                    all.Where(constant => constant.IsGiven).ToDictionary(constant => constant.Name, constant => constant.Value)
                );
        var changed = model.Copy(copy =>
        {
            (copy.Settings, copy.Plane, copy.Doubts) = (settings, Plane, Doubts);
            copy.Constants = flipped.Count == 0 ? all : copy.Constants;
        });
        if (constants.Count > 0)
        {
            MechanismChecks.CheckConstants(changed);
            changed.Assemble(flipped.Count == 0 ? Motion.Constraints : new(changed), mayMoveInputs: true);
        }

        MechanismChecks.CheckRegionsAgain(changed);
        return changed;
    }

    /// <summary>The pose that is reached by moving the inputs to these values. Rates that are not given are zero.</summary>
    internal Pose PoseAt(double[] inputs, double[]? rates = null, double[]? accelerations = null) =>
        new(this, Motion.At(inputs), rates, accelerations);

    /// <summary>The motion through the current pose as one input moves, the first by default, and the others are held.</summary>
    internal Sweep Sweep(Parameter? input = null) =>
        new(this, input ?? (Inputs.Count > 0 ? Inputs[0] : throw new LiaisonException("no-input", Name)));

    /// <summary>The input that a user names; null, which stands for the first, when none is named.</summary>
    internal Parameter? FindInput(string? name) =>
        name switch
        {
            null => null,
            _ when FindVariable(name) is (var variable, 0) && IsInput(variable.Symbol) => variable,
            _ => throw new LiaisonException("not-an-input", name, Inputs),
        };

    /// <summary>Refuses a numeric result while a constant that it needs has no value.</summary>
    internal void RequireValues(IEnumerable<Symbol>? needed = null)
    {
        RequireSound(needed);
        if (MissingValues(needed) is [_, ..] missing)
        {
            throw new LiaisonException("values-missing", missing);
        }
    }

    /// <summary>The constants with no value among some letters, and among those that the variables depend on.</summary>
    internal List<Parameter> MissingValues(IEnumerable<Symbol>? needed = null)
    {
        var letters = LettersBehind(needed);
        return [.. Constants.Where(constant => !constant.IsGiven && letters.Contains(constant.Symbol))];
    }

    internal double[] Rates(int order) => [.. Inputs.Select(input => Settings.GetValueOrDefault(input.Symbol.Derived(order)))];

    internal void Assemble(Constraints constraints, bool mayMoveInputs)
    {
        Constants = StandIns.Fit(this, constraints);
        Motion = new(this, constraints, mayMoveInputs);
    }

    /// <summary>Some letters, by default those of the geometry, with those that their variables depend on.</summary>
    private HashSet<Symbol> LettersBehind(IEnumerable<Symbol>? needed)
    {
        var letters = (
            needed ?? Points.Legs.SelectMany(leg => leg.Vector.Symbols).Concat(Variables.Select(variable => variable.Symbol))
        ).ToHashSet();
        letters.UnionWith(letters.Any(letter => letter.IsVariable && !IsInput(letter)) ? Motion.Constraints.Letters : []);
        return letters;
    }

    private Mechanism With(List<(Symbol Letter, Quantity Value)> read, List<Doubt> doubts)
    {
        var warned = Copy(copy =>
            copy.Doubts = [.. Doubts.Where(doubt => !read.Exists(setting => setting.Letter.Equals(doubt.Letter))), .. doubts]
        );
        var changed = warned.Explaining(() => warned.With(read.Select(setting => (setting.Letter, setting.Value.Value))));
        Parameter InItsUnit(Parameter constant) =>
            read.FindLast(setting => setting.Letter.Equals(constant.Symbol)).Value is { Unit: { Symbol.Length: > 0 } unit }
            && !ParameterOf(constant.Symbol).IsGiven
                ? constant with
                {
                    Unit = unit,
                }
                : constant;
        return changed.Copy(copy => copy.Constants = [.. changed.Constants.Select(InItsUnit)]);
    }

    private (Symbol Letter, Quantity Value) ReadSetting(string name, string text)
    {
        var settable = Constants.Concat(Inputs).Select(parameter => parameter.Name);
        var letter =
            TryFindLetter(name) is { } found && !Unknowns.Contains(found)
                ? found
                : throw new LiaisonException("unknown-setting", name, Suggestion.For(name.TrimEnd('\''), settable));
        if (letter.IsVariable && (!IsInput(letter) || letter.Order > 2))
        {
            throw new LiaisonException("not-an-input", letter, Inputs);
        }

        var expected = ParameterOf(letter).Unit.PerSecond(letter.Order);
        var value = Quantity.Parse(text).Fitting(expected);
        value = Joints.Any(joint => letter.Equals(joint.Pitch?.AsAtom)) ? value.ReadIn(value.Unit.AsPitch) : value;
        return value.Unit.Symbol.Length > 0 && ParameterOf(letter).Unit.Symbol.Length > 0 && value.Unit.Dimension != expected.Dimension
            ? throw new LiaisonException("wrong-unit", letter, text, expected.Symbol)
            : (letter, value);
    }

    private Mechanism Copy(Action<Mechanism> change)
    {
        var copy = (Mechanism)MemberwiseClone();
        copy.pose = null;
        change(copy);
        return copy;
    }
}

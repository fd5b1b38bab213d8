using Liaison.Algebra;

namespace Liaison.Mechanisms;

/// <summary>
/// Checks that each formula of a file is of the kind that its place needs. A bare number fits any, as a letter with no unit does.
/// </summary>
internal sealed class UnitCheck
{
    // In F/2 the 2 is a pure number; in F/1000 the 1000 may be a stiffness.
    private const int LargestPureDivisor = 12;

    // In 2*m the 2 is likely pure, but it may be an acceleration: enough for a note, and not for a refusal.
    private const int LargestLikelyPure = 4;

    private readonly OrderedDictionary<string, Parameter> letters = [];

    /// <param name="declared">The constants and variables, with the units that the file gives them.</param>
    public UnitCheck(IEnumerable<Parameter> declared, List<FileFormula> formulas)
    {
        foreach (var parameter in declared)
        {
            letters[parameter.Name] = parameter;
        }

        formulas.ForEach(ChooseMeanings);
        var found = formulas.ConvertAll(formula => (Formula: formula, Cause: Fault(formula, IsSurelyPure)));
        var sound = found.Where(entry => entry.Cause is null).SelectMany(entry => LettersOf(entry.Formula.Written)).ToHashSet();
        foreach (var (formula, cause) in found)
        {
            if (cause is not null && !IsPerUnitOfWidth(formula))
            {
                Flaws.Add(
                    new(new("unit-fault", formula.Key, formula.Written, cause), formula.Place, formula.Role, Suspects(formula, sound))
                );
            }
            else if ((cause ?? Fault(formula, IsLikelyPure)) is { } doubt)
            {
                Doubts.Add(
                    new(
                        formula.Place.Say(
                            new(cause is null ? "unit-number-has-one" : "unit-per-width", formula.Key, formula.Written, doubt)
                        )
                    )
                );
            }
        }
    }

    public List<Flaw> Flaws { get; } = [];

    public List<Doubt> Doubts { get; } = [];

    /// <summary>How a unit is read in the value of a key.</summary>
    public static Func<Unit, Unit> Meaning(string key) =>
        key switch
        {
            "pitch" => unit => unit.AsPitch,
            "mass" or "inertia" => unit => unit.Other?.Dimension is { Mass: 1, Time: 0 } ? unit.Other : unit,
            _ => unit => unit,
        };

    /// <summary>A constant, with the meaning of its unit that its use calls for.</summary>
    public Parameter Fitted(Parameter constant) => letters[constant.Name];

    public static bool IsSurelyPure(Number number, bool divides) => divides && !number.IsDecimal && number.Value <= LargestPureDivisor;

    public static bool IsLikelyPure(Number number, bool divides) =>
        IsSurelyPure(number, divides) || (!number.IsDecimal && number.Value <= LargestLikelyPure) || 2 * number.Value == 1;

    private static Parameter ReadIn(Parameter letter, Unit unit) =>
        letter with
        {
            Value = new Quantity(letter.Value, letter.Unit).ReadIn(unit).Value,
            Unit = unit,
        };

    /// <summary>The letters that have a unit, which alone can be at fault.</summary>
    private IEnumerable<Parameter> LettersOf(Expr formula) =>
        formula
            .Names.Where(name => !name.IsVector)
            .Select(name => letters.GetValueOrDefault(name.Text))
            .OfType<Parameter>()
            .Where(letter => letter.Unit.Symbol.Length > 0)
            .Distinct();

    /// <summary>
    /// Those that no sound formula vouches for. A fault of geometry with none of these spoils all that holds its letters.
    /// </summary>
    private List<Symbol> Suspects(FileFormula formula, HashSet<Parameter> sound)
    {
        var all = formula.Written.HasUnit() ? [] : LettersOf(formula.Written).ToList();
        var unproven = all.Except(sound).Where(letter => formula.Role == Role.Geometry || !letter.Symbol.IsVariable).ToList();
        return (unproven.Count == 0 && formula.Role == Role.Geometry ? all : unproven).ConvertAll(letter => letter.Symbol);
    }

    /// <summary>A mass in lb is no force, a speed in Hz counts turns, and a pitch in mm/tr is the length of one turn.</summary>
    private void ChooseMeanings(FileFormula formula)
    {
        if (
            (formula.Written is Negation negation ? negation.Operand : formula.Written) is Name
            && LettersOf(formula.Written).ToList() is [var alone]
        )
        {
            letters[alone.Name] = ReadIn(alone, Meaning(formula.Key)(formula.Unit is null ? alone.Unit : alone.Unit.Fitting(formula.Unit)));
        }

        foreach (var letter in LettersOf(formula.Written).Where(letter => letter.Unit.Other is not null).ToList())
        {
            if (Fault(formula, IsLikelyPure) is not null)
            {
                letters[letter.Name] = ReadIn(letter, letter.Unit.Other!);
                letters[letter.Name] = Fault(formula, IsLikelyPure) is null ? letters[letter.Name] : letter;
            }
        }
    }

    private (Dimension? Dimension, Phrase? Fault) Measure(FileFormula formula, Func<Number, bool, bool> isPure)
    {
        Dimension? OfName(Name name) =>
            letters.GetValueOrDefault(name.Text) switch
            {
                null => FileFormulas.UnitOfCoordinate(name.Text, formula)?.Dimension,
                { Unit.Symbol.Length: 0 } => null,
                var letter => letter.Unit.Dimension / Dimension.OfTime.Pow(name.Order),
            };
        Dimension? DimensionOf(Expr part) => part is Name name ? OfName(name) : null;
        return new Homogeneity(DimensionOf, isPure).Of(formula.Written);
    }

    /// <summary>Textbooks load a line with a pressure, for a result by unit of width.</summary>
    private bool IsPerUnitOfWidth(FileFormula formula) =>
        formula is { IsOverARegion: true, Key: "pressure" or "density" }
        && Measure(formula, IsSurelyPure) is ({ } found, null)
        && found * Dimension.OfLength == formula.Unit!.Dimension;

    private Phrase? Fault(FileFormula formula, Func<Number, bool, bool> isPure)
    {
        var (found, fault) = Measure(formula, isPure);
        var given = LettersOf(formula.Written).ToList();
        var isAngle = formula.Written is Measure { Unit.IsAngle: true } || (formula.Written is Name && given is [{ IsAngle: true }]);

        // 2*x0 and pi*z0 are values in SI.
        var hasUnits = given.Count > 0 || formula.Written.HasUnit();
        if (
            fault is null
            && hasUnits
            && found is { } dimension
            && formula.Unit is { } wanted
            && (dimension != wanted.Dimension || (isAngle && !wanted.HasAngle))
        )
        {
            fault = new("unit-belied", Homogeneity.Describe(wanted), Homogeneity.Describe(isAngle ? Unit.Degree : Unit.Of(dimension)));
        }

        var values = given.ConvertAll(letter => new Phrase("unit-of-letter", letter, letter.Unit.Symbol, letter.Place.Line));
        return fault?.Then(values.Count == 0 ? null : new("unit-letters", values));
    }
}

using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Figures;

/// <summary>Plots of a mechanism's results over its motion.</summary>
public static class MechanismPlots
{
    private const int Points = 145;

    /// <summary>
    /// Any results that <c>Ask</c> names, by default the outputs, against the first input or against one that is named among them.
    /// Results in one unit share a panel. Velocities are at the input's rate, or at a unit rate if none is set.
    /// </summary>
    public static Chart Plot(this Mechanism mechanism, params string[] questions)
    {
        var input = questions.FirstOrDefault(question =>
            mechanism.TryFindLetter(question) is { Order: 0 } letter && mechanism.IsInput(letter)
        );
        var asked = questions.Where(question => question != input).ToList();
        asked =
            asked.Count > 0 ? asked
            : mechanism.Outputs.Count > 0 ? [.. mechanism.Outputs.Select(output => output.Name)]
            : throw new LiaisonException("no-output", mechanism.Name);
        var sweep = mechanism.Sweep(mechanism.FindInput(input));
        var series = asked.SelectMany(question => Sample(sweep, question)).ToList();
        var panels = series
            .GroupBy(one => one.Unit.Symbol)
            .Select(same =>
                Panel([.. same], string.Join(", ", same.Select(one => one.Title).Distinct())) with
                {
                    Marks = Marks(sweep, same.Count() == 1 ? same.First() : null),
                }
            );
        return Chart
            .Lines(Title(sweep, series), AxisOf(sweep.Input), [.. panels])
            .MadeFrom(new(mechanism, "plot", questions) { Needs = [.. series.SelectMany(one => one.Needs)] });
    }

    /// <summary>One curve for each value of a constant, to see what that constant does.</summary>
    public static Chart PlotFamily(this Mechanism mechanism, string question, string constant, params string[] values)
    {
        var sweeps =
            values.Length > 0
                ? values.Select(value => mechanism.With(constant, value).Sweep()).ToList()
                : throw new LiaisonException("plot-no-values", constant);
        var letter = mechanism.TryFindLetter(constant)!;

        // Of a vector, the last series is its norm.
        var series = sweeps.Select(sweep => Sample(sweep, question)[^1]).ToList();
        var named = series.Select(
            (one, i) =>
                one with
                {
                    Name = $"{Label(letter)} = {mechanism.ParameterOf(letter).Show(sweeps[i].Mechanism.Pose[letter], letter.Order)}",
                }
        );
        return Chart
            .Lines(Title(sweeps[0], series), AxisOf(sweeps[0].Input), Panel([.. named], series[0].Name))
            .MadeFrom(new(mechanism, "family", [question, constant, .. values]) { Needs = series[0].Needs, Varied = letter });
    }

    internal static string Label(string name, int order) => Spelling.Of(name).Unicode + new string('′', order);

    private static string Label(Symbol letter) => Label(letter.Name, letter.Order);

    private static ChartAxis AxisOf(Parameter input) => new(Label(input.Symbol), input.Unit.Symbol);

    private static string Title(Sweep sweep, List<Series> series) =>
        series.Find(one => one.Rate != 0) is { } moving
            ? $"{sweep.Mechanism.Name}, {Label(sweep.Input.Symbol.Rate)} = {sweep.Input.Show(moving.Rate, 1)}"
            : sweep.Mechanism.Name;

    private static ChartPanel Panel(List<Series> series, string title)
    {
        // Thousands of mm/s read better in m/s.
        if (
            series[0].Unit is { Dimension: { Length: 1, Time: < 0 }, Factor: < 1 } small
            && series.Exists(one => one.Y.Count(y => Math.Abs(y) > 2000) > Points / 4)
        )
        {
            series = series.ConvertAll(one =>
                one with
                {
                    Unit = Unit.Of(small.Dimension),
                    Y = Array.ConvertAll(one.Y, y => y * small.Factor),
                }
            );
        }

        // Toward a dead point a rate or an effort grows without bound, and would flatten the rest of its curve.
        var sorted = series.SelectMany(one => one.Y).Where(double.IsFinite).Order().ToArray();
        var (low, high) = sorted.Length > 20 ? (sorted[sorted.Length / 8], sorted[^(1 + (sorted.Length / 8))]) : (0, 0);
        var clips = high > low && series.Exists(one => one.Variable is null);
        var axis = new ChartAxis(title, series[0].Unit.Symbol)
        {
            Min = clips && sorted[0] < low - (6 * (high - low)) ? low - (high - low) : null,
            Max = clips && sorted[^1] > high + (6 * (high - low)) ? high + (high - low) : null,
        };
        return new(axis, [.. series.Select(one => new Curve(one.Name, one.X, one.Y))]);
    }

    private static List<ChartMark> Marks(Sweep sweep, Series? only)
    {
        var factor = sweep.Input.Unit.Factor;
        var ends = ((double Value, Limit Limit)[])[sweep.Lower, sweep.Upper];
        return
        [
            .. sweep.ChangePoints.Select(value => ChartMark.Vertical(value / factor, Wording.Of("plot-change-point"))),
            .. ends.Where(end => end.Limit == Limit.DeadPoint)
                .Select(end =>
                    only?.Variable is { } variable
                        ? ChartMark.Point(
                            end.Value / factor,
                            sweep.At(end.Value)[variable] / only.Unit.Factor,
                            Wording.Of("plot-dead-point")
                        )
                        : ChartMark.Vertical(end.Value / factor, Wording.Of("plot-dead-point"))
                ),
        ];
    }

    private static List<Series> Sample(Sweep sweep, string question)
    {
        var (title, unit, valueAt, letter, needs) = Result(sweep.Mechanism, question);
        var (values, index) = (sweep.Values(Points), sweep.Mechanism.Motion.IndexOf(sweep.Input));
        var (poses, rates) = (Array.ConvertAll(values, value => sweep.At(value)), sweep.Mechanism.Rates(1));
        AnswerValue?[] Evaluated() => Array.ConvertAll(poses, pose => ValueOrGap(valueAt, pose.Moving(rates, sweep.Mechanism.Rates(2))));
        var found = Evaluated();
        if (
            rates[index] == 0
            && letter is not { Order: 0 }
            && found.All(value => value is null or RealValue(0) or VectorValue({ Length: 0 }))
        )
        {
            rates[index] = sweep.Input.IsAngle ? 1 : sweep.Input.Unit.Factor;
            found = Evaluated();
        }

        Series Of(string name, Func<AnswerValue, double> part) =>
            new(
                title,
                name,
                unit,
                [.. values.Select(value => value / sweep.Input.Unit.Factor)],
                [.. found.Select(value => value is null ? double.NaN : part(value) / unit.Factor)]
            )
            {
                Variable = letter is { Order: 0 } ? letter : null,
                Rate = letter is { Order: 0 } ? 0 : rates[index],
                Needs = needs,
            };
        Vector3[] axes = [Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ];
        return found.FirstOrDefault(value => value is not null) switch
        {
            RealValue => [Of(title, value => value.AsNumber)],
            VectorValue =>
            [
                .. axes.Select(
                        (axis, i) =>
                            Of($"{title}·{Spelling.Of(sweep.Mechanism.Ground.Basis.AxisNames[i]).Unicode}", value =>
                                value.AsVector.Dot(axis)
                            )
                    )
                    .Where(component => component.Y.Any(y => Math.Abs(y) > 1e-9)),
                Of($"‖{title}‖", value => value.AsVector.Length),
            ],
            _ => throw new LiaisonException("plot-not-a-quantity", question),
        };
    }

    /// <summary>A variable needs no derivation to be plotted.</summary>
    private static (string Title, Unit Unit, Func<Pose, AnswerValue> ValueAt, Symbol? Letter, IReadOnlyList<Symbol> Needs) Result(
        Mechanism mechanism,
        string question
    )
    {
        if (mechanism.TryFindLetter(question) is { IsVariable: true } letter)
        {
            mechanism.RequireValues([letter]);
            return (Label(letter), mechanism.ParameterOf(letter).Unit.PerSecond(letter.Order), pose => pose[letter], letter, []);
        }

        var answer = mechanism.Ask(question);
        mechanism.RequireValues(answer.Needs);
        var title = answer.Subject is Name name
            ? Spelling.Of(name.Text).Unicode
            : (answer.Subject?.ToString() ?? question)
                .Replace("Gamma", "Γ", StringComparison.Ordinal)
                .Replace("Omega", "Ω", StringComparison.Ordinal)
                .Replace("->", "→", StringComparison.Ordinal);
        return (
            title,
            answer.Unit,
            answer is { IsUndetermined: false, ValueAt: { } valueAt }
                ? valueAt
                : throw new LiaisonException("plot-not-a-quantity", question),
            null,
            [.. answer.Needs]
        );
    }

    /// <summary>At a dead point a rate or an effort has no value.</summary>
    private static AnswerValue? ValueOrGap(Func<Pose, AnswerValue> valueAt, Pose pose) =>
        Attempt.Of(() => valueAt(pose)) is var value && value is RealValue(var number) && !double.IsFinite(number) ? null : value;

    /// <param name="Title">The result's name, which the components of a vector share.</param>
    private sealed record Series(string Title, string Name, Unit Unit, double[] X, double[] Y)
    {
        public Symbol? Variable { get; init; }

        public IReadOnlyList<Symbol> Needs { get; init; } = [];

        /// <summary>The input's rate at which it was sampled, where that matters.</summary>
        public double Rate { get; init; }
    }
}

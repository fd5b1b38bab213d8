using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison;

/// <summary>A result with the derivation that led to it.</summary>
public sealed class Answer : Derivation
{
    internal Answer(Mechanism mechanism, Phrase title, IEnumerable<Step> steps)
        : base(title, steps) => Mechanism = mechanism;

    /// <summary>The literal answer without its left side, in the syntax of the files; null when there is none.</summary>
    public string? Formula => Literal?.ToString();

    /// <summary>
    /// At the mechanism's pose, in SI: a <c>double</c>, a <see cref="Vector3"/> in the ground's basis, an <c>int</c>, a <c>string</c>
    /// or a list of strings. Null when it is undetermined, or needs a constant that has no value.
    /// </summary>
    public object? Value => Checked().IsUndetermined || Mechanism.MissingValues(Needs).Count > 0 ? null : ValueAt?.Invoke(Mechanism.Pose);

    internal Mechanism Mechanism { get; }

    /// <summary>What is asked, as it stands on the left of the equals sign.</summary>
    internal Expr? Subject { get; init; }

    internal Expr? Literal { get; init; }

    /// <summary>The <see cref="Scalar"/> or <see cref="Vector"/> that the literal answer writes, where it has a normal form.</summary>
    internal IFormula? Exact { get; init; }

    /// <summary>The value at any pose, of this mechanism or of a copy with other constants. Plots and marking use it.</summary>
    internal Func<Pose, object>? ValueAt { get; init; }

    /// <summary>The letters that the value depends on: by default those of the literal answer and of its bases.</summary>
    internal IReadOnlyCollection<Symbol> Needs
    {
        get =>
            field ??= [
                .. (Literal?.Names ?? [])
                    .Where(name => !name.IsPi && Mechanism.Scope.Vocabulary.Find(name.Text) is not null)
                    .SelectMany(name =>
                        name.IsVector
                            ? Mechanism.Ground.Basis.PathTo(Mechanism.Scope.DirectionOf(name).Basis).SelectMany(turn => turn.Angle.Symbols)
                            : [Mechanism.Scope.LetterOf(name)]
                    )
                    .Distinct(),
            ];
        init;
    }

    /// <summary>The unit in which the value is shown.</summary>
    internal Unit Unit { get; init; } = Unit.None;

    /// <summary>The equations leave the result open, as they do a hyperstatic reaction.</summary>
    internal bool IsUndetermined { get; init; }

    /// <summary>Of an equivalent joint.</summary>
    internal int? Freedoms { get; init; }

    /// <summary>What only its own topic knows how to use: a law's other branches, an equivalent joint's axes.</summary>
    internal object? Details { get; init; }

    private protected override IEnumerable<Phrase> Warnings => Mechanism.Warnings;

    /// <summary>This answer, unless it depends on a flaw of the file.</summary>
    internal Answer Checked()
    {
        Mechanism.RequireSound(Mechanism.Flaws.Count == 0 ? [] : Needs, Unit);
        return this;
    }

    /// <summary>An answer in letters within the budget of work; past it, the one in numbers, with a note that says so.</summary>
    /// <param name="inNumbers">Gives null when there is none, and the question is then refused.</param>
    internal static Answer Bounded(Func<Answer> inLetters, Func<Answer?> inNumbers) => Work.Bounded(() =>
        {
            try
            {
                var answer = inLetters();
                return Work.HasRunOut && answer.Literal is null ? answer.NotedAsBounded() : answer;
            }
            catch (TooLargeException refusal)
            {
                return Work.Anew(inNumbers)?.NotedAsBounded() ?? throw new TooLargeException(refusal.Cause);
            }
        });

    /// <summary>This answer with one more step after its result, which gives the same thing in a shorter form.</summary>
    internal Answer Shortened(Phrase reason, IFormula exact)
    {
        var at = Steps.ToList().FindLastIndex(step => step.IsResult);
        Step[] steps =
        [
            .. Steps.Take(at),
            Steps[at] with
            {
                IsResult = false,
            },
            Step.Result(reason, Expr.Equal(Subject!, exact)),
            .. Steps.Skip(at + 1),
        ];
        return new(Mechanism, Title, steps)
        {
            Subject = Subject,
            Literal = exact.ToExpr(),
            Exact = exact,
            ValueAt = ValueAt,
            Needs = Needs,
            Unit = Unit,
            Details = Details,
            Notes = Notes,
        };
    }

    /// <summary>"At θ = 50°: λ = 141.7 mm", to end a derivation. No step while a value is missing.</summary>
    /// <param name="needs">The letters that the value depends on. The inputs' rates are named only if it has rates.</param>
    internal static IEnumerable<Step> InNumbers(
        Mechanism mechanism,
        Expr subject,
        Func<Pose, object> valueAt,
        Unit unit,
        IReadOnlyCollection<Symbol> needs
    )
    {
        mechanism.RequireSound(needs, unit);
        var order = needs.Select(letter => letter.Order).DefaultIfEmpty(0).Max();
        var settings = (
            from input in mechanism.Inputs
            from k in Enumerable.Range(0, Math.Min(order, 2) + 1)
            let value = mechanism.Pose[input.Symbol.Derived(k)]
            where k == 0 || value != 0
            select (k, line: Expr.Equal(input.Symbol.Derived(k), input.Show(value, k)))
        ).ToList();

        // With every input at rest, a velocity in numbers would only be zero.
        if (mechanism.MissingValues(needs).Count > 0 || (order > 0 && settings.TrueForAll(setting => setting.k == 0)))
        {
            return [];
        }

        Expr Shown(double value, double noise, Unit? own) =>
            double.IsFinite(value)
                ? Expr.Approximately(Math.Abs(value) <= noise ? 0 : value / unit.Factor, own)
                : throw new LiaisonException("not-finite");
        var shown = valueAt(mechanism.Pose) switch
        {
            Vector3 vector => Expr.Add(
                ((double[])[vector.X, vector.Y, vector.Z]).Select(
                    (component, axis) =>
                        Shown(component, (1e-10 * vector.Length) + 1e-13, null) * mechanism.Ground.Basis.Direction(axis).ToExpr()
                )
            ) switch
            {
                { IsZero: true } => Notations.ZeroVector,
                var sum => unit.Symbol.Length == 0 ? sum : new Measure(sum, unit),
            },
            var number => Shown(Convert.ToDouble(number, System.Globalization.CultureInfo.InvariantCulture), 1e-13, unit),
        };
        var reason =
            settings.Count == 0 ? new Phrase("in-numbers") : new Phrase("in-numbers-at", settings.ConvertAll(setting => setting.line));
        return [new(reason, new Relation([subject, shown], "≈"))];
    }

    private Answer NotedAsBounded() => (Answer)WithNote(new("work-bounded"));
}

using System.Collections.Immutable;
using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Gears;

/// <summary>A numerical result with the steps that led to it.</summary>
public sealed class Calculation : Derivation
{
    internal Calculation(Phrase title, IEnumerable<Step> steps, Worksheet sheet, Expr subject, double value, Unit unit)
        : base(title, steps) => (Sheet, Subject, Value, Unit) = (sheet, subject, value, unit);

    /// <summary>In SI and radians.</summary>
    public double Value { get; }

    internal Worksheet Sheet { get; }

    internal Expr Subject { get; }

    internal Unit Unit { get; }
}

/// <summary>Named quantities, each worked out from those before by the very formula that its step shows.</summary>
internal sealed record Worksheet(ImmutableList<Worksheet.Row> Rows)
{
    public static readonly Worksheet Empty = new([]);

    public double this[string name] => Find(name).Value;

    public static Expr Formula(string text) => Parser.Parse(text, Vocabulary.Open);

    public bool Has(string name) => Rows.Exists(row => row.Name == name);

    public Worksheet Given(string name, double value, Unit? unit = null) => new(Rows.Add(new(name, null, value, unit ?? Unit.None, null)));

    /// <param name="reason">A key of the wording. Rows that follow each other with one reason make one step.</param>
    public Worksheet Let(string reason, string name, string formula, Unit? unit = null)
    {
        var parsed = Formula(formula);
        return new(Rows.Add(new(name, parsed, parsed.Evaluate(letter => this[letter.Text]), unit ?? Unit.None, reason)));
    }

    /// <summary>A quantity that is the root of an equation in the others, found by the caller.</summary>
    public Worksheet Solved(string reason, string name, string from, double value, Unit unit) =>
        new(Rows.Add(new(name, new Name(from), value, unit, reason) { IsRoot = true }));

    public Worksheet AsDimensions() => new(Rows.ConvertAll(row => row with { IsDimension = row.Reason is not null }));

    public Worksheet Join(Worksheet other) => new(Rows.AddRange(other.Rows.Where(row => !Has(row.Name))));

    public Expr Line(string name) =>
        Find(name) is var row && row is { Formula: { } formula, IsRoot: false }
            ? NumberLines.Line(row.Value, row.Unit, Shown(new Name(name)), Shown(formula))
            : NumberLines.Line(row.Value, row.Unit, Shown(new Name(name)));

    /// <summary>The data, then every row that these quantities depend on. The last of them is the result.</summary>
    public Calculation Explain(Phrase title, IReadOnlyList<string> wanted, IEnumerable<Phrase>? notes = null, bool isBoxed = true)
    {
        var needed = wanted.ToHashSet();
        foreach (var row in Rows.Reverse().Where(row => needed.Contains(row.Name)))
        {
            needed.UnionWith((row.Formula?.Names ?? []).Select(letter => letter.Text));
        }

        var rows = Rows.FindAll(row => needed.Contains(row.Name));
        var steps = rows.Where(row => row.Reason is not null)
            .GroupBy(row => row.Reason!)
            .Select(same => new Step(new(same.Key), [.. same.Select(row => Line(row.Name))])
            {
                IsResult = isBoxed && same.Last().Name == wanted[^1],
            })
            .ToList();
        List<Expr> Values(Func<Row, bool> among) =>
            [.. rows.Where(among).Select(row => NumberLines.Line(row.Value, row.Unit, Shown(new Name(row.Name))))];

        // The dimensions are worked out in full only when they are what is asked.
        if (
            !Find(wanted[^1]).IsDimension
            && steps.FindAll(step => rows.Exists(row => row.IsDimension && row.Reason == step.Reason.Key)) is { Count: > 1 } known
        )
        {
            steps = [new(new("teeth-dimensions", Values(row => row.IsDimension))) { Details = known }, .. steps.Except(known)];
        }

        Step data = new(new("teeth-data", Values(row => row.Reason is null)));
        var result = Find(wanted[^1]);
        return new(title, steps.Prepend(data), this, Shown(new Name(result.Name)), result.Value, result.Unit) { Notes = [.. notes ?? []] };
    }

    // inv_alpha stands for inv α, the involute function of that angle.
    private static Expr Shown(Expr formula) =>
        formula.Replace(part =>
            part is Name { Text: ['i', 'n', 'v', '_', .. var angle] }
                ? new Notation("inv(#0)", @"\operatorname{inv}#0", new Name(angle))
                : null
        );

    private Row Find(string name) => Rows.Find(row => row.Name == name) ?? throw new KeyNotFoundException(name);

    internal sealed record Row(string Name, Expr? Formula, double Value, Unit Unit, string? Reason)
    {
        public bool IsRoot { get; init; }

        public bool IsDimension { get; init; }
    }
}

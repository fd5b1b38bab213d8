namespace Liaison.Algebra;

/// <summary>The course's notations, in text and in LaTeX.</summary>
internal static class Notations
{
    public static readonly Expr ZeroVector = new Notation("0", @"\vec{0}");

    /// <summary>A point, or any name that is not a letter of the algebra.</summary>
    public static Expr Point(string name) => new Notation(name, LatexPrinter.Of(name));

    /// <summary>The name of a body or a basis.</summary>
    public static Expr Label(string name) => new Notation(name, LatexPrinter.Label(name));

    /// <summary>The vector from one point to another.</summary>
    public static Expr Between(string from, string to) => new Notation("#0#1", @"\overrightarrow{#0#1}", Point(from), Point(to));

    public static Expr Spin(string body, string observer) =>
        new Notation("Omega(#0/#1)", @"\vec{\Omega}(#0/#1)", Label(body), Label(observer));

    public static Expr Velocity(string point, string body, string observer) =>
        new Notation("V(#0,#1/#2)", @"\vec{V}(#0,\,#1/#2)", Point(point), Label(body), Label(observer));

    public static Expr Acceleration(string point, string body, string observer) =>
        new Notation("Gamma(#0,#1/#2)", @"\vec{\Gamma}(#0,\,#1/#2)", Point(point), Label(body), Label(observer));

    /// <summary>The angle from one unit vector to another.</summary>
    public static Expr Angle(Expr from, Expr to) => new Notation("(#0, #1)", @"(#0,\,#1)", from, to);

    public static Expr Norm(Expr vector) => new Notation("|#0|", @"\left\lVert #0\right\rVert ", vector);

    public static Expr PlusOrMinus(Expr middle, Expr offset)
    {
        var bracketed = offset.Binding < Binding.Product ? new Product([offset]) : offset;
        return middle.IsZero
            ? new Notation("±#0", @"\pm #0", Binding.Sum, bracketed)
            : new Notation("#0 ± #1", @"#0 \pm #1", Binding.Sum, middle, bracketed);
    }

    /// <summary>Formulas side by side, with a word of the wording between them, such as "or".</summary>
    public static Expr Joined(string key, Expr first, Expr second) =>
        new Notation("#0  #1  #2", @"#0 \quad #1 \quad #2", Binding.Relation, first, new Words(new(key)), second);

    /// <summary>Equations in one brace.</summary>
    public static Expr System(IReadOnlyList<Expr> lines) =>
        lines.Count == 1
            ? lines[0]
            : new Notation(
                string.Join('\n', lines.Select((_, i) => $"#{i}")),
                @"\left\{\begin{array}{l}"
                    + string.Join(@"\\[3pt]", lines.Select((_, i) => $@"\displaystyle #{i}"))
                    + @"\end{array}\right.",
                Binding.Relation,
                [.. lines]
            );

    /// <summary>A matrix, or a column when each row has one entry.</summary>
    public static Expr Matrix(IReadOnlyList<IReadOnlyList<Expr>> rows)
    {
        string Cells(string between, string below) =>
            string.Join(below, rows.Select((row, i) => string.Join(between, row.Select((_, j) => $"#{(i * row.Count) + j}"))));
        return new Notation(
            $"[{Cells(", ", "; ")}]",
            $@"\begin{{pmatrix}}{Cells(" & ", @" \\ ")}\end{{pmatrix}}",
            [.. rows.SelectMany(row => row)]
        );
    }
}

using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>How joints and their torsors are named and written.</summary>
internal static class JointWords
{
    public static readonly Expr ZeroTorsor = new Notation("{0}", @"\{0\}");

    /// <summary>L₃: a joint by its place in the file.</summary>
    public static Expr Label(Mechanism mechanism, Joint joint) =>
        new Notation("L#0", @"\mathcal{L}_{#0}", mechanism.Joints.Index().First(entry => entry.Item.Equals(joint)).Index + 1);

    /// <summary>"revolute, axis (A, z0)".</summary>
    public static Phrase Designation(Joint joint, string? at) =>
        !joint.IsStandard
            ? joint.Type.Title
            : new(
                joint.IsRolling ? "joints-rolling" : "verbatim",
                Designation(
                    joint.Type,
                    at is null ? null : Notations.Point(at),
                    joint.Frame[0].ToExpr(),
                    joint.Normal?.ToExpr(),
                    joint.Pitch?.ToExpr()
                )
            );

    /// <param name="axis">The first direction that the type takes: a formula, or words.</param>
    public static Phrase Designation(JointType type, Expr? point, object? axis, object? normal, object? pitch)
    {
        var line = point is not null && axis is Expr direction ? Landmarks.Line(point, direction) : axis;
        return new("joints-named-" + type.Name, type.Title, point ?? (object)"", axis ?? "", line ?? "", normal ?? "", pitch ?? "");
    }

    /// <summary>{V(2/1)}, or {T(1→2)}; with a mark, that of one joint among several.</summary>
    public static Expr Torsor(Body first, Body second, bool isWrench, string? mark = null)
    {
        var (text, latex) = mark is null ? ("", "") : ("_#2", "^{#2}");
        Expr[] names = [Notations.Label(first.Name), Notations.Label(second.Name), Notations.Label(mark ?? "0")];
        return isWrench
            ? new Notation($"{{T{text}(#0->#1)}}", $@"\{{\mathcal{{T}}{latex}(#0\to #1)\}}", names)
            : new Notation($"{{V{text}(#1/#0)}}", $@"\{{\mathcal{{V}}{latex}(#1/#0)\}}", names);
    }

    /// <summary>Six components in two columns, as they are given. A form that holds in many bases names none.</summary>
    public static Expr Columns(IEnumerable<Expr> components, string point, Basis? basis) =>
        new Notation(
            "{#0, #1, #2 ; #3, #4, #5}#6" + (basis is null ? "" : ",B#7"),
            @"\left\{\begin{array}{cc}#0 & #3\\[2pt]#1 & #4\\[2pt]#2 & #5\end{array}\right\}_{#6"
                + (basis is null ? "}" : @",\,\mathcal{B}_{#7}}"),
            [.. components, Notations.Point(point), Notations.Label(basis?.Name ?? "0")]
        );

    public static Expr Listed(Expr one, Expr other) => new Notation("#0, #1", @"#0,\,#1", one, other);

    public static Scalar[] Components(Screw screw, Basis basis) =>
        [.. screw.Resultant.Components(basis), .. screw.Moment.Components(basis)];

    /// <summary>Short formulas on one line.</summary>
    public static Expr Row(params Expr[] parts) =>
        new Notation(
            string.Join(",  ", parts.Select((_, i) => $"#{i}")),
            string.Join(@",\qquad ", parts.Select((_, i) => $"#{i}")),
            Binding.Relation,
            parts
        );

    public static object[] Headings(params string[] keys) => Array.ConvertAll(keys, key => (object)new Phrase(key));

    /// <summary>A joint's label, bodies and designation, to start its row of a table.</summary>
    public static object[] Cells(Mechanism mechanism, Joint joint) =>
        [Label(mechanism, joint), $"{joint.Second.Name}/{joint.First.Name}", Designation(joint, joint.At)];
}

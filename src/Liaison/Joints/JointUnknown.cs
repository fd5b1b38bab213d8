using System.Globalization;
using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>One unknown of a joint, and the torsor that it multiplies: p, q, r, u, v, w in a twist; X, Y, Z, L, M, N in a wrench.</summary>
internal sealed record JointUnknown(Joint Joint, Symbol Letter, Screw Screw, string? At)
{
    public const string TwistLetters = "pqruvw";
    public const string WrenchLetters = "XYZLMN";

    public bool HasResultant => Screw.Resultant.Parts.Count > 0;

    public Vector Direction => HasResultant ? Screw.Resultant : Screw.Moment;

    public Screw Term => Scalar.Of(Letter) * Screw;

    /// <summary>The unknowns of a joint. Where its form leaves the choice, they are taken in this basis and at this point.</summary>
    public static List<JointUnknown> Of(
        JointGeometry geometry,
        Joint joint,
        bool isWrench = false,
        Basis? basis = null,
        string? anywhere = null
    )
    {
        var given = isWrench ? joint.Efforts(geometry.PlaneNormal) : joint.Motions(geometry.PlaneNormal);
        var number = geometry.Mechanism.Joints.Index().First(entry => entry.Item.Equals(joint)).Index + 1;
        var at = geometry.PointOf(joint) ?? anywhere;
        return
        [
            .. Slots(given, basis ?? geometry.Mechanism.Ground.Basis)
                .Select(pair =>
                {
                    var letter = (isWrench ? WrenchLetters : TwistLetters)[pair.Slot];
                    var shown = Indexed(letter, joint.First, joint.Second, isWrench, Mark(geometry.Mechanism, joint));
                    return new JointUnknown(
                        joint,
                        Symbol.Constant($"{letter}@{number}", rank: PrintOrder.JointUnknowns + (6 * number) + pair.Slot, shown: shown),
                        pair.Screw,
                        at
                    );
                }),
        ];
    }

    /// <summary>
    /// The place of each torsor among the six components: by its axis where that is one of a basis, else in the order given.
    /// </summary>
    public static IEnumerable<(Screw Screw, int Slot)> Slots(List<Screw> given, Basis basis)
    {
        var screws = given.ConvertAll(screw => Plain(screw, given, basis));
        var slots = screws.ConvertAll(screw => SlotOf(screw) ?? Rank(screw, screws));
        return screws
            .Zip(slots.Distinct().Count() == slots.Count ? slots : screws.ConvertAll(screw => Rank(screw, screws)))
            .OrderBy(pair => pair.Second);
    }

    /// <summary>A joint's whole torsor, as two vectors.</summary>
    public static Expr Written(List<JointUnknown> unknowns)
    {
        Expr Total(Func<Screw, Vector> part) =>
            Expr.Add(
                unknowns
                    .Where(unknown => part(unknown.Screw).Parts.Count > 0)
                    .Select(unknown =>
                        part(unknown.Screw).Parts is [var only]
                            ? only.Amount.ToExpr() * unknown.Letter.ToExpr() * only.Direction.ToExpr()
                            : unknown.Letter.ToExpr() * part(unknown.Screw).ToExpr()
                    )
            )
                is { IsZero: false } sum
                ? sum
                : Notations.ZeroVector;
        var blank = Screw.Zero.AsVectors(unknowns.Find(unknown => unknown.HasResultant)?.At);
        return blank.With([Total(screw => screw.Resultant), Total(screw => screw.Moment), blank.Children[2]]);
    }

    /// <summary>p₂₁ for a twist of 2/1, X₁₂ for the wrench of 1 on 2.</summary>
    public static Expr Indexed(char letter, Body first, Body second, bool isWrench, string? mark)
    {
        var (left, right) = isWrench ? (first, second) : (second, first);
        var bar = left.Name.Length + right.Name.Length == 2 ? "" : "/";
        var (text, latex) = mark is null ? ("", "") : ("_#2", "^{#2}");
        return new Notation(
            $"{letter}#0{bar}#1{text}",
            $"{letter}_{{#0{bar}#1}}{latex}",
            Notations.Label(left.Name),
            Notations.Label(right.Name),
            Notations.Label(mark ?? "0")
        );
    }

    /// <summary>What tells a joint from those in parallel with it: its point, or else its number. Null when it is alone.</summary>
    public static string? Mark(Mechanism mechanism, Joint joint)
    {
        var parallel = mechanism.Joints.Index().Where(other => other.Item.Joins(joint.First) && other.Item.Joins(joint.Second)).ToList();
        return parallel.Count == 1 ? null
            : parallel.TrueForAll(other => other.Item.At is not null)
            && parallel.DistinctBy(other => other.Item.At).Count() == parallel.Count
                ? joint.At
            : (parallel.Find(other => other.Item.Equals(joint)).Index + 1).ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>Σ coefficient × unknown, each unknown once.</summary>
    public static Expr Collected(Scalar value, IEnumerable<Symbol> unknowns)
    {
        var letters = unknowns.Where(value.Holds).ToList();
        var rest = value.Substitute(letter => letters.Contains(letter) ? (Scalar)0 : null);
        return Expr.Add(letters.Select(letter => Times(value.Partial(letter).ToExpr(), letter.ToExpr())).Append(rest.ToExpr()));
    }

    /// <summary>R r sin θ, not R sin θ r, which would read as the sine of a product.</summary>
    public static Expr Times(Expr factor, Expr unknown)
    {
        var factors = factor is Product ? factor.Children : [factor];
        var before = factors.TakeWhile(part => part is not (Call or Power { Children: [Call, _] })).Count();
        return factor switch
        {
            Negation negation => -Times(negation.Operand, unknown),
            Quotient { Children: [{ IsOne: true }, var below] } => unknown / below,
            Sum { Children: [Negation, ..] } => -(Expr.Add(factor.Children.Select(term => -term)) * unknown),
            _ => factors.Take(before).Append(unknown).Concat(factors.Skip(before)).Aggregate((product, part) => product * part),
        };
    }

    private static bool IsCouple(Screw screw) => screw.Resultant.Parts.Count == 0;

    private static int? SlotOf(Screw screw) =>
        (IsCouple(screw) ? screw.Moment : screw.Resultant).Parts is [var only] ? only.Direction.Axis + (IsCouple(screw) ? 3 : 0) : null;

    private static int Rank(Screw screw, List<Screw> all) =>
        all.Where(other => IsCouple(other) == IsCouple(screw)).TakeWhile(other => !ReferenceEquals(other, screw)).Count()
        + (IsCouple(screw) ? 3 : 0);

    /// <summary>Along a unit vector where it can be; along the axes of the basis when every direction is free.</summary>
    private static Screw Plain(Screw screw, List<Screw> all, Basis basis)
    {
        var alike = all.FindAll(other => IsCouple(other) == IsCouple(screw));
        var direction = IsCouple(screw) ? screw.Moment : screw.Resultant;
        if (alike.Count == 3 && alike.TrueForAll(other => IsCouple(other) || other.Moment.Parts.Count == 0))
        {
            var axis = basis[Rank(screw, all) % 3];
            return IsCouple(screw) ? new(Vector.Zero, axis) : new(axis, Vector.Zero);
        }

        return direction.Parts is [var only] ? 1 / only.Amount * screw : screw;
    }
}

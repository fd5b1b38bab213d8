using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>Writes each joint's wrench with named unknowns: X01, Y01, N01. With friction they are N and T, and it has its cones.</summary>
internal sealed class JointEfforts(Mechanism mechanism)
{
    private readonly HashSet<string> taken = [];
    private readonly bool hasFriction = mechanism.Joints.Any(joint => joint.Friction is not null);

    /// <summary>A contact can only push.</summary>
    public static bool IsContact(Joint joint) => joint.Type.HasNormal;

    /// <summary>A direction of unit length. One that is given with a cosine and a sine already is.</summary>
    public static Vector Unit(Vector direction) =>
        direction.Parts is [var (axis, amount)] && amount.Sign != 0 ? Vector.Along(axis, amount.Sign) : direction / direction.Norm();

    /// <summary>A new unknown, whose name no letter of the file has.</summary>
    public Symbol Declare(string letter, string tag)
    {
        var name = Enumerable
            .Range(0, int.MaxValue)
            .Select(i => i == 0 ? letter + tag : $"{letter}{tag}{(char)('a' + ((i - 1) % 26))}{(i > 26 ? i : "")}")
            .First(IsFree);
        taken.Add(Spelling.Key(name));

        return Symbol.Constant(name, rank: taken.Count + (hasFriction ? PrintOrder.EffortsWithFriction : PrintOrder.JointEfforts));
    }

    /// <summary>The two bodies; or the point, where that is clearer or they have other joints between them.</summary>
    public string TagOf(Joint joint)
    {
        var pair = joint.First.Name + joint.Second.Name;
        var isPlain = pair.Length == 2 && pair.All(char.IsAsciiDigit);
        var pointIsOwn =
            joint.At is { } at && !at.Contains('\'', StringComparison.Ordinal) && mechanism.Joints.Count(other => other.At == at) == 1;
        return pointIsOwn && !(isPlain && !HasTwin(joint) && "XYZLMN".All(letter => IsFree(letter + pair))) ? "_" + joint.At
            : isPlain ? pair
            : $"{joint.First.Index}{(Math.Max(joint.First.Index, joint.Second.Index) > 9 ? "x" : "")}{joint.Second.Index}";
    }

    /// <param name="basis">The basis to write the components in, where the joint leaves the choice.</param>
    public (Effort Effort, List<Cone> Cones) Of(Joint joint, Basis? basis)
    {
        var tag = TagOf(joint);
        var units = joint.Efforts(mechanism.PlaneNormal).ConvertAll(screw => Turned(Normalised(screw, joint), joint, basis));
        var law = new FrictionLaw(joint, units, mechanism.PlaneNormal);
        var hasNormal =
            law.Normals is [var normal]
            && (joint.Friction is not null || (IsContact(joint) && (hasFriction || normal.Resultant.Parts is not [{ Amount.Sign: > 0 }])));
        var shares = law
            .Units.Select(
                (unit, i) =>
                    new Share(
                        Declare(
                            hasNormal && unit == law.Normals[0] ? "N"
                                : law.Tangents.Contains(unit) ? "T"
                                : LetterOf(unit, hasNormal, i),
                            tag
                        ),
                        unit
                    )
            )
            .ToList();
        var at = joint.At ?? joint.Second.Points.Concat(joint.First.Points).FirstOrDefault(mechanism.Placings.ContainsKey);
        var effort = new Effort(EffortKind.Joint, joint.Second, joint.First, at, shares) { Joint = joint, HasTwin = HasTwin(joint) };
        return (effort, law.Cones(effort));
    }

    /// <param name="hasNormal">N is then taken, and cannot name a moment.</param>
    private string LetterOf(Screw unit, bool hasNormal, int count)
    {
        var isForce = unit.Resultant.Parts.Count > 0;
        return (isForce ? unit.Resultant : unit.Moment).Parts is [var (direction, _)] ? (
                isForce ? "XYZ"
                : !hasNormal ? "LMN"
                : mechanism.Plane is null ? "LMK"
                : "MMM"
            )[direction.Axis].ToString() : (isForce ? "UVW" : "PQR")[count % 3].ToString();
    }

    /// <summary>Of unit size, and along the positive axis; but a contact's normal keeps its sense.</summary>
    private static Screw Normalised(Screw screw, Joint joint)
    {
        var lead = screw.Resultant.Parts.Count > 0 ? screw.Resultant : screw.Moment;
        var isNormal = IsContact(joint) && screw.Resultant.Parts.Count > 0 && lead.Cross(joint.Normal!).IsZero;
        return 1 / (lead.Parts is [var (_, amount)] && !isNormal ? amount : lead.Norm()) * screw;
    }

    private static Screw Turned(Screw screw, Joint joint, Basis? basis)
    {
        var isRound = joint.Type == JointType.Spherical || joint.Type == JointType.Fixed;
        if (basis is null || !(isRound || (joint.Type.HasAxis && !IsContact(joint) && joint.Axis!.Parts.Count == 1)))
        {
            return screw;
        }

        var own = isRound ? basis.Ground.Direction(2) : joint.Axis!.Parts[0].Direction;
        var shared = isRound ? basis.Ground.PathTo(basis).Count <= 1 : basis.Direction(own.Axis) == own;
        Vector Moved(Vector vector) => Vector.Sum(vector.Parts.Select(part => Vector.Along(new(basis, part.Direction.Axis), part.Amount)));
        return shared ? new(Moved(screw.Resultant), Moved(screw.Moment)) : screw;
    }

    private bool HasTwin(Joint joint) => mechanism.Joints.Count(other => other.Joins(joint.First) && other.Joins(joint.Second)) > 1;

    private bool IsFree(string name) => mechanism.Scope.Vocabulary.Find(name) is null && !taken.Contains(Spelling.Key(name));
}

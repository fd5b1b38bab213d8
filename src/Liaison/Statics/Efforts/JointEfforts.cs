using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Joints;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>Writes each joint's wrench with named unknowns: X01, Y01, N01. With friction they are N and T, and it has its cones.</summary>
internal sealed class JointEfforts(Mechanism mechanism)
{
    private readonly HashSet<string> taken = [];
    private readonly bool hasFriction = mechanism.Joints.Any(joint => joint.Friction is not null);

    /// <summary>Where a joint's wrench is written. A guide's has its form everywhere: it is taken at the pin of the block.</summary>
    public static string? PointOf(Joint joint, Mechanism mechanism) =>
        joint.At
        ?? ((Body[])[joint.Second, joint.First])
            .OrderBy(body => (body.IsGround, body.Points.Count))
            .SelectMany(body => body.Points)
            .FirstOrDefault(mechanism.Placings.ContainsKey);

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
        var pairIsOwn = isPlain && !HasTwin(joint) && JointUnknown.WrenchLetters.All(letter => IsFree(letter + pair));
        if (pointIsOwn && !pairIsOwn)
        {
            return "_" + joint.At;
        }

        var (first, second) = (joint.First.Index, joint.Second.Index);
        var byIndex = Math.Max(first, second) > 9 ? $"{first}x{second}" : $"{first}{second}";
        return isPlain ? pair : byIndex;
    }

    /// <param name="basis">The basis to write the components in, where the joint leaves the choice.</param>
    public (Effort Effort, List<Cone> Cones) Of(Joint joint, Basis? basis)
    {
        var tag = TagOf(joint);
        var units = joint.Efforts(mechanism.PlaneNormal).ConvertAll(screw => Turned(Normalised(screw, joint), joint, basis));
        var law = new FrictionLaw(joint, units, mechanism.PlaneNormal);
        var normal = NormalOf(joint, law);
        string Letter(Screw unit, int count) =>
            unit switch
            {
                _ when unit == normal => "N",
                _ when law.Tangents.Contains(unit) => "T",
                _ => LetterOf(unit, normal is not null, count),
            };
        var shares = law.Units.Select((unit, i) => new Share(Declare(Letter(unit, i), tag), unit)).ToList();
        var effort = new Effort(EffortKind.Joint, joint.Second, joint.First, PointOf(joint, mechanism), shares)
        {
            Joint = joint,
            HasTwin = HasTwin(joint),
        };
        return (effort, law.Cones(effort));
    }

    /// <summary>The force that is called N. On a smooth contact along an axis, that axis's own letter says more.</summary>
    private Screw? NormalOf(Joint joint, FrictionLaw law) =>
        law.Normals is [var normal]
        && (joint.Friction is not null || (joint.Type.HasNormal && (hasFriction || normal.Resultant.Parts is not [{ Amount.Sign: > 0 }])))
            ? normal
            : null;

    /// <param name="hasNormal">N is then taken, and cannot name a moment.</param>
    private string LetterOf(Screw unit, bool hasNormal, int count)
    {
        var isForce = unit.Resultant.Parts.Count > 0;
        if ((isForce ? unit.Resultant : unit.Moment).Parts is not [var (direction, _)])
        {
            return (isForce ? "UVW" : "PQR")[count % 3].ToString();
        }

        var letters = (isForce, hasNormal, mechanism.Plane) switch
        {
            (true, _, _) => "XYZ",
            (_, false, _) => "LMN",
            (_, _, null) => "LMK",
            _ => "MMM",
        };
        return letters[direction.Axis].ToString();
    }

    /// <summary>Of unit size, and along the positive axis; but a contact's normal keeps its sense.</summary>
    private static Screw Normalised(Screw screw, Joint joint)
    {
        var lead = screw.Resultant.Parts.Count > 0 ? screw.Resultant : screw.Moment;
        var isNormal = joint.Type.HasNormal && screw.Resultant.Parts.Count > 0 && lead.Cross(joint.Normal!).IsZero;
        return 1 / (lead.Parts is [var (_, amount)] && !isNormal ? amount : lead.Norm()) * screw;
    }

    private static Screw Turned(Screw screw, Joint joint, Basis? basis)
    {
        var isRound = joint.Type == JointType.Spherical || joint.Type == JointType.Fixed;
        if (basis is null || !(isRound || (joint.Type.HasAxis && !joint.Type.HasNormal && joint.Axis!.Parts.Count == 1)))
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

using Liaison.Algebra;

namespace Liaison.Mechanisms;

/// <summary>Two wheels in mesh.</summary>
internal sealed record Mesh(Scalar FirstTeeth, Scalar SecondTeeth, bool IsInternal);

internal sealed partial record Joint
{
    public Mesh? Mesh { get; init; }
}

/// <summary>The joints that tie two motions together by a ratio.</summary>
internal static class Transmissions
{
    public static readonly JointType Gear = new("gear", Freedom.None, ["teeth"], ["engrenage"]);

    public static readonly IReadOnlyList<JointType> Types = [Gear];

    public static Joint Read(JointType type, Entry entry, Func<Fields, Joint> common, Geometry.Scope scope)
    {
        var fields = entry.AsFields([.. JointReader.CommonKeys, .. type.Takes, "internal"]);
        var teeth = fields.Required("teeth");
        return teeth.AsList() is [var first, var second]
            ? common(fields) with { Mesh = new(first.Read(scope.ReadScalar), second.Read(scope.ReadScalar), fields["internal"]?.AsBoolean() ?? false) }
            : throw teeth.Place.Refuse("needs-two", "teeth");
    }

    public static IEnumerable<Coupling> Relations(Mechanism mechanism) => [];

    public static void CheckValues(Mechanism mechanism, Func<Symbol, double> valueOf)
    {
        foreach (var joint in mechanism.Joints)
        {
            foreach (var teeth in joint.Mesh is { } mesh ? [mesh.FirstTeeth, mesh.SecondTeeth] : (Scalar[])[])
            {
                if (teeth.Evaluate(valueOf) is var count && (count < 1 || Math.Abs(count - Math.Round(count)) > 1e-9))
                {
                    throw joint.Place.Refuse("teeth-not-whole", teeth, count);
                }
            }
        }
    }
}

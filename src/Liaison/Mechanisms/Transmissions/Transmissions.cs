using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>How a file gives the size of its wheels.</summary>
internal enum Sizing
{
    Teeth,
    Radii,
    Diameters,
}

/// <summary>
/// What a file says of a gear, a belt or a rack. The sizes are in the order of <c>between</c>; a rack has its pinion's twice.
/// </summary>
internal sealed record Transmission(Scalar FirstSize, Scalar SecondSize, Sizing Sizing)
{
    public bool IsInternal { get; init; }

    public bool IsCrossed { get; init; }

    /// <summary>From the axis of the pinion, or of the worm's wheel, toward the contact.</summary>
    public Vector? Side { get; init; }

    /// <summary>From the apex of a bevel pair toward each of its wheels.</summary>
    public (Vector First, Vector Second)? Sides { get; init; }

    /// <summary>1 for a right-handed worm, −1 for a left-handed one.</summary>
    public int? Hand { get; init; }

    public Body? Carrier { get; init; }

    public Scalar? Module { get; init; }

    public Scalar? PressureAngle { get; init; }

    public Scalar? Efficiency { get; init; }

    /// <summary>The pitch radius of a wheel of this size; null for teeth with no module.</summary>
    public Scalar? RadiusOf(Scalar size) =>
        Sizing switch
        {
            Sizing.Radii => size,
            Sizing.Diameters => size / 2,
            _ => Module is null ? null : Module * size / 2,
        };
}

internal sealed partial record Joint
{
    public Transmission? Transmission { get; init; }
}

/// <summary>The joints that tie two motions together by a ratio: their types, their keys and the checks of their values.</summary>
internal static class Transmissions
{
    public static readonly JointType Gear = new("gear", Freedom.None, ["internal", "sides"], ["engrenage"]);
    public static readonly JointType Bevel = new("bevel", Freedom.None, ["sides"], ["engrenage conique", "conique", "bevel gear"]);
    public static readonly JointType Worm = new("worm", Freedom.None, ["hand", "side"], ["roue et vis sans fin", "vis sans fin"]);
    public static readonly JointType Rack = new("rack", Freedom.None, ["side"], ["crémaillère", "pignon-crémaillère"]);
    public static readonly JointType Belt = new("belt", Freedom.None, ["crossed"], ["courroie", "poulie-courroie"]);
    public static readonly JointType Chain = new("chain", Freedom.None, ["crossed"], ["chaîne", "pignon-chaîne"]);

    public static readonly IReadOnlyList<JointType> Types = [Gear, Bevel, Worm, Rack, Belt, Chain];

    private static readonly string[] SharedKeys = ["carrier", "module", "pressure-angle", "efficiency"];

    public static Joint Read(JointType type, Entry entry, Func<Fields, Joint> common, Scope scope, Func<Entry, Body> bodyOf)
    {
        string[] sizeKeys =
            type == Rack ? ["teeth", "radius", "diameter"]
            : type == Worm ? ["teeth"]
            : ["teeth", "radii", "diameters"];
        var fields = entry.AsFields([.. JointReader.CommonKeys, .. sizeKeys, .. type.Keys, .. SharedKeys]);
        var joint = common(fields);
        var key = Array.FindAll(sizeKeys, name => fields[name] is not null) is [var only]
            ? only
            : throw entry.Place.Refuse("gear-needs-size", joint.Description, string.Join(", ", sizeKeys));
        (T, T) Pair<T>(string name, Func<string, T> read) =>
            fields[name]!.AsList() switch
            {
                [var one] when type == Rack => (one.Read(read), one.Read(read)),
                [var one, var other] when type != Rack => (one.Read(read), other.Read(read)),
                _ => throw fields[name]!.Place.Refuse(type == Rack ? "gear-rack-one-size" : "needs-two", name),
            };

        var (first, second) = Pair(key, scope.ReadScalar);
        var transmission = new Transmission(first, second, (Sizing)Array.IndexOf(sizeKeys, key))
        {
            IsInternal = fields["internal"]?.AsBoolean() ?? false,
            IsCrossed = fields["crossed"]?.AsBoolean() ?? false,
            Side = fields["side"]?.Read(scope.ReadVector),
            Sides = fields["sides"] is null ? null : Pair("sides", scope.ReadVector),
            Hand = fields["hand"]?.Read(ReadHand),
            Carrier = fields["carrier"] is { } carrier ? bodyOf(carrier) : null,
            Module = fields["module"]?.Read(scope.ReadScalar),
            PressureAngle = fields["pressure-angle"]?.Read(scope.ReadScalar),
            Efficiency = fields["efficiency"]?.Read(scope.ReadScalar),
        };
        if (type == Rack && transmission.RadiusOf(first) is null)
        {
            throw entry.Place.Refuse("joint-needs", joint.Description, "module");
        }

        return first.IsConstant && second.IsConstant
            ? joint with
            {
                Transmission = transmission,
            }
            : throw fields[key]!.Place.Refuse("gear-size-varies", joint.Description);
    }

    /// <summary>What the meshes, screws and rolling contacts add to the file's own relations.</summary>
    public static IEnumerable<VariableRelation> Relations(Mechanism mechanism) => new TransmissionRelations(mechanism).Missing();

    public static void CheckValues(Mechanism mechanism, Func<Symbol, double> valueOf)
    {
        foreach (var joint in mechanism.Joints.Where(joint => joint.Transmission is not null))
        {
            var given = joint.Transmission!;
            void Require(Scalar? scalar, Func<double, bool> holds, string key)
            {
                if (scalar is not null && mechanism.HasValues(scalar) && scalar.Evaluate(valueOf) is var value && !holds(value))
                {
                    throw joint.Place.Refuse(key, scalar, value);
                }
            }

            foreach (var size in (Scalar[])[given.FirstSize, given.SecondSize])
            {
                var isCount = mechanism.CountsTeeth(given);
                Require(
                    size,
                    value => isCount ? value >= 1 && Math.Abs(value - Math.Round(value)) < Tolerance.Solved : value > 0,
                    isCount ? "teeth-not-whole" : "gear-not-positive"
                );
            }

            Require(given.Module, value => value > 0, "gear-not-positive");
            Require(given.PressureAngle, value => value is >= 0 and < Math.PI / 4, "gear-bad-pressure-angle");
            Require(given.Efficiency, value => value is > 0 and <= 1, "gear-bad-efficiency");
            Require(joint.Type == Worm ? given.FirstSize / given.SecondSize : null, value => value <= 1, "gear-worm-first");
        }
    }

    /// <summary>False for radii and diameters, even when a file puts them under <c>teeth</c>: only their ratio matters.</summary>
    public static bool CountsTeeth(this Mechanism mechanism, Transmission given) =>
        given.Sizing == Sizing.Teeth
        && !((Scalar[])[given.FirstSize, given.SecondSize]).All(size =>
            size.Symbols.Any(letter => mechanism.ParameterOf(letter).Unit.Dimension == Dimension.OfLength)
        );

    public static bool HasValues(this Mechanism mechanism, Scalar scalar) =>
        scalar.Symbols.All(letter => mechanism.ParameterOf(letter).IsGiven);

    /// <summary>With the constants' values and the variables' rough starts: it needs no assembly.</summary>
    public static double Roughly(this Mechanism mechanism, Scalar scalar) => scalar.Evaluate(letter => mechanism.ParameterOf(letter).Value);

    private static int ReadHand(string text) =>
        Typography.Folded(text) switch
        {
            "right" or "droite" or "droit" => 1,
            "left" or "gauche" => -1,
            _ => throw new LiaisonException("gear-bad-hand", text),
        };
}

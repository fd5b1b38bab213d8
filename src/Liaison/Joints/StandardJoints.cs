using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Joints;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>
/// The table of the standard joints, worked out from their freedoms. Axes are along x and normals along z, as in their symbols.
/// </summary>
public static class StandardJoints
{
    private const double ShortBearing = 0.8,
        LongBearing = 1.5;

    /// <summary>The eleven joints: both names, the twist, the wrench, and the points and bases where these forms hold.</summary>
    public static Derivation Table() => Listed("table-spatial", JointType.Standard.Select(type => new Sample(type, "x", "z", null)));

    /// <summary>The four joints of a model in the plane (x, y).</summary>
    public static Derivation Planar() =>
        Listed(
            "table-planar",
            [
                new(JointType.Fixed, "x", "y", "z"),
                new(JointType.Revolute, "z", "y", "z"),
                new(JointType.Prismatic, "x", "y", "z"),
                new(JointType.SpherePlane, "x", "y", "z"),
            ]
        );

    /// <summary>One joint, by its English or French name: its twist, where that form holds and why, and its wrench.</summary>
    public static Derivation Of(string joint)
    {
        var sample = new Sample(JointType.Named(joint), "x", "z", null);
        var (first, second) = (sample.Joint.First, sample.Joint.Second);
        var (twist, wrench) = (JointWords.Torsor(first, second, false), JointWords.Torsor(first, second, true));
        var anywhere = sample.Geometry.Points.Between("O", "P");
        var power =
            new Infix(Infix.Dot, Notations.Spin(second.Name, first.Name), new Name("M", isVector: true))
            + new Infix(Infix.Dot, Notations.Velocity("O", second.Name, first.Name), new Name("F", isVector: true));
        return new(
            new("table-one", JointWords.Designation(sample.Joint, "O"), sample.OtherName),
            [
                new(new("table-twist", sample.Joint.Type.FreedomCount), Expr.Equal(twist, sample.Columns(false, "O"))),
                new(
                    new("table-carry", Notations.Point("P")),
                    Expr.Equal(Notations.Between("O", "P"), anywhere),
                    Expr.Equal(twist, sample.Columns(false, "P"))
                ),
                new(new("table-holds", sample.Points, sample.Bases)),
                new(
                    new("table-wrench"),
                    Expr.Equal(wrench, sample.Columns(true, "O")),
                    Expr.Equal(power, sample.Torsor(false, "O").Comoment(sample.Torsor(true, "O")))
                ),
            ]
        );
    }

    /// <summary>
    /// The L/D rule: the joint that models a shaft in a bore. With the clearance on the diameter, also how far the shaft can tilt.
    /// </summary>
    public static Derivation Bearing(string length, string diameter, string? clearance = null)
    {
        static Quantity Read(string text) =>
            Quantity.Parse(text) is { Value: > 0 } read && (read.Unit.Symbol == "" || read.Unit.Dimension == Dimension.OfLength)
                ? read
                : throw new LiaisonException("bearing-not-a-length", text);
        var (l, d) = (Read(length), Read(diameter));
        var ratio = Math.Round(l.Value / d.Value, 9);
        var (shortest, longest) = (Expr.Approximately(ShortBearing), Expr.Approximately(LongBearing));
        List<Step> steps =
        [
            new(
                new("bearing-ratio"),
                new Relation([Expr.Equal(new Name("L") / new Name("D"), l.ToExpr() / d.ToExpr()), Expr.Approximately(ratio)], "≈")
            ),
        ];
        if (clearance is not null)
        {
            var tilt = new Quantity(Math.Atan(Read(clearance).Value / l.Value), Unit.Degree);
            steps.Add(new(new("bearing-tilt"), new Relation([new Call("atan", new Name("j") / new Name("L")), tilt.ToExpr()], "≈")));
        }

        steps.Add(
            Step.Result(
                new(
                    ratio < ShortBearing ? "bearing-short"
                        : ratio > LongBearing ? "bearing-long"
                        : "bearing-between",
                    shortest,
                    longest
                )
            )
        );
        return new(new("bearing-title"), steps);
    }

    private static Derivation Listed(string key, IEnumerable<Sample> samples) =>
        new(
            Phrase.Empty,
            [
                new(new(key))
                {
                    Table =
                    [
                        JointWords.Headings("joints-joint", "joints-twist", "joints-wrench", "table-where"),
                        .. samples.Select(sample =>
                            (object[])
                                [
                                    new Phrase("table-one", JointWords.Designation(sample.Joint, "O"), sample.OtherName),
                                    sample.Columns(false, "O"),
                                    sample.Columns(true, "O"),
                                    new Phrase("table-both", sample.Points, sample.Bases),
                                ]
                        ),
                    ],
                },
            ]
        );

    /// <summary>A joint at O between the bodies 1 and 2, and a point P anywhere.</summary>
    private sealed class Sample
    {
        public Sample(JointType type, string axis, string normal, string? plane)
        {
            var keys = type.Keys.Select(key =>
                $", {key}: "
                + key switch
                {
                    "at" => "O",
                    "normal" => normal,
                    "pitch" => "p",
                    _ => axis,
                }
            );
            var mechanism = Mechanism.Parse(
                $$"""
                {{(plane is null ? "" : "plane: " + plane)}}
                constants: {a: , b: , c: , p: }
                bodies: {1: {points: [O]}, 2: {} }
                vectors: {OP: a*x + b*y + c*z}
                joints: [{between: [1, 2], type: {{type.Name}}{{string.Concat(keys)}} }]
                """
            );
            var system = new JointSystem(mechanism.Pose);
            (Joint, Geometry, Shape) = (
                mechanism.Joints[0],
                system.Geometry,
                EquivalentJoint.ShapeOf(system.Geometry, system.FreedomsOf(mechanism.Joints[0]))
            );
        }

        public Joint Joint { get; }

        public JointGeometry Geometry { get; }

        /// <summary>
        /// Its names in the language that is not the reader's. French has an older one for some, which is still the commoner.
        /// </summary>
        public string OtherName =>
            Wording.Language == Language.French
                ? Joint.Type.Name
                : string.Join(", ", ((string[])[Joint.Type.Aliases[0], Wording.Of(Joint.Type.Title.Key, Language.French)]).Distinct());

        /// <summary>Where the twist keeps its zeros.</summary>
        public Phrase Points =>
            Axes(unit => !IsNormal(unit) && Shape.HoldsAt(Geometry.Place("O") + unit)) switch
            {
                [] => new("table-at-centre", Notations.Point("O")),
                [var along] => new("table-on-line", Landmarks.Line(Notations.Point("O"), along)),
                [var one, var other] when Geometry.Plane is null => new(
                    "table-in-plane",
                    Landmarks.Line(Notations.Point("O"), JointWords.Listed(one, other))
                ),
                _ => new("table-anywhere"),
            };

        /// <summary>The form survives a turn of the basis about an axis when its rotations and its translations both do.</summary>
        public Phrase Bases =>
            Axes(unit => (Geometry.Plane is null || IsNormal(unit)) && Survives(Shape.Turns, unit) && Survives(Shape.Slides, unit)) switch
            {
                [] => new("table-own-basis"),
                [var only] when Geometry.Plane is null => new("table-basis-with", only),
                _ => new("table-any-basis"),
            };

        private JointShape Shape { get; }

        public Screw Torsor(bool isWrench, string at) =>
            Screw.Sum(
                JointUnknown.Of(Geometry, Joint, isWrench, anywhere: "O").Select(unknown => Geometry.Moved(unknown.Term, unknown.At, at))
            );

        public Expr Columns(bool isWrench, string at)
        {
            var letters = JointUnknown.Of(Geometry, Joint, isWrench).ConvertAll(unknown => unknown.Letter);
            var components = JointWords.Components(Torsor(isWrench, at), Joint.First.Basis);
            return JointWords.Columns(components.Select(component => JointUnknown.Collected(component, letters)), at, null);
        }

        private static bool Survives(Subspace directions, Vector3 axis) =>
            directions.Directions().Select(axis.Cross).All(moved => moved.Length < Tolerance.Solved || directions.Contains(moved));

        private bool IsNormal(Vector3 unit) => Geometry.PlaneNormal is { } normal && Geometry.Value(normal) == unit;

        private List<Expr> Axes(Func<Vector3, bool> test) =>
            [
                .. Enumerable
                    .Range(0, 3)
                    .Select(Joint.First.Basis.Direction)
                    .Where(axis => test(Geometry.Pose.Axis(axis)))
                    .Select(axis => axis.ToExpr()),
            ];
    }
}

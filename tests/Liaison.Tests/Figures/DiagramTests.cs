using System.Numerics;
using System.Xml.Linq;
using Liaison.Figures;
using Liaison.Figures.Diagrams;
using Liaison.Figures.Symbols;
using Liaison.Mechanisms;

namespace Liaison.Tests.Figures;

public class DiagramTests
{
    private const string Hostile = """
        name: "</svg><script>alert(1)</script>"
        plane: z
        constants: {L: 1 m}
        variables: {theta: 30 deg}
        inputs: [theta]
        bodies:
          0: {name: "<img src=x onerror=alert(1)>"}
          "<b>&\"": {name: "{0} & ]]>", points: [B]}
        bases: [{basis: "<b>&\"", from: 0, about: z, by: theta, axes: [u, v, w]}]
        vectors: {AB: L*u}
        joints: [{between: [0, "<b>&\""], type: pivot, at: A, axis: z0, name: "<a href='x'>"}]
        """;

    public static TheoryData<string> Files => [.. DataFiles.BuiltIn("mechanisms")];

    public static TheoryData<string> Joints => [.. JointType.Standard.Select(type => type.Name)];

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_mechanism_of_the_course_is_drawn_with_its_labels_apart(string file)
    {
        var mechanism = Mechanism.Load(file);
        var hasGeometry = mechanism.Joints.All(joint => joint.At is null ? !joint.Type.HasPoint : mechanism.Pose.CanPlace(joint.At));
        Figure[] figures = [mechanism.Graph(actions: true), .. hasGeometry ? [new Sketch(mechanism).Still()] : (Figure[])[]];
        foreach (var figure in figures)
        {
            FigureChecks.IsPlainSvg(figure);
            FigureChecks.LabelsStandApart(figure);
            Assert.All(mechanism.Bodies, body => Assert.Contains(figure.Frames[0], mark => mark.Caption?.ToString() == body.Name));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(75)]
    [InlineData(200)]
    public void The_slider_cranks_pins_stand_where_its_law_puts_them(double degrees)
    {
        var (theta, figure) = (double.DegreesToRadians(degrees), Mechanism.Load("slider-crank").With("theta", $"{degrees} deg").Diagram());
        var pin = Complex.FromPolarCoordinates(0.04, theta);
        Complex[] expected = [0, pin, pin.Real + Math.Sqrt(0.12 * 0.12 - pin.Imaginary * pin.Imaginary)];
        var rings = figure
            .Frames[0]
            .Where(mark => mark is { Commands: "O", Fill: Fill.Paper })
            .Select(mark => mark.Points[0] / figure.Scale)
            .ToList();
        Assert.Equal(3, rings.Count);
        Assert.All(expected, centre => Assert.Contains(rings, ring => (ring - centre).Magnitude < 1e-7));
    }

    [Theory]
    [InlineData("shaper-cutting")]
    [InlineData("scotch-yoke")]
    [InlineData("tangent-drive")]
    [InlineData("antenna")]
    [InlineData("screw-arm")]
    [InlineData("cardan")]
    public void Both_halves_of_every_joint_stay_together_all_through_an_animation(string file)
    {
        var reel = Reel.Of(Mechanism.Load(file));
        var (scene, layout, _) = new SceneReader(reel.Poses[reel.Poster], reel.Poses).Read(Viewpoint.Automatic, 400, 300);
        foreach (var shifts in scene.Shown)
        {
            Assert.All(layout.Shapes.OfType<Hub>(), hub =>
                Assert.True(shifts[hub.Body].Move(hub.Ring.Centre).IsNear(shifts[hub.Ring.Body].Move(hub.Ring.Centre), 0.01))
            );
            foreach (var shaft in layout.Shapes.OfType<Shaft>())
            {
                var (sleeve, (from, to)) = (shaft.Sleeve, shaft.Strokes[0]);
                var mouths = new[] { -1, 1 }.Select(end => shifts[sleeve.Body].Move(sleeve.Centre + end * sleeve.HalfLength * sleeve.Axis));
                Assert.All(mouths, mouth =>
                    Assert.True(mouth.Foot(shifts[shaft.Body].Move(from), shifts[shaft.Body].Move(to)).IsNear(mouth, 0.01))
                );
            }
        }
    }

    [Fact]
    public void An_eccentric_is_found_to_be_the_circle_that_its_vectors_imply()
    {
        var figure = Mechanism.Load("eccentric-cam").With("theta", "90 deg").Diagram();
        var cam = figure.Frames[0].MaxBy(mark => mark.Radius)!;
        Assert.Equal(0.035, cam.Radius / figure.Scale, 6);
        Assert.Equal(0, (cam.Points[0] / figure.Scale - new Complex(0, 0.01)).Magnitude, 6);
    }

    [Fact]
    public void A_cams_profile_is_the_envelope_of_its_flat_follower()
    {
        var figure = Mechanism
            .Parse(
                """
                plane: z
                constants: {R: 40 mm, e: 6 mm}
                variables: {theta: 0 deg, lambda: 46 mm, mu: 0 mm}
                inputs: [theta]
                bodies: {0: {}, 1: {}, 2: {points: [B]}}
                bases: [{basis: 1, from: 0, about: z, by: theta}]
                vectors: {OB: lambda*y0, BI: mu*x0}
                relations: [lambda = R + e*cos(2*theta), mu = -2*e*sin(2*theta)]
                joints:
                  - {between: [0, 1], type: pivot, at: O, axis: z0}
                  - {between: [1, 2], type: sphere-plane, at: I, normal: y0}
                  - {between: [0, 2], type: slider, axis: y0}
                """
            )
            .Diagram();
        var profile = figure.Frames[0].Single(mark => mark.Fill == Fill.Tint).Points;
        // The follower's lift at an angle is how far the cam reaches in the direction that is then upward.
        Assert.All([0, 0.5, 1.2, 4], theta =>
            Assert.Equal(
                0.04 + 0.006 * Math.Cos(2 * theta),
                profile.Max(point => (point * Complex.FromPolarCoordinates(1 / figure.Scale, theta)).Imaginary),
                1e-4
            )
        );
    }

    [Theory]
    [InlineData("antenna")]
    [InlineData("workshop-crane")]
    public void A_rams_rod_never_passes_its_barrels_hinge(string file)
    {
        var reel = Reel.Of(Mechanism.Load(file));
        var (scene, layout, _) = new SceneReader(reel.Poses[reel.Poster], reel.Poses).Read(Viewpoint.Automatic, 350, 300);
        var (rod, (barrel, foot, head)) = (
            Assert.Single(layout.Shapes.OfType<Shaft>()),
            scene.Joints.Single(joint => joint.Ram is not null).Ram!.Value
        );
        Assert.Equal(barrel, rod.Sleeve.Body);
        Assert.All(rod.Ports.SelectMany(end => Scene.Path(end.At, rod.Body, barrel, scene.Shown)), end =>
            Assert.True((end - foot).Dot(head - foot) > 0)
        );
    }

    [Fact]
    public void A_wheel_never_rolls_off_its_road()
    {
        var frames = Mechanism.Load("rolling-wheel").Animate("V(M,1/0)").Frames;
        var road = frames[0].Where(mark => mark.Pen == Pen.Body(0)).MaxBy(mark => mark.Bounds.Width)!.Bounds;
        Assert.All(frames, marks => Assert.InRange(marks.MaxBy(mark => mark.Radius)!.Points[0].Real, road.Left, road.Right));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    [InlineData(110)]
    public void A_Cardan_joint_is_two_forks_on_opposite_sides_of_a_cross(double degrees)
    {
        var pose = Mechanism.Load("cardan").With("theta1", $"{degrees} deg").Pose;
        var sleeves = new SceneReader(pose, [pose])
            .Read(Viewpoint.Automatic, 420, 300)
            .Layout.Shapes.OfType<Sleeve>()
            .ToLookup(sleeve => sleeve.Body);
        Assert.Equal([2, 2, 0, 2], Enumerable.Range(0, 4).Select(body => sleeves[body].Count()));
        Assert.Equal(-Math.Cos(double.DegreesToRadians(25)), sleeves[1].First().Side.Dot(sleeves[3].First().Side), 6);
    }

    [Fact]
    public void A_block_on_a_slotted_arm_is_not_taken_for_a_ram()
    {
        var drive = Mechanism.Load("tangent-drive");
        var (_, layout, _) = new SceneReader(drive.Pose, [drive.Pose]).Read(Viewpoint.Automatic, 400, 300);
        Assert.Equal([2, 3], layout.Shapes.OfType<Sleeve>().Where(sleeve => sleeve.IsBlock).Select(sleeve => sleeve.Body));
    }

    [Fact]
    public void A_velocity_arrow_is_square_to_its_crank_and_the_acceleration_points_at_the_pivot()
    {
        var marks = Mechanism.Load("slider-crank").Diagram("V(B,1/0)", "Gamma(B,1/0)").Frames[0];
        double Heading(Pen pen) =>
            marks.Single(mark => mark.Pen == pen && mark.Commands == "ML").Points is var ends
                ? double.RadiansToDegrees((ends[1] - ends[0]).Phase)
                : 0;
        Assert.Equal(120, Heading(Pen.Teal), 6);
        Assert.Equal(-150, Heading(Pen.Pink), 6);
    }

    [Fact]
    public void A_hidden_body_leaves_nothing_in_its_colour()
    {
        var figure = new Sketch(Mechanism.Load("four-bar")) { PenOf = body => body.Index == 2 ? Pen.Body(2) : Pen.Ink.Hidden }.Bare.Still();
        Assert.Equal(["2", "B", "C", "P"], figure.Frames[0].Select(mark => mark.Caption?.ToString()).OfType<string>().Order());
        Assert.DoesNotContain(Pen.Body(1).Colour, figure.Svg, StringComparison.Ordinal);
    }

    [Fact]
    public void An_animation_is_small_keeps_one_clock_and_is_the_same_under_a_French_locale()
    {
        var figure = Mechanism.Load("four-bar").Animate("P");
        var root = FigureChecks.IsPlainSvg(figure);
        Assert.InRange(figure.Svg.Length, 0, 50_000);
        Assert.Single(root.Descendants().Attributes("dur").Select(duration => duration.Value).Distinct());
        Assert.DoesNotContain(root.Descendants(), element => element.Name.LocalName == "svg");
        Assert.Equal(figure.Svg, FigureChecks.UnderFrenchLocale(() => Mechanism.Load("four-bar").Animate("P").Svg));
    }

    [Fact]
    public void Hostile_names_stay_text()
    {
        var mechanism = Mechanism.Parse(Hostile);
        Assert.All([mechanism.Diagram(), mechanism.Animate("B"), mechanism.Graph()], figure =>
            Assert.Contains("<b>&\"", FigureChecks.IsPlainSvg(figure).Value, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_mechanism_without_values_is_drawn_but_shows_no_number()
    {
        var figure = Mechanism
            .Parse(
                """
                plane: z
                constants: {H: }
                variables: {theta: 60 deg, lambda: 0.5, mu: 1}
                inputs: [theta]
                bodies: {0: {}, 1: {}, 2: {points: [A]}}
                bases: [{basis: 1, from: 0, about: z, by: theta}]
                vectors: {OA: mu*x1, OD: H*y0, DA: lambda*x0}
                joints:
                  - {between: [0, 1], type: pivot, at: O, axis: z0}
                  - {between: [1, 2], type: sphere-plane, at: A, normal: y1}
                  - {between: [0, 2], type: slider, axis: x0}
                """
            )
            .Animate();
        var numbers = FigureChecks
            .IsPlainSvg(figure)
            .Descendants()
            .Where(element => element.Name.LocalName == "text" && char.IsDigit(element.Value[0]));
        Assert.Equal(["0", "1", "2"], numbers.Select(text => text.Value));
        Assert.Contains("not to scale", figure.Description, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("slider-crank", "Q", "Cannot show \"Q\"")]
    [InlineData("slider-crank", "V(C,7/0)", "7")]
    [InlineData("swivel-pad", "A", "input")]
    public void What_cannot_be_shown_is_refused_by_name(string file, string shown, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<LiaisonException>(() => Mechanism.Load(file).Diagram(shown)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Parallel_joints_are_drawn_apart_each_with_its_name_centre_and_axis()
    {
        var marks = Mechanism.Load("shaft-on-two-bearings").Graph().Frames[0];
        var edges = marks.Where(mark => mark.Commands == "MC").ToList();
        Assert.True((edges[0].Bounds.Centre - edges[1].Bounds.Centre).Magnitude > 15);
        Assert.Contains(marks, mark => mark.Caption?.ToString() == "spherical centre A");
        Assert.Contains(marks, mark => mark.Caption?.ToString() == "sphere-cylinder axis (B, x0)");
    }

    [Fact]
    public void The_diagram_in_space_has_a_curve_for_each_body_and_each_trace()
    {
        var curves = Mechanism.Load("spatial-arm").Diagram3D("C").Data.Panels[0].Curves;
        Assert.Equal(["0 base", "1 turret", "2 arm", "3 forearm", "C"], curves.Select(curve => curve.Name));
        Assert.All(curves[^1].X.Zip(curves[^1].Y), point => Assert.Equal(350, double.Hypot(point.First, point.Second), 0.2));
    }

    [Theory]
    [MemberData(nameof(Joints))]
    public void Each_joints_symbol_has_a_half_in_each_colour_and_a_picture_for_each_freedom(string name)
    {
        var type = JointType.Standard.Single(known => known.Name == name);
        foreach (var view in new[] { Specimen.Side, Specimen.End, Specimen.Perspective })
            Assert.Equal(
                [Pen.Body(2).Colour, Pen.Body(1).Colour],
                new Specimen(type)
                    .Still(view, "", withAxes: false)
                    .Frames[0]
                    .Select(mark => mark.Pen.Colour)
                    .Where(colour => colour[0] == '#')
                    .Distinct()
                    .Order()
            );
        var titles = FigureChecks
            .IsPlainSvg(JointSymbols.Of(name))
            .Descendants()
            .Where(element => element.Name.LocalName == "text" && element.Value is ['R' or 'T', >= 'x', ..]);
        Assert.Equal(type.FreedomCount, titles.Count());
    }

    [Fact]
    public void No_two_joints_share_a_symbol()
    {
        string Views(JointType type) =>
            string.Concat(new[] { Specimen.Side, Specimen.End }.Select(view => new Specimen(type).Still(view, "").Svg));
        Assert.Equal(11, JointType.Standard.Select(Views).Distinct().Count());
    }
}

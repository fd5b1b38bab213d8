using System.Globalization;
using System.Xml.Linq;
using Liaison.Figures;
using Liaison.Geometry;

namespace Liaison.Tests.Figures;

public class DrawingTests
{
    private static Figure Wheel(int spokes, Playback playback = Playback.Loop) =>
        new Drawing("A rolling wheel").Animated(
            49,
            (canvas, frame) =>
            {
                var angle = Math.Tau * frame / 48;
                var centre = new Vector3(angle, 1, 0);
                for (var spoke = 0; spoke < spokes; spoke++)
                    canvas.Line(centre + canvas.View.Heading(spoke - angle), centre, Pen.Red);
                canvas.Point(centre, "C");
            },
            playback: playback
        );

    [Theory]
    [InlineData(1e-5)]
    [InlineData(1)]
    [InlineData(1e4)]
    public void A_drawing_fits_its_box_whatever_its_size(double size)
    {
        var figure = new Drawing("") { Width = 400 }.Still(canvas => canvas.Arrow(default, new(size, 0, 0)));
        Assert.Equal(400, figure.Scale * size, 0.01);
    }

    [Fact]
    public void Labels_crowded_round_one_point_avoid_each_other_and_the_strokes()
    {
        var figure = new Drawing("").Still(canvas =>
        {
            canvas.Line(new(-1, 0, 0), new(1, 0, 0));
            canvas.Line(new(0, -1, 0), new(0, 1, 0));
            for (var index = 0; index < 10; index++)
                canvas.Label(Vector3.Zero, $"theta{index}");
        });
        FigureChecks.LabelsStandApart(figure);
        var cross = figure.Frames[0].Take(2).SelectMany(mark => mark.Segments()).ToList();
        Assert.All(figure.Frames[0].Where(mark => mark.Caption is not null), label =>
            Assert.Equal(0, cross.Sum(line => label.Bounds.Crossing(line.From, line.To)))
        );
    }

    [Theory]
    [InlineData("theta10", "θ10")]
    [InlineData("-2*Omega_a^2", "−2\u2009Ωa²")]
    [InlineData("F_{1->2}", "F1→2")]
    [InlineData("cos(phi)", "cos(φ)")]
    public void A_formula_is_spelt_as_on_a_blackboard(string formula, string shown) =>
        Assert.Equal(shown, Caption.Math(formula).ToString());

    [Fact]
    public void A_prime_is_a_rate_on_a_variable_and_not_on_a_point()
    {
        Assert.Equal(Accent.TwoDots, Assert.Single(Caption.Math("lambda''").Runs).Accent);
        Assert.Equal("B′", Caption.Point("B'").ToString());
    }

    [Fact]
    public void Hostile_text_stays_text()
    {
        const string Hostile = "\"><script>alert(1)</script>&amp;\0\ud800";
        var figure = new Drawing(Hostile).Still(canvas =>
        {
            foreach (
                var caption in new[]
                {
                    Caption.Text(Hostile),
                    Caption.Math(Hostile),
                    Caption.Vector(Hostile),
                    Caption.Point(Hostile),
                    Caption.Body(Hostile),
                }
            )
                canvas.Label(Vector3.Zero, caption);
        });
        Assert.Contains("<script>alert(1)</script>&amp;", FigureChecks.IsPlainSvg(figure.Beside(figure)).Value, StringComparison.Ordinal);
    }

    [Fact]
    public void Degenerate_shapes_leave_a_valid_figure()
    {
        Vector3 lost = new(double.NaN, 0, 0),
            zero = default;
        FigureChecks.IsPlainSvg(new Drawing("").Still(_ => { }));
        FigureChecks.IsPlainSvg(
            new Drawing("").Still(canvas =>
            {
                canvas.Arrow(zero, zero, label: "a");
                canvas.Arrow(zero, lost, label: "b");
                canvas.Angle(zero, zero, zero, "c");
                canvas.Dimension(zero, zero, "d");
                canvas.Moment(zero, zero);
                canvas.Ground(zero, zero);
                canvas.Polyline([zero, lost, zero]);
            })
        );
    }

    [Fact]
    public void A_solid_moves_by_one_transform_however_many_strokes_it_has() =>
        Assert.InRange(Wheel(40).Svg.Length - Wheel(1).Svg.Length, 0, 39 * 80);

    [Fact]
    public void The_transforms_carry_a_point_of_a_rolling_wheel_along_its_cycloid()
    {
        var figure = Wheel(1);
        var solid = FigureChecks.IsPlainSvg(figure).Descendants().First(element => element.Name.LocalName == "animateTransform").Parent!;
        var (slides, turns) = (Values(solid.Elements().First()), Values(solid.Elements().ElementAt(1)));
        foreach (var (frame, (slide, turn)) in slides.Zip(turns).Index())
        {
            // SVG has y down, and turns clockwise. The point starts at (1, 1).
            var (x, y, angle) = (figure.Scale - slides[0][0], -figure.Scale - slides[0][1], double.DegreesToRadians(turn[0]));
            var t = Math.Tau * frame / 48;
            Assert.Equal(figure.Scale * (t + Math.Cos(t)), slide[0] + x * Math.Cos(angle) - y * Math.Sin(angle), 0.2);
            Assert.Equal(-figure.Scale * (1 - Math.Sin(t)), slide[1] + x * Math.Sin(angle) + y * Math.Cos(angle), 0.2);
        }
    }

    [Fact]
    public void To_and_fro_ends_where_it_began()
    {
        var values = Values(
            XElement.Parse(Wheel(1, Playback.ToAndFro).Svg).Descendants().First(element => element.Attribute("values") is not null)
        );
        Assert.Equal(values, values.Reverse());
    }

    [Fact]
    public void A_French_locale_gives_the_same_bytes() =>
        Assert.Equal(Wheel(3).Beside(Wheel(2)).Svg, FigureChecks.UnderFrenchLocale(() => Wheel(3).Beside(Wheel(2)).Svg));

    private static double[][] Values(XElement animation) =>
        [
            .. animation
                .Attribute("values")!
                .Value.Split(';')
                .Select(value => value.Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture)).ToArray()),
        ];
}

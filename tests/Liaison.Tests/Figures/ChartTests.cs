using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Liaison.Figures;
using Liaison.Notebooks;

namespace Liaison.Tests.Figures;

public class ChartTests
{
    private static readonly ChartAxis Angle = new("θ", "°");
    private static readonly ChartAxis Length = new("λ", "mm");
    private static readonly Curve Wave = Curve.Of("wave", angle => 0.5 * Math.Sin(double.DegreesToRadians(angle)), 0, 360);

    public static TheoryData<string> Kinds => ["lines", "panels", "plane", "polar", "map", "scene"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_chart_is_the_same_under_a_French_locale(string kind)
    {
        var (plain, before) = (Sample(kind, "title"), CultureInfo.CurrentCulture);
        var json = PlotlyHost.Json(plain);
        try
        {
            CultureInfo.CurrentCulture = new("fr-FR");
            Assert.Equal((plain.Svg, json), (Sample(kind, "title").Svg, PlotlyHost.Json(Sample(kind, "title"))));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Markup_in_a_title_stays_text(string kind)
    {
        const string Title = "<script>\"$x$\" & co";
        var chart = Sample(kind, Title);
        Assert.Contains(Title, Texts(chart));
        Assert.DoesNotMatch("<script|[$]", PlotlyHost.Json(chart));
    }

    [Fact]
    public void Degrees_are_graduated_in_parts_of_a_turn() =>
        Assert.Superset(
            new HashSet<string> { "0", "45", "90", "360", "θ (°)", "λ (mm)" },
            Texts(Chart.Lines("", Angle, Length, Wave)).ToHashSet()
        );

    [Fact]
    public void French_has_decimal_commas()
    {
        using var french = Wording.Use(Language.French);
        Assert.Contains("−0,4", Texts(Chart.Lines("", Angle, Length, Wave)));
    }

    [Fact]
    public void A_circle_is_round_on_a_plane_chart()
    {
        var chart = Chart.Plane(
            "",
            Length,
            Length,
            Curve.Of("", t => (3 * Math.Cos(t), 3 * Math.Sin(t)), 0, Math.Tau) with
            {
                Colour = "#123456",
            }
        );
        var numbers = Regex
            .Matches(Outline(chart), @"[\d.]+")
            .Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))
            .Chunk(2)
            .ToArray();
        double Span(int axis) => numbers.Max(point => point[axis]) - numbers.Min(point => point[axis]);
        Assert.InRange(Span(0) / Span(1), 0.99, 1.01);
    }

    [Fact]
    public void A_NaN_is_a_gap_in_both_drawings()
    {
        var chart = Chart.Lines("", Angle, Length, new Curve("", [0, 1, 2, 3, 4], [1, 2, double.NaN, 2, 1]) { Colour = "#123456" });
        Assert.Equal(2, Outline(chart).Count(letter => letter == 'M'));
        Assert.Equal("[1,2,null,2,1]", JsonNode.Parse(PlotlyHost.Json(chart))!["data"]![0]!["y"]!.ToJsonString());
    }

    [Fact]
    public void Rounding_noise_changes_nothing()
    {
        static Chart Level(double noise) => Chart.Lines("", Angle, Length, Curve.Of("", angle => 2 + noise * Math.Sin(angle), 0, 360));
        Assert.Equal((Level(0).Svg, PlotlyHost.Json(Level(0))), (Level(1e-15).Svg, PlotlyHost.Json(Level(1e-15))));
    }

    [Fact]
    public void Data_that_cannot_be_drawn_is_refused()
    {
        Assert.Contains(
            "odd",
            Assert.Throws<LiaisonException>(() => Chart.Lines("", Angle, Length, new Curve("odd", [1, 2], [1]))).Message
        );
        Assert.Contains(
            "#rrggbb",
            Assert.Throws<LiaisonException>(() => Chart.Lines("", Angle, Length, Wave with { Colour = "\"red" })).Message
        );
        Assert.Throws<LiaisonException>(() => Chart.Lines("", Angle, Length));
    }

    private static IEnumerable<string> Texts(Chart chart) => Elements(chart, "text").Select(text => text.Value);

    private static string Outline(Chart chart) =>
        Elements(chart, "path").Single(path => (string?)path.Attribute("stroke") == "#123456").Attribute("d")!.Value;

    private static IEnumerable<XElement> Elements(Chart chart, string name) =>
        XElement.Parse(chart.Svg).Descendants().Where(part => part.Name.LocalName == name);

    private static Chart Sample(string kind, string title) =>
        kind switch
        {
            "lines" => Chart.Lines(title, Angle, Length, Wave).With(ChartMark.Point(90, 0.5, title), ChartMark.Band(10.5, 40, title)),
            "panels" => Chart.Lines(
                title,
                Angle,
                new ChartPanel(Length, Wave),
                new ChartPanel(Length, Wave with { Style = CurveStyle.Filled })
            ),
            "plane" => Chart.Plane(title, Length, Length, Wave, Wave with { Name = title }),
            "polar" => Chart.Polar(title, Length, Curve.Of("", angle => angle / 100, 0, 360)),
            "map" => Chart.Map(
                title,
                Angle,
                [0, 0.5],
                Length,
                [1, 2.5],
                new(title),
                new[,]
                {
                    { 0.1, 0.2 },
                    { 0.3, double.NaN },
                }
            ),
            _ => Chart.Scene(title, "mm", Curve.Of("", t => (Math.Cos(t), Math.Sin(t), t / 5), 0, 9)),
        };
}

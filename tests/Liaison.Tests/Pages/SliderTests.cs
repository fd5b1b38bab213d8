using System.Text.Json.Nodes;
using Liaison.Figures;
using Liaison.Linkages;
using Liaison.Mechanisms;
using Liaison.Pages;
using Liaison.Statics;

namespace Liaison.Tests.Pages;

public class SliderTests
{
    private static readonly Dictionary<string, (string Mechanism, Func<Mechanism, Figure> Draw)> Figures = new()
    {
        ["diagram"] = ("slider-crank", model => model.With(("theta", "50 deg"), ("theta'", "60 rpm")).Diagram("R", "V(C,3/0)")),
        ["viewpoint"] = ("slider-crank", model => model.Spatial().Diagram(Viewpoint.Perspective)),
        ["beside"] = ("slider-crank", model => model.Diagram().Beside(model.Graph(actions: true))),
        ["in space"] = ("screw-arm", model => model.Diagram3D()),
        ["animation"] = ("four-bar", model => model.Animate("P")),
        ["plot"] = ("slider-crank", model => model.With("theta'", "3000 rpm").Plot("lambda'")),
        ["family"] = ("slider-crank", model => model.PlotFamily("lambda", "L", "80 mm", "120 mm")),
        ["effort"] = ("slider-crank", model => model.PlotEffort("Cm")),
        ["loads"] = ("workshop-crane", model => model.LoadDiagram()),
        ["free body"] = ("workshop-crane", model => model.Isolate("2", "3").Diagram()),
        ["cones"] = ("crate-on-ramp", model => model.Cones("max(F)")),
        ["centrodes"] = ("trammel", model => model.Centrodes("2/0")),
        ["axodes"] = ("edge-mill", model => model.Axodes("2/0")),
        ["side view"] = ("two-stage-reducer", model => model.Diagram()),
        ["face view"] = ("free-planetary", model => model.FaceView(3, ("1", "390 rpm"), ("3", "-50 rpm"))),
        ["groups"] = ("shaper", model => model.GroupDiagram("5")),
        ["reactions"] = ("shaper", model => model.ReactionDiagram()),
        ["running"] = ("shaper", model => model.Cycle().Animate()),
        ["columns"] = ("shaper", model => model.Cycle().Plot("inertia", "energy")),
        ["motion"] = ("shaper", model => model.Cycle().PlotMotion()),
        ["load"] = ("shaper", model => model.Cycle().PlotLoad()),
        ["moments"] = ("shaper", model => model.Cycle().PlotMoments()),
        ["friction"] = ("shaper", model => model.Cycle().PlotFriction()),
        ["bearing"] = ("shaper", model => model.Cycle().PlotBearing("1", "0")),
        ["energy"] = ("shaper", model => model.Cycle().PlotEnergy()),
        ["speed"] = ("shaper", model => model.Cycle().PlotSpeed("50 kg.m2")),
    };

    public static TheoryData<string> Kinds => [.. Figures.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_slider_draws_what_the_same_call_would_with_that_value(string kind)
    {
        var (mechanism, draw) = (Mechanism.Load(Figures[kind].Mechanism), Figures[kind].Draw);
        var offered = JsonNode.Parse(Sliders.Of(draw(mechanism), ".")!.ToJsonString())!;
        var letter = offered["letters"]![0]!;
        var (name, value) = (
            letter.Text("name"),
            FormattableString.Invariant($"{(double)letter["value"]! + (double)letter["step"]!} {letter["unit"]}")
        );
        JsonNode Redrawn(bool isDraft) =>
            JsonNode.Parse(
                new Requests((_, _) => { }).Answer(
                    new JsonObject
                    {
                        ["do"] = "draw",
                        ["recipes"] = offered["recipes"]!.DeepClone(),
                        ["values"] = new JsonObject { [name] = value },
                        ["isDraft"] = isDraft,
                    }.ToJsonString()
                )
            )!;

        Assert.Contains(draw(mechanism.With(name, value)).Svg, Redrawn(isDraft: false).Text("html"));
        Assert.Contains("<svg", Redrawn(isDraft: true).Text("html"));
    }

    [Fact]
    public void A_figure_offers_the_letters_that_change_it()
    {
        static IEnumerable<string> Offered(Figure figure) =>
            Sliders.Of(figure, ".")?["letters"]!.AsArray().Select(letter => letter!.Text("name")) ?? [];
        var crank = Mechanism.Load("slider-crank");
        Assert.Equal(["R", "L", "theta"], Offered(crank.Diagram()));
        Assert.Equal(["R", "L"], Offered(crank.Animate()));
        Assert.Equal(["R", "L", "F"], Offered(crank.Plot("Cm")));
        Assert.Equal(["R"], Offered(crank.PlotFamily("lambda", "L", "80 mm")));
        Assert.Equal(["R", "theta"], Offered(crank.Diagram().Beside(crank.With("L", "90 mm").Diagram())));
        Assert.Empty(Offered(crank.Graph()));
        Assert.Empty(Offered(crank.Diagram().Beside(Mechanism.Load("antenna").Diagram())));
    }

    [Fact]
    public void Every_value_of_the_gallery_is_read_back_as_it_was()
    {
        foreach (var mechanism in DataFiles.BuiltIn("mechanisms").Select(Mechanism.Load))
        {
            var read = new Origins().ReadRecipe(Origins.Of(new Recipe(mechanism, "graph", []), "."), new JsonObject()).Mechanism;
            Assert.All(mechanism.Constants.Where(constant => constant.IsGiven), constant =>
                Assert.Equal(constant.Value, read.Pose[constant.Symbol], 1e-12 * Math.Abs(constant.Value))
            );
        }
    }
}

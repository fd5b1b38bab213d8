using Liaison.Figures;
using Liaison.Figures.Gears;
using Liaison.Gears;
using Liaison.Mechanisms;
using Liaison.Tests.Figures;

namespace Liaison.Tests.Gears;

public class GearFigureTests
{
    public static TheoryData<string> Trains =>
        ["planetary", "free-planetary", "two-stage-reducer", "wolfrom", "ravigneaux", "differential", "sliding-gate", "belt-and-screw"];

    [Theory]
    [MemberData(nameof(Trains))]
    public void ATrainIsDrawnWithNoCrossingAndEveryPartNamed(string name)
    {
        var train = Mechanism.Load(name);
        var figure = FigureChecks.UnderFrenchLocale(train.SideView);
        FigureChecks.IsPlainSvg(figure);
        FigureChecks.LabelsStandApart(figure);
        Assert.All(SideView.Sections(train), section => Assert.Equal(0, SectionLayout.Best(section).Crossings));
        Assert.Equal(
            train.Bodies.Skip(1).Select(body => body.Name),
            figure.Frames[0].Where(mark => mark.Caption?.IsRinged == true).Select(mark => mark.Caption!.ToString()).Order()
        );
        FigureChecks.IsPlainSvg(train.FaceView());
    }

    [Fact]
    public void AnyTrainCanBeDrawn()
    {
        foreach (
            var train in Enumerable
                .Range(0, 12)
                .Select(seed => Mechanism.Parse(new GeneratedTrain(seed, 1 + (seed % 2)).File(inLetters: true)))
        )
        {
            FigureChecks.IsPlainSvg(train.SideView());
            FigureChecks.IsPlainSvg(train.FaceView(2));
        }
    }

    [Fact]
    public void TheFaceViewTurnsAtTheTrueRatios()
    {
        // The carrier takes five turns of the sun to go round, and the planet meanwhile turns back by 5/3.
        var turns = FigureChecks
            .IsPlainSvg(Mechanism.Load("planetary").FaceView())
            .Descendants()
            .Where(element => (string?)element.Attribute("type") == "rotate")
            .Select(element => ((string)element.Attribute("values")!).Split(';')[^1].Split(' ')[0])
            .Select(angle => double.Parse(angle, System.Globalization.CultureInfo.InvariantCulture))
            .Distinct()
            .ToList();
        var sun = turns.MaxBy(Math.Abs);
        Assert.Equal([-1 / 3.0, 0.2, 1], turns.Select(turn => turn / sun).Order(), (a, b) => Math.Abs(a - b) < 1e-4);
    }

    [Fact]
    public void TeethAreDrawnAsPlainSvg()
    {
        var (pinion, circles) = (Gear.Spur(12, "2 mm", shift: 0.3), PitchCircles.External("40 mm", "60 mm"));
        Figure[] figures = FigureChecks.UnderFrenchLocale<Figure[]>(() =>
            [
                pinion.Diagram(),
                pinion.Cutting(),
                pinion.Calliper(2),
                Gear.Ring(50, "2 mm").Diagram(),
                Gear.Rack("2 mm").Diagram(),
                Gear.Cycloidal(20, "2 mm").Diagram(),
                .. new[] { Gear.Spur(30, "2 mm"), Gear.Ring(50, "2 mm"), Gear.Rack("2 mm") }
                    .Select(pinion.Driving)
                    .SelectMany(pair => new[] { pair.Diagram(), pair.Animate() }),
                circles.Roll(),
                circles.Roulettes("15 mm").Animate(),
                circles.Roulettes("15 mm").Envelope(),
                circles.Roulettes("15 mm").Reuleaux(),
            ]
        );
        Assert.All(figures, figure =>
            Assert.True(FigureChecks.IsPlainSvg(figure).Descendants().Count() > 4 && figure.Svg.Length < 60_000, figure.Description)
        );
    }
}

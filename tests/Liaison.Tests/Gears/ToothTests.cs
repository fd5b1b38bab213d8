using System.Numerics;
using Liaison.Gears;

namespace Liaison.Tests.Gears;

public class ToothTests
{
    private static readonly Dictionary<string, GearPair> Pairs = new()
    {
        ["standard"] = Spur(20).Driving(Spur(40)),
        ["14.5°"] = Gear.Spur(33, "1 mm", "14.5 deg").Driving(Gear.Spur(50, "1 mm", "14.5 deg")),
        ["25°"] = Gear.Spur(13, "1 mm", "25 deg").Driving(Gear.Spur(21, "1 mm", "25 deg")),
        ["undercut"] = Spur(11).Driving(Spur(30)),
        ["shifted"] = Spur(11, 0.5).Driving(Spur(25, 0.2)),
        ["balanced shifts"] = Spur(12, 0.4).Driving(Spur(45, -0.4)),
        ["moved apart"] = Spur(20).Driving(Spur(40)).At("30.3 mm"),
        ["ring"] = Spur(24).Driving(Gear.Ring(72, "1 mm")),
        ["ring and shift"] = Spur(17, 0.3).Driving(Gear.Ring(90, "1 mm")),
        ["rack"] = Spur(18).Driving(Gear.Rack("1 mm")),
        ["rack and shift"] = Spur(10, 0.45).Driving(Gear.Rack("1 mm")),
        ["cycloidal"] = Gear.Cycloidal(11, "1 mm").Driving(Gear.Cycloidal(30, "1 mm")),
    };

    public static TheoryData<string> PairNames => [.. Pairs.Keys];

    [Fact]
    public void TheCoursesValuesHold()
    {
        var choice = Gear.Choose("150 rpm", "120 rpm", "4 mm", "240 mm");
        Assert.Equal((52, 65), (choice.Sheet["Z1"], choice.Sheet["Z2"]));
        Assert.Equal(0.234, choice.Value, 1e-12);
        Assert.Equal(12, Math.Ceiling(Gear.LeastTeeth("15 deg").Sheet["Z_c"]));
        Assert.Equal(9, Math.Ceiling(Gear.LeastTeeth().Sheet["Z_c"]));
        Assert.Equal(17.1, Gear.LeastTeeth().Sheet["Z_r"], 0.005);
        var span = Gear.Spur(31, "1 mm", "14.5 deg").Span(2);
        Assert.Equal(0.005545, span.Sheet["inv_alpha"], 5e-7);
        Assert.Equal(4.7287e-3, span.Value, 5e-8);
        Assert.Equal(1.7792, Spur(52).Driving(Spur(65)).ContactRatio().Value, 5e-5);
        Assert.Equal(1.6352, Spur(20).Driving(Spur(40)).ContactRatio().Value, 5e-5);
    }

    /// <summary>The outlines are those that the figures draw. The tolerance is the sag of their chords, a 150th of a module.</summary>
    [Theory]
    [MemberData(nameof(PairNames))]
    public void DrawnProfilesStayInContactAndNeverOverlap(string name)
    {
        const double Sag = 1e-3 / 150;
        var pair = Pairs[name];
        var (pitch, approach, recess) = pair.Arcs;
        foreach (var length in Enumerable.Range(0, 25).Select(i => pitch * i / 24))
        {
            var (driver, driven) = (pair.Outline(true, -4, 3, length).ToList(), pair.Outline(false, -5, 4, length).ToList());
            List<Complex> solid = [.. driver, pair.FirstCurve.Centre];
            var behind = pair.Driven.Form is GearForm.Ring or GearForm.Rack ? new Complex(0, 0.02) : pair.SecondCurve.Centre;
            List<Complex> mate = [.. driven, behind];
            Assert.All(driven.Where(point => IsInside(solid, point)), point =>
                Assert.True(Distance(driver, point) < Sag, $"{name}: the mate cuts in at {length / pitch}")
            );
            Assert.All(driver.Where(point => IsInside(mate, point)), point =>
                Assert.True(Distance(driven, point) < Sag, $"{name}: the driver cuts in at {length / pitch}")
            );

            // An undercut tooth has lost the start of its involute, but another pair then touches.
            var gaps = Enumerable
                .Range(-3, 6)
                .Select(i => length + (i * pitch))
                .Where(rolled => rolled >= -approach && rolled <= recess)
                .Select(pair.ContactAt)
                .Select(point => Math.Max(Distance(driver, point), Distance(driven, point)))
                .ToList();
            Assert.True((name == "undercut" ? gaps.Min() : gaps.Max()) < Sag, $"{name}: a gap of {gaps.Max()} at {length / pitch}");
        }
    }

    [Theory]
    [InlineData(17, 0, true)]
    [InlineData(18, 0, false)]
    [InlineData(9, 0.4, true)]
    [InlineData(9, 0.5, false)]
    public void TheFormulaAndTheCutterAgreeOnUndercut(int teeth, double shift, bool isUndercut)
    {
        var gear = Spur(teeth, shift);
        var depth = -gear.Profile.Corner(gear.PressureAngle).Above;
        Assert.Equal(isUndercut, gear.Undercut().Value > shift);
        Assert.Equal(isUndercut, depth > gear.Sheet["r"] * Math.Pow(Math.Sin(gear.PressureAngle), 2));
    }

    [Theory]
    [InlineData(31, 0, 3)]
    [InlineData(24, 0.5, 4)]
    public void TheSpanIsTheWidthOfTheDrawnTeeth(int teeth, double shift, int over)
    {
        var (gear, curve) = (Spur(teeth, shift), new PitchCurve(-2000.0 / teeth));
        var flanks = gear
            .Profile.Outline(curve, 0, over - 1)
            .Select(point => curve.Carry(point, -(over - 1) * Math.PI / 2000))
            .Where(point => (point - curve.Centre).Magnitude >= gear.Profile.FormRadius)
            .ToList();
        Assert.Equal(gear.Span(over).Value, flanks.Max(point => point.Real) - flanks.Min(point => point.Real), 5e-6);
    }

    [Fact]
    public void ARacksStraightFlankGeneratesAnInvolute()
    {
        var (angle, radius) = (double.DegreesToRadians(20), 50.0);
        var mate = PitchCircles.External("line", "50 mm").Conjugate(t => (-t * Math.Sin(angle), t * Math.Cos(angle)), -5, 5).Mate;

        // Along an involute, the polar angle less inv(acos(r_b/r)) does not change.
        var offsets = mate.Select(point => new Complex(radius - point.Y, point.X))
            .Select(point => point.Phase - Gear.Involute(Math.Acos(radius * Math.Cos(angle) / point.Magnitude)))
            .ToList();
        Assert.Equal(0, offsets.Max() - offsets.Min(), 1e-8);
    }

    [Fact]
    public void ARadialFlankAndItsRouletteHaveTheSameMate()
    {
        var circles = PitchCircles.External("40 mm", "60 mm");
        var roulettes = circles.Roulettes("20 mm");
        Assert.All(roulettes.Touches, touch => Assert.Equal(0, touch.On(circles.First).Real, 1e-15));
        var epicycloid = roulettes.Mate.Select(point => new Complex(Math.Abs(point.X), point.Y)).ToList();
        Assert.All(circles.Conjugate(t => (0, -t), 0, 12).Mate, point =>
            Assert.True(Distance(epicycloid, new(Math.Abs(point.X), point.Y)) < 0.01)
        );
    }

    [Fact]
    public void TheLeastPinionJustClearsItsWheel()
    {
        var least = (int)Gear.LeastTeeth(against: 30).Value;
        Assert.True(Spur(least).Driving(Spur(30)).Interference().Value > 0);
        Assert.True(Spur(least - 1).Driving(Spur(30)).Interference().Value < 0);
    }

    [Fact]
    public void WheelsThatCannotBeAreRefused() =>
        Assert.All(
            new (Func<object> Make, string Cause)[]
            {
                (() => Spur(0), "from 5"),
                (() => Spur(5, -1).Undercut(), "no tooth"),
                (() => Gear.Spur(20, "2 N"), "mm"),
                (() => Gear.Spur(20, "2 mm", "20"), "20 deg"),
                (() => Spur(20).Driving(Gear.Spur(20, "2 mm")), "modules differ"),
                (() => Spur(20).Driving(Gear.Ring(20, "1 mm")), "more teeth"),
                (() => Spur(20).Driving(Spur(40)).At("29 mm"), "30 mm"),
                (() => Spur(20).Driving(Spur(40)).At("40 mm"), "too far"),
                (() => Gear.Choose("0 rpm", "120 rpm", "4 mm", "240 mm"), "No pair"),
                (() => PitchCircles.External("40 mm", "60 mm").Conjugate(t => (t, 500), 100, 200), "no conjugate"),
            },
            refusal => Assert.Contains(refusal.Cause, Assert.Throws<LiaisonException>(refusal.Make).Message, StringComparison.Ordinal)
        );

    private static Gear Spur(int teeth, double shift = 0) => Gear.Spur(teeth, "1 mm", shift: shift);

    private static double Distance(List<Complex> line, Complex point) =>
        line.Zip(line.Skip(1), (a, b) => (point - a - ((b - a) * (a == b ? 0 : Math.Clamp(((point - a) / (b - a)).Real, 0, 1)))).Magnitude)
            .Min();

    private static bool IsInside(List<Complex> polygon, Complex point) =>
        Math.Abs(polygon.Zip(polygon.Skip(1).Append(polygon[0]), (a, b) => ((b - point) / (a - point)).Phase).Sum()) > Math.PI;
}

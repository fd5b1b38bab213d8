using System.Text;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Mechanisms;

public class MechanismFileTests
{
    private static readonly string Clean = File.ReadAllText(Repository.PathOf("data", "mechanisms", "slider-crank.yaml"));

    // R cos θ + √(L² − R² sin²θ) at 30°, for 40 and 120 mm.
    private static readonly double Piston = (0.04 * Math.Cos(Math.PI / 6)) + Math.Sqrt((0.12 * 0.12) - (0.02 * 0.02));

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n  ", "\n\t")]
    [InlineData(" ", "\u00a0")]
    [InlineData("-10 deg", "−10°")]
    [InlineData("40 mm", "40,0 mm")]
    [InlineData("40 mm", "0,04")]
    [InlineData("theta", "de\u0301bat")]
    [InlineData("  BC:", "\tBC:")]
    [InlineData("name: Slider-crank", "```yaml")]
    [InlineData("name: Slider-crank", "name : Moteur : l'essai 2")]
    [InlineData("R: 40 mm", "R:40 mm")]
    [InlineData("F: 500 N", "F:, G:")]
    [InlineData("40 mm", "4 cm")]
    [InlineData("40 mm", "40MM")]
    [InlineData("40 mm", "“40 mm”")]
    [InlineData("30 deg", "pi/6")]
    [InlineData("30 deg", "π/6 rad")]
    [InlineData("theta", "θ")]
    [InlineData("by: theta", "by: θ")]
    [InlineData("by: theta", "by: atan2(sin(theta), cos(theta))")]
    [InlineData("R*x1", "R·i_1")]
    [InlineData("R*x1", "R x1")]
    [InlineData("AB: R*x1", "BA: -0,5*2*R*x1")]
    [InlineData("constants", "Constants")]
    [InlineData("type: revolute", "Type: Pivot")]
    [InlineData("prismatic", "GLISSIERE")]
    [InlineData("inputs: [theta]", "inputs: theta")]
    [InlineData("{basis: 2, from: 0, about: z, by: phi}", "{basis: 0, from: 2, about: k, by: -phi}")]
    [InlineData("  - {", "  – {")]
    [InlineData("name: Slider-crank", "---\nformat: 1")]
    public void A_file_as_people_type_it_reads_like_the_clean_one(string clean, string typed) =>
        Assert.Equal(Piston, (double)Mechanism.Parse(Edited(clean, typed)).Law().Value!, 1e-12);

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Any_usual_encoding_is_read(int codePage, bool marked)
    {
        using var scratch = new Scratch();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var text = Edited("Slider-crank", "Bielle à 30°").Replace("prismatic", "glissière", StringComparison.Ordinal);
        File.WriteAllBytes(scratch.PathOf("file.yaml"), [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);
        Assert.Equal("Bielle à 30°", Mechanism.Load(scratch.PathOf("file.yaml")).Name);
    }

    [Fact]
    public void A_stray_byte_leaves_the_other_accents_whole()
    {
        using var scratch = new Scratch();
        var text = Encoding.UTF8.GetBytes(Edited("Slider-crank", "Bielle à 30°"));
        File.WriteAllBytes(scratch.PathOf("file.yaml"), [.. Encoding.Latin1.GetBytes("# vérin\n"), .. text]);
        Assert.Equal("Bielle à 30°", Mechanism.Load(scratch.PathOf("file.yaml")).Name);
    }

    [Theory]
    [InlineData("outputs", "ouputs", 6, "Did you mean outputs?")]
    [InlineData("by: theta", "by: teta", 13, "Did you mean theta?")]
    [InlineData("outputs: [lambda]", "outputs: [lamda]", 6, "Did you mean lambda?")]
    [InlineData("type: revolute, at: B", "type: revolut, at: B", 22, "Did you mean revolute?")]
    [InlineData("40 mm", "40, 5 mm", 3, "the comma cuts")]
    [InlineData("plane: z", "plane: z\nPlane: y", 3, "given twice")]
    [InlineData("plane: z", "format: 2\nnovelty: 1", 2, "format 2")]
    [InlineData("plane: z", "plane: w", 2, "not an axis")]
    [InlineData("inputs: [theta]", "inputs: []", 5, "too few inputs")]
    [InlineData("inputs: [theta]", "inputs: [theta, phi]", 5, "too many inputs")]
    [InlineData("AB: R*x1", "AB: R*x2", 17, "not fixed in that body")]
    [InlineData("AB: R*x1", "AB: R", 17, "not a vector")]
    [InlineData("AB: R*x1", "AB: R*x1 + L", 17, "adds a scalar to a vector")]
    [InlineData("AB: R*x1", "Ab: R*x1", 17, "two different points")]
    [InlineData("L: 120 mm", "L: 10 mm", 4, "cannot be assembled")]
    [InlineData("L: 120 mm", "theta: 120 mm", 4, "declared twice")]
    [InlineData("theta: 30 deg", "theta: 30 mm", 4, "it is an angle")]
    [InlineData("points: [B, C]", "points: [B, K]", 10, "no point K")]
    [InlineData("between: [2, 3]", "between: [2, 7]", 23, "no body 7")]
    [InlineData("{basis: 2, from: 0", "{basis: 2, from: 9", 14, "no basis 9")]
    [InlineData("at: B, axis: z0", "at: B", 22, "needs its “axis”")]
    [InlineData("at: B, axis: z0", "at: B, axis: z0 - z1", 22, "zero vector")]
    [InlineData("prismatic, axis: x0", "prismatic, axis: y0", 24, "the prismatic joint between 0 and 3 forbids")]
    [InlineData("  3: {name: piston", "  4:\n  3: {name: piston", 11, "from body 4 to the ground")]
    [InlineData("unknowns: [Cm]", "unknowns: [Cm, Cx]", 28, "stands in no action")]
    [InlineData("  AB: R*x1", "  AB: [R*x1", 18, "")]
    public void A_wrong_file_is_refused_with_its_line_and_its_cause(string right, string wrong, int line, string cause)
    {
        var refusal = Assert.Throws<LiaisonException>(() => Mechanism.Parse(Edited(right, wrong)));
        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
        Assert.InRange(refusal.Place!.Line, line - (cause.Length == 0 ? 1 : 0), line + (cause.Length == 0 ? 1 : 0));
    }

    [Fact]
    public void Files_past_a_limit_are_refused()
    {
        static string Refusal(string text) => Assert.Throws<LiaisonException>(() => Mechanism.Parse(text)).Message;
        var laughs = Enumerable.Range(1, 12).Select(i => $"k{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 9))}]");
        Assert.Contains("aliases", Refusal("k0: &a0 x\n" + string.Join('\n', laughs)), StringComparison.Ordinal);
        Assert.Contains("nested", Refusal("name: " + new string('[', 500) + new string(']', 500)), StringComparison.Ordinal);
        Assert.Contains("1000 kB", Refusal(new string('#', 1_000_001)), StringComparison.Ordinal);
        Assert.Contains("500 bodies", Refusal($"bodies: [{string.Join(", ", Enumerable.Range(0, 501))}]"), StringComparison.Ordinal);
    }

    [Fact]
    public void Any_damage_to_a_file_ends_in_a_mechanism_or_a_refusal_with_its_line()
    {
        var random = new Random(11);
        string[] pieces =
        [
            "",
            "",
            ",",
            ":",
            "{",
            "}",
            "[",
            "]",
            "-",
            "'",
            "\"",
            "\n",
            " ",
            "0",
            "x",
            "*",
            "/0",
            "&",
            "!",
            "é",
            "^9",
            "(",
            "#",
            "\0",
        ];
        for (var i = 0; i < 400; i++)
        {
            var at = random.Next(Clean.Length - 3);
            var damaged = Clean[..at] + pieces[random.Next(pieces.Length)] + Clean[(at + random.Next(3))..];
            var fault = Record.Exception(() => Mechanism.Parse(damaged));
            Assert.True(fault is null or LiaisonException { Place: not null }, $"{fault}\n{damaged}");
        }
    }

    [Fact]
    public void Answers_use_the_file_s_own_spelling()
    {
        var named = Edited("by: theta}", "by: theta, axes: [u, v, k]}")
            .Replace("R*x1", "R*u", StringComparison.Ordinal)
            .Replace("x0", "i", StringComparison.Ordinal)
            .Replace("x2", "i2", StringComparison.Ordinal)
            .Replace("z0", "k", StringComparison.Ordinal);
        Assert.Contains(
            "R*u + L*i2 - λ*i = 0",
            Mechanism.Parse(named.Replace("lambda", "λ", StringComparison.Ordinal)).Law("lambda").ToString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_named_axis_wins_over_the_ground_s_bare_one()
    {
        var named = Edited("by: theta}", "by: theta, axes: [i, j, k]}").Replace("R*x1", "R*i", StringComparison.Ordinal);
        Assert.Equal(Piston, (double)Mechanism.Parse(named).Law().Value!, 1e-12);
    }

    [Fact]
    public void A_pivot_may_be_given_by_a_point_of_its_axis_that_neither_body_holds()
    {
        var drill = Mechanism.Parse(
            """
            constants: {r: 20 mm}
            variables: {h: 100 mm, theta: 0}
            inputs: [h, theta]
            bodies: {0: {points: [O]}, 1: {points: [A]}, 2: {points: [B]}}
            bases: [{basis: 2, from: 1, about: z, by: theta}, {basis: 1, from: 0}]
            vectors: {OA: h*z0, AB: r*x2}
            joints: [{between: [0, 1], type: prismatic, axis: z0}, {between: [1, 2], type: revolute, at: O, axis: z0}]
            """
        );
        Assert.Equal("h'*z0 + r*theta'*y2", drill.Ask("V(B,2/0)").Formula);
        Assert.Equal("cylindrical", drill.Ask("equivalent(2/0)").Value);
    }

    [Fact]
    public void A_constant_may_change_sign()
    {
        var mirrored = Mechanism.Load("slider-crank").With("R", "-40 mm").Law();
        Assert.Equal(Piston - (2 * 0.04 * Math.Cos(Math.PI / 6)), (double)mirrored.Value!, 1e-12);
    }

    [Theory]
    [InlineData("phi", "10 deg", "only the inputs")]
    [InlineData("theta", "10 mm", "measured in °")]
    [InlineData("teta", "1", "Did you mean theta?")]
    [InlineData("R", "big", "not a value")]
    public void A_wrong_setting_is_refused(string name, string value, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<LiaisonException>(() => Mechanism.Load("slider-crank").With(name, value)).Message,
            StringComparison.Ordinal
        );

    private static string Edited(string from, string to)
    {
        Assert.Contains(from, Clean, StringComparison.Ordinal);
        return Clean.Replace(from, to, StringComparison.Ordinal);
    }
}

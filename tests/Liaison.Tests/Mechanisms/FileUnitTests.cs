using Liaison.Exercises;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Mechanisms;

/// <summary>The units and numbers of a file, and its keys in French.</summary>
public class FileUnitTests
{
    private const string Arm = """
        plane: z
        constants: {L: 400 mm, m: 2 kg, g: 9.81 m/s2, F: 50 N, J: 0.1 kg.m2, k: 3 N.m/rad}
        variables: {theta: 60 deg}
        inputs: [theta]
        bodies: {0: {points: [A]}, 1: {points: [A, G, B], mass: m, centre: G, inertia: J}}
        bases: [{basis: 1, from: 0, about: z, by: theta}]
        vectors: {AG: L/2*x1, AB: L*x1}
        joints: [{between: [0, 1], type: revolute, at: A, axis: z0}]
        gravity: -g*y0
        actions:
          - {name: hand, body: 1, at: B, force: -F*y0}
          - {name: spring, body: 1, moment: -k*theta*z0}
          - {body: 1, moment: Cm*z0}
        unknowns: [Cm]
        """;

    private static readonly double Torque = (((2 * 9.81 * 0.2) + (50 * 0.4)) * 0.5) + Math.PI;

    [Theory]
    [InlineData("F: 50 N", "F: 5 kg", "F is in kg", 11)]
    [InlineData("F: 50 N", "F: 5 bar", "F is in bar", 11)]
    [InlineData("-F*y0", "-m*y0", "m is in kg", 11)]
    [InlineData("-F*y0", "-m/2*y0", "m is in kg", 11)]
    [InlineData("-F*y0", "-5 kg*y0", "it is in kg", 11)]
    [InlineData("-F*y0", "-(F + m)*y0", "not homogeneous", 11)]
    [InlineData("m: 2 kg", "m: 20 N", "m is in N", 5)]
    [InlineData("g: 9.81 m/s2", "g: 9.81 m/s", "g is in m/s", 9)]
    [InlineData("k: 3 N.m/rad", "k: 3 N/m", "k is in N/m", 12)]
    public void A_load_of_the_wrong_kind_spoils_the_efforts_and_nothing_else(string right, string wrong, string cause, int line)
    {
        var arm = Edited(right, wrong);
        var message = Assert.ThrowsAny<LiaisonException>(() => arm.Ask("Cm")).Message;
        Assert.Contains(cause, message, StringComparison.Ordinal);
        Assert.Contains($"line {line}:", message, StringComparison.Ordinal);
        Assert.ThrowsAny<LiaisonException>(() => arm.Tabulate(4, "Cm"));
        Assert.ThrowsAny<LiaisonException>(() => arm.Check("Cm", "0"));
        Assert.Equal(0.2, (double)arm.Ask("AB . x0").Value!, 1e-12);
        Assert.Equal(1, arm.Ask("mobility").Value);
    }

    [Fact]
    public void An_inertia_of_the_wrong_kind_spoils_the_efforts_in_motion_only()
    {
        var arm = Edited("J: 0.1 kg.m2", "J: 0.1 kg");
        Assert.Equal(Torque, (double)arm.Ask("Cm").Value!, 1e-9);
        Assert.ThrowsAny<LiaisonException>(() => arm.With("theta''", 2).Ask("Cm"));
    }

    [Fact]
    public void A_length_of_the_wrong_kind_spoils_what_holds_it()
    {
        var arm = Edited("L: 400 mm", "L: 400 N");
        Assert.Contains("L is in N", Assert.ThrowsAny<LiaisonException>(() => arm.Ask("V(B,1/0)")).Message, StringComparison.Ordinal);
        Assert.Equal("theta'*z0", arm.Ask("Omega(1/0)").Formula);
    }

    [Theory]
    [InlineData("F: 50 N", "F: 50")]
    [InlineData("-F*y0", "-50*y0")]
    [InlineData("-F*y0", "-25*m*y0")]
    [InlineData("-k*theta", "-3.0*theta")]
    [InlineData("F: 50 N", "F: 11.24044715 lb")]
    [InlineData("m: 2 kg", "m: 4.409245244 lb")]
    [InlineData("mass: m", "mass: 4.409245244 lb")]
    [InlineData("g: 9.81 m/s2", "g: 1.000341605 g")]
    [InlineData("L: 400 mm", "L: 0.4")]
    [InlineData("AB: L*x1", "AB: 400 mm*x1")]
    [InlineData("theta: 60 deg", "theta: 90°-30°")]
    public void A_bare_number_fits_any_kind_and_a_unit_takes_the_meaning_that_its_use_calls_for(string one, string other)
    {
        var answer = Edited(one, other).Ask("Cm");
        Assert.Equal(Torque, (double)answer.Value!, 1e-7);
        Assert.Empty(answer.Mechanism.Warnings);
    }

    [Theory]
    [InlineData("theta: 60 deg", "theta: 60", "write 60 deg")]
    [InlineData("by: theta", "by: theta + 90", "write 90 deg")]
    [InlineData("AB: L*x1", "AB: 400*x1", "lost its unit")]
    [InlineData("F: 50 N", "F: 1,500 N", "1,500 is read as 1.5")]
    [InlineData("-F*y0", "-2*m*y0", "cannot be right unless")]
    public void A_doubtful_value_is_kept_and_pointed_at(string right, string doubtful, string note) =>
        Assert.Contains(note, Edited(right, doubtful).Ask("Cm").ToString(), StringComparison.Ordinal);

    [Fact]
    public void A_setting_is_doubted_like_the_file_and_a_good_one_lifts_the_doubt()
    {
        Assert.Contains("write 50 deg", Mechanism.Parse(Arm).With("theta", "50").Ask("Cm").ToString(), StringComparison.Ordinal);
        Assert.Empty(Edited("theta: 60 deg", "theta: 60").With("theta", "50 deg").Warnings);
        Assert.Empty(Mechanism.Parse(Arm).With("theta", 50.0).Warnings);
        Assert.Equal(50 * Math.PI, Mechanism.Parse(Arm).With("theta'", "25 Hz").Rates(1)[0], 1e-9);
        Assert.Contains(
            "lost its unit",
            Mechanism.Load("slider-crank").With("L", "120").Ask("lambda").ToString(),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("p: 5 mm/tr", "p")]
    [InlineData("p: 1 mm", "5 mm/tr")]
    public void A_pitch_in_millimetres_a_turn_is_the_advance_of_one_turn(string constant, string pitch)
    {
        var text = File.ReadAllText(Repository.PathOf("tests", "Liaison.Tests", "Contract", "mechanisms", "screw-and-table.yaml"))
            .Replace("p: 5 mm", constant, StringComparison.Ordinal)
            .Replace("pitch: p", "pitch: " + pitch, StringComparison.Ordinal);
        Assert.Equal(0.095, (double)Mechanism.Parse(text).With("theta", "1 tr").Ask("y").Value!, 1e-9);
    }

    [Fact]
    public void An_exercise_with_a_flaw_opens_and_refuses_the_questions_that_depend_on_it()
    {
        var exercise = Exercise.Parse(
            "mechanism:\n  "
                + Arm.Replace("F: 50 N", "F: 5 kg", StringComparison.Ordinal).ReplaceLineEndings("\n  ")
                + """

                questions:
                  - AB
                  - Cm
                  - {text: Twice it., answer: 2*Cm}
                  - {text: The span., answer: 2*L, unit: N}
                  - {text: The sum., answer: L + m}
                  - {ask: mobility, unit: mm}
                  - {text: The weight., answer: 9.81*m, unit: N}
                """
        );
        Assert.True(exercise.Check(1, "L x1").IsCorrect && exercise.Check(7, "9.81 m").IsCorrect);
        Assert.All(
            ((int Number, string Cause)[])[(2, "F is in kg"), (3, "F is in kg"), (4, "unit N"), (5, "not homogeneous"), (6, "unit mm")],
            flawed =>
            {
                Assert.Contains(
                    flawed.Cause,
                    Assert.ThrowsAny<LiaisonException>(() => exercise.Check(flawed.Number, "0")).Message,
                    StringComparison.Ordinal
                );
                Assert.Contains(flawed.Cause, exercise.ToString(), StringComparison.Ordinal);
            }
        );
    }

    [Fact]
    public void The_files_of_the_course_have_no_flaw_and_raise_no_doubt()
    {
        Assert.Empty(DataFiles.BuiltIn("mechanisms").SelectMany(name => Mechanism.Load(name).Warnings));
        Assert.Empty(
            DataFiles
                .BuiltIn("exercises")
                .SelectMany(name => Exercise.Load(name).Problems)
                .SelectMany(problem => problem.Warnings.Append(problem.Fault?.Whole))
                .OfType<Phrase>()
                .Select(warning => warning.ToString())
        );
    }

    [Theory]
    [InlineData("[0,5 m, 1,5 m]", "0,5 m|1,5 m")]
    [InlineData("[0,5, 1, 1,5]", "0,5|1|1,5")]
    [InlineData("[0,5 m,1,5 m]", "0,5 m|1,5 m")]
    [InlineData("[0,5 m ; 1,5 m]", "0,5 m|1,5 m")]
    [InlineData("[1,500.25 N, 2,000,000 N]", "1,500.25 N|2,000,000 N")]
    [InlineData("[Take 0,5 m for the radius.]", "Take 0,5 m for the radius.")]
    [InlineData("[20,40]", "20|40")]
    [InlineData("[1,2,3, more]", "1|2|3|more")]
    [InlineData("[1,2,none]", "1|2|none")]
    [InlineData("[x1,2, y]", "x1|2|y")]
    public void A_list_is_not_cut_at_a_decimal_comma(string list, string items) =>
        Assert.Equal(items.Split('|'), YamlReader.Read("a: " + list, "text").Peek("a")!.AsList().Select(item => item.Text));

    [Theory]
    [InlineData("x,F\n0,\"1,500.25\"\n1,\"2,000\"", 1500.25, 2000, false)]
    [InlineData("x;F\n0;1.500,25\n1;2.000", 1500.25, 2000, false)]
    [InlineData("x\tF\n0\t1,500,000\n1\t2,000", 1.5e6, 2000, false)]
    [InlineData("x;F\n0;1,500\n1;2,25", 1.5, 2.25, false)]
    [InlineData("x;F\n0;1,500\n1;2", 1.5, 2, true)]
    public void A_table_reads_its_thousands_as_its_other_numbers_show(string csv, double first, double second, bool isDoubted)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("load.csv"), csv);
        var rows = TableReader.Read(new(new("text", 1), "load.csv"), [], scratch.Root);
        Assert.Equal([first, second], rows.Select(row => row.Value.Value));
        Assert.Equal(isDoubted, rows[0].Doubt is not null);
    }

    [Fact]
    public void A_file_in_French_reads_like_its_English_twin()
    {
        var exercise = Exercise.Parse(
            """
            Titre: Un bras
            niveau: facile
            Énoncé: Attention : le bras est pesant.
            mécanisme:
              plan: z
              constantes: {L: 400 mm, m: 2 kg, g: 9,81 m/s2, F: 50 N, k: 3 N.m/rad}
              paramètres: {theta: 60 degrés}
              entrées: [theta]
              solides: {0: {nom: bâti, points: [A]}, 1: {points: [A, G, B], masse: m, centre: G}}
              bases: [{base: 1, de: 0, autour de: z, angle: theta}]
              vecteurs: {AG: L/2*x1, AB: L*x1}
              liaisons: [{entre: [0, 1], type: pivot, en: A, axe: z0}]
              pesanteur: -g*y0
              actions: [{solide: 1, en: B, force: -F*y0}, {sur: 1, couple: (Cm - k*theta)*z0}]
              inconnues: [Cm]
            questions:
              - {demander: Cm, forme: nombre, unité: N.m, indices: [Isolez 1.]}
              - {texte: {fr: Combien ?, en: How long?}, choix: [0,5 m, 1,5 m], réponse: b}
            """
        );
        Assert.Equal(Torque, (double)exercise.Mechanism.Ask("Cm").Value!, 1e-9);
        Assert.True(exercise.Check(1, "15,1 N.m").IsCorrect && exercise.Check(2, "1,5 m").IsCorrect);
        Assert.Contains("le bras est pesant", exercise.ToString(), StringComparison.Ordinal);
        Assert.Contains(
            "Did you mean liaisons?",
            Assert.ThrowsAny<LiaisonException>(() => Edited("joints:", "liasons:")).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "twice",
            Assert.ThrowsAny<LiaisonException>(() => Edited("gravity:", "liaisons:")).Message,
            StringComparison.Ordinal
        );
    }

    private static Mechanism Edited(string from, string to) => Mechanism.Parse(Arm.Replace(from, to, StringComparison.Ordinal));
}

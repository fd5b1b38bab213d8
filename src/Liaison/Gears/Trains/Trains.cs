using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>What can be asked of a transmission. A motion is <c>3/1</c>, or <c>3</c> when it is seen from the ground.</summary>
public static class Trains
{
    /// <summary>
    /// The speed of one motion over that of another, signed: in a train by Willis's method, in a linkage by its velocity laws.
    /// </summary>
    public static Answer Ratio(this Mechanism mechanism, string output, string input) =>
        new SpeedRatio(mechanism, mechanism.FindMotion(output), mechanism.FindMotion(input)).Solve()
        ?? throw new LiaisonException("gear-no-single-speed", output, input);

    /// <summary>The relations between the shafts of a train, whatever drives it, and its mobility.</summary>
    public static Derivation Willis(this Mechanism mechanism) =>
        new(new("gear-willis-title"), WillisSteps(mechanism.RequireMeshes())) { Notes = LawsOfShafts(mechanism).Notes };

    /// <summary>The speed of every part, from those of as many as the train's mobility: <c>("1", "1500 rpm"), ("3", "0")</c>.</summary>
    public static Derivation Speeds(this Mechanism mechanism, params (string Motion, string Speed)[] given) =>
        new TrainSpeeds(mechanism, given).Explain();

    /// <summary>The same train with some parts braked against the frame.</summary>
    public static Mechanism Hold(this Mechanism mechanism, params string[] bodies) =>
        bodies.Aggregate(mechanism, (held, body) => held.Couple(held.Ground.Name, body));

    /// <summary>The same train with two parts made one, as a clutch makes them.</summary>
    public static Mechanism Couple(this Mechanism mechanism, string body, string other)
    {
        var place = mechanism.Source.Place;
        Entry Text(string text) => new(place, text);
        var between = new Entry(place, Items: [Text(mechanism.FindBody(body).Name), Text(mechanism.FindBody(other).Name)]);
        var clutch = new Entry(place, Pairs: [(Text("between"), between), (Text("type"), Text(JointType.Fixed.Name))]);

        // Each mesh keeps its carrier, and each pivot its line, which the new graph might no longer show.
        var gearing = mechanism.Gearing;
        int HingeOf(Joint joint) =>
            mechanism.Points.Names.Count > 0
                ? -1
                : gearing.Shafting.Hinges.ToList().FindIndex(hinge => hinge.Joint == joint && hinge.Turns);
        Entry Kept(Entry entry, Joint joint) =>
            joint.Transmission is { Carrier: null }
                ? entry with
                {
                    Pairs = [.. entry.Pairs!, (Text("carrier"), Text(gearing.MeshOf(joint).Carrier.Name))],
                }
            : HingeOf(joint) is >= 0 and var hinge
                ? entry with
                {
                    Pairs = [.. entry.Pairs!, (Text("at"), Text($"O{gearing.Shafts[hinge]}"))],
                }
            : entry;
        var joints = new Entry(place, Items: [.. (mechanism.Source.Peek("joints")?.AsList() ?? []).Zip(mechanism.Joints, Kept), clutch]);
        var source = mechanism.Source with
        {
            Pairs = [.. mechanism.Source.Pairs!.Where(pair => !pair.Key.IsKey("joints")), (Text("joints"), joints)],
        };
        var coupled = MechanismReader.Describe(
            source,
            mechanism.Constants.Where(constant => constant.IsGiven).ToDictionary(constant => constant.Name, constant => constant.Value)
        );
        MechanismChecks.AssembleAndCheck(coupled);
        return coupled;
    }

    /// <summary>
    /// The conditions on the tooth counts for the train to go together, with this many planets evenly spaced on each carrier.
    /// </summary>
    public static Derivation Fit(this Mechanism mechanism, int planets = 1) => new TrainFit(mechanism.RequireMeshes()).Explain(planets);

    /// <summary>
    /// With a torque on one part and loads on others: the torque on each member, and the force between the teeth of each mesh.
    /// </summary>
    public static Derivation Torques(this Mechanism mechanism, string input, string torque, params string[] outputs) =>
        new TrainTorques(mechanism, input, torque, outputs).Explain();

    /// <summary>The power that leaves by one part over the power that enters by another, from the efficiency of each mesh.</summary>
    public static Answer Efficiency(this Mechanism mechanism, string output, string input) =>
        new TrainEfficiency(mechanism, input, output).Solve();

    internal static RelativeSpeed FindSpeed(this Mechanism mechanism, string motion) =>
        RatioByWillis.SpeedOf(mechanism, mechanism.FindMotion(motion)) ?? throw new LiaisonException("gear-no-single-axis", motion);

    internal static Mechanism RequireMeshes(this Mechanism mechanism) =>
        mechanism.Gearing.Meshes.Count > 0 ? mechanism : throw new LiaisonException("gear-none", mechanism.Name);

    internal static IEnumerable<Step> WillisSteps(Mechanism mechanism)
    {
        var laws = LawsOfShafts(mechanism);
        var system = laws.Solved(laws.Reduced, [], solution => solution.Free.Count > 0);
        var all = laws.Solved(new TrainLaws(mechanism, laws.Unknowns, mechanism.Ground).Reduced, [], solution => solution.Free.Count > 0);
        var relations = system
            .Pivots.OrderBy(pivot => pivot.Equation)
            .Select(pivot => laws.Reduced[pivot.Equation].Equation)
            .Select(equation => Scalar.Of(equation.Numerator))
            .Select(equation => Expr.Equal(laws.Gathered(equation), (Expr)0))
            .ToList();
        return
        [
            .. laws.Steps(),
            .. relations.Count == 0 ? [] : (Step[])[Step.Result(new("gear-willis-result"), Notations.System(relations))],
            new(new(all.Free.Count == 0 ? "gear-mobility-none" : "gear-mobility", laws.Unknowns.Count, all.Rank, all.Free.Count)),
        ];
    }

    /// <summary>The laws between the parts that could be driven or loaded: all but the planets and the lay shafts.</summary>
    internal static TrainLaws LawsOfShafts(Mechanism mechanism)
    {
        var gearing = mechanism.Gearing;
        bool IsLayShaft(Body part) =>
            gearing
                .Meshes.Where(mesh => mesh.Wheels.Any(wheel => gearing.Shafting.PartOf(wheel.Body) == part) || mesh.Carrier == part)
                .ToList()
                is { Count: > 1 } own
            && own.TrueForAll(mesh => mesh.Carrier.IsGround);
        var shafts = gearing.Shafting.Speeds.Where(speed => !gearing.IsPlanet(speed.Body)).ToList();
        var ends = shafts.FindAll(speed => !IsLayShaft(speed.Body));
        var kept =
            ends.Count > 1 ? ends
            : shafts.Count > 1 ? shafts
            : [.. gearing.Shafting.Speeds];
        return new(mechanism, kept.ConvertAll(speed => speed.Letter), kept.MinBy(speed => speed.Body.Index)?.Body ?? mechanism.Ground);
    }
}

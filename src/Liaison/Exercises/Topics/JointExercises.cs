using Liaison.Algebra;
using Liaison.Graphical;
using Liaison.Joints;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Exercises;

/// <summary>A speed to find on a drawing, <c>construct: V(C,2/0) by triangle</c>; and the drill of equivalent joints.</summary>
internal sealed class JointExercises : IExerciseTopic
{
    private static readonly string[] Axes = ["x0", "y0", "z0"];

    public IEnumerable<string> Keys => ["construct"];

    public IEnumerable<string> Drills => ["equivalent"];

    public Answer Solve(string key, Entry value, Mechanism mechanism)
    {
        var words = string.Join(',', value.AsList().Select(item => item.AsText())).Split(" by ", 2);
        var (point, body, seenFrom) = MotionQuery.ToConstruct(mechanism, words[0]);
        var board = new VelocityConstruction(mechanism, VelocityConstruction.IsTriangle(words.ElementAtOrDefault(1)))
            .Draw(point, body, seenFrom)
            .Board;
        return new(mechanism, board.Title, board.Moves.Select(move => move.Step))
        {
            Subject = Notations.Norm(Notations.Velocity(point, body.Name, seenFrom.Name)),
            ValueAt = pose => (pose.Velocity(point, body) - pose.Velocity(point, seenFrom)).Length,
            Needs = [],
            Unit = Unit.Metre.PerSecond(1),
        };
    }

    /// <summary>Two joints, or a pair in series beside a third, drawn again until they make a joint that is none of their own.</summary>
    public string Drill(string name, Random random)
    {
        var (shape, allowsNonStandard) = (random.Next(5), random.Next(5) == 0);
        (int First, int Second)[] pairs =
            shape < 2 ? [(0, 1), (0, 1)]
            : shape < 4 ? [(0, 1), (1, 2)]
            : [(0, 1), (1, 2), (0, 2)];
        var last = pairs[^1].Second;
        while (true)
        {
            var types = Array.ConvertAll(pairs, _ => JointType.Standard[random.Next(1, JointType.Standard.Count)]);
            var joints = pairs.Select(
                (pair, i) => $"{{between: [{pair.First}, {pair.Second}], type: {types[i].Name}, at: {"ABC"[i]}{KeysOf(types[i], random)}}}"
            );
            var vectors = $"AB: a*{Axes[random.Next(3)]}" + (pairs.Length > 2 ? $", BC: b*{Axes[random.Next(3)]}" : "");
            var text =
                $"{{constants: {{a: 120 mm, b: 90 mm, p: 4 mm}}, bodies: {{0: {{points: [A]}}, 1: {{}}{(last == 2 ? ", 2: {}" : "")}}}, "
                + $"vectors: {{{vectors}}}, joints: [{string.Join(", ", joints)}]}}";
            var system = new JointSystem(Mechanism.Parse(text).Pose);
            var found = new EquivalentJoint(
                system.Geometry,
                system.Network.Joints,
                system.Allowed(system.Mechanism.Bodies[last], system.Mechanism.Ground),
                null
            );
            if (
                found.Shape.Twists.Dimension is > 0 and < 6
                && found.IsNamed
                && (found.Type is null ? allowsNonStandard : !types.Contains(found.Type))
            )
            {
                return $"mechanism: {text}\ngiven: [vectors, joints]\nquestions:\n  - ask: equivalent({last}/0)\n  - ask: {(shape is 2 or 3 ? "mobility" : "hyperstatism")}";
            }
        }
    }

    private static string KeysOf(JointType type, Random random)
    {
        var (first, second) = (random.Next(3), random.Next(1, 3));
        return string.Concat(
            type.Keys.Where(key => key != "at").Select((key, i) => $", {key}: " + (key == "pitch" ? "p" : Axes[(first + (i * second)) % 3]))
        );
    }
}

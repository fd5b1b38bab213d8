using Liaison.Figures;
using Liaison.Mechanisms;

namespace Liaison.Tests.Figures;

public class GeneratedDiagramTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 22)];

    /// <summary>Two to four bodies joined by any joints, along any axes, at points that may coincide.</summary>
    internal static string Generated(int seed)
    {
        var random = new Random(seed);
        var (bodies, axes) = (2 + random.Next(3), new[] { "x0", "y0", "z0" });
        var joints = Enumerable
            .Range(0, bodies - random.Next(2))
            .Select(index =>
            {
                var (type, axis) = (JointType.Standard[(seed + 3 * index) % 11], random.Next(3));
                var keys = type.Keys.Select(key =>
                    key
                    + ": "
                    + key switch
                    {
                        "at" => "ABCD"[random.Next(4)].ToString(),
                        "pitch" => "0.01",
                        "normal" => axes[(axis + 1) % 3],
                        _ => axes[axis],
                    }
                );
                return $"  - {{{string.Join(", ", keys.Prepend($"between: [{index}, {(index + 1) % bodies}], type: {type.Name}"))}}}";
            })
            .ToList();
        var vectors = "BCD".Select(point =>
            $"A{point}: {1 + random.Next(2)}*{axes[random.Next(3)]} - {random.Next(2)}*{axes[random.Next(3)]}"
        );
        return $"bodies: {{{string.Join(", ", Enumerable.Range(0, bodies).Select(body => $"{body}: {{}}"))}}}\n"
            + $"vectors: {{{string.Join(", ", vectors)}}}\njoints:\n{string.Join('\n', joints)}";
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_joints_are_drawn_from_any_side_with_every_body_in_sight(int seed)
    {
        var mechanism = Mechanism.Parse(Generated(seed));
        var figure = mechanism.Diagram((Viewpoint)(seed % 5));
        FigureChecks.IsPlainSvg(figure);
        FigureChecks.LabelsStandApart(figure);
        Assert.All(mechanism.Bodies, body =>
            Assert.Contains(figure.Frames[0], mark => mark.Caption is null && mark.Pen.Colour == Pen.Body(body.Index).Colour)
        );
    }
}

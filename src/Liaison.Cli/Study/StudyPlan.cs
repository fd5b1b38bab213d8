using System.Text;
using Liaison.Mechanisms;

namespace Liaison.Cli.Study;

/// <summary>A section of a study: the key of its title and introduction, and the code of its cells.</summary>
internal sealed record Part(string Key, IReadOnlyList<string> Code);

/// <summary>What applies to a mechanism, as the cells that a teacher would type. They call it <c>mechanism</c>.</summary>
internal sealed class StudyPlan(Mechanism mechanism)
{
    /// <summary>Of each kind of result, so that a large file still gives a page that can be read.</summary>
    private const int Most = 4;

    private readonly string ground = mechanism.Ground.Name;
    private readonly bool hasGears = mechanism.Joints.Any(joint => joint.Transmission is not null);
    private readonly bool hasValues = mechanism.MissingValues().Count == 0;
    private readonly bool isDriven = mechanism.Inputs.Count > 0;
    private readonly string[] outputs =
    [
        .. mechanism.Outputs.Where(output => !mechanism.IsInput(output.Symbol)).Select(output => output.Name).Take(Most),
    ];

    public IEnumerable<Part> Parts =>
        new Part[]
        {
            new("model", [.. Model()]),
            new("mobility", [.. Mobility()]),
            new("laws", [.. Laws()]),
            new("motion", [.. Motion()]),
            new("ratios", [.. Ratios()]),
            // A running machine's efforts are those of its cycle; at rest, friction would leave them open.
            mechanism.OperatingCycle == OperatingCycle.None
                ? new("statics", [.. Statics()])
                : new("cycle", [Call("Structure"), Call("Reactions"), Call("Cycle"), Call("Cycle") + ".PlotMoments()"]),
        }.Where(part => part.Code.Count > 0);

    /// <summary>A C# literal. All but plain letters and punctuation is escaped, so that a name can never be read as code.</summary>
    public static string Quote(string text) =>
        new StringBuilder("\"")
            .AppendJoin(
                "",
                text.Select(letter =>
                    char.IsLetterOrDigit(letter) || " ()',./-_>:°".Contains(letter) ? $"{letter}" : $"\\u{(int)letter:x4}"
                )
            )
            .Append('"')
            .ToString();

    private static string Call(string method, params IEnumerable<string> arguments) =>
        $"mechanism.{method}({string.Join(", ", arguments.Select(Quote))})";

    private IEnumerable<string> Model()
    {
        if (mechanism.Origin is not null || hasGears)
        {
            yield return Call(mechanism.Origin is not null ? "Diagram" : "SideView");
        }

        if (mechanism.Joints.Count > 0)
        {
            yield return mechanism.Actions.Count > 0 ? "mechanism.Graph(actions: true)" : Call("Graph");
        }

        if (mechanism.Turns.Any(turn => !turn.Angle.IsZero))
        {
            yield return Call("Figures");
        }
    }

    private IEnumerable<string> Mobility()
    {
        if (mechanism.Joints.Count == 0)
        {
            return [];
        }

        var hasLoops = mechanism.Joints.Count >= mechanism.Bodies.Count;
        var isOneJoint = !isDriven && !hasGears && mechanism.Joints.Count > 1 && mechanism.Bodies.Count <= 3;
        return
        [
            Call("Mobility"),
            .. hasLoops ? [Call("Hyperstatism")] : Array.Empty<string>(),
            .. isOneJoint ? [Call("Equivalent", $"{mechanism.Bodies[^1].Name}/{ground}")] : Array.Empty<string>(),
        ];
    }

    private IEnumerable<string> Laws()
    {
        if (!isDriven)
        {
            yield break;
        }

        foreach (var output in outputs)
        {
            yield return Call("Law", output);
            yield return Call("Law", output + "'");
        }

        if (hasValues && outputs.Length > 0)
        {
            yield return Call("Range");
            yield return Call("Plot", [.. outputs, outputs[0] + "'"]);
        }

        if (mechanism.Origin is not null)
        {
            yield return Call("Animate");
        }
    }

    /// <summary>Of the last body that has a point: by habit, the tool or the output.</summary>
    private IEnumerable<string> Motion() =>
        from body in mechanism.Bodies.Skip(1).Where(body => isDriven && body.Points.Count > 0).TakeLast(1)
        let motion = $"{body.Name}/{ground}"
        from question in new[] { $"Omega({motion})", $"V({body.Points[^1]},{motion})", $"Gamma({body.Points[^1]},{motion})" }
        select Call("Ask", question);

    /// <summary>Between the shafts that turn on the ground, the first taken as the input.</summary>
    private IEnumerable<string> Ratios()
    {
        var shafts = mechanism
            .Bodies.Skip(1)
            .Where(body =>
                hasGears
                && mechanism.Joints.Any(joint =>
                    joint.Transmission is null
                    && joint.Type != JointType.Fixed
                    && (joint.First.IsGround && joint.Second == body || joint.Second.IsGround && joint.First == body)
                )
            )
            .ToArray();
        return shafts.Skip(1).TakeLast(Most).Select(shaft => Call("Ratio", $"{shaft.Name}/{ground}", $"{shafts[0].Name}/{ground}"));
    }

    private IEnumerable<string> Statics()
    {
        string[] unknowns = [.. mechanism.Unknowns.Select(unknown => unknown.Name).Take(Most)];
        var isLoaded = mechanism.Actions.Count > 0 || mechanism.Gravity is not null;
        var reactions = mechanism
            .Joints.Where(joint => isLoaded && (joint.First.IsGround || joint.Second.IsGround))
            .Select(joint => $"F({ground}->{(joint.First.IsGround ? joint.Second : joint.First).Name})")
            .Distinct()
            .Take(unknowns.Length > 0 ? 1 : Most);
        var isPlotted = isDriven && unknowns.Length > 0 && mechanism.Constants.All(constant => constant.IsGiven);
        return
        [
            .. unknowns.Concat(reactions).Select(question => Call("Ask", question)),
            .. isPlotted ? [Call("Plot", unknowns)] : Array.Empty<string>(),
        ];
    }
}

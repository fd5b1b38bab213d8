using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Exercises;

/// <summary>The questions of statics that <c>ask</c> does not name, their usual mistakes, and the drill.</summary>
internal sealed class StaticsExercises : IExerciseTopic
{
    public IEnumerable<string> Keys => ["isolate", "centroid", "size", "friction-torque"];

    public IEnumerable<string> Drills => ["statics"];

    public Answer Solve(string key, Entry value, Mechanism mechanism)
    {
        List<Patch> Region(Entry entry) => RegionReader.Read(entry, mechanism);
        if (key == "friction-torque")
        {
            var fields = value.AsFields("over", "pressure", "friction");
            var spread = new Spread(
                Region(fields.Required("over"))
                    .ConvertAll(patch => (patch, fields.Required("pressure").Read(text => -RegionReader.Pressure(patch, text, null))))
            );
            return new Integrals(mechanism, spread, "O").FrictionTorque(fields.Required("friction").Read(mechanism.Scope.ReadScalar));
        }

        return key == "isolate" ? IsolationChoice.Ask(mechanism, value.AsText())
            : key == "size" ? Integrals.Of(mechanism, Region(value)).Size()
            : Integrals.Of(mechanism, Region(value)).Centroid();
    }

    public Verdict? Mark(Answer expected, string typed) => (expected.Details as IsolationChoice)?.Mark(typed);

    /// <summary>A load that was left out of the list, or put in the wrong way round.</summary>
    public IEnumerable<Slip> Slips(Answer expected)
    {
        if (expected.Details is not SoughtEffort sought || Loading.Of(expected.Mechanism) is not { HasFriction: false } loading)
        {
            return [];
        }

        var loads = loading.Efforts.Where(effort => effort.IsLoad && effort.Shares.Count == 0).Take(8).ToList();
        Func<Pose, AnswerValue> Scaled(Effort load, int factor) =>
            pose =>
                sought.ValueIn(
                    EffortSolver.At(loading.With(loading.Efforts.Select(effort => effort == load ? effort.Scaled(factor) : effort)), pose)
                );
        return loads.Count < 2
            ? []
            : loads.SelectMany(load =>
                (Slip[])
                    [
                        new("missing-term", new("isolation-forgot", load.Description), Scaled(load, 0)),
                        new("sign", new("isolation-reversed", load.Description), Scaled(load, -1)),
                    ]
            );
    }

    /// <summary>An arm of two or three links, each joint turning or sliding, under one or two loads.</summary>
    public string Drill(string name, Random random)
    {
        var (count, isPlanar) = (random.Next(2, 4), random.Next(3) > 0);
        var slider = random.Next(2) == 0 ? random.Next(2, count + 1) : 0;
        var (variables, bodies, bases, vectors, joints, actions, lengths) = (
            new List<string>(),
            new List<string> { "0: {points: [O]}" },
            new List<string>(),
            new List<string>(),
            new List<string>(),
            new List<string>(),
            new List<string>()
        );
        var (inputs, unknowns) = (new List<string>(), new List<string>());
        const string Points = "OABC";
        for (var i = 1; i <= count; i++)
        {
            var (start, end) = (Points[i - 1], Points[i]);
            var about =
                isPlanar ? "z"
                : i == 1 ? "y"
                : "z";
            var along = !isPlanar && i == 1 ? "y" : "x";
            var (input, unknown) = i == slider ? ("lambda", $"F{i}") : ($"theta{i}", $"C{i}");
            var axis =
                i != slider ? $"{about}{i - 1}"
                : !isPlanar && i == 2 ? "x1"
                : $"x{i - 1}";
            inputs.Add(input);
            unknowns.Add(unknown);
            variables.Add(
                i == slider ? $"lambda: {random.Next(25, 40)}0 mm" : $"{input}: {(i == 1 ? random.Next(25, 65) : -random.Next(25, 55))} deg"
            );
            lengths.AddRange(i == slider ? [] : [$"L{i}: {random.Next(30, 50)}0 mm"]);
            bodies.Add($"{i}: {{points: [{(i == slider ? "" : start + ", ")}{end}]}}");
            bases.Add(i == slider ? $"{{basis: {i}, from: {i - 1}}}" : $"{{basis: {i}, from: {i - 1}, about: {about}, by: {input}}}");
            vectors.Add($"{start}{end}: {(i == slider ? $"lambda*{axis}" : $"L{i}*{along}{i}")}");
            joints.Add($"{{between: [{i - 1}, {i}], type: {(i == slider ? "prismatic" : $"revolute, at: {start}")}, axis: {axis}}}");
            actions.Add($"{{body: {i}, from: {i - 1}, {(i == slider ? $"at: {end}, force" : "moment")}: {unknown}*{axis}}}");
        }

        var pushes = random.Next(2) == 0;
        actions.Add($"{{body: {count}, at: {Points[count]}, force: -P*y0}}");
        actions.AddRange(pushes ? [$"{{body: {count}, at: {Points[count]}, force: -Q*x0}}"] : []);
        var asked = unknowns[random.Next(isPlanar || pushes ? 0 : 1, count)];
        static string Joined(IEnumerable<string> items) => string.Join(", ", items);
        return $$"""
            figure: loads
            given: [bases, vectors, actions]
            mechanism:
              {{(isPlanar ? "plane: z" : "")}}
              constants: { {{Joined(lengths)}}, P: 200 N{{(pushes ? ", Q: 120 N" : "")}} }
              variables: { {{Joined(variables)}} }
              inputs: [{{Joined(inputs)}}]
              bodies: { {{Joined(bodies)}} }
              bases: [{{Joined(bases)}}]
              vectors: { {{Joined(vectors)}} }
              joints: [{{Joined(joints)}}]
              actions: [{{Joined(actions)}}]
              unknowns: [{{Joined(unknowns)}}]
            questions: [{isolate: {{asked}}}, {ask: {{asked}}}]
            """;
    }
}

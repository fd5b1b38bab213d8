using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>
/// The efficiency of a train. In each mesh the wheel that is driven, as seen from the carrier, gets a share η of its torque.
/// </summary>
internal sealed class TrainEfficiency(Mechanism mechanism, string input, string output)
{
    private static readonly string[] Columns = ["driver", "driven", "carrier", "power", "efficiency"];

    private readonly TrainBalance balance = new(mechanism, input, [output]);

    public Answer Solve()
    {
        mechanism.RequireValues(balance.Laws.Written.SelectMany(law => law.Ratio.Symbols));
        var perfect = balance.Solve((_, _) => 1).Share;
        var flows = balance
            .Efforts.Where(effort => effort.Mesh is not null)
            .Select(effort => FlowOf(effort, perfect(effort.Effort)))
            .ToList();
        Scalar ShareOf(MeshEffort effort, RelativeSpeed motion) =>
            flows.Find(flow => flow.Effort == effort && flow.Driven == motion && flow.Power > 0)?.Letter is { } letter
                ? Scalar.Of(letter)
                : 1;
        var (equations, lossy) = balance.Solve(ShareOf);

        var (subject, drive, load) = (new Name("eta"), balance.Input, balance.Loads[1]);
        var named = -lossy(load.Effort) * Turning(load.Speed);
        var exact = named.Substitute(letter => flows.Find(flow => letter.Equals(flow.Letter))?.Yield);
        var definition = -(load.Effort.ToExpr() * load.Speed.ToExpr()) / (drive.Effort.ToExpr() * drive.Speed.ToExpr());
        List<Step> steps =
        [
            new(new("gear-efficiency-flows"))
            {
                Table =
                [
                    [.. Columns.Select(name => new Phrase("gear-column-" + name))],
                    .. flows.Select(Row),
                ],
            },
            new(new Phrase("gear-efficiency-balance").Then(balance.Legend), equations),
            Step.Result(new("gear-efficiency-result"), Expr.Equal(subject, definition), Expr.Equal(subject, named)),
        ];
        if (mechanism.HasValues(exact) && mechanism.Pose.Value(exact) is var value)
        {
            steps.Add(
                new(
                    new Phrase("gear-in-numbers").Then(value <= 0 ? new("gear-self-locking") : null),
                    NumberLines.Line(value, null, subject)
                )
            );
        }

        List<Phrase> notes = [.. balance.Laws.Notes];
        var unrated = balance.Laws.Meshes.Where(mesh => mesh.Given.Efficiency is null).Select(mesh => mesh.Joint.Description).ToList();
        notes.AddRange(unrated.Count > 0 ? [new("gear-efficiency-unrated", unrated)] : []);
        return new(mechanism, new("gear-efficiency-title", drive.Speed.Body.Name, load.Speed.Body.Name), steps)
        {
            Subject = subject,
            Literal = exact.ToExpr(),
            Exact = exact,
            ValueAt = pose => pose.Value(exact),
            Notes = notes,
        };
    }

    private static object[] Row(Flow flow) =>
        [
            flow.Driver.Body.Name,
            flow.Driven.Body.Name,
            flow.Driver.Observer.Name,
            flow.Power,
            flow.Letter is null ? flow.Yield : Expr.Equal(flow.Letter, flow.Yield),
        ];

    /// <summary>A speed for a unit of the input's.</summary>
    private Scalar Turning(RelativeSpeed motion)
    {
        var ratio = balance.SpeedOf(motion) / balance.SpeedOf(balance.Input.Speed);
        return balance.Laws.Unknowns.Exists(ratio.Holds) ? throw new LiaisonException("gear-efficiency-open") : ratio;
    }

    private Flow FlowOf(MeshEffort effort, Scalar share)
    {
        var (mesh, from, to) = (effort.Mesh!, effort.Law.From, effort.Law.To);
        var given = -mechanism.Pose.Value(share * effort.LeverOn(from.Body) * Turning(from));
        var flow = given >= 0 ? new Flow(effort, from, to, given) : new(effort, to, from, -given);

        // A worm that its wheel drives has about 2 − 1/η: at one half or less, it holds its load.
        return mesh.Given.Efficiency is not { } rated
            ? flow
            : flow with
            {
                Letter = TrainBalance.Letter(
                    "eta",
                    TrainBalance.Between(effort.Law),
                    effort.Effort.Rank - PrintOrder.MeshEfforts + PrintOrder.MeshEfficiencies,
                    sign: 1
                ),
                Yield = mesh.Joint.Type == Transmissions.Worm && flow.Driven.Body == mesh.First.Body ? 2 - (1 / rated) : rated,
            };
    }

    /// <param name="Power">Through the mesh of a perfect train, seen from the carrier, for a unit of power at the input.</param>
    private sealed record Flow(MeshEffort Effort, RelativeSpeed Driver, RelativeSpeed Driven, double Power)
    {
        public Symbol? Letter { get; init; }

        public Scalar Yield { get; init; } = 1;
    }
}

using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>
/// The joint that stands for all those between two bodies. Its type comes from ranks in numbers, and its working from the letters.
/// </summary>
internal sealed class Equivalence
{
    private const int MostJointsInLetters = 12;
    private const int LongestLine = 400;
    private const int LongestName = 60;

    private readonly JointSystem system;
    private readonly Body first,
        second;
    private readonly List<Joint> joints;
    private readonly Subspace twists;

    /// <summary>Of <paramref name="second"/> seen from <paramref name="first"/>.</summary>
    public Equivalence(JointSystem system, Body second, Body first)
    {
        (this.system, this.first, this.second) =
            first != second ? (system, first, second) : throw new LiaisonException("equivalent-same-body", first.Name);
        joints = system.Network.Between(first, second);
        twists = system.Allowed(second, first);
    }

    private JointGeometry Geometry => system.Geometry;

    private Mechanism Mechanism => system.Mechanism;

    public Answer Solve(bool byWrenches = false, string? at = null, Basis? basis = null)
    {
        var canWrite = joints.Count <= MostJointsInLetters && system.Transmissions.Count == 0 && JointWork.IsShallow(joints);
        var (found, working) = (canWrite ? JointWork.Try(() => InLetters(byWrenches, at, basis)) : null) ?? InNumbers();
        var (pose, name) = (Geometry.Pose, JointWords.Torsor(first, second, false, Reduction.Whole));
        List<Step> steps = [Listing(), .. working];
        if (found.Location is { } location)
        {
            var reason = new Phrase("equivalent-elsewhere", Notations.Point(found.Point!));
            steps.Add(location is Expr line ? new(reason, line) : new(reason.Then((Phrase)location)));
        }

        steps.AddRange(
            found.Canonical(first, second) is { } form ? [Step.Result(new("equivalent-canonical"), Expr.Equal(name, form))] : []
        );
        steps.Add(
            Step.Result(
                twists.Dimension == 6 ? new("equivalent-free", second.Name, first.Name)
                : found.Type is null ? new("equivalent-non-standard", twists.Dimension, found.Freedoms.ToList())
                : new("equivalent-result", found.Designation, twists.Dimension)
            )
        );
        return new(Mechanism, new(byWrenches ? "equivalent-title-wrench" : "equivalent-title", $"{second.Name}/{first.Name}"), steps)
        {
            Literal = found.Literal,
            ValueAt = other => new WordValue((other == pose ? found.Shape : ShapeIn(new(other))).Name),
            Needs = [],
            Freedoms = twists.Dimension,
            Details = found,
            Notes = [.. Remarks(found), .. Geometry.Notes],
        };
    }

    private JointShape ShapeIn(JointSystem other) =>
        EquivalentJoint.ShapeOf(other.Geometry, other.Allowed(other.Mechanism.Bodies[second.Index], other.Mechanism.Bodies[first.Index]));

    private Step Listing() =>
        joints.Count > MostJointsInLetters
            ? new(new("equivalent-many", joints.Count, first.Name, second.Name))
            : new(
                new Phrase("equivalent-joints", first.Name, second.Name).Then(
                    joints.Count < system.Network.Joints.Count ? new("equivalent-aside") : null
                )
            )
            {
                Table =
                [
                    JointWords.Headings("joints-joint", "joints-bodies", "joints-type"),
                    .. joints.Select(joint => JointWords.Cells(Mechanism, joint)),
                ],
            };

    private Finding? InLetters(bool byWrenches, string? at, Basis? basis)
    {
        var unknowns = joints.SelectMany(joint => JointUnknown.Of(Geometry, joint, byWrenches)).ToList();
        var point = at ?? BestPoint(unknowns);

        // The axes of a ball follow whichever basis is chosen, so only the others and the lever arms have a say.
        var vectors = joints
            .SelectMany(joint =>
                (Vector?[])[joint.Axis, joint.Normal, joint.Blocked, Geometry.Points.Between(point, Geometry.PointOf(joint) ?? point)]
            )
            .OfType<Vector>()
            .ToList();
        var onto = basis
            ?? vectors
                .SelectMany(vector => vector.Bases)
                .Prepend(Mechanism.Ground.Basis)
                .Distinct()
                .MinBy(candidate => vectors.SelectMany(vector => vector.Components(candidate)).Sum(component => component.TermCount))!;
        var reduction = new Reduction(Geometry, joints, first, second, byWrenches, point, onto);
        var span = reduction.Run();
        var why = new Phrase(
            at is null && basis is null ? "equivalent-choice" : "equivalent-choice-yours",
            Notations.Point(point),
            Notations.Label(onto.Name)
        );
        var found = span.Dimension == twists.Dimension ? new EquivalentJoint(Geometry, joints, twists, span) : null;
        return
            found is null
            || found.Literal.Size > LongestName
            || reduction.Steps.SelectMany(step => step.Lines).Any(line => line.Size > LongestLine)
            ? null
            : new(found, [reduction.Steps[0] with { Reason = why.Then(reduction.Steps[0].Reason) }, .. reduction.Steps.Skip(1)]);
    }

    /// <summary>A point of the joint that is sought if there is one, and then where the fewest torsors gain a moment.</summary>
    private string BestPoint(List<JointUnknown> unknowns)
    {
        var shape = EquivalentJoint.ShapeOf(Geometry, twists);
        int Moments(string point) =>
            unknowns.Count(unknown =>
                unknown is { HasResultant: true, At: { } own }
                && (Geometry.Place(own) - Geometry.Place(point)).Cross(Geometry.Value(unknown.Direction).Unit).Length > Tolerance.Same
            );
        return new Landmarks(Geometry, joints).Points.MinBy(point => (!shape.HoldsAt(Geometry.Place(point)), Moments(point)))!;
    }

    private Finding InNumbers()
    {
        var found = new EquivalentJoint(Geometry, joints, twists, null);
        var reason = new Phrase(system.Transmissions.Count > 0 ? "equivalent-with-transmissions" : "equivalent-too-long").Then(
            new("equivalent-numbers", system.Unknowns.Count, system.Range.Dimension, twists.Dimension)
        );
        var point = found.IsNamed && found.Point is not null ? found.Point : Geometry.Origin;
        var shows = found.Type is null && twists.Dimension < 6 && Geometry.HasNumbers;
        return new(
            found,
            [new(reason, shows ? [Expr.Equal(JointWords.Torsor(first, second, false, Reduction.Whole), Numbers(point))] : (IFormula[])[])]
        );
    }

    /// <summary>The twist in SI, with a letter for each independent component.</summary>
    private Expr Numbers(string point)
    {
        var generators = ScrewSpaces.Of(twists.Screws().Select(twist => twist.SeenFrom(Geometry.Place(point)))).Echelon();
        Expr Term(int i, int slot, double share) =>
            Math.Abs(share) < Tolerance.Same
                ? 0
                : Expr.Approximately(share * (i >= 3 && slot < 3 ? Geometry.Size : 1)) * TorsorSpan.Letter(slot, false).ToExpr();
        var components = Enumerable
            .Range(0, 6)
            .Select(i => Expr.Add(generators.Select(generator => Term(i, generator.Pivot, generator.Vector[i]))));
        return JointWords.Columns(components, point, Mechanism.Ground.Basis);
    }

    private IEnumerable<Phrase> Remarks(EquivalentJoint found)
    {
        if (system.Neighbour is not null && ShapeIn(system.Neighbour) is var near)
        {
            if (near.Type != found.Type || near.Twists.Dimension != twists.Dimension)
            {
                yield return new("equivalent-special-pose", near.Type?.Title ?? new("joints-non-standard"), near.Twists.Dimension);
            }
            else if (!found.IsNamed)
            {
                yield return new("equivalent-instant", Notations.Point(found.Point!));
            }
        }
        else if (system.FailsSecondOrder())
        {
            yield return new("singular-shaky");
        }
    }

    private sealed record Finding(EquivalentJoint Joint, List<Step> Steps);
}

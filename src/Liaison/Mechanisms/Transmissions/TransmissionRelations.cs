using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>Turns the laws of meshes, screws and rolling contacts into relations between a file's variables.</summary>
internal sealed class TransmissionRelations(Mechanism mechanism)
{
    /// <summary>Spanned by the gradients of the equations that were taken in.</summary>
    private Subspace span = Subspace.Of(mechanism.Variables.Count, [], Tolerance.Solved);

    /// <summary>For each speed of the shafting, the angle or the slide in the file's variables; null where they do not give it.</summary>
    private Dictionary<Symbol, Scalar?> Travels =>
        field ??= mechanism.Gearing.Shafting.Speeds.ToDictionary(speed => speed.Letter, TravelOf);

    /// <summary>Those that the file's loops and relations do not state already.</summary>
    public List<VariableRelation> Missing()
    {
        var meshes = mechanism.Joints.Any(joint => joint.Transmission is not null) ? mechanism.Gearing.Meshes : [];
        var others = mechanism.Joints.Where(joint => joint.IsRolling || joint.Type == JointType.Helical).ToList();
        if (mechanism.Variables.Count == 0 || meshes.Count + others.Count == 0)
        {
            return [];
        }

        List<Scalar> stated =
        [
            .. mechanism.Relations.Select(relation => relation.Left - relation.Right),
            .. mechanism.AngularLoops.Select(loop => loop.AngleSum).OfType<Scalar>(),
            .. mechanism.PointLoops.SelectMany(loop => loop.Equations),
        ];
        stated.ForEach(equation => Adds(equation));
        var signed = meshes.Where(mesh => mesh.Doubt is null).ToList();
        var missing = (signed.Count > 0 ? OfMeshes(signed) : []).Where(tie => !IsRestated(tie) && Adds(tie.Left - tie.Right)).ToList();
        bool IsLoose() => mechanism.Variables.Count - span.Dimension > mechanism.Inputs.Count;
        bool IsNeeded(VariableRelation tie) =>
            IsLoose() && !Variables(tie.Left - tie.Right).All(mechanism.IsInput) && Adds(tie.Left - tie.Right);
        foreach (var joint in others.Where(_ => IsLoose()))
        {
            missing.AddRange((joint.IsRolling ? OfRolling(joint) : OfScrew(joint)).Where(IsNeeded));
        }

        if (others.Exists(joint => joint.Type == JointType.Helical && (IsLoose() || !mechanism.TellsSpinsAt(joint))))
        {
            missing.AddRange(OfHiddenScrews(signed).Where(tie => !IsRestated(tie) && IsNeeded(tie)));
        }

        // A mesh whose sign is open matters only if the variables still need it.
        return IsLoose() && meshes.FirstOrDefault(mesh => mesh.Doubt is not null) is { } open
            ? throw open.Joint.Place.Refuse(open.Doubt!)
            : new Phasing(mechanism).Of(missing).ConvertAll(tie => tie with { Origin = new("gear-tie", tie.Origin!) });
    }

    private IEnumerable<VariableRelation> OfMeshes(List<Mesh> meshes)
    {
        var gearing = mechanism.Gearing;
        var hidden = meshes.FindAll(mesh => IsHidden(gearing.LawOf(mesh)));
        foreach (var mesh in meshes.Except(hidden).Where(mesh => !Travel(gearing.LawOf(mesh)).IsConstant))
        {
            var sign = mechanism.Roughly(mesh.Second.Lever) < 0 ? -1 : 1;
            Scalar Side(Gearwheel wheel) => sign * wheel.Lever * Travel(gearing.SpeedOf(wheel, mesh.Carrier));
            yield return new(Side(mesh.Second), -Side(mesh.First), mesh.Joint.Place) { Origin = mesh.Joint.Description };
        }

        // A wheel that has no variable, as a planet seldom has, is eliminated between its meshes.
        foreach (var tie in Eliminated(hidden.ConvertAll(mesh => (mesh.Joint, gearing.LawOf(mesh)))))
        {
            yield return tie;
        }
    }

    /// <summary>A screw whose own turn or advance has no variable still ties what drives it to what it drives.</summary>
    private IEnumerable<VariableRelation> OfHiddenScrews(List<Mesh> meshes)
    {
        var (gearing, shafting) = (mechanism.Gearing, mechanism.Gearing.Shafting);
        var screws =
            from hinge in shafting.Closing
            let spin = shafting.Spin(hinge.Second, hinge.First)
            where hinge.Type == JointType.Helical && hinge.IsAlong(spin)
            let slip = shafting.Glide(hinge.Second, hinge.First) - (hinge.Joint.Pitch! / (2 * Scalar.Pi) * spin)
            select (hinge.Joint, Law: slip.Dot(hinge.Axis));
        var hidden = meshes.Select(mesh => (mesh.Joint, Law: gearing.LawOf(mesh))).Where(mesh => IsHidden(mesh.Law));
        return Eliminated([.. hidden, .. screws]);
    }

    /// <summary>What some laws of speeds say of the variables, once the speeds that have no variable are eliminated.</summary>
    private IEnumerable<VariableRelation> Eliminated(List<(Joint Joint, Scalar Law)> laws)
    {
        var system = new LinearSystem(laws.Select(law => Travel(law.Law)), [.. Travels.Keys]);
        var train = new Phrase("gear-the-train", laws.ConvertAll(law => law.Joint.Description));
        foreach (var condition in system.Conditions.Where(condition => !condition.IsConstant).Select(condition => condition.Numerator))
        {
            var whole = Scalar.Of(
                condition.Over(Factorisation.CommonMonomial(condition).Where(atom => atom is Symbol { IsVariable: false }))
            );
            var last = Variables(whole).OrderBy(letter => !mechanism.IsInput(letter)).ThenBy(letter => letter.Rank).Last();
            var left = whole - whole.Substitute(last, 0);
            var sign = mechanism.Roughly(left.Partial(last)) < 0 ? -1 : 1;
            yield return new(sign * left, sign * (left - whole), laws[0].Joint.Place) { Origin = train };
        }
    }

    private IEnumerable<VariableRelation> OfScrew(Joint joint)
    {
        var axis = Shafting.UnitAlong(joint.Axis!);
        return
            AngleOf(joint.Second, joint.First, axis) is { IsZero: false } angle
            && SlideOf(joint.Second, joint.First, axis) is { IsZero: false } slide
            ? [new(slide, joint.Pitch! * angle / (2 * Scalar.Pi), joint.Place) { Origin = joint.Description }]
            : [];
    }

    /// <summary>No slip is a law of rates. It ties positions too when its coefficients are constant, as for round wheels.</summary>
    private List<VariableRelation> OfRolling(Joint joint)
    {
        var (first, second) = (joint.First, joint.Second);
        if (
            !mechanism.TellsSpinsAt(joint)
            || mechanism.PointOf(first, joint) is not { } from
            || mechanism.PointOf(second, joint) is not { } to
        )
        {
            return [];
        }

        var slip =
            mechanism.Points.Between(from, to).Derivative(first.Basis)
            + second.Basis.Spin(first.Basis).Cross(mechanism.Points.Between(to, joint.At!));
        var ties = new List<VariableRelation>();
        foreach (var rate in slip.Bases.Append(first.Basis).Distinct().SelectMany(slip.Components).Where(rate => !rate.IsZero))
        {
            var terms = rate
                .Symbols.Where(letter => letter.Order == 1)
                .Select(letter => (Slope: rate.Partial(letter), Variable: mechanism.ParameterOf(letter).Symbol))
                .OrderBy(term => mechanism.IsInput(term.Variable))
                .ToList();
            if (terms.Count > 1 && terms.TrueForAll(term => term.Slope.IsConstant))
            {
                var parts = terms.ConvertAll(term =>
                    (mechanism.Roughly(terms[0].Slope) < 0 ? -1 : 1) * term.Slope * Scalar.Of(term.Variable)
                );
                var origin = new Phrase("gear-no-slip-at", Notations.Point(joint.At!));
                ties.Add(new(parts[0], -Scalar.Sum(parts.Skip(1)), joint.Place) { Origin = origin });
            }
        }

        return ties;
    }

    private Scalar Travel(Scalar speed) => speed.Substitute(Travels.GetValueOrDefault);

    private bool IsHidden(Scalar law) => Travel(law).Symbols.Any(Travels.ContainsKey);

    private Scalar? TravelOf(Speed speed)
    {
        var shafting = mechanism.Gearing.Shafting;
        IEnumerable<Body> Members(Body part) => mechanism.Bodies.Where(body => shafting.PartOf(body) == part);
        return Members(speed.Body)
            .SelectMany(body =>
                Members(speed.Observer)
                    .Select(observer => speed.IsSlide ? SlideOf(body, observer, speed.Axis) : AngleOf(body, observer, speed.Axis))
            )
            .FirstOrDefault(travel => travel is not null);
    }

    private Scalar? AngleOf(Body body, Body observer, Vector axis)
    {
        var turns = observer
            .Basis.PathTo(body.Basis)
            .Where(turn => !turn.Angle.IsConstant)
            .Select(turn => (turn.Angle, Share: turn.From[turn.Axis!.Value].Dot(axis)))
            .ToList();
        return mechanism.TellsSpin(body) && mechanism.TellsSpin(observer) && turns.TrueForAll(turn => turn.Share.IsConstant)
            ? Varying(Scalar.Sum(turns.Select(turn => turn.Angle * turn.Share)))
            : null;
    }

    private Scalar? SlideOf(Body body, Body observer, Vector axis) =>
        (
            from start in observer.Points
            from end in body.Points
            where mechanism.Points.AreJoined(start, end)
            select Varying(mechanism.Points.Between(start, end).Dot(axis))
        ).MinBy(slide => slide.Atoms.Count());

    private static Scalar Varying(Scalar travel) =>
        travel.Denominator.Any(factor => !Scalar.Of(factor.Base).IsConstant)
            ? travel
            : travel.WithNumerator(travel.Numerator.Where(term => !Scalar.Of(term.Monomial).IsConstant));

    private static IEnumerable<Symbol> Variables(Scalar equation) => equation.Symbols.Where(letter => letter.IsVariable);

    /// <summary>True when a relation of the file ties the same variables. It may add an offset, but must give the same ratio.</summary>
    private bool IsRestated(VariableRelation tie)
    {
        var own = tie.Left - tie.Right;
        var variables = Variables(own).ToHashSet();
        if (mechanism.Relations.FirstOrDefault(relation => variables.SetEquals(Variables(relation.Left - relation.Right))) is not { } rival)
        {
            return false;
        }

        var (a, b) = (Gradient(own), Gradient(rival.Left - rival.Right));
        var scales = a.Zip(b).Where(pair => pair.First != 0).Select(pair => pair.Second / pair.First).ToList();
        var agrees =
            scales.TrueForAll(scale => Math.Abs((scale / scales[0]) - 1) < 0.01)
            || !mechanism.HasValues(own)
            || !mechanism.HasValues(rival.Left - rival.Right);

        // Between three variables or more, the two may be different laws that both hold.
        return agrees || (scales.Count > 2 ? false : throw rival.Place.Refuse("gear-relation-differs", rival, tie.Origin!, tie));
    }

    private double[] Gradient(Scalar equation) =>
        [.. mechanism.Variables.Select(variable => mechanism.Roughly(equation.Partial(variable.Symbol)))];

    /// <summary>Takes an equation in, and tells whether it says something new.</summary>
    private bool Adds(Scalar equation)
    {
        var wider = span.Widened(Gradient(equation));
        span = wider ?? span;
        return wider is not null;
    }
}

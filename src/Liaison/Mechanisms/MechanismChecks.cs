using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>Checks that the parts of a file agree: its bodies are rigid, and they move as their joints allow.</summary>
internal static class MechanismChecks
{
    /// <summary>Assembles a mechanism that has just been read, and refuses it if it is not sound.</summary>
    public static void AssembleAndCheck(Mechanism mechanism)
    {
        CheckConstants(mechanism);
        CheckConnected(mechanism);
        Assemble(mechanism);
        mechanism.Flaws = [.. mechanism.Flaws, .. FlawedRegions(mechanism)];
        var poses = TrialPoses(mechanism).ToList();
        CheckRigid(mechanism, poses);
        CheckJoints(mechanism, poses);
    }

    private static void Assemble(Mechanism mechanism)
    {
        try
        {
            mechanism.Assemble(new(mechanism), mayMoveInputs: false);
        }
        catch (LiaisonException) when (mechanism.AngularLoops.Count == 0)
        {
            // A vector in the wrong basis is the likelier cause, and the more useful message.
            foreach (var (body, leg) in LegsWithinBodies(mechanism).Where(pair => !pair.Leg.Vector.IsFixedIn(pair.Body.Basis)))
            {
                throw NotRigid(body, leg);
            }

            throw;
        }
    }

    private static void CheckRigid(Mechanism mechanism, List<Pose> poses)
    {
        foreach (var (body, leg) in LegsWithinBodies(mechanism).Concat(PairsWithinBodies(mechanism)))
        {
            Vector3 RateInBody(Pose pose) => pose.Rate(leg.Vector) - pose.Spin(body.Basis).Cross(pose.Value(leg.Vector));
            if (!poses.TrueForAll(pose => IsStill(RateInBody(pose), mechanism.Motion.Size)))
            {
                throw NotRigid(body, leg);
            }
        }
    }

    private static void CheckJoints(Mechanism mechanism, List<Pose> poses)
    {
        foreach (var joint in mechanism.Joints)
        {
            CheckDirections(joint, mechanism);
            if (
                joint.IsStandard
                && poses.Count > 0
                && joint.Efforts() is var efforts
                && poses.Exists(pose => !Allows(joint, efforts, pose))
            )
            {
                var fault = new Phrase("joint-forbids", joint.Description, joint.Second.Name, joint.First.Name);
                throw joint.Place.Refuse(fault.Then(BasisHint(joint.First)).Then(BasisHint(joint.Second)));
            }
        }
    }

    public static void CheckConstants(Mechanism mechanism)
    {
        double ValueOf(Algebra.Symbol letter) =>
            letter.IsVariable || mechanism.Unknowns.Contains(letter) ? 1 : mechanism.ParameterOf(letter).Value;
        foreach (var body in mechanism.Bodies.Where(body => body.Mass?.Evaluate(ValueOf) < 0 || body.Inertia?.Evaluate(ValueOf) < 0))
        {
            throw body.Place.Refuse("negative-mass", body.Name);
        }

        Transmissions.CheckValues(mechanism, ValueOf);
    }

    /// <summary>After a change of values: refuses those that spoil a region, and forgets the flaw of one that they mend.</summary>
    public static void CheckRegionsAgain(Mechanism changed)
    {
        var found = FlawedRegions(changed);
        changed.Flaws =
            found is [var first, ..] && !changed.Flaws.Any(flaw => flaw.IsOfBounds)
                ? throw first.Refusal
                : [.. changed.Flaws.Where(flaw => !flaw.IsOfBounds), .. found];
    }

    /// <summary>The bounds of a spread load may hold variables, so this needs the mechanism assembled.</summary>
    private static List<Flaw> FlawedRegions(Mechanism mechanism)
    {
        var flaws = new List<Flaw>();
        foreach (var action in mechanism.Actions.Where(action => action.Spread is not null))
        {
            try
            {
                RegionReader.Check(action.Spread!.Parts.Select(part => part.Patch), mechanism, mayBeEmpty: true);
            }
            catch (FlawException refusal)
            {
                flaws.Add(new(refusal.Cause, action.Place, Role.Load, []) { IsOfBounds = true });
            }
        }

        return flaws;
    }

    private static void CheckConnected(Mechanism mechanism)
    {
        var reached = new Graph([.. mechanism.Joints.Select(joint => (joint.First.Name, joint.Second.Name))]).Tree(mechanism.Ground.Name);
        foreach (var body in mechanism.Bodies.Where(body => mechanism.Joints.Count > 0 && !reached.ContainsKey(body.Name)))
        {
            throw body.Place.Refuse("body-not-joined", body.Name, mechanism.Ground.Name);
        }
    }

    private static void CheckDirections(Joint joint, Mechanism mechanism)
    {
        var pose = mechanism.Pose;
        foreach (var (key, direction) in ((string, Vector?)[])[("axis", joint.Axis), ("normal", joint.Normal), ("blocked", joint.Blocked)])
        {
            if (direction is not null && !(pose.Value(direction).Length > Tolerance.Rounding))
            {
                throw joint.Place.Refuse("zero-direction", key, joint.Description);
            }
        }

        if (
            joint.Type == JointType.CylinderPlane
            && Math.Abs(pose.Value(joint.Axis!).Unit.Dot(pose.Value(joint.Normal!).Unit)) > Tolerance.Same
        )
        {
            throw joint.Place.Refuse("line-not-in-plane", joint.Description);
        }
    }

    /// <summary>The start and a pose near it, with the inputs at unrelated rates, so that no fault hides in a special position.</summary>
    private static IEnumerable<Pose> TrialPoses(Mechanism mechanism)
    {
        var (motion, inputs) = (mechanism.Motion, mechanism.Inputs);
        double[] rates = [.. inputs.Select((input, i) => motion.ScaleOf(input) * (1 + (0.37 * i)) / (1 + (0.11 * i * i)))];
        foreach (var shift in inputs.Count == 0 ? [] : (double[])[0, 0.043, -0.031])
        {
            if (
                motion.TryAt([.. inputs.Select((input, i) => motion.StartOf(input) + (shift * rates[i]))]) is
                { IsDeadPoint: false } position
            )
            {
                yield return new(mechanism, position, rates, null);
            }
        }
    }

    private static IEnumerable<(Body Body, Leg Leg)> LegsWithinBodies(Mechanism mechanism) =>
        from leg in mechanism.Points.Legs
        from body in mechanism.Bodies
        where body.Points.Contains(leg.From) && body.Points.Contains(leg.To)
        select (body, leg);

    private static IEnumerable<(Body Body, Leg Leg)> PairsWithinBodies(Mechanism mechanism) =>
        from body in mechanism.Inputs.Count == 0 ? [] : mechanism.Bodies
        from point in body.Points.Skip(1)
        where mechanism.Points.AreJoined(body.Points[0], point)
        select (body, new Leg(body.Points[0], point, mechanism.Points.Between(body.Points[0], point)));

    private static LiaisonException NotRigid(Body body, Leg leg) =>
        (leg.Place ?? body.Place).Refuse(new Phrase("not-rigid", leg.Name, leg.Vector, body.Name).Then(BasisHint(body)));

    private static Phrase BasisHint(Body body) => body.HasOwnBasis ? Phrase.Empty : new("no-own-basis", body.Name);

    private static bool IsStill(Vector3 rate, double scale) => rate.Length <= Tolerance.Same * scale;

    private static bool Allows(Joint joint, List<Screw> efforts, Pose pose)
    {
        var size = pose.Mechanism.Motion.Size;
        var spin = pose.Spin(joint.Second.Basis) - pose.Spin(joint.First.Basis);
        var at = joint.At ?? joint.Second.Points.Concat(joint.First.Points).FirstOrDefault();
        var slipIsKnown = !(joint.IsRolling || joint.Type == JointType.Helical) || pose.Mechanism.TellsSpinsAt(joint);
        var velocity =
            at is not null && slipIsKnown && pose.CanPlace(at) && pose.CanPlace(joint.First) && pose.CanPlace(joint.Second)
                ? pose.Velocity(at, joint.Second) - pose.Velocity(at, joint.First)
                : (Vector3?)null;
        return efforts.TrueForAll(effort =>
        {
            var (force, moment) = (pose.Value(effort.Resultant), pose.Value(effort.Moment));
            return (velocity is null && force.Length > 0)
                || Math.Abs(force.Dot(velocity ?? default) + moment.Dot(spin))
                    <= Tolerance.Same * ((force.Length * size) + moment.Length) * (1 + spin.Length);
        });
    }
}

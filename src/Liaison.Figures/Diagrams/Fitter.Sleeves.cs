using Liaison.Figures.Symbols;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

// The joints that have an axis: a ring when seen along it, else a sleeve round a shaft.
internal sealed partial class Fitter
{
    private bool Slides => joint.Type != JointType.Revolute;

    /// <summary>Where many axes meet, the sleeves stand off and leave the centre clear.</summary>
    private bool IsGimbal =>
        joint.Centre is { } centre && scene.Joints.Count(other => other.Centre?.IsNear(centre) == true && !scene.IsEndOn(other.Axis)) > 2;

    private IEnumerable<Fitting> Rings() =>
        from centre in Anchors
        from role in Roles
        let rank = scene
            .Joints.TakeWhile(other => !ReferenceEquals(other, joint))
            .Count(other => scene.IsEndOn(other.Axis) && other.Centre is { } at && (at - centre).Without(joint.Axis).Length < 0.5)
        let ring = new Ring(role.Outer, joint.Type, centre, scene.Sides(role.Outer, joint.Axis)[0], rank)
        let prior = role.Outer == 0 || IsBlock(role.Inner) ? 0
        : role.Outer == joint.Second ? 1
        : 2
        select new Fitting(centre, prior, ring, new Hub(role.Inner, ring));

    private IEnumerable<Fitting> Sleeves(int outer, int inner)
    {
        // A ram's rod would have to be absurdly long to reach every pose that the geometry allows.
        var poses = joint.Ram is null ? AllPoses : scene.Shown;
        var slides = Scene.Path(Anchors[0], inner, outer, poses).Select(at => (at - Anchors[0]).Dot(joint.Axis)).ToList();
        var (least, most) = (slides.Min(), slides.Max());
        var across = scene.Sides(inner, joint.Axis).Cheapest(side => -Math.Abs(side.Dot(scene.View.Across(joint.Axis))));
        var role = (inner == 0 ? Dislike.GroundInside : 0) + (outer == joint.First ? 0 : Dislike.Reversed);
        // Of a block and its lever, each of which has one pin, it is the lever that turns on the ground.
        role += Slides && joint.Ram is null && outer != 0 && IsBlock(inner) && IsHinged(outer) ? Dislike.LeverAsBlock : 0;
        var asBlock =
            joint.Ram is not null ? 0
            : HasRoller(outer) ? Dislike.BlockOverRoller
            : IsBlock(outer) ? Dislike.Block
            : 0;
        var stem = outer != 0 && IsGimbal ? 74 : 13;
        return from station in joint.Ram is { } ram ? Barrel(ram, outer, least, most) : Stations(outer, inner, least, most)
               let isBlock = Slides && scene.HasPin(outer, station.Centre)
               from side in (IsCross(inner) && Yoke(outer, inner) is { } yoke ? [yoke] : Stems(outer, station.Centre)).Take(isBlock ? 1 : 5)
               from fork in Forks(inner, station.Centre).Where(fork => side.Dot(fork) < 0.7)
               let sleeve = new Sleeve(outer, joint.Type, station.Centre, joint.Axis, side, isBlock) { Stem = stem }
               let twin = sleeve with
               {
                   Centre = 2 * Anchors[0] - sleeve.Centre,
               }
               select new Fitting(
                   station.Centre,
                   station.Prior + role + Hidden(outer, side) + ForkCost(inner, fork) + (isBlock ? asBlock : 0),
                   [.. Halves(sleeve, fork), .. IsCross(inner) ? Halves(twin, fork) : []]
               );

        Shape[] Halves(Sleeve sleeve, Vector3 fork) =>
            [
                sleeve,
                Shaft.Through(inner, sleeve, scene.IsFlat, least, most) with
                {
                    IsLeftHanded = joint.IsLeftHanded,
                    Fork = fork,
                    Side = across,
                },
            ];
    }

    /// <summary>A sleeve's stem points at the rest of its body, or along one of that body's axes.</summary>
    private List<Vector3> Stems(int body, Vector3 centre) =>
        Leads(body, centre)
            .Take(scene.IsFlat ? 0 : 1)
            .Select(lead => lead.Without(joint.Axis))
            .Where(lead => lead.Length > 0.99)
            .Concat(scene.Sides(body, joint.Axis))
            .Apart(0.01);

    /// <summary>The way from a cross to the shaft of one of its two forks: they lie on opposite sides.</summary>
    private Vector3? Yoke(int fork, int cross)
    {
        var forks = scene.Joints.Where(arm => arm.Joins(cross)).Select(arm => arm.Other(cross)).ToList();
        var shafts = forks.ConvertAll(body =>
            scene.Joints.FirstOrDefault(other => other.Joins(body) && !other.Joins(cross))?.Axis ?? default
        );
        var ahead = shafts[0].Dot(scene.View.Right) < 0 ? -shafts[0] : shafts[0];
        var way =
            fork == forks[0] ? -ahead
            : shafts[1].Dot(ahead) < 0 ? -shafts[1]
            : shafts[1];
        return way != default && Math.Abs(way.Dot(joint.Axis)) < 0.01 ? way : null;
    }

    /// <summary>No fork, or one toward whatever lies abreast of a pivot.</summary>
    private IEnumerable<Vector3> Forks(int body, Vector3 centre) =>
        Leads(body, centre).Where(lead => !Slides && Math.Abs(lead.Dot(joint.Axis)) < 0.01).Prepend(default);

    private double ForkCost(int body, Vector3 fork)
    {
        double EdgeOn(Shift[] shifts) => 1 - Math.Abs(shifts[body].Turn(fork.Cross(joint.Axis)).Dot(scene.View.TowardReader));
        return fork == default
            ? 0
            : (joint.Joins(0) ? Dislike.ForkRoundGround : Dislike.Fork) + 60 * scene.Shown.Average(shifts => Math.Pow(EdgeOn(shifts), 3));
    }

    /// <summary>Where a sleeve may stand: at a point, or along the axis, clear of wherever that point slides.</summary>
    private IEnumerable<(Vector3 Centre, double Prior)> Stations(int outer, int inner, double least, double most)
    {
        var (step, isPlaced) = (scene.IsFlat ? 46 : 56, joint.Centre is not null);
        double[] gaps =
            !IsGimbal ? [1, 1.7]
            : joint.Joins(0) ? [2.9, 3.5]
            : IsCross(inner) ? [1.65]
            : [1.4, 2.2];
        foreach (var anchor in Anchors)
        {
            var (inOuter, inInner) = (Has(outer, anchor), Has(inner, anchor));
            var foreign = inInner && !inOuter ? Dislike.SleeveOnAnotherBodysPoint : 0;
            if (isPlaced && !IsCross(inner))
                yield return (anchor, foreign + (IsGimbal ? Dislike.SleeveAtGimbalCentre : 0));
            else if (!isPlaced && foreign == 0)
                yield return (anchor, inOuter && outer != 0 ? 15 : 35);

            // A slide that shared its line with a screw would look like a bearing of that screw: set it beside.
            if (!isPlaced && scene.Joints.Any(other => other.Centre?.IsNear(anchor) == true && other.Axis.IsAlong(joint.Axis)))
            {
                foreach (var side in scene.Sides(outer, joint.Axis))
                    yield return (anchor + step * side, inInner ? -15 : -40);
            }

            var (low, high) = inOuter && !inInner ? (0, 0) : (least, most);
            var moved =
                isPlaced ? Dislike.SleeveMoved + 2 * foreign
                : inInner ? 0
                : 20;
            foreach (var gap in gaps.Select(steps => steps * step))
            {
                var prior = moved + 0.2 * gap;
                yield return (anchor + (high + gap) * joint.Axis, prior);
                yield return (anchor + (low - gap) * joint.Axis, prior);
            }
        }
    }

    /// <summary>At the joint's point, or else far enough from the barrel's hinge for the rod to go in.</summary>
    private (Vector3 Centre, double Prior)[] Barrel((int Barrel, Vector3 Foot, Vector3 Head) ram, int outer, double least, double most)
    {
        var reach = (ram.Head - ram.Foot).Dot(joint.Axis);
        var shortest = Math.Min(Math.Abs(reach + least), Math.Abs(reach + most));
        var distance = Math.Min(Math.Max(0.42 * shortest, most - least + 46), shortest - 28);
        var isGiven = joint.Centre is { } given && most == least && !given.IsNear(ram.Foot, 34) && !given.IsNear(ram.Head, 34);
        return outer != ram.Barrel
            ? []
            : [(isGiven ? joint.Centre!.Value : ram.Foot + Math.Sign(reach) * (distance > 34 ? distance : 0) * joint.Axis, 0)];
    }

    /// <summary>A body that is no more than a slider round a pin.</summary>
    private bool IsBlock(int body) =>
        body != 0
        && scene.Joints.Where(other => other.Joins(body)).ToList() is var own
        && own.Exists(other => other.Type.Name is "prismatic" or "helical" or "cylindrical")
        && own.Select(other => other.Centre).OfType<Vector3>().Concat(IsHinged(body) ? scene.Bodies[body].Points : []).Apart().Count == 1;

    /// <summary>The cross of a Cardan joint, which is drawn with a bearing on each of its four arms.</summary>
    private bool IsCross(int body) =>
        IsGimbal
        && body != 0
        && scene.Sites(body, joint).Count == 1
        && scene.Joints.Where(other => other.Joins(body)).ToList() is [_, _] own
        && own.TrueForAll(other => other.Type == JointType.Revolute && !other.Joins(0))
        && own.TrueForAll(arm => scene.Joints.Any(other => other.Joins(arm.Other(body)) && other.Joins(0)));

    private bool IsHinged(int body) => scene.Joints.Any(other => other.Type == JointType.Revolute && other.Joins(body) && other.Joins(0));

    /// <summary>A follower's pin carries a roller, which a block would hide.</summary>
    private bool HasRoller(int body) =>
        scene
            .Joints.Where(pin => pin.Type == JointType.Revolute && pin.Joins(body))
            .Any(pin =>
                pin.Other(body) is > 0 and var roller
                && scene.Sites(roller, pin).Count <= 2
                && scene.Joints.Any(contact => contact.Normal != default && contact.Joins(roller))
            );
}

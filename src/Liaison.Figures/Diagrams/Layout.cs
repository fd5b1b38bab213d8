using Liaison.Figures.Drawings;
using Liaison.Figures.Symbols;

namespace Liaison.Figures.Diagrams;

/// <summary>A fitting for each joint and a skeleton for each body, chosen together for short bars and little clutter.</summary>
internal sealed record Layout(IReadOnlyList<Fitting> Fittings, IReadOnlyList<Skeleton> Skeletons)
{
    public IEnumerable<Shape> Shapes => Fittings.SelectMany(fitting => fitting.Shapes).Concat(Skeletons);

    /// <summary>Improves one joint at a time until none gains, from a few starting orders.</summary>
    public static Layout Of(Scene scene)
    {
        var options = scene
            .Joints.Select(joint => Fitting.All(scene, joint).Select((fitting, rank) => new Option(fitting, rank, scene)).ToList())
            .ToList();
        var joints = Enumerable.Range(0, options.Count).ToList();
        var starts = joints.Spread(Draft.Count(joints.Count > 12 || scene.IsFlat ? 2 : 4, 2)).DefaultIfEmpty();
        var built = new Dictionary<string, (Skeleton, Footprint)>();
        return starts
            .Select(first => new Search(scene, options, built).Run([.. joints.Skip(first), .. joints.Take(first)]))
            .Cheapest(found => found.Cost)
            .Layout;
    }

    public void Draw(Stage stage)
    {
        foreach (var (index, shape) in Shapes.Index().OrderBy(entry => entry.Item.Body))
        {
            stage.Canvas.Part = $"shape {index}";
            shape.Draw(stage);
        }
        (stage.Canvas.Part, stage.Canvas.Depth) = ("", 0);
    }

    private sealed class Option(Fitting fitting, int rank, Scene scene)
    {
        public int Rank => rank;

        public Fitting Fitting => fitting;

        public Footprint Footprint => field ??= new(scene, fitting);
    }

    /// <param name="built">The skeletons met so far, by body and by the options of its joints.</param>
    private sealed class Search(Scene scene, List<List<Option>> options, Dictionary<string, (Skeleton, Footprint)> built)
    {
        private readonly Option?[] chosen = new Option?[options.Count];
        private readonly (Skeleton Skeleton, Footprint Footprint)?[] bodies = new (Skeleton, Footprint)?[scene.Bodies.Count];

        public (Layout Layout, double Cost) Run(List<int> order)
        {
            for (var (round, changed) = (0, true); changed && round < 5; round++)
                changed = order.FindAll(Improve).Count > 0;
            var skeletons = Enumerable.Range(0, bodies.Length).Select(Build).ToList();
            var cost =
                chosen.Sum(option => option!.Fitting.Prior)
                + skeletons.Sum(body => body.Skeleton.Cost)
                + Clashes([.. chosen.Select(option => option!.Footprint), .. skeletons.Select(body => body.Footprint)], []);
            return (new([.. chosen.Select(option => option!.Fitting)], [.. skeletons.Select(body => body.Skeleton)]), cost);
        }

        private static double Clashes(List<Footprint> mine, List<Footprint> rest) =>
            mine.Index().Sum(entry => mine.Skip(entry.Index + 1).Concat(rest).Sum(entry.Item.Clash));

        private bool Improve(int index)
        {
            var (joint, before) = (scene.Joints[index], chosen[index]);
            (chosen[index], bodies[joint.First], bodies[joint.Second]) = (null, null, null);
            List<Footprint> rest =
            [
                .. chosen.OfType<Option>().Select(option => option.Footprint),
                .. bodies.Select(body => body?.Footprint).OfType<Footprint>(),
            ];
            var (best, least) = (options[index][0], double.MaxValue);
            foreach (var option in options[index])
            {
                var cost = option.Fitting.Prior;
                if (cost >= least || (cost += Clashes([option.Footprint], rest)) >= least)
                    continue;
                chosen[index] = option;
                var (first, second) = (Build(joint.First), Build(joint.Second));
                cost +=
                    first.Skeleton.Cost + second.Skeleton.Cost + Clashes([first.Footprint, second.Footprint], [option.Footprint, .. rest]);
                if (cost < least - 1e-6)
                    (best, least) = (option, cost);
            }
            chosen[index] = best;
            (bodies[joint.First], bodies[joint.Second]) = (Build(joint.First), Build(joint.Second));
            return best != before;
        }

        private (Skeleton Skeleton, Footprint Footprint) Build(int body)
        {
            var own = scene.Joints.Zip(chosen, (joint, option) => (joint, option)).Where(entry => entry.joint.Joins(body)).ToList();
            var key = string.Join(' ', own.Select(entry => entry.option?.Rank).Prepend(body));
            if (!built.TryGetValue(key, out var found))
            {
                var skeleton = Skeleton.Of(
                    scene,
                    body,
                    [.. own.Where(entry => entry.option is not null).Select(entry => (entry.joint, entry.option!.Fitting))]
                );
                built[key] = found = (skeleton, new(scene, [skeleton]));
            }
            return found;
        }
    }
}

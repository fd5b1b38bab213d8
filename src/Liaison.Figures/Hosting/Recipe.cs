using System.Globalization;
using Liaison.Algebra;
using Liaison.Linkages;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Figures;

/// <summary>The call that made a figure, as plain data: a page can then draw it again with other values, and no compiler.</summary>
internal sealed record Recipe(Mechanism Mechanism, string Kind, IReadOnlyList<string> Arguments)
{
    private static readonly Dictionary<string, (Reliance On, Func<Mechanism, string[], Figure> Draw)> Kinds = new()
    {
        ["graph"] = (Reliance.None, (model, words) => model.Graph(actions: words is [_])),
        ["diagram"] = (Reliance.Pose, (model, words) => model.Diagram(Enum.Parse<Viewpoint>(words[0]), words[1..])),
        ["diagram-3d"] = (Reliance.Pose, (model, words) => model.Diagram3D(words)),
        ["groups"] = (Reliance.Pose, (model, words) => model.GroupDiagram(words)),
        ["side-view"] = (Reliance.Geometry, (model, _) => model.SideView()),
        ["face-view"] = (Reliance.Geometry, (model, words) =>
            model.FaceView(int.Parse(words[0], CultureInfo.InvariantCulture), [.. words[1..].Chunk(2).Select(pair => (pair[0], pair[1]))])
        ),
        ["animation"] = (Reliance.Geometry, (model, words) => model.Animate(Enum.Parse<Viewpoint>(words[0]), words[1..])),
        ["centrodes"] = (Reliance.Geometry, (model, words) => model.Centrodes(words[0])),
        ["axodes"] = (Reliance.Geometry, (model, words) => model.Axodes(words[0])),
        ["plot"] = (Reliance.Geometry, (model, words) => model.Plot(words)),
        ["family"] = (Reliance.Geometry, (model, words) => model.PlotFamily(words[0], words[1], words[2..])),
        ["loads"] = (Reliance.Pose, (model, _) => model.LoadDiagram()),
        ["free-body"] = (Reliance.Pose, (model, words) => model.Isolate(words).Diagram()),
        ["cones"] = (Reliance.Pose | Reliance.Loads, (model, words) => model.Cones(words.FirstOrDefault())),
        ["reactions"] = (Reliance.Pose | Reliance.Loads, (model, _) => model.ReactionDiagram()),
        ["effort"] = (Reliance.Loads, (model, words) => model.PlotEffort(words)),
        ["running"] = (Reliance.Loads, (model, _) => model.Cycle().Animate()),
        ["cycle"] = (Reliance.Loads, (model, words) => model.Cycle().Plot(words)),
        ["cycle-motion"] = (Reliance.Geometry, (model, words) => model.Cycle().PlotMotion(words.FirstOrDefault())),
        ["cycle-load"] = (Reliance.Loads, (model, words) => model.Cycle().PlotLoad(words.FirstOrDefault())),
        ["cycle-moments"] = (Reliance.Loads, (model, _) => model.Cycle().PlotMoments()),
        ["cycle-friction"] = (Reliance.Loads, (model, _) => model.Cycle().PlotFriction()),
        ["cycle-bearing"] = (Reliance.Loads, (model, words) => model.Cycle().PlotBearing(words[0], words[1])),
        ["cycle-energy"] = (Reliance.Loads, (model, _) => model.Cycle().PlotEnergy()),
        ["cycle-speed"] = (Reliance.Loads, (model, words) => model.Cycle().PlotSpeed(words.FirstOrDefault())),
    };

    /// <summary>Which values change a figure.</summary>
    [Flags]
    private enum Reliance
    {
        None = 0,
        Geometry = 1,
        Pose = 2 | Geometry,
        Loads = 4 | Geometry,
    }

    /// <summary>Letters that it depends on besides those of its kind: what a plotted result needs.</summary>
    public IReadOnlyList<Symbol> Needs { get; init; } = [];

    /// <summary>A constant to which the figure gives values of its own.</summary>
    public Symbol? Varied { get; init; }

    /// <summary>The constants and the inputs that the figure depends on, and that have a value.</summary>
    public IEnumerable<Parameter> Letters
    {
        get
        {
            var (on, used) = (Kinds[Kind].On, Geometry().Concat(Needs).ToHashSet());
            var constants = Mechanism
                .Constants.Where(constant => constant.IsGiven && on != Reliance.None)
                .Where(constant => on.HasFlag(Reliance.Loads) || used.Contains(constant.Symbol));
            return constants.Concat(on.HasFlag(Reliance.Pose) ? Mechanism.Inputs : []).Where(letter => !letter.Symbol.Equals(Varied));
        }
    }

    public Figure Draw() => Kinds[Kind].Draw(Mechanism, [.. Arguments]);

    private IEnumerable<Symbol> Geometry() =>
        [
            .. Mechanism.Points.Legs.SelectMany(leg => leg.Vector.Symbols),
            .. Mechanism.Turns.SelectMany(turn => turn.Angle.Symbols),
            .. Mechanism.Motion.Constraints.Letters,
            .. Mechanism
                .Joints.Select(joint => joint.Transmission)
                .OfType<Transmission>()
                .SelectMany(given => given.FirstSize.Symbols.Concat(given.SecondSize.Symbols)),
        ];
}

internal static class Recipes
{
    /// <summary>The figure, with the call that makes it. An argument that was left out is null.</summary>
    public static T MadeFrom<T>(this T figure, Mechanism mechanism, string kind, params IEnumerable<string?> arguments)
        where T : Figure => figure.MadeFrom(new(mechanism, kind, [.. arguments.OfType<string>()]));

    public static T Draw<T>(this Cycle cycle, string kind, IEnumerable<string?> arguments, Func<Machine, T> draw)
        where T : Figure => cycle.Use(machine => draw(machine).MadeFrom(machine.Mechanism, kind, arguments));

    public static T MadeFrom<T>(this T figure, Recipe recipe)
        where T : Figure => (T)figure.WithRecipes([recipe]);
}

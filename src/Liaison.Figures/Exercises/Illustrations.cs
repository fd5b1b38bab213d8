using Liaison.Exercises;
using Liaison.Figures.Gears;
using Liaison.Mechanisms;

namespace Liaison.Figures;

/// <summary>A figure that an exercise file may name. </summary>
internal interface ISketcher
{
    string Name { get; }

    /// <param name="argument">What follows the name in the file; often empty.</param>
    Figure Draw(Mechanism mechanism, string argument);
}

/// <summary>Draws the figures that exercises ask for.</summary>
internal static class Illustrations
{
    private static readonly ISketcher[] Sketchers =
    [
        new IsolationSketcher(),
        new LoadsSketcher(),
        new ShapeSketcher(),
        new TeethSketcher(),
        new TrainSketcher(),
    ];

    private static readonly Dictionary<string, Func<Mechanism, string, Figure>> Known = new(
        Sketchers.Select(sketcher => KeyValuePair.Create<string, Func<Mechanism, string, Figure>>(sketcher.Name, sketcher.Draw))
    )
    {
        ["diagram"] = (mechanism, shown) => mechanism.Diagram(Words(shown)),
        ["animation"] = (mechanism, shown) => mechanism.Animate(Words(shown)),
        ["graph"] = (mechanism, shown) => mechanism.Graph(actions: shown == "actions"),
        ["bases"] = (mechanism, _) => mechanism.Figures(),
    };

    public static IEnumerable<string> Names => Known.Keys;

    public static Figure Draw(this Illustration wanted) =>
        Known.TryGetValue(wanted.Name, out var draw)
            ? wanted.Place.Locate(() => draw(wanted.Mechanism, wanted.Argument))
            : throw wanted.Place.Refuse("exercise-unknown-figure", wanted.Name, Suggestion.For(wanted.Name, Names));

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}

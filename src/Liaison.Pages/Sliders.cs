using System.Text.Json.Nodes;
using Liaison.Algebra;
using Liaison.Figures;
using Liaison.Figures.Plots;
using Liaison.Mechanisms;

namespace Liaison.Pages;

/// <summary>The values of a figure that a reader may drag, and how far.</summary>
internal static class Sliders
{
    private const double FewestSteps = 80;

    /// <summary>Null when the figure has nothing to drag, or cannot be drawn again from files of its own.</summary>
    /// <param name="folder">That of the notebooks.</param>
    public static JsonObject? Of(Figure figure, string folder)
    {
        var recipes = figure.Recipes;
        if (recipes is not [{ Mechanism.Source.Document: { } file }, ..] || recipes.Any(recipe => recipe.Mechanism.Source.Document != file))
        {
            return null;
        }

        // Panels that are there to compare two values of a letter keep them.
        var first = recipes[0].Mechanism;
        var letters = recipes
            .SelectMany(recipe => recipe.Letters)
            .DistinctBy(letter => letter.Name)
            .Where(letter => recipes.All(recipe => recipe.Mechanism.Pose[letter.Symbol] == first.Pose[letter.Symbol]))
            .ToList();
        return letters.Count == 0
            ? null
            : new()
            {
                ["recipes"] = new JsonArray([.. recipes.Select(recipe => Origins.Of(recipe, folder))]),
                ["letters"] = new JsonArray([.. letters.Select(letter => Slider(first, letter))]),
            };
    }

    private static JsonObject Slider(Mechanism mechanism, Parameter letter)
    {
        var value = double.Parse(
            Wording.Digits(mechanism.Pose[letter.Symbol] / letter.Unit.Factor, 9),
            System.Globalization.CultureInfo.InvariantCulture
        );
        var (least, most) = Span(mechanism, letter, value);
        var step = CountsTeeth(mechanism, letter) ? 1 : Math.Pow(10, Math.Floor(Math.Log10((most - least) / FewestSteps)));
        return new()
        {
            ["name"] = letter.Name,
            ["label"] = ChartText.Plain(Spelling.Of(letter.Name).Unicode),
            ["tex"] = letter.ToExpr().ToLatex(),
            ["unit"] = letter.Unit.Symbol,
            ["value"] = value,
            ["step"] = step,
            ["below"] = Math.Floor((value - least) / step),
            ["above"] = Math.Ceiling((most - value) / step),
        };
    }

    /// <summary>Wide enough to meet the values at which it no longer assembles. In the letter's own unit.</summary>
    private static (double Least, double Most) Span(Mechanism mechanism, Parameter letter, double value)
    {
        if (letter.IsAngle)
        {
            var swing = (letter.Symbol.IsVariable ? Math.PI : Math.PI / 4) / letter.Unit.Factor;
            return (value - swing, value + swing);
        }

        if (value != 0 && !letter.Symbol.IsVariable)
        {
            return value > 0 ? (value / 5, 2 * value) : (2 * value, value / 5);
        }

        var alike = mechanism.Constants.Where(other => other.IsGiven && other.Unit.Dimension == letter.Unit.Dimension);
        var size = alike.Select(other => Math.Abs(other.Value) / letter.Unit.Factor / 2).Append(Math.Abs(value)).Max();
        return size > 0 ? (value - size, value + size) : (0, 1);
    }

    private static bool CountsTeeth(Mechanism mechanism, Parameter letter) =>
        mechanism.Joints.Any(joint =>
            joint.Transmission is { } given
            && mechanism.CountsTeeth(given)
            && (given.FirstSize.Holds(letter.Symbol) || given.SecondSize.Holds(letter.Symbol))
        );
}

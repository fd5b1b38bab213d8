namespace Liaison.Figures;

/// <summary>A drawing, still or animated.</summary>
public class Figure
{
    internal Figure(string svg, string description) => (Svg, Description) = (svg, description);

    /// <summary>A whole SVG document with no script, legible on light and dark.</summary>
    public string Svg { get; }

    /// <summary>What the drawing shows, for a reader who cannot see it.</summary>
    public string Description { get; }

    /// <summary>What a <see cref="Canvas"/> drew, frame by frame, with the labels placed. Empty for other figures.</summary>
    internal IReadOnlyList<IReadOnlyList<Mark>> Frames { get; init; } = [];

    /// <summary>Pixels per unit of the world.</summary>
    internal double Scale { get; init; } = 1;

    /// <summary>How to draw it again with other values: a recipe for each of its panels, or none.</summary>
    internal IReadOnlyList<Recipe> Recipes { get; private set; } = [];

    /// <summary>This figure and others in a row, as one figure.</summary>
    public Figure Beside(params Figure[] others)
    {
        Figure[] panels = [this, .. others];
        var row = Panels.Row(panels);
        return panels.All(panel => panel.Recipes.Count > 0) ? row.WithRecipes([.. panels.SelectMany(panel => panel.Recipes)]) : row;
    }

    public override string ToString() => Description;

    internal Figure WithRecipes(IReadOnlyList<Recipe> recipes)
    {
        var copy = (Figure)MemberwiseClone();
        copy.Recipes = recipes;
        return copy;
    }
}

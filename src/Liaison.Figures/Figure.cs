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

    /// <summary>This figure and others in a row, as one figure.</summary>
    public Figure Beside(params Figure[] others) => Panels.Row([this, .. others]);

    public override string ToString() => Description;
}

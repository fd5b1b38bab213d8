namespace Liaison.Figures;

/// <summary>A drawing, still or animated.</summary>
public class Figure
{
    internal Figure(string svg, string description) => (Svg, Description) = (svg, description);

    /// <summary>A whole SVG document with no script, legible on light and dark.</summary>
    public string Svg { get; }

    /// <summary>What the drawing shows, for a reader who cannot see it.</summary>
    public string Description { get; }

    public override string ToString() => Description;
}

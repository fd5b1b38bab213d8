namespace Liaison.Figures;

/// <summary>Where a mechanism is seen from.</summary>
public enum Viewpoint
{
    /// <summary>A plane view if one shows everything, else perspective.</summary>
    Automatic,
    AlongX,
    AlongY,
    AlongZ,
    Perspective,
}

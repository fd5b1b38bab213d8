namespace Liaison.Geometry;

/// <summary>A torsor, which is written at a point.</summary>
internal interface IAtPoint
{
    /// <summary>Null when its moment is the same everywhere.</summary>
    string? Point { get; }
}

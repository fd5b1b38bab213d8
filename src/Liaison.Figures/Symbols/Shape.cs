using Liaison.Geometry;

namespace Liaison.Figures.Symbols;

/// <summary>
/// Where a body's bars may join one of its shapes. They should leave along <paramref name="Exit"/> or square to it; without an exit they
/// leave any way they like, from behind the shape. <paramref name="Along"/> is a further direction that suits an elbow.
/// </summary>
internal readonly record struct Port(Vector3 At, Vector3 Exit = default, Vector3 Along = default)
{
    /// <summary>The end of a shaft, which a crank may leave in any direction square to it.</summary>
    public bool IsRound { get; init; }

    public bool IsFree => Exit == default;
}

/// <summary>A disc of the page that a shape needs for itself.</summary>
internal readonly record struct Blob(Vector3 Centre, double Radius);

/// <summary>One body's half of a joint's symbol. All lengths are in pixels, in the pose that the diagram was laid out in.</summary>
internal abstract record Shape(int Body)
{
    /// <summary>One port; or the two ends of a shaft, either of which will do.</summary>
    public virtual Port[] Ports => [];

    public virtual Blob[] Blobs => [];

    /// <summary>Its long straight lines, which other bodies should not run along.</summary>
    public virtual (Vector3 From, Vector3 To)[] Strokes => [];

    /// <summary>Whether a point of its body lies on it, and so needs no bar.</summary>
    public virtual bool Carries(Vector3 point) => false;

    public abstract void Draw(Stage stage);
}

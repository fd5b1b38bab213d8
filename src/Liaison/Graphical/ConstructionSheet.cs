using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Graphical;

internal enum StrokeKind
{
    /// <summary>A thin line between two points.</summary>
    Guide,

    /// <summary>A length that is carried from one place to another.</summary>
    Carried,

    /// <summary>A velocity, from its first point to its second.</summary>
    Arrow,

    /// <summary>An instant centre, at its one point.</summary>
    Centre,

    /// <summary>A centre that is off the sheet, or at infinity: the way toward it.</summary>
    Away,

    /// <summary>A right angle at the first point, between the ways to the two others.</summary>
    Square,

    /// <summary>A compass arc about the first point, from the second to the third.</summary>
    Arc,
}

/// <summary>What the pencil does, in metres from the mechanism's origin.</summary>
internal sealed record PencilStroke(StrokeKind Kind, params Vector3[] Points)
{
    public string? Label { get; init; }

    public Body? Body { get; init; }
}

/// <summary>A construction: each step with what it adds to the drawing.</summary>
internal sealed class ConstructionSheet(Mechanism mechanism, Phrase title)
{
    private readonly HashSet<object> done = [];

    public Mechanism Mechanism => mechanism;

    public Phrase Title => title;

    public List<(Step Step, PencilStroke[] Strokes)> Moves { get; } = [];

    /// <summary>The scale of the velocities: a speed v is drawn with the length v times this.</summary>
    public double Seconds { get; init; }

    /// <summary>True the first time that something is met, so that nothing is drawn twice.</summary>
    public bool IsNew(object thing) => done.Add(thing);

    public void Add(Step step, params IEnumerable<PencilStroke> strokes) => Moves.Add((step, [.. strokes]));
}

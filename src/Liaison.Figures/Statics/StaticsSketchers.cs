using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Figures;

/// <summary><c>figure: loads</c>.</summary>
internal sealed class LoadsSketcher : ISketcher
{
    public string Name => "loads";

    public Figure Draw(Mechanism mechanism, string argument) => mechanism.LoadDiagram();
}

/// <summary><c>figure: isolate 2+3</c>.</summary>
internal sealed class IsolationSketcher : ISketcher
{
    public string Name => "isolate";

    public Figure Draw(Mechanism mechanism, string argument) => mechanism.Isolate(argument).Diagram();
}

/// <summary><c>figure: "shape {r: 0..R, theta: 0..pi}"</c>, without the centroid, which may be what is asked.</summary>
internal sealed class ShapeSketcher : ISketcher
{
    public string Name => "shape";

    public Figure Draw(Mechanism mechanism, string argument)
    {
        var region = YamlReader.Read($"over: {argument}", Wording.Of("typed-text")).Peek("over")
            ?? throw new LiaisonException("region-no-range");
        return RegionDrawing.Of(mechanism, RegionReader.Read(region, mechanism.Scope, mechanism.Ground.Basis), withCentroid: false);
    }
}

using System.Reflection;
using System.Runtime.Loader;
using Liaison.Figures;

namespace Liaison.Notebooks;

/// <summary>Plotly.NET needs a newer FSharp.Core than the kernel has loaded, so it lives in a load context of its own.</summary>
internal sealed class PlotlyHost() : AssemblyLoadContext("Plotly")
{
    private static readonly Assembly[] Shared = [typeof(Chart).Assembly, typeof(LiaisonException).Assembly];
    private static readonly PlotlyHost Context = new();

    private static readonly Lazy<Func<Chart, string>> Converter = new(() =>
        Context
            .LoadFromAssemblyName(new("Liaison.Charts"))
            .GetType("Liaison.Charts.PlotlyFigure", throwOnError: true)!
            .GetMethod("Json")!
            .CreateDelegate<Func<Chart, string>>()
    );

    public static string Json(Chart chart) => Converter.Value(chart);

    /// <summary>The copy of plotly.js that Plotly.NET carries, which lets a page draw charts offline.</summary>
    public static string Script()
    {
        var library = Context.LoadFromAssemblyName(new("Plotly.NET"));
        var name = library.GetManifestResourceNames().Single(name => name.EndsWith(".min.js", StringComparison.Ordinal));
        using var reader = new StreamReader(library.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    protected override Assembly? Load(AssemblyName name)
    {
        var path = Path.Combine(Path.GetDirectoryName(typeof(PlotlyHost).Assembly.Location)!, name.Name + ".dll");
        return Shared.FirstOrDefault(assembly => assembly.GetName().Name == name.Name)
            ?? (File.Exists(path) ? LoadFromAssemblyPath(path) : null);
    }
}

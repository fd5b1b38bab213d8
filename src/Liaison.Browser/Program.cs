using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Loader;
using System.Runtime.Versioning;
using Liaison.Pages;

[assembly: SupportedOSPlatform("browser")]

namespace Liaison.Browser;

/// <summary>What the book's worker calls. The runtime lives on without a main loop.</summary>
internal static partial class Program
{
    private static readonly Requests Requests = new(Report);

    [JSExport]
    internal static string Answer(string request) => Requests.Answer(request);

    /// <summary>Adds an assembly of a part that the page has fetched since the start.</summary>
    [JSExport]
    internal static void Load(byte[] assembly) => AssemblyLoadContext.Default.LoadFromStream(new MemoryStream(assembly));

    private static void Main() { }

    [JSImport("report", "worker")]
    private static partial void Report(string title, double share);
}

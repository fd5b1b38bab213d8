using System.IO.Compression;
using System.Text.Json.Nodes;
using Liaison.Cli.Course;

namespace Liaison.Cli.Book;

/// <summary>
/// Packs .NET's files into classic scripts, the only kind of file that a page opened from disk may load. A reader who only answers
/// questions downloads the first. The compiler and the charts each need the second too.
/// </summary>
internal static class RuntimeParts
{
    private const string Compiler = "Microsoft.CodeAnalysis";
    private const string Charts = "Liaison.Charts";
    private static readonly string[] Engine =
    [
        "dotnet.js",
        "dotnet.native.js",
        "dotnet.runtime.js",
        "dotnet.native.wasm",
        "icudt_EFIGS.dat",
    ];

    /// <summary>Referred to, but only by code that a page never reaches: it decodes no file, and has no network.</summary>
    private static readonly string[] Unused = ["System.Text.Encoding.CodePages", "System.Net.Http", "Microsoft.VisualBasic.Core"];

    public static IEnumerable<(string Name, string Script)> Of(string framework)
    {
        var packed = new HashSet<string>();
        (string, string) Part(string name, string[] files, string[] roots, params string[] later)
        {
            bool Belongs(string assembly) =>
                !Unused.Contains(assembly) && !later.Any(prefix => assembly.StartsWith(prefix, StringComparison.Ordinal));
            var assemblies = Library.Closure(framework, roots, Belongs).Where(packed.Add).Select(assembly => assembly + ".dll");
            return (name, Script(name, [.. files.Concat(assemblies).Select(file => new FileInfo(Path.Combine(framework, file)))]));
        }

        return
        [
            Part("solver", Engine, ["Liaison.Browser"], Compiler, Charts, "System.Private.Xml"),
            Part("shared", [], ["System.Private.Xml.Linq", "System.Linq.Expressions"]),
            Part("compiler", [], [Compiler + ".CSharp", .. Pages.CellCompiler.Libraries], Charts),
            Part("charts", [], [Charts, "Microsoft.CSharp"]),
        ];
    }

    private static string Script(string name, FileInfo[] files)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.SmallestSize))
        {
            Array.ForEach(files, file => gzip.Write(File.ReadAllBytes(file.FullName)));
        }

        var index = new JsonArray([.. files.Select(file => new JsonArray(file.Name, file.Length))]);
        return $"liaisonParts.{name} = {{ files: {index.ToJsonString()}, data: '{Convert.ToBase64String(packed.ToArray())}' }};\n";
    }
}

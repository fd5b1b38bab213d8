using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Liaison.Pages;

/// <summary>A cell as Roslyn compiled it, after the ones whose names it can use.</summary>
/// <param name="Run">Takes the array in which each cell of a chain keeps its variables. Null when there are errors.</param>
internal sealed record Submission(CSharpCompilation Compilation, Func<object?[], Task<object?>>? Run, IReadOnlyList<Diagnostic> Errors);

/// <summary>Compiles cells as the kernel does, as a chain of scripts, but against the assemblies in memory: a page has no files of them.</summary>
internal sealed class CellCompiler
{
    public const int LongestCell = 50_000;
    public static readonly CSharpParseOptions Script = new(LanguageVersion.Latest, DocumentationMode.None, SourceCodeKind.Script);

    // The browser's project keeps these from the trimmer.
    public static readonly string[] Libraries =
    [
        "System.Private.CoreLib",
        "System.Runtime",
        "System.Runtime.Numerics",
        "System.Console",
        "System.Linq",
        "System.Collections",
        "System.Collections.Immutable",
        "Fractions",
        "Liaison",
        "Liaison.Figures",
        "Liaison.Pages",
    ];

    private static readonly string[] KernelUsings =
    [
        "System",
        "System.Collections",
        "System.Collections.Generic",
        "System.Linq",
        "System.Text",
        "System.Threading.Tasks",
    ];

    private readonly MetadataReference[] references = Array.ConvertAll(Libraries, name => Reference(Assembly.Load(name)));
    private readonly Dictionary<(Submission?, string), Submission> known = [];

    public Submission Compile(Submission? previous, string code) =>
        known.TryGetValue((previous, code), out var found) ? found : known[(previous, code)] = Emit(previous, code);

    private static unsafe PortableExecutableReference Reference(Assembly assembly) =>
        assembly.TryGetRawMetadata(out var blob, out var length)
            ? AssemblyMetadata.Create(ModuleMetadata.CreateFromMetadata((nint)blob, length)).GetReference()
            : throw new NotSupportedException(assembly.FullName);

    private Submission Emit(Submission? previous, string code)
    {
        var name = $"Cell{known.Count}";
        var compilation = CSharpCompilation.CreateScriptCompilation(
            name,
            CSharpSyntaxTree.ParseText(code, Script),
            references,
            new(
                OutputKind.DynamicallyLinkedLibrary,
                scriptClassName: name,
                usings: previous is null ? KernelUsings : null,
                concurrentBuild: false
            ),
            previous?.Compilation,
            typeof(object)
        );
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        if (!result.Success)
        {
            // A script that has only usings or comments emits nothing, with no error.
            Diagnostic[] errors = [.. result.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error)];
            return new(compilation, errors.Length > 0 ? null : _ => Task.FromResult<object?>(null), errors);
        }

        image.Position = 0;
        var factory = AssemblyLoadContext.Default.LoadFromStream(image).GetType(name)!.GetMethod("<Factory>")!;
        return new(compilation, factory.CreateDelegate<Func<object?[], Task<object?>>>(), []);
    }
}

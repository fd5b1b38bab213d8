using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Liaison.Pages;

/// <summary>The compiler's errors with their places, and the usual ones in a beginner's words.</summary>
internal static class CompileErrors
{
    private const int MostErrors = 3;

    /// <summary>One slip of the pen sets off many errors. These name the slip itself.</summary>
    private static readonly string[] Slips = ["CS1056", "CS1009", "CS1010", "CS1039", "CS1011", "CS1012", "CS8997"];

    public static JsonArray Of(Submission submission, IReadOnlyList<string> above)
    {
        var tree = submission.Compilation.SyntaxTrees[0];
        var errors = submission.Errors.OrderBy(error => error.Location.SourceSpan.Start).ToList();
        var grammar = errors.Where(tree.GetDiagnostics().Contains).OrderBy(error => !Slips.Contains(error.Id)).Take(1).ToList();
        var model = submission.Compilation.GetSemanticModel(tree);
        JsonObject Shown(Diagnostic error)
        {
            var (span, said) = (error.Location.SourceSpan, error.GetMessage(CultureInfo.InvariantCulture));
            var plain =
                error.Location.SourceTree == tree
                    ? InPlainWords(error, tree.GetRoot().FindNode(span, getInnermostNodeForTie: true), model, above)
                    : null;
            return new()
            {
                ["start"] = span.Start,
                ["end"] = span.End,
                ["place"] = Say("cell.line", error.Location.GetLineSpan().StartLinePosition.Line + 1),
                ["message"] = plain?.ToString() ?? said,
                ["detail"] = plain is null ? error.Id : $"{error.Id}: {said}",
            };
        }

        return [.. (grammar.Count > 0 ? grammar : errors).Take(MostErrors).Select(Shown)];
    }

    private static Phrase? InPlainWords(Diagnostic error, SyntaxNode node, SemanticModel model, IReadOnlyList<string> above)
    {
        var word = node.SyntaxTree.GetText().ToString(error.Location.SourceSpan);
        var call = node.FirstAncestorOrSelf<InvocationExpressionSyntax>();
        return error.Id switch
        {
            "CS0103" or "CS0246" => new("cell.unknown-name", word, Near(word, Known(model, node, above))),
            "CS0117" or "CS1061" when node.Parent is MemberAccessExpressionSyntax access => UnknownMember(word, access, model),
            "CS1002" => new("cell.semicolon"),
            "CS1003" or "CS1026" when Expected(error) is "," or ")" => new("cell.bracket-or-comma"),
            "CS1010" or "CS1039" or "CS8997" => new("cell.open-quote"),
            "CS1009" => new("cell.backslash"),
            "CS1011" or "CS1012" => new("cell.single-quotes"),
            "CS1056" => new("cell.odd-sign"),
            "CS0119"
            or "CS0428"
            or "CS1503"
            or "CS8917" when node is MemberAccessExpressionSyntax or SimpleNameSyntax && model.GetMemberGroup(node).Length > 0 => new(
                "cell.not-called"
            ),
            "CS1501" or "CS7036" when call is not null => new("cell.argument-count", NameOf(call)),
            "CS1503" when call is not null => new("cell.argument-kind", NameOf(call)),
            "CS0019" when node.IsKind(SyntaxKind.ExclusiveOrExpression) => new("cell.power"),

            "CS1955" => new("cell.not-a-method", word),
            "CS0201" => new("cell.idle-line"),
            "CS0102" or "CS0128" => new("cell.declared-twice", word),
            "CS0006" or "CS1024" or "CS7099" or "CS8099" or "CS9297" or "CS9314" => new("cell.directive"),
            _ => null,
        };
    }

    private static string Expected(Diagnostic error) =>
        error.Id == "CS1026" ? ")" : error.GetMessage(CultureInfo.InvariantCulture).Split('\'').ElementAtOrDefault(1) ?? "";

    private static string NameOf(InvocationExpressionSyntax call) => call.Expression.GetLastToken().Text;

    private static Phrase Near(string word, IEnumerable<string> names) =>
        Suggestion.Nearest(word, names) is { } nearest && nearest != word ? new("did-you-mean", nearest) : Phrase.Empty;

    /// <summary>With the variables of the cells above, which are compiled only when they are spelt rightly.</summary>
    private static IEnumerable<string> Known(SemanticModel model, SyntaxNode node, IReadOnlyList<string> above) =>
        model.LookupSymbols(node.SpanStart).Select(symbol => symbol.Name).Concat(above.SelectMany(Prelude.Declared));

    private static Phrase UnknownMember(string word, MemberAccessExpressionSyntax access, SemanticModel model)
    {
        var owner = model.GetTypeInfo(access.Expression).Type;
        var members = owner is null ? [] : model.LookupSymbols(access.SpanStart, owner, includeReducedExtensionMethods: true);
        return new(
            "cell.unknown-member",
            owner?.Name ?? access.Expression.ToString(),
            word,
            Near(word, members.Select(member => member.Name))
        );
    }
}

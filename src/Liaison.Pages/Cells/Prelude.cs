using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Liaison.Pages;

/// <summary>What must run before a cell: of the cells above, what declares or changes the names that it uses, and nothing that only shows.</summary>
internal sealed class Prelude
{
    private readonly Dictionary<string, CompilationUnitSyntax> parsed = [];

    public static IEnumerable<string> Declared(string code) =>
        SyntaxFactory.ParseCompilationUnit(code, options: CellCompiler.Script).Members.SelectMany(Variables);

    /// <summary>The parts that are kept, each with the index of its cell.</summary>
    public List<(int Cell, string Code)> Of(IReadOnlyList<string> above, string code)
    {
        var own = Parse(code);
        var needed = Used(own).Except(own.Members.SelectMany(Variables)).ToHashSet();
        var kept = new List<(int Cell, string Code)>();
        foreach (var (index, cell) in above.Select(Parse).Index().Reverse())
        {
            var members = cell.Members.Reverse().Where(member => Takes(member, needed)).Reverse().ToList();
            IEnumerable<SyntaxNode> parts = [.. cell.Usings, .. members];
            kept.Insert(0, (index, string.Join('\n', parts)));
        }

        return kept.FindAll(part => part.Code.Length > 0);
    }

    /// <summary>Whether a part is needed; if it is, what it uses is needed in its place.</summary>
    private static bool Takes(MemberDeclarationSyntax member, HashSet<string> needed)
    {
        var variables = Variables(member).ToList();
        var isNeeded = member switch
        {
            _ when variables.Count > 0 => variables.Exists(needed.Contains),
            GlobalStatementSyntax statement => !OnlyShows(statement) && (Sets(statement) || Used(statement).Any(needed.Contains)),
            MethodDeclarationSyntax method => needed.Contains(method.Identifier.Text),
            BaseTypeDeclarationSyntax type => needed.Contains(type.Identifier.Text),
            _ => false,
        };
        if (isNeeded)
        {
            needed.UnionWith(Used(member));
            needed.ExceptWith(variables);
        }

        return isNeeded;
    }

    private static bool OnlyShows(GlobalStatementSyntax statement) =>
        statement.Statement is ExpressionStatementSyntax line
        && ((line.SemicolonToken.IsMissing && !Sets(statement)) || line.GetFirstToken().Text is nameof(Notebook.Show) or nameof(Console));

    /// <summary>As <c>Wording.Language = …</c> does, which changes every later cell.</summary>
    private static bool Sets(GlobalStatementSyntax statement) =>
        statement.Statement is ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax { Left: MemberAccessExpressionSyntax } };

    private static IEnumerable<string> Variables(MemberDeclarationSyntax member) =>
        member switch
        {
            FieldDeclarationSyntax field => field.Declaration.Variables.Select(variable => variable.Identifier.Text),
            GlobalStatementSyntax { Statement: ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax assignment } } =>
                assignment.Left.DescendantNodes().OfType<SingleVariableDesignationSyntax>().Select(variable => variable.Identifier.Text),
            _ => [],
        };

    private static IEnumerable<string> Used(SyntaxNode node) =>
        node.DescendantNodes().OfType<SimpleNameSyntax>().Select(name => name.Identifier.Text);

    private CompilationUnitSyntax Parse(string code) =>
        parsed.TryGetValue(code, out var root)
            ? root
            : parsed[code] = SyntaxFactory.ParseCompilationUnit(code, options: CellCompiler.Script);
}

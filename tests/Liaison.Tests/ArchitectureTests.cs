using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Liaison.Exercises;

namespace Liaison.Tests;

public partial class ArchitectureTests
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs", "architecture.md"));

    private static readonly string[] Layers = [.. FolderRow().Matches(Page).Select(row => row.Groups[1].Value)];

    [Fact]
    public void The_architecture_page_lists_every_folder_of_the_solver() =>
        Assert.Equal(
            Directory.GetDirectories(Repository.PathOf("src", "Liaison")).Select(Path.GetFileName).Except(["bin", "obj"]).Order(),
            Layers.Order()
        );

    [Fact]
    public void The_types_that_the_architecture_page_follows_a_question_through_exist()
    {
        var named = TypeName().Matches(Page[..Page.IndexOf("## Projects", StringComparison.Ordinal)]).Select(name => name.Value).ToList();
        Assert.Contains(nameof(Verdict), named);
        Assert.Empty(named.Except(typeof(Answer).Assembly.GetTypes().Select(type => type.Name)));
    }

    [Fact]
    public void A_folder_of_the_solver_uses_only_those_before_it()
    {
        var faults =
            from layer in Layers.Index()
            from file in Sources("src", "Liaison", layer.Item)
            from used in Namespace()
                .Matches(Comment().Replace(File.ReadAllText(file), ""))
                .Select(match => match.Groups[1].Value + match.Groups[2].Value)
            where Array.IndexOf(Layers, used) > layer.Index
            select $"{Path.GetFileName(file)} uses {used}";
        Assert.Empty(faults);
    }

    [Fact]
    public void The_solver_knows_nothing_of_notebooks_consoles_or_charts() =>
        Assert.Equal(
            ["Fractions", "MathNet.Numerics", "YamlDotNet"],
            typeof(Answer)
                .Assembly.GetReferencedAssemblies()
                .Select(assembly => assembly.Name!)
                .Where(name => name == "System.Console" || !File.Exists(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll")))
                .Order()
        );

    [Fact]
    public void A_tolerance_of_the_solver_has_a_name()
    {
        var bare =
            from file in Sources("src", "Liaison")
            from line in File.ReadLines(file).Select(line => Comment().Replace(line, ""))
            where SmallNumber().IsMatch(line) && !line.Contains("const ", StringComparison.Ordinal)
            select $"{Path.GetFileName(file)}: {line.Trim()}";
        Assert.Empty(bare);
    }

    [Fact]
    public void Both_languages_have_the_same_sentences_with_the_same_blanks()
    {
        static IEnumerable<string> Shapes(Language language) =>
            Wording
                .Table(language)
                .Select(entry =>
                    $"{entry.Key} {string.Concat(Blank().Matches(entry.Value).Select(blank => blank.Value).Distinct().Order())}"
                );
        Assert.Empty(Shapes(Language.English).Except(Shapes(Language.French)));
        Assert.Empty(Shapes(Language.French).Except(Shapes(Language.English)));
    }

    [Fact]
    public void Every_key_that_the_source_names_has_a_sentence()
    {
        var named = Sources("src").SelectMany(file => NamedKey().Matches(File.ReadAllText(file))).Select(match => match.Groups[1].Value);
        Assert.Empty(named.Distinct().Except(Wording.Table(Language.English).Keys));
    }

    private static IEnumerable<string> Sources(params string[] folder) =>
        Directory
            .EnumerateFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Contains("obj"));

    [GeneratedRegex(@"\bLiaison\.(\w+)|(?<![\w.])(Kinematics|Statics|Linkages)\.[A-Z]")]
    private static partial Regex Namespace();

    [GeneratedRegex(@"\de-\d")]
    private static partial Regex SmallNumber();

    [GeneratedRegex(@"^\| `(\w+)` \|", RegexOptions.Multiline)]
    private static partial Regex FolderRow();

    [GeneratedRegex(@"(?<=`|--> |& )[A-Z][a-z]{2}[A-Za-z]+\b")]
    private static partial Regex TypeName();

    [GeneratedRegex("//.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\{\d\}")]
    private static partial Regex Blank();

    [GeneratedRegex(
        @"(?:Phrase|LiaisonException|Refuse|Say|Wording\.Of|Step\(new|Result\(new|new\(new)\(""([a-z][a-z0-9.-]*[a-z0-9])""[,)]"
    )]
    private static partial Regex NamedKey();
}

using System.Text.Json.Nodes;
using Liaison.Cli;
using Liaison.Cli.Study;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Cli;

public class OwnMechanismTests
{
    private static readonly JsonNode Schema = JsonNode.Parse(File.ReadAllText(Repository.PathOf("data", "mechanism.schema.json")))!;

    [Theory]
    [InlineData("en")]
    [InlineData("fr")]
    public void A_new_file_is_a_working_mechanism(string language)
    {
        using var scratch = new Scratch();
        Assert.Equal(0, ToolRun.Of("new", scratch.PathOf("mine"), "--lang", language).Status);
        var reach = 0.04 * Math.Cos(Math.PI / 6) + Math.Sqrt(0.12 * 0.12 - 0.02 * 0.02);
        Assert.Equal(reach, (double)Mechanism.Load(scratch.PathOf("mine.yaml")).Ask("lambda").Value!, 9);
    }

    [Fact]
    public void A_new_file_can_start_from_one_of_the_gallery()
    {
        using var scratch = new Scratch();
        Assert.Equal(0, ToolRun.Of("new", scratch.PathOf("mine.yaml"), "--from", "antenna").Status);
        Assert.Equal(Mechanism.Load("antenna").Name, Mechanism.Load(scratch.PathOf("mine.yaml")).Name);
        Assert.Contains("antenna", ToolRun.Of("new", scratch.PathOf("other"), "--from", "antena").Error);
    }

    [Fact]
    public void Neither_new_nor_study_overwrites_a_file()
    {
        using var scratch = new Scratch();
        string[] mine = [scratch.PathOf("mine.yaml"), scratch.PathOf("antenna-study.ipynb")];
        Array.ForEach(mine, path => File.WriteAllText(path, "my work"));
        Assert.Equal(2, ToolRun.Of("new", mine[0]).Status);
        Assert.Contains("--force", ToolRun.Of("study", "antenna", "--output", scratch.Root).Error);
        Assert.All(mine, path => Assert.Equal("my work", File.ReadAllText(path)));
    }

    [Theory]
    [InlineData("slider-crank", "model mobility laws motion statics")]
    [InlineData("planetary", "model mobility ratios")]
    [InlineData("two-columns", "model mobility")]
    [InlineData("shaper", "model mobility laws motion cycle")]
    public void A_study_holds_what_applies(string name, string parts) =>
        Assert.Equal(parts, string.Join(' ', new StudyPlan(Mechanism.Load(name)).Parts.Select(part => part.Key)));

    [Fact]
    public void A_name_cannot_leave_its_string() =>
        Assert.Equal("\"θ'\\u0022)\\u003b\\u005c\\u000a\\u0023\\u0021x\"", StudyPlan.Quote("θ'\");\\\n#!x"));

    [Fact]
    public void The_schema_offers_the_keys_and_the_joints_that_the_reader_takes()
    {
        Assert.Equal(MechanismReader.Keys.Order(), Schema["properties"]!.AsObject().Select(pair => pair.Key).Order());
        Assert.Equal(
            JointType.Standard.Concat(Transmissions.Types).SelectMany(type => type.Aliases.Prepend(type.Name)),
            Schema["definitions"]!["joint"]!["properties"]!["type"]!["anyOf"]![0]!["enum"]!.AsArray().Select(type => (string)type!)
        );
    }

    [Fact]
    public void The_schema_knows_every_key_of_the_gallery() =>
        Assert.Empty(
            Files
                .In(Repository.PathOf("data", "mechanisms"), "*.yaml")
                .SelectMany(path => Unknown(DataFiles.Read("mechanisms", path), Schema))
                .Distinct()
        );

    private static IEnumerable<string> Unknown(Entry entry, JsonNode schema) =>
        schema switch
        {
            _ when (string?)schema["$ref"] is { } link => Unknown(entry, Schema["definitions"]![link.Split('/')[^1]]!),
            _ when schema["anyOf"] is JsonArray choices => Unknown(entry, choices[entry.Pairs is null ? 1 : 0]!),
            _ when entry.Pairs is { } pairs && schema["additionalProperties"] is { } others => pairs.SelectMany(pair =>
                (schema["properties"]?[pair.Key.AsText()] ?? others) is JsonObject inner ? Unknown(pair.Value, inner) : [pair.Key.AsText()]
            ),
            _ when entry is { Pairs: null, Text: null } && schema["items"] is { } items => entry
                .AsList()
                .SelectMany(item => Unknown(item, items)),
            _ => [],
        };
}

using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Liaison.Cli;
using Liaison.Cli.Book;
using Liaison.Cli.Course;
using Liaison.Exercises;
using Liaison.Pages;

namespace Liaison.Tests.Pages;

public class BookPartTests
{
    [Fact]
    public void A_paragraph_can_be_for_the_notebook_or_for_the_book_alone() =>
        Assert.Equal(
            "Both.\n\n\nBook.\n\n- one\n\nEnd.",
            ChapterPage.ForTheBook("Both.\n\n<!-- notebook only -->\nCell,\nquotes.\n\n<!-- book only\nBook.\n\n- one\n-->\n\nEnd.")
        );

    [Fact]
    public void A_question_keeps_its_stamp_when_it_is_reworded_or_moved_and_not_when_it_asks_something_else()
    {
        static IReadOnlyList<string> Stamps(string questions) =>
            ExerciseCard.Of(Exercise.Parse($"mechanism: slider-crank\nquestions: [{questions}]")).Stamps;
        var before = Stamps("lambda, {ask: phi, text: Find it.}, {ask: phi, at: {theta: 10 deg}}, lambda");
        var after = Stamps("{ask: phi, text: Other words., hints: [A hint.]}, {ask: lambda}, {ask: phi, at: {theta: 20 deg}}");
        Assert.Equal(4, before.Distinct().Count());
        Assert.Equal([before[1], before[0]], after.Take(2));
        Assert.DoesNotContain(after[2], before);
    }

    [Fact]
    public void The_preview_of_some_working_shows_every_line_and_not_which_is_false()
    {
        var origin = Origins.Of(Exercise.Load("07-geneva"), ".");
        var request = new JsonObject
        {
            ["do"] = "read",
            ["exercise"] = origin,
            ["question"] = 2,
            ["answer"] = "R = L\nlambda = 2 R\nbeta = alpha",
        };
        var html = JsonNode.Parse(new Requests((_, _) => { }).Answer(request.ToJsonString()))!.Text("html");
        Assert.Equal(3, Regex.Count(html, "class=\"tex\""));
        Assert.DoesNotMatch("false|orrect", html);
    }

    [Fact]
    public void The_book_carries_the_files_that_its_chapters_use_and_no_other_exercise()
    {
        using var scratch = new Scratch();
        Files.Write(
            scratch.PathOf("data", "mechanisms", "antenna.yaml"),
            File.ReadAllText(Repository.PathOf("data", "mechanisms", "antenna.yaml"))
        );
        Files.Write(scratch.PathOf("data", "mechanisms", "mine.yaml"), Encoding.Latin1.GetBytes("name: Étau\ntable: loads.csv"));
        string[] others = ["data/loads.csv", "data/exercises/homework.yaml", "data/exercises/exam.yaml", "notebooks/draft.yaml"];
        Array.ForEach(others, path => Files.Write(scratch.PathOf(path), "text"));

        var files = CourseFiles.Of(new(scratch.Root), [new("01", [new(true, "Exercise.Load(\"homework\") // not the exam")])]);
        Assert.Equal(
            ["data/exercises/homework.yaml", "data/loads.csv", "data/mechanisms/mine.yaml"],
            files.Select(file => file.Key).Order()
        );
        Assert.StartsWith("name: Étau", files.Text("data/mechanisms/mine.yaml"));
    }

    [Fact]
    public void Fancy_letters_become_what_Unicode_says()
    {
        var letters = Enumerable.Range(0x1D400, 0x400).Concat(Enumerable.Range('！', 94)).Concat("ℎⅅⅆⅇⅈⅉ".Select(sign => (int)sign));
        Assert.All(
            letters
                .Select(code => new Rune(code))
                .Where(sign => Rune.GetUnicodeCategory(sign) != System.Globalization.UnicodeCategory.OtherNotAssigned),
            sign => Assert.Equal(sign.ToString().Normalize(NormalizationForm.FormKC), FancyLetters.Plain(sign))
        );
        Assert.All("¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞", sign =>
            Assert.Equal($"{sign}".Normalize(NormalizationForm.FormKC).Replace('⁄', '/'), FancyLetters.Fraction(sign))
        );
    }

    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.French)]
    public void Every_sentence_is_found_by_its_key(Language language) =>
        Assert.All(Wording.Table(language), sentence => Assert.Equal(sentence.Value, Wording.Of(sentence.Key, language)));

    [Fact]
    public void Every_sentence_that_a_script_names_is_there()
    {
        var scripts = string.Concat(Files.In(Repository.PathOf("src", "Liaison.Cli", "Book", "Assets"), "*.js").Select(File.ReadAllText));
        var named = Regex.Matches(scripts, @"say\('([a-z-]+)'").Select(match => "page." + match.Groups[1].Value).ToList();
        Assert.NotEmpty(named);
        Assert.Empty(named.Except(Wording.Table(Language.English).Keys));
    }
}

using Liaison.Pages;

namespace Liaison.Tests.Pages;

public class ProseTests
{
    [Theory]
    [InlineData("$a_1 * b_2 * c$", "<span class=\"tex\">a_1 * b_2 * c</span>")]
    [InlineData("$$a < b \\\\ c$$", "<span class=\"tex display\">a &lt; b \\\\ c</span>")]
    [InlineData("> $$a\n> + b$$", "<span class=\"tex display\">a\n+ b</span>")]
    [InlineData("|a|\n|-|\n|$|x|$|", "<td><span class=\"tex\">|x|</span></td>")]
    [InlineData(@"\$5 and \$6", "$5 and $6")]
    [InlineData("`$a$`", "<code>$a$</code>")]
    [InlineData("<details><summary>Why</summary>\n\n$x$\n\n</details>", "<details><summary>Why</summary>")]
    [InlineData("a <script>b</script>", "&lt;script>b&lt;/script>")]
    [InlineData("<details ontoggle=\"x()\">", "&lt;details ontoggle")]
    [InlineData("[a](javascript:x())", "href=\"#\"")]
    [InlineData("[a](03-bour.ipynb#why)", "href=\"03-bour.html#why\"")]
    [InlineData("[a](../docs/glossary.md)", "href=\"glossary.html\"")]
    [InlineData("[a](../data/mechanisms/antenna.yaml)", "href=\"mechanism-antenna.html\"")]
    [InlineData("## Bour's formula, again", "id=\"bours-formula-again\"")]
    public void Markdown_becomes(string markdown, string html) => Assert.Contains(html, new Prose("notebooks").Text(markdown));

    [Fact]
    public void Sections_carry_their_text_and_distinct_ids()
    {
        var prose = new Prose("notebooks");
        prose.Text("# 7. Closure\n\n## Try\n\nTurn *by* $\\theta_1$.\n\n## Try");
        prose.Output("## Not a section");

        Assert.Equal("Closure", prose.Title);
        Assert.Equal(["7-closure", "try", "try-1"], prose.Sections.Select(section => section.Id));
        Assert.Equal("Turn by θ1.", prose.Sections[1].Text.Trim());
    }
}

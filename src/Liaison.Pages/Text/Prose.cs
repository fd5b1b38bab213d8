using System.Text.RegularExpressions;
using Markdig;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Liaison.Pages;

/// <summary>A heading, and the plain text under it for the search.</summary>
internal sealed record Section(int Level, string Id, string Title, string Text = "");

/// <summary>Turns the Markdown of one page into HTML, and notes its sections. Relative links start from <paramref name="folder"/>.</summary>
internal sealed partial class Prose(string folder)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseEmphasisExtras(Markdig.Extensions.EmphasisExtras.EmphasisExtraOptions.Strikethrough)
        .Build();

    private readonly List<Section> sections = [];

    public string Folder => folder;

    public IReadOnlyList<Section> Sections => sections;

    /// <summary>The first heading, without the number that the book shows beside it.</summary>
    public string? Title => sections.Count == 0 ? null : Numbering().Replace(sections[0].Title, "");

    /// <summary>A lesson's own text, whose headings are the page's.</summary>
    public string Text(string markdown) => Render(markdown, isOutput: false);

    /// <summary>What a cell produced. Its headings are not the page's, and it is not searched.</summary>
    public string Output(string markdown) => Heading().Replace(Render(markdown, isOutput: true), "<p class=\"caption\">$1</p>");

    /// <summary>Lets a search find text that is not prose.</summary>
    public void Note(string text)
    {
        if (sections.Count > 0)
        {
            sections[^1] = sections[^1] with { Text = $"{sections[^1].Text} {text}" };
        }
    }

    /// <summary>Markup that only styles text is kept. Any other is shown as it was typed, since it may come from a user's file.</summary>
    private static string Harmless(string html) => Tag().Replace(html, tag => tag.Value == "<" ? "&lt;" : tag.Value);

    private static string Plain(MarkdownObject block) =>
        string.Concat(
                block
                    .Descendants()
                    .Prepend(block)
                    .SelectMany(part =>
                        part switch
                        {
                            LeafBlock { Inline: { } inline } => inline.Descendants().Select(Literal).Append(" "),
                            _ => [],
                        }
                    )
            )
            .Trim();

    private static string Literal(MarkdownObject part) =>
        part switch
        {
            LiteralInline literal => literal.Content.ToString(),
            CodeInline code => code.Content,
            HtmlEntityInline entity => entity.Transcoded.ToString(),
            LineBreakInline => " ",
            _ => "",
        };

    private string Render(string markdown, bool isOutput)
    {
        var formulas = new Formulas();
        var document = Markdown.Parse(formulas.Hide(markdown), Pipeline);
        foreach (var part in document.Descendants().ToArray())
        {
            switch (part)
            {
                case HtmlInline tag:
                    tag.Tag = Harmless(tag.Tag);
                    break;
                case HtmlBlock block:
                    block.Lines = new(block.Type is HtmlBlockType.Comment ? "" : Harmless(block.Lines.ToString()));
                    break;
                case LinkInline link:
                    link.Url = Links.InBook(link.Url ?? "", folder, link.IsImage);
                    break;
                case AutolinkInline link:
                    link.Url = Links.InBook(link.Url, folder, isImage: false);
                    break;
            }
        }

        foreach (var block in isOutput ? [] : document)
        {
            var text = formulas.AsText(Plain(block));
            if (block is HeadingBlock heading)
            {
                sections.Add(new(heading.Level, heading.GetAttributes().Id = NewId(text), text));
            }
            else
            {
                Note(text);
            }
        }

        return formulas.AsHtml(document.ToHtml(Pipeline)).Replace("<th></th>", "<td></td>");
    }

    /// <summary>As GitHub and VS Code make it, so that one link serves everywhere.</summary>
    private string NewId(string title)
    {
        var stem = string.Concat(title.ToLowerInvariant().Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-' or '_'))
            .Replace(' ', '-');
        return Enumerable
            .Range(0, sections.Count + 1)
            .Select(count => count == 0 ? stem : $"{stem}-{count}")
            .First(id => sections.All(section => section.Id != id));
    }

    [GeneratedRegex("</?(?:details(?: open)?|summary|b|i|em|strong|sub|sup|small|kbd|code|br ?/?)>|<")]
    private static partial Regex Tag();

    [GeneratedRegex("<h[1-6]>(.*?)</h[1-6]>")]
    private static partial Regex Heading();

    [GeneratedRegex(@"^(Chapter )?[0-9]+\s*[.:·—–-]?\s+")]
    private static partial Regex Numbering();
}

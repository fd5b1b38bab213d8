using Liaison.Derivations;

namespace Liaison.Exercises;

/// <summary>Lines of our words and of an author's, and derivations, one under the other. A null part is left out.</summary>
internal sealed class Passage(params IEnumerable<object?> blocks) : IReadable
{
    /// <summary>The exercise whose statement or questions it is, for a host that shows an exercise its own way.</summary>
    public Exercise? Exercise { get; init; }

    public string ToMarkdown() =>
        Join(block =>
            block switch
            {
                Line line => (line.IsHeading ? "#### " : "")
                    + line.Join(part =>
                        part switch
                        {
                            Strong strong => $"**{strong.Words.ToMarkdown()}**",
                            AuthorText text => text.ToMarkdown(),
                            _ => new Phrase("verbatim", part).ToMarkdown(),
                        }
                    ),
                _ => ((IReadable)block).ToMarkdown().TrimEnd(),
            }
        ) + "\n";

    public string ToLatex() =>
        Join(block =>
            block switch
            {
                Line line => (line.IsHeading ? @"\subsection*{" : "{")
                    + line.Join(part =>
                        part switch
                        {
                            Strong strong => $@"\textbf{{{strong.Words.ToLatex()}}}",
                            AuthorText text => text.ToLatex(),
                            _ => new Phrase("verbatim", part).ToLatex(),
                        }
                    )
                    + "}",
                Passage inner => inner.ToLatex(),
                _ => LatexWriter.Write((Derivation)block),
            }
        );

    public override string ToString() => Join(block => block.ToString()!);

    private string Join(Func<object, string> write) =>
        string.Join("\n\n", blocks.OfType<object>().Select(write).Where(text => text.Length > 0));

    internal sealed record Strong(Phrase Words)
    {
        public override string ToString() => Words.ToString();
    }

    /// <summary>A part is an <see cref="AuthorText"/>, a <see cref="Strong"/>, or anything that can fill a phrase.</summary>
    internal sealed class Line(params object?[] parts)
    {
        public bool IsHeading { get; init; }

        public string Join(Func<object, string> write) =>
            string.Join(' ', parts.OfType<object>().Select(write).Where(text => text.Length > 0));

        public override string ToString() => Join(part => new Phrase("verbatim", part).ToString());
    }
}

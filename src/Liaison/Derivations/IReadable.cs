namespace Liaison.Derivations;

/// <summary>What a notebook shows as typeset text. <see cref="object.ToString"/> gives its twin for a terminal.</summary>
public interface IReadable
{
    /// <summary>Markdown with <c>$…$</c> and <c>$$…$$</c>, in LaTeX that both KaTeX and MathJax accept.</summary>
    string ToMarkdown();
}

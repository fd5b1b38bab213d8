namespace Liaison.Derivations;

/// <summary>What a notebook shows as several outputs, one under the other: a statement then its figure, say.</summary>
public interface ISheet
{
    /// <summary>Each is an <see cref="IReadable"/>, a figure, a string of Markdown, or another sheet.</summary>
    IEnumerable<object> Parts { get; }
}

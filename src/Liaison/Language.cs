namespace Liaison;

/// <summary>A language in which derivations, labels and errors are worded.</summary>
public enum Language
{
    English,
    French,
}

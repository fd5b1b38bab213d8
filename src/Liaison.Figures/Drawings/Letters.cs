namespace Liaison.Figures;

/// <summary>Splits a name into the letter that is printed and its subscript.</summary>
internal static class Letters
{
    private static readonly string[] Names =
        "alpha beta gamma delta epsilon zeta theta eta iota kappa lambda mu nu xi pi rho sigma tau phi chi psi omega".Split(' ');

    public static (string Stem, string Subscript) Split(string name)
    {
        var index = Array.FindIndex(Names, greek => name.StartsWith(greek, StringComparison.OrdinalIgnoreCase));
        if (index < 0)
            return name.All(char.IsUpper) ? (name, "") : (name[..1], name[1..].TrimStart('_'));
        var letter = "αβγδεζθηικλμνξπρστφχψω"[index];
        return ((char.IsUpper(name[0]) ? char.ToUpperInvariant(letter) : letter).ToString(), name[Names[index].Length..].TrimStart('_'));
    }
}

using System.Text;

namespace Liaison.Algebra;

/// <summary>A name as it is typeset: <c>theta10</c> is θ with the subscript 10, <c>Cm</c> is C with the subscript m.</summary>
/// <param name="Stem">One letter, Greek or not, or a whole word.</param>
/// <param name="GreekName">The stem's name in Latin letters, when it is Greek.</param>
internal readonly record struct Spelling(string Stem, string Subscript, string Primes, string? GreekName)
{
    private const int LongestLetterSubscript = 3;

    private static readonly (char Letter, string Name)[] Greek =
    [
        .. "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ".Zip(
            (
                "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega "
                + "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
            ).Split(' ')
        ),
        ('ϕ', "phi"),
        ('ϑ', "theta"),
        ('ϵ', "epsilon"),
        ('µ', "mu"),
        ('Ω', "Omega"),
    ];

    // Other right ways to write a letter.
    private static readonly (string Variant, string Usual)[] Variants = Pairs(
        "ℓ=l ell=l varphi=phi vartheta=theta varepsilon=epsilon varrho=rho thêta=theta bêta=beta oméga=omega rhô=rho w=omega Ø=phi ø=phi"
    );

    // Spelt by ear, or given a capital by a phone.
    private static readonly (string Variant, string Usual)[] Misspellings = Pairs(
        "teta=theta téta=theta têta=theta théta=theta tetha=theta lamda=lambda landa=lambda alfa=alpha béta=beta gama=gamma psy=psi "
            + "Theta=theta Teta=theta Phi=phi Psi=psi Lambda=lambda Alpha=alpha Beta=beta"
    );

    /// <summary>The name in Unicode, for a label: θ₁₀, or <c>C_{m}</c> when the subscript has letters.</summary>
    public string Unicode =>
        Stem
        + Primes
        + (
            Subscript.All(char.IsAsciiDigit)
                ? string.Concat(Subscript.Select(digit => Typography.Subscripts[digit - '0']))
                : "_{" + Subscript + "}"
        );

    public static Spelling Of(string name)
    {
        var bare = string.Concat(name.TrimEnd('\'').Select(Lowered));
        var primes = name[bare.Length..];
        foreach (var (letter, latin) in Greek)
        {
            var rest =
                bare.StartsWith(letter) ? bare[1..]
                : bare.StartsWith(latin, StringComparison.Ordinal) ? bare[latin.Length..]
                : null;

            // "pitch" and "nut" do not begin with π and ν, but "omegam" begins with ω.
            if (
                rest is not null
                && (bare[0] == letter || rest.Length == 0 || !char.IsLower(rest[0]) || (latin.Length > 3 && rest.Length <= 3))
            )
            {
                return new(Array.Find(Greek, greek => greek.Name == latin).Letter.ToString(), rest.TrimStart('_'), primes, latin);
            }
        }

        var letters = bare.TakeWhile(char.IsLetter).Count();
        var isWord =
            letters > 1 + LongestLetterSubscript
            || (letters > 1 && (bare.Contains('_', StringComparison.Ordinal) || bare[..letters].All(char.IsUpper)));
        var stem = isWord ? letters : Math.Min(1, bare.Length);
        return new(bare[..stem], bare[stem..].TrimStart('_'), primes, null);
    }

    /// <summary>What the spellings of one name share: <c>θ_1</c>, <c>θ₁</c> and <c>theta1</c> have the same key.</summary>
    public static string Key(string name)
    {
        var key = new StringBuilder();
        foreach (var letter in name.Select(Lowered).Where(letter => letter != '_'))
        {
            key.Append((char.IsAscii(letter) ? null : Array.Find(Greek, greek => greek.Letter == letter).Name) ?? letter.ToString());
        }

        return key.ToString();
    }

    /// <summary>What the variants of one name share too: <c>varphi1</c> and <c>φ₁</c>, <c>ℓ</c> and <c>l</c>.</summary>
    public static string LooseKey(string name)
    {
        var key = Key(name);
        var (variant, usual) = Array.Find(Variants, pair => key.StartsWith(pair.Variant, StringComparison.Ordinal));
        return variant is null ? key : usual + key[variant.Length..];
    }

    /// <summary>A text with its misspelt Greek letters mended.</summary>
    public static string Respelt(string text) =>
        Misspellings.Aggregate(text, (mended, pair) => mended.Replace(pair.Variant, pair.Usual, StringComparison.Ordinal));

    private static (string, string)[] Pairs(string list) => [.. list.Split(' ').Select(pair => (pair.Split('=')[0], pair.Split('=')[1]))];

    private static char Lowered(char letter) => letter is >= '₀' and <= '₉' ? (char)('0' + (letter - '₀')) : letter;
}

namespace Liaison.Algebra;

/// <summary>
/// What LaTeX's commands mean in plain syntax: its own, MathLive's, siunitx's, and the macros that French teachers share.
/// </summary>
internal static class LatexCommands
{
    // A meaning takes as many arguments as its highest #.
    private static readonly (string Commands, string Meaning)[] Rows =
    [
        ("left right mleft mright big Big bigl bigr Bigl Bigr bigg Bigg biggl biggr middle ! ( ) [ ]", ""),
        ("displaystyle textstyle scriptstyle rm bf it nonumber notag limits ensuremath", ""),
        (", ; : > quad qquad space enspace thinspace funcapply", " "),
        ("cdot cdotp centerdot ast bullet", "*"),
        ("times", "×"),
        ("div slash", "/"),
        ("wedge land", "∧"),
        ("pm", "±"),
        ("mp", "∓"),
        ("approx simeq sim cong", "≈"),
        ("coloneq coloneqq", "="),
        ("ne neq", "≠"),
        ("le leq leqslant", "≤"),
        ("ge geq geqslant", "≥"),
        ("lt", "<"),
        ("gt", ">"),
        ("vert lvert rvert Vert lVert rVert mid |", "|"),
        ("lbrace", "{"),
        ("rbrace", "}"),
        ("lbrack", "["),
        ("rbrack", "]"),
        ("lparen", "("),
        ("rparen", ")"),
        ("to rightarrow longrightarrow", "->"),
        ("in", ","),
        ("forall", "∀"),
        ("emptyset varnothing", "∅"),
        ("Rightarrow Leftrightarrow Longrightarrow Longleftrightarrow implies iff", "⇒"),
        ("circ degree degre degres textdegree", "°"),
        ("prime", "'"),
        ("doubleprime", "\""),
        ("imath", "i"),
        ("jmath", "j"),
        ("ell", " l"),
        ("varphi", " phi"),
        ("varepsilon", " epsilon"),
        ("vartheta", " theta"),
        ("varrho", " rho"),
        ("dd differentialD", " d"),
        ("frac dfrac tfrac cfrac nicefrac sfrac", "((#1)/(#2))"),
        ("dv odv", "((d #1)/(d #2))"),
        ("abs norm norme", " abs(#1)"),
        ("vec Vec vect vecteur vv vb va vu overrightarrow overrightharpoon overline underline hat widehat boxed", " #1"),
        ("bm pmb boldsymbol mathbf mathbfit symbf mathrm mathit mathcal mathscr mathsf mathbb mathnormal operatorname", " #1"),
        ("text textrm textit textbf textnormal mbox si unit num numprint np nombre displaylines", " #1"),
        ("textcolor colorbox overset stackrel", " #2"),
        ("SI qty", " #1 #2"),
        ("ang", " #1°"),
        ("tothe", "^(#1)"),
        ("pmod", " mod #1"),
        ("vx", " x_#1 "),
        ("vy", " y_#1 "),
        ("vz", " z_#1 "),
        ("vi", " i_#1 "),
        ("vj", " j_#1 "),
        ("vk", " k_#1 "),
        ("vectv", " V(#1,#2/#3)"),
        ("vectg", " Gamma(#1,#2/#3)"),
        ("vecto", " Omega(#1/#2)"),
        ("vectf", " F(#1->#2)"),
        ("vectm", " M(#1,#2->#3)"),
        ("axe couple", "(#1,#2)"),
        ("torseurcin", "{#1(#2/#3)}"),
        ("torseurstat", "{#1(#2->#3)}"),
        ("torseurl", "{#1 ; #2}_(#3)"),
        ("torseurcol", "{#1, #2, #3 ; #4, #5, #6}_(#7)"),
    ];

    private static readonly Dictionary<string, string> Meanings = Rows.SelectMany(row =>
            row.Commands.Split(' ').Select(command => (command, row.Meaning))
        )
        .ToDictionary();

    /// <summary>Their argument is no part of the formula.</summary>
    public static bool IsIdle(string command) => command is "color" or "tag" or "label" or "hspace" or "phantom" or "placeholder";

    /// <summary>A command that is not known leaves its name: <c>\theta</c>, <c>\cos</c>. <c>\thetap</c> is θ with a dot.</summary>
    public static string Meaning(string command)
    {
        if (Meanings.TryGetValue(command, out var known) || command.Length <= 1)
        {
            return known ?? command;
        }

        var stem = command.TrimEnd('p');
        var letter = Meanings.GetValueOrDefault(stem, stem).Trim();
        var isDotted = command.Length - stem.Length is 1 or 2 && letter.Length > 1 && Spelling.Of(letter).GreekName == letter;
        return " " + (isDotted ? letter + (command.Length - stem.Length == 1 ? '\u0307' : '\u0308') : command);
    }
}

namespace Liaison;

/// <summary>Keeps a user's text as text.</summary>
internal static class Escape
{
    public static string Markdown(string text) =>
        string.Concat(
            text.Select(letter =>
                letter switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    '$' => "&#36;",
                    '\\' => "&#92;",
                    '[' => "&#91;",
                    ']' => "&#93;",
                    '*' or '_' or '`' or '#' or '|' or '~' => "\\" + letter,
                    '\n' or '\r' => " ",
                    _ => letter.ToString(),
                }
            )
        );

    /// <summary>For LaTeX's text mode, inside <c>\text{…}</c> too.</summary>
    public static string LatexText(string text) =>
        string.Concat(
            text.Select(letter =>
                letter switch
                {
                    '\\' => @"\textbackslash{}",
                    '^' => @"\textasciicircum{}",
                    '~' => @"\textasciitilde{}",
                    '<' => @"\textless{}",
                    '>' => @"\textgreater{}",
                    '|' => @"\textbar{}",
                    '$' => @"\textdollar{}",
                    '{' or '}' or '&' or '#' or '%' or '_' => "\\" + letter,
                    '\n' or '\r' => " ",
                    _ => letter.ToString(),
                }
            )
        );
}

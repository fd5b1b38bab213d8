namespace Liaison.Pages;

internal static class Html
{
    /// <summary>Text that stays text, in an element or an attribute.</summary>
    public static string Text(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    /// <summary>A sentence of the book's own.</summary>
    public static string Word(string key, params object[] arguments) => Text(Say("book." + key, arguments));

    public static string Each<T>(IEnumerable<T> items, Func<T, string> write) => string.Join('\n', items.Select(write));

    /// <summary>A formula for KaTeX.</summary>
    public static string Tex(string tex, bool isDisplay = false) =>
        $"<span class=\"tex{(isDisplay ? " display" : "")}\">{Text(tex)}</span>";

    /// <summary>JSON for the page's scripts, if there is any.</summary>
    public static string Data(string kind, string? json) =>
        json is null ? "" : $"<script type=\"application/json\" data-holds=\"{kind}\">{Scripted(json)}</script>";

    /// <summary>JSON or code that cannot end the script element that holds it.</summary>
    public static string Scripted(string code) =>
        code.Replace("</script", "<\\/script", StringComparison.OrdinalIgnoreCase).Replace("<!--", "\\u003c!--");
}

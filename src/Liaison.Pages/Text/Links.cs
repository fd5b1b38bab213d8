namespace Liaison.Pages;

/// <summary>Links are written for the notebooks and the docs as they lie on disk; in the book they lead to the matching pages.</summary>
internal static class Links
{
    public const string MechanismPrefix = "mechanism-";

    public static string InBook(string link, string folder, bool isImage)
    {
        if (link.Contains(':'))
        {
            return Uri.TryCreate(link, UriKind.Absolute, out var address) && address.Scheme is "http" or "https" or "mailto" ? link : "#";
        }

        var (path, anchor) = link.IndexOf('#') is >= 0 and var hash ? (link[..hash], link[hash..]) : (link, "");
        var (name, file) = (Path.GetFileNameWithoutExtension(path), Path.Combine(folder, Uri.UnescapeDataString(path)));
        return Path.GetExtension(path) switch
        {
            _ when path.Length == 0 => link,
            ".svg" or ".png" or ".jpg" when isImage && File.Exists(file) => Embedded(file),
            ".md" when name == "README" => "index.html",
            ".md" or ".ipynb" => $"{name}.html{anchor}",
            ".yaml" when path.Contains("mechanisms/") => $"{MechanismPrefix}{name}.html",
            _ => $"../{Path.GetFileName(folder)}/{link}",
        };
    }

    private static string Embedded(string file)
    {
        var type = Path.GetExtension(file) switch
        {
            ".svg" => "svg+xml",
            ".png" => "png",
            _ => "jpeg",
        };
        return $"data:image/{type};base64,{Convert.ToBase64String(File.ReadAllBytes(file))}";
    }
}

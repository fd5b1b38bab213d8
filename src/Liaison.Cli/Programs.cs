using System.ComponentModel;
using System.Diagnostics;

namespace Liaison.Cli;

/// <summary>Finds and runs other programs.</summary>
internal static class Programs
{
    /// <summary>The host that runs this tool, which need not be on the path.</summary>
    public static string Dotnet { get; } =
        Path.GetFullPath(
            Path.Combine(
                Path.GetDirectoryName(typeof(object).Assembly.Location)!,
                "..",
                "..",
                "..",
                OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"
            )
        );

    public static string? Find(string name) =>
        (
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(
                Path.PathSeparator,
                StringSplitOptions.RemoveEmptyEntries
            )
            from ending in OperatingSystem.IsWindows() ? [".exe", ".cmd"] : new[] { "" }
            select Path.Combine(folder, name + ending)
        ).FirstOrDefault(File.Exists);

    /// <summary>Runs a program to its end, or for as long as it is given. The output has standard error after standard output.</summary>
    public static (int Status, string Output) Run(ProcessStartInfo start, TimeSpan? patience = null)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = System.Text.Encoding.UTF8;
        using var process = Process.Start(start)!;
        process.StandardInput.Close();
        Task<string> output = process.StandardOutput.ReadToEndAsync(),
            error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(patience ?? TimeSpan.FromMinutes(10)))
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }

        return (process.ExitCode, (output.Result + error.Result).Trim());
    }

    /// <summary>Opens a page in the user's browser. Without one nothing happens: the caller has printed the path.</summary>
    public static void Open(string path)
    {
        try
        {
            Process.Start(new ProcessStartInfo(path) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception) { }
    }
}

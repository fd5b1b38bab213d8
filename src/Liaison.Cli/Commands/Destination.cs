using System.CommandLine;
using System.Text;

namespace Liaison.Cli.Commands;

/// <summary>Where a command's result goes: the standard output, or the new file that <c>--output</c> names.</summary>
internal sealed class Destination
{
    private readonly string? path;
    private readonly TextWriter standardOutput;

    private Destination(string? path, TextWriter standardOutput) => (this.path, this.standardOutput) = (path, standardOutput);

    public static Option<string> Option() => new("--output") { Description = Say("help.output"), HelpName = "FILE" };

    /// <summary>Called before the work, so that nobody waits for a result that has nowhere to go.</summary>
    public static Destination Of(ParseResult call, Option<string> option) =>
        call.GetValue(option) switch
        {
            null => new(null, call.Output()),
            var path when string.IsNullOrWhiteSpace(Path.GetFileName(path)) || Directory.Exists(path) =>
                throw Refuse("output.not-a-file", path),
            var path when Path.Exists(path) => throw Refuse("output.exists", path),
            var path => new(path, call.Output()),
        };

    public void WriteLine(string text) => Write(writer => writer.WriteLine(text));

    /// <summary>A file is in UTF-8, and has the same bytes on every system.</summary>
    public void Write(Action<TextWriter> write, bool withByteOrderMark = false)
    {
        if (path is null)
        {
            write(standardOutput);
            return;
        }

        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using var file = new StreamWriter(new FileStream(path, FileMode.CreateNew), new UTF8Encoding(withByteOrderMark));
            file.NewLine = "\n";
            write(file);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Refuse("output.unwritable", path, failure.Message);
        }
    }
}

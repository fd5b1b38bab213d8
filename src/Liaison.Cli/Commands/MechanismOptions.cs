using System.CommandLine;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Liaison.Mechanisms;

namespace Liaison.Cli.Commands;

/// <summary>What the commands on a mechanism share: its file, the values to set, and the way JSON is written.</summary>
internal sealed class MechanismOptions
{
    public Argument<string> File { get; } = new("FILE") { Description = Wording.Of("help.file") };

    public Argument<string> Question { get; } = new("QUESTION") { Description = Wording.Of("help.question") };

    public Option<string[]> At { get; } = new("--at") { Description = Wording.Of("help.at") };

    public Option<bool> Spatial { get; } = new("--spatial") { Description = Wording.Of("help.spatial") };

    public Option<bool> Json { get; } = new("--json") { Description = Wording.Of("help.json") };

    /// <summary>One object, in ASCII so that no console's code page can spoil it.</summary>
    public static string JsonObject(Action<Utf8JsonWriter> writeMembers)
    {
        using var bytes = new MemoryStream();
        using (
            var json = new Utf8JsonWriter(
                bytes,
                new()
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        return string.Concat(
            Encoding.UTF8.GetString(bytes.ToArray()).Select(sign => char.IsAscii(sign) ? sign.ToString() : $"\\u{(int)sign:x4}")
        );
    }

    /// <param name="source">The file, if it has been read already.</param>
    public Mechanism Load(ParseResult call, Entry? source = null)
    {
        var mechanism = source is null ? Mechanism.Load(call.GetRequiredValue(File)) : MechanismReader.Read(source);
        var settings = (call.GetValue(At) ?? []).Select(setting =>
            setting.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var value]
                ? (name, value)
                : throw new LiaisonException("bad-setting", setting)
        );
        return (call.GetValue(Spatial) ? mechanism.Spatial() : mechanism).With([.. settings]);
    }
}

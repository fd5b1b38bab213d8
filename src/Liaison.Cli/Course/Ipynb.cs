using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Liaison.Notebooks;

namespace Liaison.Cli.Course;

/// <summary>Reads and writes Jupyter's file format. The same chapter always gives the same bytes.</summary>
internal static partial class Ipynb
{
    public const int SizeLimit = 500_000;

    private const string Metadata = """
        {
          "kernelspec": { "display_name": "Liaison (C#)", "language": "C#", "name": "liaison" },
          "language_info": { "file_extension": ".cs", "mimetype": "text/x-csharp", "name": "C#", "pygments_lexer": "csharp" },
          "polyglot_notebook": { "kernelInfo": { "defaultKernelName": "csharp", "items": [{ "aliases": [], "name": "csharp" }] } }
        }
        """;

    private static readonly JsonSerializerOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static Chapter Read(string path)
    {
        try
        {
            var cells = JsonNode.Parse(File.ReadAllText(path))?["cells"]?.AsArray() ?? throw new JsonException("cells");
            return new(Path.GetFileNameWithoutExtension(path), [.. cells.OfType<JsonNode>().Select(ReadCell)]);
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            throw Refuse("course.unreadable", path, failure.Message);
        }
    }

    public static byte[] Write(Chapter chapter)
    {
        using var bytes = new MemoryStream();
        using (
            var json = new Utf8JsonWriter(
                bytes,
                new()
                {
                    Indented = true,
                    IndentSize = 1,
                    NewLine = "\n",
                    Encoder = Compact.Encoder,
                }
            )
        )
        {
            json.WriteStartObject();
            json.WriteStartArray("cells");
            foreach (var cell in Identified(chapter.Cells))
            {
                WriteCell(json, cell);
            }

            json.WriteEndArray();
            json.WritePropertyName("metadata");
            JsonNode.Parse(Metadata)!.WriteTo(json);
            json.WriteNumber("nbformat", 4);
            json.WriteNumber("nbformat_minor", 5);
            json.WriteEndObject();
        }

        return [.. bytes.ToArray(), (byte)'\n'];
    }

    private static Cell ReadCell(JsonNode cell) =>
        new((string?)cell["cell_type"] == "code", Text(cell["source"]))
        {
            Id = (string?)cell["id"],
            Outputs = Output.Tidy((cell["outputs"]?.AsArray() ?? []).OfType<JsonNode>().Select(ReadOutput)),
        };

    private static Output ReadOutput(JsonNode output) =>
        (string?)output["output_type"] switch
        {
            "stream" => new(Output.Printed, Text(output["text"])),
            "error" => new(Output.Failure, Text(output["evalue"])),
            _ => new((output["data"]?.AsObject() ?? []).ToDictionary(pair => pair.Key, pair => Text(pair.Value))),
        };

    private static string Text(JsonNode? node) =>
        node switch
        {
            null => "",
            JsonArray lines => string.Concat(lines.Select(Text)),
            JsonObject => node.ToJsonString(Compact),
            _ => node.ToString().Replace("\r\n", "\n"),
        };

    /// <summary>A cell without an id gets one from its text, so that a new cell does not renumber the others.</summary>
    private static IEnumerable<Cell> Identified(IEnumerable<Cell> cells)
    {
        var taken = new HashSet<string>();
        foreach (var cell in cells)
        {
            var id = cell.Id ?? Hash(cell.Source);
            while (!taken.Add(id))
            {
                id = Hash(id);
            }

            yield return cell with
            {
                Id = id,
            };
        }

        static string Hash(string text) =>
            Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..8];
    }

    private static void WriteCell(Utf8JsonWriter json, Cell cell)
    {
        json.WriteStartObject();
        json.WriteString("cell_type", cell.IsCode ? "code" : "markdown");
        json.WriteString("id", cell.Id);
        WriteRaw(json, "metadata", "{}");
        WriteLines(json, "source", cell.Source);
        if (cell.IsCode)
        {
            // With a count, a cell looks as if the reader's own kernel had run it.
            json.WriteNull("execution_count");
            json.WriteStartArray("outputs");
            foreach (var output in cell.Outputs)
            {
                json.WriteStartObject();
                WriteOutput(json, output);
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    private static void WriteOutput(Utf8JsonWriter json, Output output)
    {
        if (output[Output.Printed] is { } printed)
        {
            json.WriteString("output_type", "stream");
            json.WriteString("name", "stdout");
            WriteLines(json, "text", printed);
            return;
        }

        if (output[Output.Failure] is { } failure)
        {
            json.WriteString("output_type", "error");
            json.WriteString("ename", "Error");
            json.WriteString("evalue", failure);
            WriteLines(json, "traceback", failure);
            return;
        }

        json.WriteString("output_type", "display_data");
        WriteRaw(json, "metadata", "{}");
        json.WriteStartObject("data");
        foreach (var (type, text) in output.Data.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            // A chart is an object, kept on one line: indented, each number would take a line.
            Action<Utf8JsonWriter, string, string> write = type is Formats.Plotly ? WriteRaw : WriteLines;
            write(json, type, text);
        }

        json.WriteEndObject();
    }

    private static void WriteRaw(Utf8JsonWriter json, string name, string value)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(value);
    }

    private static void WriteLines(Utf8JsonWriter json, string name, string text)
    {
        json.WriteStartArray(name);
        foreach (Match line in Line().Matches(text))
        {
            json.WriteStringValue(line.ValueSpan);
        }

        json.WriteEndArray();
    }

    [GeneratedRegex(@".*\n|.+")]
    private static partial Regex Line();
}

using System.Text.Json.Nodes;

namespace Liaison.Pages;

/// <summary>The fields of a request, which the book's own scripts have written.</summary>
internal static class Json
{
    public static string Text(this JsonNode node, string key) => (string)node[key]!;

    public static int Whole(this JsonNode node, string key) => (int)node[key]!;

    public static string[] Texts(this JsonNode node, string key) => [.. node[key]!.AsArray().Select(item => (string)item!)];
}

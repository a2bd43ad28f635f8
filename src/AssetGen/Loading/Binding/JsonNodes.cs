using System.Text.Json.Nodes;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Loading.Tables;

namespace AssetGen.Loading.Binding;

/// <summary>Nodes as free-form JSON, where no key says what type a value has.</summary>
internal static class JsonNodes
{
    public static JsonNode? From(Node node, DiagnosticBag diagnostics) =>
        node switch
        {
            CellNode cell => cell.ReadAsJson(diagnostics) is { } typed ? From(typed, diagnostics) : null,
            { IsNull: true } => null,
            ScalarNode { IsPlain: true, Text: var text } => FromPlain(text),
            ScalarNode { Text: var text } => text,
            ListNode list => new JsonArray([.. list.Items.Select(item => From(item, diagnostics))]),
            _ => new JsonObject(
                ((MapNode)node)
                    .Entries.Unique("the key", diagnostics, StringComparer.Ordinal)
                    .Select(entry => KeyValuePair.Create(entry.Key, From(entry.Value, diagnostics)))
            ),
        };

    /// <summary>A number keeps its digits, so <c>1.10</c> is written <c>1.10</c>; <c>007</c> is no number.</summary>
    private static JsonNode? FromPlain(string text)
    {
        if (Scalars.ToBoolean(text) is { } truth)
        {
            return truth;
        }

        if (
            Scalars.ToNumber(text) is not { } number
            || text.TrimStart('-') is ['0', >= '0' and <= '9', ..] or ['+', ..]
        )
        {
            return text;
        }

        // JSON wants a digit on each side of the point, and YAML does not.
        var point = text.IndexOf('.');
        var isJson =
            point < 0
            || (
                point > 0
                && point < text.Length - 1
                && char.IsAsciiDigit(text[point - 1])
                && char.IsAsciiDigit(text[point + 1])
            );
        return isJson ? JsonNode.Parse(text) : number;
    }
}

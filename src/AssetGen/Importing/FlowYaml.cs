using System.Text.Json;
using System.Text.Json.Nodes;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace AssetGen.Importing;

/// <summary>Writes a value as YAML on one line, as people write short definitions.</summary>
internal static class FlowYaml
{
    public static string Of(JsonNode? value, SharedKeys? shared = null) =>
        value switch
        {
            null => "null",
            JsonObject map => OfMap(map, shared),
            JsonArray list => $"[{string.Join(", ", list.Select(item => Of(item)))}]",
            _ => value.GetValueKind() == JsonValueKind.String ? Of(value.ToString()) : value.ToJsonString(),
        };

    public static string Of(string text) =>
        text == "" ? "\"\""
        : IsPlain(text) ? text
        : Quote(text);

    /// <summary>The entry by which a map merges its anchor, or nothing.</summary>
    public static IEnumerable<string> MergeOf(JsonObject map, SharedKeys? shared) =>
        shared?.MergedBy(map) is { } anchor ? [$"<<: *{anchor}"] : [];

    private static string OfMap(JsonObject map, SharedKeys? shared)
    {
        string[] entries =
        [
            .. MergeOf(map, shared),
            .. map.Select(entry => $"{Of(entry.Key)}: {Of(entry.Value, shared)}"),
        ];
        return entries is [] ? "{}" : $"{{ {string.Join(", ", entries)} }}";
    }

    /// <summary>True for words, ids and ingredients, which no reader takes for a number, a truth value or syntax.</summary>
    private static bool IsPlain(string text) =>
        text.AsSpan().TrimStart("0123456789") is var rest
        && (
            rest.Length == text.Length
                ? text is ['$' or (>= 'A' and <= 'Z') or (>= 'a' and <= 'z'), ..]
                : rest.StartsWith("x ")
        )
        && text[^1] != ' '
        && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or ' ' or '$' or '.' or '/' or '-')
        && text.ToUpperInvariant() is not ("NULL" or "TRUE" or "FALSE" or "YES" or "NO" or "ON" or "OFF");

    private static string Quote(string text)
    {
        using var writer = new StringWriter();
        var emitter = new Emitter(writer, bestIndent: 2, bestWidth: int.MaxValue);
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        emitter.Emit(new Scalar(AnchorName.Empty, TagName.Empty, text, ScalarStyle.DoubleQuoted, true, true));
        emitter.Emit(new DocumentEnd(isImplicit: true));
        return writer.ToString().TrimEnd();
    }
}

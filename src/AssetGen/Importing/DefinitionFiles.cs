using System.Text.Json.Nodes;

namespace AssetGen.Importing;

/// <summary>A line of YAML, and the form that an error in it is laid at.</summary>
internal sealed record DraftLine(string Text, ShortForm? Owner = null);

/// <summary>Lays out the files of <c>definitions/</c>: one for each kind, or several where it is large.</summary>
internal static class DefinitionFiles
{
    private const int Width = 120;

    /// <summary>With <paramref name="usesAnchors"/>, a line may serve several items, and so has no owner.</summary>
    public static IEnumerable<(string Path, List<DraftLine> Lines)> Of(IEnumerable<ShortForm> forms, bool usesAnchors)
    {
        foreach (var kind in forms.Where(form => form.Kind is not null).GroupBy(form => form.Kind!))
        {
            // This keeps each file far below the size of a definition file.
            foreach (var (index, part) in kind.Chunk(kind.First().IsOneLine ? 2000 : 200).Index())
            {
                yield return (
                    FormattableString.Invariant($"definitions/{kind.Key}{(index == 0 ? "" : $"-{index + 1}")}.yaml"),
                    LayFile(kind.Key, part, usesAnchors)
                );
            }
        }
    }

    private static List<DraftLine> LayFile(string kind, ShortForm[] forms, bool usesAnchors)
    {
        var shared = new SharedKeys();
        var options = forms.Select(form => form.Options.DeepClone().AsObject()).ToList();
        if (usesAnchors && forms[0].IsItem)
        {
            shared.Extract(options, kind);
        }

        List<DraftLine> lines = [];
        if (shared.Anchors is [_, ..])
        {
            lines.Add(new("# What the imported definitions share. Only one that says <<: *name gets it."));
            foreach (var (name, values) in shared.Anchors)
            {
                lines.AddRange(Lay($"x-{name}: &{name}", values, "", shared).Select(text => new DraftLine(text)));
            }

            lines.Add(new(""));
        }

        lines.Add(new($"{kind}:"));
        foreach (var (form, own) in forms.Zip(options))
        {
            var start = $"{FlowYaml.Of(form.Key)}:";
            var texts = form.IsOneLine ? [$"  {start} {FlowYaml.Of(own)}"] : Lay(start, own, "  ", shared);
            lines.AddRange(texts.Select(text => new DraftLine(text, form)));
        }

        return lines;
    }

    /// <summary>A map that does not fit on its line gets a line for each key, and a list of maps one for each map.</summary>
    private static IEnumerable<string> Lay(string start, JsonNode? value, string indent, SharedKeys shared)
    {
        var line = $"{indent}{start} {FlowYaml.Of(value, shared)}";
        var inner = indent + "  ";
        if (line.Length > Width && value is JsonArray and [_, ..] list && list.Any(item => item is JsonObject))
        {
            return [indent + start, .. list.SelectMany(item => LayItem(item, inner, shared))];
        }

        if (line.Length <= Width || value is not JsonObject { Count: > 0 } map)
        {
            return [line];
        }

        return
        [
            indent + start,
            .. FlowYaml.MergeOf(map, shared).Select(merge => inner + merge),
            .. map.SelectMany(entry => Lay($"{FlowYaml.Of(entry.Key)}:", entry.Value, inner, shared)),
        ];
    }

    private static IEnumerable<string> LayItem(JsonNode? item, string indent, SharedKeys shared)
    {
        var line = $"{indent}- {FlowYaml.Of(item)}";
        if (line.Length <= Width || item is not JsonObject { Count: > 0 } map)
        {
            return [line];
        }

        var inner = indent + "  ";
        return map.SelectMany(entry => Lay($"{FlowYaml.Of(entry.Key)}:", entry.Value, inner, shared))
            .Select((text, index) => index == 0 ? $"{indent}- {text[inner.Length..]}" : text);
    }
}

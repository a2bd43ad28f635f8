using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace AssetGen.Formats;

/// <summary>Builds and writes JSON as the game reads it.</summary>
internal static class GameJson
{
    /// <summary>In a definition's <c>set</c>, it writes a null, where a plain null removes the key.</summary>
    public const string NullWord = "$null";

    private static readonly JsonWriterOptions Style = new()
    {
        Indented = true,
        NewLine = "\n",

        // The default would escape < and every accent, for HTML's sake.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>An object without the members whose value is null.</summary>
    public static JsonObject Map(params (string Key, JsonNode? Value)[] members)
    {
        // Given a list, the object takes its final size at once.
        List<KeyValuePair<string, JsonNode?>> present = new(members.Length);
        foreach (var (key, value) in members)
        {
            if (value is not null)
            {
                present.Add(new(key, value));
            }
        }

        return new JsonObject(present);
    }

    public static JsonArray List(params JsonNode?[] items) => new(items);

    /// <summary>Null for no items, so that <see cref="Map"/> leaves the member out.</summary>
    public static JsonArray? ListOrNull(IEnumerable<JsonNode?> items)
    {
        JsonArray? list = null;
        foreach (var item in items)
        {
            (list ??= []).Add(item);
        }

        return list;
    }

    public static JsonArray? ListOrNull(IEnumerable<string> texts) => ListOrNull(texts.Select(text => (JsonNode?)text));

    /// <summary>Applies a JSON merge patch (RFC 7396) in place.</summary>
    public static JsonObject Patch(this JsonObject target, JsonObject? patch)
    {
        if (patch is null)
        {
            return target;
        }

        foreach (var (key, value) in patch)
        {
            if (value is null)
            {
                target.Remove(key);
            }
            else if (value is JsonObject inner && target[key] is JsonObject existing)
            {
                existing.Patch(inner);
            }
            else
            {
                target[key] = value is JsonObject fresh ? new JsonObject().Patch(fresh) : value.DeepClone();
            }
        }

        return target;
    }

    /// <summary>Applies an author's <c>set</c> in place: a merge patch in which <see cref="NullWord"/> writes a null.</summary>
    public static JsonObject ApplySet(this JsonObject target, JsonObject? set)
    {
        if (set is not null)
        {
            WriteNulls(target.Patch(set), set);
        }

        return target;
    }

    /// <summary>
    /// Moves the members of <paramref name="source"/> into <paramref name="target"/>, merging objects. Unlike a patch,
    /// it keeps a null. A node belongs to one object at a time, so the source is emptied.
    /// </summary>
    public static JsonObject Absorb(this JsonObject target, JsonObject source)
    {
        KeyValuePair<string, JsonNode?>[] members = [.. source];
        source.Clear();
        foreach (var (key, value) in members)
        {
            if (value is JsonObject inner && target[key] is JsonObject existing)
            {
                existing.Absorb(inner);
            }
            else
            {
                target[key] = value;
            }
        }

        return target;
    }

    /// <summary>A copy that can be changed. Where a file gives a key twice, the game takes the last.</summary>
    public static JsonNode? ToNode(this JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Array)
        {
            return new JsonArray([.. value.Items.Select(ToNode)]);
        }

        if (value.ValueKind != JsonValueKind.Object)
        {
            return value.Exists ? JsonValue.Create(value) : null;
        }

        JsonObject copy = [];
        foreach (var member in value.EnumerateObject())
        {
            copy[member.Name] = member.Value.ToNode();
        }

        return copy;
    }

    /// <summary>The text of a string; null for any other value.</summary>
    public static string? AsText(this JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out string? text) ? text : null;

    /// <summary>The value at a path of keys; null where the path leaves the objects.</summary>
    public static JsonNode? At(this JsonNode? node, params ReadOnlySpan<string> path)
    {
        foreach (var key in path)
        {
            node = (node as JsonObject)?[key];
        }

        return node;
    }

    /// <summary>Every object at or under a node, outermost first.</summary>
    public static List<JsonObject> AllObjects(this JsonNode? root)
    {
        List<JsonObject> objects = [];
        Visit(root);
        return objects;

        void Visit(JsonNode? node)
        {
            if (node is JsonObject map)
            {
                objects.Add(map);
                foreach (var member in map)
                {
                    Visit(member.Value);
                }
            }
            else if (node is JsonArray list)
            {
                foreach (var item in list)
                {
                    Visit(item);
                }
            }
        }
    }

    public static byte[] ToBytes(this JsonNode node)
    {
        using var buffer = new PooledBuffer();
        using (var writer = new Utf8JsonWriter(buffer, Style))
        {
            node.WriteTo(writer);
        }

        buffer.Write("\n"u8);
        return buffer.ToArray();
    }

    /// <summary>Only what the patch wrote is looked at, so that the same word in a name or a description stays text.</summary>
    private static void WriteNulls(JsonNode? written, JsonNode? patch)
    {
        if (patch.AsText() == NullWord)
        {
            written?.ReplaceWith<JsonNode?>(null);
        }
        else if (patch is JsonObject map)
        {
            foreach (var (key, value) in map)
            {
                WriteNulls(written.At(key), value);
            }
        }
        else if (patch is JsonArray list)
        {
            for (var index = 0; index < list.Count; index++)
            {
                WriteNulls(written?[index], list[index]);
            }
        }
    }
}

using System.Text;
using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Workspace.Baselines;

/// <summary>
/// Names each place of a JSON file by the keys that lead there, and a plain value by its text too, like
/// <c>Recipe.Input.ItemId = Ore_Irn</c>. Indexes are left out, so that a new entry of a list renames no other.
/// </summary>
internal sealed class JsonAnchors
{
    private readonly SourceFile file;
    private readonly List<int> offsets = [];
    private readonly List<Place> places = [];

    public JsonAnchors(SourceFile file)
    {
        this.file = file;
        try
        {
            ReadTokens();
        }
        catch (JsonException)
        {
            // All that follows a fault of syntax is named after the last sound token.
        }
    }

    public string At(SourcePosition position)
    {
        var found = offsets.BinarySearch(file.OffsetOf(position));
        var index = found >= 0 ? found : ~found - 1;
        return index < 0 ? "" : places[index].ToString();
    }

    private void ReadTokens()
    {
        var offset = file.Text.StartsWith('\uFEFF') ? 1 : 0;
        var bytes = Encoding.UTF8.GetBytes(file.Text[offset..]);
        var reader = new Utf8JsonReader(
            bytes,
            new JsonReaderOptions
            {
                MaxDepth = JsonFile.MaxDepth,
                CommentHandling = JsonCommentHandling.Skip,
                AllowTrailingCommas = true,
            }
        );
        Stack<Place> containers = [];
        var (current, lastStart) = (new Place(null, "", IsValue: false), 0);
        while (reader.Read())
        {
            offset += Encoding.UTF8.GetCharCount(bytes.AsSpan(lastStart..(int)reader.TokenStartIndex));
            lastStart = (int)reader.TokenStartIndex;
            offsets.Add(offset);
            switch (reader.TokenType)
            {
                case JsonTokenType.PropertyName:
                    current = new(containers.Peek(), Encoding.UTF8.GetString(reader.ValueSpan), IsValue: false);
                    places.Add(current);
                    break;
                case JsonTokenType.StartObject or JsonTokenType.StartArray:
                    containers.Push(current);
                    places.Add(current);
                    break;
                case JsonTokenType.EndObject or JsonTokenType.EndArray:
                    current = containers.Pop();
                    places.Add(current);
                    break;
                default:
                    places.Add(new(current, Encoding.UTF8.GetString(reader.ValueSpan), IsValue: true));
                    break;
            }
        }
    }

    /// <summary>A key or a plain value, under the key that holds it. The file's top has no parent.</summary>
    private sealed record Place(Place? Parent, string Text, bool IsValue)
    {
        public override string ToString() =>
            Parent?.Parent is null ? Text
            : IsValue ? $"{Parent} = {Text}"
            : $"{Parent}.{Text}";
    }
}

using System.Runtime.InteropServices;
using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Packs;

namespace AssetGen.Checks.Rules;

/// <summary>One file on its way through rules.</summary>
internal sealed class Walk(CheckContext context, PackFile file, JsonFile json)
{
    /// <summary>The offsets of the values that a schema has ruled on.</summary>
    private HashSet<int>? settled;
    private bool isBySchema;

    public CheckContext Context => context;

    public JsonFile Json => json;

    public int Depth { get; set; }

    public void Follow(Rule rule, string name) => rule.Check(new Field(this, name, json.Root));

    /// <summary>A schema is of the user's own version of the game, so the built-in rules then defer to it.</summary>
    public void FollowSchema(Rule rule, string name)
    {
        (settled, isBySchema) = ([], true);
        Follow(rule, name);
        isBySchema = false;
    }

    /// <summary>Notes that a rule has judged a value, or the key before it.</summary>
    public void Settle(JsonElement value, bool isKey = false)
    {
        if (isBySchema)
        {
            settled?.Add(PlaceOf(value, isKey));
        }
    }

    public bool IsSettled(JsonElement value, bool isKey = false) =>
        !isBySchema && settled?.Contains(PlaceOf(value, isKey)) == true;

    private int PlaceOf(JsonElement value, bool isKey)
    {
        file.Content.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(value), out var offset);
        return isKey ? ~offset : offset;
    }
}
